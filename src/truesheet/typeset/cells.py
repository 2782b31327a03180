"""Turns a cell into text: for print, exports, the change list and import alike."""

from collections.abc import Sequence
from dataclasses import replace
from typing import assert_never

from truesheet.document.spans import Rich, flatten
from truesheet.model.table import Absent, Column, Content
from truesheet.model.text import Spelled, Wording, Words
from truesheet.quantities.measures import Measure, Range
from truesheet.source.yaml_writer import write_scalar


class CellStyle:
    """A way to write cells. This one is the notation of a table file; a subclass writes some parts in its own way."""

    def write(self, content: Content, column: Column, shows_deviation: bool = False) -> Rich:
        """The tolerance of the whole column is no part of a cell, unless `shows_deviation` asks for it."""
        match content:
            case Measure() if content.deviation and not (shows_deviation or content.deviation_only):
                is_columns = content.deviation == column.deviation
                return self.write_amount(replace(content, deviation=None) if is_columns else content)
            case Measure() | Range():
                return self.write_amount(content)
            case Absent():
                return self.write_absent(content)
            case Wording():
                return self.write_words(content)
            case str():
                return self.write_id(content, column) if column.ref else self._write_string(content)
            case tuple():
                return self.write_ids(content, column)
        assert_never(content)

    def _write_string(self, part: str | Measure | Range) -> Rich:
        if isinstance(part, Words):
            return self.write_words(part.wording)
        if isinstance(part, Spelled):
            return tuple(span for inner in part.parts for span in self._write_string(inner))
        return self.write_text(part) if isinstance(part, str) else self.write_amount_in_text(part)

    def write_amount(self, amount: Measure | Range) -> Rich:
        return (str(amount),)

    def write_amount_in_text(self, amount: Measure | Range) -> Rich:
        return self.write_amount(amount)

    def write_absent(self, absent: Absent) -> Rich:
        return (absent.value,)

    def write_words(self, wording: Wording) -> Rich:
        return (wording.text,)

    def write_text(self, text: str) -> Rich:
        return (text,)

    def write_id(self, id_: str, column: Column) -> Rich:
        return self.write_text(id_)

    def write_ids(self, ids: Sequence[str], column: Column) -> Rich:
        return (f"[{', '.join(map(write_scalar, ids))}]",)


def write_notation(content: Content, column: Column) -> str:
    """A cell as a table file has it."""
    return flatten(CellStyle().write(content, column))


def find_wording(content: Content) -> Wording | None:
    return content.wording if isinstance(content, Words) else content if isinstance(content, Wording) else None
