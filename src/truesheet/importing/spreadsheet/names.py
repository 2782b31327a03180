"""Proposes the names of tables and columns, which formulas must be able to use."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from itertools import count

from truesheet.expressions.lexer import is_name
from truesheet.importing.spreadsheet.headings import Heading

_LONGEST = 40
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"})
# Windows has no files of these names.
_DEVICE = re.compile("con|prn|aux|nul|(?:com|lpt)[0-9]")


def name_table(text: str, taken: Collection[str]) -> str:
    """'Maße Motoren' gives masse_motoren, and a second table there masse_motoren_2."""
    name = _make_name(text).lower() or "table"
    return _number_name(name if is_name(name) and not _DEVICE.fullmatch(name) else f"table_{name}", taken)


def name_columns(headings: Sequence[Heading], fallbacks: Sequence[str]) -> list[str]:
    """A header that is a name already stays as it is."""
    plain = [heading.written if is_name(heading.written) else _make_name(heading.label) for heading in headings]
    names: list[str] = []
    for heading, name, fallback in zip(headings, plain, fallbacks, strict=True):
        if plain.count(name) > 1 or name[:1].isdigit():
            upper = heading.caption or "".join(heading.under[-1:])
            name = _make_name(f"{upper} {name}" if upper else f"{name} {heading.unit or ''}")
        name = name or fallback
        if not is_name(name) or name in ("id", "group", "pi"):
            name = f"column_{name}"
        names.append(_number_name(name, names))
    return names


def _number_name(name: str, taken: Collection[str]) -> str:
    return name if name not in taken else next(new for n in count(2) if (new := f"{name}_{n}") not in taken)


def _make_name(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text.translate(_UMLAUTS))
    bare = "".join(char for char in decomposed if not unicodedata.combining(char))
    words = [
        word.lower() if len(word) > 2 and word.istitle() and word.isalpha() else word
        for word in re.findall(r"\w+", bare)
    ]
    return "_".join(words)[:_LONGEST].rstrip("_")
