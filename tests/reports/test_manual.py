import ast
import re
from pathlib import Path

import pytest
from commands import run

import truesheet
from truesheet.api.starting import start_project
from truesheet.reports.manual import list_built_in_pages

PACKAGE = Path(truesheet.__file__).parent
EXAMPLES = {
    code: example.groups()
    for code, page in list_built_in_pages().items()
    if (example := re.search(r"```diff\n- (.*)\n\+ (.*)\n```", page.body))
}


def test_each_code_that_any_module_declares_has_its_page_and_is_raised():
    trees = [ast.parse(file.read_text("utf-8")) for file in PACKAGE.rglob("*.py")]
    declared = {
        node.targets[0].id: node.value.args[0].value
        for tree in trees
        for node in tree.body
        if isinstance(node, ast.Assign) and ast.unparse(node.value).startswith("FindingCode(")
    }
    assert sorted(declared.values()) == list(list_built_in_pages())
    names = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Name))
    assert declared.keys() - {name.id for name in names if isinstance(name.ctx, ast.Load)} == set()


def test_each_page_says_more_than_its_summary():
    assert [
        page.code for page in list_built_in_pages().values() if not (page.summary.endswith(".") and page.body)
    ] == []


@pytest.mark.parametrize("code", EXAMPLES)
def test_a_pages_example_raises_its_code_in_the_starter(tmp_path, code):
    wrong, right = EXAMPLES[code]
    paths = [tmp_path / path for path in start_project(tmp_path)]
    file = next(path for path in paths if re.search(rf"^[^#\n]*{re.escape(right)}", path.read_text("utf-8"), re.M))
    file.write_text(file.read_text("utf-8").replace(right, wrong), "utf-8")
    assert code in [finding.code for finding in truesheet.check(truesheet.load(tmp_path)).findings]


@pytest.mark.parametrize("typed", ["source.duplicate-key", "error[source.duplicate-key]:"])
def test_explain_needs_no_project(tmp_path, typed):
    ran = run(tmp_path, "explain", typed)
    assert ran.status == 0
    assert ran.out.startswith("# source.duplicate-key\n\nA key or a row's id is given twice.\n\n")


def test_explain_shows_a_declared_rule_as_it_is_written(tmp_path):
    start_project(tmp_path)
    out = run(tmp_path / "catalog_src", "explain", "wall-limit").out
    line = (tmp_path / "rules/tubes.yaml").read_text("utf-8").split("wall-limit")[0].count("\n") + 1
    assert "The wall is at most a fifth of the outside diameter\n" in out
    assert f"declares the rule in rules/tubes.yaml:{line}." in out
    assert "must meet.\nwall-limit:\n  title:" in out
    assert "  require: t <= D / 5\n```" in out


def test_explain_lists_all_codes_or_a_family(tmp_path):
    start_project(tmp_path)
    everything, family = (
        [line.split()[0] for line in run(tmp_path, "explain", *words).out.splitlines()] for words in ([], ["waiver"])
    )
    assert set(everything) > {"tube-mass", *list_built_in_pages()}
    assert family == ["waiver.unpinned", "waiver.unused"]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("source.duplicate_key", "source.duplicate-key"), ("fuzzy", "translation.fuzzy"), ("tubemass", "tube-mass")],
)
def test_an_unknown_code_names_the_nearest(tmp_path, typed, meant):
    start_project(tmp_path)
    ran = run(tmp_path, "explain", typed)
    assert (ran.status, f"Did you mean '{meant}'?" in ran.err) == (2, True)


def test_each_module_of_checks_is_used():
    source = "".join(file.read_text("utf-8") for file in PACKAGE.rglob("*.py"))
    modules = [file.stem for file in (PACKAGE / "checks").glob("[!_]*.py")]
    assert [name for name in modules if f"from truesheet.checks.{name} import" not in source] == []
