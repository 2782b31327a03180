"""Composes the datasheet of a product whose table names no file for it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from truesheet.compose.outline import Datasheet
from truesheet.document import blocks
from truesheet.document.blocks import Block, Caption, Figure, Table
from truesheet.document.layout import Column, Images, SideBySide, share_out
from truesheet.document.spans import to_plain
from truesheet.findings import Collector
from truesheet.language.words import Word
from truesheet.resolve.drawings import Drawing, find_cell_drawing
from truesheet.resolve.selections import Selection, select_own_values, select_related_parts
from truesheet.typeset.grids import compose_tables
from truesheet.typeset.writer import Writer

# In millimetres: a drawing up to this width loses little in half of the page, and a photo's height above the data.
_NARROW_DRAWING, _PHOTO_HEIGHT = 105, 55
# A longer list of values is better in two halves than beside a picture.
_SHORT_LIST = 18
# In characters: a table that is no wider fits in half of the page without being cramped.
_NARROW_TABLE = 52


def compose_default_content(sheet: Datasheet, writer: Writer) -> Iterator[Block]:
    """A photo, or else a small drawing, stands beside the product's values. What is narrow stands in pairs."""
    product = sheet.product
    description = f"{to_plain(writer.write_wording(product.table.title))} {product.id}"
    photos, drawings = list[Figure](), list[Figure]()
    common, differing = select_own_values(product, sheet.codes, writer.write_word(Word.ARTICLE_NUMBER))
    common, own_photos = _take_photos(common, writer) if common else (None, [])
    for drawing in {each.figure.name: each for each in (*own_photos, *sheet.drawings)}.values():
        origin = writer.add_origin(product.table.location._replace(file=drawing.figure.file))
        figure = Figure(origin, Caption(None, "", ()), writer.make_picture(drawing, description))
        (photos if drawing.figure.is_photo else drawings).append(figure)
    origin = writer.add_origin(product.rows[0].location)
    tables = _compose_own_tables(common, differing, origin, writer)
    beside = photos or (drawings if len(drawings) == 1 and _is_narrow(drawings[0]) else [])
    if beside and tables and _is_short_list(tables[-1]):
        values, *tables = _drop_repeated_notes([tables[-1], *tables[:-1]])
        weights = (5, 6) if photos else (1, 1)
        yield _set_side_by_side(beside.pop(0), replace(values, is_list=False), weights)
    else:
        tables = _drop_repeated_notes(tables)
    if photos:
        yield Images(photos[0].origin, tuple(photo.picture for photo in photos), height=_PHOTO_HEIGHT)
    yield from _pair_up(drawings)
    if len(tables) == 2 and _is_narrow(tables[0]) and _is_short_list(tables[1]):
        yield _set_side_by_side(tables[0], replace(tables[1], is_list=False), (1, 1))
    else:
        yield from tables
    related = select_related_parts(product, writer.resolved)
    if related:
        yield blocks.Heading(origin, 2, None, "", (writer.write_word(Word.RELATED_PARTS),))
    parts: list[Table] = []
    for selection in related:
        caption = Caption(None, "", writer.write_wording(selection.title))
        parts += compose_tables(selection, caption, writer.add_origin(selection.table.location), writer)
    yield from _pair_up(parts)


def _take_photos(common: Selection, writer: Writer) -> tuple[Selection | None, list[Drawing]]:
    """The product's own photo is shown large, and not in a cell. One with a footnote stays there."""
    cells, photos = next(common.rows).cells, {}
    for column in common.columns:
        if column.is_picture and not (column.note or cells[column.name].note):
            drawing = find_cell_drawing(cells[column.name], writer.resolved, Collector())
            if drawing and drawing.figure.is_photo:
                photos[column.name] = drawing
    rest = tuple(column for column in common.columns if column.name not in photos)
    return replace(common, columns=rest) if rest else None, list(photos.values())


def _compose_own_tables(
    common: Selection | None, differing: Selection | None, origin: int, writer: Writer
) -> list[Table]:
    """What differs between its rows, and then what holds for all."""
    data = (writer.write_word(Word.TECHNICAL_DATA),)
    tables: list[Table] = []
    for selection, title in (
        (differing, data),
        (common, (writer.write_word(Word.COMMON_TO_ALL),) if differing else data),
    ):
        tables += compose_tables(selection, Caption(None, "", title), origin, writer) if selection else ()
    return tables


def _drop_repeated_notes(tables: Sequence[Table]) -> list[Table]:
    """The notes on the whole table are printed once, below the last."""
    bare = (replace(table, notes=tuple(note for note in table.notes if note[0])) for table in tables[:-1])
    return [*bare, *tables[-1:]]


def _is_short_list(table: Table) -> bool:
    return table.is_list and sum(map(len, table.groups)) <= _SHORT_LIST and _count_characters(table) < 2 * _NARROW_TABLE


def _is_narrow(block: Figure | Table) -> bool:
    if isinstance(block, Figure):
        return block.picture.width <= _NARROW_DRAWING
    return _count_characters(block) <= _NARROW_TABLE


def _count_characters(table: Table) -> int:
    """Roughly its width. A heading can be broken, so its longest word counts."""
    words = ([max(to_plain(cell.content).split(), key=len, default="") for cell in row] for row in table.head)
    cells = ([to_plain(cell.content) for cell in row] for group in table.groups for row in group)
    return sum(max(map(len, column)) + 2 for column in zip(*words, *cells, strict=True))


def _pair_up(content: Sequence[Figure | Table]) -> Iterator[Block]:
    rest = list(content)
    while rest:
        if len(rest) > 1 and all(map(_is_narrow, rest[:2])):
            yield _set_side_by_side(rest.pop(0), rest.pop(0), (1, 1))
        else:
            yield rest.pop(0)


def _set_side_by_side(left: Block, right: Block, weights: tuple[int, int]) -> SideBySide:
    one, other = share_out(weights)
    return SideBySide(left.origin, (Column(one, (left,)), Column(other, (right,))))
