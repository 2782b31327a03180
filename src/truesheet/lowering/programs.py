"""Lowers a calculation or an order code to a program. interpreter/types.d.ts describes its parts."""

import json
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter

from truesheet.document.programs import Program
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.terms import LITERAL
from truesheet.expressions.tree import Level
from truesheet.expressions.types import Scope, Type
from truesheet.expressions.values import Value, Values, as_text
from truesheet.language.numbers import NumberStyle, count_currency_places
from truesheet.language.words import Word
from truesheet.lowering.reads import find_reads, list_scopes, split_argument
from truesheet.lowering.spellings import list_spellings
from truesheet.lowering.terms import lower_expression, make_term
from truesheet.lowering.values import Json, Pool, keep_set, lower_math, lower_rounding
from truesheet.model.calculation import Input, Step, Verdict
from truesheet.quantities.measures import Measure
from truesheet.quantities.money import find_currency
from truesheet.quantities.rounding import Rounding
from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import Unit
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.arguments import Argument
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedCallStep, ResolvedInput, ResolvedStep
from truesheet.resolve.candidates import list_choices
from truesheet.resolve.order_codes import ResolvedOrderCode
from truesheet.typeset.equations import set_pieces
from truesheet.typeset.mathml import Math, symbol
from truesheet.typeset.substitution import MOST_TERMS
from truesheet.typeset.workings import list_argument_sides, make_setter
from truesheet.typeset.writer import Writer

_WORDS = {
    "yes": Word.YES,
    "no": Word.NO,
    "and": Word.AND,
    "or": Word.OR,
    "not": Word.NOT,
    "has": Word.IS_GIVEN,
    "mean": Word.MEAN,
    "interpolated": Word.INTERPOLATED,
    "met": Word.MET,
    "failed": Word.NOT_MET,
    "empty": Word.NO_ROW_FOUND,
}
# Those that working/conversions.js names.
_STANDARD_UNITS = ("N", "Pa", "W", "N·m", "V", "Ω", "K", "Δ°F", "s", "min")
# A start value counts in full, so its field has more digits than an edition prints: 10 m is 32.8084 ft, not 33 ft.
_START_DIGITS = 6


def lower_calculation(
    calculation: ResolvedCalculation, writer: Writer, start: Values | None = None, steps: Collection[str] = ()
) -> Program:
    """`start` has the values with which a form begins, in the source's units. The working prints `steps`, or all."""
    pool = Pool(writer, find_reads(calculation, writer.resolved.scope))
    return _finish(calculation, pool, calculation=_Lowerer(calculation, pool).lower(start or {}, steps))


def lower_order_code(order_code: ResolvedOrderCode, writer: Writer) -> Program:
    calculation = order_code.calculation
    pool = Pool(writer, find_reads(calculation, writer.resolved.scope))
    pattern = [part if isinstance(part, str) else _lower_field(*part) for part in order_code.parts]
    return _finish(calculation, pool, calculation=_Lowerer(calculation, pool).lower({}, ()), pattern=pattern)


def _lower_field(field: ResolvedInput, width: int) -> Json:
    choices = list_choices(field)
    spelled = None if choices is None else [[text, text.zfill(width)] for text in map(as_text, choices)]
    return keep_set(name=field.source.name, width=width, prefix=field.source.prefix, choices=spelled)


def _finish(own: ResolvedCalculation, pool: Pool, **parts: Json) -> Program:
    """Adds what all programs have."""
    pool.fill_rows()
    writer, numbers = pool.writer, pool.writer.numbers
    display = writer.resolved.catalog.display
    used = {unit.symbol for unit in pool.units}
    units = [input_.type.unit for input_ in own.inputs.values() if input_.type.kind == "number"]
    spellings = list_spellings([*units, *map(display.convert_unit, units)], writer.resolved.scope.units)
    program = parts | {
        "display": [
            [name, {"unit": pool.lower_unit(target.unit), "rounding": lower_rounding(target.rounding)}]
            for name, target in display.conversions.items()
            if name in used
        ],
        "numbers": _lower_numbers(numbers, list(pool.units)),
        "words": {name: writer.write_word(word) for name, word in _WORDS.items()},
        "spellings": [[text, pool.lower_factors(unit.factors)] for text, unit in spellings.items()],
        "standard": {text: pool.lower_unit(load_standard_units().parse(text)) for text in _STANDARD_UNITS},
    }
    content = json.dumps({"shared": pool.shared, "program": program}, ensure_ascii=False, separators=(",", ":"))
    return Program(content, tuple(pool.texts))


def _lower_sides(sides: Iterable[Iterable[Math]]) -> Json:
    return [[lower_math(piece) for piece in side] for side in sides]


@dataclass(frozen=True)
class _Lowerer:
    """A lowerer of one calculation."""

    calculation: ResolvedCalculation
    pool: Pool

    def lower(self, start: Values, printed: Collection[str]) -> Json:
        calculation = self.calculation
        scopes = iter(list_scopes(calculation, self.pool.writer.resolved.scope))
        inputs = [self._lower_input(each, next(scopes), start.get(each.key)) for each in calculation.inputs.values()]
        steps = [
            {"name": name, "isPrinted": name in printed or not printed} | self._lower_step(step, next(scopes))
            for name, step in calculation.steps.items()
        ]
        scope = next(scopes)
        verdicts = [self._lower_verdict(*verdict, scope) for verdict in calculation.verdicts]
        return {"name": calculation.source.name, "inputs": inputs, "steps": steps, "verdicts": verdicts}

    def _lower_input(self, input_: ResolvedInput, scope: Scope, start: Value | None) -> Json:
        source, pool = input_.source, self.pool
        arguments = {"default": input_.default, "lowest": input_.lowest, "highest": input_.highest}
        elements = () if start is None else start if isinstance(start, tuple) else (start,)
        meanings = [[text, pool.lower_wording(meaning)] for text, meaning in (source.values or {}).items()]
        return {
            "name": source.name,
            "key": input_.key,
            "label": pool.lower_wording(source.label),
            "optional": source.optional,
            "start": [self._lower_start(element) for element in elements],
            **keep_set(values=None if source.values is None else meanings),
            **pool.lower_type(input_.type),
            **{name: self._lower_argument(each, input_, scope) for name, each in arguments.items() if each},
        }

    def _lower_start(self, value: Value) -> Json:
        if not isinstance(value, Measure):
            return [as_text(value)] * 2
        writer = self.pool.writer
        shown = convert_for_edition(value, writer.resolved.catalog.display)
        number, exact = shown.number, shown.unit.from_base(shown.base)
        if number.value != exact:
            finer = Rounding(digits=_START_DIGITS)(exact)
            number = (
                Rounding(keeps_all=True)(exact)
                if finer.value == exact
                else max(number, finer, key=attrgetter("places"))
            )
        return [str(number).replace(".", writer.numbers.decimal), self.pool.lower_value(value)]

    def _lower_argument(self, argument: Argument, input_: ResolvedInput, scope: Scope) -> Json:
        parts = []
        for part in split_argument(argument, input_, scope):
            if part.is_literal:
                value = self.pool.lower_value(part.run({}))
                term = make_term({"op": "literal", "value": value, "reach": LITERAL})
                parts.append({"term": term})
                continue
            assert part.bound is not None
            leaves = (node for node in tree.walk(part.bound.tree) if isinstance(node, tree.Number | tree.Name))
            is_bare = all(isinstance(leaf, tree.Number) and leaf.unit is None for leaf in leaves)
            parts.append(keep_set(term=lower_expression(part.bound, scope, self.pool), isBare=is_bare))
        return parts

    def _lower_step(self, step: ResolvedStep | ResolvedCallStep, scope: Scope) -> dict[str, Json]:
        pool = self.pool
        if isinstance(step, ResolvedStep):
            return pool.lower_type(step.type) | {
                "label": pool.lower_wording(step.source.label),
                "rounding": lower_rounding(step.source.rounding),
                "formula": self._lower_formula(step.source, step.formula, step.type, scope),
            }
        called = step.calculation
        return {
            "label": pool.lower_wording(step.source.label or called.source.title),
            "calculation": pool.share(called, lambda: _Lowerer(called, pool).lower({}, ())),
            "given": [self._lower_given(each, called.inputs[name], scope) for name, each in step.arguments.items()],
        }

    def _lower_given(self, argument: Argument, input_: ResolvedInput, scope: Scope) -> Json:
        source, bound = input_.source, argument.bound
        if bound and tree.list_names(bound.tree):
            formula = self._lower_formula(source, bound, input_.type, scope)
        else:
            subject = symbol(source.symbol, "i" if input_.type.many else "")
            formula = {"label": self.pool.lower_wording(source.label), "subject": lower_math(subject)}
        return {"name": source.name, "argument": self._lower_argument(argument, input_, scope), "formula": formula}

    def _lower_formula(self, source: Step | Input, bound: Bound, type_: Type, scope: Scope) -> Json:
        writer, name = self.pool.writer, source.symbol
        setter = make_setter(bound, self.calculation, writer, name)
        subject = setter.set_symbol(name, type_.many)
        formula = set_pieces(setter, bound.tree, Level.SUM if type_.kind == "truth" else Level.CHOICE)
        is_step = isinstance(source, Step)
        table = writer.resolved.tables.get(type_.record_type.name) if type_.record_type else None
        return {
            "term": lower_expression(bound, scope, self.pool, setter),
            "label": self.pool.lower_wording(source.label),
            "subject": lower_math(subject),
            "numbered": [lower_math(symbol(name, str(place + 1))) for place in range(MOST_TERMS * type_.many)],
            "text": "".join(piece.text for piece in formula),
            "sides": _lower_sides(
                [[subject], formula] if is_step else list_argument_sides(setter, subject, name, formula)
            ),
            "meanings": list(setter.meanings.items()),
            "hidesId": bool(table and table.id_hidden),
        }

    def _lower_verdict(self, verdict: Verdict, condition: Bound, scope: Scope) -> Json:
        setter = make_setter(condition, self.calculation, self.pool.writer)
        pieces = set_pieces(setter, condition.tree)
        text = "".join(piece.text for piece in pieces)
        label = self.pool.write_if_translated(lambda writer: writer.write_wording(verdict.label))
        formula = {
            "term": lower_expression(condition, scope, self.pool, setter),
            "label": self.pool.lower_text(label),
            "text": text,
            "sides": _lower_sides([pieces]),
            "meanings": list(setter.meanings.items()),
        }
        named = self.pool.lower_text(label or (" ".join(text.split()),))
        return {"formula": formula, "label": named, "severity": verdict.severity}


def _lower_numbers(numbers: NumberStyle, units: Sequence[Unit] = ()) -> dict[str, Json]:
    """With the style of money, where one of the units is a currency."""
    style: dict[str, Json] = {
        "decimal": numbers.decimal,
        "group": numbers.group,
        "minus": numbers.minus,
        "separator": numbers.separator,
        "groupedFrom": numbers.grouped_from,
        "grouping": numbers.grouping,
    }
    places = {unit.factors[0][0].symbol: count_currency_places(code) for unit in units if (code := find_currency(unit))}
    if places and (money := numbers.money):
        own: dict[str, Json] = {"leads": money.currency_leads, "gap": money.currency_gap}
        style["money"] = _lower_numbers(money) | own | {"places": sorted(places.items())}
    return style
