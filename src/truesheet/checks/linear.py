"""A linear series: the line that most rows fit blames the others."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations

from truesheet.checks.points import GroupSeries, Point
from truesheet.expressions.values import Missing
from truesheet.hints import format_count
from truesheet.quantities.written import power_of_ten

_FEWEST = 3
# Up to so many rows, every pair is tried. A longer group tries the pairs among as many rows, evenly spread.
_MOST_ANCHORS = 32
_LONG_GROUP_ANCHORS = 14


def check_linear(run: GroupSeries) -> None:
    points = run.points
    if len(points) < _FEWEST or points[0].x == points[-1].x:
        for point in points:
            run.applied.pass_over(point.row, Missing(f"a line needs {_FEWEST} rows in a group, not all at one place"))
        return
    run.applied.note_decided()
    grid = _Grid(run)
    best, best_rank = (0, 0), (0, Fraction(0))
    for pair in _list_pairs(points):
        fitting, deviation = grid.fit(*pair)
        if len(fitting) == len(points):
            return
        if (rank := (len(fitting), -deviation)) > best_rank:
            best, best_rank = pair, rank
    fitting = grid.fit(*best)[0]
    if len(fitting) < _FEWEST or 2 * len(fitting) <= len(points):
        _blame_group(run, len(fitting))
        return
    first, last = (points[place] for place in best)
    slope = (last.y - first.y) / (last.x - first.x)
    sound = [points[place] for place in sorted(fitting)]
    for point in (point for place, point in enumerate(points) if place not in fitting):
        value = first.y + slope * (point.x - first.x)
        y0, y1, x, x0, x1 = (
            *map(run.show_y, (first.written, last.written)),
            *map(run.show_x, (point.x, first.x, last.x)),
        )
        run.blame(
            point,
            value,
            sound,
            f"{len(sound)} of {len(points)} rows lie on the line through {first.row.id} and {last.row.id}",
            f"{run.column.name} = {y0} + ({y1} - {y0}) · ({x} - {x0}) / ({x1} - {x0}) = {run.show_y(value)}",
        )


def _list_pairs(points: list[Point]) -> Iterator[tuple[int, int]]:
    """The widest first: in a sound group it fits all rows, and ends the search."""
    last = len(points) - 1
    count = len(points) if len(points) <= _MOST_ANCHORS else _MOST_ANCHORS if last < 500 else _LONG_GROUP_ANCHORS
    anchors = [round(step * last / (count - 1)) for step in range(count)]
    yield 0, last
    pairs = sorted(combinations(anchors, 2), key=lambda pair: pair[0] - pair[1])
    yield from (pair for pair in pairs[1:] if points[pair[0]].x != points[pair[1]].x)


class _Grid:
    """The points of a series as whole numbers, which keeps the search exact and quick."""

    def __init__(self, run: GroupSeries) -> None:
        points, tolerance = run.points, run.tolerance
        places = [point.written.places for point in points]
        by_places = {own: tolerance.limit(power_of_ten(-own), Fraction(0)) for own in set(places)}
        limits = [by_places[own] for own in places]
        self.xs = _scale_to_integers([point.x for point in points])
        both = _scale_to_integers([*(point.y for point in points), *limits])
        self.ys, self.limits = both[: len(points)], both[len(points) :]
        self.share = tolerance.share

    def fit(self, first: int, last: int) -> tuple[set[int], Fraction]:
        """The rows that fit the line through two, and how far they are from it in all."""
        x0, y0 = self.xs[first], self.ys[first]
        width, rise = self.xs[last] - x0, self.ys[last] - y0
        above, below = self.share.numerator, self.share.denominator
        fitting, total = set(), 0
        for place, (x, y, limit) in enumerate(zip(self.xs, self.ys, self.limits, strict=True)):
            expected = y0 * width + rise * (x - x0)
            distance = abs(y * width - expected)
            if distance <= limit * width or distance * below <= above * abs(expected):
                fitting.add(place)
                total += distance
        return fitting, Fraction(total, width)


def _scale_to_integers(numbers: list[Fraction]) -> list[int]:
    ratios = [number.as_integer_ratio() for number in numbers]
    scale = 1
    for below in {below for _, below in ratios}:
        scale = math.lcm(scale, below)
        if scale.bit_length() > 400:  # Quotients with many different divisors. Fifty digits of each will do.
            return [round(number * 10**50) for number in numbers]
    return [above * (scale // below) for above, below in ratios]


def _blame_group(run: GroupSeries, fitting: int) -> None:
    group, name = run.group, run.column.name
    run.applied.report(
        f"{name} is not linear in {run.along} in {group.id or run.applied.table.name}",
        group.location if group.id else run.column.location,
        None,
        notes=(f"at best {fitting} of {format_count(len(run.points), 'row')} lie on one line",),
        help="Check its cells. If the values scatter by nature, give the rule a tolerance.",
        group=group.id,
        field=name,
    )
