"""A rule that reads its whole table in each row gives what going through it would, without doing so."""

import json
import operator
import random

import pytest
from commands import run
from projects import findings, write_project

from truesheet.expressions import functions

chance = random.Random(4)
ROWS = [(chance.choice("abc"), chance.choice([1, 2, 2.0, 3.5, None]), chance.randint(1, 9)) for _ in range(40)]
SIGNS = {"==": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def table(formula, rows=ROWS):
    lines = (f"  R{n}: {{k: {k}, x: {'n/a' if x is None else x}, m: {m}}}" for n, (k, x, m) in enumerate(rows))
    columns = f"{{k: {{type: text}}, x: {{}}, m: {{}}, y: {{formula: '{formula}', decimals: 0}}}}"
    return {"tables/t.yaml": f"title: T\ncolumns: {columns}\nrows:\n" + "\n".join(lines)}


def compute(root, formula):
    write_project(root, table(formula))
    return [row["y"] for row in json.loads(run(root, "export").out)["tables"]["t"]["rows"].values()]


@pytest.mark.parametrize("sign", SIGNS)
def test_a_count_compares_with_the_cells_that_are_there(tmp_path, sign):
    present, holds = [x for _, x, _ in ROWS if x is not None], SIGNS[sign]
    expected = [sum(holds(x, m) for x in present) + 100 * sum(holds(m, x) for x in present) for *_, m in ROWS]
    assert compute(tmp_path, f"count(t.x {sign} m) + 100 * count(m {sign} t.x)") == [*map(str, expected)]


def test_a_count_by_two_columns(tmp_path):
    expected = [sum((k, m) == (other[0], other[1]) for other in ROWS) for k, _, m in ROWS]
    assert compute(tmp_path, "count(t.k == k and t.x == m)") == [*map(str, expected)]


def test_a_range_among_the_cells_is_still_a_fault(tmp_path):
    found = findings(tmp_path, table("count(t.x == m)", [("a", 1, 1), ("a", "1..2", 2)]))
    assert "is used as a number" in found[0].message


@pytest.mark.parametrize(
    ("formula", "passes"),
    [("sum(rows(t, k=k).m)", 3), ("sum(t.m if t.k == k else 0)", 3), ("count(t.m == m)", 0)],
)
def test_a_table_is_gone_through_once_for_each_different_value(tmp_path, monkeypatch, formula, passes):
    calls, gather = [], functions._gather
    monkeypatch.setattr(functions, "_gather", lambda *given: calls.append(1) or gather(*given))
    computed = compute(tmp_path, formula)
    assert len(calls) == passes
    if passes:
        assert computed == [str(sum(m for other, _, m in ROWS if other == k)) for k, *_ in ROWS]
