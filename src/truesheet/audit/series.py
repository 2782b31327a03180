"""The ways in which a table's rows may fall into series, also interleaved ones."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from truesheet.audit.frame import NUMBER_IN_TEXT, Frame, Indices

_LEADING_FIELDS = 6


@dataclass(frozen=True, eq=False)
class RowPartition:
    """A division of a frame's rows into series.

    `labels` has a number for each row. `name` is the column that tells them apart, and `field` its index.
    """

    labels: Indices
    kind: Literal["all", "group", "column", "id", "restart", "turns"]
    name: str = ""
    field: int | None = None

    @property
    def count(self) -> int:
        return int(self.labels.max()) + 1


def list_possible_series(frame: Frame, fewest: int = 3, share: float = 0.6) -> list[RowPartition]:
    """All rows as one series come first, and declared groups second. Others have `share` of the rows in series
    of `fewest` rows or more.
    """
    found: dict[bytes, RowPartition] = {}
    for series in _list_candidates(frame):
        sizes = np.bincount(series.labels)
        if series.kind in ("all", "group") or sizes[sizes >= fewest].sum() >= share * len(frame.rows):
            found.setdefault(series.labels.tobytes(), series)
    return list(found.values())


def list_plain_series(frame: Frame) -> list[RowPartition]:
    """The series that a reader sees at a glance: all rows, the groups, and the ids that differ only in a number."""
    shapes = _make_labels(NUMBER_IN_TEXT.sub("0", id_) for id_ in frame.texts["id"])
    found = [
        RowPartition(np.zeros(len(frame.rows), np.intp), "all"),
        RowPartition(_make_labels(frame.texts["group"]), "group", "group"),
        RowPartition(shapes, "id"),
    ]
    return list({series.labels.tobytes(): series for series in found}.values())


def _make_labels(keys: Iterable[Hashable]) -> Indices:
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.intp)


def _list_candidates(frame: Frame) -> Iterator[RowPartition]:
    ids = frame.texts["id"]
    yield RowPartition(_make_labels(0 for _ in ids), "all")
    for name, texts in frame.texts.items():
        if name != "id":
            yield RowPartition(_make_labels(texts), "group" if name == "group" else "column", name)
    yield RowPartition(_make_labels(NUMBER_IN_TEXT.sub("0", id_) for id_ in ids), "id")
    for part in range(max(len(NUMBER_IN_TEXT.findall(id_)) for id_ in ids[:20]) % 8):
        yield RowPartition(_make_labels(_strip_number(id_, part) for id_ in ids), "id")
    # Codes such as 6004 and 6204 begin with their series.
    for length in (2, 3):
        if Counter(bool(re.match("[0-9]{4}", id_)) for id_ in ids)[True] > len(ids) / 2:
            yield RowPartition(_make_labels((id_[:length], len(id_)) for id_ in ids), "id")
    for index, field in enumerate(frame.fields):
        column = frame.values[:, index]
        yield RowPartition(_make_labels(map(str, column)), "column" if field.part is None else "id", field.name, index)
        steps = np.diff(column)
        restarts = steps < 0 if (steps < 0).sum() < (steps > 0).sum() else steps > 0
        if index < _LEADING_FIELDS and restarts.sum() > 1:
            yield RowPartition(np.concatenate([[0], np.cumsum(restarts)]), "restart", field.name)
    for period in (2, 3):
        if len(ids) >= 5 * period:
            yield RowPartition(np.arange(len(ids)) % period, "turns")


def _strip_number(id_: str, part: int) -> str:
    matches = list(NUMBER_IN_TEXT.finditer(id_))
    return id_[: matches[part].start()] + "\0" + id_[matches[part].end() :] if part < len(matches) else id_
