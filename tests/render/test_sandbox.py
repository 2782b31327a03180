import pytest
from projects import write_project

import truesheet
from truesheet import limits

CATALOG = "format: 1\ntitle: T\nlanguages: [en]\ntheme: own\n"
DOUBLING = "{{% set own = namespace(text='ab') %}}{{% for i in range(99) %}}{{% set own.text = {} %}}{{% endfor %}}"


def build(root, template):
    files = {"catalog.yaml": CATALOG, "chapters/a.md": "# A", "themes/own/templates/home.html": f"\n{template}"}
    return truesheet.build(write_project(root, files), format="html", jobs=1)


@pytest.mark.parametrize(
    ("template", "said"),
    [
        ("{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}", "2000 steps"),
        ("{% macro m(n) %}{% if n %}{{ m(n - 1) }}{{ m(n - 1) }}{% endif %}{% endmacro %}{{ m(60) }}", "2000 steps"),
        ("{% for n in [60] recursive %}{% if n %}{{ loop([n - 1, n - 1]) }}{% endif %}{% endfor %}", "2000 steps"),
        ("{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}", "calls itself without end"),
        (DOUBLING.format("own.text ~ own.text"), "100000 characters"),
        (DOUBLING.format("own.text + own.text"), "100000 characters"),
        ("{% for a in range(999) %}{{ 'x' * 999 }}{% endfor %}", "100000 characters"),
    ],
)
def test_a_template_that_would_not_end_is_an_error(tmp_path, monkeypatch, template, said):
    monkeypatch.setattr(limits, "TEMPLATE_STEPS", 2000)
    monkeypatch.setattr(limits, "TEMPLATE_TEXT", 100_000)
    (finding,) = build(tmp_path, template).findings
    assert (finding.code, finding.file) == ("theme.template", "themes/own/templates/home.html")
    assert said in finding.message


def test_a_loop_still_knows_its_length(tmp_path):
    assert build(tmp_path, "{% for a in 'xyz' %}{{ a ~ loop.revindex ~ loop.last }}{% endfor %}").ok
    assert "x3Falsey2Falsez1True" in (tmp_path / "build/demo/en/index.html").read_text("utf-8")
