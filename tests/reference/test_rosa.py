"""The Rosa catalog: it checks clean, each misprint is found again, and each published example is reproduced."""

import re
import shutil
from collections.abc import Mapping
from pathlib import Path

import pytest
from ruamel.yaml import YAML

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
    tables = ["hardness", "temperature", "reliability", "contact", "properties", "limits", "cages", "cage_types"]
    tables += ["gr_cages", "tr", "trl", "tr_holes", "mv", "rva", "rmrv", "needle_cages", "rm_ends", "screws", "options"]
    for file in ("rules/rosa-sizing.yaml", "rules/guides.yaml", *(f"catalog_src/rosa/tables/{t}.yaml" for t in tables)):
        (root / file).parent.mkdir(parents=True, exist_ok=True)
        without_sheets = re.sub(r"(?m)^(datasheets|sheet|figure): .*\n", "", (ROOT / file).read_text(encoding="utf-8"))
        (root / file).write_text(without_sheets, encoding="utf-8")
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


@pytest.mark.parametrize(("name", "slide"), [("overhung-load", OVERHUNG), ("side-load", {**OVERHUNG, "Q": 45})])
@pytest.mark.parametrize(("force", "arm"), [(20000, 0), (8000, 20), (8000, 0)])
def test_a_force_that_fails_at_the_centre_fails_beside_it(sizing, name, slide, force, arm):
    report = truesheet.calculate(sizing, name, {**slide, "F": force, "b": arm})
    assert report.steps["P_tot"].value == pytest.approx(report.steps["P"].value + force / 16)
    assert not report.passed


SHORT_GUIDE = {"L": 300, "t": 12, "C": 530}
LIGHT_SLIDE = {**SHORT_GUIDE, "G": 10, "p": 5, "F": 10}
STROKES = {
    "cage-capacity": SHORT_GUIDE,
    "overrunning-cage": {**SHORT_GUIDE, "L1": 10},
    "needle-rating": SHORT_GUIDE,
    "needle-capacity": {**SHORT_GUIDE, "F": 10},
    "central-load": LIGHT_SLIDE,
    "overhung-load": {**LIGHT_SLIDE, "b": 10},
    "side-load": {**LIGHT_SLIDE, "b": 10, "Q": 45},
    "sliding-load": {"guide": "M/V6 300", "F": 10, "v": 1},
}


@pytest.mark.parametrize("name", STROKES)
def test_every_calculation_keeps_to_the_stroke_of_a_short_guide(sizing, name):
    passed = [truesheet.calculate(sizing, name, {**STROKES[name], "H": stroke}).passed for stroke in (200, 201, 290)]
    assert passed == [True, False, False]


@pytest.mark.parametrize(
    ("name", "inputs", "factor"),
    [
        ("hardness-derating", {"C": 1000, "HRC": 60}, "f_H"),
        ("temperature-derating", {"C": 1000, "T": 20}, "f_T"),
        ("temperature-derating", {"C": 1000, "T": -40}, "f_T"),
        ("crossed-roller-life", {"C": 1300, "P": 200, "H": 400, "n": 30, "R": 80}, "a1"),
    ],
)
def test_an_input_on_the_safe_side_is_accepted_and_gains_nothing(sizing, name, inputs, factor):
    report = truesheet.calculate(sizing, name, inputs)
    assert report.passed
    assert report.steps[factor].value == 1


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("crossed-roller-life", {"C": 1300, "P": 200, "H": 950, "n": 30}),  # 57 m/min
        ("crossed-roller-life", {"C": 1300, "P": 200, "H": 5, "n": 3000}),  # 30 m/min, but 200 m/s²
        ("table-speed", {"n": 2400, "p": 20}),
        ("sliding-load", {"guide": "M/V6 300", "F": 10, "H": 100, "v": 21}),
        ("sliding-load", {"guide": "M/V6 300", "F": 10, "H": 100, "v": 1, "T": 51}),
        ("sliding-load", {"guide": "M/V6 300", "F": 67501, "H": 100, "v": 1}),  # 15 cm² at 4500 N/cm²
        ("sliding-load", {"guide": "M/V6 300", "F": 10, "F0": 112501, "H": 100, "v": 1}),
    ],
)
def test_a_stated_limit_fails_its_calculation(sizing, name, inputs):
    assert not truesheet.calculate(sizing, name, inputs).passed


def test_the_drawing_shows_the_end_distance_of_a_centred_pattern_as_a_least_value():
    assert "≥ {{ c_min" in (ROOT / "catalog_src/rosa/figures/rmrv2.svg").read_text(encoding="utf-8")


TASK = {"F": 400, "b_x": 40, "b_y": 20, "H": 100, "n": 20, "L_req": 20000}


def test_a_roller_table_agrees_with_plain_arithmetic(sizing):
    # TR6 260 has 18 rollers of 530 N at a pitch of 9 mm, in cages 45 mm apart, and weighs 7.24 kg.
    load = (400 + 7.24 * 9.81) / 18 + 53 + 400 * 40 / (17 * 9 * 2) + 400 * 20 / (45 * 9)
    hours = (530 / load) ** (10 / 3) * 1e5 / (2 * 0.1 * 20 * 60)
    for side in (1, -1):
        offsets = {"b_x": 40 * side, "b_y": 20 * side}
        steps = truesheet.calculate(sizing, "roller-table", {**TASK, **offsets, "table": "TR6 260"}).steps
        assert (steps["P"].value, steps["L_h"].value) == pytest.approx((load, hours))


def test_selecting_gives_the_table_that_the_chapter_names(sizing):
    example = YAML(typ="base").load(ROOT / "catalog_src/rosa/examples.yaml")["select-table"]["given"]
    chosen = example.pop("table")
    candidates = truesheet.select(sizing, "roller-table", ["table"], example).candidates
    passing = [each.inputs["table"] for each in candidates if each.passed]
    assert passing[0] == chosen == "TR6 260"


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"H": 166}, "The table has the stroke"),
        ({"F": 9541}, "The table carries the load"),
        ({"b_x": 400}, "The most loaded roller stays below its permissible load"),
        ({"R": 99}, "The required life is reached"),
        ({"v": 51}, "The speed is permissible"),
        ({"n": 251, "v": 1}, "The top speed allows so many strokes"),
        # 48 m/min on average, at no more than 50 m/min, need 167 m/s².
        ({"H": 100, "n": 240, "v": 50}, "The acceleration is permissible"),
        ({"a": 51}, "The acceleration is permissible"),
        ({"T": 81}, "The temperature is within the operating range"),
        ({"T": -41}, "The temperature is within the operating range"),
    ],
)
def test_each_limit_of_a_roller_table_has_its_verdict(sizing, change, verdict):
    candidates = truesheet.select(sizing, "roller-table", ["table"], {**TASK, **change}).candidates
    (table,) = (each for each in candidates if each.inputs["table"] == "TR6 260")
    assert verdict in table.failed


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
