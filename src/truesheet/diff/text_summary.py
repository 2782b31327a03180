"""The changed notes and prose of a catalog in finished words, each under the heading that it stands under."""

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher

from truesheet.diff.formatting import Formatter
from truesheet.diff.tables import TableChanges
from truesheet.diff.texts import Passage, TextChange
from truesheet.document.change_list import ChangeLine, ChangeSection
from truesheet.document.spans import Rich, Span, Styled, join_spans
from truesheet.model.text import Wording


def summarize_footnotes(changes: TableChanges, old: Formatter, new: Formatter) -> Iterator[ChangeLine]:
    for note in changes.notes:
        if note.column is None or new.shows(note.column):
            subjects = (new.write_row(changes.table, note.row),) if note.row else ()
            what = new.write_column(note.column) if note.column else ()
            yield ChangeLine(subjects, what, *_mark_changes(old.write_wording(note.old), new.write_wording(note.new)))


def summarize_texts(changes: Iterable[TextChange], old: Formatter, new: Formatter) -> list[ChangeSection]:
    lines: dict[Rich, list[ChangeLine]] = {}
    for change in changes:
        before, after = _write_passage(change.old, old), _write_passage(change.new, new)
        if before != after:  # A mended typo leaves its translation as it was.
            passage, formatter = change.passage, new if change.new else old
            title = join_spans((_write_text(heading, formatter) for heading in passage.headings), " › ")
            title = title if new.is_for_readers else (f"{passage.owner}: ", *title)
            what = (
                () if new.is_for_readers or passage.comment.endswith(f"chapter {passage.owner}") else (passage.comment,)
            )
            lines.setdefault(title, []).append(ChangeLine((), what, *_mark_changes(before, after)))
    # A heading above several columns changes once.
    return [ChangeSection(title, lines=list(dict.fromkeys(own))) for title, own in lines.items()]


def _write_passage(passage: Passage | None, formatter: Formatter) -> Rich:
    return _write_text(passage.wording, formatter) if passage else ()


def _write_text(wording: Wording, formatter: Formatter) -> Rich:
    """In a datasheet's file, a {{ }} may have another value for each product."""
    rich = formatter.write_wording(wording)
    return _hide_placeholders(rich) if formatter.is_for_readers else rich


def _hide_placeholders(rich: Rich) -> Rich:
    def hide(span: Span) -> Span:
        if isinstance(span, Styled) and span.style != "code":
            return Styled(span.style, _hide_placeholders(span.children))
        return "…" if isinstance(span, str) and span.startswith("{{ ") and span.endswith(" }}") else span

    return tuple(map(hide, rich))


def _mark_changes(old: Rich, new: Rich) -> tuple[Rich, Rich]:
    """The words that differ are set in bold, unless the two have little in common."""
    before, after = _split_words(old), _split_words(new)
    matcher = SequenceMatcher(None, before, after, autojunk=False)
    if matcher.ratio() < 0.6:
        return old, new
    marked: tuple[list[Span], list[Span]] = ([], [])
    for kind, a, b, c, d in matcher.get_opcodes():
        for side, words in zip(marked, (before[a:b], after[c:d]), strict=True):
            side += words if kind == "equal" or not words else [Styled("strong", tuple(words))]
    return tuple(marked[0]), tuple(marked[1])


def _split_words(rich: Rich) -> list[Span]:
    """Each with the space after it."""
    return [word for span in rich for word in (re.findall(r"[^ ]+ *| +", span) if isinstance(span, str) else [span])]
