import subprocess
import sys
from pathlib import Path

import pytest

import truesheet
from truesheet.reports.manual import list_built_in_pages

DOCS = Path(__file__).parents[2] / "docs"


def test_the_manual_builds_without_a_warning_and_its_reference_follows_the_code(tmp_path):
    for tool in ("sphinx", "myst_parser", "furo"):
        pytest.importorskip(tool, reason="needs the extra 'docs'")
    command = [sys.executable, "-m", "sphinx", "-q", "-W", "--keep-going", "-b", "text", DOCS, tmp_path]
    ran = subprocess.run(command, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    expected = {
        "api": [f"truesheet.{name}" for name in truesheet.__all__],
        "commands": ["i18n export", "--as-printed", "sarif"],
        "findings": list(list_built_in_pages()),
        "keys": ["shorthand", "crop_marks", "{chart}"],
        "units": ["lbf", "0.0254", "kOhm"],
    }
    for page, words in expected.items():
        text = (tmp_path / f"reference/{page}.txt").read_text("utf-8")
        assert [word for word in words if word not in text] == []
