"""Computes what stands between {{ and }}."""

import re
from dataclasses import replace
from typing import NamedTuple

from truesheet import limits
from truesheet.expressions.types import Type
from truesheet.expressions.values import Value
from truesheet.finding_codes.chapters import CHAPTER_VALUE
from truesheet.finding_codes.expressions import EXPRESSION_DIMENSION, EXPRESSION_TYPE
from truesheet.findings import Collector
from truesheet.hints import shorten, suggest_name
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.rounding import Rounding
from truesheet.quantities.units import Unit
from truesheet.resolve.amounts import convert_for_edition, make_printable
from truesheet.resolve.formulas import Context, bind_formula, read_unit, report_fault
from truesheet.resolve.sums import choose_rounding
from truesheet.source.fields import read_formula

_OPTIONS = ("unit", "decimals", "digits", "round")
_EXAMPLE = "Write it like {{ x | unit: kN, decimals: 1 }}."


class Filled(NamedTuple):
    """The value of a {{ }}, with its type. Numbers have the unit and digits in which they are printed."""

    value: Value
    type: Type


def fill_placeholder(source: Snippet, context: Context, findings: Collector) -> Filled | None:
    bar = re.match(r"""(?:"[^"]*"|'[^']*'|[^|"'])*\|(?!\|)""", source.text)
    expression = source.part(0, bar.end() - 1) if bar else source
    bound = bind_formula(read_formula(expression, findings), context.scope, findings)
    options = _read_options(source, bar.end(), context, findings) if bar else (None, Rounding())
    if not (bound and options):
        return None
    (unit, rounding), type_, quoted = options, bound.type, shorten(expression.text)
    if type_.record_type and not type_.record_type.is_table:
        advice = suggest_name("", type_.record_type.fields)
        findings.add(EXPRESSION_TYPE, f"'{quoted}' is {type_}, not one of them", source.location, advice)
    elif bar and type_.kind != "number":
        message = f"'{quoted}' is {type_}, which has no unit or digits"
        findings.add(EXPRESSION_TYPE, message, source.location, "Remove the | and what follows it.")
    elif unit and unit.dimension != type_.unit.dimension:
        message = f"'{quoted}' is {type_}, which cannot be given in {unit.symbol or 'plain numbers'}"
        findings.add(EXPRESSION_DIMENSION, message, source.location, "Choose a unit of the same kind.")
    else:
        try:
            value, display = bound.run(context.values), context.scope.display
            own = value.unit if isinstance(value, Measure | Range) else type_.unit
            if isinstance(value, Measure) and rounding.direction == "half" and unit is None:
                display = display.like(Rounding(direction=value.direction))
            rounding = choose_rounding(rounding, value, unit or own, bound, context.values)
            printed = make_printable(value, replace(type_, unit=unit or own), rounding)
            return Filled(printed if unit else convert_for_edition(printed, display.with_digits(rounding)), type_)
        except QuantityError as error:
            report_fault(error, CHAPTER_VALUE, f"'{quoted}' has no value", source.location, findings)
    return None


def _read_options(
    source: Snippet, start: int, context: Context, findings: Collector
) -> tuple[Unit | None, Rounding] | None:
    given: dict[str, Snippet] = {}
    for piece in re.compile(r"[^,]+").finditer(source.text, start):
        key, colon, _ = piece[0].partition(":")
        value = source.part(piece.start() + len(key) + 1, piece.end())
        if key.strip() not in _OPTIONS or not colon or key.strip() in given:
            advice = f"{_EXAMPLE} {suggest_name(key.strip(), _OPTIONS)}"
            place = source.part(*piece.span()).location
            findings.add(CHAPTER_VALUE, f"'{shorten(piece[0])}' is not an option here", place, advice)
            return None
        if problem := _find_problem(key.strip(), value.text, given):
            findings.add(CHAPTER_VALUE, problem, value.location, _EXAMPLE)
            return None
        given[key.strip()] = value
    unit = read_unit(given["unit"], context.scope.units, findings) if "unit" in given else None
    decimals, digits = (int(given[key].text) if key in given else None for key in ("decimals", "digits"))
    rounding = Rounding(decimals, digits)
    if "round" in given:
        rounding = replace(rounding, direction="down" if given["round"].text == "down" else "up")
    return None if "unit" in given and unit is None else (unit, rounding)


def _find_problem(key: str, value: str, given: dict[str, Snippet]) -> str | None:
    if key == "round":
        return None if value in ("down", "up") else "'round' must be down or up"
    if key == "unit":
        return None
    if "decimals" in given or "digits" in given:
        return "'decimals' and 'digits' do not go together"
    lowest = int(key == "digits")
    is_count = re.fullmatch("[0-9]{1,2}", value) and lowest <= int(value) <= limits.DIGITS
    return None if is_count else f"'{key}' must be a whole number from {lowest} to {limits.DIGITS}"
