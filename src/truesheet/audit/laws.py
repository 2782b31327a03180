"""Finds the laws of each column, and keeps what they say up to date as typos are put right."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from truesheet.audit.forecast import Evidence, weigh
from truesheet.audit.frame import Frame
from truesheet.audit.matches import Lookup, Repetition, find_lookups, find_repetitions
from truesheet.audit.multiples import Multiples, find_multiples
from truesheet.audit.neighbours import Trend, find_best_series, find_trends
from truesheet.audit.relations import Relation, find_relations
from truesheet.audit.series import RowPartition, list_possible_series

Law: TypeAlias = Trend | Relation | Lookup | Repetition

_MOST_RELATIONS = 7


class WeighedLaw(NamedTuple):
    """A law with its evidence."""

    law: Law
    evidence: Evidence


@dataclass(frozen=True)
class Laws:
    """The laws found in one frame. `by_field` has the laws that predict each field."""

    frame: Frame
    series: list[RowPartition]
    by_field: dict[int, list[WeighedLaw]]
    multiples: dict[int, Multiples]

    def find_column(self, field: int) -> int:
        """For a number in the ids, the column that repeats it, if there is one."""
        fields = self.frame.fields
        repetitions = (law for law, _ in self.by_field[field] if isinstance(law, Repetition) and law.factor == 1)
        columns = (law.source for law in repetitions if fields[law.source].part is None)
        return field if fields[field].part is None else next(columns, field)

    def correct(self, row: int, field: int, value: float) -> list[int]:
        """Changes the frame. Gives the fields whose laws read that cell."""
        self.frame.values[row, field] = value
        # The multiples are not sought again: each correction would make the next exception look worse.
        self.multiples[field].breaks.pop(row, None)
        changed = []
        for target, laws in self.by_field.items():
            is_stale = [field in (target, *law.inputs) for law, _ in laws]
            fresh = [_weigh(self.frame, old.law) if stale else old for old, stale in zip(laws, is_stale, strict=True)]
            laws[:] = [each for each in fresh if each]
            changed += [target] if any(is_stale) else []
        return changed


def find_laws(frame: Frame) -> Laws:
    possible = list_possible_series(frame)
    series = find_best_series(frame, possible)
    relations: dict[int, list[WeighedLaw]] = defaultdict(list)
    for relation in find_relations(frame, series):
        if weighed := _weigh(frame, relation):
            relations[relation.field].append(weighed)
    by_field = {field: _pick_tightest(relations[field]) for field in range(len(frame.fields))}
    others: list[Law] = [*find_trends(frame, series), *find_lookups(frame), *find_repetitions(frame)]
    for law in others:
        if weighed := _weigh(frame, law):
            by_field[law.field].append(weighed)
    return Laws(frame, series, by_field, {field: find_multiples(frame, field, series) for field in by_field})


def measure_breadth(weighed: WeighedLaw) -> float:
    return float(np.nanmean(np.log(weighed.evidence.width)))


def _weigh(frame: Frame, law: Law) -> WeighedLaw | None:
    evidence = weigh(frame, law.field, law.forecast(frame))
    return WeighedLaw(law, evidence) if evidence else None


def _pick_tightest(relations: list[WeighedLaw]) -> list[WeighedLaw]:
    """A law with more inputs or series must be clearly tighter than a simpler one, or it only fits the noise."""
    kept: list[tuple[float, WeighedLaw]] = []
    for weighed in sorted(relations, key=lambda each: (_measure_complexity(each.law), measure_breadth(each))):
        own = measure_breadth(weighed)
        simpler = [
            other
            for other, each in kept
            if _measure_complexity(each.law) < _measure_complexity(weighed.law)
            and set(each.law.inputs) <= set(weighed.law.inputs)
        ]
        if own < min(simpler, default=np.inf) - 0.25:
            kept.append((own, weighed))
    return [weighed for _, weighed in sorted(kept, key=lambda pair: pair[0])[:_MOST_RELATIONS]]


def _measure_complexity(law: Law) -> int:
    return len(law.inputs) + ((law.series.kind != "all") + law.own_slopes if isinstance(law, Relation) else 0)
