"""Chromium is the oracle: a drawing is printed as it shows it, and so is the drawing on the web."""

import base64
import io
import re
from pathlib import Path

import pytest
from pictures import count_differences, open_browser_page, print_drawing, show_in_browser, show_page
from PIL import Image

from truesheet.findings import Collector
from truesheet.source.svg import read_svg
from truesheet.typeset.drawings import set_texts

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 30" width="320"{}>{}</svg>'
# In pixels. A lost decimal point makes more.
TOLERANCE = 8
# The thickness of an underline is the renderer's own choice, and PDFium rounds the tiles of a pattern.
WIDER_TOLERANCES = {"halo": 250, "marker": 130}
BOX = '<rect x="5" y="5" width="40" height="20"{}/>'


def embed_photo(kind):
    Image.new("RGB", (4, 2), "#cc6600").save(content := io.BytesIO(), kind)
    return f"data:image/{kind};base64,{base64.b64encode(content.getvalue()).decode()}"


BODIES = {
    "cascade": "<style>g>rect{fill:red} #b{fill:blue} .a{fill:green!important} rect+rect+rect{stroke:#000}"
    '[x="150"]{opacity:.5}</style><g><rect width="40" height="20" fill="#000"/><rect id="b" x="50" width="40" '
    'height="20"/><rect class="a" x="100" width="40" height="20" style="fill:#000"/><rect x="150" width="9" '
    'height="20"/></g>',
    "variables": '<style>:root{--w:3;--c:var(--d, teal)} g{--c:red}</style><path d="M0 5H99" style="stroke:var(--c);'
    'stroke-width:var(--w)"/><g><path d="M0 15H99" style="stroke:var(--c)"/></g>',
    "colours": '<path d="M0 0H40V20z" fill="rgb(200 0 0 / 50%)"/><path d="M50 0H90V20z" fill="hsl(120deg 80% 30%)"/>'
    '<path d="M100 0H140V20z" color="Navy" fill="currentcolor"/><path d="M150 0H190V20z" fill="transparent"/>',
    "dark": "<style>rect{fill:#ccc}@media (prefers-color-scheme: dark){rect{fill:#000}}</style>" + BOX.format(""),
    "css-transform": BOX.format(' style="transform:translate(30mm, 2px) rotate(.02turn) scaleX(1.5)"'),
    "gradient": '<linearGradient id="a"><stop stop-color="red"/><stop offset="1" style="stop-color:blue"/>'
    '</linearGradient><radialGradient id="b" href="#a"/><rect width="90" height="30" fill="url(#a)"/>'
    '<rect x="100" width="90" height="30" fill="url(\'#b\')"/>',
    "clip-and-mask": '<clipPath id="c"><circle cx="25" cy="15" r="9"/></clipPath><mask id="m"><circle cx="75" cy="15" '
    'r="9" fill="#aaa"/></mask><rect width="50" height="30" clip-path="url(#c)"/><rect x="50" width="50" height="30" '
    'mask="url(#m)"/><rect x="120" width="9" height="9" clip-path="url(#none)"/>',
    "copies": '<symbol id="s" viewBox="0 0 20 10"><text y="9" font-size="9">M8</text></symbol><use href="#s" '
    'width="40" height="20"/><use href="#s" x="50" width="20" height="10" fill="red"/>',
    "hidden": '<g display="none"><path id="p" d="M0 0H20V20z"/><text y="9">Draft</text></g><use href="#p" x="90"/>'
    '<g visibility="hidden"><path d="M0 0H20V20z"/><path d="M30 0H50V20z" visibility="visible"/></g>',
    "hidden-path": '<path id="p" d="M9 25L90 9" display="none"/><text><textPath href="#p">125</textPath></text>',
    "photos": f'<image width="40" height="20" href="{embed_photo("png")}"/>'
    f'<image x="50" width="40" height="20" href="{embed_photo("jpeg")}"/>',
    "dashed-hairline": '<path transform="scale(9)" d="M1 1H20" stroke="#000" stroke-width="2" stroke-dasharray="9 5" '
    'vector-effect="non-scaling-stroke"/>',
    "default-size": '<text y="20">12.5</text><text x="60" y="20" font-size="small">12.5</text>',
    "weights": '<g font-size="12"><text y="20" font-weight="500">Hub</text><text x="50" y="20" font-weight="600">Hub'
    '</text><text x="100" y="20" style="font:oblique 900 1em/2 x">Hub</text></g>',
    "spaces": '<text y="20" font-size="10"><tspan>10</tspan> <tspan>5 </tspan><tspan>bar</tspan>\n  and\nmore</text>',
    "baselines": '<g font-size="10" dominant-baseline="central"><g><text y="15">12</text></g></g><g font-size="10">'
    '<text x="30" y="15" dominant-baseline="middle">12</text><text x="60" y="15" dominant-baseline="hanging">12</text>'
    '<text x="90" y="15" alignment-baseline="middle">12</text><text x="120" y="15" '
    'dominant-baseline="text-before-edge">12</text><text x="150" y="15" dominant-baseline="text-after-edge">12</text>'
    "</g>",
    "shifts": '<text y="20" font-size="12">a<tspan baseline-shift="30%">2</tspan>b<tspan baseline-shift="-3">3</tspan>'
    'c<tspan dy="-4" font-size="8">4</tspan></text>',
    "fallback": '<text y="20" font-size="12">shaft fit ⌀ 25 ⊥ A</text>',
    "spacing": '<text y="12" font-size="9" letter-spacing="2" word-spacing="5">A B 12</text><text y="26" '
    'font-size="9" textLength="90">1250</text><text x="100" y="20" font-size="9" rotate="20">125</text>',
    "outline": '<text y="22" font-size="20" fill="none" stroke="#000" stroke-width=".5">12</text>',
    "nested": '<svg x="20" width="30" height="20" viewBox="0 0 10 10"><circle cx="5" cy="5" r="7"/></svg>',
    "blend": BOX.format(' fill="cyan"')
    + '<circle cx="45" cy="15" r="9" fill="yellow" style="mix-blend-mode:multiply"/>',
}
DRAWINGS = {
    **{path.stem: path.read_text("utf-8") for path in sorted(Path(__file__).with_name("cases").glob("*.svg"))},
    **{name: SVG.format("", body) for name, body in BODIES.items()},
    "background": SVG.format(' style="background: #fc0; color-scheme: light dark; width: 100%"', BOX.format("")),
}
# Where the picture depends on a font or on HTML, this is what the drawing means.
MEANINGS = {
    "symbolfont": lambda svg: svg.replace(">m<", ">µ<"),
    "drawio": lambda svg: re.sub("<foreignObject.*</foreignObject>", "", svg),
}


@pytest.fixture(scope="module")
def viewer(browser):
    return open_browser_page(browser)


def read(svg):
    findings = Collector()
    figure = read_svg("f", "f.svg", svg.encode(), findings)
    return figure, set_texts(figure.content, [(wording.text,) for wording in figure.texts]), findings.findings


@pytest.mark.parametrize("name", DRAWINGS)
def test_a_drawing_looks_as_in_a_browser(viewer, name):
    figure, content, findings = read(DRAWINGS[name])
    expected = show_in_browser(viewer, MEANINGS.get(name, str)(DRAWINGS[name]), figure)
    pdf, flaws = print_drawing(figure, content)
    assert count_differences(expected, show_page(pdf)) <= WIDER_TOLERANCES.get(name, TOLERANCE)
    assert count_differences(expected, show_in_browser(viewer, content.decode(), figure)) <= TOLERANCE
    assert [each.message for each in (*findings, *flaws)] == (
        ["the symbol font AIGDT cannot be printed as a browser shows it"] if name == "symbolfont" else []
    )


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("default-size", 'small">12.5', 'small">12 5'),
        ("weight", "150", "160"),
        ("baseline", "baseline-shift:sub", ""),
        ("stroke", "non-scaling-stroke", "none"),
        ("marker", 'marker-end="url(#m)"', ""),
        ("colours", "Navy", "black"),
    ],
)
def test_the_comparison_sees_a_small_fault(viewer, name, right, wrong):
    figure, content, _ = read(DRAWINGS[name].replace(right, wrong))
    printed = show_page(print_drawing(figure, content)[0])
    assert count_differences(show_in_browser(viewer, DRAWINGS[name], figure), printed) > WIDER_TOLERANCES.get(
        name, TOLERANCE
    )
