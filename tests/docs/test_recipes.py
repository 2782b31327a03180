"""Follows the recipes of the page on the architecture, in a copy of the package."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from printed import page_texts
from projects import write_project

import truesheet

PAGE = (Path(__file__).parents[2] / "docs/architecture.md").read_text("utf-8")
FILES = {
    "catalog.yaml": "title: Bolts\nlanguages: [en, de]\nchapters: [range]\n",
    "chapters/range.md": "```{motto} Ada\nsays: Count all {{ count(bolts) }} bolts\n```\n",
    "tables/bolts.yaml": "title: Bolts\ncolumns: {L: {unit: mm}}\nrows: {M4: {L: 8}, M5: {L: 10}}\n",
    "i18n/de.po": 'msgid "Count all {{ count(bolts) }} bolts"\nmsgstr "Zähle alle {{ count(bolts) }} Schrauben"\n',
}


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    """Runs the command of a package that has what the page adds."""
    site = tmp_path_factory.mktemp("site")
    package = shutil.copytree(Path(truesheet.__file__).parent, site / "truesheet")
    for path, is_line, text in re.findall(r"^:caption: ([\w/.]+)(, added to the table)?\n(.*?)^```", PAGE, re.M | re.S):
        before = (package / path).read_text("utf-8") if is_line else ""
        (package / path).write_text(before.replace("_TABLE = (", f"_TABLE = ({text}") or text, "utf-8")

    def run(root, *arguments):
        environment = os.environ | {"PYTHONPATH": str(site), "TRUESHEET_DEBUG": "1"}
        ran = subprocess.run(
            [sys.executable, "-m", "truesheet", *arguments], cwd=root, env=environment, capture_output=True, text=True
        )
        assert ran.returncode == 0, ran.stdout + ran.stderr

    return run


def test_a_directive_is_one_module_and_its_template(extended, tmp_path):
    write_project(tmp_path, FILES)
    extended(tmp_path, "build", "--lang", "de", "--jobs", "2")
    assert "Zähle alle 2 Schrauben – Ada" in " ".join(page_texts(tmp_path / "build/demo/de/catalog.pdf"))
    assert "Schrauben – Ada" in (tmp_path / "build/demo/de/range.html").read_text("utf-8")
    extended(tmp_path, "i18n", "update")
    assert "Used as: saying of Ada in the chapter range" in (tmp_path / "i18n/de.po").read_text("utf-8")


def test_an_export_is_one_module_and_one_line(extended, tmp_path):
    write_project(tmp_path, FILES)
    extended(tmp_path, "export", "--out", "bolts.txt")
    assert (tmp_path / "bolts.txt").read_text("utf-8") == "M4\nM5\n"
