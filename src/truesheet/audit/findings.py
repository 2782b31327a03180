"""Turns the suspicions of one table into findings, in the words and with the decimal sign of its sheet."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from truesheet.audit.flags import CellRef, Flag, Reason
from truesheet.audit.frame import Place
from truesheet.audit.suspicions import Suspicion
from truesheet.finding_codes.audit import AUDIT_ID, AUDIT_TYPO
from truesheet.findings import Finding, FindingCode
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.sheet_table import SheetColumn, SheetTable
from truesheet.model.table import Row, Table
from truesheet.model.text import Wording
from truesheet.quantities.measures import Measure
from truesheet.quantities.rounding import count_exact_places, to_places

_CONFIDENCES = ((0.97, "very high"), (0.85, "high"), (0, "moderate"))
_NEAR_ROWS = 4
_POINT = r"(?<=[0-9])\.(?=[0-9])"


@dataclass(frozen=True)
class FlagWriter:
    """A writer of flags for one table, which has a `sheet` if it was read from one."""

    table: Table
    sheet: SheetTable | None

    def write_header(self, column: str) -> str:
        return self._find_heading(column).label or column

    def refer(self, row: Row, column: str) -> CellRef:
        return CellRef(
            self.table.name, row.id, column, row.cells[column].location if column in row.cells else row.location
        )

    def read_written(self, row: Row, column: str) -> str:
        if column not in row.cells:
            return row.id
        cell = row.cells[column]
        if own := self._find_column(column):
            return next(value.written for value in own.values if value.location == cell.location)
        if isinstance(cell.content, Wording):
            return cell.content.text
        return str(cell.content.number if isinstance(cell.content, Measure) else cell.content)

    def write_number(self, column: str, digits: str) -> str:
        own = self._find_column(column)
        return digits.replace(".", own.decimal) if own else digits

    def write_amount(self, column: str, written: str) -> str:
        unit = self.table.columns[column].unit
        return unit.after(written.removesuffix(unit.symbol).strip())

    def flag_suspicion(self, rows: Sequence[Row], suspicion: Suspicion) -> Flag:
        """`rows` are those of the frame in which it arose."""
        (at, column), right = suspicion.place, suspicion.right
        row, header = rows[at], self.write_header(column)
        found, subject = self.read_written(row, column), f"{header} of {row.id or 'this row'}"
        if isinstance(right, str):
            code, expected = AUDIT_ID, right
            message = f"{'the id' if column == 'id' else subject} is '{found}', but the table points to '{right}'"
        else:
            code, message = AUDIT_TYPO, f"{subject} is {self.write_amount(column, found)}, "
            expected = (
                "" if right is None else self.write_number(column, _format_as_typed(rows, suspicion.place, right))
            )
            ending = f"the other rows point to {self.write_amount(column, expected)}"
            message += f"but {ending if expected else 'it seems to belong in another column'}"
        reasons = [
            Reason(
                self._write_numbers_in(text, rows, column),
                tuple(self.refer(rows[each.row], each.column) for each in places),
            )
            for text, places in {ground.text: ground for ground in suspicion.grounds}.values()
        ]
        reasons += [Reason(f"likely slip: {suspicion.slip}")] if suspicion.slip else []
        rivals = tuple(self.refer(rows[each.row], each.column) for each in suspicion.rivals)
        if rivals:
            others = " and ".join(self._name_cell(each) for each in rivals)
            reasons.append(Reason(f"either this cell is wrong, or {others}", rivals))
        return self.make_flag(code, message, row, column, expected or None, suspicion.confidence, reasons, rivals)

    def make_flag(
        self,
        code: FindingCode,
        message: str,
        row: Row,
        column: str,
        expected: str | None,
        confidence: float,
        reasons: Sequence[Reason] = (),
        rivals: tuple[CellRef, ...] = (),
    ) -> Flag:
        cell, is_group = self.refer(row, column), row.group is None and self.table.groups[0].id is not None
        level = describe_confidence(confidence)
        finding = Finding(
            code.name,
            message,
            cell.location,
            notes=(*(reason.text for reason in reasons), f"confidence: {level}") if reasons else (),
            severity="warning",
            table=self.table.name,
            group=row.id if is_group else row.group,
            row=None if is_group else row.id,
            field=self._find_heading(column).written or column,
            found=self.read_written(row, column),
            expected=expected,
            unit=self.table.columns[column].unit.name if column in self.table.columns else None,
        )
        return Flag(finding, confidence, cell, tuple(reasons), rivals)

    def _write_numbers_in(self, text: str, rows: Sequence[Row], column: str) -> str:
        """With the decimal sign of the column. A point in an id, a header or a quoted text stays."""
        names = {
            *(row.id for row in rows),
            *(row.group or "" for row in rows),
            *map(self.write_header, self.table.columns),
        }
        kept = sorted((name for name in names if "." in name), key=lambda name: (-len(name), name))
        pattern = "|".join([*(rf"(?<![0-9]){re.escape(name)}(?![0-9])" for name in kept), "'[^']*'", _POINT])
        return re.sub(pattern, lambda match: self.write_number(column, ".") if match[0] == "." else match[0], text)

    def _name_cell(self, cell: CellRef) -> str:
        return "its id" if cell.column == "id" else f"{self.write_header(cell.column)} of {cell.row}"

    def _find_column(self, name: str) -> SheetColumn | None:
        columns = (self.sheet.ids, *self.sheet.columns) if self.sheet else ()
        return next((column for column in columns if column.name == name), None)

    def _find_heading(self, name: str) -> Heading:
        own = self._find_column(name)
        return own.heading if own else Heading(name, name)


def describe_confidence(confidence: float) -> str:
    return next(words for least, words in _CONFIDENCES if confidence >= least)


def _format_as_typed(rows: Sequence[Row], place: Place, value: float) -> str:
    """With the decimals of the rows around it, if those keep their trailing zeros."""
    contents = (row.cells[place.column].content if place.column in row.cells else None for row in rows)
    numbers = {at: each.number for at, each in enumerate(contents) if isinstance(each, Measure)}
    near = [own for at, own in numbers.items() if 0 < abs(at - place.row) <= _NEAR_ROWS]
    counts = Counter(len(own.decimals) for own in near if own.exponent is None)
    usual = next((places for places, count in counts.items() if count >= 0.75 * len(near)), 0)
    is_padded = any(own.decimals.endswith("0") for own in numbers.values())
    exact = Fraction(f"{value:.12g}")
    return str(to_places(exact, max(count_exact_places(exact) or 0, usual * is_padded)))
