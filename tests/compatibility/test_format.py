"""What the sources in format1/ mean."""

import json
import re

import pdfplumber
import pikepdf
import pytest
from commands import run
from printed import page_texts

import truesheet

CELLS = {
    "zeros": "0.080",
    "comma": "1.5",
    "grouped": "28700",
    "converted": "12",
    "negative": "-4",
    "symmetric": "17 ±0.1",
    "typed": "17 ±0.1",
    "unequal": "30 +0.1/-0.4",
    "one-sided": "30 0/-0.3",
    "deviation": "±15",
    "range": "2.0..6.0",
    "bound": ">= 0.9",
    "bounds": "> 15 <= 60",
    "none": "n/a",
    "asked": "on request",
    "words": "see below",
    "marked": "20",
}
CHAINS = {
    "G8-06": ["8", "6", "18", "11.3", "0.80", "15.9", "55.6", "6 × 18", "020", "[12E3, no]"],
    "G8-08": ["8", "8", "24", "20.1", "1.41", "28.4", "41.7", "8 × 24", "020", ""],
    "G8-10": ["8", "10", "30", "31.4", "2.20", "44.4", "33.3", "10 × 30", "12E3", ""],
    "G10-06": ["10", "6", "18", "14.1", "0.80", "19.9", "55.6", "6 × 18", "020", ""],
    "G10-08": ["10", "8", "24", "25.0", "1.41", "35.3", "41.7", "8 × 24", "020", ""],
}
STEPS = {
    "peak.F": (400 * 9.81 / 2 / 1000, "kN"),
    "whole": (100 + 1 + 3 + 4, None),
    "spread": (500 - 2 * 100 + 250, "kg"),
    "doubled": ([0.2, 0.8], "t"),
    "roots": (4 + 10 + 0, None),
    "angles": (0.5 + 0.5 + 2, None),
    "weight": (980.665 + 3, "N"),
    "speed": (1, "m/s"),
    "between": (0.95, None),
    "banded": (0.9, None),
    "chosen": (2, None),
    "followed": (8, "mm"),
    "band": (30.1 - 2, "mm"),
    "logic": (1, None),
}
PRINTED = [
    "carry 31.4 kN, or 32 000 N.",
    "not 0.67.",
    "<b>Raw HTML</b> stays text.",
    "Measured when new.",
    "G8-10 10 30 31.4 2.20 44.4 33.3 10 × 30",
    "kN 11.3 20.1",  # transposed, for one group
    "10 14.1 25.0 –",  # a matrix
    "Eye hooks No. 1.50 Painted",  # collapsed
    "Notations",
    "negative −4",
    "A link",
    "Never knot a chain.",
    "Oil it monthly.",
    "How to order",
    "Order form",
    "21.0 kN 20.1 kN Swapped digits.",
    "10 kN 11.3 kN An older chain.",
    "The force in a leg",
    "= 9.81 kN",
    "= 4.91 kN",
    "Load over wire",
    "β = 60°",
]


@pytest.fixture(scope="module")
def out(original, tmp_path_factory):
    folder, project = tmp_path_factory.mktemp("published"), truesheet.load(original)
    for choice in ({"format": "html"}, {"lang": "en", "only": "catalog"}, {"lang": "de", "product": "G8-06"}):
        assert truesheet.build(project, out=folder, jobs=1, **choice).ok
    return folder


def tables(root, catalog):
    return json.loads(run(root, "export", "--catalog", catalog).out)["tables"]


def text_of(page):
    return " ".join(re.sub(r"<[^>]*>", "", page.read_text("utf-8")).split())


def test_it_has_no_error_and_lacks_only_translations(original):
    report = truesheet.check(truesheet.load(original), catalog="chains")
    assert (report.errors, report.waived, report.skipped) == (0, 3, 4)
    assert {finding.code for finding in report.findings} >= {"translation.missing", "translation.fuzzy"}


def test_cells(original):
    exported = tables(original, "chains")
    assert {id_: row["L"] for id_, row in exported["cells"]["rows"].items()} == CELLS
    assert {id_: list(row.values()) for id_, row in exported["chains"]["rows"].items()} == CHAINS
    assert list(exported["hooks"]["rows"]) == ["020", "12E3", "no"]


def test_the_edition_omits_and_converts(original):
    chains = tables(original, "chains-us")["chains"]
    assert (chains["columns"]["d"]["unit"], chains["columns"]["F"]["unit"]) == ("in", "lbf")
    assert {id_: (row["d"], row["F"]) for id_, row in chains["rows"].items()} == {
        "G8-06": ("0.236", "2540"),
        "G8-08": ("0.315", "4510"),
        "G10-06": ("0.236", "3160"),
        "G10-08": ("0.315", "5620"),
    }


def test_expressions(original):
    steps = truesheet.calculate(truesheet.load(original), "language", {"loads": [100, 400]}, catalog="chains").steps
    assert {name: (step.value, step.unit) for name, step in steps.items()} == {
        name: (pytest.approx(value, rel=1e-11), unit) for name, (value, unit) in STEPS.items()
    }


@pytest.mark.parametrize(
    ("table", "old", "new", "code", "expected"),
    [
        ("chains", "F: 11.3", "F: 11.4", "working-load", "11.3"),
        ("chains", "F: 25.0", "F: 24.9", "working-load", "25.1"),
        ("chains", "t: 30", "t: 31", None, None),
        ("chains", "t: 30", "t: 32", "pitch", "30"),
        ("chains", "value: 1.41", "value: 2.01", "light", None),
        ("chains", "value: 1.41", "value: 1.51", "mass-series", None),
        ("chains", "F: 31.4", "F: 13.4", "stronger", None),
        ("chains", "G8-10", "G8-11", "table.designation", "G8-10"),
        ("heat", "f: 0.75", "f: 7.5", "weaker", None),
        ("heat", "> 300 <=", "> 310 <=", "bands", None),
    ],
)
def test_rules(root, table, old, new, code, expected):
    file = root / f"catalog_src/chains/tables/{table}.yaml"
    file.write_bytes(file.read_bytes().replace(old.encode(), new.encode()))
    report = truesheet.check(truesheet.load(root), catalog="chains", lang="en")
    found = {finding.code: finding.expected for finding in report.findings}
    assert code in found if code else report.ok
    assert expected is None or found[code] == expected


def test_errata(original):
    findings = truesheet.check(truesheet.load(original), catalog="chains", lang="en", as_printed=True).findings
    assert {(finding.line, finding.code, finding.found, finding.expected) for finding in findings} >= {
        (1, "working-load", "21.0", "20.1"),
        (2, "working-load", "14.1", "17.0"),
        (3, "example.stated", "98.1", "9.9"),
        (4, "calculation.shorthand", "0.0981", "0.00981"),
    }


def test_paths(out):
    sheets = ["eye-hooks", "g10-06", "g10-08", "g8-08", "g8-10", "smallest"]
    assert sorted(path.stem for path in (out / "chains/de/datasheets").glob("*.html")) == sheets
    assert "g8-10" not in [path.stem for path in (out / "chains-us/en_US/datasheets").iterdir()]
    for path in ("en/catalog.pdf", "en/index.html", "en/range.html", "en/sizing.html", "de/datasheets/smallest.pdf"):
        assert (out / "chains" / path).is_file()


def test_directives(out):
    text = " ".join(page_texts(out / "chains/en/catalog.pdf"))
    assert [words for words in PRINTED if words not in text] == []
    assert re.search(r"The chains in Table 1, page \d+ carry", text)


def test_translations_and_numbers(out):
    sheet = " ".join(page_texts(out / "chains/de/datasheets/smallest.pdf"))
    assert [words for words in ("Diese Kette trägt 11,3 kN.", "6 ±0,2", "Schweißnaht") if words not in sheet] == []
    chapter = text_of(out / "chains/de/range.html")
    assert [words for words in ("Teilung", "Lackiert", "Working load", "0,080", "28 700") if words not in chapter] == []
    assert "Tragfähigkeit" not in chapter
    assert "5,620" in text_of(out / "chains-us/en_US/range.html")


def test_the_values_of_printed_templates(out):
    text = " ".join(page_texts(out / "chains/en/catalog.pdf") + page_texts(out / "chains/de/datasheets/smallest.pdf"))
    expected = [
        r"cover\|Up to 31.4 kN\|2027\|Sample Forge\|All figures are invented.\|en\|Edition\|",
        r"1 The range opening\|1\|The range\|",
        r"furniture\|\d\|1\|The range\|first\|",
        r"furniture\|\d\|1\|The range\|later\|",
        r"datasheet\|G8-06\|Round steel chains · Grade 8\| Diese Kette",
        "from print.css",
    ]
    assert [pattern for pattern in expected if not re.search(pattern, text)] == []


def test_the_values_of_web_templates(out):
    expected = [
        "page|Hebeketten|2027|Sample Forge|All figures are invented.|de|Übersicht|index.html|",
        "chapter|2|Sizing|sizing.html|False|",
        "language|Deutsch|de|../de/index.html|True|",
        "home|Up to 31,4 kN|",
        "topic|2|1.1|Hooks|range.html#section-hooks|",
        "product|Round steel chains|G8-06|datasheets/smallest.html|",
    ]
    assert [line for line in expected if line not in text_of(out / "chains/de/index.html")] == []
    assert "home|Up to 31.4 kN|catalog.pdf|" in text_of(out / "chains/en/index.html")


def test_the_settings_of_the_theme(out):
    styles = "".join(path.read_text("utf-8") for path in (out / "chains/en").rglob("*.css"))
    colors = ("#7a1f1f", "#111111", "#555555", "#999999", "#f7eeee", "#8a4b00", "#123456")
    assert [color for color in colors if color not in styles] == []
    with pikepdf.open(out / "chains/en/catalog.pdf") as pdf:
        trim, bleed, media = ([float(x) for x in pdf.pages[0][box]] for box in ("/TrimBox", "/BleedBox", "/MediaBox"))
    assert (trim[2] - trim[0], trim[3] - trim[1]) == (612, 792)
    assert bleed[2] - trim[2] == pytest.approx(3 * 72 / 25.4, abs=0.01)
    assert media[2] > bleed[2]
    with pdfplumber.open(out / "chains/en/catalog.pdf") as pdf:
        assert "theme" in pdf.pages[0].chars[0]["fontname"]
