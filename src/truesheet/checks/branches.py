"""Looks for inputs at which the formulas of a calculation take each of their branches."""

from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import partial
from itertools import pairwise

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.operators import are_equal
from truesheet.expressions.values import Run, Value, Values, as_number, attempt
from truesheet.quantities.measures import Measure
from truesheet.quantities.rounding import Rounding
from truesheet.resolve.amounts import make_printable
from truesheet.resolve.calculations import ResolvedInput

# Runs the calculation with some inputs fixed. None if they are outside its limits.
Rerun = Callable[[Values], Values | None]
# How each comparison came out, and which argument each min or max took.
Path = tuple[frozenset[bool], ...]

_MOST_RUNS = 4000
_MOST_CHOICES = 200
# No round numbers, which could be the very limit of a branch.
_LADDER = [Fraction(lead, 100) * Fraction(10) ** power for power in range(-3, 7) for lead in (137, 431)]
# A shorthand may round a limit, so the two forms may part ways so near to it.
_MARGIN = Fraction(2, 1000)
_HALVINGS = 12


def list_switches(bound: Bound) -> list[Run]:
    """For each place where the formula can go two ways, a function that tells which way it goes."""
    switches: list[Run] = []
    for node in (node for node in tree.walk(bound.tree) if node in bound.terms):
        if tree.find_level(node) == tree.Level.COMPARISON:
            switches.append(bound.terms[node].run)
            sides = [bound.terms[side].run for side in tree.list_children(node)]
            # Of a < x < b, each half counts, or else both sides of a narrow band would look the same.
            switches += (partial(_is_below, *pair) for pair in pairwise(sides) if len(sides) > 2)
        elif isinstance(node, tree.Choice):
            switches.append(bound.terms[node.condition].run)
        elif isinstance(node, tree.Call) and node.function in ("min", "max", "abs"):
            terms = [bound.terms[part] for part in (node, *node.arguments)]
            if not any(term.type.many for term in terms):
                switches += (partial(_is_taken, terms[0].run, term.run) for term in terms[1:])
    return switches


def _is_below(left: Run, right: Run, values: Values) -> bool:
    first, second = left(values), right(values)
    is_number = isinstance(first, Measure | Fraction) and isinstance(second, Measure | Fraction)
    return is_number and as_number(first) < as_number(second)


def _is_taken(whole: Run, argument: Run, values: Values) -> bool:
    return are_equal(whole(values), argument(values))


def trace(switches: Sequence[Run], values: Values) -> Path:
    results = (attempt(switch, values) for switch in switches)
    return tuple(
        frozenset(way for way in (result if isinstance(result, tuple) else (result,)) if isinstance(way, bool))
        for result in results
    )


def find_branch_runs(
    inputs: Sequence[ResolvedInput], forms: Sequence[Bound], earlier: Sequence[Bound], start: Values, rerun: Rerun
) -> list[Values]:
    """A run for each path through the two `forms` and the `earlier` steps that they read.

    From each run that takes a new path, one input after the other is varied. That reaches nested conditions too.
    """
    switches = [switch for bound in (*forms, *earlier) for switch in list_switches(bound)]
    if not switches:
        return []
    search = _Search(inputs, switches, rerun, start)
    limits = [_list_limits(bound) for bound in (*forms, *earlier)]
    signed = {name for bound in (*forms, *earlier) for name in _list_signed_names(bound)}
    while search.pending and search.runs < _MOST_RUNS:
        seed = search.pending.popleft()
        for input_ in inputs:
            if input_.type.kind == "number":
                search.vary_number(seed, input_, limits, input_.source.name in signed)
            else:
                search.vary_choice(seed, input_, [*forms, *earlier])
    return list(search.found.values())


def _list_signed_names(bound: Bound) -> Iterator[str]:
    """Those that are compared with zero or less, so that the formula reckons with negative values."""
    for node in tree.walk(bound.tree):
        if tree.find_level(node) == tree.Level.COMPARISON and any(
            isinstance(side, tree.Negation) or (isinstance(side, tree.Number) and not side.number.value)
            for side in tree.list_children(node)
        ):
            yield from tree.list_names(node)


def _list_limits(bound: Bound) -> list[tuple[tree.Number, Measure]]:
    numbers = (node for node in tree.walk(bound.tree) if isinstance(node, tree.Number) and node in bound.terms)
    return [(node, bound.terms[node].run({})) for node in numbers]


class _Search:
    """The runs that were found so far, one for each path, with those that have yet to be varied."""

    def __init__(self, inputs: Sequence[ResolvedInput], switches: Sequence[Run], rerun: Rerun, start: Values) -> None:
        self._keys, self._switches, self._rerun = [input_.key for input_ in inputs], switches, rerun
        self.found: dict[Path, Values] = {trace(switches, start): start}
        self.pending, self.runs = deque([start]), 0

    def vary_choice(self, seed: Values, input_: ResolvedInput, bounds: Sequence[Bound]) -> None:
        for choice in _list_choices(input_, bounds)[:_MOST_CHOICES]:
            self._keep(*self._run(seed, input_, choice))

    def vary_number(
        self,
        seed: Values,
        input_: ResolvedInput,
        limits: Sequence[Sequence[tuple[tree.Number, Measure]]],
        is_signed: bool,
    ) -> None:
        unit = input_.type.unit
        # In the input's unit. A shorthand's numbers are so already.
        written = [
            {
                unit.from_base(value.base) if node.unit else value.base
                for node, value in own
                if not node.unit or value.unit.dimension == unit.dimension
            }
            for own in limits
        ]
        ends = (attempt(end.run, seed) for end in (input_.lowest, input_.highest) if end)
        bounds = [unit.from_base(as_number(end)) for end in ends if isinstance(end, Measure | Fraction)]
        near = (*set().union(*written), *bounds)
        sizes = {*_LADDER, *(size * (1 + side * 2 * _MARGIN) for size in near for side in (1, -1))}
        # The plausible values come first, so that a finding shows one of them.
        ladder = sorted(
            {*sizes, *(-size for size in sizes)} if _may_be_negative(input_, bounds) or is_signed else sizes
        )
        paths = {size: self._try_number(seed, input_, size) for size in sorted(ladder, key=lambda s: abs(s - 100))}
        for low, high in pairwise(ladder):
            self._bisect(seed, input_, (low, paths[low]), (high, paths[high]), _HALVINGS)
        # A limit that both forms name is tried exactly: one may have > where the other has >=.
        for size in sorted(written[0] & written[1]):
            self._keep(*self._run(seed, input_, self._make_number(input_, size)))

    def _bisect(
        self,
        seed: Values,
        input_: ResolvedInput,
        low: tuple[Fraction, Path | None],
        high: tuple[Fraction, Path | None],
        halvings: int,
    ) -> None:
        """Between two values with different paths, there may be a third path."""
        is_narrow = high[0] - low[0] <= 2 * _MARGIN * abs(high[0])
        if halvings and not is_narrow and low[1] != high[1] and low[1] and high[1] and self.runs < _MOST_RUNS:
            size = Rounding(digits=5)((low[0] + high[0]) / 2).value
            middle = (size, self._try_number(seed, input_, size))
            self._bisect(seed, input_, low, middle, halvings - 1)
            self._bisect(seed, input_, middle, high, halvings - 1)

    def _try_number(self, seed: Values, input_: ResolvedInput, size: Fraction) -> Path | None:
        path, values = self._run(seed, input_, self._make_number(input_, size))
        if path and path not in self.found:
            around = (self._make_number(input_, size * (1 + side * _MARGIN / 2)) for side in (1, -1))
            if all(self._run(seed, input_, number)[0] in (path, None) for number in around):
                self._keep(path, values)
        return path

    def _make_number(self, input_: ResolvedInput, size: Fraction) -> Value:
        return make_printable(input_.type.unit.to_base(size), input_.type)

    def _run(self, seed: Values, input_: ResolvedInput, value: Value) -> tuple[Path | None, Values | None]:
        former = seed[input_.key]
        given = ((value, *former[1:]) if isinstance(former, tuple) else (value,)) if input_.type.many else value
        self.runs += 1
        values = self._rerun({**{key: seed[key] for key in self._keys}, input_.key: given})
        return (None, None) if values is None else (trace(self._switches, values), values)

    def _keep(self, path: Path | None, values: Values | None) -> None:
        if path and values is not None and path not in self.found:
            self.found[path] = values
            self.pending.append(values)


def _may_be_negative(input_: ResolvedInput, limits: Sequence[Fraction]) -> bool:
    """A formula is seldom meant for a negative length or load, unless its input says so."""
    return input_.type.unit.is_temperature or any(limit < 0 for limit in limits)


def _list_choices(input_: ResolvedInput, bounds: Sequence[Bound]) -> list[Value]:
    """Those that a formula names come first."""
    named = [node.text for bound in bounds for node in tree.walk(bound.tree) if isinstance(node, tree.Text)]
    choices: Mapping[str, Value]
    if input_.type.record_type:
        choices = input_.type.record_type.records
    else:
        choices = {text: text for text in input_.source.values or (*named, "")}
    return [choices[name] for name in dict.fromkeys([*named, *choices]) if name in choices]


def list_untried(bound: Bound, runs: Sequence[Values]) -> Iterator[tree.Node]:
    """The branches that none of the runs takes. One within another such branch is not named again."""

    def visit(node: tree.Node, reaching: Sequence[Values]) -> Iterator[tree.Node]:
        if not reaching:
            yield node
        elif isinstance(node, tree.Choice):
            ways = [trace([bound.terms[node.condition].run], values)[0] for values in reaching]
            for way, branch in ((True, node.then), (False, node.otherwise)):
                yield from visit(branch, [values for values, own in zip(reaching, ways, strict=True) if way in own])
        else:
            for child in tree.list_children(node):
                yield from visit(child, reaching)

    return visit(bound.tree, runs)
