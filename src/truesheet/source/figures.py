"""Reads the drawings and photos of a catalog or theme."""

import unicodedata
from collections.abc import Container, Sequence
from functools import lru_cache
from pathlib import PurePosixPath

from truesheet.finding_codes.figures import FIGURE_UNREADABLE
from truesheet.finding_codes.sources import SOURCE_NAME
from truesheet.findings import Collector, Finding, Location
from truesheet.model.figure import Figure, FigureFile
from truesheet.source.figure_kinds import DXF, JPEG, KNOWN_SUFFIXES, PDF, PNG, SVG, FileKind, find_kind
from truesheet.source.files import Files, split_safe_lines

# Files with these endings are always read. Any other is read only if something shows it.
SUFFIXES = (".svg", ".png", ".jpg", ".jpeg")
_CONVERTED = (*DXF.suffixes, *PDF.suffixes)
_USABLE = "A figure is an SVG, DXF, PDF, PNG or JPEG file."


def read_figure(
    files: Files, path: str, findings: Collector, is_literal: bool = False, language: str = "en"
) -> Figure | None:
    """The text of a literal drawing, such as a logo, is neither translated nor filled in."""
    content = files.read_content(path, findings)
    if content is None:
        return None
    if path.lower().endswith(SVG.suffixes) and find_kind(content) in (SVG, None):
        files.lines[path] = split_safe_lines(content.decode(errors="replace"))
    return _read_content(path, content, findings, is_literal, language)


def list_figure_files(files: Files, folders: Sequence[str], taken: Container[str]) -> dict[str, FigureFile]:
    """The other files, each under its name with the ending, and without it unless that is `taken`.

    People keep the CAD file or the scan that a figure was made from beside it, so an unused one is no fault.
    """
    found: dict[str, FigureFile] = {}
    for folder in folders:  # Its own files win over those that it inherits.
        by_stem: dict[str, list[FigureFile]] = {}
        for entry in files.list_folder(folder, Collector()):
            name, path, own = PurePosixPath(unicodedata.normalize("NFC", entry)), f"{folder}/{entry}", Collector()
            if entry.isprintable() and name.suffix.lower() not in SUFFIXES and not files.is_folder(path):
                is_converted = name.suffix.lower() in _CONVERTED
                content = files.read_content(path, own, most=None if is_converted else 4096)
                found[name.name] = FigureFile(path, content, tuple(own.findings))
                if name.suffix.lower() in KNOWN_SUFFIXES or find_kind(content or b""):
                    by_stem.setdefault(name.stem, []).append(found[name.name])
        found |= {stem: _choose_file(same) for stem, same in by_stem.items() if stem not in taken}
    return found


def _choose_file(same: Sequence[FigureFile]) -> FigureFile:
    first, *others = [file for file in same if file.path.lower().endswith(_CONVERTED)] or same[:1]
    if not others:
        return first
    findings, names = Collector(), " or ".join(PurePosixPath(file.path).name for file in (first, *others))
    advice = f"Where the figure is shown, name it with its ending: {names}."
    findings.add(SOURCE_NAME, f"this file has the same name as {first.path}", Location(others[0].path), advice)
    return FigureFile(first.path, None, tuple(findings.findings))


@lru_cache(maxsize=256)
def convert_figure_file(file: FigureFile) -> tuple[Figure | None, tuple[Finding, ...]]:
    findings = Collector(list(file.findings))
    figure = None if file.content is None else _read_content(file.path, file.content, findings)
    return figure, tuple(findings.findings)


def _read_content(
    path: str, content: bytes, findings: Collector, is_literal: bool = False, language: str = "en"
) -> Figure | None:
    name, suffix, kind = PurePosixPath(path).stem, PurePosixPath(path).suffix.lower(), find_kind(content)
    if kind is None and suffix in SVG.suffixes and content.strip():
        kind = SVG  # It may be in UTF-16. If it is no SVG, its reader says why.
    if fault := _find_fault(content, suffix, kind):
        findings.add(FIGURE_UNREADABLE, fault[0], Location(path), fault[1])
        return None
    if kind == SVG:
        from truesheet.source.svg import read_svg

        return read_svg(name, path, content, findings, is_literal, language)
    if kind == DXF:
        from truesheet.source.dxf import read_dxf

        return read_dxf(name, path, content, findings, is_literal)
    if kind == PDF:
        from truesheet.source.pdf_drawings import read_pdf_drawing

        return read_pdf_drawing(name, path, content, findings)
    from truesheet.source.photos import read_photo

    assert kind in (PNG, JPEG), "every other kind has a fault"
    return read_photo(name, path, content, findings)


def _find_fault(content: bytes, suffix: str, kind: FileKind | None) -> tuple[str, str] | None:
    """Why the file cannot be used, and the way out."""
    if not content.strip():
        return "this file is empty", "Copy it again from where it came, or export it again."
    if kind is None:
        return "this is not a drawing or photo of a known kind", f"{_USABLE} Export it again as one of these."
    named = "" if suffix in kind.suffixes or not kind.suffixes else f", though its name ends in '{suffix}'"
    if kind.way_out:
        return f"this is {kind.name}{named}, which cannot be used as a figure", kind.way_out
    is_photo = kind in (PNG, JPEG) and suffix in (*PNG.suffixes, *JPEG.suffixes)
    return (
        (f"this is {kind.name}{named}", f"Give it the ending {kind.suffixes[0]}.") if named and not is_photo else None
    )
