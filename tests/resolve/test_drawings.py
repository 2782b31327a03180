"""What a {{ }} in a drawing prints, in the catalog and on a datasheet."""

import re
from pathlib import Path

import pytest
from printed import built
from projects import only_finding

TABLES = {
    "tables/sizes.yaml": "title: S\ncolumns: {H: {unit: mm, symbol: h}, E: {unit: mm}}\n"
    "rows: {s1: {H: 80, E: n/a}, s2: {H: 90, E: 5}}",
    "tables/motors.yaml": "title: M\ncolumns: {size: {ref: sizes}, L: {unit: mm}}\nrows: {M1: {size: s2, L: 250}}",
    "tables/gears.yaml": "title: G\ncolumns: {L: {unit: mm}}\nrows: {G1: {L: 130}}",
    "tables/feet.yaml": "title: F\ncolumns: {of: {ref: drives}, K: {unit: mm}}\nrows: {F1: {of: D1, K: 12}}",
    "tables/drives.yaml": "title: D\ndatasheets: rows\nfigure: a\n"
    "columns: {motor: {ref: motors}, gear: {ref: gears}, m: {unit: kg}, B: {unit: mm}}\n"
    "rows: {D1: {motor: M1, gear: G1, m: 9.5, B: 40}, D2: {motor: M1, gear: G1, m: n/a, B: 45}}",
    "chapters/a.md": "# A\n\n```{figure} a\n```\n",
}
# label: in the catalog, on the datasheet of D1, and on that of D2
LABELS = {
    "B": ("B", "40", "45"),
    "B =": ("B", "B = 40", "B = 45"),
    "product.B=": ("B", "B = 40", "B = 45"),
    "m =": ("m", "m = 9.5 kg", "m"),
    "H": ("h", "90", "90"),
    "H =": ("h", "h = 90", "h = 90"),
    "gear.L =": ("L", "L = 130", "L = 130"),
    "product.motor.L": ("L", "250 mm", "250 mm"),
    "K =": ("K", "K = 12", "K"),
}


def draw(*labels):
    texts = "".join(f'<text y="9">{{{{ {label} }}}}</text>' for label in labels)
    return {"figures/a.svg": f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20">{texts}</svg>'}


def read_labels(page):
    texts = re.findall("<text .*?</text>", page.read_text("utf-8"))
    return [" ".join(re.sub("<[^>]*>", "", text).split()) for text in texts]


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    site = built(tmp_path_factory.mktemp("labels"), TABLES | draw(*LABELS), format="html")
    pages = (read_labels(site / f"{page}.html") for page in ("a", "datasheets/d1", "datasheets/d2"))
    return dict(zip(LABELS, zip(*pages, strict=True), strict=True))


@pytest.mark.parametrize("label", LABELS)
def test_one_drawing_serves_catalog_and_datasheet(printed, label):
    assert printed[label] == LABELS[label]


def test_a_column_of_two_related_tables_is_not_guessed(tmp_path):
    assert only_finding(tmp_path, TABLES | draw("L")).message == "'L' may be motor.L or gear.L"


def test_the_table_that_names_the_figure_decides(tmp_path):
    files = {
        "tables/gears.yaml": "figure: a\n" + TABLES["tables/gears.yaml"],
        "chapters/sheet.md": TABLES["chapters/a.md"],
    }
    files["tables/drives.yaml"] = TABLES["tables/drives.yaml"].replace("figure: a", "sheet: sheet")
    files["catalog.yaml"] = "format: 1\ntitle: T\nlanguages: [en]\nchapters: [a]\n"
    assert read_labels(built(tmp_path, TABLES | files | draw("L"), format="html") / "datasheets/d1.html") == ["130"]


def test_a_group_shows_a_related_value_only_where_its_rows_share_the_ref(tmp_path):
    groups = """
        title: D
        datasheets: groups
        figure: a
        columns: {size: {ref: sizes}}
        groups:
          A: {shared: {size: s1}, rows: {A1: {}, A2: {}}}
          B: {shared: {size: s1}, rows: {B1: {}, B2: {size: s2}}}
        """
    files = {"tables/sizes.yaml": TABLES["tables/sizes.yaml"], "tables/drives.yaml": groups}
    site = built(tmp_path, files | draw("H", "E ="), format="html")
    assert [read_labels(site / f"datasheets/{id_}.html") for id_ in "ab"] == [["80", "E"], ["h", "E"]]


def test_a_column_that_no_related_table_has_is_an_error(tmp_path):
    assert only_finding(tmp_path, TABLES | draw("Q =")).message == "drives has no column 'Q'"


def test_a_related_length_must_not_keep_its_old_unit_in_an_edition(tmp_path):
    files = {"catalog.yaml": "format: 1\ntitle: T\nchapters: [a]\ndisplay: {mm: {unit: in, decimals: 2}}\n"}
    files["figures/a.svg"] = draw("H")["figures/a.svg"].replace("}}", "}} mm")
    finding = only_finding(tmp_path, TABLES | files)
    assert (finding.code, finding.severity) == ("catalog.old-unit", "error")


def test_the_manual_shows_what_is_printed(tmp_path):
    page = (Path(__file__).parents[2] / "docs/figures.md").read_text("utf-8")
    files = dict(re.findall(r"^:caption: (\S+)\n(.*?)^```", page, re.M | re.S))
    rows = re.findall(r"^\| `(\{\{.*?\}\})` \| (.*?) \| (.*?) \|", page, re.M)
    further = "".join(f'<text y="9">{label}</text>' for label, *_ in rows[2:])
    files["figures/motor.svg"] = files["figures/motor.svg"].replace("</svg>", f"{further}</svg>")
    site = built(tmp_path, files | {"chapters/a.md": "# A\n\n```{figure} motor\n```\n"}, format="html")
    assert len(rows) == 4
    assert read_labels(site / "a.html") == [row[1] for row in rows]
    assert read_labels(site / "datasheets/m-80.html") == [row[2] for row in rows]
