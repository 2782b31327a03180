"""Weighs what may have been meant against what is written, in the light of the laws."""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from truesheet.audit.frame import Floats, Frame
from truesheet.audit.laws import Laws, WeighedLaw
from truesheet.audit.multiples import BrokenMultiple
from truesheet.audit.slips import UNEXPLAINED, find_copy, list_slips

# A break of whole multiples this strong decides what is right.
STRONG_BREAK = 7.0


class Repair(NamedTuple):
    """A proposed correction: the likeliest right value, and the slip that gives the written one, if any does."""

    right: float
    slip: str | None


class Candidates:
    """The values that one slip turns into a cell."""

    def __init__(self, frame: Frame, row: int, field: int, expected: float) -> None:
        self.frame, self.row, self.field = frame, row, field
        self.value = float(frame.values[row, field])
        self.slips = list_slips(frame.digits[field][row])
        self.copy, self.copy_chance = find_copy(frame, row, field)
        others = np.where(frame.values[:, field] == self.value, np.nan, frame.values[:, field])
        self.grain = float(frame.grain[np.nan_to_num(np.abs(others - expected), nan=np.inf).argmin(), field])
        self.rights = np.append(self.slips.rights, self.value)
        self.levels = frame.level(self.rights, field)
        # A value with more digits than its neighbours is rarely the right one.
        self.plainness = np.where(_is_multiple(self.rights, self.grain), 1, 0.1)

    def compute_odds(self, laws: Sequence[WeighedLaw]) -> tuple[float, float]:
        """As logarithms: how much likelier these laws make a typo than none, and how well a slip explains it."""
        centre, width = self._compute_belief(laws)
        grain = self.grain / math.hypot(
            float(self.frame.value(np.array(centre), self.field)), self.frame.knee[self.field]
        )
        masses = min(0.4 * grain / width, 1) * _compute_bell((self.levels - centre) / width) * self.plainness
        by_luck = min(grain / (4 * abs(self.levels[-1] - centre) + 1e-12), 0.25)
        slipped = float(masses[:-1] @ self.slips.chances)
        typo = slipped + self.copy_chance + UNEXPLAINED * by_luck
        return math.log(typo / (masses[-1] + 1e-12) + 1e-12), math.log(slipped / by_luck + 0.01)

    def repair(self, laws: Sequence[WeighedLaw], broken: BrokenMultiple | None) -> Repair:
        centre, width = self._compute_belief(laws)
        expected = float(self.frame.value(np.array(centre), self.field))
        grain = min(self.grain, 10.0 ** math.floor(math.log10(abs(expected) or 1)))
        guesses = [round(expected / grain) * grain]
        step = broken.step.size if broken and broken.strength >= STRONG_BREAK else None
        guesses += [round(near / step) * step for near in (expected, self.value)] if step else []
        rights = np.append(self.slips.rights, guesses)
        by_luck = np.minimum(grain / (4 * np.abs(np.array(guesses) - self.value) + grain), 0.25)
        chances = np.append(self.slips.chances * self.plainness[:-1], self.copy_chance + UNEXPLAINED * by_luck / 4)
        likely = chances * _compute_bell((self.frame.level(rights, self.field) - centre) / width)
        likely *= np.where(_is_multiple(rights, step), 1, 1e-6) if step else 1
        is_same = np.isclose(rights, rights[:, None], rtol=1e-9, atol=0)
        best = int((is_same @ np.where(np.isclose(rights, self.value, rtol=1e-9, atol=0), 0, likely)).argmax())
        explaining = np.where(is_same[best, : len(self.slips.kinds)], self.slips.chances, 0)
        is_slip = explaining.max() > self.copy_chance / 3
        return Repair(float(f"{rights[best]:.13g}"), self.slips.kinds[explaining.argmax()] if is_slip else self.copy)

    def _compute_belief(self, laws: Sequence[WeighedLaw]) -> tuple[float, float]:
        """The level that the laws expect together, and how far the truth may be from it."""
        levels = self.frame.level(np.array([each.evidence.forecast.expected[self.row] for each in laws]), self.field)
        weights = np.array([each.evidence.width[self.row] for each in laws]) ** -2.0
        return float(levels @ weights / weights.sum()), float(weights.sum() ** -0.5)


def measure_preference(laws: Laws, row: int, field: int, right: float, doubted: Collection[int]) -> float:
    """How much better the tightest laws that read no doubted field like this value than the written one."""
    own = [each for each in laws.by_field[field] if not {*each.law.inputs} & {*doubted}]
    own = sorted((each for each in own if each.evidence.width[row] > 0), key=lambda each: each.evidence.width[row])[:3]
    return sum(compare_values(laws.frame, each, row, field, right) for each in own) / max(len(own), 1)


def compare_values(frame: Frame, law: WeighedLaw, row: int, field: int, right: float) -> float:
    """How much better one law likes this value than the written one, from -6 to 6."""
    misses = frame.distance(np.array([right, frame.values[row, field]]), law.evidence.forecast.expected[row], field)
    right_fit, written_fit = np.log1p((misses / law.evidence.width[row]) ** 2 / 4)
    return float(np.clip(written_fit - right_fit, -6, 6))


def _compute_bell(misses: Floats) -> Floats:
    """Student's, whose long tails allow for a law's exceptions."""
    base = 1 + misses * misses / 5
    return 1 / (base * base * base)


def _is_multiple(values: Floats, step: float) -> Floats:
    return np.asarray(np.abs(values / step - np.round(values / step)) < 1e-6, dtype=float)
