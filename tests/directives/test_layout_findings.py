"""A layout that makes no sense is reported at its line."""

import pytest
from projects import findings, only_finding

NOTE, BREAK = "```{note}\nMind it.\n```\n", "```{pagebreak}\n```\n"
TABLE = "```{table} t\n```\n"
FILES = {
    "tables/t.yaml": """
        title: T
        columns: {to: {type: text}, L: {unit: mm}}
        groups:
          g: {rows: {a: {to: a, L: 1}, b: {to: nowhere, L: 2}}}
    """,
    "figures/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>',
}


def columns(body, argument="", ticks="````"):
    return f"{ticks}{{columns}} {argument}\n{body}{ticks}\n"


@pytest.mark.parametrize(
    ("markdown", "code", "line", "said"),
    [
        (columns(f"A\n\n---\n\n{columns('B' + chr(10))}", ticks="`````"), "layout", 6, "inside {columns}"),
        (columns(f"A\n\n{BREAK}\nB\n"), "layout", 4, "{pagebreak} cannot stand inside {columns}"),
        (f"````{{note}}\nA\n\n{BREAK}````\n", "layout", 4, "inside {note}"),
        ("- A\n\n  ```{pagebreak}\n  ```\n", "layout", 3, "inside a list"),
        ("> ```{pagebreak}\n> ```\n", "layout", 1, "inside a quotation"),
        (columns(""), "layout", 1, "is empty"),
        (columns(TABLE), "layout", 1, "only one column"),
        (columns(TABLE * 5), "layout", 1, "5 columns do not fit"),
        (columns("A\n", "2:1"), "layout", 1, "cannot flow"),
        (columns("A\n", "5"), "layout", 1, "does not describe columns"),
        (columns(TABLE * 2, "20:1"), "layout", 1, "too narrow"),
        (columns("widths: 2:1\n\nA\n"), "layout", 2, "takes no options"),
        (columns(TABLE + "```{tabel} t\n```\n"), "directive", 4, "no directive"),
        ("```{pagebreak} left\n```\n", "directive", 1, "is not printed"),
        ("```{image} dot, dot\nalt: A dot\n```\n", "layout", 2, "2 and 1"),
        ("```{image} dot, dit\n```\n", "unknown", 1, "dit"),
        ("```{qr} example.com\n```\n", "link", 1, "no address"),
        (f"```{{qr}} https://example.com/{'a' * 300}\n```\n", "link", 1, "longer than"),
        ("```{cards} t\nlink: to\n```\n", "layout", 2, "differ in to"),
        ("```{cards} t\nlink: to\nper: row\n```\n", "link", 4, "#chapter-nowhere"),
        ("```{cards} t\nimage: L\nwhere: L < 2 mm\n```\n", "layout", 4, "needs a name"),
    ],
)
def test_a_fault_has_one_finding(tmp_path, markdown, code, line, said):
    finding = only_finding(tmp_path, {**FILES, "chapters/a.md": markdown})
    assert (finding.code, finding.line) == (f"chapter.{code}", line)
    assert said in finding.message


def test_too_few_backticks_around_directives_are_named(tmp_path):
    first, *_ = findings(tmp_path, {**FILES, "chapters/a.md": columns(NOTE * 2, ticks="```")})
    assert "more backticks" in first.help


@pytest.mark.parametrize(
    ("settings", "back", "said"),
    [
        ("back: gone\nchapters: [a]", "B\n", "there is no file chapters/gone.md"),
        ("back: b\nchapters: [a, b]", "B\n", "cannot be a chapter too"),
        ("back: b\nchapters: [a]", f"B\n\n{BREAK}", "only one page"),
        ("back: b\nchapters: [a]", "{{ nothing }}\n", "nothing"),
    ],
)
def test_the_back_cover_is_checked(tmp_path, settings, back, said):
    files = {"catalog.yaml": f"title: T\n{settings}\n", "chapters/a.md": "# A\n", "chapters/b.md": back}
    assert said in only_finding(tmp_path, files).message
