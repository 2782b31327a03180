"""Imports small workbooks into a project, and reads the result."""

import json

import openpyxl
from commands import run
from projects import text

import truesheet


def save_book(path, **sheets):
    """A sheet is rows of cells, or a text with | between them. Numbers in such a text are saved as numbers."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in [line.split("|") for line in text(rows).splitlines()] if isinstance(rows, str) else rows:
            sheet.append([_parse_cell(cell) for cell in row])
    book.save(path)
    return path


def _parse_cell(cell):
    try:
        return float(cell) if "." in cell else int(cell)
    except (TypeError, ValueError):
        return cell or None


def start_project(root):
    (root / "catalog_src").mkdir(parents=True)
    return root


def import_all(root, file, *options, status=0):
    ran = run(root, "import", file, "--catalog", "c", *(() if "--table" in options else ["--all"]), *options)
    assert ran.status == status, ran.out + ran.err
    return ran


def export_tables(root):
    ran = run(root, "export", "--catalog", "c", "--format", "json")
    assert ran.status == 0, ran.err
    return json.loads(ran.out)["tables"]


def read_texts(root):
    return {path.stem: path.read_text("utf-8") for path in sorted((root / "catalog_src/c/tables").iterdir())}


def edit_text(root, table, *pairs):
    path = root / f"catalog_src/c/tables/{table}.yaml"
    content = path.read_text("utf-8")
    for old, new in pairs:
        assert old in content, content
        content = content.replace(old, new)
    path.write_text(content, "utf-8")


def list_errors(root):
    return [
        finding.message for finding in truesheet.check(truesheet.load(root)).findings if finding.severity == "error"
    ]
