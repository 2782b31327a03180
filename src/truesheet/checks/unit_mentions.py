"""catalog.old-unit: the words of an edition must not contradict its converted values."""

import re
from collections.abc import Iterator, Mapping, Sequence

from truesheet.compose.outline import Outline
from truesheet.findings import Collector, FindingCode, Location
from truesheet.hints import shorten
from truesheet.language.difference_words import is_difference_label
from truesheet.model.catalog import Catalog, Translation, Translations
from truesheet.model.table import Table
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.display import Display
from truesheet.quantities.measures import Measure, Range
from truesheet.quantities.unit_names import find_unit_names
from truesheet.quantities.units import Unit
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.drawings import list_figures, reaches_datasheets
from truesheet.resolve.wordings import list_correction_texts

CATALOG_OLD_UNIT = FindingCode(
    "catalog.old-unit",
    """
    A text names a unit that the edition converts, so the old unit may stand beside a new value.

    A label such as "Length in mm", or "All dimensions in mm" in a drawing, is a warning. Leave the unit out, as tables
    and `{{ }}` print their own, or give the edition its own version of the file. A phrase that is right as it stands
    goes under `keep`. It is an error where a drawing would print a converted length with its old unit after it.

    ```yaml
    display:
      mm: {unit: in, decimals: 2, keep: [Threads are given in mm]}
    ```
    """,
)

CATALOG_DIFFERENCE = FindingCode(
    "catalog.difference",
    """
    A column, input or `{{ }}` in °C or °F seems to be a difference, which the edition would convert like a temperature.

    This is a warning. A temperature of 40 °C is 104 °F, but a rise of 40 °C is one of 72 °F. Give a difference the unit
    `Δ°C`, `Δ°F` or `K`, as in `rises by {{ 40 [Δ°C] }}`. If it is a temperature after all, put its label or phrase
    under `keep` in that entry of `display`.
    """,
)

# What announces a unit, as opposed to a word or symbol that only looks like one.
_ANNOUNCING = re.compile(r"(?:\b(?:in|en)[\s*_]+|[(\[]\s*|^\s*)$", re.IGNORECASE)
_AT_THE_END = re.compile(r"(?:[,:=/]\s*|[^\W\d]\s+)$")
_VALUE = re.compile(r"\{\{((?:(?!\{\{).)*)\}\}\s*$", re.DOTALL)
VALUE_WITH_NUMBER = re.compile(r"\{\{([^{}]*)\}\}\s*([-+−±×x/]\s*[0-9]+(?:[.,][0-9]+)?)(?![0-9.,]*\s?°)")
_DIFFERENCE_SYMBOL = re.compile(r"(?:d|[Dd]elta_?|[Δ∆])[Tθϑ](?![a-z])")


def check_unit_mentions(
    outline: Outline, wordings: Sequence[Wording], translations: Mapping[str, Translations | None], findings: Collector
) -> None:
    resolved = outline.resolved
    catalog, display = resolved.catalog, resolved.catalog.display
    if not display.replaced_units:
        return
    _check_differences(resolved.unconverted or resolved, findings)
    figures = {figure.file: figure for figure in list_figures(catalog, {each.location.file for each in wordings})}
    of_tables = {name.text.removesuffix(".dxf") for table in resolved.tables.values() for name in table.figures}
    # Errata keep the units that were printed.
    errata = {wording.location for wording in list_correction_texts(outline.corrections) if wording}
    for wording in (wording for wording in wordings if not wording.literal and wording.location not in errata):
        figure = figures.get(wording.location.file)
        # A drawing whose numbers are all written out is right in its own unit.
        if figure and figure.name not in of_tables and not any("{{" in text.text for text in figure.texts):
            continue
        if figure:
            _check_drawn_values(wording, resolved, findings)
            _check_drawn_numbers(wording, resolved, findings)
        if not _check_text(Snippet(wording.text, wording.location), display, findings):
            for entry in list_entries(wording, catalog, translations):
                _check_text(Snippet(entry.text, entry.location), display, findings)


def list_entries(
    wording: Wording, catalog: Catalog, translations: Mapping[str, Translations | None]
) -> Iterator[Translation]:
    """The translations of a text that the catalog may print."""
    codes = {code for own in catalog.languages for code in (own.replace("-", "_"), re.split("[-_]", own)[0])}
    for code in sorted(codes):
        if (entry := (translations.get(code) or {}).get(wording.key)) and not entry.is_fuzzy:
            yield entry


def _check_text(text: Snippet, display: Display, findings: Collector) -> bool:
    """Whether it names such a unit. One after a number belongs to that number."""
    # In L/mm the stroke is no part of a unit.
    plain = re.sub(r"(?<![\w·])([^\W\d_])/(?=[^\W\d_]{2,}$)", r"\1:", _blank_out_values(text.text))
    found = False
    for name, symbol in find_unit_names(plain, display.replaced_units):
        before, after = plain[: name.start()][-40:], plain[name.end() :]
        if symbol == "in" == name[0] and re.match(r"\s+\w", after):
            continue
        is_last = len(symbol) > 1 and not after.strip(" .)") and _AT_THE_END.search(before)
        # A single letter that opens a text or bracket is a unit only if nothing follows it.
        is_alone = len(symbol) > 1 or re.match(r"\s*(?:[)\].,;]|$)", after) or before.strip()[-1:].isalpha()
        if is_last or (is_alone and _ANNOUNCING.search(before)):
            found = True
            if not is_kept(text.text, symbol, display):
                advice = "Leave the unit out, or give the edition its own file. If it is right, list it under 'keep'."
                findings.warn(
                    CATALOG_OLD_UNIT, _describe(text.text, name[0], symbol, display), text.at(name.span()), advice
                )
    return found


def _blank_out_values(text: str) -> str:
    """What is computed, and formulas, count as a number of the same length."""
    return re.sub(r"\{\{.*?\}\}|\$[^$]+\$|`[^`]+`", lambda match: "0" * len(match[0]), text, flags=re.DOTALL)


def _check_drawn_values(wording: Wording, resolved: ResolvedCatalog, findings: Collector) -> None:
    display, source = resolved.catalog.display, Snippet(wording.text, wording.location)
    for name, symbol in find_unit_names(wording.text, display.replaced_units):
        value = _VALUE.search(wording.text, 0, name.start())
        # One that names the unit itself, as in L / 1 mm, is not converted.
        if value is None or any(find_unit_names(value[1].partition("/")[2] + value[1].partition("|")[2], [symbol])):
            continue
        owners = _find_owners(value[1], resolved)
        if owners and all(unit.symbol != symbol for _, unit in owners):
            continue
        report = findings.add if any(reaches_datasheets(table, resolved) for table, _ in owners) else findings.warn
        advice = "Delete the unit, or give the edition its own drawing."
        report(CATALOG_OLD_UNIT, _describe(wording.text, name[0], symbol, display), source.at(name.span()), advice)


def _check_drawn_numbers(wording: Wording, resolved: ResolvedCatalog, findings: Collector) -> None:
    """A length is drawn without its unit, so a number after it reads as being in the same."""
    display, source = resolved.catalog.display, Snippet(wording.text, wording.location)
    for found in VALUE_WITH_NUMBER.finditer(wording.text):
        symbols = [unit.symbol for _, unit in _find_owners(found[1], resolved) if unit.symbol in display.replaced_units]
        if symbols and not is_kept(wording.text, symbols[0], display):
            message = f"the {found[2]} in '{shorten(wording.text, 40)}' is not converted, unlike the value before it"
            advice = "Put it into the table, or give the edition its own drawing. If it is right, list it under 'keep'."
            findings.warn(CATALOG_OLD_UNIT, message, source.at(found.span(2)), advice)


def _find_owners(expression: str, resolved: ResolvedCatalog) -> list[tuple[Table, Unit]]:
    """The tables that have a column of that name, each with its unit in the source."""
    name, tables = expression.strip().removeprefix("product."), (resolved.unconverted or resolved).tables.values()
    if name.endswith("="):
        name = name.removesuffix("=").rstrip().rpartition(".")[2]
    return [(table, table.columns[name].unit) for table in tables if name in table.columns]


def _describe(text: str, name: str, symbol: str, display: Display) -> str:
    target = display.conversions[symbol].unit.symbol
    return f"'{shorten(text, 40)}' says {name}, but the edition converts such values to {target}"


def is_kept(text: str, symbol: str, display: Display) -> bool:
    return any(" ".join(phrase.split()) in " ".join(text.split()) for phrase in display.conversions[symbol].kept)


def _check_differences(resolved: ResolvedCatalog, findings: Collector) -> None:
    display = resolved.catalog.display
    for symbol, label, unit, location, has_tolerances in _list_quantities(resolved):
        if not (unit.is_temperature and unit.symbol in display.replaced_units):
            continue
        words = label.text if label else symbol
        is_difference = has_tolerances or is_difference_label(words) or _DIFFERENCE_SYMBOL.match(symbol)
        if is_difference and not is_kept(words, unit.symbol, display):
            message = f"'{words}' seems to be a difference, but is converted like a temperature"
            advice = f"Write 'unit: Δ{unit.symbol}'. If it is a temperature, list its label under 'keep'."
            findings.warn(CATALOG_DIFFERENCE, message, location, advice)


def _list_quantities(resolved: ResolvedCatalog) -> Iterator[tuple[str, Wording | None, Unit, Location, bool]]:
    """The last says whether some of its cells are bare tolerances."""
    for table in resolved.tables.values():
        for name, column in table.columns.items():
            if column.unit.is_temperature and _has_points(table, name):
                contents = (row.cells[name].content for row in table.rows.values())
                has_tolerances = any(isinstance(each, Measure) and each.deviation_only for each in contents)
                yield column.symbol or name, column.label, column.unit, column.location, has_tolerances
    for calculation in resolved.calculations.resolve_all().values():
        for input_ in calculation.inputs.values():
            yield input_.source.symbol, input_.source.label, input_.type.unit, input_.source.location, False


def _has_points(table: Table, column: str) -> bool:
    """A bare tolerance, such as ±2, is converted as a difference already."""
    contents = (row.cells[column].content for row in table.rows.values())
    return any(isinstance(each, Range) or (isinstance(each, Measure) and not each.deviation_only) for each in contents)
