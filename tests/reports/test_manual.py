import ast
import re
from collections import Counter
from functools import cache
from pathlib import Path
from typing import get_args

import pytest
from commands import run

import truesheet
from truesheet.api.starting import start_project
from truesheet.expressions.errors import ExpressionError, Fault
from truesheet.reports.manual import built_in_pages, pages_in

PACKAGE = Path(truesheet.__file__).parent
# Strings that look like a code, but name a file, a module or a setting of the editor.
OTHER_NAMES = re.compile(
    r"(?:truesheet|api|publish|redhat|yaml)\..*|"
    r"(?!theme\.css).*\.(?:css|csv|html|js|json|lock|md|pdf|png|po|py|svg|ttf|txt|xlsx|xml|yaml)"
)
EXAMPLES = {
    code: example.groups()
    for code, page in built_in_pages().items()
    if (example := re.search(r"```diff\n- (.*)\n\+ (.*)\n```", page.body))
}


@cache
def codes_in_the_source():
    strings = (
        node.value
        for file in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    )
    written = {
        text for text in strings if re.fullmatch(r"[a-z]{2,}\.[a-z][a-z-]+", text) and not OTHER_NAMES.fullmatch(text)
    }
    return written | {ExpressionError(fault, "", (0, 0)).code for fault in get_args(Fault)}


def test_each_code_has_a_page():
    assert sorted(codes_in_the_source() - built_in_pages().keys()) == []


def test_each_page_has_a_code():
    assert sorted(built_in_pages().keys() - codes_in_the_source()) == []


def test_no_code_is_put_together_where_the_search_would_miss_it():
    areas = "|".join({code.split(".")[0] for code in built_in_pages()})
    pieced = [
        file.name
        for file in PACKAGE.rglob("*.py")
        if re.search(rf'\(\s*f"(?:{areas})\.\{{[^}}]*\}}",', file.read_text("utf-8"))
    ]
    assert pieced == []


def test_no_code_has_two_pages_and_each_says_more_than_its_summary():
    pages = [page for file in PACKAGE.rglob("findings.md") for page in pages_in(file.read_text("utf-8"))]
    assert [code for code, count in Counter(page.code for page in pages).items() if count > 1] == []
    assert [page.code for page in pages if not (page.summary.endswith(".") and page.body)] == []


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
    assert set(everything) > {"tube-mass", *built_in_pages()}
    assert family == ["waiver.unpinned", "waiver.unused"]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("source.duplicate_key", "source.duplicate-key"), ("fuzzy", "translation.fuzzy"), ("tubemass", "tube-mass")],
)
def test_an_unknown_code_names_the_nearest(tmp_path, typed, meant):
    start_project(tmp_path)
    ran = run(tmp_path, "explain", typed)
    assert (ran.status, f"Did you mean '{meant}'?" in ran.err) == (2, True)
