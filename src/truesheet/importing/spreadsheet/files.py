"""Reads a spreadsheet file of any type into grids."""

import re
from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.delimited import read_delimited
from truesheet.importing.spreadsheet.grid import Grid

# How XLSX and ODS begin, and how XLS does.
_ZIP_FILE, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Some programs give a web page, or the XML of Excel 2003, the name of a workbook.
_MARKUP = re.compile(rb"(?i)(?:\xef\xbb\xbf)?\s*(?:<\?xml|<!doctype|<html|<table|<meta|mime-version:)")
_PDF = re.compile(rb"(?:^|[\r\n]|^\xef\xbb\xbf) *%PDF-[0-9]")


def read_grids(
    path: Path, sheet: str | None = None, encoding: str | None = None, is_exported: bool = False
) -> list[Grid]:
    """Each sheet of a workbook, the empty and the hidden ones too, or only the one named. A text file gives one.

    In a workbook that truesheet has exported, number formats change no number, and typed superscripts are no marks.
    """
    content = _read_bytes(path)
    if content.startswith((_ZIP_FILE, _COMPOUND_FILE)):
        from truesheet.importing.spreadsheet.workbooks.reading import read_workbook

        return read_workbook(content, str(path), sheet, is_exported)
    if path.suffix.lower() == ".pdf":
        raise UsageError(f"{path} is damaged, or is no PDF. Download or export it again.")
    if _MARKUP.match(content):
        raise UsageError(f"{path} is a web page or an XML file. Open it in a spreadsheet program, and save it as XLSX.")
    if sheet is not None:
        raise UsageError(f"{path} is a text file, which has no sheets. Leave out --sheet.")
    return [read_delimited(content, str(path), encoding)]


def is_pdf(path: Path) -> bool:
    """By its content. Whatever else is wrong with the file, `read_grids` tells."""
    try:
        if not path.is_file():  # A pipe can be read only once.
            return False
        with path.open("rb") as stream:
            start = stream.read(1024)
    except OSError:
        return False
    return bool(_PDF.search(start)) and not start.startswith((_ZIP_FILE, _COMPOUND_FILE))


def has_sheet_name(path: Path, name: str) -> bool:
    """A quick search that parses nothing. Whatever is wrong with the file, `read_grids` tells."""
    try:
        content = _read_bytes(path)
        if content.startswith(_COMPOUND_FILE):
            return name.encode() in content or name.encode("utf-16-le") in content
        from truesheet.importing.spreadsheet.workbooks.archive import has_text, open_archive

        archive = open_archive(content, str(path))
        parts = {"xl/workbook.xml", "content.xml"} & set(archive.namelist())
        return any(has_text(archive, part, str(path), f'name="{name}"') for part in parts)
    except Exception:  # zipfile passes on what each of its decompressors raises.
        return False


def _read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise UsageError(f"{path} is a folder. Name a spreadsheet file, or a project with --project.")
        with path.open("rb") as stream:
            content = stream.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise UsageError(f"cannot read {path}: {error.strerror}") from None
    if len(content) > limits.FILE_BYTES:
        raise UsageError(f"{path} is larger than {limits.FILE_BYTES // 10**6} MB. Split it.")
    return content
