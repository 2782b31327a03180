"""Builds nodes from the parser's events. ruamel's own loader would convert scalars, recurse without bound, and pass
over what YAML silently splits or drops."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import events

from truesheet import limits
from truesheet.finding_codes.sources import SOURCE_ANCHOR, SOURCE_DUPLICATE_KEY, SOURCE_LIMIT, SOURCE_SYNTAX, SOURCE_TAG
from truesheet.findings import Collector, Location
from truesheet.model.text import Snippet
from truesheet.source import nodes
from truesheet.source.nodes import Node
from truesheet.source.yaml_rows import STAND_IN, TakenRows

# Only in a line with one of these can YAML cut a value short.
_DOUBTFUL = re.compile(r"[#(]|,[0-9]")
_COLON = re.compile(r"""["']?\s*:""")
_WITHOUT_CONTENT = (events.StreamStartEvent, events.StreamEndEvent, events.DocumentStartEvent, events.DocumentEndEvent)
_MORE_DIGITS = re.compile(",[0-9]+")
_LOST_NUMBER = re.compile(r"\s+#(?:[0-9]|[0-9a-fA-F]{6}\b)")


class Refused(Exception):
    """A signal that the file cannot be read on. Its finding has been made."""


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not been read yet."""

    node: nodes.Sequence | nodes.Mapping
    is_flow: bool
    anchor: str | None
    first_count: int
    key: Snippet | None = None
    merged: Node | None = None
    height: int = 1


class Builder:
    """A builder of nodes from the parser's events.

    `misread` gets the places where YAML reads something other than the writer meant, by index of the line.
    """

    def __init__(self, file: str, lines: list[str], offset: tuple[int, int], findings: Collector) -> None:
        self.file, self.lines, self.findings = file, lines, findings
        self.line_offset, self.column_offset = offset[0] + 1, offset[1] + 1
        self.misread: dict[int, tuple[str, Location]] = {}
        # What the stand-ins in the text stand for. Each is taken out when the parser finds it as a value.
        self.rows: dict[int, TakenRows] = {}
        self._open: list[_Open] = []
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        # The anchors before a text without quotes, which may be meant as its first word.
        self._unused: dict[str, Location] = {}
        # The first and last line of each pair of brackets or braces that spans several.
        self._flows: list[tuple[int, int]] = []
        self._count = 0
        self._root: Node | None = None

    def locate(self, mark: Any, length: int = 1) -> Location:
        return Location(self.file, mark.line + self.line_offset, mark.column + self.column_offset, length)

    def is_between_braces(self, index: int) -> bool:
        """Whether a bracket or brace of an earlier line was still open in the line with this index."""
        line = index + self.line_offset
        unclosed = (each.node.location.line for each in self._open if each.is_flow)
        return any(first < line for first in unclosed) or any(first < line <= last for first, last in self._flows)

    def build(self, stream: Iterator[Any]) -> Node:
        """Most events are plain keys and cells. They are handled in place, as a call for each would double the time."""
        seen, is_doubtful = -1, False
        file, line_offset, column_offset = self.file, self.line_offset, self.column_offset
        new, scalar_event = tuple.__new__, events.ScalarEvent
        parent, keys, values = self._find_innermost()
        for event in stream:
            if type(event) is not scalar_event:
                self._read_structure(event)
                parent, keys, values = self._find_innermost()
                continue
            self._count += 1
            start, text = event.start_mark, event.value
            line = start.line
            if text == STAND_IN and not event.style and parent and parent.key and line in self.rows:
                # Between braces, the lines that follow would need commas.
                if not (parent.is_flow and self.rows[line].following):
                    self._read_rows(parent, self.rows.pop(line))
                continue
            if line != seen:
                seen, is_doubtful = line, any(map(_DOUBTFUL.search, self.lines[line : line + 1]))
            if event.style or event.anchor or event.tag or not text or is_doubtful or line != event.end_mark.line:
                self._add(self._read_scalar(event))
                continue
            place = new(Location, (file, line + line_offset, start.column + column_offset, len(text)))
            scalar = new(Snippet, (text, place))
            if parent is None:
                self._add(scalar)
            elif (key := parent.key) is None:
                parent.key = scalar
            elif (name := key.text) in keys or name == "<<":
                self._add(scalar)
            else:
                keys[name], values[name], parent.key = key, scalar, None
        for anchor, place in self._unused.items():
            message = f"YAML takes '&{anchor}' as a name for what follows, and leaves it out"
            self.findings.warn(SOURCE_ANCHOR, message, place, "If it belongs to the text, put the whole in quotes.")
        return self._root or Snippet("", Location(file, line_offset, column_offset))

    def _find_innermost(self) -> tuple[_Open | None, dict[str, Snippet], dict[str, Node]]:
        """The open mapping, if what comes next belongs to one."""
        if self._open and isinstance(node := self._open[-1].node, nodes.Mapping):
            return self._open[-1], node.keys, node.values
        return None, {}, {}

    def _read_rows(self, parent: _Open, taken: TakenRows) -> None:
        """A limit that is passed here is reported with its place by the pass that reads every line."""
        self._count += 2 * (len(taken.first.values) + sum(1 + len(row.values) for _, row in taken.following))
        self._check_limits(1, taken.first.location)
        self._add(taken.first, 1)
        mapping = parent.node
        assert isinstance(mapping, nodes.Mapping)
        for key, row in taken.following:
            self._put(parent, mapping, key, row)

    def _read_structure(self, event: Any) -> None:
        kind = type(event)
        if kind is events.MappingStartEvent or kind is events.SequenceStartEvent:
            self._start(event)
        elif kind is events.MappingEndEvent or kind is events.SequenceEndEvent:
            first, last = self._open[-1].node.location.line, event.end_mark.line + self.line_offset
            if self._open[-1].is_flow and first < last:
                self._flows.append((first, last))
            self._end()
        elif kind is events.AliasEvent:
            self._read_alias(event)
        elif kind not in _WITHOUT_CONTENT:
            raise TypeError(f"the YAML event {kind.__name__} is not known")

    def _read_scalar(self, event: Any) -> Snippet:
        start, end, text = event.start_mark, event.end_mark, event.value
        line = self.lines[start.line] if start.line < len(self.lines) else ""
        parent = self._open[-1] if self._open and self._open[-1].is_flow else None
        if event.style or event.anchor or event.tag or start.line != end.line:
            return self._read_unusual_scalar(event, line)
        scalar = Snippet(text, self.locate(start, len(text) or 1))
        if _LOST_NUMBER.match(line, end.column):
            self._note("YAML takes everything from '#' on as a comment", scalar.location)
        if parent and parent.key and parent.key.text and not text:
            self._check_colon(parent, parent.key)
        elif parent and text and (parent.key or isinstance(parent.node, nodes.Sequence)):
            self._check_split(scalar, line, end.column)
        return scalar

    def _read_unusual_scalar(self, event: Any, line: str) -> Snippet:
        text, start = event.value, event.start_mark
        self._check_tag(event)
        column = line.find(text, start.column) if text else -1
        if column < 0:
            location = self.locate(start, max(len(line.rstrip()) - start.column, 1))
            location = location._replace(length=location.length - (location.length == len(text) > 1))
        else:
            location = Location(self.file, start.line + self.line_offset, column + self.column_offset, len(text))
        if event.style in (">", "|"):
            text = text.strip()
            if not text and line[start.column + 1 : start.column + 2].isdigit():
                self._note(f"YAML takes '{event.style}' as the start of a text block", location)
        # An escape such as "\0" or "\ud800" gives a character that no output can hold.
        scalar = Snippet(re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", "\ufffd", text), location)
        if event.anchor:
            self._anchors[event.anchor] = (scalar, 1, 0)
            if not event.style:
                self._unused[event.anchor] = self.locate(start, len(event.anchor) + 1)
        return scalar

    def _check_colon(self, parent: _Open, key: Snippet) -> None:
        """A key without a colon is the rest of a value."""
        line = self.lines[key.location.line - self.line_offset]
        end = key.location.column - self.column_offset + key.location.length
        if not _COLON.match(line, end):
            is_first = isinstance(parent.node, nodes.Mapping) and not parent.node.values
            message = "YAML takes braces as a set of keys" if is_first else "YAML ends a value at each comma"
            self._note("a space is missing after the colon" if re.match(r"\w+:\S", key.text) else message, key.location)

    def _check_split(self, scalar: Snippet, line: str, end: int) -> None:
        if scalar.text[-1].isdigit() and (rest := _MORE_DIGITS.match(line, end)):
            message = f"YAML reads '{scalar.text}{rest[0]}' as two values, because a comma separates them"
            self._note(message, scalar.location._replace(length=len(scalar.text) + len(rest[0])))
        elif scalar.text.count("(") > scalar.text.count(")") and line.startswith(",", end):
            self._note("YAML ends a value at each comma", scalar.location)

    def _note(self, message: str, location: Location) -> None:
        self.misread.setdefault(location.line - self.line_offset, (message, location))

    def _check_tag(self, event: Any) -> None:
        if event.tag:
            advice = "Remove it, or put the value in quotes if it begins with '!'."
            self.findings.add(SOURCE_TAG, "YAML tags are not allowed", self.locate(event.start_mark), advice)

    def _start(self, event: Any) -> None:
        self._check_tag(event)
        location = self.locate(event.start_mark)
        self._check_limits(1, location)
        is_mapping = type(event) is events.MappingStartEvent
        node = nodes.Mapping(location, {}, {}) if is_mapping else nodes.Sequence(location, [])
        self._open.append(_Open(node, event.flow_style, event.anchor, self._count))
        self._count += 1

    def _end(self) -> None:
        done = self._open.pop()
        if done.merged is not None and isinstance(done.node, nodes.Mapping):
            self._merge(done.node, done.merged)
        if done.anchor:
            self._anchors[done.anchor] = (done.node, self._count - done.first_count, done.height)
        self._add(done.node, done.height)

    def _read_alias(self, event: Any) -> None:
        location = self.locate(event.start_mark, len(event.anchor) + 1)
        if event.anchor not in self._anchors:
            advice = f"Define &{event.anchor} further up, or put the value in quotes if it begins with '*'."
            self.findings.add(SOURCE_SYNTAX, f"'*{event.anchor}' names no anchor", location, advice)
            raise Refused
        self._unused.pop(event.anchor, None)
        node, count, height = self._anchors[event.anchor]
        self._count += count
        self._check_limits(height, location)
        self._add(node, height)

    def _check_limits(self, height: int, location: Location) -> None:
        if len(self._open) + height > limits.NESTING:
            self.findings.add(
                SOURCE_LIMIT, f"this is nested more than {limits.NESTING} deep", location, "Remove a level."
            )
            raise Refused
        if self._count > limits.NODES:
            message = f"the file expands to more than {limits.NODES} values"
            self.findings.add(SOURCE_LIMIT, message, location, "Split it, or use fewer aliases.")
            raise Refused

    def _add(self, node: Node, height: int = 0) -> None:
        if not self._open:
            if self._root is None or nodes.is_empty(self._root):
                self._root = node
            elif not nodes.is_empty(node):
                advice = "Remove the line of three dashes above, or move this part to a file of its own."
                self.findings.add(SOURCE_SYNTAX, "a second YAML document begins here", node.location, advice)
            return
        parent = self._open[-1]
        if height >= parent.height:
            parent.height = height + 1
        if isinstance(parent.node, nodes.Sequence):
            self._check_limits(0, node.location)
            parent.node.items.append(node)
        elif parent.key is not None:
            self._put(parent, parent.node, parent.key, node)
            parent.key = None
        elif isinstance(node, Snippet):
            parent.key = node
        else:
            self._note("YAML takes brackets and braces as its own", node.location)
            parent.key = Snippet("", node.location)

    def _put(self, parent: _Open, mapping: nodes.Mapping, key: Snippet, value: Node) -> None:
        if key.text in mapping.keys or (key.text == "<<" and parent.merged is not None):
            first = mapping.keys.get(key.text, key).location.line
            advice = f"It also stands in line {first}. Remove or rename one of the two."
            self.findings.add(SOURCE_DUPLICATE_KEY, f"'{key.text}' is given twice", key.location, advice)
        elif key.text == "<<":
            parent.merged = value
        elif len(mapping.keys) >= limits.ROWS:
            message = f"this is one more than the {limits.ROWS} rows or entries that are the most"
            self.findings.add(SOURCE_LIMIT, message, key.location, "Split it into several tables.")
            raise Refused
        else:
            if isinstance(value, Snippet) and not value.text:
                value = Snippet("", key.location)
            mapping.keys[key.text], mapping.values[key.text] = key, value

    def _merge(self, mapping: nodes.Mapping, merged: Node) -> None:
        keys: dict[str, Snippet] = {}
        values: dict[str, Node] = {}
        for other in merged.items if isinstance(merged, nodes.Sequence) else [merged]:
            if not isinstance(other, nodes.Mapping):
                message = "'<<' can only take over 'key: value' pairs"
                self.findings.add(SOURCE_SYNTAX, message, other.location, "Write it like <<: *name.")
                continue
            for key, value in other.entries():
                keys.setdefault(key.text, key)
                values.setdefault(key.text, value)
        mapping.keys, mapping.values = keys | mapping.keys, values | mapping.values
