"""Finds the tables of one page, as plain data."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from truesheet.importing.pdf.bodies import Body, find_body
from truesheet.importing.pdf.columns import (
    add_empty_columns,
    add_phrases,
    divide_columns,
    find_columns,
    is_ruled_between,
    join_columns,
    list_full_rules,
    list_touched,
    split_phrases,
)
from truesheet.importing.pdf.geometry import Box, Ruling, Span, turn_point, unite
from truesheet.importing.pdf.glyphs import Glyph
from truesheet.importing.pdf.header_lines import count_header_lines, find_header_lines, is_subheading, opens_body
from truesheet.importing.pdf.headers import read_header
from truesheet.importing.pdf.phrases import Line, Phrase, find_phrases, group_lines
from truesheet.importing.pdf.printed import PrintedCell, PrintedTable, make_cell
from truesheet.importing.pdf.rows import read_rows
from truesheet.importing.pdf.surroundings import (
    find_caption,
    find_heading,
    find_notes,
    is_in_margin,
    is_unit_line,
    spell_top_line,
)

_LEAST_GLYPHS = 12
_MOST_SEEDS = 400


@dataclass(frozen=True)
class _Layout:
    """The parts of a table, before its cells are read."""

    header: Sequence[Phrase]
    lines: Sequence[Line]
    columns: Sequence[Span]
    window: Span
    size: float

    @property
    def phrases(self) -> list[Phrase]:
        return [*self.header, *(phrase for line in self.lines for phrase in line)]

    @property
    def box(self) -> Box:
        return unite(phrase.box for phrase in self.phrases)


@dataclass(frozen=True)
class _PageTop:
    """The first line of a page of that height."""

    line: Line
    height: float


@dataclass
class PageTables:
    """The tables of a page in reading order. `unread` has the first line of each block of numbers that is in none."""

    tables: list[PrintedTable] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)


def find_page_tables(glyphs: Sequence[Glyph], ruling: Ruling, page: int, height: float) -> PageTables:
    by_angle: dict[int, list[Glyph]] = defaultdict(list)
    for glyph in glyphs:
        by_angle[glyph.angle].append(glyph)
    rulings = {angle: Ruling((), ()) if angle % 90 else ruling.turn(angle) for angle in by_angle}
    phrases = {angle: find_phrases(own, rulings[angle]) for angle, own in by_angle.items()}
    found = PageTables()
    top = _PageTop(next(iter(group_lines(phrases.get(0, ()))), []), height)
    for angle in sorted(by_angle, key=lambda angle: -len(by_angle[angle])):
        if angle % 90 or len(by_angle[angle]) < _LEAST_GLYPHS:
            continue
        turned = [_turn(p, other, angle) for other, own in phrases.items() if other != angle for p in own]
        layouts = list(_find_layouts(phrases[angle], turned, rulings[angle]))
        used = {word for layout in layouts for phrase in layout.phrases for word in phrase.words}
        phrases = {other: [p for p in own if p.words[0] not in used] for other, own in phrases.items()}
        boxes = [layout.box for layout in layouts]
        for layout in _order(layouts):
            found.tables.append(_read_table(layout, phrases[angle], boxes, rulings[angle], page, angle, top))
        found.unread += [*_find_unread(phrases[angle]), *_find_left_over(phrases[angle], layouts)]
    return found


def _turn(phrase: Phrase, own: int, angle: int) -> Phrase:
    """As it stands in a table that is read at another angle. A slanted heading belongs where its lower end is."""
    box = phrase.box.turn(angle - own)
    if (angle - own) % 90:
        ends = [turn_point((x, phrase.level), angle - own) for x in (phrase.left, phrase.right)]
        x = max(ends, key=lambda end: end[1])[0]
        box = box._replace(left=x - phrase.size / 2, right=x + phrase.size / 2)
    baseline = (box.top + box.bottom) / 2 + 0.35 * phrase.size
    return Phrase(phrase.words, box.left, box.right, baseline, phrase.size, box)


def _order(layouts: Sequence[_Layout]) -> list[_Layout]:
    """From the top, and from the left where they begin at about one height."""
    tops = sorted(layout.box.top for layout in layouts)
    return sorted(layouts, key=lambda own: (next(top for top in tops if own.box.top - top < 15), own.box.left))


def _find_layouts(phrases: Sequence[Phrase], turned: Sequence[Phrase], ruling: Ruling) -> Iterator[_Layout]:
    free, tried = list(phrases), set[Phrase]()
    taken: list[Box] = []
    for _ in range(_MOST_SEEDS):
        lines = group_lines(phrase for phrase in free if phrase not in tried)
        seed = max(lines, key=lambda line: (len(line) > 1, sum(p.is_number for p in line), len(line)), default=[])
        if len(seed) < 2:
            return
        near = _list_reachable(free, seed, taken)
        body = find_body(near, seed, ruling)
        tried.update(phrase for phrase in seed if body.window.left < phrase.middle < body.window.right)
        layout = _lay_out(body, near, turned, ruling)
        if not layout and len(body.lines) > 2 and sum(phrase.is_number for phrase in seed) > 1:
            layout = _lay_out(find_body(near, seed, ruling, is_unbroken=True), near, turned, ruling)
        if layout:
            used = {word for phrase in layout.phrases for word in phrase.words}
            free = [phrase for phrase in free if phrase.words[0] not in used]
            turned = [phrase for phrase in turned if phrase.words[0] not in used]
            taken.append(layout.box)
            yield from _split_halves(layout)


def _list_reachable(free: Sequence[Phrase], seed: Line, taken: Sequence[Box]) -> list[Phrase]:
    """A table does not go on beyond another."""
    level, span = seed[0].level, Span(seed[0].left, seed[-1].right)
    across = [box for box in taken if span.overlaps(box.left, box.right) and not box.top < level < box.bottom]
    top = max((box.bottom for box in across if box.bottom <= level), default=-1e9)
    bottom = min((box.top for box in across if box.top >= level), default=1e9)
    return [phrase for phrase in free if top < phrase.level < bottom or phrase in seed]


def _lay_out(body: Body, phrases: Sequence[Phrase], turned: Sequence[Phrase], ruling: Ruling) -> _Layout | None:
    size, columns = body.size, find_columns(body.lines, ruling)
    if len(columns) < 2:
        return None
    top, bottom = body.lines[0][0].level, body.lines[-1][0].level
    rules = list_full_rules(ruling, columns, top - 4 * size, bottom + 2 * size)
    frame = min(rules, key=lambda rule: rule.end - rule.start, default=None)
    left, right = (frame.start, frame.end) if frame else (columns[0].left - 2 * size, columns[-1].right + 2 * size)
    window = Span(
        max(min(left, columns[0].left), body.window.left), min(max(right, columns[-1].right), body.window.right)
    )

    def is_inside(phrase: Phrase) -> bool:
        is_beside = phrase.left > columns[-1].right and phrase.right > window.right + 4 * size
        return window.overlaps(phrase.left, phrase.right) and not is_beside

    lines = [own for line in body.lines if (own := list(filter(is_inside, line)))]
    turned = [phrase for phrase in turned if is_inside(phrase) and phrase.size < 1.5 * size]
    higher = [phrase for phrase in phrases if phrase.level < top - 0.3 * size and is_inside(phrase)]
    header, lines = _part_header(group_lines([*higher, *_line_up(turned, top, size)]), lines, columns, ruling, size)
    if not lines or len(columns := find_columns(lines, ruling)) < 2:
        return None
    columns = divide_columns(columns, lines, header)
    lines = [split_phrases(line, columns) for line in lines]
    columns = join_columns(find_columns(lines, ruling), lines, header, ruling)
    labels = [phrase for phrase in turned if frame and lines[0][0].level < phrase.level < bottom]
    add_phrases(columns, labels)
    add_empty_columns(columns, header, ruling)
    layout = _Layout(header, group_lines([*labels, *(p for line in lines for p in line)]), columns, window, size)
    return layout if _is_table(layout, ruling) else None


def _part_header(
    above: list[Line], lines: list[Line], columns: Sequence[Span], ruling: Ruling, size: float
) -> tuple[list[Phrase], list[Line]]:
    """The header, and the lines of the body."""
    while above and opens_body(above, lines, columns, ruling, size):
        lines.insert(0, above.pop())
    upper = find_header_lines(above, lines[0], columns, ruling, size)
    count = count_header_lines(lines, columns, ruling, sum(map(len, upper)) >= len(columns) / 2)
    while count < 3 and is_subheading([*upper, *lines[:count]], lines[count:], columns, ruling):
        count += 1
    if 0 < count < len(lines):
        upper = find_header_lines([*above, *lines[:count]], lines[count], columns, ruling, size)
        upper = upper if len(upper) >= count else lines[:count]
    return [phrase for line in upper for phrase in line], lines[count:]


def _line_up(turned: Sequence[Phrase], top: float, size: float) -> list[Phrase]:
    """The turned headings above a body are of one line, however long each is."""
    lowest = max((phrase.box.bottom for phrase in turned if top - 8 * size < phrase.box.bottom < top), default=None)
    near = [phrase for phrase in turned if lowest and lowest - 6 * size < phrase.box.bottom <= lowest]
    return [replace(phrase, baseline=lowest - 0.25 * size) for phrase in near if lowest and len(near) > 1]


def _is_table(layout: _Layout, ruling: Ruling) -> bool:
    """As opposed to a list, a worked example, the scales of a chart, or the dimensions of a drawing."""
    columns, header, box, size = layout.columns, layout.header, layout.box, layout.size
    wide = [line for line in layout.lines if len(line) > 1]
    cells = [phrase for line in wide for phrase in line]
    if len(columns) < 2 or not wide or sum("=" in phrase.text for phrase in (*cells, *header)) > len(wide) / 2:
        return False
    rules = list_full_rules(ruling, columns, box.top - size, box.bottom + size)
    rules = [rule for rule in rules if rule.start - size < box.left and box.right < rule.end + size]
    share = len(cells) / (len(wide) * len(columns))
    levels = [line[0].level for line in wide]
    if len(rules) > 2 and len(wide) > 1 and share > 0.7 and is_ruled_between(ruling, columns[0], columns[1], levels):
        return True
    has_bold_header = len(header) > 1 and all(phrase.is_bold for phrase in header)
    if has_bold_header and len(rules) > max(len(wide), 3):
        return True
    if sum(phrase.is_number for phrase in cells) < 2 and not has_bold_header:
        return False
    values = sum(phrase.is_value for phrase in cells)
    headed = len({at for phrase in header for at in list_touched(columns, phrase)})
    is_headed = len(header) > 1 and max(headed, len(header) - 1) >= 0.6 * len(columns)
    repeated = sum(sum(column.overlaps(p.left, p.right) for p in cells) > 1 for column in columns)
    if is_headed and len(rules) > 1:
        return (values > 0 or len(rules) > 2) and (repeated > 1 or share > 0.7)
    if not header and len(rules) > len(wide) > 1 and values >= len(wide):
        return share > 0.7
    if len(layout.lines) == 1:  # The last row of a table may stand alone on its page.
        return len(header) >= len(columns) > 3 and min(values, headed) >= 0.7 * len(columns)
    if len(wide) < 2 or share < 0.35 or repeated < 0.6 * len(columns):
        return False
    if is_headed:
        return values >= len(wide) and len(cells) >= 6 and 4 * len(wide) > len(layout.lines)
    return len(columns) > 2 and values >= 0.6 * len(cells) and share > 0.8


def _split_halves(layout: _Layout) -> Iterator[_Layout]:
    """A long table may be set in several parts side by side, each under the same header."""
    count = len(layout.columns)
    texts = [[p.text for p in layout.header if list_touched(layout.columns, p) == [at]] for at in range(count)]
    periods = (n for n in range(2, count // 2 + 1) if count % n == 0 and texts == texts[:n] * (count // n))
    period = next(periods, count) if all(texts[:2]) else count
    wide = [phrase.text for phrase in layout.header if len(list_touched(layout.columns, phrase)) != 1]
    if period == count or any(wide.count(text) == 1 for text in wide):
        yield layout
        return
    cuts = [(layout.columns[at - 1].right + layout.columns[at].left) / 2 for at in range(period, count, period)]
    for part, (left, right) in enumerate(pairwise([layout.window.left - 100, *cuts, layout.window.right + 100])):
        lines = [own for line in layout.lines if (own := [p for p in line if left < p.middle < right])]
        header = [phrase for phrase in layout.header if left < phrase.middle < right]
        columns = layout.columns[part * period : (part + 1) * period]
        yield _Layout(
            header, lines, columns, Span(max(left, layout.window.left), min(right, layout.window.right)), layout.size
        )


def _read_table(
    layout: _Layout, free: Sequence[Phrase], boxes: Sequence[Box], ruling: Ruling, page: int, angle: int, top: _PageTop
) -> PrintedTable:
    made: dict[int, PrintedCell] = {}

    def convert(owner: object, phrases: Sequence[Phrase], doubt: str = "") -> PrintedCell:
        """The cells that a merged one covers are the same object."""
        if id(owner) not in made:
            made[id(owner)] = make_cell(phrases, page, angle, doubt)
        return made[id(owner)]

    header = read_header(layout.header, layout.columns, layout.lines, ruling)
    rows = read_rows(layout.lines, layout.columns, ruling, layout.size)
    box = layout.box
    boxes = [other for other in boxes if other != box]
    wide = box._replace(left=min(box.left, layout.window.left), right=max(box.right, layout.window.right))
    caption = find_caption(free, wide, boxes, layout.size)
    if caption and caption[0][0] in top.line and is_in_margin(top.line, top.height, box, layout.size):
        caption = caption[1:]
    heading = find_heading(free, wide, layout.size)
    title = caption[0] if caption and not is_unit_line(" ".join(p.text for p in caption[0])) else heading
    return PrintedTable(
        page=page,
        box=box.turn(-angle),
        columns=layout.columns,
        headings=[[convert(cell, cell.phrases) for cell in stack] for stack in header.stacks],
        units=[convert(cell, cell.phrases) if cell else None for cell in header.units],
        rows=[[convert(cell, cell.phrases, cell.doubt) if cell else None for cell in row] for row in rows.cells],
        bands={at: make_cell(line, page, angle) for at, line in rows.bands.items()},
        filled=frozenset(rows.filled),
        caption=[make_cell(line, page, angle) for line in caption],
        heading=" ".join(phrase.text for phrase in heading),
        top_line=spell_top_line(top.line),
        is_title_on_top=bool(title) and title[0] in top.line,
        has_rules=len(list_full_rules(ruling, layout.columns, box.top - layout.size, box.bottom + layout.size)) > 1,
        has_bold_header=any(phrase.is_bold for phrase in layout.header),
        notes=[make_cell(note, page, angle) for note in find_notes(free, wide, boxes, layout.size)],
    )


def _find_left_over(phrases: Sequence[Phrase], layouts: Sequence[_Layout]) -> Iterator[str]:
    """Numbers in a table, or right below its columns, that are in none of its cells."""
    for layout in layouts:
        box = layout.box
        reach = box._replace(bottom=box.bottom + 1.6 * layout.size)
        for line in group_lines(phrase for phrase in phrases if reach.contains(phrase.middle, phrase.level)):
            numbers = [p for p in line if p.is_number and list_touched(layout.columns[1:], p)]
            if len(numbers) > (line[0].level > box.bottom):
                yield " ".join(phrase.text for phrase in line)
                break


def _find_unread(phrases: Sequence[Phrase]) -> Iterator[str]:
    """Lines in which numbers stand below numbers."""
    run: list[Line] = []
    for line in (*(own for own in group_lines(phrases) if sum(p.is_number for p in own) > 1), []):
        numbers = [Span(phrase.left, phrase.right) for phrase in (run[-1] if run else ()) if phrase.is_number]
        is_near = bool(run and line) and line[0].level - run[-1][0].level < 2.5 * line[0].size
        if not (is_near and sum(phrase.is_number and bool(list_touched(numbers, phrase)) for phrase in line) > 1):
            if (len(run) > 2 and max(map(len, run)) > 2) or (len(run) == 2 and len(numbers) > 3):
                yield " ".join(phrase.text for phrase in run[0])
            run = []
        run.append(line)
