"""Reads an order code against its pattern, and checks its fields."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from truesheet.expressions import tree
from truesheet.expressions.display import show_working
from truesheet.expressions.values import Value
from truesheet.finding_codes.calculations import CODE_PATTERN
from truesheet.findings import Collector
from truesheet.hints import format_list, suggest_name
from truesheet.model.calculation import OrderCode
from truesheet.model.text import Slot, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import measure
from truesheet.quantities.written import parse_number
from truesheet.resolve.calculations import CalculationResolver, ResolvedCalculation, ResolvedInput, check_input
from truesheet.resolve.outcomes import RunFault, run_steps

LONGEST = 200

Status = Literal["valid", "on request", "invalid"]


@dataclass(frozen=True)
class ResolvedOrderCode:
    """The definition of an order code, with its pattern bound to the inputs of its calculation.

    `parts` are fixed text, or a field with the width to which it is padded.
    """

    source: OrderCode
    calculation: ResolvedCalculation
    parts: tuple[str | tuple[ResolvedInput, int], ...]


@dataclass(frozen=True)
class Piece:
    """A stretch of a parsed order code: fixed text, or a field with its value."""

    text: str
    field: ResolvedInput | None = None
    value: Value | None = None


@dataclass(frozen=True)
class Reason:
    """A reason why an order code is not accepted. `label` is the verdict's, if one failed that has a label."""

    detail: str
    label: Wording | None = None

    def __str__(self) -> str:
        return f"{self.label.text}: not met ({self.detail})" if self.label else self.detail


@dataclass(frozen=True)
class ParsedCode:
    """The result of reading a code against the pattern of one order code.

    `reach` counts the characters that fit the pattern; when that is all of them, there are pieces.
    """

    order_code: ResolvedOrderCode
    status: Status
    reach: int
    pieces: tuple[Piece, ...] = ()
    reasons: tuple[Reason, ...] = ()


def resolve_order_code(
    code: OrderCode, calculations: CalculationResolver, findings: Collector
) -> ResolvedOrderCode | None:
    calculation, before = calculations.bind(code.calculation, findings), len(findings.findings)
    if calculation is None:
        return None
    unused = dict(calculation.inputs)
    parts = [part if isinstance(part, str) else _bind_field(part, unused, findings) for part in code.pattern.parts]
    for input_ in unused.values() if len(findings.findings) == before else ():
        message = f"the pattern has no place for the field '{input_.source.name}'"
        findings.add(CODE_PATTERN, message, input_.source.location, f"Put {{{input_.source.name}}} into it.")
    return (
        ResolvedOrderCode(code, calculation, tuple(filter(None, parts))) if len(findings.findings) == before else None
    )


def _bind_field(slot: Slot, unused: dict[str, ResolvedInput], findings: Collector) -> tuple[ResolvedInput, int] | None:
    source = slot.formula.source
    if not isinstance(slot.formula.tree, tree.Name) or source.text not in unused:
        message = f"'{source.text}' is not a field, or stands in the pattern twice"
        findings.add(CODE_PATTERN, message, source.location, suggest_name(source.text, unused))
        return None
    if (input_ := unused.pop(source.text)).type.many:
        findings.add(CODE_PATTERN, "a field holds one value", input_.source.location, "Remove 'many'.")
    return input_, slot.width


def find_best_reading(order_codes: Sequence[ResolvedOrderCode], text: str) -> ParsedCode | None:
    """By the one order code that fits, or else by the one that fits furthest."""
    readings = [parse_code(order_code, text) for order_code in order_codes]
    accepted = {r.order_code.source.calculation.name: r for r in reversed(readings) if r.status != "invalid"}
    if len(accepted) > 1:
        reason = Reason(f"it can be read two ways: as a code of {' and of '.join(reversed(accepted))}")
        return ParsedCode(next(iter(accepted.values())).order_code, "invalid", len(text), reasons=(reason,))
    best = max([*accepted.values()] or readings, key=lambda r: (bool(r.pieces), r.reach), default=None)
    if best is None or best.pieces:
        return best
    if upper := next(
        (r for r in readings if text != text.upper() and parse_code(r.order_code, text.upper()).pieces), None
    ):
        return replace(upper, reasons=(*upper.reasons, Reason(f"Did you mean '{text.upper()}'?")))
    patterns = list(dict.fromkeys(order_code.source.pattern.source.text for order_code in order_codes))
    if not best.reach and len(patterns) > 1:
        return replace(best, reasons=(Reason(f"it begins like none of these: {format_list(patterns)}"),))
    return best


def parse_code(order_code: ResolvedOrderCode, text: str) -> ParsedCode:
    stuck = {0: 0}

    @cache
    def list_parses(part: int, position: int, may_overflow: bool) -> list[tuple[Piece, ...]]:
        """Two are enough to tell."""
        stuck[position] = max(part, stuck.get(position, 0))
        if part == len(order_code.parts):
            return [()] if position == len(text) else []
        starts = _list_pieces(order_code.parts[part], text[position:], may_overflow)
        rests = ((piece, list_parses(part + 1, position + len(piece.text), may_overflow)) for piece in starts)
        return [(piece, *rest) for piece, endings in rests for rest in endings][:2]

    # A number may outgrow its padding, but where every field keeps to its width, that reading is the one meant.
    is_short = len(text) <= LONGEST and len(order_code.parts) <= LONGEST
    found = (list_parses(0, 0, False) or list_parses(0, 0, True)) if is_short else []
    if len(found) == 1:
        return _check_pieces(order_code, found[0], len(text))
    if found:
        both = " and as ".join("·".join(piece.text for piece in way if piece.text) for way in found)
        return ParsedCode(order_code, "invalid", len(text), reasons=(Reason(f"it can be read two ways: as {both}"),))
    reach = max(stuck)
    where = f"after '{text[:reach]}'" if reach else "at the start"
    wanted = _describe_wanted(order_code.parts[stuck[reach]]) if stuck[reach] < len(order_code.parts) else "the end"
    instead = f"not '{text[reach:LONGEST]}'" if text[reach:] else "but the code ends there"
    return ParsedCode(order_code, "invalid", reach, reasons=(Reason(f"{where} comes {wanted}, {instead}"),))


def _list_pieces(part: str | tuple[ResolvedInput, int], rest: str, may_overflow: bool) -> Iterator[Piece]:
    if isinstance(part, str):
        yield from [Piece(part)] if rest.startswith(part) else []
        return
    field, width = part
    if (choices := _list_choices(field)) is not None:
        for text, value in choices.items():
            if rest.startswith(padded := text.zfill(width)):
                yield Piece(padded, field, value)
    elif field.type.kind == "text":
        yield from (Piece(rest[:end], field, rest[:end]) for end in range(1, len(rest) + 1))
    elif digits := re.match(r"[0-9]{1,15}(?:\.[0-9]{1,15})?", rest):
        for text in (digits[0][:end] for end in range(1, digits.end() + 1)):
            whole, point, decimals = text.partition(".")
            is_padded_rightly = whole == str(int(whole)).zfill(width)
            if is_padded_rightly and (not width or len(whole) == width or may_overflow) and (decimals or not point):
                yield Piece(text, field, measure(parse_number(f"{int(whole)}{point}{decimals}"), field.type.unit))


def _list_choices(field: ResolvedInput) -> dict[str, Value] | None:
    if field.type.record_type:
        return dict(field.type.record_type.records)
    return None if field.source.values is None else {text: text for text in field.source.values}


def _describe_wanted(part: str | tuple[ResolvedInput, int]) -> str:
    if isinstance(part, str):
        return f"'{part}'"
    field, width = part
    if (choices := _list_choices(field)) is not None:
        return f"{field.source.name} (one of {format_list([text.zfill(width) or 'nothing' for text in choices], 16)})"
    form = "text" if field.type.kind == "text" else f"{width} digits" if width else "a number"
    return f"{field.source.name} ({form})"


def _check_pieces(order_code: ResolvedOrderCode, pieces: tuple[Piece, ...], reach: int) -> ParsedCode:
    values = {piece.field.source.name: piece.value for piece in pieces if piece.field and piece.value is not None}
    try:
        for name, input_ in order_code.calculation.inputs.items():
            check_input(input_, values[name], values)
    except QuantityError as error:
        return ParsedCode(order_code, "invalid", reach, pieces, (Reason(error.message),))
    try:
        failed = [
            result
            for result in run_steps(order_code.calculation, values).verdicts
            if not (result.is_met or result.is_empty)
        ]
    except RunFault as fault:
        return ParsedCode(order_code, "invalid", reach, pieces, (Reason(fault.error.message),))
    errors = [result for result in failed if result.verdict.severity == "error"]
    reasons = tuple(
        Reason(
            show_working(condition.tree, condition.terms, values) + ("" if verdict.label else " does not hold"),
            verdict.label,
        )
        for verdict, condition, _, _ in errors or failed
    )
    return ParsedCode(order_code, "invalid" if errors else "on request" if failed else "valid", reach, pieces, reasons)
