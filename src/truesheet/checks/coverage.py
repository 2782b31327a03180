"""Finds out which number cells are guarded, by putting typos into them and running the checks."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from truesheet.checks.dependency_index import DependencyIndex, DependentChecks
from truesheet.findings import CellCoverage, Finding, Guard
from truesheet.model.catalog import Catalog
from truesheet.model.table import Cell, Table
from truesheet.quantities.measures import Measure, Range, measure
from truesheet.quantities.rounding import to_places
from truesheet.quantities.written import Written

Check = Callable[[Catalog], Sequence[Finding]]

# A tenth more, a tenth less, ten times as much, and a tenth as much.
_TYPOS = range(4)
# Typos that are tried together stand so many rows apart in a series.
_SPACING = 12
# Up to so many cells that other rows read are tried one by one. More are tried together, and halved on a finding.
_ONE_BY_ONE = 4


class _CellPosition(NamedTuple):
    """A cell, with the rows that hold it and where the first of them stands in its group."""

    cell: Cell
    owner: str
    group: str | None
    rows: Mapping[str, int]


_Trial = Mapping[int, int]


def measure_coverage(catalog: Catalog, check: Check) -> Iterator[CellCoverage]:
    """`check` gives the findings about a catalog's numbers."""
    index = DependencyIndex(catalog)
    for table in filter(None, catalog.tables.values()):
        for column in table.columns.values():
            if column.kind == "number" and not column.is_computed and (places := _list_places(table, column.name)):
                caught = _Column(table.name, column.name, places, check).find_caught(
                    index.find_checks(table.name, column.name)
                )
                for place, typos in zip(places, caught, strict=True):
                    guard: Guard = "guarded" if typos >= {0, 1} else "partly" if typos else "unguarded"
                    yield CellCoverage(catalog.name, table.name, place.owner, column.name, place.cell.location, guard)


def _list_places(table: Table, column: str) -> list[_CellPosition]:
    places: list[_CellPosition] = []
    for group in table.groups:
        shared = group.shared.get(column)
        sharing = {row.id: at for at, row in enumerate(group.rows) if row.cells[column] is shared}
        places += [_CellPosition(shared, group.id or "", group.id, sharing)] if shared and sharing else []
        own = ((at, row) for at, row in enumerate(group.rows) if row.id not in sharing)
        places += (_CellPosition(row.cells[column], row.id, group.id, {row.id: at}) for at, row in own)
    return [
        place
        for place in places
        if isinstance(content := place.cell.content, Range)
        or (isinstance(content, Measure) and not content.deviation_only)
    ]


class _Column:
    """A column into which typos are put. A trial maps the index of each changed place to its typo."""

    def __init__(self, table: str, name: str, places: Sequence[_CellPosition], check: Check) -> None:
        self.table, self.name, self.places, self.check = table, name, places, check
        self.typos: list[set[int]] = [set() for _ in places]
        self._present: dict[int, set[object]] = {}

    def find_caught(self, checks: DependentChecks) -> list[set[int]]:
        """For each place, the typos that raise a finding."""
        ways = [
            (checks.by_row, self._try_by_row),
            (checks.by_group, self._try_by_group),
            *((catalog, self._try_from_afar) for catalog in checks.from_afar),
        ]
        for round_ in _TYPOS:
            for catalog, attempt in ways:
                # Neighbours get different typos, lest a ratio between them stay as it is.
                trial = {at: round_ ^ at % 2 for at in range(len(self.places))}
                trial = {at: typo for at, typo in trial.items() if not self._is_known(at, typo)}
                if catalog and trial:
                    attempt(catalog, trial)
        return self.typos

    def _is_known(self, at: int, typo: int) -> bool:
        return typo in self.typos[at] if typo < 2 else bool(self.typos[at])

    def _try_by_row(self, catalog: Catalog, trial: _Trial) -> None:
        """These checks read one row at a time, so one run tries all cells."""
        findings = self._find_raised(catalog, trial)
        rows = {finding.row for finding in findings}
        for at, typo in trial.items():
            self.typos[at] |= {typo} if rows & self.places[at].rows.keys() else set()
        if None in rows:  # A formula failed in every row, which is reported once.
            self._try_from_afar(catalog, {at: typo for at, typo in trial.items() if typo not in self.typos[at]})

    def _try_by_group(self, catalog: Catalog, trial: _Trial) -> None:
        """Groups do not see each other. In a long one, a finding is put down to the nearest typo."""
        batches: dict[int, dict[int, int]] = defaultdict(dict)
        for at, typo in trial.items():
            rows = self.places[at].rows
            batches[-1 if len(rows) > 1 else min(rows.values()) % _SPACING][at] = typo
        table = catalog.tables[self.table]
        positions = {row.id: at for group in (table.groups if table else ()) for at, row in enumerate(group.rows)}
        for batch in batches.values():
            changed: dict[str | None, dict[int, int]] = defaultdict(dict)
            for at in batch:
                changed[self.places[at].group][min(self.places[at].rows.values())] = at
            for finding in self._find_raised(catalog, batch):
                own, position = changed[finding.group], positions.get(finding.row or "")
                near = [] if position is None else [position + step for step in range(-_SPACING, _SPACING + 1)]
                near = sorted((each for each in near if each in own), key=lambda each: abs(each - (position or 0)))
                for at in [own[near[0]]] if near else own.values():
                    self.typos[at].add(batch[at])

    def _try_from_afar(self, catalog: Catalog, trial: _Trial) -> None:
        places = list(trial)
        if len(places) > _ONE_BY_ONE:
            if self._find_raised(catalog, trial):
                for half in (places[: len(places) // 2], places[len(places) // 2 :]):
                    self._try_from_afar(catalog, {at: trial[at] for at in half})
            return
        for at in places:
            self.typos[at] |= {trial[at]} if self._find_raised(catalog, {at: trial[at]}) else set()

    def _find_raised(self, catalog: Catalog, trial: _Trial) -> list[Finding]:
        table = catalog.tables.get(self.table)
        if table is None:
            return []
        if id(catalog) not in self._present:
            self._present[id(catalog)] = {_identify(finding) for finding in self.check(catalog)}
        cells = {id(self.places[at].cell): _mistype(self.places[at].cell, typo) for at, typo in trial.items()}

        def change(own: Mapping[str, Cell]) -> Mapping[str, Cell]:
            return {**own, self.name: new} if (new := cells.get(id(own.get(self.name)))) else own

        groups = tuple(
            replace(
                group, shared=change(group.shared), rows=tuple(r._replace(cells=change(r.cells)) for r in group.rows)
            )
            for group in table.groups
        )
        findings = self.check(replace(catalog, tables={**catalog.tables, self.table: replace(table, groups=groups)}))
        return [finding for finding in findings if _identify(finding) not in self._present[id(catalog)]]


def _identify(finding: Finding) -> object:
    return finding.code, finding.location, finding.message


def _mistype(cell: Cell, typo: int) -> Cell:
    """A range has the typo in its upper end, if it has one."""
    content = cell.content
    if isinstance(content, Measure):
        return cell._replace(content=_mistype_measure(content, typo))
    assert isinstance(content, Range)
    if content.high:
        return cell._replace(content=replace(content, high=_mistype_measure(content.high, typo)))
    return cell._replace(content=replace(content, low=content.low and _mistype_measure(content.low, typo)))


def _mistype_measure(old: Measure, typo: int) -> Measure:
    return replace(measure(_mistype_number(old.number, typo), old.unit), deviation=old.deviation, fit=old.fit)


def _mistype_number(old: Written, typo: int) -> Written:
    if typo < 2 or not old.value:
        # A series allows one unit of the last digit for rounding.
        step = max(abs(old.value) / 10, 2 * old.last_digit) * (1 if typo < 2 else 10)
        return to_places(old.value + (-step if typo % 2 else step), old.places)
    return to_places(old.value * (Fraction(1, 10) if typo % 2 else 10), old.places + typo % 2)
