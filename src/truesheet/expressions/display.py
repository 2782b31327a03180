"""Values and arithmetic as plain text, for findings."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from itertools import pairwise
from typing import assert_never

from truesheet import limits
from truesheet.expressions import tree
from truesheet.expressions.tree import Level, Node
from truesheet.expressions.types import Term, Type
from truesheet.expressions.values import Record, Value, Values, as_number, attempt
from truesheet.hints import format_list
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.rounding import find_magnitude, to_readable

_SIGNS = {"*": "·", "<=": "≤", ">=": "≥", "!=": "≠", "==": "="}


def show_value(value: Value, type_: Type, digits: int = 6) -> str:
    match value:
        case bool():
            return str(value).lower()
        case Fraction():
            return type_.unit.after(to_readable(type_.unit.from_base(value), digits))
        case Measure() | Range():
            return value.unit.after(value)
        case Record():
            return f'"{value.id}"'
        case tuple():
            shown = [show_value(element, type_) for element in value[:8]]
            return f"[{format_list(shown + [''] * (len(value) - len(shown)))}]"
        case QuantityError():
            return "n/a"
        case str():
            return f'"{value}"'
    assert_never(value)


def is_look_up(node: Node, terms: Mapping[Node, Term]) -> bool:
    """Whether a part is shown by its value when values are put in, rather than by its own arithmetic."""
    if isinstance(node, tree.Name):
        return not (node.name == "pi" and terms[node].reach == 0)
    if isinstance(node, tree.Call):
        reads_rows = any(
            terms[part].type.record_type and terms[part].type.many for part in tree.walk(node) if part in terms
        )
        return node.function in ("row", "rows", "interpolate", "has") or (node.function in _AGGREGATES and reads_rows)
    return isinstance(node, tree.Attribute | tree.Index)


_AGGREGATES = ("min", "max", "sum", "mean", "count")


def show_working(node: Node, terms: Mapping[Node, Term], values: Values, adds_up: bool = False) -> str:
    """The expression with the values put in: floor(34 mm / 3 mm). Where it `adds_up`, a step is not rounded."""

    containers = _find_containers(node)

    def put_in(part: Node) -> str | None:
        if _is_has(part):
            return show(part)
        if part not in terms or not is_look_up(part, terms):
            return None
        value = attempt(terms[part].run, values)
        if isinstance(value, QuantityError):
            return None
        value = _undo_rounding(value) if adds_up else value
        return show_value(value if part in containers else find_nominal(value), terms[part].type)

    return show(node, put_in)


def _undo_rounding(value: Value) -> Value:
    if isinstance(value, tuple):
        return tuple(map(_undo_rounding, value))
    is_rounded = isinstance(value, Measure) and value.unit.to_base(value.number.value) != value.base
    return as_number(value) if is_rounded else value


def show_outcome(node: Node, terms: Mapping[Node, Term], values: Values) -> str:
    """A condition with each of its sides worked out: 80 mm ≤ 70 mm."""
    containers = _find_containers(node)
    sides: dict[Node, Value] = {}
    # Values are easier to compare in one unit, that of the first.
    chains = (
        part for part in tree.walk(node) if isinstance(part, tree.Chain) and tree.find_level(part) == Level.COMPARISON
    )
    firsts = {side: chain.operands[0] for chain in chains for side in chain.operands if side not in containers}

    def work_out(digits: int, part: Node) -> str | None:
        if part not in terms or terms[part].type.kind == "truth":
            return show(part) if _is_has(part) else None
        value = sides[part] = attempt(terms[part].run, values)
        first = terms[firsts.get(part, part)].type
        if (
            first.unit.symbol != terms[part].type.unit.symbol
            and first.unit.factors
            and isinstance(value, Fraction | Measure)
        ):
            return show_value(as_number(value), first, digits)
        return show_value(value if part in containers else find_nominal(value), terms[part].type, digits)

    show(node, partial(work_out, 6))
    # Sides that differ must not look alike.
    numbers = {settle(as_number(side)) for side in sides.values() if isinstance(side, Fraction | Measure)}
    closest = min((abs(b - a) / max(abs(a), abs(b)) for a, b in pairwise(sorted(numbers))), default=Fraction(1))
    return show(node, partial(work_out, min(max(6, 1 - find_magnitude(closest)), limits.DIGITS)))


def _is_has(node: Node) -> bool:
    return isinstance(node, tree.Call) and node.function == "has"


def find_nominal(value: Value) -> Value:
    """Without its tolerance, which plays no part in arithmetic."""
    if isinstance(value, tuple):
        return tuple(map(find_nominal, value))
    if isinstance(value, Measure):
        return Measure(value.number, value.unit, value.base, direction=value.direction)
    return value


def _find_containers(node: Node) -> set[Node]:
    """What stands after an `in`, where a tolerance does count."""
    chains = (part for part in tree.walk(node) if isinstance(part, tree.Chain))
    links = (link for chain in chains for link in zip(chain.operators, chain.operands[1:], strict=True))
    return {operand for sign, operand in links if sign.endswith("in")}


def show(node: Node, put_in: Callable[[Node], str | None] = lambda _: None, within: int = Level.CHOICE) -> str:
    def show_part(inner: Node, tightness: int = Level.CHOICE) -> str:
        return show(inner, put_in, tightness)

    text, level = put_in(node), tree.find_level(node)
    if text is None:
        text = _spell(node, show_part)
    if level == Level.ATOM and text.startswith("-"):
        level = Level.SUM
    elif level == Level.ATOM and text[:1].isdigit() and not text.replace(".", "").isdigit():
        level = Level.POWER  # (5 mm)^2 is not 5 mm^2.
    return f"({text})" if level < within else text


def _spell(node: Node, show_part: Callable[..., str]) -> str:
    match node:
        case tree.Number():
            return f"{node.number}{'' if node.unit == '°' else ' '}{node.unit}" if node.unit else str(node.number)
        case tree.Text():
            return f'"{node.text}"'
        case tree.Name():
            return node.name
        case tree.Items():
            return f"[{', '.join(map(show_part, node.items))}]"
        case tree.Negation():
            return f"-{show_part(node.operand, Level.POWER)}"
        case tree.Not():
            return f"not {show_part(node.operand, Level.NOT)}"
        case tree.Chain():
            first, *rest = (show_part(operand, tree.find_level(node) + 1) for operand in node.operands)
            links = zip(node.operators, rest, strict=True)
            return first + "".join(f" {_SIGNS.get(sign, sign)} {operand}" for sign, operand in links)
        case tree.Power():
            return f"{show_part(node.base, Level.ATOM)}^{show_part(node.exponent, Level.ATOM)}"
        case tree.Choice():
            then, condition = show_part(node.then, Level.OR), show_part(node.condition, Level.OR)
            return f"{then} if {condition} else {show_part(node.otherwise)}"
        case tree.Call():
            keywords = [f"{key.name}={show_part(value)}" for key, value in node.keywords]
            return f"{node.function}({', '.join([*map(show_part, node.arguments), *keywords])})"
        case tree.Attribute():
            return f"{show_part(node.owner, Level.ATOM)}.{node.name}"
        case tree.Index():
            return f"{show_part(node.owner, Level.ATOM)}[{show_part(node.key)}]"
    assert_never(node)


def show_failed_condition(condition: Node, terms: Mapping[Node, Term], values: Values) -> str:
    """The condition with the values put in, and with each side worked out where that says more."""
    forms = dict.fromkeys(show(condition, terms, values) for show in (show_working, show_outcome))
    return f"{', that is '.join(forms)}{',' if len(forms) > 1 else ''} is false"
