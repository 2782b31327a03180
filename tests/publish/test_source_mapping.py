import pytest

from truesheet.findings import Location
from truesheet.model.theme import Theme
from truesheet.publish.source_mapping import map_to_source
from truesheet.publish.tasks import Output
from truesheet.render.jobs import Flaw

CHAPTER, TABLE, FIGURE = (f"catalog_src/c/{name}" for name in ("chapters/a.md", "tables/t.yaml", "figures/t.svg"))
LINES = {
    CHAPTER: ["```{table} t", "```", "See 1) below."],
    FIGURE: ["<text>1) 77 Overlong 字</text>"],
    TABLE: ["title: Plate 120", "rows: {A: {L: 12}}"],
    "rules/r.yaml": ["label: Overlong 77"],
}


@pytest.mark.parametrize(
    ("code", "needle", "place"),
    [
        ("preflight.overflow", "1)", (CHAPTER, 1)),
        ("preflight.overflow", "77", (CHAPTER, 1)),
        ("preflight.overflow", "12", (TABLE, 2)),
        ("preflight.overflow", "Overlong", ("rules/r.yaml", 1)),
        ("preflight.glyph", "字", (FIGURE, 1)),
    ],
)
def test_a_flaw_is_not_blamed_on_a_file_that_happens_to_hold_its_text(code, needle, place):
    output = Output("catalog.pdf", "c", "en", "pdf", "catalog", Theme(), lambda: None)
    finding = map_to_source(Flaw(code, "", needle=needle), Location(CHAPTER, 1, 12, 1), output, LINES)
    assert (finding.file, finding.line) == place
