"""Imports a file into a catalog: its tables become new ones, or update those that exist. All change, or none."""

import os
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError, make_refusal
from truesheet.expressions.lexer import is_name
from truesheet.findings import Collector
from truesheet.importing.changes import list_changes
from truesheet.importing.column_matching import adapt_remarks
from truesheet.importing.column_summary import list_unprinted, summarise_columns, summarise_table
from truesheet.importing.mentions import list_mentions
from truesheet.importing.new_catalog import find_language, format_catalog, parse_language
from truesheet.importing.new_table import build_new_table
from truesheet.importing.reimport import read_returned
from truesheet.importing.request import Request
from truesheet.importing.spreadsheet.sheet_table import Choices, SheetTable
from truesheet.importing.spreadsheet.tables import find_repeated_ids
from truesheet.importing.stored_tables import StoredTable, parse_stored_table, read_stored_table
from truesheet.importing.table_edits import edit_table, format_table
from truesheet.importing.table_matching import TableMatch, match_all_tables, match_table
from truesheet.importing.table_text import TableText, extract_text
from truesheet.importing.updates import Update, update_table
from truesheet.importing.yaml_tree import LayoutError
from truesheet.loading import list_catalog_names, read_sources
from truesheet.quantities.unit_system import UnitSystem, load_standard_units
from truesheet.source.files import Files
from truesheet.source.folders import list_named_files
from truesheet.storing import store_all


@dataclass(frozen=True)
class ImportOptions:
    """The options of an import. Without a `table`, all tables of the file are imported.

    A new catalog gets `language`, or else that of the file, or else the answer to `ask_language`.
    """

    catalog: str
    table: str | None
    choices: Choices = field(default_factory=Choices)
    force: bool = False
    prune: bool = False
    language: str | None = None
    ask_language: Callable[[], str] | None = None


@dataclass(frozen=True)
class Imported:
    """The outcome of an import. `lines` tell what has changed, or with `is_pending` what would."""

    lines: tuple[str, ...]
    remarks: tuple[str, ...]
    is_pending: bool = False


@dataclass(frozen=True)
class _Outcome:
    """The outcome for one table file. `text` is None if it stays, and `summary` if it has changes."""

    path: str
    text: str | None
    summary: str | None
    lines: tuple[str, ...]
    remarks: tuple[str, ...]
    update: Update | None = None


def run_import(root: Path, file: Path, options: ImportOptions) -> Imported:
    _check_names(options)
    language = parse_language(options.language) if options.language is not None else None
    files, folder = Files(root), f"catalog_src/{options.catalog}"
    owner = (
        read_sources(root, [options.catalog]).catalogs.get(options.catalog)
        if options.catalog in list_catalog_names(root)
        else None
    )
    units = owner.units if owner else load_standard_units()
    stored = _read_stored_tables(files, folder, options.table, units)
    match = read_returned(file, owner, options.table, options.choices) or _match(file, options, stored)
    outcomes = {}
    for name, request in match.requests.items():
        _check_ids(request.sheet)
        path = stored[name].path if name in stored else f"{folder}/tables/{name}.yaml"
        if not Path(os.path.realpath(root / path)).is_relative_to(files.root):
            raise UsageError(f"{path} is a link to a place outside the project.")
        if name in stored:
            outcomes[name] = _update(stored[name], replace(request, prune=options.prune), match.file, options, units)
        else:
            outcomes[name] = _create(path, name, request.sheet, match.file)
    is_pending = not options.force and any(outcome.summary is None for outcome in outcomes.values())
    texts = {outcome.path: outcome.text for outcome in outcomes.values() if outcome.text is not None}
    lines, remarks = list(_list_outcomes(outcomes, stored, is_pending)), [*match.remarks, *_list_remarks(outcomes)]
    updates = {name: outcome.update for name, outcome in outcomes.items() if outcome.update}
    remarks += list_mentions(files, options.catalog, updates, texts)
    if files.exists(settings := f"{folder}/catalog.yaml"):
        if language and owner and language != owner.source_language:
            remarks.append(f"--lang is for a new catalog; the language of this one is set in {settings}")
    elif not is_pending:
        language = language or find_language((each.sheet for each in match.requests.values()), options.ask_language)
        texts[settings] = format_catalog(options.catalog, language or "en")
        lines.insert(0, f"{settings}: a new catalog, in the language {language or 'en'}")
        if not language:
            remarks.append(f"the file does not tell its language, so English is taken; see --lang, or edit {settings}")
    if not is_pending:
        store_all({root / path: _encode(root, path, text) for path, text in texts.items()})
    return Imported(tuple(lines), tuple(dict.fromkeys(remarks)), is_pending)


def _list_outcomes(outcomes: Mapping[str, _Outcome], existing: Collection[str], is_pending: bool) -> Iterator[str]:
    for name, outcome in outcomes.items():
        would = "would be new, with " if is_pending and name not in existing else ""
        yield f"{outcome.path}: {would}{outcome.summary or ('would change' if is_pending else 'updated')}"
        yield from (f"  {line}" for line in outcome.lines)


def _list_remarks(outcomes: Mapping[str, _Outcome]) -> list[str]:
    """What holds for several tables is said once."""
    tables: dict[str, dict[str, None]] = {}
    for name, outcome in outcomes.items():
        for remark in outcome.remarks:
            tables.setdefault(remark, {})[name] = None
    return [f"{', '.join(names)}: {remark}" if len(outcomes) > 1 else remark for remark, names in tables.items()]


def _check_names(options: ImportOptions) -> None:
    if not re.fullmatch(r"\w[\w .-]*(?<![ .])", options.catalog):
        raise UsageError(f"'{options.catalog}' cannot be the name of a catalog. Use letters, digits, - and _.")
    if options.table is not None and not is_name(options.table):
        advice = "Begin with a letter; use letters, digits and _."
        raise UsageError(f"'{options.table}' cannot be the name of a table. {advice}")


def _read_stored_tables(files: Files, folder: str, table: str | None, units: UnitSystem) -> dict[str, StoredTable]:
    paths = list_named_files(files, f"{folder}/tables", (".yaml",), Collector())
    wanted = (name for name in paths if table is None or re.fullmatch(rf"{table}(?:_[0-9]+)?", name))
    return {name: read_stored_table(files, paths[name], name, units) for name in wanted}


def _match(file: Path, options: ImportOptions, stored: Mapping[str, StoredTable]) -> TableMatch:
    if options.table is None:
        return match_all_tables(file, options.choices, stored)
    return match_table(file, options.table, options.choices, stored)


def _check_ids(sheet: SheetTable) -> None:
    others = [c.heading.written for c in sheet.columns if len({v.text for v in c.values if v.text}) == len(c.values)]
    advice = f"or name another column with --id{f', such as {others[0]!r}' if others else ''}. "
    advice += "Given several times, --id joins the cells of those columns."
    where = f" in the sheet '{sheet.sheet}'" if sheet.sheet else ""
    if empty := next((value for value in sheet.ids.values if not value.text), None):
        raise make_refusal(empty.location, f"this row{where} has no id. Give it one, {advice}")
    if repeated := find_repeated_ids(sheet):
        first, second = [value for value in repeated if value.text == repeated[0].text][:2]
        message = f"the id '{first.text}' also stands in line {first.location.line}{where}. Correct it, {advice}"
        raise make_refusal(second.location, message)


def _create(path: str, name: str, sheet: SheetTable, file: str | None) -> _Outcome:
    columns = {column.name: column for column in sheet.columns}
    remarks = (*sheet.remarks, *list_unprinted(sheet))
    text = format_table(build_new_table(sheet, name, file))
    return _Outcome(path, text, summarise_table(sheet), tuple(summarise_columns(columns, sheet)), remarks)


def _update(
    stored: StoredTable, request: Request, file: str | None, options: ImportOptions, units: UnitSystem
) -> _Outcome:
    sheet, update = request.sheet, update_table(request, stored.require_table(), stored.was_imported, units)
    changes = list(list_changes(update))
    added = {name: column for name, column in update.fed.items() if name not in update.old.columns}
    remarks = (*adapt_remarks(sheet.remarks, update.fed), *update.remarks)
    new = update.new
    if stored.record is None and new.record:
        # A table that has no record yet gets none for nothing.
        is_asked = options.table is None or options.prune
        is_useful = stored.was_imported or options.choices != Choices() or sheet.title or new.record.notes
        record = replace(new.record, file=file or new.record.file)
        new = replace(new, record=record if is_asked or (changes and is_useful) else None)
    if changes:
        text = _edit(stored, replace(update, new=new), changes, units)
        return _Outcome(stored.path, text, None, (*changes, *summarise_columns(added)), remarks, update)
    if options.force and new.record != stored.record:
        text = _edit(stored, replace(update, new=replace(update.old, record=new.record)), changes, units)
        return _Outcome(stored.path, text, "nothing to change, but for its key 'imported'", (), remarks)
    return _Outcome(stored.path, None, "nothing to change", (), remarks)


def _edit(stored: StoredTable, update: Update, changes: list[str], units: UnitSystem) -> str:
    advice = "cannot be edited safely, as anchors or its layout tie its cells together. Make these changes in it"
    refused = UsageError("\n  ".join([f"{stored.path} {advice}:", *changes]))
    try:
        text = edit_table(stored.text, update.old, update.new, update.note_keys)
    except LayoutError:
        raise refused from None
    result = parse_stored_table(text, stored.path, stored.require_table().name, units)
    if result.fault:
        raise UsageError(
            "\n  ".join(
                [f"{stored.path} would get a fault: {result.fault.message}. Make these changes in it:", *changes]
            )
        )
    if not _is_same(extract_text(result.require_table()), update.new):
        raise refused
    return text


def _is_same(read: TableText, meant: TableText) -> bool:
    def build_outline(table: TableText) -> object:
        columns = [(name, keys.get("note"), keys.get("hidden")) for name, keys in table.columns.items()]
        return table.title, table.id, table.notes, table.labels, columns, list(table.rows.items())

    return build_outline(read) == build_outline(meant)


def _encode(root: Path, path: str, text: str) -> bytes:
    """With the line ends that the file has."""
    uses_crlf = (root / path).is_file() and b"\r\n" in (root / path).read_bytes()
    content = (text.replace("\n", "\r\n") if uses_crlf else text).encode()
    if len(content) > limits.FILE_BYTES:
        raise UsageError(f"{path} would be larger than {limits.FILE_BYTES // 10**6} MB. Split the table.")
    return content
