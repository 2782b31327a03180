"""Blames cells one at a time. Each is put right before the next is looked for, so that it accuses no other."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from truesheet.audit.classifier import compute_confidences
from truesheet.audit.column_statistics import ColumnStatistics
from truesheet.audit.features import Suspect, find_suspects, find_witness
from truesheet.audit.laws import Laws, WeighedLaw
from truesheet.audit.matches import Repetition
from truesheet.audit.options import is_explained
from truesheet.audit.relations import Relation
from truesheet.audit.repair import Repair

LEAST_CONFIDENCE, _LEAST_TOGETHER = 0.6, 0.75
_WORTH_WATCHING = 0.05
# A rival is named if it is at least so likely beside the likeliest cell.
_RIVAL_SHARE, _OF_RIVALS = 0.4, 0.7
# A table has a typo or two whatever its size, so a cell of a small one is the likelier to be wrong.
_USUAL_CELLS, _SIZE_WEIGHT = 200, 0.5


class Typo(NamedTuple):
    """A cell that the audit blames, with its repair. `accusers` are the laws that the cell breaks, tightest first."""

    suspect: Suspect
    confidence: float
    repair: Repair
    accusers: list[WeighedLaw]


def find_typos(laws: Laws, cells: int) -> Iterator[Sequence[Typo]]:
    """Each alone, or two of which either may be the culprit. `cells` is the size of the whole table.

    Changes the frame's values as it goes, each after its typo has been handed on.
    """
    prior = -_SIZE_WEIGHT * math.log(min(max(cells / _USUAL_CELLS, 0.1), 5))
    rated: dict[int, list[tuple[float, Suspect]]] = {}
    settled: set[tuple[int, int]] = set()
    stale = list(laws.by_field)
    # A correction rarely raises a cell of another column from nothing, so only these rows are looked at again.
    watched: dict[int, set[int]] = {}
    for _ in range(3 + laws.frame.values.size // 25):
        statistics = ColumnStatistics(laws)
        fresh = [suspect for field in stale for suspect in find_suspects(laws, statistics, field, watched.get(field))]
        rated |= {field: [] for field in stale}
        watched |= {field: set() for field in stale}
        confidences = compute_confidences([each.features for each in fresh], prior)
        for confidence, suspect in zip(confidences, fresh, strict=True):
            if confidence >= _WORTH_WATCHING and not is_explained(laws.frame, suspect.row, suspect.laws[0]):
                watched[suspect.field].add(suspect.row)
                rated[suspect.field].append((confidence, suspect))
        left = [pair for pairs in rated.values() for pair in pairs if not _is_settled(pair[1], settled)]
        if not (typos := _choose_typos(sorted(left, key=lambda pair: -pair[0]))):
            return
        worst = typos[0]
        field, copies = worst.suspect.field, _find_copies(laws, worst.suspect, worst.accusers[0])
        yield typos
        for row in copies:
            yield [worst._replace(suspect=replace(worst.suspect, row=row), accusers=worst.accusers[:1])]
        del watched[field]
        settled |= {(typo.suspect.row, typo.suspect.field) for typo in typos} | {(row, field) for row in copies}
        for row in (worst.suspect.row, *copies):
            stale = laws.correct(row, field, worst.repair.right)


def _choose_typos(ranked: Sequence[tuple[float, Suspect]]) -> list[Typo]:
    """The likeliest cell, with its rival if it has one. Two that share the blame may be sure enough only together."""
    for at, (confidence, suspect) in enumerate(ranked):
        if 3 * confidence < _LEAST_TOGETHER:
            break
        rivals = [pair for pair in ranked[at + 1 :] if _reads(suspect, pair[1]) and _reads(pair[1], suspect)]
        if confidence >= LEAST_CONFIDENCE or confidence + sum(pair[0] for pair in rivals) >= _LEAST_TOGETHER:
            if rivals and _compute_odds(rivals[0][0]) >= _RIVAL_SHARE * _compute_odds(confidence):
                return [_make_typo(each, _OF_RIVALS) for each in (suspect, rivals[0][1])]
            return [_make_typo(suspect, confidence)]
    return []


def _compute_odds(confidence: float) -> float:
    return confidence / max(1 - confidence, 1e-6)


def _reads(suspect: Suspect, other: Suspect) -> bool:
    """Whether the tightest law against a cell rests on the other one."""
    law, evidence = _find_accusers(suspect)[0]
    if suspect.row == other.row:
        return other.field in law.inputs
    neighbours = evidence.forecast.neighbours
    return suspect.field == other.field and neighbours is not None and other.row in neighbours[1:3, suspect.row]


def _make_typo(suspect: Suspect, confidence: float) -> Typo:
    accusers = _find_accusers(suspect)
    witness = find_witness(accusers)
    repair = suspect.candidates.repair([accusers[0], *([witness] if witness else [])], suspect.broken)
    return Typo(suspect, confidence, repair, accusers)


def _find_copies(laws: Laws, suspect: Suspect, accuser: WeighedLaw) -> list[int]:
    """The other rows with the same value, of which the law expects the same. The typo was copied with its row."""
    if not (isinstance(accuser.law, Relation | Repetition) and accuser.law.inputs):
        return []
    frame, row, expected = laws.frame, suspect.row, accuser.evidence.forecast.expected
    is_same = (frame.values[:, suspect.field] == frame.values[row, suspect.field]) & (expected == expected[row])
    return [other for other in np.flatnonzero(is_same & frame.is_own[:, suspect.field]).tolist() if other != row]


def _is_settled(suspect: Suspect, settled: set[tuple[int, int]]) -> bool:
    """A corrected value is only an estimate, and no ground for blaming another."""
    return any((suspect.row, field) in settled for field in (suspect.field, *suspect.laws[0].law.inputs))


def _find_accusers(suspect: Suspect) -> list[WeighedLaw]:
    surprises = [each.evidence.surprise[suspect.row] for each in suspect.laws]
    least = min(max(surprises) / 2, 2.5)
    return [each for each, surprise in zip(suspect.laws, surprises, strict=True) if surprise >= least]
