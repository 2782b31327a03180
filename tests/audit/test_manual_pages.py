"""Follows the manual's pages on spreadsheets and the audit."""

import re
import shlex
from pathlib import Path

import pytest
from commands import run

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("name", ["spreadsheets", "audit"])
def test_commands_print_and_write_what_is_shown(tmp_path, name):
    page = (DOCS / f"{name}.md").read_text("utf-8")
    (tmp_path / "catalog_src").mkdir()
    file, content = re.search(r":caption: (\S+)\n(.*?)```", page, re.S).groups()
    (tmp_path / file).write_text(content, "utf-8")
    command, shown = re.search(r"```console\n\$ (.*?)\n(.*?)```", page, re.S).groups()
    ran = run(tmp_path, *shlex.split(command)[1:])
    assert ran.err + ran.out == shown
    if name == "audit":
        written = run(tmp_path, "audit", file, "--suggest").out
    else:
        written = (tmp_path / "catalog_src/garden/tables/hoses.yaml").read_text("utf-8")
    assert f"```yaml\n{written}```" in page
