"""Cuts equations into pieces, between which a line may break."""

from collections.abc import Sequence

from truesheet.document.blocks import Formula
from truesheet.expressions import tree
from truesheet.expressions.tree import Level, Node
from truesheet.typeset import mathml
from truesheet.typeset.formulas import Setter
from truesheet.typeset.mathml import Math, infix, row, tight, within, words

# In characters. A line beside its label holds a little more.
_WIDEST = 58


def equation(*sides: Sequence[Math]) -> tuple[Formula, ...]:
    """Sides with equals signs between them. One that only repeats the side before it is left out."""
    pieces: list[Math] = []
    before = None
    for side in sides:
        text = "".join(piece.text for piece in side)
        if side and text != before:
            pieces += [row(infix("="), side[0]), *side[1:]] if pieces else side
            before = text
    if len(pieces) > 1 and pieces[0].width < 12:  # The symbol alone would make a poor line.
        pieces[:2] = [row(*pieces[:2])]
    return tuple(Formula(piece.xml, piece.text.strip()) for piece in pieces)


def pieces_of(setter: Setter, node: Node, level: int = Level.CHOICE) -> list[Math]:
    """`level` is how tightly the whole must hold together."""
    whole = setter.set(node)
    parts = _opened(setter, node) if whole.width > _WIDEST and setter.put_in(node) is None else None
    if parts is None:
        return [within(whole, level)]
    pieces, own_level = parts
    return _bracketed(pieces) if own_level < level else pieces


def _opened(setter: Setter, node: Node) -> tuple[list[Math], int] | None:
    """The same on one line, without fraction bars or roots, so that it can be broken."""
    match node:
        case tree.Chain():
            pieces: list[Math] = []
            for place, operand in enumerate(node.operands):
                sign = node.operators[place - 1] if place else None
                level = Level.ATOM if sign == "/" else setter.operand_level(node, place)
                pieces += _after(setter.operator(sign) if sign else None, pieces_of(setter, operand, level))
            return pieces, tree.level(node)
        case tree.Negation():
            return _after(tight("−"), pieces_of(setter, node.operand, Level.PRODUCT)), Level.SUM
        case tree.Power():
            return _raised(pieces_of(setter, node.base), setter.exponent(node.exponent)), Level.POWER
        case tree.Choice() if branch := setter.chosen_branch(node):
            return _opened(setter, branch)
        case tree.Call(function="sqrt"):
            half = row(mathml.digits("1"), tight("/", "infix"), mathml.digits("2"), level=Level.SUM)
            return _raised(pieces_of(setter, node.arguments[0]), half), Level.POWER
        case tree.Call() if terms := setter.terms_of(node):
            parts = [pieces_of(term, node.arguments[0], Level.PRODUCT) for term in terms]
            return [*parts[0], *(piece for part in parts[1:] for piece in _after(infix("+"), part))], Level.SUM
        case tree.Call(function="min" | "max") if len(node.arguments) > 1:
            *others, last = (pieces_of(setter, argument) for argument in node.arguments)
            separator = tight(setter.writer.numbers.separator, "postfix")
            listed = [piece for part in others for piece in (*part[:-1], row(part[-1], separator))]
            return _after(words(node.function), _bracketed([*listed, *last])), Level.ATOM
    return None


def _after(lead: Math | None, pieces: list[Math]) -> list[Math]:
    return [row(lead, pieces[0]), *pieces[1:]] if lead else pieces


def _bracketed(pieces: list[Math], closing: Math | None = None) -> list[Math]:
    opened = _after(tight("("), pieces)
    return [*opened[:-1], row(opened[-1], closing or tight(")", "postfix"))]


def _raised(pieces: list[Math], exponent: Math) -> list[Math]:
    return _bracketed(pieces, mathml.power(tight(")", "postfix"), exponent))
