"""The Monoguide catalog: its errata, its methods and its order code."""

from pathlib import Path

import pytest
from ruamel.yaml import YAML

import truesheet
from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.resolve.catalog import resolve
from truesheet.resolve.order_codes import ResolvedOrderCode, find_best_reading

ROOT = Path(__file__).parents[2]
PROJECT = truesheet.load(ROOT)
CATALOG = "monoguide"
MG35 = "MG 35 LC/SC"

# (calculation, inputs, results to six digits in each step's unit)
VECTORS = [
    ("mg-combined-load", {"F_y": -3000, "F_z": 8000}, {"F_r": 11000}),
    ("mg-preload", {"C": 53300, "x": 0.08, "F_r": 11000}, {"F_pr": 4264, "P": 11524}),
    ("mg-preload", {"C": 53300, "x": 0.08, "F_r": 15000}, {"F_pr": 4264, "P": 15000}),
    ("roller-spectrum", {"P_i": [15000, 9000, 5000], "q_i": [20, 50, 30]}, {"P": 10440.1}),
    ("mg-reliability", {"R": 97}, {"a1": 0.44, "a1_weibull": 0.437214}),
    (
        "mg-life",
        {"carriage": MG35, "preload": "P2", "F_y": -3000, "F_z": 8000, "R": 95, "H": 450, "n": 14},
        {"C": 53300, "a1": 0.62, "load.P": 11524, "life.L": 10220.5},
    ),
    ("mg-life-test", {"r": 2}, {"L": 1007.94}),
    ("mg-life-test", {"r": 3}, {"L": 3894.07}),
    ("life-hours", {"L": "10000000 m", "H": "0.45 m", "n": 14}, {"L_h": 13227.5}),
    ("life-hours-speed", {"L": "10000000 m", "v_m": 12.6}, {"L_h": 13227.5}),
    (
        "mg-static",
        {"F_y": 3000, "F_z": 8000, "C0": 99000, "M": 200, "M0": 2192},
        {"P0": 20032.8, "safety.S0": 4.94188},
    ),
    ("mg-grease", {"carriage": MG35, "r": 4.625, "H": 200}, {"L": 119.3, "L_r": 150, "V": 2.4}),
    ("mg-grease", {"carriage": MG35, "r": 8, "H": 500}, {"L_r": 500, "V": 1.2}),
    (
        "mg-oil",
        {"carriage": "MG 45 LC/SC", "r": 6, "H": 800, "position": "wall"},
        {"L": 147.3, "L_r": 90, "V": 0.9, "V_min": 0.15},
    ),
    ("mg-viscosity", {"v": 0.2}, {"VG": 220}),
    ("mg-viscosity", {"v": 0.5}, {"VG": 100}),
    ("mg-viscosity", {"v": 1}, {"VG": 68}),
    ("mg-height-across", {"X": 0.00017, "b": 500, "t_H": "0.01 mm"}, {"dH1": 0.085, "usable": 0.075}),
    ("mg-height-along", {"Y": 0.000045, "l": 400, "dH": "0.005 mm"}, {"dH2": 0.018, "usable": 0.013}),
    (
        "mg-mounting",
        {"size": "35", "preload": "P3", "thread": "M10", "grade": "12.9"},
        {"dA": 0.008, "F": 21900, "T": 81},
    ),
]


@pytest.fixture(scope="module")
def schemes() -> list[ResolvedOrderCode]:
    catalog = read_sources(ROOT, [CATALOG]).catalogs[CATALOG]
    return list(resolve(catalog, Collector()).order_codes.values())


def test_strict_check_is_clean() -> None:
    report = truesheet.check(PROJECT, catalog=CATALOG, strict=True)
    assert list(report.findings) == []
    assert report.waived == 11


def test_as_printed_catches_each_erratum_once() -> None:
    findings = truesheet.check(PROJECT, catalog=CATALOG, lang="en", as_printed=True).findings
    in_cells = [(f.code, f.row, f.field, f.found, f.expected) for f in findings if f.table]
    assert in_cells == [
        ("mg-top-port", "MG 55 LL", "K", "42", "42.5"),
        ("mg-top-port", "MG 55 SL", "K", "42", "42.5"),
        ("mg-test-life", "MG 25/45/55", "L", "1050", "1008"),
        ("mg-load-bands", "G8", "ratio", "> 8", ">= 8"),
        ("mg-speed-bands", "ISO VG 68", "v", "> 1.0", ">= 1.0"),
    ]
    (second_factor,) = (f for f in findings if not f.table)
    assert (second_factor.code, second_factor.field) == ("calculation.shorthand", "dH1")
    assert "factor of 0.0001" in second_factor.message


@pytest.mark.parametrize(("name", "inputs", "results"), VECTORS, ids=[vector[0] for vector in VECTORS])
def test_method_gives_its_vector(name: str, inputs: dict[str, object], results: dict[str, float]) -> None:
    report = truesheet.calculate(PROJECT, name, inputs, catalog=CATALOG)
    assert report.passed
    assert {step: float(f"{report.steps[step].value:.6g}") for step in results} == results


LIFE = {"carriage": "MG 35 LC", "preload": "P2", "F_y": 0, "F_z": 8000, "H": 450, "n": 14}


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("mg-life", LIFE | {"H": 2000, "n": 100}),
        ("mg-life", LIFE | {"H": 10, "n": 1500}),
        ("mg-life", LIFE | {"H": 2000, "n": 44}),
        ("mg-life", LIFE | {"T": 90}),
        ("mg-life", LIFE | {"F_z": 17000, "S_min": 6}),
        ("mg-life", LIFE | {"F_z": 34000}),
        ("mg-grease", {"carriage": "MG 35 SL", "r": 1.9, "H": 500}),
        ("mg-oil", {"carriage": "MG 35 SL", "r": 2, "H": 500}),
        ("mg-mounting", {"size": "25", "preload": "P2", "thread": "M14", "grade": "8.8"}),
    ],
)
def test_nothing_passes_outside_a_stated_limit(name: str, inputs: dict[str, object]) -> None:
    report = truesheet.calculate(PROJECT, name, inputs, catalog=CATALOG)
    assert report.steps
    assert not report.passed


@pytest.mark.parametrize(("reliability", "factor"), [(80, 1), (92, 0.62), (98.5, 0.21)])
def test_a_reliability_between_the_rows_gets_the_smaller_factor(reliability: float, factor: float) -> None:
    report = truesheet.calculate(PROJECT, "mg-life", LIFE | {"R": reliability}, catalog=CATALOG)
    assert report.steps["a1"].value == factor
    assert report.passed


def test_the_life_on_a_datasheet_stays_below_that_without_load() -> None:
    example = YAML(typ="safe").load(ROOT / "catalog_src/monoguide/examples.yaml")["carriage-life"]
    assert example["given"]["F_pr"] == 'preloads["P2"].x * product.carriage.C'
    largest = example["given"] | {"C": 176000, "F_pr": 14080}
    loaded, idle = (
        truesheet.calculate(PROJECT, example["calculation"], inputs, catalog=CATALOG).steps["L"].value
        for inputs in (largest, largest | {"F_r": 0})
    )
    assert idle == pytest.approx(453000, rel=0.001)
    assert loaded == pytest.approx(100 * (176000 / (14080 + 6600)) ** (10 / 3))


def test_a_coarse_class_leaves_no_room_between_close_carriages() -> None:
    report = truesheet.calculate(PROJECT, "mg-height-along", {"Y": 0.000035, "l": 300, "dH": 15}, catalog=CATALOG)
    assert report.steps["usable"].value == pytest.approx(-0.0045)
    assert not report.passed


@pytest.mark.parametrize("code", ["MG 35 SC 2 L598 Q1 P2 II", "MG 55 LL 3 L1978 Q0 P3 I"])
def test_valid_order_code(schemes: list[ResolvedOrderCode], code: str) -> None:
    reading = find_best_reading(schemes, code)
    assert reading is not None
    assert reading.status == "valid"


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("MG 30 SC 2 L598 Q1 P2 II", "comes size"),
        ("MG 35 SS 2 L598 Q1 P2 II", "comes type"),
        ("MG 35 SC 2 L598 Q4 P2 II", "comes accuracy"),
        ("MG 35 SC 2 L598 Q1 P1 II", "comes preload"),
        ("MG 55 LL 3 L598 Q1 P2 II", "215 mm"),
        ("MG 35 SC 1.5 L598 Q1 P2 II", "floor(1.5)"),
    ],
)
def test_invalid_order_code(schemes: list[ResolvedOrderCode], code: str, reason: str) -> None:
    reading = find_best_reading(schemes, code)
    assert reading is not None
    assert reading.status == "invalid"
    assert reason in reading.reasons[0].detail
