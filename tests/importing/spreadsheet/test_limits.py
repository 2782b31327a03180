"""A spreadsheet beyond the limits is refused by a process that has little memory and time."""

import runpy
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

resource = pytest.importorskip("resource")
workbook_bytes = runpy.run_path(str(Path(__file__).parents[3] / "fuzz/spreadsheets.py"))["workbook_bytes"]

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


CASES = {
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
