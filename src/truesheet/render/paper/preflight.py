"""Finds what a page would lose or garble: text outside its room, text over text, characters that no font has."""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence

from truesheet.finding_codes.rendering import PREFLIGHT_GLYPH, PREFLIGHT_OVERFLOW, PREFLIGHT_OVERPRINT
from truesheet.hints import shorten
from truesheet.render.fonts import Metrics
from truesheet.render.jobs import Flaw
from truesheet.render.paper.boxes import Area, Mark, Survey

# In CSS pixels, about a quarter of a millimetre.
_PLAY = 1.0


def run_preflight(survey: Survey, metrics: Metrics, undrawable: Mapping[str, Sequence[str]]) -> list[Flaw]:
    """Of overflows and overprints, the first in each block is reported: the others mostly have the same cause."""
    flaws: dict[object, Flaw] = {}
    for marks in survey.pages:
        for flaw in (*_find_overflows(marks), *_find_overprints(marks)):
            flaws.setdefault(flaw.origin, flaw)
        for mark in marks:
            missing = undrawable.get(mark.address, ()) if mark.address else metrics.find_missing(mark.text)
            for character in missing:
                flaws.setdefault((mark.origin, character), _report_missing_glyph(character, mark.origin))
    return list(flaws.values())


def drop_repeated(flaws: Iterable[Flaw]) -> tuple[Flaw, ...]:
    """For the pieces of a part, which is to have the flaws of one layout."""
    first: dict[object, Flaw] = {}
    for flaw in flaws:
        is_once = flaw.code in (PREFLIGHT_OVERFLOW.name, PREFLIGHT_OVERPRINT.name)
        first.setdefault(flaw.origin if is_once else flaw, flaw)
    return tuple(first.values())


def check_back(survey: Survey) -> Iterator[Flaw]:
    if len(survey.pages) > 1:
        advice = "Shorten it, or move some of it into a chapter."
        yield Flaw(PREFLIGHT_OVERFLOW.name, "the back cover does not fit on one page", advice)


def _find_overflows(marks: Sequence[Mark]) -> Iterator[Flaw]:
    for mark in marks:
        area, room = mark.area, mark.room
        sideways = max(area.right - room.right, room.left - area.left)
        excess = max(sideways, area.bottom - room.bottom - _PLAY, room.top - area.top - 4 * _PLAY)
        if excess > _PLAY:
            what = _describe(mark)
            limit = mark.holder if mark.holder and excess == sideways else "the page's margin"
            advice = (
                "Shorten it, or put in a space at which it can be broken."
                if excess == sideways
                else "Shorten it, or move some of the text into a chapter."
            )
            message = f"{what} runs {max(excess * 25.4 / 96, 0.5):.1f} mm past {limit}"
            yield Flaw(PREFLIGHT_OVERFLOW.name, message, advice, mark.origin, needle=mark.text.strip()[:30] or None)


def _find_overprints(marks: Sequence[Mark]) -> Iterator[Flaw]:
    open_marks: list[Mark] = []
    for mark in sorted((mark for mark in marks if mark.text), key=lambda mark: mark.area.top):
        open_marks = [other for other in open_marks if other.area.bottom > mark.area.top + _PLAY]
        for other in open_marks:
            if _measure_overlap(mark.area, other.area) > _PLAY:
                message = f"{_describe(mark)} is printed over {_describe(other)}"
                yield Flaw(PREFLIGHT_OVERPRINT.name, message, "Shorten one, or mend the theme's CSS.", mark.origin)
        open_marks.append(mark)


def _measure_overlap(one: Area, other: Area) -> float:
    return min(one.right, other.right) - max(one.left, other.left)


def _describe(mark: Mark) -> str:
    return f"'{shorten(mark.text, 40)}'" if mark.text else "this table" if mark.address is None else "a picture"


def _report_missing_glyph(character: str, origin: int) -> Flaw:
    name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    advice = "Use another character, or name a font that has it in theme.yaml, under 'language_fonts' or 'fonts'."
    return Flaw(
        PREFLIGHT_GLYPH.name, f"no font of the theme has '{character}' ({name})", advice, origin, needle=character
    )
