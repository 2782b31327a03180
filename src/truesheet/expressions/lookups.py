"""Finding rows and values in tables: row, rows and interpolate."""

from bisect import bisect_left
from collections.abc import Sequence
from fractions import Fraction

from truesheet.expressions import tree
from truesheet.expressions.display import show_value
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.indexes import RowIndex
from truesheet.expressions.operators import matches
from truesheet.expressions.terms import ROW, Binder, apply, demand, find_common_type, find_reach, memoize_by_row
from truesheet.expressions.types import NUMBER, Term, Type
from truesheet.expressions.values import (
    Faulty,
    Missing,
    Record,
    Value,
    Values,
    as_number,
    keep_present,
    map_elements,
    raise_if_fault,
)
from truesheet.finding_codes.expressions import EXPRESSION_TYPE
from truesheet.hints import format_list
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle

_Point = tuple[Fraction, Fraction, Value]


class _Selection:
    """The rows of a table that match `column=value` conditions."""

    def __init__(self, binder: Binder, node: tree.Call) -> None:
        self.source = binder.rows(node.arguments[0])
        assert self.source.type.record_type is not None
        self.record_type = self.source.type.record_type
        self.columns = [key.name for key, _ in node.keywords]
        self.wanted = [self._bind_wanted(binder, key, value) for key, value in node.keywords]
        self.index: RowIndex | None = None

    def _bind_wanted(self, binder: Binder, key: tree.Name, value: tree.Node) -> Term:
        column, term = binder.field(self.record_type, key.name, key.span), binder.bind(value)
        if binder.scope.numerical and column.kind == term.type.kind == "number":
            term = apply(column, lambda plain: column.unit.to_base(as_number(plain)), term)
        find_common_type(binder, [key, value], [column, term.type])
        return term

    def find(self, values: Values, wanted: Sequence[Value]) -> tuple[Record, ...]:
        return tuple(
            record
            for record in self._list_candidates(values, wanted)
            if all(
                type(cell := record.values[column]) is not Missing and matches(raise_if_fault(cell), value)
                for column, value in zip(self.columns, wanted, strict=True)
            )
        )

    def _list_candidates(self, values: Values, wanted: Sequence[Value]) -> Sequence[Record]:
        if self.index is None:
            records = [row for row in keep_present(self.source.run(values)) if isinstance(row, Record)]
            if self.source.reach == ROW:
                return records
            self.index = RowIndex(records, self.columns)
        return self.index.find_candidates(wanted)

    def explain_not_one(self, found: Sequence[Record], wanted: Sequence[Value]) -> QuantityError:
        conditions = ", ".join(
            f"{column} = {show_value(value, self.record_type.fields[column])}"
            for column, value in zip(self.columns, wanted, strict=True)
        )
        if found:
            ids = format_list([row.id for row in found])
            message = f"{len(found)} rows of {self.record_type.name} match {conditions}: {ids}"
            return QuantityError(message, "Add a condition, so that one row is left.")
        fault = QuantityError if self.record_type.is_whole else Faulty
        return fault(f"no row of {self.record_type.name} matches {conditions}", "Check the value, or add such a row.")


def bind_rows(binder: Binder, node: tree.Call) -> Term:
    selection = _Selection(binder, node)
    for (_, value), term in zip(node.keywords, selection.wanted, strict=True):
        if term.type.many:
            message = f"rows compares with one value, but '{binder.quote(value)}' is a list"
            raise ExpressionError(
                EXPRESSION_TYPE, message, value.span, "row(…) finds one row for each value of a list."
            )
    return Term(
        selection.source.type,
        lambda values: selection.find(values, [term.run(values) for term in selection.wanted]),
        find_reach(selection.source, *selection.wanted),
    )


def bind_row(binder: Binder, node: tree.Call) -> Term:
    selection = _Selection(binder, node)
    many = any(term.type.many for term in selection.wanted)

    def run(values: Values) -> Value:
        def find_one(*wanted: Value) -> Value:
            found = selection.find(values, [raise_if_fault(value) for value in wanted])
            if len(found) != 1:
                raise selection.explain_not_one(found, wanted)
            return found[0]

        wanted = [term.run(values) for term in selection.wanted]
        return map_elements(find_one, wanted) if many else find_one(*wanted)

    return Term(selection.source.type.as_many(many), run, find_reach(selection.source, *selection.wanted))


def bind_interpolate(binder: Binder, node: tree.Call) -> Term:
    x, xs, ys = (demand(binder, argument, "number") for argument in node.arguments)
    if not (xs.type.many and ys.type.many):
        advice = "Write it like interpolate(x, table.x, table.y)."
        raise ExpressionError(
            EXPRESSION_TYPE, "interpolate needs two columns or lists after the value", node.span, advice
        )
    find_common_type(binder, node.arguments[:2], [x.type, xs.type])
    name = binder.quote(node.arguments[1])
    curve = Term(NUMBER, lambda values: _make_curve(xs.run(values), ys.run(values), name), find_reach(xs, ys))
    curve = memoize_by_row(binder, node.arguments[1:], curve)

    def run(values: Values) -> Value:
        points, place = curve.run(values), x.run(values)
        if isinstance(place, tuple):
            return map_elements(lambda element: _read_off(points, raise_if_fault(element), xs.type, name), [place])
        return _read_off(points, place, xs.type, name)

    return Term(ys.type.as_many(x.type.many), run, find_reach(x, xs, ys))


def _make_curve(xs: tuple[Value, ...], ys: tuple[Value, ...], name: str) -> tuple[_Point, ...]:
    points: dict[Fraction, _Point] = {}
    for pair in map_elements(lambda x, y: (raise_if_fault(x), raise_if_fault(y)), [xs, ys]):
        if type(pair) is Missing:
            continue
        raise_if_fault(pair)
        assert isinstance(pair, tuple)
        x, y = settle(as_number(pair[0])), as_number(pair[1])
        if points.setdefault(x, (x, y, pair[1]))[1] != y:
            raise QuantityError(f"{name} has the same value twice, with different results", "Keep one of the rows.")
    if not points:
        raise QuantityError(f"{name} has no values to interpolate between", "Check which rows are selected.")
    return tuple(points[x] for x in sorted(points))


def _read_off(points: Sequence[_Point], place: Value, type_: Type, name: str) -> Value:
    x = settle(as_number(place))
    if not points[0][0] <= x <= points[-1][0]:
        shown = [show_value(value, type_) for value in (x, points[0][0], points[-1][0])]
        raise QuantityError(
            f"{shown[0]} is outside {name}, which runs from {shown[1]} to {shown[2]}",
            "interpolate does not extrapolate. Keep the value within the table, or extend the table.",
        )
    after = bisect_left(points, x, key=lambda point: point[0])
    x1, y1, cell = points[after]
    if x1 == x:
        return cell
    x0, y0, _ = points[after - 1]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
