"""The words for numbers. All but the English ones are model-translated."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cache, lru_cache

# From zero upwards. A stroke parts the forms of one number.
_CARDINALS = {
    "en": "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen",
    "de": "null eins/ein/eine/einem/einen/einer/eines zwei/zweier/zwo drei/dreier vier fünf sechs sieben acht neun "
    "zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn",
    "it": "zero uno/un/una due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici "
    "sedici diciassette diciotto diciannove",
    "fr": "zéro un/une deux trois quatre cinq six sept huit neuf dix onze douze",
    "es": "cero uno/un/una dos tres cuatro cinco seis siete ocho nueve diez once doce",
    "pt": "zero um/uma dois/duas três quatro cinco seis sete oito nove dez onze doze",
    "nl": "nul een/één twee drie vier vijf zes zeven acht negen tien elf twaalf",
    "sv": "noll en/ett två tre fyra fem sex sju åtta nio tio elva tolv",
    "pl": "zero jeden/jedna/jedno/jedną/jednej/jednego/jednym dwa/dwie/dwóch/dwu/dwoma/dwiema trzy/trzech/trzema "
    "cztery/czterech/czterema pięć/pięciu/pięcioma sześć/sześciu/sześcioma siedem/siedmiu/siedmioma "
    "osiem/ośmiu/ośmioma dziewięć/dziewięciu dziesięć/dziesięciu jedenaście/jedenastu dwanaście/dwunastu",
}
_TENS = {
    "en": "twenty thirty forty fifty sixty seventy eighty ninety",
    "de": "zwanzig dreissig vierzig fünfzig sechzig siebzig achtzig neunzig",
    "it": "venti trenta quaranta cinquanta sessanta settanta ottanta novanta",
}
# The word for 100 and for 1000, and what follows the count of several.
_HUNDREDS = {
    "en": ((100, "hundred", " hundred"), (1000, "thousand", " thousand")),
    "de": ((100, "hundert", "hundert"), (1000, "tausend", "tausend")),
    "it": ((100, "cento", "cento"), (1000, "mille", "mila")),
}
# Words that can stand for a number, but need not: ordinals, multiples and compounds.
_IMPLYING = {
    "en": {
        "1/4": "quarter",
        "1/2": "half",
        "0": "no|none|without",
        "1": "an?|once|single|first|each|every|per",
        "2": "twice|twofold|double|dual|twin|both|pair|second",
        "3": "thrice|threefold|triple|third",
        "4": "fourfold|quadruple|fourth",
        **{"5": "fifth|fivefold", "6": "sixth", "7": "seventh", "8": "eighth", "9": "ninth", "10": "tenth|tenfold"},
        **{"11": "eleventh", "12": "twelfth|dozen"},
    },
    "de": {
        "1/4": r"viertel\w*",
        "1/2": r"halb\w*|hälfte",
        "3/2": r"anderthalb\w*|eineinhalb\w*",
        "0": r"kein\w*|ohne",
        "1": r"ein(?:mal|fach|zel|zig|phas|reih|seit|teil|stuf|pol|gäng|achs|jähr|stünd)\w*|erste\w?|je|pro|jede\w?",
        "2": r"zwei\w+|beide\w?|doppel\w+|paar",
        "3": r"drei\w+|dritte\w?",
        **{"4": r"vier\w+", "5": r"fünf\w+", "6": r"sechs\w+", "7": r"sieb[et]\w+", "8": r"acht(?!ung)\w+"},
        **{"9": r"neun\w+", "10": r"zehn\w+", "11": r"elf\w+", "12": r"zwölf\w+|dutzend"},
    },
    "it": {
        "1/4": "quarto",
        "1/2": "mezz[oa]?|metà",
        "0": r"nessun\w?|senza|null[oa]",
        "1": r"prim[oaie]|singol[oaie]|mono\w+|ogni",
        "2": r"second[oa]|doppi[oae]?|entramb[ie]|coppia|paio|bi(?:fase|polar[ei])",
        "3": r"terz[oa]|tripl[oaie]|tri(?:fase|polar[ei])",
        "4": r"quart[oa]|quadr(?:upl[oaie]|ipolar[ei])",
        **{"5": "quint[oa]", "6": "sest[oa]", "7": "settim[oa]", "8": "ottav[oa]", "9": "non[oa]", "10": "decim[oa]"},
        **{"11": "undicesim[oa]", "12": "dodicesim[oa]|dozzina"},
    },
}

# What multiplies the number before it, as in 2 million.
MULTIPLIERS = {
    10**3: r"thousand|tausend|tsd\.?|mila|tys\.",
    10**6: r"millions?|million(?:en)?|mio\.?|mill\.|milion[eiy]|milionów|millones|millón|miljoen|mln\.?",
    10**9: r"billion(?!en)|milliarden?|mrd\.?|miliard[oi]|mld\.?",
}


@cache
def list_cardinals(language: str) -> Mapping[str, int]:
    """By their casefolded words. Empty for a language whose words are not known."""
    forms = [each.casefold().split("/") for each in _CARDINALS.get(language, "").split()]
    words = {word: number for number, own in enumerate(forms) for word in own}
    for tens, ten in enumerate(_TENS.get(language, "").split(), 2):
        words[ten] = 10 * tens
        words |= {word: 10 * tens + n for n in range(1, 10) for one in forms[n] for word in _join(language, ten, one)}
    counts = dict(words)
    for size, one, several in _HUNDREDS.get(language, ()):
        words |= {word + several: count * size for word, count in counts.items() if count} | {one: size}
    return words


def _join(language: str, ten: str, one: str) -> Iterator[str]:
    yield from {
        "en": (f"{ten}-{one}", f"{ten} {one}"),
        "de": (f"{one}und{ten}",),
        "it": ((ten[:-1] if one[0] in "uo" else ten) + one.replace("tre", "tré"),),
    }[language]


@lru_cache(maxsize=8192)
def find_implied_number(word: str, language: str) -> Fraction | None:
    """2 for 'twice' or 'zweireihig'."""
    if language not in _IMPLYING:  # It may share the word with a related language, as Danish shares "fem".
        return _list_all_cardinals().get(word)
    pattern, numbers = _compile_implying(language)
    match = pattern.fullmatch(word)
    return numbers[match.lastindex - 1] if match and match.lastindex else None


@cache
def _list_all_cardinals() -> Mapping[str, Fraction]:
    return {word: Fraction(n) for each in _CARDINALS for word, n in list_cardinals(each).items() if n <= 12}


@cache
def _compile_implying(language: str) -> tuple[re.Pattern[str], list[Fraction]]:
    table = _IMPLYING[language]
    return re.compile("|".join(f"({words})" for words in table.values())), [Fraction(number) for number in table]
