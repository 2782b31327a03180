"""Cuts an expression into tokens. A number takes its unit with it."""

import re
from typing import Literal, NamedTuple

from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.tree import Number
from truesheet.finding_codes.expressions import EXPRESSION_LIMIT, EXPRESSION_SYNTAX
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import POWER
from truesheet.quantities.written import parse_number

KEYWORDS = frozenset({"and", "or", "not", "in", "if", "else"})
NAME = r"[^\W\d⁰¹²³⁴-⁹][^\W⁰¹²³⁴-⁹]*"
# Units whose last letter is no name.
QUALIFIED_UNIT = r"dB\([A-Z]\)|Shore [ACD]\b"

_NAME = re.compile(NAME)
_NUMBER = re.compile(r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_TEXT = re.compile(r"\"([^\"]*)\"|'([^']*)'")
_SIGN = re.compile(r"\*\*|&&|\|\||<>|[=!<>]=|[-+*/^<>=()\[\],.·×−≤≥≠]")
_SAME_SIGN = {"·": "*", "×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!="}
_FOREIGN_SIGNS = {"**": "^", "&&": "and", "||": "or", "<>": "!=", "²": "^2", "³": "^3", ";": ",", ":": "/", "÷": "/"}
_FOREIGN_SIGNS |= {"–": "-", "—": "-", "⋅": "*", "{": "(", "}": ")", "√": "sqrt(…)"}
_FACTOR = rf"(?:{QUALIFIED_UNIT}|°[CF]?|[%‰€$£¥]|(?>{NAME})(?!\()){POWER}?"
_UNIT = re.compile(rf"\s*({_FACTOR}(?:[/·]{_FACTOR})*)")
_BRACKETED_UNIT = re.compile(r"\s*\[([^\[\]]*)\]")
_OPERAND_AHEAD = re.compile(rf"\s*(?:[\[(\"'0-9]|(?!(?:{'|'.join(sorted(KEYWORDS))})\b){NAME})")


class Token(NamedTuple):
    """A token of an expression, with its place in the text."""

    kind: Literal["number", "text", "name", "sign", "end"]
    text: str
    span: tuple[int, int]
    number: Number | None = None


def is_name(text: str) -> bool:
    return bool(_NAME.fullmatch(text)) and text not in KEYWORDS


def tokenize(source: str) -> list[Token]:
    tokens = []
    position = 0
    while position < len(source):
        if source[position].isspace():
            position += 1
        else:
            tokens.append(_read_token(source, position))
            position = tokens[-1].span[1]
    return [*tokens, Token("end", "", (len(source), len(source)))]


def _read_token(source: str, start: int) -> Token:
    if match := _NUMBER.match(source, start):
        number = _read_number(source, match)
        return Token("number", source[slice(*number.span)], number.span, number)
    if match := _NAME.match(source, start):
        return Token("sign" if match[0] in KEYWORDS else "name", match[0], match.span())
    if match := _TEXT.match(source, start):
        return Token("text", match[0][1:-1], match.span())
    match = _SIGN.match(source, start)
    sign = match[0] if match else source[start]
    span = (start, start + len(sign))
    if sign in _FOREIGN_SIGNS:
        raise ExpressionError(
            EXPRESSION_SYNTAX, f"'{sign}' has no meaning here", span, f"Write {_FOREIGN_SIGNS[sign]}."
        )
    if sign in "\"'„“”‘’«»":
        raise ExpressionError(
            EXPRESSION_SYNTAX, "this text is not closed", span, 'Put text between plain quotes: "E235".'
        )
    if not match:
        raise ExpressionError(EXPRESSION_SYNTAX, f"'{sign}' has no meaning here", span, "Remove it.")
    return Token("sign", _SAME_SIGN.get(sign, sign), span)


def _read_number(source: str, digits: re.Match[str]) -> Number:
    start, end = digits.span()
    if rest := re.match(r",([0-9]+)", source[end:]):
        raise ExpressionError(
            EXPRESSION_SYNTAX,
            f"a comma stands between two digits in '{digits[0]}{rest[0]}'",
            (start, end + rest.end()),
            f"Write {digits[0]}.{rest[1]} for one number, or '{digits[0]}, {rest[1]}' with a space for two.",
        )
    try:
        number = parse_number(digits[0])
    except QuantityError as error:
        raise ExpressionError(EXPRESSION_LIMIT, error.message, digits.span(), error.help) from None
    if unit := _BRACKETED_UNIT.match(source, end):
        return Number((start, unit.end()), number, unit[1].strip(), bracketed=True)
    unit = _UNIT.match(source, end)
    # "5 in sizes" asks a question; "5 in + x" is five inches.
    is_inch = unit and unit[1] == "in" and not _OPERAND_AHEAD.match(source, unit.end())
    if unit and (unit[1] not in KEYWORDS or is_inch):
        return Number((start, unit.end()), number, unit[1])
    return Number((start, end), number)
