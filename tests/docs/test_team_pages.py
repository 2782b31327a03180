"""Follows the pages on CI and translations, in the project that init writes."""

import re
import shlex
from pathlib import Path

import pytest
from bakery import edit, i18n, po
from commands import run
from ruamel.yaml import YAML

from truesheet.api.starting import start_project

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture
def starter(tmp_path):
    start_project(tmp_path)
    return tmp_path


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def follow(root, text):
    commands = re.findall(r"\btruesheet ((?:check|i18n) [^>#\n]*)", text)
    assert commands
    assert [(command, run(root, *shlex.split(command)).status) for command in commands] == [(c, 0) for c in commands]


def test_the_workflows_are_yaml_and_their_checks_pass(starter):
    for workflow in blocks("ci.md", "yaml"):
        YAML(typ="safe").load(workflow)
    follow(starter, "\n".join(blocks("ci.md", "(?:yaml|sh)")))


def test_an_edited_text_goes_as_the_page_shows(starter):
    plain, _, fuzzy = blocks("translations.md", "po")
    assert i18n(starter, "update") == "i18n/de.po: up to date\ni18n/it.po: up to date\n"
    assert plain in po(starter)
    edit(starter, "catalog_src/tubes/tables/tubes.yaml", "label: Wall", "label: Wall thickness")
    i18n(starter, "update")
    assert fuzzy in po(starter)
    assert blocks("translations.md", "console") == ["$ truesheet i18n status\n" + i18n(starter, "status")]
    follow(starter, *blocks("translations.md", "sh"))
