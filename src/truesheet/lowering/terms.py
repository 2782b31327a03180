"""Lowers a bound expression. An operator or function that is not listed here raises."""

from dataclasses import dataclass
from typing import assert_never

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.terms import LITERAL, ROW, TABLES, is_zero
from truesheet.expressions.tree import Level, Node
from truesheet.expressions.types import Scope
from truesheet.lowering.values import Json, Pool, keep_set, lower_math
from truesheet.typeset.formulas import FormulaSetter
from truesheet.typeset.substitution import find_table, is_plain_unit

CHAINS = {Level.SUM: "add", Level.PRODUCT: "multiply", Level.COMPARISON: "compare", Level.AND: "and", Level.OR: "or"}
# What interpreter/expressions.js knows.
SIGNS = frozenset({"+", "-", "*", "/", "==", "!=", "<", "<=", ">", ">=", "in", "not in", "and", "or"})
FUNCTIONS = frozenset(
    {"floor", "ceil", "round", "abs", "min", "max", "sum", "mean", "count", "sqrt", "ln", "sin", "cos", "tan", "atan"}
    | {"has", "row", "rows", "interpolate"}
)
# What interpreter/programs.js fills in.
_DEFAULTS: dict[str, Json] = {"kind": "number", "many": False, "reach": ROW, "parts": [], "names": []}


def lower_expression(bound: Bound, scope: Scope, pool: Pool, setter: FormulaSetter | None = None) -> Json:
    """With a `setter`, it also has what the working needs."""
    return _Lowerer(bound, scope, pool, setter).lower(bound.tree)


def make_term(fields: dict[str, Json]) -> Json:
    return {"$term": {name: value for name, value in fields.items() if _DEFAULTS.get(name, ...) != value}}


@dataclass(frozen=True)
class _Lowerer:
    """A lowerer of one expression."""

    bound: Bound
    scope: Scope
    pool: Pool
    setter: FormulaSetter | None

    def lower(self, node: Node) -> Json:
        term, table = self.bound.terms[node], find_table(self.bound, node) if self.setter else None
        source = keep_set(source=table and self.pool.lower_table(table))
        return make_term(self._lower_operation(node) | self.pool.lower_type(term.type) | {"reach": term.reach} | source)

    def _lower_operation(self, node: Node) -> dict[str, Json]:
        term = self.bound.terms[node]
        match node:
            case tree.Number() | tree.Negation(operand=tree.Number()) | tree.Text():
                return self._lower_literal(node)
            case tree.Name() if term.reach == LITERAL:
                return self._lower_literal(node)
            case tree.Name() if term.reach == TABLES:
                return {"op": "table"}
            case tree.Name():
                return {"op": "name", "name": self.scope.variables[node.name].key}
            case tree.Items():
                return self._with_parts("list", node)
            case tree.Negation():
                return self._with_parts("negate", node)
            case tree.Not():
                return self._with_parts("not", node)
            case tree.Chain():
                if not SIGNS.issuperset(node.operators):
                    raise TypeError(f"the browser does not know all of the operators {node.operators}")
                return self._with_parts(CHAINS[tree.find_level(node)], node, names=list(node.operators))
            case tree.Power():
                exponent = self.bound.terms[node.exponent]
                if self.setter and exponent.reach == LITERAL and not exponent.type.many:
                    return self._with_parts("power", node, typeset=lower_math(self.setter.set_exponent(node.exponent)))
                return self._with_parts("power", node)
            case tree.Choice():
                return self._with_parts("choice", node)
            case tree.Call():
                return self._lower_call(node)
            case tree.Attribute():
                is_field = self.bound.terms[node.owner].type.record_type is not None
                return self._with_parts("field" if is_field else "end", node, name=node.name)
            case tree.Index():
                owner = self.bound.terms[node.owner].type.record_type
                if owner and not owner.is_table and isinstance(node.key, tree.Text):
                    return {"op": "field", "name": node.key.text, "parts": [self.lower(node.owner)]}
                return self._with_parts("index", node)
        assert_never(node)

    def _with_parts(self, operation: str, node: Node, **fields: Json) -> dict[str, Json]:
        return {"op": operation, "parts": [self.lower(part) for part in tree.list_children(node)], **keep_set(**fields)}

    def _lower_literal(self, node: Node) -> dict[str, Json]:
        term, setter = self.bound.terms[node], self.setter
        return {"op": "literal", "value": self.pool.lower_value(term.run({}))} | keep_set(
            isZero=is_zero(node),
            isNegated=isinstance(node, tree.Negation),
            typeset=lower_math(setter.set(node)) if setter and is_plain_unit(term.type.unit) else None,
        )

    def _lower_call(self, node: tree.Call) -> dict[str, Json]:
        if node.function not in FUNCTIONS:
            raise TypeError(f"the browser does not know the function {node.function}")
        first = node.arguments[0]
        is_whole = node.function == "has" and self.bound.terms[first].type.many and not self.bound.terms[node].type.many
        return self._with_parts(node.function, node, names=[key.name for key, _ in node.keywords], isWhole=is_whole)
