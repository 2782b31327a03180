"""Reads a drawing from a PDF with PDFium, and turns it into SVG. The result is compared with PDFium's own picture."""

import io

import pikepdf
import pypdfium2

from truesheet.finding_codes.figures import FIGURE_UNREADABLE, FIGURE_UNSUPPORTED
from truesheet.findings import Collector, Location
from truesheet.hints import shorten
from truesheet.model.figure import Figure
from truesheet.source.converted_svg import read_converted
from truesheet.source.pdf_drawings.inspecting import Refusal, inspect_pdf
from truesheet.source.pdf_drawings.tracing import trace_page
from truesheet.source.pdfium import open_pdf

_AGAIN = "Export it again from the program that made it."


def read_pdf_drawing(name: str, file: str, content: bytes, findings: Collector) -> Figure | None:
    location = Location(file)
    try:
        if b"%%EOF" not in content[-2048:]:  # Both libraries would show what they have got so far.
            raise Refusal(FIGURE_UNREADABLE, "this PDF is cut short", _AGAIN)
        with pikepdf.open(io.BytesIO(content)) as pdf:
            doubts, has_layers = inspect_pdf(pdf)
        with open_pdf(content) as document:
            svg = trace_page(document[0], has_layers, doubts)
    except Refusal as refusal:
        findings.add(refusal.args[0], refusal.args[1], location, refusal.args[2])
    except pikepdf.PasswordError:
        findings.add(FIGURE_UNREADABLE, "this PDF is locked with a password", location, "Save it without one.")
    except (pikepdf.PdfError, pypdfium2.PdfiumError, ValueError, TypeError) as error:
        reason = shorten(str(error).rpartition(": ")[2], 100)
        findings.add(FIGURE_UNREADABLE, f"this PDF is damaged: {reason}", location, _AGAIN)
    else:
        for message, advice in doubts.items():
            findings.warn(FIGURE_UNSUPPORTED, message, location, advice)
        return read_converted(name, file, svg, (), findings, is_literal=True)
    return None
