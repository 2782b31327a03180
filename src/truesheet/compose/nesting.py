"""Reports the directives that stand where they can have no meaning."""

from collections.abc import Mapping

from truesheet.directives.base import Directive, ResolvedDirective
from truesheet.finding_codes.chapters import CHAPTER_LAYOUT
from truesheet.findings import Collector
from truesheet.model import chapter
from truesheet.model.chapter import Chapter

_HOLDERS: Mapping[type, str] = {chapter.ItemList: "a list", chapter.Quote: "a quotation"}


def report_nesting(part: Chapter, findings: Collector) -> None:
    for outer in part.blocks:
        for inner in chapter.walk([outer]):
            if inner is not outer and isinstance(inner, Directive) and inner.is_layout:
                holder = f"{{{outer.kind}}}" if isinstance(outer, Directive) else _HOLDERS[type(outer)]
                message = f"{{{inner.kind}}} cannot stand inside {holder}"
                findings.add(CHAPTER_LAYOUT, message, inner.name.location, f"Move it before or after {holder}.")


def report_page_breaks(back: Chapter, directives: Mapping[Directive, ResolvedDirective], findings: Collector) -> None:
    for block in back.blocks:
        if isinstance(block, Directive) and block in directives and directives[block].breaks_page:
            findings.add(CHAPTER_LAYOUT, "the back cover has only one page", block.name.location, "Remove this break.")
