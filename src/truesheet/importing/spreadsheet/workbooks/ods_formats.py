"""Spells the number styles of an ODS workbook as format codes, so that one formatter serves every type of file."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from truesheet.importing.spreadsheet.workbooks.archive import Element, get_name, read_attributes

ELEMENTS = ("number-style", "percentage-style", "currency-style", "text-style")

_CONDITION = re.compile(r"value\(\) *(<=|>=|!=|<>|[<>=]) *(-?[0-9.]+)")
_SCALES = {"1": "", "1000": ",", "1000000": ",,", "1000000000": ",,,"}
_DEFAULTS = {"currency-style": {"decimal-places": "2"}, "percentage-style": {"decimal-places": "0"}}
_MOST_DIGITS = 40


class NumberStyle(NamedTuple):
    """One section of a format, and the conditions under which others take its place. `code` is None if unknown."""

    code: str | None
    maps: tuple[tuple[str, str], ...]
    is_text: bool


def read_number_style(element: Element) -> NumberStyle:
    maps = tuple((own["condition"], own["apply-style-name"]) for own in map(read_attributes, element.findall("{*}map")))
    kind = get_name(element)
    try:
        if read_attributes(element).get("transliteration-format", "1") != "1":
            raise ValueError("other numerals")
        code = "".join(_spell_part(child, kind) for child in element)
    except (KeyError, ValueError):
        return NumberStyle(None, maps, False)
    return NumberStyle(code, maps, kind == "text-style")


def spell_format(name: str, styles: Mapping[str, NumberStyle]) -> str | None:
    """None if it is not understood."""
    if (style := styles.get(name)) is None or style.code is None:
        return None
    sections = []
    for index, (condition, other) in enumerate(style.maps):
        match, code = _CONDITION.fullmatch(condition), styles[other].code if other in styles else None
        if code is None:
            return None
        # Before a section for text, the last one for numbers takes all that are left.
        if style.is_text and index == len(style.maps) - 1:
            sections.append(code)
        elif match:
            sections.append(f"[{match[1].replace('!=', '<>')}{match[2]}]{code}")
        else:
            return None
    if style.is_text and "@" not in style.code and len(sections) < 3:
        return None if sections else f"General;-General;General;{style.code}"
    return ";".join([*sections, style.code]) or '""'


def _spell_part(element: Element, style: str) -> str:
    own, text = read_attributes(element), element.text or ""
    match get_name(element):
        case "text":
            return "%".join(map(_quote, text.split("%"))) if style == "percentage-style" else _quote(text)
        case "currency-symbol":
            return f"[${text}]"
        case "text-content":
            return "@"
        case "fill-character":
            return f"*{text}"
        case "text-properties":
            return "[Red]" if "color" in own else ""  # All that matters is that there is one.
        case "map":
            return ""
        case "number":
            return _spell_number(element, {**_DEFAULTS.get(style, {}), **own})
        case "scientific-number":
            whole = _spell_whole(own).rjust(_read_count(own, "exponent-interval", 1), "#")
            sign = "-" if own.get("forced-exponent-sign") == "false" else "+"
            return f"{whole}{_spell_decimals(own)}E{sign}{'0' * _read_count(own, 'min-exponent-digits', 2)}"
        case "fraction":
            below = own.get("denominator-value") or "?" * max(
                len(own.get("max-denominator-value", "")), _read_count(own, "min-denominator-digits", 1)
            )
            return f"{_spell_whole(own)} ?/{below}" if "min-integer-digits" in own else f"?/{below}"
        case _:
            raise KeyError(element.tag)


def _spell_number(element: Element, own: Mapping[str, str]) -> str:
    if "decimal-places" not in own and own.get("grouping") != "true" and _read_count(own, "min-integer-digits", 1) < 2:
        return "General"
    if own.get("decimal-replacement", "").strip():
        raise ValueError("dashes in place of decimals")
    embedded = {_read_count(read_attributes(child), "position", 0): child.text or "" for child in element}
    digits = _spell_whole(own).rjust(max(embedded, default=0) + 1, "#")
    whole = "".join(digit + _quote(embedded.get(len(digits) - 1 - at, "")) for at, digit in enumerate(digits))
    return whole + _spell_decimals(own) + _SCALES[own.get("display-factor", "1")]


def _spell_whole(own: Mapping[str, str]) -> str:
    zeros = _read_count(own, "min-integer-digits", 0) - _read_count(own, "max-blank-integer-digits", 0)
    return "0" * zeros or "#"


def _spell_decimals(own: Mapping[str, str]) -> str:
    places = _read_count(own, "decimal-places", 0)
    forced = _read_count(own, "min-decimal-places", 0 if "decimal-replacement" in own else places)
    return f".{('0' * forced).ljust(places, '#')}" if places else ""


def _read_count(own: Mapping[str, str], name: str, default: int) -> int:
    count = int(own.get(name, default))
    if not 0 <= count <= _MOST_DIGITS:
        raise ValueError(name)
    return count


def _quote(text: str) -> str:
    return '\\"'.join(f'"{part}"' if part else "" for part in text.split('"'))
