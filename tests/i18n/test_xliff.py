import io
import re
import shutil
from pathlib import Path

import pytest
from bakery import GERMAN, PARAGRAPH, bakery, edit, entries, i18n, po
from commands import official_schema, run
from lxml import etree
from translate.convert import po2xliff, xliff2po
from translate.storage import xliff

import truesheet

REPOSITORY = Path(__file__).parents[2]
NAMES = {"x": "urn:oasis:names:tc:xliff:document:1.2"}


@pytest.fixture
def root(tmp_path):
    """With de.xlf, fully translated, and it.xlf, not at all."""
    bakery(tmp_path)
    edit(tmp_path, "catalog.yaml", "de]", "de, it]")
    i18n(tmp_path, "update")
    i18n(tmp_path, "export")
    return tmp_path


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    root = tmp_path_factory.mktemp("reference")
    for folder in ("catalog_src", "rules", "i18n", "themes"):
        shutil.copytree(REPOSITORY / folder, root / folder)
    i18n(root, "export", "--lang", "de")
    return root


def assert_valid(file):
    class Local(etree.Resolver):
        def resolve(self, url, _, context):
            return self.resolve_filename(str(official_schema("xml.xsd")), context) if url.endswith("/xml.xsd") else None

    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Local())
    etree.XMLSchema(etree.parse(official_schema("xliff-core-1.2-transitional.xsd"), parser)).assertValid(
        etree.parse(file)
    )


def translate(root, source, target, attributes=""):
    file, sent = root / "it.xlf", rf'(?<={re.escape(source)}</source>)\s*<target state="needs-translation">.*?</target>'
    content, count = re.subn(
        sent, lambda _: f"<target{attributes}>{target}</target>", file.read_text("utf-8"), flags=re.S
    )
    assert count == 1
    file.write_text(content, "utf-8")


def test_reference_catalogs_validate(reference):
    assert_valid(reference / "de.xlf")


def test_fuzzy_entries_and_a_second_source_language_validate(root):
    edit(root, "catalog.yaml", "[en, de, it]", "[es, de, it, fr]")
    edit(root, "chapters/range.md", "{{ count(loaves) }}", "{{ max(loaves.m) }}")
    i18n(root, "export", "--force")
    french, german = (etree.parse(root / name) for name in ("fr.xlf", "de.xlf"))
    assert french.xpath("//x:file/@source-language", namespaces=NAMES) == ["es", "en"]
    assert "{number}" in french.xpath("//x:ph/text()", namespaces=NAMES)
    assert f"Previous source: {PARAGRAPH}" in german.xpath("//x:note/text()", namespaces=NAMES)
    assert german.xpath("//x:alt-trans", namespaces=NAMES) == []
    assert german.xpath("string(//x:target[@state='needs-review-translation'])", namespaces=NAMES) == GERMAN
    assert_valid(root / "fr.xlf")
    assert_valid(root / "de.xlf")


def test_placeholders_and_links_are_locked_and_keep_their_ids(root):
    document = etree.parse(root / "de.xlf")
    source, target = (
        {ph.get("id"): ph.text for ph in document.xpath(f"//x:{tag}/x:ph", namespaces=NAMES)}
        for tag in ("source", "target")
    )
    assert list(source.values()) == ["{{ count(loaves) }}", "[](#table-loaves)", "[", "](https://example.org)"]
    assert (target, list(target)) == (source, ["2", "3", "4", "1"])


def test_reference_catalogs_survive_translate_toolkit(reference):
    before = entries(reference)
    store = xliff.xlifffile.parsefile(str(reference / "de.xlf"))
    assert len(store.units) > 500
    for unit in store.units:
        assert (unit.target, unit.isfuzzy()) == (unit.target.strip(), False)
        unit.target = unit.target  # Takes the <ph> away, as a plain editor would.
    (reference / "back.xlf").write_bytes(bytes(store))
    (reference / "i18n/de.po").unlink()
    i18n(reference, "import", "back.xlf")
    assert truesheet.check(truesheet.load(reference), lang="de").findings == ()
    assert entries(reference).items() <= before.items()


def test_a_conversion_to_po_and_back_loses_the_ids_but_no_translation(root):
    before, as_po, back = entries(root), io.BytesIO(), io.BytesIO()
    with (root / "de.xlf").open("rb") as file:
        xliff2po.convertxliff(file, as_po, None)
    po2xliff.convertpo(io.BytesIO(as_po.getvalue()), back, None)
    (root / "back.xlf").write_bytes(back.getvalue())
    (root / "i18n/de.po").unlink()
    assert "Name it with --lang" in run(root, "i18n", "import", "back.xlf").err
    assert i18n(root, "import", "back.xlf", "--lang", "de") == "i18n/de.po: 6 translated\n"
    assert entries(root) == {source: entry for source, entry in before.items() if source != "Cost price"}
    assert "# Used as" not in po(root)


def test_an_untouched_file_changes_nothing(root):
    edit(root, "chapters/range.md", "45", "50")
    i18n(root, "update")
    i18n(root, "export", "--force")
    before = po(root), po(root, "it")
    assert i18n(root, "import", "de.xlf", "it.xlf") == "i18n/de.po: 6 unchanged\ni18n/it.po: 6 empty\n"
    assert (po(root), po(root, "it")) == before


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("45 Minuten", "54 Minuten", "translation.number"),
        ("{{ count(loaves) }}</ph> Brote", "{{ count(brote) }}</ph> Brote", "translation.placeholder"),
        ('<ph id="1">{{ count(loaves) }}</ph> Brote', "Brote", "translation.placeholder"),
        ('<ph id="1">{{ count(loaves) }}</ph> Brote', '<x id="9"/> Brote', "translation.placeholder"),
        ('Siehe <ph id="2">[](#table-loaves)', 'Siehe <ph id="2">[](#tabelle-brote)', "translation.placeholder"),
        ("45 minutes", "54 minutes", "xliff.source"),
    ],
)
def test_a_damaged_entry_is_refused_and_the_others_are_taken(root, old, new, code):
    edit(root, "de.xlf", old, new)
    edit(root, "de.xlf", ">Masse<", ">Gewicht<")
    line = (root / "de.xlf").read_text("utf-8").split("Siehe")[0].count("\n") + 1
    ran = run(root, "i18n", "import", "de.xlf")
    assert (ran.status, re.findall(r"error\[(\S*)\].*\n *--> de.xlf:(\d+)", ran.out)) == (1, [(code, str(line))])
    assert ran.out.endswith("i18n/de.po: 1 translated, 4 unchanged, 1 refused\n")
    assert (entries(root)[PARAGRAPH], entries(root)["Mass"]) == ((GERMAN, False), ("Gewicht", False))


def test_a_slot_in_the_toolkits_words_is_guarded(root):
    i18n(root, "export", "--lang", "fr", "--out", "it.xlf", "--force")
    translate(root, '>Table <ph id="1">{number}</ph>', "Tableau {numéro}")
    translate(root, ">Contents", "Sommaire")
    assert "has {numéro} where the source has {number}" in run(root, "i18n", "import", "it.xlf").out
    assert (entries(root, "fr")["Contents"], entries(root, "fr")["Table {number}"]) == (
        ("Sommaire", False),
        ("", False),
    )


def test_what_translators_tools_do_to_a_file_is_understood(root):
    target = '<mrk mtype="seg" mid="1">Cuociamo <x id="1"/> pani\n  per 45 minuti.</mrk>\u2028Vedi <ph id="2"/> e '
    translate(root, "(https://example.org)</ph>.", target + '<g id="7"><x id="3"/>il negozio<x id="4"/></g>.')
    translate(root, ">Proof", "\ufeffLievitazione", ' state="signed-off"')
    translate(root, ">Mass", "Massa", ' state="needs-review-translation"')
    translate(root, ">Loaves", "Loaves", ' state="new"')
    edit(root, "it.xlf", "Massa</target>", "Massa</target><note>Or peso?</note>")
    edit(root, "it.xlf", 'target-language="it"', 'target-language="it-IT"')
    edit(root, "it.xlf", "UTF-8", "UTF-16")
    (root / "it.xlf").write_bytes((root / "it.xlf").read_text("utf-8").replace("\n", "\r\n").encode("utf-16"))
    assert i18n(root, "import", "it.xlf") == "i18n/it.po: 2 translated, 1 fuzzy, 3 empty\n"
    italian = (
        "Cuociamo {{ count(loaves) }} pani per 45 minuti. Vedi [](#table-loaves) e [il negozio](https://example.org)."
    )
    taken = {source: entry for source, entry in entries(root, "it").items() if entry[0]}
    assert taken == {PARAGRAPH: (italian, False), "Proof": ("Lievitazione", False), "Mass": ("Massa", True)}
    i18n(root, "import", "it.xlf")
    assert po(root, "it").count("# Or peso?\n") == 1


def test_a_fuzzy_entry_is_confirmed_by_its_state(root):
    edit(root, "tables/loaves.yaml", "Mass", "Weight")
    assert i18n(root, "export", "--lang", "de", "--pending", "--force") == "de.xlf: 1 text, 1 to translate\n"
    edit(root, "de.xlf", "needs-review-translation", "final")
    i18n(root, "import", "de.xlf")
    assert entries(root)["Weight"] == ("Masse", False)


@pytest.mark.parametrize(
    ("approved", "attributes", "words", "is_fuzzy", "is_reported"),
    [
        (' approved="no"', "", "Masse", True, False),
        (' approved="no"', "", "Gewicht", True, False),
        (' approved="no"', ' state="translated"', "Masse", True, False),
        (' approved="no"', ' state="translated"', "Gewicht", False, False),
        (' approved="yes"', "", "Masse", False, False),
        ("", "", "Masse", True, False),
        ("", "", "Gewicht", False, False),
        ("", ' state="translated"', "Masse", False, False),
        ("", ' state="x-draft"', "Masse", True, False),
        ("", ' state-qualifier="mt-suggestion"', "Gewicht", True, False),
        ("", ' state="translated" state-qualifier="rejected-inaccurate"', "Gewicht", True, False),
        ("", ' state="x-with-reviewer"', "Gewicht", True, True),
        ("", ' state="needs-love"', "Masse", True, True),
        (' approved="perhaps"', "", "Gewicht", True, True),
        ("", ' state="final"', "<del>Masse</del>", True, True),
    ],
)
def test_only_a_finished_unit_is_confirmed(root, approved, attributes, words, is_fuzzy, is_reported):
    edit(root, "tables/loaves.yaml", "Mass", "Weight")
    i18n(root, "update")
    i18n(root, "export", "--lang", "de", "--pending", "--force")
    edit(root, "de.xlf", ' approved="no"', approved)
    edit(root, "de.xlf", ' state="needs-review-translation">Masse', f"{attributes}>{words}")
    assert ("warning[xliff.draft]" in i18n(root, "import", "de.xlf")) == is_reported
    assert entries(root)["Weight"] == (re.sub("<.*?>", "", words), is_fuzzy)


@pytest.mark.parametrize(("status", "is_fuzzy"), [("Draft", True), ("Translated", False)])
def test_the_status_of_a_segment_in_trados_counts(root, status, is_fuzzy):
    translate(root, ">Mass", "Massa")
    segments = f'<seg-defs xmlns="http://sdl.com/FileTypes/SdlXliff/1.0"><seg id="1" conf="{status}"/></seg-defs>'
    edit(root, "it.xlf", "Massa</target>", f"Massa</target>{segments}")
    i18n(root, "import", "it.xlf")
    assert entries(root, "it")["Mass"] == ("Massa", is_fuzzy)


@pytest.mark.parametrize(
    ("second", "is_fuzzy"),
    [
        ("", True),
        ('<mrk mtype="seg" mid="2"/>', True),
        ('<mrk mtype="seg" mid="2">Let it cool for 20 min.</mrk>', True),
        ('<mrk mtype="seg" mid="2">Far raffreddare per 20 min.</mrk>', False),
    ],
)
def test_every_segment_must_be_translated(root, second, is_fuzzy):
    source = "Bake it. Let it cool for 20 min."
    edit(root, "chapters/range.md", PARAGRAPH, source)
    i18n(root, "export", "--force")
    translate(root, f">{source}", f'<mrk mtype="seg" mid="1">Cuocere.</mrk> {second}', ' state="translated"')
    segments = '<mrk mtype="seg" mid="1">Bake it.</mrk> <mrk mtype="seg" mid="2">Let it cool for 20 min.</mrk>'
    edit(root, "it.xlf", f"{source}</source>", f"{source}</source><seg-source>{segments}</seg-source>")
    assert ("'Let it cool for 20 min.' is not translated" in i18n(root, "import", "it.xlf")) == is_fuzzy
    assert entries(root, "it")[source][1] == is_fuzzy


def test_an_untranslated_unit_has_its_source_as_a_target_that_is_never_taken(root):
    document = etree.parse(root / "it.xlf")
    sources, targets = (
        [each.xpath("string()") for each in document.xpath(path, namespaces=NAMES)]
        for path in ("//x:source", "//x:target[@state='needs-translation']")
    )
    assert (len(targets), targets) == (6, sources)
    assert_valid(root / "it.xlf")
    edit(root, "it.xlf", ' state="needs-translation"', "")
    assert i18n(root, "import", "it.xlf") == "i18n/it.po: 6 empty\n"


def test_a_sentence_that_is_only_copied_is_not_taken_though_it_is_marked_as_translated(root):
    edit(root, "it.xlf", "needs-translation", "translated")
    assert i18n(root, "import", "it.xlf").count("warning[xliff.draft]") == 2
    assert (entries(root, "it")[PARAGRAPH], entries(root, "it")["Mass"]) == (("", False), ("Mass", False))


def test_a_script_may_add_its_own_target(root):
    edit(root, "it.xlf", ">Mass</source>", ">Mass</source><target>Massa</target>")
    edit(root, "it.xlf", ">Proof</target>", ">Proof</target><target>Proof</target>")
    assert i18n(root, "import", "it.xlf") == "i18n/it.po: 2 translated, 4 empty\n"


def test_a_difference_is_accepted_in_a_note(root):
    edit(root, "de.xlf", "45 Minuten.</target>", "eine Dreiviertelstunde.</target>")
    ran = run(root, "i18n", "import", "de.xlf")
    note = re.search("<note>.*</note>", ran.out)[0]
    assert (ran.status, entries(root)[PARAGRAPH][0]) == (1, GERMAN)
    edit(root, "de.xlf", "stunde.</target>", f"stunde.</target>{note}")
    assert i18n(root, "import", "de.xlf") == "i18n/de.po: 1 translated, 5 unchanged\n"
    assert truesheet.check(truesheet.load(root), lang="de").findings == ()
    i18n(root, "export", "--force")
    (root / "i18n/de.po").unlink()
    assert i18n(root, "import", "de.xlf") == "i18n/de.po: 6 translated\n"


def test_a_doubtful_difference_is_taken_with_a_warning(root):
    edit(root, "de.xlf", "45 Minuten", "45 Sekunden")
    assert "warning[translation.number]" in i18n(root, "import", "de.xlf")
    assert "45 Sekunden" in entries(root)[PARAGRAPH][0]


def test_a_text_that_was_edited_since_the_export_is_refused(root):
    translate(root, ">Mass", "Massa")
    edit(root, "tables/loaves.yaml", "Mass", "Mass when cold")
    ran = run(root, "i18n", "import", "it.xlf")
    assert (ran.status, "no longer has the text 'Mass'" in ran.out, "Massa" in po(root, "it")) == (1, True, False)


def test_work_in_the_po_file_since_the_export_is_not_lost(root):
    edit(root, "i18n/de.po", '"Brote"', '"Laibe"')
    edit(root, "i18n/de.po", '"Masse"', '"Einwaage"')
    edit(root, "de.xlf", ">Masse<", ">Gewicht<")
    edit(root, "de.xlf", '"translated">Gare<', '"needs-review-translation">Gärzeit<')
    assert i18n(root, "import", "de.xlf").count("warning[xliff.conflict]") == 2
    assert [entries(root)[source] for source in ("Loaves", "Mass", "Proof")] == [
        ("Laibe", False),
        ("Gewicht", False),
        ("Gare", False),
    ]
    assert "# Replaced: Einwaage\n" in po(root) and "# Suggested: Gärzeit\n" in po(root)


def test_a_region_takes_only_what_differs(root):
    edit(root, "catalog.yaml", "it]", "de_CH]")
    i18n(root, "export", "--lang", "de_CH")
    edit(root, "de_CH.xlf", "Brötchen", "Weggli")
    i18n(root, "import", "de_CH.xlf")
    assert entries(root, "de_CH") == {"Bread & rolls": ("Brot & Weggli", False)}
    assert entries(root)["Bread & rolls"] == ("Brot & Brötchen", False)


def test_a_printed_line_break_travels_both_ways(root):
    edit(root, "chapters/range.md", "# Our range\n", "# Our range\n\nFresh\\\nbread\nevery day\n")
    i18n(root, "export", "--force")
    translate(root, ">Fresh\\\nbread every day", "Pane\\\nfresco")
    i18n(root, "import", "it.xlf")
    assert entries(root, "it")["Fresh\\\nbread every day"] == ("Pane\\\nfresco", False)


@pytest.mark.parametrize(
    ("doctype", "use", "words"),
    [
        ('<!DOCTYPE xliff [<!ENTITY a "Massa">]>', "&a;", "the entity 'a' is refused"),
        ('<!DOCTYPE xliff [<!ENTITY a SYSTEM "own.txt">]>', "&a;", "the entity 'a' is refused"),
        ('<!DOCTYPE xliff SYSTEM "own.dtd">', "M&a;", "the entity 'a' is refused"),
        ("", "&nbsp;", "undefined entity"),
        ("", "<g id='1'>" * 40 + "</g>" * 40, "nested more than 32"),
        ("", "<b>", "mismatched tag"),
    ],
)
def test_entities_and_broken_xml_are_refused(root, doctype, use, words):
    (root / "own.txt").write_text("Massa")
    (root / "own.dtd").write_text('<!ENTITY a "assa">')
    translate(root, ">Mass", use)
    edit(root, "it.xlf", "<xliff ", f"{doctype}<xliff ")
    before = po(root, "it")
    ran = run(root, "i18n", "import", "it.xlf")
    assert (ran.status, "xliff.unreadable" in ran.out, words in ran.out, po(root, "it")) == (1, True, True, before)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "no element found"),
        (b"PK\x03\x04\x00", "not well-formed"),
        (b'<?xml version="1.0" encoding="nonesuch"?><xliff/>', "nonesuch"),
        (b"<tmx/>", "another kind"),
        (b'<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0"/>', "XLIFF 2.0, not XLIFF 1.2"),
        (b'<xliff version="1.2"/>', "no <trans-unit>"),
    ],
)
def test_another_kind_of_file_is_named_as_such(root, content, words):
    (root / "other.xlf").write_bytes(content)
    ran = run(root, "i18n", "import", "other.xlf")
    assert (ran.status, words in ran.out) == (1, True)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["export"], "Add --force"),
        (["export", "--out", "both.xlf"], "Choose one of de, it"),
        (["import", "it.xlf", "--lang", "de"], "translated into 'it', not into 'de'"),
        (["import", "absent.xlf"], "there is no file"),
    ],
)
def test_an_unusable_call_says_why(root, arguments, words):
    ran = run(root, "i18n", *arguments)
    assert (ran.status, words in ran.err) == (2, True)
