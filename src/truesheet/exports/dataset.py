"""What an export holds: tables as an edition publishes them, and their texts without markup."""

from collections.abc import Sequence
from dataclasses import dataclass

from truesheet.compose.outline import Outline
from truesheet.compose.sitemap import sitemap_of
from truesheet.document.spans import Rich, flat
from truesheet.language.translator import Language
from truesheet.model.catalog import Catalog
from truesheet.model.table import Column, Content, Table
from truesheet.model.text import Spelled, Wording, one_line
from truesheet.quantities.measures import Measure, Range
from truesheet.typeset.cells import CellStyle, notation, wording_of
from truesheet.typeset.writer import Writer


@dataclass(frozen=True)
class Dataset:
    """`catalog` is as it was written. `tables` lack the omitted rows, and are in the units that it displays."""

    catalog: Catalog
    tables: Sequence[Table]

    def written(self, table: Table) -> Table:
        written = self.catalog.tables[table.name]
        assert written is not None
        return written

    def is_computed(self, table: Table, column: Column) -> bool:
        return self.written(table).columns[column.name].is_computed


class Texts:
    """In one language, with each {{ }} filled in."""

    def __init__(self, outline: Outline, language: Language) -> None:
        self.language = language
        self._writer = Writer(outline.scope, language, sitemap_of(outline))

    def of(self, wording: Wording | None) -> str:
        if wording and wording.literal:
            return self.language.spelled(one_line(self.language.translate(wording)))
        return flat(self._writer.text(wording)).replace("\N{SOFT HYPHEN}", "")

    def label(self, column: Column) -> str:
        """With the headings above it, without which two columns can have the same."""
        return " / ".join(text for wording in (*column.under, column.label) if (text := self.of(wording)))

    def cell(self, content: Content, column: Column) -> str:
        return flat(ExportStyle(self).write(content, column))


@dataclass
class ExportStyle(CellStyle):
    """The notation of a table file, but for the language of its words and its decimal sign."""

    texts: Texts
    decimal: str = "."

    def write_amount(self, amount: Measure | Range) -> Rich:
        return (with_decimal(str(amount), self.decimal),)

    def write_words(self, wording: Wording) -> Rich:
        return (self.texts.of(wording),)


def has_words(content: Content) -> bool:
    """Whether a translation can change it."""
    return any(map(has_words, content.parts)) if isinstance(content, Spelled) else wording_of(content) is not None


def is_plain_number(content: Content, column: Column) -> bool:
    return isinstance(content, Measure) and notation(content, column) == str(content.number)


def with_decimal(number: str, decimal: str) -> str:
    return "..".join(part.replace(".", decimal) for part in number.split(".."))


def general_notes(table: Table) -> list[Wording]:
    return [note for key, note in table.notes.items() if key not in table.marked_notes]


def has_groups(table: Table) -> bool:
    return any(group.id is not None for group in table.groups)
