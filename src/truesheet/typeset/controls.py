"""Makes the controls of a calculator or configurator from inputs: labels, units, limits and choices."""

from collections.abc import Iterator, Sequence
from typing import Literal

from truesheet.document.controls import Control, Option
from truesheet.document.spans import Rich, to_plain
from truesheet.expressions.terms import ROW
from truesheet.expressions.types import RecordType
from truesheet.expressions.values import Record, Value, attempt
from truesheet.language.numbers import THIN
from truesheet.language.translator import Language
from truesheet.language.words import FORM_WORDS
from truesheet.model.text import Words
from truesheet.quantities.display import Display
from truesheet.quantities.measures import Measure
from truesheet.quantities.rounding import Rounding
from truesheet.resolve.amounts import convert_for_edition
from truesheet.resolve.arguments import Argument
from truesheet.resolve.calculations import ResolvedInput
from truesheet.typeset.symbols import is_long_word, write_symbol
from truesheet.typeset.writer import NOT_APPLICABLE, Writer


def compose_control(input_: ResolvedInput, display: Display, writer: Writer) -> Control:
    source, type_ = input_.source, input_.type
    is_choice = type_.record_type is not None or source.values is not None
    kind: Literal["number", "text", "choice"] = (
        "choice" if is_choice else "number" if type_.kind == "number" else "text"
    )
    # Limits round inward, so that a printed one is accepted.
    lowest = convert_for_edition(find_fixed_limit(input_.lowest), display.like(Rounding(direction="up")))
    highest = convert_for_edition(find_fixed_limit(input_.highest), display.like(Rounding(direction="down")))
    return Control(
        source.name,
        kind,
        writer.write_wording(source.label),
        write_symbol(source.symbol) if kind == "number" and not is_long_word(source.symbol) else (),
        display.convert_unit(type_.unit).symbol,
        write_limits(lowest, highest, input_, writer),
        tuple(_list_options(input_, writer)),
        blank=None if "" in (source.values or ()) else NOT_APPLICABLE,
        is_required=input_.default is None and not source.optional,
        may_be_negative=not (isinstance(lowest, Measure) and lowest.number.value >= 0),
    )


def find_fixed_limit(end: Argument | None) -> Value | None:
    """None also for one that depends on another input."""
    return None if end is None or (end.bound and end.bound.term.reach == ROW) else attempt(end.run, {})


def write_limits(lowest: Value | None, highest: Value | None, input_: ResolvedInput, writer: Writer) -> Rich:
    ends = [() if end is None else writer.write_value(end, input_.type) for end in (lowest, highest)]
    if all(ends):
        return (*ends[0], f"{THIN}…{THIN}", *ends[1])
    return (f"{'≥' if ends[0] else '≤'}{THIN}", *ends[0], *ends[1]) if any(ends) else ()


def list_word_remarks(languages: Sequence[Language]) -> Iterator[str]:
    """A translation is complete without the words of forms, so their lack is no finding."""
    for language in languages:
        if count := sum(language.find_own_word(word) is None for word in FORM_WORDS):
            yield (
                f"{count} words of calculators and configurators are in English on the site in {language.code}. "
                f"Run 'truesheet i18n update', and translate them in i18n/{language.code}.po."
            )


def _list_options(input_: ResolvedInput, writer: Writer) -> Iterator[Option]:
    for id_, wording in (input_.source.values or {}).items():
        meaning = to_plain(writer.write_wording(wording))
        # A word such as "horizontal" is a key for formulas, which its translated meaning replaces.
        is_key = id_.islower() and is_long_word(id_)
        yield Option(id_, meaning if meaning and is_key else _join(id_, meaning), meaning)
    if record_type := input_.type.record_type:
        yield from (_make_row_option(record_type, row, writer) for row in record_type.records.values())


def _make_row_option(record_type: RecordType, row: Record, writer: Writer) -> Option:
    """With the row's first words, if they are translated: no chapter may print this table."""
    table, sitemap = writer.resolved.tables[record_type.find_table(row.id).name], writer.sitemap
    cells = (row.values[name] for name, column in table.columns.items() if not column.hidden)
    words = next((cell.wording for cell in cells if isinstance(cell, Words)), None)
    meaning = to_plain(writer.write_wording(words)) if words and writer.language.can_print(words) else ""
    key = (table.name, row.id)
    place = (sitemap.sheets.get(key) or sitemap.rows.get(key)) if sitemap else None
    return Option(row.id, meaning if meaning and table.id_hidden else _join(row.id, meaning), meaning, place)


def _join(id_: str, meaning: str) -> str:
    parts = [id_] if meaning.casefold() == id_.casefold() else [id_, meaning]
    return " – ".join(filter(None, parts)) or NOT_APPLICABLE
