"""Reads what a header says of its column: a label, a unit, and a name that formulas can use."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from truesheet.expressions.lexer import is_name
from truesheet.importing.spreadsheet.typed_numbers import is_unit

_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]+)\]|\(((?:[^()]|\([^()]*\))+)\))")
_WORDED = re.compile(r"(.+?)(?: in |, | / )(\S+)")
_PLAIN = frozenset({"-", "–", "—", "1", "[-]", "(-)"})
_SPELT = {
    "celsius": "°C",
    "fahrenheit": "°F",
    "kelvin": "K",
    "u/min": "1/min",
    "min-1": "1/min",
    "/min": "1/min",
    "giri/min": "1/min",
    "sec": "s",
    "lbs": "lb",
    "inches": "in",
    "in.": "in",
    "zoll": "in",
    "grad": "°",
    '"': "in",
}
# After an underscore or a space, these are a unit. Others are more often an index: E_m, k_A, flow_min.
_SURE_ENDING = re.compile("[mc]m[2-4]?|m[23]|[kuµ]m|kg|kN|daN|k?Nm|kW|kV|mA|Hz|bar|MPa|psi|rpm")
_ENDINGS_AFTER_WORDS = frozenset({"N", "g", "W", "V"})
# A letter with an index, as in L, d1, C0 or F_max, or a pair such as Da.
_SYMBOL = re.compile(r"[^\W\d_]{1,2}[0-9]{0,2}(?:_[^\W_]{1,4})?")
_LONGEST_NAME = 40


@dataclass(frozen=True)
class Heading:
    """What a header says of its column. `written` is as it stands, and `label` the same without unit and marks.

    The label is printed as `words` and `symbol`, of which either may be empty. `under` are the headings above it.
    """

    written: str
    label: str
    unit: str | None = None
    under: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()

    @property
    def symbol(self) -> str:
        return self.label if _SYMBOL.fullmatch(self.label) else ""

    @property
    def words(self) -> str:
        label = "" if self.symbol else self.label.replace("_", " ").strip()
        return label[0].upper() + label[1:] if label and label.split()[0].islower() else label


def unit_of(text: str) -> str | None:
    """The unit as a table file spells it, for 'mm', '[mm2]' or '(U/min)'."""
    text = text.strip()
    if text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1].strip()
    text = _SPELT.get(text.lower(), text)
    if not re.match(r"[^\d]|1/", text):
        return None
    text = re.sub(r"(?<=[a-z])(-?[2-6]|-1)\b", r"^\1", text)
    return text if is_unit(text) else None


def is_unit_row(texts: Sequence[str], above: Sequence[str]) -> bool:
    """`texts` are the cells over the columns of numbers. L, H and d are units too, but symbols first."""
    filled = [text for text in texts if text]
    units = [text for text in filled if unit_of(text) or text in _PLAIN or text[0] + text[-1] == "[]"]
    is_sure = any(len(text) > 1 and text not in _PLAIN for text in units) or len(set(units)) < len(units)
    is_sure = is_sure or all(text in "mgNVWAs°%" for text in units)
    return any(above) and is_sure and any(text not in _PLAIN for text in units) and 2 * len(units) >= len(filled)


def read_heading(texts: Sequence[str], unit_text: str = "") -> Heading:
    """`texts` is one column of the header's rows, top first, and `unit_text` its cell in a row of units."""
    stack = list(dict.fromkeys(text for text in texts if text))
    if not stack:
        return Heading("", "", unit_of(unit_text))
    parts = [_split(text) for text in stack]
    unit = unit_of(unit_text) or next((unit for _, unit in reversed(parts) if unit), None)
    *under, label = [label for label, _ in parts if label] or [""]
    if unit_text and not unit_of(unit_text) and unit_text not in _PLAIN:
        label = f"{label} ({unit_text.strip('[]()')})"
    return Heading(stack[-1], label, unit, tuple(under))


def with_units_from(notes: Sequence[str], heading: Heading) -> Heading:
    """A line above the table may give units, as in 'Units: wall [mm], flow [kg/s]'. flow stands for flow_min too."""
    for name, unit in re.findall(r"(\w+) ?\[([^\[\]]+)\]", " ".join(notes)):
        if not heading.unit and re.fullmatch(rf"{re.escape(name)}(?:_\w+)?", heading.label):
            return Heading(heading.written, heading.label, unit_of(unit), heading.under)
    return heading


def with_inches(headings: Sequence[Heading]) -> list[Heading]:
    """d_in is in inches only where nothing ends in _out, and other headers end in a unit too."""
    labels = [heading.label for heading in headings]
    ending = sum(heading.written.endswith(("_in", "_mm")) for heading in headings)
    if ending < 2 or any(label.lower().endswith(("_out", "_ex", "_ext")) for label in labels):
        return list(headings)
    return [
        Heading(old.written, old.label[:-3], "in", old.under) if old.label.endswith("_in") and not old.unit else old
        for old in headings
    ]


def name_columns(headings: Sequence[Heading], fallbacks: Sequence[str]) -> list[str]:
    """A header that is a name already stays as it is."""
    plain = [heading.written if is_name(heading.written) else _name(heading.label) for heading in headings]
    names: list[str] = []
    for heading, name, fallback in zip(headings, plain, fallbacks, strict=True):
        if plain.count(name) > 1 or name[:1].isdigit():
            name = _name(f"{heading.under[-1]} {name}" if heading.under else f"{name} {heading.unit or ''}")
        name = name or fallback
        if not is_name(name) or name in ("id", "group", "pi"):
            name = f"column_{name}"
        names.append(next(new for new in (name, *(f"{name}_{n}" for n in range(2, 999))) if new not in names))
    return names


def _split(text: str) -> tuple[str, str | None]:
    if (match := _BRACKETED.fullmatch(text)) and (inside := match[2] or match[3]):
        if inside in _PLAIN - {"1"}:
            return match[1], None
        # (min) and (max) after a label are limits.
        if (unit := unit_of(inside)) and match[3] != "min":
            return match[1], unit
    if (match := _WORDED.fullmatch(text)) and match[2] != "min" and (unit := unit_of(match[2])):
        return match[1], unit
    if match := re.fullmatch(r"(.+)[_ ]([^_ ]+)[_ ](?:per|pro)[_ ]([^_ ]+)", text):
        unit = unit_of(f"{match[2]}/{match[3]}")
        return (match[1], unit) if unit else (text, None)
    if match := re.fullmatch(r"(.+)[_ ](?<!per.)(?<!pro.)([^_ ]+)", text):
        is_word = re.match(r"[^\W\d_]{4}", match[1])
        if _SURE_ENDING.fullmatch(match[2]) or (match[2] in _ENDINGS_AFTER_WORDS and is_word and "_" in text):
            return match[1], unit_of(match[2])
    return text, None


def _name(text: str) -> str:
    for old, new in zip("äöüÄÖÜß", ("ae", "oe", "ue", "Ae", "Oe", "Ue", "ss"), strict=True):
        text = text.replace(old, new)
    bare = "".join(char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))
    words = [
        word.lower() if len(word) > 2 and word.istitle() and word.isalpha() else word
        for word in re.findall(r"\w+", bare)
    ]
    return "_".join(words)[:_LONGEST_NAME].rstrip("_")
