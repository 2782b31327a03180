"""What a reader does to find a part: search, filter, sort and scroll, in a real browser."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from projects import write_project

import truesheet

WIDE = ", ".join(f"c{n}: {{unit: mm}}" for n in range(14))
WIDE_ROW = ", ".join(f"c{n}: 123.{n + 10}" for n in range(14))
FILES = {
    "catalog.yaml": "format: 1\ntitle: Slides\nlanguages: [en]\nchapters: [range]\n",
    "tables/sizes.yaml": """
        title: Sizes
        datasheets: rows
        sheet: size
        slugs: {400: heavy400}
        columns: {B: {unit: mm}}
        rows: {150: {B: 150}, 300: {B: 300}, 400: {B: 400}}
    """,
    "tables/strokes.yaml": """
        title: Strokes
        datasheets: rows
        designation: "TV{size}-{s:04}"
        columns: {size: {ref: sizes}, s: {unit: mm}, article: {type: text}, cost: {type: text, hidden: true}}
        rows:
          TV150-1000: {size: 150, s: 1000, article: "40071", cost: SECRET1}
          TV150-0100: {size: 150, s: 100, article: "40072", cost: SECRET2}
          TV150-0300: {size: 150, s: 300, article: "40073", cost: SECRET3}
          TV150-0500: {size: 150, s: 500, article: "40074", cost: SECRET4}
    """,
    "tables/parts.yaml": """
        title: Parts
        columns:
          thread: {label: Thread, type: text}
          end: {label: End piece, type: text}
          C: {label: Load, unit: kN, under: Dynamic}
          C0: {label: Load, symbol: C, unit: kN, under: Static}
          v: {label: Speed, unit: m/min}
          T: {label: Heat, unit: °C}
        rows:
          TV0 100: {thread: M10 × 1.5, end: GA3, C: 1.1, C0: 3, v: "> 300", T: 20}
          TV00 125: {thread: G 1/2, end: GB3, C: 2, C0: n/a, v: 300, T: 100}
          TV0 75: {thread: n/a, end: GB3, C: 2.5, C0: 1, v: "< 300", T: -20}
          TV00 50: {thread: M10 × 1.25, end: GB3, C: 11, C0: on request, v: 100..300, T: 20}
          GR3 050: {thread: G 1/8, end: GB3, C: 1, C0: 20, v: 60, T: 20}
          KGT-R 16x50: {thread: G 1 1/4, end: GB3, C: 1, C0: 4, v: 60, T: 20}
          KGT-R 16x5: {thread: M8, end: GB3, C: 1, C0: 5, v: 60, T: 20}
          TV150: {thread: G 1, end: GB3, C: 1, C0: 6, v: 60, T: 20}
    """,
    "tables/wide.yaml": f"title: Wide\ncolumns: {{{WIDE}}}\nrows:\n"
    + "".join(f"  W{n}: {{{WIDE_ROW}}}\n" for n in range(8)),
    "tables/seals.yaml": f"""
        title: Seals
        columns: {{d: {{unit: mm}}, {WIDE}}}
        groups:
          hard: {{label: Hard, shared: {{{WIDE_ROW}}}, rows: {{H9: {{d: 9}}, H7: {{d: 7}}}}}}
          soft: {{label: Soft, shared: {{{WIDE_ROW}}}, rows: {{S8: {{d: 8}}, S2: {{d: 2}}}}}}
    """,
    "codes.yaml": """
        slide:
          title: Order code
          pattern: "TV{guide}{size}{material}{s:04}{cover}"
          fields:
            guide: {label: Guide, values: {P: Ball guides, R: Roller guides}}
            size: {label: Size, ref: sizes}
            material: {label: Material, values: {A: Aluminium, C: Steel}}
            s: {label: Stroke, unit: mm}
            cover: {label: Cover, values: {S: Bellows, M: Metal cover}}
          examples: [TVR300C0700M]
    """,
    "figures/plan.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="170mm" height="30mm" viewBox="0 0 170 30">'
    '<rect width="170" height="10"/><text x="5" y="20" font-size="3">12</text></svg>',
    "chapters/size.md": "# Linear table TV{{ product.id }}\n\nText.\n",
    "chapters/range.md": """
        # Range

        ```{table} sizes
        ```

        ```{table} strokes
        ```

        ```{table} parts
        ```

        ```{table} wide
        ```

        ```{table} wide
        transpose: true
        ```

        ```{table} wide
        columns: [c0, c1, c2]
        footer: [{label: Total, sum: [c0]}]
        ```

        ```{table} seals
        subheadings: true
        ```

        ```{figure} plan
        title: Plan
        alt: A plan
        ```

        ```{order-code} slide
        ```
    """,
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    report = truesheet.build(write_project(tmp_path_factory.mktemp("finding"), FILES), format="html", jobs=1)
    assert not report.findings, [each.message for each in report.findings]
    return report.out / "demo"


@pytest.fixture
def chapter(site, page):
    page.goto((site / "en/range.html").as_uri())
    return page


@pytest.fixture
def phone(site, page):
    page.set_viewport_size({"width": 375, "height": 700})
    page.goto((site / "en/range.html").as_uri())
    page.evaluate("document.fonts.ready")
    return page


def search(page, query):
    page.get_by_role("searchbox").fill(query)
    page.locator(".results li").first.wait_for()
    return page.locator(".results a").evaluate_all("links => links.map(link => link.getAttribute('href'))")


def column(table, number=0):
    return [
        text.replace("\u202f", " ") for text in table.locator(f"tbody tr > :nth-child({number + 1})").all_inner_texts()
    ]


def open_filter(page, name="parts"):
    table = page.locator(f"#table-{name}")
    table.locator("summary").click()
    return table


def test_the_first_hit_is_what_the_reader_meant(chapter):
    expected = {
        "TV 300": "datasheets/300.html",
        "tv150": "datasheets/150.html",  # Before the row that has this very id.
        "heavy 400": "datasheets/heavy400.html",
        "TV150-100": "datasheets/tv150-0100.html",
        "TV150–1000": "datasheets/tv150-1000.html",
        "GR3 50": "range.html#row-parts:GR3+050",
        "gr3050": "range.html#row-parts:GR3+050",
        "KGT-R 16×5": "range.html#row-parts:KGT-R+16x5",
        "kgtr 16 * 5": "range.html#row-parts:KGT-R+16x5",
        "TV00 50": "range.html#row-parts:TV00+50",
        "GA3": "range.html#row-parts:TV0+100",
        "40073": "datasheets/tv150-0300.html",
        "strokes": "range.html#table-strokes",
    }
    assert {query: search(chapter, query)[0] for query in expected} == expected
    assert search(chapter, "SECRET1") == []
    search(chapter, "TV150-100")
    chapter.keyboard.press("Enter")
    chapter.wait_for_url("**/tv150-0100.html")


def test_an_order_code_finds_what_it_orders_and_its_explanation(chapter):
    assert search(chapter, "TVP150A0300S") == [
        "datasheets/tv150-0300.html",
        "datasheets/150.html",
        "range.html?figure-slide.code=TVP150A0300S#figure-slide",
    ]
    assert search(chapter, "tvp 150 a 500 s")[0] == "datasheets/tv150-0500.html"
    assert search(chapter, "TVX150A0300S") == []


def test_the_results_close_when_the_focus_leaves(chapter):
    for keys in (["Tab"], ["ArrowDown", "ArrowDown", "Tab"], ["Shift+Tab"]):
        assert search(chapter, "TV")
        for key in keys:
            chapter.keyboard.press(key)
        assert chapter.locator(".results li").count() == 0
        assert chapter.locator(".search :focus").count() == 0


def test_back_finds_the_table_filtered_and_sorted(chapter):
    table = open_filter(chapter, "strokes")
    table.get_by_label("s (mm) from").fill("300")
    table.get_by_title("Sort: s").last.click()
    table.get_by_role("link", name="TV150-0500").click()
    chapter.wait_for_url("**/tv150-0500.html")
    chapter.go_back()
    expect(table.locator("tbody .id")).to_have_text(["TV150-0300", "TV150-0500", "TV150-1000"])
    expect(table.get_by_label("s (mm) from")).to_have_value("300")


def test_a_limit_may_have_a_unit_and_misses_an_open_end(chapter):
    table = open_filter(chapter)
    for name, typed, expected in [
        ("Dynamic – Load C (kN)", "2000 N", ["TV00 125"]),
        ("Dynamic – Load C (kN)", "1 100N", ["TV0 100"]),
        ("Static – Load C (kN)", "20 kN", ["GR3 050"]),
        ("Speed v (m/min)", "300", ["TV00 125", "TV00 50"]),
        ("Speed v (m/min)", "5000 mm/s", ["TV00 125", "TV00 50"]),
        ("Speed v (m/min)", "300.01", ["TV0 100"]),
        ("Heat T (°C)", "212 °F", ["TV00 125"]),
        ("Heat T (°C)", "−20", ["TV0 75"]),
    ]:
        fields = [table.get_by_label(f"{name} {end}", exact=True) for end in ("from", "up to")]
        for field in fields:
            field.fill(typed)
        assert column(table) == expected, typed
        for field in fields:
            field.fill("")


def test_a_limit_that_is_not_understood_says_so(chapter):
    table = open_filter(chapter)
    table.get_by_label("Dynamic – Load C (kN) from").fill("2 kg")
    expect(table.get_by_text("Not applied: type a number in kN")).to_be_visible()
    assert len(column(table)) == 8


def test_a_column_with_few_texts_offers_them(chapter):
    table = open_filter(chapter)
    table.get_by_label("End piece", exact=True).select_option("GA3")
    assert column(table) == ["TV0 100"]


def test_the_sum_of_all_rows_is_hidden_while_some_are(chapter):
    table = open_filter(chapter, "wide--3")
    expect(table.get_by_text("Total")).to_be_visible()
    table.locator("input").first.fill("200")
    expect(table.get_by_text("Total")).to_be_hidden()


def test_a_hit_whose_row_is_filtered_out_shows_the_row(chapter):
    table = open_filter(chapter)
    for _ in range(2):  # The second time, the address does not change.
        table.get_by_label("Dynamic – Load C (kN) from").fill("10")
        search(chapter, "GR3 50")
        chapter.keyboard.press("Enter")
        expect(chapter.locator(":target")).to_have_text("GR3 050")
        expect(chapter.locator(":target")).to_be_in_viewport()
    table.get_by_label("Dynamic – Load C (kN) from").fill("10")
    chapter.evaluate("location.hash = 'row-parts:TV150'")
    expect(chapter.locator(":target")).to_have_text("TV150")


def test_a_click_on_a_columns_name_sorts_by_value_with_dashes_last(chapter):
    table = chapter.locator("#table-parts")
    threads = ["G 1/8", "G 1/2", "G 1", "G 1 1/4", "M8", "M10 × 1.25", "M10 × 1.5"]
    for expected in (threads, threads[::-1]):
        table.locator("thead").get_by_text("Thread").click()
        assert column(table, 1) == [*expected, "–"]
    table.locator("thead").get_by_text("Load").last.click()
    assert column(table, 4) == ["1", "3", "4", "5", "6", "20", "on request", "–"]
    sign = table.locator("[aria-sort=ascending] button").evaluate("each => getComputedStyle(each, '::after').content")
    assert "↑" in sign
    table.locator("thead").get_by_text("Designation").click()
    assert column(table)[3:] == ["TV00 50", "TV00 125", "TV0 75", "TV0 100", "TV150"]
    in_order = """texts => texts.map((text) => truesheet.element("td", {}, text))
      .sort(truesheet.makeCellOrder(1)).map((cell) => cell.textContent)"""
    for expected in (
        ["TV01 200", "TV1 125", "TV1 300"],
        ["M2,5", "M3"],
        ["TV0 100/75", "TV0 150/100"],
        ["¼", "⅜", "1½"],
    ):
        assert chapter.evaluate(in_order, expected[::-1]) == expected


# For each place to which the frame is scrolled: the texts in the first row that are partly hidden, yet legible.
MISREAD = """async (frame) => {
  frame.scrollIntoView();
  const misread = [];
  for (let x = 0; x < 300; x += 23) {
    frame.scrollLeft = x;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    for (const cell of frame.querySelectorAll("tbody tr:first-child > td")) {
      const range = document.createRange();
      range.selectNodeContents(cell);
      const { left, right, top } = range.getBoundingClientRect();
      const [start, end] = [left + 2, right - 2].map((x) => document.elementFromPoint(x, top + 8) === cell);
      const isLegible = getComputedStyle(cell).webkitTextFillColor !== "rgba(0, 0, 0, 0)";
      if (start !== end && isLegible) misread.push([x, cell.textContent]);
    }
  }
  return misread;
}"""


def test_no_number_of_a_wide_table_can_be_misread_on_a_phone(phone):
    phone.locator("#table-wide").get_by_title("Sort: Designation").click()
    for name in ("wide", "wide--2"):
        frame = phone.locator(f"#table-{name} .scroll")
        assert frame.evaluate(MISREAD) == []
        assert frame.evaluate("frame => frame.scrollLeft") > 100
        for part in ("thead", "tbody"):
            first = frame.locator(f"{part} tr > *").first
            assert first.bounding_box()["x"] == pytest.approx(frame.bounding_box()["x"], abs=1)
        edge = frame.locator("tbody .last-pinned").first
        assert edge.evaluate("cell => getComputedStyle(cell, '::after').borderLeftWidth") == "1px"
        assert frame.locator("tbody tr:first-child td:not(.cut)").count() > 5


def test_rows_stay_under_their_subheadings_which_stay_in_sight(phone):
    table = open_filter(phone, "seals")
    table.get_by_title("Sort: d (mm)").click()
    assert column(table) == ["Hard", "H7", "H9", "Soft", "S2", "S8"]
    table.get_by_label("d (mm) up to").fill("3")
    assert column(table) == ["Soft", "S2"]
    assert table.locator(".count").inner_text() == "1 of 4 rows"
    table.locator(".scroll").evaluate("frame => frame.scrollLeft = 200")
    assert table.get_by_text("Soft").bounding_box()["x"] > 0


def test_on_a_phone_a_drawing_can_be_enlarged_and_the_order_code_is_whole(phone):
    drawing = phone.locator("#figure-plan .drawing")
    assert drawing.bounding_box()["width"] < 375
    phone.get_by_role("button", name="Enlarge").press("Enter")
    assert drawing.bounding_box()["width"] / 170 * 3 > 12  # The size of its label, in pixels.
    diagram = phone.locator("#figure-slide .diagram")
    assert diagram.evaluate("box => box.scrollWidth <= box.clientWidth")
    stroke = diagram.locator(".leader", has_text="Stroke")
    assert stroke.evaluate("line => getComputedStyle(line, '::before').content") == '"0700"'
    assert phone.evaluate("document.documentElement.scrollWidth") <= 375
    open_filter(phone).locator("input").first.fill("x")
    search(phone, "TV")
    violations = Axe().run(phone).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")] == []
    phone.keyboard.press("Escape")
    phone.get_by_role("button", name="Enlarge").click()
    phone.set_viewport_size({"width": 1400, "height": 700})
    expect(phone.get_by_role("button", name="Enlarge")).to_be_hidden()


def test_a_drawing_that_is_closed_in_a_window_that_has_grown_needs_no_button(phone):
    button = phone.get_by_role("button", name="Enlarge")
    button.click()
    phone.set_viewport_size({"width": 1400, "height": 700})
    button.click()
    expect(button).to_be_hidden()


def test_the_catalogs_folder_has_a_page_of_languages(site, page):
    page.goto((site / "index.html").as_uri())
    page.get_by_role("link", name="English").click()
    page.wait_for_url("**/demo/en/index.html")


def test_the_page_of_languages_lists_those_that_are_built_and_gives_way_to_the_users_own(tmp_path):
    files = {"catalog.yaml": "format: 1\ntitle: {text: Demo}\nlanguages: [en, en-US]\n"}
    project, start = write_project(tmp_path, files), tmp_path / "build/demo/index.html"
    truesheet.build(project, format="html", lang="en-US", jobs=1)
    assert start.read_text().count("hreflang") == 1
    truesheet.build(project, format="html", lang="en", jobs=1)
    assert start.read_text().count("hreflang") == 2
    own = tmp_path / "other/demo/index.html"
    own.parent.mkdir(parents=True)
    own.write_text("Mine")
    assert truesheet.build(project, format="html", out=tmp_path / "other", jobs=1).ok
    assert own.read_text() == "Mine"
