"""An increasing or decreasing series: blames the fewest rows that restore the order."""

from bisect import bisect_left, bisect_right
from fractions import Fraction
from itertools import pairwise

from truesheet.checks.points import GroupSeries, Point
from truesheet.quantities.rounding import round_to

# Up to so many rows, ties are settled by which choice leaves the smoother series.
_MOST_WEIGHED = 60
_STEEPEST = Fraction(10**200)


def check_monotonic(run: GroupSeries, rising: bool) -> None:
    sign = 1 if rising else -1
    # Rows at the same place have no order among themselves.
    points = sorted(run.points, key=lambda point: (point.x, sign * point.y))
    if points and points[0].x != points[-1].x:
        run.applied.note_decided()
    elif points:
        run.applied.note_undecided("an order needs two rows in a group, at different places")
    if all(_is_in_order(run, sign, *pair) for pair in pairwise(points)):
        return
    kept = (
        _find_smoothest(run, points, sign)
        if len(points) <= _MOST_WEIGHED
        else _find_longest([sign * p.y for p in points])
    )
    sound, is_kept = [points[place] for place in kept], set(kept)
    for place, point in enumerate(points):
        if place in is_kept:
            continue
        after = bisect_left(kept, place)
        low, high = sound[after - 1] if after else None, sound[after] if after < len(sound) else None
        if (low is None or _is_in_order(run, sign, low, point)) and (
            high is None or _is_in_order(run, sign, point, high)
        ):
            continue
        ends = [(low, "at least" if rising else "at most"), (high, "at most" if rising else "at least")]
        limits = " and ".join(f"{words} {run.show_y(end.written)} ({end.row.id})" for end, words in ends if end)
        note = f"{run.column.name} {'rises' if rising else 'falls'} with {run.along}, so it is {limits}"
        run.blame(point, _find_fitting(point, low, high), sound, note)


def _is_in_order(run: GroupSeries, sign: int, first: Point, second: Point) -> bool:
    return sign * (first.y - second.y) <= run.tolerance.limit(second.written.last_digit, first.y)


def _find_fitting(point: Point, low: Point | None, high: Point | None) -> Fraction:
    if low and high and low.x != high.x:
        between = low.y + (high.y - low.y) * (point.x - low.x) / (high.x - low.x)
        return round_to(between, max(low.written.places, high.written.places))
    nearest = low or high
    assert nearest is not None
    return nearest.y


def _find_longest(values: list[Fraction]) -> list[int]:
    tails: list[Fraction] = []
    ends: list[int] = []
    before = []
    for place, value in enumerate(values):
        length = bisect_right(tails, value)
        before.append(ends[length - 1] if length else -1)
        tails[length : length + 1], ends[length : length + 1] = [value], [place]
    chain = [ends[-1]]
    while before[chain[-1]] >= 0:
        chain.append(before[chain[-1]])
    return chain[::-1]


def _find_smoothest(run: GroupSeries, points: list[Point], sign: int) -> list[int]:
    """Of the longest chains in order, the one whose slope changes least."""

    def measure_slope(first: int, second: int) -> float:
        width = points[second].x - points[first].x
        return float(max(min((points[second].y - points[first].y) / width, _STEEPEST), -_STEEPEST)) if width else 0.0

    # By its last two rows: (-length, roughness, chain).
    best: dict[tuple[int, int], tuple[int, float, list[int]]] = {}
    ending: list[list[int]] = [[] for _ in points]
    for last in range(len(points)):
        for middle in (middle for middle in range(last) if _is_in_order(run, sign, points[middle], points[last])):
            own = measure_slope(middle, last)
            options = [(-2, 0.0, [middle])]
            for first in ending[middle]:
                length, roughness, chain = best[first, middle]
                options.append((length - 1, roughness + abs(own - measure_slope(first, middle)), chain))
            length, roughness, chain = min(options)
            best[middle, last] = (length, roughness, [*chain, last])
            ending[last].append(middle)
    return min(best.values())[2] if best else [0]
