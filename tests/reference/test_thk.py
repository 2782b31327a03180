"""The THK NR and NRS catalog: its rules, its methods and its type names."""

import shutil
from itertools import product
from pathlib import Path

import pytest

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
    shutil.copy(ROOT / "rules/thk.yaml", tmp_path / "rules")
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
