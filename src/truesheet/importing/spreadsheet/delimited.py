"""Reads CSV and TSV in any encoding, with any separator and line end, and keeps the place of each cell."""

import codecs
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from truesheet import limits
from truesheet.errors import UsageError, make_refusal
from truesheet.findings import Location
from truesheet.importing.spreadsheet.cell_remarks import CellError, format_remarks
from truesheet.importing.spreadsheet.formulas import read_field
from truesheet.importing.spreadsheet.grid import Grid, GridCell, format_column, separate_numbers, tidy
from truesheet.importing.spreadsheet.grid_cells import CellCollector
from truesheet.importing.spreadsheet.text_runs import Run, is_plain_text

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
# As many cells as a row of a spreadsheet program has.
_WIDEST = 16_384
_FILLED_LINE = re.compile(r"[^\s,;|].*")
_QUOTED = re.compile(r'"[^"]*"')
_UNDOUBLED = re.compile(r'"((?:[^"]|(?<=[0-9½¼¾⅛⅜⅝⅞])")+)"')
_TORN_QUOTE = re.compile(r'[,;|]"[^"]*$')
# What the Western code pages of Windows, the Mac and DOS are told apart by.
_LIKELY = frozenset("äöüÄÖÜßàèéìòùáíóúñçêâôåæø°±µ²³×Ø·–€½¼¾")


def read_delimited(content: bytes, file: str, encoding: str | None = None) -> Grid:
    text, remarks = _decode(content, file, encoding)
    text = re.sub(r"\r*\n|\r", "\n", text.removeprefix("\ufeff")).rstrip("\x1a")
    if text.count("\0") > 1 + len(text) // 1000:
        raise UsageError(f"{file} is not a text file. Save the table as CSV or XLSX.")
    lines = text.split("\n")
    if len(lines) > limits.ROWS and len(_FILLED_LINE.findall(_QUOTED.sub("x", text))) > limits.ROWS + limits.SPARE_ROWS:
        raise UsageError(f"{file} has more than {limits.ROWS} rows. Split it.")
    if len(lines) > 20 * limits.ROWS:
        raise UsageError(f"{file} has {len(lines)} lines, most of them empty. Delete those.")
    if declared := _DECLARED.match(text):
        text, separator = text[declared.end() - 1 :], declared[1]
    else:
        separator = _find_separator(text)
    rows = list(_read_records(text, separator, file))
    return Grid(rows, lines, separator, remarks + _interpret(rows))


def _interpret(rows: Sequence[list[GridCell]]) -> tuple[str, ...]:
    """Replaces each cell that is more than plain text, and gives the remarks on them."""
    collector = CellCollector()
    for down, row in enumerate(rows):
        for across, cell in enumerate(row):
            if cell.text.startswith(("=", "#", "'", "Err:")) or not is_plain_text(cell.text):
                try:
                    collector.add_runs((down, across), cell.location, [Run(read_field(cell.text))])
                except CellError as error:
                    collector.add_fault((down, across), cell.location, cell.text, error)
    collector.read_raised(cell.text for row in rows for cell in row)
    for (down, across), cell in collector.cells.items():
        rows[down][across] = cell
    return format_remarks(
        (f"{format_column(across)}{rows[down][across].location.line}", remark)
        for (down, across), remark in collector.remarks
    )


def _decode(content: bytes, file: str, encoding: str | None) -> tuple[str, tuple[str, ...]]:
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


def _find_separator(text: str) -> str:
    splits = {separator: _rate_separator(text, separator) for separator in _SEPARATORS}
    other = max(_SEPARATORS[:-1], key=lambda separator: splits[separator][0])
    (evenness, width), (other_evenness, other_width) = splits[","], splits[other]
    # Decimal commas split rows evenly too, but into no more cells than the table has.
    return "," if evenness * (1 if width > other_width + 1 else 0.6) > other_evenness else other


def _rate_separator(text: str, separator: str) -> tuple[float, int]:
    """How well this separator splits the rows into the same number of cells, and that number."""
    try:
        rows = [
            row for row in islice(_read_records(text, separator, ""), _SAMPLED_ROWS) if any(cell.text for cell in row)
        ]
    except UsageError:
        return 0.01 * text.count(separator) / len(text), 0
    widths = Counter(len(row) for row in rows if len(row) > 1 and not any(_TORN_QUOTE.search(e.text) for e in row))
    if not widths:
        return 0, 0
    width, count = widths.most_common(1)[0]
    # Rows may be ragged, so being split at all counts most.
    return (2 * widths.total() + count) / len(rows), width


def _read_records(text: str, separator: str, file: str) -> Iterator[list[GridCell]]:
    """Python's csv module tells no columns, and swallows the rest of the file after an open quote."""
    end = re.escape(separator)
    cell = re.compile(rf' *"((?:[^"]|"")*+)" *(?=[{end}\n]|\Z)|[^{end}\n]*')
    row: list[GridCell] = []
    position = line_start = filled = width = 0
    line = 1
    while position <= len(text):
        match = cell.match(text, position)
        assert match is not None
        raw, quoted = match[0], match[1]
        start = match.start(1) if quoted is not None else match.end() - len(raw.lstrip())
        place = Location(file, line, start - line_start + 1, len((quoted or raw).strip().partition("\n")[0]) or 1)
        if quoted is None:
            value = _read_unquoted(raw.strip(), place) if '"' in raw else raw
        elif separator in quoted and _swallows_cells(match, separator, len(row), width):
            raise make_refusal(
                place,
                "the quote that opens here would take the cells behind it into this one. Remove it, or, if it is "
                'part of the text, write it twice and put the cell in quotes, as in "1/2""".',
            )
        else:
            value = separate_numbers(quoted.replace('""', '"'))
        row.append(GridCell(tidy(value), place))
        filled += bool(row[-1].text)
        if filled > limits.COLUMNS + 2 or len(row) > _WIDEST:
            raise make_refusal(place, f"this row has more than {limits.COLUMNS} columns. Split the table.")
        if "\n" in raw:
            line, line_start = line + raw.count("\n"), position + raw.rindex("\n") + 1
        position = match.end() + 1
        if text[position - 1 : position] != separator:
            yield row
            row, line, line_start, filled, width = [], line + 1, position, 0, len(row) if filled else width


def _read_unquoted(raw: str, place: Location) -> str:
    """A quote inside a cell is part of its text, most often an inch mark."""
    if not raw.startswith('"') or raw == '"':
        return raw
    # Some programs put a cell in quotes, and do not double its inch marks.
    if (inner := _UNDOUBLED.fullmatch(raw)) is not None:
        return inner[1]
    if raw.count('"') % 2:
        raise make_refusal(place, "the quote that opens here is never closed. Close it, or remove it.")
    return raw


def _swallows_cells(match: re.Match[str], separator: str, before: int, width: int) -> bool:
    """Whether the lines would have `width` cells, as the row above has, if these quotes were ditto or inch marks.

    `before` counts the cells to the left. A separator that a space follows is punctuation.
    """
    text = match.string
    end = text.find("\n", match.end())
    after = _QUOTED.sub("", text[match.end() : end if end >= 0 else len(text)]).count(separator)
    counts = [line.count(separator) - line.count(f"{separator} ") for line in match[1].split("\n")]
    if len(counts) == 1:
        return match[1].startswith(separator) and before + counts[0] + after + 1 == width
    first, last = before + counts[0] + 1, counts[-1] + after + 1
    return first == last == (width or first) and first > 1
