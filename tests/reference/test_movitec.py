"""The Movitec reference catalog: its checks, errata, sizing methods and order codes."""

import re
import shutil
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import truesheet
from truesheet.api.project import read
from truesheet.findings import Collector
from truesheet.resolve.catalog import resolve
from truesheet.resolve.order_codes import find_best_reading

ROOT = Path(__file__).parents[2]
CATALOG = "movitec"
SHARED_RULES = ["guides.yaml", "screws.yaml"]

SPECTRUM = {"F_i": [3000, 1500, 500], "n_i": [100, 1000, 3000], "q_i": [20, 50, 30]}
# The calculation, its inputs, and results that were worked out apart from truesheet, to six digits.
VECTORS = [
    ("movitec-mass", {"size": "400", "s": 1000}, {"m_t": 145.101, "m_b": 112.101}),
    ("screw-speed", {"n": 3000, "p": 5}, {"v": 15}),
    ("critical-speed", {"K_D": 190, "d2": 13, "l_a": 1000, "S_n": 0.8}, {"n_max": 1976}),
    ("critical-speed", {"K_D": 190, "d2": 13, "l_a": 355, "S_n": 0.8}, {"n_k": 15679.4, "n_max": 3000}),
    ("screw-buckling", {"K_K": 200, "S_K": 3, "d2": 13, "l_F": 800}, {"F_K": 2975.1}),
    ("screw-life", {"C": 9700, "F_m": 1500, "n_m": 900}, {"L10": 2.70422e8, "L_h": 5007.81}),
    ("ball-spectrum", {"P_i": SPECTRUM["F_i"], "q_i": SPECTRUM["q_i"]}, {"P": 1924.25}),
    ("screw-spectrum", SPECTRUM, {"n_m": 1420, "F_m": 1181.16}),
    ("screw-efficiency", {"p": 5, "d0": 16, "rho": 0.45}, {"alpha": 5.68063, "eta": 0.926096, "eta_back": 0.920323}),
    ("drive-torque", {"F_a": 2000, "p": 5, "eta": 0.9}, {"M_a": 1.76839}),
    ("output-torque", {"F_a": 2000, "p": 5, "eta_back": 0.88}, {"M_e": 1.40056}),
    # The exact power, where the shorthand with 9550 gives 0.555515 kW.
    ("screw-motor", {"F_a": 2000, "p": 5, "eta": 0.9, "n": 3000}, {"power.P": 0.555556, "power.P_select": 0.666667}),
    ("screw-static-load", {"C0": 22000, "f_s": 3}, {"F_max": 7333.33}),
    (
        "movitec-plastic-nut",
        {"d0": 10, "p": 50, "C0": 1250, "v_s": 200},
        {"n": 240, "v_u": 7.53982, "f_L": 0.848407, "F_max": 1060.51},
    ),
    ("movitec-plastic-nut", {"d0": 10, "p": 50, "C0": 1250, "v_s": 20}, {"f_L": 0.95, "F_max": 1187.5}),
    ("movitec-static-safety", {"C0": 37560, "F0": 4000}, {"safety.S0": 7.6059}),
    ("movitec-moment-load", {"M": 70, "M_C": 350, "C": 7512}, {"F": 1502.4}),
    ("movitec-ball-life", {"C": 30560, "F": 3000, "f_W": 1.5}, {"life.L": 8322.38}),
    ("movitec-roller-life", {"C": 46000, "F": 3000, "f_W": 1.5}, {"life.L": 57421}),
    ("life-hours", {"L": 8000, "H": "0.35 m", "n": 12}, {"L_h": 15873}),
    ("life-hours-speed", {"L": 8000, "v_m": 20}, {"L_h": 6666.67}),
    ("movitec-nut-preload", {"C0": 18135}, {"F_pre": 544.05}),
]
CODES = {
    "valid": ["TVP100A0700S", "TVH400C2600M", "TVB150A0050S", "FA1", "FD4", "LKD", "5KS", "KK0"],
    "on request": ["TVP100A0750S", "TVR300A1000S", "TVP100A2000S"],
    "invalid": [
        *("TVH100A0200S", "TVB200A0200S", "TVP200A2700S", "TVP350A0200S", "TVP100A750S", "TVX100A0200S"),
        *("FE1", "FA5", "L5X"),
    ],
}


def copy_of_catalog(folder):
    (folder / "rules").mkdir()
    for file in [*(ROOT / "rules" / name for name in SHARED_RULES), *ROOT.glob("rules/movitec*.yaml")]:
        shutil.copy(file, folder / "rules")
    for part in (f"catalog_src/{CATALOG}", f"themes/{CATALOG}"):
        shutil.copytree(ROOT / part, folder / part)
    return folder / "catalog_src" / CATALOG


@pytest.fixture(scope="module")
def project():
    return truesheet.load(ROOT)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    """The shared methods without any of Movitec's tables, which they must not need."""
    folder = tmp_path_factory.mktemp("library")
    catalog = folder / "catalog_src" / "bare"
    (catalog / "tables").mkdir(parents=True)
    (catalog / "catalog.yaml").write_text("{format: 1, title: Bare, languages: [en], rules: [guides, screws]}")
    (catalog / "tables" / "parts.yaml").write_text("{title: Parts, columns: {n: {}}, rows: {A: {n: 1}}}")
    (folder / "rules").mkdir()
    for name in SHARED_RULES:
        shutil.copy(ROOT / "rules" / name, folder / "rules")
    return truesheet.load(folder)


@pytest.fixture(scope="module")
def as_printed(project):
    return truesheet.check(project, catalog=CATALOG, lang="en", as_printed=True).findings


@pytest.fixture(scope="module")
def schemes(project):
    sources, _ = read(project, CATALOG, None)
    return list(resolve(sources.catalogs[CATALOG], Collector()).order_codes.values())


def test_the_catalog_has_no_findings(project):
    assert not truesheet.check(project, catalog=CATALOG, strict=True).findings


@pytest.mark.parametrize(
    ("code", "row", "field", "found", "expected"),
    [
        ("movitec-total-mass", "TV100-0250", "m_t", "4.6", "4.8"),
        ("movitec-total-mass", "TV250-1600", "m_t", "50.6", "60.6"),
        ("movitec-top-speed", "KGT-G 12x2", "v_max", "12.0", "6.0"),
        ("movitec-long-stroke-speed", "TV100 KGT-G 12x2", "v_long", "3.9", "2.0"),
        ("movitec-quoted-speed", "TV", "n_max", "6000", "3000"),
        ("movitec-speed-bands", "light", "v", "> 15 < 60", ">= 15 < 60"),
        ("movitec-speed-bands", "medium", "v", "> 60 < 120", ">= 60 < 120"),
        ("movitec-speed-bands", "heavy", "v", "> 120", ">= 120"),
        ("example.stated", None, "v_u", "7.53", "7.54"),
        ("calculation.shorthand", None, "F_m", None, None),
    ],
)
def test_a_printed_error_is_found_with_its_right_value(as_printed, code, row, field, found, expected):
    assert (code, row, field, found, expected) in [(f.code, f.row, f.field, f.found, f.expected) for f in as_printed]


def test_a_wrong_top_speed_is_not_blamed_on_the_quoted_screw_speed(as_printed):
    assert [finding.found for finding in as_printed if finding.code == "movitec-quoted-speed"] == ["6000"]


def test_no_erratum_escapes_the_checks(as_printed):
    assert not [finding.message for finding in as_printed if finding.code == "errata.unguarded"]


def test_a_new_typo_is_found_even_in_a_waived_cell(tmp_path):
    tables = copy_of_catalog(tmp_path) / "tables"
    for name, right, wrong in [("strokes", "value: 2640", "value: 2460"), ("loads", "Mx: 285,", "Mx: 258,")]:
        file = tables / f"{name}.yaml"
        file.write_text(file.read_text("utf-8").replace(right, wrong), "utf-8")
    findings = truesheet.check(truesheet.load(tmp_path), lang="en").findings
    assert {(f.row, f.field, f.found) for f in findings if f.found} == {
        ("TV400-1800", "L1", "2460"),
        ("TVP150/5", "Mx", "258"),
    }


@pytest.mark.parametrize(("name", "inputs", "results"), VECTORS, ids=[vector[0] for vector in VECTORS])
def test_a_method_gives_its_results_to_six_digits(project, library, name, inputs, results):
    if name.startswith(CATALOG):
        report = truesheet.calculate(project, name, inputs, catalog=CATALOG)
    else:
        report = truesheet.calculate(library, name, inputs)
    assert report.passed
    assert {step: float(f"{report.steps[step].value:.6g}") for step in results} == results


def test_an_overloaded_guide_fails_its_verdict(library):
    report = truesheet.calculate(library, "static-safety", {"C0": 7500, "P0": 5000, "S_min": 2})
    assert report.steps["S0"].value == 1.5
    assert not report.passed


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("screw-speed", {"n": 3001, "p": 5}),
        ("screw-motor", {"F_a": 2000, "p": 5, "eta": 0.9, "n": 3001}),
        ("screw-duty-life", {**SPECTRUM, "C": 9700, "n_i": [100, 1000, 3001]}),
        ("movitec-ball-life", {"C": 3000, "F": 3001, "f_W": 1}),
        ("movitec-roller-life", {"C": 3000, "F": 3001, "f_W": 1}),
    ],
)
def test_a_method_fails_beyond_a_limit_of_the_catalog(project, name, inputs):
    report = truesheet.calculate(project, name, inputs, catalog=CATALOG)
    assert report.steps
    assert not report.passed


def read_source(path):
    return YAML(typ="safe").load(ROOT / "catalog_src" / CATALOG / path)


def read_rows(table):
    source = read_source(f"tables/{table}.yaml")
    groups = source.get("groups", {"": source}).values()
    return {str(id_): row for group in groups for id_, row in group["rows"].items()}


@pytest.mark.parametrize(("screw", "printed"), [("Tr 12x6", 9), ("GRT-R 23x10", 24), ("KGT-R 32x32", 75)])
def test_a_doubtful_top_speed_stays_as_printed(screw, printed):
    assert read_rows("screws")[screw]["v_max"] == {"value": printed, "note": "slow"}


def test_each_waived_row_has_a_footnote():
    for waiver in read_source("waivers.yaml"):
        rows = read_rows(waiver["table"])
        for id_ in waiver["rows"]:
            assert any(isinstance(cell, dict) and "note" in cell for cell in rows[str(id_)].values()), id_


@pytest.mark.parametrize(("product", "chain"), [("TV400-1600", "15 × 150"), ("TV400-2600", None)])
def test_a_drawing_gives_only_a_hole_pattern_that_adds_up(project, tmp_path, product, chain):
    truesheet.build(
        project, catalog=CATALOG, lang="en", product=product, format="html", only="datasheets", out=tmp_path
    )
    page = next(tmp_path.rglob(f"{product.lower()}*.html")).read_text("utf-8")
    assert re.findall(r"\d+ × 150", page) == ([chain] if chain else [])


@pytest.mark.parametrize(("code", "status"), [(code, status) for status, codes in CODES.items() for code in codes])
def test_an_order_code_gets_its_verdict(schemes, code, status):
    assert find_best_reading(schemes, code).status == status
