"""Last touches to the objects of a PDF, before WeasyPrint writes them."""

from typing import Any

from truesheet.render.paper.geometry import Paper
from truesheet.render.tables.gauge import POINTS_PER_MM


def finish(pdf: Any, paper: Paper) -> None:
    bleed = paper.bleed * POINTS_PER_MM
    for entry in (entry for entry in pdf.objects if isinstance(entry, dict)):
        if entry.get("Type") == "/Page":
            left, bottom, right, top = entry["TrimBox"]
            entry["BleedBox"][:] = [left - bleed, bottom - bleed, right + bleed, top + bleed]
        elif entry.get("S") in ("/TH", "/TD"):
            _name_scope(entry, pdf)


def _name_scope(cell: dict[str, Any], pdf: Any) -> None:
    """WeasyPrint ties cells to headers by ids, which miss merged cells and collide between chapters."""
    cell.pop("ID", None)
    cell["A"].pop("Headers", None)
    if cell["S"] == "/TH":
        group = _parent(_parent(cell, pdf), pdf)
        cell["A"]["Scope"] = "/Column" if group["S"] == "/THead" else "/Row"


def _parent(element: dict[str, Any], pdf: Any) -> Any:
    return pdf.objects[int(element["P"].split()[0])]
