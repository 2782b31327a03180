"""Measures the audit on tables with real typos, and on clean ones.

    python benchmarks/real_typos.py FOLDER [--half development|aside] [--list]

Each subfolder with a cases.json has tables with typos, and each named *clean with a SOURCES.json has clean ones. Both
files are lists of {file, repo}. A case also has `cells`: a list of {row, column, visible_from_table}, where `row` is
the id and `column` the header. A seeded hash of `repo` sets about a third of the repositories aside.
"""

import argparse
import hashlib
import json
import statistics
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from truesheet.api.auditing import audit_file
from truesheet.errors import UsageError
from truesheet.findings import Finding
from truesheet.importing.spreadsheet.sheet_table import Choices

_SEED = 19


class Score(NamedTuple):
    """The audit of one table. `others` are the findings in cells that its labels do not mention."""

    file: str
    is_clean: bool
    cells: int
    visible: int
    found: int
    others: list[Finding]


def find_half(repo: str) -> str:
    return "development" if int(hashlib.sha256(f"{_SEED} {repo.lower()}".encode()).hexdigest(), 16) % 3 else "aside"


def list_entries(folder: Path, half: str) -> Iterator[tuple[Path, dict]]:
    for index in sorted([*folder.glob("*/cases.json"), *folder.glob("*clean/SOURCES.json")]):
        entries = json.loads(index.read_text(encoding="utf-8"))
        yield from ((index.parent / entry["file"], entry) for entry in entries if find_half(entry["repo"]) == half)


def score(path: Path, entry: dict) -> Score:
    """In a table that is refused, nothing is found."""
    typos = entry.get("cells", [])
    visible = {(cell["row"], cell["column"]) for cell in typos if cell["visible_from_table"]}
    known = {(cell["row"], cell["column"]) for cell in (*typos, *entry.get("other_suspect_cells", ()))}
    try:
        audit = audit_file(path, Choices())
    except UsageError as error:
        print(f"refused: {error}")
        return Score(path.name, not typos, 0, len(visible), 0, [])
    findings, columns = audit.report.findings, [own for table in audit.tables for own in table.sheet.columns]
    cells = sum(bool(value.text) for column in columns if column.is_number for value in column.values)
    found = visible & {(each.row, each.field) for each in findings}
    others = [each for each in findings if (each.row, each.field) not in known]
    return Score(path.name, not typos, cells, len(visible), len(found), others)


def report(half: str, scores: list[Score]) -> str:
    def write_rate(own: list[Score]) -> str:
        count, cells = sum(len(each.others) for each in own), sum(each.cells for each in own)
        return f"{count} in {cells} cells of {len(own)} tables, {1000 * count / max(cells, 1):.1f} per 1000"

    shares = [each.found / each.visible for each in scores if each.visible]
    return (
        f"{half}\n  typos found, as the mean of {len(shares)} tables: {100 * statistics.fmean(shares or [0]):.1f} %\n"
        f"  false alarms in clean tables: {write_rate([each for each in scores if each.is_clean])}\n"
        f"  other findings in tables with typos: {write_rate([each for each in scores if not each.is_clean])}"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--half", choices=["development", "aside"], help="by default both, one after the other")
    parser.add_argument("--list", action="store_true", help="print each table's count and its other findings")
    options = parser.parse_args()
    for name in [options.half] if options.half else ["development", "aside"]:
        start = time.process_time()
        all_scores = [score(*pair) for pair in list_entries(options.folder, name)]
        for own in all_scores if options.list else ():
            print(f"{own.file}: {own.found} of {own.visible}", *(each.message for each in own.others), sep="\n  ")
        seconds = 1000 * (time.process_time() - start) / max(sum(own.cells for own in all_scores), 1)
        print(f"{report(name, all_scores)}\n  processor time: {seconds:.1f} s per 1000 cells")
