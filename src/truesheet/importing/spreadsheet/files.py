"""Reads a spreadsheet file of any type into grids."""

from pathlib import Path

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.delimited import read_delimited
from truesheet.importing.spreadsheet.grid import Grid

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def read_grids(path: Path, sheet: str | None = None, encoding: str | None = None) -> list[Grid]:
    """Each sheet of a workbook, the empty and the hidden ones too, or only the one named. A text file gives one."""
    content = _read_bytes(path)
    if content.startswith(_OLD_WORKBOOK) or path.suffix.lower() in (".ods", ".xlsb", ".numbers"):
        raise UsageError(f"{path} is in a format that is not read, or has a password. Save it as XLSX or CSV.")
    if content.startswith(b"PK\x03\x04"):
        from truesheet.importing.spreadsheet.workbook import read_sheets

        return read_sheets(content, str(path), sheet)
    if sheet is not None:
        raise UsageError(f"{path} is a text file, which has no sheets. Leave out --sheet.")
    return [read_delimited(content, str(path), encoding)]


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
