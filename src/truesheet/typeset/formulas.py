"""Sets an expression's tree as a textbook would, in symbols or with the values put in."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import assert_never

from truesheet.document.spans import to_plain
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.tree import Level, Node
from truesheet.expressions.types import RecordType, Type
from truesheet.expressions.values import Value, Values
from truesheet.language.numbers import MINUS
from truesheet.language.words import Word
from truesheet.quantities.measures import Measure, Range, measure
from truesheet.quantities.written import Written
from truesheet.resolve.amounts import round_for_print
from truesheet.typeset import mathml
from truesheet.typeset.inline_math import KEYWORDS
from truesheet.typeset.mathml import Math, fenced, infix, row, spaced, within, words
from truesheet.typeset.substitution import AGGREGATES
from truesheet.typeset.writer import Writer

SIGNS = {"+": "+", "-": MINUS, "*": "·", "/": "/", "==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
SIGNS |= {"in": "∈", "not in": "∉"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_LOOK_UPS = ("row", "rows", "interpolate")
_TRANSLATED = {"mean": Word.MEAN, "count": Word.COUNT}


@dataclass(frozen=True)
class FormulaSetter:
    """A typesetter of one bound expression, in symbols or with the values put in.

    `symbols` gives the symbol of a name, or of a field of a record type. `subject` is the symbol being computed.
    With `values`, `bound` is that of a substitution, and they are its operands. `element` numbers the symbols of lists.
    `is_plain` is for a terminal: all on one line, and with names as they are typed.
    """

    writer: Writer
    bound: Bound
    symbols: Callable[[RecordType | None, str], str]
    subject: str = "f"
    values: Values | None = None
    element: int | None = None
    is_script: bool = False
    is_plain: bool = False
    # The translated names of an input's choices.
    meanings: Mapping[str, str] = field(default_factory=dict)

    def set(self, node: Node) -> Math:
        match node:
            case tree.Number():
                return self._set_amount(measure(node.number, self.bound.terms[node].type.unit))
            case tree.Text():
                return words(self.meanings.get(node.text, node.text))
            case tree.Name() if self.values is not None and node.name in self.values:
                return self.set_value(self.values[node.name], self.bound.terms[node].type)
            case tree.Name():
                return self._set_name(node)
            case tree.Items() if self.element is not None and self.element < len(node.items):
                return self.set(node.items[self.element])
            case tree.Items():
                return self._set_list([self.set(item) for item in node.items])
            case tree.Negation():
                return row(mathml.tight(MINUS), within(self.set(node.operand), Level.PRODUCT), level=Level.SUM)
            case tree.Not():
                return row(
                    spaced(self.writer.write_word(Word.NOT)),
                    within(self.set(node.operand), Level.ATOM),
                    level=Level.NOT,
                )
            case tree.Chain():
                is_stacked = tree.find_level(node) == Level.PRODUCT and not self.is_plain
                return self._set_product(node) if is_stacked else self._set_chain(node)
            case tree.Power():
                return self._set_power(node)
            case tree.Choice():
                return self._set_choice(node)
            case tree.Call():
                return self._set_call(node)
            case tree.Attribute():
                return self._set_attribute(node)
            case tree.Index(key=tree.Text(text=name)) if not self._is_row(node):
                owner = self.bound.terms[node.owner].type.record_type
                return self.set_symbol(self.symbols(owner, name), self.bound.terms[node].type.many)
            case tree.Index():
                return self.set(node.key)
        assert_never(node)

    def set_value(self, value: Value, type_: Type) -> Math:
        if isinstance(value, tuple):
            return mathml.separated(
                [self.set_value(element, type_) for element in value], self.writer.numbers.separator
            )
        if isinstance(value, Fraction):
            value = round_for_print(value, type_.unit)
        if isinstance(value, Measure):
            return self._set_amount(value)
        if isinstance(value, Range):
            bare = mathml.digits(self.writer.numbers.format_bare(value))
            return mathml.with_unit(fenced(bare, "[", "]"), value.unit.symbol)
        meaning = self.meanings.get(value) if isinstance(value, str) else None
        return words(meaning or to_plain(self.writer.write_value(value, type_)))

    def set_operator(self, sign: str) -> Math:
        if sign not in SIGNS:
            return spaced(self.writer.write_word(KEYWORDS[sign]))
        is_tight = self.is_script or (sign == "/" and not self.is_plain)
        return mathml.tight(SIGNS[sign], "infix") if is_tight else infix(SIGNS[sign])

    def set_symbol(self, name: str, is_list: bool = False) -> Math:
        index = "" if not is_list else "i" if self.element is None else str(self.element + 1)
        if self.is_plain:
            return words(f"{name.removesuffix('_i')}_{index}" if index.isdigit() else name)
        return mathml.symbol(name, index)

    def set_function_name(self, function: str) -> Math:
        name = {"atan": "arctan", "sum": "∑"}.get(function, function)
        return words(self.writer.write_word(_TRANSLATED[name]) if name in _TRANSLATED else name)

    def find_operand_level(self, node: tree.Chain, place: int) -> int:
        """Only the first term of a sum may begin with a sign."""
        level = tree.find_level(node)
        return level if level == Level.SUM and place == 0 else level + 1

    def list_terms(self, nodes: Sequence[Node]) -> list[tuple["FormulaSetter", Node]] | None:
        """Where a list is written out in the formula, no symbol stands for it. So each element gets its own term."""
        counts = [self._count_items(node) for node in nodes]
        if not any(counts) or (self.element is not None and len(nodes) == 1 and nodes[0] is self.bound.tree):
            return None
        return [
            (replace(self, element=place), node)
            for node, count in zip(nodes, counts, strict=True)
            for place in (range(count) if count else [None])
        ]

    def _count_items(self, node: Node) -> int:
        if node not in self.bound.terms or not self.bound.terms[node].type.many:
            return 0
        if isinstance(node, tree.Items):
            return len(node.items)
        parts = tree.list_children(node)
        if isinstance(node, tree.Chain) and node.operators[-1].endswith("in"):
            parts = parts[:-1]
        elif isinstance(node, tree.Call) and node.function == "interpolate":
            parts = parts[:1]
        return max(map(self._count_items, parts), default=0)

    def _is_row(self, node: tree.Index) -> bool:
        owner = self.bound.terms[node.owner].type.record_type if node.owner in self.bound.terms else None
        return owner is None or owner.is_table

    def _is_pi(self, node: Node) -> bool:
        return isinstance(node, tree.Name) and node.name == "pi" and self.bound.terms[node].reach == 0

    def _set_number(self, number: Written) -> Math:
        lead = mathml.digits(self.writer.numbers.format_number(replace(number, sign="", exponent=None)))
        if number.exponent is not None:
            scale = mathml.power(mathml.digits("10"), mathml.digits(str(number.exponent).replace("-", MINUS)))
            lead = scale if lead.text == "1" else row(lead, infix("·"), scale, level=Level.PRODUCT)
        return row(mathml.tight(MINUS), lead, level=Level.SUM) if number.sign == "-" else lead

    def _set_amount(self, amount: Measure) -> Math:
        return mathml.with_unit(self._set_number(amount.number), amount.unit.symbol)

    def _set_list(self, items: Sequence[Math]) -> Math:
        return fenced(mathml.separated(items, self.writer.numbers.separator), "{", "}")

    def _set_applied(self, function: Math, arguments: Sequence[Node]) -> Math:
        return mathml.applied(function, [self.set(part) for part in arguments], self.writer.numbers.separator)

    def _set_name(self, node: tree.Name) -> Math:
        if node in self.bound.terms and self._is_pi(node):
            return words("π")
        is_list = node in self.bound.terms and self.bound.terms[node].type.many
        return self.set_symbol(self.symbols(None, node.name), is_list)

    def _set_chain(self, node: tree.Chain) -> Math:
        parts = []
        for place, operand in enumerate(node.operands):
            sign = node.operators[place - 1] if place else ""
            setter = replace(self, element=None) if sign.endswith("in") else self
            parts += [self.set_operator(sign)] if sign else []
            parts.append(within(setter.set(operand), self.find_operand_level(node, place)))
        return row(*parts, level=tree.find_level(node))

    def _set_factors(self, factors: Sequence[Math]) -> Math:
        if len(factors) == 1:
            return factors[0]
        parts = []
        for place, factor in enumerate(factors):
            # A sum sign may stand last, where nothing follows that it could seem to cover.
            is_last_sum = place == len(factors) - 1 and factor.text.startswith("∑")
            parts += [self.set_operator("*"), factor if is_last_sum else within(factor, Level.PRODUCT)]
        return row(*parts[1:], level=Level.SUM if parts[-1].text.startswith("∑") else Level.PRODUCT)

    def _set_product(self, node: tree.Chain) -> Math:
        """a·b/c·d is set as a fraction of a·b over c, times d."""
        quotients: list[tuple[list[Math], list[Math]]] = [([], [])]
        for sign, operand in zip(("*", *node.operators), node.operands, strict=True):
            if sign == "*" and quotients[-1][1]:
                quotients.append(([], []))
            quotients[-1][sign == "/"].append(self.set(operand))
        factors = []
        for above, below in quotients:
            factors += [self._set_quotient(self._set_factors(above), self._set_factors(below))] if below else above
        return self._set_factors(factors)

    def _set_quotient(self, above: Math, below: Math) -> Math:
        if not self.is_script:
            return mathml.fraction(above, below)
        # Its level is below a product's, so that a/b·c is never left to the reader.
        return row(within(above, Level.PRODUCT), self.set_operator("/"), within(below, Level.POWER), level=Level.SUM)

    def set_exponent(self, node: Node) -> Math:
        return replace(self, is_script=True).set(node)

    def _set_power(self, node: tree.Power) -> Math:
        exponent = self.set_exponent(node.exponent)
        if exponent.text in ("1/3", "1/4") and isinstance(node.exponent, tree.Chain):
            return mathml.root(self.set(node.base), int(exponent.text[-1]))
        base = self.set(node.base)
        # cos(φ)² could be the cosine of φ².
        is_function = isinstance(node.base, tree.Call) and node.base.function in ("sin", "cos", "tan", "atan", "ln")
        return mathml.power(fenced(base) if is_function else within(base, Level.ATOM), exponent)

    def _set_choice(self, node: tree.Choice) -> Math:
        branches, rest = [], node
        while True:
            condition = row(spaced(self.writer.write_word(Word.IF)), within(self.set(rest.condition), Level.OR))
            branches.append((within(self.set(rest.then), Level.OR), condition))
            if not isinstance(rest.otherwise, tree.Choice):
                return mathml.cases(
                    [*branches, (self.set(rest.otherwise), spaced(self.writer.write_word(Word.OTHERWISE)))]
                )
            rest = rest.otherwise

    def _set_call(self, node: tree.Call) -> Math:
        function, arguments = node.function, node.arguments
        if function == "interpolate" and self.values is not None:
            return self.set(spell_interpolation(node))
        if function in _LOOK_UPS:
            name = self._find_field_symbol(arguments[2]) if function == "interpolate" else self.subject
            return (
                self._set_applied(self.set_symbol(name), keys)
                if (keys := self._list_keys(node))
                else self.set_symbol(name)
            )
        if function in _FENCES:
            return fenced(self.set(arguments[0]), *_FENCES[function])
        if function == "sqrt":
            return mathml.root(self.set(arguments[0]))
        if function == "has":
            subject = self.set(arguments[0])
            return row(
                within(subject, Level.SUM), spaced(self.writer.write_word(Word.IS_GIVEN)), level=Level.COMPARISON
            )
        setter = replace(self, element=None) if function in AGGREGATES else self
        terms = setter.list_terms(arguments) if function in AGGREGATES else None
        if function == "sum" and terms:
            parts = [part for each, term in terms for part in (infix("+"), within(each.set(term), Level.PRODUCT))]
            return row(*parts[1:], level=Level.SUM)
        if function == "sum" and len(arguments) == 1:
            return mathml.total(setter.set(arguments[0]))
        listed = [each.set(term) for each, term in terms] if terms else [setter.set(part) for part in arguments]
        return mathml.applied(self.set_function_name(function), listed, self.writer.numbers.separator)

    def _list_keys(self, node: Node) -> list[Node]:
        """What a look-up depends on."""
        match node:
            case tree.Call(function="interpolate"):
                return [node.arguments[0], *self._list_keys(node.arguments[2])]
            case tree.Call(function="row" | "rows"):
                return [*self._list_keys(node.arguments[0]), *(value for _, value in node.keywords)]
            case tree.Index():
                return [node.key]
            case tree.Attribute():
                return self._list_keys(node.owner)
            case tree.Name():
                term = self.bound.terms.get(node)
                is_row = term and term.reach == 2 and term.type.record_type and term.type.record_type.is_table
                return [node] if is_row else []
            case tree.Items():
                return []
            case _:  # Any other expression is a key itself.
                return [node]

    def _find_field_symbol(self, node: Node) -> str:
        if not isinstance(node, tree.Attribute):
            return self.subject
        return self.symbols(self.bound.terms[node.owner].type.record_type, node.name)

    def _set_attribute(self, node: tree.Attribute) -> Math:
        """A value from a table is set as a function of what finds it: C(size)."""
        if self.bound.terms[node.owner].type.record_type is None:
            return mathml.applied(words(node.name), [self.set(node.owner)], "")
        keys = self._list_keys(node.owner)
        if self.is_plain and not keys and not self.bound.terms[node.owner].type.many:
            keys = [node.owner]  # Two calls of one calculation have the same names.
        name = self.set_symbol(self._find_field_symbol(node), self.bound.terms[node].type.many and not keys)
        return self._set_applied(name, keys) if keys else name


def spell_interpolation(node: tree.Call) -> Node:
    """y₁ + (y₂ − y₁) · (x − x₁) / (x₂ − x₁), for the two points that a substitution has left."""
    x, xs, ys = node.arguments
    (x1, x2), (y1, y2) = tree.list_children(xs), tree.list_children(ys)
    differences = tuple(tree.Chain(node.span, pair, ("-",)) for pair in ((y2, y1), (x, x1), (x2, x1)))
    return tree.Chain(node.span, (y1, tree.Chain(node.span, differences, ("*", "/"))), ("+",))
