"""A comparison for the terminal: + is a row or text that was added, - one that was removed, and ~ a change."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from textwrap import fill

from truesheet.diff.comparison import Comparison
from truesheet.diff.summary import summarize
from truesheet.document.change_list import ChangeLine, ChangeSection
from truesheet.document.spans import Rich, flatten
from truesheet.language.words import Word

_WIDTH = 100
_SPACES = str.maketrans({"\u202f": " ", "\u00a0": " ", "\u00ad": None})


def write_comparison_text(comparison: Comparison, code: str | None, remarks: list[str]) -> str:
    """Without a language it is for writers, and with one for readers."""
    blocks, nothing = [], Word.NO_CHANGES.english
    for changes in comparison.catalogs:
        change_list = summarize(changes, code, code is not None, remarks)
        words, nothing = change_list.words, change_list.words[Word.NO_CHANGES.english]
        if change_list:
            counts = ", ".join(f"{label}: {count}" for label, count in change_list.counts)
            blocks.append(f"{_write_heading(change_list.title, change_list.status)}\n{counts}".strip())
            blocks += ["\n".join(_write_section(section, words)) for section in change_list.tables]
            lead = f"{words[Word.WORKED_EXAMPLE.english]} "
            blocks += ["\n".join(_write_section(section, words, lead)) for section in change_list.examples]
            for word, sections in ((Word.NOTES, change_list.notes), (Word.TEXTS, change_list.texts)):
                lines = [line for section in sections for line in _write_texts(section)]
                blocks += ["\n".join([f"  {words[word.english]}", *lines])] if lines else []
    return ("\n\n".join(blocks) or f"{nothing}.").translate(_SPACES) + "\n"


def _write_heading(title: Rich, status: str) -> str:
    return f"{flatten(title)} [{status}]" if status else flatten(title)


def _write_section(section: ChangeSection, words: Mapping[str, str], lead: str = "") -> Iterator[str]:
    yield f"  {lead}{_write_heading(section.title, section.status)}"
    yield from (f"    {label}: {flatten(text)}" for label, text in section.remarks)
    for name, facts in section.added:
        yield f"    + {flatten(name)}"
        for under, own in groupby(facts, key=lambda fact: fact.under):
            # No-break spaces keep each value with its label.
            values = "; ".join(f"{flatten(label)} = {flatten(value)}".replace(" ", "\u00a0") for _, label, value in own)
            text = f"{flatten(under)}: {values}" if under else values
            yield fill(
                text,
                _WIDTH,
                initial_indent=" " * 8,
                subsequent_indent=" " * 8,
                break_long_words=False,
                break_on_hyphens=False,
            )
    yield from (f"    - {flatten(name)}" for name in section.removed)
    yield from (f"    ~ {_write_line(line, words)}" for line in section.lines)


def _write_texts(section: ChangeSection) -> Iterator[str]:
    yield f"    {flatten(section.title)}"
    for line in section.lines:
        subject = ": ".join(filter(None, [", ".join(map(flatten, line.subjects)), flatten(line.what)]))
        lead = f"{subject}: " if subject else ""
        old, new = flatten(line.old), flatten(line.new)
        if old and new and len(lead + old + new) < _WIDTH - 11:
            yield f"      ~ {lead}{old} → {new}"
        elif old and new:
            yield from (_wrap(f"~ {lead}{old}"), _wrap(f"→ {new}"))
        else:
            yield _wrap(f"+ {lead}{new}" if new else f"- {lead}{old}")


def _wrap(text: str) -> str:
    return fill(
        text, _WIDTH, initial_indent=" " * 6, subsequent_indent=" " * 8, break_long_words=False, break_on_hyphens=False
    )


def _write_line(line: ChangeLine, words: Mapping[str, str]) -> str:
    subjects = f"{', '.join(map(flatten, line.subjects))}: " if line.subjects else ""
    remarks = ", ".join(filter(None, [line.percent, words[Word.COMPUTED.english] if line.is_computed else ""]))
    change = f"{flatten(line.old) or '–'} → {flatten(line.new) or '–'}"
    return f"{subjects}{flatten(line.what)}: {change}{f'  ({remarks})' if remarks else ''}"
