import json
import re

import pytest
from commands import run
from exported import replace_in
from projects import full_path, write_project

RANGE = """
    # The range

    Our ropes carry up to {{ max(ropes.F) }}.

    ## Care

    Keep each rope dry, and look at its ends before every use.

    ```{note} Knots
    A knot halves the load.
    ```

    ```{table} ropes
    ```
    """
FILES = {
    "catalog.yaml": "title: Ropes\nlanguages: [en, de]\nchapters: [range, terms]\n",
    "chapters/range.md": RANGE,
    "chapters/terms.md": "# Terms\n\nWe ship within a week.\n",
    "chapters/sheet.md": "This rope carries {{ product.F }} when new.\n",
    "tables/ropes.yaml": """
        title: Ropes
        datasheets: rows
        sheet: sheet
        columns: {F: {label: Load, unit: kN}, cost: {label: Cost, hidden: true}}
        rows: {R8: {F: 12, cost: 1}, R10: {F: 19, cost: 2}}
        """,
}
CHAPTER, TERMS, TABLE = "chapters/range.md", "chapters/terms.md", "tables/ropes.yaml"


@pytest.fixture
def diff(tmp_path):
    """Makes the edits, and compares."""
    for side in ("old", "new"):
        write_project(tmp_path / side, FILES)

    def compare(*edits, options=()):
        for file, old, new in edits:
            replace_in(tmp_path / "new" / full_path(file), old, new)
        ran = run(tmp_path, "diff", "old", "new", *options)
        assert ran.status == 0, ran.err
        return ran

    return compare


def test_prose_and_notes_stand_under_their_own_headings(diff):
    edits = [(CHAPTER, "rope dry", "rope clean"), (CHAPTER, "halves", "thirds"), (TERMS, "a week", "a day")]
    assert diff(*edits, (TABLE, "Load", "Breaking load")).out.splitlines()[1:] == [
        "Notes: 1, Texts: 3",
        "",
        "  Notes",
        "    range: The range › Care",
        "      ~ A knot halves the load. → A knot thirds the load.",
        "",
        "  Texts",
        "    tables/ropes: Ropes",
        "      ~ heading of the column F: Load → Breaking load",
        "    range: The range › Care",
        "      ~ Keep each rope dry, and look at its ends before every use.",
        "      → Keep each rope clean, and look at its ends before every use.",
        "    terms: Terms",
        "      ~ We ship within a week. → We ship within a day.",
    ]


def test_a_sentence_changes_with_the_value_that_it_quotes(diff):
    result = json.loads(diff((TABLE, "F: 19", "F: 21"), options=("--format", "json")).out)
    [text] = result["catalogs"]["demo"]["texts"]
    assert (text["old"], text["new"]) == ("Our ropes carry up to 19\u202fkN.", "Our ropes carry up to 21\u202fkN.")
    assert (text["file"], text["headings"], text["note"]) == (full_path(CHAPTER), ["The range"], False)
    assert result["summary"]["texts"] == 1


def test_texts_that_come_or_go_are_not_paired_with_others(diff):
    out = diff(
        (CHAPTER, "Keep each rope dry", "Prices are net.\n\nKeep each rope clean"),
        (TERMS, "We ship within a week.", ""),
    ).out
    assert "      + Prices are net.\n      ~ Keep each rope dry" in out
    assert "      - We ship within a week.\n" in out


def test_a_text_that_is_moved_wrapped_or_emphasised_is_no_change(diff):
    sentence = "We ship within a week."
    edits = [
        (TERMS, sentence, ""),
        (CHAPTER, "## Care", f"{sentence}\n\n## Care"),
        (CHAPTER, "dry, and", "*dry*,\nand"),
    ]
    assert diff(*edits, (TABLE, "label: Cost", "label: Price")).out == "No changes.\n"


def test_the_page_marks_the_words_and_shows_no_expression(diff):
    page = diff(("chapters/sheet.md", "when new", "when dry"), options=("--format", "html", "--lang", "de")).out
    assert re.findall(r"<h2[^>]*>(.*?)</h2>", page) == ["Texte"]
    assert "This rope carries … when <strong>dry.</strong>" in page
    assert "product" not in page.partition("<body>")[2]


def test_a_chapter_with_an_error_is_named_and_does_not_look_removed(diff):
    ran = diff((CHAPTER, "{note}", "{nota}"))
    assert ran.out == "No changes.\n"
    assert "not compared" in ran.err and "range of demo" in ran.err


def test_a_language_that_lacks_only_the_headings_of_the_change_list_is_complete(tmp_path):
    files = {
        "catalog.yaml": "title: A\nlanguages: [en, pl]\n",
        "tables/t.yaml": "title: T\ncolumns: {x: {}}\nrows: {a: {x: 1}}\n",
    }
    write_project(tmp_path, files)
    assert run(tmp_path, "i18n", "update").status == 0
    entries = (tmp_path / "i18n/pl.po").read_text("utf-8").split("\n\n")
    kept = [entry for entry in entries if not re.search(r'msgid "(Notes|Texts)"', entry)]
    assert len(kept) == len(entries) - 2
    (tmp_path / "i18n/pl.po").write_text(
        re.sub(r'msgid "(.+)"\nmsgstr ""', r'msgid "\1"\nmsgstr "\1 ż"', "\n\n".join(kept)), "utf-8"
    )
    assert (run(tmp_path, "check", "--strict").status, run(tmp_path, "i18n", "status", "--strict").status) == (0, 0)


def test_a_table_that_cannot_be_read_makes_no_prose_look_changed(diff, tmp_path):
    replace_in(tmp_path / "new" / full_path(TABLE), "columns: {", "columns: {{{")
    ran = run(tmp_path, "diff", "old", "new", "--draft")
    assert (ran.status, ran.out) == (1, "No changes.\n")


def test_cells_of_a_pipe_table_that_change_places_are_listed_with_row_and_column(tmp_path):
    chapter = "# Terms\n\n| Size | Days[^a] |\n|-|-|\n| R8 | {} |\n| R10 | {} |\n\n[^a]: {} days.\n"
    for side, values in (("old", (3, 5, "Working")), ("new", (5, 3, "Calendar"))):
        write_project(tmp_path / side, {"chapters/terms.md": chapter.format(*values)})
    out = run(tmp_path, "diff", "old", "new").out
    assert "Texts: 3" in out and "R8 › Days" in out and "R10 › Days" in out and "Calendar days." in out
