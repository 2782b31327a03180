"""Last touches to the objects of a PDF, before WeasyPrint writes them."""

from typing import Any

import pydyf

from truesheet.render.paper.geometry import Paper
from truesheet.render.tables.measuring import POINTS_PER_MM


def finish(document: Any, pdf: Any, paper: Paper, variant: str | None) -> None:
    _name_ligatures(document, pdf)
    bleed = paper.bleed * POINTS_PER_MM
    for entry in list(pdf.objects):
        if not isinstance(entry, dict):
            if variant:  # PDF/A forbids a viewer to smooth an image.
                getattr(entry, "extra", {}).pop("Interpolate", None)
        elif entry.get("Type") == "/Page":
            left, bottom, right, top = entry["TrimBox"]
            entry["BleedBox"][:] = [left - bleed, bottom - bleed, right + bleed, top + bleed]
        elif entry.get("S") in ("/TH", "/TD"):
            _name_scope(entry, pdf)
        elif entry.get("S") == "/LI":
            _add_body(entry, pdf)


def _name_ligatures(document: Any, pdf: Any) -> None:
    """For a font that a form uses, WeasyPrint maps only single characters, so that 'shaft' would be read as 'sha'."""
    fonts = {font.name: font for font in document.fonts.values() if font.used_in_forms}
    for entry in pdf.objects if fonts else ():
        if isinstance(entry, dict) and "ToUnicode" in entry and (font := fonts.get(entry["BaseFont"])):
            lines = _find_object(entry["ToUnicode"], pdf).stream
            mapped = {line[:6] for line in lines}
            for glyph, text in font.to_unicode.items():
                if text and (code := f"<{glyph:04x}>".encode()) not in mapped:
                    pair = code + f" <{text.encode('utf-16-be').hex()}>".encode()
                    lines.insert(lines.index(b"endcmap"), b"1 beginbfchar\n" + pair + b"\nendbfchar")


def _name_scope(cell: dict[str, Any], pdf: Any) -> None:
    """WeasyPrint ties cells to headers by ids, which miss merged cells and collide between chapters."""
    cell.pop("ID", None)
    cell["A"].pop("Headers", None)
    if cell["S"] == "/TH":
        group = _find_parent(_find_parent(cell, pdf), pdf)
        cell["A"]["Scope"] = "/Column" if group["S"] == "/THead" else "/Row"


def _add_body(item: Any, pdf: Any) -> None:
    """PDF/UA wants the paragraphs of a list item in an element of their own."""
    children = [_find_object(reference, pdf) for reference in item["K"]]
    loose = [child for child in children if child["S"] not in ("/Lbl", "/LBody")]
    if loose:
        references = pydyf.Array(child.reference for child in loose)
        body = pydyf.Dictionary({"Type": "/StructElem", "S": "/LBody", "K": references, "P": item.reference})
        pdf.add_object(body)
        for child in loose:
            child["P"] = body.reference
        item["K"][:] = [*(reference for reference in item["K"] if reference not in references), body.reference]


def _find_object(reference: bytes, pdf: Any) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _find_parent(element: dict[str, Any], pdf: Any) -> Any:
    return _find_object(element["P"], pdf)
