"""A chart as a chapter describes it."""

from collections.abc import Mapping
from dataclasses import dataclass

from truesheet.model.calculation import Given
from truesheet.model.text import Formula, Snippet, Wording


@dataclass(frozen=True)
class Mark:
    """A point that a chart singles out: on each curve at `x`, or at `x` and `y`."""

    x: Snippet
    y: Snippet | None
    label: Wording | None


@dataclass(frozen=True)
class Chart:
    """A chart: columns of a table, or steps of a calculation while the input `x` runs from `start` to `end`."""

    name: Snippet
    x: Snippet
    y: tuple[Snippet, ...]
    # Those of the second axis.
    y2: tuple[Snippet, ...]
    table: Snippet | None
    calculation: Snippet | None
    where: Formula | None
    given: Mapping[str, Given]
    start: Snippet | None
    end: Snippet | None
    # An input that takes each value of a list in turn, for a curve each.
    each: Given | None
    # Of "x" and "y". The latter holds for both upright axes.
    logarithmic: tuple[str, ...]
    is_smooth: bool
    marks: tuple[Mark, ...]
    # By "x", "y" and "y2", where the writer chose one.
    axis_titles: Mapping[str, Wording]
