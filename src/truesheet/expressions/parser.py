"""Reads an expression into its tree, with Python's precedence and ^ as power."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from truesheet import limits
from truesheet.expressions import tree
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.lexer import KEYWORDS, Token, tokenize
from truesheet.expressions.tree import OPERATOR_LEVELS, Level, Node
from truesheet.finding_codes.expressions import EXPRESSION_LIMIT, EXPRESSION_SYNTAX


@lru_cache(maxsize=4096)
def parse(source: str) -> Node:
    if len(source) > limits.EXPRESSION_LENGTH:
        message = f"the expression is longer than {limits.EXPRESSION_LENGTH} characters"
        raise ExpressionError(EXPRESSION_LIMIT, message, (0, 1), "Give its parts names with 'let' or steps.")
    parser = _Parser(source)
    node = parser.parse_expression()
    if parser.next.kind != "end":
        raise parser.explain_unexpected()
    return node


class _Parser:
    """A recursive-descent parser for one expression."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.tokens = tokenize(source)
        self.position = 0
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def is_at(self, sign: str, ahead: int = 0) -> bool:
        token = self.tokens[min(self.position + ahead, len(self.tokens) - 1)]
        return token.kind == "sign" and token.text == sign

    def accept(self, sign: str) -> bool:
        found = self.is_at(sign)
        self.position += found
        return found

    def span_since(self, first: Token) -> tuple[int, int]:
        return first.span[0], self.tokens[self.position - 1].span[1]

    def nest(self, read: Callable[[], Node]) -> Node:
        self.depth += 1
        self.check_depth(self.depth)
        node = read()
        self.depth -= 1
        return node

    def check_depth(self, depth: int) -> None:
        if depth > limits.NESTING:
            message = f"the expression is nested more than {limits.NESTING} deep"
            raise ExpressionError(
                EXPRESSION_LIMIT, message, self.next.span, "Give its parts names with 'let' or steps."
            )

    def parse_expression(self) -> Node:
        first = self.next
        then = self.parse_operation(Level.OR)
        if not self.accept("if"):
            return then
        condition = self.parse_operation(Level.OR)
        if not self.accept("else"):
            if self.next.kind == "end" or self.is_at(")"):
                raise ExpressionError(
                    EXPRESSION_SYNTAX, "'if' lacks its 'else'", self.span_since(first), "Write: a if c else b"
                )
            raise self.explain_unexpected()
        otherwise = self.nest(self.parse_expression)
        return tree.Choice(self.span_since(first), then, condition, otherwise)

    def parse_operation(self, loosest: int) -> Node:
        first = self.next
        node: Node
        if loosest <= Level.NOT and self.accept("not"):
            operand = self.nest(lambda: self.parse_operation(Level.NOT))
            node = tree.Not(self.span_since(first), operand)
        else:
            node = self.parse_signed()
        while (operator := self.parse_operator()) and (level := OPERATOR_LEVELS[operator]) >= loosest:
            operands, operators = [node], []
            while (operator := self.parse_operator()) and OPERATOR_LEVELS[operator] == level:
                self.position += len(operator.split())
                operators.append(operator)
                operands.append(self.parse_operation(level + 1))
            node = tree.Chain(self.span_since(first), tuple(operands), tuple(operators))
        return node

    def parse_operator(self) -> str | None:
        if self.is_at("not") and self.is_at("in", ahead=1):
            return "not in"
        return self.next.text if self.next.kind == "sign" and self.next.text in OPERATOR_LEVELS else None

    def parse_signed(self) -> Node:
        first = self.next
        if self.accept("+"):
            return self.nest(self.parse_signed)
        if self.accept("-"):
            operand = self.nest(self.parse_signed)
            return tree.Negation(self.span_since(first), operand)
        base = self.parse_looked_up()
        if not self.accept("^"):
            return base
        exponent = self.nest(self.parse_signed)
        return tree.Power(self.span_since(first), base, exponent)

    def parse_looked_up(self) -> Node:
        first = self.next
        node = self.parse_atom()
        depth = self.depth
        while self.is_at(".") or self.is_at("["):
            depth += 1
            self.check_depth(depth)
            opening = self.take()
            if opening.text == "[":
                key = self.nest(self.parse_expression)
                self.close("]", opening)
                node = tree.Index(self.span_since(first), node, key)
            elif self.next.kind == "name":
                name = self.take().text
                node = tree.Attribute(self.span_since(first), node, name)
            else:
                advice = "A point is followed by a column, as in grade.density. For a range write 2 <= x <= 6."
                raise ExpressionError(EXPRESSION_SYNTAX, "a name is missing after the point", opening.span, advice)
        return node

    def parse_atom(self) -> Node:
        if self.next.kind == "end" or (self.next.kind == "sign" and self.next.text not in ("(", "[")):
            where = "at the end" if self.next.kind == "end" else f"before '{self.next.text}'"
            raise ExpressionError(
                EXPRESSION_SYNTAX, f"a value is missing {where}", self.next.span, "Add a number or a name."
            )
        token = self.take()
        if token.number is not None:
            return token.number
        if token.kind == "text":
            return tree.Text(token.span, token.text)
        if token.kind == "name":
            return self.parse_call(token) if self.is_at("(") else tree.Name(token.span, token.text)
        if token.text == "(":
            inner = self.nest(self.parse_expression)
            self.close(")", token)
            return inner if isinstance(inner, tree.Number | tree.Name) else replace(inner, span=self.span_since(token))
        if token.kind != "sign":
            raise TypeError(f"no value begins with a token of the kind {token.kind}")
        items = []
        while not self.is_at("]"):
            items.append(self.nest(self.parse_expression))
            if not self.accept(","):
                break
        self.close("]", token)
        return tree.Items(self.span_since(token), tuple(items))

    def parse_call(self, function: Token) -> Node:
        opening = self.take()
        arguments, keywords = [], []
        while not self.is_at(")"):
            if self.next.kind == "name" and self.is_at("=", ahead=1):
                key = self.take()
                self.take()
                keywords.append((tree.Name(key.span, key.text), self.nest(self.parse_expression)))
            else:
                arguments.append(self.nest(self.parse_expression))
            if not self.accept(","):
                break
        self.close(")", opening)
        return tree.Call(self.span_since(function), function.text, tuple(arguments), tuple(keywords))

    def close(self, sign: str, opening: Token) -> None:
        if self.accept(sign):
            return
        if self.next.kind == "end":
            raise ExpressionError(
                EXPRESSION_SYNTAX, f"this '{opening.text}' is not closed", opening.span, f"Add '{sign}'."
            )
        raise self.explain_unexpected()

    def explain_unexpected(self) -> ExpressionError:
        token, before = self.next, self.tokens[self.position - 1]
        if self.is_at("="):
            return ExpressionError(EXPRESSION_SYNTAX, "'=' does not compare", token.span, "Write == to compare.")
        if token.kind == "sign" and token.text != "(":
            return ExpressionError(EXPRESSION_SYNTAX, f"'{token.text}' does not belong here", token.span, "Remove it.")
        advice = f"Write {before.text} * {token.text} to multiply."
        if token.text in ("x", "X") and self.tokens[self.position + 1].kind in ("name", "number"):
            advice = "To multiply, write * in place of the x."
        elif token.kind == "name" and token.text.lower() in KEYWORDS:
            advice = f"Write it in lower case: {token.text.lower()}."
        elif before.kind == "number" and (unit := re.match(r"1/\w+", self.source[token.span[0] :])):
            advice = f"Put such a unit in brackets: {before.text} [{unit[0]}]."
        elif before.text.isdigit() and re.match(r"[0-9]{3}\b", token.text):
            advice = f"Write the number without a space: {before.text}{token.text}."
        return ExpressionError(EXPRESSION_SYNTAX, f"an operator is missing before '{token.text}'", token.span, advice)
