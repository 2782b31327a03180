"""Reads inline Markdown, with {{ }}, the {math} role and footnote marks. Of HTML it knows <sub>, <sup> and <br>."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import PurePosixPath
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from truesheet import limits
from truesheet.hints import shorten
from truesheet.model.inline import (
    Doubt,
    FootnoteMark,
    Inline,
    LineBreak,
    Link,
    Math,
    Picture,
    Placeholder,
    Style,
    Styled,
    Verbatim,
)
from truesheet.source.comments import drop_comments
from truesheet.source.inline_signs import parse_sign
from truesheet.source.raw_markup import find_raw_markup

FOOTNOTE_MARK = re.compile(r"\[\^([^\s\[\]]{1,100})\]")

_MARKUP = re.compile(r"[*_`\[{<&\\\n~^$]")
_MATH = re.compile(r"\{math\}`([^`]+)`")
_BREAK = re.compile(r"<br ?/?>\s*", re.IGNORECASE)
_SHIFTED = re.compile(r"<(su[bp])>((?:(?!<\1>).){0,500}?)</\1>", re.IGNORECASE | re.DOTALL)
_DEEPEST, _MOST_DOUBTS = 32, 20
_STYLES: dict[str, Style] = {"em": "em", "strong": "strong", "sub": "sub", "sup": "sup"}


def parse_inline(text: str) -> tuple[Inline, ...]:
    return _parse(text)[0]


def find_inline_doubts(text: str) -> tuple[Doubt, ...]:
    return _parse(text)[1]


@lru_cache(maxsize=16384)
def _parse(text: str) -> tuple[tuple[Inline, ...], tuple[Doubt, ...]]:
    if not _MARKUP.search(text):
        return (text,) if text else (), ()
    doubts: list[Doubt] = []
    source = drop_comments(re.sub(r"\r\n?", "\n", text).replace("\0", "\ufffd"))
    tokens = _load_parser().inline.parse(source, _load_parser(), {"doubts": doubts}, [])
    for title in (str(token.attrs["title"]) for token in tokens if token.attrs.get("title")):
        doubts.append(describe_ignored_title(title))
    for description in (token.content for token in tokens if token.type == "image"):
        if raw := re.search(r"\{\{(?:[^{}]*\}\})?", description):
            advice = "Describe the picture in words, or use a {figure}, whose 'alt' takes {{ }}."
            doubts.append(Doubt(raw[0], f"{shorten(raw[0])} stays as typed in the description of a picture", advice))
    understood = {"softbreak": " ", "code_inline": "\0`"}
    plain = "".join(each.content if each.type == "text" else understood.get(each.type, "\0") for each in tokens)
    return _read_inlines(iter(tokens), 0), (*list(dict.fromkeys(doubts))[:_MOST_DOUBTS], *find_raw_markup(plain))


def describe_ignored_title(title: str) -> Doubt:
    advice = "Delete it, or move it into the text. A {figure} has a caption."
    return Doubt(title, f"the title '{shorten(title)}' of this link or picture is not printed", advice)


def walk_inline(inlines: Sequence[Inline]) -> Iterator[Inline]:
    for inline in inlines:
        yield inline
        if isinstance(inline, Styled | Link):
            yield from walk_inline(inline.children)


@cache
def _load_parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": _DEEPEST})
    for rule in (_parse_braces, _parse_tag, _parse_footnote_mark, parse_sign):
        parser.inline.ruler.before("escape", rule.__name__, rule)
    return parser


def _parse_tag(state: StateInline, silent: bool) -> bool:
    match = _BREAK.match(state.src, state.pos, state.posMax) or _SHIFTED.match(state.src, state.pos, state.posMax)
    if match is None:
        return False
    if not silent and match.re is _BREAK:
        state.push("hardbreak", "br", 0)
    elif not silent:
        tag, end = match[1].lower(), state.posMax
        state.push(f"{tag}_open", tag, 1)
        state.pos, state.posMax = match.span(2)
        state.md.inline.tokenize(state)
        state.push(f"{tag}_close", tag, -1)
        state.posMax = end
    state.pos = match.end()
    return True


def _parse_footnote_mark(state: StateInline, silent: bool) -> bool:
    # In the text of a link, which is scanned silently, its brackets are only counted.
    if silent or not (match := FOOTNOTE_MARK.match(state.src, state.pos, state.posMax)):
        return False
    state.push("footnote_mark", "", 0).content = match[1]
    state.pos = match.end()
    return True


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
        case "footnote_mark":
            return FootnoteMark(token.content)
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
