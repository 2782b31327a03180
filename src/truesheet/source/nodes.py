"""YAML as it was written: every scalar is text, and everything has a place."""

from dataclasses import dataclass, field
from typing import TypeAlias, assert_never

from truesheet.findings import Location
from truesheet.model.text import Snippet


@dataclass(slots=True)
class Sequence:
    """A YAML list."""

    location: Location
    items: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class Mapping:
    """A YAML mapping. `keys` has each key with its location."""

    location: Location
    values: dict[str, "Node"] = field(default_factory=dict)
    keys: dict[str, Snippet] = field(default_factory=dict)

    def entries(self) -> list[tuple[Snippet, "Node"]]:
        return [(self.keys[name], value) for name, value in self.values.items()]


Node: TypeAlias = Snippet | Sequence | Mapping


def is_empty(node: Node) -> bool:
    return isinstance(node, Snippet) and not node.text


def describe_kind(node: Node) -> str:
    if isinstance(node, Snippet):
        return "a single value" if node.text else "empty"
    if isinstance(node, Sequence):
        return "a list"
    if isinstance(node, Mapping):
        return "a set of 'key: value' pairs"
    assert_never(node)
