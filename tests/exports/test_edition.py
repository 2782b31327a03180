"""An inch edition of the starter, from the source to everything that leaves the project."""

import re
import zipfile

import pdfplumber
from commands import run
from projects import write_project

EDITION = """
    extends: tubes
    languages: [en]
    omit: {tubes: D > 50 mm}
    display: {mm: {unit: in, decimals: 3}, N: {unit: lbf, digits: 3}}
"""
# Their ids, their slugs, and their diameters in both units.
OMITTED = re.compile(r"(?i)rt\W?[68]0x4|2\.362|3\.150|\b[68]0\s(?:mm|±)")


def text_of(file):
    if file.suffix == ".pdf":
        with pdfplumber.open(file) as pdf:
            return "\n".join(page.extract_text() for page in pdf.pages)
    if file.suffix == ".xlsx":
        with zipfile.ZipFile(file) as archive:
            return b"".join(map(archive.read, archive.namelist())).decode()
    return file.read_text(encoding="utf-8")


def test_omitted_rows_appear_nowhere(tmp_path):
    root = tmp_path / "starter"
    assert run(tmp_path, "init", root).status == 0
    write_project(root, {"catalog_src/us/catalog.yaml": EDITION})
    out = root / "out"
    calls = [
        ("build", "--format", "html", "--out", out / "web"),
        ("build", "--format", "pdf", "--only", "catalog", "--out", out / "print"),
        *(("export", "--out", out / name) for name in ("us.json", "us.xlsx", "us.xml")),
        ("export", "--format", "csv", "--out", out / "csv"),
    ]
    for call in calls:
        ran = run(root, *call, "--catalog", "us")
        assert ran.status == 0, ran.out + ran.err
    readable = (".html", ".js", ".json", ".pdf", ".csv", ".xlsx", ".xml")
    files = [file for file in out.rglob("*") if file.suffix in readable and ".truesheet" not in file.parts]
    texts = {file: f"{file.name}\n{text_of(file)}" for file in files}
    assert {file.name: found for file, text in texts.items() if (found := OMITTED.findall(text))} == {}
    # A row that stays is found in the same places, so one that was not omitted would be.
    with_row = {file.name for file, text in texts.items() if re.search(r"RT\s50x4", text)}
    assert {"catalog.pdf", "part-numbers.html", "parts.js", "rt-50x4.html"} <= with_row
    assert {"tubes.csv", "us.json", "us.xlsx", "us.xml"} <= with_row
    prose = " ".join(texts[out / "print/us/en/catalog.pdf"].split())
    assert "We stock 6 sizes" in prose and "1.969" in prose
