"""The runs of a cell's text, each in its own font, and the pieces on, above and below the line that they make."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

from truesheet.importing.spreadsheet.symbol_fonts import translate_font

Position = Literal["normal", "raised", "lowered"]

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
_PLAIN = unicodedata.normalize("NFKC", _SUPERSCRIPTS).replace("−", "-")
_TO_PLAIN, _TO_SUPERSCRIPT = str.maketrans(_SUPERSCRIPTS, _PLAIN), str.maketrans(_PLAIN, _SUPERSCRIPTS)
_ONE = f"[{_SUPERSCRIPTS}]"
# Unicode has no raised comma or point, so people type ordinary ones between superscripts.
_TYPED = re.compile(rf"({_ONE}+(?:[,.˒·] ?{_ONE}+)*)")
_BEFORE_EXPONENT = re.compile(r"(?:[^\W\d]|(?<![0-9.,A-Z])10)[-−–]$")
_SPECIAL = re.compile(rf"[{_SUPERSCRIPTS}\ue000-\uf8ff]")


class Font(NamedTuple):
    """What of a font can change the meaning of a text. `colour` is empty where it is automatic."""

    name: str = ""
    position: Position = "normal"
    is_struck: bool = False
    colour: str = ""


class Run(NamedTuple):
    """A stretch of text in one font."""

    text: str
    font: Font = Font()


class Piece(NamedTuple):
    """A stretch of text at one height. A raised one is in ordinary characters, even if it was typed as ² or ⁾."""

    text: str
    position: Position = "normal"


def is_plain_text(text: str) -> bool:
    """Whether it is one line that holds no superscript, and no character that only a font explains."""
    return "\n" not in text and (text.isascii() or not _SPECIAL.search(text))


def format_superscript(text: str) -> str | None:
    """None if Unicode cannot raise it."""
    return text.translate(_TO_SUPERSCRIPT) if all(char in f"{_PLAIN},. *†‡" for char in text) else None


def split_pieces(runs: Iterable[Run], keeps_typed: bool = False) -> list[Piece]:
    """With `keeps_typed`, characters such as ² are ordinary text."""
    pieces = []
    for text, font in runs:
        text = translate_font(text, font.name)
        if font.position == "normal" and not keeps_typed:
            parts = enumerate(_TYPED.split(text))
            pieces += [Piece(part, "raised" if index % 2 else "normal") for index, part in parts]
        else:
            pieces.append(Piece(text, font.position))
    return _join(part for piece in _join(_raise_minus(_raise_brackets(_join(pieces)))) for part in _trim(piece))


def _join(pieces: Iterable[Piece]) -> list[Piece]:
    groups = groupby((piece for piece in pieces if piece.text), lambda piece: piece.position)
    return [Piece("".join(piece.text for piece in group), position) for position, group in groups]


def _trim(piece: Piece) -> list[Piece]:
    """Nobody sees whether a space is raised."""
    if piece.position == "normal" or not (core := piece.text.strip()):
        return [Piece(piece.text)]
    before, _, after = piece.text.partition(core)
    return [
        Piece(before),
        Piece(re.sub("[−–]", "-", core.translate(_TO_PLAIN)).replace("˒", ",").replace("·", "."), piece.position),
        Piece(after),
    ]


def _raise_minus(pieces: list[Piece]) -> list[Piece]:
    """Keyboards have no raised minus, so people type min-¹ and 10-³."""
    for index, (before, piece) in enumerate(pairwise(pieces)):
        is_exponent = piece.position == "raised" and piece.text.isdigit()
        if is_exponent and before.position == "normal" and _BEFORE_EXPONENT.search(before.text[-4:]):
            pieces[index : index + 2] = Piece(before.text[:-1]), Piece(f"-{piece.text}", "raised")
    return pieces


def _raise_brackets(pieces: Sequence[Piece]) -> list[Piece]:
    """In ¹) and (¹), the brackets belong to the mark; in (mm²) they do not."""
    result: list[Piece] = []
    depth = 0
    for piece in pieces:
        if piece.position == "normal" and piece.text.startswith(")") and result and result[-1].position == "raised":
            is_enclosed = len(result) > 1 and result[-2].text.endswith("(")
            if is_enclosed:
                result[-2], depth = result[-2]._replace(text=result[-2].text[:-1]), depth - 1
            if is_enclosed or depth <= 0:
                result[-1], piece = Piece(f"{result[-1].text})", "raised"), Piece(piece.text[1:])
        if piece.position == "normal":
            depth += piece.text.count("(") - piece.text.count(")")
        result.append(piece)
    return result
