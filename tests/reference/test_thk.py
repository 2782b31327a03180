"""The THK NR and NRS catalog: its rules, its methods and its type names."""

import shutil
from itertools import product
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import truesheet
from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.resolve.catalog import ResolvedCatalog, resolve
from truesheet.resolve.order_codes import find_best_reading

ROOT = Path(__file__).parents[2]
PROJECT = truesheet.load(ROOT)
CATALOG = "thk-nr"

# (calculation, inputs, results to six digits in each step's unit)
VECTORS = [
    ("thk-directions", {"C": 33000, "C0": 84600}, {"C_L": 25740, "C_0L": 60066, "C_T": 15840, "C_0T": 38070}),
    ("thk-equivalent-nr", {"P_L": 3000, "P_T": 1200}, {"P_EL": 5400, "P_ET": 2700}),
    ("thk-equivalent-nrs", {"P_R": 3000, "P_T": 1200}, {"P_E": 4200}),
    ("thk-deflection", {"alpha": 45}, {"reduction": 43.8769}),
]


@pytest.fixture(scope="module")
def resolved() -> ResolvedCatalog:
    return resolve(read_sources(ROOT, [CATALOG]).catalogs[CATALOG], Collector())


def status(resolved: ResolvedCatalog, code: str) -> str:
    reading = find_best_reading(list(resolved.order_codes.values()), code)
    assert reading is not None
    return reading.status


def test_strict_check_is_clean_without_waivers_or_errata() -> None:
    report = truesheet.check(PROJECT, catalog=CATALOG, strict=True, as_printed=True)
    assert list(report.findings) == []
    assert report.waived == 0


@pytest.mark.parametrize(
    ("table", "right", "wrong", "rule"),
    [
        ("series", "gain: 44", "gain: 45", "thk-deflection-claim"),
        ("directions", "X: 0.5", "X: 5", "thk-lateral-factors"),
        ("directions", "f: 0.48", "f: 0.84", "thk-direction-order"),
        ("directions", "f0: 0.45", "f0: 0.54", "thk-static-share"),
    ],
)
def test_a_typo_breaks_its_rule(tmp_path: Path, table: str, right: str, wrong: str, rule: str) -> None:
    for folder in (f"catalog_src/{CATALOG}", f"themes/{CATALOG}", "i18n"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "rules").mkdir()
    for rules in ("thk", "guides"):
        shutil.copy(ROOT / f"rules/{rules}.yaml", tmp_path / "rules")
    file = tmp_path / f"catalog_src/{CATALOG}/tables/{table}.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace(right, wrong), encoding="utf-8")
    assert [finding.code for finding in truesheet.check(truesheet.load(tmp_path), lang="en").findings] == [rule]


@pytest.mark.parametrize(("name", "inputs", "results"), VECTORS, ids=[vector[0] for vector in VECTORS])
def test_method_gives_its_vector(name: str, inputs: dict[str, object], results: dict[str, float]) -> None:
    report = truesheet.calculate(PROJECT, name, inputs, catalog=CATALOG)
    assert {step: float(f"{report.steps[step].value:.6g}") for step in results} == results


def test_all_twelve_types_are_listed_and_valid(resolved: ResolvedCatalog) -> None:
    names = {f"{series}-{length}{form}" for series, length, form in product(("NR", "NRS"), ("", "L"), "RAB")}
    assert set(resolved.tables["models"].rows) == names
    assert {status(resolved, name) for name in names} == {"valid"}


@pytest.mark.parametrize("code", ["NR-LC", "NRS-L"])
def test_invalid_type(resolved: ResolvedCatalog, code: str) -> None:
    assert status(resolved, code) == "invalid"


RATINGS = {"C": 33000, "C0": 84600, "L_req": 0, "S_min": 1}


@pytest.mark.parametrize(
    ("carriage", "radial", "lateral", "dynamic", "static"),
    [
        ("NR-R", 3000, 0, 3000, 3000),
        ("NR-R", -3000, 0, 3000 / 0.78, 3000 / 0.71),
        ("NR-R", 0, -1200, 1200 / 0.48, 1200 / 0.45),
        ("NR-LA", -3000, 1200, 5400 / 0.78, 5400 / 0.71),
        ("NR-LA", 3000, 1200, 3000 + 1200 / 0.48, 3000 + 1200 / 0.45),
        ("NRS-B", 3000, -1200, 4200, 4200),
        ("NRS-B", -3000, 1200, 4200, 4200),
    ],
)
def test_a_load_from_any_direction_gives_life_and_static_safety(carriage, radial, lateral, dynamic, static):
    inputs = {**RATINGS, "carriage": carriage, "P_R": radial, "P_T": lateral}
    steps = truesheet.calculate(PROJECT, "thk-carriage", inputs, catalog=CATALOG).steps
    assert steps["life.L"].value == pytest.approx((33000 / dynamic) ** 3 * 50)
    assert steps["safety.S0"].value == pytest.approx(84600 / static)


def test_static_safety_alone_can_fail_a_carriage():
    inputs = {**RATINGS, "P_R": -25000, "S_min": 3}
    candidates = truesheet.select(PROJECT, "thk-carriage", ["carriage"], inputs, catalog=CATALOG).candidates
    assert [list(each.failed) for each in candidates] == [["The static safety is sufficient"]] * 6 + [[]] * 6


def test_selecting_gives_the_carriage_that_the_chapter_names():
    example = YAML(typ="base").load(ROOT / "catalog_src/thk-nr/examples.yaml")["select-carriage"]["given"]
    chosen = example.pop("carriage")
    candidates = truesheet.select(PROJECT, "thk-carriage", ["carriage"], example, catalog=CATALOG).candidates
    assert [each.inputs["carriage"] for each in candidates if each.passed] == [chosen, "NRS-LB"]
