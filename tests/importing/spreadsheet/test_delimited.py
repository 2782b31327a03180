"""Quotes, formulas and errors in the cells of a text file."""

import pytest
from sheets import csv_file

from truesheet import UsageError
from truesheet.importing.spreadsheet.files import read_grids


def read_rows(folder, text):
    return [row for row in read_grids(csv_file(folder, text.encode()))[0].rows if len(row) > 1]


@pytest.mark.parametrize(
    ("written", "text"),
    [
        ('1/2"', '1/2"'),
        ('"1/2"""', '1/2"'),
        ('"Pipe 1/2" long"', 'Pipe 1/2" long'),
        ('"A" type', '"A" type'),
        ('"x; y\nz; w"', "x; y z; w"),
        ('"230\n400"', "230; 400"),
        ('="0017"', "0017"),
        ('"=""0017"""', "0017"),
        ('"=HYPERLINK(""https://example.invalid"";""Q1"")"', "Q1"),
        ("'=A1+B2", "=A1+B2"),
        ("= 5", "= 5"),
        ("#4-40", "#4-40"),
    ],
)
def test_a_cell_is_what_a_person_sees(tmp_path, written, text):
    rows = read_rows(tmp_path, f'id;x;m\na;{written};1\nb;3/4";2\n')
    assert [[cell.text for cell in row] for row in rows[1:]] == [["a", text, "1"], ["b", '3/4"', "2"]]


@pytest.mark.parametrize(
    ("written", "reason"),
    [
        ("=B1*2", "formula without a saved result"),
        ("=SUM(B1:B9)", "formula without a saved result"),
        ('"=""a""&""b"""', "formula without a saved result"),
        ("#DIV/0!", "the error #DIV/0!"),
        ("#BEZUG!", "the error #BEZUG!"),
        ("#####", "too narrow"),
    ],
)
def test_what_was_not_computed_is_a_fault(tmp_path, written, reason):
    assert reason in read_rows(tmp_path, f"id;x\na;{written}\n")[1][1].fault


@pytest.mark.parametrize(
    "rows", ['a;";1\nb;";2', 'a;"Standard;1\nb;x;2\nc;1/2";3', 'a;"x;1\nb;y;2"', 'a;";"', 'a;"x;1\nb;y;2']
)
def test_a_quote_never_swallows_cells(tmp_path, rows):
    with pytest.raises(UsageError, match=r":2:\d: the quote that opens here"):
        read_rows(tmp_path, f"id;x;m\n{rows}\n")
