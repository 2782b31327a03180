"""Reads CSV and TSV in any encoding, with any separator and line end, and keeps the place of each cell."""

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from truesheet import limits
from truesheet.errors import UsageError, make_refusal
from truesheet.findings import Location
from truesheet.importing.spreadsheet.grid import Grid, GridCell, tidy

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
# In order of precedence: a comma also stands inside numbers and labels, and a tab never does.
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_SAMPLED_ROWS = 200
# For titles, headers and notes; and as many cells as a row of a spreadsheet program has.
_SPARE_ROWS, _WIDEST = 1000, 16_384
_FILLED_LINE = re.compile(r"[^\s,;|].*")
_QUOTED = re.compile(r'"[^"]*"')
_TORN_QUOTE = re.compile(r'[,;|]"[^"]*$')
# What the Western code pages of Windows, the Mac and DOS are told apart by.
_LIKELY = frozenset("äöüÄÖÜßàèéìòùáíóúñçêâôåæø°±µ²³×Ø·–€½¼¾")


def read_delimited(content: bytes, file: str, encoding: str | None = None) -> Grid:
    text, remarks = _decoded(content, file, encoding)
    text = re.sub(r"\r*\n|\r", "\n", text.removeprefix("\ufeff")).rstrip("\x1a")
    if text.count("\0") > 1 + len(text) // 1000:
        raise UsageError(f"{file} is not a text file. Save the table as CSV or XLSX.")
    lines = text.split("\n")
    if len(lines) > limits.ROWS and len(_FILLED_LINE.findall(_QUOTED.sub("x", text))) > limits.ROWS + _SPARE_ROWS:
        raise UsageError(f"{file} has more than {limits.ROWS} rows. Split it.")
    if len(lines) > 20 * limits.ROWS:
        raise UsageError(f"{file} has {len(lines)} lines, most of them empty. Delete those.")
    if declared := _DECLARED.match(text):
        text, separator = text[declared.end() - 1 :], declared[1]
    else:
        separator = _separator(text)
    return Grid(list(_records(text, separator, file)), lines, separator, remarks)


def _decoded(content: bytes, file: str, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    named = encoding or next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if not named and content[:200].count(0) > len(content[:200]) // 4:
        named = "utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"
    try:
        return content.decode(named or "utf-8"), ()
    except LookupError:
        raise UsageError(f"there is no encoding '{encoding}'. Name one like utf-8, cp1252 or cp1250.") from None
    except UnicodeError:
        if named:
            raise UsageError(f"{file} is not valid {named}. Name its encoding with --encoding.") from None
    readings = {name: content.decode(name, errors="replace") for name in ("cp1252", "mac-roman", "cp850")}
    name = max(readings, key=lambda name: sum(char in _LIKELY for char in readings[name]))
    word = re.search(r"\w*[^\x00-\x7f]+\w*", readings[name])
    example = f", as in '{word[0]}'" if word else ""
    return readings[name], (f"the file is not UTF-8 and is read as {name}{example}; --encoding names another",)


def _separator(text: str) -> str:
    splits = {separator: _split(text, separator) for separator in _SEPARATORS}
    other = max(_SEPARATORS[:-1], key=lambda separator: splits[separator][0])
    (evenness, width), (other_evenness, other_width) = splits[","], splits[other]
    # Decimal commas split rows evenly too, but into no more cells than the table has.
    return "," if evenness * (1 if width > other_width + 1 else 0.6) > other_evenness else other


def _split(text: str, separator: str) -> tuple[float, int]:
    """How well this separator splits the rows into the same number of cells, and that number."""
    try:
        rows = [row for row in islice(_records(text, separator, ""), _SAMPLED_ROWS) if any(cell.text for cell in row)]
    except UsageError:
        return 0.01 * text.count(separator) / len(text), 0
    widths = Counter(len(row) for row in rows if len(row) > 1 and not any(_TORN_QUOTE.search(e.text) for e in row))
    if not widths:
        return 0, 0
    width, count = widths.most_common(1)[0]
    # Rows may be ragged, so being split at all counts most.
    return (2 * widths.total() + count) / len(rows), width


def _records(text: str, separator: str, file: str) -> Iterator[list[GridCell]]:
    """Python's csv module tells no columns, and swallows the rest of the file after an open quote."""
    end = re.escape(separator)
    cell = re.compile(rf' *"((?:[^"]|"")*+)" *(?=[{end}\n]|\Z)|[^{end}\n]*')
    row: list[GridCell] = []
    position = line_start = filled = 0
    line = 1
    while position <= len(text):
        match = cell.match(text, position)
        assert match is not None
        raw, quoted = match[0], match[1]
        start = match.start(1) if quoted is not None else match.end() - len(raw.lstrip())
        place = Location(file, line, start - line_start + 1, len((quoted or raw).strip().partition("\n")[0]) or 1)
        if quoted is None and raw.lstrip().startswith('"') and raw.count('"') == 1 and raw.strip() != '"':
            raise make_refusal(place, "the quote that opens here is never closed. Close it, or remove it.")
        value = raw if quoted is None else quoted.replace('""', '"')
        if value.startswith('="') and value.endswith('"'):  # How exports keep Excel from turning a code into a number.
            value = value[2:-1]
        elif re.match(r"'['\s]*[-=+@]", value):  # How they keep it from taking text for a formula.
            value = value[1:]
        row.append(GridCell(tidy(value), place))
        filled += bool(row[-1].text)
        if filled > limits.COLUMNS + 2 or len(row) > _WIDEST:
            raise make_refusal(place, f"this row has more than {limits.COLUMNS} columns. Split the table.")
        if "\n" in raw:
            line, line_start = line + raw.count("\n"), position + raw.rindex("\n") + 1
        position = match.end() + 1
        if text[position - 1 : position] != separator:
            yield row
            row, line, line_start, filled = [], line + 1, position, 0
