"""Audits tables: runs each check, and sets aside what one has blamed before the next looks."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from truesheet.audit.comparison import compare_tables
from truesheet.audit.copies import find_copies
from truesheet.audit.curves import find_bends
from truesheet.audit.evidence import describe_typo
from truesheet.audit.exact_lines import find_exceptions
from truesheet.audit.findings import FlagWriter
from truesheet.audit.flags import AuditedTable, Flag
from truesheet.audit.forecast import FEWEST_ROWS
from truesheet.audit.frame import Frame, Place, list_blocks, list_number_columns, make_frame
from truesheet.audit.laws import Laws, find_laws
from truesheet.audit.lone_cells import find_overlong, find_repeats, find_transpositions
from truesheet.audit.magnitudes import find_wrong_magnitudes
from truesheet.audit.malformed import find_malformed, read_numbers_in_texts
from truesheet.audit.misplaced import find_misplaced, find_swapped_partner
from truesheet.audit.names import find_contradicted_names
from truesheet.audit.orders import find_crossings, find_reversals
from truesheet.audit.repeated_ids import flag_repeated_ids
from truesheet.audit.search import find_typos
from truesheet.audit.suspicions import Describer, Suspicion, make_rivals
from truesheet.finding_codes.audit import AUDIT_NOT_A_NUMBER
from truesheet.importing.spreadsheet.sheet_table import SheetTable
from truesheet.model.table import Row, Table


def audit_tables(tables: Iterable[tuple[Table, SheetTable | None]], keeps_laws: bool = True) -> list[AuditedTable]:
    """Each by itself, and then against the others. Their names must differ.

    The laws take more memory than the table, and only suggested rules need them afterwards.
    """
    audited = (audit_table(table, sheet) for table, sheet in tables)
    return compare_tables([own if keeps_laws else _forget_laws(own) for own in audited])


def _forget_laws(audited: AuditedTable) -> AuditedTable:
    return replace(audited, laws=audited.laws and replace(audited.laws, by_field={}, multiples={}))


def audit_table(table: Table, sheet: SheetTable | None = None) -> AuditedTable:
    """With the `sheet` that the table was read from, findings use its headers and its decimal sign."""
    writer = FlagWriter(read_numbers_in_texts(table, _list_doubtful_texts(sheet)), sheet)
    flags, first = list(_flag_malformed(writer)), None
    cells = sum(len(group.rows) for group in table.groups) * len(list_number_columns(writer.table))
    with np.errstate(all="ignore"):  # Missing cells are NaN, and pass through all the arithmetic.
        for rows, shared in list_blocks(writer.table):
            found, laws = run_plain_checks(writer.table, rows, shared, writer.write_header)
            if laws:
                found = _add_weighed(found, Describer(laws.frame, writer.write_header), laws, cells)
            flags += (writer.flag_suspicion(rows, each) for each in found.values())
            first = first or laws
    by_place = {flag.cell.location: flag for flag in sorted(flags, key=lambda flag: flag.confidence)}
    repeated = [flag for flag in flag_repeated_ids(writer) if all(flag.cell.row != f.finding.found for f in flags)]
    # What may have been misread on a page is not blamed on the page.
    doubts = sheet.printing.doubts if sheet and sheet.printing else {}
    return AuditedTable(
        table, [own for own in (*by_place.values(), *repeated) if own.cell.location not in doubts], first, sheet
    )


def _list_doubtful_texts(sheet: SheetTable | None) -> list[str]:
    """The columns that are text for what their cells hold, and not by a header or a choice."""
    texts = [own for own in sheet.columns if not own.is_number] if sheet else []
    return [own.name for own in texts if re.search("no numbers|no cell is|lists|sizes such", own.reason)]


def run_plain_checks(
    table: Table, rows: Sequence[Row], shared: Collection[int], header: Callable[[str], str]
) -> tuple[dict[Place, Suspicion], Laws | None]:
    """What needs no weighing, and the laws of the cells that are left. The trees are fitted to what this leaves."""
    found: dict[Place, Suspicion] = {}
    frame = make_frame(table, rows, shared)
    checks: list[Callable[[Describer], Iterable[Suspicion]]] = [
        lambda words: find_misplaced(words, list_number_columns(table)),
        find_wrong_magnitudes,
        find_copies,
    ]
    for check in checks:
        if _is_searchable(frame) and _add_new(found, check(Describer(frame, header))):
            frame = make_frame(table, rows, shared, found)
    if not _is_searchable(frame):
        return found, None
    laws = find_laws(frame)
    if _add_new(found, find_contradicted_names(Describer(frame, header), laws)):
        frame = make_frame(table, rows, shared, found)
        return found, find_laws(frame) if _is_searchable(frame) else None
    return found, laws


def _is_searchable(frame: Frame) -> bool:
    return bool(frame.columns) and len(frame.rows) >= FEWEST_ROWS


def _add_new(found: dict[Place, Suspicion], suspicions: Iterable[Suspicion]) -> bool:
    count = len(found)
    for each in list(suspicions):
        found.setdefault(each.place, each)
    return len(found) > count


def _add_weighed(found: dict[Place, Suspicion], words: Describer, laws: Laws, cells: int) -> dict[Place, Suspicion]:
    """The checks that follow the trees speak only of rows in which nothing has been blamed."""
    found, repeats = dict(found), list(find_repeats(words, laws))  # Before the trees change any value.
    for typos in find_typos(laws, cells):
        own = [describe_typo(words, laws, typo) for typo in typos]
        _add_new(found, own if len(own) == 1 else make_rivals(own[:1], own[1:], own[0].confidence))
        suspect = typos[0].suspect
        right = float(typos[0].accusers[0].evidence.forecast.expected[suspect.row])
        _add_new(found, find_swapped_partner(words, laws, suspect.row, suspect.field, right))
    for check in (find_exceptions, find_transpositions, find_overlong, find_bends, find_crossings, find_reversals):
        rows = {place.row for place in found}
        left = [each for each in check(words, laws) if not rows & {own.row for own in (each.place, *each.rivals)}]
        _add_new(found, left)
    return found | {each.place: each for each in _place_repeats(found, repeats)}


def _place_repeats(found: dict[Place, Suspicion], repeats: Sequence[Suspicion]) -> Iterator[Suspicion]:
    """A copied value breaks a relation, for which the other column may have been blamed. Then both are named."""
    for own in repeats:
        rows = {place.row for ground in own.grounds for place in (own.place, *ground.places)}
        blamed = [each for place, each in found.items() if place.row in rows]
        if not blamed:
            yield own
        elif len(blamed) == 1 and blamed[0].place in own.grounds[0].places[1:] and not blamed[0].rivals:
            yield from make_rivals([own], blamed, own.confidence)


def _flag_malformed(writer: FlagWriter) -> Iterator[Flag]:
    rows = [row for group in writer.table.groups for row in group.rows]
    for name in list_number_columns(writer.table):
        for row, text, digits in find_malformed(rows, name, writer.read_written if writer.sheet else None):
            right = writer.write_number(name, digits)
            is_stray = text.replace(",", ".") == digits
            fault = "with another decimal sign than the rest" if is_stray else "which is no number"
            message = f"{writer.write_header(name)} of {row.id} is '{text}', {fault}; perhaps {right}"
            yield writer.make_flag(AUDIT_NOT_A_NUMBER, message, row, name, right, 1)
