"""Builds nodes from the parser's events. ruamel's own loader would convert scalars, recurse without bound, and pass
over what YAML silently splits or drops."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import events

from truesheet import limits
from truesheet.findings import Collector, Location
from truesheet.model.text import Snippet
from truesheet.source import nodes
from truesheet.source.nodes import Node

_LOST_NUMBER = re.compile(r"\s+#[0-9]")


class Refused(Exception):
    """The file cannot be read on. Its finding has been made."""


@dataclass(slots=True)
class _Open:
    node: nodes.Sequence | nodes.Mapping
    is_flow: bool
    anchor: str | None
    first_count: int
    key: Snippet | None = None
    merged: Node | None = None
    height: int = 1


class Builder:
    """`misread` gets the places where YAML reads something other than the writer meant, by index of the line."""

    def __init__(self, file: str, lines: list[str], offset: tuple[int, int], findings: Collector) -> None:
        self.file, self.lines, self.findings = file, lines, findings
        self.line_offset, self.column_offset = offset[0] + 1, offset[1] + 1
        self.misread: dict[int, tuple[str, Location]] = {}
        self._open: list[_Open] = []
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._count = 0
        self._root: Node | None = None

    def place(self, mark: Any, length: int = 1) -> Location:
        return Location(self.file, mark.line + self.line_offset, mark.column + self.column_offset, length)

    def build(self, stream: Iterator[Any]) -> Node:
        for event in stream:
            kind = type(event)
            if kind is events.ScalarEvent:
                self._add(self._scalar(event))
            elif kind is events.MappingStartEvent or kind is events.SequenceStartEvent:
                self._start(event)
            elif kind is events.MappingEndEvent or kind is events.SequenceEndEvent:
                self._end()
            elif kind is events.AliasEvent:
                self._alias(event)
        return self._root or Snippet("", Location(self.file, self.line_offset, self.column_offset))

    def _scalar(self, event: Any) -> Snippet:
        start, end, text = event.start_mark, event.end_mark, event.value
        line = self.lines[start.line] if start.line < len(self.lines) else ""
        self._count += 1
        if event.style or event.anchor or event.tag or start.line != end.line:
            scalar = self._unusual_scalar(event, line)
        else:
            scalar = Snippet(text, self.place(start, len(text) or 1))
            if "#" in line and _LOST_NUMBER.match(line, end.column):
                self._note("YAML takes everything from '#' on as a comment", start, scalar.location)
            if text and self._open and self._open[-1].is_flow:
                self._check_split(scalar, line, start, end.column)
        return scalar

    def _unusual_scalar(self, event: Any, line: str) -> Snippet:
        text, start = event.value, event.start_mark
        self._check_tag(event)
        column = line.find(text, start.column) if text else -1
        if column < 0:
            location = self.place(start, max(len(line.rstrip()) - start.column, 1))
            location = location._replace(length=location.length - (location.length == len(text) > 1))
        else:
            location = Location(self.file, start.line + self.line_offset, column + self.column_offset, len(text))
        if event.style in (">", "|"):
            text = text.strip()
            if not text and line[start.column + 1 : start.column + 2].isdigit():
                self._note(f"YAML takes '{event.style}' as the start of a text block", start, location)
        # An escape such as "\0" or "\ud800" gives a character that no output can hold.
        scalar = Snippet(re.sub("[\x00-\x08\x0b-\x1f\ud800-\udfff]", "\ufffd", text), location)
        if event.anchor:
            self._anchors[event.anchor] = (scalar, 1, 0)
        return scalar

    def _check_split(self, scalar: Snippet, line: str, start: Any, end: int) -> None:
        parent = self._open[-1]
        touches = line[end : end + 1] == "," and scalar.text[-1].isdigit() and line[end + 1 : end + 2].isdigit()
        if isinstance(parent.node, nodes.Mapping) and parent.key is None:
            if not line[end:].lstrip().startswith(":"):
                is_first = not parent.node.values
                message = "YAML takes braces as a set of keys" if is_first else "YAML ends a value at each comma"
                unspaced = re.match(r"\w+:\S", scalar.text)
                self._note("a space is missing after the colon" if unspaced else message, start, scalar.location)
        elif touches:
            digits = re.match(r"[0-9]+", line[end + 1 :])
            assert digits is not None
            message = f"YAML reads '{scalar.text},{digits[0]}' as two values, because a comma separates them"
            self._note(message, start, scalar.location._replace(length=len(scalar.text) + 1 + len(digits[0])))
        elif scalar.text.count("(") > scalar.text.count(")") and line[end : end + 1] == ",":
            self._note("YAML ends a value at each comma", start, scalar.location)

    def _note(self, message: str, mark: Any, location: Location) -> None:
        self.misread.setdefault(mark.line, (message, location))

    def _check_tag(self, event: Any) -> None:
        if event.tag:
            advice = "Remove it, or put the value in quotes if it begins with '!'."
            self.findings.add("source.tag", "YAML tags are not allowed", self.place(event.start_mark), advice)

    def _start(self, event: Any) -> None:
        self._check_tag(event)
        location = self.place(event.start_mark)
        self._check_limits(1, location)
        node = nodes.Mapping(location) if type(event) is events.MappingStartEvent else nodes.Sequence(location)
        self._open.append(_Open(node, bool(event.flow_style), event.anchor, self._count))
        self._count += 1

    def _end(self) -> None:
        done = self._open.pop()
        if done.merged is not None and isinstance(done.node, nodes.Mapping):
            self._merge(done.node, done.merged)
        if done.anchor:
            self._anchors[done.anchor] = (done.node, self._count - done.first_count, done.height)
        self._add(done.node, done.height)

    def _alias(self, event: Any) -> None:
        location = self.place(event.start_mark, len(event.anchor) + 1)
        if event.anchor not in self._anchors:
            advice = f"Define &{event.anchor} further up, or put the value in quotes if it begins with '*'."
            self.findings.add("source.syntax", f"'*{event.anchor}' names no anchor", location, advice)
            raise Refused
        node, count, height = self._anchors[event.anchor]
        self._count += count
        self._check_limits(height, location)
        self._add(node, height)

    def _check_limits(self, height: int, location: Location) -> None:
        if len(self._open) + height > limits.NESTING:
            self.findings.add("source.limit", f"this is nested more than {limits.NESTING} deep", location)
            raise Refused
        if self._count > limits.NODES:
            self.findings.add("source.limit", f"the file expands to more than {limits.NODES} values", location)
            raise Refused

    def _add(self, node: Node, height: int = 0) -> None:
        if not self._open:
            if self._root is None or nodes.is_empty(self._root):
                self._root = node
            elif not nodes.is_empty(node):
                advice = "Remove the line of three dashes above, or move this part to a file of its own."
                self.findings.add("source.syntax", "a second YAML document begins here", node.location, advice)
            return
        parent = self._open[-1]
        if height >= parent.height:
            parent.height = height + 1
        if isinstance(parent.node, nodes.Sequence):
            parent.node.items.append(node)
        elif parent.key is not None:
            self._put(parent, parent.node, parent.key, node)
            parent.key = None
        elif isinstance(node, Snippet):
            parent.key = node
        else:
            line = node.location.line - self.line_offset
            self.misread.setdefault(line, ("YAML takes brackets and braces as its own", node.location))
            parent.key = Snippet("", node.location)

    def _put(self, parent: _Open, mapping: nodes.Mapping, key: Snippet, value: Node) -> None:
        if key.text in mapping.keys or (key.text == "<<" and parent.merged is not None):
            first = mapping.keys.get(key.text, key).location.line
            advice = f"It also stands in line {first}. Remove or rename one of the two."
            self.findings.add("source.duplicate-key", f"'{key.text}' is given twice", key.location, advice)
        elif key.text == "<<":
            parent.merged = value
        else:
            if isinstance(value, Snippet) and not value.text:
                value = Snippet("", key.location)
            mapping.keys[key.text], mapping.values[key.text] = key, value

    def _merge(self, mapping: nodes.Mapping, merged: Node) -> None:
        keys: dict[str, Snippet] = {}
        values: dict[str, Node] = {}
        for other in merged.items if isinstance(merged, nodes.Sequence) else [merged]:
            if not isinstance(other, nodes.Mapping):
                self.findings.add("source.syntax", "'<<' can only take over 'key: value' pairs", other.location)
                continue
            for key, value in other.entries():
                keys.setdefault(key.text, key)
                values.setdefault(key.text, value)
        mapping.keys, mapping.values = keys | mapping.keys, values | mapping.values
