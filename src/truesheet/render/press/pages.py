"""Converts the pages of one job into CMYK, and runs the print shop's preflight on them."""

import io
from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

import pikepdf

from truesheet.model.theme import Theme
from truesheet.render.jobs import Flaw
from truesheet.render.press.inks import load_separator
from truesheet.render.press.measures import Box
from truesheet.render.press.preflight import Preflight
from truesheet.render.press.resources import Converter

if TYPE_CHECKING:
    from truesheet.render.paper.boxes import Mark

_KEPT = frozenset({"/Type", "/Parent", "/Contents", "/Resources", "/MediaBox", "/TrimBox", "/BleedBox"})


def convert_pages(
    content: bytes, marks: Sequence[Sequence["Mark"]], files: Mapping[str, str], theme: Theme
) -> tuple[bytes, list[Flaw]]:
    """`marks` are those of each page, and `files` those of the pictures, by address. Links are left out."""
    preflight = Preflight(theme, files)
    with pikepdf.open(io.BytesIO(content)) as pdf:
        converter = Converter(pdf, load_separator(theme))
        for page, own in zip(pdf.pages, marks, strict=True):
            trim = Box(*map(float, page.obj.TrimBox.as_list()))
            converter.convert_page(page, partial(preflight.judge, trim=trim, marks=own))
            for key in page.obj.keys() - _KEPT:
                del page.obj[key]
        pdf.save(saved := io.BytesIO(), deterministic_id=True)
    return saved.getvalue(), preflight.list_flaws()
