"""Where everything stands: the page of each chapter, row and product."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from truesheet.document.spans import Place
from truesheet.resolve.targets import Target


@dataclass(frozen=True)
class Sitemap:
    """A map from each chapter, row and datasheet to its page. Chapters are by name; rows and sheets by table and id."""

    chapters: Mapping[str, str]
    errata: str
    index: str
    rows: Mapping[tuple[str, str], Place]
    sheets: Mapping[tuple[str, str], Place]

    def find_place(self, target: Target) -> Place:
        return Place(self.chapters[target.chapter] if target.chapter else None, make_anchor_id(target.anchor))


def make_row_anchor(table: str, id_: str) -> str:
    return make_anchor_id(f"row-{table}:{id_}")


def make_anchor_id(text: str) -> str:
    """The same in a URL, an id and a PDF, and different for any two texts."""
    return re.sub(r"[^A-Za-z0-9_.:-]", lambda match: "+" if match[0] == " " else f"~{ord(match[0]):x}~", text)
