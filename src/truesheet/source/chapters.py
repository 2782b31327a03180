"""Reads a chapter's Markdown into blocks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from markdown_it.common.utils import normalizeReference
from markdown_it.token import Token

from truesheet import limits
from truesheet.finding_codes.chapters import CHAPTER_DIRECTIVE, CHAPTER_FOOTNOTE, CHAPTER_MARKDOWN
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.findings import Collector, Location
from truesheet.model import chapter
from truesheet.model.chapter import Block, Chapter, DirectiveReader, Fence
from truesheet.model.inline import Doubt
from truesheet.model.text import Snippet, Wording
from truesheet.source.block_markup import FOOTNOTE, find_block_doubts, load_block_parser
from truesheet.source.comments import drop_comments, remove_comments
from truesheet.source.inline import FOOTNOTE_MARK, describe_ignored_title

_DIRECTIVE = re.compile(r"\{([^{}]*)\}\s*(.*)")
_REFERENCE = re.compile(r"\\.|`[^`]*`|\{\{[^{}]*+\}\}|\[([^\[\]]*)\](?:\[(?!\^)([^\[\]]*)\]|(?!\())", re.DOTALL)


def read_chapter(name: str, text: str, file: str, read_directive: DirectiveReader, findings: Collector) -> Chapter:
    reader = _Reader(file, text, read_directive, findings)
    blocks, title = reader.read_blocks(text, 0), None
    reader.report_unused_references()
    first = next((b for b in blocks if not (isinstance(b, chapter.DirectiveBlock) and b.may_precede_title)), None)
    if isinstance(first, chapter.Heading) and first.level == 1:
        blocks, title = tuple(block for block in blocks if block is not first), first.text
    return Chapter(name, Location(file), title, blocks, reader.is_whole, reader.footnotes)


class _Reader:
    """A reader of one chapter's Markdown."""

    def __init__(self, file: str, text: str, read_directive: DirectiveReader, findings: Collector) -> None:
        self.read_directive = read_directive
        self.file, self.lines, self.findings = file, text.split("\n"), findings
        self.depth = 0
        self.references: dict[str, dict[str, Any]] = {}
        self.unused: dict[str, Location] = {}
        self.footnotes: dict[str, chapter.Footnote] = {}
        self.uncommented = drop_comments(text)
        # Footnotes are numbered in the order of their marks.
        marks = FOOTNOTE_MARK.findall(re.sub(rf"(?m)^[ \t>]*{FOOTNOTE.pattern}", "", self.uncommented))
        self.numbers = {label: number for number, label in enumerate(dict.fromkeys(map(str.casefold, marks)), 1)}
        self.is_whole = True

    def read_blocks(self, text: str, first_line: int) -> tuple[Block, ...]:
        """`first_line` counts the lines of the file before the text."""
        source, parser = remove_comments(text), load_block_parser()
        # For each line that the parser sees, its line in the file.
        origins = [first_line + line for line in (*source.lines, source.lines[-1] + 1)]
        env: dict[str, Any] = {"references": self.references, "doubts": {}, "signs": set(), "chapter": self.uncommented}
        tokens: list[Token] = []
        parser.block.parse(source.text, parser, env, tokens)
        deepest = max(tokens, key=lambda token: token.level, default=None)
        if deepest and deepest.level + self.depth >= limits.NESTING - 1:
            place = Location(self.file, origins[(deepest.map or [0])[0]] + 1)
            self.findings.add(SOURCE_LIMIT, f"this is nested more than {limits.NESTING} deep", place)
            self.is_whole = False
            return ()
        for line in source.overrun:
            advice = "End it with --> where it should end. What stands up to the next --> is not printed."
            self._warn(Doubt("<!--", "this comment runs on into the next one", advice), first_line + line)
        for line, doubt in (dict(find_block_doubts(tokens, source.text.split("\n"))) | env["doubts"]).items():
            self._warn(doubt, origins[line])
        for token in (token for token in tokens if token.type == "definition"):
            self._note_reference(token, origins[(token.map or [0])[0]])
        self.depth += 1
        blocks = self._read_until_close(iter(tokens), origins)
        self.depth -= 1
        return blocks

    def report_unused_references(self) -> None:
        advice = "Link to it with [text][label], or delete it. To print the line, put a backslash before it."
        for location in self.unused.values() if self.is_whole else ():
            self.findings.warn(CHAPTER_MARKDOWN, "no link uses this address, so it is not printed", location, advice)

    def _note_reference(self, token: Token, line: int) -> None:
        label = f"[{token.meta['label']}]"
        if token.meta["title"]:
            self._warn(describe_ignored_title(token.meta["title"]), line)
        if token.meta["url"] != self.references[token.meta["id"]]["href"]:
            self._warn(Doubt(label, f"{label} has an address already", "Give this one another label."), line)
        self.unused.setdefault(token.meta["id"], self._make_snippet(label, line).location)

    def _warn(self, doubt: Doubt, line: int) -> None:
        self.findings.warn(
            CHAPTER_MARKDOWN, doubt.message, self._make_snippet(doubt.piece, line).location, doubt.advice
        )

    def _read_until_close(self, tokens: Iterator[Token], origins: Sequence[int]) -> tuple[Block, ...]:
        blocks: list[Block] = []
        for token in tokens:
            if token.nesting < 0:
                break
            if token.type == "code_block" and blocks and isinstance(last := blocks[-1], chapter.Footnote):
                blocks[-1] = self._continue_footnote(last, token, origins)
            elif block := self._read_block(token, tokens, origins):
                blocks.append(block)
        return tuple(blocks)

    def _read_block(self, token: Token, tokens: Iterator[Token], origins: Sequence[int]) -> Block | None:
        line = origins[(token.map or [0])[0]]
        match token.type:
            case "heading_open":
                inline, _ = next(tokens), next(tokens)
                return chapter.Heading(int(token.tag[1]), self._read_wording(inline.content, line))
            case "paragraph_open":
                inline, _ = next(tokens), next(tokens)
                if footnote := FOOTNOTE.match(inline.content):
                    return self._read_footnote(footnote, line)
                return chapter.Paragraph(self._read_wording(inline.content, line))
            case "bullet_list_open" | "ordered_list_open":
                return self._read_list(token, tokens, origins)
            case "pipe_table":
                return self._read_table(token, origins)
            case "blockquote_open":
                return chapter.Quote(self._read_until_close(tokens, origins))
            case "hr":
                return chapter.Divider()
            case "definition":
                return None
            case "fence" if match := _DIRECTIVE.fullmatch(token.info.strip()):
                block = self._read_directive(token, match, line)
                self.is_whole &= block is not None
                return block
            case "fence" | "code_block":
                return chapter.Listing(Snippet(token.content.rstrip("\n"), Location(self.file, line + 1)))
            case other:
                raise TypeError(f"the Markdown block {other} is not known")

    def _read_list(self, token: Token, tokens: Iterator[Token], origins: Sequence[int]) -> chapter.ItemList:
        openings, items = [], []
        while (opening := next(tokens)).nesting > 0:
            openings.append(opening)
            items.append(self._read_until_close(tokens, origins))
        if token.tag == "ul":
            return chapter.ItemList(tuple(items))
        numbers, marks = [int(each.info) for each in openings], tuple(each.info + each.markup for each in openings)
        counted = tuple(f"{numbers[0] + place}{token.markup}" for place in range(len(items)))
        if set(numbers) in ({0}, {1}) and len(items) > 1:  # The usual way to have Markdown count.
            marks = counted
        elif len(steps := [after - before for before, after in pairwise(numbers)]) and set(steps) != {1}:
            odd = next(place for place, step in enumerate(steps, 1) if step != 1)
            if set(steps) != {numbers[0]}:
                message = f"{marks[odd]} follows {marks[odd - 1]} in this list, and is printed so"
                advice = "To have the items counted, begin each with 1. If it is no item, write it like 15\\."
                self._warn(Doubt(marks[odd], message, advice), origins[(openings[odd].map or [0])[0]])
        return chapter.ItemList(tuple(items), numbers[0], () if marks == counted and token.markup == "." else marks)

    def _read_table(self, token: Token, origins: Sequence[int]) -> chapter.PipeTable:
        rows, alignments = token.meta["rows"], token.meta["alignments"]
        width = max(len(cells) for _, cells in rows)
        if width > limits.COLUMNS:
            place = Location(self.file, origins[rows[0][0]] + 1)
            self.findings.add(SOURCE_LIMIT, f"this table has more than {limits.COLUMNS} columns", place)
            rows, width = rows[:1], len(alignments)
        for line, cells in (row for row in rows if len(row[1]) > len(alignments)):
            message = f"this row has {len(cells)} cells, but the header has {len(alignments)}"
            advice = "Give each column a heading. For a bar inside a cell, write \\|."
            self._warn(Doubt(cells[len(alignments)], message, advice), origins[line])
        filled = (
            tuple(self._read_wording(cell, origins[line]) for cell in (*cells, *[""] * (width - len(cells))))
            for line, cells in rows
        )
        return chapter.PipeTable(tuple(filled), (*alignments, *[None] * (width - len(alignments))))

    def _read_footnote(self, match: re.Match[str], line: int) -> chapter.Footnote | None:
        label, key = self._make_snippet(f"[^{match[1]}]", line), match[1].casefold()
        if first := self.footnotes.get(key):
            advice = f"It also stands in line {first.label.location.line}. Give this one another label."
            self.findings.warn(CHAPTER_FOOTNOTE, f"the footnote {label.text} is defined twice", label.location, advice)
            return None
        body = match.string[match.end() :]
        text = self._read_wording(body, line + match[0].count("\n"))
        self.footnotes[key] = chapter.Footnote(label, self.numbers.get(key, 0), (text,) if body else ())
        return self.footnotes[key]

    def _continue_footnote(self, footnote: chapter.Footnote, token: Token, origins: Sequence[int]) -> chapter.Footnote:
        """What is indented below a footnote are its further paragraphs."""
        first, text = (token.map or [0])[0], token.content
        more = [
            self._read_wording(match[0].strip(), origins[first + text.count("\n", 0, match.start())])
            for match in re.finditer(r"(?:.*\S.*\n?)+", text)
        ]
        longer = replace(footnote, paragraphs=(*footnote.paragraphs, *more))
        self.footnotes[footnote.label.text[2:-1].casefold()] = longer
        return longer

    def _make_snippet(self, text: str, line: int, after: str = "") -> Snippet:
        first = text.split("\n")[0]
        line = min(line, len(self.lines) - 1)  # Escapes in a note's YAML can add lines.
        column = self.lines[line].find(first, self.lines[line].find(after) + len(after))
        return Snippet(text, Location(self.file, line + 1, max(column, 0) + 1, len(first) or 1))

    def _read_wording(self, text: str, line: int) -> Wording:
        location = self._make_snippet(text, line).location
        return Wording(_REFERENCE.sub(self._write_out, text) if self.references else text, location)

    def _write_out(self, link: re.Match[str]) -> str:
        """A text is translated and printed on its own, so the address of [text][label] moves into it."""
        label = normalizeReference(link[2] or link[1] or "")
        if label not in self.references:
            return link[0]
        self.unused.pop(label, None)
        return f"[{link[1]}]({self.references[label]['href']})"

    def _read_directive(self, token: Token, match: re.Match[str], line: int) -> Block | None:
        kind, argument = self._make_snippet(match[1].strip(), line, "{"), self._make_snippet(match[2], line, "}")
        start, end = token.map or (0, 0)
        if end - start < token.content.count("\n") + 2 or re.search(rf"^ *{token.markup}\{{", token.content, re.M):
            advice = f"End it with a line that holds only {token.markup}."
            if kind.text == "columns":
                advice += " Around other directives, it begins and ends with more backticks than they do."
            self.findings.add(CHAPTER_DIRECTIVE, f"this {{{kind.text}}} is not closed", kind.location, advice)
            return None
        first = token.content.split("\n")[0]
        opening, following = [*self.lines[line : line + 2], "", ""][:2]
        indent = len(following) - len(first) if first else opening.find(token.markup)
        fence = Fence(kind, argument, token.content, (line + 1, max(indent, 0)), self.read_blocks)
        return self.read_directive(fence, self.findings)
