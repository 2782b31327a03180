"""Gathers a project's texts, and knows which PO file must translate which."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from truesheet.checks.prose import check_prose
from truesheet.checks.translations import needs_translation
from truesheet.compose.outline import make_outline
from truesheet.findings import Collector, Location
from truesheet.i18n.translator_comments import list_commented_texts
from truesheet.language.translator import TOOLKIT, make_language
from truesheet.language.words import Word
from truesheet.model.catalog import Catalog, Sources
from truesheet.model.text import Wording, to_one_line
from truesheet.resolve.catalog import resolve
from truesheet.resolve.editions import make_edition
from truesheet.source.po import Key

_HARD_BREAK = re.compile(r"(\\\n| {2,}\n)")


@dataclass(frozen=True)
class SourceText:
    """A text of the sources that can be translated.

    `language` is the one that it is written in; `uses` say what it is, and `files` where it stands.
    """

    wording: Wording
    language: str
    uses: tuple[str, ...]
    files: tuple[str, ...]

    @property
    def source(self) -> str:
        return unwrap(self.wording.text)

    @property
    def is_toolkit(self) -> bool:
        return self.wording.context == TOOLKIT


@dataclass(frozen=True)
class ProjectTexts:
    """The texts of all catalogs of a project.

    `known` has every text; `printed` has, by catalog and in reading order, those that need a translation.
    """

    catalogs: Mapping[str, Catalog]
    known: Mapping[Key, SourceText]
    printed: Mapping[str, Sequence[Key]]

    def list_needed(self, language: str, catalogs: Collection[str]) -> list[Key]:
        """What these catalogs need in this language, and then those of the toolkit's words that it does not bring."""
        if not catalogs:
            return []
        bares = {name: make_language(language, self.catalogs[name], {}) for name in catalogs}
        keys = dict.fromkeys(key for name, bare in bares.items() if not bare.is_source for key in self.printed[name])
        bare = next(iter(bares.values()))
        return [*keys, *((TOOLKIT, word.english) for word in Word if bare.find_own_word(word) is None)]


def unwrap(text: str) -> str:
    """On one line, but for the line breaks that Markdown prints."""
    return "".join(
        part if _HARD_BREAK.fullmatch(part) else to_one_line(part) for part in _HARD_BREAK.split(text.strip())
    )


def gather_texts(sources: Sources, findings: Collector) -> ProjectTexts:
    """An error in the findings may have hidden some."""
    found: dict[Key, list[tuple[Wording, str, str]]] = defaultdict(list)
    printed = {}
    for name, catalog in sources.catalogs.items():
        own = findings.about(catalog=name)
        wordings = check_prose(make_outline(make_edition(resolve(catalog, own), own), own), sources.lines, own)
        needed = (wording for wording in wordings if needs_translation(wording, catalog.source_language))
        printed[name] = list(dict.fromkeys(wording.key for wording in needed))
        for wording, use in (*list_commented_texts(catalog), *((wording, "") for wording in wordings)):
            found[wording.key].append((wording, catalog.source_language, use))
    for wording, use in list_commented_texts(sources.unlisted) if sources.unlisted else ():
        found[wording.key].append((wording, "en", use))
    known = {key: _make_text(each) for key, each in found.items()}
    for word in Word:
        wording = Wording(word.english, Location(""), TOOLKIT, literal=True)
        known[wording.key] = SourceText(wording, "en", ("one of truesheet's own words, in English",), ())
    return ProjectTexts(sources.catalogs, known, printed)


def _make_text(found: Sequence[tuple[Wording, str, str]]) -> SourceText:
    uses = dict.fromkeys(to_one_line(use) for _, _, use in found if use)
    return SourceText(
        found[0][0], found[0][1], tuple(uses), tuple(dict.fromkeys(each.location.file for each, *_ in found))
    )
