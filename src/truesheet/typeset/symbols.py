"""Reads a symbol such as F_max, L1, Delta_H or I_A/I_N, and sets it as text."""

import re
import unicodedata
from typing import NamedTuple

from truesheet.document.spans import Rich, Span, Styled
from truesheet.expressions.tree import Level

_NAMES = "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|omega"
_GREEK = {
    spelling: unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}")
    for name in _NAMES.split("|")
    for spelling, case in ((name, "SMALL"), (name.title(), "CAPITAL"))
}
_FUNCTIONS = r"(?:(?:arc)?(?:sin|cos|tan|cot)h?|ln|lg|log|exp)"
_ANGLE = rf"(?:[α-ωϕ]|{_NAMES})"
# A name with its subscript, which may hold 0.2, 1/2, a,max or x/y, and end in a sign as C_0z+ does.
_NAME = (
    r"(?:(?:Delta |Δ )(?=[^\W\d_]))?[^\W\d_²³][^\W_²³]*['′]*"
    r"(?:_(?:\{[^{}]*\}|(?:[0-9]/[0-9]|[xyz]/[xyz]\b|min/max|[.,-](?=[^\W_]++(?![_^]))|[^\W_²³]|[%°∞'′])+))*"
    r"(?:[-+−*](?=$|[/^)]))?"
)
_TERM = re.compile(
    rf"(?P<function>{_FUNCTIONS})(?: (?=\w)|_(?={_ANGLE})|(?=[(^²]|{_ANGLE}))|(?P<name>{_NAME})"
    r"|(?:\^|\*\*)(?:\{(?P<braced>[^{}]*)\}|\((?P<bracketed>[^()]*)\)|(?P<raised>[-−+]?[^\W_]+(?:\.[0-9]+)?))|."
)
_IS_COMPOUND = re.compile(
    rf"[/^·*×²³|]|\A{_FUNCTIONS}(?:[ (]|_?{_ANGLE})|_.*[ ,+−-].*_|_\S* ?[-+−] |_\{{|[ (]\w+_|\A(?:Delta|Δ) "
)


class Symbol(NamedTuple):
    """The symbol of a quantity, split into its parts.

    `prefix` is the Δ of a difference. A word stands upright, unlike a letter.
    """

    prefix: str
    base: str
    subscript: str
    is_word: bool


class Exponent(NamedTuple):
    """What is raised in a symbol such as F_max^2."""

    text: str


def split_symbol(text: str) -> list[Symbol | Exponent | str]:
    """The parts of a ratio, product, power or function. Signs, numbers and the names of functions are plain text."""
    if not _IS_COMPOUND.search(text):
        return [read_symbol(text)]
    parts: list[Symbol | Exponent | str] = []
    for match in _TERM.finditer(text):
        if match["function"]:
            parts.append(match["function"] + ("" if text[match.end() :][:1] in "(^²" else "\u202f"))
        elif match["name"]:
            parts.append(read_symbol(re.sub(r"[{} ]", "", match["name"])))
        elif raised := match["braced"] or match["bracketed"] or match["raised"]:
            parts.append(Exponent(raised.replace("-", "−")))
        else:
            parts.append({"*": "·", "-": "−"}.get(match[0], match[0]))
    return parts


def find_level(text: str) -> Level:
    """How tightly a symbol holds together as an operand: 1/(I_A/I_N) needs its brackets."""
    parts = split_symbol(text)
    if len(parts) == 1:
        return Level.ATOM
    if any(part in ("+", "−", ",") for part in parts):
        return Level.SUM
    is_power = len(parts) == 2 and (isinstance(parts[1], Exponent) or parts[1] in ("²", "³"))
    return Level.POWER if is_power else Level.PRODUCT


def read_symbol(text: str) -> Symbol:
    difference = re.fullmatch(r"(?:Delta_?|Δ)([^\W\d_].*)", text)
    first, *rest = (difference[1] if difference else text).split("_")
    numbered = re.fullmatch(r"([^\W\d]+)([0-9]\w*)", first)
    base, rest = (numbered[1], [numbered[2], *rest]) if numbered else (first, rest)
    letters, primes = base.rstrip("'′"), "′" * (len(base) - len(base.rstrip("'′")))
    base = _GREEK.get(letters, letters)
    if len(base) > 3 or not base:
        return Symbol("", text.replace("_", " ").strip(), "", is_word=True)
    subscript = ",".join(_GREEK.get(part, part) for part in rest if part)
    is_word = len(base) > 2 or not base.isalpha() or (len(base) == 2 and base.isupper())
    return Symbol("Δ" if difference else "", base + primes, subscript, is_word)


def is_long_word(text: str) -> bool:
    """Such a name is no symbol, and says nothing that a label does not."""
    names = [part for part in split_symbol(text) if isinstance(part, Symbol)]
    return bool(names) and all(name.is_word and len(name.base) > 3 for name in names)


def is_spelt_by(name: str, label: str) -> bool:
    """Whether the name only repeats the label, as max_load does 'Max. load'."""
    parts, words = (re.findall(r"[^\W_]+", _fold(text)) for text in (name, label))
    return len(name) > 2 and bool(parts) and parts == words[: len(parts)]


def write_symbol(text: str) -> Rich:
    return tuple(span for part in split_symbol(text) for span in _write_part(part))


def _write_part(symbol: Symbol | Exponent | str) -> Rich:
    if isinstance(symbol, Exponent):
        return (Styled("sup", (symbol.text,)),)
    if isinstance(symbol, str):
        return (symbol,)
    spans: list[Span] = [symbol.prefix, symbol.base if symbol.is_word else Styled("var", (symbol.base,))]
    spans += [Styled("sub", (symbol.subscript,))] if symbol.subscript else []
    return tuple(span for span in spans if span)


def _fold(text: str) -> str:
    """Without case and accents, and with ae as ä."""
    letters = "".join(char for char in unicodedata.normalize("NFD", text.casefold()) if not unicodedata.combining(char))
    return re.sub("(?<=[aou])e", "", letters)
