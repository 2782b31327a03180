"""What CSV files and workbooks have in common: one row of headers, and the text of each cell."""

from collections.abc import Sequence
from dataclasses import dataclass

from babel.numbers import get_decimal_symbol

from truesheet.document.spans import Rich, flatten
from truesheet.exports.dataset import ExportStyle, PlainTexts, has_groups, with_decimal
from truesheet.language.words import Word
from truesheet.model.table import Absent, Column, Content, Table

# A spreadsheet program takes what begins with one of these for a formula.
FORMULA_SIGNS = ("=", "+", "-", "@", "\t", "\r")


def write_headers(table: Table, texts: PlainTexts | None) -> list[str]:
    """'mass (Masse) [kg/m]', or without `texts` 'mass [kg/m]'. The name leads, as it is the same in any language."""
    found = [_write_header("id", texts.write(table.id_label) if texts else ""), *["group"] * has_groups(table)]
    for column in table.columns.values():
        remarks = [texts.write_label(column)] if texts else []
        if column.deviation:
            remarks.append(with_decimal(str(column.deviation), find_decimal_sign(texts) if texts else "."))
        unit = column.unit.symbol if texts else column.unit.name
        found.append(_write_header(column.name, " ".join(filter(None, remarks)), unit))
    return found


def find_decimal_sign(texts: PlainTexts) -> str:
    """That of the reader's computer. In Switzerland it is the point, although print has a comma."""
    return "," if get_decimal_symbol(texts.language.locale) == "," else "."


@dataclass
class _SpreadsheetStyle(ExportStyle):
    """The style of a spreadsheet. One for programs keeps 'on request' in English."""

    is_localised: bool = True

    def write_absent(self, absent: Absent) -> Rich:
        is_word = absent is Absent.ON_REQUEST and self.is_localised
        return (self.texts.language.write_word(Word.ON_REQUEST) if is_word else absent.value,)

    def write_ids(self, ids: Sequence[str], column: Column) -> Rich:
        return (", ".join(ids),)


def write_cell(content: Content, column: Column, texts: PlainTexts, decimal: str, is_localised: bool = True) -> str:
    return flatten(_SpreadsheetStyle(texts, decimal, is_localised).write(content, column))


def _write_header(name: str, remark: str, unit: str | None = None) -> str:
    text = name if remark.casefold() in ("", name.casefold()) else f"{name} ({remark})"
    return f"{text} [{unit}]" if unit else text
