"""Puts the values into a formula. What is left is plain arithmetic on single values, just as it is printed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple, assert_never

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound, bind
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.terms import LITERAL, is_zero
from truesheet.expressions.tree import Node
from truesheet.expressions.types import RecordType, Scope, Variable
from truesheet.expressions.values import Record, Value, Values, as_number, attempt
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.units import PURE, Unit
from truesheet.resolve.amounts import convert_for_edition, round_for_print
from truesheet.resolve.outcomes import Outcome

# A longer list is not written out term by term.
MOST_TERMS = 12
AGGREGATES = ("sum", "mean", "count", "min", "max")


class LookUp(NamedTuple):
    """A row that a formula read, or with None a whole table. `keys` are the columns by which it was found."""

    table: RecordType
    row: Record | None
    keys: tuple[str, ...] = ()
    is_interpolated: bool = False


@dataclass(frozen=True)
class Substitution:
    """A formula with its values put in.

    Each name in `bound` stands for one of `operands`, whose numbers have their printed digits and their exact value.
    An `interpolate` is left with just the two points around its value.
    """

    bound: Bound
    operands: Values
    look_ups: tuple[LookUp, ...] = ()

    @property
    def is_single(self) -> bool:
        """There is nothing to compute."""
        return isinstance(self.bound.tree, tree.Name | tree.Number | tree.Text)


def substitute(bound: Bound, outcome: Outcome, scope: Scope, element: int | None = None) -> Substitution:
    """Of a formula that gives a list, `element` picks one. A list of conditions must hold for all."""
    filler = _Filler(bound, outcome, scope)
    if not bound.type.many or element is not None:
        node = filler.fill(bound.tree, element)
    elif bound.type.kind == "truth" and (conditions := filler.spread([bound.tree])):
        node = _join(conditions, "and")
    else:
        node = filler.read(bound.tree, None)
    own = Scope(scope.units, variables=filler.variables)
    try:
        filled = bind(node, "", own)
    except ExpressionError:  # A number that was fixed is now an operand, where the language demands a fixed one.
        filled = bind(filler.read(bound.tree, element), "", own)
    used = {name: filler.operands[name] for name in tree.list_names(filled.tree) if name in filler.operands}
    return Substitution(filled, used, tuple(dict.fromkeys(filler.look_ups)))


def list_tables(bound: Bound) -> Iterator[str]:
    """The tables that its look-ups can name."""
    found = (find_table(bound, node) for node in tree.walk(bound.tree))
    return (table.name for record_type in found if record_type for table in record_type.tables)


def is_plain_unit(unit: Unit) -> bool:
    """Whether a literal in this unit stays as it is written. Any other is converted like an operand."""
    return unit.is_scale or all(atom.dimension == PURE for atom, _ in unit.factors)


def find_table(bound: Bound, node: Node) -> RecordType | None:
    """The table in which this very part looks something up."""

    def find_own(part: Node) -> RecordType | None:
        record_type = bound.terms[part].type.record_type if part in bound.terms else None
        return record_type if record_type and record_type.is_table else None

    if isinstance(node, tree.Attribute):
        return find_own(node.owner)
    is_table = isinstance(node, tree.Name) and node in bound.terms and bound.terms[node].type.many
    return find_own(node) if is_table or isinstance(node, tree.Call | tree.Index) else None


def _join(nodes: Sequence[Node], sign: str) -> Node:
    return tree.Chain(nodes[0].span, tuple(nodes), (sign,) * (len(nodes) - 1)) if len(nodes) > 1 else nodes[0]


def _pick(value: Value, element: int | None) -> Value:
    return value[element] if isinstance(value, tuple) and element is not None and element < len(value) else value


def _drop_tolerance(value: Value) -> Value:
    return replace(value, deviation=None, deviation_only=False, fit=None) if isinstance(value, Measure) else value


@dataclass
class _Filler:
    """A rewriter of one tree, which collects the operands and the look-ups on its way."""

    bound: Bound
    outcome: Outcome
    scope: Scope
    operands: dict[str, Value] = field(default_factory=dict)
    variables: dict[str, Variable] = field(default_factory=dict)
    look_ups: list[LookUp] = field(default_factory=list)
    _values: dict[Node, Value] = field(default_factory=dict)

    def fill(self, node: Node, element: int | None) -> Node:
        term = self.bound.terms[node]
        match node:
            case tree.Number() | tree.Negation(operand=tree.Number()):
                return node if is_plain_unit(term.type.unit) else self.read(node, None)
            case tree.Text():
                return node
            case tree.Name() if term.reach == LITERAL:
                return node
            case tree.Name() | tree.Attribute() | tree.Index():
                return self.read(node, element)
            case tree.Items():
                return self._fill_one_of(node, node.items[element or 0], None)
            case tree.Negation() | tree.Not():
                return replace(node, operand=self.fill(node.operand, element))
            case tree.Chain():
                return self._fill_chain(node, element)
            case tree.Power():
                exponent = self.bound.terms[node.exponent]
                is_fixed = exponent.reach == LITERAL and not exponent.type.many
                base = self.fill(node.base, element)
                return tree.Power(node.span, base, node.exponent if is_fixed else self.fill(node.exponent, element))
            case tree.Choice():
                holds = _pick(self._evaluate(node.condition), element)
                return self._fill_one_of(node, node.then if holds is True else node.otherwise, element)
            case tree.Call():
                return self._fill_call(node, element)
        assert_never(node)

    def read(self, node: Node, element: int | None) -> Node:
        """An operand for the value of a whole part."""
        self._note_look_ups(node, element)
        if self._is_result(node):  # It has the unit and the digits with which it was printed further up.
            value = _pick(attempt(self.bound.terms[node].run, self.outcome.values), element)
            return self._add_operand(node, _drop_tolerance(value))
        value = _drop_tolerance(_pick(self._evaluate(node), element))
        if isinstance(value, Fraction):
            value = round_for_print(value, self.bound.terms[node].type.unit)
        return self._add_operand(node, convert_for_edition(value, self.scope.display))

    def spread(self, nodes: Sequence[Node]) -> list[Node] | None:
        """One part for each value that is there. None if they are too many."""
        places: list[tuple[Node, int | None]] = []
        for node in nodes:
            value = self._evaluate(node)
            elements = enumerate(value) if isinstance(value, tuple) else [(None, value)]
            places += [(node, place) for place, element in elements if not isinstance(element, QuantityError)]
        is_long = len(places) > max(MOST_TERMS, len(nodes))
        return None if is_long else [self.fill(node, place) for node, place in places]

    def _evaluate(self, node: Node) -> Value:
        if node not in self._values:
            self._values[node] = attempt(self.bound.terms[node].run, self.outcome.computed)
        return self._values[node]

    def _is_result(self, node: Node) -> bool:
        owner = self.bound.terms[node.owner].type.record_type if isinstance(node, tree.Attribute | tree.Index) else None
        return isinstance(node, tree.Name) or (owner is not None and not owner.is_table)

    def _add_operand(self, node: Node, value: Value) -> Node:
        """Equal values are one operand, so that they get the same digits."""
        type_ = self.bound.terms[node].type.as_many(isinstance(value, tuple))
        equal = (name for name, other in self.operands.items() if other == value and self.variables[name].type == type_)
        name = next(equal, f"#{len(self.operands)}")
        self.operands[name], self.variables[name] = value, Variable(type_, name)
        return tree.Name(node.span, name)

    def _fill_one_of(self, whole: Node, part: Node, element: int | None) -> Node:
        """A bare 0 has its unit from what stood beside it."""
        if not is_zero(part):
            return self.fill(part, element)
        zero = round_for_print(Fraction(0), self.bound.terms[whole].type.unit)
        return self._add_operand(whole, convert_for_edition(zero, self.scope.display))

    def _fill_chain(self, node: tree.Chain, element: int | None) -> Node:
        operands = [self.fill(node.operands[0], element)]
        for sign, operand in zip(node.operators, node.operands[1:], strict=True):
            filled = self._fill_container(operand) if sign.endswith("in") else self.fill(operand, element)
            if filled is None:
                return self.read(node, element)
            operands.append(filled)
        return replace(node, operands=tuple(operands))

    def _fill_container(self, node: Node) -> Node | None:
        """What stands after an `in`, where a tolerance does count."""
        value = self._evaluate(node)
        if isinstance(value, tuple):
            items = self.spread([node])
            return tree.Items(node.span, tuple(items)) if items else None
        if isinstance(value, Measure) and value.deviation:
            self._note_look_ups(node, None)
            span = Range(value.end(upper=False), value.end(upper=True), value.unit)
            return self._add_operand(node, convert_for_edition(span, self.scope.display))
        return tree.Items(node.span, (self.fill(node, None),)) if isinstance(value, Measure) else self.fill(node, None)

    def _fill_call(self, node: tree.Call, element: int | None) -> Node:
        if node.function in ("row", "rows", "count"):
            return self.read(node, element)
        if node.function == "has":
            return replace(node, arguments=(self.read(node.arguments[0], element),))
        if node.function == "interpolate":
            return self._fill_interpolation(node, element)
        if node.function not in AGGREGATES:
            return replace(node, arguments=tuple(self.fill(argument, element) for argument in node.arguments))
        # Within one term of a list, a whole list would be written out again and again.
        is_nested = element is not None and any(self.bound.terms[part].type.many for part in node.arguments)
        if is_nested or not (terms := self.spread(node.arguments)):
            return self.read(node, None)
        return _join(terms, "+") if node.function == "sum" or len(terms) == 1 else replace(node, arguments=tuple(terms))

    def _fill_interpolation(self, node: tree.Call, element: int | None) -> Node:
        place, xs, ys = node.arguments
        x, all_x, all_y = _pick(self._evaluate(place), element), self._evaluate(xs), self._evaluate(ys)
        if isinstance(self._evaluate(node), QuantityError) or isinstance(x, QuantityError):
            return self.read(node, element)
        assert isinstance(all_x, tuple) and isinstance(all_y, tuple)
        rows = {
            settle(as_number(pair[0])): row
            for row, pair in enumerate(zip(all_x, all_y, strict=True))
            if not any(isinstance(cell, QuantityError) for cell in pair)
        }
        wanted = settle(as_number(x))
        below, above = (
            rows[max(at for at in rows if at <= wanted)],
            rows[min(at for at in rows if at >= wanted)],
        )
        filled = self.fill(place, element) if below != above else None
        first = len(self.look_ups)
        ends = tuple(self.fill(ys, row) for row in dict.fromkeys((below, above)))
        starts = tuple(self.fill(xs, row) for row in (below, above)) if filled else ()
        keys = (xs.name,) if isinstance(xs, tree.Attribute) else ()
        self.look_ups[first:] = [
            found._replace(keys=keys, is_interpolated=filled is not None) for found in self.look_ups[first:]
        ]
        if filled is None:
            return ends[0]
        return replace(node, arguments=(filled, tree.Items(xs.span, starts), tree.Items(ys.span, ends)))

    def _note_look_ups(self, node: Node, element: int | None) -> None:
        table = find_table(self.bound, node)
        if table is None:
            for part in tree.list_children(node):
                self._note_look_ups(part, element)
            return
        finder = node.owner if isinstance(node, tree.Attribute) else node
        found = self._evaluate(finder)
        if isinstance(found, tuple) and isinstance(cells := self._evaluate(node), tuple) and len(cells) == len(found):
            found = _pick(found, element)
        rows = found if isinstance(found, tuple) else (found,)
        keys = tuple(key.name for key, _ in finder.keywords) if isinstance(finder, tree.Call) else ()
        named = [row for row in rows if isinstance(row, Record)] if len(rows) <= MOST_TERMS else []
        self.look_ups += [LookUp(table, row, keys) for row in named] or [LookUp(table, None)]
