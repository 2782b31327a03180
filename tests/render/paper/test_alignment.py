"""What belongs together stands at one height."""

import io

import pdfplumber
import pytest
from PIL import Image
from printed import catalog_pdf

from truesheet.model.theme import Theme
from truesheet.render.styles import make_palette


@pytest.fixture(scope="module")
def tops(tmp_path_factory):
    Image.new("L", (600, 600)).save(photo := io.BytesIO(), "PNG")
    table = """
        title: Wheels
        id: {label: Model}
        columns:
          photo: {label: Photo, type: picture}
          use: {label: Purpose, type: text}
          D: {label: Diameter, unit: mm}
        groups:
          g:
            shared: {photo: wheel}
            rows:
              WA: {use: Yards, D: 81}
              WB: {use: For warehouses and hospitals and any other floor that must stay clean at all times, D: 82}
              WC: {use: Wet rooms, D: 83}
    """
    chapter = "# A\n\n```{table} t\n```\n\n```{cards} u\ntext: use\ncolumns: [D]\n```\n"
    cards = "title: Cards\ncolumns: {use: {type: text}, D: {label: Size, unit: mm}}\nrows:\n"
    cards += "".join(f"  C{n}: {{use: {'for clean floors ' * n}, D: 9}}\n" for n in (1, 7, 3))
    files = {"figures/wheel.png": photo.getvalue(), "tables/t.yaml": table, "tables/u.yaml": cards}
    with pdfplumber.open(catalog_pdf(tmp_path_factory.mktemp("a"), files | {"chapters/a.md": chapter})) as pdf:
        words = pdf.pages[2].extract_words()
    return lambda *texts: [word["top"] for word in words if word["text"] in texts]


def test_the_rows_beside_a_shared_picture_are_equally_high(tops):
    first, second, third = tops("81", "82", "83")
    assert second - first > 18 and third - second == pytest.approx(second - first, abs=0.5)


def test_the_heading_of_the_ids_is_level_with_those_of_texts(tops):
    own, other = tops("Model", "Purpose")
    assert own == pytest.approx(other, abs=0.1)


def test_the_values_of_cards_stand_in_line(tops):
    first, *others = tops("Size")
    assert others == pytest.approx([first] * 2, abs=0.3)


@pytest.mark.parametrize(
    ("accent", "small", "large"),
    [("#c8501e", "#ffffff", "#ffffff"), ("#e06010", "#000000", "#ffffff"), ("#ffcc00", "#000000", "#000000")],
)
def test_text_on_the_accent_is_white_where_that_can_be_read(accent, small, large):
    palette = make_palette(Theme(colors={"accent": accent}))
    assert (palette["on_accent"], palette["on_cover"]) == (small, large)
