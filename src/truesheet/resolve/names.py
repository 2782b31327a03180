"""Finds what a chapter names."""

from collections.abc import Mapping
from typing import TypeVar

from truesheet.finding_codes.chapters import CHAPTER_UNKNOWN
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.text import Snippet

T = TypeVar("T")


def find_named(name: Snippet, what: str, known: Mapping[str, T | None], findings: Collector) -> T | None:
    if name.text not in known:
        message = f"there is no {what} '{name.text}'"
        findings.add(CHAPTER_UNKNOWN, message, name.location, suggest_name(name.text, known))
    return known.get(name.text)
