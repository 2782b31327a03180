"""Counts what a language still lacks."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, fields

from truesheet.checks.translations import compare_translation
from truesheet.findings import Collector, Finding, Location
from truesheet.i18n.po_files import Book
from truesheet.i18n.texts import Text
from truesheet.model.catalog import Translation
from truesheet.source.po import Key, PoEntry


@dataclass(frozen=True)
class Progress:
    """A faulty translation has other numbers or placeholders than its source. `words` are those still to be done."""

    total: int
    translated: int
    fuzzy: int
    missing: int
    faulty: int
    words: int


def in_effect(files: Sequence[Sequence[PoEntry]]) -> dict[Key, PoEntry]:
    """Of the entries in a language's files, the most specific first: the one that is printed, or else the next best."""
    live = [entry for entries in reversed(files) for entry in entries if not entry.is_obsolete]
    return {entry.key: entry for entry in sorted(live, key=lambda entry: (entry.is_translated, entry.is_fuzzy))}


def faults_of(text: Text, target: str, location: Location) -> list[Finding]:
    findings = Collector()
    compare_translation(text.wording, Translation(target, location), findings)
    return findings.findings


def progress_of(books: Sequence[Book], known: Mapping[Key, Text], needed: Sequence[Key]) -> Progress:
    entries = in_effect([book.po.entries for book in books])
    states = [_state(entries.get(key), known[key]) for key in needed]
    left = (key[1] for key, state in zip(needed, states, strict=True) if state != "translated")
    words = sum(len(re.findall(r"\w[^\s]*", re.sub(r"\{\{.*?\}\}|\]\([^)]*\)", " ", text))) for text in left)
    counts = {state: states.count(state) for state in ("translated", "fuzzy", "missing", "faulty")}
    return Progress(total=len(needed), words=words, **counts)


def _state(entry: PoEntry | None, text: Text) -> str:
    if entry and entry.is_translated:
        return "faulty" if faults_of(text, entry.target, Location("")) else "translated"
    return "fuzzy" if entry and entry.is_fuzzy else "missing"


def progress_text(languages: Mapping[str, Progress]) -> str:
    heads = ["language", *(field.name for field in fields(Progress)[:-1]), "words to do"]
    rows = [heads, *([language, *map(str, astuple(progress))] for language, progress in languages.items())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join([name.ljust(widths[0]), *map(str.rjust, counts, widths[1:])]) for name, *counts in rows)
