"""Finds the directives in this package, and reads a fence as one of them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from truesheet import directives
from truesheet.directives.base import Directive
from truesheet.finding_codes.chapters import CHAPTER_DIRECTIVE
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.chapter import Block, Fence
from truesheet.model.text import Snippet
from truesheet.source import nodes
from truesheet.source.fields import Fields
from truesheet.source.schema import Schema
from truesheet.source.yaml_reader import parse_yaml


class _Directives(Mapping[str, type[Directive]]):
    """The directives by kind. Each is imported when it is first used, since most catalogs use few."""

    def __init__(self) -> None:
        names = (module.name for module in iter_modules(directives.__path__))
        self._modules = {name.replace("_", "-"): name for name in names if name not in ("base", "registry")}

    def __getitem__(self, kind: str) -> type[Directive]:
        return _import_directive(self._modules[kind])

    def __iter__(self) -> Iterator[str]:
        return iter(self._modules)

    def __len__(self) -> int:
        return len(self._modules)


@cache
def _import_directive(name: str) -> type[Directive]:
    module = import_module(f"{directives.__name__}.{name}")
    classes = (each for each in vars(module).values() if isinstance(each, type) and issubclass(each, Directive))
    (found,) = (each for each in classes if each.__module__ == module.__name__)
    if found.kind != name.replace("_", "-"):
        raise TypeError(f"{name}.py must define the directive of that name, not {{{found.kind}}}")
    return found


DIRECTIVES: Mapping[str, type[Directive]] = _Directives()


def read_directive(fence: Fence, findings: Collector) -> Directive | None:
    kind = fence.kind
    if kind.text not in DIRECTIVES:
        message = f"there is no directive {{{kind.text}}}"
        findings.add(CHAPTER_DIRECTIVE, message, kind.location, suggest_name(kind.text, DIRECTIVES))
        return None
    directive = DIRECTIVES[kind.text]
    if directive.argument and not fence.argument.text:
        advice = f"Write its name after the braces: ```{{{kind.text}}} name"
        findings.add(CHAPTER_DIRECTIVE, f"{{{kind.text}}} must name {directive.argument}", kind.location, advice)
        return None
    if directive.markdown_option and not any(re.match(rf"\s*{key}:\s", fence.body) for key in directive.options.keys):
        none = Fields(nodes.Mapping(kind.location), Schema(kind.text, {}), findings)
        read = directive.read(fence, none.restrict_to(directive.options))
        return read and replace(read, blocks=fence.read_blocks(fence.body, fence.offset[0]))
    node = parse_yaml(fence.body, kind.location.file, findings, fence.offset)
    if node is None:
        return None
    if not directive.options.keys and fence.body.strip():
        findings.add(CHAPTER_DIRECTIVE, f"{{{kind.text}}} takes no options", node.location, "Remove them.")
        return None
    options = Fields(node, directive.options, findings, kind.location).restrict_to(directive.options)
    read = directive.read(fence, options)
    if read and directive.markdown_option:
        text = options.snippet(directive.markdown_option)
        return replace(read, blocks=_read_markdown(text, fence)) if text else None
    return read


def _read_markdown(text: Snippet, fence: Fence) -> tuple[Block, ...]:
    line = text.location.line
    starts_in_line = text.text.split("\n")[0] in fence.body.split("\n")[line - fence.offset[0] - 1]
    return fence.read_blocks(text.text, line - starts_in_line)
