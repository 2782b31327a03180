"""Rules, and the lists of findings that were accepted or printed before."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from truesheet.findings import FindingCode, Location, Severity
from truesheet.model.text import Formula, Snippet, Wording

Shape = Literal["linear", "increasing", "decreasing", "contiguous"]


@dataclass(frozen=True)
class Expect:
    """The test of an `expect` rule: a column must equal a formula."""

    column: Snippet
    formula: Formula


@dataclass(frozen=True)
class Require:
    """The test of a `require` rule: each row must meet a condition."""

    formula: Formula


@dataclass(frozen=True)
class Series:
    """The test of a `series` rule: a column must run in a shape within each group."""

    column: Snippet
    over: Formula | None
    shape: Shape


@dataclass(frozen=True)
class Rule:
    """A rule: a test for the rows of some tables. `test` is None in a rule that could not be read."""

    name: str
    location: Location
    title: str
    tables: tuple[Snippet, ...]
    lets: Mapping[str, Formula]
    where: Formula | None
    severity: Severity
    test: Expect | Require | Series | None
    tolerance: tuple[Snippet, ...] = ()

    @property
    def code(self) -> FindingCode:
        return FindingCode(self.name, self.title, is_waivable=True)


@dataclass(frozen=True)
class Waiver:
    """A waiver: one accepted finding. `subject` is the id of a row or of a group."""

    rule: Snippet
    table: Snippet
    subject: Snippet
    found: str | None = None
    expected: str | None = None


@dataclass(frozen=True)
class Erratum:
    """An erratum: one misprint that was corrected.

    `owner` names the table, example, calculation or chapter, and `part` its column or step.
    """

    kind: Literal["table", "example", "calculation", "text"]
    owner: Snippet
    printed: Snippet
    reason: Wording
    part: Snippet | None = None
    row: Snippet | None = None
    group: Snippet | None = None
    correct: Wording | None = None
