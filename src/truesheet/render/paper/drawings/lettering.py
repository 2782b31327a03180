"""Reads the text back from a converted drawing, and finds the labels that are not whole."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple
from xml.etree import ElementTree

import pikepdf
from fontTools.misc.transform import Identity, Transform

from truesheet.finding_codes.rendering import PREFLIGHT_LABEL
from truesheet.hints import shorten
from truesheet.model.figure import LABEL
from truesheet.render.jobs import Flaw

# Text in these gives a shape or a texture, and is not read.
_UNREAD = re.compile(rb"<(clipPath|mask|pattern|marker)\b[^>]*(?<!/)>.*?</\1>", re.DOTALL)
# Typst saves the state and sets the whole matrix for each glyph and each form, so no path need be parsed.
_ENDS = (rb"\nET\n", rb" Do\n")
_CHARACTER = re.compile(rb"<([0-9A-F]{4})> <([0-9A-F]+)>")
_NO_GLYPH = b"\0\0"
# In ems from a glyph's origin: a point that every letter and digit covers.
_MIDDLE = (0.2, 0.35)


class _Glyph(NamedTuple):
    """A printed character. It `is_inside` unless the drawing's edge cuts it off."""

    text: str
    is_inside: bool


def list_labels(svg: bytes) -> list[str]:
    labels = (ElementTree.fromstring(match[0]) for match in LABEL.finditer(_UNREAD.sub(b"", svg)))
    return [" ".join("".join(label.itertext()).replace("\u200b", "").split()) for label in labels]


def check_lettering(labels: Sequence[str], pdf: pikepdf.Pdf) -> Iterator[Flaw]:
    page = pdf.pages[0].obj
    size = float(page.MediaBox[2]), float(page.MediaBox[3])
    read = _read_glyphs(pdf, page.Contents, page.Resources, Identity, size) if labels else ()
    glyphs = [_Glyph(character, glyph.is_inside) for glyph in read for character in _normalize(glyph.text)]
    printed = "".join(glyph.text for glyph in glyphs)
    # The longest first, so that 12 is not found in 125.
    for label in sorted(labels, key=lambda label: -len(_normalize(label))):
        wanted, what = _normalize(label), f"the label '{shorten(label, 40)}' of a drawing"
        start = printed.find(wanted)
        if start >= 0:
            printed = printed[:start] + "\0" * len(wanted) + printed[start + len(wanted) :]
            if not all(glyph.is_inside for glyph in glyphs[start : start + len(wanted)]):
                yield _report(f"{what} runs past its edge", label)
        elif not (_is_reordered(wanted) and Counter(wanted) <= Counter(printed)):
            yield _report(f"{what} is not printed whole", label)


def _report(message: str, label: str) -> Flaw:
    advice = "Move it, shorten it, or give it more room."
    return Flaw(PREFLIGHT_LABEL.name, message, advice, needle=f">{label[:30]}", severity="warning")


def _normalize(text: str) -> str:
    characters = unicodedata.normalize("NFKD", text)
    return "".join(c for c in characters if not c.isspace() and unicodedata.category(c) != "Cf")


def _is_reordered(text: str) -> bool:
    """In some scripts, the glyphs do not stand in the order of their characters."""
    return any(unicodedata.bidirectional(c) in ("R", "AL") or unicodedata.category(c)[0] == "M" for c in text)


def _read_glyphs(
    pdf: pikepdf.Pdf, stream: Any, resources: Any, outer: Transform, size: tuple[float, float]
) -> Iterator[_Glyph]:
    content = b"\n" + stream.read_bytes()
    ends = sorted(match.end() for end in _ENDS for match in re.finditer(end, content))
    extract = pdf.make_stream(b"".join(content[content.rfind(b"\nq", 0, end) : end] for end in ends))
    fonts = {name: _read_characters(font) for name, font in resources.get("/Font", {}).items()}
    matrix, characters, font_size, actual = outer, dict[bytes, str](), 0.0, None
    instructions: list[Any] = pikepdf.parse_content_stream(extract, "q cm Do Tf Tj TJ BDC EMC")
    for instruction in instructions:
        operands = instruction.operands
        match str(instruction.operator):
            case "q":
                matrix = outer
            case "cm":
                matrix = matrix.transform([float(number) for number in operands])
            case "Do" if (form := resources.XObject[operands[0]]).Subtype == "/Form":
                yield from _read_glyphs(pdf, form, form.get("/Resources", {}), matrix, size)
            case "Tf":
                characters, font_size = fonts[str(operands[0])], float(operands[1])
            case "BDC":
                actual = str(operands[1].get("/ActualText", ""))
            case "EMC":
                actual = None
            case "Tj" | "TJ":
                parts = operands[0] if isinstance(operands[0], pikepdf.Array) else operands
                codes = b"".join(bytes(part) for part in parts if isinstance(part, pikepdf.String))
                text = "".join(characters.get(codes[n : n + 2], "") for n in range(0, len(codes), 2))
                x, y = matrix.transformPoint((_MIDDLE[0] * font_size, -_MIDDLE[1] * font_size))
                text = "" if codes == _NO_GLYPH else text if actual is None else actual
                yield _Glyph(text, 0 <= x <= size[0] and 0 <= y <= size[1])
            case _:  # An image.
                pass


def _read_characters(font: Any) -> dict[bytes, str]:
    pairs = _CHARACTER.findall(font.ToUnicode.read_bytes().partition(b"endcodespacerange")[2])
    return {bytes.fromhex(code.decode()): bytes.fromhex(text.decode()).decode("utf-16-be") for code, text in pairs}
