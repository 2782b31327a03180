"""Reads an order code against its pattern, and judges it."""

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
from truesheet.hints import choose_from, listed
from truesheet.model.calculation import OrderCode
from truesheet.model.text import Slot, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import measure
from truesheet.quantities.written import parse_number
from truesheet.resolve.calculations import Method, Methods, Parameter, check_input
from truesheet.resolve.outcomes import RunFault, run_steps

LONGEST = 200

Status = Literal["valid", "on request", "invalid"]


@dataclass(frozen=True)
class Scheme:
    """`parts` are fixed text, or a field with the width to which it is padded."""

    code: OrderCode
    method: Method
    parts: tuple[str | tuple[Parameter, int], ...]


@dataclass(frozen=True)
class Piece:
    text: str
    field: Parameter | None = None
    value: Value | None = None


@dataclass(frozen=True)
class Reason:
    """`label` is the verdict's, if one failed that has a label."""

    detail: str
    label: Wording | None = None

    def __str__(self) -> str:
        return f"{self.label.text}: not met ({self.detail})" if self.label else self.detail


@dataclass(frozen=True)
class Reading:
    """`reach` counts the characters that fit the pattern; when that is all of them, there are pieces."""

    scheme: Scheme
    status: Status
    reach: int
    pieces: tuple[Piece, ...] = ()
    reasons: tuple[Reason, ...] = ()


def bind_scheme(code: OrderCode, methods: Methods, findings: Collector) -> Scheme | None:
    method, before = methods.bind(code.calculation, findings), len(findings.findings)
    if method is None:
        return None
    unused = dict(method.parameters)
    parts = [part if isinstance(part, str) else _field(part, unused, findings) for part in code.pattern.parts]
    for parameter in unused.values() if len(findings.findings) == before else ():
        message = f"the pattern has no place for the field '{parameter.input.name}'"
        findings.add(CODE_PATTERN, message, parameter.input.location, f"Put {{{parameter.input.name}}} into it.")
    return Scheme(code, method, tuple(filter(None, parts))) if len(findings.findings) == before else None


def _field(slot: Slot, unused: dict[str, Parameter], findings: Collector) -> tuple[Parameter, int] | None:
    source = slot.formula.source
    if not isinstance(slot.formula.tree, tree.Name) or source.text not in unused:
        message = f"'{source.text}' is not a field, or stands in the pattern twice"
        findings.add(CODE_PATTERN, message, source.location, choose_from(source.text, unused))
        return None
    if (parameter := unused.pop(source.text)).type.many:
        findings.add(CODE_PATTERN, "a field holds one value", parameter.input.location, "Remove 'many'.")
    return parameter, slot.width


def best_reading(schemes: Sequence[Scheme], text: str) -> Reading | None:
    """By the one scheme that fits, or else by the one that fits furthest."""
    readings = [read_code(scheme, text) for scheme in schemes]
    accepted = {r.scheme.code.calculation.name: r for r in reversed(readings) if r.status != "invalid"}
    if len(accepted) > 1:
        reason = Reason(f"it can be read two ways: as a code of {' and of '.join(reversed(accepted))}")
        return Reading(next(iter(accepted.values())).scheme, "invalid", len(text), reasons=(reason,))
    best = max([*accepted.values()] or readings, key=lambda r: (bool(r.pieces), r.reach), default=None)
    if best is None or best.pieces:
        return best
    if upper := next((r for r in readings if text != text.upper() and read_code(r.scheme, text.upper()).pieces), None):
        return replace(upper, reasons=(*upper.reasons, Reason(f"Did you mean '{text.upper()}'?")))
    patterns = list(dict.fromkeys(scheme.code.pattern.source.text for scheme in schemes))
    if not best.reach and len(patterns) > 1:
        return replace(best, reasons=(Reason(f"it begins like none of these: {listed(patterns)}"),))
    return best


def read_code(scheme: Scheme, text: str) -> Reading:
    stuck = {0: 0}

    @cache
    def ways(part: int, position: int, may_overflow: bool) -> list[tuple[Piece, ...]]:
        """Two are enough to tell."""
        stuck[position] = max(part, stuck.get(position, 0))
        if part == len(scheme.parts):
            return [()] if position == len(text) else []
        starts = _pieces(scheme.parts[part], text[position:], may_overflow)
        rests = ((piece, ways(part + 1, position + len(piece.text), may_overflow)) for piece in starts)
        return [(piece, *rest) for piece, endings in rests for rest in endings][:2]

    # A number may outgrow its padding, but where every field keeps to its width, that reading is the one meant.
    is_short = len(text) <= LONGEST and len(scheme.parts) <= LONGEST
    found = (ways(0, 0, False) or ways(0, 0, True)) if is_short else []
    if len(found) == 1:
        return _judged(scheme, found[0], len(text))
    if found:
        both = " and as ".join("·".join(piece.text for piece in way if piece.text) for way in found)
        return Reading(scheme, "invalid", len(text), reasons=(Reason(f"it can be read two ways: as {both}"),))
    reach = max(stuck)
    where = f"after '{text[:reach]}'" if reach else "at the start"
    wanted = _wanted(scheme.parts[stuck[reach]]) if stuck[reach] < len(scheme.parts) else "the end"
    instead = f"not '{text[reach:LONGEST]}'" if text[reach:] else "but the code ends there"
    return Reading(scheme, "invalid", reach, reasons=(Reason(f"{where} comes {wanted}, {instead}"),))


def _pieces(part: str | tuple[Parameter, int], rest: str, may_overflow: bool) -> Iterator[Piece]:
    if isinstance(part, str):
        yield from [Piece(part)] if rest.startswith(part) else []
        return
    field, width = part
    if (choices := _choices(field)) is not None:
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


def _choices(field: Parameter) -> dict[str, Value] | None:
    if field.type.layout:
        return dict(field.type.layout.records)
    return None if field.input.values is None else {text: text for text in field.input.values}


def _wanted(part: str | tuple[Parameter, int]) -> str:
    if isinstance(part, str):
        return f"'{part}'"
    field, width = part
    if (choices := _choices(field)) is not None:
        return f"{field.input.name} (one of {listed([text.zfill(width) or 'nothing' for text in choices], 16)})"
    form = "text" if field.type.kind == "text" else f"{width} digits" if width else "a number"
    return f"{field.input.name} ({form})"


def _judged(scheme: Scheme, pieces: tuple[Piece, ...], reach: int) -> Reading:
    values = {piece.field.input.name: piece.value for piece in pieces if piece.field and piece.value is not None}
    try:
        for name, parameter in scheme.method.parameters.items():
            check_input(parameter, values[name], values)
    except QuantityError as error:
        return Reading(scheme, "invalid", reach, pieces, (Reason(error.message),))
    try:
        failed = [judged for judged in run_steps(scheme.method, values).judgements if not judged.is_met]
    except RunFault as fault:
        return Reading(scheme, "invalid", reach, pieces, (Reason(fault.error.message),))
    errors = [judged for judged in failed if judged.verdict.severity == "error"]
    reasons = tuple(
        Reason(
            show_working(condition.tree, condition.terms, values) + ("" if verdict.label else " does not hold"),
            verdict.label,
        )
        for verdict, condition, _, _ in errors or failed
    )
    return Reading(scheme, "invalid" if errors else "on request" if failed else "valid", reach, pieces, reasons)
