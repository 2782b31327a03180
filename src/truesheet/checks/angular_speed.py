"""expression.turns: power is torque times angular speed, but rpm counts turns."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from truesheet.checks.rule_scope import Tally, apply_to
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.findings import Collector, FindingCode
from truesheet.hints import shorten
from truesheet.model.rules import Expect, Require
from truesheet.model.text import Formula
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import PURE, Dimension, Unit
from truesheet.resolve.calculations import ResolvedStep
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import bind_formula

EXPRESSION_TURNS = FindingCode(
    "expression.turns",
    """
    A formula relates torque, power and a speed in rpm without the factor 2π.

    This is a warning. `rpm` and `1/min` count turns, so `M * n` has the dimension of a power, but is 6.28 times too
    small. Write `2 * pi * M * n`, or with a speed in rad/s, `M * omega / (1 rad)`. If the N·m are the work of one
    stroke and no torque, give them in J.
    """,
)

# The leading digits of the constants that hold π: itself, doubled, in 60/2π, and for hp, PS and kp·m.
_WITH_PI = (3.1416, 6.2832, 1.5708, 9.5493, 1.0472, 5.2521, 6.3025, 7.1209, 7.0235, 7.162, 9.738)
_NEAR = 0.002


def check_angular_speeds(resolved: ResolvedCatalog, findings: Collector) -> None:
    shared = findings.about(catalog=None)
    for calculation in resolved.calculations.resolve_all().values():
        steps = {name: step for name, step in calculation.steps.items() if isinstance(step, ResolvedStep)}
        named = {name: step.source.formula for name, step in steps.items()}
        for name, step in steps.items():
            _check(step.source.formula, step.formula, step.type.unit, named, name, shared)
        for verdict, condition in calculation.verdicts:
            _check(verdict.condition, condition, None, named, None, shared)
    for table in resolved.tables.values():
        named = {name: column.formula for name, column in table.columns.items() if column.formula}
        for name, formula in named.items():
            bound = bind_formula(formula, resolved.scope.for_rows(resolved.find_record_type(table)), Collector())
            _check(formula, bound, table.columns[name].unit, named, name, findings.about(table=table.name))
    _check_rules(resolved, shared)


def _check_rules(resolved: ResolvedCatalog, findings: Collector) -> None:
    for rule in resolved.catalog.rules.values():
        test, tables = rule.test, (resolved.tables.get(name.text) for name in rule.tables)
        # Its tables have the same kinds of columns, so the first stands for all.
        if not (isinstance(test, Expect | Require) and (table := next(filter(None, tables), None))):
            continue
        applied = apply_to(rule, table, resolved.find_record_type(table), resolved.scope, Collector(), Tally(""))
        if applied is None:
            continue
        computed = {name: column.formula for name, column in table.columns.items() if column.formula}
        named = {**computed, **rule.lets, "": test.formula}
        for name, bound in applied.lets.items():
            _check(rule.lets[name], bound, None, named, name, findings)
        column = table.columns.get(test.column.text) if isinstance(test, Expect) else None
        tested = bind_formula(test.formula, applied.scope, Collector())
        _check(test.formula, tested, column.unit if column else None, named, None, findings)


def _check(
    formula: Formula,
    bound: Bound | None,
    result: Unit | None,
    named: Mapping[str, Formula],
    own_name: str | None,
    findings: Collector,
) -> None:
    """`named` are the formulas that it can read by name, or that read it. The factor may stand in one of those."""
    for product in _list_products(bound.tree) if bound else ():
        assert bound is not None
        if (sign := _find_lacking_factor(product, bound, result)) is None:
            continue
        readers = [each.tree for each in named.values() if each.tree and own_name in tree.list_names(each.tree)]
        # A value with a unit of its own may be printed, so only a bare factor in a later formula makes up for it.
        if _has_factor(bound, named) or any(_is_scaling(each) or (not result and _has_pi(each)) for each in readers):
            continue
        text = formula.source.text[slice(*product.span)]
        right = f"2 * pi * {text}" if sign == "*" else f"{text} / (2 * pi)"
        message = f"'{shorten(text)}' lacks the factor 2π: its speed counts turns, and one turn is 2π rad"
        findings.warn(EXPRESSION_TURNS, message, formula.source.at(product.span), f"Write {right}.")


def _list_products(node: tree.Node) -> Iterator[tree.Node]:
    if tree.find_level(node) == tree.Level.PRODUCT:
        yield node
        parts: Iterable[tree.Node] = (factor for factor, _ in _list_factors(node, 1))
    else:
        parts = tree.list_children(node)
    for part in parts:
        yield from _list_products(part)


def _list_factors(node: tree.Node, exponent: int) -> Iterator[tuple[tree.Node, int]]:
    if isinstance(node, tree.Chain) and tree.find_level(node) == tree.Level.PRODUCT:
        for sign, operand in zip(("*", *node.operators), node.operands, strict=True):
            yield from _list_factors(operand, exponent if sign == "*" else -exponent)
    else:
        yield node, exponent


def _find_lacking_factor(product: tree.Node, bound: Bound, result: Unit | None) -> str | None:
    """Whether the product must be multiplied or divided by 2π."""
    exponents = Counter[str | None]()
    for factor, exponent in _list_factors(product, 1):
        if factor in bound.terms:
            exponents[_name_quantity(bound.terms[factor].type.unit, factor)] += exponent
    torque, speed, power = (exponents[name] for name in ("torque", "speed", "power"))
    dimension = bound.terms[product].type.unit.dimension
    if speed and torque == speed:
        return "*" if speed > 0 else "/"
    gives_torque = dimension == _find_dimension("J") and not (result and len(result.factors) == 1)
    gives_speed = dimension == _find_dimension("1/s") and not (result and result.symbol == "1/s")
    is_quotient = ((torque, speed) == (0, -1) and gives_torque) or ((torque, speed) == (-1, 0) and gives_speed)
    return "/" if power == 1 and is_quotient else None


def _name_quantity(unit: Unit, node: tree.Node) -> str | None:
    if unit.dimension == _find_dimension("W"):
        return "power"
    if unit.dimension == _find_dimension("J"):
        has_length = any(atom.dimension == _find_dimension("m") for atom, _ in unit.factors)
        return "torque" if has_length and len(unit.factors) == 2 else None
    if unit.dimension == _find_dimension("1/s"):
        # An angular speed may be given in 1/s too, but is never called n.
        name = node.name if isinstance(node, tree.Name | tree.Attribute) else ""
        return "speed" if unit.symbol != "1/s" or name.startswith("n") else None
    return None


@cache
def _find_dimension(symbol: str) -> Dimension:
    return load_standard_units().parse(symbol).dimension


def _has_factor(bound: Bound, named: Mapping[str, Formula]) -> bool:
    """In the formula, or in a speed or plain number that it reads. The π in a torque is that of an area."""
    for node, term in bound.terms.items():
        dimension = term.type.unit.dimension
        if _is_pi(node) or (isinstance(node, tree.Number) and dimension == _find_dimension("°")):
            return True
        definition = named[node.name].tree if isinstance(node, tree.Name) and node.name in named else None
        if definition and (_has_pi if dimension in (PURE, _find_dimension("1/s")) else _is_scaling)(definition):
            return True
    return False


def _has_pi(node: tree.Node) -> bool:
    return any(map(_is_pi, tree.walk(node)))


def _is_scaling(node: tree.Node) -> bool:
    """Whether it is just one value with a factor that holds π."""
    return len(set(tree.list_names(node)) - {"pi"}) == 1 and _has_pi(node)


def _is_pi(node: tree.Node) -> bool:
    if isinstance(node, tree.Number) and node.number.value:
        size = math.log10(node.number.value)
        # The difference of the logarithms is whole where only the point has moved.
        shifts = (size + sign * math.log10(constant) for constant in _WITH_PI for sign in (1, -1))
        return any(abs(shift - round(shift)) < math.log10(1 + _NEAR) for shift in shifts) and _has_three_digits(node)
    return isinstance(node, tree.Name) and node.name == "pi"


def _has_three_digits(node: tree.Number) -> bool:
    """An efficiency of 0.95 or a factor of 1.6 is near such a constant only by chance."""
    return len(f"{node.number.whole}{node.number.decimals}".strip("0")) >= 3
