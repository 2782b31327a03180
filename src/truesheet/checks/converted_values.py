"""catalog.unconverted: what stands beside a {{ }} must still be right when an edition converts the value."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias, assert_never

from truesheet.checks.unit_mentions import CATALOG_DIFFERENCE, VALUE_WITH_NUMBER, is_kept, list_entries
from truesheet.findings import Collector, FindingCode, Location
from truesheet.language.difference_words import is_difference_between
from truesheet.language.tidying import tidy_text
from truesheet.model import inline
from truesheet.model.catalog import Translations
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.display import Display
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.unit_names import find_unit_names
from truesheet.quantities.units import Unit
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.placeholders import Filled
from truesheet.source.inline import parse_inline

CATALOG_UNCONVERTED = FindingCode(
    "catalog.unconverted",
    """
    A sign or a bare number belongs to a `{{ }}` that the edition converts, but stands outside it.

    This is a warning. `-{{ 20 °C }}` would print -68 °F, and `10 to {{ 400 bar }}` would print 10 to 5800 psi. Write
    `{{ -20 °C }}` and `{{ 10 bar }} to {{ 400 bar }}`. A phrase that is right as it stands, such as a count before ×,
    goes under `keep` in that entry of `display`.
    """,
)

# Stands for a {{ }} in the words of a text.
_VALUE = "\0"
_REACH = 80
_NUMBER = r"[-+−–±]?[0-9]+(?:[.,'’][0-9]+| [0-9]{3}(?![0-9]))*+"
_SIGN_JOINT = r"…|\.{2,3}|[±×x*÷~]"
_WORD_JOINT = r"[-−–—/]|(?:up |down )?to|through|by|bis(?: zu)?|auf|mal|(?:fino )?a|à|and|or|und|oder|bzw\.|e|o"
# Not the number of a name, as in M8, DN 25 or 1.4301-2.
_NUMBER_BEFORE = re.compile(
    rf"(?<![\w.,])(?<![A-Z]{{2}} )(?<![^\W\d]-)({_NUMBER}) ?({_SIGN_JOINT}|{_WORD_JOINT}) ?[-+−Ø⌀]?$"
)
_NUMBER_AFTER = re.compile(
    rf" ?\(?(?:({_SIGN_JOINT}|(?=[-+−][0-9]|0/)|\+)|{_WORD_JOINT}) ?({_NUMBER})(?: ?/ ?{_NUMBER})?+"
)
_LEADS_ON = r"(?:^|[(:=…]|\b(?:to|from|at|of|and|bis|von|bei|und|a|da|di|e)) ?"
_MINUS = re.compile(rf"(?:[-−–]|− |{_LEADS_ON}[-–] |\b(?:[Mm]inus|meno) )$")
_RANGE_DASH = re.compile(rf"{_VALUE}(?:[-−–]| [-−–] )$")
_ADDED = re.compile(rf"(?:{_VALUE} ?\+ ?|\w (?:\+|plus) )$")
_PLUS_SIGN = re.compile(rf"{_LEADS_ON}(?:\+|plus) $")
_KEEP = "If it is right, list the phrase under 'keep'."


class ConvertedValue(NamedTuple):
    """A {{ }} that the edition prints in another unit than its own `unit`."""

    source: Snippet
    unit: Unit
    printed: Measure | Range


# By text, and then by the source of the {{ }}.
ConvertedValues: TypeAlias = dict[tuple[Wording, Location], dict[Snippet, ConvertedValue]]


class _Fault(NamedTuple):
    """A finding without its place."""

    code: FindingCode
    message: str
    advice: str


def find_converted_value(source: Snippet, filled: Filled, display: Display) -> ConvertedValue | None:
    value, unit = filled.value, filled.type.unit
    if unit.symbol not in display.replaced_units or re.search(r"[|,]\s*unit\s*:", source.text):
        return None
    value = value[0] if isinstance(value, tuple) and value else value
    if isinstance(value, Measure | Range) and value.unit.symbol != unit.symbol:
        return ConvertedValue(source, unit, value)
    return None


def check_converted_values(
    converted: ConvertedValues,
    resolved: ResolvedCatalog,
    translations: Mapping[str, Translations | None],
    findings: Collector,
) -> None:
    """A translation is looked at once its source is right, as it would only repeat the fault."""
    display = resolved.catalog.display
    for (wording, _), values in converted.items():
        is_drawn = wording.location.file.lower().endswith(".svg")
        kept = {value.unit.symbol for value in values.values() if is_kept(wording.text, value.unit.symbol, display)}
        own = [value for value in values.values() if value.unit.symbol not in kept]
        faults = [(fault, value.source.location) for fault, value in _check_text(wording.text, own, is_drawn, resolved)]
        for entry in () if faults else list_entries(wording, resolved.catalog, translations):
            faults += [(fault, entry.location) for fault, _ in _check_text(entry.text, own, is_drawn, resolved)]
        for fault, location in faults:
            findings.warn(fault.code, fault.message, location, f"{fault.advice} {_KEEP}")


def _check_text(
    text: str, values: Sequence[ConvertedValue], is_drawn: bool, resolved: ResolvedCatalog
) -> Iterator[tuple[_Fault, ConvertedValue]]:
    """An expression may stand in a text several times, and each has its own place."""
    seen = Counter[str]()
    for source, before, after in _list_surroundings(text):
        key = "".join(source.split())
        if alike := [value for value in values if "".join(value.source.text.split()) == key]:
            value = alike[seen[key] % len(alike)]
            seen[key] += 1
            yield from ((fault, value) for fault in _find_faults(text, before, value, after, is_drawn, resolved))


def _list_surroundings(text: str) -> Iterator[tuple[str, str, str]]:
    """The expression of each {{ }}, with the words before and after it."""
    sources: list[str] = []
    words = re.sub(r"\s+", " ", tidy_text(_write_words(parse_inline(text), sources)))
    for source, mark in zip(sources, re.finditer(_VALUE, words), strict=True):
        yield source, words[max(mark.start() - _REACH, 0) : mark.start()], words[mark.end() : mark.end() + _REACH]


def _write_words(parts: Sequence[inline.Inline], sources: list[str]) -> str:
    words = ""
    for part in parts:
        match part:
            case str():
                words += part.replace(_VALUE, "")
            case inline.Placeholder():
                sources.append(part.source)
                words += _VALUE
            case inline.Styled() | inline.Link():
                words += _write_words(part.children, sources)
            case inline.Verbatim() | inline.Math() | inline.Picture() | inline.LineBreak():
                words += ";"
            case inline.FootnoteMark():
                pass
            case _:
                assert_never(part)
    return words


def _find_faults(
    text: str, before: str, value: ConvertedValue, after: str, is_drawn: bool, resolved: ResolvedCatalog
) -> Iterator[_Fault]:
    if is_kept(text, value.unit.symbol, resolved.catalog.display):
        return
    number = _NUMBER_BEFORE.search(before)
    # On a drawing, 4 × is how holes are counted.
    if number and not (is_drawn and len(number[1]) == 1 and number[2] in "×x"):
        yield _describe_number(number[1], value, is_deviation=False)
    is_dash = number and number[2] in "-−–" and number.end(2) >= len(before.rstrip())
    if not is_dash and (fault := _find_sign_fault(before, value, after)):
        yield fault
    number = _NUMBER_AFTER.match(after)
    # A drawing's own check reports what follows a dimension.
    if number and not (is_drawn and VALUE_WITH_NUMBER.search(text)):
        rest, is_certain = after[number.end() :], number[1] is not None
        if not _has_unit(rest, value.unit, resolved) and (is_certain or not re.match(r" ?-?\w", rest)):
            is_deviation = number[1] in ("±", "+", "")
            yield _describe_number(number[2].lstrip("-+−±") if is_deviation else number[2], value, is_deviation)


def _has_unit(rest: str, own: Unit, resolved: ResolvedCatalog) -> bool:
    word = re.match(r" ?(?:[%‰°℃℉\"″′]|(?!(?:in|a|at|x) \w)([^\W\d_]+))", rest)
    if word is None:
        return False
    return not word[1] or resolved.scope.units.knows(word[1]) or any(find_unit_names(word[1], [own.symbol]))


def _describe_number(number: str, value: ConvertedValue, is_deviation: bool) -> _Fault:
    typed = re.sub("[−–]", "-", number).lstrip("+±")
    typed = typed if re.fullmatch(r"-?[0-9]+(?:\.[0-9]+)?", typed) else "…"
    written = _write_deviation(typed, value.unit) if is_deviation else f"{{{{ {typed} {value.unit.symbol} }}}}"
    message = (
        f"the {number} beside {{{{ {value.source.text} }}}} is not converted to {value.printed.unit.symbol} with it"
    )
    return _Fault(CATALOG_UNCONVERTED, message, f"Write it as {written}, in the source and its translations.")


def _write_deviation(number: str, unit: Unit) -> str:
    return f"{{{{ {number} {f'[Δ{unit.symbol}]' if unit.is_temperature else unit.symbol} | round: down }}}}"


def _find_sign_fault(before: str, value: ConvertedValue, after: str) -> _Fault | None:
    printed, unit, source = value.printed, value.unit, value.source.text
    if not isinstance(printed, Measure) or printed.deviation_only:
        return None
    quoted, is_tolerance = f"{{{{ {source} }}}}", before.rstrip().endswith("±")
    if not unit.is_temperature:
        if is_tolerance and printed.unit.to_base(printed.number.value) > printed.base:
            message = f"the tolerance ±{quoted} is rounded up in {printed.unit.symbol}, and so allows more"
            option = f"{source}{',' if '|' in source else ' |'} round: down"
            return _Fault(CATALOG_UNCONVERTED, message, f"Write ±{{{{ {option} }}}}.")
        return None
    expression = source.partition("|")[0].strip()
    literal = re.fullmatch(r"([0-9.]+) ?°[CF]", expression)
    is_added = _ADDED.search(before) and not _PLUS_SIGN.search(before)
    is_lower_deviation = re.search(rf"\+{_VALUE} ?/ ?[-−–]$", before)
    if is_tolerance or is_added or is_lower_deviation or is_difference_between(before, after):
        message = f"{quoted} seems to be a difference, but is converted like a temperature"
        advice = f"Write {{{{ {literal[1]} [Δ{unit.symbol}] }}}}." if literal else f"Give it the unit Δ{unit.symbol}."
        return _Fault(CATALOG_DIFFERENCE, message, advice)
    if _MINUS.search(before) and not _RANGE_DASH.search(before):
        message = f"the minus before {quoted} is left out when the temperature is converted to {printed.unit.symbol}"
        advice = f"Write {{{{ -{source} }}}}." if literal else "Make the minus a part of the value."
        return _Fault(CATALOG_UNCONVERTED, message, advice)
    return None
