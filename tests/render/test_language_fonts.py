import io
import re

import pdfplumber
import pytest
from fonts import make_collection, make_font, save
from fontTools.ttLib import TTFont
from printed import page_texts
from projects import marked, only_finding, write_project

import truesheet
from truesheet.language.words import Word
from truesheet.render.fonts import BUILT_IN
from truesheet.render.line_breaks import split_words

HEADING = "额定转速" * 20
OURS = {"Motors": "电机", "Speed": HEADING, "Box": "盒", "Load": "载", "Gain": "益"}
TOOLKIT = {"if": "若", "otherwise": "否", "Table {number}": "表 {number}"}
USED = " 电机额定转速盒载益若否表中文"
FONT = make_font(f"龍鳳{USED}", "Squares SC")
COLLECTION = make_collection(make_font("あ", "Squares JP"), FONT)
WORDS = {word.english: TOOLKIT.get(word.english, f"中{word.english}") for word in Word}
FILES = {
    "catalog.yaml": "format: 1\ntitle: Motors\nlanguages: [en, zh_CN]\ntheme: own\nchapters: [a]\nrules: [r]\n",
    "themes/own/theme.yaml": "language_fonts:\n  zh: {regular: f.ttc, family: Squares SC}\n",
    "themes/own/f.ttc": COLLECTION,
    "tables/t.yaml": "title: Motors\ncolumns:\n  n: {label: Speed}\n  F: {label: Load}\nrows:\n  1: {n: 1, F: 2}\n",
    "figures/f.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"><text y="15">Box</text></svg>',
    "rules/r.yaml": """
        calculations:
          c: {title: Motors, inputs: {x: {label: Load}}, steps: {y: {label: Load, formula: 1 if x > 2 else 3}}}
    """,
    "chapters/a.md": "# Motors\n\n```{table} t\n```\n\n```{figure} f\ntitle: Motors\n```\n\n```{formula} c\n```\n\n"
    "```{chart} g\ntable: t\nx: F\ny: n\nx_title: Gain\n```\n",
    "i18n/zh.po": "".join(f'msgid "{source}"\nmsgstr "{text}"\n\n' for source, text in OURS.items())
    + "".join(f'msgctxt "truesheet"\nmsgid "{source}"\nmsgstr "{text}"\n\n' for source, text in WORDS.items()),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    report = truesheet.build(write_project(tmp_path_factory.mktemp("fonts"), FILES), jobs=1)
    assert [finding.message for finding in report.findings] == []
    return report.out / "demo"


def test_tables_drawings_formulas_and_charts_are_printed_in_the_font_of_the_language(site):
    text = "".join(page_texts(site / "zh_CN/catalog.pdf")[2:]).replace(" ", "")
    for expected in ("表1电机", "盒", "1若x>2;3否", "益"):
        assert expected in text
    # The heading is longer than a line, in the table and in the chart, and nothing of it is lost.
    assert text.count("额") == 2 * HEADING.count("额")
    with pdfplumber.open(site / "zh_CN/catalog.pdf") as pdf:
        chars = [char for page in pdf.pages for char in page.chars]
        squares = [curve for curve in (*pdf.pages[2].curves, *pdf.pages[2].rects) if 7 < curve["width"] < 9]
    chars = [char for char in chars if "Unpainted" not in char["fontname"]]
    assert all(re.search("language|Squares", char["fontname"]) for char in chars if char["text"] > "\u3000")
    assert not any(re.search("language|Squares", char["fontname"]) for char in chars if char["text"].isdigit())
    assert len([each for each in squares if each["height"] == pytest.approx(each["width"], abs=0.05)]) == 2


def test_only_the_site_of_the_language_gets_the_font_and_only_what_it_needs(site, page):
    assert not list(site.glob("en/assets/fonts/language*"))
    font = TTFont(site / "zh_CN/assets/fonts/language-regular.otf")
    assert set(map(chr, font.getBestCmap())) == set(USED)
    # Other CIDs would show as other glyphs in a PDF.
    assert font.getGlyphOrder()[1:] == [f"cid{place:05}" for place in range(1, len(USED) + 1)]
    page.goto((site / "zh_CN/a.html").as_uri())
    loaded = "document.fonts.ready.then(all => [...all].filter(f => f.status == 'loaded').map(f => f.family))"
    assert "truesheet-language" in page.evaluate(loaded)


def test_a_character_that_no_font_has_names_the_way_out(tmp_path):
    files = {**FILES, "themes/own/theme.yaml": "language_fonts: {ja: {regular: f.ttc, family: Squares SC}}\n"}
    report = truesheet.build(write_project(tmp_path, files), jobs=1, lang="zh_CN", format="pdf")
    assert {finding.code for finding in report.findings} == {"preflight.glyph"}
    assert all("language_fonts" in finding.help for finding in report.findings)
    assert all(any(letter in finding.message for finding in report.findings) for letter in "盒若益")


def without(*tags):
    font = TTFont(io.BytesIO(FONT), recalcBBoxes=False)
    for tag in tags:
        del font[tag]
    return save(font)


def find_fault(root, entry, content):
    files = {"catalog.yaml": "format: 1\ntitle: D\nlanguages: [en]\ntheme: own\n", "themes/own/f": content}
    files["tables/t.yaml"] = FILES["tables/t.yaml"]
    return only_finding(root, {**files, "themes/own/theme.yaml": f"language_fonts:\n  {entry}\n"})


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "empty"),
        (b"PK\3\4", "ZIP"),
        (b"version https://git-lfs.github.com/spec/v1", "Git LFS"),
        (b"\n<!DOCTYPE html>", "web page"),
        (b"%!PS-AdobeFont-1.0", "Type 1"),
        (b"GIF89a", "no font"),
        ((BUILT_IN / "fonts/SourceSans3-It.ttf").read_bytes()[:-3000], "cut short"),
        (COLLECTION[:60], "cut short"),
        (without("CFF "), "no outlines"),
        (make_font("中"), "no space"),
        (without("cmap"), "which Unicode characters"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_font_that_cannot_be_used_says_why(tmp_path, content, reason):
    finding = find_fault(tmp_path, "zh: {regular: f}", content)
    assert (finding.code, finding.file) == ("theme.file", "themes/own/f")
    assert reason in finding.message


@pytest.mark.parametrize(
    ("entry", "place", "advice"),
    [
        ("zh: {regular: f}", "f", "Squares JP, Squares SC"),
        ("zh: {regular: f, family: Square SC}", "Square SC", "Squares SC"),
        ("chinese: {regular: f, family: Squares SC}", "chinese", "code"),
    ],
)
def test_a_wrong_entry_is_found_at_its_line(tmp_path, entry, place, advice):
    finding = find_fault(tmp_path, entry, COLLECTION)
    assert (finding.line, marked(finding)) == (2, place)
    assert advice in finding.help


@pytest.mark.parametrize(
    "words", ["Ball-|screw| |KP-40", "额|定，|转|（速）|DM90| |型。", "モー|ター", "정격| |속도", "5\u202fmm|长"]
)
def test_where_a_line_may_break(words):
    assert split_words(words.replace("|", "")) == words.split("|")
