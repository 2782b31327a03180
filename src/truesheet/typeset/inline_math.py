"""Sets a formula in running text: on one line, and as text."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from truesheet.document.spans import Rich, Span, Styled, join_spans, keep_whole
from truesheet.expressions import tree
from truesheet.expressions.display import show
from truesheet.language.numbers import MINUS, THIN, with_unit
from truesheet.language.translator import Language
from truesheet.language.words import Word
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import UnitSystem
from truesheet.typeset.symbols import find_level, write_symbol

_FENCES = {"abs": ("|", "|"), "sqrt": ("√(", ")")}
KEYWORDS = {"if": Word.IF, "else": Word.OTHERWISE, "and": Word.AND, "or": Word.OR, "not": Word.NOT}
# Stands for a finished part in the text that `show` gives. Units start with a digit, so they get their brackets.
_MARK = re.compile("(?:0 )?\0([0-9]+)\0")


def set_inline_math(
    sides: Sequence[tree.Node], language: Language, units: UnitSystem, symbols: Mapping[str, str] | None = None
) -> Rich:
    """`symbols` holds those that differ from their names."""
    return join_spans((_set_side(side, language, units, symbols or {}) for side in sides), "\u00a0= ")


def _set_side(node: tree.Node, language: Language, units: UnitSystem, symbols: Mapping[str, str]) -> Rich:
    """`show` knows where brackets are needed. Parts that are more than plain text are put in afterwards."""
    finished: list[Rich] = []

    def put_in(part: tree.Node) -> str | None:
        if isinstance(part, tree.Name) and part.name in symbols:
            part = tree.Name(part.span, symbols[part.name])
        rich = _set_own_form(part, language, units, set_part)
        if rich is None:
            return None
        if isinstance(part, tree.Name) and not isinstance(node, tree.Name) and find_level(part.name) < tree.Level.ATOM:
            rich = ("(", *rich, ")")
        finished.append(rich)
        return f"{'0 ' if isinstance(part, tree.Number) and part.unit else ''}\0{len(finished) - 1}\0"

    def set_part(part: tree.Node, level: int) -> Rich:
        spans: list[Span] = []
        for place, piece in enumerate(_MARK.split(show(part, put_in, level))):
            spans += finished[int(piece)] if place % 2 else [_localise_signs(piece, language)] if piece else []
        return tuple(spans)

    return set_part(node, tree.Level.CHOICE)


def _set_own_form(
    node: tree.Node, language: Language, units: UnitSystem, set_part: Callable[[tree.Node, int], Rich]
) -> Rich | None:
    match node:
        case tree.Name():
            return ("π",) if node.name == "pi" else write_symbol(node.name)
        case tree.Text():
            return (node.text,)
        case tree.Number():
            digits = language.numbers.format_number(node.number)
            with suppress(QuantityError):
                if not (unit := units.parse(node.unit or "1")).gives_way:  # 2 As may be twice an area.
                    return (keep_whole(with_unit(digits, unit)),)
            return (keep_whole(f"{digits}{THIN}{node.unit}"),)
        case tree.Power():
            exponent = tuple(
                span.replace(" ", "").replace("\u00a0", "") if isinstance(span, str) else span
                for span in set_part(node.exponent, tree.Level.CHOICE)
            )
            return (*set_part(node.base, tree.Level.ATOM), Styled("sup", exponent))
        case tree.Call(function=function, arguments=[argument]) if function in _FENCES:
            return (_FENCES[function][0], *set_part(argument, tree.Level.CHOICE), _FENCES[function][1])
    return None


def _localise_signs(text: str, language: Language) -> str:
    text = re.sub(r"\b(?:if|else|and|or|not)\b", lambda match: language.write_word(KEYWORDS[match[0]]), text)
    text = text.replace("-", MINUS).replace(",", language.numbers.separator).replace(" / ", "/")
    return re.sub(r" (?=[+−·=<>≤≥≠] )", "\u00a0", text)
