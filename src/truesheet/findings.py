"""Findings: what is wrong, where, and what would be right."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Literal, NamedTuple, NewType

Severity = Literal["error", "warning"]
Guard = Literal["guarded", "partly", "unguarded"]

CodeName = NewType("CodeName", str)
_MISREAD = "source.syntax"


class Location(NamedTuple):
    """A stretch of one line. The path is relative to the project; lines and columns count from 1."""

    file: str
    line: int = 1
    column: int = 1
    length: int = 1


class FindingCode:
    """A kind of finding, with its manual page in Markdown, whose first paragraph is one sentence. Internal."""

    def __init__(self, name: str, page: str, is_waivable: bool = False) -> None:
        self.name, self.page, self.is_waivable = CodeName(name), page, is_waivable


@dataclass(frozen=True, slots=True)
class Finding:
    """A finding: one fault in the sources.

    Fields that do not apply are None. `file` is relative to the project, with forward slashes; `line` and `column`
    count from 1. `field` is a table's column, and `expected` what a writer would type there. The wording of `message`,
    `help` and `notes` may change.
    """

    code: str
    message: str
    location: Location  # Internal.
    help: str | None = None
    notes: tuple[str, ...] = ()
    severity: Severity = "error"
    catalog: str | None = None
    table: str | None = None
    group: str | None = None
    row: str | None = None
    field: str | None = None
    found: str | None = None
    expected: str | None = None
    unit: str | None = None
    source_line: str | None = None
    fingerprint: str = ""

    @property
    def file(self) -> str:
        return self.location.file

    @property
    def line(self) -> int:
        return self.location.line

    @property
    def column(self) -> int:
        return self.location.column


@dataclass(frozen=True)
class CellCoverage:
    """The coverage of one number cell: whether a typo in it raises a finding.

    `row` is the id of the row, or of the group that shares it.
    """

    catalog: str
    table: str
    row: str
    field: str
    location: Location  # Internal.
    guard: Guard

    @property
    def file(self) -> str:
        return self.location.file

    @property
    def line(self) -> int:
        return self.location.line

    @property
    def column(self) -> int:
        return self.location.column


@dataclass(frozen=True)
class SkippedRow:
    """A row that a rule passed over, with the reason. The wording of `reason` may change."""

    catalog: str
    table: str
    row: str
    rule: str
    reason: str
    location: Location  # Internal.

    @property
    def file(self) -> str:
        return self.location.file

    @property
    def line(self) -> int:
        return self.location.line

    @property
    def column(self) -> int:
        return self.location.column


@dataclass(frozen=True)
class Report:
    """The findings of one run, in the order of the files.

    `waived` counts the findings that waivers accept, and `skipped` the rows in which a rule read a missing cell.
    `skipped_rows` lists those, if they were asked for. `remarks` are advice, such as on a table that is not printed.
    """

    findings: tuple[Finding, ...] = ()
    waived: int = 0
    skipped: int = 0
    strict: bool = False
    coverage: tuple[CellCoverage, ...] | None = None
    remarks: tuple[str, ...] = ()
    _: KW_ONLY
    skipped_rows: tuple[SkippedRow, ...] | None = None

    @property
    def errors(self) -> int:
        return sum(finding.severity == "error" for finding in self.findings)

    @property
    def warnings(self) -> int:
        return len(self.findings) - self.errors

    @property
    def ok(self) -> bool:
        """No errors, and in a strict run no warnings either."""
        return not (self.findings if self.strict else self.errors)


def finalize_findings(findings: Iterable[Finding], lines: Mapping[str, Sequence[str]]) -> tuple[Finding, ...]:
    """Drop repeats, sort, and add to each finding its source line and fingerprint. Internal."""
    distinct: dict[object, Finding] = {}
    for finding in findings:
        distinct.setdefault((finding.code, finding.location, finding.message), finding)
    # Where YAML misread a value, it was only guessed, and what follows from the guess may be wrong.
    guessed = {finding.location[:2] for finding in distinct.values() if finding.code == _MISREAD}
    certain = (f for f in distinct.values() if f.code == _MISREAD or "." not in f.code or f.location[:2] not in guessed)
    seen: Counter[str] = Counter()
    result = []
    for finding in sorted(certain, key=lambda finding: finding.location[:3]):
        identity = _identify(finding)
        seen[identity] += 1
        text = lines.get(finding.file, ())
        result.append(
            replace(
                finding,
                source_line=text[finding.line - 1] if finding.line <= len(text) else None,
                fingerprint=hashlib.sha256(f"{identity}\0{seen[identity]}".encode(errors="replace")).hexdigest()[:32],
            )
        )
    return tuple(result)


def _identify(finding: Finding) -> str:
    # No line number goes in, so that a fingerprint survives moved lines.
    subject = (finding.row, finding.field) if finding.row else (finding.group, finding.message)
    return repr((finding.code, finding.file, finding.catalog, finding.table, subject))


class Collector:
    """A list of findings in the making, which fills in what they have in common. Internal."""

    def __init__(self, findings: list[Finding] | None = None, **common: Any) -> None:
        self.findings = [] if findings is None else findings
        self._common = common

    def about(self, **common: Any) -> "Collector":
        """A view that adds to the same list."""
        return Collector(self.findings, **{**self._common, **common})

    def apart(self, **common: Any) -> "Collector":
        """One with a list of its own, for findings that may be dropped or changed."""
        return Collector(None, **{**self._common, **common})

    def add(self, code: FindingCode, message: str, location: Location, help: str | None = None, **details: Any) -> None:
        self.findings.append(Finding(code.name, message, location, help, **{**self._common, **details}))

    def extend(self, found: Iterable[Finding]) -> None:
        """Adds findings that were made without what these have in common."""
        self.findings += (replace(finding, **self._common) for finding in found)

    def warn(
        self, code: FindingCode, message: str, location: Location, help: str | None = None, **details: Any
    ) -> None:
        self.add(code, message, location, help, severity="warning", **details)
