import re

import pytest
from commands import run
from projects import findings, marked, only_finding, text

from truesheet.language.translator import make_language
from truesheet.loading import read_sources
from truesheet.model.text import Wording

SOURCE = "Up to {{ max(pins.d) }} in 2 steps of 12,500.5 N at 80 °C; see [](#table-pins)."
TARGET = "Bei 80 °C in zwei Stufen von 12 500,5 N bis {{max(pins.d)}}; siehe [](#table-pins)."
PO = text(f"""
    msgid ""
    msgstr "Content-Type: text/plain; charset=utf-8\\n"

    msgid "Pins"
    msgstr "Paßstifte"

    msgctxt "screw"
    msgid "Pitch"
    msgstr "Steigung"

    msgid "Bright"
    msgstr "Blank"

    msgid "{SOURCE}"
    msgstr "{TARGET}"
""")
FILES = {
    "catalog.yaml": "title: Pins\nlanguages: [en, de]\nchapters: [a]\nrules: [r]",
    "tables/pins.yaml": """
        title: Pins
        columns:
          d: {label: {text: Pitch, context: screw}, unit: mm}
          finish: {type: text, translate: true}
          grade: {type: text}
          secret: {label: Never printed, hidden: true}
        rows:
          A: {d: 1, finish: Bright, grade: Plain, secret: 1}
    """,
    "tables/unprinted.yaml": "title: In no chapter\ncolumns: {}\nrows: {A: {}}",
    "rules/r.yaml": "rules: {r: {title: Not translated, tables: [pins], require: d > 0 mm}}",
    "chapters/a.md": f"# Pins\n\n{SOURCE.replace(' in ', chr(10) + 'in ')}\n\n```{{table}} pins\n```\n",
    "i18n/de.po": PO,
}


def changed(old, new):
    assert PO.count(old) == 1
    return {**FILES, "i18n/de.po": PO.replace(old, new)}


def printed(root, code, english):
    sources = read_sources(root)
    language = make_language(code, sources.catalogs["demo"], sources.translations)
    return language.spell(language.translate(Wording(english, sources.catalogs["demo"].location)))


def test_only_what_is_printed_needs_a_translation(tmp_path):
    assert findings(tmp_path, FILES) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "severity", "line"),
    [
        ('msgstr "Blank"', 'msgstr ""', "translation.missing", "warning", 8),
        ('msgid "Bright"', 'msgid "Brighter"', "translation.missing", "warning", 8),
        ('msgctxt "screw"\n', "", "translation.missing", "warning", 3),
        ('msgid "Bright"', '#, fuzzy\nmsgid "Bright"', "translation.fuzzy", "warning", 13),
        ("Bei 80", "Bei 90", "translation.number", "error", 15),
        ("Bei 80 °C", "Warm", "translation.number", "error", 15),
        ("zwei", "3", "translation.number", "error", 15),
        ("12 500,5", "12 500", "translation.number", "error", 15),
        ('"Blank"', '"Blank 2"', "translation.number", "error", 12),
        ("{{max(pins.d)}}", "{{min(pins.d)}}", "translation.placeholder", "error", 15),
        ("{{max(pins.d)}}", "1 mm", "translation.placeholder", "error", 15),
        ("siehe [](#table-pins)", "siehe oben", "translation.placeholder", "error", 15),
        ('"Blank"', "„Blank“", "translation.syntax", "error", 12),
        ('"Blank"', '"Bl"ank"', "translation.syntax", "error", 12),
        ('msgid "Bright"\n', "", "translation.syntax", "error", 11),
        ('"Blank"\n', '"Blank"\n\nmsgid "Bright"\nmsgstr "Hell"\n', "translation.duplicate", "error", 15),
    ],
)
def test_one_fault_gives_one_finding(tmp_path, old, new, code, severity, line):
    finding = only_finding(tmp_path, changed(old, new))
    assert (finding.code, finding.severity, finding.line) == (code, severity, line)


def pair_up(pairs, languages="en, de"):
    return {
        "catalog.yaml": f"title: C\nlanguages: [{languages}]\nchapters: [a]",
        "chapters/a.md": "\n\n".join(["# A", *pairs]),
        f"i18n/{languages[-2:]}.po": "".join(f'msgid "{s}"\nmsgstr "{t}"\n\n' for s, t in pairs.items()),
    }


def test_each_changed_quantity_has_its_finding(tmp_path):
    pairs = {
        "Wear of 2.5 mm.": "Abrieb von 25 mm.",
        "Load up to 1,500 kg.": "Last bis 1,500 kg.",
        "Store above -20 °C.": "Über 20 °C lagern.",
        "Tighten to 25 Nm.": "Mit 25 kNm anziehen.",
        "Play ≤ 3 mm.": "Spiel ≥ 3 mm.",
        "From {{ 8 mm }} to {{ 12 mm }}.": "Von {{ 12 mm }} bis {{ 8 mm }}.",
        "Tighten to 12 Nm.": "Fest anziehen.",
        "Leave 1.2 mm.": "Abstand lassen.",
        "Valid from 03/01/2027.": "Gültig ab 01.03.2027.",
        "Use two screws.": "2 Schrauben verwenden.",
    }
    found = findings(tmp_path, pair_up(pairs))
    assert [(each.code, marked(each)) for each in found] == [
        ("translation.number", target) for target in list(pairs.values())[:8]
    ]


def test_the_source_is_read_with_the_marks_of_its_own_language(tmp_path):
    pairs = {"Last 1.500 kg.": "Load 1,500 kg.", "Spalt 1,500 mm.": "Gap 1,500 mm."}
    assert "keeps '1,500 mm'" in only_finding(tmp_path, pair_up(pairs, "de, en")).message


def test_a_region_reads_its_fallback_with_the_marks_of_that_file(tmp_path):
    assert findings(tmp_path, pair_up({"Load 1,500 kg.": "Last 1.500 kg."}, "en, de_CH, de")) == []


@pytest.mark.parametrize("target", ["Ab 17 Uhr.", "Ab fünf Minuten, ≤ 5."])
@pytest.mark.parametrize(("old", "new"), [("Ab ", "Erst ab "), ("From ", "Only from ")])
def test_an_accepted_difference_holds_until_a_text_changes(tmp_path, target, old, new):
    files = pair_up({"From 5 o'clock.": target})
    comment = re.search("'(# .*?)'", only_finding(tmp_path, files).help)[1]
    assert run(tmp_path, "i18n", "status", "--strict").status == 1
    files["i18n/de.po"] = f"{comment}: asked the author\n{files['i18n/de.po']}"
    assert findings(tmp_path, files) == []
    assert [run(tmp_path, "i18n", *words).status for words in (["update"], ["status", "--strict"])] == [0, 0]
    lapsed = only_finding(tmp_path, {name: content.replace(old, new) for name, content in files.items()})
    assert "accepted for another wording" in lapsed.notes[-1]


@pytest.mark.parametrize("languages", ["pl", "pl, en"])
def test_a_source_language_without_the_toolkits_words_can_be_given_them(tmp_path, languages):
    files = pair_up({"Dwie śruby.": "Two screws."}, "pl, en")
    files["catalog.yaml"] = files["catalog.yaml"].replace("pl, en", languages)
    assert "own words have no translation into pl" in only_finding(tmp_path, files).message
    run(tmp_path, "i18n", "update")
    empty = (tmp_path / "i18n/pl.po").read_text("utf-8")
    assert "śruby" not in empty
    copied, translated = (
        re.sub(r'msgid "(.+)"\nmsgstr ""', rf'msgid "\1"\nmsgstr "\1{end}"', empty) for end in ("", "ł")
    )
    assert "still English in pl" in only_finding(tmp_path, {"i18n/pl.po": copied}).message
    assert findings(tmp_path, {"i18n/pl.po": translated}) == []


def test_a_fuzzy_entry_is_not_printed_and_its_old_numbers_are_no_error(tmp_path):
    files = changed('msgid "Bright"\nmsgstr "Blank"', '#, fuzzy\n#| msgid "Bright 2"\nmsgid "Bright"\nmsgstr "Blank 2"')
    assert (marked(only_finding(tmp_path, files)), printed(tmp_path, "de", "Bright")) == ("Blank 2", "Bright")


def test_swiss_german_falls_back_to_german_with_ss(tmp_path):
    swiss = {
        "catalog.yaml": FILES["catalog.yaml"].replace("de]", "de_CH]"),
        "i18n/de_CH.po": 'msgid "Bright"\nmsgstr "Hell"',
    }
    assert findings(tmp_path, {**FILES, **swiss}) == []
    assert [printed(tmp_path, "de_CH", word) for word in ("Pins", "Bright")] == ["Passstifte", "Hell"]


@pytest.mark.parametrize(
    "content",
    [
        PO.encode("utf-8-sig"),
        PO.replace("\n", "\r\n").encode(),
        PO.replace("utf-8", "ISO-8859-1").encode("latin-1"),
        PO.replace('"Paßstifte"', '""\n"Paß"\n  "stifte"').encode(),
        PO.replace("\n\n", "\n").replace("msgstr ", "msgstr\t ").encode(),
        f'#, fuzzy\n{PO}\n#, python-format\nmsgid "5 % of"\nmsgstr "5 % der"\n'.encode(),
        f'{PO}\n#~ msgid "Pins"\n#~ msgstr "Alt"'.encode(),
    ],
    ids=["BOM", "CRLF", "declared Latin-1", "wrapped", "odd spacing", "flags", "obsolete entries"],
)
def test_po_files_as_tools_write_them(tmp_path, content):
    assert findings(tmp_path, {**FILES, "i18n/de.po": content}) == []
    assert printed(tmp_path, "de", "Pins") == "Paßstifte"


def test_only_the_chosen_language_is_checked(tmp_path):
    files = {**FILES, "catalog.yaml": FILES["catalog.yaml"].replace("de]", "de, it]")}
    assert findings(tmp_path, files, lang="de") == []
    assert [finding.code for finding in findings(tmp_path, {}, lang="it")] == ["translation.missing"] * 4


def test_a_language_without_the_toolkits_words_has_one_warning_for_them(tmp_path):
    files = {**FILES, "catalog.yaml": FILES["catalog.yaml"].replace("de]", "nl]"), "i18n/nl.po": PO}
    assert "own words" in only_finding(tmp_path, files).message
