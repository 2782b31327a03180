"""What an export holds: tables as an edition publishes them, and their texts without markup."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from truesheet.document.spans import Rich, Styled, plain
from truesheet.language.translator import Language
from truesheet.model.catalog import Catalog
from truesheet.model.table import Column, Content, Table
from truesheet.model.text import Spelled, Wording, one_line
from truesheet.quantities.measures import Measure
from truesheet.resolve.outline import Outline
from truesheet.typeset.cells import notation, wording_of
from truesheet.typeset.sitemap import sitemap_of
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
        self._writer = Writer(outline.resolved, language, outline, sitemap_of(outline))

    def of(self, wording: Wording | None) -> str:
        if wording and wording.literal:
            return self.language.spelled(one_line(self.language.translate(wording)))
        return flat(self._writer.text(wording)).replace("\N{SOFT HYPHEN}", "")

    def label(self, column: Column) -> str:
        """With the headings above it, without which two columns can have the same."""
        return " / ".join(text for wording in (*column.under, column.label) if (text := self.of(wording)))

    def cell(self, content: Content, column: Column, decimal: str = ".") -> str:
        """In the notation of a table file, but for the decimal sign."""
        if wording := wording_of(content):
            return self.of(wording)
        if isinstance(content, Spelled):
            return "".join(self.cell(part, replace(column, deviation=None), decimal) for part in content.parts)
        text = notation(content, column)
        return text if isinstance(content, str | tuple) else with_decimal(text, decimal)


def has_words(content: Content) -> bool:
    """Whether a translation can change it."""
    return any(map(has_words, content.parts)) if isinstance(content, Spelled) else wording_of(content) is not None


def is_plain_number(content: Content, column: Column) -> bool:
    return isinstance(content, Measure) and notation(content, column) == str(content.number)


def with_decimal(number: str, decimal: str) -> str:
    return "..".join(part.replace(".", decimal) for part in number.split(".."))


def flat(rich: Rich) -> str:
    """Plain text in which 10³ does not turn into 103."""
    pieces = []
    for span in rich:
        if isinstance(span, Styled):
            pieces += [{"sub": "_", "sup": "^"}.get(span.style, ""), flat(span.children)]
        else:
            pieces.append(plain((span,)))
    return "".join(pieces)


def general_notes(table: Table) -> list[Wording]:
    return [note for key, note in table.notes.items() if key not in table.marked_notes]


def has_groups(table: Table) -> bool:
    return any(group.id is not None for group in table.groups)
