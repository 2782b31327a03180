"""A project is data: nothing in it makes the readers leave its folder, or run or fetch anything."""

import os

import pytest
from projects import findings, only_finding, write_project

from truesheet.findings import Collector
from truesheet.source.svg import read_svg

TABLE = "title: T\ncolumns: {d: {}}\nrows: {A: {d: 1}}\n"
DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" viewBox="0 0 9 9">{}</svg>'
FILES = {
    "catalog.yaml": "title: T\nlanguages: [en, de]\nrules: [r]\nchapters: [a]\ntheme: own",
    "tables/t.yaml": TABLE,
    "chapters/a.md": "# A",
    "figures/f.svg": DRAWING.format(""),
    "examples.yaml": "",
    "rules/r.yaml": "rules: {}",
    "i18n/de.po": "",
    "themes/own/print.css": "",
}
DEMO = "catalog_src/demo"


@pytest.mark.parametrize(
    "path",
    [
        *["catalog_src", DEMO, f"{DEMO}/catalog.yaml", f"{DEMO}/tables", f"{DEMO}/tables/t.yaml"],
        *[f"{DEMO}/chapters/a.md", f"{DEMO}/figures", f"{DEMO}/figures/f.svg", f"{DEMO}/examples.yaml"],
        *["rules", "rules/r.yaml", "i18n", "i18n/de.po", "themes", "themes/own", "themes/own/print.css"],
    ],
)
def test_no_link_leaves_the_project(tmp_path, path):
    root = write_project(tmp_path / "project", FILES).root
    assert findings(root, {}) == []
    outside = (root / path).rename(tmp_path / "outside")
    for file in [outside] if outside.is_file() else outside.rglob("*.*"):
        file.write_text("secret: [")
    (root / path).symlink_to(outside)
    found = findings(root, {})
    assert "source.outside" in [finding.code for finding in found]
    assert "secret" not in repr(found)


def test_a_link_inside_the_project_is_followed(tmp_path):
    write_project(tmp_path, {"tables/t.yaml": TABLE.replace("d: 1", "d: x")})
    (tmp_path / DEMO / "tables/u.yaml").symlink_to("t.yaml")
    assert [finding.table for finding in findings(tmp_path, {})] == ["t", "u"]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
@pytest.mark.parametrize("make", [os.mkfifo, os.mkdir, lambda p: p.symlink_to("gone"), lambda p: p.symlink_to(p.name)])
def test_what_is_no_file_is_not_opened(tmp_path, make):
    write_project(tmp_path, {"tables/t.yaml": TABLE})
    make(tmp_path / DEMO / "tables/u.yaml")
    assert only_finding(tmp_path, {}).code == "source.unreadable"


@pytest.mark.parametrize("key", ["rules", "chapters", "theme", "extends", "cover", "languages"])
@pytest.mark.parametrize("name", ["../../outside", "../outside", "{root}/outside"])
def test_a_name_is_never_a_path(tmp_path, key, name):
    for suffix in (".yaml", ".md", ".svg", ".po", "/catalog.yaml", "/theme.yaml"):
        for folder in (tmp_path, tmp_path / "project"):
            (folder / "outside").mkdir(parents=True, exist_ok=True)
            (folder / f"outside{suffix}").write_text("secret: [")
    settings = f"title: T\n{key}: '{name.format(root=tmp_path)}'"
    finding = only_finding(tmp_path / "project", {"catalog.yaml": settings})
    assert (finding.file, finding.line) == (f"{DEMO}/catalog.yaml", 2)


@pytest.mark.parametrize(
    "body",
    [
        "<script>evil()</script>",
        '<rect onclick="evil()"/>',
        '<a l:href="javascript:evil()"><rect/></a>',
        '<image l:href="../evil.png"/>',
        '<image href="data:image/svg+xml;base64,evil"/>',
        '<use href="evil.svg#a"/>',
        '<rect fill="url(evil.svg#a)"/>',
        '<rect style="fill: u\\72l(evil)"/>',
        '<style>@import "evil.css"; @font-face {src: url(evil)} a {fill: URL( evil )}</style>',
        "<style>a {content: '&lt;/style>&lt;script>evil'}</style>",
        '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">evil</p></foreignObject>',
        '<set attributeName="href" to="javascript:evil()"/>',
        '<h:script xmlns:h="http://www.w3.org/1999/xhtml">evil()</h:script>',
        '<?xml-stylesheet href="evil.css"?>',
    ],
)
def test_a_drawing_keeps_only_what_draws(body):
    figure = read_svg("f", "f.svg", DRAWING.format(f'<circle r="4"/>{body}').encode(), Collector())
    assert b'<circle r="4"' in figure.content
    assert b"evil" not in figure.content


def test_an_outside_entity_is_not_read(tmp_path):
    (tmp_path / "secret").write_text("secret")
    prolog = f'<!DOCTYPE svg [<!ENTITY e SYSTEM "{(tmp_path / "secret").as_uri()}">]>'
    finding = only_finding(tmp_path / "project", {"figures/f.svg": prolog + DRAWING.format("<text>&e;</text>")})
    assert (finding.code, finding.message) == ("figure.unreadable", "this drawing declares XML entities")


def test_words_after_a_removed_element_stay():
    figure = read_svg("f", "f.svg", DRAWING.format("<text><title>Tip</title>Inlet</text>").encode(), Collector())
    assert [wording.text for wording in figure.texts] == ["Inlet"]


def test_no_finding_can_steer_a_terminal(tmp_path):
    files = {"tables/t.yaml": TABLE.replace("d: 1", r'd: "\e[2J\x9b"'), "figures/f.svg": "<svg>\x1b[2J"}
    found = findings(tmp_path, files)
    assert len(found) == 2
    assert all((finding.message + finding.source_line).isprintable() for finding in found)
