"""Sub-headings, footers, bullets, pictures and cells across columns, in all places where a table goes."""

import json
import re
from pathlib import Path

import jsonschema
import lxml.html
import openpyxl
import pikepdf
import pytest
from commands import run
from printed import built, catalog_pdf, page_lines, page_texts, table
from projects import marked, only_finding, write_project
from ruamel.yaml import YAML

MANUAL = (Path(__file__).parents[2] / "docs/tables.md").read_text(encoding="utf-8")
EXAMPLES = {
    path: text
    for _, path, text in re.findall(
        r"^(`{3,})\{code-block\} \w+\n:caption: catalog_src/fans/(\S+)\n(.*?)^\1$", MANUAL, re.M | re.S
    )
}
KITS = EXAMPLES["tables/kits.yaml"]
PICTURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="10mm" viewBox="0 0 2 1"><path d="M0 0h2v1z"/></svg>'
)


def with_options(options, source=KITS):
    return {"tables/kits.yaml": source, "chapters/fans.md": f"# Fans\n\n```{{table}} kits\n{options}\n```\n"}


def read_tables(folder):
    return lxml.html.fromstring((folder / "fans.html").read_text(encoding="utf-8")).findall(".//table")


def list_rows(element):
    """Each cell as its text, with its columns and rows where it has several."""

    def describe(cell):
        text = " • ".join(item.text_content() for item in cell.iter("li")) or cell.text_content()
        spans = "".join(
            f" {sign}{cell.get(key)}" for sign, key in ((">", "colspan"), ("v", "rowspan")) if cell.get(key)
        )
        return " ".join(text.split()) + spans

    return [[describe(cell) for cell in row] for row in element.xpath("tbody/tr | tfoot/tr")]


def show(root, files):
    return [list_rows(each) for each in read_tables(built(root, files, format="html"))]


@pytest.fixture(scope="module")
def manual(tmp_path_factory):
    return built(tmp_path_factory.mktemp("manual"), EXAMPLES, pdf_variant="pdf/ua-1")


def test_the_examples_of_the_manual_on_the_web(manual):
    kits, points = read_tables(manual)
    assert list_rows(kits) == [
        ["Galvanised steel >5"],
        ["K1", "Bracket • Four screws", "40", "25", "1.2"],
        ["K2", "Frame • Damper", "60 >2", "2.75"],
        ["Polyamide >5"],
        ["K3", "Clip", "on request >2", "0.1"],
        ["Total >4", "4.05"],
    ]
    assert list_rows(points) == [
        ["200", "900", "65", "1050", "80"],
        ["250", "1700", "110", "–", "–"],
        ["Measured in free air. >5"],
    ]
    assert [cell.get("colspan") for cell in points.xpath("thead/tr[2]/th")] == ["2", "2"]


def test_the_examples_of_the_manual_in_print(manual):
    text = page_texts(manual / "catalog.pdf")[2]
    assert re.search("Galvanised steel.*Bracket.*Four screws.*Polyamide.*on request 0.1 Total 4.05", text)
    assert (text.count("on request"), text.count("•")) == (1, 5)
    with pikepdf.open(manual / "catalog.pdf") as pdf:
        tags = [each for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and each.get("/S") == "/L"]
        assert sum(each.P.S == "/TD" for each in tags) == 3


@pytest.mark.parametrize(
    ("options", "footers"),
    [
        ("where: m > 1 kg", [["Total >4", "3.95"]]),
        ("per: group", [["Total >4", "3.95"], ["Total >4", "0.1"]]),
        ("columns: [wall]", [["K3", "on request"]]),
        ("footer: [{label: All, cells: {wall: ask, roof: ask}}]", [["All >2", "ask >2", ""]]),
    ],
)
def test_a_footer_follows_what_is_printed(tmp_path, options, footers):
    assert [rows[-1] for rows in show(tmp_path, with_options(options))] == footers


def test_a_sum_is_that_of_the_editions_digits(tmp_path):
    settings = (
        "format: 1\ntitle: T\nchapters: [fans]\ndisplay: {kg: {unit: lb, decimals: 2}}\nomit: {kits: id == 'K3'}\n"
    )
    ((_, *rows, footer),) = show(tmp_path, with_options("") | {"catalog.yaml": settings})
    masses = [float(row[-1]) for row in rows]
    assert masses == pytest.approx([2.65, 6.06])
    assert float(footer[-1]) == pytest.approx(sum(masses))


def test_cells_are_merged_across_only_in_one_unit_and_give_a_block_with_shared_ones(tmp_path):
    source = """
        title: T
        columns: {a: {unit: mm}, b: {unit: mm}, c: {unit: kg}}
        groups:
          G: {shared: {a: 5, b: 5}, rows: {A: {c: 5}, B: {c: 6}, C: {b: 7, c: 7}, D: {a: n/a, b: n/a, c: n/a}}}
    """
    assert show(tmp_path, with_options("merge_across: [a, b, c]", source)) == [
        [["A", "5 >2 v2", "5"], ["B", "6"], ["C", "5", "7", "7"], ["D", "– >3"]]
    ]


def test_no_cell_is_merged_past_a_subheading(tmp_path):
    source = "title: T\ncolumns: {a: {}}\ngroups: {G: {rows: {A: {a: 1}, B: {a: 1}}}, H: {rows: {C: {a: 1}}}}\n"
    assert show(tmp_path, with_options("merge: [a]\nsubheadings: true", source)) == [
        [["G >2"], ["A", "1 v2"], ["B"], ["H >2"], ["C", "1"]]
    ]


def test_a_transposed_table_has_the_headings_above_its_columns_as_subheadings(tmp_path):
    (rows,) = show(tmp_path, with_options("transpose: true\nfooter: []\ncolumns: [m, wall]"))
    assert [row[0] for row in rows if row] == ["Mass", "Permissible load >6", "Wall"]


@pytest.mark.parametrize(
    ("cell", "items"),
    [
        ("[a, b c]", "a • b c"),
        ("Thread (M4; M5) ;b;", "Thread (M4; M5) • b"),
        ("|\n      - a\n      - b", "a • b"),
        ("|\n      - 20 °C\n      dry", "- 20 °C • dry"),
        ('{text: "**a**; {{ 2 mm }} wide"}', "a • 2 mm wide"),
        ("n/a", "–"),
    ],
)
def test_the_ways_to_write_bullets(tmp_path, cell, items):
    source = f"title: T\ncolumns: {{a: {{type: text, bullets: true}}}}\nrows:\n  A:\n    a: {cell}\n"
    assert show(tmp_path, with_options("", source)) == [[["A", items]]]


def test_pictures_and_lists_of_ids_also_stand_on_a_datasheet(tmp_path):
    source = """
        title: T
        datasheets: rows
        columns: {photo: {label: Photo, type: picture}, fits: {ref: kits, many: true, bullets: true}}
        rows: {A: {photo: wedge.svg, fits: [A, B]}, B: {photo: n/a, fits: []}}
    """
    folder = built(tmp_path, with_options("", source) | {"figures/wedge.svg": PICTURE}, format="html")
    assert [row[2] for row in list_rows(read_tables(folder)[0])] == ["A • B", "–"]
    for page in ("fans.html", "datasheets/a.html"):
        cells = lxml.html.parse(folder / page).xpath("//td")
        assert any(cell.xpath("*[@aria-label='Photo: A' or @alt='Photo: A']") for cell in cells)


@pytest.mark.parametrize(
    ("options", "change", "message", "place"),
    [
        ("footer: [{sum: [wall]}]", (), "wall has no sum, as its cell in K3 is no plain number", "wall"),
        ("footer: [{sum: [parts]}]", (), "parts has no sum, as texts do not add up", "parts"),
        ("footer: [{sum: [mass]}]", (), "kits has no column 'mass'", "mass"),
        ("footer: [{sum: [m], cells: {m: x}}]", (), "m has both a sum and a text", "m"),
        ("columns: [wall]\nfooter: [{sum: [m]}]", (), "the footer has a cell for m, which is not printed", "m"),
        ("transpose: true", (), "the footer of a transposed table has only labels", "m"),
        ("merge_across: [wal]", (), "kits has no column 'wal'", "wal"),
        ("", ("Mass, unit: kg", "Mass, unit: °C"), "m has no sum, as values in °C do not add up", "m"),
        ("", ("Mass, unit: kg", "Mass, unit: kg, bullets: true"), "a column of numbers has no bullets", "bullets"),
        ("", ("[Bracket,", "[a; b,"), "a semicolon would begin another bullet", None),
        ("", ("[Bracket,", "[{a: b},"), "each item of parts must be a text", None),
    ],
)
def test_what_cannot_be_printed_is_reported(tmp_path, options, change, message, place):
    finding = only_finding(tmp_path, with_options(options, KITS.replace(*change) if change else KITS))
    assert finding.message == message
    assert place in (None, marked(finding))


@pytest.mark.parametrize(
    ("source", "place"),
    [
        ("columns: {a: {type: picture}}\nrows: {A: {a: wedge}}", "wedge"),
        ("view: {subheadings: true}\ncolumns: {a: {}}\nrows: {A: {a: 1}}", "subheadings"),
    ],
)
def test_a_missing_figure_or_group_is_reported(tmp_path, source, place):
    assert marked(only_finding(tmp_path, {"tables/t.yaml": f"title: T\n{source}\n"})) == place


def test_a_subheading_is_repeated_on_each_page_and_the_footer_only_ends_the_last(tmp_path):
    rows = "".join(f"      S{row}: {{L: 0.25}}\n" for row in range(80))
    source = (
        "title: Shims\nview: {subheadings: true, footer: [{label: Total, sum: [L]}]}\ncolumns: {L: {}, d: {}}\n"
        f"groups:\n  all:\n    label: Brass\n    shared: {{d: 777}}\n    rows:\n{rows}"
    )
    files = {
        "catalog.yaml": "format: 1\ntitle: T\ntheme: airy\n",
        "tables/t.yaml": source,
        "themes/airy/theme.yaml": "paper: A4\n",
        "themes/airy/print.css": ".data tbody th { padding: 6mm 0 !important }",
    }
    pages = [text for text in page_texts(catalog_pdf(tmp_path, files)) if "0.25" in text]
    assert [(text.count("Brass"), text.count("777"), text.count("Total 20.00")) for text in pages] == [
        *[(1, 1, 0)] * (len(pages) - 1),
        (1, 1, 1),
    ]
    assert len(pages) > 5
    assert all("Brass (continued) S" in text for text in pages[1:])


def test_each_part_of_a_split_table_has_its_own_sums(tmp_path):
    source = table(2, 45, more="view: {footer: [{label: Total, sum: [c44]}, {label: Dry}]}\n")
    lines = [line for page in page_lines(catalog_pdf(tmp_path, {"tables/t.yaml": source})) for line in page]
    assert [line for line in lines if line.startswith(("Total", "Dry"))] == ["Dry", "Total 3089.0", "Dry"]


def test_an_exported_workbook_comes_back_with_a_changed_list(tmp_path):
    write_project(tmp_path, {"tables/kits.yaml": KITS})
    assert run(tmp_path, "export", "--format", "xlsx", "--out", "kits.xlsx").status == 0
    book = openpyxl.load_workbook(tmp_path / "kits.xlsx")
    (cell,) = (cell for row in book["kits"].iter_rows() for cell in row if cell.value == "Frame; Damper")
    cell.value = "Frame; Damper; Grille"
    book.save(tmp_path / "kits.xlsx")
    ran = run(tmp_path, "import", "kits.xlsx", "--catalog", "demo", "--table", "kits", "--force")
    assert ran.status == 0, ran.err
    after = (tmp_path / "catalog_src/demo/tables/kits.yaml").read_text(encoding="utf-8")
    assert after == KITS.replace("Frame; Damper", "Frame; Damper; Grille")


def test_an_update_from_a_spreadsheet_keeps_the_layout(tmp_path):
    write_project(tmp_path, {"figures/wedge.svg": PICTURE, "figures/cone.svg": PICTURE})
    sheet, path = tmp_path / "kits.csv", tmp_path / "catalog_src/demo/tables/kits.yaml"
    command = ("import", "kits.csv", "--catalog", "demo", "--table", "kits")
    sheet.write_text('Code,parts,photo,m [kg]\nK1,"Clip; Nut",wedge,1.5\nK2,Frame,wedge,2.5\n')
    assert run(tmp_path, *command).status == 0
    first, second, third = path.read_text(encoding="utf-8").split("type: text")
    laid_out = f"{first}type: text, bullets: true{second}type: picture{third}view: {{footer: [{{sum: [m]}}]}}\n"
    path.write_text(laid_out.replace("Clip; Nut", "[Clip, Nut]"), encoding="utf-8")
    sheet.write_text('Code,parts,photo,m [kg]\nK1,"Clip; Pin",wedge,1.5\nK2,Frame,cone,2.5\n')
    ran = run(tmp_path, *command, "--force", "--prune")
    assert ran.status == 0, ran.err
    expected = laid_out.replace("Nut", "Pin").replace("Frame, photo: wedge", "Frame, photo: cone")
    assert path.read_text(encoding="utf-8") == expected


def test_the_change_list_has_a_new_text_of_a_footer(tmp_path):
    write_project(tmp_path / "old", {"tables/kits.yaml": KITS})
    write_project(tmp_path / "new", {"tables/kits.yaml": KITS.replace("sum: [m]}", "sum: [m], cells: {wall: Ask us}}")})
    assert "Ask us" in run(tmp_path / "new", "diff", tmp_path / "old").out


def test_an_editor_accepts_the_keys(tmp_path):
    schema = json.loads(run(tmp_path, "schema", "table").out)
    jsonschema.validate(YAML().load(KITS), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(YAML().load(KITS.replace("sum:", "total:")), schema)


def test_the_rows_of_several_tables_take_the_same_options(tmp_path):
    other = KITS.replace("Mounting kits", "Spares").replace("  K", "  S").replace("m: 0.1", "m: 1.1")
    options = "subheadings: true\nmerge_across: [wall, roof]\nfooter: [{label: All, sum: m}]"
    chapter = f"# Fans\n\n```{{table}} kits, spares\n{options}\n```\n"
    (rows,) = show(tmp_path, {"tables/kits.yaml": KITS, "tables/spares.yaml": other, "chapters/fans.md": chapter})
    assert rows[-2:] == [["S3", "Clip", "on request >2", "1.1"], ["All >4", "9.10"]]
