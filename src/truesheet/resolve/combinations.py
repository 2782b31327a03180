"""Gives a table with `combine` its rows. From then on it is a table like any other.

Which rows it has can depend on computed columns, and those on any table. So for each such table, just the columns that
its `where` and `designation` read are computed beforehand, over all combinations.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from math import prod

from truesheet import limits
from truesheet.expressions import tree
from truesheet.expressions.types import Scope
from truesheet.expressions.values import Faulty, Record, attempt
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.finding_codes.tables import TABLE_COMBINE, TABLE_CYCLE, TABLE_EMPTY, TABLE_NOTE, TABLE_SLUG
from truesheet.findings import Collector, Location
from truesheet.hints import format_count, suggest_name
from truesheet.model.catalog import Catalog
from truesheet.model.table import Absent, Cell, Combination, Group, Row, Table
from truesheet.model.text import Formula
from truesheet.quantities.errors import QuantityError
from truesheet.resolve.computed import compute_columns
from truesheet.resolve.formulas import bind_condition, holds
from truesheet.resolve.patterns import TooLong, bind_pattern, spell
from truesheet.resolve.tables import make_record_types
from truesheet.resolve.trade import find_link, list_described_ids

# Of one kind in one table. A slip in a formula can touch every combination.
_MOST_FINDINGS = 20


def combine_tables(catalog: Catalog, findings: Collector) -> Mapping[str, Table | None]:
    """All tables of the catalog. One whose rows cannot all be made has a finding, and is not whole."""
    tables = dict(catalog.tables)
    pending = {name: table for name, table in tables.items() if table and table.combination}

    def combine(name: str, path: Sequence[str]) -> None:
        table = pending[name]
        assert table.combination is not None
        own = findings.about(table=name)
        needed, is_circular = _find_needed_columns(table, table.combination, tables)
        earlier = [other for other in needed if other in pending and (other != name or is_circular)]
        if circle := next((other for other in path if other in earlier), None):
            chain = " → ".join([*path[path.index(circle) :], circle])
            advice = "'combine', 'where' and 'designation' can only read what is known without this table's rows."
            own.add(
                TABLE_CYCLE, f"the rows of {circle} depend on themselves: {chain}", table.combination.location, advice
            )
            tables[name] = replace(table, is_whole=False)
        elif earlier and len(path) >= limits.NESTING:
            message = f"tables are combined from each other more than {limits.NESTING} levels deep"
            own.add(SOURCE_LIMIT, message, table.combination.location, "Combine more of them at once.")
            tables[name] = replace(table, is_whole=False)
        else:
            for other in earlier:
                if other in pending:
                    combine(other, [*path, other])
            parts = {other: _keep_columns(tables[other], columns) for other, columns in needed.items()}
            tables[name] = _add_rows(table, table.combination, parts, Scope(catalog.units, dict.fromkeys(tables)), own)
        del pending[name]

    while pending:
        combine(first := next(iter(pending)), [first])
    return tables


def _find_needed_columns(
    table: Table, combination: Combination, tables: Mapping[str, Table | None]
) -> tuple[dict[str, set[str]], bool]:
    """By table, the columns that choosing its rows may read; and whether that reads the table itself as a whole.

    Types are not known yet, so a name after a dot counts for each table that is reached.
    """
    needed: dict[str, set[str]] = {table.name: set()}
    reached, far, own = set[str](), set[str](), defaultdict[str, set[str]](set)

    def read(owner: Table, formulas: Iterable[Formula]) -> None:
        nodes = [node for formula in formulas if formula.tree for node in tree.walk(formula.tree)]
        as_tables = {name for node in nodes if (name := _find_name_used_as_table(node, owner))}
        for node in nodes:
            if isinstance(node, tree.Attribute):
                far.add(node.name)
            elif isinstance(node, tree.Call):
                far.update(key.name for key, _ in node.keywords)
            elif isinstance(node, tree.Name):
                own[owner.name].add(node.name)
                if node.name in tables and (node.name in as_tables or node.name not in owner.columns):
                    reached.add(node.name)

    own[table.name].update(combination.names)
    read(table, combination.formulas)
    size = None
    while size != (size := (len(reached), sum(map(len, needed.values())))):
        for name in (table.name, *sorted(reached)):
            columns, owner = needed.setdefault(name, set()), tables[name]
            for column in owner.columns.values() if owner else ():
                is_read = column.name in own[name] or (name in reached and column.name in far)
                if owner and is_read and column.name not in columns:
                    columns.add(column.name)
                    reached.update(target for target in column.ref_names if target in tables)
                    read(owner, column.formulas)
    return needed, table.name in reached


def _find_name_used_as_table(node: tree.Node, owner: Table) -> str | None:
    """Where a table is needed, it wins over a column of the same name."""
    if isinstance(node, tree.Call) and node.function in ("row", "rows", "interpolate") and node.arguments:
        return first.name if isinstance(first := node.arguments[0], tree.Name) else None
    if isinstance(node, tree.Attribute | tree.Index) and isinstance(node.owner, tree.Name):
        column = owner.columns.get(node.owner.name)
        return None if isinstance(node, tree.Attribute) and column and column.ref else node.owner.name
    return None


def _keep_columns(table: Table | None, names: set[str]) -> Table | None:
    """The others stay as broken columns, so that a message can still suggest their names."""
    if table is None:
        return None
    columns = {
        name: column if name in names else replace(column, kind="broken", ref=())
        for name, column in table.columns.items()
    }
    return replace(table, columns=columns)


def _add_rows(
    table: Table, combination: Combination, parts: Mapping[str, Table | None], scope: Scope, findings: Collector
) -> Table:
    """`parts` are the tables that choosing the rows reads. They report their own faults when they are resolved."""
    lost = replace(table, is_whole=False)
    sources = [[parts.get(name) for name in table.columns[column].ref_names] for column in combination.names]
    if not all(source for own in sources for source in own):
        return lost
    choices = [[id_ for source in own if source for id_ in source.rows] for own in sources]
    if (count := prod(map(len, choices))) > limits.ROWS:
        sizes = " × ".join(str(len(ids)) for ids in choices)
        message = f"the table combines {sizes} = {count} rows, but {limits.ROWS} is the most"
        advice = "That holds before 'where'. Combine two tables first, and the result with the next; or split a table."
        findings.add(SOURCE_LIMIT, message, combination.location, advice)
        return lost
    part = parts[table.name]
    assert part is not None
    if _report_early_id(part, combination, findings):
        return lost
    candidates = _make_candidates(table, combination, choices)
    trial = findings.apart()
    trying = {**parts, table.name: _with_rows(part, _fill_lacking(candidates.values(), part))}
    scope = replace(scope, tables={**scope.tables, **make_record_types(trying, trial)})
    compute_columns({name: each for name, each in trying.items() if each}, scope, trial)
    ids, faulty = _choose_rows(table, combination, candidates, scope, findings)
    # What a column cannot compute matters only for the combinations that it leaves undecided.
    own = [each for each in trial.findings if each.table == table.name and (each.row is None or each.row in faulty)]
    findings.findings += own[:_MOST_FINDINGS] if faulty or not ids else []
    is_whole = not faulty and all(source and source.is_whole for own in sources for source in own)
    if is_whole and not ids and count and combination.where:
        message = f"none of the {format_count(count, 'combination')} meets this condition"
        findings.add(TABLE_EMPTY, message, combination.where.source.location, "Correct it, or remove the table.")
    rows = _fill_lacking((candidates[key]._replace(id=id_) for id_, key in ids.items()), table)
    combined = replace(_with_rows(table, rows), is_whole=is_whole and bool(ids))
    _check_named_ids(combined, combination, findings)
    return combined


def _report_early_id(part: Table, combination: Combination, findings: Collector) -> bool:
    """`where` may read the id. What is computed before the id is spelt may not."""
    needed = (column for column in part.columns.values() if column.kind != "broken")
    formulas = [*combination.designation.formulas, *(formula for column in needed for formula in column.formulas)]
    early = [formula for formula in formulas if formula.tree and "id" in tree.list_names(formula.tree)]
    for formula in early:
        message = "this reads the id, but is needed to choose the rows and spell their ids"
        findings.add(TABLE_CYCLE, message, formula.source.location, f"Read {' or '.join(combination.names)} instead.")
    return bool(early)


def _make_candidates(table: Table, combination: Combination, choices: Sequence[Sequence[str]]) -> dict[str, Row]:
    """A row for each combination. Until its id is spelt, it goes by what messages call it."""
    names = combination.names
    cells = [[Cell(id_, table.columns[name].location) for id_ in ids] for name, ids in zip(names, choices, strict=True)]
    rows: dict[str, Row] = {}
    for own in product(*cells):
        key = " with ".join(str(cell.content) for cell in own)
        while key in rows:
            key += " "
        rows[key] = Row(key, combination.location, None, dict(zip(names, own, strict=True)))
    return rows


def _fill_lacking(rows: Iterable[Row], table: Table) -> list[Row]:
    """A broken column has no cells of its own."""
    lacking = {
        name: Cell(Absent.FAULTY, column.location) for name, column in table.columns.items() if column.kind == "broken"
    }
    return [row._replace(cells={**lacking, **row.cells}) for row in rows] if lacking else list(rows)


def _with_rows(table: Table, rows: Sequence[Row]) -> Table:
    return replace(table, groups=(Group(None, table.location, tuple(rows)),) if rows else ())


def _choose_rows(
    table: Table, combination: Combination, candidates: Mapping[str, Row], scope: Scope, findings: Collector
) -> tuple[dict[str, str], set[str]]:
    """By id, the candidates that become rows; and the candidates that are lost to a fault."""
    record_type = scope.tables[table.name]
    assert record_type is not None
    scope, where = scope.with_fields(record_type), combination.where
    condition = bind_condition(where, scope, findings) if where else None
    pattern = bind_pattern(combination.designation, scope, findings)
    if (
        pattern is None
        or (where and not condition)
        or any(scope.variables[n].type.kind == "broken" for n in combination.names)
    ):
        return {}, set(candidates)

    def spell_id(record: Record) -> str:
        if not (id_ := str(spell(pattern, record.values))).strip():
            raise QuantityError("it is empty", "Put the names of 'combine' into the designation.")
        return id_

    reads_id = condition is not None and "id" in tree.list_names(condition.tree)
    spelled: dict[str, list[str]] = defaultdict(list)
    undecided: dict[str, QuantityError] = {}
    unspelt: dict[str, QuantityError] = {}
    for key, record in record_type.records.items():
        values = {**record.values, "id": attempt(spell_id, record)} if reads_id else record.values
        is_met = attempt(holds, condition, values) if condition else True
        id_ = attempt(spell_id, record) if is_met is True else None
        if isinstance(is_met, QuantityError):
            undecided[key] = is_met
        elif isinstance(id_, QuantityError):
            unspelt[key] = id_
            if isinstance(id_, TooLong):
                break
        elif isinstance(id_, str):
            spelled[id_].append(key)
    place = combination.designation.source.location
    if where:
        _report_faults("the condition cannot be decided", undecided, where.source.location, findings)
    _report_faults("the id cannot be spelt", unspelt, place, findings)
    repeated = {id_: keys for id_, keys in spelled.items() if len(keys) > 1}
    _report_repeated_ids(repeated, place, findings)
    lost = {*undecided, *unspelt, *(key for keys in repeated.values() for key in keys[1:])}
    return {id_: keys[0] for id_, keys in spelled.items()}, lost


def _report_faults(subject: str, faults: Mapping[str, QuantityError], place: Location, findings: Collector) -> None:
    """One finding for each cause, since a missing cell is in many combinations."""
    by_cause: dict[str, list[str]] = defaultdict(list)
    for key, fault in faults.items():
        if not isinstance(fault, Faulty):
            by_cause[fault.message].append(key)
    for cause, notes in _list_first(list(by_cause), "cause"):
        first, *others = by_cause[cause]
        more = f" and {format_count(len(others), 'more combination')}" if others else ""
        findings.add(TABLE_COMBINE, f"{subject} for {first}{more}: {cause}", place, faults[first].help, notes=notes)


def _report_repeated_ids(repeated: Mapping[str, Sequence[str]], place: Location, findings: Collector) -> None:
    for id_, notes in _list_first(list(repeated), "id"):
        first, second, *others = repeated[id_]
        more = f", and for {len(others)} more" if others else ""
        message = f"the id '{id_}' is spelt for {first}, and also for {second}{more}"
        advice = "An id names one row. Put into the designation what tells them apart."
        findings.add(TABLE_COMBINE, message, place, advice, notes=notes, found=id_)


def _list_first(items: Sequence[str], noun: str) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Those that get a finding, with its notes. The last one counts the rest."""
    for number, item in enumerate(items[:_MOST_FINDINGS], 1):
        left = len(items) - number if number == _MOST_FINDINGS else 0
        yield item, (f"not listed: {format_count(left, f'more {noun}')}",) if left else ()


def _check_named_ids(table: Table, combination: Combination, findings: Collector) -> None:
    for code, ids in ((TABLE_NOTE, combination.noted_ids), (TABLE_SLUG, combination.slugged_ids)):
        for id_ in ids if table.is_whole else ():
            if id_.text not in table.rows:
                findings.add(code, f"no row has the id '{id_.text}'", id_.location, suggest_name(id_.text, table.rows))


def follow_omissions(tables: Mapping[str, Table], omitted: Mapping[str, set[str]]) -> dict[str, set[str]]:
    """By table, the ids that an edition omits, with each combination and description of a row that is omitted."""
    result: dict[str, set[str]] = {}

    def find(name: str) -> set[str]:
        if name not in result:
            result[name], table = set(omitted.get(name, ())), tables.get(name)
            for column in table.combination.names if table and table.combination else ():
                assert table is not None
                gone = {id_ for source in table.columns[column].ref_names for id_ in find(source)}
                result[name] |= {row.id for row in table.rows.values() if row.cells[column].content in gone}
            if table and (link := find_link(table)):
                gone = {id_ for source in link.ref_names for id_ in find(source)}
                named = ((row.id, list_described_ids(table, row)) for row in table.rows.values())
                result[name] |= {id_ for id_, ids in named if ids and gone.issuperset(ids)}
        return result[name]

    return {name: find(name) for name in tables}
