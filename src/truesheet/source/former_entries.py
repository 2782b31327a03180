"""Keeps the translations in use that were stored while comments and footnotes were read as plain text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from truesheet.source.comments import drop_comments
from truesheet.source.po import PoEntry

_FOOTNOTE = re.compile(r"(?:^|\s)\[\^([^\s\[\]]+)\]:\s*")


def add_present_entries(entries: Sequence[PoEntry]) -> tuple[PoEntry, ...]:
    """After such an entry, one for each text that its paragraph now gives, unless the file has that."""
    keys, result = {entry.key for entry in entries}, []
    for entry in entries:
        result.append(entry)
        for part in _split_entry(entry) if entry.target and not entry.is_obsolete else ():
            if part.key not in keys:
                keys.add(part.key)
                result.append(part)
    return tuple(result)


def _split_entry(entry: PoEntry) -> Iterator[PoEntry]:
    if "<!--" in entry.source or "[^" in entry.source:
        targets = _split_text(entry.target)
        for label, source in _split_text(entry.source).items():
            if source and targets.get(label):
                yield replace(entry, source=source, target=targets[label], previous=None)


def _split_text(text: str) -> dict[str, str]:
    """By their labels, the footnotes in it. What stands before the first has the empty label."""
    first, *rest = _FOOTNOTE.split(drop_comments(text))
    return {"": first, **dict(zip(rest[::2], rest[1::2], strict=True))}
