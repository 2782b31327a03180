"""The project that `init --example motors` writes, as a reader gets it."""

import re
from importlib.resources import files

import lxml.html
import pdfplumber
import pytest
from commands import run
from printed import page_texts


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    folder = tmp_path_factory.mktemp("motors")
    assert run(folder, "init", ".", "--example", "motors").status == 0
    return folder


@pytest.fixture(scope="module")
def english(root):
    ran = run(root, "build", "--strict", "--lang", "en", "--only", "catalog", "--jobs", "1")
    assert ran.status == 0, ran.out + ran.err
    return root / "build/motors/en"


@pytest.fixture(scope="module")
def texts(english):
    return page_texts(english / "catalog.pdf")


def test_it_checks_clean_in_three_languages_and_a_rule_finds_the_misprint(root):
    assert run(root, "check", "--strict")[:2] == (0, "No findings.\n")
    assert {path.stem for path in (root / "i18n").iterdir()} == {"de", "it"}
    assert "I of DM 112M4 is 7.59 A, but the rule gives 7.95 A" in run(root, "check", "--as-printed").out


def test_it_is_small_and_has_no_css_or_template():
    paths = [path for path in (files("truesheet") / "examples/motors").rglob("*") if path.is_file()]
    assert not {path.suffix for path in paths} & {".css", ".html"}
    assert 0 < sum(path.stat().st_size for path in paths) < 1_000_000


def test_an_unknown_example_names_the_known_and_writes_nothing(tmp_path):
    for name in ("motor", "../starter", ""):
        ran = run(tmp_path, "init", "new", "--example", name)
        assert (ran.status, "motors" in ran.err, list(tmp_path.iterdir())) == (2, True, [])


def test_it_has_twenty_pages_with_each_family_on_its_spreads(texts):
    assert len(texts) == 20
    assert "all figures are invented" in texts[0]
    assert [number for number, text in enumerate(texts, 1) if "Features" in text] == [4, 8, 10, 12]


def test_each_page_between_the_covers_is_two_thirds_full(english):
    with pdfplumber.open(english / "catalog.pdf") as pdf:
        for page in pdf.pages[1:-1]:
            foot = 0.94 * page.height  # The page number stands below it.
            end = max(each["bottom"] for each in (*page.chars, *page.images) if each["bottom"] < foot)
            assert end > 2 / 3 * page.height, page.page_number


def test_the_selection_table_runs_by_power_and_speed(english):
    rows = lxml.html.parse(english / "selection.html").xpath("//tbody/tr")
    slowest = [row[0].text_content().split()[0] for row in rows[:3]]
    assert slowest == ["S75-60", "K47-56.83", "R37-48.08"]


def test_the_calculator_prints_the_first_drive_that_passes(texts):
    assert re.search(r"Geared motor R57-30.18 DM.90L4", texts[15])


def test_the_index_has_part_numbers_but_no_load_classes_or_frame_sizes(texts):
    words = set(texts[18].split())
    assert ({"BR20", "R57-30.18"} <= words, words & {"III", "100LX"}) == (True, set())


def test_headings_side_by_side_have_one_level(english):
    headings = lxml.html.parse(english / "sizing.html").xpath("//main//h2 | //main//h3")
    assert [heading.tag for heading in headings[:3]] == ["h2"] * 3


def test_an_option_must_fit_the_frame_size(root):
    assert [run(root, "code", f"R57-30.18 DM 90L4/TF/{brake}").status for brake in ("BR20", "BR80")] == [0, 1]


def test_the_order_code_says_in_words_what_is_optional(texts):
    assert "Mounting position (may be left out)" in texts[16]
    assert "Options (none, one or several)" in texts[16]
