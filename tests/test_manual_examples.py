"""Follows the manual's pages on the format, expressions, rules, calculations and editions."""

import importlib
import re
import shlex
from pathlib import Path

import pytest
from commands import run
from projects import findings, write_project

from truesheet.checks.run import run_checks
from truesheet.directives.registry import DIRECTIVES
from truesheet.expressions.display import show_value
from truesheet.expressions.functions import FUNCTIONS
from truesheet.findings import Collector, Location
from truesheet.loading import read_sources
from truesheet.model.text import Snippet
from truesheet.quantities.notation import parse_measure
from truesheet.quantities.unit_system import load_standard_units
from truesheet.resolve.placeholders import fill_placeholder
from truesheet.source.import_records import IMPORTED, NOTE
from truesheet.source.schema import Schema

DOCS = Path(__file__).parent.parent / "docs"
BLOCK = re.compile(r"^(`{3,})(?:\{code-block\} \w+\n:caption: ([^,\n]+)(?:, (\w+))?|console)\n(.*?)^\1$", re.M | re.S)


def page(name):
    return (DOCS / f"{name}.md").read_text("utf-8")


def follow(name, root):
    """Writes each file that the page shows, and gives each console block with what its commands print."""
    sessions = []
    for _, path, edit, body in BLOCK.findall(page(name)):
        if not path:
            ran = ((line, run(root, *shlex.split(line)[2:])) for line in re.findall(r"^\$ .*", body, re.M))
            sessions.append((body, "".join(f"{line}\n{result.out}{result.err}" for line, result in ran)))
            continue
        before = (root / path).read_text("utf-8") if edit else ""
        if edit == "changed":
            before, body = "", re.sub(rf"^{body.partition(':')[0]}:.*\n", body, before, flags=re.M)
        write_project(root, {path: (before + body).encode()})
    return sessions


def published(root, catalog):
    return run_checks(read_sources(root)).outlines[catalog].resolved


@pytest.mark.parametrize(("name", "count"), [("rules", 3), ("calculations", 4), ("modular", 1), ("trade", 1)])
def test_commands_print_what_is_shown(tmp_path, name, count):
    sessions = follow(name, tmp_path)
    assert len(sessions) == count
    for shown, printed in sessions:
        assert shown == printed


def test_the_page_on_calculators_builds_as_it_says(tmp_path):
    follow("calculations", tmp_path)
    follow("calculators", tmp_path)
    settings = "title: Cylinders\nrules: [hydraulics]\nchapters: [sizing]\n"
    write_project(
        tmp_path, {"catalog_src/cylinders/catalog.yaml": settings, "catalog_src/cylinders/examples.yaml": None}
    )
    assert run(tmp_path, "build", "--format", "html", "--jobs", "1").status == 0
    site = (tmp_path / "build/cylinders/en/sizing.html").read_text("utf-8")
    for part in ('id="example-push"', 'id="figure-cylinder"', 'data-configurator="cylinder"', ">169\u202fbar<"):
        assert part in site


def test_the_spreadsheet_imports_and_updates_as_shown(tmp_path):
    (tmp_path / "catalog_src").mkdir()
    blocks = BLOCK.findall(page("spreadsheets"))
    assert len(blocks) == 4
    for (_, file, _, content), (*_, session) in zip(blocks[::2], blocks[1::2], strict=True):
        (tmp_path / file).write_text(content, "utf-8")
        command, _, shown = session.partition("\n")
        assert run(tmp_path, *shlex.split(command)[2:]) == (0, shown, "")
    run(tmp_path, "import", "hoses-2027.csv", "--catalog", "again", "--table", "hoses")
    assert f"```yaml\n{(tmp_path / 'catalog_src/again/tables/hoses.yaml').read_text('utf-8')}```" in page(
        "spreadsheets"
    )


def test_the_page_on_spreadsheets_names_every_key_of_the_record():
    assert [key for key in (*IMPORTED.keys, *NOTE.keys) if f"`{key}`" not in page("spreadsheets")] == []


def test_expressions_give_what_is_shown(tmp_path):
    follow("expressions", tmp_path)
    context = published(tmp_path, "demo").context
    examples = re.findall(r"^\| `([^`]+)` \| `([^`]+)` \|$", page("expressions"), re.M)
    assert len(examples) > 20
    for source, shown in examples:
        faults = Collector()
        filled = fill_placeholder(Snippet(source, Location("")), context, faults)
        assert (show_value(*filled).strip('"') if filled else faults.findings[0].code) == shown, source
    assert [name for name in FUNCTIONS if f"`{name}(" not in page("expressions")] == []


@pytest.mark.parametrize(
    ("name", "catalog", "table"), [("editions", "shelves-us", "shelves"), ("modular", "drives", "drives")]
)
def test_the_catalog_has_the_table_that_is_shown(tmp_path, name, catalog, table):
    follow(name, tmp_path)
    assert findings(tmp_path, {}) == []
    rows = published(tmp_path, catalog).tables[table].rows.values()
    lines = [f"| {row.id} | {' | '.join(str(cell.content) for cell in row.cells.values())} |" for row in rows]
    assert lines == re.findall(r"^\| [RS][0-9].*", page(name), re.M)


def test_the_formats_examples_are_read_as_shown(tmp_path):
    follow("format", tmp_path)
    assert findings(tmp_path, {}) == []
    units, cells = load_standard_units(), re.findall(r"^\| `([^`]+)` \| `([0-9>][^`]*)` \|", page("format"), re.M)
    assert len(cells) == 8
    assert [(cell, str(parse_measure(cell, units.parse("mm"), units))) for cell, _ in cells] == cells


@pytest.mark.parametrize(
    "module", ["settings", "tables", "columns", "rows", "cells", "rules", "calculations", "records"]
)
def test_the_format_names_every_key(module):
    schemas = vars(importlib.import_module(f"truesheet.source.{module}")).values()
    keys = {key for schema in schemas if isinstance(schema, Schema) for key in schema.keys}
    assert keys
    assert keys - named_in_the_format() == set()


@pytest.mark.parametrize("kind", DIRECTIVES)
def test_the_format_names_every_directive_with_its_options(kind):
    assert f"`{{{kind}}}" in page("format")
    keys = DIRECTIVES[kind].options.keys
    inner = {name for key in keys.values() if key["meta"].get("each") for name in key["meta"]["each"].keys}
    assert {*keys, *inner} - named_in_the_format() == set()


def named_in_the_format():
    return set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", page("format")))))
