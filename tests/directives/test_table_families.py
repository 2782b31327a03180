"""{table} a, b"""

import pytest
from lxml import html
from printed import built, catalog_pdf, page_texts
from projects import findings, marked, only_finding

LIGHT = """
    title: Light guides
    datasheets: rows
    notes: {dry: Without grease., all: Made of steel., both: At 20 °C.}
    columns:
      C: {label: Load, unit: kN, note: dry}
      L: {label: Length, unit: mm, deviation: ±0.1}
      kind: {type: text}
      own: {}
      cost: {hidden: true}
    rows:
      A1: {C: 1.5, L: 20, kind: ball, own: 1, cost: 77}
      "25": {C: 3, L: 30, kind: ball, own: 2, cost: 78}
"""
HEAVY = """
    title: Heavy guides
    datasheets: rows
    slugs: {25: heavy-25}
    notes: {dry: Preliminary., both: At 20 °C.}
    columns: {L: {label: Length, unit: in}, C: {label: Load, unit: N}, kind: {type: text}, cost: {}}
    rows:
      "25": {C: 2500, L: 2, kind: roller, cost: 79}
      B2: {C: {value: 12000, note: dry}, L: 1..3, kind: roller, cost: 80}
"""


def files(argument="light, heavy", options="", light=LIGHT, heavy=HEAVY):
    chapter = f"# Range\n\n```{{table}} {argument}\n{options}\n```\n"
    return {"tables/light.yaml": light, "tables/heavy.yaml": heavy, "chapters/range.md": chapter}


def read(element):
    return " ".join(element.text_content().split())


def compose(root, **changes):
    return html.parse(built(root, files(**changes), format="html") / "range.html")


def list_rows(page):
    return [[read(cell) for cell in row] for row in page.xpath("//tbody/tr")]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return built(tmp_path_factory.mktemp("families"), files(), format="html")


def test_the_shared_columns_have_the_first_tables_units_and_each_row_its_tolerance_and_notes(folder):
    page = html.parse(folder / "range.html")
    assert read(page.find(".//figcaption")) == "Table 1 Light guides · Heavy guides"
    assert page.xpath("//figure/@id") == ["table-light-heavy"]
    assert list_rows(page) == [
        ["Light guides", "A1", "1.5 1)", "20 ±0.1", "ball"],
        ["25", "3 1)", "30 ±0.1", "ball"],
        ["Heavy guides", "25", "2.5", "50.8", "roller"],
        ["B2", "12 2)", "25.4–76.2", "roller"],
    ]
    assert [read(note) for note in page.xpath("//*[@class='notes']/p")] == [
        "1) Without grease.",
        "2) Preliminary.",
        "Light guides: Made of steel.",
        "At 20 °C.",
    ]


def test_a_row_links_to_its_own_datasheet_and_back(folder):
    page = html.parse(folder / "range.html")
    assert page.xpath("//tbody//@href") == [f"datasheets/{slug}.html" for slug in ("a1", "25", "heavy-25", "b2")]
    assert "row-heavy:25" in page.xpath("//@id")
    assert "../range.html#row-heavy:25" in html.parse(folder / "datasheets/heavy-25.html").xpath("//@href")


def test_one_filter_covers_the_families(folder, page):
    page.goto((folder / "range.html").as_uri())
    page.locator(".filter summary").click()
    page.get_by_label("Load C (kN) from").fill("2000 N")
    page.get_by_title("Sort: Load").click()
    assert page.locator("tbody th").all_inner_texts()[::2] == ["Heavy guides", "Light guides", "Heavy guides"]
    page.get_by_label("Family", exact=True).select_option("Heavy guides")
    assert page.locator("tbody .id").all_inner_texts() == ["25", "B2"]
    assert page.locator("tbody th:not(.id)").get_attribute("rowspan") == "2"


def test_it_is_printed(tmp_path):
    text = " ".join(page_texts(catalog_pdf(tmp_path, files(options="title: All guides"))))
    assert all(each in text for each in ("All guides", "Heavy guides", "50.8", "Light guides: Made of steel."))


def test_the_options_of_one_table_hold_for_several(tmp_path):
    page = compose(tmp_path / "a", options="columns: [C]\nwhere: C > 10 kN")
    assert list_rows(page) == [["Heavy guides", "B2", "12 1)"]]
    page = compose(tmp_path / "b", options="columns: [kind]\ncollapse: true")
    assert list_rows(page) == [["Light guides", "ball"], ["Heavy guides", "roller"]]
    page = compose(tmp_path / "c", options="title: Guides\nper: group")
    assert [read(each) for each in page.xpath("//figcaption")][1] == "Table 1.2 Guides – Heavy guides"


def test_a_note_on_one_familys_heading_is_not_lost_to_a_cells_own(tmp_path):
    heavy = HEAVY.replace("unit: N}", "unit: N, note: both}")
    notes = [read(note) for note in compose(tmp_path, heavy=heavy).xpath("//*[@class='notes']/p")]
    assert "Heavy guides, Load: At 20 °C." in notes
    assert "Light guides: At 20 °C." in notes


@pytest.mark.parametrize(
    ("changes", "message", "place"),
    [
        ({"argument": "light, heavy, haevy"}, "there is no table 'haevy'", "haevy"),
        ({"argument": "light, heavy, light"}, "light is named twice", "light"),
        ({"options": "columns: [C, own]"}, "heavy has no column 'own'", "own"),
        (
            {"heavy": HEAVY.replace("unit: N", "unit: kg"), "options": "columns: [L, C]"},
            "C is a force (kN) in light, but a mass (kg) in heavy",
            "C",
        ),
        (
            {"heavy": HEAVY.replace("label: Length", "label: Stroke")},
            "L is 'Length' in light, but 'Stroke' in heavy",
            "light, heavy",
        ),
        (
            {"heavy": "title: H\ncolumns: {x: {}}\nrows: {X: {x: 1}}\n"},
            "these tables have no printed column in common: light, heavy",
            "light, heavy",
        ),
    ],
)
def test_a_fault_is_reported_at_its_place(tmp_path, changes, message, place):
    finding = only_finding(tmp_path, files(**changes))
    assert (finding.message, marked(finding)) == (message, place)


def test_a_stray_comma_and_a_condition_without_rows_are_reported(tmp_path):
    assert "name is missing" in only_finding(tmp_path / "a", files("light,, heavy")).message
    assert {each.code for each in findings(tmp_path / "b", files(options="where: C > 99 kN"))} == {"table.view"}


def test_one_table_may_have_a_comma_in_its_name(tmp_path):
    own = {"tables/a,b.yaml": LIGHT, "chapters/range.md": "# Range\n\nSee [](#table-a,b).\n\n```{table} a,b\n```\n"}
    assert findings(tmp_path, own) == []
