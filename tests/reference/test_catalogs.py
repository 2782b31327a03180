"""What holds for all four reference catalogs."""

from pathlib import Path

import pytest
from ruamel.yaml import YAML

ROOT = Path(__file__).parents[2]
PUBLISHERS = {"rosa": "Rosa Sistemi", "movitec": "Impex Tecniche Lineari", "monoguide": "Rosa Sistemi", "thk-nr": "THK"}


def settings(path):
    return YAML(typ="base").load(ROOT / path)


@pytest.mark.parametrize(("catalog", "publisher"), PUBLISHERS.items())
def test_the_cover_says_what_the_catalog_is(catalog, publisher):
    notice = settings(f"catalog_src/{catalog}/catalog.yaml")["notice"]
    for words in ("unofficial reconstruction", publisher, "model-made", "inferred", "not confirmed by the maker"):
        assert words in notice


def test_the_themes_can_be_told_apart():
    themes = [settings(f"catalog_src/{catalog}/catalog.yaml")["theme"] for catalog in PUBLISHERS]
    accents = [bytes.fromhex(settings(f"themes/{theme}/theme.yaml")["colors"]["accent"][1:]) for theme in themes]
    for place, accent in enumerate(accents):
        for other in accents[:place]:
            assert max(abs(a - b) for a, b in zip(accent, other, strict=True)) > 48


@pytest.mark.parametrize("language", ["de", "it"])
def test_the_translations_say_that_a_model_made_them(language):
    assert "Model-translated" in (ROOT / f"i18n/{language}.po").read_text("utf-8").splitlines()[0]
