"""The parts that formulas are set from. Each knows its MathML, its reading as text, and about how wide it is."""

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from truesheet.expressions.tree import Level
from truesheet.language.numbers import format_reciprocal
from truesheet.typeset.symbols import Exponent, Symbol, find_level, split_symbol


class Math(NamedTuple):
    """A typeset part of a formula, as MathML and as text.

    `xml` is one element. `width` is in characters; `level` tells whether it needs brackets as an operand.
    """

    xml: str
    text: str
    width: float
    level: int = Level.ATOM


_THIN = Math('<mspace width="0.17em"/>', " ", 0.4)
_WORD_SPACE = Math('<mspace width="0.4em"/>', " ", 0.8)
_SCRIPT = 0.7


def row(*parts: Math, level: int = Level.ATOM) -> Math:
    xml = "".join(part.xml for part in parts)
    return Math(f"<mrow>{xml}</mrow>", "".join(p.text for p in parts), sum(p.width for p in parts), level)


def words(text: str) -> Math:
    return Math(f"<mtext>{escape(text)}</mtext>", text, len(text))


def spaced(text: str) -> Math:
    """A word that stands between two formulas."""
    return row(_WORD_SPACE, words(text), _WORD_SPACE)


def digits(text: str) -> Math:
    return Math(f"<mn>{escape(text)}</mn>", text, len(text))


def infix(sign: str) -> Math:
    return Math(f'<mo form="infix">{escape(sign)}</mo>', f" {sign} ", 1.5 if sign == "·" else 2.5)


def tight(sign: str, form: str = "prefix") -> Math:
    return Math(f'<mo form="{form}" lspace="0" rspace="0" stretchy="false">{escape(sign)}</mo>', sign, 1)


def with_unit(number: Math, unit: str) -> Math:
    """As the base of a power, it needs brackets: (5 mm)² is not 5 mm²."""
    if not unit:
        return number
    if unit.startswith("1/"):  # "30 1/min" would read as a mixed number.
        unit = format_reciprocal(unit)
    parts = (number, words(unit)) if unit == "°" else (number, _THIN, words(unit))
    return row(*parts, level=min(number.level, Level.PRODUCT + 1))


def symbol(name: str, index: str = "") -> Math:
    """`index` is the running index i of a list, which is a variable itself, or the number of one element."""
    parts = split_symbol(name)
    if len(parts) == 1 and isinstance(parts[0], Symbol):
        return _set_name(parts[0], index)
    pieces: list[Math] = []
    for part in parts:
        if isinstance(part, Exponent):
            pieces.append(power(pieces.pop() if pieces else words(""), digits(part.text)))
        else:
            pieces.append(_set_name(part, index) if isinstance(part, Symbol) else words(part.replace(" ", "\u00a0")))
    return row(*pieces, level=find_level(name))


def _set_name(name: Symbol, index: str) -> Math:
    prefix, base, subscript, is_word = name
    if index and subscript.split(",")[-1] == "i":  # F_i has it already.
        subscript = subscript.removesuffix("i").removesuffix(",")
    letters = [Math(f"<mi>{escape(c)}</mi>", c, 1.2) if c != "′" else tight(c, "postfix") for c in base]
    math = words(base) if is_word else letters[0] if len(letters) == 1 else row(*letters)
    below = [words(subscript + "," * bool(index))] if subscript else []
    if index:
        below.append(digits(index) if index.isdigit() else Math(f"<mi>{index}</mi>", index, 1))
    if below:
        script = row(*below)
        math = Math(
            f"<msub>{math.xml}{script.xml}</msub>", f"{base}_{script.text}", math.width + _SCRIPT * script.width
        )
    return row(words(prefix), math) if prefix else math


def fenced(inner: Math, opening: str = "(", closing: str = ")") -> Math:
    is_tall = any(tag in inner.xml for tag in ("<mfrac", "<mtable", "<mroot", "<msqrt", "<munder"))
    ends = [
        Math(
            f'<mo form="{form}" fence="true" stretchy="{str(is_tall).lower()}" lspace="0" rspace="0">{sign}</mo>',
            sign,
            1,
        )
        for sign, form in ((opening, "prefix"), (closing, "postfix"))
    ]
    return row(ends[0], inner, ends[1])


def within(inner: Math, level: int) -> Math:
    return fenced(inner) if inner.level < level else inner


def separated(items: Sequence[Math], separator: str) -> Math:
    between = Math(f'<mo separator="true" lspace="0" rspace="0.3em">{separator}</mo>', f"{separator} ", 1.3)
    return row(*[part for item in items for part in (between, item)][1:], level=Level.CHOICE)


def applied(function: Math, arguments: Sequence[Math], separator: str) -> Math:
    return row(function, fenced(separated(arguments, separator)))


def fraction(above: Math, below: Math) -> Math:
    text = f"({_bracketed(above, Level.PRODUCT)} / {_bracketed(below, Level.POWER)})"
    return Math(f"<mfrac>{above.xml}{below.xml}</mfrac>", text, max(above.width, below.width) + 1, Level.POWER)


def power(base: Math, exponent: Math) -> Math:
    text = f"{base.text}^{_bracketed(exponent, Level.ATOM)}"
    return Math(f"<msup>{base.xml}{exponent.xml}</msup>", text, base.width + _SCRIPT * exponent.width, Level.POWER)


def root(inner: Math, degree: int = 2) -> Math:
    xml = f"<msqrt>{inner.xml}</msqrt>" if degree == 2 else f"<mroot>{inner.xml}<mn>{degree}</mn></mroot>"
    return Math(
        xml, f"√({inner.text})" if degree == 2 else f"({inner.text})^(1/{degree})", inner.width + 2.5, Level.POWER
    )


def total(term: Math) -> Math:
    """Whatever follows a sum sign seems to belong to it, so as a factor it needs brackets."""
    sign = Math('<munder><mo movablelimits="false">∑</mo><mi>i</mi></munder>', "∑ ", 3)
    return row(sign, within(term, Level.PRODUCT), level=Level.SUM)


def cases(branches: Sequence[tuple[Math, Math]]) -> Math:
    cell = '<mtd columnalign="left">{}</mtd>'.format
    rows = "".join(f"<mtr>{cell(value.xml)}{cell(condition.xml)}</mtr>" for value, condition in branches)
    xml = f'<mrow><mo form="prefix" stretchy="true">{{</mo><mtable columnalign="left">{rows}</mtable></mrow>'
    width = sum(max(part.width for part in column) for column in zip(*branches, strict=True)) + 3
    return Math(
        xml, "; ".join(value.text + condition.text.rstrip() for value, condition in branches), width, Level.CHOICE
    )


def _bracketed(math: Math, level: int) -> str:
    return f"({math.text})" if math.level < level else math.text
