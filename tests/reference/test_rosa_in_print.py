"""Every number in the source of Rosa's tables is found again in its PDFs."""

import csv
import re
from collections import Counter
from pathlib import Path

import pytest
from commands import run
from printed import page_lines
from ruamel.yaml import YAML

import truesheet

ROOT = Path(__file__).parents[2]
TABLES = ROOT / "catalog_src/rosa/tables"
NUMBERS = re.compile(r"[-+±.\d/ ×]+")


def numbers(cells, columns):
    """As they are typed, with no help from truesheet's own reader."""
    for name, cell in cells.items():
        if name == "<<":  # What is merged in is found where it is written.
            continue
        cell, column = cell.get("value", "") if isinstance(cell, dict) else cell, columns[name] or {}
        if isinstance(cell, str) and not {"hidden", "type", "ref"} & set(column) and not re.search("[a-z]", cell):
            yield from (digits.replace(".", ",") for digits in re.findall(r"\d+(?:\.\d+)?", cell))


def tokens(text):
    """With and without the gaps between groups of digits, which cannot be told from those between cells."""
    closed = (re.findall(r"(?<![\d.,])(?=(\d{1,3}(?: \d{3}){%d})(?![\d.,]))" % groups, text) for groups in (1, 2))  # noqa: UP031
    return [*re.findall(r"\d+(?:[.,]\d+)?", text), *(each.replace(" ", "") for found in closed for each in found)]


def build(folder, language):
    options = {"catalog": "rosa", "lang": language, "only": "catalog", "format": "pdf", "jobs": 1, "strict": True}
    (path,) = truesheet.build(truesheet.load(ROOT), out=folder, **options).files
    return path


@pytest.mark.parametrize("language", ["de", "it"])
def test_every_cell_is_printed_with_a_decimal_comma_and_is_imported_again(tmp_path, language):
    """In one test, as the build takes most of the time."""
    path = build(tmp_path / "build", language)
    check_printed(path)
    if language == "de":
        check_imported(path, tmp_path)


def export_tables(project, catalog, out):
    """The rows of each with the header, as the texts that a CSV file has."""
    assert run(project, "export", "--catalog", catalog, "--format", "csv", "--out", out).status == 0
    return {path.stem: list(csv.reader(path.read_text("utf-8-sig").splitlines())) for path in out.rglob("*.csv")}


def list_columns(rows):
    """A dash is printed for nothing and for n/a alike."""
    return [tuple("" if text in ("n/a", "–") else text for text in column) for column in zip(*rows, strict=True)]


def check_imported(path, folder):
    """Each column of numbers is one of a source's table, row for row. A collapsed table has a row for each group."""
    (folder / "catalog_src").mkdir()
    imported = run(folder, "import", path, "--catalog", "again", "--all")
    assert imported.status == 0
    assert not re.search("doubtful|could not be read|not imported", imported.err)
    assert run(folder, "check", "--strict").status == 0
    old, new = export_tables(ROOT, "rosa", folder / "old"), export_tables(folder, "again", folder / "new")
    sources = {}
    for name, (header, *rows) in old.items():
        sources[name] = list_columns(rows)
        if header[1] == "group":
            sources[f"{name} by group"] = list_columns({row[1]: row for row in rows}.values())
    unmatched, found = {}, set()
    for name, (header, *rows) in new.items():
        columns = list_columns(rows)[1 + (header[1] == "group") :]
        numeric = [own for own in columns if NUMBERS.fullmatch("".join(own))]
        origins = {source for source, own in sources.items() if numeric and set(numeric) <= set(own)}
        unmatched |= {} if origins else {name: numeric}
        found |= origins
    # These two are printed in another shape than they have: as a matrix, and as a list of one row's values.
    header, *rows = new["waelzkoerperteilung_der_einzelnen_kaefig"]
    sizes = [text.removeprefix("GR").split()[0] for text in header[1:]]
    matrix = {row[0] + size: text for row in rows for size, text in zip(sizes, row[1:], strict=True) if text != "n/a"}
    pitch = old["cages"][0].index("pitch [mm]")
    assert matrix == {row[0]: row[pitch] for row in old["cages"][1:]}
    (values,) = unmatched.pop("eigenschaften_der_fuehrungen")
    assert len(values) == 9
    assert set(values) <= {text for (text,) in sources["properties"]}
    computed = {"von_der_aufgabe_zum_tisch"}
    assert {name for name, own in unmatched.items() if own} == {"waelzkoerperteilung_der_einzelnen_kaefig", *computed}
    without_numbers = {"cage_types", "families", "options"}
    assert {path.stem for path in TABLES.glob("*.yaml")} - found == {"cages", "properties", *without_numbers}


def check_printed(path):
    pages = page_lines(path)
    lines = [line for page in pages for line in page]
    everywhere, wanted, rows = Counter(tokens("\n".join(lines))), Counter(), 0
    for file in TABLES.glob("*.yaml"):
        table = YAML(typ="base").load(file)
        for group in table.get("groups", {"": table}).values():
            wanted.update(set(numbers(group.get("shared", {}), table["columns"])))
            for id_, cells in group["rows"].items():
                own = list(numbers(cells, table["columns"]))
                wanted.update(set(own))
                if file.stem in ("gr", "tr", "trl", "trkd"):
                    beside = tokens("\n".join(line for line in lines if f"{id_} " in line))
                    assert [number for number in own if number not in beside] == [], id_
                    rows += 1
    assert rows > 150
    assert wanted.keys() - everywhere.keys() == set()
