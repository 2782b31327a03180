"""What a workbook shows for a number or a text, by the cell's number format."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from truesheet import limits
from truesheet.importing.spreadsheet.cell_remarks import CellError, Remark, Topic
from truesheet.importing.spreadsheet.grid import Kind
from truesheet.importing.spreadsheet.typed_numbers import is_unit
from truesheet.importing.spreadsheet.workbooks.date_formats import format_date
from truesheet.importing.spreadsheet.workbooks.format_codes import Condition, Section, parse_format, reject_format
from truesheet.importing.spreadsheet.workbooks.number_digits import Digits, format_digits, has_known_shape
from truesheet.importing.spreadsheet.workbooks.stored import EPOCH_1900

ROUNDED = Topic("the number format rounds {count}: {names}", most=3)
HIDDEN = Topic("the value is not shown in {count}, read as empty: {names}; another number format brings it in")
_SCALED = Topic("the number format shows thousands or millions in {count}, read as shown: {names}", most=3)
_REPLACED = Topic("the number format shows something else than the value in {count}, read as shown: {names}")
_BRACKETED = Topic("a number in brackets is read as negative in {count}: {names}", most=3)
_LONG = Topic("all digits are read in {count}, though fewer may be shown: {names}; a number format rounds them", most=3)
_REGIONAL = Topic("how the date is shown depends on the computer in {count}, read with the year first: {names}", most=3)

# A workbook keeps a binary fraction, of which so many digits are what was typed. General shows at most so many.
_SURE_DIGITS, _GENERAL_DIGITS = 15, 10
_MINUS = re.compile("[-−–]")
_CURRENCY_CODES = frozenset({"CHF", "EUR", "USD", "GBP", "Fr.", "SFr."})
_NEGATIVE, _NOT_NEGATIVE, _POSITIVE = (Condition(comparison, Decimal(0)) for comparison in ("<", ">=", ">"))


class Shown(NamedTuple):
    """What a cell shows. A number has a decimal point, no thousands marks, and its unit or currency behind it."""

    text: str
    kind: Kind = "number"
    remarks: tuple[Remark, ...] = ()


@lru_cache(maxsize=65536)
def format_number(stored: float, code: str | None, epoch: datetime = EPOCH_1900) -> Shown:
    if not abs(stored) < 10**limits.MAGNITUDE:
        raise CellError(f"this cell holds a number beyond 1e{limits.MAGNITUDE}. Correct it, or leave it empty.")
    if code is None:
        raise reject_format(code)
    written = f"{stored:.{_SURE_DIGITS}g}"
    number = Decimal(written)
    section, adds_minus = _choose_section(number, code)
    if section.has_kind("date"):
        text, is_regional = format_date(number, section, epoch, code)
        return Shown(text, "date", (Remark(_REGIONAL, text),) * is_regional)
    # Accountants' formats pad their dash for zero with question marks.
    if _is_words(section) and not (section.has_kind("digit") and (number or len(_parse_sections(code)) < 3)):
        return _show_words(written, "".join(token.text for token in section.tokens if token.kind != "digit"))
    if (digits := format_digits(abs(number), section.tokens)) is None:
        raise reject_format(code)
    if not digits.text.strip() and not (hidden := _show_words(written, digits.before + digits.after)).text:
        return hidden
    if not any(char.isdigit() for char in digits.text):
        raise reject_format(code)
    if digits.is_scaled and digits.after.strip() in ("k", "K", "M", "B"):
        raise CellError(
            f"this cell holds {written} and shows {digits.text}{digits.after}, which looks like a unit. "
            "Give it a number format with the whole unit, such as kN, or with all digits."
        )
    return _show_digits(number, written, digits, section, adds_minus)


def split_text_format(code: str | None) -> Sequence[str] | None:
    """The texts that a format sets around each copy of a cell's text. None if it leaves text alone."""
    try:
        section = parse_format(code or "").text_section
    except CellError:
        if code and ("@" in code or code.count(";") > 2):
            raise
        return None
    if section is None or [token.kind for token in section.tokens] == ["text"]:
        return None
    return "".join("\0" if token.kind == "text" else token.text for token in section.tokens).split("\0")


def _is_words(section: Section) -> bool:
    return all(token.kind in ("literal", "currency") or token.text == "?" for token in section.tokens)


@lru_cache(maxsize=1024)
def _parse_sections(code: str) -> Sequence[Section]:
    """One faulty section makes a program drop the whole format."""
    sections = parse_format(code).sections
    if not all(_is_words(each) or each.has_kind("date") or has_known_shape(each.tokens) for each in sections):
        raise reject_format(code)
    return sections


def _choose_section(number: Decimal, code: str) -> tuple[Section, bool]:
    """Also whether a minus is set before it: a section for negative numbers alone has to bring its own."""
    sections = _parse_sections(code)
    conditions = [section.condition for section in sections]
    if conditions == [None]:
        return sections[0], number < 0
    if (conditions[0] is None and any(conditions)) or (conditions == [_POSITIVE, None] and not number):
        raise reject_format(code)
    conditions[0] = conditions[0] or (_POSITIVE if len(sections) > 2 else _NOT_NEGATIVE)
    if len(sections) > 2:
        conditions[1] = conditions[1] or _NEGATIVE
    index = next((at for at, each in enumerate(conditions) if each is None or each.is_met(number)), None)
    if index is None or (len(sections) > 2 and conditions[2]):
        raise reject_format(code)
    if number >= 0:
        return sections[index], False
    own = conditions[index]
    if index == 1 and conditions[0] in (_POSITIVE, _NOT_NEGATIVE) and own in (None, _NEGATIVE):
        return sections[index], False
    if index == 0 and own == _NEGATIVE and not any(each and each.limit for each in conditions):
        return sections[index], False
    # Elsewhere, programs agree only on a first section that is for positive numbers too.
    if index or own is None or (own.comparison in ("<", "<=", "=") and own.limit <= 0):
        raise reject_format(code)
    return sections[index], True


def _show_words(written: str, words: str) -> Shown:
    """Where a format shows no digit, as accountants show a dash for zero."""
    bare = " ".join(word for word in words.split() if not _is_currency(word))
    bare = "".join(char for char in bare if not _is_currency(char))
    return Shown(bare, "text", (Remark(_REPLACED, f"{written} as {bare}") if bare else Remark(HIDDEN, written),))


def _show_digits(number: Decimal, written: str, digits: Digits, section: Section, adds_minus: bool) -> Shown:
    before, after, topics = digits.before.lstrip(), digits.after.rstrip(), []
    sign = "-" if adds_minus and not digits.is_zero else ""
    if number < 0 and not adds_minus:
        if _MINUS.match(before) or (_MINUS.search(before) and _is_currency(_MINUS.sub("", before).strip())):
            sign, before = "-", _MINUS.sub("", before, 1)
        elif before.count("(") == after.count(")") == 1:
            sign, before, after = "-", before.replace("(", ""), after.replace(")", "")
            topics.append(_BRACKETED)
        elif _MINUS.fullmatch(after[-1:]) or re.match("[-−–] ", after):
            sign, after = "-", after[:-1] if _MINUS.fullmatch(after[-1]) else after[1:]
        elif section.colour and not digits.is_zero and not _MINUS.search(before):
            raise CellError(
                f"this cell holds {written}, but only its colour tells that it is negative. "
                "Give it a number format that shows the minus."
            )
        elif not _MINUS.search(before):
            topics.append(_REPLACED)
    currencies = [token.text for token in section.tokens if token.kind == "currency"]
    if not after.strip() and (_is_currency(before.strip()) or before.strip() in currencies):
        before, after = "", f" {before.strip()}"
    elif _needs_space(after):
        after = f" {after}"
    text = f"{sign}{before.lstrip()}{digits.text}{after}".strip()
    if digits.is_scaled:
        topics.append(_SCALED)
    elif digits.is_rounded:
        topics.append(ROUNDED)
    remarks = [Remark(topic, f"{written} as {text}") for topic in topics]
    if len(number.as_tuple().digits) > _GENERAL_DIGITS and "." in written and section.has_kind("general"):
        remarks.append(Remark(_LONG, written))
    # Points and commas that a format adds are no surer than typed ones.
    is_typed = digits.is_mask or re.match(r"[.,]?[0-9]", after) or re.search(r"[0-9.,]$", before)
    return Shown(text, "text" if is_typed else "number", tuple(remarks))


def _is_currency(text: str) -> bool:
    return text in _CURRENCY_CODES or (len(text) == 1 and unicodedata.category(text) == "Sc")


@lru_cache(maxsize=1024)
def _needs_space(text: str) -> bool:
    return bool(re.match(r"[^\W\d]|[°%‰]", text) and is_unit(text)) or _is_currency(text)
