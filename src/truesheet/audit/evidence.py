"""Says in words why a cell is taken for a typo."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from truesheet.audit.equations import find_equation, format_number, with_unit, write_right_side
from truesheet.audit.features import find_witness
from truesheet.audit.frame import Frame
from truesheet.audit.laws import Laws, WeighedLaw
from truesheet.audit.matches import Lookup, Repetition
from truesheet.audit.neighbours import Trend
from truesheet.audit.relations import Relation
from truesheet.audit.repair import STRONG_BREAK
from truesheet.audit.search import Typo
from truesheet.audit.series import RowPartition
from truesheet.hints import format_list
from truesheet.quantities.rounding import count_exact_places, to_places

_SLIPS = {
    "digit": "one wrong digit",
    "factor": "a factor of ten, or a slipped decimal sign",
    "transposed": "transposed digits",
    "lost": "a lost digit",
    "extra": "a digit too many",
    "sign": "the wrong sign",
    "zero": "a zero left as a placeholder",
    "above": "copied from the row above",
    "below": "copied from the row below",
    "beside": "copied from the cell beside it",
}
_PLAIN_SURPRISE = 5
_ORDINALS = ("first", "second", "third", "fourth", "fifth")
_CONFIDENCES = ((0.97, "very high"), (0.85, "high"), (0, "moderate"))


def format_as_typed(frame: Frame, row: int, field: int, value: float) -> str:
    """With the decimals of the rows around it, if those keep their trailing zeros."""
    exact = Fraction(f"{value:.12g}")
    near = [text for at, text in enumerate(frame.digits[field]) if text and 0 < abs(at - row) <= 4]
    counts = Counter(len(text.partition(".")[2]) for text in near if "e" not in text)
    usual = next((places for places, count in counts.items() if count >= 0.75 * len(near)), 0)
    is_padded = any("." in text and text.endswith("0") for text in frame.digits[field])
    return str(to_places(exact, max(count_exact_places(exact) or 0, usual * is_padded)))


@dataclass(frozen=True)
class EvidenceText:
    """The evidence against one cell, in words. `header` gives a column's name as the reader knows it."""

    laws: Laws
    typo: Typo
    header: Callable[[str], str]

    @property
    def frame(self) -> Frame:
        return self.laws.frame

    def write_notes(self) -> Iterator[str]:
        typo, broken = self.typo, self.typo.suspect.broken
        # Multiples are worth a word where they are the main evidence.
        is_lawful = typo.accusers[0].evidence.surprise[self._row] < _PLAIN_SURPRISE
        if broken and broken.strength >= STRONG_BREAK and is_lawful:
            step, right = broken.step, abs(typo.repair.right)
            yield (
                f"{step.fitting} of {step.fitting + step.odd} values{self._write_within(step.series)} "
                "are whole multiples: "
                f"{round(right / step.size)} · {self._write_amount(step.size)} = {self._write_amount(right)}"
            )
        for each in filter(None, [typo.accusers[0], find_witness(typo.accusers)]):
            if each.evidence.surprise[self._row] > 1.5 or not (broken and broken.strength >= STRONG_BREAK):
                yield self._describe_law(each)
        if typo.repair.slip:
            yield f"likely slip: {_SLIPS[typo.repair.slip]}"
        yield f"confidence: {next(words for least, words in _CONFIDENCES if typo.confidence >= least)}"

    def name(self, field: int) -> str:
        own = self.frame.fields[field]
        if own.part is None:
            return self.header(own.name)
        which = "" if own.parts == 1 else "last " if own.part == own.parts - 1 else f"{_ORDINALS[own.part]} "
        return f"the {which}number in {'the id' if own.name == 'id' else self.header(own.name)}"

    def _choose_input(self, field: int) -> int:
        """A column reads better than the number in the id that it repeats."""
        column = self.laws.find_column(field)
        is_same = self.frame.values[self._row, column] == self.frame.values[self._row, field]
        return column if is_same and column != self.typo.suspect.field else field

    @property
    def _row(self) -> int:
        return self.typo.suspect.row

    def _write_amount(self, value: float, digits: int = 10) -> str:
        return self.frame.fields[self.typo.suspect.field].unit.after(format_number(float(f"{value:.{digits}g}")))

    def _write_within(self, series: RowPartition) -> str:
        mates = np.flatnonzero(series.labels == series.labels[self._row])
        if series.kind == "all" or len(mates) == len(series.labels):
            return ""
        if series.kind == "group":
            return f" in {self.frame.rows[self._row].group}"
        if series.field is not None:
            return f" where {self.name(series.field)} is {self.frame.digits[series.field][self._row]}"
        if series.kind == "column":
            return f" where {self.header(series.name)} is '{self.frame.texts[series.name][self._row]}'"
        return f" among {format_list([self.frame.rows[at].id for at in mates.tolist()], 3)}"

    def _describe_law(self, weighed: WeighedLaw) -> str:
        law, evidence = weighed
        expected = float(evidence.forecast.expected[self._row])
        digits = max(len(self.frame.digits[law.field][self._row].replace(".", "").lstrip("-0")), 3)
        gives = self._write_amount(
            expected, 10 if evidence.is_exact and isinstance(law, Lookup | Repetition) else digits
        )
        tally = f"{np.count_nonzero(evidence.fits)} of {np.count_nonzero(~np.isnan(evidence.noise))} rows"
        if isinstance(law, Trend):
            along = "" if law.axis is None else f" along {self.name(self._choose_input(law.axis))}"
            return f"{self._write_neighbours(weighed)}, the series{along} gives {gives}"
        if isinstance(law, Lookup):
            return f"other rows{self._write_within(law.series)} have {gives}"
        if isinstance(law, Repetition):
            times = "" if law.factor == 1 else f"{format_number(law.factor)} times "
            return f"in {tally}, {self.name(law.field)} is {times}{self.name(law.source)}, which gives {gives}"
        if not law.inputs:
            others = np.delete(self.frame.values[:, law.field], self._row)
            low, high = self._write_amount(np.nanmin(others)), self._write_amount(np.nanmax(others))
            return f"the other rows have {low}" if low == high else f"the other rows lie between {low} and {high}"
        return self._describe_relation(law, tally, gives)

    def _write_neighbours(self, trend: WeighedLaw) -> str:
        neighbours = trend.evidence.forecast.neighbours
        assert neighbours is not None
        first, before, after, last = neighbours[:, self._row].tolist()
        word, rows = ("before", (after, last)) if before < 0 else ("between", (before, after))
        word, rows = ("after", (first, before)) if after < 0 else (word, rows)
        shown = (
            f"{self.frame.rows[at].id} ({self._write_amount(self.frame.values[at, trend.law.field])})" for at in rows
        )
        return f"{word} {' and '.join(shown)}"

    def _describe_relation(self, law: Relation, tally: str, gives: str) -> str:
        label, kept = int(law.series.labels[self._row]), law.fit(self.frame).kept
        kept = kept[(kept != self._row) & ((law.series.labels[kept] == label) | (not law.own_slopes))]
        law = replace(law, inputs=tuple(map(self._choose_input, law.inputs)))
        names = [self.name(each) for each in law.inputs]
        equation = find_equation(self.frame, replace(law, own_slopes=False), kept)
        if equation is None or np.count_nonzero(law.series.labels[equation.rows] == label) < 3:
            return f"in {tally}, {self.name(law.field)} follows from {' and '.join(names)}, which gives {gives}"
        names = [f"({name})" if " " in name else name for name in names]
        formula = write_right_side(equation, self.frame, names, equation.constants[label], with_unit).replace("*", "·")
        scatter = np.abs(equation.expected - self.frame.values[equation.rows, law.field])
        sign = "=" if (scatter <= self.frame.grain[equation.rows, law.field]).all() else "≈"
        count = np.count_nonzero(law.series.labels[equation.rows] == label)
        rows = f"{count} rows{self._write_within(law.series)}"
        return f"in {rows}, {self.name(law.field)} {sign} {formula}, which gives {gives}"
