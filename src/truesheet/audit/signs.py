"""Gathers the signs that a cell is a typo, and adds them up."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from truesheet.audit.frame import Floats, Frame
from truesheet.audit.laws import Laws, Weighed
from truesheet.audit.neighbours import Trend
from truesheet.audit.slips import Explanation, explain

# Cells that surprise less are not looked at.
_LEAST_SURPRISE = 1.5


class Signs(NamedTuple):
    surprise: float
    lead_surprise: float
    most_surprise: float
    least_surprise: float
    slip: float
    witness: float
    size: float
    small: float
    digits: float
    out_of_order: float
    tie: float
    exact: float
    exact_trend: float
    trend: float
    inputs: float
    flat: float
    end: float
    unrest: float
    in_text: float
    support: float
    seen: float
    by_id: float
    lever: float
    loose: float
    zero: float
    factor: float
    alone: float
    gap: float
    base: float = 1


WEIGHTS = Signs(*[0.0] * 29)._replace(surprise=1, slip=1, witness=0.3, out_of_order=0.4, tie=0.3, base=-7)


@dataclass(frozen=True)
class Suspect:
    """`lead` is the tightest law for the cell, and `witness` the tightest that reads other columns."""

    row: int
    field: int
    lead: Weighed
    witness: Weighed | None
    slip: Explanation
    signs: Signs

    @property
    def score(self) -> float:
        """The logarithm of the odds that it is a typo."""
        return float(np.dot(self.signs, WEIGHTS))


def suspects_in(laws: Laws, field: int) -> Iterator[Suspect]:
    frame, own = laws.frame, laws.by_field[field]
    if not own:
        return
    widths = np.array([evidence.width * (1.5 if isinstance(law, Trend) else 1) for law, evidence in own])
    surprises = np.nan_to_num([evidence.surprise for _, evidence in own])
    weights = np.nan_to_num(widths**-2.0)
    # A law that explains the cell speaks for it, and the more so the tighter it is.
    surprise = -np.log((weights * np.exp(-surprises)).sum(axis=0) / weights.sum(axis=0))
    leading = surprises[weights.argmax(axis=0), np.arange(len(surprise))]
    for row in np.flatnonzero((np.fmax(surprise, leading - 1) > _LEAST_SURPRISE) & frame.is_own[:, field]):
        ranked = [own[at] for at in np.argsort(-weights[:, row], kind="stable") if weights[at, row] > 0]
        yield _suspect(laws, int(row), field, ranked, float(surprise[row]))


def _suspect(laws: Laws, row: int, field: int, ranked: Sequence[Weighed], surprise: float) -> Suspect:
    frame, (law, evidence) = laws.frame, ranked[0]
    forecast, value = evidence.forecast, frame.values[row, field]
    slip = explain(frame, row, field, float(forecast.expected[row]), float(evidence.noise[row]))
    apart = (each for each in ranked[1:] if not set(each.law.inputs) & set(law.inputs))
    witness = next(apart, None)
    trend = next((each for each in ranked if isinstance(each.law, Trend)), None)
    out_of_order, tie = _order(frame, row, trend) if trend else (0, 0)
    close = [each.evidence.surprise[row] for each in ranked if each.evidence.width[row] <= 3 * evidence.width[row]]
    is_trend = isinstance(law, Trend)
    miss = float(forecast.miss[row])
    column = frame.values[:, field]
    signs = Signs(
        surprise=min(surprise, 9),
        lead_surprise=min(evidence.surprise[row], 9),
        most_surprise=min(max(each.evidence.surprise[row] for each in ranked), 9),
        least_surprise=min(*close, 9),
        slip=min(math.log(slip.odds), 3),
        witness=_preference(frame, row, witness, slip.right) if witness else 0,
        size=math.log(max(miss, 0.2) / 0.2),
        small=math.log(min(max(miss, 0.002), 0.2) / 0.2),
        digits=float(abs(value - forecast.expected[row]) < 1.6 * frame.grain[row, field]),
        out_of_order=out_of_order,
        tie=tie,
        exact=float(evidence.is_exact and not is_trend),
        exact_trend=float(evidence.is_exact and is_trend),
        trend=float(is_trend),
        inputs=0 if is_trend else len(law.inputs),
        flat=float(forecast.is_flat is not None and forecast.is_flat[row]),
        end=float(trend is None or bool((trend.evidence.forecast.neighbours[:, row] < 0).any())),
        unrest=_unrest(laws, row, field),
        in_text=float(frame.fields[field].part is not None),
        support=math.log(evidence.support / 10),
        seen=float(np.count_nonzero(column == value) > 1),
        by_id=float(evidence.is_exact and not is_trend and len(law.inputs) == 1 and any(frame.fields[each].name == "id" for each in (field, *law.inputs))),
        lever=math.log(forecast.lever[row]),
        loose=math.log(max(evidence.width[row], 0.05) / 0.05),
        zero=float(value == 0 and np.count_nonzero(column == 0) == 1),
        factor=float(slip.kind == "factor"),
        alone=float(witness is None),
        gap=min(math.log(witness.evidence.width[row] / evidence.width[row]), 4) if witness else 2,
    )
    return Suspect(row, field, ranked[0], witness, slip, signs)


def _preference(frame: Frame, row: int, witness: Weighed, right: float) -> float:
    """How much more the law likes the right value than the written one."""
    field, evidence = witness.law.field, witness.evidence
    levels = frame.level(np.array([right, frame.values[row, field], evidence.forecast.expected[row]]), field)
    right_fit, written_fit = np.log1p(((levels[:2] - levels[2]) / evidence.width[row]) ** 2 / 4)
    return float(np.clip(written_fit - right_fit, -4, 4))


def _order(frame: Frame, row: int, trend: Weighed) -> tuple[float, float]:
    """How rare it is in this series to go against its direction, or to stand still, if the cell does so."""
    neighbours = trend.evidence.forecast.neighbours
    assert neighbours is not None
    column = frame.values[:, trend.law.field]
    before, after = np.where(neighbours < 0, np.nan, column[neighbours])
    steps: Floats = np.sign(column - before)
    steps[[row, *neighbours[1, row : row + 1][neighbours[1, row : row + 1] >= 0]]] = np.nan
    count, direction = np.count_nonzero(~np.isnan(steps)), 1 if np.nansum(steps) >= 0 else -1
    against, level = np.count_nonzero(steps == -direction), np.count_nonzero(steps == 0)
    own = direction * np.array([column[row] - before[row], after[row] - column[row]])
    if own.sum() < 0:  # The neighbours are out of order without it.
        return 0, 0
    if (own < 0).any():
        return math.log((count + 1) / (against + 1)), 0
    return 0, math.log((count + 1) / (against + level + 1)) if (own == 0).any() else 0


def _unrest(laws: Laws, row: int, field: int) -> float:
    """A row that leaves its series in other columns too is a product of another kind."""
    odd = 0
    for other, own in laws.by_field.items():
        trend = next((each for each in own if isinstance(each.law, Trend) and each.law.axis is None), None)
        odd += bool(other != field and trend and trend.evidence.surprise[row] > 2)
    return math.log1p(odd)
