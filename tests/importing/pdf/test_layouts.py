"""Tables are found, and their cells get their rows and columns, in whatever style they are set."""

import importlib.util
import os
from collections import Counter
from pathlib import Path

import pytest
from pdf_sheets import HEADER, ROWS, list_rows, put, put_rows, put_table, read_all, read_rows, typeset, write_pdf


def load_benchmark(name):
    spec = importlib.util.spec_from_file_location(name, Path(__file__).parents[3] / f"benchmarks/{name}.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


def count_outcomes(paths):
    score = load_benchmark("pdf_tables").score
    return Counter(cell[0] for path in paths for cell in score(path))


def test_invented_pages_of_many_styles(tmp_path):
    counts = count_outcomes(load_benchmark("pdf_pages").make_pages(tmp_path, range(8, 33)))
    assert counts.keys() == {"right"}
    assert counts["right"] > 1000


def test_the_pages_of_makers():
    if not os.environ.get("TRUESHEET_REFERENCE"):
        pytest.skip("the makers' pages are not part of the project; TRUESHEET_REFERENCE names their folder")
    counts = count_outcomes((Path(os.environ["TRUESHEET_REFERENCE"]) / "outside/pdf").glob("*.pdf"))
    assert counts["right"] > 0.98 * counts.total() > 1500
    assert counts["misread"] == 0


def test_the_benchmark_counts_a_wrong_and_a_missing_cell(tmp_path):
    (tmp_path / "a.csv").write_text(
        "\n".join(map(",".join, [["KX-10", "11", "26", "0.040"], *ROWS[1:], ["KX-9", *"123"]]))
    )
    assert count_outcomes([write_pdf(tmp_path / "a.pdf", put_table())]) == {"right": 35, "misread": 1, "missing": 3}


def test_a_table_goes_on_over_pages_with_or_without_its_header(tmp_path):
    pages = [
        put(50, 65, "Table 4 Housings", font="Bold") + put_table(ROWS[:4]),
        put(80, 65, "Table 4 Housings (continued)", font="Bold") + put_table(ROWS[4:8], left=80),
        put_rows(ROWS[8:]),
    ]
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", *pages))
    assert (sheet.title, sheet.area, list_rows(sheet)) == ("Housings", "pages 1-3", ROWS)
    assert [sheet.printing.places[value.location].page for value in sheet.ids.values] == [1] * 4 + [2] * 4 + [3] * 4


def test_a_table_in_two_halves_is_one(tmp_path):
    assert read_rows(write_pdf(tmp_path / "a.pdf", put_table(ROWS[:6]) + put_table(ROWS[6:], left=360))) == ROWS


def test_tables_with_other_titles_stay_apart(tmp_path):
    pages = [
        put(50, 65, title, font="Bold") + put_table(rows) for title, rows in (("Steel", ROWS[:6]), ("Brass", ROWS[6:]))
    ]
    assert [(own.name, len(own.ids.values)) for own in read_all(write_pdf(tmp_path / "a.pdf", *pages))] == [
        ("steel", 6),
        ("brass", 6),
    ]


@pytest.mark.parametrize("pitch", [14, 11])
def test_different_tables_side_by_side_without_rules(tmp_path, pitch):
    spares = [[f"SP-{n}", str(3 * n), str(n + 1)] for n in range(1, 9)]
    content = put_table() + put_table(spares, ["Spare", "L [mm]", "Mass [g]"], left=400, pitch=pitch)
    assert [list_rows(own) for own in read_all(write_pdf(tmp_path / "a.pdf", content))] == [ROWS, spares]


def test_prose_on_the_baselines_of_the_rows_is_no_column(tmp_path):
    prose = put_rows([["These housings are cast in one piece and take 120 kN."]] * 18, left=360, top=58)
    assert read_rows(write_pdf(tmp_path / "a.pdf", put_table() + prose)) == ROWS


def test_columns_as_close_as_words_are_told_apart_by_their_headings(tmp_path):
    rows = [[f"KX-{n}", str(10 + n), str(200 + n), "1.5"] for n in range(6)]
    content = "".join(
        put(x, 100 + 14 * y, row[at]) for y, row in enumerate(rows) for at, x in enumerate((50, 100, 113.5, 170))
    )
    header = "".join(put(x, 84, text, font="Bold") for x, text in ((50, "Type"), (101, "d"), (118, "D"), (170, "Mass")))
    assert read_rows(write_pdf(tmp_path / "a.pdf", content + header)) == rows


def test_a_column_without_values_keeps_its_heading_to_itself(tmp_path):
    rows = [[*row[:2], "", row[3]] for row in ROWS]
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", put_table(rows)))
    assert [column.heading.written for column in sheet.columns] == HEADER[1:]


@pytest.mark.parametrize("stroke", ["0.5pt", "none"])
def test_merged_cells_count_for_all_that_they_cover(tmp_path, stroke):
    source = f"""#table(columns: (6em,) * 4, stroke: {stroke}, align: center + horizon,
        [*Type*], [*d*], [*D*], [*B*],
        [Mini 1], table.cell(rowspan: 2)[5], [11], [3],
        [Mini 2], [12], [4],
        [Mini 3], [6], table.cell(colspan: 2)[13],
        [Mini 4], [7], [14], [5],
        [Mini 5], table.cell(rowspan: 2)[8], table.cell(rowspan: 2)[15], table.cell(rowspan: 2)[6],
        [Mini 6])"""
    cells = [" ".join(row[1:]) for row in read_rows(typeset(tmp_path / "a.pdf", source))]
    assert cells == ["5 11 3", "5 12 4", "6 13 13", "7 14 5", "8 15 6", "8 15 6"]


def test_ruled_rows_go_on_where_words_take_the_place_of_numbers(tmp_path):
    rows = [["Speed", "3", "5"], ["Load", "50", "60"], ["Rail", "steel", "alloy"], ["Seal", "felt", "rubber"]]
    cells = ", ".join(f"[{text}]" for row in rows for text in row)
    source = f"#table(columns: 3, stroke: (x: none, y: 0.5pt), [*Part*], [*Light*], [*Heavy*], {cells})"
    assert read_rows(typeset(tmp_path / "a.pdf", source)) == rows


@pytest.mark.parametrize(("last", "second"), [("20", "10"), ("–", "")])
def test_a_leading_value_holds_for_the_rows_below_unless_its_column_has_dashes(tmp_path, last, second):
    rows = [[d, str(30 + at), f"KX-{at}"] for at, d in enumerate(["10", "", "15", "17", last, "25"])]
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", put_table(rows, ["d [mm]", "D [mm]", "Type"])), id=("Type",))
    assert list_rows(sheet)[1] == ["KX-1", second, "31"]


def test_a_bold_first_row_is_no_header(tmp_path):
    content = put_rows([HEADER], top=84, font="Bold") + put_rows(ROWS[:1], font="Bold") + put_rows(ROWS[1:], top=114)
    assert read_rows(write_pdf(tmp_path / "a.pdf", content)) == ROWS


def test_a_value_in_a_second_unit_below_the_first_makes_no_row(tmp_path):
    rows = "".join(
        f"[KX-{n}], [{n}.0 \\ ({n / 25.4:.2f})], [{2 * n}.0 \\ ({n / 12.7:.2f})], [{n + 1}]," for n in (10, 20, 30)
    )
    path = typeset(tmp_path / "a.pdf", f"#table(columns: 4, align: horizon, [*Type*], [*A*], [*B*], [*Pins*], {rows})")
    assert read_rows(path)[1] == ["KX-20", "20.0 (0.79)", "40.0 (1.57)", "21"]


def test_a_table_with_a_column_for_each_product_is_turned(tmp_path):
    rows = [["Stroke", "mm", "10", "20", "30"], ["Load", "N", "500", "600", "700"], ["Mass", "kg", "1.5", "2.5", "3.5"]]
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", put_table(rows, ["Type", "", "AX 1", "AX 2", "AX 3"])))
    assert list_rows(sheet) == [
        ["AX 1", "10", "500", "1.5"],
        ["AX 2", "20", "600", "2.5"],
        ["AX 3", "30", "700", "3.5"],
    ]
    assert [column.heading.unit for column in sheet.columns] == ["mm", "N", "kg"]


def test_the_whole_file_tells_the_decimal_sign(tmp_path):
    loads = [[f"LX-{n}", f"{n},250", f"{n}00"] for n in range(1, 5)]
    path = write_pdf(tmp_path / "a.pdf", put_table(), put_table(loads, ["Type", "Load [N]", "L [mm]"]))
    assert list_rows(read_all(path)[1])[0] == ["LX-1", "1250", "100"]
