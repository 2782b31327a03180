"""Reads what a table has in place of rows when it combines those of other tables."""

from collections.abc import Mapping
from dataclasses import replace

from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_MISSING_KEY, SOURCE_VALUE
from truesheet.model.table import Column, Combination
from truesheet.model.text import Snippet
from truesheet.source import nodes
from truesheet.source.columns import has_usable_name
from truesheet.source.fields import Fields, check_name, read_table_names

# What a column of `combine` may say about itself.
_OWN_KEYS = ("label", "symbol", "under", "note", "hidden")


def read_combination(
    fields: Fields, id_column: Fields | None, columns: Mapping[str, Column]
) -> tuple[Combination, dict[str, Column]] | None:
    """With all columns of the table. Those of `combine` come first, unless `columns` gives them a place."""
    findings, location = fields.findings, fields.keys["combine"].location
    before = len(findings.findings)
    refs = {
        name.text: Column(name.text, name.location, "ref", ref=read_table_names(node, name.text, findings))
        for name, node in fields.entries("combine")
        if check_name(name, "a combined row", findings) and has_usable_name(name, findings)
    }
    if not fields.entries("combine"):
        findings.add(SOURCE_VALUE, "'combine' names no table", location, "Write it like {gear: gears, motor: motors}.")
    designation = fields.pattern("designation")
    if not designation and "designation" not in fields.lost:
        example = " ".join(f"{{{name}}}" for name in refs)
        message = "a table with 'combine' needs the key 'designation'"
        findings.add(SOURCE_MISSING_KEY, message, location, f'It spells the ids, as in designation: "{example}".')
    if not designation or len(findings.findings) > before or "where" in fields.lost:
        return None
    settled = {name: column for name, column in refs.items() if name not in columns}
    for key, node in fields.entries("columns"):
        column = columns[key.text]
        keys = node.keys if isinstance(node, nodes.Mapping) else {}
        if key.text in refs:
            _check_own_keys(column, refs[key.text], keys, fields)
            settled[key.text] = replace(refs[key.text], **{name: getattr(column, name) for name in _OWN_KEYS})
        elif column.is_computed or column.kind == "broken":
            settled[key.text] = column
        else:
            message = f"{key.text} has no formula, but a table with 'combine' has no rows to write its cells in"
            advice = f"Give it a 'formula' or 'template', such as formula: {next(iter(refs))}.{key.text}."
            findings.add(SOURCE_CONFLICT, message, key.location, advice, field=key.text)
            settled[key.text] = replace(column, kind="broken")
    noted = tuple(key for key, _ in id_column.entries("row_notes")) if id_column else ()
    slugged = tuple(key for key, _ in fields.entries("slugs"))
    return Combination(location, tuple(refs), designation, fields.formula("where"), noted, slugged), settled


def _check_own_keys(column: Column, ref: Column, keys: Mapping[str, Snippet], fields: Fields) -> None:
    for name, key in keys.items() if column.kind != "broken" else ():
        if name not in _OWN_KEYS and not (name == "ref" and column.ref_names == ref.ref_names):
            message = f"{column.name} is a row of {' or '.join(ref.ref_names)} by 'combine', so it takes no '{name}'"
            fields.findings.add(SOURCE_CONFLICT, message, key.location, f"Remove '{name}'.", field=column.name)
