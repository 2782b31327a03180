"""Composes the list of what an earlier edition printed wrongly."""

from typing import assert_never

from truesheet.document.blocks import Caption, Cell, Cells, Table
from truesheet.document.spans import Place, Rich, Styled, drop_links, join_spans, keep_whole
from truesheet.expressions import tree
from truesheet.expressions.types import NUMBER
from truesheet.findings import Collector
from truesheet.language.numbers import with_unit
from truesheet.language.words import Word
from truesheet.model import table
from truesheet.model.calculation import Step
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.notation import parse_amount, parse_measure
from truesheet.quantities.units import ONE, Unit
from truesheet.resolve.calculations import ResolvedCalculation, find_unit_literal
from truesheet.resolve.corrections import (
    CellCorrection,
    Correction,
    FormulaCorrection,
    ResultCorrection,
    TextCorrection,
)
from truesheet.source.cells import read_content
from truesheet.source.fields import read_formula
from truesheet.typeset.grid_cells import compose_cell
from truesheet.typeset.inline_math import set_inline_math
from truesheet.typeset.symbols import is_long_word, write_symbol
from truesheet.typeset.writer import Writer


def compose_errata(corrections: tuple[Correction, ...], origin: int, writer: Writer) -> Table:
    head = tuple(
        Cell((writer.write_word(word),), "head") for word in (Word.PLACE, Word.PRINTED, Word.CORRECT, Word.REASON)
    )
    groups = tuple((_compose_row(correction, writer),) for correction in corrections)
    return Table(origin, Caption(None, "", ()), (head,), groups, stub=0)


def _compose_row(correction: Correction, writer: Writer) -> Cells:
    erratum = correction.erratum
    owner, printed = erratum.owner.text, _write_as_typed(erratum.printed, None, writer)
    if isinstance(correction, CellCorrection):
        place, printed, correct = _write_cell(correction, writer)
    elif isinstance(correction, ResultCorrection):
        step = correction.step
        place = _write_place(f"example-{owner}", correction.example.title, writer, _write_quantity(step.source, writer))
        printed = _write_as_typed(erratum.printed, step.type.unit, writer)
        correct = writer.write_value(correction.outcome.values[step.source.name], step.type)
    elif isinstance(correction, FormulaCorrection):
        calculation, step = correction.calculation, correction.step
        place = _write_place(f"formula-{owner}", calculation.source.title, writer, _write_quantity(step.source, writer))
        wrong = read_formula(erratum.printed, Collector()).tree
        right = step.formula if wrong and find_unit_literal(wrong) else step.shorthand or step.formula
        printed, correct = (
            _write_formula(wrong, calculation, writer) if wrong else printed,
            _write_formula(right.tree, calculation, writer),
        )
    elif isinstance(correction, TextCorrection):
        chapter = next((chapter for chapter in writer.resolved.catalog.chapters if chapter.name == owner), None)
        title = (chapter and chapter.title) or Wording(owner, erratum.owner.location, literal=True)
        place, correct = _write_place(f"chapter-{owner}", title, writer), writer.write_wording(erratum.correct)
    else:
        assert_never(correction)
    cells = (place, printed, (Styled("strong", correct),), writer.write_wording(erratum.reason))
    return tuple(Cell(content, "words") for content in cells)


def _write_place(anchor: str, title: Wording, writer: Writer, *details: Rich, row: Place | None = None) -> Rich:
    target = writer.scope.targets[-1].by_anchor.get(anchor)  # The catalog's, also on a datasheet.
    name = join_spans([drop_links(writer.write_wording(title)), *filter(None, details)], ", ")
    place = row or (writer.sitemap.find_place(target) if target and writer.sitemap else None)
    return (writer.cite(place, name),) if place else name


def _write_quantity(step: Step, writer: Writer) -> Rich:
    return _write_name(step.label, step.symbol, writer)


def _write_name(label: Wording | None, symbol: str, writer: Writer) -> Rich:
    return join_spans(
        [drop_links(writer.write_wording(label)), () if label and is_long_word(symbol) else write_symbol(symbol)], " "
    )


def _write_cell(correction: CellCorrection, writer: Writer) -> tuple[Rich, Rich, Rich]:
    source, column, printed = correction.table, correction.column, correction.erratum.printed

    def write_content(content: table.Content) -> Rich:
        rich = compose_cell(table.Cell(content, printed.location), column, False, {}, writer).content
        return (keep_whole(*rich, with_unit("", column.unit)),) if isinstance(content, Measure | Range) else rich

    try:
        wrong = write_content(read_content(printed, column, writer.resolved.scope.units))
    except QuantityError:
        wrong = (printed.text,)
    rows = (
        row.id for row in source.rows.values() if correction.owner == (row.id if correction.erratum.row else row.group)
    )
    row = writer.sitemap.rows.get((source.name, next(rows, ""))) if writer.sitemap else None
    owner: Rich = () if source.id_hidden and correction.erratum.row else (keep_whole(correction.owner),)
    is_named = column.label and not column.symbol and column.kind != "number"
    quantity = (
        drop_links(writer.write_wording(column.label))
        if is_named
        else _write_name(column.label, column.symbol or column.name, writer)
    )
    return (
        _write_place(f"table-{source.name}", source.title, writer, owner, quantity, row=row),
        wrong,
        write_content(correction.cell.content),
    )


def _write_as_typed(printed: Snippet, unit: Unit | None, writer: Writer) -> Rich:
    """A quantity is written in the reader's way. Anything else is a quotation."""
    units = writer.resolved.scope.units
    try:
        if unit is None and (unit := parse_amount(printed.text, units)[1] or ONE).gives_way:
            return (printed.text,)
        return writer.write_value(parse_measure(printed.text, unit, units), NUMBER)
    except QuantityError:
        return (printed.text,)


def _write_formula(node: tree.Node, calculation: ResolvedCalculation, writer: Writer) -> Rich:
    symbols = {name: input_.symbol for name, input_ in calculation.source.inputs.items()}
    symbols |= {name: step.symbol for name, step in calculation.source.steps.items() if isinstance(step, Step)}
    return set_inline_math([node], writer.language, writer.resolved.scope.units, symbols)
