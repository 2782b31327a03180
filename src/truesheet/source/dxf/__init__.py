"""Reads a DXF drawing with ezdxf, and turns it into SVG with real text. No font of the machine has a part in it."""

import contextlib
import io
import logging
import re
import threading
from collections.abc import Iterator
from typing import Any

from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from truesheet.finding_codes.figures import FIGURE_UNREADABLE, FIGURE_UNSUPPORTED
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.findings import Collector, Location
from truesheet.hints import shorten
from truesheet.model.figure import Figure
from truesheet.source.converted_svg import read_converted
from truesheet.source.dxf.entities import Omission, TooLarge, collect_entities
from truesheet.source.dxf.writing import write_drawing

_BINARY = b"AutoCAD Binary DXF"
_HANDLE = re.compile(rb"\n *0\r?\n[A-Z_0-9]+\r?\n *5\r?\n([0-9A-Fa-f]+)")
_AGAIN = "Export it again from the CAD program, as DXF or PDF."


def read_dxf(name: str, file: str, content: bytes, findings: Collector, is_literal: bool = False) -> Figure | None:
    if b"EOF" not in content.rstrip(b"\0\x1a \t\r\n")[-3:]:  # ezdxf would draw what it has got so far.
        findings.add(FIGURE_UNREADABLE, "this DXF drawing is cut short", Location(file), _AGAIN)
        return None
    try:
        with _mute_log():
            document, omissions = _load(content)
            drawn = collect_entities(_choose_layout(document, omissions), omissions)
        written = write_drawing(drawn)
    except TooLarge as error:
        findings.add(SOURCE_LIMIT, str(error), Location(file), "Export only the view to be shown, with less detail.")
        return None
    except Exception as error:  # On a damaged file, ezdxf raises errors of many kinds.
        message = f"this DXF drawing is damaged: {shorten(str(error) or type(error).__name__, 100)}"
        findings.add(FIGURE_UNREADABLE, message, Location(file), _AGAIN)
        return None
    lines = _find_lines(content)
    first: dict[str, Omission] = {}
    for omission in omissions:
        first.setdefault(omission.message, omission)
    for message, advice, handle in first.values():
        findings.warn(FIGURE_UNSUPPORTED, message, Location(file, lines.get(handle, 1)), advice)
    if written is None:
        advice = "Switch on the layers that are to be shown, and make sure that they are plotted."
        findings.add(FIGURE_UNREADABLE, "this DXF drawing shows nothing", Location(file), advice)
        return None
    svg, handles = written
    return read_converted(name, file, svg, [lines.get(handle, 1) for handle in handles], findings, is_literal)


@contextlib.contextmanager
def _mute_log() -> Iterator[None]:
    """What matters of it becomes a finding."""
    logger, thread = logging.getLogger("ezdxf"), threading.get_ident()

    def is_foreign(record: logging.LogRecord) -> bool:
        return record.thread != thread

    logger.addFilter(is_foreign)
    try:
        yield
    finally:
        logger.removeFilter(is_foreign)


def _load(content: bytes) -> tuple[Any, list[Omission]]:
    if content.startswith(_BINARY):
        document = Drawing.load(binary_tags_loader(content))
        auditor = document.audit()
    else:
        document, auditor = recover.read(io.BytesIO(content.removeprefix(b"\xef\xbb\xbf")), errors="replace")
    # The audit deletes an entity that it cannot mend, and mends much that does not show.
    losses = [fix for fix in auditor.fixes if re.match("(Delet|Remov)", fix.message) and _names_entity(fix.message)]
    advice = f"Look at the result. {_AGAIN}"
    return document, [
        Omission(f"a part of this drawing is damaged: {shorten(entry.message, 120)}", advice, "")
        for entry in (*auditor.errors, *losses)[:5]
    ]


def _names_entity(message: str) -> bool:
    drawn = "INSERT|DIMENSION|LINE|POLYLINE|LWPOLYLINE|CIRCLE|ARC|ELLIPSE|SPLINE|HATCH|M?TEXT|LEADER|MLINE"
    return bool(re.search(rf"\b(?:{drawn})\b", message))


def _choose_layout(document: Any, omissions: list[Omission]) -> Any:
    """The model, or else the first sheet that has something on it."""
    layouts = (document.layouts.get(name) for name in document.layouts.names_in_taborder())
    used = [layout for layout in layouts if any(entity.dxftype() != "VIEWPORT" for entity in layout)]
    used.sort(key=lambda layout: not layout.is_modelspace)
    for other in used[1:]:
        shown = "the model" if used[0].is_modelspace else f"'{shorten(used[0].name)}'"
        advice = "Move what is to be shown into the model and empty that layout, or plot the layout as PDF."
        omissions.append(Omission(f"the layout '{shorten(other.name)}' is left out; only {shown} is shown", advice, ""))
    return used[0] if used else document.modelspace()


def _find_lines(content: bytes) -> dict[str, int]:
    """The line at which each entity begins, by its handle."""
    lines, line, position = {}, 1, 0
    for match in _HANDLE.finditer(content):
        line, position = line + content.count(b"\n", position, match.start()), match.start()
        lines[match[1].decode().upper()] = line + 2
    return lines
