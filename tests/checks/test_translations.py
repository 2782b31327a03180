import pytest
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
