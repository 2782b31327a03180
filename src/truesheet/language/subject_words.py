"""What a number in running text is about, in words that do not depend on the language. Model-translated."""

import re
from functools import cache, lru_cache

from truesheet.language.bound_words import WORDED_LANGUAGES

# In English, German and Italian. A German word may be part of a compound.
_SUBJECTS = (
    ("width|wide", "breit", "larg"),
    ("height|high\\b", "höhe\\b|hoch\\b", "altezz|alt[oaie]\\b"),
    ("length|long\\b", "länge\\b|lang\\b", "lung"),
    ("depth|deep", "tief", "profond"),
    ("thick", "dick", "spess"),
    ("diameter", "durchmesser", "diametr"),
    ("inner|inside|internal", "innen|inner", "intern"),
    ("outer|outside|external", "aussen|äusser", "estern"),
    ("static", "statisch", "static"),
    ("dynamic", "dynamisch", "dinamic"),
    ("radial", "radial", "radial"),
    ("axial", "axial", "assial"),
    ("input|inlet", "eingang|einlass", "ingress|entrat"),
    ("output|outlet", "ausgang|auslass", "uscit"),
    ("horizontal", "waagerecht|horizontal", "orizzontal"),
    ("vertical", "senkrecht|vertikal", "vertical"),
    ("left", "link[se]", "sinistr"),
    ("right", "recht[se]", "destr"),
    ("front", "vorn|vorder", "anterior|davanti"),
    ("rear", "hinten|hinter", "posterior|dietro"),
    ("dry", "trocken", "secc"),
    ("lubricat|oiled|greased", "geschmiert|geölt|gefettet", "lubrificat|oliat"),
    ("stor", "lagerung|lagertemp", "stoccagg|magazzin"),
    ("operat", "betrieb", "esercizio|funzionament"),
    ("continuous", "dauer", "continu"),
    ("peak", "spitze", "picco"),
    ("steel", "stahl", "acciai"),
    ("alumin", "alumin", "allumin"),
    ("screw|bolt", "schraube", "vit[ei]\\b|bullon"),
    ("nuts?\\b", "mutter", "dad[oi]\\b"),
    ("washer", "scheibe", "rondell"),
    ("rail", "schiene", "rotai"),
    ("carriage", "wagen", "carrell"),
    ("shaft", "welle", "alber"),
    ("housing", "gehäuse", "alloggiament"),
    ("stroke", "hub", "cors[ae]"),
)
# A name with digits, such as M8, a formula, or the symbol before an equals sign.
_NAME = re.compile(r"\b[a-z]+[0-9]+\b|[\U00100000-\U0010fffd]|\b\w{1,3}(?= ?=)")


@lru_cache(maxsize=1024)
def list_subjects(clause: str, language: str) -> tuple[int | str, ...]:
    """In the order of the clause, which is casefolded."""
    words = _compile_subjects(language).finditer(clause) if language in WORDED_LANGUAGES else ()
    found = sorted([*_NAME.finditer(clause), *words], key=lambda match: match.start())
    return tuple(dict.fromkeys(match.lastindex or match[0] for match in found))


@cache
def _compile_subjects(language: str) -> re.Pattern[str]:
    groups = "|".join(f"({words[WORDED_LANGUAGES.index(language)]})" for words in _SUBJECTS)
    return re.compile(groups if language == "de" else rf"\b(?:{groups})")
