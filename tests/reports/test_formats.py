import json
import re
import shlex
from pathlib import Path
from urllib.parse import unquote

import jsonschema
import pytest
from commands import official_schema, run
from junitparser import Failure, JUnitXml, Skipped
from projects import write_project
from ruamel.yaml import YAML

REPOSITORY = Path(__file__).parents[2]
TABLE = "catalog_src/demo/tables/cheeses.yaml"
FOLDER = "dairy, 100% käse"
FILES = {
    "tables/cheeses.yaml": """
        title: Cheeses
        columns: {whole: {unit: g}, half: {unit: g}}
        rows:
          Brie <&>: {whole: 500, half: 205}
          Edam: {whole: 900, half: 540}
          Feta: {whole: 200, half: 100}
        """,
    "rules/dairy.yaml": """
        rules:
          halves: {title: A half weighs half, tables: cheeses, expect: half = whole / 2}
          heavy: {title: Worth shipping, tables: cheeses, require: whole > 250 g, severity: warning}
        """,
}


@pytest.fixture
def project(tmp_path):
    """Lies in a folder of its repository."""
    (tmp_path / ".git").mkdir()
    return write_project(tmp_path / FOLDER, FILES).root


def check(folder, style, *more):
    return run(folder, "check", "--format", style, *more).out


@pytest.mark.parametrize(
    "changes", [{}, {"rules/dairy.yaml": ""}, {TABLE: b"\x01\xff: ["}], ids=["faults", "clean", "garbage"]
)
def test_sarif_validates(project, changes):
    write_project(project, changes)
    schema = json.loads(official_schema("sarif-schema-2.1.0.json").read_text("utf-8"))
    jsonschema.validate(json.loads(check(project, "sarif")), schema, format_checker=jsonschema.FormatChecker())


def test_sarif_has_the_place_the_arithmetic_and_each_rules_page(project):
    write_project(project, {"tables/notes.yml": ""})
    [log] = json.loads(check(project, "sarif"))["runs"]
    rules, first = log["tool"]["driver"]["rules"], log["results"][0]
    assert [rules[result["ruleIndex"]]["id"] for result in log["results"]] == [
        "halves",
        "halves",
        "heavy",
        "source.unused-file",
    ]
    assert [result["level"] for result in log["results"]] == ["error", "error", "warning", "warning"]
    place = first["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == f"dairy%2C%20100%25%20k%C3%A4se/{TABLE}"
    assert place["region"] == {"startLine": 4, "startColumn": 32, "endLine": 4, "endColumn": 35}
    assert "500 g / 2 = 250 g" in first["message"]["text"]
    assert (first["properties"]["found"], first["properties"]["expected"]) == ("205", "250")
    assert rules[0]["shortDescription"]["text"] == "A half weighs half"
    assert "`.yml` for `.yaml`" in rules[2]["help"]["markdown"]


@pytest.mark.parametrize(("more", "last"), [([], Skipped), (["--strict"], Failure)])
def test_junit_fails_what_fails_the_check(project, more, last):
    [suite] = JUnitXml.fromstring(check(project, "junit", *more).encode())
    assert [type(case.result[0]) for case in suite] == [Failure, Failure, last]
    assert (suite.name, suite.tests, suite.failures) == (f"{FOLDER}/{TABLE}", 3, 2 + (last is Failure))
    assert len({case.name for case in suite}) == 3
    assert "Brie <&> is 205 g" in next(iter(suite)).result[0].message


def test_junit_has_a_passing_case_when_nothing_is_found(project):
    write_project(project, {"rules/dairy.yaml": ""})
    assert [case.is_passed for suite in JUnitXml.fromstring(check(project, "junit").encode()) for case in suite] == [
        True
    ]


def test_a_github_annotation_is_one_line_whatever_it_holds(project):
    *commands, summary = check(project, "github").splitlines()
    assert [command.split()[0] for command in commands] == ["::error", "::error", "::warning"]
    properties, message = commands[0].removeprefix("::error ").split("::", 1)
    values = {key: unquote(value) for key, value in (pair.split("=") for pair in properties.split(","))}
    assert (values["file"], values["line"], values["col"]) == (f"{FOLDER}/{TABLE}", "4", "32")
    assert "but the rule gives 250 g\n" in unquote(message)
    assert summary == "2 errors, 1 warning."


def test_gitlab(project):
    issues = json.loads(check(project, "gitlab"))
    assert [(issue["check_name"], issue["severity"]) for issue in issues] == [("halves", "major")] * 2 + [
        ("heavy", "minor")
    ]
    assert issues[1]["location"] == {"path": f"{FOLDER}/{TABLE}", "lines": {"begin": 5}}


def test_fingerprints_are_distinct_and_survive_moved_lines_and_another_working_folder(project):
    def fingerprints(folder, *more):
        return [issue["fingerprint"] for issue in json.loads(check(folder, "gitlab", *more))]

    before = fingerprints(project)
    (project / TABLE).write_text("# Weighed in May.\n" + (project / TABLE).read_text())
    assert fingerprints(project.parent, "--project", FOLDER) == before
    twin = write_project(project.parent / "twin", FILES).root
    assert len({*before, *fingerprints(twin)}) == 6


@pytest.mark.parametrize("top", ["worktree", "GITHUB_WORKSPACE", "CI_PROJECT_DIR", None])
def test_what_marks_the_top_of_the_repository(tmp_path, monkeypatch, top):
    for name in ("GITHUB_WORKSPACE", "CI_PROJECT_DIR"):
        monkeypatch.setenv(name, str(tmp_path) if top == name else "")
    if top == "worktree":
        (tmp_path / ".git").write_text("gitdir: elsewhere")
    [issue, *_] = json.loads(check(write_project(tmp_path / "docs", FILES).root, "gitlab"))
    assert issue["location"]["path"] == (f"docs/{TABLE}" if top else TABLE)


@pytest.mark.parametrize("style", ["sarif", "junit", "github", "gitlab"])
def test_the_exit_status_does_not_depend_on_the_format(project, style):
    assert run(project, "check", "--format", style).status == 1
    write_project(project, {TABLE: FILES["tables/cheeses.yaml"].replace("205", "250").replace("540", "450")})
    assert [run(project, "check", "--format", style, *more).status for more in ([], ["--strict"])] == [0, 1]


def test_the_pre_commit_hook_runs_for_any_source_and_fails_on_a_fault(project):
    [hook] = YAML(typ="safe").load(REPOSITORY / ".pre-commit-hooks.yaml")
    paths = [TABLE, f"{FOLDER}/rules/dairy.yaml", "i18n/de.po", "README.md", "house-rules/a.yaml"]
    assert [bool(re.search(hook["files"], path)) for path in paths] == [True, True, True, False, False]
    assert not hook["pass_filenames"]
    assert run(project.parent, *shlex.split(hook["entry"])[1:], "--project", FOLDER).status == 1


def test_sarif_doubles_braces(tmp_path):
    write_project(tmp_path, {"tables/t.yaml": "title: T\ncolumns: {d: }\nrows: {A: {d: '{0}'}}"})
    [result] = json.loads(check(tmp_path, "sarif"))["runs"][0]["results"]
    assert "'{{0}}'" in result["message"]["text"]
