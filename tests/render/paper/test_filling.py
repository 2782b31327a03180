"""No page is left half empty where a small change fills it."""

import io

import pdfplumber
import pytest
from PIL import Image
from printed import built, catalog_pdf, page_texts, table

MM = 72 / 25.4


def picture(width, height):
    """In millimetres."""
    Image.new("L", (width * 10, height * 10)).save(stream := io.BytesIO(), "PNG", dpi=(254, 254))
    return stream.getvalue()


def chapter(lines, rest):
    return "# A\n\n" + "Line\n\n" * lines + rest


def test_a_picture_shrinks_by_a_quarter_at_most(tmp_path):
    figure = "```{figure} plan\nwidth: 100\n```\n\n" + "More\n\n" * 25
    files = {
        "figures/plan.png": picture(180, 150),
        "chapters/a.md": chapter(13, figure),
        "chapters/b.md": chapter(22, figure),
    }
    with pdfplumber.open(catalog_pdf(tmp_path, files)) as pdf:
        shrunk, whole = (
            (image["width"] / MM, page.extract_text().count("Line") > 1) for page in pdf.pages for image in page.images
        )
    assert 135 <= shrunk[0] < 175 and shrunk[1]
    assert whole == (pytest.approx(180, abs=0.5), False)


def test_a_block_that_would_leave_half_a_page_is_broken(tmp_path):
    columns = "````{columns}\n```{table} t\n```\n```{table} t\n```\n````\n"
    texts = page_texts(catalog_pdf(tmp_path, {"tables/t.yaml": table(44), "chapters/a.md": chapter(18, columns)}))
    assert "Line" in texts[2] and "B1 " in texts[2]
    for row in range(1, 45):
        assert " ".join(texts[2:4]).count(f" B{row} ") == 2


def test_a_datasheet_that_runs_a_little_over_takes_one_page(tmp_path):
    files = {
        "figures/plan.png": picture(180, 175),
        "tables/t.yaml": table(1, 24, more="datasheets: rows\nfigure: plan\n"),
    }
    (text,) = page_texts(built(tmp_path, files, format="pdf", only="datasheets") / "datasheets/b1.pdf")
    assert "1023.5" in text


def test_the_tables_of_a_catalog_without_chapters_share_pages(tmp_path):
    sizes = {"Axles": 3, "Bolts": 3, "Cams": 40}
    texts = page_texts(catalog_pdf(tmp_path, {f"tables/{t}.yaml": table(n, title=t) for t, n in sizes.items()}))
    assert "1 Axles 3 2 Bolts 3 3 Cams 4" in texts[1].replace(" .", "")
    assert "A3" in texts[2] and "B3" in texts[2] and "C40" in texts[3]


def test_chapters_start_on_the_side_that_the_catalog_names(tmp_path):
    files = {
        "catalog.yaml": "title: D\nchapters: [a, b]\nchapters_start: left\n",
        "chapters/a.md": "# One\n",
        "chapters/b.md": "# Two\n",
    }
    texts = page_texts(catalog_pdf(tmp_path, files))
    assert len(texts) == 6 and "One" in texts[3] and "Two" in texts[5]
    assert not texts[2].strip() and not texts[4].strip()


def test_a_formula_and_an_example_fit_a_column(tmp_path):
    rules = """
        calculations:
          life:
            title: Life
            inputs:
              L: {label: Travel, unit: km}
              s: {label: Stroke, unit: mm}
              n: {label: Frequency, unit: 1/min}
              f: {label: Factor}
            steps:
              t: {label: Hours, formula: L / (2 * s * n * f), shorthand: L * 10^6 / (120 * s * n * f), unit: h}
    """
    files = {
        "rules/life.yaml": rules,
        "examples.yaml": "axis: {title: Axis, calculation: life, given: {L: 12000, s: 100, n: 10, f: 2}}",
        "chapters/a.md": "# A\n\n````{columns} 2:3\n```{formula} life\n```\n```{example} axis\n```\n````\n",
    }
    with pdfplumber.open(catalog_pdf(tmp_path, files)) as pdf:
        page = pdf.pages[2]
        left, right = sorted(word["x0"] for word in page.extract_words() if word["text"] == "Stroke")
        assert right - left > 30 * MM
        assert "50 000 h" in page.extract_text().replace("\u202f", " ")


def test_a_long_example_in_a_column_begins_beside_its_neighbour(tmp_path):
    steps = ", ".join(f"s{n}: {{label: Step, formula: (a + {n}) / (a * a + 1) + a / (a + 7)}}" for n in range(12))
    files = {
        "rules/c.yaml": f"calculations: {{c: {{title: C, inputs: {{a: {{label: Start}}}}, steps: {{{steps}}}}}}}",
        "examples.yaml": "axis: {title: Axis, calculation: c, given: {a: 2}}",
        "chapters/a.md": chapter(18, "````{columns}\nBeside\n\n---\n\n```{example} axis\n```\n````\n"),
    }
    text = page_texts(catalog_pdf(tmp_path, files))[2]
    assert "Beside" in text and "Axis" in text
