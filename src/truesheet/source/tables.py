"""Reads a table file, and the options with which a table is printed."""

from dataclasses import replace
from typing import Literal

from truesheet import limits
from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_LIMIT, SOURCE_VALUE
from truesheet.finding_codes.tables import TABLE_EMPTY, TABLE_NOTE, TABLE_SLUG
from truesheet.findings import Collector, Location
from truesheet.hints import suggest_name
from truesheet.model.table import FooterRow, Group, Matrix, Table, View
from truesheet.model.text import Wording
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source import nodes, schema
from truesheet.source.columns import COLUMN, Notes, find_known_note, read_column
from truesheet.source.combinations import read_combination
from truesheet.source.fields import Fields, read_wording
from truesheet.source.import_records import IMPORTED, read_import_record
from truesheet.source.nodes import Node
from truesheet.source.rows import GROUP, RowReader
from truesheet.source.schema import Schema
from truesheet.source.trade import ETIM_CLASS, read_etim_class

MATRIX = Schema(
    "a matrix",
    {
        "down": schema.text("The column whose values head the rows.", required=True),
        "across": schema.text("The column whose values head the columns.", required=True),
        "cell": schema.several("The column that fills the cells, or several side by side.", required=True),
    },
)
FOOTER_ROW = Schema(
    "a footer row",
    {
        "label": schema.wording("Its heading. Alone, it runs across the table."),
        "sum": schema.several("The columns whose printed rows are added up."),
        "cells": schema.named("Texts, each under the name of its column. Equal neighbours become one cell."),
    },
    example="{label: Total, sum: [m]}",
)
VIEW = Schema(
    "a table's view",
    {
        "title": schema.wording("The caption. By default the table's title."),
        "columns": schema.several("The columns to print, in order."),
        "where": schema.text("A condition that selects the rows."),
        "sort": schema.several("The columns that order the rows of each group. One with a minus sorts downward."),
        "transpose": schema.flag("Whether the products stand side by side."),
        "collapse": schema.flag("Whether each group is one row, for columns in which its rows agree."),
        "per": schema.choice("One table for each group, or one in all.", "group", "table"),
        "merge": schema.several("Columns in which equal neighbours become one cell."),
        "matrix": schema.nested("One column's values, arranged by two others.", MATRIX),
        "merge_across": schema.several("Columns across which equal neighbours in a row become one cell."),
        "subheadings": schema.flag("Whether each group has its label in a row above it. If transposed, each 'under'."),
        "footer": schema.listing("Rows below the others, with sums or texts.", FOOTER_ROW),
    },
)
ID = Schema(
    "the id column",
    {
        "label": schema.wording("Its heading."),
        "hidden": schema.flag("Whether it is left out of print."),
        "index": schema.flag("Whether the index of part numbers lists them, as it does by default."),
        "note": schema.text("The key of a footnote on its heading."),
        "row_notes": schema.named("The keys of footnotes on single ids, each under the id."),
        "role": schema.choice("What the ids are to trade exports: article numbers.", "article"),
    },
)
TABLE = Schema(
    "a table",
    {
        "title": schema.wording("Its caption.", required=True),
        "columns": schema.named("The columns, each under its name.", COLUMN, required=True),
        "rows": schema.named("The rows, each under its id."),
        "groups": schema.named("Groups of rows, each under its id.", GROUP),
        "combine": schema.named(
            "In place of rows: the tables whose rows are combined, each under a name.", excludes="imported"
        ),
        "where": schema.text("The condition that a combination must meet.", dependencies="combine"),
        "id": schema.nested("Adjusts the column of the ids.", ID),
        "designation": schema.text("Spells each id from its row, as in RT {D}x{t}."),
        "notes": schema.named("Footnotes, each under its key."),
        "view": schema.nested("Defaults for the {table} directive.", VIEW),
        "datasheets": schema.choice("Makes a datasheet for each row or each group.", "rows", "groups"),
        "sheet": schema.text("The chapter file that its datasheets are made from.", dependencies="datasheets"),
        "figure": schema.several("The drawings that show its dimensions."),
        "slugs": schema.named("File names for datasheets, each under the id.", dependencies="datasheets"),
        "describes": schema.text(
            "For trade exports, the ref column that names the products to which its cells belong."
        ),
        "etim": schema.nested("The ETIM class of its products.", ETIM_CLASS),
        "imported": schema.nested("How its spreadsheet was read. `import` writes it.", IMPORTED),
    },
)
# The names of `combine` are columns, so such a table need not have others.
_COMBINED = replace(TABLE, keys={**TABLE.keys, "columns": {**TABLE.keys["columns"], "required": False}})
_DATASHEETS: dict[str | None, Literal["rows", "groups"]] = {"rows": "rows", "groups": "groups"}


def read_table(
    name: str, node: Node, units: UnitSystem, findings: Collector, may_combine: bool = False
) -> Table | None:
    """Without `may_combine`, the caller needs rows that stand in the file, as to write into them."""
    top = Location(node.location.file)
    if not isinstance(node, nodes.Mapping):
        message = f"a table has a title, columns and rows, but this file is {nodes.describe_kind(node)}"
        findings.add(SOURCE_VALUE, message, node.location, "Write them as 'key: value' pairs, or delete the file.")
        return None
    fields = Fields(node, _COMBINED if "combine" in node.values else TABLE, findings, top)
    if "combine" in node.values and not may_combine:
        message = f"{name} is combined from other tables, so no rows can be written into it"
        findings.add(SOURCE_CONFLICT, message, node.keys["combine"].location, "Change those tables instead.")
        return None
    ways = ("rows", "groups", "combine") if "combine" in fields or "combine" in fields.lost else ("rows", "groups")
    rows_key = fields.one_of("a table", *ways)
    # Without the line 'rows:', each row would be read as a faulty column.
    has_rows = any(key in fields or key in fields.lost for key in ways)
    has_columns = "columns" in fields or (rows_key == "combine" and "columns" not in fields.lost)
    if (
        not has_columns
        or not has_rows
        or ("combine" in ways and rows_key != "combine")
        or not _is_within_limits(fields)
    ):
        return None
    notes = {
        key.text: read_wording(text, findings) or Wording("", key.location) for key, text in fields.entries("notes")
    }
    keys = None if "notes" in fields.lost else notes
    columns = {key.text: read_column(key, spec, units, keys, findings) for key, spec in fields.entries("columns")}
    id_column, view = fields.nested("id", ID), fields.nested("view", VIEW)
    combination = None
    if rows_key == "combine":
        if not (combined := read_combination(fields, id_column, columns)):
            return None
        combination, columns = combined
    reader = RowReader(columns, units, keys, findings)
    if rows_key == "groups":
        groups = tuple(reader.read_group(key, group) for key, group in fields.entries("groups"))
    else:
        groups = (Group(None, top, reader.read_rows(fields.entries("rows"), None, {})),)
    reader.report_columns()
    reader.report_alike_ids()
    if rows_key and not fields.entries(rows_key):
        findings.add(TABLE_EMPTY, "the table has no rows", fields.keys[rows_key].location, "Add at least one.")
    imported = fields.nested("imported", IMPORTED)
    table = Table(
        name,
        top,
        fields.wording("title") or Wording(name, top, literal=True),
        columns,
        tuple(group for group in groups if group.rows),
        id_label=id_column.wording("label") if id_column else None,
        is_indexed=not id_column or "index" not in id_column or bool(id_column.flag("index")),
        id_hidden=bool(id_column and id_column.flag("hidden")),
        designation=None if combination else fields.pattern("designation"),
        notes=notes,
        view=read_view(view) if view else View(),
        datasheets=_DATASHEETS[fields.text("datasheets")] if _has_sheets(fields) else None,
        sheet=fields.snippet("sheet"),
        figures=fields.snippets("figure"),
        slugs=fields.singles("slugs"),
        is_whole=reader.is_whole and rows_key is not None,
        imported=read_import_record(imported) if imported else None,
        combination=combination,
        describes=fields.snippet("describes"),
        etim=read_etim_class(fields),
        id_role="article" if id_column and "role" in id_column else None,
    )
    _check_slug_ids(table, fields)
    return _add_id_notes(table, id_column, keys) if id_column else table


def read_view(fields: Fields) -> View:
    parts, has_subheadings = fields.nested("matrix", MATRIX), fields.flag("subheadings")
    footer = (_read_footer_row(Fields(node, FOOTER_ROW, fields.findings)) for node in fields.items("footer"))
    return View(
        title=fields.wording("title"),
        columns=fields.snippets("columns") if "columns" in fields else None,
        where=fields.formula("where"),
        sort=fields.snippets("sort") if "sort" in fields else None,
        transpose=fields.flag("transpose") if "transpose" in fields else None,
        collapse=fields.flag("collapse") if "collapse" in fields else None,
        per_group=fields.text("per") == "group" if "per" in fields else None,
        merge=fields.snippets("merge") if "merge" in fields else None,
        matrix=_read_matrix(parts) if parts else None,
        merge_across=fields.snippets("merge_across") if "merge_across" in fields else None,
        subheadings=(has_subheadings and fields.keys["subheadings"]) if "subheadings" in fields else None,
        footer=tuple(filter(None, footer)) if "footer" in fields else None,
    )


def _read_matrix(fields: Fields) -> Matrix | None:
    down, across, cells = fields.snippet("down"), fields.snippet("across"), fields.snippets("cell")
    if "cell" in fields and not fields.items("cell"):
        fields.findings.add(SOURCE_VALUE, "'cell' names no column", fields.keys["cell"].location, "Name one.")
    return Matrix(down, across, cells) if down and across and cells else None


def _read_footer_row(fields: Fields) -> FooterRow | None:
    findings, sums = fields.findings, fields.snippets("sum")
    cells = tuple((name, text) for name, node in fields.entries("cells") if (text := read_wording(node, findings)))
    for name in (name for name, _ in cells if any(name.text == other.text for other in sums)):
        findings.add(SOURCE_CONFLICT, f"{name.text} has both a sum and a text", name.location, "Remove one of them.")
    if not (fields.lost or "label" in fields or fields.items("sum") or fields.entries("cells")):
        findings.add(SOURCE_VALUE, "this footer row is empty", fields.location, "Give it 'label', 'sum' or 'cells'.")
    row = FooterRow(fields.wording("label"), sums, cells)
    return row if row.label or row.names else None


def _add_id_notes(table: Table, id_column: Fields, notes: Notes) -> Table:
    findings = id_column.findings
    for id_, _ in id_column.entries("row_notes"):
        if table.is_whole and not table.combination and id_.text not in table.rows:
            findings.add(
                TABLE_NOTE, f"no row has the id '{id_.text}'", id_.location, suggest_name(id_.text, table.rows)
            )
    keys = {id_: find_known_note(key, notes, findings) for id_, key in id_column.singles("row_notes").items()}
    row_notes = {id_: key for id_, key in keys.items() if key}
    return replace(table, id_note=find_known_note(id_column.snippet("note"), notes, findings), row_notes=row_notes)


def _has_sheets(fields: Fields) -> bool:
    if (kind := fields.snippet("datasheets")) and kind.text == "groups" and ("rows" in fields or "combine" in fields):
        message = "the table has no groups to make datasheets for"
        fields.findings.add(SOURCE_CONFLICT, message, kind.location, "Write 'datasheets: rows'.")
        return False
    return kind is not None


def _check_slug_ids(table: Table, fields: Fields) -> None:
    ids = table.rows if table.datasheets == "rows" else table.shared_by_group
    for key, _ in fields.entries("slugs"):
        if table.is_whole and not table.combination and table.datasheets and key.text not in ids:
            message = f"no datasheet has the id '{key.text}'"
            fields.findings.add(TABLE_SLUG, message, key.location, suggest_name(key.text, ids))


def _is_within_limits(fields: Fields) -> bool:
    groups = [group.values.get("rows") for _, group in fields.entries("groups") if isinstance(group, nodes.Mapping)]
    rows = sum(len(part.values) for part in (fields.node("rows"), *groups) if isinstance(part, nodes.Mapping))
    columns = {name.text for key in ("combine", "columns") for name, _ in fields.entries(key)}
    for what, count, most in (("rows", rows, limits.ROWS), ("columns", len(columns), limits.COLUMNS)):
        if count > most:
            message = f"the table has {count} {what}, but {most} is the most"
            fields.findings.add(SOURCE_LIMIT, message, fields.location, "Split it into several tables.")
            return False
    return True
