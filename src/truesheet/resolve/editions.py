"""What a catalog publishes: its tables without the omitted rows, and in the units that it displays."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from truesheet.finding_codes.catalogs import CATALOG_DISPLAY, CATALOG_OMIT
from truesheet.findings import Collector
from truesheet.hints import format_count, suggest_name
from truesheet.model.rules import Erratum
from truesheet.model.table import Cell, Column, Table
from truesheet.model.text import Spelled
from truesheet.quantities.display import Display
from truesheet.quantities.measures import Measure
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.catalog import ResolvedCatalog, resolve
from truesheet.resolve.combinations import follow_omissions
from truesheet.resolve.outcomes import convert_outcome
from truesheet.resolve.products import list_products
from truesheet.resolve.selections import select_rows_where
from truesheet.resolve.template_units import has_loose_number


def make_edition(resolved: ResolvedCatalog, findings: Collector) -> ResolvedCatalog:
    """Rules look at `resolved`. Whatever is printed or exported looks at this."""
    edition = _omit_rows(resolved, findings) if resolved.catalog.omit else resolved
    display = resolved.catalog.display
    if not display.conversions:
        return edition
    for table in edition.tables.values():
        _report_lost_fits(table, display, findings.about(table=table.name))
        _report_loose_numbers(table, resolved.tables[table.name], display, findings.about(table=table.name))
    tables = {name: _convert_table(table, display) for name, table in edition.tables.items()}
    return replace(
        edition,
        tables=tables,
        outcomes={name: convert_outcome(outcome, display) for name, outcome in edition.outcomes.items()},
        products=list_products(tables, edition.context, Collector()),
        unconverted=edition,
    )


def _omit_rows(resolved: ResolvedCatalog, findings: Collector) -> ResolvedCatalog:
    catalog, omitted = resolved.catalog, dict[str, set[str]]()
    for name, condition in catalog.omit:
        if name.text not in catalog.tables:
            advice = suggest_name(name.text, catalog.tables)
            findings.add(CATALOG_OMIT, f"there is no table '{name.text}'", name.location, advice)
        elif table := resolved.tables.get(name.text):
            ids = select_rows_where(table, condition, resolved, resolved.context, findings.about(table=table.name))
            omitted[table.name] = ids or set()
            if ids == set() and table.is_whole:
                message = f"no row of {table.name} meets this condition"
                findings.warn(CATALOG_OMIT, message, condition.source.location, "Correct it, or remove it.")
    gone = follow_omissions(resolved.tables, omitted)
    tables = {name: _keep_rows(table, gone[name]) for name, table in resolved.tables.items()}
    errata = tuple(erratum for erratum in catalog.errata if not _is_omitted(erratum, resolved.tables, tables))
    known = {(finding.code, finding.location) for finding in findings.findings}
    own = findings.apart()
    edition = resolve(replace(catalog, tables={**catalog.tables, **tables}, errata=errata), own)
    advice = "Omit what needs that row too, or give this catalog its own version of this file."
    note = f"catalog_src/{catalog.name} omits rows of {', '.join(omitted)}"
    for finding in own.findings:
        if (finding.code, finding.location) not in known:
            findings.findings.append(replace(finding, notes=(*finding.notes, note), help=advice))
    return edition


def _keep_rows(table: Table, omitted: set[str]) -> Table:
    """Computed cells and combined rows stay as they are, so that leaving out one row changes no other."""
    groups = (replace(group, rows=tuple(r for r in group.rows if r.id not in omitted)) for group in table.groups)
    columns = {name: replace(column, formula=None, template=None) for name, column in table.columns.items()}
    # A note that only omitted rows point to would become one about the whole table.
    kept = replace(table, columns=columns, combination=None, groups=tuple(group for group in groups if group.rows))
    lost = table.marked_notes - kept.marked_notes
    return replace(kept, notes={key: note for key, note in table.notes.items() if key not in lost})


def _is_omitted(erratum: Erratum, before: Mapping[str, Table], after: Mapping[str, Table]) -> bool:
    def has(table: Table) -> bool:
        if erratum.row:
            return erratum.row.text in table.rows
        return any(erratum.group and group.id == erratum.group.text for group in table.groups)

    name = erratum.owner.text
    return erratum.kind == "table" and name in before and has(before[name]) and not has(after[name])


def _report_lost_fits(table: Table, display: Display, findings: Collector) -> None:
    """A class of ISO 286 holds for millimetres only. Once for each column, where no deviations take its place."""
    for name, column in table.columns.items():
        if (unit := display.convert_unit(column.unit)).symbol == column.unit.symbol:
            continue
        cells = (row.cells[name] for row in table.rows.values())
        if lost := [c for c in cells if isinstance(c.content, Measure) and c.content.fit and not c.content.deviation]:
            others = f" and {format_count(len(lost) - 1, 'more cell')}" if len(lost) > 1 else ""
            message = f"{name} is converted to {unit.symbol or 'ones'}, without the class of {lost[0].content}{others}"
            advice = "Write the deviations after the class, as in 19 j6 +0.009/-0.004. Those are converted."
            findings.warn(CATALOG_DISPLAY, message, lost[0].location, advice)


def _report_loose_numbers(table: Table, whole: Table, display: Display, findings: Collector) -> None:
    """`whole` is the table before rows were omitted, which still has its templates."""
    for name, column in whole.columns.items():
        if column.template is None:
            continue
        contents = (row.cells[name].content for row in table.rows.values())
        loose = (text for text in contents if isinstance(text, Spelled) and has_loose_number(text.parts, display))
        if text := next((text for text in loose if convert_for_edition(text, display) != text), None):
            message = f"'{text}' is printed as '{convert_for_edition(text, display)}': a number in it is not converted"
            advice = "If it has a unit, put it into braces with that unit, as in {20 mm}."
            findings.warn(CATALOG_DISPLAY, message, column.template.source.location, advice, field=name)


def _convert_table(table: Table, display: Display) -> Table:
    converted: dict[int, Cell] = {}  # By identity, so that a shared cell stays one cell.
    finer = {name: display.keep_apart(_list_plain_values(table, name)) for name in table.columns}

    def convert_cells(own: Mapping[str, Cell]) -> dict[str, Cell]:
        for name, cell in own.items():
            if id(cell) not in converted:
                own_display = (
                    finer[name].get(cell.content.base, display) if isinstance(cell.content, Measure) else display
                )
                converted[id(cell)] = cell.with_converted(convert_for_edition(cell.content, own_display))
        return {name: converted[id(cell)] for name, cell in own.items()}

    groups = tuple(
        replace(
            group,
            shared=convert_cells(group.shared),
            rows=tuple(row._replace(cells=convert_cells(row.cells)) for row in group.rows),
        )
        for group in table.groups
    )
    columns = {name: _convert_column(column, display) for name, column in table.columns.items()}
    return replace(table, columns=columns, groups=groups)


def _list_plain_values(table: Table, column: str) -> Iterator[Measure]:
    contents = (row.cells[column].content for row in table.rows.values())
    return (content for content in contents if isinstance(content, Measure) and not content.deviation)


def _convert_column(column: Column, display: Display) -> Column:
    deviation = display.convert_deviation(column.deviation, column.unit) if column.deviation else None
    return replace(column, unit=display.convert_unit(column.unit), deviation=deviation)
