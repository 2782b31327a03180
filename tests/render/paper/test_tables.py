import re

import pdfplumber
import pytest
from printed import built, catalog_pdf, page_lines, page_texts, table

from truesheet.document.spans import Styled
from truesheet.model.theme import Theme
from truesheet.render.fonts import load_metrics
from truesheet.render.tables.measuring import TextMeasurer


def layout(path):
    """Of the pages with a table: whether each lies on its side, and the smallest type on any."""
    with pdfplumber.open(path) as pdf:
        pages = [page for page in pdf.pages if "Designation" in page.extract_text()]
        return [page.width > page.height for page in pages], min(c["size"] for page in pages for c in page.chars)


@pytest.mark.parametrize(("columns", "is_wide", "parts"), [(8, False, 1), (19, False, 1), (26, True, 1), (45, True, 2)])
def test_a_wide_table_is_set_tighter_then_turned_then_split(tmp_path, columns, is_wide, parts):
    path = catalog_pdf(tmp_path, {"tables/bolts.yaml": table(6, columns)})
    wide, smallest = layout(path)
    assert set(wide) == {is_wide}
    assert smallest >= 6.49
    lines = [line for page in page_lines(path)[2:-1] for line in page]
    for row in range(1, 7):
        own = [line.split()[1:] for line in lines if line.startswith(f"B{row} ")]
        assert len(own) == parts
        assert [cell for part in own for cell in part] == [f"{row}{column:03}.5" for column in range(columns)]
    assert sum(f"of {parts})" in line for line in lines) == (parts if parts > 1 else 0)


@pytest.mark.parametrize("count", [150, 340])
def test_a_long_group_repeats_caption_header_and_merged_values(tmp_path, count):
    rows = "".join(f"      S{row}: {{L: {row}.25}}\n" for row in range(count))
    source = (
        "title: Shims\ncolumns:\n  L: {label: Length, unit: mm}\n  d: {label: Bore, unit: mm}\n  kind: {type: text}\n"
        f"groups:\n  all:\n    shared: {{d: 777.7, kind: XQ}}\n    rows:\n{rows}"
    )
    pages = [text for text in page_texts(catalog_pdf(tmp_path, {"tables/shims.yaml": source})) if ".25" in text]
    assert len(pages) >= 3
    for number, text in enumerate(pages):
        assert all(word in text for word in ("Table 1", "Length", "Bore", "mm"))
        assert (text.count("777.7"), text.count("XQ")) == (1, 1)
        assert ("(continued)" in text) == (number > 0)
    assert re.findall(r"S(\d+) (\d+)\.25", " ".join(pages)) == [(str(row), str(row)) for row in range(count)]


def test_a_short_group_stays_on_one_page(tmp_path):
    groups = "".join(
        f"  G{group}:\n    shared: {{d: {group}}}\n    rows:\n"
        + "".join(f"      G{group}-{n}: {{}}\n" for n in range(9))
        for group in range(9)
    )
    pages = page_texts(catalog_pdf(tmp_path, {"tables/t.yaml": f"title: T\ncolumns: {{d: {{}}}}\ngroups:\n{groups}"}))
    assert len(pages[2:-1]) > 1
    assert all(text.count(f"G{group}-") in (0, 9) for text in pages[2:-1] for group in range(9))


def test_figures_align_on_the_decimal_sign(tmp_path):
    rows = "".join(f"  R{n}: {{m: {value}}}\n" for n, value in enumerate(["0.125", "1200.5", "33.25", "7.5 ±0.1"]))
    with pdfplumber.open(
        catalog_pdf(tmp_path, {"tables/t.yaml": f"title: T\ncolumns: {{m: {{}}}}\nrows:\n{rows}"})
    ) as pdf:
        points = [char["x0"] for char in pdf.pages[2].chars if char["text"] == "."][:4]
    assert len(points) == 4
    assert max(points) - min(points) < 0.3


def test_a_long_word_in_a_narrow_heading_is_hyphenated(tmp_path):
    columns = "".join(f"  c{n}: {{label: Befestigungsbohrungsabstand}}\n" for n in range(12))
    files = {
        "catalog.yaml": "format: 1\ntitle: T\nlanguages: [de]\n",
        "tables/t.yaml": f"title: T\ncolumns:\n{columns}rows:\n  A: {{{', '.join(f'c{n}: 1' for n in range(12))}}}\n",
    }
    path = built(tmp_path, files, format="pdf").with_name("de") / "catalog.pdf"
    text = page_texts(path)[2]
    assert "Befestigungsbohrungsabstand" not in text
    assert text.count("stand") == 12


def test_groups_can_be_collapsed_into_rows(tmp_path):
    source = """
        title: Rails
        view: {columns: [h], collapse: true}
        columns: {L: {}, h: {}}
        groups:
          R1: {shared: {h: 4}, rows: {R1 20: {L: 20}, R1 30: {L: 30}}}
          R2: {shared: {h: 6}, rows: {R2 20: {L: 20}}}
    """
    assert "Designation h R1 4 R2 6" in page_texts(catalog_pdf(tmp_path, {"tables/t.yaml": source}))[2]


def test_a_datasheet_splits_a_wide_table_and_stays_upright(tmp_path):
    rows = "".join(f"      A{row}: {{{', '.join(f'c{n}: {row}{n:03}.5' for n in range(30))}}}\n" for row in (1, 2))
    columns = ", ".join(f"c{n}: {{}}" for n in range(30))
    source = f"title: T\ndatasheets: groups\ncolumns: {{{columns}}}\ngroups:\n  A:\n    rows:\n{rows}"
    path = built(tmp_path, {"tables/t.yaml": source}, only="datasheets", format="pdf") / "datasheets/a.pdf"
    assert layout(path)[0] == [False]
    assert all(f"{row}{n:03}.5" in page_texts(path)[0] for row in (1, 2) for n in range(30))


def test_a_row_taller_than_a_page_keeps_its_header_and_every_word(tmp_path):
    essay = " ".join(f"w{number}" for number in range(2200))
    source = (
        f"title: Essays\ncolumns: {{a: {{type: text, translate: true, label: Story}}}}\nrows:\n  A: {{a: {essay}}}\n"
    )
    pages = page_texts(catalog_pdf(tmp_path, {"tables/t.yaml": source}))[2:-1]
    assert len(pages) > 1
    assert all("Story" in text for text in pages)
    assert re.findall(r"\bw\d+", " ".join(pages)) == essay.split()


def test_a_few_rows_do_not_get_a_page_of_their_own(tmp_path):
    pages = page_texts(catalog_pdf(tmp_path, {"tables/t.yaml": table(49)}))
    assert ("B1 " in pages[2], "B49 " in pages[2]) == (True, True)


def test_lines_enclose_a_merged_value_with_its_heading_and_its_rows(tmp_path):
    source = """
        title: Rails
        columns: {L: {}, h: {under: Section}, b: {under: Section}}
        groups:
          R: {shared: {h: 44, b: 55}, rows: {R20: {L: 20}, R30: {L: 30}, R40: {L: 40}}}
    """
    with pdfplumber.open(catalog_pdf(tmp_path, {"tables/a.yaml": source, "tables/b.yaml": table(3)})) as pdf:
        words = {word["text"]: word for word in pdf.pages[2].extract_words()}
        lines, plain = ([r for r in page.rects if r["width"] < 0.5 and r["height"] > 5] for page in pdf.pages[2:4])
    left, right = sorted(
        (r for r in lines if r["top"] < words["R20"]["top"] and r["bottom"] > words["R40"]["top"]),
        key=lambda r: r["x0"],
    )
    assert all(left["x0"] < words[text]["x0"] < right["x0"] for text in ("h", "44"))
    # The line at which a heading over several columns begins is the darker one.
    assert sum(left["non_stroking_color"]) < sum(right["non_stroking_color"])
    assert plain == []


def test_a_heading_has_room_for_the_mark_after_its_last_word():
    """The word is not hyphenated to make that room."""
    measurer = TextMeasurer(load_metrics(Theme()), 7.5, "de")
    heading = ("Schalldruck", Styled("sup", ("\u202f1)",)))
    assert measurer.measure_longest(heading, True, hyphenated=True) == pytest.approx(measurer.measure(heading, True))
    assert measurer.measure_longest(heading[:1], True, hyphenated=True) < measurer.measure(heading[:1], True)


def test_a_word_with_a_soft_hyphen_needs_room_for_its_longer_part_only():
    measurer = TextMeasurer(load_metrics(Theme()), 7.5, "de")
    longest = measurer.measure_longest(("Leistungs\u00adfaktor",), True, hyphenated=True)
    assert measurer.measure(("Leistungs-",), True) <= longest < 0.8 * measurer.measure(("Leistungsfaktor",), True)


def print_under_caption(root, caption, rows):
    """The pages of a narrow table."""
    files = {"tables/t.yaml": table(rows, 1, title=caption), "chapters/a.md": "# A\n\n```{table} t\n```\n"}
    with pdfplumber.open(catalog_pdf(root, files)) as pdf:
        return [page.extract_text_lines() for page in pdf.pages if "Designation" in page.extract_text()]


def test_the_word_continued_leaves_no_empty_line_under_a_caption(tmp_path):
    gaps = set()
    for count in range(1, 12, 2):
        (lines,) = print_under_caption(tmp_path / str(count), " ".join(["Bolts"] * count), 3)
        last = max(line["top"] for line in lines if "Bolts" in line["text"])
        gaps.add(round(next(line["top"] for line in lines if "Designation" in line["text"]) - last))
    assert len(gaps) == 1


@pytest.mark.parametrize("count", [3, 5, 7])
def test_a_table_that_runs_on_says_so_however_long_its_caption_is(tmp_path, count):
    pages = print_under_caption(tmp_path, " ".join(["Bolts"] * count), 70)
    assert [any("(continued)" in line["text"] for line in lines) for lines in pages] == [False, True]
