"""Lists what the search of a site can find. Only what is printed somewhere is among it."""

import re
from collections.abc import Iterator

from truesheet.compose.outline import Datasheet, Outline, resolve_datasheet
from truesheet.compose.publication import Publication
from truesheet.compose.sitemap import name_sheet_page
from truesheet.document.search import OrderedSheets, SearchCode, SearchEntry
from truesheet.document.spans import Place, to_plain
from truesheet.expressions import tree
from truesheet.findings import Collector
from truesheet.model.table import Column, Row, Table
from truesheet.model.text import Words
from truesheet.quantities.measures import Measure
from truesheet.resolve.calculations import ResolvedInput
from truesheet.resolve.order_codes import ResolvedOrderCode
from truesheet.resolve.products import make_slug
from truesheet.resolve.selections import Selection, select_own_values, select_related_parts
from truesheet.typeset.writer import Writer

# Longer text in a cell is a description.
_LONGEST_CODE = 40
# Two signs of which one is a letter, or too many digits for a size.
_CODE = re.compile(r"[^\W\d].*\w|\w.*[^\W\d]|(?:\d\W?){4}")
_NUMBERS = r"[0-9]\P{L}*"
_GAP = r"[^\p{L}\p{N}]*"


def list_entries(publication: Publication) -> Iterator[SearchEntry]:
    writer = publication.make_writer()
    families = {place: to_plain(title) for title, products in publication.list_products() for _, place in products}
    cells = _Cells(publication, writer)
    cells.add_directives(publication.outline, writer, None)
    main: dict[Place, SearchEntry] = {}
    for product in publication.resolved.products:
        place, id_ = Place(name_sheet_page(product.slug)), to_plain(writer.write_string(product.id))
        name, family = id_, families[place]
        if product.table.sheet is None:
            for selection in (*select_own_values(product), *select_related_parts(product, publication.resolved)):
                if selection:
                    cells.add(selection, to_plain(writer.write_title(selection.title)), place)
        else:
            sheet = resolve_datasheet(product, publication.outline, Collector())
            own_writer = publication.make_writer(sheet)
            cells.add_directives(sheet, own_writer, place)
            title = to_plain(own_writer.write_title(sheet.content.title if sheet.content else None))
            name, family = (title, family) if product.id in title else (id_, title or family)
        aliases = (*[id_] * (name != id_), *[product.slug] * (product.slug != make_slug(product.id)))
        main[place] = SearchEntry(name, family, place, "sheet", aliases)
    yield from main.values()
    for entry in publication.entries:
        sheet_entry = main[entry.sheet] if entry.sheet else None
        if sheet_entry and entry.id not in (sheet_entry.name, *sheet_entry.aliases):
            yield SearchEntry(entry.id, sheet_entry.title, sheet_entry.place, "sheet")
        yield from (SearchEntry(entry.id, title, place, "row") for place, title in entry.places)
    yield from cells.list_entries()
    yield from _list_topics(publication, writer)


def _list_topics(publication: Publication, writer: Writer) -> Iterator[SearchEntry]:
    """Chapters, headings and captions, each with the title of its chapter."""
    for target in publication.outline.targets.by_anchor.values():
        place = publication.sitemap.find_place(target)
        if place.page and (name := to_plain(writer.write_title(target.title))):
            chapter = to_plain(publication.openings[place.page].title)
            yield SearchEntry(name, writer.write_label(target) if name == chapter else chapter, place, "topic")


class _Cells:
    """A collector of the codes in printed cells, such as article numbers. Each is listed once for its table."""

    def __init__(self, publication: Publication, writer: Writer) -> None:
        self._sitemap, self._writer = publication.sitemap, writer
        # By table and code: the caption and place of its first print, and the ids of the rows that have it.
        self._found: dict[tuple[str, str], tuple[str, Place, dict[str, None]]] = {}

    def add_directives(self, owner: Outline | Datasheet, writer: Writer, sheet: Place | None) -> None:
        for directive, shown in owner.directives.items():
            if shown.selections and (target := owner.targets.by_block.get(directive)):
                for selection in shown.selections:
                    title = to_plain(writer.write_title(target.title or selection.table.title))
                    self.add(selection, title, sheet or self._sitemap.find_place(target))

    def add(self, selection: Selection, title: str, place: Place) -> None:
        for column in (column for column in selection.columns if column.kind != "number"):
            for table, row in map(selection.find_source, selection.rows):
                for code in self._list_codes(row, table.columns[column.name]):
                    _, _, ids = self._found.setdefault((table.name, code), (title, place, {}))
                    ids[row.id] = None

    def _list_codes(self, row: Row, column: Column) -> Iterator[str]:
        content = row.cells[column.name].content
        for text in content if isinstance(content, tuple) else (content,):
            if not isinstance(text, str) or isinstance(text, Words):
                continue
            named = column.find_ref_table(text, self._writer.resolved.tables)
            if named and ((named.name, text) in self._sitemap.rows or (named.name, text) in self._sitemap.sheets):
                continue
            code = to_plain(self._writer.write_string(text))
            if len(code) <= _LONGEST_CODE and _CODE.search(code):
                yield code

    def list_entries(self) -> Iterator[SearchEntry]:
        for (table, code), (title, printed, rows) in self._found.items():
            first = next(iter(rows))
            row = self._sitemap.rows.get((table, first))
            if len(rows) == 1 and (sheet := self._sitemap.sheets.get((table, first))):
                yield SearchEntry(code, title, sheet, "cell")
            else:
                yield SearchEntry(code, title, row if row and row.page == printed.page else printed, "cell")


def list_codes(publication: Publication) -> Iterator[SearchCode]:
    """The order codes that a chapter explains."""
    writer, outline = publication.make_writer(), publication.outline
    for directive, shown in outline.directives.items():
        for order_code in shown.order_codes:
            target = outline.targets.by_block[directive]
            fields = [part[0] for part in order_code.parts if not isinstance(part, str)]
            tables = (table for table in publication.resolved.tables.values() if table.datasheets)
            found = (sheets for table in tables if (sheets := _find_sheets(table, fields, publication)))
            yield SearchCode(
                _write_pattern(order_code),
                to_plain(writer.write_title(target.title)),
                publication.sitemap.find_place(target),
                tuple(sorted(found, key=lambda sheets: -len(sheets.fields))),
            )


def _find_sheets(table: Table, fields: list[ResolvedInput], publication: Publication) -> OrderedSheets | None:
    """A code orders a row if a field names it, or if its fields have all that the row's id is spelt from."""
    sheets, names = publication.sitemap.sheets, [field.source.name for field in fields]
    rows = [(row, sheets[table.name, row.id]) for row in table.rows.values() if (table.name, row.id) in sheets]
    record_type = publication.resolved.find_record_type(table)
    for place, field in enumerate(fields):
        if (named := field.type.record_type) and named.includes(record_type):
            own_rows = (((row.id,), sheet) for row, sheet in rows if named.find_table(row.id) is record_type)
            return OrderedSheets((place,), tuple(own_rows))
    trees = [formula.tree for formula in table.designation.formulas] if table.designation else []
    columns = [node.name for node in trees if isinstance(node, tree.Name) and node.name in table.columns]
    if not columns or len(columns) < len(trees) or not set(columns) <= set(names):
        return None
    # An id is spelt in the units of the source, as a code is.
    source = (publication.resolved.unconverted or publication.resolved).tables[table.name]
    values = ([source.rows[row.id].cells[name].content for name in columns] for row, _ in rows)
    keys = (tuple(str(each.number if isinstance(each, Measure) else each) for each in own) for own in values)
    return OrderedSheets(tuple(map(names.index, columns)), tuple(zip(keys, (sheet for _, sheet in rows), strict=True)))


def _write_pattern(order_code: ResolvedOrderCode) -> str:
    """It leaves the signs between letters and digits to the reader. Whether a code is valid, it does not say."""
    parts = (_write_literal(part) if isinstance(part, str) else _write_field(part[0]) for part in order_code.parts)
    return f"^{_GAP}{''.join(parts)}$"


def _write_literal(text: str) -> str:
    return "".join(("[x×*]" if char in "xX×" else char) + _GAP for char in text if char.isalnum() or char == "×")


def _write_field(field: ResolvedInput) -> str:
    choices = field.type.record_type.records if field.type.record_type else field.source.values
    prefix = _write_literal(field.source.prefix)
    if choices is not None:
        texts = dict.fromkeys(_write_literal(re.sub(r"^0+(?=[0-9])", "", choice)) for choice in choices)
        value = "|".join("0*" * text[:1].isdigit() + text for text in texts)
    else:
        value = ".+" if field.type.kind == "text" else f"[0-9]+(?:[.,][0-9]+)?{_GAP}"
    # Free text and bare digits cover their own repeats, which spares the browser trying every way to cut them.
    if field.type.many and choices is None and (field.type.kind == "text" or not prefix):
        return f"(?:{prefix}({value if field.type.kind == 'text' else _NUMBERS}))?"
    return f"(?:{prefix}({value})){'*' if field.type.many else '?' if field.source.optional else ''}"
