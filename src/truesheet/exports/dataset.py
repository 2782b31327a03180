"""What an export holds: tables as an edition publishes them, and their texts without markup."""

from collections.abc import Sequence
from dataclasses import dataclass

from truesheet.compose.outline import Outline
from truesheet.compose.sitemap import make_sitemap
from truesheet.document.spans import Rich, flatten
from truesheet.language.translator import Language
from truesheet.model.catalog import Catalog
from truesheet.model.table import Column, Content, Table
from truesheet.model.text import Spelled, Wording, to_one_line
from truesheet.quantities.measures import Measure, Range
from truesheet.typeset.cells import CellStyle, find_wording, write_notation
from truesheet.typeset.writer import Writer


@dataclass(frozen=True)
class Dataset:
    """The tables of a catalog that are exported.

    `catalog` is as it was written. `tables` lack the omitted rows, and are in the units that it displays.
    """

    catalog: Catalog
    tables: Sequence[Table]

    def find_written(self, table: Table) -> Table:
        written = self.catalog.tables[table.name]
        assert written is not None
        return written

    def is_computed(self, table: Table, column: Column) -> bool:
        return self.find_written(table).is_computed(column.name)


class PlainTexts:
    """A writer of a catalog's texts without markup, in one language and with each {{ }} filled in."""

    def __init__(self, outline: Outline, language: Language) -> None:
        self.language = language
        self._writer = Writer(outline.scope, language, make_sitemap(outline), is_export=True)

    def write(self, wording: Wording | None) -> str:
        if wording and wording.literal:
            return self.language.spell(to_one_line(self.language.translate(wording)))
        return flatten(self._writer.write_wording(wording)).replace("\N{SOFT HYPHEN}", "")

    def write_label(self, column: Column) -> str:
        """With the headings above it, without which two columns can have the same."""
        return " / ".join(text for wording in (*column.under, column.label) if (text := self.write(wording)))

    def write_name(self, column: Column) -> str:
        """Its symbol takes the place of a label."""
        label = self.write_label(column)
        return label if column.label else f"{label} {column.symbol or column.name}".strip()

    def write_cell(self, content: Content, column: Column) -> str:
        return flatten(ExportStyle(self).write(content, column))


@dataclass
class ExportStyle(CellStyle):
    """The style of exported cells: a table file's notation, but for the language of words and the decimal sign."""

    texts: PlainTexts
    decimal: str = "."

    def write_amount(self, amount: Measure | Range) -> Rich:
        return (with_decimal(str(amount), self.decimal),)

    def write_words(self, wording: Wording) -> Rich:
        return (self.texts.write(wording),)


def has_words(content: Content) -> bool:
    """Whether a translation can change it."""
    return any(map(has_words, content.parts)) if isinstance(content, Spelled) else find_wording(content) is not None


def is_plain_number(content: Content, column: Column) -> bool:
    return isinstance(content, Measure) and write_notation(content, column) == str(content.number)


def with_decimal(number: str, decimal: str) -> str:
    return "..".join(part.replace(".", decimal) for part in number.split(".."))


def list_general_notes(table: Table) -> list[Wording]:
    return [note for key, note in table.notes.items() if key not in table.marked_notes]


def has_groups(table: Table) -> bool:
    return any(group.id is not None for group in table.groups)
