"""Reads a symbol such as F_max, L1 or Delta_H, and sets it as text."""

import re
import unicodedata
from typing import NamedTuple

from truesheet.document.spans import Rich, Span, Styled

_NAMES = "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|omega"
_GREEK = {
    spelling: unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}")
    for name in _NAMES.split("|")
    for spelling, case in ((name, "SMALL"), (name.title(), "CAPITAL"))
}


class Symbol(NamedTuple):
    """The symbol of a quantity, split into its parts.

    `prefix` is the Δ of a difference. A word stands upright, unlike a letter.
    """

    prefix: str
    base: str
    subscript: str
    is_word: bool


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
    symbol = read_symbol(text)
    return symbol.is_word and len(symbol.base) > 3


def is_spelt_by(name: str, label: str) -> bool:
    """Whether the name only repeats the label, as max_load does 'Max. load'."""
    parts, words = (re.findall(r"[^\W_]+", text.casefold()) for text in (name, label))
    return len(name) > 2 and bool(parts) and parts == words[: len(parts)]


def write_symbol(text: str) -> Rich:
    symbol = read_symbol(text)
    spans: list[Span] = [symbol.prefix, symbol.base if symbol.is_word else Styled("var", (symbol.base,))]
    spans += [Styled("sub", (symbol.subscript,))] if symbol.subscript else []
    return tuple(span for span in spans if span)
