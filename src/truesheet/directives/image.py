"""{image}: a picture without a number, or a row of them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Self

from truesheet.directives.base import (
    TITLE,
    WIDTH,
    ComposeContext,
    Directive,
    ResolvedDirective,
    comment,
    read_height,
    read_width,
)
from truesheet.document.blocks import Block
from truesheet.document.layout import Images
from truesheet.document.spans import to_plain
from truesheet.finding_codes.chapters import CHAPTER_LAYOUT
from truesheet.findings import Collector
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.drawings import Drawing, find_drawing
from truesheet.resolve.formulas import Context
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.inline import to_figure_name
from truesheet.source.schema import Schema


@dataclass(frozen=True, eq=False)
class ImageDirective(Directive):
    """An {image}. `width` is in percent of its room, and `height` in millimetres."""

    kind = "image"
    options = Schema(
        "{image}",
        {
            "title": TITLE,
            "alt": schema.anything("What it shows, for readers who cannot see it. For several pictures, a list."),
            "width": WIDTH,
            "height": schema.matching(
                "Its height. A single photo is cropped to it.",
                r"(?:[5-9]|1?[1-9][0-9]|10[0-9]|200)\s?mm",
                "5 mm to 200 mm",
            ),
        },
    )
    argument = "a figure"

    names: tuple[Snippet, ...]
    alts: tuple[Wording, ...] = field(metadata=comment("description of {name}, for readers who cannot see it"))
    width: int | None
    height: int | None

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        parts = [fence.name.part(*match.span()) for match in re.finditer(r"[^,\s](?:[^,]*[^,\s])?", fence.name.text)]
        names = tuple(part._replace(text=to_figure_name(part.text)) for part in parts or [fence.name])
        alts, height = options.wordings("alt"), read_height(options)
        if alts and len(alts) != len(names):
            message = f"the pictures and their descriptions differ in number: {len(names)} and {len(alts)}"
            advice = "Give one for each picture, as in alt: [CE mark, IP55]."
            options.findings.add(CHAPTER_LAYOUT, message, options.keys["alt"].location, advice)
        return cls(fence.name, options.wording("title"), names, alts[: len(names)], read_width(options), height)

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedImage | None":
        found = [find_drawing(name, resolved, findings) for name in self.names]
        return ResolvedImage(self, tuple(filter(None, found))) if all(found) else None


@dataclass(frozen=True)
class ResolvedImage(ResolvedDirective):
    """An {image} with its pictures."""

    directive: ImageDirective
    found: tuple[Drawing, ...]

    @property
    def drawings(self) -> Iterable[Drawing]:
        return self.found

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        image, writer = self.directive, context.writer
        title = writer.write_wording(image.title)
        pictures = tuple(
            writer.make_picture(drawing, to_plain(writer.write_title(alt or image.title)) or drawing.figure.name)
            for drawing, alt in zip_longest(self.found, image.alts)
        )
        is_cropped = bool(image.height) and len(self.found) == 1 and self.found[0].figure.is_photo
        yield Images(context.origin, pictures, title, image.width, image.height, is_cropped)
