"""Gathers the features that speak for and against a cell being a typo. None of them decides alone."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from truesheet.audit.column_statistics import ColumnStatistics, Features
from truesheet.audit.laws import Laws, WeighedLaw
from truesheet.audit.matches import Lookup, Repetition
from truesheet.audit.multiples import BrokenMultiple, is_round
from truesheet.audit.neighbours import Trend
from truesheet.audit.options import is_option
from truesheet.audit.relations import Relation
from truesheet.audit.repair import Candidates, compare_values, measure_preference

# Cells that surprise less, and break no multiples as strongly, are not looked at.
_LEAST_SURPRISE, _LEAST_BREAK = 2.0, 5.0
# The logarithms of a scatter of 6 %, and of a factor of 4.5.
_LOOSE, _FAR_OUTSIDE = -2.8, 1.5
_MANY_EXCEPTIONS = 3


@dataclass(frozen=True)
class Suspect:
    """A cell that may be a typo, with its features. `laws` are those that speak of the cell, tightest first."""

    row: int
    field: int
    laws: Sequence[WeighedLaw]
    broken: BrokenMultiple | None
    candidates: Candidates
    features: Features


def find_suspects(
    laws: Laws, statistics: ColumnStatistics, field: int, among: Collection[int] | None = None
) -> Iterator[Suspect]:
    """`among` names the only rows to look at."""
    own, breaks = laws.by_field[field], laws.multiples[field].breaks
    if not own or laws.frame.fields[field].part is not None or (among is not None and not among):
        return
    widths = np.array([evidence.width * (1.5 if isinstance(law, Trend) else 1) for law, evidence in own])
    surprises = np.nan_to_num([evidence.surprise for _, evidence in own])
    weights = np.nan_to_num(widths**-2.0)
    # A law that explains the cell speaks for it, and the more so the tighter it is.
    agreed = -np.log((weights * np.exp(-surprises)).sum(axis=0) / weights.sum(axis=0))
    leading = surprises[weights.argmax(axis=0), np.arange(len(agreed))]
    column = laws.frame.values[:, field]
    # Among few rows nothing is very surprising, and among many something always is.
    rarest = math.log(np.count_nonzero(~np.isnan(column)))
    least = min(max(_LEAST_SURPRISE, rarest - 1.4), rarest - 0.6)
    is_suspect = np.fmax(np.fmax(agreed + 0.4, leading), surprises.max(axis=0) - 1.5) > least
    is_suspect |= (column == 0) & (np.count_nonzero(column == 0) == 1)
    is_suspect[[row for row, broken in breaks.items() if _is_notable(broken, column[row])]] = True
    for row in np.flatnonzero(is_suspect & laws.frame.is_own[:, field] & weights.any(axis=0)).tolist():
        if among is not None and row not in among:
            continue
        ranked = [own[at] for at in np.argsort(-weights[:, row], kind="stable") if weights[at, row] > 0]
        if is_option(laws.frame, row, ranked[0]):
            continue
        candidates = Candidates(laws.frame, row, field, float(ranked[0].evidence.forecast.expected[row]))
        features = {"agreed": float(agreed[row]), **_measure_laws(laws, ranked, candidates)}
        features |= _measure_break(breaks.get(row), ranked, candidates) | statistics.measure_features(
            row, field, ranked
        )
        if _has_law(features):
            yield Suspect(row, field, ranked, breaks.get(row), candidates, features)


def _has_law(features: Features) -> bool:
    """In a list of unrelated things, and in a column that often departs from its default, an odd value breaks none."""
    if features["exceptions"] >= _MANY_EXCEPTIONS and features["outside"] < _FAR_OUTSIDE:
        return False
    is_ordered = min(features.get("rows against", 0), features.get("trend against", 0)) <= 0.25
    return bool(is_ordered or features["lead width"] <= _LOOSE or features["exact"] or features["is zero"])


def _is_notable(broken: BrokenMultiple, value: float) -> bool:
    """23116 among round fifties has merely not been rounded."""
    is_unrounded = is_round(broken.step.size) and broken.step.size < abs(value) / 200
    return broken.strength > _LEAST_BREAK and not is_unrounded


def find_witness(ranked: Sequence[WeighedLaw]) -> WeighedLaw | None:
    """The tightest law that reads nothing of what the first one reads."""
    taken = set(ranked[0].law.inputs)
    is_trend = isinstance(ranked[0].law, Trend)
    apart = (each for each in ranked[1:] if not taken & set(each.law.inputs))
    return next((each for each in apart if not (is_trend and isinstance(each.law, Trend))), None)


def _measure_laws(laws: Laws, ranked: Sequence[WeighedLaw], candidates: Candidates) -> Features:
    frame, row, field = laws.frame, candidates.row, candidates.field
    (law, evidence), witness = ranked[0], find_witness(ranked)
    trends = [each for each in ranked if isinstance(each.law, Trend)]
    views = {
        "lead": ranked[0],
        "witness": witness,
        "loudest": max(ranked, key=lambda each: each.evidence.surprise[row]),
        "relation": next((each for each in ranked if isinstance(each.law, Relation) and each.law.inputs), None),
        "trend": next(iter(trends), None),
        "rows": next((each for each in trends if not each.law.inputs), None),
        "lookup": next((each for each in ranked if isinstance(each.law, Lookup)), None),
        "echo": next((each for each in ranked if isinstance(each.law, Repetition)), None),
        "range": next((each for each in ranked if isinstance(each.law, Relation) and not each.law.inputs), None),
    }
    features: Features = {}
    for name, view in views.items():
        if view:
            features |= _measure_view(name, view, candidates)
    close = [each.evidence.surprise[row] for each in ranked if each.evidence.width[row] <= 3 * evidence.width[row]]
    expected = float(evidence.forecast.expected[row])
    sides = [np.sign(each.evidence.forecast.expected[row] - candidates.value) for each in ranked]
    features["joint odds"], features["joint slip"] = candidates.compute_odds(
        [ranked[0], *([witness] if witness else [])]
    )
    features["rest agrees"] = measure_preference(laws, row, field, expected, law.inputs)
    if witness:
        features["witness agrees"] = _measure_preference(witness, candidates, expected)
    if trends:
        features["trend agrees"] = _measure_preference(trends[0], candidates, expected)
        features["least trend surprise"] = min(each.evidence.surprise[row] for each in trends)
    return features | {
        "least surprise": min(close),
        "mean surprise": sum(each.evidence.surprise[row] for each in ranked) / len(ranked),
        "one side": sides.count(sides[0]) / len(sides),
        "miss": math.log(evidence.forecast.miss[row] + 1e-6),
        "last digits": math.log(abs(candidates.value - expected) / candidates.grain + 0.1),
        "lever": math.log(evidence.forecast.lever[row]),
        "exact": evidence.is_exact,
        "lead is trend": isinstance(law, Trend),
        "lead is match": isinstance(law, Lookup | Repetition),
        "inputs": len(law.inputs),
        "input in text": any(frame.fields[each].part is not None for each in law.inputs),
        "input surprise": max((_measure_alone(laws, row, each, field) for each in law.inputs), default=0),
        "input is blamed": _measure_inputs(laws, ranked[0], row),
        "copy": candidates.copy_chance,
        "too many digits": candidates.plainness[-1] < 1,
    }


def _measure_view(name: str, view: WeighedLaw, candidates: Candidates) -> Features:
    evidence, row = view.evidence, candidates.row
    features = {
        f"{name} surprise": evidence.surprise[row],
        f"{name} ratio": math.log1p(evidence.forecast.miss[row] / evidence.width[row]),
        f"{name} width": math.log(evidence.width[row]),
    }
    if name in ("lead", "loudest", "lookup", "echo"):
        features[f"{name} support"] = math.log(evidence.support)
        features[f"{name} fits"] = np.count_nonzero(evidence.fits) / np.count_nonzero(~np.isnan(evidence.noise))
    if name in ("lead", "loudest", "trend", "relation"):
        features[f"{name} odds"], features[f"{name} slip"] = candidates.compute_odds([view])
    return features


def _measure_preference(witness: WeighedLaw, candidates: Candidates, right: float) -> float:
    return compare_values(candidates.frame, witness, candidates.row, candidates.field, right)


def _measure_alone(laws: Laws, row: int, other: int, field: int) -> float:
    """How much another cell of the row surprises the tightest law that does without this one."""
    apart = [each.evidence for each in laws.by_field[other] if field not in each.law.inputs]
    speaking = [evidence for evidence in apart if not math.isnan(evidence.width[row])]
    return float(min(speaking, key=lambda evidence: evidence.width[row]).surprise[row]) if speaking else 1


def _measure_inputs(laws: Laws, lead: WeighedLaw, row: int) -> float:
    """How much the other laws would like it if an input of the tightest law were changed in this cell's place."""
    field, found = lead.law.field, [-6.0]
    for other in lead.law.inputs:
        back = [
            each.evidence for each in laws.by_field[other] if field in each.law.inputs and each.evidence.width[row] > 0
        ]
        if back:
            expected = min(back, key=lambda evidence: evidence.width[row]).forecast.expected[row]
            found.append(measure_preference(laws, row, other, float(expected), [field]))
    return max(found)


def _measure_break(broken: BrokenMultiple | None, ranked: Sequence[WeighedLaw], candidates: Candidates) -> Features:
    if broken is None:
        return {}
    size, value = broken.step.size, candidates.value
    nearest = round(value / size) * size
    return {
        "break": broken.strength,
        "break company": broken.company,
        "break rivals": broken.step.odd,
        "break among": math.log(broken.step.fitting),
        "break is round": is_round(size),
        "break steps": math.log(abs(value) / size),
        "break gap": abs(value - nearest) / size,
        "break agrees": _measure_preference(ranked[0], candidates, nearest),
        "break least agrees": min(_measure_preference(each, candidates, nearest) for each in ranked[:3]),
    }
