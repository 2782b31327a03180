from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.expressions.indexes import RowIndex
from truesheet.expressions.operators import matches
from truesheet.expressions.values import Missing, Record
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import ONE

ENDS = st.integers(0, 9)
CELLS = st.one_of(
    st.builds("{}".format, ENDS),
    st.builds(lambda low, width: f"{low}..{low + width}", ENDS, ENDS),
    st.builds("{} {}".format, st.sampled_from(["<", "<=", ">", ">="]), ENDS),
).map(lambda text: parse_measure(text, ONE, load_standard_units()))


@settings(derandomize=True, max_examples=60)
@given(st.lists(st.tuples(st.sampled_from("aab"), CELLS | st.just(Missing("n/a"))), min_size=20, max_size=30), ENDS)
def test_no_matching_row_is_lost_and_the_order_stays(cells, value):
    rows = [Record(str(place), {"kind": kind, "band": band}) for place, (kind, band) in enumerate(cells)]

    def matching(records):
        there = (row for row in records if not isinstance(row.values["band"], Missing))
        return [row for row in there if row.values["kind"] == "a" and matches(row.values["band"], Fraction(value))]

    assert matching(RowIndex(rows, ["kind", "band"]).find_candidates(["a", Fraction(value)])) == matching(rows)


def test_few_rows_of_a_long_table_are_left():
    bands = (parse_measure(f">= {n} < {n + 1}", ONE, load_standard_units()) for n in range(500))
    index = RowIndex([Record(str(n), {"band": band}) for n, band in enumerate(bands)], ["band"])
    assert [row.id for row in index.find_candidates([Fraction(501, 2)])] == ["250"]
