"""Puts page numbers in place of the zeros with which a part was laid out, so that it need not be laid out again."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pikepdf
from pikepdf import Array, ContentStreamInstruction, Operator, String

from truesheet.render.jobs import UNKNOWN_PAGE, Citation, CitationsJob, Rendered

_MAPPED_DIGIT = re.compile(rb"<([0-9a-f]{4})> <003([0-9])>")
# In CSS pixels.
_PLAY = 0.01


class _NotInPlace(Exception):
    """The sign that a number cannot simply take the place of its zeros."""


def fill_in_citations(job: CitationsJob) -> Rendered:
    """It has no content if the font lacks a digit, or if its digits differ in width."""
    with pikepdf.open(io.BytesIO(job.content)) as pdf:
        try:
            for number in sorted({citation.page for citation in job.citations}):
                own = [citation for citation in job.citations if citation.page == number]
                _fill_in_page(pdf, pdf.pages[number], own, job.pages)
        except _NotInPlace:
            return Rendered()
        pdf.save(saved := io.BytesIO(), deterministic_id=True, fix_metadata_version=False)
    return Rendered(saved.getvalue())


def _fill_in_page(
    pdf: pikepdf.Pdf, page: pikepdf.Page, citations: Sequence[Citation], pages: Mapping[str, int]
) -> None:
    instructions: list[Any] = pikepdf.parse_content_stream(page)
    runs = list(_list_runs(instructions))
    for citation in citations:
        own = [run for run in runs if abs(run[0] - citation.x) < _PLAY and abs(run[1] - citation.y) < _PLAY]
        if not own:
            raise _NotInPlace
        *_, font, place = own[-1]
        number = str(pages.get(citation.anchor, UNKNOWN_PAGE))
        shown = _replace_zeros(list(instructions[place].operands[0]), number, page.obj.Resources.Font[font])
        instructions[place] = ContentStreamInstruction([Array(shown)], Operator("TJ"))
    page.obj.Contents = pdf.make_stream(pikepdf.unparse_content_stream(instructions))


def _list_runs(instructions: Sequence[Any]) -> Iterator[tuple[float, float, Any, int]]:
    """For each instruction that shows glyphs: where its stretch of text begins, its font, and its own place."""
    start, font = (0.0, 0.0), None
    for place, instruction in enumerate(instructions):
        if (operator := str(instruction.operator)) == "Tm":
            start = float(instruction.operands[4]), float(instruction.operands[5])
        elif operator == "Tf":
            font = instruction.operands[0]
        elif operator == "TJ":
            yield (*start, font, place)


def _replace_zeros(shown: list[Any], number: str, font: Any) -> list[Any]:
    """`shown` holds strings of glyphs, two bytes each, and the kerning between them."""
    if "/DescendantFonts" not in font:
        raise _NotInPlace
    digits = {int(glyph, 16): int(digit) for glyph, digit in _MAPPED_DIGIT.findall(font.ToUnicode.read_bytes())}
    widths, left = _read_widths(font), list(map(int, number))
    for place in reversed([place for place, item in enumerate(shown) if isinstance(item, String)]):
        glyphs = bytearray(bytes(shown[place]))
        for at in range(len(glyphs) - 2, -1, -2)[: len(left)]:
            # A font may have several sets of digits. Those of one follow each other.
            zero, digit = int.from_bytes(glyphs[at : at + 2]), left.pop()
            if (digits.get(zero), digits.get(zero + digit), widths.get(zero + digit)) != (0, digit, widths.get(zero)):
                raise _NotInPlace
            glyphs[at : at + 2] = (zero + digit).to_bytes(2)
        shown[place] = String(bytes(glyphs))
    if left:
        raise _NotInPlace
    return shown


def _read_widths(font: Any) -> dict[int, float]:
    """WeasyPrint writes each run of glyphs as the first, and a list of widths."""
    runs = list(font.DescendantFonts[0].W)
    pairs = zip(runs[::2], runs[1::2], strict=True)
    return {glyph: float(width) for first, widths in pairs for glyph, width in enumerate(widths, int(first))}
