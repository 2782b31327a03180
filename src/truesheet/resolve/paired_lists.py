"""Finds the list inputs that a calculation reads element by element, and which must therefore be equally long."""

from collections.abc import Mapping

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedStep

# By the name of a list, an input that is as long.
_Lengths = Mapping[str, str | None]


def group_paired_lists(calculation: ResolvedCalculation) -> list[tuple[str, ...]]:
    """Each list input is in one group. Groups and names are in the order of the inputs."""
    names = [name for name, input_ in calculation.inputs.items() if input_.type.many]
    pairs: list[tuple[str, str]] = []
    _find_pairs(calculation, {name: name for name in names}, pairs)
    groups = {name: {name} for name in names}
    for one, other in pairs:
        joined = groups[one] | groups[other]
        groups |= dict.fromkeys(joined, joined)
    return list(dict.fromkeys(tuple(each for each in names if each in groups[name]) for name in names))


def _find_pairs(calculation: ResolvedCalculation, given: _Lengths, pairs: list[tuple[str, str]]) -> None:
    lengths = dict(given)
    for name, input_ in calculation.inputs.items():
        if input_.default and (bound := input_.default.bound) and (other := _trace(bound, bound.tree, lengths, pairs)):
            pairs.append((lengths.setdefault(name, other) or other, other))
    for name, step in calculation.steps.items():
        if isinstance(step, ResolvedStep):
            lengths[name] = _trace(step.formula, step.formula.tree, lengths, pairs)
        else:
            inner = {
                key: _trace(each.bound, each.bound.tree, lengths, pairs)
                for key, each in step.arguments.items()
                if each.bound
            }
            _find_pairs(step.calculation, inner, pairs)
    for _, condition in calculation.verdicts:
        _trace(condition, condition.tree, lengths, pairs)


def _trace(bound: Bound, node: tree.Node, lengths: _Lengths, pairs: list[tuple[str, str]]) -> str | None:
    """The input that is as long as this list, if any. Adds the pairs that meet within it."""
    found = [_trace(bound, child, lengths, pairs) for child in tree.list_children(node)]
    term = bound.terms.get(node)
    if term is None or not term.type.many or isinstance(node, tree.Items):
        return None
    if isinstance(node, tree.Name):
        return lengths.get(node.name)
    is_search = isinstance(node, tree.Chain) and not {"in", "not in"}.isdisjoint(node.operators)
    if is_search or (isinstance(node, tree.Call) and node.function in ("interpolate", "rows")):
        found = found[:1]  # The other lists are only searched.
    names = [name for name in found if name]
    pairs += [(names[0], name) for name in names[1:]]
    return names[0] if names else None
