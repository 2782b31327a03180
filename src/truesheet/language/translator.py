"""Gives each text in one language: from the project's PO files, or for the toolkit's own words from words.py."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from babel import Locale

from truesheet.language.numbers import NumberStyle, make_number_style
from truesheet.language.words import Word
from truesheet.model.catalog import Catalog, Translation, Translations
from truesheet.model.text import Wording, fill_phrase

# Under this context, a project's PO file gives the toolkit's own words.
TOOLKIT = "truesheet"


@dataclass(frozen=True)
class Language:
    """A language of a catalog, with its translations and its number style.

    `code` is as the catalog spells it. `tables` are the PO files to look in, the most specific first.
    """

    code: str
    locale: Locale
    numbers: NumberStyle
    tables: tuple[Translations, ...]
    # Whether the source is in this language, or in a regional form of it.
    is_source: bool
    # False when one of its PO files could not be read.
    is_whole: bool = True
    # The texts that were asked for, and have no translation.
    untranslated: dict[Wording, None] = field(default_factory=dict, compare=False)

    @property
    def tag(self) -> str:
        """For HTML and PDF."""
        return str(self.locale).replace("_", "-")

    @property
    def name(self) -> str:
        name = self.locale.display_name or self.code
        return name[0].upper() + name[1:]

    def find_entry(self, key: tuple[str | None, str]) -> Translation | None:
        """The one that is printed, or else one that is not fit to be."""
        entries = [table[key] for table in self.tables if key in table and table[key].text]
        return next((entry for entry in entries if not entry.is_fuzzy), entries[0] if entries else None)

    def can_print(self, wording: Wording) -> bool:
        entry = self.find_entry(wording.key)
        return self.is_source or bool(entry and not entry.is_fuzzy)

    def translate(self, wording: Wording) -> str:
        entry = self.find_entry(wording.key)
        if entry and not entry.is_fuzzy:
            return entry.text
        if not self.is_source:
            self.untranslated[wording] = None
        return wording.text

    def spell(self, text: str) -> str:
        """Words as this region spells them. Not for ids or expressions."""
        if self.locale.language == "de" and self.locale.territory in ("CH", "LI"):
            return text.translate(_SWISS)
        return text

    def set_quotes(self, text: str) -> str:
        """Straight quotes around words become the language's. A sign for inches stays."""
        marks = _QUOTES.get(self.locale.language)
        return _QUOTED.sub(rf"{marks[0]}\1{marks[1]}", text) if marks and '"' in text else text

    def find_own_word(self, word: Word) -> str | None:
        entry = self.find_entry((TOOLKIT, word.english))
        return entry.text if entry and not entry.is_fuzzy else word.by_language.get(self.locale.language)

    def write_word(self, word: Word, **values: object) -> str:
        return fill_phrase(self.spell(self.find_own_word(word) or word.english), values)


_QUOTES = {"de": "„“", "it": "«»", "en": "“”"}
_QUOTED = re.compile(r'(?<!\S)"([^\W\d][^"]{0,200})(?<!\s)"(?![^\s.,;:!?)])')
_SWISS = str.maketrans({"ß": "ss", "„": "«", "“": "»", "‚": "‹", "‘": "›"})


def make_language(code: str, catalog: Catalog, translations: Mapping[str, Translations | None]) -> Language:
    locale = Locale.parse(code.replace("-", "_"))
    source = Locale.parse(catalog.source_language.replace("-", "_"))
    parts = code.replace("-", "_").split("_")
    names = ["_".join(parts[:length]) for length in range(len(parts), 0, -1)]
    found = [translations[name] for name in names if name in translations]
    return Language(
        code,
        locale,
        make_number_style(locale, catalog.numbers),
        tuple(table for table in found if table is not None),
        is_source=locale.language == source.language,
        is_whole=None not in found,
    )
