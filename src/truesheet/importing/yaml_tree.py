"""YAML as a tree that keeps every character, so that entries can change and move while comments and layout stay."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, TypeAlias

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from truesheet.importing.orders import follow_order, merge_order
from truesheet.source.yaml_writer import write_scalar

# What is to stand in a file: YAML text, or a mapping that is written between braces unless it is a Block.
Data: TypeAlias = str | Mapping[str, "Data"]

_INDENT = 2
_COMMA = re.compile(r"^(\s*),")


class Block(dict[str, Data]):
    """A mapping that is written with one entry a line."""


class LayoutError(Exception):
    """An edit that the file's layout does not allow, as in an entry that comes from an anchor."""


@dataclass(slots=True)
class Entry:
    """A key and its value. `before` has the comments above it, and `after` the rest of its last line."""

    before: str
    key: str
    colon: str
    value: "str | Tree"
    after: str = ""


@dataclass(slots=True)
class Tree:
    """A mapping as it is written. One between braces has no `indent`."""

    indent: int | None
    entries: dict[str, Entry] = field(default_factory=dict)
    opening: str = ""
    closing: str = ""


def parse_tree(text: str) -> Tree:
    """`text` is valid YAML with a mapping at its top."""
    text = text if text.endswith("\n") else text + "\n"
    try:
        stream = list(YAML(typ="safe").parse(text))
    except YAMLError:  # The C parser refuses some valid YAML.
        stream = list(YAML(typ="safe", pure=True).parse(text))
    parser = _Parser(text, iter(stream))
    start = next(event for event in parser.stream if isinstance(event, events.MappingStartEvent))
    tree, end = parser.parse_mapping(start, 0)
    tree.closing += text[end:]
    return tree


def build_tree(data: Mapping[str, Data], indent: int | None = 0) -> Tree:
    tree = Tree(None, {}, "{", "}") if indent is None else Tree(indent)
    tree.entries = {key: _build_entry(tree, key, value) for key, value in data.items()}
    return tree


def format_tree(tree: Tree) -> str:
    pieces = [tree.opening]
    for place, entry in enumerate(tree.entries.values()):
        before, value = entry.before, entry.value
        if tree.indent is not None:
            before += " " * tree.indent
        elif _COMMA.match(before):
            before = before if place else _COMMA.sub(r"\1", before).lstrip(" ")
        elif place:
            before = f",{before or ' '}"
        pieces += [before, entry.key, entry.colon, value if isinstance(value, str) else format_tree(value), entry.after]
    return "".join([*pieces, tree.closing])


def apply_changes(tree: Tree, old: Mapping[str, Data], new: Mapping[str, Data]) -> None:
    """Makes in `tree` what differs between `old` and `new`. Entries that neither names stay where they are."""
    for key in [key for key in old if key not in new]:
        remove_entry(tree, key)
    order = list(tree.entries)
    for key, value in new.items():
        # A value that comes from a merge key can be overridden, but a part of one cannot.
        if key not in tree.entries and value != old.get(key) and isinstance(old.get(key, ""), str):
            tree.entries[key] = _build_entry(tree, key, value)
        elif value != old.get(key) or _has_other_order(old[key], value):
            _change_value(tree, key, old.get(key), value)
    wanted = [key for key in new if key in tree.entries]
    order = merge_order(order, wanted)
    if [key for key in old if key in new] != [key for key in new if key in old]:
        order = follow_order(order, wanted)
    tree.entries = {key: tree.entries[key] for key in order}


def find_tree(tree: Tree, *keys: str) -> Tree:
    for key in keys:
        if key not in tree.entries or not isinstance(inner := tree.entries[key].value, Tree):
            raise LayoutError
        tree = inner
    return tree


def remove_entry(tree: Tree, key: str) -> None:
    """The comments above it stay, as they may be about the entries that follow too."""
    if key not in tree.entries:
        raise LayoutError
    keys = list(tree.entries)
    following = keys[keys.index(key) + 1 :][:1]
    before = tree.entries.pop(key).before
    if tree.indent is None and "#" not in before:
        return
    if following:
        entry = tree.entries[following[0]]
        entry.before = before + (_COMMA.sub("", entry.before).lstrip(" ") if tree.indent is None else entry.before)
    elif "#" in before:
        tree.closing = before + (_COMMA.sub("", tree.closing) if tree.indent is None else tree.closing)


def rename_keys(tree: Tree, names: Mapping[str, str]) -> None:
    if not names.keys() <= tree.entries.keys():
        raise LayoutError
    for old, new in names.items():
        tree.entries[old].key = write_scalar(new)
    tree.entries = {names.get(key, key): entry for key, entry in tree.entries.items()}


def move_entry(key: str, source: Tree, target: Tree) -> None:
    """To the end of `target`, with its comments."""
    entry = source.entries.pop(key, None)
    if entry is None or (source.indent is None) != (target.indent is None):
        raise LayoutError
    if source.indent is not None and target.indent is not None:
        _shift(entry, target.indent - source.indent)
    target.entries[key] = entry


def _shift(entry: Entry, steps: int) -> None:
    def shift_lines(text: str, pattern: str) -> str:
        return re.sub(pattern, lambda spaces: " " * max(len(spaces[0]) + steps, 0), text)

    entry.before = shift_lines(entry.before, r"(?m)^ *(?=#)")
    if isinstance(value := entry.value, Tree) and value.indent is not None:
        value.indent += steps
        for inner in value.entries.values():
            _shift(inner, steps)
    elif "\n" in entry.colon + (text := value if isinstance(value, str) else format_tree(value)):
        entry.colon, entry.value = shift_lines(entry.colon, r"(?<=\n) *"), shift_lines(text, r"(?<=\n) *")
        entry.value = entry.value if isinstance(value, str) else parse_tree(entry.value)
        if isinstance(entry.value, Tree):
            entry.value.closing = entry.value.closing.removesuffix("\n")


def _has_other_order(old: Data, new: Data) -> bool:
    if isinstance(old, str) or isinstance(new, str):
        return False
    return list(old) != list(new) or any(_has_other_order(old[key], value) for key, value in new.items())


def _build_entry(tree: Tree, key: str, value: Data) -> Entry:
    if isinstance(value, Block) and tree.indent is not None:
        return Entry("", write_scalar(key), ":\n", build_tree(value, tree.indent + _INDENT))
    inner = value if isinstance(value, str) else build_tree(value, None)
    return Entry("", write_scalar(key), ": ", inner, "" if tree.indent is None else "\n")


def _change_value(tree: Tree, key: str, old: Data | None, new: Data) -> None:
    if key not in tree.entries:  # It comes from a merge key.
        raise LayoutError
    entry = tree.entries[key]
    if isinstance(inner := entry.value, Tree):
        if not isinstance(new, str):
            # A lone value may be written as {value: 20}.
            apply_changes(inner, {} if old is None or isinstance(old, str) else old, new)
            if inner.entries or inner.indent is None:
                return
        elif isinstance(old, str) and (name := next((n for n in ("text", "value") if n in inner.entries), None)):
            _change_value(inner, name, old, new)
            return
    elif inner.startswith(("*", "&")):
        raise LayoutError
    fresh = _build_entry(tree, key, new)
    was_block = isinstance(inner, Tree) and inner.indent is not None
    comment = (entry.colon.partition(":")[2] if was_block else entry.after).rstrip()
    if fresh.colon.endswith("\n"):
        entry.colon, entry.after = f":{comment}\n", ""
    elif was_block:
        entry.colon, entry.after = ": ", f"{comment}\n"
    elif inner == "":
        entry.colon = ": "
    entry.value = fresh.value


class _Parser:
    """The state of turning ruamel's events into a tree."""

    def __init__(self, text: str, stream: Iterator[Any]) -> None:
        self.text, self.stream = text, stream
        self._starts: Sequence[int] = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]

    def parse_mapping(self, start: Any, position: int) -> tuple[Tree, int]:
        """Gives the mapping whose text begins at `position`, and where that text ends."""
        tree = Tree(None if start.flow_style else 0)
        if start.flow_style:
            tree.opening, position = self.text[position : self._locate(start.end_mark)], self._locate(start.end_mark)
        while not isinstance(key := next(self.stream), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise LayoutError
            key_start, key_end = self._locate(key.start_mark), self._locate(key.end_mark)
            before = self.text[position:key_start]
            if not start.flow_style:
                tree.indent, before = key.start_mark.column, before.rstrip(" ")
            colon, value, position = self._parse_value(key_end)
            entry = tree.entries[key.value] = Entry(before, self.text[key_start:key_end], colon, value)
            if not start.flow_style and (isinstance(value, str) or value.indent is None):
                line_end = self.text.index("\n", position) + 1
                entry.after, position = self.text[position:line_end], line_end
        if start.flow_style:
            tree.closing, position = self.text[position : self._locate(key.end_mark)], self._locate(key.end_mark)
        return tree, position

    def _parse_value(self, key_end: int) -> tuple[str, str | Tree, int]:
        event = next(self.stream)
        start = self._locate(event.start_mark)
        if isinstance(event, events.MappingStartEvent):
            start = start if event.flow_style else self.text.index("\n", key_end) + 1
            return self.text[key_end:start], *self.parse_mapping(event, start)
        if not (value := self.text[start : self._find_end(event)].rstrip()):
            start = self.text.index(":", key_end) + 1
        return self.text[key_end:start], value, start + len(value)

    def _find_end(self, event: Any) -> int:
        """A block ends with its last value, before the comments that follow."""
        end = self._locate(event.end_mark)
        if isinstance(event, events.CollectionStartEvent):
            while not isinstance(inner := next(self.stream), events.CollectionEndEvent):
                end = self._find_end(inner)
            return self._locate(inner.end_mark) if event.flow_style else end
        return end

    def _locate(self, mark: Any) -> int:
        return int(self._starts[mark.line] + mark.column)
