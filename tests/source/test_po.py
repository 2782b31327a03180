import pytest

from truesheet.findings import Collector, Location
from truesheet.i18n.po_files import PoFiles, open_po_file
from truesheet.i18n.po_writer import write_po
from truesheet.source.files import Files
from truesheet.source.po import parse_po
from truesheet.source.translations import read_translations

ENTRY = 'msgid "A"\nmsgstr "a"\n'
PLURAL = 'msgid "A"\nmsgid_plural "As"\nmsgstr[0] "a"\nmsgstr[1] "as"\n'
PRINTED = {(None, "A"): "a"}


def read(root, content):
    """Gives the translations, the findings, and the lines that keep the file from being rewritten."""
    (root / "de.po").write_text(content, "utf-8")
    reading, opening = Collector(), Collector()
    translations = read_translations(Files(root), "de.po", reading)
    open_po_file(Files(root), PoFiles({"de": "de.po"}, [], {}), "de", opening)
    assert all(finding.code == "translation.syntax" and finding.help for finding in opening.findings)
    return (
        translations and {key: translation.text for key, translation in translations.items()},
        [(finding.severity, finding.line) for finding in reading.findings],
        [finding.line for finding in opening.findings if finding.severity == "error"],
    )


def test_every_kind_of_line_is_written_as_it_was_read():
    content = (
        '# Mine\n#. Note\n#: \u2068a b.md\u2069\n#, fuzzy\n#| msgid ""\n#| "Old"\n'
        f'msgctxt "x"\nmsgid ""\n"B"\nmsgstr "\\"b\\q"\n\n#~\n{PLURAL}\n'
        '#~| msgid "D"\n#~ msgid "C"\n#~ msgstr "c"\n\n#-#-#\n'
    )
    po = parse_po(content.split("\n"), "de.po", Collector())
    assert (write_po(po), po.ambiguities) == (content, ())
    assert [entry.location for entry in po.entries[:2]] == [Location("de.po", 10, 9, 5), Location("de.po", 15, 12, 1)]


@pytest.mark.parametrize(
    "content",
    [PLURAL, PLURAL + 'msgstr[0] "a"', 'msgid "A"\nmsgstr[0] "a"', PLURAL.replace("msgstr[0]", "\xa0\nmsgstr[0]")],
)
def test_harmless_oddities_are_read_and_rewritten(tmp_path, content):
    assert read(tmp_path, content) == (PRINTED, [], [])


@pytest.mark.parametrize(
    ("content", "line"),
    [
        (ENTRY + "msgid B", 3),
        (ENTRY + "#~ Ask again", 3),
        (ENTRY + "#: \u2068a b.md", 3),
        (ENTRY + 'msgstr "b"', 3),
        (ENTRY + '#~ "b"', 3),
        (ENTRY + '# Mine\n"b"', 4),
        ('msgid "B"\n' + ENTRY, 1),
        ('msgid_plural "As"\n' + ENTRY, 1),
        ('#~ msgctxt "x"\n' + ENTRY + 'msgstr "b"', 2),
        (PLURAL + 'msgstr[2] "b"', 5),
    ],
)
def test_a_fault_is_an_error_at_its_line(tmp_path, content, line):
    assert read(tmp_path, content) == (None, [("error", line)], [line])


@pytest.mark.parametrize(
    ("content", "printed", "line"),
    [
        ('msgstr "a"\nmsgid "A"', PRINTED, 1),
        ('msgstr "a"\nmsgid "A"\nmsgstr "b"', PRINTED, 1),
        ('msgstr "a"\nmsgctxt ""\n"x"\nmsgid "A"', {("x", "A"): "a"}, 1),
        ('msgstr "a"', {}, 1),
        (ENTRY + 'msgctxt "x"', PRINTED, 3),
        ('msgctxt "x"\nmsgctxt "y"\n' + ENTRY, {("y", "A"): "a"}, 2),
        ('#~ msgctxt ""\n#~ "x"\n' + ENTRY, {("x", "A"): "a"}, 1),
        (PLURAL.replace('msgid_plural "As"\n', ""), PRINTED, 3),
        (PLURAL.replace('msgid "A"\n', ""), {(None, "As"): "a"}, 1),
        (PLURAL + 'msgstr[0] ""\n"b"', {(None, "A"): "b"}, 5),
        ('msgctxt "x"\nmsgid ""\nmsgstr "a"', {}, 3),
    ],
)
def test_a_line_out_of_place_is_a_warning_and_is_not_rewritten(tmp_path, content, printed, line):
    assert read(tmp_path, content) == (printed, [("warning", line)], [line])


@pytest.mark.parametrize(
    ("content", "line"),
    [
        ('#~ msgid "B"\n#~ msgstr "b"\n#~ msgctxt "x"', 5),
        ('#~ msgid "B"\n#~ msgstr "b"\n#~ msgstr "c"', 5),
        ('#~ msgid "B"\n#~ msgstr[0] "b"\n#~ msgstr[1] "c"', 5),
        ('#~ msgid "B"\n#~ msgstr "b', 4),
        ('#~ msgid "B"\n#~ msgid_plural "Bs"\n#~ msgstr[1# "b"', 5),
        ('#~\n""', 4),
        ('msgid ""\nmsgstr "Language: de"\nmsgid ""\nmsgstr "Language: de"', 6),
    ],
)
def test_damage_that_is_not_printed_only_stops_rewriting(tmp_path, content, line):
    assert read(tmp_path, ENTRY + content) == (PRINTED, [], [line])


@pytest.mark.parametrize(("written", "found"), [(r"\374", [("warning", 2)]), (r"\xfc", [("warning", 2)]), (r"\xi", [])])
def test_a_character_code_is_printed_as_it_stands_with_a_warning(tmp_path, written, found):
    assert read(tmp_path, f'msgid "A"\nmsgstr "{written}"') == ({(None, "A"): written}, found, [])
