"""A comparison for the terminal: + is a row that was added, - one that was removed, and ~ a change."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from textwrap import fill

from truesheet.diff.comparison import Comparison
from truesheet.diff.summary import account_of
from truesheet.document.change_list import Line, Section
from truesheet.document.spans import Rich, flat
from truesheet.language.words import Word

_WIDTH = 100
_SPACES = str.maketrans({"\u202f": " ", "\u00a0": " ", "\u00ad": None})


def comparison_text(comparison: Comparison, code: str | None, remarks: list[str]) -> str:
    """Without a language it is for writers, and with one for readers."""
    blocks, nothing = [], Word.NO_CHANGES.english
    for changes in comparison.catalogs:
        account = account_of(changes, code, code is not None, remarks)
        words, nothing = account.words, account.words[Word.NO_CHANGES.english]
        if account:
            counts = ", ".join(f"{label}: {count}" for label, count in account.counts)
            blocks.append(f"{_heading(account.title, account.status)}\n{counts}".strip())
            blocks += ["\n".join(_section(section, words)) for section in account.tables]
            lead = f"{words[Word.WORKED_EXAMPLE.english]} "
            blocks += ["\n".join(_section(section, words, lead)) for section in account.examples]
    return ("\n\n".join(blocks) or f"{nothing}.").translate(_SPACES) + "\n"


def _heading(title: Rich, status: str) -> str:
    return f"{flat(title)} [{status}]" if status else flat(title)


def _section(section: Section, words: Mapping[str, str], lead: str = "") -> Iterator[str]:
    yield f"  {lead}{_heading(section.title, section.status)}"
    yield from (f"    {label}: {flat(text)}" for label, text in section.remarks)
    for name, facts in section.added:
        yield f"    + {flat(name)}"
        for under, own in groupby(facts, key=lambda fact: fact.under):
            # No-break spaces keep each value with its label.
            values = "; ".join(f"{flat(label)} = {flat(value)}".replace(" ", "\u00a0") for _, label, value in own)
            text = f"{flat(under)}: {values}" if under else values
            yield fill(
                text,
                _WIDTH,
                initial_indent=" " * 8,
                subsequent_indent=" " * 8,
                break_long_words=False,
                break_on_hyphens=False,
            )
    yield from (f"    - {flat(name)}" for name in section.removed)
    yield from (f"    ~ {_line(line, words)}" for line in section.lines)


def _line(line: Line, words: Mapping[str, str]) -> str:
    subjects = f"{', '.join(map(flat, line.subjects))}: " if line.subjects else ""
    remarks = ", ".join(filter(None, [line.percent, words[Word.COMPUTED.english] if line.is_computed else ""]))
    change = f"{flat(line.old) or '–'} → {flat(line.new) or '–'}"
    return f"{subjects}{flat(line.what)}: {change}{f'  ({remarks})' if remarks else ''}"
