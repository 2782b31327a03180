"""Checks a tree against a scope, once, and turns it into something that runs for each row."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, assert_never

from truesheet import limits
from truesheet.expressions import operators, tree
from truesheet.expressions.errors import AlreadyReported, ExpressionError
from truesheet.expressions.functions import bind_call
from truesheet.expressions.lexer import NAME, QUALIFIED_UNIT
from truesheet.expressions.terms import (
    LITERAL,
    ROW,
    TABLES,
    apply,
    demand,
    demand_linear,
    find_common_type,
    find_reach,
    make_constant,
    memoize,
)
from truesheet.expressions.tree import Node
from truesheet.expressions.types import NUMBER, TEXT, TRUTH, RecordType, Scope, Term, Type
from truesheet.expressions.unions import explain_lacking_field
from truesheet.expressions.values import Faulty, Record, Value, Values, as_number, as_text, attempt, raise_if_fault
from truesheet.finding_codes.expressions import (
    EXPRESSION_DIMENSION,
    EXPRESSION_NAME,
    EXPRESSION_SYNTAX,
    EXPRESSION_TYPE,
    EXPRESSION_UNIT,
)
from truesheet.hints import find_nearest, shorten, suggest_name
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.exact import PI, Ratio
from truesheet.quantities.measures import Measure, measure
from truesheet.quantities.units import ONE, Unit
from truesheet.quantities.written import Written, negate


@dataclass(frozen=True)
class Bound:
    """A checked expression. `terms` has every part, so that the working can be shown."""

    tree: Node
    terms: Mapping[Node, Term]
    term: Term
    # The columns that it reads through tables and refs, as (table, column).
    reads: frozenset[tuple[str, str]]

    @property
    def type(self) -> Type:
        return self.term.type

    def run(self, values: Values) -> Any:
        return self.term.run(values)


def bind(node: Node, source: str, scope: Scope) -> Bound:
    binder = _Binder(source, scope)
    term = binder.bind(node)
    return Bound(node, binder.terms, term, frozenset(binder.reads))


class _Binder:
    """A type checker for one expression, which turns each node into a term."""

    def __init__(self, source: str, scope: Scope) -> None:
        self.source = source
        self.scope = scope
        self.terms: dict[Node, Term] = {}
        self.declared: dict[Node, Unit] = {}
        self.reads: set[tuple[str, str]] = set()

    def quote(self, node: Node) -> str:
        return shorten(self.source[slice(*node.span)])

    def bind(self, node: Node) -> Term:
        term = self._bind_term(node)
        if term.type.kind == "broken":
            raise AlreadyReported
        if self.scope.numerical and isinstance(node, tree.Name | tree.Attribute) and term.type.unit.factors:
            unit = self.declared[node] = term.type.unit
            term = apply(NUMBER, lambda value: unit.from_base(as_number(value)), term)
        if isinstance(node, tree.Call | tree.Attribute | tree.Chain):
            term = memoize(term)
        self.terms[node] = term
        return term

    def _bind_term(self, node: Node) -> Term:
        match node:
            case tree.Number():
                return self._bind_literal(node, node.number)
            case tree.Negation(operand=tree.Number() as literal):  # −20 °C is a temperature, not a negated one.
                self.bind(literal)
                return self._bind_literal(literal, negate(literal.number))
            case tree.Negation():
                operand = demand_linear(self, node.operand)
                return apply(operand.type, lambda value: -as_number(value), operand)
            case tree.Not():
                return apply(TRUTH, lambda value: not value, demand(self, node.operand, "truth"))
            case tree.Text():
                return Term(TEXT, make_constant(node.text))
            case tree.Name():
                return self._bind_name(node)
            case tree.Items():
                return self._bind_items(node)
            case tree.Chain():
                return operators.bind_chain(self, node)
            case tree.Power():
                return operators.bind_power(self, node)
            case tree.Choice():
                return operators.bind_choice(self, node)
            case tree.Call():
                return bind_call(self, node)
            case tree.Attribute():
                return self._bind_attribute(node)
            case tree.Index():
                return self._bind_index(node)
        assert_never(node)

    def _bind_literal(self, node: tree.Number, digits: Written) -> Term:
        unit = ONE if node.unit is None else self._parse_unit(node, node.unit)
        value = measure(digits, unit)
        ratio = value.base.as_integer_ratio()
        return Term(Type("number", unit), make_constant(value), LITERAL, lambda _: ratio)

    def _parse_unit(self, node: tree.Number, typed: str) -> Unit:
        for part in [] if node.bracketed else re.finditer(rf"{QUALIFIED_UNIT}|(?<!°){NAME}", typed):
            if part[0] in self.scope.variables or part[0] in self.scope.tables or part[0] == "pi":
                raise self._explain_unit_or_name(node, typed, part)
        try:
            return self.scope.units.parse(typed)
        except LostUnit:
            raise AlreadyReported from None
        except QuantityError as error:
            raise ExpressionError(EXPRESSION_UNIT, error.message, node.span, error.help) from None

    def _explain_unit_or_name(self, node: tree.Number, typed: str, name: re.Match[str]) -> ExpressionError:
        before, sign = typed[: max(name.start() - 1, 0)], "/" if typed[: name.start()].endswith("/") else "*"
        as_name = f"{node.number} {before}".strip() + f" {sign} {typed[name.start() :]}"
        if not self.scope.units.is_reserved(name[0]):
            message = f"'{name[0]}' in '{self.quote(node)}' is a name, not a unit"
            # The project's name wins over a trade unit, which brackets still reach.
            as_unit = f", or {node.number} [{typed}] for the unit" if self.scope.units.knows(name[0]) else ""
            return ExpressionError(EXPRESSION_SYNTAX, message, node.span, f"Write {as_name}{as_unit}.")
        message = f"'{name[0]}' in '{self.quote(node)}' is both a unit and a name"
        advice = f"write {as_name} for the name, or {node.number} [{typed}] for the unit"
        return ExpressionError(EXPRESSION_UNIT, f"{message}; {advice}", node.span)

    def _bind_name(self, node: tree.Name) -> Term:
        if variable := self.scope.variables.get(node.name):
            return _bind_variable(variable.type, variable.key)
        if node.name in self.scope.tables:
            return self._bind_table(node.name)
        if node.name == "pi":
            return Term(NUMBER, make_constant(PI))
        advice = self._advise_on_name(node.name)
        raise ExpressionError(EXPRESSION_NAME, f"the name '{node.name}' is unknown", node.span, advice, name=node.name)

    def _advise_on_name(self, unknown: str) -> str:
        known = [*self.scope.variables, *self.scope.tables]
        if split := next((n for n in known if "-" in n and n in self.source and unknown in n.split("-")), None):
            return f"A hyphen means minus here. Rename {split} to {split.replace('-', '_')}."
        if unknown in self.scope.later:
            return (
                f"A formula reads only what stands above it, and never itself. Move {unknown} up, or use another name."
            )
        product = self.scope.variables.get("product")
        if product and product.type.record_type and unknown in product.type.record_type.fields:
            return f"Write product.{unknown}."
        if unknown == "product":
            return "Only the file that a table names as its 'sheet' has a product."
        if unknown.lower() in ("true", "false"):
            return "Write a comparison. To pass over rows, give the rule a 'where'."
        if re.search(rf"""=\s*{re.escape(unknown)}\b""", self.source) and not find_nearest(unknown, known):
            return f'If it is text, write "{unknown}" in quotes. {suggest_name(unknown, known)}'
        return suggest_name(unknown, known)

    def _bind_table(self, name: str) -> Term:
        if (record_type := self.scope.tables[name]) is None:
            raise AlreadyReported
        rows = Type("record", record_type=record_type, many=True)
        return memoize(Term(rows, lambda _: tuple(record_type.records.values()), TABLES))

    def rows(self, node: Node) -> Term:
        """A list of rows. Here a table wins over a column of the same name, which could not be meant."""
        if isinstance(node, tree.Name) and node.name in self.scope.tables:
            variable = self.scope.variables.get(node.name)
            if not (variable and variable.type.record_type and variable.type.many):
                self.terms[node] = self._bind_table(node.name)
                return self.terms[node]
        term = self.bind(node)
        if not (term.type.record_type and term.type.many):
            message = f"'{self.quote(node)}' is {term.type}, but a table is needed here"
            raise ExpressionError(
                EXPRESSION_TYPE, message, node.span, suggest_name(self.quote(node), self.scope.tables)
            )
        return term

    def field(self, record_type: RecordType, name: str, span: tuple[int, int]) -> Type:
        if name not in record_type.fields:
            if explained := explain_lacking_field(record_type, name):
                is_everywhere = all(name in table.fields for table in record_type.members)
                code = EXPRESSION_DIMENSION if is_everywhere else EXPRESSION_NAME
                raise ExpressionError(code, explained[0], span, explained[1])
            message = f"{record_type.name} has no {'column ' if record_type.is_table else ''}'{name}'"
            raise ExpressionError(EXPRESSION_NAME, message, span, suggest_name(name, record_type.fields))
        if record_type.fields[name].kind == "broken":
            raise AlreadyReported
        self.reads.update((table.name, name) for table in record_type.tables)
        return record_type.fields[name]

    def _bind_items(self, node: tree.Items) -> Term:
        items = [self.bind(item) for item in node.items]
        if not items or any(item.type.many for item in items):
            raise ExpressionError(
                EXPRESSION_TYPE, "a list holds one or more single values", node.span, "As in [1 N, 2 N]."
            )
        shared = find_common_type(self, node.items, [item.type for item in items])
        return Term(
            shared.as_many(), lambda values: tuple(attempt(item.run, values) for item in items), find_reach(*items)
        )

    def _bind_attribute(self, node: tree.Attribute) -> Term:
        owner = self.bind(node.owner)
        span = (max(node.span[1] - len(node.name), 0), node.span[1])
        if owner.type.record_type:
            return self._read(owner, owner.type.record_type, node.name, span)
        if owner.type.kind == "number" and node.name in ("min", "max"):
            if node.owner in self.declared:  # The tolerance would come off with the unit.
                owner = self._bind_term(node.owner)
            return apply(owner.type, lambda value: operators.find_end(value, upper=node.name == "max"), owner)
        if isinstance(node.owner, tree.Name) and node.owner.name in self.scope.tables:
            table = self.rows(node.owner)
            assert table.type.record_type is not None
            return self._read(table, table.type.record_type, node.name, span)
        message = f"'{self.quote(node.owner)}' is {owner.type}, which has no '{node.name}'"
        raise ExpressionError(
            EXPRESSION_NAME, message, span, "A number has .min and .max; a ref has its table's columns."
        )

    def _read(self, owner: Term, record_type: RecordType, name: str, span: tuple[int, int]) -> Term:
        type_ = self.field(record_type, name, span)
        if not type_.many:
            return apply(type_, lambda record: raise_if_fault(record.values[name]), owner)
        if not owner.type.many:
            return Term(type_, lambda values: raise_if_fault(owner.run(values).values[name]), owner.reach)
        cells = apply(type_, lambda record: raise_if_fault(record.values[name]), owner)
        return Term(type_, lambda values: _flatten(cells.run(values)), owner.reach)

    def _bind_index(self, node: tree.Index) -> Term:
        variable = self.scope.variables.get(node.owner.name) if isinstance(node.owner, tree.Name) else None
        results = variable.type.record_type if variable else None
        if results and not results.is_table and isinstance(node.key, tree.Text):
            self.bind(node.key)
            return self._read(self.bind(node.owner), results, node.key.text, node.key.span)
        owner, key = self.rows(node.owner), self.bind(node.key)
        record_type = owner.type.record_type
        assert record_type is not None
        if not key.type.is_text:
            message = f"a row is named by its id, but '{self.quote(node.key)}' is {key.type}"
            raise ExpressionError(
                EXPRESSION_TYPE, message, node.key.span, 'Put the id in quotes, as in grades["E235"].'
            )
        if isinstance(node.key, tree.Text) and isinstance(
            fault := attempt(_find_row, record_type, node.key.text), QuantityError
        ):
            if isinstance(fault, Faulty):
                raise AlreadyReported
            raise ExpressionError(
                EXPRESSION_NAME, fault.message, node.key.span, suggest_name(node.key.text, record_type.records)
            )
        if not (isinstance(node.owner, tree.Name) and owner.reach == TABLES):
            message = f"only a table names its rows by id, not '{self.quote(node.owner)}'"
            raise ExpressionError(
                EXPRESSION_TYPE, message, node.owner.span, f'Write {record_type.tables[0].name}["…"].'
            )
        found = apply(owner.type, lambda id_: _find_row(record_type, as_text(id_)), key)
        return Term(found.type, found.run, find_reach(owner, key))


def _bind_variable(type_: Type, key: str) -> Term:
    def compute_ratio(values: Values) -> Ratio:
        value = values[key]
        return (value.base if type(value) is Measure else as_number(raise_if_fault(value))).as_integer_ratio()

    return Term(type_, lambda values: raise_if_fault(values[key]), ROW, compute_ratio)


def _find_row(record_type: RecordType, id_: str) -> Record:
    if id_ not in record_type.records:
        fault = QuantityError if record_type.is_whole else Faulty
        raise fault(f"{record_type.name} has no row '{id_}'", "Check the value, or add such a row.")
    return record_type.records[id_]


def _flatten(cells: tuple[Value, ...]) -> tuple[Value, ...]:
    if sum(len(cell) for cell in cells if isinstance(cell, tuple)) > limits.LIST_LENGTH:
        raise QuantityError(f"this list has more than {limits.LIST_LENGTH} values", "Follow fewer lists of refs.")
    return tuple(element for cell in cells for element in (cell if isinstance(cell, tuple) else (cell,)))
