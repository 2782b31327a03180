"""What changed in the worked examples of a catalog."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from truesheet.diff.equality import normalize
from truesheet.diff.states import Edition, ExampleKey
from truesheet.expressions.types import Type
from truesheet.expressions.values import Value
from truesheet.model.text import Wording
from truesheet.resolve.amounts import make_printable
from truesheet.resolve.calculations import ResolvedCallStep
from truesheet.resolve.outcomes import Outcome


class ExampleValue(NamedTuple):
    """An input or a step, with its value as it is printed. A step of another calculation is called `load.P`."""

    name: str
    is_input: bool
    label: Wording
    symbol: str
    value: Value
    type: Type


class ValueChange(NamedTuple):
    """A change of an input or a step of a worked example."""

    old: ExampleValue | None
    new: ExampleValue | None

    @property
    def entry(self) -> ExampleValue:
        entry = self.new or self.old
        assert entry is not None
        return entry


class VerdictChange(NamedTuple):
    """A verdict of a worked example that now comes out differently."""

    condition: str
    label: Wording | None
    is_met: bool


@dataclass(frozen=True)
class ExampleChanges:
    """The changes of one worked example.

    `product` is set for an example that each datasheet works out with its own values.
    """

    name: str
    title: Wording
    status: str
    product: str | None = None
    values: Sequence[ValueChange] = ()
    verdicts: Sequence[VerdictChange] = ()


def compare_examples(old: Edition, new: Edition) -> Iterator[ExampleChanges]:
    """With those that calculators print."""
    before, after = _list_titles(old), _list_titles(new)
    if "examples.yaml" in old.catalog.lost_files | new.catalog.lost_files:
        return
    was, is_now = ({**side.outcomes, **side.calculators} for side in (old, new))
    products: dict[str, list[ExampleKey]] = {}
    for key in (key for key in is_now if key in was):
        products.setdefault(key[0], []).append(key)
    for name, title in after.items():
        if title and name not in before:
            yield ExampleChanges(name, title, "added")
        for key in products.get(name, ()):
            outcomes = was[key], is_now[key]
            values, verdicts = list(_compare_values(*outcomes, old, new)), list(_compare_verdicts(*outcomes))
            if title and (values or verdicts):
                yield ExampleChanges(name, title, "changed", key[1], values, verdicts)
    yield from (ExampleChanges(name, title, "removed") for name, title in before.items() if title and name not in after)


def _list_titles(edition: Edition) -> dict[str, Wording | None]:
    """None for an example that cannot be read."""
    titles = {name: example.title if example else None for name, example in edition.catalog.examples.items()}
    return titles | {name: outcome.calculation.source.title for (name, _), outcome in edition.calculators.items()}


def _compare_values(before: Outcome, after: Outcome, old: Edition, new: Edition) -> Iterator[ValueChange]:
    was, is_now = ({(entry.name, entry.is_input): entry for entry in _list_entries(side)} for side in (before, after))
    for key in is_now | was:
        a, b = was.get(key), is_now.get(key)
        if not (a and b) or all(
            normalize(a.value, old, exact) != normalize(b.value, new, exact) for exact in (False, True)
        ):
            yield ValueChange(a, b)


def _list_entries(outcome: Outcome, prefix: str = "") -> Iterator[ExampleValue]:
    """The inputs of an inner calculation only repeat values of the outer one."""
    for name, given in () if prefix else outcome.calculation.inputs.items():
        value = outcome.values[given.key]
        # What an edition has converted stays in its unit.
        value = make_printable(value, given.type) if _is_bare(value) else value
        yield ExampleValue(name, True, given.source.label, given.source.symbol, value, given.type)
    for name, step in outcome.calculation.steps.items():
        if isinstance(step, ResolvedCallStep):
            yield from _list_entries(outcome.calls[name], f"{prefix}{name}.")
        else:
            yield ExampleValue(
                prefix + name, False, step.source.label, step.source.symbol, outcome.values[name], step.type
            )


def _is_bare(value: Value) -> bool:
    return any(map(_is_bare, value)) if isinstance(value, tuple) else isinstance(value, Fraction)


def _compare_verdicts(before: Outcome, after: Outcome) -> Iterator[VerdictChange]:
    """A verdict is known by its label, as its limit may be what changed. One that is new counts as met before."""
    was: dict[object, list[bool]] = {}
    for verdict, _, is_met, _ in before.walk_verdicts():
        was.setdefault(verdict.label or verdict.condition.source.text, []).append(is_met)
    for verdict, _, is_met, _ in after.walk_verdicts():
        if is_met != (was.get(verdict.label or verdict.condition.source.text) or [True]).pop(0):
            yield VerdictChange(verdict.condition.source.text, verdict.label, is_met)
