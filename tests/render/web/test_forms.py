"""Calculators and configurators, used in a browser as a reader would."""

import re
from urllib.parse import quote

import pdfplumber
import pytest
from axe_playwright_python.sync_playwright import Axe
from cylinders import CYLINDERS, fence, with_chapter
from playwright.sync_api import expect
from projects import write_project

import truesheet

MARKUP = "<img src=x onerror=window.hit=1></script>&amp;"
ROWS = "".join(f"  R{n}: {{C: {n}}}\n" for n in range(1, 151))
FILES = {
    **with_chapter(
        "Prose before.\n\n",
        fence("calculator", "push", "given: {F: 50}", "select: [size]"),
        fence("calculator", "cycle", "given: {size: 80, F: [20, 50], q: [75, 25]}"),
        fence("calculator", "push", "given: {F: 10, size: 80}", "select: [size]"),
        fence("order-code", "cylinder"),
    ),
    "catalog.yaml": "title: Demo\nlanguages: [en]\nrules: [hydraulics, odd]\nchapters: [a, b]\n",
    "catalog_src/inch/catalog.yaml": """
        extends: demo
        display: {kN: {unit: lbf, decimals: 0}, bar: {unit: psi, decimals: 0}}
    """,
    "catalog_src/german/catalog.yaml": "extends: demo\nsource_language: de\nlanguages: [de]\n",
    "tables/sizes.yaml": CYLINDERS["tables/sizes.yaml"].replace(
        "datasheets: rows", "datasheets: rows\n        sheet: s"
    ),
    "chapters/s.md": "# {{ product }}\n\n"
    + fence("calculator", "weigh", "given: {size: product}", "select: size", "reveal: sizes.k"),
    "tables/rails.yaml": f"title: Rails\ncolumns: {{C: {{label: Rating, unit: kN}}}}\nrows:\n{ROWS}",
    "tables/odd.yaml": f"title: '{MARKUP}'\ncolumns: {{x: {{label: X}}}}\nrows:\n  '{MARKUP}': {{x: 1}}\n",
    "rules/odd.yaml": f"""
        calculations:
          many:
            title: Many
            inputs:
              rail: {{label: Rail, ref: rails}}
              fit: {{label: Fit, values: [A, B]}}
              F: {{label: Load, unit: kN}}
            steps: {{S: {{label: Safety, formula: rail.C / F, digits: 3}}}}
            verdicts: [{{require: S >= 1, label: It holds}}, {{require: fit == "A", label: It fits}}]
          odd:
            title: '{MARKUP}'
            inputs:
              part: {{label: '{MARKUP}', ref: odd}}
              querySelector: {{label: '{MARKUP}', default: 2}}
              constructor: {{label: Tag, type: text, default: x}}
            steps:
              reset: {{label: '{MARKUP}', formula: part.x / querySelector}}
              tag: {{label: Tag, formula: constructor}}
            verdicts: [{{require: reset < 1, label: '{MARKUP}'}}]
    """,
    "chapters/b.md": "# B\n\n"
    + fence("calculator", "many", "given: {F: 100}", "select: [rail, fit]")
    + fence("calculator", "odd", "select: [part]"),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    report = truesheet.build(write_project(tmp_path_factory.mktemp("forms"), FILES), format="html", jobs=1)
    assert report.ok, [each.message for each in report.findings]
    return report.out


@pytest.fixture
def visit(site, page):
    def open_form(anchor, path="demo/en/a.html", query=""):
        page.goto((site / path).as_uri() + query)
        return page.locator(f"#{anchor} form")

    return open_form


def field(form, name):
    return form.locator(f":is(input, select)[name='{name}']")


def output(form, name):
    return form.locator(f"output[name='{name}']")


def described(control):
    """What a screen reader says after its name."""
    text = control.evaluate("field => document.getElementById(field.getAttribute('aria-describedby')).innerText")
    return " ".join(text.split())


def candidates(form, selector=""):
    return form.locator(f"[data-candidate]{selector}").evaluate_all("rows => rows.map(row => row.dataset.candidate)")


def test_results_verdicts_candidates_and_working_follow_the_typing(visit, page):
    form = visit("example-push")
    expect(output(form, "p")).to_have_text("169 bar")
    assert candidates(form) == ["40", "63", "80", "100"]
    assert candidates(form, "[data-passed=true]") == ["63", "80"]
    field(form, "F").fill("80")
    expect(output(form, "p")).to_have_text("168 bar")
    assert candidates(form, "[data-passed=false]") == ["40", "63", "100"]
    expect(form.get_by_role("status").first).to_have_text("80 All checks are met Candidates that pass: 1 of 4")
    expect(form.locator("[data-candidate='63']")).to_contain_text("bears the pressure: not met 271 bar ≤ 200 bar")
    expect(form.locator("[data-candidate='100']")).to_contain_text("The catalog gives no value")
    expect(form.locator(".worked .line").last).to_contain_text(re.compile(r"80.*kN.*168\sbar"))
    form.locator("[data-candidate='80'] a").click()
    page.wait_for_url("**/datasheets/80.html")
    page.go_back()
    expect(output(form, "p")).to_have_text("168 bar")


def test_a_failing_candidate_can_be_chosen_and_the_closest_stands_in_where_none_passes(visit):
    form = visit("example-push")
    form.get_by_role("button", name="Choose: 40").press("Enter")
    expect(form.get_by_role("button", name="Choose: 40")).to_be_focused()
    expect(output(form, "p")).to_have_text("419 bar")
    expect(form.locator(".checks-made .failed")).to_contain_text("The cylinder bears the pressure")
    field(form, "size").select_option(label="First that passes")
    field(form, "F").fill("800")
    expect(form.locator(".status")).to_contain_text("None passes. The closest is 80 Checks that are not met: 1")
    field(form, "F").fill("1")
    expect(form.locator(".status")).to_contain_text("Met, with warnings: 1")


def test_a_wrong_input_is_named_beside_its_field_and_no_result_stands(visit):
    form = visit("example-push")
    for typed, said in {
        "": "A value is needed.",
        "fifty": "“fifty” is not a number.",
        "5 kg": "The unit “kg” does not fit. Use kN",
        "0": "Must be at least 0.1 kN",
        "1 MN": "Must be at most 900 kN",
    }.items():
        field(form, "F").fill(typed)
        assert said in described(field(form, "F"))
    expect(field(form, "F")).to_have_attribute("aria-invalid", "true")
    assert set(form.locator("output").all_text_contents()) == {""}
    assert form.locator("[data-candidate], .line").count() == 0
    expect(form.locator(".status")).to_have_text("No result. Correct: Load F")
    field(form, "F").fill("50000 N")
    expect(output(form, "p")).to_have_text("169 bar")
    assert described(field(form, "F")) == "0.1 kN … 900 kN = 50 kN"
    assert form.locator("[aria-invalid=true]").count() == 0


def test_rows_are_added_and_removed_by_keyboard_and_a_default_follows_them(visit, page):
    form = visit("example-cycle")
    expect(output(form, "F_m")).to_have_text(re.compile(r"27\.50?\skN"))
    form.get_by_role("button", name="Add a row").press("Enter")
    expect(output(form, "F_m")).not_to_be_empty()
    page.keyboard.type("60")
    assert "A value is needed" in described(form.get_by_label("Shares q, %, row 3"))
    page.keyboard.press("Tab")
    page.keyboard.type("25")
    form.get_by_role("button", name="Remove row 2").press("Enter")
    expect(form.get_by_label("Loads F, kN, row 2")).to_be_focused()
    expect(output(form, "F_m")).to_have_text(re.compile(r"30(\.0+)?\skN"))
    expect(field(form, "F_peak")).to_have_attribute("placeholder", "60")
    expect(output(form, "peak.p")).to_have_text("126 bar")
    page.reload()
    assert [each.input_value() for each in field(form, "F").all()] == ["20", "60"]


def test_each_form_keeps_its_own_inputs_in_the_address(visit, page):
    first, second = visit("example-push", query="?other=1"), page.locator("#example-push--2 form")
    assert page.url.endswith("a.html?other=1")
    assert field(second, "size").input_value() == "80"
    field(first, "F").fill("80")
    field(second, "size").select_option("40")
    page.goto(page.url)
    expect(output(first, "p")).to_have_text("168 bar")
    expect(output(second, "p")).to_have_text("83.8 bar")
    second.get_by_role("button", name="Reset").click()
    assert page.url.endswith("?other=1&push.F=80+kN&push.eta=95+%25")


def test_a_link_with_what_the_catalog_lacks_says_so(visit):
    form = visit("example-push", query="?push.size=50&push.G=3")
    assert "“50” is not offered" in described(field(form, "size"))
    expect(form.locator(".notice")).to_contain_text("were not used: G")
    expect(output(form, "p")).to_be_empty()


def test_a_german_reader_types_a_comma_and_the_link_holds_in_any_language(visit, page):
    form = visit("example-push", "german/de/a.html")
    field(form, "F").fill("12,5")
    expect(output(form, "A")).to_have_text("12,57 cm²")
    assert "push.F=12.5+kN&" in page.url
    page.reload()
    assert field(form, "F").input_value() == "12,5"
    field(form, "F").fill("x")
    assert "„x“ ist keine Zahl." in described(field(form, "F"))


def test_an_edition_has_its_units_and_starts_with_the_digits_of_its_worked_example(visit, site):
    form = visit("example-push", "inch/en/a.html")
    expect(form.locator("[data-input=F] .unit")).to_have_text("lbf")
    assert described(field(form, "F")) == "23 lbf … 202 328 lbf"
    assert f">{output(form, 'p').text_content()}<" in (site / "inch/en/a.html").read_text("utf-8")
    field(form, "F").fill("5000")
    assert candidates(form, "[data-passed=true]") == ["40", "63", "80"]


def test_a_datasheet_starts_with_its_own_product_and_links_to_the_others(visit, page):
    form = visit("example-weigh", "demo/en/datasheets/80.html")
    expect(output(form, "m")).to_have_text("12 kg")
    form.get_by_role("link", name="40").click()
    expect(page.locator("output")).to_have_text("3 kg")


def test_hundreds_of_candidates_are_narrowed_by_reason_and_by_name(visit, page):
    form = visit("example-many", "demo/en/b.html")
    assert (len(candidates(form)), len(candidates(form, "[data-passed=true]"))) == (300, 51)
    assert candidates(form, ":visible") == [f"R{n} / A" for n in range(100, 112)]
    form.get_by_role("button", name="Show more (39 left)").press("Enter")
    expect(form.get_by_role("button", name="Choose: R112 / A")).to_be_focused()
    form.get_by_role("button", name="It fits: not met 150").click()
    assert candidates(form, ":visible")[0] == "R100 / B"
    form.get_by_role("searchbox").fill("r99")
    expect(form.locator("[data-candidate]:visible")).to_contain_text(re.compile("It holds: not met.*It fits: not met"))
    # With so many, a key hides the results, and a pause brings the new ones.
    page.clock.install(time=0)
    page.clock.pause_at(60)
    field(form, "F").fill("5")
    field(form, "F").press("0")
    expect(output(form, "S")).to_be_hidden()
    page.clock.run_for(1000)
    expect(form.locator(".status")).to_contain_text("R50 / A")
    expect(output(form, "S")).to_be_visible()


def test_markup_in_labels_ids_typed_text_and_the_address_stays_text(visit, page):
    query = "?" + "&".join(
        f"{quote(name)}={quote(MARKUP)}" for name in ("odd.constructor", f"odd.{MARKUP}", "many.rail")
    )
    form = visit("example-odd", "demo/en/b.html", query)
    assert candidates(form) == [MARKUP]
    expect(output(form, "tag")).to_have_text(MARKUP)
    for typed in ("0.5", MARKUP, "0"):
        field(form, "querySelector").fill(typed)
        expect(form.locator(".status")).to_contain_text("<img src=x")
        assert page.locator("main img").count() == 0
    expect(form.locator(".status")).to_contain_text("division by zero")
    form = visit("figure-cylinder", query=f"?figure-cylinder.code={quote('HC' + MARKUP)}")
    expect(form.locator(".status")).to_contain_text(MARKUP)
    assert (page.locator("main img").count(), page.evaluate("window.hit")) == (0, None)


def test_fields_spell_a_code(visit, page):
    form = visit("figure-cylinder")
    code, status = field(form, "order-code"), form.locator(".status")
    assert (code.input_value(), field(form, "s").input_value(), status.text_content()) == (
        "HC63-0500F",
        "500",
        "HC63-0500F valid",
    )
    field(form, "size").select_option("40")
    field(form, "s").fill("0.9 m")
    form.get_by_label("S – Sensor").press("Space")
    assert code.input_value() == "HC40-0900F/S"
    expect(status).to_contain_text("Standard stroke: not met")
    expect(status.locator("strong")).to_have_text("on request")
    page.reload()
    expect(form.get_by_label("S – Sensor")).to_be_checked()
    field(form, "s").fill("")
    assert (code.input_value(), status.inner_text()) == ("", "incomplete")
    expect(form.get_by_role("button", name="Copy code")).to_be_disabled()


def test_a_pasted_code_is_explained_and_sets_the_fields(visit):
    form = visit("figure-cylinder")
    for code, size, status, said in [
        (" HC80-0100C/V ", "80", "valid", "C Mounting Clevis/V Extras Valve"),
        ("HC100-0100C", "100", "invalid", "The largest has a flange: not met"),
        ("HC80-2500C", "80", "invalid", "Stroke: Must be at most 2000 mm"),
        ("HC50-0900C", "", "invalid", "Expected after “HC”: Size. Found: “50-0900C”."),
    ]:
        field(form, "order-code").fill(code)
        expect(form).to_contain_text(said)
        assert (form.locator(".status strong").inner_text(), field(form, "size").input_value()) == (status, size)


def test_without_scripts_it_is_the_worked_example(site, browser):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto((site / "demo/en/a.html").as_uri())
        assert re.search(r"Cylinder\s+63.*169\sbar", page.locator("#example-push").inner_text(), re.S)
        assert page.locator("main :is(input, select, button):visible").count() == 0


def test_the_report_has_one_calculator_with_its_inputs_and_no_buttons(visit, page, tmp_path):
    form = visit("example-push")
    field(form, "F").fill("77.7")
    form.locator(".worked summary").click()
    page.evaluate("window.print = () => {}")
    form.get_by_role("button", name="Print report").click()
    page.pdf(path=tmp_path / "report.pdf")
    with pdfplumber.open(tmp_path / "report.pdf") as pdf:
        text = " ".join(word for each in pdf.pages for word in each.extract_text().split())
    assert re.search(r"Load F 77\.7 ?kN.*Results for 80.*Calculation.*Piston area", text)
    assert not re.search("Prose before|load cycle|Choose|Reset", text)


@pytest.mark.parametrize("path", ["demo/en/a.html", "demo/en/b.html"])
def test_forms_fit_a_phone_and_axe_finds_nothing_serious(visit, page, path):
    page.set_viewport_size({"width": 375, "height": 700})
    visit("example-push", path, "?push--2.F=x&figure-cylinder.code=HC80-2500C")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    violations = Axe().run(page).response["violations"]
    assert [
        (each["id"], each["nodes"][0]["html"]) for each in violations if each["impact"] in ("serious", "critical")
    ] == []
