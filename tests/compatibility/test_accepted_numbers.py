"""A difference in numbers that a translator has accepted stays accepted."""

from projects import findings

ENTRY = 'msgid "Orders until 5 pm"\nmsgstr "Bestellungen bis 17 Uhr"\n'
FILES = {"catalog.yaml": "title: C\nlanguages: [en, de]\nchapters: [a]", "chapters/a.md": "# A\n\nOrders until 5 pm\n"}


def test_a_stored_acceptance_keeps_its_code(tmp_path):
    assert [finding.code for finding in findings(tmp_path, {**FILES, "i18n/de.po": ENTRY})] == ["translation.number"]
    assert findings(tmp_path, {"i18n/de.po": f"# numbers accepted 7057dfe4: the 24-hour clock\n{ENTRY}"}) == []
