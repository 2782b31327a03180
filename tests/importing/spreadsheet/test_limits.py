"""A spreadsheet beyond the limits is refused by a process that has little memory and time."""

import runpy
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

resource = pytest.importorskip("resource")
FUZZ = runpy.run_path(str(Path(__file__).parents[3] / "fuzz/spreadsheets.py"))
workbook_bytes, ods_bytes, xls_bytes = FUZZ["workbook_bytes"], FUZZ["ods_bytes"], FUZZ["xls_bytes"]
pack_record = FUZZ["pack_record"]

MEMORY, SECONDS = 700 * 2**20, 10


def bomb(path, megabytes):
    path.write_bytes(workbook_bytes(""))
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive, archive.open("xl/sharedStrings.xml", "w") as part:
        for _ in range(megabytes):
            part.write(b"<si/>" * 200_000)


def workbook(rows, prolog=""):
    return lambda path: path.write_bytes(workbook_bytes(f"<sheetData>{rows()}</sheetData>", prolog=prolog))


def text(make):
    return lambda path: path.write_text(make())


def cell(place):
    return f'<c r="{place}"><v>1</v></c>'


def content(make):
    return lambda path: path.write_bytes(make())


def ods_row(text="1", rows=1, columns=1, more=""):
    return (
        f'<table:table-row table:number-rows-repeated="{rows}"><table:table-cell {more} '
        f'table:number-columns-repeated="{columns}"><text:p>{text}</text:p></table:table-cell></table:table-row>'
    )


def ods_bomb(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("content.xml", "w") as part:
        for _ in range(30):
            part.write(b"<a/>" * 250_000)


def xls_number(row, column):
    return pack_record(0x203, "3Hd", row, column, 0, 1.0)


def xls_circle():
    """The stream is said to lie in small sectors, of which the first is its own successor."""
    data = bytearray(xls_bytes(b""))
    directory, stream = 512 + 4096, 512 + 2 * 4096
    struct.pack_into("<2i", data, 60, 2, 1)
    struct.pack_into("<2i", data, directory + 128 + 116, 0, 100)
    struct.pack_into("<2i", data, directory + 116, 3, 64)
    struct.pack_into("<i", data, 512 + 3 * 4, -2)
    data[stream : stream + 4096] = bytes(4096)
    return bytes(data) + bytes(4096)


CORNERS = f"<row>{cell('A1')}{cell('GR1')}</row>" + "".join(f"<row>{cell(f'A{n}')}</row>" for n in range(2, 300))
CASES = {
    "overlapping merges": (
        content(
            lambda: workbook_bytes(
                f"<sheetData>{CORNERS}</sheetData><mergeCells>"
                + '<mergeCell ref="A1:XFD1048576"/>' * 9000
                + "</mergeCells>"
            )
        ),
        "merged range at A1",
    ),
    "one endless row": (
        workbook(lambda: "<row>" + "".join(f'<c s="{n}"/>' for n in range(900_000)) + "</row>"),
        "too large",
    ),
    "ODS bomb": (ods_bomb, "30 MB of repeated filler"),
    "ODS entities": (content(lambda: ods_bytes("", prolog='<!DOCTYPE a [<!ENTITY b "c">]>')), "XML entities"),
    "ODS repeated cells": (content(lambda: ods_bytes(ods_row(rows=90_000, columns=16_000))), "repeats a row or a cell"),
    "ODS repeated rows": (content(lambda: ods_bytes(ods_row(rows=200_000))), "more than 100000 rows"),
    "ODS repeated text": (content(lambda: ods_bytes(ods_row("x" * 30_000, 2000, 100))), "million characters"),
    "ODS repeated spaces": (content(lambda: ods_bytes(ods_row('a<text:s text:c="9999999999"/>b'))), "holds no table"),
    "ODS repeated empty rows": (
        content(lambda: ods_bytes(ods_row("", 10**12, 10**12) + ods_row())),
        "beyond the last row",
    ),
    "ODS merge": (
        content(
            lambda: ods_bytes(
                ods_row(more='table:number-rows-spanned="999999999" table:number-columns-spanned="999999999"')
                + ods_row("", 900_000)
                + ods_row(columns=150)
            )
        ),
        "merged range at A1",
    ),
    "XLS columns": (content(lambda: xls_bytes(b"".join(xls_number(n, 255) for n in range(65_536)))), "too large"),
    "XLS merge": (
        content(
            lambda: xls_bytes(
                xls_number(0, 0) + xls_number(65_535, 255) + pack_record(0xE5, "5H", 1, 0, 65_535, 0, 255)
            )
        ),
        "merged range at A1",
    ),
    "XLS circle": (content(xls_circle), "circle"),
    "zip bomb": (lambda path: bomb(path, 201), "larger than 200 MB when unpacked"),
    "zip bomb below the limit": (lambda path: bomb(path, 30), "30 MB of repeated filler"),
    "entities": (workbook(lambda: "", '<!DOCTYPE a [<!ENTITY b "c">]>'), "XML entities"),
    "rows of a workbook": (
        workbook(lambda: "".join(f"<row>{cell(f'A{n}')}{cell(f'B{n}')}</row>" for n in range(1, 120_000))),
        "more than 100000 rows",
    ),
    "stray cell": (workbook(lambda: f"<row>{cell('A1')}</row>" * 300 + f"<row>{cell('XFD301')}</row>"), "XFD301"),
    "bytes": (text(lambda: "a,1\n" * 5_000_001), "larger than 20 MB"),
    "rows": (text(lambda: "a,1\n" * 1_500_000), "more than 100000 rows"),
    "empty rows": (text(lambda: "id,x\na,1" + "\n" * 9_000_000), "most of them empty"),
    "columns": (text(lambda: ("1," * 300 + "\n") * 30_000), "more than 200 columns"),
    "empty columns": (text(lambda: "id,x\na,1" + "," * 19_000_000), "more than 200 columns"),
    "one long row": (text(lambda: "id,x" + "," * 16_000 + "\n" + "a,1\n" * 9000), "too large"),
}


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))


@pytest.mark.parametrize("case", CASES)
def test_refused_under_a_cap(tmp_path, monkeypatch, case):
    write, message = CASES[case]
    write(tmp_path / "large")
    (tmp_path / "catalog_src").mkdir()
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # openpyxl imports NumPy, whose threads each reserve memory.
    command = [sys.executable, "-m", "truesheet", "import", "large", "--catalog", "c", "--table", "t"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, preexec_fn=cap)
    assert (ran.returncode, message in ran.stderr) == (2, True), ran.stderr
    assert not any((tmp_path / "catalog_src").iterdir())
