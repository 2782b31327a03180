"""What stands around the rows: subheadings, running heads, page breaks and footnotes."""

import pytest
from commands import run
from pdf_sheets import HEADER, ROWS, list_rows, put, put_table, read_all, typeset, write_pdf


def spell(rows):
    return "".join(f"[{text}]," for row in rows for text in row)


@pytest.mark.parametrize("corner", ["table.cell(rowspan: 2)[Type]", "table.cell(rowspan: 2, align: horizon)[Type]", ""])
@pytest.mark.parametrize("lower", [["Steel", "Compacted", "1770", "1960"], ["1570", "1670", "1770", "1960"]])
def test_numbers_may_be_subheadings(tmp_path, corner, lower):
    rows = [[*row, str(7 * int(row[1]))] for row in ROWS]
    spans = r"table.cell(colspan: 2, align: center)[Size \[mm\]], table.cell(colspan: 2, align: center)[Force \[kN\]],"
    header = f"{corner or '[Type]'}, {spans} {'' if corner else '[],'} {spell([lower])}"
    (sheet,) = read_all(typeset(tmp_path / "a.pdf", f"#table(columns: (2cm,) * 5, {header} {spell(rows)})"))
    assert list_rows(sheet) == rows


def typeset_broken(path, first, second):
    """The last column's cells have three rows each. Each page has its stretches of that column."""
    rows, pages = iter(ROWS), []
    for stretches in (first, second):
        cells = spell([[f"*{text}*" for text in (*HEADER[:3], "Load [kN]")]])
        for count, text in stretches:
            cells += spell([next(rows)[:3]]) + f"table.cell(rowspan: {count}, align: horizon)[{text}],"
            cells += spell(next(rows)[:3] for _ in range(count - 1))
        pages.append(f"#table(columns: 4, {cells})")
    return typeset(path, "\n#pagebreak()\n".join(pages))


@pytest.mark.parametrize(("before", "after"), [("8", ""), ("", "8")])
def test_a_merged_value_goes_on_across_a_page_break(tmp_path, before, after):
    path = typeset_broken(tmp_path / "a.pdf", [(3, "5"), (2, before)], [(1, after), (3, "9")])
    (sheet,) = read_all(path)
    assert [row[3] for row in list_rows(sheet)] == [*"555888999"]
    assert "across a page break: '8'" in run(tmp_path, "audit", "a.pdf").err


def test_a_gap_at_a_page_break_is_doubtful_in_a_column_with_other_gaps(tmp_path):
    typeset_broken(tmp_path / "a.pdf", [(3, "5"), (2, "8")], [(1, ""), (3, "9"), (3, "")])
    assert "of KX-25 reads '8': that stands across a page break" in run(tmp_path, "audit", "a.pdf").err


def test_a_value_that_stands_once_for_a_group_goes_on_across_a_page_break(tmp_path):
    rows = [
        [series if at % 4 == 0 else "", *row] for at, (series, row) in enumerate(zip("AAAABBBBCCCC", ROWS, strict=True))
    ]
    pages = [put_table(own, ["Series", *HEADER]) for own in (rows[:6], rows[6:])]
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", *pages))
    assert [row[1] for row in list_rows(sheet)] == [*"AAAABBBBCCCC"]


@pytest.mark.parametrize(
    "heads",
    [
        [put(50, 50, "Harbour Ltd") + put(600, 50, "Catalog 2027")] * 2,
        [put(50, 48, "Harbour Ltd", 13, "Bold") + put(600, 48, page) for page in "12"],
        [put(50, 50, "Harbour Ltd"), put(50, 50, "Catalog 2027")],
    ],
)
def test_a_running_head_is_no_title(tmp_path, heads):
    first = put(50, 95, "Housings", font="Bold") + put_table(ROWS[:6], top=130)
    (sheet,) = read_all(write_pdf(tmp_path / "a.pdf", heads[0] + first, heads[1] + put_table(ROWS[6:], top=95)))
    assert (sheet.title, list_rows(sheet)) == ("Housings", ROWS)


@pytest.mark.parametrize(
    ("one", "two", "gap"), [("1)", "2)", ". "), ("1", "a", ". "), ("a", "b", " "), ("1)", "2)", "#h(1cm)")]
)
def test_footnotes_on_one_line_stay_apart(tmp_path, one, two, gap):
    rows = [[*ROWS[0][:3], f"0.040#super[{one}]"], [*ROWS[1][:3], f"0.058#super[{two}]"], *ROWS[2:]]
    notes = f"#super[{one}] Made to order{gap}#super[{two}] Calculated value."
    typeset(tmp_path / "a.pdf", f"#table(columns: (3cm,) * 4, {spell([HEADER, *rows])})\n{notes}")
    (tmp_path / "catalog_src").mkdir()
    assert run(tmp_path, "import", "a.pdf", "--catalog", "parts", "--table", "a").status == 0
    lines = (tmp_path / "catalog_src/parts/tables/a.yaml").read_text("utf-8").splitlines()
    assert any(line.rstrip(".").endswith(": Made to order") for line in lines)
    assert any(line.endswith(": Calculated value.") for line in lines)
    assert any("value: 0.058," in line for line in lines)


def test_a_conflict_names_the_page_of_each_value(tmp_path):
    stock = [[*row[:3], str(at * 37 % 11)] for at, row in enumerate(ROWS)]
    first, second = (
        [[row[0], str(at * 53 % 17 + 20), *row[2:]] for at, row in enumerate(own)] for own in (ROWS, stock)
    )
    second[5][1] = "29"
    pages = [put(50, 65, "Housings", font="Bold") + put_table(first), ""]
    pages.append(put(50, 65, "Stock", font="Bold") + put_table(second, [*HEADER[:3], "Pack"]))
    write_pdf(tmp_path / "a.pdf", *pages)
    out = " ".join(run(tmp_path, "audit", "a.pdf").out.split())
    assert "stock has 29 mm (this cell is on page 1, that one on page 3)" in out
