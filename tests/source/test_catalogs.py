import pytest
from projects import findings, marked, only_finding, write_project

import truesheet
from truesheet.api.starting import start_project
from truesheet.loading import read_sources

TABLE = "title: Pins\ncolumns: {d: {unit: mm}}\nrows: {A: {d: 1}}\n"
RULE = "rules:\n  small: {title: Small, tables: [pins], require: d < 5 mm}\n"


def catalog(tmp_path, settings, name="demo", **files):
    write_project(tmp_path, {"catalog.yaml": settings, "tables/pins.yaml": TABLE, **files})
    sources = read_sources(tmp_path)
    assert sources.findings == ()
    return sources.catalogs[name]


def test_the_starter_checks_clean_and_its_suggested_typo_is_found(tmp_path):
    start_project(tmp_path)
    assert truesheet.check(truesheet.load(tmp_path), strict=True).findings == ()
    table = tmp_path / "catalog_src/tubes/tables/tubes.yaml"
    table.write_text(table.read_text("utf-8").replace("mass: 1.13", "mass: 1.31"), "utf-8")
    finding = only_finding(tmp_path, {})
    assert (finding.code, finding.found, finding.expected) == ("tube-mass", "1.31", "1.13")


def test_only_the_title_is_required_and_each_table_is_then_a_chapter(tmp_path):
    read = catalog(tmp_path, "title: Pins")
    assert (read.languages, read.numbers, [part.name for part in read.chapters]) == (("en",), "iso", ["pins"])


@pytest.mark.parametrize(
    ("settings", "languages", "source"),
    [
        ("languages: [no, de_CH, pt-BR]", ("no", "de_CH", "pt-BR"), "no"),
        ("languages: [de, it]\nsource_language: en", ("de", "it"), "en"),
        ("source_language: it", ("it",), "it"),
    ],
)
def test_languages(tmp_path, settings, languages, source):
    read = catalog(tmp_path, f"title: Pins\nedition: 2027.10\n{settings}")
    assert (read.languages, read.source_language, read.edition) == (languages, source, "2027.10")


@pytest.mark.parametrize(
    ("line", "code", "place", "said"),
    [
        ("format: 2", "catalog.format", "2", "format: 1"),
        ("langauges: [en]", "source.unknown-key", "langauges", "'languages'"),
        ("languages: [en, german]", "catalog.language", "german", "de_CH"),
        ("languages: [en, en]", "catalog.language", "en", "twice"),
        ("rules: [pin]", "catalog.rules", "pin", "'pins'"),
        ("chapters: [intro]", "catalog.chapter", "intro", "chapters/intro.md"),
        ("theme: blue", "catalog.theme", "blue", "themes/blue"),
        ("numbers: ISO", "source.value", "ISO", "'iso'"),
        ("cover: front", "chapter.unknown", "front", "figure"),
        ("extends: other", "catalog.extends", "other", "no catalog"),
        ("extends: demo", "catalog.extends", "demo", "without end"),
        ("omit: {pin: d > 0 mm}", "catalog.omit", "pin", "'pins'"),
        ("omit: {pins: d > 5 mm}", "catalog.omit", "d > 5 mm", "no row"),
        ("omit: {pins: D > 5 mm}", "expression.name", "D", "'d'"),
        ("display: {mm: {unit: lbf}}", "catalog.display", "lbf", "a length"),
        ("display: {mmm: {unit: in}}", "catalog.display", "mmm", "not a known unit"),
    ],
)
def test_faults_in_the_settings(tmp_path, line, code, place, said):
    files = {
        "catalog.yaml": f"title: Pins\n{line}\n",
        "tables/pins.yaml": TABLE,
        "rules/pins.yaml": "units: {kp: 9.8 N}",
    }
    finding = only_finding(tmp_path, files)
    assert (finding.code, finding.line, marked(finding)) == (code, 2, place)
    assert said in f"{finding.message} {finding.help}"


def test_an_edition_inherits_keys_files_and_the_source_language(tmp_path):
    own = {
        "catalog_src/us/catalog.yaml": "extends: demo\nlanguages: [en_US]\nedition: US",
        "catalog_src/us/tables/nuts.yaml": TABLE.replace("Pins", "Inch nuts"),
        "tables/nuts.yaml": TABLE.replace("Pins", "Nuts"),
        "rules/pins.yaml": RULE,
    }
    read = catalog(tmp_path, "title: Stifte\nlanguages: [de]\nedition: EU\nrules: [pins]", "us", **own)
    assert (read.title.text, read.edition, read.languages, read.source_language) == ("Stifte", "US", ("en_US",), "de")
    assert ([table.title.text for table in read.tables.values()], list(read.rules)) == (
        ["Inch nuts", "Pins"],
        ["small"],
    )


def test_a_fault_in_an_inherited_file_is_reported_once(tmp_path):
    files = {"catalog_src/us/catalog.yaml": "extends: demo", "rules/pins.yaml": RULE}
    assert only_finding(tmp_path, {**files, "tables/pins.yaml": TABLE.replace("d: 1", "d: 7")}).code == "small"


def test_a_circle_of_editions_is_reported_once(tmp_path):
    files = {"catalog_src/a/catalog.yaml": "extends: b", "catalog_src/b/catalog.yaml": "extends: a"}
    assert only_finding(tmp_path, files).code == "catalog.extends"


@pytest.mark.parametrize("path", ["tables/nuts.yml", "tables/nuts.yaml.txt", "waiver.yaml", "nuts.yaml"])
def test_a_misnamed_file_is_not_passed_over(tmp_path, path):
    finding = only_finding(tmp_path, {"tables/pins.yaml": TABLE, path: TABLE})
    assert (finding.code, finding.severity, finding.file) == (
        "source.unused-file",
        "warning",
        f"catalog_src/demo/{path}",
    )


def test_what_editors_and_systems_leave_is_passed_over(tmp_path):
    left = dict.fromkeys(["tables/.DS_Store", "tables/._pins.yaml", "tables/pins.yaml~", "README.md"], b"\0")
    assert findings(tmp_path, {"tables/pins.yaml": TABLE, **left}) == []


def test_a_rules_file_adds_units_but_redefines_none(tmp_path):
    table = "title: T\ncolumns: {F: {unit: kp}}\nrows: {A: {F: 9.80665 N}}"
    assert findings(tmp_path, {"tables/t.yaml": table, "rules/u.yaml": "units: {kp: 9.80665 N}"}) == []
    finding = only_finding(tmp_path, {"rules/u.yaml": "units: {kp: 9.80665 N, kN: 100 N}"})
    assert (finding.code, marked(finding)) == ("rule.unit", "kN")


@pytest.mark.parametrize("rules", ["units: {kp: 9.80665 Newton}", "units: {kp: 9.80665 N", "unit: {kp: 9.80665 N}"])
def test_a_unit_that_was_lost_to_a_fault_is_not_reported_again(tmp_path, rules):
    table = "title: T\ncolumns: {F: {unit: kp}, G: {unit: N}}\nrows: {A: {F: 1, G: 1 kp}}"
    assert only_finding(tmp_path, {"tables/t.yaml": table, "rules/u.yaml": rules}).file == "rules/u.yaml"
