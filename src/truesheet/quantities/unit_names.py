"""Finds the names of units in running text."""

import re
from collections.abc import Container, Iterator
from functools import lru_cache

from truesheet.quantities.unit_list import SPELLINGS
from truesheet.quantities.unit_spellings import respell

_FACTOR = r"(?:Δ?° ?)?[^\W\d_]+(?:\^?[234](?![0-9]))?"
_NAME = re.compile(rf"(?:(?<![0-9])1/)?{_FACTOR}(?:[·⋅*/]{_FACTOR})*|[°%‰℃℉]")
_PLAIN = str.maketrans({"*": "·", "⋅": "·", "\u03bc": "µ", "℃": "°C", "℉": "°F"})


def find_unit_names(text: str, symbols: Container[str]) -> Iterator[tuple[re.Match[str], str]]:
    """Each place where one of these units is named, in any of its spellings, with its symbol."""
    for match in _NAME.finditer(text):
        if (symbol := match[0] if match[0] in symbols else _to_symbol(match[0])) in symbols:
            yield match, symbol


@lru_cache(maxsize=4096)
def _to_symbol(name: str) -> str:
    usual = respell(name.translate(_PLAIN), ())
    return SPELLINGS.get(usual, usual)
