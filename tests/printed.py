"""Builds small projects, and reads their PDFs back."""

import contextlib
import hashlib
import shutil
from pathlib import Path

import pdfplumber
import pypdfium2
from projects import write_project

import truesheet

STARTER = Path(truesheet.__file__).with_name("starter")
SPECIMEN = Path(__file__).with_name("specimen")


def built(root, files, **options):
    """The folder of the catalog `demo` in English. The build must have no finding."""
    report = truesheet.build(write_project(root, files), **{"jobs": 1, **options})
    assert not report.findings, [f"{each.code}: {each.message}" for each in report.findings]
    return report.out / "demo" / "en"


def catalog_pdf(root, files, **options):
    return built(root, files, format="pdf", only="catalog", **options) / "catalog.pdf"


def starter(root):
    shutil.copytree(STARTER, root, dirs_exist_ok=True)
    return truesheet.load(root)


def page_texts(path):
    with pdfplumber.open(path) as pdf:
        return [" ".join(line.split()) for line in map(_lines, pdf.pages)]


def page_pixels(path):
    with contextlib.closing(pypdfium2.PdfDocument(path)) as pdf:
        return [hashlib.sha256(page.render().to_pil().tobytes()).hexdigest() for page in pdf]


def page_lines(path):
    with pdfplumber.open(path) as pdf:
        return [_lines(page).split("\n") for page in pdf.pages]


def _lines(page):
    return page.extract_text(x_tolerance=1.2, y_tolerance=2)


def contents(folder):
    """Every published file, by its path."""
    paths = (path for path in folder.rglob("*") if path.is_file() and ".truesheet" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def table(rows, columns=2, title="Bolts", more=""):
    """Each cell has a value of its own: 1002.5 is in row 1, column 2."""
    heads = "".join(f"  c{column}: {{unit: mm}}\n" for column in range(columns))
    lines = (
        f"  {title[0]}{row}: {{{', '.join(f'c{column}: {row}{column:03}.5' for column in range(columns))}}}\n"
        for row in range(1, rows + 1)
    )
    return f"title: {title}\n{more}columns:\n{heads}rows:\n{''.join(lines)}"
