"""Each printed text needs a translation, with the same placeholders and the same quantities."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING, assert_never

from babel import Locale

from truesheet.findings import Collector, FindingCode
from truesheet.hints import format_list, shorten
from truesheet.language.numbers import has_ambiguous_number, is_bare_dimension
from truesheet.language.tidying import FIRST_FORMULA, FIRST_PLACEHOLDER, tidy_text
from truesheet.language.translator import TOOLKIT, Language
from truesheet.language.words import OPTIONAL_WORDS, Word
from truesheet.model import inline
from truesheet.model.catalog import Catalog, Translation
from truesheet.model.text import Wording
from truesheet.source.inline import parse_inline

if TYPE_CHECKING:
    from truesheet.checks.passages import Difference
    from truesheet.language.mentions import BroughtUnits

TRANSLATION_FUZZY = FindingCode(
    "translation.fuzzy",
    """
    A translation is marked `fuzzy`, so the source text is printed in its place.

    This is a warning. `truesheet i18n update` marks a translation so when its source text was edited, and shows the old
    text after `#|`. Correct the translation if it needs it. Then remove the word `fuzzy`, or switch off "Needs work" in
    a PO editor.
    """,
)

TRANSLATION_MISSING = FindingCode(
    "translation.missing",
    """
    A printed text has no translation, so the source text is printed in its place.

    This is a warning. `truesheet i18n update` adds an entry for it to the language's PO file. A name that stays the
    same needs an entry too, with the same text. In a language for which truesheet has no words of its own, such as
    "Contents", the PO file gets those as well.

    ```diff
    - msgstr ""
    + msgstr "Wanddicke"
    ```
    """,
)

TRANSLATION_NUMBER = FindingCode(
    "translation.number",
    """
    A translation gives other quantities than its source.

    Values are read with each language's own marks, and compared with their signs, units and limits. Dates, number words
    and the order of words may differ. It is an error where the difference is certain, and else a warning.

    Correct the translation. If the difference is meant, copy the line `# numbers accepted …` from the finding's help to
    above the entry. It holds until the text or the translation changes.

    ```diff
    - msgstr "Wanddicke 2"
    + msgstr "Wanddicke"
    ```
    """,
)

TRANSLATION_PLACEHOLDER = FindingCode(
    "translation.placeholder",
    """
    A translation has lost, added or changed a placeholder or a link.

    Each `{{ }}`, `{math}`, picture and link target is taken over as it is; only their order may differ. The same goes
    for `{number}` and its like in truesheet's own words.

    ```diff
    - Wir führen {{ count(Rohre) }}
    + Wir führen {{ count(tubes) }}
    ```
    """,
)


_ACCEPTED = "numbers accepted"
_ACCEPTANCE = re.compile(rf"{_ACCEPTED}:? ([0-9a-f]+)", re.IGNORECASE)
_SCRIPTS = {
    "sup": str.maketrans("+-−–0123456789", "⁺⁻⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹"),
    "sub": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}
_WRITTEN_UNIT = re.compile(r"\{\{ [-+]?[0-9.]+ ?([^ |]+) \}\}")


def check_translations(wordings: Sequence[Wording], language: Language, catalog: Catalog, findings: Collector) -> None:
    if not language.is_whole:
        return
    file, source = f"i18n/{language.code}.po", parse_locale(catalog.source_language)
    for wording in {wording.key: wording for wording in reversed(wordings)}.values():
        entry, quoted = language.find_entry(wording.key), shorten(wording.text)
        if entry and not entry.is_fuzzy:
            compare_translation(wording, entry, source, find_file_locale(entry), findings)
        elif language.is_source or not needs_translation(wording, catalog.source_language):
            continue
        elif entry:
            advice = "Check it, and remove the line '#, fuzzy' above it. Until then, the source text is printed."
            findings.warn(
                TRANSLATION_FUZZY, f"the translation of '{quoted}' is marked as unsure", entry.location, advice
            )
        else:
            context = f' with msgctxt "{wording.context}"' if wording.context else ""
            advice = (
                f"'truesheet i18n update' adds it to {file}{context}. Until it is translated, the source is printed."
            )
            message = f"'{quoted}' has no translation into {language.code}"
            findings.warn(TRANSLATION_MISSING, message, wording.location, advice)
    _check_toolkit_words(language, catalog, findings)


def needs_translation(wording: Wording, source_language: str) -> bool:
    """A lone letter or number reads the same in any language, but for 1,500 or 1.500."""
    words = _Splitter().split(wording.text, wording.literal)[0]
    if has_ambiguous_number(words):
        # A drawing's bare dimension gets its decimal sign when it is printed.
        return not (wording.location.file.lower().endswith(".svg") and is_bare_dimension(words, source_language))
    return bool(re.search(r"[^\W\d_]{2}|[^\x00-\u2e7f\U000f0000-\U0010ffff]", words))


@cache
def parse_locale(code: str) -> Locale:
    return Locale.parse(code.replace("-", "_"))


def find_file_locale(entry: Translation) -> Locale:
    """What de_CH takes from de.po is written with the marks of de."""
    return parse_locale(entry.location.file.rpartition("/")[2].rpartition(".")[0])


@dataclass
class _Splitter:
    """A reader of texts that gives the same placeholder or formula the same character in each."""

    characters: dict[str, str] = field(default_factory=dict)
    # Of the pictures, in the order in which they were read.
    descriptions: list[str] = field(default_factory=list)

    def split(self, text: str, literal: bool) -> tuple[str, Counter[str]]:
        """The words of a text, and the parts that a translation must take over as they are."""
        fixed = Counter[str]()
        return (text if literal else self._write(parse_inline(text), fixed)), fixed

    def restore(self, words: str) -> str:
        return words.translate({ord(character): shorten(part, 60) for part, character in self.characters.items()})

    def list_units(self) -> "BroughtUnits":
        """Of the placeholders that are a written quantity."""
        matches = ((own, _WRITTEN_UNIT.fullmatch(part)) for part, own in self.characters.items())
        return tuple((own, match[1]) for own, match in matches if match)

    def _write(self, parts: Sequence[inline.Inline], fixed: Counter[str]) -> str:
        return "".join(self._write_part(part, fixed) for part in parts)

    def _write_part(self, part: inline.Inline, fixed: Counter[str]) -> str:
        def encode(name: str, first: int) -> str:
            fixed[name] += 1
            return self.characters.setdefault(name, chr(first + len(self.characters) % 0xFFFE))

        match part:
            case str(plain) | inline.Verbatim(text=plain):
                return plain
            case inline.Placeholder():
                return encode("{{ " + _compact(part.source) + " }}" if part.is_closed else "{{", FIRST_PLACEHOLDER)
            case inline.Math():
                return encode(f"{{math}}`{_compact(part.source)}`", FIRST_FORMULA)
            case inline.Link():
                # An outside address may lead to a page in the reader's language.
                fixed[f"({part.target})" if not re.match("https?://", part.target) else "(https://…)"] += 1
                return self._write(part.children, fixed) or "§"
            case inline.Picture():
                fixed[f"![]({part.figure})"] += 1
                self.descriptions.append(part.description)
                return "§"
            case inline.FootnoteMark():
                fixed[f"[^{part.label}]"] += 1
                return ""
            case inline.Styled():
                return self._write(part.children, fixed).translate(_SCRIPTS.get(part.style, {}))
            case inline.LineBreak():
                return "; "
            case _:
                assert_never(part)


def _compact(expression: str) -> str:
    return re.sub(
        r"""("[^"]*"|'[^']*')|(?<=\w)(\s)\s*(?=\w)|\s+""", lambda m: m[1] or (" " if m[2] else ""), expression
    )


def compare_translation(
    wording: Wording, entry: Translation, source: Locale, target: Locale, findings: Collector
) -> None:
    if wording.context == TOOLKIT:
        slots, own = (Counter(re.findall(r"\{\w+\}", text)) for text in (wording.text, entry.text))
        if difference := _describe_difference(slots - own, own - slots):
            advice = "Take each {…} over unchanged."
            findings.add(TRANSLATION_PLACEHOLDER, f"this translation {difference}", entry.location, advice)
        return
    splitter = _Splitter()
    (source_words, source_fixed), (words, fixed) = (
        splitter.split(t, wording.literal) for t in (wording.text, entry.text)
    )
    if difference := _describe_difference(source_fixed - fixed, fixed - source_fixed):
        advice = "Take each {{ }} and link over unchanged. Only their order may differ."
        notes = (_quote_source(wording),)
        findings.add(TRANSLATION_PLACEHOLDER, f"this translation {difference}", entry.location, advice, notes=notes)
        return

    def compare(ours: str, theirs: str) -> list["Difference"]:
        # Their word lists take long to load, and a catalog in one language needs none.
        from truesheet.checks.passages import Passage
        from truesheet.checks.translated_quantities import find_differences
        from truesheet.checks.translated_terms import find_changed_terms

        units = splitter.list_units()
        passages = Passage(tidy_text(ours), source, units), Passage(tidy_text(theirs), target, units)
        found = dict.fromkeys([*find_changed_terms(*passages), *find_differences(*passages)])
        return [each._replace(text=splitter.restore(each.text)) for each in found]

    differences = compare(source_words, words)
    if count := len(splitter.descriptions) // 2:  # Both have the same pictures, which may be described more briefly.
        described = compare("; ".join(splitter.descriptions[:count]), "; ".join(splitter.descriptions[count:]))
        differences += [each._replace(is_certain=False) for each in described]
    if differences:
        _report_differences(differences, wording, entry, findings)


def _report_differences(
    differences: Sequence["Difference"], wording: Wording, entry: Translation, findings: Collector
) -> None:
    both = "\0".join(" ".join(text.split()) for text in (wording.text, entry.text))
    digest = hashlib.sha256(unicodedata.normalize("NFC", both).encode(errors="replace")).hexdigest()[:8]
    accepted = _ACCEPTANCE.findall("\n".join(entry.comments))
    if digest in accepted:
        return
    first, *more = sorted(differences, key=lambda difference: not difference.is_certain)
    notes = [*(f"it also {difference.text}" for difference in more[:5]), _quote_source(wording)]
    notes += ["the numbers were accepted for another wording of the text or its translation"] if accepted else []
    how = (
        f"put the line '# {_ACCEPTED} {digest}' above its msgid"
        if entry.location.file.lower().endswith(".po")
        else f"add <note>{_ACCEPTED} {digest}</note> after its <target>"
    )
    advice = f"Correct it. If the difference is meant, {how}. That holds until either text changes."
    add = findings.add if first.is_certain else findings.warn
    add(TRANSLATION_NUMBER, f"this translation {first.text}", entry.location, advice, notes=tuple(notes))


def _quote_source(wording: Wording) -> str:
    return f"source: {shorten(wording.text, 200)}"


def _describe_difference(lost: Counter[str], added: Counter[str]) -> str:
    if lost and added:
        return f"has {format_list(list(added))} where the source has {format_list(list(lost))}"
    return f"lacks {format_list(list(lost))}" if lost else f"adds {format_list(list(added))}" if added else ""


def _check_toolkit_words(language: Language, catalog: Catalog, findings: Collector) -> None:
    absent, copied, english = [], [], parse_locale("en")
    for word in Word:
        if (entry := language.find_entry((TOOLKIT, word.english))) and not entry.is_fuzzy:
            wording = Wording(word.english, entry.location, TOOLKIT)
            compare_translation(wording, entry, english, language.locale, findings)
            copied += [entry] if entry.text == word.english and language.locale.language != "en" else []
        absent += [f"'{word.english}'"] if language.find_own_word(word) is None and word not in OPTIONAL_WORDS else []
    if absent:
        advice = f"'truesheet i18n update' adds them to i18n/{language.code}.po. Until translated, they stay English."
        message = f"the toolkit's own words have no translation into {language.code}: {format_list(absent, 3)}"
        findings.warn(TRANSLATION_MISSING, message, catalog.location, advice)
    # Some words are the same in two languages, but never most of them.
    if len(copied) > (len(Word) - len(OPTIONAL_WORDS)) / 2:
        message = f"{len(copied)} of the toolkit's own words are still English in {language.code}"
        findings.warn(
            TRANSLATION_MISSING, message, copied[0].location, f'Translate the entries with msgctxt "{TOOLKIT}".'
        )
