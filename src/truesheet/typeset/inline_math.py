"""Sets a formula in running text: on one line, and as text."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from truesheet.document.spans import Rich, Span, Styled, joined, whole
from truesheet.expressions import tree
from truesheet.expressions.display import show
from truesheet.language.numbers import MINUS, THIN, with_unit
from truesheet.language.translator import Language
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import UnitSystem
from truesheet.typeset.symbols import symbol_text

_FENCES = {"abs": ("|", "|"), "sqrt": ("√(", ")")}
_WORDS = {"if": "if", "else": "otherwise", "and": "and", "or": "or", "not": "not"}
# Stands for a finished part in the text that `show` gives. Units start with a digit, so they get their brackets.
_MARK = re.compile("(?:0 )?\0([0-9]+)\0")


def inline_math(
    sides: Sequence[tree.Node], language: Language, units: UnitSystem, symbols: Mapping[str, str] | None = None
) -> Rich:
    """`symbols` holds those that differ from their names."""
    return joined((_side(side, language, units, symbols or {}) for side in sides), "\u00a0= ")


def _side(node: tree.Node, language: Language, units: UnitSystem, symbols: Mapping[str, str]) -> Rich:
    """`show` knows where brackets are needed. Parts that are more than plain text are put in afterwards."""
    finished: list[Rich] = []

    def put_in(part: tree.Node) -> str | None:
        if isinstance(part, tree.Name) and part.name in symbols:
            part = tree.Name(part.span, symbols[part.name])
        rich = _own_form(part, language, units, spelled)
        if rich is None:
            return None
        finished.append(rich)
        return f"{'0 ' if isinstance(part, tree.Number) and part.unit else ''}\0{len(finished) - 1}\0"

    def spelled(part: tree.Node, level: int) -> Rich:
        spans: list[Span] = []
        for place, piece in enumerate(_MARK.split(show(part, put_in, level))):
            spans += finished[int(piece)] if place % 2 else [_signs(piece, language)] if piece else []
        return tuple(spans)

    return spelled(node, tree.Level.CHOICE)


def _own_form(
    node: tree.Node, language: Language, units: UnitSystem, spelled: Callable[[tree.Node, int], Rich]
) -> Rich | None:
    match node:
        case tree.Name():
            return ("π",) if node.name == "pi" else symbol_text(node.name)
        case tree.Text():
            return (node.text,)
        case tree.Number():
            digits = language.numbers.number(node.number)
            with suppress(QuantityError):
                if not (unit := units.parse(node.unit or "1")).gives_way:  # 2 As may be twice an area.
                    return (whole(with_unit(digits, unit)),)
            return (whole(f"{digits}{THIN}{node.unit}"),)
        case tree.Power():
            exponent = tuple(
                span.replace(" ", "").replace("\u00a0", "") if isinstance(span, str) else span
                for span in spelled(node.exponent, tree.Level.CHOICE)
            )
            return (*spelled(node.base, tree.Level.ATOM), Styled("sup", exponent))
        case tree.Call(function=function, arguments=[argument]) if function in _FENCES:
            return (_FENCES[function][0], *spelled(argument, tree.Level.CHOICE), _FENCES[function][1])
    return None


def _signs(text: str, language: Language) -> str:
    text = re.sub(r"\b(?:if|else|and|or|not)\b", lambda match: language.word(_WORDS[match[0]]), text)
    text = text.replace("-", MINUS).replace(",", language.numbers.separator).replace(" / ", "/")
    return re.sub(r" (?=[+−·=<>≤≥≠] )", "\u00a0", text)
