"""Photos and large drawings as files that the pages of a site share."""

import base64
import io
import shutil

import pytest
from drawn import save_image
from pictures import count_differences, open_browser_page
from PIL import Image
from printed import contents
from projects import write_project

import truesheet
from truesheet.findings import Collector
from truesheet.render.web.drawing_layers import share_shapes
from truesheet.serve.preview import Preview
from truesheet.source.svg import read_svg

LINES = "".join(f'<path d="M{n / 5} 30l9 20" fill="none" stroke="#00f" stroke-width=".05"/>' for n in range(400))
DRAWING = f"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="-5 -5 100 60" width="100mm" font-size="6">
<defs><marker id="m" overflow="visible"><circle r="2" fill="red"/></marker><path id="p" d="M50 8l40 10"/>
<g id="t"><text>Used</text></g><clipPath id="c"><rect width="70" height="45"/></clipPath></defs>
<g clip-path="url(#c)" transform="translate(2 0)">{LINES}<text y="8">{{{{ L }}}}</text>
<path d="M0 22h30" stroke="#000" marker-end="url(#m)"/><text x="20" y="8">Old</text>
<rect x="19" width="20" height="10" fill="#fff"/><g transform="scale(1 .8)">{LINES}</g></g>
<text><textPath href="#p">Along</textPath></text><use href="#t" x="40" y="25"/></svg>"""
FILES = {
    "catalog.yaml": "format: 1\ntitle: '1'\nlanguages: [en, en_US]\nchapters: [a]\ntheme: own\ncover: photo\n",
    "themes/own/theme.yaml": "logo: logo.png\n",
    "themes/own/logo.png": save_image(Image.new("RGB", (90, 30), "red"), "PNG"),
    "themes/own/templates/home.html": "{{ logo }}{{ picture }}",
    "figures/photo.jpg": save_image(Image.linear_gradient("L").resize((3000, 2000)), "JPEG"),
    "figures/part.svg": DRAWING,
    "chapters/a.md": "# A\n\n```{figure} part\n```\n\n```{figure} photo\nwidth: 50\n```\n",
    "tables/parts.yaml": "title: P\ndatasheets: rows\nfigure: part\ncolumns: {L: {unit: mm}}\n"
    "rows: {A: {L: 71}, B: {L: 82}}",
}


def build(project, **options):
    report = truesheet.build(project, format="html", jobs=1, **options)
    assert not report.findings
    return report


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = write_project(tmp_path_factory.mktemp("pictures"), FILES)
    build(project)
    return project


def test_all_pages_and_languages_share_the_files(project):
    site = project.root / "build/demo"
    assert sorted(path.suffix for path in (site / "assets").iterdir()) == [".jpg", ".jpg", ".png", ".svg", ".svg"]
    sheet = (site / "en/datasheets/b.html").read_text("utf-8")
    assert ">82<" in sheet
    assert len(sheet) < len(LINES) / 2


def test_a_photo_keeps_its_room_until_it_is_loaded(project, page):
    address, measure = (project.root / "build/demo/en/a.html").as_uri(), "photo => [photo.width, photo.height]"
    page.route("**/*.jpg", lambda _: None)
    page.goto(address, wait_until="domcontentloaded")
    photo = page.locator(".figure img[loading=lazy]").first
    waiting = photo.evaluate(measure)
    assert photo.evaluate("photo => photo.naturalWidth") == 0
    page.unroute_all(behavior="ignoreErrors")
    page.goto(address)
    photo.scroll_into_view_if_needed()
    photo.evaluate("photo => photo.decode()")
    assert photo.evaluate(measure) == waiting
    assert photo.evaluate("photo => photo.naturalWidth") == 1000


def test_the_layers_look_like_the_whole_drawing(browser):
    whole = read_svg("a", "a.svg", DRAWING.encode(), Collector()).content
    layered = share_shapes(whole, lambda layer: f"data:image/svg+xml;base64,{base64.b64encode(layer).decode()}")
    assert layered.count(b"<image") == 2
    page, shots = open_browser_page(browser), []
    for svg in (whole, layered):
        page.evaluate(
            """async svg => {
                document.querySelector("div").innerHTML = svg;
                await Promise.all([...document.querySelectorAll("image")].map(image => image.decode()));
            }""",
            svg.decode().replace("<svg", '<svg width="300"', 1),
        )
        shots.append(Image.open(io.BytesIO(page.locator("svg").screenshot())).convert("RGB"))
    page.close()
    assert count_differences(*shots) == 0


def test_the_cache_and_shards_give_the_same_files(project, tmp_path):
    whole = contents(project.root / "build")
    shutil.rmtree(project.root / "build/demo")
    assert build(project).rendered == 0
    assert contents(project.root / "build") == whole
    for shard in ("1/2", "2/2"):
        build(project, shard=shard, out=tmp_path / shard[0])
    assert contents(tmp_path / "1") | contents(tmp_path / "2") == whole


def test_the_file_of_a_replaced_photo_is_deleted(tmp_path):
    for color in ("red", "blue"):
        files = {"figures/a.png": save_image(Image.new("RGB", (9, 9), color), "PNG"), "chapters/a.md": "# A\n\n![A](a)"}
        out = truesheet.build(write_project(tmp_path, files), jobs=1).out
    (file,) = (out / "demo/assets").iterdir()
    assert Image.open(file).getpixel((0, 0)) == (0, 0, 255)


def test_the_preview_serves_the_files_of_a_page(project):
    preview = Preview(project, (), (), lambda *_: None)
    assert preview.show("demo/en/datasheets/a.html").content
    for file in (project.root / "build/demo/assets").glob("*.svg"):
        assert preview.show(f"demo/assets/{file.name}").content == file.read_bytes()


def test_a_drawing_that_the_theme_styles_stays_in_the_page(tmp_path):
    styled = {
        "themes/own/web.css": ".part { stroke: red }",
        "figures/part.svg": DRAWING.replace("<g ", '<g class="part" '),
    }
    assert not list(build(write_project(tmp_path, FILES | styled), only="datasheets").out.glob("demo/assets/*.svg"))
