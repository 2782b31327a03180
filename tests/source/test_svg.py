import re

import pytest
from printed import built
from projects import findings, write_project

import truesheet
from truesheet.findings import Collector
from truesheet.source.svg import read_svg

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20">\n{}</svg>'
CHAPTER = {"chapters/a.md": "# A\n\n```{figure} f\n```\n"}
HTML = '<switch><foreignObject><p xmlns="http://www.w3.org/1999/xhtml">{}</p></foreignObject>{}</switch>'
INKSCAPE = (
    "font-style:normal;font-variant:normal;font-stretch:normal;font-size:medium;line-height:1.25;font-family:'Arial';"
    "-inkscape-font-specification:'Arial Bold';font-variant-ligatures:normal;font-variant-caps:normal;text-indent:0;"
    "font-feature-settings:normal;text-align:start;text-decoration-line:none;letter-spacing:0px;text-transform:none;"
    "writing-mode:lr-tb;direction:ltr;text-orientation:mixed;shape-padding:0;color-interpolation:sRGB;marker:none;"
    "solid-color:#000;vector-effect:none;paint-order:markers fill stroke;enable-background:accumulate;inline-size:0"
)


def read(body, **options):
    found = Collector()
    return read_svg("f", "f.svg", SVG.format(body).encode(), found, **options), found.findings


def list_texts(body, **options):
    return [wording.text for wording in read(body, **options)[0].texts]


@pytest.mark.parametrize(
    ("body", "named"),
    [
        ('<defs><filter id="f"><feGaussianBlur/></filter></defs><rect filter="url(#f)"/>', "filter: url(#f)"),
        ('<rect style="stroke-width:calc(1px + 1mm)"/>', "stroke-width: calc"),
        ('<rect width="calc(50% - 2px)"/>', 'width="calc'),
        ('<circle style="r:5px"/>', "r: 5px"),
        ('<rect fill="oklch(60% .1 20)"/>', "fill: oklch"),
        ('<rect style="fill:var(--none)"/>', "var(--none)"),
        ('<g fill="none"><text fill="lab(9 0 0)">5</text></g>', "fill: lab"),
        ('<rect style="--a:var(--a);fill:var(--a)"/>', "var(--a)"),
        ('<rect style="transform:rotate(9deg);transform-box:fill-box"/>', "transform-box"),
        ('<rect style="transform:rotateY(9deg)"/>', "rotateY"),
        ('<rect clip-path="circle(40%)"/>', "clip-path"),
        ('<rect style="of-tomorrow:1"/>', "of-tomorrow"),
        ("<style>g{rect{fill:red}}</style><g/>", "a nested rule"),
        ("<style>rect:of-tomorrow{fill:red}</style>", "the selector rect:of-tomorrow"),
        ('<path pathLength="1" d="M0 0H9"/>', "pathLength"),
        ('<path transform="scale(9 1)" vector-effect="non-scaling-stroke"/>', "non-scaling-stroke"),
        ('<use style="--a:red"/>', "a CSS variable"),
        ('<text style="text-transform:uppercase">5 µm</text>', "text-transform"),
        ('<text direction="rtl">5</text>', "direction"),
        ('<text style="font:9px Wingdings">J</text>', "Wingdings"),
        ("<g font-family=\"'SWGDT', serif\"><text>j</text></g>", "SWGDT"),
        ('<text font-family="Symbol">\xe6</text>', "Symbol"),
        ('<text>1<tspan visibility="hidden">2</tspan>3</text>', "partly invisible"),
        ('<text visibility="hidden">1<tspan visibility="visible">2</tspan></text>', "partly invisible"),
        ('<g visibility="hidden"><path id="a"/></g><use href="#a"/>', "a copy of"),
        ('<text><textPath href="#none">45</textPath></text>', "<textPath>"),
        ("<tspan>45</tspan>", "<tspan> inside <svg>"),
        ('<switch><text systemLanguage="de">Hub</text></switch>', "the language en"),
        (HTML.format("Load 1250 N", "<text>Load 12...</text>"), "Load 1250 N"),
        (HTML.format("10<sup>6</sup>", "<text>106</text>"), "HTML label"),
        (HTML.format("Motor", ""), "Motor"),
    ],
)
def test_what_would_print_differently_is_named_once_in_a_warning(body, named):
    _, (finding,) = read(body + "\n" + body)
    assert (finding.code, finding.severity, finding.line) == ("figure.unsupported", "warning", 2)
    assert named in finding.message


@pytest.mark.parametrize(
    "body",
    [
        f'<text style="{INKSCAPE}" aria-label="a" role="img" name="a" data-a="b">5</text>',
        '<g display="none"><rect style="filter:blur(2px)"/></g>',
        '<text font-family="AIGDT">25.4</text><text font-family="Segoe UI Symbol">⌀ M8</text>',
        "<style>.unused{text-shadow:0 0 red} text:hover{fill:red}</style>",
    ],
)
def test_what_changes_nothing_is_no_finding(body):
    assert not read(body)[1]


@pytest.mark.parametrize(
    "body",
    [
        '<g style="display:none"><text>Draft</text></g>',
        '<style>.off{display:none}</style><g class="off"><text>Draft</text></g>',
        '<g visibility="hidden"><g><text><tspan>Draft</tspan></text></g></g>',
        '<g visibility="hidden"><text>Draft<tspan>Draft</tspan>Draft</text></g>',
        '<g opacity="0"><text>Draft</text></g>',
        '<text fill="none">Draft</text><text fill-opacity="0.0">Draft</text><text font-size="0">Draft</text>',
        '<text fill="transparent">Draft</text>',
        '<defs><text id="a">Draft</text></defs><symbol><text>Draft</text></symbol>',
        '<defs><text id="a">Draft</text></defs><use href="#a" display="none"/>',
        '<text systemLanguage="de">Draft</text>',
    ],
)
def test_hidden_text_is_dropped(body):
    figure, found = read(f"{body}<text>Inlet</text>")
    assert ([wording.text for wording in figure.texts], b"Draft" in figure.content, found) == (["Inlet"], False, [])


def test_a_hidden_layer_needs_no_translation_and_is_not_in_the_page(tmp_path):
    files = {
        **CHAPTER,
        "catalog.yaml": "title: X\nlanguages: [en, de]\nchapters: [a]\n",
        "figures/f.svg": SVG.format('<g style="display:none"><text>Draft {{ nothing }}</text></g><text y="9">5</text>'),
    }
    pages = [page.read_text("utf-8") for page in built(tmp_path, files, format="html").rglob("*.html")]
    assert any(">5</text>" in page for page in pages)
    assert not any("Draft" in page for page in pages)


def test_a_switch_gives_the_branch_of_the_source_language():
    body = '<switch><text systemLanguage="fr, de-CH">Bohrung</text><text>Bore</text></switch>'
    assert [list_texts(body, language=language) for language in ("en", "de_DE")] == [["Bore"], ["Bohrung"]]


def test_the_font_symbol_gives_the_characters_that_it_shows():
    figure, found = read('<text font-family="Symbol">D\uf06d \xb3 <tspan>a {{ L }}</tspan></text>')
    assert (re.sub("<[^>]*>", "", figure.content.decode()), found) == ("Δµ ≥ α {{ L }}", [])


def test_a_placeholder_that_an_editor_has_cut_is_whole():
    body = "<text><tspan>L = {</tspan><tspan>{ </tspan><tspan>L }} and</tspan> {{ <tspan>B</tspan> }}</text>"
    assert list_texts(body) == ["L = {{ L }}", "and", "{{ B }}"]


def test_paths_of_one_style_keep_their_own_outlines_and_ids():
    figure, _ = read('<path id="a" d="M1 1" style="fill:red"/><path d="M2 2" style="fill:red"/><path d="M3 3"/>')
    assert re.findall("<path (.*?)/>", re.sub("svg-[0-9a-f]+-", "", figure.content.decode())) == [
        'd="M1 1" id="a" fill="#ff0000"',
        'd="M2 2" fill="#ff0000"',
        'd="M3 3"',
    ]


def test_variables_that_multiply_are_stopped():
    doubling = "".join(f"--v{n + 1}:var(--v{n}) var(--v{n});" for n in range(30))
    _, (finding,) = read(f'<rect style="--v0:1;{doubling}stroke-dasharray:var(--v30)"/>')
    assert finding.code == "figure.unsupported"


GROUPS = """
    title: T
    datasheets: groups
    figure: f
    columns:
      W: {unit: mm}
    groups:
      G:
        shared: {W: 10}
        rows: {A: {}, B: {W: 12}}
      H:
        shared: {W: 20}
        rows: {C: {}, D: {W: 20.0}}
"""


def test_a_groups_drawing_shows_the_symbol_of_a_cell_that_a_row_overrides(tmp_path):
    project = write_project(tmp_path, {"tables/t.yaml": GROUPS, "figures/f.svg": SVG.format("<text>{{ W }}</text>")})
    report = truesheet.build(project, format="html", only="datasheets", jobs=1)
    pages = {file.stem: file.read_text("utf-8") for file in report.files if file.suffix == ".html"}
    labels = {name: re.sub("<[^>]*>", "", re.search("<text>.*</text>", page)[0]) for name, page in pages.items()}
    assert (labels, report.findings) == ({"g": "W", "h": "20"}, ())


@pytest.mark.parametrize(
    "files",
    [
        {"figures/f.svg": SVG.format("<text>{{ W / 2 }}</text>")},
        {"chapters/s.md": "It is {{ product.W }} wide.\n", "tables/t.yaml": f"    sheet: s{GROUPS}"},
    ],
)
def test_an_expression_that_reads_an_overridden_cell_is_a_warning(tmp_path, files):
    usual = {"catalog.yaml": "title: X\n", "tables/t.yaml": GROUPS, "figures/f.svg": SVG.format("")}
    (finding,) = findings(tmp_path, usual | files)
    assert (finding.code, finding.severity) == ("chapter.value", "warning")
    assert "the shared W of G" in finding.message


@pytest.mark.parametrize(
    ("languages", "label", "is_offered"),
    [
        ("en, de", "1,500 N", True),
        ("en, de", "1.500 N", True),
        ("en, de", "12,000", True),
        ("de, en", "1.250", True),
        ("en, de", "1.250", False),
        ("de, en", "R2.5", False),
        ("en, de", "1500 N", False),
    ],
)
def test_a_number_that_reads_differently_in_another_language_is_translated(tmp_path, languages, label, is_offered):
    files = {
        **CHAPTER,
        "catalog.yaml": f"title: T\nlanguages: [{languages}]\nchapters: [a]",
        "figures/f.svg": SVG.format(f"<text>{label}</text>"),
    }
    assert [each.code for each in findings(tmp_path, files)] == ["translation.missing"] * is_offered


@pytest.mark.parametrize(
    ("pieces", "texts"),
    [
        (
            '<tspan x="0" y="0" letter-spacing="-1">W</tspan><tspan x="9.7" y="0">all 1</tspan>'
            '<tspan x="29.5" y="0">.5 mm</tspan>',
            ["Wall 1.5 mm"],
        ),
        ('<tspan letter-spacing="-.1em"><tspan x="0" y="0">T</tspan></tspan>\n<tspan x="6" y="0">op</tspan>', ["Top"]),
        ('W<tspan letter-spacing="-1">a</tspan>ll', ["Wall"]),
        ('<tspan x="0" y="0">10</tspan><tspan x="17" y="0">20</tspan>', ["10", "20"]),
        ('<tspan x="0" y="0">Top</tspan><tspan x="0" y="14">view</tspan>', ["Top", "view"]),
        ('<tspan x="0" y="0">10</tspan><tspan x="13" y="0" font-size="7">3</tspan>', ["10", "3"]),
        ('<tspan x="0" y="0">10</tspan><tspan x="13" y="-4">3</tspan>', ["10", "3"]),
    ],
)
def test_a_kerned_line_is_one_text(pieces, texts):
    assert list_texts(f'<g font-size="12"><text>{pieces}</text></g>') == texts
