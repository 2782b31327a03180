"""Reads an order code against its pattern, and checks its fields."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from truesheet.expressions import tree
from truesheet.expressions.display import show_working
from truesheet.expressions.values import Missing, Value, as_text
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
    """A stretch of a parsed order code: fixed text, or a field with its value.

    A field's text has its prefixes. One that is left out has no text; its value is its default, an empty list or None.
    """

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
    return unused.pop(source.text), slot.width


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
    parts = order_code.parts
    # By position, the parts that were looked for there.
    tried: dict[int, set[int]] = {0: {0}}

    @cache
    def list_parses(part: int, position: int, may_overflow: bool) -> list[tuple[Piece, ...]]:
        """Two are enough to tell."""
        tried.setdefault(position, set()).add(part)
        if part == len(parts):
            return [()] if position == len(text) else []
        own, parses = parts[part], list[tuple[Piece, ...]]()
        field = None if isinstance(own, str) else own[0]
        following = part if field and field.type.many else part + 1
        for piece in _list_pieces(own, text[position:], may_overflow):
            endings = list_parses(following, position + len(piece.text), may_overflow)
            parses += [(piece, *rest) for rest in endings]
        if field and field.source.optional:
            parses += [(Piece("", field), *rest) for rest in list_parses(part + 1, position, may_overflow)]
        return parses[:2]

    # A number may outgrow its padding, but where every field keeps to its width, that reading is the one meant.
    is_short = len(text) <= LONGEST and len(order_code.parts) <= LONGEST
    found = (list_parses(0, 0, False) or list_parses(0, 0, True)) if is_short else []
    if len(found) == 1:
        return _check_pieces(order_code, _join_repeated(found[0]), len(text))
    if found:
        both = " and as ".join(_describe_parses(found))
        return ParsedCode(order_code, "invalid", len(text), reasons=(Reason(f"it can be read two ways: as {both}"),))
    reach = max(tried)
    where = f"after '{text[:reach]}'" if reach else "at the start"
    *passed, last = sorted(tried[reach])
    optional = (own for part in passed if not isinstance(own := parts[part], str) and own[0].source.optional)
    final = _describe_wanted(parts[last]) if last < len(parts) else "the end"
    wanted = " or ".join([*map(_describe_wanted, optional), final])
    instead = f"not '{text[reach:LONGEST]}'" if text[reach:] else "but the code ends there"
    return ParsedCode(order_code, "invalid", reach, reasons=(Reason(f"{where} comes {wanted}, {instead}"),))


def _describe_parses(parses: Sequence[Sequence[Piece]]) -> list[str]:
    """With the names of the fields, where the code is cut alike and only those differ."""
    cut = ["·".join(piece.text for piece in parse if piece.text) for parse in parses]
    if len(set(cut)) == len(cut):
        return cut
    return [
        ", ".join(f"{piece.field.source.name} {piece.text}" for piece in parse if piece.field and piece.text)
        for parse in parses
    ]


def _join_repeated(pieces: Sequence[Piece]) -> tuple[Piece, ...]:
    """One piece for each part of the pattern. A repeated field's values end in a piece without one."""
    joined, repeats = list[Piece](), list[Piece]()
    for piece in pieces:
        if not (piece.field and piece.field.type.many):
            joined.append(piece)
        elif piece.value is not None:
            repeats.append(piece)
        else:
            values = tuple(each.value for each in repeats if each.value is not None)
            joined.append(Piece("".join(each.text for each in repeats), piece.field, values))
            repeats = []
    return tuple(joined)


def _list_pieces(part: str | tuple[ResolvedInput, int], rest: str, may_overflow: bool) -> Iterator[Piece]:
    if isinstance(part, str):
        yield from [Piece(part)] if rest.startswith(part) else []
    elif rest.startswith(prefix := part[0].source.prefix):
        pieces = _list_values(*part, rest.removeprefix(prefix), may_overflow)
        yield from (replace(piece, text=prefix + piece.text) for piece in pieces)


def _list_values(field: ResolvedInput, width: int, rest: str, may_overflow: bool) -> Iterator[Piece]:
    if (choices := _list_choices(field)) is not None:
        for text, value in choices.items():
            if rest.startswith(padded := text.zfill(width)):
                yield Piece(padded, field, value)
    elif field.type.kind == "text":
        free = rest.partition(field.source.prefix)[0] if field.source.prefix else rest
        yield from (Piece(free[:end], field, free[:end]) for end in range(1, len(free) + 1))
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
    prefix = field.source.prefix
    if (choices := _list_choices(field)) is not None:
        texts = [prefix + text.zfill(width) or "nothing" for text in choices]
        return f"{field.source.name} (one of {format_list(texts, 16)})"
    form = "text" if field.type.kind == "text" else f"{width} digits" if width else "a number"
    return f"{field.source.name} ('{prefix}' and {form})" if prefix else f"{field.source.name} ({form})"


def _read_values(pieces: Sequence[Piece], fields: Mapping[str, ResolvedInput]) -> dict[str, Value]:
    """What the verdicts read. Raises for a value that its field does not allow."""
    given = {piece.field.source.name: piece.value for piece in pieces if piece.field}
    values: dict[str, Value] = {}
    for name, field in fields.items():
        value = given[name]
        if field.default and value in (None, ()):
            value = field.default.run(values)
        if value is None:
            values[name] = Missing(f"{name} is not given")
            continue
        values[name], elements = value, value if isinstance(value, tuple) else (value,)
        for place, element in enumerate(elements):
            check_input(field, element, values)
            if _list_choices(field) is not None and element in elements[:place]:
                raise QuantityError(f"{name} has {as_text(element)} twice")
    return values


def _fill_default(piece: Piece, values: Mapping[str, Value]) -> Piece:
    return replace(piece, value=values[piece.field.source.name]) if piece.field and piece.field.default else piece


def _check_pieces(order_code: ResolvedOrderCode, pieces: tuple[Piece, ...], reach: int) -> ParsedCode:
    try:
        values = _read_values(pieces, order_code.calculation.inputs)
    except QuantityError as error:
        return ParsedCode(order_code, "invalid", reach, pieces, (Reason(error.message),))
    pieces = tuple(_fill_default(piece, values) for piece in pieces)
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
