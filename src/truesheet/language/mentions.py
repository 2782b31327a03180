"""Reads the quantities that running text mentions, as a reader of its language would."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, lru_cache
from itertools import pairwise
from typing import Literal

from babel import Locale
from babel.numbers import get_decimal_symbol

from truesheet.language.bound_words import WORDED_LANGUAGES, Limit, read_limit
from truesheet.language.dates import Date, find_dates
from truesheet.language.number_words import MULTIPLIERS, find_implied_number, list_cardinals
from truesheet.language.unit_words import NO_UNIT, Sizes, read_unit

# A name is digits after a letter, as in M8. An index is raised or lowered. A word such as "twice" implies a number.
Kind = Literal["number", "name", "index", "date", "placeholder", "word", "implied"]
# The characters of placeholders such as {{ 8 mm }}, each with its unit.
BroughtUnits = tuple[tuple[str, str], ...]
# How a number is joined to the one before it.
Joint = Literal["range", "times", "ratio", "list", "other"]


@dataclass(frozen=True)
class Mention:
    """A quantity in running text. `start` and `end` enclose it with its sign and unit."""

    kind: Kind
    start: int
    end: int
    # Without its sign. A date has the days that it may mean, and a placeholder its character.
    value: Fraction | frozenset[Date] | str
    digits: str = ""
    # "?" for a dash that may or may not be a minus.
    sign: Literal["", "+", "-", "?"] = ""
    units: Sizes = NO_UNIT
    unit_text: str = ""
    limit: Limit | None = None
    joint: Joint | None = None
    clause: str = field(default="", repr=False)

    @property
    def is_optional(self) -> bool:
        """Whether a translation may do without it."""
        return self.kind in ("word", "implied", "index")


_LETTER = r"[^\W\d_⁰¹²³⁴-⁹₀-₉½¼¾⅐-⅞]"
_RAISED = "⁰¹²³⁴-⁹"
_PLAIN = str.maketrans("⁻⁺−⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "-+-01234567890123456789", "^()")
_POWER = rf"(?:[⁻⁺]?[{_RAISED}]{{1,3}}|\^\(?[-−+]?[0-9]{{1,3}}\)?)"
_SCALE = rf"(?:[eE](?P<e>[-−+]?[0-9]{{1,3}})(?!\w)|\s?[·×x*⋅]\s?10(?P<power>{_POWER}))?"
_MAY_BE_NUMBER = re.compile(rf"[0-9{_RAISED}₀-₉½¼¾⅐-⅞≤≥<>\U000f0000-\U000ffffd]")
_MULTIPLIER = re.compile(rf" (?:{'|'.join(f'({words})' for words in MULTIPLIERS.values())})(?!\w)(?: di| de)?", re.I)
_SIGN = re.compile(r"(?:([-−–+])( ?)|\b(minus|negative|meno|moins|menos) )$", re.IGNORECASE)
# The 1 in a unit that stands without a number, as in "speed in 1/min".
_RECIPROCAL = re.compile(r"(?<![0-9])1/[a-z]|\bmin[-−]1")
_BELOW_ZERO = re.compile(r" (?:below (?:zero|freezing)|unter null|sotto (?:lo )?zero)\b", re.IGNORECASE)
_JOINTS: dict[Joint, re.Pattern[str]] = {
    "range": re.compile(
        r"[-–—…÷~]|\.\.\.?|(?:up |down )?to|through|bis(?: zu)?|auf|(?:fino )?a[dl]?|à|do|tot|till|hasta"
    ),
    "times": re.compile(r"[×x*]|by|mal"),
    "ratio": re.compile(r"[:/]"),
    "list": re.compile(r"[,;]|,? ?(?:and|or|und|oder|bzw\.|ed?|o|oppure)"),
}
_BETWEEN = re.compile(r"\b(?:between|zwischen|tra|fra)(?: i| il)? $")
_CLAUSE_END = re.compile(r"[,;!?](?= )|(?<!\bmax)(?<!\bmin)(?<!\bmind)(?<!\bca)(?<!approx)\.(?= )| (?:and|und|ed?) ")
_UNIT_REACH, _CLAUSE_REACH = 48, 300
# The scripts from here on put no space before a sign.
_FIRST_UNSPACED = "\u2e80"


@lru_cache(maxsize=8192)
def may_have_mentions(text: str, locale: Locale) -> bool:
    """A quick look, which spares most texts the reading. "One" is too often no number."""
    cardinals = list_cardinals(locale.language)
    words = cardinals.keys() & re.findall(r"\w+", text.casefold())
    return bool(_MAY_BE_NUMBER.search(text)) or any(cardinals[word] != 1 for word in words)


@lru_cache(maxsize=2048)  # A source text is compared with each language.
def read_mentions(text: str, locale: Locale, units: BroughtUnits, is_joined: bool = True) -> Sequence[Mention]:
    """The text is tidy. Unless `is_joined`, 12 500 is two numbers."""
    spaced, mentions = text.replace("\xa0", " "), list[Mention]()
    dates = {start: (end, days) for start, end, days in find_dates(spaced, locale)}
    position = 0
    while token := _compile_tokens(is_joined).search(text, position):
        if token.start() in dates:
            position, days = dates[token.start()]
            mentions.append(Mention("date", token.start(), position, days))
        elif mention := _read_token(token, spaced, locale):
            if mention.kind not in ("index", "implied"):
                mention = _add_unit(_add_sign(mention, spaced, mentions), spaced, locale.language, dict(units))
            mentions.append(mention)
            position = mention.end
        else:
            position = token.end()
    implied = [mention for mention in mentions if mention.kind == "implied"]
    stated = _share_units(list(_add_joints([m for m in mentions if m.kind != "implied"], spaced)))
    return [*_add_limits(stated, spaced, locale.language), *implied]


@cache
def _compile_tokens(is_joined: bool) -> re.Pattern[str]:
    """The lengths are bounded, so that no text makes a huge number."""
    spaces = " \xa0" if is_joined else "\xa0"
    whole = rf"(?<!{_LETTER})[0-9]{{1,3}}(?:[{spaces}][0-9]{{3}}(?![0-9])){{1,9}}|[0-9]{{1,40}}"
    rest = r"(?:[.,'’][0-9]{1,40}){0,9}(?:(?<=[.,][0-9]{3})\xa0[0-9]{1,3})?"
    fraction = r"(?<![0-9/])[0-9]{1,2}[/⁄](?:[2348]|16|32|64)(?![.,/]?[0-9])" if is_joined else "(?!)"
    tokens = (
        rf"(?P<word>{_LETTER}+)",
        r"(?P<placeholder>[\U000f0000-\U000ffffd])",
        rf"(?P<index>[{_RAISED}]{{1,40}}|[₀-₉]{{1,40}})",
        rf"10(?P<only_power>{_POWER})",
        rf"(?P<whole>[0-9]{{1,3}}[\s-]?)??(?:(?P<vulgar>[½¼¾⅐-⅞])|(?P<fraction>{fraction}))",
        rf"(?P<digits>(?:(?<![^\s(±+−-])[.,])?(?:{whole}){rest}){_SCALE}",
    )
    return re.compile("|".join(tokens))


def _read_token(token: re.Match[str], text: str, locale: Locale) -> Mention | None:
    start, end = token.span()
    if token["word"]:
        return _read_word(token, text, locale.language)
    if token["placeholder"]:
        return Mention("placeholder", start, end, token[0])
    digits = re.sub("[^0-9]", "", token[0].translate(_PLAIN))
    if token["index"]:
        return Mention("index", start, end, Fraction(digits), digits)
    if token[0] == "1" and _RECIPROCAL.search(text, max(start - 4, 0), end + 2):
        return Mention("implied", start, end, Fraction(1))
    value: Fraction | str
    if token["digits"]:
        value = _read_digits(token["digits"], _find_decimal_signs(locale))
    elif token["only_power"]:
        value = Fraction(1)
    else:
        above, below = re.split("[/⁄]", token["fraction"] or unicodedata.normalize("NFKC", token["vulgar"]))
        value = int(re.sub("[^0-9]", "", token["whole"] or "0")) + Fraction(int(above), int(below))
    if isinstance(value, Fraction):
        value *= Fraction(10) ** int((token["e"] or token["power"] or token["only_power"] or "0").translate(_PLAIN))
        if multiplier := _MULTIPLIER.match(text, end):
            value, end = value * list(MULTIPLIERS)[(multiplier.lastindex or 1) - 1], multiplier.end()
    is_name = re.search(r"(?<![0-9 ])[xX]$|(?<![xXøØ])(?<=[A-Za-z_])$", text[max(start - 2, 0) : start])
    return Mention("name" if is_name else "number", start, end, value, digits)


def _read_word(token: re.Match[str], text: str, language: str) -> Mention | None:
    word, cardinals = token[0].casefold(), list_cardinals(language)
    if word not in cardinals:
        implied = find_implied_number(word, language)
        return None if implied is None else Mention("implied", *token.span(), implied)
    end = token.end()
    if (more := re.match(r"[ -][a-z]+", text[end : end + 12])) and word + more[0] in cardinals:
        word, end = word + more[0], end + more.end()
    value = Fraction(cardinals[word])
    if multiplier := _MULTIPLIER.match(text, end):
        value, end = value * list(MULTIPLIERS)[(multiplier.lastindex or 1) - 1], multiplier.end()
    return Mention("word", token.start(), end, value)


@cache
def _find_decimal_signs(locale: Locale) -> str:
    # Switzerland has a point for money and a comma for measures.
    return get_decimal_symbol(locale) + "," * (locale.language in ("de", "it"))


def _read_digits(written: str, decimal_signs: str) -> Fraction | str:
    """A mark groups if it can and is not the language's decimal sign. What is no number, such as 4.2.1, stays text."""
    first, *rest = re.split(r"([.,])", re.sub(r"[ \xa0'’]", "", written))
    marks, groups = rest[::2], rest[1::2]
    is_grouped = bool(re.fullmatch(r"[1-9][0-9]{0,2}", first))
    if not marks or (
        is_grouped and len({*marks}) == 1 and len(groups[-1]) == 3 and (marks[1:] or marks[0] not in decimal_signs)
    ):
        whole, decimals = groups, ""
    else:
        whole, decimals = groups[:-1], groups[-1]
    if whole and not (is_grouped and all(len(group) in (2, 3) for group in whole) and len(whole[-1]) == 3):
        return ".".join([first, *groups])
    return Fraction(f"{first or 0}{''.join(whole)}.{decimals or 0}")


def _add_sign(mention: Mention, text: str, earlier: Sequence[Mention]) -> Mention:
    last = next((each.end for each in reversed(earlier) if each.kind != "implied"), 0)
    match = _SIGN.search(text, max(last, mention.start - 10), mention.start)
    if not match:
        return mention
    start, is_after_number = match.start(), bool(last) and not text[last : match.start()].strip()
    if match[3]:  # Between two numbers it subtracts.
        return replace(mention, start=start, sign="?" if is_after_number or mention.kind == "word" else "-")
    is_attached = start > 0 and (start == last or (text[start - 1].isalnum() and text[start - 1] < _FIRST_UNSPACED))
    if match[1] == "+":
        return replace(mention, start=start, sign="+")
    if (is_attached and match[1] != "−") or (is_after_number and (match[2] or is_attached)):
        return mention  # A hyphen in a name, or the dash of a range.
    return replace(mention, start=start, sign="?" if match[2] and match[1] != "−" else "-")


def _add_unit(mention: Mention, text: str, language: str, brought: Mapping[str, str]) -> Mention:
    start = mention.end + (
        text[mention.end : mention.end + 1] in ((" ", "-", "'", "’") if mention.kind == "word" else (" ", "-"))
    )
    following = text[start : start + _UNIT_REACH]
    units, length = read_unit(following, language)
    # The letters in S235JR or 6205-RS belong to the name.
    if length and not (mention.kind == "name" and start == mention.end and following[:length].isupper()):
        mention = replace(mention, end=start + length, units=units, unit_text=following[:length])
    elif currency := re.search(r"([€$£¥]|\b(?:EUR|USD|CHF|GBP)) ?$", text[max(mention.start - 5, 0) : mention.start]):
        units = read_unit(currency[1], language)[0]
        mention = replace(mention, start=mention.start - len(currency[0]), units=units, unit_text=currency[1])
    elif isinstance(mention.value, str) and mention.value in brought:
        mention = replace(mention, units=read_unit(brought[mention.value], language)[0])
    if below := _BELOW_ZERO.match(text, mention.end):
        return replace(mention, end=below.end(), sign="-")
    return mention


def _add_joints(mentions: Sequence[Mention], text: str) -> Iterator[Mention]:
    yield from mentions[:1]
    for before, mention in pairwise(mentions):
        gap = text[before.end : mention.start].strip().casefold().replace("- ", "")  # As in "5- bis 8-fach".
        joint = next((joint for joint, pattern in _JOINTS.items() if pattern.fullmatch(gap)), None)
        if joint == "list" and _BETWEEN.search(text[max(before.start - 14, 0) : before.start].casefold()):
            joint = "range"
        yield replace(mention, joint=joint or ("other" if gap in ("", "±") else None))


def _share_units(mentions: list[Mention]) -> list[Mention]:
    """In "5 to 10 mm", the 5 may have the unit too."""
    for index in reversed(range(1, len(mentions))):
        before, mention = mentions[index - 1 : index + 1]
        if mention.joint and before.units == NO_UNIT:
            mentions[index - 1] = replace(before, units=mention.units | NO_UNIT)
    return mentions


def _add_limits(mentions: Sequence[Mention], text: str, language: str) -> Iterator[Mention]:
    ends = [0, *(end.start() for end in _CLAUSE_END.finditer(text)), len(text)] if mentions else []
    place = 0
    for index, mention in enumerate(mentions):
        while ends[place + 1] <= mention.start:
            place += 1
        clause = text[
            max(ends[place], mention.start - _CLAUSE_REACH) : min(ends[place + 1], mention.end + _CLAUSE_REACH)
        ].casefold()
        following = mentions[index + 1] if index + 1 < len(mentions) else None
        before = text[mentions[index - 1].end if index else 0 : mention.start].casefold()
        after = text[mention.end : following.start].casefold() + "#" if following else text[mention.end :].casefold()
        limit = None if mention.joint == "range" else read_limit(before, after, clause, language)
        if limit and limit.is_doubtful and following and following.joint == "range":
            limit = None
        yield replace(mention, limit=limit, clause=clause)


def is_worded(locale: Locale) -> bool:
    """Whether the words around a number are understood."""
    return locale.language in WORDED_LANGUAGES
