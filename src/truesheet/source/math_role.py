"""Reads the {math} role: symbols and formulas in running text."""

import re

from truesheet.expressions.tree import Node
from truesheet.findings import Collector
from truesheet.model.text import Snippet
from truesheet.source.fields import read_formula


def read_math(source: Snippet, findings: Collector) -> list[Node] | None:
    """The sides of an equation, or the one expression."""
    # An equals sign inside brackets belongs to a look-up.
    signs, depth = [], 0
    for match in re.finditer(r"[()]|(?<![<>=!])=(?!=)", source.text):
        depth += (match[0] == "(") - (match[0] == ")")
        signs += [match.start()] if match[0] == "=" and not depth else []
    spans = zip([0, *(sign + 1 for sign in signs)], [*signs, len(source.text)], strict=True)
    sides = [read_formula(source.part(*span), findings).tree for span in spans]
    return None if None in sides else [side for side in sides if side]
