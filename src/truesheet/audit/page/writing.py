"""Puts the page of an audit together."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from truesheet import limits
from truesheet.audit.flags import AuditedTable, Flag
from truesheet.audit.page.excerpts import cut_excerpts, list_near_rows, split_passages
from truesheet.audit.page.shown_tables import ShownTable, show_table
from truesheet.audit.page.suspects import FlagInTable, list_cases
from truesheet.document.audit_page import AuditPage, Doubt, PagePicture, Passage, Suspect, TableSection
from truesheet.findings import Report
from truesheet.importing.spreadsheet.printed_cells import describe_doubts
from truesheet.render.pdf_pictures import render_page_picture
from truesheet.render.web.audit_page import render_audit_page


def write_audit_page(title: str, tables: Sequence[AuditedTable], report: Report, unread: Sequence[str]) -> str:
    """The report's errors are those of a project's sources, which hide cells from the audit."""
    shown = [show_table(audited) for audited in tables]
    passages = [split_passages(table, audited.flags) for audited, table in zip(tables, shown, strict=True)]
    parts = list(zip(tables, shown, passages, strict=True))
    cases = list_cases([FlagInTable(flag, own, table) for own, table, runs in parts for run in runs for flag in run])
    suspects = {flag: suspect for case in cases for flag, suspect in case}
    printed = [(table, run) for _, table, runs in parts for run in runs if table.find_place(run[0].cell.location)]
    pictures = _render_pictures(printed)
    errors = [f"{own.file}, line {own.line}: {own.message}" for own in report.findings if own.severity == "error"]
    page = AuditPage(
        title,
        [[suspect for _, suspect in case] for case in cases],
        [Doubt(table.name_cell(location), text) for table in shown for location, text in table.doubts.items()],
        [*unread, *errors],
        [_compose_section(*part, suspects, pictures) for part in parts],
        report.waived,
        len(printed) - len(pictures),
    )
    return render_audit_page(page)


def _compose_section(
    audited: AuditedTable,
    table: ShownTable,
    runs: Sequence[Sequence[Flag]],
    suspects: Mapping[Flag, Suspect],
    pictures: Mapping[Flag, PagePicture],
) -> TableSection:
    numbers = {own: suspects[flag].number for flag in audited.flags for own in table.find_positions(flag.cell)}
    passages = []
    for run in runs:
        excerpts = cut_excerpts(table, run, numbers)
        left_out = len(table.columns) - 1 - sum(len(excerpt.heads) - 1 for excerpt in excerpts)
        passages.append(Passage([suspects[flag] for flag in run], excerpts, left_out, pictures.get(run[0])))
    sheet = audited.sheet
    doubts = set(describe_doubts(sheet)) if sheet else set()
    remarks = [remark for remark in sheet.remarks if remark not in doubts] if sheet else []
    return TableSection(table.title, table.place, len(table.ids), audited.laws is not None, remarks, passages)


def _render_pictures(passages: Sequence[tuple[ShownTable, Sequence[Flag]]]) -> dict[Flag, PagePicture]:
    """By the first flag of each passage. The likeliest misprints get theirs first, until the room is used up."""
    pictures, room = {}, limits.AUDIT_PICTURE_BYTES
    for table, flags in sorted(passages, key=lambda pair: -max(flag.confidence for flag in pair[1])):
        if room <= 0:
            break
        framed = [place for flag in flags if (place := table.find_place(flag.cell.location))]
        page = framed[0].page
        near = (table.find_place(own.locations[row]) for row in list_near_rows(table, flags) for own in table.columns)
        shown = [place[1:] for place in near if place and place.page == page]
        picture = render_page_picture(Path(flags[0].cell.location.file), page, shown, [own[1:] for own in framed])
        pictures[flags[0]] = picture
        room -= len(picture.part) + len(picture.whole)
    return pictures
