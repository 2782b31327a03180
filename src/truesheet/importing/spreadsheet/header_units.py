"""Finds the unit in a header, in a row of units, or in a note."""

import re
from collections.abc import Sequence

from truesheet.importing.spreadsheet.typed_numbers import find_dimension, is_quantity, is_unit
from truesheet.quantities.unit_system import load_standard_units

NO_UNIT = frozenset({"-", "–", "—", "1", "[-]", "(-)", "[–]", "[1]"})

_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]+)\]|\(((?:[^()]|\([^()]*\))+)\))")
_INNER = re.compile(r"(.*?) ?(?:\[([^\[\]]+)\]|\((?!min\))([^()]{2,})\)) ?(.+)")
_WORDED = re.compile(r"(.+?)(?: in |, | / |(?<=[^\W_]{3})_in_)(\S+)")
# In any case of letters. The list of units knows most spellings itself.
_SPELT = {
    **dict.fromkeys(("u/min", "min-1", "/min", "giri/min", "upm"), "1/min"),
    **dict.fromkeys(("inch", "inches", "in.", "zoll", '"', "″"), "in"),
    **dict.fromkeys(("degc", "deg c", "° c", "ºc"), "°C"),
    **{"fahrenheit": "°F", "degf": "°F", "grad": "°", "gradi": "°", "std": "h", "std.": "h", "sec": "s", "sek": "s"},
    **{"мм": "mm", "кг": "kg", "кн": "kN", "об/мин": "1/min"},
    **{"lbs": "lb", "pound": "lb", "ounce": "oz", "kg": "kg", "kgs": "kg", "eur": "EUR", "percent": "%"},
}
# The codes of UN/ECE, which product databases write in a column of units.
_CODES = {"GRM": "g", "KGM": "kg", "TNE": "t", "MMT": "mm", "CMT": "cm", "MTR": "m", "INH": "in", "LTR": "l"}
_CAPITALS = {"MM": "mm", "CM": "cm", "KN": "kN", "KW": "kW", "MPA": "MPa", "RPM": "rpm"}
# After an underscore or a space, these are a unit. Others are more often an index: E_m, k_A, flow_min.
_SURE_ENDING = re.compile(
    "[mc]m[2-4²³⁴]?|m[23²³]|[kuµ]m|kg|kN|daN|k?Nm|kW|kVA?|mA|[kM]?Hz|m?bar|[kM]Pa|psi|rpm|°[CF]|%|€|EUR|CHF|USD"
    r"|dB(?:\(A\))?|(?:kg|[lm]|m[3³]|km|N|1|U)/(?:min|[hms]|mm?[23²³])"
)
_SURE_ALONE = frozenset({"kWh", "Wh", "mAh", "MW", "mV", "mg", "ml", "lb", "lbs", "oz", "Ncm", "Ω", "°", "$", "£"})
_ENDINGS_AFTER_WORDS = frozenset({"N", "g", "W", "V"})
# What a word in a header measures, and the letters that are its unit rather than its symbol.
_QUANTITIES = [
    (re.compile(rf"(?i)(?:{words})(?![^\W_])"), unit, letters)
    for words, unit, letters in [
        (
            "length|width|height|depth|diameter|thickness|radius|stroke|bore|dimensions?|länge|breite|höhe|tiefe|"
            r"durchmesser|dicke|wandstärke|\bhub|\bmaße?|lunghezza|larghezza|altezza|profondità|diametro|spessore|corsa",
            "m",
            "m",
        ),
        (r"weight|\bmass|\bmasse|gewicht|\bpeso|\bmassa", "kg", "gt"),
        (r"current|(?<!volumen)(?<!luft)(?<!massen)strom|corrente", "A", "A"),
        ("voltage|spannung|tensione", "V", "V"),
        ("power|leistung|potenza", "W", "W"),
        (r"force|\bload|kraft|last|tragzahl|forza|carico", "N", "N"),
        (r"\btime|zeit|dauer|\btempo|durata", "s", "sh"),
        (r"volume|volumen|inhalt", "l", "l"),
        (r"temperatur[ea]?|temperaturbereich|\btemp", "°C", ""),
    ]
]
_ALL_DIMENSIONS = re.compile(
    r"(?i)(?:dimensions|maße|abmessungen|maßangaben|dimensioni|misure|quote)(?: are| sind| sono)?(?: given| espresse)?"
    r"(?: in | ?[\[(](?:in )?)(mm|cm|inch(?:es)?|millimet\w+|zoll)\b"
)


def read_unit(text: str) -> str | None:
    """The unit as a table file spells it, for 'mm', '[mm2]', 'in kg' or '(U/min)'."""
    text = text.strip()
    if text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1].strip()
    text = text.removeprefix("in ")
    text = _CODES.get(text) or _CAPITALS.get(text) or _SPELT.get(text.lower(), text)
    if not re.match(r"[^\d]|1/", text):
        return None
    text = re.sub(r"(?<=[a-z])(-?[2-6]|-1)\b", r"^\1", text)
    if not is_unit(text):
        return None
    return load_standard_units().parse(text).symbol if text.isalpha() and len(text) > 3 else text


def read_lone_unit(label: str) -> str | None:
    """The unit of a header that is nothing else. m, t and m2 are symbols first."""
    is_sure = _SURE_ENDING.fullmatch(label) or label in _SURE_ALONE
    return read_unit(label) if is_sure and label not in ("m2", "m3", "um") else None


def find_usual_unit(label: str) -> str | None:
    """A unit of what the words name: kg for 'Net weight'."""
    return next((unit for words, unit, _ in _QUANTITIES if words.search(label)), None)


def is_unit_letter(label: str, letter: str) -> bool:
    """The A of 'Current A' is a unit, and that of 'Width A' a symbol."""
    return len(letter) == 1 and any(letter in letters and words.search(label) for words, _, letters in _QUANTITIES)


def is_unit_row(texts: Sequence[str], above: Sequence[str]) -> bool:
    """`texts` are the cells over the columns of numbers. L, H and d are units too, but symbols first."""
    filled = [text for text in texts if text]
    units = [text for text in filled if read_unit(text) or text in NO_UNIT or text[0] + text[-1] == "[]"]
    is_sure = any(len(text) > 1 and text not in (*NO_UNIT, "min") for text in units)
    is_sure = is_sure or len(set(units) - {"min"}) < len(units) - units.count("min")
    is_sure = is_sure or (len(units) == len(filled) and all(text in "mgNVWAs°%" for text in units))
    is_sure = is_sure or any(map(is_unit_letter, above, texts))
    return any(above) and is_sure and any(text not in NO_UNIT for text in units) and 2 * len(units) >= len(filled)


def split_header(text: str) -> tuple[str, str | None]:
    """The label and the unit."""
    if is_quantity(text):
        return text, None
    if (match := re.fullmatch(r"(.+?)(?:[ _]| ?[\[(])([CF])[\])]?", text)) and find_usual_unit(match[1]) == "°C":
        return match[1], f"°{match[2]}"
    if (match := _BRACKETED.fullmatch(text)) and (inside := match[2] or match[3]):
        if inside in NO_UNIT - {"1"}:
            return match[1], None
        # (min) and (max) after a label are limits, and the (H) of a height is its symbol.
        is_limit = match[3] == "min" and find_usual_unit(match[1]) != "s"
        is_symbol = len(inside) == 1 and inside.isalpha() and inside != "m" and find_usual_unit(match[1]) == "m"
        is_weighting = match[1].endswith("dB")
        if (unit := read_unit(inside)) and not (is_limit or is_weighting or (match[3] and is_symbol)):
            return match[1], unit
    if (match := _INNER.fullmatch(text)) and (unit := read_unit(match[2] or match[3])):
        return (match[1] + match[4] if match[4][0] in "*†" else f"{match[1]} {match[4]}").strip(), unit
    if (match := _WORDED.fullmatch(text)) and (unit := read_unit(match[2])):
        is_pair = " / " in text and (len(match[2]) == 1 and not is_unit_letter(match[1], match[2]))
        if not is_pair and (match[2] != "min" or find_usual_unit(match[1]) == "s"):
            return match[1], unit
    if match := re.fullmatch(r"(.+)[_ ]([^_ ]+)[_ ](?:per|pro)[_ ]([^_ ]+)", text):
        unit = read_unit(f"{match[2]}/{match[3]}")
        return (match[1], unit) if unit else (text, None)
    match = re.fullmatch(r"(.+)([_ ])(?<!per.)(?<!pro.)([^_ ]+)", text) or re.fullmatch(r"([^/]+)(/)(.+)", text)
    return (match and _split_ending(*match.groups())) or (text, None)


def find_unknown_unit(text: str) -> str | None:
    """What stands where a unit would, and looks like one."""
    match = _BRACKETED.fullmatch(text) or _INNER.fullmatch(text)
    inside = match and (match[2] or match[3])
    if not match or not inside or inside in NO_UNIT or not (match[2] or re.match(r"[^\d]|1/", inside)):
        return None
    is_word = re.fullmatch(r"(?i)(?:min|max|typ|nom|ca)\.?|[^\W\d_]{5,}|.* .*|.", inside)
    return inside if match[2] or not is_word else None


def find_unit_of_dimensions(notes: Sequence[str]) -> str | None:
    """The unit of 'All dimensions in mm', unless the notes name several."""
    units = {read_unit(match[1].lower()) for note in notes for match in _ALL_DIMENSIONS.finditer(note)}
    return units.pop() if len(units) == 1 else None


def _split_ending(label: str, joint: str, ending: str) -> tuple[str, str | None] | None:
    """In 'Flow at 6 bar', the unit belongs to the number before it."""
    if not (unit := read_unit(ending)) or (joint == " " and re.search(r"(?:^|[ =@])[-+]?[0-9][0-9.,]*$| [kK]$", label)):
        return None
    if joint == "/" and ((is_unit(label) and len(label) > 1) or (find_usual_unit(label) is None and len(label) > 3)):
        return None
    usual = find_usual_unit(label)
    is_fitting = usual is not None and len(ending) > 1 and find_dimension(usual) == find_dimension(unit)
    is_after_word = ending in _ENDINGS_AFTER_WORDS and joint == "_" and re.match(r"[^\W\d_]{4}", label) and usual != "m"
    is_sure = _SURE_ENDING.fullmatch(ending) or is_after_word or is_unit_letter(label, ending)
    return (label, unit) if is_sure or (is_fitting and ending not in ("in", "min")) else None
