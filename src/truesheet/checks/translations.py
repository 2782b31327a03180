"""Each printed text needs a translation, with the same placeholders and the same numbers."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import assert_never

from truesheet.findings import Collector, FindingCode
from truesheet.hints import format_list, shorten
from truesheet.language.translator import TOOLKIT, Language
from truesheet.language.words import OPTIONAL_WORDS, Word
from truesheet.model import inline
from truesheet.model.catalog import Catalog, Translation
from truesheet.model.text import Wording
from truesheet.source.inline import parse_inline, walk_inline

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
    A translation has other numbers than its source.

    Often the source was corrected and the translation was not. Decimal signs, group marks and order do not count, and a
    number up to twelve may become a word. A number that is read from a table with `{{ }}` cannot drift in any language.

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


_NUMBER = re.compile(r"[0-9]+(?:[.,'’][0-9]+|[ \u00a0\u2009\u202f][0-9]{3}(?![0-9]))*")
_LARGEST_WORD = 12


def check_translations(wordings: Sequence[Wording], language: Language, catalog: Catalog, findings: Collector) -> None:
    if not language.is_whole:
        return
    file = f"i18n/{language.code}.po"
    for wording in {wording.key: wording for wording in reversed(wordings)}.values():
        entry, quoted = language.find_entry(wording.key), shorten(wording.text)
        if entry and not entry.is_fuzzy:
            compare_translation(wording, entry, findings)
        elif language.is_source or not needs_translation(wording):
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


def needs_translation(wording: Wording) -> bool:
    """A lone letter or number reads the same in any language."""
    return bool(re.search(r"[^\W\d_]{2}|[^\x00-\u2e7f]", _split(wording.text, wording.literal)[0]))


def _split(text: str, literal: bool) -> tuple[str, Counter[str]]:
    """The words of a text, and the parts that a translation must take over as they are."""
    words: list[str] = []
    fixed: Counter[str] = Counter()
    for part in [text] if literal else walk_inline(parse_inline(text)):
        match part:
            case str(plain) | inline.Verbatim(text=plain):
                words.append(plain)
            case inline.Placeholder():
                fixed["{{ " + _compact(part.source) + " }}" if part.is_closed else "{{"] += 1
            case inline.Math():
                fixed[f"{{math}}`{_compact(part.source)}`"] += 1
            case inline.Link():
                # An outside address may lead to a page in the reader's language.
                fixed[f"({part.target})" if not re.match("https?://", part.target) else "(https://…)"] += 1
            case inline.Picture():
                fixed[f"![]({part.figure})"] += 1
            case inline.FootnoteMark():
                fixed[f"[^{part.label}]"] += 1
            case inline.Styled() | inline.LineBreak():
                pass
            case _:
                assert_never(part)
    return "\0".join(words), fixed


def _compact(expression: str) -> str:
    return re.sub(
        r"""("[^"]*"|'[^']*')|(?<=\w)(\s)\s*(?=\w)|\s+""", lambda m: m[1] or (" " if m[2] else ""), expression
    )


def _count_numbers(words: str) -> Counter[str]:
    return Counter(re.sub(r"[^0-9]", "", match) for match in _NUMBER.findall(words))


def compare_translation(wording: Wording, entry: Translation, findings: Collector) -> None:
    if wording.context == TOOLKIT:
        slots, own = (Counter(re.findall(r"\{\w+\}", text)) for text in (wording.text, entry.text))
        if difference := _describe_difference(slots - own, own - slots):
            advice = "Take each {…} over unchanged."
            findings.add(TRANSLATION_PLACEHOLDER, f"this translation {difference}", entry.location, advice)
        return
    (source_words, source_fixed), (words, fixed) = (_split(t, wording.literal) for t in (wording.text, entry.text))
    notes = (f"source: {shorten(wording.text, 200)}",)
    if difference := _describe_difference(source_fixed - fixed, fixed - source_fixed):
        advice = "Take each {{ }} and link over unchanged. Only their order may differ."
        findings.add(TRANSLATION_PLACEHOLDER, f"this translation {difference}", entry.location, advice, notes=notes)
        return
    source_numbers, numbers = _count_numbers(source_words), _count_numbers(words)
    lost = Counter({n: c for n, c in (source_numbers - numbers).items() if len(n) > 2 or int(n) > _LARGEST_WORD})
    added = numbers - source_numbers
    if lost or added:
        spelled = {re.sub(r"[^0-9]", "", match): match for match in _NUMBER.findall(f"{source_words}\0{words}")}
        lost_all, more = (Counter(spelled[n] for n in side) for side in (source_numbers - numbers, added))
        message = f"this translation {_describe_difference(lost_all, more)}"
        findings.add(TRANSLATION_NUMBER, message, entry.location, "Give it the source's numbers.", notes=notes)


def _describe_difference(lost: Counter[str], added: Counter[str]) -> str:
    if lost and added:
        return f"has {format_list(list(added))} where the source has {format_list(list(lost))}"
    return f"lacks {format_list(list(lost))}" if lost else f"adds {format_list(list(added))}" if added else ""


def _check_toolkit_words(language: Language, catalog: Catalog, findings: Collector) -> None:
    absent = []
    for word in Word:
        english = word.english
        if (entry := language.find_entry((TOOLKIT, english))) and not entry.is_fuzzy:
            compare_translation(Wording(english, entry.location, TOOLKIT), entry, findings)
        absent += [f"'{english}'"] if language.find_own_word(word) is None and word not in OPTIONAL_WORDS else []
    if absent:
        advice = f"'truesheet i18n update' adds them to i18n/{language.code}.po. Until translated, they stay English."
        message = f"the toolkit's own words have no translation into {language.code}: {format_list(absent, 3)}"
        findings.warn(TRANSLATION_MISSING, message, catalog.location, advice)
