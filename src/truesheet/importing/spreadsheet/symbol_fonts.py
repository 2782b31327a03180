"""Fonts that show other signs than the letters that were typed."""

import re

from truesheet.importing.spreadsheet.cell_remarks import CellError

# What Symbol shows for the codes from 0x20 and from 0xA0. A blank stands for a piece of a bracket, or for nothing.
_LOW = " !∀#∃%&∋()∗+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_ αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}~"
_HIGH = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…  ↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑           ⟩∫"
_SIGNS = {code: sign for first, signs in ((0x20, _LOW), (0xA0, _HIGH)) for code, sign in enumerate(signs, first)}
# Windows also stores these codes in Unicode's private area.
_PRIVATE = 0xF000
_SYMBOL = re.compile(r"(?i)symbol(?: ?(?:mt|ps|regular))?|standard symbols(?: l| ps)?")
_PICTORIAL = re.compile(
    r"(?i)dings|dingbats|marlett|sorts|^mt extra|bookshelf symbol|reference specialty|ms outlook"
    r"|^euclid (?:sym|ext|math)"
    r"|^(?:ai|am|sw)?gdt|^greek[cs]$|^sy(?:math|map|meteo|music|astro)|^symbol\w|mdl2|fluent icons|awesome"
    r"|barcode|code ?(?:39|128)|3 ?of ?9|^ean[- ]?(?:8|13)"
)
_PRIVATE_USE = re.compile("[\ue000-\uf8ff]")
_WAY_OUT = "Type the sign itself, such as ✓, Ø or µ, in an ordinary font."


def is_symbol_font(font: str) -> bool:
    return bool(_SYMBOL.fullmatch(font) or _PICTORIAL.search(font))


def translate_font(text: str, font: str) -> str:
    """The characters that a person sees where `text` is set in `font`."""
    if not text.strip():
        return text
    if _SYMBOL.fullmatch(font):
        text = "".join(map(_translate_symbol, text))
    elif _PICTORIAL.search(font):
        raise CellError(f"this cell is set in the font {font}, which shows pictures in place of letters. {_WAY_OUT}")
    if private := _PRIVATE_USE.search(text):
        raise CellError(f"this cell holds U+{ord(private[0]):04X}, which each font draws differently. {_WAY_OUT}")
    return text


def _translate_symbol(char: str) -> str:
    code = ord(char) - _PRIVATE if 0 <= ord(char) - _PRIVATE <= 0xFF else ord(char)
    if char.isspace() or code > 0xFF:  # Beyond its own codes, another font steps in.
        return char
    sign = _SIGNS.get(code, " ")
    if sign == " " and code != ord(" "):
        raise CellError(f"this cell holds a sign of the font Symbol that stands for no character. {_WAY_OUT}")
    return sign
