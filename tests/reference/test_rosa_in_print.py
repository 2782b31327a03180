"""Every number in the source of Rosa's tables is found again in its PDFs."""

import re
from collections import Counter
from pathlib import Path

import pytest
from printed import page_lines
from ruamel.yaml import YAML

import truesheet

ROOT = Path(__file__).parents[2]
TABLES = ROOT / "catalog_src/rosa/tables"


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


@pytest.mark.parametrize("language", ["de", "it"])
def test_every_cell_is_printed_with_a_decimal_comma(tmp_path, language):
    options = {"catalog": "rosa", "lang": language, "only": "catalog", "format": "pdf", "jobs": 1, "strict": True}
    (path,) = truesheet.build(truesheet.load(ROOT), out=tmp_path, **options).files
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
