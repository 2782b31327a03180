"""Counts and sums of written numbers print exactly, in prose, computed columns and steps alike."""

import re

import pytest
from projects import write_project

import truesheet

CASES = [
    ("net + tare", "kg", "12 344 kg"),
    ("net - 4 g", "kg", "12 339.996 kg"),
    ("L + 2 * 1.25 mm", "mm", "1202.5 mm"),
    ("L - 5 mm / 2", "mm", "1197.5 mm"),
    ("pieces * 3 + 1", "", "37 036"),
    ("pieces * tare", "kg", "49 380 kg"),
    ("sum([net, tare, 0.25 kg])", "kg", "12 344.25 kg"),
    ("abs(tare - net)", "kg", "12 336 kg"),
    ("floor(net / 0.7 kg)", "", "17 628"),
    ("net + tare if L > 1 m else net / 7", "kg", "12 344 kg"),
    # These are no sums of written numbers.
    ("net * 1.01", "kg", "12 460 kg"),
    ("net + tare / 3", "kg", "12 340 kg"),
    ("net + 1 lb", "kg", "12 340 kg"),
]


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    """The cells of the table, the paragraphs, and the results of `calc`."""
    own = "net: {unit: kg}, tare: {unit: kg}, L: {unit: mm}, pieces: {}"
    defined = "".join(
        f", c{place}: {{label: C, formula: '{formula}'{f', unit: {unit}' * bool(unit)}}}"
        for place, (formula, unit, _) in enumerate(CASES)
    )
    prose = (re.sub(r"\b(net|tare|L|pieces)\b", r't["A"].\1', formula) for formula, _, _ in CASES)
    inputs = own.replace("{", "{label: X, ").replace(", }", "}")
    files = {
        "tables/t.yaml": f"title: T\ncolumns: {{{own}{defined}}}\n"
        "rows:\n  A: {net: 12340, tare: 4, L: 1200, pieces: 12345}\n",
        "rules/r.yaml": f"calculations:\n  k: {{title: K, inputs: {{{inputs}}}, steps: {{{defined[2:]}}}}}\n",
        "chapters/a.md": "# A\n\n"
        + "".join(f'Is {{{{ {text} }}}} and {{{{ t["A"].c{place} }}}}.\n\n' for place, text in enumerate(prose)),
    }
    project = write_project(root := tmp_path_factory.mktemp("sums"), files)
    assert truesheet.build(project, format="html", jobs=1).ok
    page = re.sub("<[^>]*>", "", next(root.rglob("a.html")).read_text(encoding="utf-8")).replace("\u202f", " ")
    working = truesheet.calculate(project, "k", {"net": 12340, "tare": 4, "L": 1200, "pieces": 12345}).text
    results = [step.splitlines()[-1].partition("= ")[2] for step in working.split("\n  C\n")[1:]]
    return [(*pair, result) for pair, result in zip(re.findall(r"Is (.*) and (.*)\.", page), results, strict=True)]


@pytest.mark.parametrize("place", range(len(CASES)), ids=[formula for formula, _, _ in CASES])
def test_prose_column_and_step_agree(printed, place):
    assert printed[place] == (CASES[place][2],) * 3
