import lxml.html
import pytest
from printed import built
from projects import marked, only_finding

TABLES = {
    "tables/sizes.yaml": "title: Sizes\ncolumns:\n  d: {}\nrows:\n  S: {d: 1}\n  M: {d: 2}\n  L: {d: 3}\n",
    "tables/t.yaml": """
        title: Parts
        columns:
          L: {unit: m}
          T: {unit: °C}
          size: {ref: sizes}
          name: {type: text, translate: true}
          m: {unit: kg}
        groups:
          heavy:
            shared: {m: 9}
            rows:
              A12: {L: on request, T: 0..40, size: L, name: Bar}
              A3: {L: 2, T: -20..60, size: S, name: Bar}
              A20: {L: 30 cm, T: 0..20, size: M, name: Rod}
              A4: {L: 2, T: <= 5, size: L, name: Rod}
          light:
            shared: {m: 1}
            rows:
              B1: {L: 0.1, T: 0..1, size: S, name: Pin}
    """,
}


def with_options(options):
    return {**TABLES, "chapters/a.md": f"# A\n\n```{{table}} t\n{options}\n```\n"}


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("sort: L", "A20 A3 A4 A12 B1"),
        ("sort: -L", "A3 A4 A20 A12 B1"),
        ("sort: [-L, -id]", "A4 A3 A20 A12 B1"),
        ("sort: id", "A3 A4 A12 A20 B1"),
        ("sort: T", "A4 A3 A20 A12 B1"),
        ("sort: [size, L]\ncolumns: [T]", "A3 A20 A4 A12 B1"),
        ("sort: m\ncolumns: [m]\ncollapse: true", "light heavy"),
        ("sort: size\nwhere: m > 1 kg\nmatrix: {down: size, across: T, cell: L}", "S M L"),
    ],
)
def test_rows_are_sorted_within_their_groups(tmp_path, options, expected):
    page = lxml.html.parse(built(tmp_path, with_options(options), format="html") / "a.html")
    assert [row[0].text_content() for row in page.xpath("//tbody/tr")] == expected.split()


@pytest.mark.parametrize(("name", "words"), [("-sise", "no column 'sise'"), ("name", "each language")])
def test_a_column_that_cannot_sort_is_reported(tmp_path, name, words):
    finding = only_finding(tmp_path, with_options(f"sort: [L, {name}]"))
    assert (marked(finding), words in finding.message) == (name, True)
