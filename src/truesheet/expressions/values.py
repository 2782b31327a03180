"""Values at run time. Numbers are in base units, because dimensions were checked beforehand."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, TypeAlias

from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle
from truesheet.quantities.measures import Measure, Range


class Missing(QuantityError):
    """The fault of reading a cell that is n/a, on request, words or blank."""


class Faulty(Missing):
    """The fault of reading a cell that has a finding of its own."""


class NotANumber(QuantityError):
    """The fault of reading a range where a number is needed."""


@dataclass(frozen=True, slots=True, eq=False)
class Record:
    """A row, or the results of a calculation."""

    id: str
    values: dict[str, "Value"] = field(repr=False)


# A fault is a value until something needs it. That is how `if`, `has` and aggregates pass over one.
Value: TypeAlias = Fraction | Measure | Range | str | bool | Record | QuantityError | tuple["Value", ...]
Values = Mapping[str, Value]
Run = Callable[[Values], Any]


def raise_if_fault(value: Value) -> Value:
    if isinstance(value, QuantityError):
        raise value.with_traceback(None)
    return value


def attempt(run: Callable[..., Value], *arguments: object) -> Value:
    try:
        return run(*arguments)
    except QuantityError as error:
        return error


def as_number(value: Value) -> Fraction:
    if type(value) is Measure:
        return value.base
    if type(value) is Fraction:
        return value
    assert isinstance(value, Range)
    raise NotANumber(
        f"the range {value.unit.after(value)} is used as a number", "Use its .min or .max, or ask 'x in range'."
    )


def as_text(value: Value) -> str:
    """A text, or the id of a row."""
    if isinstance(value, Record):
        return value.id
    assert isinstance(value, str)
    return value


def make_key(value: Value) -> object:
    """The same for values that are equal."""
    return as_text(value) if isinstance(value, str | Record) else settle(as_number(value))


def has_key(value: Value) -> bool:
    """Whether it matches only what is equal to it, which a range or a list does not."""
    return isinstance(value, Measure | Fraction | str | Record)


def map_elements(function: Callable[..., Value], operands: Sequence[Value]) -> tuple[Value, ...]:
    """Apply a function element by element. A single value repeats."""
    lengths = sorted({len(operand) for operand in operands if isinstance(operand, tuple)})
    if len(lengths) > 1:
        raise QuantityError(
            f"lists of {lengths[0]} and {lengths[-1]} values cannot be paired", "Give each list the same length."
        )
    columns = [operand if isinstance(operand, tuple) else (operand,) * lengths[0] for operand in operands]
    return tuple(attempt(function, *elements) for elements in zip(*columns, strict=True))


def keep_present(values: Sequence[Value]) -> list[Value]:
    """The values without the missing cells. Any other fault is raised."""
    return [raise_if_fault(value) for value in values if type(value) is not Missing]
