"""Composes the list of what an earlier edition printed wrongly."""

from truesheet.document.blocks import Caption, Cell, Cells, Table
from truesheet.document.spans import Place, Rich, Styled, joined, unlinked, whole
from truesheet.expressions import tree
from truesheet.expressions.types import NUMBER
from truesheet.findings import Collector
from truesheet.language.numbers import with_unit
from truesheet.model import table
from truesheet.model.calculation import Step
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.notation import parse_amount, parse_measure
from truesheet.quantities.units import ONE, Unit
from truesheet.resolve.calculations import Method, unit_literal
from truesheet.resolve.corrections import CellCorrection, Correction, FormulaCorrection, ResultCorrection
from truesheet.source.cells import read_content
from truesheet.source.fields import read_formula
from truesheet.typeset.cells import compose_cell
from truesheet.typeset.inline_math import inline_math
from truesheet.typeset.symbols import is_long_word, symbol_text
from truesheet.typeset.writer import Writer


def compose_errata(corrections: tuple[Correction, ...], origin: int, writer: Writer) -> Table:
    head = tuple(Cell((writer.word(word),), "head") for word in ("Place", "Printed", "Correct", "Reason"))
    groups = tuple((_row(correction, writer),) for correction in corrections)
    return Table(origin, Caption(None, "", ()), (head,), groups, stub=0)


def _row(correction: Correction, writer: Writer) -> Cells:
    erratum = correction.erratum
    owner, printed = erratum.owner.text, _as_typed(erratum.printed, None, writer)
    if isinstance(correction, CellCorrection):
        place, printed, correct = _cell(correction, writer)
    elif isinstance(correction, ResultCorrection):
        step = correction.step
        place = _place(f"example-{owner}", correction.example.title, writer, _quantity(step.step, writer))
        printed = _as_typed(erratum.printed, step.type.unit, writer)
        correct = writer.value(correction.outcome.values[step.step.name], step.type)
    elif isinstance(correction, FormulaCorrection):
        method, step = correction.method, correction.step
        place = _place(f"formula-{owner}", method.calculation.title, writer, _quantity(step.step, writer))
        wrong = read_formula(erratum.printed, Collector()).tree
        right = step.formula if wrong and unit_literal(wrong) else step.shorthand or step.formula
        printed, correct = _formula(wrong, method, writer) if wrong else printed, _formula(right.tree, method, writer)
    else:
        chapter = next((chapter for chapter in writer.resolved.catalog.chapters if chapter.name == owner), None)
        title = (chapter and chapter.title) or Wording(owner, erratum.owner.location, literal=True)
        place, correct = _place(f"chapter-{owner}", title, writer), writer.text(erratum.correct)
    cells = (place, printed, (Styled("strong", correct),), writer.text(erratum.reason))
    return tuple(Cell(content, "words") for content in cells)


def _place(anchor: str, title: Wording, writer: Writer, *details: Rich, row: Place | None = None) -> Rich:
    target = writer.outline.targets.by_anchor.get(anchor) if writer.outline else None
    name = joined([unlinked(writer.text(title)), *filter(None, details)], ", ")
    place = row or (writer.sitemap.place(target) if target and writer.sitemap else None)
    return (writer.citation(place, name),) if place else name


def _quantity(step: Step, writer: Writer) -> Rich:
    return _named(step.label, step.symbol, writer)


def _named(label: Wording | None, symbol: str, writer: Writer) -> Rich:
    return joined([unlinked(writer.text(label)), () if label and is_long_word(symbol) else symbol_text(symbol)], " ")


def _cell(correction: CellCorrection, writer: Writer) -> tuple[Rich, Rich, Rich]:
    source, column, printed = correction.table, correction.column, correction.erratum.printed

    def shown(content: table.Content) -> Rich:
        rich = compose_cell(table.Cell(content, printed.location), column, False, {}, writer).content
        return (whole(*rich, with_unit("", column.unit)),) if isinstance(content, Measure | Range) else rich

    try:
        wrong = shown(read_content(printed, column, writer.resolved.scope.units))
    except QuantityError:
        wrong = (printed.text,)
    rows = (
        row.id for row in source.rows.values() if correction.owner == (row.id if correction.erratum.row else row.group)
    )
    row = writer.sitemap.rows.get((source.name, next(rows, ""))) if writer.sitemap else None
    owner: Rich = () if source.id_hidden and correction.erratum.row else (whole(correction.owner),)
    is_named = column.label and not column.symbol and column.kind != "number"
    quantity = (
        unlinked(writer.text(column.label)) if is_named else _named(column.label, column.symbol or column.name, writer)
    )
    return (
        _place(f"table-{source.name}", source.title, writer, owner, quantity, row=row),
        wrong,
        shown(correction.cell.content),
    )


def _as_typed(printed: Snippet, unit: Unit | None, writer: Writer) -> Rich:
    """A quantity is written in the reader's way. Anything else is a quotation."""
    units = writer.resolved.scope.units
    try:
        if unit is None and (unit := parse_amount(printed.text, units)[1] or ONE).gives_way:
            return (printed.text,)
        return writer.value(parse_measure(printed.text, unit, units), NUMBER)
    except QuantityError:
        return (printed.text,)


def _formula(node: tree.Node, method: Method, writer: Writer) -> Rich:
    calculation = method.calculation
    symbols = {name: input_.symbol for name, input_ in calculation.inputs.items()}
    symbols |= {name: step.symbol for name, step in calculation.steps.items() if isinstance(step, Step)}
    return inline_math([node], writer.language, writer.resolved.scope.units, symbols)
