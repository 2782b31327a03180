"""A catalog, and the project that holds it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from truesheet.findings import Finding, Location
from truesheet.model.calculation import Calculation, Example, OrderCode
from truesheet.model.chapter import Chapter
from truesheet.model.figure import Figure, FigureFile
from truesheet.model.rules import Erratum, Rule, Waiver
from truesheet.model.table import Table
from truesheet.model.text import Formula, Snippet, Wording
from truesheet.model.theme import Theme
from truesheet.model.trade import Trade
from truesheet.quantities.display import Display
from truesheet.quantities.unit_system import UnitSystem


@dataclass(frozen=True)
class Catalog:
    """A catalog as it was read. In the mappings, None stands for something that exists but could not be read."""

    name: str
    location: Location
    title: Wording
    languages: tuple[str, ...]
    source_language: str
    units: UnitSystem
    subtitle: Wording | None = None
    notice: Wording | None = None
    cover: Snippet | None = None
    edition: str | None = None
    publisher: str | None = None
    numbers: Literal["iso", "locale"] = "iso"
    theme: Theme = field(default_factory=Theme)
    tables: Mapping[str, Table | None] = field(default_factory=dict)
    # What the catalog prints, in order; `sheets` are the files that datasheets are made from.
    chapters: tuple[Chapter, ...] = ()
    sheets: Mapping[str, Chapter] = field(default_factory=dict)
    figures: Mapping[str, Figure | None] = field(default_factory=dict)
    figure_files: Mapping[str, FigureFile] = field(default_factory=dict)
    rules: Mapping[str, Rule] = field(default_factory=dict)
    # The files in rules/ that it lists, where it does so, and those that it leaves out on purpose.
    rules_files: tuple[str, ...] = ()
    rules_location: Location | None = None
    without_rules: tuple[str, ...] = ()
    calculations: Mapping[str, Calculation | None] = field(default_factory=dict)
    examples: Mapping[str, Example | None] = field(default_factory=dict)
    codes: Mapping[str, OrderCode | None] = field(default_factory=dict)
    errata: tuple[Erratum, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    # False when a rules file was lost to a fault, so that a missing rule or calculation proves nothing.
    has_all_rules: bool = True
    # The tables of the other catalogs. A calculation that needs one is not for this catalog.
    foreign_tables: frozenset[str] = frozenset()
    # Of examples.yaml and codes.yaml, those that could not be read, so that a missing entry proves nothing.
    lost_files: frozenset[str] = frozenset()
    # By table, the condition for rows that are checked but not published.
    omit: tuple[tuple[Snippet, Formula], ...] = ()
    display: Display = field(default_factory=Display)
    back: Chapter | None = None
    # None leaves the choice to the kind of picture.
    cover_fit: Literal["edge", "whole"] | None = None
    chapters_start: Literal["page", "left", "right", "anywhere"] = "page"
    trade: Trade | None = None

    @property
    def parts(self) -> tuple[Chapter, ...]:
        """All that is written in Markdown: the chapters, the back cover and the files of the datasheets."""
        return (*self.chapters, *filter(None, [self.back]), *self.sheets.values())


@dataclass(frozen=True)
class Translation:
    """The translation of one text, with its place in a PO file."""

    text: str
    location: Location
    is_fuzzy: bool = False
    comments: tuple[str, ...] = ()


# By context and source text.
Translations = Mapping[tuple[str | None, str], Translation]


@dataclass(frozen=True)
class Sources:
    """The sources of a project, as they were read for a run.

    `lines` holds the text of each file, for showing findings.
    """

    root: Path
    catalogs: Mapping[str, Catalog]
    translations: Mapping[str, Translations | None]
    findings: tuple[Finding, ...]
    lines: Mapping[str, Sequence[str]]
    # Holds the calculations of the rules files that no catalog lists. They can still be run.
    unlisted: Catalog | None = None
    # On files that may lie idle on purpose, so that they are no findings.
    remarks: tuple[str, ...] = ()
    # The rules of each file in rules/, whether it is listed or not.
    rules_files: Mapping[str, Sequence[Rule]] = field(default_factory=dict)
    # By rules file, the files of the tables in those catalogs that list it and were not chosen.
    unread_tables: Mapping[str, frozenset[str]] = field(default_factory=dict)
