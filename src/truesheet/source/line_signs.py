"""Decides where a character that Markdown would take as the start of a block is an operator, a sign or a number.

Two spaces after the character always make it Markdown, and a backslash before it always makes it text.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from markdown_it.rules_block import StateBlock

from truesheet.model.inline import Doubt
from truesheet.quantities.unit_system import load_standard_units
from truesheet.source.inline_signs import list_note_marks

BlockRule: TypeAlias = Callable[[StateBlock, int, int, bool], bool]

_SIGNED = re.compile(r"(>=?|[-+*#])(?:[ \t](?![ \t])|(?<=[>=])(?![ \t])|$)(.*)")
_NUMBER = re.compile(r"(?:[-+−±Ø⌀]? ?[.,]?[0-9](?:[0-9.,/'’]|\s[0-9])*+|\{\{[^{}]*\}\})\s?")
_OWN_SIGN = re.compile(r"[-+−±]")
_UNIT = re.compile(r"(?:°[CF]?|[%‰\"″]|[^\W\d_]+)")
_SYMBOL = re.compile(r"(?:[^\W\d_][0-9]*(?:_\w+)?|\{math\}`[^`]*`)(?:$|[.,;:)]| ?[-+−*·×/=<>])|\(\w{1,4} ?[-+−*·×/]")
_TEMPERATURE = re.compile(r"° ?[CF]\b|[℃℉]|(?:to|bis|a|…|\.\.+|/) ?[-+−] ?[0-9]")
# No sentence and no item of a list ends in one of these.
_LEADS_ON = re.compile(
    r"(?:[=×·/(±…]|\s[-+−*<>]|\b(?:to|of|from|at|by|than|between|is|below|above|about"
    r"|bis|von|bei|um|zwischen|ist|beträgt|unter|über|da|di|tra|fino a|è|à|de|entre))\s*$"
)
_ENDS = re.compile(r"[.:!?|][*_)\"”]*\s*$|^\s*(?:##+\s|#\s+[^\W\d]|```|~~~|-{3}|={3})|\*\*\s*$")
_ORDINAL = re.compile(r"([0-9]{3,9})[.)](?:\s|$)")
_MARKS = re.compile(r"(?:[ \t>]|[-+*] |[0-9]+[.)] )*")
_MEANINGS = {">": "a quotation", "#": "a heading", **dict.fromkeys("-+*", "a list")}
# In characters: a line of this length that ends without a stop was wrapped.
_FULL_LINE = 50
# In lines: how far another item of the same list is looked for.
_REACH = 60


class _Reading(NamedTuple):
    """How the first character of a line is read."""

    is_text: bool
    is_certain: bool = True


_TEXT, _MARKUP = _Reading(is_text=True), _Reading(is_text=False)
_LIKELY_TEXT, _LIKELY_MARKUP = _Reading(True, is_certain=False), _Reading(False, is_certain=False)


def keep_signs(rule: BlockRule) -> BlockRule:
    """The rule of markdown-it, without the lines that begin with a sign. `env` gets those `signs` and the `doubts`."""

    def parse(state: StateBlock, line: int, end: int, silent: bool) -> bool:
        if not rule(state, line, end, True):
            return False
        reading = _read_start(state, line)
        if not reading.is_certain:
            state.env["doubts"][line] = _describe_doubt(get_line(state, line), reading.is_text)
        if reading.is_text:
            state.env["signs"].add(line)
        return not reading.is_text and (silent or rule(state, line, end, False))

    return parse


def find_block_start_doubt(text: str, previous: str, interrupts: bool) -> Doubt | None:
    """For a line that was read as an item, a quotation or a heading.

    `previous` is the line above, and `interrupts` says whether that belongs to a paragraph outside any list.
    """
    if not (signed := _SIGNED.fullmatch(text)):
        return None
    number = _NUMBER.match(signed[2])
    if interrupts and not _ENDS.search(previous) and (number or _SYMBOL.match(signed[2]) or not signed[2]):
        return _describe_doubt(text, is_text=False)
    if not number or signed[1] in "#>" or _OWN_SIGN.match(signed[2]):
        return None
    rest = signed[2][number.end() :]
    is_signed = (signed[1] == "+" and _is_quantity(rest)) or (signed[1] != "*" and _TEMPERATURE.match(rest))
    return _describe_doubt(text, is_text=False) if is_signed or _LEADS_ON.search(previous) else None


def get_line(state: StateBlock, line: int) -> str:
    """Without its indent, and without the marks of the lists and quotations around it."""
    return state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]].rstrip()


def _describe_doubt(text: str, is_text: bool) -> Doubt:
    sign, meaning = text[0], _MEANINGS[text[0]]
    message = f"this {sign} may be a sign or begin {meaning}; " + ("it is printed" if is_text else "it is not printed")
    return Doubt(text[:30], message, f"For the sign, write \\{sign}. For {meaning}, put two spaces after the {sign}.")


def _read_start(state: StateBlock, line: int) -> _Reading:
    text = get_line(state, line)
    if ordinal := _ORDINAL.match(text):
        return _Reading(is_text=not re.search(rf"(?m)^[ \t>]*(?:{int(ordinal[1]) + 1})[.)]\s", state.src))
    if not (signed := _SIGNED.fullmatch(text)):
        return _MARKUP
    sign, rest = signed[1], signed[2]
    previous = get_line(state, line - 1) if line else ""
    follows_mark = bool(_get_prefix(state, line).strip(" \t>"))
    if sign == ">=" or not rest:
        return _Reading(is_text=sign == ">=" or not _has_content_below(state, line))
    is_open = bool(previous) and not follows_mark and not _ENDS.search(previous)
    is_wrapped = is_open and bool(_LEADS_ON.search(previous) or len(previous) >= _FULL_LINE)
    is_sum = is_open and state.sCount[line] >= state.blkIndent and (" = " in previous or line - 1 in state.env["signs"])
    is_alone = sign in "#>" or follows_mark or not _has_sibling(state, line)
    number, goes_on = _NUMBER.match(rest), is_sum or (is_wrapped and is_alone)
    if number and (goes_on or follows_mark or (sign == ">" and text[1] != " ")):
        return _TEXT
    if _SYMBOL.match(rest) and (goes_on or (follows_mark and sign == ">")):
        return _TEXT
    if number and is_alone and (sign not in "-+" or not _OWN_SIGN.match(rest)):
        return _read_before_number(sign, rest[number.end() :], line == 0)
    is_note = is_alone and sign == "*" and _has_note_marks(state.src)
    interrupts = is_wrapped or (is_open and state.parentType == "paragraph" and state.listIndent < 0)
    return _LIKELY_MARKUP if is_alone and (interrupts or is_note) else _MARKUP


@lru_cache(maxsize=1)  # It is asked for each lone bullet of a chapter.
def _has_note_marks(text: str) -> bool:
    return bool(list_note_marks(text))


def _read_before_number(sign: str, rest: str, is_first_line: bool) -> _Reading:
    """`rest` follows the number."""
    if sign == "#":
        if is_first_line:
            return _MARKUP
        return _TEXT if not rest or rest.endswith(".") else _LIKELY_MARKUP
    if not _is_quantity(rest):
        return _LIKELY_MARKUP
    has_words = re.match(r"\S*[^\s:,;] +[^\W\d_]", rest)
    if sign == "*":
        return _LIKELY_MARKUP if has_words else _TEXT if not rest else _LIKELY_TEXT
    is_certain = sign == "+" or (not has_words if sign == ">" else not rest or _TEMPERATURE.match(rest))
    return _TEXT if is_certain else _LIKELY_TEXT


def _is_quantity(rest: str) -> bool:
    """Whether a unit follows a number, or no word at all."""
    word = _UNIT.match(rest)
    return not word or not word[0].isalpha() or bool(_TEMPERATURE.match(rest)) or load_standard_units().knows(word[0])


def _get_prefix(state: StateBlock, line: int) -> str:
    """What `get_line` leaves out."""
    return state.src[state.eMarks[line - 1] + 1 if line else 0 : state.bMarks[line] + state.tShift[line]]


def _has_content_below(state: StateBlock, line: int) -> bool:
    """For a mark that stands alone on its line."""
    if line + 1 >= state.lineMax or state.isEmpty(line + 1):
        return False
    return state.sCount[line + 1] > state.sCount[line] or get_line(state, line + 1)[:2] == f"{get_line(state, line)} "


def _has_sibling(state: StateBlock, line: int) -> bool:
    """Whether the same bullet begins the block before or after this one, in the same column."""
    bullet, column = get_line(state, line)[0], len(_get_prefix(state, line))
    for others in (range(line - 1, max(line - _REACH, -1), -1), range(line + 1, min(line + _REACH, state.lineMax))):
        for other in others:
            text = _get_prefix(state, other) + get_line(state, other)
            if text[column : column + 2] in (f"{bullet} ", f"{bullet}\t") and _MARKS.fullmatch(text[:column]):
                return other < line or not text[:column].strip(" \t>")
            is_lazy = (
                other > 0 and not state.isEmpty(other - 1) and not re.match(r"[ \t>]*(?:[-+*#]|[0-9]{1,2}[.)])\s", text)
            )
            if text[: column + 1].strip(" \t>") and not is_lazy:
                break
    return False
