import socket

import pdfplumber
import pikepdf
import pytest
from printed import built, catalog_pdf, page_texts, table
from projects import write_project

import truesheet
from truesheet.render.fonts import BUILT_IN, find_math_font

THEMED = {
    "catalog.yaml": "format: 1\ntitle: Fixings\nlanguages: [en]\ntheme: own\n",
    "tables/t.yaml": table(1, more="datasheets: rows\n"),
}
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"><text y="15">ACME</text></svg>'
MM = 72 / 25.4


def test_settings_choose_paper_bleed_colour_and_logo(tmp_path):
    settings = 'paper: Letter\nbleed: 3 mm\ncrop_marks: true\ncolors: {accent: "#cc0000"}\nlogo: logo.svg\n'
    folder = built(tmp_path, {**THEMED, "themes/own/theme.yaml": settings, "themes/own/logo.svg": LOGO})
    for path in (folder / "catalog.pdf", folder / "datasheets/b1.pdf"):
        with pikepdf.open(path) as pdf:
            for page in pdf.pages:
                assert list(map(float, page.TrimBox)) == pytest.approx([0, 0, 612, 792], abs=0.01)
                assert float(page.BleedBox[0]) == pytest.approx(-3 * MM, abs=0.01)
                assert float(page.MediaBox[0]) < -6 * MM
        assert "ACME" in page_texts(path)[0]
    with pdfplumber.open(folder / "catalog.pdf") as pdf:
        assert any(rect["non_stroking_color"] == pytest.approx((0.8, 0, 0)) for rect in pdf.pages[0].rects)
    assert "#cc0000" in (folder / "assets/site.css").read_text(encoding="utf-8")
    assert "ACME" in (folder / "index.html").read_text(encoding="utf-8")


def test_two_themes_keep_their_own_fonts_of_one_name(tmp_path):
    names = []
    for number, font in enumerate((find_math_font(), BUILT_IN / "fonts/SourceSans3-SemiboldIt.ttf")):
        files = {**THEMED, "themes/own/theme.yaml": "fonts: {regular: f.ttf}\n", "themes/own/f.ttf": font.read_bytes()}
        folder = built(tmp_path / str(number), files, only="datasheets")
        assert (folder / "assets/fonts/theme-regular.ttf").read_bytes() == font.read_bytes()
        with pdfplumber.open(folder / "datasheets/b1.pdf") as pdf:
            letter = next(char for char in pdf.pages[0].chars if char["text"] == "D")
            assert "theme" in letter["fontname"]
            names.append(round(letter["adv"], 2))
    assert names[0] != names[1]


def test_a_theme_overrides_css_and_single_templates(tmp_path):
    files = {
        "themes/own/templates/cover.html": '<h1>Our {{ catalog }}</h1><img src="{{ images["a.svg"] }}" alt="">',
        "themes/own/templates/page.html": '<p>Banner</p>{% include "built-in/page.html" %}',
        "themes/own/print.css": 'h1::after { content: "!"; color: var(--warning) }',
        "themes/own/web.css": "body { background: url(a.svg) }",
        "themes/own/a.svg": LOGO,
    }
    folder = built(tmp_path, {**THEMED, **files})
    assert page_texts(folder / "catalog.pdf")[0].startswith("Our Fixings!")
    assert "<p>Banner</p>" in (folder / "datasheets/b1.html").read_text(encoding="utf-8")
    assert (folder / "assets/a.svg").exists()
    with pdfplumber.open(folder / "catalog.pdf") as pdf:
        mark = next(char for char in pdf.pages[0].chars if char["text"] == "!")
        assert mark["non_stroking_color"][0] > 0.6


def test_css_that_print_ignores_is_a_warning_at_its_line(tmp_path):
    project = write_project(tmp_path, {**THEMED, "themes/own/print.css": "p { margin: 0 }\nh1 { colour: red }\n"})
    (finding,) = truesheet.build(project, jobs=1, only="datasheets").findings
    assert (finding.code, finding.severity, finding.file, finding.line) == (
        "theme.css",
        "warning",
        "themes/own/print.css",
        2,
    )


@pytest.mark.parametrize(
    "line",
    [
        "{{ unknown }}",
        "{% if %}",
        "{{ catalog.__class__.__mro__ }}",
        "{{ cycler.__init__.__globals__.os.getcwd() }}",
        "{{ words.clear() }}",
        '{% include "../../../pyproject.toml" %}',
        "{{ 9 ** 99999999 }}",
        '{{ "a" * 99999999999 }}',
        '{% include "home.html" %}',
    ],
)
def test_a_template_that_fails_or_leaves_the_sandbox_is_a_finding(tmp_path, line):
    project = write_project(tmp_path, {**THEMED, "themes/own/templates/home.html": f"<p>\n{line}\n"})
    (finding,) = truesheet.build(project, format="html").findings
    assert (finding.code, finding.file, finding.line) == ("theme.template", "themes/own/templates/home.html", 2)


@pytest.mark.parametrize(
    ("file", "text"),
    [
        ("print.css", "h1 { background: url(URL) }"),
        ("print.css", "h1 { background: url(file://SECRET) }"),
        ("print.css", "h1 { background: url(../../secret.svg) }"),
        ("web.css", '@import "URL";'),
        ("web.css", '@media screen { h1 { background: u\\72l("URL") } }'),
        ("web.css", 'h1 { background: image-set("URL" 1x) }'),
        ("templates/datasheet.html", '<img src="URL">'),
        ("templates/datasheet.html", '<a rel="attachment" href="file://SECRET">x</a>'),
        ("templates/datasheet.html", '<link rel="stylesheet" href="URL">'),
        ("templates/page.html", "<script>document.title = 1</script>"),
        ("templates/page.html", '{{ ("<scr" ~ "ipt>1</scr" ~ "ipt>")|safe }}'),
        ("templates/page.html", '<p onclick="1">x</p>'),
        ("templates/page.html", '<a href="javascript:1">x</a>'),
        ("templates/page.html", '<a href="javascript:1//#">x</a>'),
        ("templates/page.html", '<p style="background: url(URL)">x</p>'),
        ("templates/page.html", '<meta http-equiv="refresh" content="0; url=URL">'),
        ("templates/page.html", '<svg><image href="URL"/></svg>'),
    ],
)
def test_a_theme_cannot_run_a_script_make_a_request_or_read_a_file(tmp_path, file, text):
    (tmp_path / "secret.svg").write_text(LOGO)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        text = text.replace("URL", f"http://127.0.0.1:{listener.getsockname()[1]}/a")
        project = write_project(
            tmp_path, {**THEMED, f"themes/own/{file}": text.replace("SECRET", str(tmp_path / "secret.svg"))}
        )
        report = truesheet.build(project, jobs=1, only="datasheets")
        with pytest.raises(BlockingIOError):
            listener.accept()
    assert [(finding.code, finding.file) for finding in report.findings] == [("theme.unsafe", f"themes/own/{file}")]
    assert report.out is None


def test_the_fetcher_gives_only_what_the_job_brought(tmp_path):
    from truesheet.model.theme import Theme
    from truesheet.render.paper import engine

    (tmp_path / "secret.svg").write_text(LOGO)
    with engine.capture_log() as log:
        engine.load_engine(Theme()).lay_out(f'<img src="{(tmp_path / "secret.svg").as_uri()}">', "", {}, {})
    assert [flaw.code for flaw in engine.list_logged_flaws(log, "", {})] == ["preflight.image"]


def test_text_stays_readable_with_a_pale_accent(tmp_path):
    path = catalog_pdf(tmp_path, {**THEMED, "themes/own/theme.yaml": 'colors: {accent: "#ffdd00"}\n'})
    with pdfplumber.open(path) as pdf:
        assert all(max(char["non_stroking_color"]) < 0.55 for page in pdf.pages for char in page.chars)
