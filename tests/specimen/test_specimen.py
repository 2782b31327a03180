"""The specimen stays a sound project."""

from pathlib import Path

import truesheet

PROJECT = truesheet.load(Path(__file__).parent)


def test_strict_check_is_clean() -> None:
    assert PROJECT.catalogs == ("pumps",)
    assert list(truesheet.check(PROJECT, strict=True).findings) == []


def test_its_erratum_is_caught() -> None:
    (finding,) = truesheet.check(PROJECT, as_printed=True).findings
    assert (finding.code, finding.row, finding.found, finding.expected) == ("mass", "KP25 090", "4.8", "8.4")
