"""Only what shows on the page is read, and what cannot be read for sure is doubtful."""

import pytest
from pdf_sheets import HEADER, ROWS, list_rows, put, put_rows, put_table, read_all, read_rows, typeset, write_pdf

OLD = put_rows([[id_, "99", "999", "9.999"] for id_, *_ in ROWS])


def with_cell(text, row=2, column=2):
    return [[text if (at, index) == (row, column) else own for index, own in enumerate(r)] for at, r in enumerate(ROWS)]


@pytest.mark.parametrize(
    "hidden",
    [
        f"q 0 0 10 10 re W n {OLD} Q ",
        f"{OLD} 1 g 40 500 400 210 re f 0 g ",
        f"q 3 Tr {OLD} Q ",
        f"q 1 0 0 1 -700 0 cm {OLD} Q ",
        f"q 1 g 1 0 0 1 300 0 cm {OLD} Q ",
        f"q 0 0 10 10 re W n {put_table()} Q ",
    ],
    ids=["clipped", "covered", "unpainted", "off the page", "white", "the same, clipped"],
)
def test_hidden_text_is_left_out(tmp_path, hidden):
    assert read_rows(write_pdf(tmp_path / "a.pdf", hidden + put_table())) == ROWS


@pytest.mark.parametrize("shift", [0, 0.3, 0.8])
def test_text_that_is_printed_twice_to_look_bold_is_read_once(tmp_path, shift):
    rows = with_cell("1100")
    assert read_rows(write_pdf(tmp_path / "a.pdf", put_table(rows) + put_table(rows, left=50 + shift))) == rows


@pytest.mark.parametrize(("rotate", "matrix"), [(90, "0 1 -1 0 800 0"), (0, "0 1 -1 0 800 0"), (270, "1 0 0 1 0 0")])
def test_a_turned_page_or_table_is_read_and_placed_as_it_is_shown(tmp_path, rotate, matrix):
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", f"{matrix} cm {put_table()}", rotate=rotate))
    assert list_rows(sheet) == ROWS
    page, left, top, right, bottom = sheet.printing.places[sheet.columns[0].values[0].location]
    x, y = (125, 97) if rotate == 90 else (97, 800 - 125)
    assert page == 1
    assert left < x < right < left + 15
    assert top < y < bottom < top + 15


def test_spaced_letters_stay_one_number(tmp_path):
    assert read_rows(write_pdf(tmp_path / "a.pdf", "1.8 Tc " + put_table())) == ROWS


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (put(190, 128, "3") + put(195, 128, "6", font="Secret"), "does not tell"),
        (f"q 185 660 14.6 30 re W n {put(190, 128, '3600')} Q", "cut off"),
        (put(190, 128, "36") + put(190, 128, "48"), "printed over"),
        (put(190, 128, "11/2"), "whole number with a fraction"),
        (put(190, 128, "36") + put(200, 124, "45", size=6), "raised or lowered"),
    ],
)
def test_a_cell_that_may_be_misread_is_doubtful_and_no_data(tmp_path, content, reason):
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", put_table(with_cell("")) + content))
    assert list_rows(sheet) == with_cell("")
    (remark,) = [remark for remark in sheet.remarks if "doubtful" in remark]
    assert remark.startswith("doubtful on page 1: D of KX-15 reads ")
    assert reason in remark


@pytest.mark.parametrize(
    ("content", "text"),
    [
        (put(190, 128, "1 380"), "1380"),
        (put(190, 128, "1") + put(197.5, 128, "380"), "1380"),
        (put(190, 128, "1½"), "1.5"),
        (put(190, 128, "1") + put(195, 125, "1", 6) + put(198.3, 128, "/") + put(200.8, 128, "2", 6), "1.5"),
        (put(190, 128, "1") + put(196, 124, "1", 5) + put(196, 130, "2", 5), "1.5"),
        (put(190, 128, "36") + put(201, 124, "+0.2", 5) + put(201, 129.5, "-0.1", 5), "36 +0.2/-0.1"),
        (put(190, 128, "36") + put(204, 123, "0", 5) + put(201, 128, "-0.1", 5), "36 0/-0.1"),
    ],
)
def test_groups_fractions_and_tolerances(tmp_path, content, text):
    assert read_rows(write_pdf(tmp_path / "a.pdf", put_table(with_cell("")) + content)) == with_cell(text)


def test_a_raised_figure_of_the_fonts_own_is_a_footnote_mark(tmp_path):
    cells = ", ".join(f"[#{text!r}]".replace("'", '"') for row in (HEADER, *ROWS) for text in row)
    cells = cells.replace('[#"36"]', "[36#super(typographic: true)[1]]")
    (sheet,) = read_all(typeset(tmp_path / "a.pdf", f"#table(columns: 4, {cells})\n#super[1] With a steel cage."))
    assert list_rows(sheet) == ROWS
    assert sheet.footnotes == {"1": "With a steel cage."}
    assert sheet.columns[1].values[2].marks == ("1",)
