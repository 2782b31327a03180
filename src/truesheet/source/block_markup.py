"""Sets up the parser of Markdown's blocks, and finds the blocks that may not be printed as they were meant."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from markdown_it import MarkdownIt, rules_block
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token

from truesheet import limits
from truesheet.hints import shorten
from truesheet.model.inline import Doubt
from truesheet.source.inline import FOOTNOTE_MARK
from truesheet.source.line_signs import find_block_start_doubt, get_line, keep_signs
from truesheet.source.pipe_tables import parse_pipe_table

FOOTNOTE = re.compile(rf"{FOOTNOTE_MARK.pattern}:\s*")

_DEFINITION = re.compile(r"\[([^\[\]^][^\[\]]*)\]:\s*(<?(?:https?://|mailto:|tel:|#[a-z]+-))?", re.IGNORECASE)
_FENCE = "Begin and end a directive with three backticks, as in ```{table} name."
# What a paragraph must not hold: a pattern, the message and the advice.
_IN_PARAGRAPHS = [
    (re.compile(pattern, re.MULTILINE), message, advice)
    for pattern, message, advice in (
        (
            r"^[ \t]*+\|?[ \t]*+:?-{3,}+:?[ \t]*+\||^\|.*\|$(?=\n\|)|^\+[-=]{3,}\+",
            "this table is printed as plain text",
            "Below the header, put a line like |---|---| with as many cells as the header has.",
        ),
        (r"^:::|^!!! \w", "this directive is printed as text", _FENCE),
        (
            r"\A['\"´‘’]{3}\{[a-z-]+\}",
            "this directive is printed as text",
            "Begin and end it with three backticks (`), not with quotes or accents.",
        ),
        (r"\A:[a-z-]+:\s", "this option is printed as text", "Options are YAML, as in 'kind: warning'."),
        (r"\A#{2,6}[^\W\d_]", "this heading is printed as text", "Put a space after the last #."),
        (r"\A\[![A-Za-z]+\]", "this label is printed as text", "For a note or a warning, write a {note} directive."),
        (r"\A\[[ xX]\] ", "this box is printed as text", "For boxes to tick, write a {form} directive."),
    )
]


@cache
def load_block_parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "maxNesting": limits.NESTING, "inline_definitions": True})
    ruler, ends = parser.block.ruler, ["paragraph", "reference", "blockquote"]
    ruler.at("blockquote", keep_signs(rules_block.blockquote), {"alt": [*ends, "list"]})
    ruler.at("list", keep_signs(rules_block.list_block), {"alt": ends})
    ruler.at("heading", keep_signs(rules_block.heading), {"alt": ends})
    ruler.at("reference", _parse_definition)
    ruler.at("lheading", _parse_underlined_heading)
    ruler.before("blockquote", "pipe_table", parse_pipe_table, {"alt": ["paragraph", "reference"]})
    ruler.before("reference", "footnote", _end_before_footnote, {"alt": ends})
    return parser


def _end_before_footnote(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """A footnote is read as a paragraph, but needs no empty line above it."""
    return silent and bool(FOOTNOTE.match(get_line(state, line)))


def _parse_definition(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """[1]: 500 is text. A definition has an address that can be linked, or a label that the chapter uses."""
    if not (match := _DEFINITION.match(get_line(state, line))):
        return False
    is_used = re.search(
        rf"(?i)[\]!]\[{re.escape(match[1])}\](?![:(])|\[{re.escape(match[1])}\]\[\]", state.env["chapter"]
    )
    is_address = match[2] or (
        re.match(r"\s*<?https?://", state.src[state.eMarks[line] :][:40]) and match.end() == match.endpos
    )
    return bool(is_address or is_used) and rules_block.reference(state, line, end, silent)


def _parse_underlined_heading(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """A single - or = on a line is a sign."""
    count = len(state.tokens)
    if not rules_block.lheading(state, line, end, silent):
        return False
    if len(get_line(state, state.line - 1)) > 1:
        return True
    state.line = line
    del state.tokens[count:]
    return False


def find_block_doubts(tokens: Sequence[Token], lines: Sequence[str]) -> Iterator[tuple[int, Doubt]]:
    """Each with its line, counted from 0."""
    paragraph_end = None
    for place, token in enumerate(tokens):
        first, end = token.map or (0, 0)
        if token.type in ("list_item_open", "blockquote_open", "heading_open") and token.markup in "-+*>#":
            text = lines[first].lstrip(" \t" if token.markup == ">" else " \t>")
            if doubt := find_block_start_doubt(text, lines[first - 1] if first else "", first == paragraph_end):
                yield first, doubt
        if token.type == "paragraph_open":
            paragraph_end = None if token.level else end
            text = tokens[place + 1].content
            found = ((pattern.search(text), message, advice) for pattern, message, advice in _IN_PARAGRAPHS)
            for match, message, advice in found:
                if match:
                    yield first, Doubt(text.split("\n")[0], message, advice)
                    break
        elif token.type == "heading_open":
            yield from _find_heading_doubts(token, tokens[place + 1].content, lines)
        elif token.type == "fence" and not re.match(r"\s*\{[^{}]*\}", token.info):
            info = token.info.strip()
            if not re.fullmatch(r"[A-Za-z][\w+#.-]*|", info):
                yield first, Doubt(info, f"'{shorten(info)}' after this fence is not printed", _FENCE)
            elif end - first < token.content.count("\n") + 2:
                advice = f"End it with a line that holds only {token.markup}."
                yield first, Doubt(token.markup, "this listing is not closed", advice)
        elif token.type == "code_block" and (match := re.search(r"```\{|\{\{", token.content)):
            is_footnote = place > 1 and FOOTNOTE.match(tokens[place - 2].content)
            advice = "Take the indent away. For a listing, put a line of three backticks above and below it."
            if not is_footnote:
                yield first, Doubt(match[0], f"this is indented, so {match[0]} is printed as typed", advice)


def _find_heading_doubts(token: Token, text: str, lines: Sequence[str]) -> Iterator[tuple[int, Doubt]]:
    first, end = token.map or (0, 0)
    if token.markup[0] == "#":
        if token.markup != "#" and text and lines[first].rstrip().endswith(" #"):
            yield first, Doubt(" #", "the # at the end of this heading is not printed", "Write \\#, or delete it.")
    # A sentence, a sum, a fraction or front matter.
    elif re.search(r"\n|[.=]$|^[a-z]+: |\s[=+*·×]\s|^[-+−]?[0-9][0-9.,\s]*\S{0,4}$", text):
        sign = token.markup
        advice = (
            "For a heading, begin its line with ## instead. For a rule, leave an empty line above ---. "
            f"To print the signs, write \\{sign * 3}."
        )
        yield (
            end - 1,
            Doubt(sign * 2, f"this line of {sign} is not printed, and makes a heading of the text above", advice),
        )
