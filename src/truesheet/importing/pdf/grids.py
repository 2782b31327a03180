"""Turns a printed table into the grid and the parts that a spreadsheet's table has."""

import re
from collections.abc import Sequence

from truesheet.findings import Location
from truesheet.hints import format_list, shorten
from truesheet.importing.pdf.glyphs import UNKNOWN
from truesheet.importing.pdf.joining import trim_title
from truesheet.importing.pdf.printed import PrintedCell, PrintedTable
from truesheet.importing.spreadsheet.cell_remarks import format_remarks
from truesheet.importing.spreadsheet.footnotes import Note, find_explained_marks, format_marked, read_note, take_marks
from truesheet.importing.spreadsheet.grid import Grid, GridCell, PagePlace, Printing, format_column, tidy
from truesheet.importing.spreadsheet.grid_cells import CellCollector, Place
from truesheet.importing.spreadsheet.table_parts import TableParts
from truesheet.importing.spreadsheet.text_runs import Font, Piece, Run
from truesheet.importing.spreadsheet.typed_numbers import is_quantity

_SIGNED = re.compile(r"([*•·▪■□●○◆◇▲△▶►▷▸★☆♦✓]) (?:[:=] )?(.+)")
# 1½ in a font that gives its small figures as ordinary ones.
_RUN_TOGETHER = re.compile(r"(?<![0-9.,])[1-9][0-9]?(?:1[/⁄]2|[13][/⁄]4|[1357][/⁄]8)(?![0-9])")
_UNFINISHED = re.compile(r"[-+−]?[0-9][0-9., ]*(?<![.,])[–~…±]")
_WIDE_SLASH = re.compile(r"(?<=[0-9])[⁄∕](?=[0-9])")
_SEPARATOR = " | "


def build_grid(table: PrintedTable, file: str, name: str, signs: frozenset[str]) -> tuple[Grid, TableParts]:
    """Its lines are those of the table, with the title and the header. `signs` are the file's decimal signs."""
    depth = max(map(len, table.headings), default=0) if table.has_header else 0
    # A shorter stack repeats its last heading, as a cell that is merged downwards does.
    header = [[own[min(level, len(own) - 1)] if own else None for own in table.headings] for level in range(depth)]
    builder = _GridBuilder(file)
    above = builder.add_rows([[cell] for cell in table.caption])
    head = builder.add_rows([*header, *([table.units] if table.units and depth else [])])
    body: list[int] = []
    bands: list[int | None] = []
    for at, row in enumerate(table.rows):
        bands.append(builder.add_rows([[table.bands[at]]])[0] if at in table.bands else bands[-1] if bands else None)
        body += builder.add_rows([row], is_body=True)
    below = builder.add_rows([[cell] for cell in table.notes])
    rows = builder.finish(below)
    notes = [read_note(rows[at]) for at in above]
    if title := trim_title(notes[0].text if table.has_title else table.heading):
        notes[: table.has_title] = [Note(title)]
    remarks = list(builder.list_remarks())
    if table.filled:
        called = format_list([format_column(at) for at in sorted(table.filled)])
        remarks.append(f"empty cells in column {called} take the value above them, as these stand once for each group")
    if table.carried:
        called = format_list([f"'{shorten(cell.text, 20)}' on page {cell.place.page}" for cell in table.carried])
        remarks.append(f"merged cells are taken to go on in the empty ones across a page break: {called}")
    parts = TableParts(
        notes,
        [rows[at] for at in head[:depth]],
        rows[head[-1]] if len(head) > depth else None,
        [rows[at] for at in body],
        [None if at is None else format_marked(rows[at][0]) for at in bands],
        [_read_note(rows[at][0], builder.signs) for at in below],
        range(len(table.rows[0])),
        [rows[at][0] for at in (*above, *below)],
        remarks,
    )
    return Grid(rows, builder.lines, name=name, printing=Printing(builder.places, builder.doubts, signs)), parts


def _read_note(cell: GridCell, signs: set[str]) -> Note:
    match = _SIGNED.fullmatch(cell.text)
    return Note(cell.text, ((match[1], match[2]),)) if match and match[1] in signs else read_note([cell])


class _GridBuilder:
    """The state while a grid is made. `signs` are the marks that stand before a value, and that a note explains."""

    def __init__(self, file: str) -> None:
        self.file, self.collector = file, CellCollector()
        self.lines: list[str] = []
        self.places: dict[Location, PagePlace] = {}
        self.doubts: dict[Location, str] = {}
        self.signs: set[str] = set()
        self._rows: list[list[tuple[PrintedCell | None, Location]]] = []
        self._firsts: dict[PrintedCell, Place] = {}
        self._body: set[PrintedCell] = set()

    def add_rows(self, rows: Sequence[Sequence[PrintedCell | None]], is_body: bool = False) -> list[int]:
        """Gives their indexes."""
        for row in rows:
            texts, own = [cell.text if cell else "" for cell in row], []
            for at, cell in enumerate(row):
                column = 1 + sum(map(len, texts[:at])) + at * len(_SEPARATOR)
                location = Location(self.file, len(self.lines) + 1, column, max(len(texts[at]), 1))
                own.append((cell, location))
                if cell and cell not in self._firsts:
                    self._firsts[cell] = place = (len(self.lines) + 1, at + 1)
                    self.places[location] = cell.place
                    runs = [Run(_WIDE_SLASH.sub("/", text), Font(position=position)) for text, position in cell.pieces]
                    self.collector.add_runs(place, location, runs)
                    self._body.update([cell] * is_body)
            self._rows.append(own)
            self.lines.append(_SEPARATOR.join(texts))
        return list(range(len(self._rows) - len(rows), len(self._rows)))

    def finish(self, notes: Sequence[int]) -> list[list[GridCell]]:
        self.collector.read_raised()
        read = {cell: self._settle(cell, self.collector.cells[place]) for cell, place in self._firsts.items()}
        lines = [[read[cell]] for at in notes if (cell := self._rows[at][0][0])]
        explained = find_explained_marks(lines)
        offered = {match[1] for (cell,) in lines if (match := _SIGNED.fullmatch(cell.text))}
        for cell, own in read.items():
            if cell in self._body and (match := _SIGNED.fullmatch(own.text)) and match[1] in offered:
                self.signs.add(match[1])
                read[cell] = own._replace(text=match[2], marks=(*own.marks, match[1]))
            elif explained:
                read[cell] = take_marks(own, explained)
        return [
            [read[cell]._replace(is_copy=read[cell].location != at) if cell else GridCell("", at) for cell, at in row]
            for row in self._rows
        ]

    def _settle(self, printed: PrintedCell, cell: GridCell) -> GridCell:
        """A doubtful number is left empty. Other text stays, as it may be an id."""
        doubt = printed.doubt or ("its end is missing" if _UNFINISHED.fullmatch(cell.text) else "")
        if cell.kind == "fault":
            doubt = doubt or "it is not clear what its raised or lowered text means"
            cell = cell._replace(text=_flatten(printed.pieces), kind="text", fault="")
        elif _RUN_TOGETHER.fullmatch(cell.text.rstrip('"″')):
            doubt = doubt or "it may be a whole number with a fraction"
        if printed not in self._body or not doubt:
            return cell
        self.doubts[cell.location] = f"'{shorten(cell.text, 30)}': {doubt}"
        is_word = len(re.findall(r"[^\W\d]", cell.text)) > 0 and not is_quantity(cell.text.replace(UNKNOWN, "0"))
        return cell if is_word else cell._replace(text="", marks=())

    def list_remarks(self) -> Sequence[str]:
        remarks = self.collector.remarks
        return format_remarks((f"{format_column(column - 1)}{line}", remark) for (line, column), remark in remarks)


def _flatten(pieces: Sequence[Piece]) -> str:
    """Deviations above each other get a slash between them."""
    text = ""
    for before, piece in zip([Piece(""), *pieces], pieces, strict=False):
        is_stacked = "normal" not in (before.position, piece.position)
        is_apart = before.position != piece.position and text[-1:].isalnum() and piece.text[:1] not in ")]"
        text += ("/" if is_stacked else " " * is_apart) + piece.text
    return tidy(text)
