"""A count that is rounded only for print is passed on with its fraction, which is seldom meant."""

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.findings import Collector, FindingCode
from truesheet.hints import shorten
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedStep
from truesheet.resolve.catalog import ResolvedCatalog

CALCULATION_ROUNDING = FindingCode(
    "calculation.rounding",
    """
    A step is rounded up or down to a whole number for print, but a later step reads it unrounded.

    This is a warning. `decimals` and `round` only say how a result is printed: with `F / 400 N` at 2.25, the step shows
    3 bolts, and the next computes with 2.25. To compute with 3, write `ceil(F / 400 N)`, or `floor` to round down. If
    the fraction is meant, print it, with `decimals: 2` for example.
    """,
)

_FUNCTIONS = {"up": "ceil", "down": "floor"}


def check_rounded_steps(resolved: ResolvedCatalog, findings: Collector) -> None:
    calculations = resolved.calculations.resolve_all()
    readers: dict[tuple[str, str], str] = {}
    for calculation in calculations.values():
        for name, step in calculation.steps.items():
            bounds = [step.formula] if isinstance(step, ResolvedStep) else [a.bound for a in step.arguments.values()]
            for read in (read for bound in bounds if bound for read in _list_reads(bound, calculation, name)):
                readers.setdefault(read, name)
    for calculation in calculations.values():
        whole: set[str] = set()
        for name, step in calculation.steps.items():
            if not isinstance(step, ResolvedStep):
                continue
            if _is_whole(step.formula.tree, whole):
                whole.add(name)
            elif _is_rounded_count(step) and (reader := readers.get((calculation.source.name, name))):
                source, direction = step.source.formula.source, step.source.rounding.direction
                function = _FUNCTIONS[direction]
                findings.about(catalog=None).warn(
                    CALCULATION_ROUNDING,
                    f"{name} is rounded {direction} only in print: without {function}, {reader} reads its fraction",
                    source.location,
                    f"Write {function}({shorten(source.text)}). If the fraction is meant, print it with more decimals.",
                    field=name,
                )


def _list_reads(bound: Bound, calculation: ResolvedCalculation, reader: str) -> list[tuple[str, str]]:
    """As (calculation, step). Further up, a step's name is still that of an input."""
    names = list(calculation.steps)
    earlier = set(names[: names.index(reader)]).intersection(tree.list_names(bound.tree))
    return [*((calculation.source.name, name) for name in earlier), *bound.reads]


def _is_rounded_count(step: ResolvedStep) -> bool:
    rounding = step.source.rounding
    is_count = step.type.kind == "number" and not step.type.unit.factors and rounding.decimals == 0
    return is_count and rounding.direction in _FUNCTIONS


def _is_whole(node: tree.Node, whole_steps: set[str]) -> bool:
    """Whether it can only give whole numbers."""
    if isinstance(node, tree.Number):
        return node.unit is None and node.number.value.denominator == 1
    if isinstance(node, tree.Name):
        return node.name in whole_steps
    if isinstance(node, tree.Call) and node.function in ("floor", "ceil", "round", "count"):
        return node.function != "round" or len(node.arguments) == 1
    parts = (node.then, node.otherwise) if isinstance(node, tree.Choice) else tree.list_children(node)
    keeps_whole = (
        isinstance(node, tree.Choice | tree.Negation | tree.Items)
        or (isinstance(node, tree.Chain) and "/" not in node.operators)
        or (isinstance(node, tree.Call) and node.function in ("min", "max", "sum", "abs"))
    )
    return keeps_whole and all(_is_whole(part, whole_steps) for part in parts)
