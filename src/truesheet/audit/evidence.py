"""Says in words why a cell is taken for a typo."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from truesheet.audit.equations import find_equation, format_number, is_believable, with_unit, write_right_side
from truesheet.audit.features import find_witness
from truesheet.audit.forecast import FEWEST_ROWS
from truesheet.audit.frame import Frame, Place
from truesheet.audit.laws import Laws, WeighedLaw
from truesheet.audit.matches import Lookup, Repetition
from truesheet.audit.multiples import is_round
from truesheet.audit.neighbours import Trend
from truesheet.audit.relations import Relation
from truesheet.audit.repair import STRONG_BREAK
from truesheet.audit.search import Typo
from truesheet.audit.series import RowPartition
from truesheet.audit.slips import SLIP_WORDS
from truesheet.audit.suspicions import Describer, Ground, Suspicion
from truesheet.hints import format_list

_PLAIN_SURPRISE = 5
_MOST_ROUND_STEPS = 40


def describe_typo(words: Describer, laws: Laws, typo: Typo) -> Suspicion:
    place, slip = words.frame.place(typo.suspect.row, typo.suspect.field), typo.repair.slip
    grounds = list(_Evidence(words, laws, typo).list_grounds())
    return Suspicion(place, typo.repair.right, typo.confidence, grounds, slip and SLIP_WORDS[slip])


@dataclass(frozen=True)
class _Evidence:
    """The evidence against one cell, in words."""

    words: Describer
    laws: Laws
    typo: Typo

    @property
    def frame(self) -> Frame:
        return self.laws.frame

    def list_grounds(self) -> Iterator[Ground]:
        typo, broken = self.typo, self.typo.suspect.broken
        is_broken = broken is not None and broken.strength >= STRONG_BREAK
        # Multiples of a small round step only tell how the column is rounded.
        if broken and is_round(broken.step.size) and abs(typo.repair.right) > _MOST_ROUND_STEPS * broken.step.size:
            is_broken = False
        # Multiples are worth a word where they are the main evidence.
        if broken and is_broken and typo.accusers[0].evidence.surprise[self._row] < _PLAIN_SURPRISE:
            step, right = broken.step, abs(typo.repair.right)
            yield Ground(
                f"{step.fitting} of {step.fitting + step.odd} values{self._write_within(step.series)} "
                "are whole multiples: "
                f"{round(right / step.size)} · {self._write_amount(step.size)} = {self._write_amount(right)}"
            )
        loud = [each for each in typo.accusers if each.evidence.surprise[self._row] > 1.5 or not is_broken]
        texts = {id(each): text for each in loud if (text := self._describe_law(each))}
        cited = [each for each in loud if id(each) in texts]
        for each in filter(None, [cited[0], find_witness(cited)] if cited else []):
            yield Ground(texts[id(each)], self._list_places(each))
        if loud and not cited:
            yield self._describe_similar_rows(loud[0])

    def name(self, field: int) -> str:
        return self.words.name(field)

    def _list_places(self, weighed: WeighedLaw) -> tuple[Place, ...]:
        law, row = weighed.law, self._row
        if isinstance(law, Trend):
            return tuple(self.frame.place(at, law.field) for at in self._find_neighbours(weighed)[1])
        if isinstance(law, Lookup):
            mates = np.flatnonzero(law.series.labels == law.series.labels[row]).tolist()
            return tuple(self.frame.place(at, law.field) for at in mates if at != row)
        return tuple(self.frame.place(row, self._choose_input(each)) for each in law.inputs)

    def _describe_similar_rows(self, weighed: WeighedLaw) -> Ground:
        """For a fit that is no law of physics or design, the rows that it rests on say more than its formula."""
        frame, field, inputs = self.frame, weighed.law.field, np.array(weighed.law.inputs)
        levels = frame.level(frame.values[:, inputs], inputs)
        distances = np.abs(levels - levels[self._row]).sum(axis=1) + 0 * frame.values[:, field]
        nearest = sorted([at for at in np.argsort(distances, kind="stable").tolist() if at != self._row][:2])
        names = format_list([self.name(self._choose_input(each)) for each in weighed.law.inputs])
        shown = " and ".join(self.words.write_cell(at, field) for at in nearest)
        text = f"{self.name(field)} goes with {names}, in which the nearest rows are {shown}"
        return Ground(text, tuple(frame.place(at, field) for at in nearest))

    def _choose_input(self, field: int) -> int:
        """A column reads better than the number in the id that it repeats."""
        column = self.laws.find_column(field)
        is_same = self.frame.values[self._row, column] == self.frame.values[self._row, field]
        return column if is_same and column != self.typo.suspect.field else field

    @property
    def _row(self) -> int:
        return self.typo.suspect.row

    def _write_amount(self, value: float, digits: int = 10) -> str:
        return self.words.write_amount(self.typo.suspect.field, value, digits)

    def _write_within(self, series: RowPartition) -> str:
        mates = np.flatnonzero(series.labels == series.labels[self._row])
        if series.kind == "all" or len(mates) == len(series.labels):
            return ""
        if series.kind == "group":
            return f" in {self.frame.rows[self._row].group}"
        if series.field is not None:
            return f" where {self.name(series.field)} is {self.frame.digits[series.field][self._row]}"
        if series.kind == "column":
            return f" where {self.words.header(series.name)} is '{self.frame.texts[series.name][self._row]}'"
        return f" among {format_list([self.frame.rows[at].id for at in mates.tolist()], 3)}"

    def _describe_law(self, weighed: WeighedLaw) -> str | None:
        law, evidence = weighed
        expected = float(evidence.forecast.expected[self._row])
        digits = max(len(self.frame.digits[law.field][self._row].replace(".", "").lstrip("-0")), 3)
        gives = self._write_amount(
            expected, 10 if evidence.is_exact and isinstance(law, Lookup | Repetition) else digits
        )
        tally = f"{np.count_nonzero(evidence.fits)} of {np.count_nonzero(~np.isnan(evidence.noise))} rows"
        if isinstance(law, Trend):
            along = "" if law.axis is None else f" along {self.name(self._choose_input(law.axis))}"
            word, rows = self._find_neighbours(weighed)
            shown = " and ".join(self.words.write_cell(at, law.field) for at in rows)
            return f"{word} {shown}, the series{along} gives {gives}"
        if isinstance(law, Lookup):
            return f"other rows{self._write_within(law.series)} have {gives}"
        if isinstance(law, Repetition):
            times = "" if law.factor == 1 else f"{format_number(law.factor)} times "
            return f"in {tally}, {self.name(law.field)} is {times}{self.name(law.source)}, which gives {gives}"
        if not law.inputs:
            others = np.delete(self.frame.values[:, law.field], self._row)
            low, high = self._write_amount(np.nanmin(others)), self._write_amount(np.nanmax(others))
            return f"the other rows have {low}" if low == high else f"the other rows lie between {low} and {high}"
        return self._describe_relation(law, gives)

    def _find_neighbours(self, trend: WeighedLaw) -> tuple[str, tuple[int, int]]:
        neighbours = trend.evidence.forecast.neighbours
        assert neighbours is not None
        first, before, after, last = neighbours[:, self._row].tolist()
        if after < 0:
            return "after", (first, before)
        return ("before", (after, last)) if before < 0 else ("between", (before, after))

    def _describe_relation(self, law: Relation, gives: str) -> str | None:
        label, kept = int(law.series.labels[self._row]), law.fit(self.frame).kept
        kept = kept[(kept != self._row) & ((law.series.labels[kept] == label) | (not law.own_slopes))]
        law = replace(law, inputs=tuple(map(self._choose_input, law.inputs)))
        names = [self.name(each) for each in law.inputs]
        equation = find_equation(self.frame, replace(law, own_slopes=False), kept)
        if equation is None or np.count_nonzero(law.series.labels[equation.rows] == label) < FEWEST_ROWS:
            return None
        if not is_believable(equation, self.frame):
            return None
        names = [f"({name})" if " " in name else name for name in names]
        formula = write_right_side(equation, self.frame, names, equation.constants[label], with_unit).replace("*", "·")
        scatter = np.abs(equation.expected - self.frame.values[equation.rows, law.field])
        sign = "=" if (scatter <= self.frame.grain[equation.rows, law.field]).all() else "≈"
        count = np.count_nonzero(law.series.labels[equation.rows] == label)
        rows = f"{count} rows{self._write_within(law.series)}"
        return f"in {rows}, {self.name(law.field)} {sign} {formula}, which gives {gives}"
