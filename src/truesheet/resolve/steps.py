"""The steps of a calculation and of all that it calls, and which of them decide a verdict."""

from collections.abc import Iterator

from truesheet.expressions import tree
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedCallStep, ResolvedStep

# The names that lead to a step: those of the calls, and then its own.
StepPath = tuple[str, ...]


def walk_steps(calculation: ResolvedCalculation) -> Iterator[tuple[StepPath, ResolvedStep]]:
    for name, step in calculation.steps.items():
        if isinstance(step, ResolvedStep):
            yield (name,), step
        else:
            yield from (((name, *path), inner) for path, inner in walk_steps(step.calculation))


def list_deciding_steps(calculation: ResolvedCalculation) -> Iterator[tuple[StepPath, ResolvedStep]]:
    """Those that a verdict reads, in their order. Without any verdict, all of its own."""
    has_verdicts = _has_verdicts(calculation)
    read = {_find_path(part) for _, condition in calculation.verdicts for part in tree.walk(condition.tree)}
    for path, step in walk_steps(calculation):
        if path in read or _is_read_in_call(calculation, path) or not (has_verdicts or path[1:]):
            yield path, step


def _has_verdicts(calculation: ResolvedCalculation) -> bool:
    calls = (step.calculation for step in calculation.steps.values() if isinstance(step, ResolvedCallStep))
    return bool(calculation.verdicts) or any(map(_has_verdicts, calls))


def _is_read_in_call(calculation: ResolvedCalculation, path: StepPath) -> bool:
    call = calculation.steps[path[0]]
    if not isinstance(call, ResolvedCallStep):
        return False
    parts = (part for _, condition in call.calculation.verdicts for part in tree.walk(condition.tree))
    return path[1:] in map(_find_path, parts) or _is_read_in_call(call.calculation, path[1:])


def _find_path(node: tree.Node) -> StepPath:
    """Empty unless the node is a name, or a field of one."""
    if isinstance(node, tree.Attribute) and (owner := _find_path(node.owner)):
        return (*owner, node.name)
    if isinstance(node, tree.Index) and isinstance(node.key, tree.Text) and (owner := _find_path(node.owner)):
        return (*owner, node.key.text)
    return (node.name,) if isinstance(node, tree.Name) else ()
