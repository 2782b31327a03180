"""The one tree that is checked, evaluated and typeset. Nodes compare by identity."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import TypeAlias, assert_never

from truesheet.quantities.written import Written


@dataclass(frozen=True, slots=True, eq=False)
class _Node:
    """A node of an expression's tree. `span` is its place in the text."""

    span: tuple[int, int]


@dataclass(frozen=True, slots=True, eq=False)
class Number(_Node):
    """A number literal, perhaps with a unit."""

    number: Written
    unit: str | None = None
    bracketed: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Text(_Node):
    """A text literal."""

    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Name(_Node):
    """A name, such as that of a column, an input or a table."""

    name: str


@dataclass(frozen=True, slots=True, eq=False)
class Items(_Node):
    """A list literal: [a, b]."""

    items: tuple["Node", ...]


@dataclass(frozen=True, slots=True, eq=False)
class Negation(_Node):
    """An arithmetic negation: -x."""

    operand: "Node"


@dataclass(frozen=True, slots=True, eq=False)
class Not(_Node):
    """A logical negation: not x."""

    operand: "Node"


@dataclass(frozen=True, slots=True, eq=False)
class Chain(_Node):
    """A run of operands of one precedence, with an operator between each two.

    Flat, so that a long sum is not a deep tree.
    """

    operands: tuple["Node", ...]
    operators: tuple[str, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Power(_Node):
    """A power: base^exponent."""

    base: "Node"
    exponent: "Node"


@dataclass(frozen=True, slots=True, eq=False)
class Choice(_Node):
    """A conditional expression: a if c else b."""

    then: "Node"
    condition: "Node"
    otherwise: "Node"


@dataclass(frozen=True, slots=True, eq=False)
class Call(_Node):
    """A call of a function."""

    function: str
    arguments: tuple["Node", ...]
    keywords: tuple[tuple[Name, "Node"], ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Attribute(_Node):
    """A look-up by name: grade.density."""

    owner: "Node"
    name: str


@dataclass(frozen=True, slots=True, eq=False)
class Index(_Node):
    """A look-up by key: grades["E235"]."""

    owner: "Node"
    key: "Node"


Node: TypeAlias = Number | Text | Name | Items | Negation | Not | Chain | Power | Choice | Call | Attribute | Index


class Level(IntEnum):
    """A level of precedence, loosest first."""

    CHOICE = 0
    OR = 1
    AND = 2
    NOT = 3
    COMPARISON = 4
    SUM = 5
    PRODUCT = 6
    SIGN = 7
    POWER = 8
    ATOM = 9


OPERATOR_LEVELS = {
    "or": Level.OR,
    "and": Level.AND,
    **dict.fromkeys(("==", "!=", "<", "<=", ">", ">=", "in", "not in"), Level.COMPARISON),
    **dict.fromkeys("+-", Level.SUM),
    **dict.fromkeys("*/", Level.PRODUCT),
}
_NODE_LEVELS: dict[type, Level] = {
    Choice: Level.CHOICE,
    Not: Level.NOT,
    Negation: Level.SIGN,
    Power: Level.POWER,
    **dict.fromkeys((Number, Text, Name, Items, Call, Attribute, Index), Level.ATOM),
}


def find_level(node: Node) -> Level:
    if isinstance(node, Chain):
        return OPERATOR_LEVELS[node.operators[0]]
    return _NODE_LEVELS[type(node)]


def list_children(node: Node) -> tuple[Node, ...]:
    match node:
        case Items(items=nodes) | Chain(operands=nodes):
            return nodes
        case Negation(operand=inner) | Not(operand=inner) | Attribute(owner=inner):
            return (inner,)
        case Power():
            return node.base, node.exponent
        case Choice():
            return node.then, node.condition, node.otherwise
        case Call():
            return (*node.arguments, *(value for _, value in node.keywords))
        case Index():
            return node.owner, node.key
        case Number() | Text() | Name():
            return ()
    assert_never(node)


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in list_children(node):
        yield from walk(child)


def list_names(node: Node) -> list[str]:
    """In the order in which they are read, each once."""
    return list(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))
