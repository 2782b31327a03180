"""What changed in the prose of a catalog: chapters, datasheets, titles and labels."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple

from truesheet.compose.texts import list_block_texts
from truesheet.diff.states import Edition
from truesheet.diff.tables import TableChanges
from truesheet.directives.base import Directive
from truesheet.model import chapter
from truesheet.model.chapter import Block, Chapter
from truesheet.model.table import Table
from truesheet.model.text import Wording

# From this likeness of their words, a text that came stands for one that went.
_ALIKE = 0.4


class Passage(NamedTuple):
    """A text with the headings above it. `owner` names its file, and `comment` says what it is."""

    wording: Wording
    owner: str
    headings: tuple[Wording, ...]
    comment: str
    is_note: bool = False
    # For a cell, the names of its row and column; for a footnote, its label. Under others it says something else.
    keys: tuple[Wording, ...] = ()


class TextChange(NamedTuple):
    """A text that changed. One that came has no `old`, and one that went no `new`."""

    old: Passage | None
    new: Passage | None

    @property
    def passage(self) -> Passage:
        passage = self.new or self.old
        assert passage is not None
        return passage


def compare_chapters(old: Edition, new: Edition) -> Iterator[TextChange]:
    """By what they print, so also where only a {{ }} has another value. A text that was only moved is no change."""
    damaged = {*list_damaged(old), *list_damaged(new)}
    if any(table is None for side in (old, new) for table in side.catalog.tables.values()):
        return  # It may be the one that names a datasheet's file.
    before, after = (
        {
            part.name: [(_normalize(each, side), each) for each in _list_passages(part, side)]
            for part in _list_chapters(side)
            if part.name not in damaged
        }
        for side in (old, new)
    )
    runs = [run for name in after | before for run in _find_runs(before.get(name, []), after.get(name, []))]
    went, came = (Counter(text for run in runs for text, _ in run[side]) for side in (0, 1))
    moved_away, moved_in = went & came, went & came
    for gone, added in runs:
        yield from _pair(_drop_moved(gone, moved_away), _drop_moved(added, moved_in))


def compare_labels(old: Edition, new: Edition, tables: Iterable[TableChanges]) -> Iterator[TextChange]:
    """The catalog's own texts, and the titles and headings of the tables that both sides have."""
    pairs = [(_list_cover_texts(old), _list_cover_texts(new))]
    for changes in (changes for changes in tables if changes.old and changes.new):
        assert changes.old and changes.new
        names = {before.name: after.name for before, after in changes.changed_columns}
        pairs.append((_list_labels(changes.old, names), _list_labels(changes.new, {})))
        footers = _list_footer_texts(changes.old, names), _list_footer_texts(changes.new, {})
        places: dict[object, Passage | None] = dict.fromkeys([*footers[0], *footers[1]])
        pairs.append((places | footers[0], places | footers[1]))
    for before, after in pairs:
        for key in (key for key in after if key in before):
            was, is_now = before[key], after[key]
            if old.normalize_text(was.wording if was else None) != new.normalize_text(
                is_now.wording if is_now else None
            ):
                yield TextChange(was, is_now)


def list_damaged(edition: Edition) -> list[str]:
    """The chapters that would look changed for a fault: one of their own, or one in the data that they may quote."""
    catalog = edition.catalog
    has_data = not catalog.lost_files and all(table and table.is_whole for table in catalog.tables.values())
    return [part.name for part in _list_chapters(edition) if not (has_data and part.is_whole)]


def _list_chapters(edition: Edition) -> list[Chapter]:
    """Without those that only stand for a table. One that cannot be read has the place at which it is listed."""
    return [part for part in edition.catalog.parts if "/tables/" not in part.location.file or part.title is None]


def _normalize(passage: Passage, edition: Edition) -> str:
    return " ".join(map(edition.normalize_text, (*passage.keys, passage.wording)))


def _list_passages(part: Chapter, edition: Edition) -> Iterator[Passage]:
    owners = (t for t in edition.resolved.tables.values() if t.sheet and edition.catalog.sheets[t.sheet.text] is part)
    title = (
        part.title or next((table.title for table in owners), None) or Wording(part.name, part.location, literal=True)
    )
    if part.title:
        yield Passage(part.title, part.name, (title,), f"title of the chapter {part.name}")
    asides = (block for block in chapter.walk(part.blocks) if isinstance(block, Directive) and block.is_note)
    in_notes = set(chapter.walk(list(asides)))
    headings: tuple[Wording, ...] = (title,)
    for block in chapter.walk(part.blocks):
        if isinstance(block, chapter.Heading) and block not in in_notes:
            headings = (title, block.text)
        keys = _find_keys(block)
        for wording, comment in _list_texts(block, part.name):
            own = keys.get(id(wording), ())
            above = (*headings, *own) if isinstance(block, chapter.PipeTable) else headings
            yield Passage(wording, part.name, above, comment, block in in_notes, own)


def _find_keys(block: Block) -> Mapping[int, tuple[Wording, ...]]:
    """By the identity of each text, as two cells may read alike."""
    if isinstance(block, chapter.PipeTable):
        head, *body = block.rows
        cells = ((cell, (row[0], heading)) for row in body for heading, cell in zip(head[1:], row[1:], strict=True))
        return {id(cell): tuple(key for key in keys if key.text) for cell, keys in cells}
    if isinstance(block, chapter.Footnote):
        return {id(text): (Wording(*block.label, literal=True),) for text in block.paragraphs}
    return {}


def _list_texts(block: Block, name: str) -> Iterable[tuple[Wording, str]]:
    if isinstance(block, chapter.Listing):  # It is not translated, but it is read.
        return [(Wording(block.text.text, block.text.location, literal=True), f"listing in the chapter {name}")]
    return list_block_texts(block, name)


def _list_cover_texts(edition: Edition) -> dict[object, Passage | None]:
    catalog = edition.catalog
    texts = {"title": catalog.title, "subtitle": catalog.subtitle, "notice": catalog.notice}
    return {
        key: Passage(text, "catalog.yaml", (catalog.title,), f"{key} of the catalog") if text else None
        for key, text in texts.items()
    }


def _list_labels(table: Table, new_names: Mapping[str, str]) -> dict[object, Passage | None]:
    """By what they are. `new_names` are those that its columns have on the other side."""
    labels = {
        "title": table.view.title or table.title,
        "heading of the ids": None if table.id_hidden else table.id_label,
    }
    for column in (column for column in table.columns.values() if not column.hidden):
        name = new_names.get(column.name, column.name)
        labels[f"heading of the column {name}"] = column.label
        labels |= {f"heading {level} above the column {name}": text for level, text in enumerate(column.under, 1)}
    labels |= {f"heading of the group {group.id}": group.label for group in table.groups}
    return _to_passages(table, labels)


def _list_footer_texts(table: Table, new_names: Mapping[str, str]) -> dict[object, Passage | None]:
    labels: dict[str, Wording | None] = {}
    for number, row in enumerate(table.view.footer or (), 1):
        labels[f"footer row {number}"] = row.label
        labels |= {f"footer row {number} under {new_names.get(n.text, n.text)}": text for n, text in row.cells}
    return _to_passages(table, labels)


def _to_passages(table: Table, labels: Mapping[str, Wording | None]) -> dict[object, Passage | None]:
    return {
        comment: Passage(text, f"tables/{table.name}", (table.title,), comment) if text else None
        for comment, text in labels.items()
    }


_Printed = list[tuple[str, Passage]]


def _find_runs(before: _Printed, after: _Printed) -> Iterator[tuple[_Printed, _Printed]]:
    """The stretches in which the two differ."""
    matcher = SequenceMatcher(None, [text for text, _ in before], [text for text, _ in after], autojunk=False)
    return ((before[a:b], after[c:d]) for kind, a, b, c, d in matcher.get_opcodes() if kind != "equal")


def _drop_moved(run: _Printed, moved: Counter[str]) -> _Printed:
    kept = []
    for text, passage in run:
        if moved[text] > 0:
            moved[text] -= 1
        else:
            kept.append((text, passage))
    return kept


def _pair(gone: _Printed, added: _Printed) -> Iterator[TextChange]:
    """In order. Where as many came as went, and of the same kinds, each takes the place of one."""
    if all(a and b and a[1].comment == b[1].comment for a, b in zip_longest(gone, added)):
        yield from (TextChange(old, new) for (_, old), (_, new) in zip(gone, added, strict=True))
        return
    start = 0
    for text, passage in added:
        likeness = (SequenceMatcher(None, other.split(), text.split()).ratio() for other, _ in gone[start:])
        found = next((place for place, share in enumerate(likeness, start) if share >= _ALIKE), None)
        if found is None:
            yield TextChange(None, passage)
        else:
            yield from (TextChange(old, None) for _, old in gone[start:found])
            yield TextChange(gone[found][1], passage)
            start = found + 1
    yield from (TextChange(old, None) for _, old in gone[start:])
