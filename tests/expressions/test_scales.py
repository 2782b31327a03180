"""Scales are compared but never converted, and currencies stay apart."""

import pytest
from projects import findings, only_finding

FANS = """
    title: Fans
    columns:
      n: {unit: U/min}
      L: {unit: dB(A)}
      A: {unit: dB}
      H: {unit: HRC}
      seal: {unit: Shore A}
      price: {unit: €/m}
    rows:
      F1: {n: 1000 min-1, L: 60 ±3 dB, A: 10, H: 58, seal: 65..75, price: 2.50 EUR/m}
      F2: {n: 2000, L: 70 dBA, A: 12, H: 60 ±2, seal: 70..80 Shore A, price: 3}
"""


def ruled(rule):
    rules = f"rules:\n  r:\n    title: R\n    tables: [fans]\n    {rule}\n"
    return {"tables/fans.yaml": FANS, "rules/r.yaml": rules}


@pytest.mark.parametrize(
    "condition",
    [
        "L <= 70 dB(A) and L.min >= 57 dB(A)",
        "max(fans.L) - min(fans.L) == 10 dB",
        "L + A > L + 3 dB",
        "abs(H - 59 HRC) == 1 HRC",
        "mean(fans.H) == 59 HRC",
        "H + 2 HRC > H",
        "A - A - A < 0",
        "72 Shore A in seal",
        'row(fans, L=70 dB(A)).id == "F2"',
        "interpolate(1500 rpm, fans.n, fans.L) == 65 dB(A)",
        "(L / 1 dB(A) + 10 * ln(2) / ln(10)) * 1 dB(A) > L",
        "2 dB/km * 500 m == 1 dB",
        "price * 2 m >= 5 EUR",
        "price * 1 m * 2 USD/EUR >= 5 USD",
    ],
)
def test_what_has_a_meaning(tmp_path, condition):
    assert findings(tmp_path, ruled(f"require: '{condition}'")) == []


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("L + L > L", "subtracted, or shifted"),
        ("A + A > A", "subtracted, or shifted"),
        ("H + H > H", "subtracted, or shifted"),
        ("L + 3 dB(A) > L", "x + 3 dB."),
        ("3 dB - L > L", "subtracted, or shifted"),
        ("2 * L > L", "is on the scale dB(A)"),
        ("H / H > 0", "is on the scale HRC"),
        ("H / 2 HRC > 0", "is on the scale HRC"),
        ("n * 1 dB > 0", "is on the scale dB"),
        ("H^2 > 0", "is on the scale HRC"),
        ("sqrt(H) > 0", "is on the scale HRC"),
        ("sum(fans.A) > 0", "is on the scale dB"),
        ("mean(fans.L) > 0", "is on the scale dB(A)"),
        ("L > A", "never converted"),
        ("H > 600 HV", "never converted"),
        ("H + 1 dB > H", "never converted"),
        ("L > 60", "60 dB(A)"),
        ("price > 1 CHF/m", "Currencies are never converted"),
    ],
)
def test_what_has_none(tmp_path, condition, words):
    finding = only_finding(tmp_path, ruled(f"require: '{condition}'"))
    assert finding.code == "expression.dimension"
    assert words in f"{finding.message} {finding.help}"


def test_a_series_and_a_tolerance_work_on_a_scale(tmp_path):
    assert findings(tmp_path, ruled("series: {column: L, shape: increasing}")) == []
    assert only_finding(tmp_path, ruled("series: {column: H, shape: decreasing}")).code == "r"
    assert findings(tmp_path, ruled("expect: L = 65 dB(A)\n    tolerance: 5 dB")) == []


@pytest.mark.parametrize(("source", "target"), [("HRC", "HV"), ("dB(A)", "dB"), ("€/m", "USD/m"), ("psig", "bar")])
def test_an_edition_converts_none(tmp_path, source, target):
    settings = f"format: 1\ntitle: D\nlanguages: [en]\ndisplay:\n  {source}:\n    unit: {target}\n"
    finding = only_finding(tmp_path, {"catalog.yaml": settings, "tables/fans.yaml": FANS})
    assert finding.code == "catalog.display"
    assert "converted" in finding.help


def test_a_cell_converts_none(tmp_path):
    assert "never converted" in only_finding(tmp_path, {"tables/fans.yaml": FANS.replace("H: 58", "H: 650 HV")}).help
