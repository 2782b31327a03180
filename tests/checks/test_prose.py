"""Chapters: values, links, directives and figures."""

import io

import pytest
from PIL import Image
from projects import findings, marked, only_finding, text, write_project

from truesheet.loading import read_sources
from truesheet.model.chapter import Paragraph
from truesheet.model.inline import Link
from truesheet.source.inline import parse_inline

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" width="90mm">\n<text>{{ L }}</text>\n</svg>'
CHAPTER = text("""
    # Pins & <bolts>

    They cost 5 $ and are up to
    {{ max(pins.L) | unit: cm, decimals: 1 }} long; see [](#table-pins), [](#figure-pin),
    [](#example-one) and [this](#chapter-a). Half is {{ examples["one"].h }}.

    ```{table} pins
    columns: [d, L]
    where: L > 5 mm
    merge: [d]
    ```

    ```{table} pins
    matrix: {down: d, across: L, cell: m}
    ```

    - In a list:

      ```{figure} pin
      table: pins
      ```

    ```{formula} half
    ```

    ```{example} one
    given: {L: 30}
    ```

    ```{chart} pins
    x: L
    y: m
    ```

    ```{note} Mind
    Never {math}`h = L / 2` or `{{ less }}`.
    ```

    ```{form} enquiry
    fields: [Name, {label: Length, unit: mm}]
    ```

    ```{errata}
    ```
""")
FILES = {
    "tables/pins.yaml": """
        title: Pins
        columns: {d: {unit: mm}, L: {unit: mm}, m: {unit: g}}
        rows:
          A: {d: 2, L: 10, m: 1}
          B: {d: 2, L: 20, m: n/a}
    """,
    "rules/r.yaml": """
        calculations:
          half:
            title: Half
            inputs: {L: {label: Length, unit: mm}}
            steps: {h: {label: Half, formula: L / 2, unit: mm}}
            verdicts: [h < 20 mm]
    """,
    "examples.yaml": "one: {title: One, calculation: half, given: {L: 10}, stated: {h: 5}}",
    "figures/pin.svg": SVG,
    "chapters/a.md": CHAPTER,
}


def test_a_chapter_with_every_directive(tmp_path):
    assert findings(tmp_path, FILES) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "line", "place"),
    [
        ("max(pins.L)", "max(pins.l)", "expression.name", 4, "l"),
        ("unit: cm", "unit: kg", "expression.dimension", 4, "max(pins.L) | unit: kg, decimals: 1"),
        ("decimals: 1", "decimals: one", "chapter.value", 4, "one"),
        ('examples["one"].h', 'pins["B"].m', "chapter.value", 5, 'pins["B"].m'),
        ('examples["one"].h', 'examples["on"].h', "expression.name", 5, '"on"'),
        ('["one"].h }}', '["one"].h }', "chapter.value", 5, "{{"),
        ("#table-pins", "#table-pin", "chapter.link", 4, "#table-pin"),
        ("#chapter-a", "b.md", "chapter.link", 5, "b.md"),
        ("{table} pins\ncolumns", "{tabel} pins\ncolumns", "chapter.directive", 7, "tabel"),
        ("{table} pins\ncolumns", "{table} pin\ncolumns", "chapter.unknown", 7, "pin"),
        ("{table} pins\ncolumns", "{table}\ncolumns", "chapter.directive", 7, "table"),
        ("merge: [d]\n```", "merge: [d]", "chapter.directive", 7, "table"),
        ("columns: [d, L]", "columns: [d, l]", "table.view", 8, "l"),
        ("columns: [d, L]", "column: [d, L]", "source.unknown-key", 8, "column"),
        ("L > 5 mm", "L > 5", "expression.dimension", 9, "L > 5"),
        ("L > 5 mm", "m > 0 g", "table.view", 9, "m > 0 g"),
        ("L > 5 mm", "L > 50 mm", "table.view", 9, "L > 50 mm"),
        ("across: L", "across: d", "table.view", 14, "m"),
        ("{figure} pin", "{figure} pen", "chapter.unknown", 19, "pen"),
        ("table: pins", "table: pin", "chapter.unknown", 20, "pin"),
        ("{formula} half", "{formula} halve", "calculation.unknown", 23, "halve"),
        ("{example} one", "{example} on", "chapter.unknown", 26, "on"),
        ("{L: 30}", "{L: 40}", "example.verdict", 26, "one"),
        ("{L: 30}", "{L: 3,5}", "source.syntax", 27, "3,5"),
        ("y: m", "y: [m, d]", "chapter.chart", 32, "m"),
        ("L / 2`", "L // 2`", "expression.syntax", 36, "/"),
        ("Length, unit: mm", "Length, unit: mn", "expression.unit", 40, "mn"),
    ],
)
def test_one_fault_gives_one_finding(tmp_path, old, new, code, line, place):
    assert CHAPTER.count(old) == 1
    finding = only_finding(tmp_path, {**FILES, "chapters/a.md": CHAPTER.replace(old, new)})
    assert (finding.code, finding.line, marked(finding)) == (code, line, place)
    assert finding.help


@pytest.mark.parametrize("path", ["examples.yaml", "tables/pins.yaml", "rules/r.yaml", "figures/pin.svg"])
def test_a_file_that_cannot_be_read_raises_nothing_in_the_chapter(tmp_path, path):
    assert only_finding(tmp_path, {**FILES, path: "a: {b: 1\nc: {"}).file.endswith(path)


def test_titles_and_labels_take_values_too(tmp_path):
    table = text(FILES["tables/pins.yaml"]).replace("title: Pins", "title: Pins to {{ max(pins.X) }}")
    finding = only_finding(tmp_path, {**FILES, "tables/pins.yaml": table})
    assert (finding.file, finding.line, marked(finding)) == ("catalog_src/demo/tables/pins.yaml", 1, "X")


def test_raw_html_stays_text_and_reference_links_work(tmp_path):
    chapter = "<script>x</script> [Maker][m], [m] and `[m]`\n\n[M]: https://example.org/a"
    finding = only_finding(tmp_path, {"chapters/a.md": chapter})
    assert (finding.code, finding.severity, marked(finding)) == ("chapter.markdown", "warning", "<script>")
    (block,) = read_sources(tmp_path).catalogs["demo"].chapters[0].blocks
    assert isinstance(block, Paragraph)
    first, *rest = parse_inline(block.text.text)
    assert first == "<script>x</script> "
    assert [part.target for part in rest if isinstance(part, Link)] == ["https://example.org/a"] * 2


def test_a_sheets_fault_is_reported_once_for_all_products(tmp_path):
    table = f"datasheets: rows\nsheet: sheet\n{text(FILES['tables/pins.yaml'])}"
    sheet = "{{ product.L }}\n\n```{example} one\ngiven: {L: product.L}\n```"
    assert findings(tmp_path, {**FILES, "tables/pins.yaml": table}) != []
    assert findings(tmp_path, {"chapters/sheet.md": sheet}) == []
    assert marked(only_finding(tmp_path, {"chapters/sheet.md": "{{ product.X }}"})) == "X"
    assert only_finding(tmp_path, {"chapters/sheet.md": "{{ product.m }}"}).row == "B"


def test_a_drawing_must_name_a_column(tmp_path):
    finding = only_finding(tmp_path, {**FILES, "figures/pin.svg": SVG.replace("{{ L }}", "{{ LL }}")})
    assert (finding.code, finding.line, marked(finding)) == ("expression.name", 2, "LL")


def test_a_drawing_loses_scripts_and_outside_references(tmp_path):
    extras = '<script>x()</script><image href="other.png"/><g onclick="x()" style="fill:url(other.svg#a)"/></svg>'
    found = findings(tmp_path, {**FILES, "figures/pin.svg": SVG.replace("</svg>", extras)})
    assert [(finding.code, finding.severity) for finding in found] == [("figure.removed", "warning")] * 4
    content = read_sources(tmp_path).catalogs["demo"].figures["pin"].content
    assert not any(word in content for word in (b"x()", b"other"))


def png(width, height):
    stream = io.BytesIO()
    Image.new("1", (width, height)).save(stream, "PNG")
    return stream.getvalue()


def test_images(tmp_path, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # As after WeasyPrint is imported.
    write_project(tmp_path, {"figures/a.png": png(300, 150)})
    figure = read_sources(tmp_path).catalogs["demo"].figures["a"]
    assert (figure.width, figure.height) == pytest.approx((50.8, 25.4))
    assert only_finding(tmp_path, {"figures/a.png": png(300, 150)[:50]}).code == "figure.unreadable"
    assert only_finding(tmp_path, {"figures/a.png": png(10_000, 5001)}).code == "source.limit"
