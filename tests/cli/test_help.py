import os
import re
import shlex
import subprocess
import sys
from importlib.metadata import version

import pytest
import typer
from commands import run

from truesheet.api.starting import start_project
from truesheet.cli import app


def commands_of(group, path=()):
    for name, command in group.commands.items():
        yield from commands_of(command, (*path, name)) if hasattr(command, "commands") else [((*path, name), command)]


COMMANDS = {" ".join(path): command for path, command in commands_of(typer.main.get_command(app))}


@pytest.mark.parametrize("name", COMMANDS)
def test_help_has_examples_that_the_command_accepts(tmp_path, name):
    examples = re.findall(rf"^ +truesheet {name}\b(.*)", run(tmp_path, *name.split(), "--help").out, re.M)
    assert examples
    for example in examples:
        COMMANDS[name].make_context(name, shlex.split(example.partition(" > ")[0], comments=True))


def test_the_list_of_commands_cuts_no_summary_short(tmp_path):
    assert "..." not in run(tmp_path, "--help").out.partition("Commands:")[2]


def test_version(tmp_path):
    assert run(tmp_path, "--version") == (0, f"truesheet {version('truesheet')}\n", "")


def test_help_loads_neither_the_checks_nor_a_heavy_library():
    ran = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "truesheet", "--help"], capture_output=True, text=True
    )
    loaded = {line.split("|")[-1].strip() for line in ran.stderr.splitlines()}
    assert "truesheet.cli" in loaded
    assert not loaded & {"truesheet.source", "babel", "jinja2", "numpy", "weasyprint"}


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("truesheet i18n st", ["status"]),
        ("truesheet check --format g", ["github", "gitlab"]),
        ("truesheet check --catalog ", ["tubes"]),
        ("truesheet build --lang ", ["de", "en", "it"]),
        ("truesheet explain wa", ["wall-limit", "waiver.unpinned", "waiver.unused"]),
    ],
)
def test_the_shell_completes_commands_options_and_the_projects_names(tmp_path, monkeypatch, typed, offered):
    start_project(tmp_path)
    shell = {"_TRUESHEET_COMPLETE": "complete_bash", "COMP_WORDS": typed, "COMP_CWORD": str(typed.count(" "))}
    monkeypatch.setattr(os, "environ", {**os.environ, **shell})
    assert run(tmp_path).out.split() == offered
