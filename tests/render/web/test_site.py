import re
from urllib.parse import unquote

import pytest
from axe_playwright_python.sync_playwright import Axe
from lxml import html
from printed import SPECIMEN, built
from projects import write_project

import truesheet

HOSTILE = "<img src=x onerror=window.hit=1></script>&amp;"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return truesheet.build(truesheet.load(SPECIMEN), out=tmp_path_factory.mktemp("site"), format="html").out / "pumps"


def ids(table):
    return table.locator("tbody .id").all_inner_texts()


def test_search_finds_a_part_however_it_is_typed_and_works_by_keyboard(site, page):
    page.goto((site / "en/datasheets/kp25.html").as_uri())
    box = page.get_by_role("searchbox")
    box.fill("no such")
    page.get_by_text("No part matches").wait_for()
    box.fill("kp40-14")
    assert set(page.locator(".results strong").all_inner_texts()) == {"KP40 140"}
    box.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url("**/en/datasheets/kp40.html")
    page.get_by_role("searchbox").fill("ps19050")
    page.keyboard.press("Enter")
    page.wait_for_url("**/parts.html#*")
    assert page.locator(":target").inner_text() == "PS19 050"


def test_a_filter_takes_ranges_in_the_readers_notation_and_keeps_merged_values(site, page):
    page.goto((site / "de/data.html").as_uri())
    table = page.locator("#table-pumps")
    before = table.locator("tbody").inner_html()
    table.locator("summary").click()
    table.get_by_label(re.compile(r" Q \(.*von$")).fill("3,4")
    table.get_by_label(re.compile(r" D \(.*bis$")).fill("120")
    assert ids(table) == ["KP25 090", "KP25 100", "KP40 120"]
    assert all("2900" in row for row in table.locator("tbody tr").all_inner_texts())
    assert "3 von 6" in table.locator(".count").inner_text()
    table.get_by_label(re.compile(r" n \(.*von$")).fill("2.901")
    assert ids(table) == []
    table.get_by_role("button", name="Zurücksetzen").click()
    assert table.locator("tbody").inner_html() == before


def test_a_column_sorts_by_value_both_ways_and_back(site, page):
    page.goto((site / "en/data.html").as_uri())
    table = page.locator("#table-pumps")
    original, button = ids(table), table.get_by_title(re.compile("Sort: .*Flow"))
    for expected in (original, original[::-1], original):  # By text, 11.0 would come before 3.0.
        button.press("Enter")
        assert ids(table) == expected


def test_the_language_switch_keeps_the_page_and_the_place(site, page):
    page.goto((site / "en/data.html").as_uri() + "#table-pumps")
    page.get_by_role("link", name="Deutsch").click()
    page.wait_for_url("**/de/data.html#table-pumps")
    assert page.locator("html").get_attribute("lang") == "de"


def test_the_header_sticks(site, page):
    page.goto((site / "en/parts.html").as_uri() + "#table-shims")
    frame = page.locator("#table-shims .scroll")
    assert frame.evaluate("frame => (frame.scrollTop = 300, frame.scrollTop)") == 300
    assert frame.locator("thead").bounding_box()["y"] == pytest.approx(frame.bounding_box()["y"], abs=4)


def test_a_long_table_says_that_it_goes_on(site, page):
    page.goto((site / "en/parts.html").as_uri() + "#table-shims")
    line = page.locator("#table-shims .rows-seen")
    seen, count = map(int, re.findall("[0-9]+", line.inner_text()))
    assert 0 < seen < count == page.locator("#table-shims tbody tr:not(.subheading)").count()
    page.locator("#table-shims .scroll").evaluate("frame => frame.scrollTop = frame.scrollHeight")
    page.get_by_text(f"{count} of {count} rows").wait_for()


@pytest.mark.parametrize("name", ["index", "data", "sizing", "parts", "service", "part-numbers", "datasheets/kp25"])
def test_a_page_fits_a_phone_and_axe_finds_nothing_serious(site, page, name):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto((site / f"de/{name}.html").as_uri())
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true); document.fonts.ready")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    violations = Axe().run(page).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")] == []


def test_the_site_works_without_javascript(site, browser):
    page = browser.new_page(java_script_enabled=False)
    page.goto((site / "en/index.html").as_uri())
    assert not page.get_by_role("searchbox").is_visible()
    page.locator("nav").get_by_role("link", name="Technical data").click()
    page.get_by_role("link", name="KP40 140").first.click()
    assert page.locator("h1").inner_text() == "KP40"
    page.close()


def broken_links(folder):
    pages = {path: html.parse(path) for path in folder.rglob("*.html")}
    for path, page in pages.items():
        for address in page.xpath("//@href | //@src"):
            if not re.match("https:|mailto:|data:", address):
                file, _, anchor = unquote(address).partition("#")
                target = (path.parent / file).resolve() if file else path
                if not target.exists() or (anchor and anchor not in pages[target].xpath("//@id")):
                    yield path.name, address


@pytest.mark.parametrize("options", [{}, {"only": "catalog", "lang": "de"}, {"only": "datasheets", "product": "KP25"}])
def test_no_link_is_broken_whatever_is_built(tmp_path, options):
    report = truesheet.build(truesheet.load(SPECIMEN), out=tmp_path, format="html", **options)
    assert list(broken_links(report.out)) == []


def test_a_writers_text_stays_text(tmp_path, page):
    files = {
        "catalog.yaml": f"format: 1\ntitle: '{HOSTILE}'\npublisher: '{HOSTILE}'\nlanguages: [en]\nchapters: [a]\n",
        "tables/t.yaml": f"""
            title: '{HOSTILE}'
            datasheets: rows
            columns: {{a: {{type: text}}, b: {{label: '"{HOSTILE}'}}}}
            rows: {{'{HOSTILE}': {{a: '{HOSTILE}', b: 1}}, B: {{a: $ ’ < &, b: 2}}, C: {{a: x, b: 3}}}}
        """,
        "chapters/a.md": f"# {HOSTILE}\n\n<script>hit=1</script> [x](javascript:hit=1)\n\n```{{table}} t\n```\n",
    }
    report = truesheet.build(write_project(tmp_path / "a space", files), format="html", draft=True)
    page.goto((report.out / "demo/en/a.html").as_uri())
    page.get_by_role("searchbox").fill("<img")
    assert page.locator(".results strong").first.inner_text() == HOSTILE
    assert page.locator("tbody td").all_inner_texts()[:3] == [HOSTILE, "1", "$ ’ < &"]
    assert page.locator("body img, body script, [href^=javascript]").count() == 0
    page.locator(".results a").first.click()
    assert page.locator("h1").inner_text() == HOSTILE
    assert page.evaluate("window.hit") is None


def test_rows_link_to_their_datasheet_and_its_pdf(tmp_path):
    folder = built(tmp_path, {"tables/t.yaml": "title: T\ndatasheets: rows\ncolumns: {a: {}}\nrows: {A 1: {a: 1}}\n"})
    assert html.parse(folder / "t.html").xpath("//tbody//@href") == ["datasheets/a-1.html", "datasheets/a-1.pdf"]
    assert list(broken_links(folder)) == []
