"""Cuts equations into pieces, between which a line may break."""

from collections.abc import Sequence
from dataclasses import replace

from truesheet.document.blocks import MathPiece
from truesheet.expressions import tree
from truesheet.expressions.tree import Level, Node
from truesheet.typeset import mathml
from truesheet.typeset.formulas import FormulaSetter, spell_interpolation
from truesheet.typeset.mathml import Math, infix, row, tight, within

# In characters. A line beside its label holds a little more.
_WIDEST = 58


def set_equation(*sides: Sequence[Math]) -> tuple[MathPiece, ...]:
    """Sides with equals signs between them. One that only repeats the side before it is left out."""
    pieces: list[Math] = []
    before = None
    for side in sides:
        text = "".join(piece.text for piece in side)
        if side and text != before:
            pieces += [row(infix("="), side[0]), *side[1:]] if pieces else side
            before = text
    if len(pieces) > 1 and _find_width(pieces[0]) < 12:  # The symbol alone would make a poor line.
        pieces[:2] = [row(*pieces[:2])]
    return tuple(MathPiece(piece.xml, piece.text.strip()) for piece in pieces)


def set_pieces(setter: FormulaSetter, node: Node, level: int = Level.CHOICE) -> list[Math]:
    """`level` is how tightly the whole must hold together."""
    if node is setter.bound.tree and (terms := setter.list_terms([node])):
        return _separate([set_pieces(each, term) for each, term in terms], setter)
    whole = setter.set(node)
    parts = _open(setter, node) if _find_width(whole) > _WIDEST and not setter.is_plain else None
    if parts is None:
        return [within(whole, level)]
    pieces, own_level = parts
    return _bracket(pieces) if own_level < level else pieces


def _find_width(math: Math) -> float:
    """Without the error of adding floats, which differs between Python's versions and the browser."""
    return round(math.width, 6)


def _open(setter: FormulaSetter, node: Node) -> tuple[list[Math], int] | None:
    """The same on one line, without fraction bars or roots, so that it can be broken."""
    match node:
        case tree.Chain():
            pieces: list[Math] = []
            for place, operand in enumerate(node.operands):
                sign = node.operators[place - 1] if place else None
                level = Level.ATOM if sign == "/" else setter.find_operand_level(node, place)
                own = replace(setter, element=None) if sign and sign.endswith("in") else setter
                pieces += _prepend(setter.set_operator(sign) if sign else None, set_pieces(own, operand, level))
            return pieces, tree.find_level(node)
        case tree.Items() if setter.element is not None and setter.element < len(node.items):
            return _open(setter, node.items[setter.element])
        case tree.Items():
            *items, last = _prepend(tight("{"), _separate([set_pieces(setter, item) for item in node.items], setter))
            return [*items, row(last, tight("}", "postfix"))], Level.ATOM
        case tree.Negation():
            return _prepend(tight("−"), set_pieces(setter, node.operand, Level.PRODUCT)), Level.SUM
        case tree.Power():
            return _raise_to(set_pieces(setter, node.base), setter.set_exponent(node.exponent)), Level.POWER
        case tree.Call(function="interpolate") if setter.values is not None:
            return _open(setter, spell_interpolation(node))
        case tree.Call(function="sqrt"):
            half = row(mathml.digits("1"), tight("/", "infix"), mathml.digits("2"), level=Level.SUM)
            return _raise_to(set_pieces(setter, node.arguments[0]), half), Level.POWER
        case tree.Call(function="sum") if terms := setter.list_terms(node.arguments):
            parts = [set_pieces(each, term, Level.PRODUCT) for each, term in terms]
            return [*parts[0], *(piece for part in parts[1:] for piece in _prepend(infix("+"), part))], Level.SUM
        case tree.Call(function="min" | "max" | "mean") if len(node.arguments) > 1:
            terms = setter.list_terms(node.arguments) or [(setter, argument) for argument in node.arguments]
            listed = _separate([set_pieces(each, term) for each, term in terms], setter)
            return _prepend(setter.set_function_name(node.function), _bracket(listed)), Level.ATOM
    return None


def _separate(parts: Sequence[list[Math]], setter: FormulaSetter) -> list[Math]:
    separator = tight(setter.writer.numbers.separator, "postfix")
    separator = separator._replace(text=f"{separator.text} ")
    return [*(piece for part in parts[:-1] for piece in (*part[:-1], row(part[-1], separator))), *parts[-1]]


def _prepend(lead: Math | None, pieces: list[Math]) -> list[Math]:
    return [row(lead, pieces[0]), *pieces[1:]] if lead else pieces


def _bracket(pieces: list[Math], closing: Math | None = None) -> list[Math]:
    opened = _prepend(tight("("), pieces)
    return [*opened[:-1], row(opened[-1], closing or tight(")", "postfix"))]


def _raise_to(pieces: list[Math], exponent: Math) -> list[Math]:
    return _bracket(pieces, mathml.power(tight(")", "postfix"), exponent))
