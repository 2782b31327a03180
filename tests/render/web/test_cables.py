"""Two families of cables with decimal signs in their ids, and an edition in inches, as a reader uses them."""

from pathlib import Path

import pytest
from cylinders import fence
from playwright.sync_api import expect
from projects import write_project

import truesheet

FILES = {
    "catalog.yaml": "title: Cables\nlanguages: [en]\nrules: [own]\nchapters: [range, sizing]\n",
    "catalog_src/inch/catalog.yaml": """
        extends: demo
        display: {mm: {unit: in, decimals: 2}, m: {unit: ft, decimals: 0}, °C: {unit: °F, decimals: 0}}
    """,
    "catalog_src/old/catalog.yaml": "extends: demo\ntheme: old\nchapters: [range]\n",
    "themes/old/theme.yaml": "{}\n",
    "themes/old/templates/page.html": Path(__file__)
    .with_name("page-0.1.0.html")
    .read_text("utf-8")
    .replace("<footer>", "<footer>Own template"),
    "tables/cu.yaml": """
        title: Copper
        datasheets: rows
        columns: {d: {unit: mm}, R: {unit: Ω/km}, T: {unit: °C}}
        rows:
          KU 3x1.5: {d: 8.4, R: 12.1, T: -21..71}
          KU 3x2.5: {d: 9.9, R: 7.41, T: -20..70}
          KU 3x250: {d: 60, R: 0.1, T: -20..70}
          KU 3x25: {d: 19.9, R: 0.727, T: -20..70}
    """,
    "tables/al.yaml": """
        title: Aluminium
        datasheets: rows
        columns: {d: {unit: cm}, R: {unit: Ω/km}, T: {unit: °C}}
        rows:
          AL-016: {d: 1.8, R: 1.91, T: -5..70}
          AL-035: {d: 2.391, R: n/a, T: -5..70}
    """,
    "rules/own.yaml": """
        calculations:
          drop:
            title: Drop
            inputs:
              cable: {label: Cable, ref: [cu, al]}
              L: {label: Length, unit: m}
              T: {label: Ambient, unit: °C, default: 30}
              room: {label: Room, unit: mm, default: 100}
            steps:
              dU: {label: Drop, formula: 2 * cable.R * L * 16 A, unit: V, digits: 5}
              fits: {label: Fits, formula: 1 mm <= cable.d <= room}
            verdicts: [dU <= 7 V, fits and T in cable.T]
    """,
    "codes.yaml": """
        cable:
          title: Order code
          pattern: "{cable}-{L:04}{colour}"
          fields:
            cable: {label: Cable, ref: [cu, al]}
            L: {label: Length, unit: m, min: 1, max: 2000}
            colour: {label: Colour, values: {BK: Black}, optional: true, prefix: /}
          examples: [AL-016-0100]
    """,
    "chapters/range.md": "# Range\n\n" + fence("table", "cu, al") + fence("table", "al, cu"),
    "chapters/sizing.md": "# Sizing\n\n"
    + fence("calculator", "drop", "given: {L: 10}", "select: [cable]")
    + fence("order-code", "cable"),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    report = truesheet.build(write_project(tmp_path_factory.mktemp("cables"), FILES), format="html", jobs=1)
    assert report.ok, [each.message for each in report.findings]
    return report.out


@pytest.fixture
def visit(site, page):
    def open_page(catalog, name, query=""):
        page.goto((site / catalog / f"en/{name}.html").as_uri() + query)
        return page

    return open_page


def search(page, query):
    page.locator(".search input").fill(query)
    page.locator(".results li").first.wait_for()
    return page.locator(".results a").all_text_contents()


def read(locator):
    return [" ".join(text.split()) for text in locator.all_text_contents()]


def test_the_closest_candidate_misses_by_the_least(visit):
    for query, closest in {
        "L=5000": "KU 3x250",
        "L=400&drop.room=19.5": "KU 3x25",  # Two near misses, where the others have a wide one.
        "L=1&drop.room=5": "KU 3x1.5",
        "L=1&drop.T=-30": "KU 3x1.5",
        "L=100&drop.T=80": "KU 3x250",
    }.items():
        expect(visit("demo", "sizing", f"?drop.{query}").locator(".calculator .status strong")).to_have_text(closest)


def test_an_address_means_the_same_in_every_edition(visit):
    page = visit("inch", "sizing")
    length, drop = page.locator(".calculator [name=L]"), page.locator("output[name=dU]")
    length.fill("50")
    page.locator("[name=T]").fill("50")
    query, result = page.evaluate("location.search"), drop.text_content()
    assert query == "?drop.L=50+ft&drop.T=50+%C2%B0F&drop.room=100+mm"
    page.reload()
    assert [each.input_value() for each in page.locator(".calculator .number input").all()] == ["50", "50", "3.93701"]
    visit("demo", "sizing", query)
    assert (drop.text_content(), read(page.locator(".calculator .reading"))[:2]) == (result, ["= 15.24 m", "= 10 °C"])
    visit("inch", "sizing", "?drop.L=15.24")
    assert (length.input_value(), drop.text_content()) == ("15.24 m", result)


def test_what_a_field_shows_is_what_counts(visit):
    page = visit("inch", "sizing")
    length, drop = page.locator(".calculator [name=L]"), page.locator("output[name=dU]")
    assert (length.input_value(), read(drop)) == ("32.8084", ["3.8720 V"])
    length.fill("33")
    assert read(drop) == ["3.8946 V"]
    length.fill("10 m")
    assert read(page.locator(".calculator [data-input=L] .reading")) == ["= 32.81 ft"]
    page.locator("[name=T]").fill("86F")
    expect(page.locator("[data-input=T] .fault")).to_contain_text("Did you mean 86 °F?")


def test_a_configurator_keeps_to_the_unit_of_its_code(visit):
    form = visit("inch", "sizing").locator(".configurator")
    assert "0100 Length 100 m (328 ft)" in read(form.locator(".pieces li"))
    for typed, said in {"0": "Must be at least 1 m, not 0 m.", "328 ft": "328 ft is about 99.97 m."}.items():
        form.locator("[name=L]").fill(typed)
        expect(form.locator("[data-input=L] .fault")).to_contain_text(said)
    assert (form.locator(".code input").input_value(), form.get_attribute("data-status")) == ("", "invalid")


def test_a_sloppy_code_is_found_and_its_spelling_is_offered(visit):
    page = visit("demo", "range")
    assert search(page, "AL-016-0600")[0] == "AL-016 Datasheet · Aluminium"
    assert search(page, "ku3x2.5-100") == ["KU 3x2.5 Datasheet · Copper", "ku3x2.5-100 Order code"]
    page.locator(".results a").last.click()
    form = page.locator(".configurator")
    expect(form.locator(".meant")).to_have_text("Did you mean KU 3x2.5-0100?")
    form.locator(".code input").fill("ku 3x25-0100/bk")
    form.locator(".meant button").press("Enter")
    expect(form.locator(".status")).to_have_text("KU 3x25-0100/BK valid")


def test_a_decimal_sign_counts_in_the_search(visit):
    page = visit("demo", "range")
    expected = {"3x25": "3x25", "ku3x25": "3x25", "3x2.5": "3x2.5", "3×2,5": "3x2.5", "ku-3x2-5": "3x2.5"}
    assert {query: search(page, query)[0].split()[1] for query in expected} == expected
    hits = search(page, "3x25")
    assert len(set(hits)) == len(hits) and not any("2.5" in hit for hit in hits)
    assert search(page, "3x15")[0].startswith("KU 3x1.5")
    page.keyboard.press("Enter")
    expect(page.locator(".results a").first).to_be_visible()
    assert page.url.endswith("range.html")


def test_families_get_the_digits_of_the_first(visit):
    page = visit("inch", "range")
    cells = "tbody tr > td:nth-last-child(3)"
    assert read(page.locator(f"#table-cu-al {cells}")) == ["0.33", "0.39", "2.36", "0.78", "0.71", "0.94"]
    assert read(page.locator(f"#table-al-cu {cells}")) == ["1.8", "2.391", "0.84", "0.99", "6", "1.99"]


def test_a_limit_in_another_unit_meets_the_value_of_the_source(visit):
    table = visit("inch", "range").locator("#table-cu-al")
    table.locator("summary").click()
    for name, typed, expected in [
        ("d (in)", "9.9 mm", ["KU 3x2.5"]),
        ("d (in)", "0.39", ["KU 3x2.5"]),
        ("d (in)", "9.906 mm", []),
        ("d (in)", "23.91 mm", ["AL-035"]),
        ("T (°F)", "71 °C", ["KU 3x1.5"]),
    ]:
        for end in ("from", "up to"):
            table.get_by_label(f"{name} {end}").fill(typed)
        assert read(table.locator("tbody .id")) == expected, typed
        table.get_by_role("button", name="Reset").click()


def test_a_printed_table_says_how_it_is_filtered(visit):
    page = visit("demo", "range")
    table = page.locator("#table-cu-al")
    table.locator("summary").click()
    table.get_by_label("Family", exact=True).select_option("Copper")
    table.get_by_label("d (mm) up to").fill("1 cm")
    expect(page.locator(".filtered:visible")).to_have_count(0)
    page.emulate_media(media="print")
    assert read(page.locator(".filtered:visible")) == ["Filter, 2 of 6 rows: Family: Copper; d (mm) up to 1 cm"]


def test_a_page_template_of_the_first_release_keeps_its_search_and_filter(visit):
    page = visit("old", "range")
    expect(page.locator("footer")).to_contain_text("Own template")
    table = page.locator("#table-cu-al")
    table.locator("summary").click()
    table.get_by_label("d (mm) from").fill("30")
    assert read(table.locator("tbody .id")) == ["KU 3x250"]
    search(page, "al16")
    page.keyboard.press("Enter")
    page.wait_for_url("**/datasheets/al-016.html")
