"""Each {{ }}, link, picture and formula in a printed text must lead somewhere, and no markup may be printed raw."""

import re
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from truesheet.checks.converted_values import ConvertedValues, find_converted_value
from truesheet.compose.outline import Datasheet, Outline, resolve_datasheet
from truesheet.compose.texts import list_catalog_texts, list_datasheet_texts
from truesheet.expressions.lexer import NAME
from truesheet.finding_codes.chapters import CHAPTER_FOOTNOTE, CHAPTER_MARKDOWN, CHAPTER_VALUE
from truesheet.findings import Collector, Location
from truesheet.language.translator import Language
from truesheet.model.chapter import Footnote
from truesheet.model.table import Table
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.drawings import Drawing, find_cell_drawing
from truesheet.resolve.inline import ResolvedPicture, ResolvedPlaceholder, TextScope, resolve_text, walk_resolved
from truesheet.resolve.placeholders import Filled
from truesheet.resolve.products import Product
from truesheet.resolve.trade import WEB_ADDRESS
from truesheet.resolve.wordings import list_words
from truesheet.source.inline import find_inline_doubts
from truesheet.source.raw_markup import find_markup_in_cell
from truesheet.typeset.cells import find_wording


def check_prose(
    outline: Outline, lines: Mapping[str, Sequence[str]], findings: Collector, converted: ConvertedValues | None = None
) -> list[Wording]:
    """Gives every text that is printed, for checking the translations. `converted` gets what an edition converts."""
    checker = _Checker(outline.scope, lines, {} if converted is None else converted)
    checker.check_texts(list_catalog_texts(outline), findings)
    for drawing in outline.drawings:
        checker.check_drawing(drawing, outline.scope, findings)
    blamed: set[tuple[str, Location]] = set()
    for product in outline.resolved.products:
        own = findings.apart(table=product.table.name)
        sheet = resolve_datasheet(product, outline, own)
        checker.check_texts(list_datasheet_texts(sheet), own, sheet)
        for drawing in sheet.drawings:
            checker.check_drawing(drawing, sheet.scope, own)
        # A sheet's fault would repeat for each product. The first one stands for them.
        fresh = [finding for finding in own.findings if (finding.code, finding.location) not in blamed]
        blamed.update((finding.code, finding.location) for finding in fresh)
        note = f"on the datasheet of {product.id}"
        findings.findings += [replace(f, notes=(*f.notes, note), row=f.row or product.id) for f in fresh]
    _check_footnotes(outline, checker.footnotes, findings)
    for table in outline.resolved.tables.values():
        _check_text_cells(table, findings)
        for drawing in _find_pictures(table, outline, findings.about(table=table.name)):
            checker.check_drawing(drawing, outline.scope, findings)
    return list(checker.printed.values())


def check_translated_markup(wordings: Iterable[Wording], language: Language, findings: Collector) -> None:
    """What the source has too is reported there."""
    for wording in wordings if language.tables else ():
        entry = language.find_entry(wording.key)
        if entry and not entry.is_fuzzy and not wording.literal:
            known = {doubt.advice for doubt in find_inline_doubts(wording.text)}
            for doubt in (doubt for doubt in find_inline_doubts(entry.text) if doubt.advice not in known):
                findings.warn(CHAPTER_MARKDOWN, doubt.message, entry.location, doubt.advice)


def _check_footnotes(outline: Outline, marked: Container[Footnote], findings: Collector) -> None:
    catalog = outline.resolved.catalog
    sheets = {product.table.sheet.text for product in outline.resolved.products if product.table.sheet}
    for part in (*catalog.chapters, *filter(None, [catalog.back]), *(catalog.sheets[name] for name in sorted(sheets))):
        for label in (each.label for each in part.footnotes.values() if part.is_whole and each not in marked):
            message = f"the footnote {label.text} has no mark, so it is not printed"
            findings.warn(CHAPTER_FOOTNOTE, message, label.location, f"Write {label.text} into the text, or delete it.")


def _find_pictures(table: Table, outline: Outline, findings: Collector) -> list[Drawing]:
    """Each once, of its columns of pictures."""
    names = [name for name, column in table.columns.items() if column.is_picture or column.role == "image"]
    cells = dict.fromkeys(
        row.cells[name]
        for name in names
        for row in table.rows.values()
        if table.columns[name].is_picture or not WEB_ADDRESS.fullmatch(str(row.cells[name].content))
    )
    found = (find_cell_drawing(cell, outline.resolved, findings) for cell in cells)
    return list({drawing.figure.name: drawing for drawing in found if drawing}.values())


def _check_text_cells(table: Table, findings: Collector) -> None:
    for column in (column for column in table.columns.values() if column.kind == "text" and not column.hidden):
        for cell in (row.cells[column.name] for row in table.rows.values()):
            wording = find_wording(cell.content)
            is_plain = wording is None or wording.literal
            if is_plain and isinstance(cell.content, str) and (doubt := find_markup_in_cell(cell.content)):
                findings.warn(CHAPTER_MARKDOWN, doubt.message, cell.location, doubt.advice, table=table.name)


@dataclass
class _Checker:
    """A pass over the texts of a catalog, which gathers them. `scope` is that of its chapters."""

    scope: TextScope
    lines: Mapping[str, Sequence[str]]
    converted: ConvertedValues
    printed: dict[tuple[Wording, Location], Wording] = field(default_factory=dict)
    # Those that have a mark.
    footnotes: set[Footnote] = field(default_factory=set)

    def check_texts(self, wordings: Iterable[Wording], findings: Collector, sheet: Datasheet | None = None) -> None:
        """Only a sheet's own file can read the product. Any other text is the same everywhere."""
        own_file = sheet.content.location.file if sheet and sheet.content else None
        for wording in wordings:
            if sheet and wording.location.file == own_file:
                self._check_text(wording, sheet.scope, findings)
            elif (wording, wording.location) not in self.printed:
                self._check_text(wording, self.scope, findings)

    def check_drawing(self, drawing: Drawing, scope: TextScope, findings: Collector) -> None:
        for wording in drawing.figure.texts:
            self._check_text(wording, replace(scope, drawing=drawing), findings)

    def _check_text(self, wording: Wording, scope: TextScope, findings: Collector) -> None:
        """With the texts that it brings in: those of its values and pictures."""
        self.printed[wording, wording.location] = wording
        for part in () if wording.literal else walk_resolved(resolve_text(wording, scope, self.lines, findings)):
            if isinstance(part, ResolvedPicture):
                self.check_drawing(part.drawing, scope, findings)
            elif isinstance(part, Footnote):
                self.footnotes.add(part)
            elif isinstance(part, ResolvedPlaceholder):
                filled = part.value if isinstance(part.value, Filled) else part.value.value
                self.check_texts(list_words(filled.value) if filled else (), findings)
                if filled and (value := find_converted_value(part.source, filled, scope.resolved.catalog.display)):
                    self.converted.setdefault((wording, wording.location), {})[part.source] = value
                if filled and scope.product:
                    _check_shared(part.source, scope.product, bool(scope.drawing), findings)
                if filled and not scope.drawing:
                    _check_unit(wording.text, part.source, filled.type.unit.name, findings)


def _check_shared(source: Snippet, product: Product, is_in_drawing: bool, findings: Collector) -> None:
    """In a drawing, a cell of the product is also called by its column's name alone."""
    owner = r"(?:product\.)?" if is_in_drawing else r"product\."
    for name in re.findall(rf"(?<![\w.]){owner}({NAME})(?!\s*[(=.]|\w)", source.text):
        if product.is_overridden(name):
            message = f"this reads the shared {name} of {product.id}, but a row of that group has another"
            advice = f"Use the group's rows, as in max(rows({product.table.name}, group=product.id).{name})."
            findings.warn(CHAPTER_VALUE, message, source.location, advice)


def _check_unit(text: str, source: Snippet, unit: str | None, findings: Collector) -> None:
    # These are also words that a sentence may go on with.
    end = r"[.,;:)]|$" if unit in ("in", "a", "A", "bar", "min", "mil") else r"[\s.,;:)]|$"
    if unit and re.search(rf"\{{\{{\s*{re.escape(source.text)}\s*\}}\}}\s*{re.escape(unit)}(?:{end})", text):
        advice = "Delete it after the }}, which prints it too."
        findings.warn(CHAPTER_VALUE, f"the unit {unit} is printed twice", source.location, advice)
