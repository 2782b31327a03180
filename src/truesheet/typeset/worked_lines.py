"""The lines of a worked example. Print, the web and `calc` all show these."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from truesheet.document.spans import Rich
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.tree import Level
from truesheet.expressions.types import Type
from truesheet.expressions.values import Value
from truesheet.language.words import Word
from truesheet.model.calculation import Input, Step
from truesheet.quantities.measures import Measure
from truesheet.resolve.calculations import ResolvedCallStep
from truesheet.resolve.outcomes import Outcome, VerdictResult
from truesheet.typeset.conversions import convert_operands, find_conversions
from truesheet.typeset.equations import set_pieces
from truesheet.typeset.formulas import FormulaSetter
from truesheet.typeset.look_ups import write_look_ups, write_result
from truesheet.typeset.mathml import Math, symbol, words
from truesheet.typeset.precision import add_needed_digits, convert_result
from truesheet.typeset.substitution import MOST_TERMS, Substitution, substitute
from truesheet.typeset.workings import list_argument_sides, make_setter
from truesheet.typeset.writer import Writer

Side = Sequence[Math]


@dataclass(frozen=True)
class WorkedLine:
    """A line of a worked example: forms that say the same, from symbols to numbers, and then the result.

    `remark` names the look-ups. A call is a heading, with the `name` of its step; its lines are one deeper.
    """

    kind: Literal["step", "argument", "call", "verdict"]
    label: Rich
    sides: Sequence[Side] = ()
    result: Rich = ()
    remark: Rich = ()
    name: str = ""
    depth: int = 0


def work_steps(outcome: Outcome, writer: Writer, is_plain: bool = False) -> Iterator[WorkedLine]:
    """`is_plain` is for a terminal."""
    working = _Working(outcome, writer, is_plain)
    for name, step in outcome.calculation.steps.items():
        if not isinstance(step, ResolvedCallStep):
            yield from working.work_formula(step.source, step.formula, outcome.values[name], step.type)
            continue
        yield WorkedLine("call", writer.write_wording(step.source.label or step.calculation.source.title), name=name)
        lines = (*working.work_arguments(step), *work_steps(outcome.calls[name], writer, is_plain))
        yield from (replace(line, depth=line.depth + 1) for line in lines)


def work_verdicts(
    outcome: Outcome, writer: Writer, is_plain: bool = False
) -> Iterator[tuple[VerdictResult, WorkedLine]]:
    for call in outcome.calls.values():
        yield from work_verdicts(call, writer, is_plain)
    yield from ((result, work_verdict(outcome, result, writer, is_plain)) for result in outcome.verdicts)


def work_verdict(outcome: Outcome, result: VerdictResult, writer: Writer, is_plain: bool = False) -> WorkedLine:
    """`result` is one of the outcome's own, not of a call."""
    return _Working(outcome, writer, is_plain).work_verdict(result)


def _read(side: Side) -> str:
    return "".join(piece.text for piece in side)


@dataclass(frozen=True)
class _Working:
    """A maker of the lines of one outcome, without those of its calls."""

    outcome: Outcome
    writer: Writer
    is_plain: bool

    def work_formula(self, source: Step | Input, bound: Bound, value: Value, type_: Type) -> Iterator[WorkedLine]:
        """One line, and for a short list that takes arithmetic, one more for each element."""
        writer, name = self.writer, source.name if self.is_plain else source.symbol
        kind: Literal["step", "argument"] = "step" if isinstance(source, Step) else "argument"
        setter, level = self._make_setter(bound, name), Level.SUM if type_.kind == "truth" else Level.CHOICE
        subject, formula = setter.set_symbol(name, type_.many), set_pieces(setter, bound.tree, level)
        sides: list[Side] = [[subject]]
        if _read(formula) not in (subject.text, setter.set_value(value, type_).text):
            sides = list_argument_sides(setter, subject, name, formula) if kind == "argument" else [*sides, formula]
        elements = value if isinstance(value, tuple) else (value,)
        places = range(len(elements)) if len(elements) <= MOST_TERMS else ()
        filled = [self._substitute(bound, place if bound.type.many else None) for place in places]
        numbers = [
            self._set_numbers(setter, each, result, level) for each, result in zip(filled, elements, strict=False)
        ]
        look_ups = [look_up for each in filled or [self._substitute(bound)] for look_up in each.look_ups]
        shown, remark = write_result(value, type_, look_ups, writer), write_look_ups(look_ups, writer)
        line = WorkedLine(kind, writer.write_wording(source.label), sides, shown, remark)
        if not (type_.many and any(numbers)):
            yield replace(line, sides=[*sides, *(numbers[0] if numbers else ())])
            return
        yield replace(line, result=()) if _has_formula(line) else line
        for place, (element, own) in enumerate(zip(elements, numbers, strict=True)):
            numbered = replace(setter, element=place).set_symbol(name, is_list=True)
            yield WorkedLine(kind, (), [[numbered], *own], writer.write_value(element, type_))

    def work_arguments(self, step: ResolvedCallStep) -> Iterator[WorkedLine]:
        """What a called calculation is given, unless a name is only handed on."""
        for name, argument in step.arguments.items():
            inner, bound = step.calculation.inputs[name], argument.bound
            value = self.outcome.calls[step.source.name].values[inner.key]
            if bound and tree.list_names(bound.tree):
                lines = list(self.work_formula(inner.source, bound, value, inner.type))
                says_more = len(lines) > 1 or _has_formula(lines[0]) or lines[0].remark
                yield from lines if says_more else ()
                continue
            subject = words(name) if self.is_plain else symbol(inner.source.symbol, "i" if inner.type.many else "")
            label = self.writer.write_wording(inner.source.label)
            yield WorkedLine("argument", label, [[subject]], self.writer.write_value(value, inner.type))

    def work_verdict(self, result: VerdictResult) -> WorkedLine:
        setter, filled = self._make_setter(result.condition), self._substitute(result.condition)
        in_symbols, in_numbers = (
            set_pieces(setter, result.condition.tree),
            self._set_numbers(setter, filled, result.is_met),
        )
        return WorkedLine(
            "verdict",
            self.writer.write_wording(result.verdict.label),
            [in_symbols, *(side for side in in_numbers if _read(side) != _read(in_symbols))],
            (
                self.writer.write_word(
                    Word.MET if result.is_met else Word.NO_ROW_FOUND if result.is_empty else Word.NOT_MET
                ),
            ),
            write_look_ups(filled.look_ups, self.writer),
        )

    def _make_setter(self, bound: Bound, subject: str = "f") -> FormulaSetter:
        if self.is_plain:
            return FormulaSetter(self.writer, bound, lambda _, name: name, subject, is_plain=True)
        return make_setter(bound, self.outcome.calculation, self.writer, subject)

    def _substitute(self, bound: Bound, element: int | None = None) -> Substitution:
        return substitute(bound, self.outcome, self.writer.resolved.scope, element)

    def _set_numbers(
        self, setter: FormulaSetter, line: Substitution, value: Value, level: int = Level.CHOICE
    ) -> list[Side]:
        """The formula in numbers; again where operands are converted; its value where the result is converted."""
        result = value if isinstance(value, Measure) else None
        units, unit = find_conversions(line, result.unit if result else None)
        if line.is_single and not (units or unit):
            return []
        is_zero = result and unit and not (result.number.value or unit.from_base(result.base))
        interim = [convert_result(result, unit)] if result and unit and not (line.is_single or is_zero) else []
        results = [*interim, result] if result else []
        forms = [add_needed_digits(line, results)]
        if units and not line.is_single:
            forms.append(add_needed_digits(convert_operands(forms[0], units), results))
        sides: list[Side] = [
            set_pieces(replace(setter, bound=form.bound, values=form.operands), form.bound.tree, level)
            for form in forms
        ]
        return [*sides, *([setter.set_value(amount, line.bound.type)] for amount in interim)]


def _has_formula(line: WorkedLine) -> bool:
    return len(line.sides) > 1 or "←" in _read(line.sides[0])
