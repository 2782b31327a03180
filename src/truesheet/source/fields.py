"""Typed access to a mapping that has been checked against its schema."""

import re
from collections.abc import Mapping
from typing import Any

from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.lexer import is_name
from truesheet.expressions.parser import parse
from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_MISSING_KEY, SOURCE_NAME, SOURCE_VALUE
from truesheet.findings import Collector, Location
from truesheet.hints import shorten
from truesheet.model.text import Formula, Pattern, Slot, Snippet, Wording
from truesheet.quantities.rounding import Direction, Rounding
from truesheet.source import nodes, schema
from truesheet.source.comments import drop_comments
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema

WORDING = Schema(
    "a text with a context",
    {
        "text": schema.text("The text in the source language.", required=True),
        "context": schema.text("Tells translators which of several meanings this is."),
    },
)
ROUNDING = {
    "decimals": schema.count("Decimals of the result.", 0, 30, excludes="digits"),
    "digits": schema.count("Significant digits of the result.", 1, 30),
    "round": schema.choice("Toward zero (down) or away from it (up). By default to the nearest.", "down", "up"),
}
_SLOT = re.compile(r"\{\{|\}\}|\{([^{}:]*)(?::([^{}]*))?\}|[{}]")


class _DeclaredValues(dict[str, Node]):
    """The values of a mapping, which raise when they are asked for a key that its schema does not have."""

    def __init__(self, values: Mapping[str, Node], rules: Schema) -> None:
        super().__init__(values)
        self._rules = rules

    def __contains__(self, key: object) -> bool:
        if key not in self._rules.keys:
            raise KeyError(f"{self._rules.name} has no key '{key}'")
        return super().__contains__(key)

    def get(self, key: str, default: Any = None) -> Any:
        return super().get(key) if key in self else default


class Fields:
    """A YAML mapping that was checked against its schema.

    Keys that broke the schema have a finding and read as absent. `lost` names those that were meant.
    """

    def __init__(self, node: Node, rules: Schema, findings: Collector, where: Location | None = None) -> None:
        self.findings = findings
        self.location = where or node.location
        self._values: dict[str, Node] = {}
        self._mapping = node if isinstance(node, nodes.Mapping) else nodes.Mapping(node.location)
        if isinstance(node, nodes.Mapping) or nodes.is_empty(node):
            mapping = self._mapping
            dropped, self.lost = schema.validate(mapping, rules, self.location, findings)
            self._values = {name: value for name, value in mapping.values.items() if name not in dropped}
        else:
            self.lost = set(rules.keys)
            message = f"{rules.name} is written as 'key: value' pairs, but this is {nodes.describe_kind(node)}"
            example = rules.example or f"{{{next(iter(rules.keys))}: …}}"
            findings.add(SOURCE_VALUE, message, node.location, f"Write it like {example}.")

    @property
    def keys(self) -> Mapping[str, Snippet]:
        return self._mapping.keys

    def restrict_to(self, rules: Schema) -> "Fields":
        """From now on, a misspelt key in the code raises. It would read as one that the writer left out."""
        self._values = _DeclaredValues(self._values, rules)
        return self

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def has_only(self, keys: frozenset[str]) -> bool:
        return keys.issuperset(self._values)

    def node(self, key: str) -> Node | None:
        return self._values.get(key)

    def snippet(self, key: str) -> Snippet | None:
        value = self._values.get(key)
        return value if isinstance(value, Snippet) else None

    def text(self, key: str) -> str | None:
        value = self._values.get(key)
        return value.text if isinstance(value, Snippet) else None

    def flag(self, key: str) -> bool:
        return self.text(key) in schema.YES

    def integer(self, key: str) -> int | None:
        return int(text) if (text := self.text(key)) else None

    def wording(self, key: str) -> Wording | None:
        return read_wording(self._values[key], self.findings) if key in self else None

    def wordings(self, key: str) -> tuple[Wording, ...]:
        return tuple(wording for item in self.items(key) if (wording := read_wording(item, self.findings)))

    def formula(self, key: str) -> Formula | None:
        return read_formula(value, self.findings) if (value := self.snippet(key)) else None

    def pattern(self, key: str) -> Pattern | None:
        return _read_pattern(value, self.findings) if (value := self.snippet(key)) else None

    def items(self, key: str) -> list[Node]:
        """A single value counts as a list of one."""
        value = self._values.get(key)
        if value is None or nodes.is_empty(value):
            return []
        return value.items if isinstance(value, nodes.Sequence) else [value]

    def snippets(self, key: str) -> tuple[Snippet, ...]:
        return tuple(
            value for item in self.items(key) if (value := demand_single(item, f"an item of '{key}'", self.findings))
        )

    def table_names(self, key: str) -> tuple[Snippet, ...]:
        return read_table_names(self._values[key], key, self.findings) if key in self else ()

    def entries(self, key: str) -> list[tuple[Snippet, Node]]:
        value = self._values.get(key)
        return value.entries() if isinstance(value, nodes.Mapping) else []

    def singles(self, key: str) -> dict[str, Snippet]:
        entries = ((name, demand_single(node, f"'{name.text}'", self.findings)) for name, node in self.entries(key))
        return {name.text: value for name, value in entries if value}

    def nested(self, key: str, rules: Schema) -> "Fields | None":
        return Fields(self._values[key], rules, self.findings, self.keys[key].location) if key in self else None

    def rounding(self) -> Rounding:
        directions: dict[str | None, Direction] = {"down": "down", "up": "up", None: "half"}
        return Rounding(self.integer("decimals"), self.integer("digits"), directions[self.text("round")])

    def one_of(self, what: str, *keys: str) -> str | None:
        """The one of these keys that is given."""
        given = [key for key in keys if key in self]
        if len(given) > 1:
            message = f"'{given[1]}' and '{given[0]}' do not go together"
            self.findings.add(SOURCE_CONFLICT, message, self.keys[given[1]].location, "Remove one of them.")
        elif not given and not self.lost.intersection(keys):
            choice = ", ".join(f"'{key}'" for key in keys[:-1]) + f" or '{keys[-1]}'"
            self.findings.add(SOURCE_MISSING_KEY, f"{what} needs {choice}", self.location, "Add one of them.")
        return given[0] if len(given) == 1 else None


def demand_single(node: Node, what: str, findings: Collector) -> Snippet | None:
    if isinstance(node, Snippet) and node.text:
        return node
    advice = None if isinstance(node, Snippet) else "If the brackets or braces are part of it, put it in quotes."
    findings.add(
        SOURCE_VALUE, f"{what} must be a single value, but is {nodes.describe_kind(node)}", node.location, advice
    )
    return None


def read_table_names(node: Node, key: str, findings: Collector) -> tuple[Snippet, ...]:
    """One table, or a list of them. Empty if there is a fault."""
    items = node.items if isinstance(node, nodes.Sequence) else [node]
    if not items:
        findings.add(SOURCE_VALUE, f"'{key}' names no table", node.location, "Name one, or several as in [a, b].")
    names: dict[str, Snippet] = {}
    for item in items:
        name = demand_single(item, f"a table of '{key}'", findings)
        if name and names.setdefault(name.text, name) is not name:
            findings.add(SOURCE_VALUE, f"'{key}' names {name.text} twice", name.location, "Remove one of them.")
    return tuple(names.values()) if len(names) == len(items) else ()


def read_wording(node: Node, findings: Collector) -> Wording | None:
    if isinstance(node, nodes.Mapping):
        fields = Fields(node, WORDING, findings)
        text, context = fields.snippet("text"), fields.text("context")
    else:
        text, context = demand_single(node, "this text", findings), None
    return Wording(drop_comments(text.text), text.location, context) if text else None


def read_formula(source: Snippet, findings: Collector) -> Formula:
    try:
        return Formula(source, parse(source.text))
    except ExpressionError as error:
        findings.add(error.code, error.message, source.at(error.span), error.help)
        return Formula(source, None)


def check_name(name: Snippet, what: str, findings: Collector) -> bool:
    """Whether formulas can use it."""
    if not is_name(name.text):
        advice = "Begin with a letter, go on with letters, digits or _, and avoid: and, or, not, in, if, else."
        findings.add(SOURCE_NAME, f"'{shorten(name.text)}' cannot be the name of {what}", name.location, advice)
    return is_name(name.text)


def _read_pattern(source: Snippet, findings: Collector) -> Pattern:
    parts: list[str | Slot] = []
    position = 0
    for match in _SLOT.finditer(source.text):
        parts.append(source.text[position : match.start()])
        position = match.end()
        if match[0] in ("{{", "}}"):
            parts.append(match[0][0])
        elif match[1] and re.fullmatch(r"(?:0[1-9][0-9]?)?", match[2] or ""):
            parts.append(Slot(read_formula(source.part(*match.span(1)), findings), int(match[2] or 0)))
        else:
            advice = "Write {L} for a value, or {L:03} to pad it with zeros to three digits."
            findings.add(SOURCE_VALUE, f"'{match[0]}' is no place for a value", source.at(match.span()), advice)
            parts.append(Slot(Formula(source, None)))
    return Pattern(source, tuple(part for part in [*parts, source.text[position:]] if part))
