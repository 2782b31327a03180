"""Reads inline Markdown, with {{ }} and the {math} role. Raw HTML stays text."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import PurePosixPath
from typing import Literal
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from truesheet import limits
from truesheet.model.inline import Inline, LineBreak, Link, Math, Picture, Placeholder, Styled, Verbatim

_MARKUP = re.compile(r"[*_`\[{<&\\\n]")
_MATH = re.compile(r"\{math\}`([^`]+)`")
_DEEPEST = 32
_STYLES: dict[str, Literal["em", "strong"]] = {"em": "em", "strong": "strong"}


@lru_cache(maxsize=16384)
def parse_inline(text: str) -> tuple[Inline, ...]:
    if not _MARKUP.search(text):
        return (text,) if text else ()
    return _read_inlines(iter(load_markdown().parseInline(text)[0].children or ()), 0)


def walk_inline(inlines: Sequence[Inline]) -> Iterator[Inline]:
    for inline in inlines:
        yield inline
        if isinstance(inline, Styled | Link):
            yield from walk_inline(inline.children)


@cache
def load_markdown() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": _DEEPEST})
    parser.inline.ruler.before("escape", "braces", _parse_braces)
    return parser


def _parse_braces(state: StateInline, silent: bool) -> bool:
    if state.src.startswith("{{", state.pos):
        end = state.src.find("}}", state.pos + 2, min(state.posMax, state.pos + 2 * limits.EXPRESSION_LENGTH))
        kind, content = ("placeholder", state.src[state.pos + 2 : end]) if end >= 0 else ("unclosed", "")
        after = end + 2 if end >= 0 else state.pos + 2
    elif match := _MATH.match(state.src, state.pos, state.posMax):
        kind, content, after = "math", match[1], match.end()
    else:
        return False
    if not silent:
        state.push(kind, "", 0).content = content
    state.pos = after
    return True


def _read_inlines(tokens: Iterator[Token], depth: int) -> tuple[Inline, ...]:
    inlines: list[Inline] = []
    flattened = 0
    for token in tokens:
        if token.nesting < 0 and not flattened:
            break
        if token.nesting and depth >= _DEEPEST:
            flattened += token.nesting
        elif token.type == "link_open":
            inlines.append(Link(str(token.attrs["href"]), _read_inlines(tokens, depth + 1)))
        elif token.nesting:
            inlines.append(Styled(_STYLES[token.tag], _read_inlines(tokens, depth + 1)))
        elif leaf := _read_leaf(token):
            if isinstance(leaf, str) and inlines and isinstance(inlines[-1], str):
                inlines[-1] += leaf
            else:
                inlines.append(leaf)
    return tuple(inlines)


def _read_leaf(token: Token) -> Inline:
    match token.type:
        case "softbreak":
            return " "
        case "hardbreak":
            return LineBreak()
        case "code_inline":
            return Verbatim(token.content)
        case "placeholder" | "unclosed":
            return Placeholder(token.content.strip(), is_closed=token.type == "placeholder")
        case "math":
            return Math(token.content.strip())
        case "image":
            return Picture(to_figure_name(unquote(str(token.attrs["src"]))), token.content)
        case "text" | "text_special":
            return token.content
        case other:
            raise TypeError(f"the Markdown element {other} is not known")


def to_figure_name(text: str) -> str:
    """A figure may be named by its file, too."""
    path = PurePosixPath(re.sub(r"^(?:\.\./)?figures/", "", text))
    return str(path.with_suffix("")) if path.suffix.lower() in (".svg", ".png", ".jpg", ".jpeg") else text
