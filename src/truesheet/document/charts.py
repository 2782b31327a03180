"""A chart in finished words, without a size. Places are shares of its axes, from 0 to 1."""

from dataclasses import dataclass
from typing import NamedTuple

from truesheet.document.blocks import Captioned
from truesheet.document.spans import Rich

Point = tuple[float, float]


class Axis(NamedTuple):
    """An axis of a chart. Each of `ticks` is a place with its label; `lines` get a grid line alone."""

    title: Rich
    ticks: tuple[tuple[float, str], ...]
    lines: tuple[float, ...] = ()
    # Whether the labels are ids, of which none can be told from its neighbours.
    has_names: bool = False


class Line(NamedTuple):
    """A curve of a chart. If it is smooth, `controls` has the two Bézier points between each point and the next."""

    name: Rich
    points: tuple[Point, ...]
    controls: tuple[tuple[Point, Point], ...]
    is_on_second_axis: bool


class MarkedPoint(NamedTuple):
    """A mark of a chart. It has a place on each curve, and with it whether that is read on the second axis."""

    text: Rich
    places: tuple[tuple[Point, bool], ...]


class DrawableChart(NamedTuple):
    """All that is drawn of a chart. With `shows_points`, the points are rows of a table."""

    x: Axis
    y: Axis
    y2: Axis | None
    lines: tuple[Line, ...]
    marks: tuple[MarkedPoint, ...]
    shows_points: bool


@dataclass(frozen=True)
class ChartFigure(Captioned):
    """A chart with a caption. If chosen, `share` is its width in % of the text's, and `height` its grid's in mm."""

    template = "chart"

    chart: DrawableChart
    share: int | None
    height: int | None
