"""Runs the truesheet command inside the test's process, and finds the schemas that tests validate against."""

import contextlib
import io
import os
import sys
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import pytest

from truesheet.cli import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def run(folder: Path, *arguments: object) -> Ran:
    """As typed in that folder. A bug in truesheet fails the test."""
    out, err = io.StringIO(), io.StringIO()
    with (
        contextlib.chdir(folder),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
        mock.patch.object(sys, "argv", ["truesheet", *map(str, arguments)]),
        mock.patch.dict(os.environ, TRUESHEET_DEBUG="1"),
        pytest.raises(SystemExit) as ended,
    ):
        main()
    assert ended.value.code != 3, err.getvalue()
    return Ran(int(ended.value.code or 0), out.getvalue(), err.getvalue())


def official_schema(name: str) -> Path:
    if not os.environ.get("TRUESHEET_REFERENCE"):
        pytest.skip("the official schemas are not part of the project; TRUESHEET_REFERENCE names their folder")
    return Path(os.environ["TRUESHEET_REFERENCE"]) / "schemas" / name
