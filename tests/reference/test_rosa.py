"""The Rosa catalog: it checks clean, each misprint is found again, and each published example is reproduced."""

import shutil
from collections.abc import Mapping
from pathlib import Path

import pytest

import truesheet

ROOT = Path(__file__).parents[2]
SETTINGS = "format: 1\ntitle: Sizing\nlanguages: [en]\nrules: [rosa-sizing, guides]\n"

# rule, table, row, column, printed, right
MISPRINTS = {
    ("table-load", "trl", "TRL1 55", "load", "530", "550"),
    ("table-load", "trl", "TRL3 130", "load", "2220", "2210"),
    ("table-load", "trl", "TRL3 305", "load", "4820", "4810"),
    ("weight-series", "gr", "GR6 200", "weight", "325", "295"),
    ("weight-series", "tr", "TR3 105", "weight", "1.3", "1.03"),
    ("v-rail-weight-series", "mv", "M/V12 1200", "weight_v", "7244", "7344"),
    ("v-rail-weight-series", "rmrv", "RM/RV 2535-1000", "weight_v", "6650", "6550"),
    ("m-rail-weight-series", "rmrv", "RM/RV 3555-500", "weight_m", "6710", "6170"),
    ("table.formula", "rva", "RM/RVA 3555-500", "weight_m", "6710", "6170"),
    ("table.formula", "rva", "RM/RVA 2025-300", "weight_m", "1350", "1365"),
    ("rail-holes", "mv", "M/V6 100", "g", "25", "50"),
    ("screw-length", "screws", "VM6", "t", "8", "12"),
    ("screw-key", "screws", "VM6", "s", "4", "5"),
    ("table-holes", "tr", "TR1 105", "L", "100", "105"),
    ("table-l3", "trl", "TRL3 55", "l3", "15.5", "5.5"),
}
# The range 55..100 left these without tolerances.
OUTSIDE_THE_BANDS = {("tr", "TR1 105"), ("tr", "TR3 105"), ("trl", "TRL1 105"), ("trl", "TRL3 105")}

CENTRAL = {"L": 300, "H": 180, "t": 18, "C": 1300, "G": 80, "p": 10, "F": 6000}
OVERHUNG = {"L": 300, "H": 200, "t": 12, "C": 530, "G": 45, "p": 8, "F": 200, "b": 300}
SIDE = {"L": 150, "H": 90, "t": 5, "C": 130, "G": 7, "p": 10, "F": 160, "b": 120, "Q": 28}

# The published inputs, and the results as plain arithmetic gives them.
EXAMPLES = {
    "hardness": ("hardness-derating", {"C": 3000, "HRC": 55}, {"f_H": 0.78, "C_eff": 2340}),
    "temperature": ("temperature-derating", {"C": 715, "T": 250}, {"f_T": 0.75, "C_eff": 536.25}),
    "life": (
        "crossed-roller-life",
        {"C": 1300, "P": 200, "H": 400, "n": 30},
        {"a1": 1, "travel.L": 51252.04, "time.L_h": 35591.697},
    ),
    "life, German edition": ("life-hours", {"L": "2.5 * 51252.044 km", "H": 400, "n": 30}, {"L_h": 88979.243}),
    "cage": ("cage-capacity", {"L": 400, "H": 250, "t": 18, "C": 1300}, {"K": 275, "N_R": 15, "F_max": 19500}),
    "overrun": (
        "overrunning-cage",
        {"L": 800, "L1": 200, "H": 600, "t": 18, "C": 1300},
        {"K": 500, "N_R": 27, "N_P": 11, "F_max": 14300},
    ),
    "needles": (
        "needle-capacity",
        {"L": 500, "H": 200, "t": 32, "C": 8680, "F": 15000},
        {"K": 400, "N_E": 12, "F_max": 104160},
    ),
    "central": (
        "central-load",
        CENTRAL,
        {"K": 210, "N_R": 11, "P1": 6000 / 11, "P2": 80 / 11, "P3": 130, "P": 682.727},
    ),
    "central, Italian edition": (
        "central-load",
        {**CENTRAL, "F_ref": "6000 N / 11"},
        {"P3": 600 / 11, "P": 6680 / 11},
    ),
    "overhung": (
        "overhung-load",
        OVERHUNG,
        {"K": 200, "N_R": 16, "K_e": 180, "P1": 500 / 3, "P2": 45 / 16, "P3": 42.4, "P": 211.879},
    ),
    "overhung, Italian edition": ("overhung-load", {**OVERHUNG, "F_ref": "500 N / 3"}, {"P3": 40 / 3, "P": 182.8125}),
    "side": ("side-load", SIDE, {"N_R": 21, "N_P": 10, "P1": 480 / 7, "P2": 1 / 3, "P3": 13, "P": 81.90476}),
    "side, Italian edition": ("side-load", {**SIDE, "F_ref": "480 N / 7"}, {"P3": 48 / 7, "P": 75.7619}),
    "order GR3": ("cage-capacity", {"L": 125, "H": 35, "t": 'cages["AA3"].pitch', "C": 130}, {"N_R": 21}),
    "order GR6": ("cage-capacity", {"L": 300, "H": 120, "t": 'cages["PR6"].pitch', "C": 530}, {"N_R": 28}),
    "order GR6, German edition": (
        "cage-capacity",
        {"L": 300, "H": 120, "t": 'cages["DD6"].pitch', "C": 530},
        {"N_R": 20},
    ),
    "order GR9": ("cage-capacity", {"L": 400, "H": 185, "t": 'cages["PS9"].pitch', "C": 150}, {"N_R": 21}),
    "order 2535": ("needle-rating", {"L": 700, "H": 480, "t": 45, "C": 17920}, {"K": 460}),
    "order 3045": ("overrunning-cage", {"L": 800, "L1": 400, "H": 400, "t": 60, "C": 33750}, {"K": 600}),
}


@pytest.fixture(scope="module")
def project() -> truesheet.Project:
    return truesheet.load(ROOT)


@pytest.fixture(scope="module")
def sizing_folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Rosa's methods with only the tables that they read, because every call of calculate reads its project anew."""
    root = tmp_path_factory.mktemp("sizing")
    tables = ("hardness", "temperature", "reliability", "contact", "properties", "cages", "cage_types", "gr_cages")
    for file in ("rules/rosa-sizing.yaml", "rules/guides.yaml", *(f"catalog_src/rosa/tables/{t}.yaml" for t in tables)):
        (root / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / file, root / file)
    (root / "catalog_src/rosa/catalog.yaml").write_text(SETTINGS, encoding="utf-8")
    return root


@pytest.fixture(scope="module")
def sizing(sizing_folder: Path) -> truesheet.Project:
    return truesheet.load(sizing_folder)


@pytest.fixture(scope="module")
def as_printed(project: truesheet.Project) -> tuple[truesheet.Finding, ...]:
    return truesheet.check(project, catalog="rosa", lang="en", as_printed=True).findings


def test_strict_check_is_clean(project: truesheet.Project) -> None:
    assert truesheet.check(project, catalog="rosa", strict=True).findings == ()


def test_each_misprinted_cell_is_found_with_its_right_value(as_printed: tuple[truesheet.Finding, ...]) -> None:
    assert {(f.code, f.table, f.row, f.field, f.found, f.expected) for f in as_printed} >= MISPRINTS


def test_no_neighbour_is_blamed(as_printed: tuple[truesheet.Finding, ...]) -> None:
    misprinted = {(table, row) for _, table, row, *_ in MISPRINTS}
    assert {(f.table, f.row) for f in as_printed if f.table} == misprinted | OUTSIDE_THE_BANDS


def test_wrong_results_and_formulas_are_found(as_printed: tuple[truesheet.Finding, ...]) -> None:
    assert {(f.code, f.field, f.found, f.expected) for f in as_printed if not f.table} == {
        ("example.stated", "L_h", "3610", "35590"),
        ("example.stated", "L_h", "94187", "88980"),
        ("calculation.shorthand", "L_h", "883", "833.3"),
        ("calculation.shorthand", "P1", None, None),
    }


def test_every_erratum_is_guarded(as_printed: tuple[truesheet.Finding, ...]) -> None:
    assert [f.message for f in as_printed if f.code == "errata.unguarded"] == []


@pytest.mark.parametrize(("name", "inputs", "expected"), EXAMPLES.values(), ids=EXAMPLES)
def test_published_example(
    sizing: truesheet.Project, name: str, inputs: Mapping[str, object], expected: Mapping[str, float]
) -> None:
    report = truesheet.calculate(sizing, name, inputs)
    assert report.passed
    assert {step: report.steps[step].value for step in expected} == pytest.approx(expected, rel=1e-6)


def test_a_stroke_beyond_two_thirds_of_a_short_guide_fails(sizing: truesheet.Project) -> None:
    report = truesheet.calculate(sizing, "cage-capacity", {"L": 400, "H": 267, "t": 18, "C": 1300})
    assert report.steps["N_R"].value == 14
    assert not report.passed


def test_a_changed_roller_rating_reaches_tables_and_examples(tmp_path: Path) -> None:
    for folder in ("catalog_src/rosa", "rules", "themes/rosa", "i18n"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    cages = tmp_path / "catalog_src/rosa/tables/gr_cages.yaml"
    cages.write_text(cages.read_text(encoding="utf-8").replace("C: 1300", "C: 1400"), encoding="utf-8")
    findings = truesheet.check(truesheet.load(tmp_path), lang="en").findings
    changes = {(f.code, f.found, f.expected) for f in findings}
    assert {("table-load", "11700", "12600"), ("example.stated", "19500", "21000")} <= changes


def test_a_changed_roller_rating_is_printed_in_every_language(sizing_folder: Path, tmp_path: Path) -> None:
    root = shutil.copytree(sizing_folder, tmp_path / "project")
    shutil.copytree(ROOT / "i18n", root / "i18n")
    catalog = root / "catalog_src/rosa"
    given = """{L: 400 mm, H: 250 mm, t: 'cages["AA9"].pitch', C: 'cages["AA9"].C'}"""
    (catalog / "chapters").mkdir()
    (catalog / "chapters/sizing.md").write_text("# Sizing\n\n```{example} cage\n```\n", encoding="utf-8")
    (catalog / "examples.yaml").write_text(
        f"cage: {{title: Cages, calculation: cage-capacity, given: {given}}}", encoding="utf-8"
    )
    (catalog / "catalog.yaml").write_text(
        SETTINGS.replace("[en]", "[en, de, it]") + "chapters: [sizing]\n", encoding="utf-8"
    )
    cages = catalog / "tables/gr_cages.yaml"
    cages.write_text(cages.read_text(encoding="utf-8").replace("C: 1300", "C: 1400"), encoding="utf-8")
    truesheet.build(truesheet.load(root), format="html", jobs=1)
    for language, label in {"en": "Permissible load", "de": "Zulässige Belastung", "it": "Carico ammissibile"}.items():
        page = (root / "build/rosa" / language / "sizing.html").read_text(encoding="utf-8")
        assert label in page
        assert "21\u202f000" in page
        assert "19\u202f500" not in page
