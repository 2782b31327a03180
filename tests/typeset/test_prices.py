import html
import re

import pytest
from projects import write_project

import truesheet

LANGUAGES = ("en", "de", "it", "de_CH", "de_AT")


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    """The texts of the chapter and of a datasheet, with plain spaces."""
    files = {
        "catalog.yaml": f"title: T\nlanguages: [{', '.join(LANGUAGES)}]\nchapters: [a]",
        "chapters/a.md": '# T\n\n({{ t["A"].p }}) ({{ t["B"].c }}) ({{ t["A"].m }})\n\n```{table} t\n```\n',
        "tables/t.yaml": """
            title: T
            datasheets: rows
            columns:
              p: {unit: €, role: price}
              c: {unit: CHF/m}
              m: {unit: kg}
              no: {role: article, template: "{m}-{p}"}
              hs: {role: customs}
            rows:
              A: {p: 1190.5, c: 2, m: 12345.5, hs: 85015220}
              B: {p: 189, c: 1234.50, m: 1, hs: 85015220}
        """,
    }
    for code in ("de", "it"):
        text = files["chapters/a.md"].splitlines()[2].replace('"', '\\"')
        files[f"i18n/{code}.po"] = f'msgid "T"\nmsgstr "T"\n\nmsgid "{text}"\nmsgstr "{text}"\n'
    report = truesheet.build(write_project(tmp_path_factory.mktemp("prices"), files), format="html", jobs=1)
    assert report.ok, report.findings

    def read(code, page):
        main = re.search("<main.*</main>", (report.out / f"demo/{code}/{page}.html").read_text("utf-8"), re.DOTALL)[0]
        return re.sub(r"\s", " ", html.unescape(re.sub("<[^>]*>", "", re.sub("</t[dh]>", "|", main))))

    return {code: (read(code, "a"), read(code, "datasheets/a")) for code in LANGUAGES}


@pytest.mark.parametrize(
    ("code", "prose", "cells"),
    [
        ("en", "(€1,190.50) (CHF 1,234.50/m) (12 345.5 kg)", ("1,190.50", "189.00")),
        ("de", "(1.190,50 €) (1.234,50 CHF/m) (12 345,5 kg)", ("1.190,50", "189,00")),
        ("it", "(1.190,50 €) (1.234,50 CHF/m) (12 345,5 kg)", ("1.190,50", "189,00")),
        ("de_AT", "(€ 1.190,50) (CHF 1.234,50/m) (12 345,5 kg)", ("1.190,50", "189,00")),
        ("de_CH", "(€ 1'190.50) (CHF 1'234.50/m) (12 345,5 kg)", ("1'190.50", "189.00")),
    ],
)
def test_money_is_written_as_the_language_does_and_codes_as_they_are(pages, code, prose, cells):
    chapter, sheet = (text.replace("’", "'") for text in pages[code])
    assert prose in chapter and all(cell in chapter for cell in cells) and cells[0] in sheet
    assert all("12345.5-1190.5" in text and "85015220" in text for text in (chapter, sheet))
