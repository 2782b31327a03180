"""The sandbox in which a theme's templates run, with limits on their work and on the size of their texts."""

from collections.abc import Iterable, Iterator, Sized
from contextvars import ContextVar
from itertools import count
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.sandbox import ImmutableSandboxedEnvironment

from truesheet import limits

_LONGEST_REPEAT = 10_000
# Steps are counted and not timed, so that a slow machine gives the same result.
_steps: ContextVar[Iterator[int]] = ContextVar("steps")


class _CountingGenerator(CodeGenerator):
    """Compiles each loop and each ~ with the filter that limits it."""

    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        def add_filter(part: nodes.Expr, name: str) -> nodes.Expr:
            return nodes.Filter(part, name, [], [], None, None, lineno=part.lineno, environment=self.environment)

        for loop in list(node.find_all(nodes.For)):
            assert isinstance(loop.iter, nodes.Expr)
            loop.iter = add_filter(loop.iter, "_count_steps")
        for joined in list(node.find_all(nodes.Concat)):
            joined.nodes = [add_filter(part, "_limit_size") for part in joined.nodes]
        super().visit_Template(node, frame)


class Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's immutable sandbox. A turn of a loop, a call and an include are one step each."""

    code_generator_class = _CountingGenerator
    intercepted_binops = frozenset(("*", "**", "+"))

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.filters |= {"_count_steps": _count_steps, "_limit_size": _limit_size}
        # They would give another page each time.
        del self.globals["lipsum"], self.filters["random"]

    def fill(self, name: str, values: dict[str, object]) -> str:
        token, parts, size = _steps.set(count(1)), [], 0
        try:
            for part in self.get_template(name).generate(values):
                parts.append(part)
                _check_size(size := size + len(part))
        finally:
            _steps.reset(token)
        return "".join(parts)

    def get_template(self, *arguments: Any, **options: Any) -> jinja2.Template:
        _take_step()
        return super().get_template(*arguments, **options)

    def call(self, context: Any, function: Any, /, *arguments: Any, **options: Any) -> Any:
        _take_step()
        return _limit_size(super().call(context, function, *arguments, **options))

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if operator != "+":
            sizes = [abs(side) if isinstance(side, int | float) else len(side) for side in (left, right)]
            is_repeat = not all(isinstance(side, int | float) for side in (left, right))
            is_high = sizes[0] > _LONGEST_REPEAT or sizes[1] > 100 if operator == "**" else max(sizes) > 10**1000
            if is_high or (is_repeat and sizes[0] * sizes[1] > _LONGEST_REPEAT):
                raise jinja2.TemplateRuntimeError(f"the result of {operator} is too large")
        return _limit_size(super().call_binop(context, operator, left, right))


def _take_step() -> None:
    if next(_steps.get()) > limits.TEMPLATE_STEPS:
        raise jinja2.TemplateRuntimeError(f"its loops and calls have not ended after {limits.TEMPLATE_STEPS} steps")


def _count_steps(items: Iterable[object]) -> Iterator[object]:
    for item in items:
        _take_step()
        yield item


def _limit_size(value: object) -> object:
    _check_size(len(value) if isinstance(value, Sized) and not isinstance(value, jinja2.Undefined) else 0)
    return value


def _check_size(size: int) -> None:
    if size > limits.TEMPLATE_TEXT:
        raise jinja2.TemplateRuntimeError(f"it makes a text of more than {limits.TEMPLATE_TEXT} characters")
