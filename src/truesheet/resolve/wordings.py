"""Lists the texts that are printed with a table, a calculation or a correction."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import assert_never

from truesheet.expressions.values import Record, Value
from truesheet.model.table import Absent, Content
from truesheet.model.text import Spelled, Wording, Words
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range
from truesheet.resolve import corrections
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedInput
from truesheet.resolve.selections import Selection

_Found = Iterator[Wording | None]


def list_words(value: Value | Content) -> Iterator[Wording]:
    if isinstance(value, Wording | Words):
        yield value.wording if isinstance(value, Words) else value
    elif isinstance(value, Spelled | tuple):
        for part in value.parts if isinstance(value, Spelled) else value:
            yield from list_words(part)
    elif not isinstance(value, str | bool | Fraction | Measure | Range | Record | Absent | QuantityError):
        assert_never(value)


def list_notes(selection: Selection) -> list[str]:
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


def list_selection_texts(selection: Selection) -> _Found:
    if selection.shows_ids:
        yield selection.table.id_label
    if selection.shows_labels and (selection.per_group or selection.has_subheadings or not selection.is_matrix):
        yield from (group.label for group in selection.groups)
    for column in selection.columns:
        yield from (column.label, *(() if selection.is_matrix else column.under))
        for row in selection.rows if column.name in selection.table.worded_columns else ():
            yield from list_words(row.cells[column.name].content)
    yield from (text for row in selection.footer for text in row.texts)
    yield from (selection.table.notes[key] for key in list_notes(selection))
    if families := selection.families:
        owners = (owner for own in families.note_owners.values() for owner in own)
        yield from (text for text in (*families.labels.values(), *owners) if isinstance(text, Wording))


def list_input_texts(inputs: Iterable[ResolvedInput]) -> _Found:
    """With all choices, also in an example: its formulas may name those that were not taken."""
    for input_ in inputs:
        yield input_.source.label
        yield from (input_.source.values or {}).values()


def list_verdict_texts(calculation: ResolvedCalculation) -> _Found:
    return (verdict.label for verdict, _ in calculation.verdicts)


def list_correction_texts(found: Iterable[corrections.Correction]) -> _Found:
    return (wording for correction in found for wording in _list_correction(correction))


def _list_correction(correction: corrections.Correction) -> _Found:
    yield from (correction.erratum.reason, correction.erratum.correct)
    match correction:
        case corrections.CellCorrection():
            yield from (correction.table.title, correction.column.label, *list_words(correction.cell.content))
        case corrections.ResultCorrection():
            yield from (correction.example.title, correction.step.source.label)
        case corrections.FormulaCorrection():
            yield from (correction.calculation.source.title, correction.step.source.label)
        case corrections.TextCorrection():
            pass
        case _:
            assert_never(correction)
