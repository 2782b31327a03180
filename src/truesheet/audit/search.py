"""Blames cells one at a time. Each is put right before the next is looked for, so that it accuses no other."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from truesheet.audit.classifier import compute_confidences
from truesheet.audit.column_statistics import ColumnStatistics
from truesheet.audit.features import Suspect, find_suspects, find_witness
from truesheet.audit.frame import find_number
from truesheet.audit.laws import Laws, WeighedLaw
from truesheet.audit.matches import Repetition
from truesheet.audit.relations import Relation
from truesheet.audit.repair import Candidates, Repair

LEAST_CONFIDENCE = 0.6
_WORTH_WATCHING = 0.05


class Typo(NamedTuple):
    """A cell that the audit blames, with its repair. `accusers` are the laws that the cell breaks, tightest first."""

    suspect: Suspect
    confidence: float
    repair: Repair
    accusers: list[WeighedLaw]


def find_typos(laws: Laws, least: float = LEAST_CONFIDENCE) -> Iterator[Typo]:
    """Changes the frame's values as it goes, each after its typo has been handed on."""
    open_: dict[int, list[tuple[float, Suspect]]] = {}
    settled: set[tuple[int, int]] = set()
    stale = list(laws.by_field)
    # A correction rarely raises a cell of another column from nothing, so only these rows are looked at again.
    watched: dict[int, set[int]] = {}
    for _ in range(3 + laws.frame.values.size // 25):
        statistics = ColumnStatistics(laws)
        fresh = [suspect for field in stale for suspect in find_suspects(laws, statistics, field, watched.get(field))]
        open_ |= {field: [] for field in stale}
        watched |= {field: set() for field in stale}
        for confidence, suspect in zip(compute_confidences([each.features for each in fresh]), fresh, strict=True):
            if confidence >= _WORTH_WATCHING:
                watched[suspect.field].add(suspect.row)
            if confidence >= least:
                open_[suspect.field].append((confidence, suspect))
        left = [pair for pairs in open_.values() for pair in pairs if not _is_settled(pair[1], settled)]
        if not left:
            return
        confidence, worst = max(left, key=lambda pair: pair[0])
        del watched[worst.field]
        if column := _find_column_instead(laws, worst):
            settled.add((worst.row, worst.field))
            worst = column
            watched.pop(worst.field, None)
        accusers = _find_accusers(worst)
        witness = find_witness(accusers)
        repair = worst.candidates.repair([accusers[0], *([witness] if witness else [])], worst.broken)
        rows = [worst.row, *_find_copies(laws, worst, accusers[0])]
        yield from (
            Typo(replace(worst, row=row), confidence, repair, accusers[: None if row == worst.row else 1])
            for row in rows
        )
        for row in rows:
            settled.add((row, worst.field))
            stale = laws.correct(row, worst.field, repair.right)


def _find_column_instead(laws: Laws, suspect: Suspect) -> Suspect | None:
    """An id and a column disagree. The column is wrong if the mended id would be another row's, or if no slip of the
    hand gives the id while the cell repeats its neighbour.
    """
    frame, row, part = laws.frame, suspect.row, laws.frame.fields[suspect.field]
    ids, field = frame.texts["id"], laws.find_column(suspect.field)
    repetitions = [each for each in laws.by_field[field] if each.law == Repetition(field, suspect.field, 1)]
    if part.name != "id" or not repetitions or not frame.is_own[row, field] or ids.count(ids[row]) > 1:
        return None
    match, value = find_number(ids[row], part), frame.values[row, field]
    if match is None or np.isnan(value) or value == suspect.candidates.value:
        return None
    candidates = Candidates(frame, row, field, suspect.candidates.value)
    mended = f"{ids[row][: match.start()]}{value:.10g}{ids[row][match.end() :]}"
    is_taken = mended.replace(",", ".") in {each.replace(",", ".") for each in ids}
    is_copy = candidates.copy in ("above", "below") and not np.isclose(suspect.candidates.slips.rights, value).any()
    return Suspect(row, field, repetitions, None, candidates, suspect.features) if is_taken or is_copy else None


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
