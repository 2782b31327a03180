"""Parses the code of a number format, such as `#,##0.0" mm";[Red]-0.0`, into sections of tokens."""

import operator
import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from truesheet.hints import shorten
from truesheet.importing.spreadsheet.cell_remarks import CellError

TokenKind = Literal[
    "literal",
    "currency",
    "numeral",
    "digit",
    "point",
    "comma",
    "percent",
    "exponent",
    "slash",
    "general",
    "text",
    "date",
]

_LONGEST = 255
_COMPARISONS: dict[str, Callable[[Decimal, Decimal], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_TOKEN = re.compile(
    r"""(?isx) "(?P<quoted>[^"]*)" | \\(?P<escaped>.) | (?P<space>_.) | (?P<fill>\*.) | (?P<end>;)
    | \[ (?: (?P<colour>black|blue|cyan|green|magenta|red|white|yellow|colou?r\ ?[0-9]{1,2})
           | (?P<condition>(?:<=|>=|<>|[<>=])\ ?-?[0-9]{1,30}(?:\.[0-9]{1,30})?)
           | \$(?P<locale>[^\]]*) ) \]
    | (?P<general>general) | (?P<digit>[0\#?]) | (?P<point>\.) | (?P<comma>,) | (?P<percent>%) | (?P<exponent>e[-+])
    | (?P<slash>/) | (?P<text>@) | (?P<date>\[(?:h+|m+|s+)\]|y+|m+|d+|h+|s+|am/pm|a/p)
    | (?P<numeral>[1-9]) | (?P<literal>[-+$():!^&'~{}<>=\ ]|(?-i:[^\x00-\x7f]))"""
)
_PLAIN_KINDS: dict[str | None, TokenKind] = {
    "quoted": "literal",
    "escaped": "literal",
    "literal": "literal",
    "general": "general",
    "numeral": "numeral",
    "digit": "digit",
    "point": "point",
    "comma": "comma",
    "percent": "percent",
    "exponent": "exponent",
    "slash": "slash",
    "text": "text",
    "date": "date",
}
# Longer numbers of a locale choose other numerals or another calendar.
_USUAL_LOCALE = re.compile(r"(?i)(?:0{0,2}[01]0[01])?[0-9a-f]{0,4}|[a-z]{2,3}(?:-[a-z]{2,4})*|x-[a-z0-9]+")
_SYSTEM_LOCALE = re.compile(r"(?i)f[48]00|x-sys\w+")


class Token(NamedTuple):
    """One sign of a format code, or the text that it adds."""

    kind: TokenKind
    text: str


class Condition(NamedTuple):
    """The numbers that a section is for."""

    comparison: str
    limit: Decimal

    def is_met(self, number: Decimal) -> bool:
        return _COMPARISONS[self.comparison](number, self.limit)


class Section(NamedTuple):
    """One of the parts of a format between semicolons. `is_regional` marks the computer's own form of a date."""

    tokens: tuple[Token, ...] = ()
    condition: Condition | None = None
    colour: str = ""
    is_regional: bool = False

    def has_kind(self, kind: TokenKind) -> bool:
        return any(token.kind == kind for token in self.tokens)


class NumberFormat(NamedTuple):
    """The sections for numbers, of which there is at least one, and the one for text."""

    sections: tuple[Section, ...]
    text_section: Section | None


def reject_format(code: str | None) -> CellError:
    named = f" {shorten(code)}" if code else ""
    return CellError(f"the number format{named} of this cell is not understood. Give it a plainer one, such as 0.00.")


@lru_cache(maxsize=1024)
def parse_format(code: str) -> NumberFormat:
    if len(code) > _LONGEST:
        raise reject_format(code)
    sections, position = [Section()], 0
    while position < len(code):
        if not (match := _TOKEN.match(code, position)):
            raise reject_format(code)
        position = match.end()
        if match["end"]:
            sections.append(Section())
        else:
            sections[-1] = _extend(sections[-1], match, code)
    text_section = sections.pop() if len(sections) == 4 or sections[-1].has_kind("text") else None
    if len(sections) > 3 or any(section.has_kind("text") for section in sections):
        raise reject_format(code)
    if text_section:
        tokens = tuple(Token("text", "@") if token.kind == "general" else token for token in text_section.tokens)
        if any(token.kind not in ("text", "literal", "currency") for token in tokens):
            raise reject_format(code)
        text_section = Section(tokens)
    if not code or not sections:
        sections = [Section((Token("general", ""),))]
    return NumberFormat(tuple(sections), text_section)


def _extend(section: Section, match: re.Match[str], code: str) -> Section:
    group = match.lastgroup
    text = match[group or 0]
    if group == "colour":
        return section._replace(colour=text.lower())
    if group == "condition":
        if section.condition:
            raise reject_format(code)
        limit = text.lstrip("<>=")
        return section._replace(condition=Condition(text.removesuffix(limit), Decimal(limit.strip())))
    if group == "locale":
        symbol, _, locale = text.partition("-")
        if not _USUAL_LOCALE.fullmatch(locale):
            raise reject_format(code)
        section = section._replace(is_regional=bool(_SYSTEM_LOCALE.fullmatch(locale)))
        token = Token("currency", symbol)
    elif group == "fill":  # It only pushes the text to one side, unless it fills the cell with digits.
        if text[1].isalnum():
            raise reject_format(code)
        token = Token("literal", "")
    else:
        token = Token("literal", " ") if group == "space" else Token(_PLAIN_KINDS[group], text)
    return section._replace(tokens=(*section.tokens, token)) if token.text else section
