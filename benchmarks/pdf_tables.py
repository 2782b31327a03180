"""Scores the reading of PDF tables: python benchmarks/pdf_tables.py FOLDER [--only NAME ...] [--show]

Beside each NAME.pdf, NAME.csv has one of its tables without the header: each row's id, and then its other cells
from left to right, with merged ones repeated. pdf_pages.py makes such a folder.
"""

import argparse
import csv
import re
import unicodedata
from collections import Counter
from pathlib import Path

from truesheet.errors import UsageError
from truesheet.importing.spreadsheet.reading import find_tables, read_found_table
from truesheet.importing.spreadsheet.sheet_table import Choices

OUTCOMES = ("right", "doubtful", "missing", "misread")


def normalise(text):
    text = unicodedata.normalize("NFKC", re.sub("(?<=[0-9])(?=[¼-¾⅛-⅞])", " ", text)).replace("⁄", "/")
    text = re.sub(r"(?<=[0-9]) (?=[0-9]+/[0-9])", "&", text)  # 1 1/2 is not 11/2.
    return re.sub(r"\s", "", re.sub("[−–—]", "-", text))


def is_number(text):
    return bool(re.search("[0-9]", text)) and not re.search(r"[^\W\d]", text)


def read_tables(path):
    """Each as its columns, with the ids first. A doubtful cell is None. A table that is refused is missing."""
    try:
        found = find_tables(path, Choices()).tables
    except UsageError:
        return
    for each in found:
        try:
            sheet = read_found_table(each, Choices())
        except UsageError:
            continue
        doubts = sheet.printing.doubts
        yield [
            [
                None if value.location in doubts and not value.written else normalise(value.written)
                for value in own.values
            ]
            for own in (sheet.ids, *sheet.columns)
        ]


def match_rows(ids, columns):
    """By the column that has most of the ids, in their order."""

    def find_places(column):
        places = {}
        for at, text in enumerate(column):
            places.setdefault(re.sub(r"\W", "", text or ""), []).append(at)
        return [own.pop(0) if (own := places.get(re.sub(r"\W", "", id_))) else None for id_ in ids]

    return max(map(find_places, columns), key=lambda places: len(places) - places.count(None))


def match_columns(wanted, columns, places):
    """Each to another one, so that most cells agree. Apart from that of the ids, they keep their order."""

    def count(truth, column):
        return sum(at is not None and column[at] == text for text, at in zip(truth, places, strict=True))

    def align(order):
        best = [(0, ())] * (len(order) + 1)
        for truth in wanted:
            row = [(best[0][0], (*best[0][1], None))]
            for at, column in enumerate(order, 1):
                taken = (best[at - 1][0] + count(truth, column) + 0.01, (*best[at - 1][1], column))
                row.append(max(taken, row[-1], (best[at][0], (*best[at][1], None)), key=lambda own: own[0]))
            best = row
        return best[-1]

    ids, *others = columns
    return max((align([*others[:at], ids, *others[at:]]) for at in range(len(columns))), key=lambda own: own[0])[1]


def compare(truth, columns):
    """For each number cell, its outcome, its id, what is printed and what was read."""
    ids, *wanted = ([normalise(text) for text in column] for column in zip(*truth, strict=True))
    places = match_rows(ids, columns)
    for texts, column in zip(wanted, match_columns(wanted, columns, places), strict=True):
        for id_, text, at in zip(ids, texts, places, strict=True):
            read = "" if at is None or column is None else column[at]
            if is_number(text):
                outcome = "right" if read == text else "doubtful" if read is None else "misread" if read else "missing"
                yield outcome, id_, text, read
            elif read and is_number(read) and not re.search("[0-9]", text):
                yield "misread", id_, text, read


def score(path):
    with path.with_suffix(".csv").open(encoding="utf-8", newline="") as stream:
        truth = list(csv.reader(stream))
    results = [list(compare(truth, columns)) for columns in [*read_tables(path), [[""]]]]
    return max(results, key=lambda cells: sum((cell[0] == "right") + 0.01 * (cell[0] != "missing") for cell in cells))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--only", nargs="+", default=[""], help="the files whose names begin so")
    parser.add_argument("--show", action="store_true", help="list the first cells of each file that are not right")
    arguments = parser.parse_args()
    total = Counter()
    print(f"{'':28}", *(f"{outcome:>9}" for outcome in OUTCOMES))
    for path in sorted(arguments.folder.glob("*.pdf")):
        if path.stem.startswith(tuple(arguments.only)):
            cells = score(path)
            counts = Counter(cell[0] for cell in cells)
            total += counts
            print(f"{path.stem:28}", *(f"{counts[outcome]:9}" for outcome in OUTCOMES))
            for cell in [cell for cell in cells if cell[0] != "right"][: 4 * arguments.show]:
                print("    {}: {} has {!r}, read as {!r}".format(*cell))
    print(f"{'all':28}", *(f"{total[outcome]:9}" for outcome in OUTCOMES))
    print(f"{total['right'] / max(total.total(), 1):.1%} of the number cells are in the right row and column")


if __name__ == "__main__":
    main()
