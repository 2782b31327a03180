"""Reads YAML text into nodes. After a slip it mends the line in memory and reads on, so one run finds them all."""

import contextlib
import re
from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.cyaml import CParser  # type: ignore[attr-defined]
from ruamel.yaml.error import YAMLError

from truesheet.finding_codes.sources import SOURCE_COMMENT, SOURCE_SYNTAX
from truesheet.findings import Collector, Location
from truesheet.source.files import Files
from truesheet.source.nodes import Node
from truesheet.source.retyping import retype, retype_row
from truesheet.source.yaml_events import Builder, Refused
from truesheet.source.yaml_rows import take_rows

# Each slip that stops the parser costs one more pass over the file.
_MOST_PASSES = 200
_CHARACTERS_OVER_ALL_PASSES = 3_000_000
_ODD_INDENT = re.compile(r" *[\t\u00a0\u2000-\u200a\u202f\u3000]\s*(?=\S)")
_AMBIGUOUS = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2}),(?=[0-9]{3}(?![0-9]))")
_ODD_SPACE = re.compile(r"(?<=\w:)[\u00a0\u2000-\u200a\u202f\u3000]")
_WHOLE_ROW = re.compile(r"[^{]*: +\{.*\}\s*(?:#.*)?")
_HIDDEN_ROW = re.compile(r"\s+(#[0-9][^:#]*):\s+\{.*\}\s*")


def read_yaml(files: Files, path: str, findings: Collector) -> Node | None:
    text = files.read_text(path, findings)
    return None if text is None else parse_yaml(text, path, findings)


def parse_yaml(text: str, file: str, findings: Collector, offset: tuple[int, int] = (0, 0)) -> Node | None:
    """`offset` counts the lines and columns before the text, when it is part of a chapter."""
    lines = text.split("\n")
    if not _check_lines(lines, Builder(file, lines, offset, findings), findings):
        return None
    if node := _run_quick_pass(lines, file, findings, offset):
        return node
    for _ in range(max(3, min(_MOST_PASSES, _CHARACTERS_OVER_ALL_PASSES // (len(text) + 1)))):
        builder, outcome = _run_pass(lines, file, findings, offset)
        if isinstance(outcome, Refused):
            findings.findings += builder.findings.findings
            return None
        mended = [
            _mend_space(lines, index, builder, findings)
            or _mend_row(lines, index, builder, findings)
            or _mend(lines, index, *fault, findings)
            for index, fault in builder.misread.items()
        ]
        if not all(mended):
            return None
        if mended:
            continue
        if not isinstance(outcome, YAMLError):
            findings.findings += builder.findings.findings
            return outcome
        if not _mend_refusal(lines, outcome, builder, findings):
            _report_refusal(lines, outcome, builder, findings)
            return None
    return None


def _run_quick_pass(lines: list[str], file: str, findings: Collector, offset: tuple[int, int]) -> Node | None:
    """None if there is anything to report, or if what looked like a row is part of a text."""
    builder = Builder(file, lines, offset, findings.apart())
    text, builder.rows = take_rows(lines, file, offset)
    if not builder.rows:
        return None
    try:
        node = builder.build(iter(CParser(text).get_event, None))
    except (YAMLError, Refused):
        return None
    return None if builder.rows or builder.misread or builder.findings.findings else node


def _run_pass(
    lines: list[str], file: str, findings: Collector, offset: tuple[int, int]
) -> tuple[Builder, Node | YAMLError | Refused]:
    def attempt(stream: Iterator[Any]) -> tuple[Builder, Node | YAMLError | Refused]:
        trial = findings.apart()  # Only the findings of the last pass count.
        builder = Builder(file, lines, offset, trial)
        try:
            return builder, builder.build(stream)
        except (YAMLError, Refused) as error:
            return builder, error

    text = "\n".join(lines)
    fast = attempt(iter(CParser(text).get_event, None))
    # The C parser refuses some valid YAML 1.2: a colon or question mark inside a value between braces.
    if isinstance(fast[1], YAMLError) and re.search(r"[{\[].*(?:\?|:\S)", _find_line(fast[1], lines)):
        # It lets errors of Python's own through, for an escape such as \U99999999 or an unknown %YAML version.
        with contextlib.suppress(ValueError, OverflowError, AssertionError):
            return attempt(YAML(typ="safe", pure=True).parse(text))
    return fast


def _find_line(error: YAMLError, lines: list[str]) -> str:
    mark = getattr(error, "problem_mark", None)
    return "{" + lines[mark.line] if mark and mark.line < len(lines) else ""


def _check_lines(lines: list[str], builder: Builder, findings: Collector) -> bool:
    """Gives whether the indents are certain. Beside spaces, the width of a tab is anyone's guess."""
    odd, has_spaces = None, any(line.startswith(" ") and not line.isspace() for line in lines)
    for index, line in enumerate(lines):
        if line.isspace():
            lines[index] = ""
        elif indent := _ODD_INDENT.match(line):
            lines[index] = re.sub(r"\s", " ", indent[0].replace("\t", "  ")) + line[indent.end() :]
            if odd is None and line[indent.end()] != "#":
                odd = "a tab" if "\t" in indent[0] else "a no-break or other special space"
                place = Location(builder.file, index + builder.line_offset, builder.column_offset, indent.end())
                advice = "YAML allows only plain spaces there. Replace it in this line and in any below."
                findings.add(SOURCE_SYNTAX, f"this line is indented with {odd}", place, advice)
        elif "#" in line and (row := _HIDDEN_ROW.fullmatch(line)):
            place = Location(builder.file, index + builder.line_offset, row.start(1) + builder.column_offset)
            advice = f'If it is a row, write "{row[1]}" in quotes. If it is a comment, put a space after the #.'
            findings.warn(SOURCE_COMMENT, f"'{row[1]}' begins with '#', so YAML skips this line", place, advice)
    return not (odd == "a tab" and has_spaces)


def _mend_space(lines: list[str], index: int, builder: Builder, findings: Collector) -> bool:
    if space := _ODD_SPACE.search(lines[index]):
        place = Location(builder.file, index + builder.line_offset, space.start() + builder.column_offset)
        advice = "YAML allows only a plain space there. Replace it."
        findings.add(SOURCE_SYNTAX, "a no-break or other special space follows this colon", place, advice)
        lines[index] = _ODD_SPACE.sub(" ", lines[index])
    return bool(space)


def _mend_row(lines: list[str], index: int, builder: Builder, findings: Collector) -> bool:
    """Between braces that span several lines, a comma after a row is right."""
    line = lines[index]
    if (better := retype_row(line)) == line.rstrip() or builder.is_between_braces(index) or not _parses(retype(better)):
        return False
    indent, advice = _count_indent(line), f"Type the line like this: {better.strip()}"
    place = Location(builder.file, index + builder.line_offset, indent + builder.column_offset, len(line.strip()))
    findings.add(SOURCE_SYNTAX, "YAML cannot read this line as 'id: {column: value}'", place, advice)
    lines[index] = better
    return True


def _mend(lines: list[str], index: int, message: str, location: Location, findings: Collector) -> bool:
    better = retype(lines[index])
    if better == lines[index]:
        advice = "Put the value in quotes, write a decimal point, or complete the 'key: value' pair."
        findings.add(SOURCE_SYNTAX, message, location, advice)
        return False
    advice = f"Type the line like this: {better.strip()}"
    if number := re.search(r"'([-+]?[1-9][0-9]{0,2}),([0-9]{3})'", message):
        message = f"{number[0]} is ambiguous: the comma may be a decimal sign, a thousands mark or a separator"
        advice += f"\nIf the comma is a thousands mark, write {number[1]}{number[2]} instead."
    findings.add(SOURCE_SYNTAX, message, location, advice)
    # An ambiguous number is not guessed. What stands in its place is no number, so no rule builds on it.
    lines[index] = retype(_AMBIGUOUS.sub(r"\1_", lines[index]))
    return True


def _find_marks(error: YAMLError, lines: list[str]) -> list[Any]:
    marks = (getattr(error, name, None) for name in ("problem_mark", "context_mark"))
    return [mark for mark in marks if mark and mark.line < len(lines)]


def _mend_refusal(lines: list[str], error: YAMLError, builder: Builder, findings: Collector) -> bool:
    marks = _find_marks(error, lines)
    if any(_mend_row(lines, mark.line, builder, findings) for mark in marks):
        return True
    for mark in marks:
        line = lines[mark.line]
        for index in (mark.line, max(mark.line - 1, 0)):  # A key that is not seen as one trips the next line.
            if _mend_space(lines, index, builder, findings):
                return True
        if line.startswith("```"):
            return False
        if retype(line) != line and not _parses(line) and _parses(retype(line)):
            return _mend(lines, mark.line, "YAML cannot read this line as it is typed", builder.locate(mark), findings)
    return False


def _report_refusal(lines: list[str], error: YAMLError, builder: Builder, findings: Collector) -> None:
    if fence := next((index for index, line in enumerate(lines, 1) if line.startswith("```")), None):
        place = Location(builder.file, fence + builder.line_offset - 1, builder.column_offset, 3)
        findings.add(SOURCE_SYNTAX, "this line is Markdown, not YAML", place, "Remove the lines with backticks.")
        return
    marks = _find_marks(error, lines)
    problem, context = getattr(error, "problem", None) or str(error), getattr(error, "context", None) or ""
    message, advice = _explain(problem, context)
    # What is left open is noticed lines later, but the fault is where it begins.
    is_left_open = "flow" in context or "quoted" in context or "simple key" in context
    mark = (marks[-1] if is_left_open else marks[0]) if marks else None
    if mark and "block" in context + problem and (odd := _find_odd_row(lines, mark.line)) is not None:
        indent, meant = (_count_indent(lines[index]) for index in (odd, mark.line))
        place = Location(builder.file, odd + builder.line_offset, indent + builder.column_offset)
        message = f"this row is indented by {indent}, but the one below it by {meant}"
        findings.add(SOURCE_SYNTAX, message, place, "Rows that belong together start in the same column.")
        return
    last = Location(builder.file, "\n".join(lines).rstrip().count("\n") + builder.line_offset, builder.column_offset)
    findings.add(SOURCE_SYNTAX, message, builder.locate(mark) if mark else last, advice)


def _find_odd_row(lines: list[str], refused: int) -> int | None:
    """The row above the one that was refused, if the refused one is indented like its other neighbours."""
    filled = [index for index, line in enumerate(lines) if line.strip() and not line.lstrip().startswith("#")]
    place = filled.index(refused) if refused in filled else 0
    around = [lines[index] for index in filled[max(place - 2, 0) : place + 2] if index != refused]
    if not place or not all(_WHOLE_ROW.fullmatch(lines[index]) for index in filled[place - 1 : place + 1]):
        return None
    own, above = _count_indent(lines[refused]), _count_indent(lines[filled[place - 1]])
    alike = [_count_indent(line) for line in around if _WHOLE_ROW.fullmatch(line)]
    return filled[place - 1] if own != above and alike.count(own) >= alike.count(above) else None


def _count_indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _parses(line: str) -> bool:
    try:
        for _ in iter(CParser(line.strip()).get_event, None):
            pass
    except YAMLError:
        return False
    return True


def _explain(problem: str, context: str) -> tuple[str, str]:
    if "flow" in context:
        return "a bracket or brace that opens here is not closed, or a comma is missing", "Check the line's end."
    if "quoted" in context:
        return "the quoted text that begins here cannot be read", "Close its quotes, and double any backslash."
    if "simple key" in context:
        return "this line has no colon after its key", "Write 'key: value', with a space after the colon."
    if "block" in context or "not allowed" in problem:
        advice = "Keys that belong together start in the same column, and each has a colon and a space after it."
        return "this line does not fit the one above: check its indentation and both colons", advice
    return f"YAML cannot read this: {problem}", "If it is text, put it in quotes."
