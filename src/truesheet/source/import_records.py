"""Reads the key `imported` of a table."""

from truesheet.model.import_record import ImportRecord, RecordedNote
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema

NOTE = Schema(
    "an imported note",
    {
        "checksum": schema.text("That of its words in the file.", required=True),
        "mark": schema.text("Its mark in the file."),
    },
)
IMPORTED = Schema(
    "the record of an import",
    {
        "file": schema.text("The name of the first file, without its year. The tables of one workbook share it."),
        "sheet": schema.text("The sheet, as with --sheet."),
        "part": schema.matching("Which table of the sheet, as with --part.", "[1-9][0-9]{0,5}", "a number from 1"),
        "id": schema.several("The columns of the ids, as with --id."),
        "group": schema.text("The column that names the groups, as with --group."),
        "text": schema.several("The columns that are kept as text, as with --text."),
        "decimal": schema.choice("The decimal sign, as with --decimal.", "comma", "point"),
        "encoding": schema.text("The encoding of a text file, as with --encoding."),
        "title": schema.text("The checksum of the title in the file."),
        "above": schema.several("The file's other lines above the header, which are not printed."),
        "notes": schema.named("The notes that came from the file, each under its key.", NOTE),
        "groups": schema.several("The groups that came from the file."),
        "columns": schema.named("For each column that the file feeds, its header there."),
        "hidden": schema.several("The columns that the file hides."),
        "skip": schema.several("The headers of the file's columns that are not imported."),
        "keep": schema.several("The ids of rows that stay although the file lacks them."),
    },
)


def read_import_record(fields: Fields) -> ImportRecord:
    def read_texts(key: str) -> tuple[str, ...]:
        return tuple(snippet.text for snippet in fields.snippets(key))

    notes = {key.text: Fields(node, NOTE, fields.findings, key.location) for key, node in fields.entries("notes")}
    return ImportRecord(
        file=fields.text("file"),
        sheet=fields.text("sheet"),
        part=fields.integer("part"),
        id=read_texts("id"),
        group=fields.text("group"),
        text=read_texts("text"),
        decimal=fields.text("decimal"),
        encoding=fields.text("encoding"),
        title=fields.text("title"),
        above=read_texts("above"),
        notes={key: RecordedNote(note.text("checksum") or "", note.text("mark")) for key, note in notes.items()},
        groups=read_texts("groups"),
        columns={name: header.text for name, header in fields.singles("columns").items()},
        hidden=read_texts("hidden"),
        skip=read_texts("skip"),
        keep=read_texts("keep"),
    )
