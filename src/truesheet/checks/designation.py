"""table.designation: the pattern must spell each id."""

from truesheet.checks.rule_scope import Tally
from truesheet.expressions.values import Faulty, Missing
from truesheet.findings import Collector, FindingCode
from truesheet.model.table import Table
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.patterns import bind_pattern, spell

TABLE_DESIGNATION = FindingCode(
    "table.designation",
    """
    A row's id is not what the table's `designation` spells from its cells.

    Either the id or a cell has a typo. A product that is named against the pattern can be waived, with `rule:
    table.designation`.

    ```diff
    - RT 30x2: {D: 32 ±0.2
    + RT 30x2: {D: 30 ±0.2
    ```
    """,
    is_waivable=True,
)


def check_designation(table: Table, resolved: ResolvedCatalog, findings: Collector, tally: Tally) -> None:
    if table.designation is None:
        return
    record_type, findings = resolved.find_record_type(table), findings.about(table=table.name)
    pattern = bind_pattern(table.designation, resolved.scope.with_fields(record_type), findings)
    if pattern is None:
        tally.broken.add((TABLE_DESIGNATION.name, table.name))
        return
    for row in table.rows.values():
        about = findings.about(group=row.group, row=row.id, field="id", found=row.id)
        try:
            spelled = str(spell(pattern, record_type.records[row.id].values))
        except Faulty:
            tally.note_decided(TABLE_DESIGNATION.name, table)  # The cell has a finding.
        except Missing as error:
            tally.skip(TABLE_DESIGNATION.name, table, row, error.message)
        except QuantityError as error:
            tally.note_decided(TABLE_DESIGNATION.name, table)
            about.add(
                TABLE_DESIGNATION, f"the id of {row.id} cannot be spelt: {error.message}", row.location, error.help
            )
        else:
            tally.note_decided(TABLE_DESIGNATION.name, table)
            if spelled != row.id:
                message = f"the id is '{row.id}', but its cells spell '{spelled}'"
                notes = (f"designation: {table.designation.source.text}",)
                about.add(
                    TABLE_DESIGNATION,
                    message,
                    row.location,
                    "Correct the id or the cell.",
                    notes=notes,
                    expected=spelled,
                )
