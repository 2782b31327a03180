"""Writes the laws of a table as rules. Whether a draft holds is for the checks to say."""

import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from truesheet.audit.equations import Equation, find_equation, format_number, is_believable, write_right_side
from truesheet.audit.frame import Floats, Frame, Indices
from truesheet.audit.laws import Law
from truesheet.audit.matches import Lookup, Repetition
from truesheet.audit.multiples import find_multiples, is_round
from truesheet.audit.neighbours import Trend
from truesheet.audit.relations import Relation
from truesheet.audit.repair import STRONG_BREAK
from truesheet.audit.series import RowPartition
from truesheet.quantities.written import parse_number

# A tolerance is so much wider than the worst sound row needs, as new rows will scatter too.
_MARGIN = 1.2
_MOST_CASES = 8
_LOOSEST_EXACT = 0.01
_LONGEST_CONDITION = 1500


@dataclass(frozen=True)
class Draft:
    """A rule that the audit may propose.

    `keys` are the rule's, as YAML. `looseness` is the share by which a value may be off without a finding. `reads` has
    the columns that it ties together. It is `telling` if it is worth having in a table without typos, and `is_exact` if
    it holds as far as the digits are written.
    """

    column: str
    kind: str
    title: str
    keys: Mapping[str, str]
    looseness: float
    reads: frozenset[str] = field(default_factory=frozenset)
    telling: bool = True
    is_exact: bool = False


def quote(text: str) -> str:
    """As a text in an expression."""
    return f"'{text}'" if '"' in text else f'"{text}"'


def write_yaml_scalar(text: str) -> str:
    is_plain = re.fullmatch(r"-?[\w(](?:(?!: | #).)*(?<![: ])", text) and text.isprintable()
    return text if is_plain else json.dumps(text, ensure_ascii=False)


@dataclass(frozen=True)
class Drafter:
    """A writer of drafts for one table. The frame has all rows of the table, and no number in a flagged cell."""

    frame: Frame
    names: Sequence[str]

    def write_amount(self, number: float, unit: str | None) -> str:
        """Brackets where the unit could be taken for a column."""
        if not unit:
            return format_number(number)
        is_clear = re.fullmatch(r"\w+(?:/\w+)?", unit) and not unit[0].isdigit()
        is_clear = is_clear and not set(unit.split("/")) & {*self.names, "in"}
        return f"{format_number(number)} {unit if is_clear else f'[{unit}]'}"

    def draft_law(self, law: Law, whole: RowPartition) -> Iterator[Draft]:
        """A rule reads columns, and no numbers in ids. A look-up would only repeat the table."""
        if isinstance(law, Lookup) or not {law.field, *law.inputs} <= {*self.frame.columns}:
            return
        if isinstance(law, Trend):
            yield from self._draft_order(law)
        elif isinstance(law, Repetition):
            yield from self._draft_relation(Relation(law.field, law.inputs, False, whole, False, 1))
        elif law.own_slopes:
            yield from self._draft_lines(law)
        elif law.inputs:
            yield from self._draft_relation(law)

    def draft_multiples(self, at: int, series: RowPartition) -> Iterator[Draft]:
        own, sizes = self.frame.fields[at], {}
        for step in find_multiples(self.frame, at, [series]).steps if own.part is None else ():
            grain = np.nanmax(self.frame.grain[step.rows, at])
            if not step.odd and (step.fitting - 1) * math.log(step.size / grain) > STRONG_BREAK:
                sizes[int(series.labels[step.rows[0]])] = step.size
        if cases := self._draft_cases(series, sizes, own.unit.name):
            name = self._find_free_name("step")
            keys = {
                **cases[0],
                "let": _write_let(name, cases[1]),
                "expect": f"{own.name} = round({own.name} / {name}) * {name}",
            }
            # Evenly spaced values are multiples too, but a line says more of them.
            telling = 2 * sum(not is_round(size) for size in sizes.values()) > series.count
            yield Draft(own.name, "multiple", f"{own.name} is a whole multiple", keys, 0.025, telling=telling)

    def _draft_relation(self, law: Relation) -> Iterator[Draft]:
        equation = find_equation(self.frame, law, np.arange(len(self.frame.rows)))
        own, names = self.frame.fields[law.field], [self.frame.fields[each].name for each in law.inputs]
        if equation is None or not (cases := self._draft_cases(law.series, equation.constants, own.unit.name)):
            return
        keys, constants = dict(cases[0]), set(equation.constants.values())
        constant = (
            constants.pop() if len(constants) == 1 else self._find_free_name("factor" if law.is_relative else "offset")
        )
        if isinstance(constant, str):
            keys["let"] = _write_let(constant, cases[1])
        keys["expect"] = write_yaml_scalar(
            f"{own.name} = {write_right_side(equation, self.frame, names, constant, self.write_amount)}"
        )
        tolerance, looseness = self._write_tolerance(law.field, equation.rows, equation.expected, 0.5)
        title = f"{own.name} follows from {' and '.join(names)}"
        reads = frozenset([own.name, *names])
        # The inputs are rounded too, so a law that holds exactly may miss a last digit.
        is_exact = tolerance.get("tolerance") in (None, "1 digit", "2 digits") and looseness < _LOOSEST_EXACT
        telling = self._is_telling(equation, is_exact)
        yield Draft(own.name, "law", title, keys | tolerance, looseness, reads, telling, is_exact)

    def _is_telling(self, equation: Equation, is_exact: bool) -> bool:
        """With enough columns and digits, anything can be fitted."""
        law = equation.relation
        cases = len(set(self.frame.values[equation.rows, law.field].tolist()))
        numbers = len(equation.factors) + len(set(equation.constants.values()))
        has_odd_power = law.is_relative and any(2 * power != round(2 * power) for power in equation.factors)
        if has_odd_power or not is_believable(equation, self.frame):
            return False
        if np.allclose(equation.expected, self.frame.values[equation.rows, law.field], rtol=1e-9, atol=0):
            return cases >= numbers + 3
        return cases >= 2 * numbers + (2 if is_exact else 4)

    def _draft_lines(self, law: Relation) -> Iterator[Draft]:
        """A line of its own in each group."""
        if law.series.kind != "group":
            return
        own, over = (self.frame.fields[each].name for each in (law.field, *law.inputs))
        members = (np.flatnonzero(law.series.labels == label) for label in range(law.series.count))
        lines = [line for rows in members if (line := find_equation(self.frame, replace(law, is_relative=False), rows))]
        if lines:
            rows, expected = np.concatenate([e.rows for e in lines]), np.concatenate([e.expected for e in lines])
            # The check draws its line through two rows, which may lie on either side of the fitted one.
            found = self.frame.values[rows, law.field]
            tolerance, looseness = self._write_tolerance(law.field, rows, found + 1.7 * (expected - found), 1)
            keys = {"series": f"{{column: {own}, over: {over}, shape: linear}}", **tolerance}
            title, reads = f"{own} is linear in {over}", frozenset([own, over])
            yield Draft(
                own,
                "line",
                title,
                keys,
                looseness,
                reads,
                len(rows) >= max(4 * len(lines), np.isfinite(self.frame.values[:, law.field]).sum() / 2),
            )

    def _draft_order(self, law: Trend) -> Iterator[Draft]:
        own = self.frame.fields[law.field].name
        over = [self.frame.fields[each].name for each in law.inputs]
        for shape, verb in (("increasing", "rises"), ("decreasing", "falls")):
            series = ", ".join([f"column: {own}", *(f"over: {name}" for name in over), f"shape: {shape}"])
            title = f"{own} {verb} {f'with {over[0]}' if over else 'from row to row'}"
            yield Draft(own, "order", title, {"series": f"{{{series}}}"}, 1, telling=False)

    def _draft_cases(
        self, series: RowPartition, values: Mapping[int, float], unit: str | None
    ) -> tuple[dict[str, str], str] | None:
        """The `where` that selects these series, and an expression that gives each its value."""
        if not 0 < len(values) <= _MOST_CASES:
            return None
        tests = [test for label in values if (test := self._write_condition(series, label)) is not None]
        if len(tests) < len(values):
            return None
        amounts = [self.write_amount(value, unit) for value in values.values()]
        chain = "".join(f"{amount} if {test} else " for amount, test in zip(amounts[:-1], tests, strict=False))
        if len(chain) + len(tests[-1]) > _LONGEST_CONDITION:
            return None
        where = {} if series.count == 1 else {"where": write_yaml_scalar(" or ".join(tests))}
        if where and series.kind == "group" and len(tests) > 1:
            where = {"where": write_yaml_scalar(f"group in [{', '.join(test.partition(' == ')[2] for test in tests)}]")}
        return where, amounts[0] if len(set(amounts)) == 1 else chain + amounts[-1]

    def _write_condition(self, series: RowPartition, label: int) -> str | None:
        """None if only a list of ids would select its rows."""
        if series.count == 1:
            return ""
        rows = np.flatnonzero(series.labels == label)
        if series.kind in ("group", "column") and series.field is None and self.frame.texts[series.name][rows[0]]:
            return f"{series.name} == {quote(self.frame.texts[series.name][rows[0]])}"
        if series.kind == "column" and series.field is not None:
            value = self.frame.values[rows[0], series.field]
            if not math.isnan(value):
                return f"{series.name} == {self.write_amount(value, self.frame.fields[series.field].unit.name)}"
        return None

    def _write_tolerance(self, at: int, rows: Indices, expected: Floats, digits: float) -> tuple[dict[str, str], float]:
        """The narrowest kind that the rows need beyond the `digits` that the rule allows by itself."""
        last = np.array([float(parse_number(self.frame.digits[at][row]).last_digit) for row in rows])
        errors, sizes = np.abs(self.frame.values[rows, at] - expected), np.maximum(np.abs(expected), last)
        beyond = errors > digits * last * (1 + 1e-9)
        if not beyond.any():
            return {}, float(np.mean(digits * last / sizes)) if (errors > 1e-9 * sizes).any() else 0
        counted, share, amount = (
            math.ceil((errors / last).max()),
            _round_up((errors / sizes)[beyond].max()),
            _round_up(errors.max()),
        )
        unit = self.frame.fields[at].unit.name
        options = {
            f"{counted} digit{'s' * (counted > 1)}": counted * last / sizes,
            f"{format_number(100 * share)} %": 1.2 * np.maximum(share, digits * last / sizes),
            f"{format_number(amount)} {unit or ''}".strip(): 1.3 * amount / sizes,
        }
        best = min(options, key=lambda text: options[text].mean())
        return {"tolerance": best}, float(options[best].mean())

    def _find_free_name(self, name: str) -> str:
        return self._find_free_name(f"{name}_") if name in self.names else name


def _write_let(name: str, formula: str) -> str:
    return f"\n      {name}: {write_yaml_scalar(formula)}"


def _round_up(number: float) -> float:
    step = 10.0 ** (math.floor(math.log10(number * _MARGIN)) - 1)
    return math.ceil(number * _MARGIN / step) * step
