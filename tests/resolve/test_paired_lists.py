import pytest
from projects import write_project

from truesheet.checks.run import run_checks
from truesheet.loading import read_sources
from truesheet.resolve.paired_lists import group_paired_lists


@pytest.mark.parametrize(
    ("step", "default", "groups"),
    [
        ("formula: sum(a * b)", "1", ["ab", "c"]),
        ("formula: sum(a) * sum(b)", "1", ["a", "b", "c"]),
        ("formula: 'max(a, b, c)'", "1", ["a", "b", "c"]),
        ("formula: count(a in b)", "1", ["a", "b", "c"]),
        ("formula: sum(twice * c)", "1", ["ac", "b"]),
        ("formula: sum(a if b > 0 else c)", "1", ["abc"]),
        ("formula: 1", "0 * b", ["a", "bc"]),
        ("calculation: inner, given: {x: twice, y: b}", "1", ["ab", "c"]),
    ],
)
def test_lists_that_meet_element_by_element_are_grouped(tmp_path, step, default, groups):
    many = "label: L, many: true"
    rules = f"""
        calculations:
          inner: {{title: I, inputs: {{x: {{{many}}}, y: {{{many}}}}}, steps: {{z: {{label: Z, formula: sum(x * y)}}}}}}
          k:
            title: K
            inputs: {{a: {{{many}}}, b: {{{many}}}, c: {{{many}, default: {default}}}}}
            steps: {{twice: {{label: T, formula: 2 * a}}, d: {{label: D, {step}}}}}
    """
    write_project(tmp_path, {"rules/r.yaml": rules})
    calculation = run_checks(read_sources(tmp_path)).outlines["demo"].resolved.calculations.resolve_all()["k"]
    assert ["".join(group) for group in group_paired_lists(calculation)] == groups
