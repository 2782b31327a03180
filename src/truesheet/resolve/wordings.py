"""Lists the texts that a catalog prints. Only these are checked and need a translation."""

from collections.abc import Iterable, Iterator, Mapping

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.values import Value
from truesheet.model import chapter
from truesheet.model.chapter import Block, Chapter
from truesheet.model.table import Content
from truesheet.model.text import Spelled, Wording, Words
from truesheet.resolve import corrections
from truesheet.resolve.calculations import Computation, Invocation, Method, Parameter
from truesheet.resolve.curves import Plot
from truesheet.resolve.exhibits import Diagram, Exhibit, Formulas, Worked
from truesheet.resolve.outcomes import Outcome
from truesheet.resolve.outline import Datasheet, Outline, title_of
from truesheet.resolve.selections import Selection, own_values, related_parts

_Found = Iterator[Wording | None]


def catalog_wordings(outline: Outline) -> list[Wording]:
    """Without the texts inside drawings, whose names mean something else."""
    catalog = outline.resolved.catalog
    found: list[Wording | None] = [catalog.title, catalog.subtitle, catalog.notice]
    for part in catalog.chapters:
        found += _chapter(part, outline.exhibits)
    for correction in outline.corrections:
        found += _correction(correction)
    return _distinct(found)


def sheet_wordings(sheet: Datasheet, outline: Outline) -> list[Wording]:
    product = sheet.product
    found: list[Wording | None] = [product.table.title, product.group.label]
    if sheet.content:
        found += _chapter(sheet.content, sheet.exhibits)
    else:
        for selection in (*own_values(product), *related_parts(product, outline.resolved)):
            found += [selection.title, *_selection(selection)] if selection else []
    return _distinct(found)


def words_in(value: Value | Content) -> Iterator[Wording]:
    if isinstance(value, Wording | Words):
        yield value.wording if isinstance(value, Words) else value
    elif isinstance(value, Spelled | tuple):
        for part in value.parts if isinstance(value, Spelled) else value:
            yield from words_in(part)


def notes_of(selection: Selection) -> list[str]:
    """The keys of the footnotes below a printed table: the marked ones in reading order, then those for all of it."""
    table, columns = selection.table, selection.columns
    if not table.notes:
        return []
    marked = [table.id_note if selection.shows_ids else None, *(column.note for column in columns)]
    for row in selection.rows:
        marked.append(table.row_notes.get(row.id) if selection.shows_ids else None)
        marked += [row.cells[column.name].note for column in columns]
    general = [key for key in table.notes if key not in table.marked_notes]
    return [key for key in dict.fromkeys([*marked, *general]) if key]


def legend_of(formulas: Formulas) -> list[Parameter | Computation | tuple[Invocation, Computation | Parameter]]:
    """What the printed formulas read, apart from each other's results."""
    method, shown = formulas.method, {step.step.name for step in formulas.steps}
    bounds: list[Bound | None] = [condition for _, condition in method.verdicts] if formulas.is_whole else []
    for step in formulas.steps:
        own = (
            [step.formula, step.shorthand]
            if isinstance(step, Computation)
            else [a.bound for a in step.arguments.values()]
        )
        bounds += own
    parts = [part for bound in bounds if bound for part in tree.walk(bound.tree)]
    read = {part.name for part in parts if isinstance(part, tree.Name)}
    paths = {(p.owner.name, p.name) for p in parts if isinstance(p, tree.Attribute) and isinstance(p.owner, tree.Name)}
    entries: list[Parameter | Computation | tuple[Invocation, Computation | Parameter]] = []
    entries += [parameter for name, parameter in method.parameters.items() if name in read or formulas.is_whole]
    for name, step in method.steps.items():
        if isinstance(step, Computation):
            entries += [step] if name in read or name in shown else []
        else:
            inner = {**step.method.parameters, **step.method.steps}
            entries += [(step, e) for key, e in inner.items() if (name, key) in paths and not isinstance(e, Invocation)]
    return entries


def _distinct(found: Iterable[Wording | None]) -> list[Wording]:
    return list({(wording, wording.location): wording for wording in found if wording and wording.text}.values())


def _chapter(part: Chapter, exhibits: Mapping[Block, Exhibit]) -> _Found:
    yield part.title
    for block in chapter.walk(part.blocks):
        if isinstance(block, chapter.Heading | chapter.Paragraph):
            yield block.text
        elif isinstance(block, chapter.NoteBlock):
            yield block.title
        elif isinstance(block, chapter.Named):
            yield title_of(block, exhibits.get(block))
        if isinstance(block, chapter.FigureBlock):
            yield block.description
        elif isinstance(block, chapter.FormBlock):
            for field in block.fields:
                yield from (field.label, *field.options, *field.columns, *field.rows)
        elif exhibit := exhibits.get(block):
            yield from _exhibit(exhibit)


def _exhibit(exhibit: Exhibit) -> _Found:
    match exhibit:
        case Selection():
            yield from _selection(exhibit)
        case Formulas():
            yield from _formulas(exhibit)
        case Worked():
            yield from _parameters(exhibit.outcome.method.parameters.values())
            yield from _outcome(exhibit.outcome)
        case Plot():
            yield from (axis.label for axis in (exhibit.x, *exhibit.ys))
            yield from (curve.group for curve in exhibit.curves if isinstance(curve.group, Wording))
        case Diagram():
            yield from _parameters(exhibit.scheme.method.parameters.values())
            yield from _verdicts(exhibit.scheme.method)


def _selection(selection: Selection) -> _Found:
    if selection.shows_ids:
        yield selection.table.id_label
    if selection.shows_labels and (selection.per_group or not selection.is_matrix):
        yield from (group.label for group in selection.groups)
    for column in selection.columns:
        yield from (column.label, *(() if selection.is_matrix else column.under))
        for row in selection.rows if column.name in selection.table.worded_columns else ():
            yield from words_in(row.cells[column.name].content)
    yield from (selection.table.notes[key] for key in notes_of(selection))


def _parameters(parameters: Iterable[Parameter]) -> _Found:
    """With all choices, also in an example: its formulas may name those that were not taken."""
    for parameter in parameters:
        yield parameter.input.label
        yield from (parameter.input.values or {}).values()


def _verdicts(method: Method) -> _Found:
    return (verdict.label for verdict, _ in method.verdicts)


def _formulas(formulas: Formulas) -> _Found:
    for step in formulas.steps:
        yield step.step.label or (step.method.calculation.title if isinstance(step, Invocation) else None)
    for entry in legend_of(formulas):
        inner = entry[1] if isinstance(entry, tuple) else entry
        yield from _parameters([inner]) if isinstance(inner, Parameter) else [inner.step.label]
    if formulas.is_whole:
        yield from _verdicts(formulas.method)


def _outcome(outcome: Outcome) -> _Found:
    for name, step in outcome.method.steps.items():
        if isinstance(step, Invocation):
            yield step.step.label or step.method.calculation.title
            yield from _outcome(outcome.calls[name])
        else:
            yield step.step.label
            yield from words_in(outcome.values[name])
    yield from _verdicts(outcome.method)


def _correction(correction: corrections.Correction) -> _Found:
    yield from (correction.erratum.reason, correction.erratum.correct)
    match correction:
        case corrections.CellCorrection():
            yield from (correction.table.title, correction.column.label, *words_in(correction.cell.content))
        case corrections.ResultCorrection():
            yield from (correction.example.title, correction.step.step.label)
        case corrections.FormulaCorrection():
            yield from (correction.method.calculation.title, correction.step.step.label)
