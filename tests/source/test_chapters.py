"""Comments, footnotes and pipe tables, from the source to the pages, the translators and the change list."""

import pytest
from commands import run
from printed import built, page_texts
from projects import marked, only_finding, write_project
from prose import read_text, set_chapter

import truesheet

GERMAN = {"catalog.yaml": "title: T\nlanguages: [en, de]\nchapters: [a]"}
COMMENTS = {
    "<!-- TODO 40 % -->\n\nOne.": "<p>One.</p>",
    "One <!-- 1 --> two <!-- 2 -->.": "<p>One two.</p>",
    "One <!-- 1 --> \n<!-- 2 -->\ntwo.": "<p>One two.</p>",
    "One.\n\n<!-- a\n\n```{table} none\n```\n\n## b\n-->\n\nTwo.": "<p>One.</p><p>Two.</p>",
    "<!-- a -->     One.": "<p>One.</p>",
    "- One\n<!-- - Gone -->\n- Two": "<ul><li><p>One</p></li><li><p>Two</p></li></ul>",
    "`<!--` a `-->`": "<p><code>&lt;!--</code> a <code>--&gt;</code></p>",
    "```\n<!-- a -->\n```": "<pre>&lt;!-- a --&gt;</pre>",
}


@pytest.mark.parametrize("markdown", COMMENTS)
def test_a_comment_is_dropped(tmp_path, markdown):
    assert set_chapter(tmp_path, markdown) == (COMMENTS[markdown], ())


def test_findings_keep_their_lines_below_a_comment(tmp_path):
    markdown = "<!-- a\nb -->\n\n```{note} Hint <!-- c -->\n<!-- d\n-->\nSee <b>\n```\n\n```{table} none\n```"
    markup, found = set_chapter(tmp_path, markdown)
    assert read_text(markup) == "HintSee <b>"
    assert [(each.line, marked(each)) for each in found] == [(9, "<b>"), (12, "none")]


def test_a_footnote_follows_the_block_with_its_mark_and_is_numbered_in_reading_order(tmp_path):
    markdown = "It has 100[^z]:\n\n- One[^a]\n\nAgain[^Z].\n\n[^a]: Dry.\n[^z]: When *new*.\n\n    And clean."
    markup, found = set_chapter(tmp_path, markdown)
    assert not found
    assert read_text(markup).replace("\u202f", " ") == "It has 100 (1):One (2)(1) When new.And clean.(2) Dry.Again (1)."


@pytest.mark.parametrize(
    ("markdown", "line"), [("One[^a].", 3), ("One.\n\n[^a]: Dry.", 5), ("One[^a].\n\n[^a]: Dry.\n[^a]: Wet.", 6)]
)
def test_a_footnote_that_is_undefined_unused_or_doubled_is_reported(tmp_path, markdown, line):
    (finding,) = set_chapter(tmp_path, markdown)[1]
    assert (finding.code, finding.line, marked(finding)) == ("chapter.footnote", line, "[^a]")


TABLE = """\
# Sizes[^t]

| Size | Stroke[^a] | Note |
|:--|--:|:-:|
| A | {{ 1.5 m | unit: mm }} | a \\| b |
| B | > 300 | - 20 °C |

[^a]: When it is dry.
[^t]: All of them.
"""


def test_a_pipe_table_and_its_footnotes_are_printed_on_paper_and_on_the_web(tmp_path):
    folder = built(tmp_path, {"chapters/a.md": TABLE})
    paper = " ".join(page_texts(folder / "catalog.pdf"))
    assert "A 1500 mm a | b B > 300 - 20 °C (1) All of them. (2) When it is dry." in paper
    web = (folder / "a.html").read_text("utf-8")
    assert '<td class="right">&gt; 300</td>' in web and "When it is dry." in web and "[^" not in web


def test_a_surplus_cell_is_printed_and_reported(tmp_path):
    markup, (finding,) = set_chapter(tmp_path, "a | b\n--|--\n1 | 2 | 300\n4 |")
    assert (finding.code, finding.line, marked(finding), read_text(markup)) == (
        "chapter.markdown",
        5,
        "300",
        "ab123004",
    )


def test_preflight_covers_cells_and_footnotes(tmp_path):
    project = write_project(tmp_path, {"chapters/a.md": "| a |\n|---|\n| 字[^a] |\n\n[^a]: 文"})
    found = truesheet.build(project, format="pdf", only="catalog", jobs=1).findings
    assert [(each.code, each.line) for each in found] == [("preflight.glyph", 3), ("preflight.glyph", 5)]


def test_translators_get_cells_and_footnotes_but_no_comments(tmp_path):
    files = {**GERMAN, "chapters/a.md": f"{TABLE}\nOne <!-- secret --> two.\n\n<!-- secret -->\n"}
    files["catalog.yaml"] += "\nsubtitle: Rails <!-- secret -->"
    write_project(tmp_path, files)
    assert run(tmp_path, "i18n", "update").status == 0
    po = (tmp_path / "i18n/de.po").read_text("utf-8")
    assert all(f'msgid "{text}"' in po for text in ("Stroke[^a]", "When it is dry.", "One two.", "Rails"))
    assert "secret" not in po


def test_translations_that_were_stored_with_comments_and_footnotes_stay_in_use(tmp_path):
    markdown = "One <!-- a --> word.[^a][^b]\n\n<!-- b -->\n\n[^a]: When dry.\n[^b]: When wet."
    stored = {
        "Title": "Titel",
        "One <!-- a --> word.[^a][^b]": "Ein <!-- a --> Wort.[^a][^b]",
        "<!-- b -->": "<!-- b -->",
        "[^a]: When dry. [^b]: When wet.": "[^a]: Wenn trocken. [^b]: Wenn nass.",
    }
    po = "\n".join(f'msgid "{source}"\nmsgstr "{target}"\n' for source, target in stored.items())
    before = set_chapter(tmp_path, markdown, {**GERMAN, "i18n/de.po": po})
    assert all(text in before[0] for text in ("Ein Wort.", "Wenn trocken.", "Wenn nass.")) and not before[1]
    assert run(tmp_path, "i18n", "update").status == 0
    assert set_chapter(tmp_path, markdown) == before


@pytest.mark.parametrize("directive", ["```{errata} 2026\n```", "```{note} 2026\ntitle: Hint\ntext: Dry.\n```"])
def test_an_argument_that_is_not_printed_is_reported(tmp_path, directive):
    finding = only_finding(tmp_path, {"chapters/a.md": directive})
    assert (finding.code, finding.severity, marked(finding)) == ("chapter.directive", "warning", "2026")


@pytest.mark.parametrize("cell", ["![Motor](photo)", "m<sup>2</sup>", "[Shop](https://example.org)"])
@pytest.mark.parametrize("translate", ["false", "true"])
def test_markup_in_a_text_column_is_reported_with_the_way_to_write_it(tmp_path, cell, translate):
    table = f"title: T\ncolumns: {{s: {{type: text, translate: {translate}}}}}\nrows:\n  A: {{s: '{cell}'}}"
    finding = only_finding(tmp_path, {"tables/t.yaml": table})
    assert (finding.code, finding.line) == ("chapter.markdown", 4) and f"{{text: '{cell}'}}" in finding.help


@pytest.mark.parametrize("width", ["50", "50 %"])
def test_a_width_is_in_percent(tmp_path, width):
    files = {"figures/f.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"/>'}
    half, found = set_chapter(tmp_path, f"```{{figure}} f\nwidth: {width}\n```", files)
    assert not found and half == set_chapter(tmp_path, "```{figure} f\nwidth: 50%\n```")[0]


def test_a_cell_that_another_language_would_misread_needs_a_translation(tmp_path):
    files = {**GERMAN, "i18n/de.po": 'msgid "Title"\nmsgstr "Titel"'}
    (finding,) = set_chapter(tmp_path, "| F | L |\n|-|-|\n| 1,500 | 2.5 |", files)[1]
    assert (finding.code, marked(finding)) == ("translation.missing", "1,500")
