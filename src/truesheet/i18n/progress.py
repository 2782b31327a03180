"""Counts what a language still lacks."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, fields

from babel import Locale

from truesheet.checks.translations import compare_translation, find_file_locale, parse_locale
from truesheet.findings import Collector, Finding
from truesheet.i18n.po_files import StoredPoFile
from truesheet.i18n.texts import SourceText
from truesheet.language.translator import TOOLKIT
from truesheet.language.words import OPTIONAL_WORDS
from truesheet.model.catalog import Translation
from truesheet.source.po import Key, PoEntry


@dataclass(frozen=True)
class Progress:
    """The counts of a language's texts, by the state of their translation.

    A faulty translation differs from its source in placeholders, or in numbers that were not accepted.
    `words` are those still to be done.
    """

    total: int
    translated: int
    fuzzy: int
    missing: int
    faulty: int
    words: int


def find_effective(files: Sequence[Sequence[PoEntry]]) -> dict[Key, PoEntry]:
    """Of the entries in a language's files, the most specific first: the one that is printed, or else the next best."""
    live = [entry for entries in reversed(files) for entry in entries if not entry.is_obsolete]
    return {entry.key: entry for entry in sorted(live, key=lambda entry: (entry.is_translated, entry.is_fuzzy))}


def find_faults(text: SourceText, translation: Translation, locale: Locale) -> list[Finding]:
    findings = Collector()
    compare_translation(text.wording, translation, parse_locale(text.language), locale, findings)
    return findings.findings


def measure_progress(
    opened: Sequence[StoredPoFile], known: Mapping[Key, SourceText], needed: Sequence[Key]
) -> Progress:
    entries = find_effective([stored.po.entries for stored in opened])
    optional = {(TOOLKIT, word.english) for word in OPTIONAL_WORDS}
    needed = [key for key in needed if key in entries or key not in optional]
    states = [_find_state(entries.get(key), known[key]) for key in needed]
    left = (key[1] for key, state in zip(needed, states, strict=True) if state != "translated")
    words = sum(len(re.findall(r"\w[^\s]*", re.sub(r"\{\{.*?\}\}|\]\([^)]*\)", " ", text))) for text in left)
    counts = {state: states.count(state) for state in ("translated", "fuzzy", "missing", "faulty")}
    return Progress(total=len(needed), words=words, **counts)


def _find_state(entry: PoEntry | None, text: SourceText) -> str:
    if entry and entry.is_translated:
        translation = Translation(entry.target, entry.location, comments=entry.comments)
        return "faulty" if find_faults(text, translation, find_file_locale(translation)) else "translated"
    return "fuzzy" if entry and entry.is_fuzzy else "missing"


def format_progress(languages: Mapping[str, Progress]) -> str:
    heads = ["language", *(field.name for field in fields(Progress)[:-1]), "words to do"]
    rows = [heads, *([language, *map(str, astuple(progress))] for language, progress in languages.items())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join([name.ljust(widths[0]), *map(str.rjust, counts, widths[1:])]) for name, *counts in rows)
