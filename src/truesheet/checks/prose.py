"""Each {{ }}, link, picture and formula in a printed text must lead somewhere."""

import re
from bisect import bisect_right
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate

from truesheet.checks.examples import check_verdicts
from truesheet.findings import Collector, Finding, Location
from truesheet.hints import choose_from, shortened
from truesheet.model import chapter, inline
from truesheet.model.chapter import Block
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.drawings import drawing_value
from truesheet.resolve.exhibits import Drawing, Exhibit, Worked, named_drawing
from truesheet.resolve.outline import Datasheet, Outline, sheet_of
from truesheet.resolve.placeholders import fill
from truesheet.resolve.wordings import catalog_wordings, sheet_wordings, words_in
from truesheet.source.inline import parse_inline, walk_inline
from truesheet.source.math_role import read_notation

_OUTSIDE = re.compile(r"(?:https?://|mailto:|tel:)\S+", re.IGNORECASE)


def check_prose(outline: Outline, lines: Mapping[str, Sequence[str]], findings: Collector) -> list[Wording]:
    """Gives every text that is printed, for checking the translations."""
    resolved = outline.resolved
    reader = _Reader(outline, lines)
    reader.check(catalog_wordings(outline), None, findings)
    reader.check_exhibits(outline.exhibits, [outline.cover] if outline.cover else [], None, findings)
    for product in resolved.products:
        own = findings.apart(table=product.table.name)
        sheet = sheet_of(product, resolved, own)
        reader.check(sheet_wordings(sheet, outline), sheet, own)
        reader.check_exhibits(sheet.exhibits, sheet.drawings, sheet, own)
        findings.findings += reader.new_on_sheet(own, product.id)
    return list(reader.printed.values())


def _repeats_unit(text: str, source: str, unit: str) -> bool:
    # These are also words that a sentence may go on with.
    end = r"[.,;:)]|$" if unit in ("in", "a", "A", "bar", "min", "mil") else r"[\s.,;:)]|$"
    return bool(re.search(rf"\{{\{{\s*{re.escape(source)}\s*\}}\}}\s*{re.escape(unit)}(?:{end})", text))


class _Finder:
    """A text knows only where it begins, so its pieces are looked for, in order, in the lines that it covers."""

    def __init__(self, wording: Wording, lines: Mapping[str, Sequence[str]]) -> None:
        self._wording, self._lines = wording, lines
        self._positions: dict[str, int] = {}

    @cached_property
    def _covered(self) -> tuple[str, list[int]]:
        """Those lines as one text, and where each begins in it."""
        text, (file, first, *_) = self._wording.text, self._wording.location
        lines = self._lines.get(file, ())[first - 1 : first + text.count("\n") + len(text) // 40 + 1]
        return "\n".join(lines), [0, *accumulate(len(line) + 1 for line in lines)]

    def next(self, lead: str, piece: str) -> Snippet:
        """Each kind of piece has its own position, as a link's address stands after the pieces of its text."""
        (text, starts), place = self._covered, self._wording.location
        opening = text.find(lead, self._positions.get(lead, place.column - 1))
        start = text.find(piece, opening + len(lead)) if piece else opening
        if opening < 0 or start < 0:
            return Snippet(piece, place)
        self._positions[lead] = opening + len(lead)
        line = bisect_right(starts, start) - 1
        return Snippet(piece, Location(place.file, place.line + line, start - starts[line] + 1, len(piece or lead)))


@dataclass
class _Reader:
    outline: Outline
    lines: Mapping[str, Sequence[str]]
    printed: dict[tuple[Wording, Location], Wording] = field(default_factory=dict)
    _blamed: set[tuple[str, Location]] = field(default_factory=set)

    def new_on_sheet(self, own: Collector, product: str) -> list[Finding]:
        """A sheet's fault would repeat for each product. The first one stands for them."""
        fresh = [finding for finding in own.findings if (finding.code, finding.location) not in self._blamed]
        self._blamed.update((finding.code, finding.location) for finding in fresh)
        return [replace(f, notes=(*f.notes, f"on the datasheet of {product}"), row=f.row or product) for f in fresh]

    def check(self, wordings: Sequence[Wording], sheet: Datasheet | None, findings: Collector) -> None:
        """Only a sheet's own file can read the product. Any other text is the same everywhere."""
        own_file = sheet.content.location.file if sheet and sheet.content else None
        for wording in wordings:
            is_own = wording.location.file == own_file
            if self._is_new(wording) or is_own:
                for part, source in self._parts(wording):
                    self._check_part(part, source, sheet if is_own else None, findings, wording.text)

    def check_exhibits(
        self, exhibits: Mapping[Block, Exhibit], more: Sequence[Drawing], sheet: Datasheet | None, findings: Collector
    ) -> None:
        for drawing in [*more, *(exhibit for exhibit in exhibits.values() if isinstance(exhibit, Drawing))]:
            self._check_drawing(drawing, sheet, findings)
        for block, exhibit in exhibits.items():
            if not (isinstance(block, chapter.ExampleBlock) and isinstance(exhibit, Worked)):
                continue
            if exhibit.outcome is not self.outline.resolved.outcomes.get(exhibit.example.name):
                check_verdicts(exhibit.example, exhibit.outcome, block.name.location, findings)

    def _is_new(self, wording: Wording) -> bool:
        key = (wording, wording.location)
        is_new = key not in self.printed
        self.printed[key] = wording
        return is_new

    def _check_drawing(self, drawing: Drawing, sheet: Datasheet | None, findings: Collector) -> None:
        resolved, product = self.outline.resolved, sheet.product if sheet else None
        for wording in drawing.figure.texts:
            self._is_new(wording)
            for part, source in self._parts(wording):
                if isinstance(part, inline.Placeholder) and part.is_closed:
                    drawing_value(source, drawing, resolved, product, findings)
                elif not isinstance(part, inline.Picture):
                    self._check_part(part, source, None, findings)

    def _parts(self, wording: Wording) -> Iterator[tuple[inline.Inline, Snippet]]:
        finder = _Finder(wording, self.lines)
        for part in () if wording.literal else walk_inline(parse_inline(wording.text)):
            match part:
                case inline.Placeholder(source=text):
                    yield part, finder.next("{{", text)
                case inline.Math(source=text):
                    yield part, finder.next("{math}`", text)
                case inline.Link(target=text) | inline.Picture(figure=text):
                    yield part, finder.next("](", text)

    def _check_part(
        self, part: inline.Inline, source: Snippet, sheet: Datasheet | None, findings: Collector, whole: str = ""
    ) -> None:
        match part:
            case inline.Placeholder(is_closed=False):
                findings.add("chapter.value", "this {{ is not closed", source.location, "Add }} after the expression.")
            case inline.Placeholder():
                filled = fill(source, (sheet.product if sheet else self.outline.resolved).context, findings)
                self.check(list(words_in(filled.value)) if filled else [], None, findings)
                if filled and (unit := filled.type.unit.name) and _repeats_unit(whole, source.text, unit):
                    message, advice = (
                        f"the unit {unit} is printed twice",
                        "Delete it after the }}, which prints it too.",
                    )
                    findings.warn("chapter.value", message, source.location, advice)
            case inline.Math():
                read_notation(source, findings)
            case inline.Picture():
                if drawing := named_drawing(source, self.outline.resolved, findings):
                    self._check_drawing(drawing, None, findings)
            case inline.Link():
                self._check_link(source, sheet, findings)

    def _may_be_lost(self, anchor: str, sheet: Datasheet | None) -> bool:
        """Whether a fault with a finding of its own may have taken the target away."""
        parts = [*self.outline.resolved.catalog.chapters, *([sheet.content] if sheet and sheet.content else [])]
        return not all(part.is_whole for part in parts) or anchor.partition("-")[0] in self._misnamed_kinds

    @cached_property
    def _misnamed_kinds(self) -> set[str]:
        catalog = self.outline.resolved.catalog
        known: dict[type, Mapping[str, object]] = {
            chapter.TableBlock: catalog.tables,
            chapter.FigureBlock: catalog.figures,
            chapter.ExampleBlock: catalog.examples,
            chapter.FormulaBlock: catalog.calculations,
        }
        return {
            target.kind
            for block, target in self.outline.targets.by_block.items()
            if isinstance(block, chapter.Named) and block.name.text not in known.get(type(block), [block.name.text])
        }

    def _check_link(self, target: Snippet, sheet: Datasheet | None, findings: Collector) -> None:
        known = ChainMap(self.outline.targets.by_anchor, sheet.targets.by_anchor if sheet else {})
        if not target.text.startswith("#"):
            if not _OUTSIDE.fullmatch(target.text):
                advice = (
                    "A link begins with https://, http://, mailto: or tel:, or names a target, as in [](#table-name)."
                )
                findings.add("chapter.link", f"'{shortened(target.text)}' cannot be linked", target.location, advice)
        elif target.text[1:] not in known and not self._may_be_lost(target.text[1:], sheet):
            advice = choose_from(target.text, (f"#{anchor}" for anchors in known.maps for anchor in anchors))
            if target.text.removeprefix("#table-") in self.outline.resolved.catalog.tables:
                advice = "No chapter prints this table. Add a {table} directive for it."
            findings.add("chapter.link", f"there is no target '{target.text}'", target.location, advice)
