"""A comparison for the terminal: + is a row that was added, - one that was removed, and ~ a change."""

from collections.abc import Iterator
from itertools import groupby
from textwrap import fill

from truesheet.diff.comparison import Comparison
from truesheet.diff.formatting import Voice
from truesheet.diff.summary import Line, Section, account_of
from truesheet.document.spans import Rich
from truesheet.exports.dataset import flat

_WIDTH = 100
_SPACES = str.maketrans({"\u202f": " ", "\u00a0": " ", "\u00ad": None})


def comparison_text(comparison: Comparison, code: str | None, remarks: list[str]) -> str:
    """Without a language it is for writers, and with one for readers."""
    blocks, nothing = [], "No changes"
    for changes in comparison.catalogs:
        account = account_of(changes, code, code is not None, remarks)
        new, nothing = account.voice, account.voice.word("No changes")
        if account.status or account.tables or account.examples:
            counts = ", ".join(f"{label}: {count}" for label, count in account.counts)
            blocks.append(f"{_heading(account.title, account.status)}\n{counts}".strip())
            blocks += ["\n".join(_section(section, new)) for section in account.tables]
            lead = f"{new.word('Worked example')} "
            blocks += ["\n".join(_section(section, new, lead)) for section in account.examples]
    return ("\n\n".join(blocks) or f"{nothing}.").translate(_SPACES) + "\n"


def _heading(title: Rich, status: str) -> str:
    return f"{flat(title)} [{status}]" if status else flat(title)


def _section(section: Section, voice: Voice, lead: str = "") -> Iterator[str]:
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
    yield from (f"    ~ {_line(line, voice)}" for line in section.lines)


def _line(line: Line, voice: Voice) -> str:
    subjects = f"{', '.join(map(flat, line.subjects))}: " if line.subjects else ""
    remarks = ", ".join(filter(None, [line.percent, voice.word("computed") if line.is_computed else ""]))
    change = f"{flat(line.old) or '–'} → {flat(line.new) or '–'}"
    return f"{subjects}{flat(line.what)}: {change}{f'  ({remarks})' if remarks else ''}"
