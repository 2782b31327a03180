"""Tells whether running text gives a number as a limit. The German and Italian words are model-translated."""

import re
from functools import cache
from typing import Literal, NamedTuple

Side = Literal["upper", "lower", "either"]

# The languages whose words for limits, ranges and subjects are known. In others, only signs, max. and min. are.
WORDED_LANGUAGES = ("en", "de", "it")


class Limit(NamedTuple):
    """A sign or word that makes a number a limit. 'Not above' says lower, and means upper."""

    text: str
    says: Side
    means: Side
    # Whether the word has other uses, as "über" has.
    is_doubtful: bool = False
    # Whether the negation stands right before the word, so that it cannot belong to something else.
    is_negated: bool = False

    @property
    def is_strict(self) -> bool | None:
        """Whether the number itself is beyond the limit. None where the words leave that open."""
        if self.says != self.means and not self.is_negated:
            return None
        if _INCLUDING.search(self.text):
            return self.is_negated
        return not self.is_negated if _EXCLUDING.search(self.text) else None


SIGNS: dict[str, Side] = {"≤": "upper", "<": "upper", "≥": "lower", ">": "lower", "±": "either"}
_OPPOSITE: dict[Side, Side] = {"upper": "lower", "lower": "upper", "either": "either"}

# For the upper and the lower side. A negation turns the comparing and the doubtful words round, but not the extremes.
_EXTREMES = {
    "": (r"ma(?:x|ks)\w*\.?|máx\w*\.?", r"m[ií]n\.?|m[ií]nim\w+"),
    "en": (r"at most|up to|highest|largest|greatest|top speed|limited to", r"at least|lowest|smallest"),
    "de": (r"\w*höchst\w*|bis zu|grösste\w?|\w+maximum|begrenzt auf", r"mindest\w*|mind\.|wenigstens|kleinste\w?"),
    "it": (r"massim[oaie]|al più|fino a[dl]?|fino all['’aeo]|limitat[oaie] a", r"almeno|a partire da"),
}
_ITALIAN_THAN = r"[ei](?: o ugual[ei])? (?:a[dil]?|all\w|d[ie]\w*)"
_GERMAN_THAN = r"(?: ist| sind| sein| oder)? (?:als|gleich)"
_COMPARING = {
    "en": (
        r"(?:less|fewer|lower|smaller|shorter|slower|thinner|colder) than(?: or equal to)?|below",
        r"(?:more|greater|higher|larger|longer|faster|thicker|hotter) than(?: or equal to)?|above|beyond|exceed\w*",
    ),
    "de": (
        rf"(?:weniger|kleiner|geringer|niedriger|kürzer|dünner|kälter){_GERMAN_THAN}|unterhalb|unterschr\w+",
        rf"(?:mehr|grösser|höher|länger|schneller|dicker|wärmer){_GERMAN_THAN}|oberhalb|überschr\w+|übersteig\w+",
    ),
    "it": (
        rf"meno d\w+|(?:minor|inferior){_ITALIAN_THAN}|al di sotto",
        rf"più d[ie]\w*|(?:maggior|superior){_ITALIAN_THAN}|al di sopra|oltre|super[aio]\w*",
    ),
}
_DOUBTFUL = {
    "en": (r"under|within|until|to|before|less|fewer", r"over|from|after|past|down to|more"),
    "de": (
        r"unter|innerhalb|bis|bis auf|binnen|auf|vor|weniger|kleiner",
        r"über|ab|von|nach|mehr|grösser|bis hinab zu",
    ),
    "it": (r"sotto|entro|prima|meno|inferior[ei]", r"sopra|da|da[il]|dalla|dopo|più|superior[ei]"),
}
_FOLLOWING = {
    "": (r"max\.?(?!\()|maxim\w+", r"min\.?(?!\()|minim\w+"),
    "en": (
        r"(?:or|and) (?:less|fewer|below|lower|smaller|under)|at most",
        r"(?:or|and) (?:more|above|higher|greater|larger|longer|over|up)|at least|upwards?",
    ),
    "de": (
        r"(?:oder|und) (?:weniger|darunter|kleiner)|höchstens",
        r"(?:oder|und) (?:mehr|darüber|grösser|höher|länger)|mindestens|aufwärts",
    ),
    "it": (r"[oe] (?:meno|inferior[ei])|(?:al )?massim[oaie]", r"[oe] (?:più|oltre|superior[ei])|in su|almeno"),
}
_NEGATION = re.compile(
    r"\b(?:not?|never|cannot|without|avoid\w*|forbidden|prohibited|nicht|nie(?:mals)?|kein\w*|ohne|unzulässig\w*"
    r"|vermeid\w+|verboten|non|mai|nessun\w*|senza|evit\w+|vietat\w)\b|n['’]t\b"
)
# What may stand between a word for a limit and its number.
_SMALL_WORDS = r"of|is|an?|the|about|approx\.|von|d(?:e[mnrs]|as|ie)|ca\.|etwa|di|de[il]|i|il|gli|l[aeo]|circa"
_SIZES = r"sizes?|\w*grösse|taglia"
_FILLER = rf"(?: ?(?:\b(?:{_SMALL_WORDS}|{_SIZES})\b|[:=(≈~ø⌀]))* ?"
_SIGN_BEFORE = re.compile(r"([≤<≥>±]) ?[ø⌀]? ?$")
_SIGN_AFTER = re.compile(r" ?([≤<≥>]) ?[^\W\d]")
_INCLUDING = re.compile(r"[≤≥]|^m(?:ax|in\b|inim|ind|assim)|least|most|höchstens|almeno|equal|gleich|ugual")
_EXCLUDING = re.compile(r"[<>]|than$|als$|(?:più|meno) d")
_REACH = 60


def read_limit(before: str, after: str, clause: str, language: str) -> Limit | None:
    """All three texts are casefolded. The first two reach to the neighbouring numbers; # stands for the next."""
    before, is_negative = before[-_REACH:], bool(_NEGATION.search(clause))
    if sign := _SIGN_BEFORE.search(before):
        return _make_limit(sign[1], SIGNS[sign[1]], is_negative)
    if sign := _SIGN_AFTER.match(after):
        return _make_limit(sign[1], _OPPOSITE[SIGNS[sign[1]]], is_negative)
    if match := _compile_following(language).match(after):
        return _make_limit(match[0].strip(" ,("), "upper" if match[1] else "lower", False)
    match = _compile_words(language, f"{_FILLER}$").search(before)
    return _read_word(match, is_negative) if match else None


def list_limits(clause: str, language: str) -> list[Limit]:
    """Each word or sign of a casefolded clause that may make a limit of some number in it."""
    is_negative = bool(_NEGATION.search(clause))
    words = [_read_word(match, is_negative) for match in _compile_words(language, r"(?!\w)").finditer(clause)]
    return [*words, *(_make_limit(sign, side, is_negative) for sign, side in SIGNS.items() if sign in clause)]


def is_same_limit(one: Limit, other: Limit) -> bool:
    return one.means == other.means or (one.says == other.says and not (one.is_negated or other.is_negated))


def _make_limit(text: str, side: Side, is_negative: bool) -> Limit:
    return Limit(text, side, _OPPOSITE[side] if is_negative else side)


def _read_word(match: re.Match[str], is_negative: bool) -> Limit:
    kind, is_lower = divmod((match.lastindex or 2) - 2, 2)
    text = match.string[match.start() : match.end(match.lastindex or 0)]
    limit = _make_limit(text, "lower" if is_lower else "upper", is_negative and kind > 0)
    return limit._replace(is_doubtful=kind == 2 and not match[1], is_negated=bool(match[1]))


@cache
def _compile_words(language: str, end: str) -> re.Pattern[str]:
    """After the group for a negation, one for each side of the extremes, the comparing and the doubtful words."""
    extremes = ("|".join(_EXTREMES[each][side] for each in ("", language) if each in _EXTREMES) for side in (0, 1))
    others = (words for table in (_COMPARING, _DOUBTFUL) for words in table.get(language, ("(?!)", "(?!)")))
    groups = "|".join(f"({words})" for words in (*extremes, *others))
    return re.compile(rf"\b((?:not?|never|nicht|nie|non|mai) )?(?:{groups}){end}")


@cache
def _compile_following(language: str) -> re.Pattern[str]:
    upper, lower = (
        "|".join(_FOLLOWING[each][side] for each in ("", language) if each in _FOLLOWING) for side in (0, 1)
    )
    # Before another number, the word belongs to that.
    return re.compile(rf" \(?(?:({upper})|({lower}))(?![\w.]*(?: \w+)?[ :]*#)(?!\w)")
