import json
from pathlib import Path

import pytest
from commands import run
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from truesheet.source.json_schemas import FILES, make_json_schemas

REPOSITORY = Path(__file__).parents[2]
PROJECTS = [REPOSITORY, REPOSITORY / "tests/specimen", REPOSITORY / "src/truesheet/starter"]
VALIDATORS = {kind: Draft7Validator(schema) for kind, schema in make_json_schemas().items()}


def as_json(value, is_typed):
    if isinstance(value, dict):
        return {str(key): as_json(each, is_typed) for key, each in value.items()}
    if isinstance(value, list):
        return [as_json(each, is_typed) for each in value]
    return value if value is None or (is_typed and isinstance(value, int | float)) else str(value)


def faults(kind, text):
    """With its scalars typed by YAML 1.2, as an editor reads them, and then as if each were in quotes."""
    document = YAML(typ="safe", pure=True).load(text)
    errors = (
        error for is_typed in (True, False) for error in VALIDATORS[kind].iter_errors(as_json(document, is_typed))
    )
    return [f"{error.json_path}: {error.message}" for error in errors]


@pytest.mark.parametrize("kind", FILES)
def test_every_reference_file_is_accepted(kind):
    Draft7Validator.check_schema(VALIDATORS[kind].schema)
    texts = {file: file.read_text("utf-8") for project in PROJECTS for file in project.glob(FILES[kind])}
    assert texts
    assert {file: found for file, text in texts.items() if (found := faults(kind, text))} == {}


TABLE = "title: T\ncolumns: {L: {unit: mm}}\n"
STEP = "calculations: {c: {title: C, steps: {s: {label: S, formula: x}}"


@pytest.mark.parametrize(
    ("kind", "text", "key"),
    [
        ("catalog", "title: T\nlanguages: [en]", "languages"),
        ("catalog", "title: {text: T, context: c}", "context"),
        ("catalog", "extends: other\ndisplay: {mm: {unit: in, decimals: 3}}", "decimals"),
        ("table", TABLE + "rows: {020: {L: 12E3}}", "unit"),
        ("table", TABLE + "rows: {a: {L: {value: 2, note: 1}}}", "note"),
        ("table", TABLE + "groups: {1: {shared: {L: {text: long}}, rows: {a: }}}", "shared"),
        ("table", TABLE + "groups: {1: {shared: {L: {text: long}}, rows: {a: }}}", "text"),
        ("table", TABLE + "groups: {1: {rows: {a: {L: {value: 2}}}}}", "value"),
        ("table", TABLE + "notes: {1: {text: N, context: c}}", "context"),
        ("table", TABLE + "view: {matrix: {down: a, across: b, cell: c}, transpose: yes}", "across"),
        ("table", "title: Null\ncolumns: {L: {under: [A, {text: B, context: c}], hidden: true}}", "context"),
        (
            "rules",
            "rules: {r: {title: R, tables: t, series: {column: a, shape: linear, over: b}, tolerance: 0}}",
            "over",
        ),
        ("rules", STEP + ", verdicts: [a, {require: b, severity: warning}]}}", "severity"),
        ("rules", STEP + "}}", "formula"),
        ("examples", "e: {title: E, calculation: c, stated: {s: [1, 2]}}", "stated"),
        ("codes", "c: {title: C, pattern: x, fields: {f: {label: F, values: {1: {text: A, context: c}}}}}", "context"),
        ("waivers", "- {rule: r, table: t, rows: {a: {found: 1, expected: 2}}, reason: R}", "expected"),
        ("errata", "- {table: t, row: 1, column: c, printed: 5.0, reason: R}", "column"),
        ("theme", "colors: {accent: '#123'}\nbleed: 0", "accent"),
    ],
)
def test_a_misspelt_key_is_rejected_at_any_depth(kind, text, key):
    assert faults(kind, text) == []
    assert any(f"'{key}x' was unexpected" in fault for fault in faults(kind, text.replace(f"{key}:", f"{key}x:")))


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("catalog", "edition: 2027"),
        ("catalog", "title: T\nnumbers: german"),
        ("table", "title: T\ncolumns: {L: {formula: x, decimals: 31}}"),
        ("table", "title: T\ncolumns: {L: {formula: x, decimals: 1, digits: 2}}"),
        ("table", "title: T\ncolumns: {L: {many: true}}"),
        ("table", "title: T\ncolumns: {L: {hidden: maybe}}"),
        ("theme", "bleed: 3"),
    ],
)
def test_so_is_a_value_that_check_would_refuse(kind, text):
    assert len(faults(kind, text)) == 2


def test_init_gives_each_yaml_file_its_schema(tmp_path):
    run(tmp_path, "init", ".")
    wiring = json.loads((tmp_path / ".vscode/settings.json").read_text())["yaml.schemas"]
    covered = {file for pattern in wiring.values() for file in tmp_path.glob(pattern)}
    assert covered == set(tmp_path.rglob("*.yaml"))
    assert [json.loads((tmp_path / path).read_text("utf-8")) for path in wiring] == list(make_json_schemas().values())


def test_a_projects_own_settings_are_never_replaced(tmp_path):
    (tmp_path / ".vscode").mkdir()
    (tmp_path / ".vscode/settings.json").write_text("{} // mine")
    assert run(tmp_path, "init", ".").status == 0
    ran = run(tmp_path, "schema", "--force")
    assert (tmp_path / ".vscode/settings.json").read_text() == "{} // mine"
    assert '"./schemas/table.json": "catalog_src/*/tables/*.yaml"' in ran.err


def test_schema_renews_its_own_files_and_no_other(tmp_path):
    assert run(tmp_path, "schema", "--out", "s").status == run(tmp_path, "schema", "--out", "s").status == 0
    assert (tmp_path / "s/table.json").read_text("utf-8") == run(tmp_path, "schema", "table").out
    (tmp_path / "s/table.json").write_text("{}")
    assert (run(tmp_path, "schema", "--out", "s").status, (tmp_path / "s/table.json").read_text()) == (2, "{}")
    assert "Did you mean 'table'?" in run(tmp_path, "schema", "tables").err
