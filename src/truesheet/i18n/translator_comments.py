"""Says of each text what it is, for a translator who sees it without its page.

Things go by their names, and no line numbers are given, so that an edit elsewhere changes no PO file.
"""

from collections.abc import Iterator

from truesheet.compose.texts import list_block_texts
from truesheet.model import chapter
from truesheet.model.calculation import Calculation, Step
from truesheet.model.catalog import Catalog
from truesheet.model.chapter import Chapter
from truesheet.model.table import Table
from truesheet.model.text import Wording
from truesheet.resolve.drawings import list_figures
from truesheet.resolve.wordings import list_words

_Commented = Iterator[tuple[Wording | None, str]]


def list_commented_texts(catalog: Catalog) -> list[tuple[Wording, str]]:
    """Every text, printed or not: `calc` and the exports translate more than the documents do."""
    return [(wording, use) for wording, use in _list_catalog(catalog) if wording and wording.text]


def _list_catalog(catalog: Catalog) -> _Commented:
    yield catalog.title, "title of the catalog"
    yield catalog.subtitle, "subtitle of the catalog"
    yield catalog.notice, "small print on the cover"
    for table in filter(None, catalog.tables.values()):
        yield from _list_table(table)
    for part in catalog.parts:
        yield from _list_chapter(part) if part.location.file.endswith(".md") else ()
    lettered = {file.path for file in catalog.figure_files.values() if file.path.lower().endswith(".dxf")}
    for figure in list_figures(catalog, lettered):
        yield from ((text, f"lettering in the drawing {figure.name}, where room is short") for text in figure.texts)
    for calculation in filter(None, catalog.calculations.values()):
        yield from _list_calculation(calculation, f"the calculation {calculation.name}")
    for code in filter(None, catalog.codes.values()):
        yield from _list_calculation(code.calculation, f"the order code {code.calculation.name}")
    for example in filter(None, catalog.examples.values()):
        yield example.title, f"title of the example {example.name}"
    for erratum in catalog.errata:
        yield erratum.reason, f"reason for a correction to {erratum.owner.text}"
        yield erratum.correct, f"corrected statement of {erratum.owner.text}"


def _list_table(table: Table) -> _Commented:
    name = f"the table {table.name}"
    yield from ((title, f"caption of {name}") for title in (table.title, table.view.title))
    yield table.id_label, f"heading of the ids in {name}"
    for column in table.columns.values():
        unit = f" [{column.unit.symbol}]" if column.unit.symbol else ""
        yield column.label, f"heading of the column {column.name}{unit} in {name}"
        yield from ((heading, f"heading above several columns in {name}") for heading in column.under)
    for group in table.groups:
        yield group.label, f"heading of the group {group.id} in {name}"
    for row in table.rows.values():
        for key, cell in row.cells.items():
            hint = ", in which a semicolon begins the next bullet" if table.columns[key].bullets else ""
            yield from ((words, f"cell in the column {key} of {name}{hint}") for words in list_words(cell.content))
    yield from ((text, f"footer of {name}") for row in table.view.footer or () for text in row.texts)
    yield from ((note, f"footnote {key} of {name}") for key, note in table.notes.items())


def _list_chapter(part: Chapter) -> _Commented:
    yield part.title, f"title of the chapter {part.name}"
    for block in chapter.walk(part.blocks):
        yield from list_block_texts(block, part.name)


def _list_calculation(calculation: Calculation, name: str) -> _Commented:
    yield calculation.title, f"title of {name}"
    for given in calculation.inputs.values():
        yield given.label, f"label of {given.name} in {name}"
        yield from (
            (meaning, f"meaning of {given.name} = {v} in {name}") for v, meaning in (given.values or {}).items()
        )
    for step in calculation.steps.values():
        yield step.label, f"label of {'the result' if isinstance(step, Step) else 'the part'} {step.name} in {name}"
    yield from ((verdict.label, f"condition that is checked in {name}") for verdict in calculation.verdicts)
