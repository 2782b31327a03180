"""Rules, and the lists of findings that were accepted or printed before."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from truesheet.findings import FindingCode, Location, Severity
from truesheet.model.text import Formula, Snippet, Wording

Shape = Literal["linear", "increasing", "decreasing", "contiguous"]


@dataclass(frozen=True)
class Expect:
    column: Snippet
    formula: Formula


@dataclass(frozen=True)
class Require:
    formula: Formula


@dataclass(frozen=True)
class Series:
    column: Snippet
    over: Formula | None
    shape: Shape


@dataclass(frozen=True)
class Rule:
    """`test` is None in a rule that could not be read."""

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
    """One accepted finding. `subject` is the id of a row or of a group."""

    rule: Snippet
    table: Snippet
    subject: Snippet
    found: str | None = None
    expected: str | None = None


@dataclass(frozen=True)
class Erratum:
    """`owner` names the table, example, calculation or chapter, and `part` its column or step."""

    kind: Literal["table", "example", "calculation", "text"]
    owner: Snippet
    printed: Snippet
    reason: Wording
    part: Snippet | None = None
    row: Snippet | None = None
    group: Snippet | None = None
    correct: Wording | None = None
