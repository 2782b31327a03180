"""Names and values of one side: for readers in their language, or for writers as the source has them."""

from collections.abc import Sequence
from itertools import islice

from truesheet.checks.translations import needs_translation
from truesheet.diff.equality import compute_relative_change
from truesheet.diff.examples import ExampleValue
from truesheet.diff.states import Edition
from truesheet.document.spans import Rich, drop_links, join_spans, keep_whole, to_plain
from truesheet.expressions.types import Type
from truesheet.expressions.values import Value
from truesheet.language.numbers import THIN, NumberStyle
from truesheet.language.words import Word
from truesheet.model.table import Absent, Column, Content, Row, Table
from truesheet.model.text import Wording, Words
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.rounding import to_places
from truesheet.typeset.cells import CellStyle
from truesheet.typeset.symbols import is_long_word, write_symbol

_AS_TYPED = NumberStyle(group="", minus="-")
_DESCRIBING_CELLS = 3


class Formatter(CellStyle):
    """A writer of the names and values of one side of a comparison.

    For readers, hidden columns and ids do not exist.
    """

    def __init__(self, edition: Edition, code: str | None, is_for_readers: bool) -> None:
        self.is_for_readers, self._writer = is_for_readers, edition.make_writer(code)
        self.language = self._writer.language
        self.untranslated: set[str] = set()
        self._described: dict[str, list[Column]] = {}
        if not is_for_readers:
            self._writer.numbers = _AS_TYPED

    def write_word(self, word: Word) -> str:
        if not self.is_for_readers:
            return word.english
        if self.language.find_own_word(word) is None:
            self.untranslated.add(word.english)
        return self.language.write_word(word)

    def list_words(self) -> dict[str, str]:
        return {word.english: self.language.write_word(word) if self.is_for_readers else word.english for word in Word}

    def shows(self, column: Column) -> bool:
        return not (self.is_for_readers and column.hidden)

    def write_wording(self, wording: Wording | None) -> Rich:
        self._note_if_untranslated(wording)
        return drop_links(self._writer.write_wording(wording))

    def write_title(self, wording: Wording, name: str) -> Rich:
        if self.is_for_readers:
            return self.write_wording(wording) or (name,)
        return (f"{name}: ", *self.write_wording(wording))

    def write_row(self, table: Table, row: Row) -> Rich:
        if not (self.is_for_readers and table.id_hidden):
            return (keep_whole(row.id),)
        describing = (self.write(row.cells[c.name].content, c) for c in self._list_describing(table))
        return join_spans([self.write_group(table, row), *describing], ", ") or self.write_wording(table.title)

    def write_group(self, table: Table, row: Row) -> Rich:
        label = next(group.label for group in table.groups if group.id == row.group)
        return (self.write_wording(label) if self.is_for_readers else ()) or ((row.group,) if row.group else ())

    def write_column(self, column: Column) -> Rich:
        return join_spans([self.write_under(column), self.write_label(column)], " › ")

    def write_under(self, column: Column) -> Rich:
        return join_spans(map(self.write_wording, column.under), " › ") if self.is_for_readers else ()

    def write_label(self, column: Column) -> Rich:
        if not self.is_for_readers:
            return (column.name,)
        return self._write_name(
            column.label, column.symbol or column.name, column.kind == "number" or bool(column.symbol)
        )

    def write_example_value(self, entry: ExampleValue) -> Rich:
        return self._write_name(entry.label, entry.symbol, True) if self.is_for_readers else (entry.name,)

    def write_absent(self, absent: Absent) -> Rich:
        if absent is Absent.ON_REQUEST:
            return (self.write_word(Word.ON_REQUEST),)
        if absent is Absent.NOT_APPLICABLE and self.is_for_readers:
            return (self.write_word(Word.NOT_APPLICABLE),)
        return (absent.value,) if absent.value else ()

    def write_amount(self, amount: Measure | Range) -> Rich:
        return self.write_value(amount, Type("number", amount.unit))

    def write_amount_in_text(self, amount: Measure | Range) -> Rich:
        return (self._writer.numbers.format_bare(amount),)

    def write_words(self, wording: Wording) -> Rich:
        return self.write_wording(wording)

    def write_text(self, text: str) -> Rich:
        return self._writer.write_string(text)

    def write_ids(self, ids: Sequence[str], column: Column) -> Rich:
        return join_spans(((keep_whole(id_),) for id_ in ids), ", ")

    def write_value(self, value: Value, type_: Type) -> Rich:
        if isinstance(value, Measure | Range) and not self.is_for_readers:
            return (value.unit.after(value),)
        self._note_if_untranslated(value.wording if isinstance(value, Words) else None)
        return drop_links(self._writer.write_value(value, type_))

    def write_percent(self, old: Content | Value, new: Content | Value) -> str:
        change = compute_relative_change(old, new)
        number = to_places(100 * change, 1 if abs(change) < 1 else 0) if change else None
        if not (number and number.value):
            return ""
        return f"{'+' if number.value > 0 else ''}{self._writer.numbers.format_number(number)}{THIN}%"

    def _note_if_untranslated(self, wording: Wording | None) -> None:
        source_language = self._writer.resolved.catalog.source_language
        if wording and not self.language.is_source and needs_translation(wording, source_language):
            entry = self.language.find_entry(wording.key)
            if entry is None or entry.is_fuzzy:
                self.untranslated.add(wording.text)

    def _write_name(self, label: Wording | None, symbol: str, has_symbol: bool) -> Rich:
        text = self.write_wording(label)
        says_more = has_symbol and not is_long_word(symbol) and symbol.casefold() != to_plain(text).casefold()
        return join_spans([text, (keep_whole(*write_symbol(symbol)),) if says_more or not text else ()], "\u00a0")

    def _list_describing(self, table: Table) -> list[Column]:
        """The fewest of the first columns that tell the rows of each group apart."""
        if table.name not in self._described:
            matrix = table.view.matrix
            first = [matrix.down.text, matrix.across.text] if matrix else []
            names = (name for name in dict.fromkeys([*first, *table.columns]) if not table.columns[name].hidden)
            chosen: list[Column] = []
            for name in islice(names, _DESCRIBING_CELLS):
                keys = {(r.group, *(r.cells[c.name].content for c in chosen)) for r in table.rows.values()}
                chosen += [table.columns[name]] if len(keys) < len(table.rows) else []
            self._described[table.name] = chosen
        return self._described[table.name]
