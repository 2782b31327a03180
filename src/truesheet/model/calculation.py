"""Calculations, their worked examples, and order codes."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from truesheet.findings import Location, Severity
from truesheet.model.text import Formula, Pattern, Snippet, Wording
from truesheet.quantities.rounding import Rounding


@dataclass(frozen=True)
class Given:
    """The value of an input as it was typed, one item or a list. Only the input tells how to read it."""

    name: Snippet
    items: tuple[Snippet, ...]
    is_list: bool = False


@dataclass(frozen=True)
class Input:
    """An input of a calculation.

    Units stay text here, because each catalog that uses the calculation has its own list of them.
    """

    name: str
    location: Location
    label: Wording
    symbol: str
    unit: Snippet | None = None
    default: Given | None = None
    min: Snippet | None = None
    max: Snippet | None = None
    many: bool = False
    ref: tuple[Snippet, ...] = ()
    is_text: bool = False
    # The texts that it allows, with what each means.
    values: Mapping[str, Wording] | None = None
    # For a field of an order code: whether a code may leave it out, and what is written before each of its values.
    optional: bool = False
    prefix: str = ""


@dataclass(frozen=True)
class Step:
    """A step of a calculation: one formula, and how its result is shown."""

    name: str
    location: Location
    label: Wording
    symbol: str
    formula: Formula
    unit: Snippet | None = None
    rounding: Rounding = field(default_factory=Rounding)
    shorthand: Formula | None = None


@dataclass(frozen=True)
class CallStep:
    """A step that runs another calculation."""

    name: str
    location: Location
    label: Wording | None
    calculation: Snippet
    given: Mapping[str, Given]


@dataclass(frozen=True)
class Verdict:
    """A verdict: a condition that a calculation's values must meet."""

    condition: Formula
    label: Wording | None = None
    severity: Severity = "error"


@dataclass(frozen=True)
class Calculation:
    """A calculation: its inputs, steps and verdicts."""

    name: str
    location: Location
    title: Wording
    inputs: Mapping[str, Input]
    steps: Mapping[str, Step | CallStep]
    verdicts: tuple[Verdict, ...] = ()


@dataclass(frozen=True)
class Example:
    """A worked example: a calculation with given inputs, and the results that are stated for it."""

    name: str
    location: Location
    title: Wording
    calculation: Snippet
    given: Mapping[str, Given]
    stated: Mapping[str, Given] = field(default_factory=dict)
    tolerance: tuple[Snippet, ...] = ()
    fails: bool = False


@dataclass(frozen=True)
class OrderCode:
    """An order code. Its fields are the inputs of `calculation`, which has verdicts and no steps."""

    calculation: Calculation
    pattern: Pattern
    examples: tuple[Snippet, ...] = ()
