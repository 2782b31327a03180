"""Reads a chapter's Markdown into blocks."""

import re
from collections.abc import Iterator

from markdown_it.common.utils import normalizeReference
from markdown_it.token import Token

from truesheet import limits
from truesheet.finding_codes.chapters import CHAPTER_DIRECTIVE, CHAPTER_MARKDOWN
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.findings import Collector, Location
from truesheet.model import chapter
from truesheet.model.chapter import Block, Chapter, DirectiveReader, Fence
from truesheet.model.text import Snippet, Wording
from truesheet.source.inline import load_markdown

_DIRECTIVE = re.compile(r"\{([^{}]*)\}\s*(.*)")
_REFERENCE = re.compile(r"\\.|`[^`]*`|\{\{[^{}]*+\}\}|\[([^\[\]]*)\](?:\[([^\[\]]*)\]|(?!\())", re.DOTALL)
_PIPE_TABLE = re.compile(r"^[ \t]*+\|?[ \t]*+:?-{3,}+:?[ \t]*+\|", re.MULTILINE)
_WRONG_FENCE = re.compile(r"['\"´‘’]{3}\{[a-z-]+\}")
# A call or a look-up, which no sentence has between braces.
_SINGLE_BRACES = re.compile(r"(?<![{\\])\{ *+[a-z]\w++(?:\([\w.]|\[\")[^{}\n]{1,200}+\}(?!\})")


def read_chapter(name: str, text: str, file: str, read_directive: DirectiveReader, findings: Collector) -> Chapter:
    reader = _Reader(file, text.split("\n"), read_directive, findings)
    blocks = reader.read_blocks(text, 0)
    if blocks and isinstance(first := blocks[0], chapter.Heading) and first.level == 1:
        return Chapter(name, Location(file), first.text, blocks[1:], reader.is_whole)
    return Chapter(name, Location(file), None, blocks, reader.is_whole)


class _Reader:
    """A reader of one chapter's Markdown."""

    def __init__(self, file: str, lines: list[str], read_directive: DirectiveReader, findings: Collector) -> None:
        self.read_directive = read_directive
        self.file, self.lines, self.findings = file, lines, findings
        self.depth = 0
        self.references: dict[str, dict[str, str]] = {}
        self.is_whole = True

    def read_blocks(self, text: str, first_line: int) -> tuple[Block, ...]:
        """`first_line` counts the lines of the file before the text."""
        tokens: list[Token] = []
        load_markdown().block.parse(text, load_markdown(), {"references": self.references}, tokens)
        deepest = max(tokens, key=lambda token: token.level, default=None)
        if deepest and deepest.level + self.depth >= limits.NESTING - 1:
            place = Location(self.file, first_line + (deepest.map or [0])[0] + 1)
            self.findings.add(SOURCE_LIMIT, f"this is nested more than {limits.NESTING} deep", place)
            self.is_whole = False
            return ()
        self.depth += 1
        blocks = self._read_until_close(iter(tokens), first_line)
        self.depth -= 1
        return blocks

    def _read_until_close(self, tokens: Iterator[Token], first_line: int) -> tuple[Block, ...]:
        blocks = []
        for token in tokens:
            if token.nesting < 0:
                break
            if block := self._read_block(token, tokens, first_line):
                blocks.append(block)
        return tuple(blocks)

    def _read_block(self, token: Token, tokens: Iterator[Token], first_line: int) -> Block | None:
        line = first_line + (token.map or [0])[0]
        match token.type:
            case "heading_open" | "paragraph_open":
                inline, _ = next(tokens), next(tokens)
                text = self._read_wording(inline.content, line)
                return chapter.Paragraph(text) if token.tag == "p" else chapter.Heading(int(token.tag[1]), text)
            case "bullet_list_open" | "ordered_list_open":
                items = []
                while next(tokens).nesting > 0:
                    items.append(self._read_until_close(tokens, first_line))
                return chapter.ItemList(tuple(items), int(token.attrs.get("start", 1)) if token.tag == "ol" else None)
            case "blockquote_open":
                return chapter.Quote(self._read_until_close(tokens, first_line))
            case "hr":
                return chapter.Divider()
            case "fence" if match := _DIRECTIVE.fullmatch(token.info.strip()):
                block = self._read_directive(token, match, line)
                self.is_whole &= block is not None
                return block
            case "fence" | "code_block":
                return chapter.Listing(Snippet(token.content.rstrip("\n"), Location(self.file, line + 1)))
            case other:
                raise TypeError(f"the Markdown block {other} is not known")

    def _make_snippet(self, text: str, line: int, after: str = "") -> Snippet:
        first = text.split("\n")[0]
        line = min(line, len(self.lines) - 1)  # Escapes in a note's YAML can add lines.
        column = self.lines[line].find(first, self.lines[line].find(after) + len(after))
        return Snippet(text, Location(self.file, line + 1, max(column, 0) + 1, len(first) or 1))

    def _read_wording(self, text: str, line: int) -> Wording:
        location = self._make_snippet(text, line).location
        if _PIPE_TABLE.search(text):
            advice = "Put its data into a file in tables/, and print it with the {table} directive."
            self.findings.warn(CHAPTER_MARKDOWN, "a table drawn with | is printed as plain text", location, advice)
        elif text.startswith(":::{"):
            advice = "Begin and end a directive with three backticks, as in ```{table} name."
            self.findings.warn(CHAPTER_MARKDOWN, "a directive between colons is printed as text", location, advice)
        elif _WRONG_FENCE.match(text):
            advice = "Begin and end it with three backticks (`), not with quotes or accents."
            self.findings.warn(CHAPTER_MARKDOWN, "this directive is printed as text", location, advice)
        elif value := _SINGLE_BRACES.search(re.sub(r"`[^`]*`", "", text)):
            advice = f"For its value, write {{{value[0]}}}."
            self.findings.warn(CHAPTER_MARKDOWN, f"{value[0]} is printed as text", location, advice)
        return Wording(_REFERENCE.sub(self._write_out, text) if self.references else text, location)

    def _write_out(self, link: re.Match[str]) -> str:
        """A text is translated and printed on its own, so the address of [text][label] moves into it."""
        definition = link[1] is not None and self.references.get(normalizeReference(link[2] or link[1]))
        return f"[{link[1]}]({definition['href']})" if definition else link[0]

    def _read_directive(self, token: Token, match: re.Match[str], line: int) -> Block | None:
        kind, argument = self._make_snippet(match[1].strip(), line, "{"), self._make_snippet(match[2], line, "}")
        start, end = token.map or (0, 0)
        if end - start < token.content.count("\n") + 2 or re.search(rf"^ *{token.markup}\{{", token.content, re.M):
            advice = f"End it with a line that holds only {token.markup}."
            self.findings.add(CHAPTER_DIRECTIVE, f"this {{{kind.text}}} is not closed", kind.location, advice)
            return None
        first = token.content.split("\n")[0]
        opening, following = [*self.lines[line : line + 2], "", ""][:2]
        indent = len(following) - len(first) if first else opening.find(token.markup)
        fence = Fence(kind, argument, token.content, (line + 1, max(indent, 0)), self.read_blocks)
        return self.read_directive(fence, self.findings)
