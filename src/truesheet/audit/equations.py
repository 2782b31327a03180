"""Turns a relation into the plainest equation that fits as well: few digits, and no constant that is not needed."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from truesheet.audit.frame import Floats, Frame, Indices
from truesheet.audit.relations import Relation
from truesheet.quantities.units import ONE, Unit

_MOST_DIGITS = 8
# By so much the error may grow for a digit less.
_SLACK = 1.25
_MOST_POWER = 4


@dataclass(frozen=True)
class Equation:
    """A relation with its fitted numbers.

    It is a sum of the inputs times `factors` and a constant; or, if relative, their powers times a constant.
    `constants` is by series. `expected` has a value for each of `rows`.
    """

    relation: Relation
    factors: Sequence[float]
    constants: dict[int, float]
    rows: Indices
    expected: Floats


def find_equation(frame: Frame, relation: Relation, rows: Indices) -> Equation | None:
    """Fitted to these rows, which are taken as sound. Its series share their factors."""
    data = frame.values[rows][:, [*relation.inputs, relation.field]]
    is_usable = (data > 0 if relation.is_relative else ~np.isnan(data)).all(axis=1)
    rows, data = rows[is_usable], data[is_usable]
    labels, place = np.unique(relation.series.labels[rows], return_inverse=True)
    if len(rows) < len(labels) + len(relation.inputs) + 1 or len(labels) > 50:
        return None
    half_digit = frame.grain[rows, relation.field] / 2 / (data[:, -1] if relation.is_relative else 1)
    data = np.log(data) if relation.is_relative else data
    design = np.hstack([data[:, :-1], np.eye(len(labels))[place]])
    count = len(relation.inputs)
    weights = _find_weights(design, data[:, -1], half_digit)
    linear = count if relation.is_relative else design.shape[1]
    numbers = _find_plainest(design * weights[:, None], data[:, -1] * weights, half_digit * weights, linear)
    expected = np.exp(design @ numbers) if relation.is_relative else design @ numbers
    constants = np.exp(numbers[count:]) if relation.is_relative else numbers[count:]
    if not (np.isfinite(expected).all() and numbers[:count].all() and np.abs(constants).max() < 1e25):
        return None
    return Equation(
        relation, numbers[:count].tolist(), dict(zip(labels.tolist(), constants, strict=True)), rows, expected
    )


def is_believable(equation: Equation, frame: Frame) -> bool:
    """A line or a modest power of one column; a product of whole and half powers; or a plain sum of like quantities.

    With enough columns and digits anything can be fitted, and such a fit may find a typo but explains nothing.
    """
    law, factors = equation.relation, equation.factors
    if law.is_relative:
        is_modest = all(0.2 <= abs(power) <= _MOST_POWER for power in factors)
        return is_modest and (len(factors) == 1 or all(2 * power == round(2 * power) for power in factors))
    dimensions = {frame.fields[each].unit.dimension for each in (law.field, *law.inputs) if each in frame.columns}
    is_plain = all(float(f"{2 * factor:.1g}") == 2 * factor and 0.1 <= abs(factor) <= 10 for factor in factors)
    return len(factors) == 1 or (is_plain and len(dimensions) == 1)


def has_plain_powers(frame: Frame, field: int, inputs: Sequence[int]) -> bool:
    """A quick test for a product of whole and half powers."""
    data = frame.values[:, [*inputs, field]]
    rows = np.flatnonzero((data > 0).all(axis=1))[:100]
    if len(rows) < 2 * len(inputs) + 4:
        return False
    data, weights = np.log(data[rows]), data[rows, -1] / frame.grain[rows, field]
    design = np.hstack([data[:, :-1], np.ones((len(rows), 1))]) * weights[:, None]
    doubled = 2 * np.linalg.lstsq(design, data[:, -1] * weights, rcond=None)[0][:-1]
    return bool((np.abs(doubled - np.round(doubled)) < 0.04).all() and np.round(doubled).all())


def _find_weights(design: Floats, y: Floats, half_digit: Floats) -> Floats:
    """A row counts less where its rounding is coarser than the scatter of all."""
    errors = np.abs(design @ np.linalg.lstsq(design, y, rcond=None)[0] - y)
    return np.asarray(1 / np.hypot(half_digit, 2 * np.median(errors)))


def _find_plainest(design: Floats, y: Floats, half_digit: Floats, linear: int) -> Floats:
    """Rounds one number after the other, and fits the rest again. Those from `linear` on are logarithms."""

    def fit(fixed: list[float]) -> tuple[Floats, Floats]:
        rest = np.linalg.lstsq(design[:, len(fixed) :], y - design[:, : len(fixed)] @ fixed, rcond=None)[0]
        numbers = np.array([*fixed, *rest])
        return numbers, np.abs(design @ numbers - y)

    numbers, errors = fit([])
    allowed = _SLACK * errors.max() + 1e-9 * np.abs(y).max()
    # Where all rows are right to their last digit, a plainer number must keep them so.
    limits = np.minimum(half_digit, 3 * allowed) if (errors < half_digit).all() else np.maximum(half_digit, allowed)
    for at in range(len(numbers)):
        own = float(numbers[at])
        options = [0.0, *(float(f"{own:.{digits}g}") for digits in range(1, _MOST_DIGITS + 1))]
        if at >= linear:
            options = [math.log(float(f"{math.exp(min(max(own, -99), 99)):.{n}g}")) for n in range(1, _MOST_DIGITS + 1)]
        for option in options:
            trial, errors = fit([*numbers[:at].tolist(), option])
            if (errors <= limits).all():
                break
        numbers = trial
    return numbers


def format_number(number: float) -> str:
    return np.format_float_positional(number, _MOST_DIGITS + 2, fractional=False, trim="-")


Amount = Callable[[float, str | None], str]


def write_right_side(
    equation: Equation, frame: Frame, names: Sequence[str], constant: float | str, amount: Amount
) -> str:
    """In the language of rules. `names` are those of the inputs, and `amount` writes a number with a unit."""
    own = frame.fields[equation.relation.field].unit
    units = [frame.fields[each].unit for each in equation.relation.inputs]
    inputs = list(zip(equation.factors, names, units, strict=True))
    if equation.relation.is_relative:
        text = constant if isinstance(constant, str) else amount(constant, own.name)
        for power, name, unit in sorted(inputs, key=lambda each: each[0] < 0):
            base = f"({name} / {amount(1, unit.name)})" if unit.name else name
            text += f" {'/' if power < 0 else '*'} {base}{f'^{format_number(abs(power))}' if abs(power) != 1 else ''}"
        return text.removeprefix("1 * ")
    terms = [(factor < 0, _write_term(abs(factor), name, unit, own, amount)) for factor, name, unit in inputs]
    if isinstance(constant, str):
        terms.append((False, constant))
    elif constant:
        terms.append((constant < 0, amount(abs(constant), own.name)))
    text = "".join(f" {'-' if is_minus else '+'} {term}" for is_minus, term in sorted(terms, key=lambda each: each[0]))
    return text.removeprefix(" + ").strip()


def _write_term(factor: float, name: str, unit: Unit, own: Unit, amount: Amount) -> str:
    if unit.dimension == own.dimension:
        factor *= float(own.scale / unit.scale)
        return name if math.isclose(factor, 1) else f"{format_number(factor)} * {name}"
    if unit is ONE or not unit.name:
        return f"{amount(factor, own.name)} * {name}"
    if len(unit.factors) == 1 and unit.factors[0][1] > 0 and "/" not in (own.name or ""):
        return f"{amount(factor, f'{own.name or 1}/{unit.name}')} * {name}"
    return f"{amount(factor, own.name)} * {name} / {amount(1, unit.name)}"


def with_unit(number: float, unit: str | None) -> str:
    return f"{format_number(number)} {unit}" if unit else format_number(number)
