import codecs
import json
import os
import subprocess
import sys

import pytest
from bakery import FILES, GERMAN, PARAGRAPH, bakery, edit, entries, i18n, po
from commands import run
from hypothesis import given, settings
from hypothesis import strategies as st
from projects import text, write_project
from translate.storage import pypo

import truesheet
from truesheet.findings import Collector
from truesheet.i18n.po_writer import write_po
from truesheet.language.words import Word
from truesheet.source.po import PoEntry, PoFile, parse_po


@pytest.fixture
def root(tmp_path):
    return bakery(tmp_path)


def codes(root):
    return [finding.code for finding in truesheet.check(truesheet.load(root)).findings]


def test_adds_context_and_keeps_every_line(root):
    before = po(root).splitlines()
    i18n(root, "update")
    assert [line for line in po(root).splitlines() if not line.startswith(("#. Used as", "#:"))] == before
    assert (
        "#. Used as: heading of the column m [g] in the table loaves\n#. Before baking.\n"
        '#: catalog_src/demo/tables/loaves.yaml\n#, no-wrap\nmsgid "Mass"'
    ) in po(root)
    assert codes(root) == []


def test_changes_nothing_when_no_text_changed(root):
    i18n(root, "update")
    edit(root, "i18n/de.po", "\n\n", "\n\n\n")
    before = (po(root), (root / "i18n/de.po").stat().st_mtime_ns)
    edit(root, "tables/loaves.yaml", "title:", "# Moves every line.\n\ntitle:")
    edit(root, "tables/loaves.yaml", "750", "760")
    edit(root, "chapters/range.md", "minutes. See", "minutes.\nSee")
    assert i18n(root, "update") == "i18n/de.po: up to date\n"
    assert (po(root), (root / "i18n/de.po").stat().st_mtime_ns) == before


def test_a_new_text_follows_the_one_before_it(root):
    edit(root, "chapters/range.md", "```{table}", 'Ask for "day-old" bread \\\\ 5 % off.\n\n```{table}')
    assert i18n(root, "update") == "i18n/de.po: 1 new\n"
    assert list(entries(root).items())[3] == ('Ask for "day-old" bread \\\\ 5 % off.', ("", False))
    assert "python-format" not in po(root)


def test_an_edited_text_keeps_its_translation_as_fuzzy_until_it_is_confirmed(root):
    edit(root, "chapters/range.md", "We bake", "Each day we bake")
    new = PARAGRAPH.replace("We bake", "Each day we bake")
    assert i18n(root, "update") == "i18n/de.po: 1 changed and marked fuzzy, 1 no longer used\n"
    assert entries(root)[new] == (GERMAN, True)
    unit = pypo.pofile.parsestring(po(root).encode()).findunit(new)
    assert (unit.prev_source, unit.getnotes("translator")) == (PARAGRAPH, 'The owner wants "Laden", not "Geschäft".')
    assert codes(root) == ["translation.fuzzy"]
    assert i18n(root, "update") == "i18n/de.po: up to date\n"

    edit(root, "i18n/de.po", "#, fuzzy\n", "")
    assert codes(root) == []
    i18n(root, "update")
    assert entries(root)[new] == (GERMAN, False)
    assert "#|" not in po(root)


def test_confirming_a_translation_with_the_old_number_is_an_error(root):
    edit(root, "chapters/range.md", "45", "50")
    i18n(root, "update")
    edit(root, "i18n/de.po", "#, fuzzy\n", "")
    assert codes(root) == ["translation.number"]
    assert json.loads(i18n(root, "status", "--format", "json"))["languages"]["de"]["faulty"] == 1


def test_a_second_edit_still_shows_the_text_that_was_translated(root):
    for old, new in (("We bake", "We now bake"), ("now", "always")):
        edit(root, "chapters/range.md", old, new)
        i18n(root, "update")
    assert f'#| msgid "{PARAGRAPH}"\nmsgid "We always bake' in po(root)
    assert "now bake" not in po(root)


@pytest.mark.parametrize("has_notes", [False, True])
def test_a_label_in_other_words_is_known_by_its_place(root, has_notes):
    if has_notes:
        i18n(root, "update")
        edit(root, "tables/loaves.yaml", "title: Loaves", "title: All loaves")
    edit(root, "tables/loaves.yaml", "Mass", "Weight")
    i18n(root, "update")
    assert entries(root)["Weight"] == ("Masse", True)


def test_an_unrelated_text_gets_no_suggestion(root):
    edit(root, "tables/loaves.yaml", "label: Mass, ", "")
    edit(root, "chapters/range.md", "# Our range\n", "# Our range\n\nClosed on Mondays.\n")
    i18n(root, "update")
    assert entries(root)["Closed on Mondays."] == ("", False)


def test_a_text_that_is_edited_in_one_of_two_places_stays_in_the_other(root):
    edit(root, "chapters/range.md", "```{table}", "## Loaves\n\n```{table}")
    i18n(root, "update")
    edit(root, "chapters/range.md", "## Loaves", "## Sourdough")
    i18n(root, "update")
    assert (entries(root)["Loaves"], entries(root)["Sourdough"]) == (("Brote", False), ("Brote", True))


@pytest.mark.parametrize("replacement", ["", PARAGRAPH.replace("45", "50")], ids=["removed", "edited"])
def test_undoing_a_change_restores_the_file(root, replacement):
    i18n(root, "update")
    before = po(root)
    edit(root, "chapters/range.md", PARAGRAPH, replacement)
    i18n(root, "update")
    assert f'#~ msgstr "{GERMAN}"' in po(root)
    write_project(root, {"chapters/range.md": FILES["chapters/range.md"]})
    assert "1 restored" in i18n(root, "update")
    assert po(root) == before


def test_a_text_that_only_the_exports_show_keeps_its_translation(root):
    i18n(root, "update")
    assert entries(root)["Cost price"] == ("Selbstkosten", False)


def test_choosing_a_catalog_leaves_the_other_ones_entries(root):
    write_project(
        root, {f"catalog_src/{n}/catalog.yaml": f"title: Fine {n}\nlanguages: [en, de]" for n in ("cakes", "tea")}
    )
    before = entries(root)
    i18n(root, "update", "--catalog", "cakes")
    assert entries(root) == {**before, "Fine cakes": ("", False)}


def test_a_broken_catalog_stops_the_update_but_not_the_status_of_another(root):
    write_project(root, {"catalog_src/cakes/catalog.yaml": "title: ["})
    assert [run(root, "i18n", command, "--catalog", "demo").status for command in ("update", "status")] == [1, 0]


def test_a_new_language_needs_only_its_file(root):
    edit(root, "catalog.yaml", "de]", "de, fr]")
    i18n(root, "update")
    assert {word.english for word in Word} < set(entries(root, "fr"))
    assert "Contents" not in entries(root, "de")
    file = pypo.pofile.parsestring(po(root, "fr").encode())
    for unit in file.units[1:]:
        unit.target = f"{unit.source} (fr)"
    (root / "i18n/fr.po").write_bytes(bytes(file))
    assert codes(root) == []
    assert i18n(root, "update", "--lang", "fr") == "i18n/fr.po: up to date\n"


def test_a_language_can_be_translated_before_it_is_published(root):
    ran = run(root, "i18n", "update", "--lang", "PT-br")
    assert "to publish in pt_BR" in ran.err
    assert "Loaves" in entries(root, "pt_BR")
    assert "pt_BR" in i18n(root, "status")


@pytest.mark.parametrize(
    ("code", "words"), [("dee", "Did you mean 'de'?"), ("../x", "not a known"), ("en", "no catalog")]
)
def test_a_language_that_cannot_be_meant_is_refused(root, code, words):
    ran = run(root, "i18n", "update", "--lang", code)
    assert (ran.status, words in ran.err) == (2, True)
    assert os.listdir(root / "i18n") == ["de.po"]  # noqa: PTH208


def test_a_regional_file_holds_only_its_differences(root):
    edit(root, "catalog.yaml", "de]", "de-CH]")
    assert i18n(root, "update").count("\n") == 1
    write_project(root, {"i18n/de-CH.po": 'msgid "Bread & rolls"\nmsgstr "Brot & Weggli"\n'})
    edit(root, "catalog.yaml", "& rolls", "& small rolls")
    edit(root, "chapters/range.md", "# Our range\n", "# Our range\n\nClosed on Mondays.\n")
    i18n(root, "update")
    assert entries(root, "de-CH") == {"Bread & small rolls": ("Brot & Weggli", True)}
    assert "Closed on Mondays." in entries(root, "de")


def test_status_counts_texts_and_words(root):
    edit(root, "tables/loaves.yaml", "Mass", "Mass when cold")
    i18n(root, "update")
    edit(root, "chapters/range.md", "# Our range\n", "# Our range\n\nUp to {{ max(loaves.m) }} each.\n")
    counts = {"total": 7, "translated": 5, "fuzzy": 1, "missing": 1, "faulty": 0, "words": 6}
    assert json.loads(i18n(root, "status", "--format", "json")) == {"languages": {"de": counts}}
    assert i18n(root, "status").splitlines()[1].split() == ["de", "7", "5", "1", "1", "0", "6"]
    assert run(root, "i18n", "status", "--strict").status == 1


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        ("tables/loaves.yaml", "columns:", "columns: ["),
        ("catalog.yaml", "[range]", "[rang]"),
        ("i18n/de.po", 'msgid "Loaves"', '<<<<<<< HEAD\nmsgid "Loaves"'),
        ("i18n/de.po", 'msgid "Loaves"', 'msgid "Mass"'),
        ("i18n/de.po", 'msgstr "Brote"', '#~ msgstr "Laibe"\nmsgstr "Brote"'),
        ("i18n/de.po", '"Sortiment"', '#~ "Sortiment"'),
        ("i18n/de.po", 'msgid "Mass"', 'msgstr[1] "Massen"\nmsgid "Mass"'),
    ],
)
def test_an_error_that_may_hide_texts_stops_the_update(root, path, old, new):
    edit(root, path, old, new)
    before = po(root)
    ran = run(root, "i18n", "update")
    assert (ran.status, path in ran.out, po(root)) == (1, True, before)


def test_a_broken_rule_does_not(root):
    write_project(root, {"rules/bread.yaml": "rules: {light: {title: Light, tables: loaves, require: m < 600 g}}"})
    edit(root, "catalog.yaml", "chapters:", "rules: bread\nchapters:")
    assert codes(root) == ["light"]
    i18n(root, "update")
    assert "Used as" in po(root)


def test_a_windows_file_keeps_its_line_ends_and_mark(root):
    (root / "i18n/de.po").write_bytes(codecs.BOM_UTF8 + po(root).replace("\n", "\r\n").encode())
    i18n(root, "update")
    content = (root / "i18n/de.po").read_bytes()
    assert content.startswith(codecs.BOM_UTF8) and b"Used as" in content
    assert content.count(b"\n") == content.count(b"\r\n")


def test_another_encoding_becomes_utf_8(root):
    (root / "i18n/de.po").write_bytes(po(root).replace("UTF-8", "ISO-8859-1").encode("latin-1"))
    i18n(root, "update")
    assert entries(root)["Bread & rolls"] == ("Brot & Brötchen", False)
    assert "charset=utf-8" in po(root)


def test_what_other_tools_and_people_leave_in_a_file_survives(root):
    oddities = """
        #, fuzzy
        #~| msgid "Bun"
        #~ msgid ""
        #~ "Old buns"
        #~ msgstr "Alte Semmel"

        msgid "One loaf"
        msgid_plural "Many loaves"
        msgstr[0] "Ein Brot"
        msgstr[1] "Viele Brote"

        # To do: ask about the seeds.
        """
    (root / "i18n/de.po").write_text(po(root) + text(oddities), "utf-8")
    i18n(root, "update")
    for kept in ('#~| msgid "Bun"', "Alte Semmel", '#~ msgstr[1] "Viele Brote"', "ask about the seeds"):
        assert kept in po(root)
    assert (codes(root), i18n(root, "update")) == ([], "i18n/de.po: up to date\n")


STRINGS = st.text('ab "\\\n\t#|~ü', min_size=1, max_size=8)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.tuples(st.none() | STRINGS, STRINGS, STRINGS, st.none() | STRINGS, st.booleans()), max_size=4))
def test_any_strings_are_read_as_they_were_written(rows):
    written = tuple(
        PoEntry(context, "x" + source, target, flags=("fuzzy",), previous=old and (context, old), is_obsolete=gone)
        for context, source, target, old, gone in rows
    )
    assert parse_po(write_po(PoFile(None, written)).split("\n"), "de.po", Collector()).entries == written


def in_a_process(root, prelude):
    program = f"{prelude}\nfrom truesheet.cli import main\nmain()"
    return subprocess.run(
        [sys.executable, "-B", "-c", program, "i18n", "update"], cwd=root, capture_output=True, text=True
    )


@pytest.mark.parametrize("call", ["os.fsync", "shutil.copymode", "os.replace"])
def test_a_killed_update_loses_nothing_and_the_next_one_finishes(root, call):
    before = po(root)
    assert in_a_process(root, f"import os, shutil\n{call} = lambda *_: os._exit(137)").returncode == 137
    assert (po(root), codes(root)) == (before, [])
    i18n(root, "update")
    assert "Used as" in po(root)
    assert [path.name for path in (root / "i18n").iterdir()] == ["de.po"]


def test_a_full_disk_leaves_the_file_as_it_was(root):
    pytest.importorskip("resource")
    before = po(root)
    ran = in_a_process(root, "import resource\nresource.setrlimit(resource.RLIMIT_FSIZE, (300, 300))")
    assert (ran.returncode, ran.stderr) == (2, f"error: cannot write {root / 'i18n/de.po'}: File too large\n")
    assert po(root) == before
    assert [path.name for path in (root / "i18n").iterdir()] == ["de.po"]


def test_a_read_only_file_is_named_and_left(root, monkeypatch):
    before = po(root)
    (root / "i18n/de.po").chmod(0o444)
    if os.access(root / "i18n/de.po", os.W_OK):  # Nothing is read-only to root.
        monkeypatch.setattr(os, "access", lambda path, _: bool(path.stat().st_mode & 0o200))
    ran = run(root, "i18n", "update")
    assert (ran.status, "de.po: the file is read-only" in ran.err, po(root)) == (2, True, before)


def test_a_link_out_of_the_project_is_not_written_through(tmp_path):
    root = bakery(tmp_path / "project")
    (root / "i18n/de.po").rename(tmp_path / "elsewhere.po")
    (root / "i18n/de.po").symlink_to(tmp_path / "elsewhere.po")
    assert "source.outside" in run(root, "i18n", "update").out
    assert "Used as" not in po(root)


def test_nor_is_a_linked_folder(tmp_path):
    root = bakery(tmp_path / "project")
    (root / "i18n").rename(tmp_path / "elsewhere")
    (root / "i18n").symlink_to(tmp_path / "elsewhere")
    before = po(root)
    assert "source.outside" in run(root, "i18n", "update").out
    assert po(root) == before
