from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.typeset.axes import make_scale
from truesheet.typeset.smoothing import find_controls, find_height

VALUES = st.floats(1e-6, 1e9) | st.integers(1, 6).map(float)
# None is a row without a number.
ROWS = st.lists(st.tuples(VALUES, VALUES | st.none()), min_size=1, max_size=12)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(ROWS, st.booleans(), st.booleans())
def test_a_smooth_curve_moves_one_way_between_two_points(rows, is_x_logarithmic, is_y_logarithmic):
    known = sorted((x, y) for x, y in rows if y is not None) or [(1.0, 1.0)]
    xs, ys = make_scale([x for x, _ in known], is_x_logarithmic), make_scale([y for _, y in known], is_y_logarithmic)
    points = [(xs.measure_share(x), ys.measure_share(y)) for x, y in known]
    assert all(-1e-6 <= share <= 1 + 1e-6 for point in points for share in point)
    for (a, d), (b, c) in zip(pairwise(points), find_controls(points), strict=True):
        for axis in (0, 1):
            p, q, r, s = (point[axis] for point in (a, b, c, d))
            ts = [step / 16 for step in range(17)]
            trace = [(1 - t) ** 3 * p + 3 * t * (1 - t) ** 2 * q + 3 * t * t * (1 - t) * r + t**3 * s for t in ts]
            assert trace == pytest.approx(sorted(trace, reverse=s < p), abs=1e-9)


def test_a_smooth_curve_has_no_corners_and_follows_a_parabola():
    points = [(x, x * x) for x in (1, 2, 3.5, 4, 6)]
    controls = find_controls(points)
    for (x, y), (_, before), (after, _) in zip(points[1:], controls, controls[1:], strict=False):
        assert (y - before[1]) / (x - before[0]) == pytest.approx(2 * x) == (after[1] - y) / (after[0] - x)
    assert find_height(points, controls, 3) == pytest.approx(9)
    assert find_height(points, (), 1.5) == 2.5


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.lists(st.integers(-(10**6), 10**6), min_size=1, max_size=4), st.integers(-6, 6), st.integers(2, 8))
def test_a_second_axis_shares_the_grid_and_holds_its_values(digits, power, intervals):
    values = [each * 10.0**power for each in digits]
    scale = make_scale(values, False, intervals)
    assert len({tick.value for tick in scale.ticks}) == intervals + 1
    assert all(-1e-6 <= scale.measure_share(value) <= 1 + 1e-6 for value in values)
