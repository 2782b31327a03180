from pathlib import Path

import pytest
from printed import SPECIMEN, STARTER

import truesheet
from truesheet.api.project import read
from truesheet.checks.run import run_checks
from truesheet.compose.publication import Publication
from truesheet.compose.sitemap import make_sitemap
from truesheet.language.translator import Language


@pytest.mark.parametrize("root", [STARTER, SPECIMEN, Path(__file__).parents[2]], ids=lambda root: root.name)
def test_check_asks_for_a_translation_of_every_text_that_is_printed(root, monkeypatch):
    asked, printed = set(), set()
    monkeypatch.setattr(
        "truesheet.checks.run.check_translations", lambda wordings, *_: asked.update(each.key for each in wordings)
    )
    checked = run_checks(read(truesheet.load(root), None, None)[0])
    translate = Language.translate
    monkeypatch.setattr(Language, "translate", lambda self, text: printed.add(text.key) or translate(self, text))
    for name, outline in checked.outlines.items():
        publication = Publication(outline, make_sitemap(outline), checked.languages[name][0], {})
        assert publication.front.topics and publication.imprint.title
        assert all(publication.compose_part(page).part.blocks for page in publication.openings)
        assert all(publication.compose_datasheet(product).part.blocks for product in outline.resolved.products)
    assert len(printed) > 10
    assert {text for _, text in printed - asked if sum(map(str.isalpha, text)) > 3 and "{{" not in text} == set()
