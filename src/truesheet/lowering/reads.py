"""Finds the rows and cells that a calculation can read, whatever its inputs are. Only those are shipped."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.terms import ROW, TABLES
from truesheet.expressions.tree import Node
from truesheet.expressions.types import RecordType, Scope
from truesheet.expressions.values import Record, Value, attempt
from truesheet.findings import Collector
from truesheet.model.calculation import Given
from truesheet.model.text import Wording
from truesheet.resolve.arguments import Argument, bind_argument
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedCallStep, ResolvedInput
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.wordings import list_input_texts, list_verdict_texts, list_words
from truesheet.typeset.look_ups import list_look_up_texts


@dataclass
class Reads:
    """The rows that a calculation can reach, each with its table and the columns that are read of it."""

    tables: dict[Record, RecordType] = field(default_factory=dict)
    columns: dict[Record, dict[str, None]] = field(default_factory=dict)
    # The sets of columns by which it finds rows.
    keys: dict[tuple[str, ...], None] = field(default_factory=lambda: {(): None})

    def add(self, record_type: RecordType, rows: Iterable[Record], columns: Iterable[str] = ()) -> None:
        names = dict.fromkeys(columns)
        for row in rows:
            table = self.tables.setdefault(row, record_type.find_table(row.id))
            self.columns.setdefault(row, {}).update(names)
            for name in names:
                if target := table.fields[name].record_type:
                    self.add(target, _list_records(row.values[name]))


def find_reads(calculation: ResolvedCalculation, scope: Scope) -> Reads:
    reads = Reads()
    for own in walk_calculations(calculation):
        for input_ in own.inputs.values():
            if record_type := input_.type.record_type:
                reads.add(record_type, record_type.records.values())
        for bound in _walk_bounds(own, scope):
            _note_reads(bound, bound.tree, reads)
    return reads


def list_hidden_reads(calculation: ResolvedCalculation, resolved: ResolvedCatalog) -> list[tuple[str, str]]:
    """The hidden columns of which its program would hold cells, each after its table."""
    reads = find_reads(calculation, resolved.scope)
    read = sorted({(reads.tables[row].name, name) for row, names in reads.columns.items() for name in names})
    return [(table, name) for table, name in read if (own := resolved.tables[table].columns.get(name)) and own.hidden]


def list_program_texts(calculation: ResolvedCalculation, resolved: ResolvedCatalog) -> Iterator[Wording | None]:
    """All that its program can print."""
    for own in walk_calculations(calculation):
        yield from list_input_texts(own.inputs.values())
        for step in own.steps.values():
            title = step.calculation.source.title if isinstance(step, ResolvedCallStep) else None
            yield step.source.label or title
        yield from list_verdict_texts(own)
    yield from list_look_up_texts(calculation, resolved)
    for row, names in find_reads(calculation, resolved.scope).columns.items():
        yield from (wording for name in names for wording in list_words(row.values[name]))


def walk_calculations(calculation: ResolvedCalculation) -> Iterator[ResolvedCalculation]:
    """Itself and all that it calls, each once."""
    found = [calculation]
    for own in found:
        yield own
        called = (step.calculation for step in own.steps.values() if isinstance(step, ResolvedCallStep))
        found += [each for each in dict.fromkeys(called) if each not in found]


def list_scopes(calculation: ResolvedCalculation, scope: Scope) -> list[Scope]:
    """The one in which each input and then each step was bound, and last that of the verdicts."""
    scopes = [scope]
    for name, input_ in calculation.inputs.items():
        scopes.append(scopes[-1].with_variable(name, input_.type, input_.key, input_.source.optional))
    for name, step in calculation.steps.items():
        scopes.append(scopes[-1].with_variable(name, step.type))
    return scopes


def split_argument(argument: Argument, input_: ResolvedInput, scope: Scope) -> list[Argument]:
    """One for each item of a list: a literal, or a single expression."""
    given = argument.given
    if argument.is_literal or len(given.items) == 1:
        return [argument]
    parts = (bind_argument(Given(given.name, (item,)), input_.type, scope, Collector()) for item in given.items)
    return [part for part in parts if part]


def _walk_bounds(calculation: ResolvedCalculation, outer: Scope) -> Iterator[Bound]:
    scopes = iter(list_scopes(calculation, outer))
    arguments: list[Argument] = []
    for input_, scope in zip(calculation.inputs.values(), scopes, strict=False):
        for own in filter(None, (input_.default, input_.lowest, input_.highest)):
            arguments += split_argument(own, input_, scope)
    for step, scope in zip(calculation.steps.values(), scopes, strict=False):
        if not isinstance(step, ResolvedCallStep):
            yield step.formula
            continue
        for name, own in step.arguments.items():
            arguments += split_argument(own, step.calculation.inputs[name], scope)
    yield from (argument.bound for argument in arguments if argument.bound)
    yield from (condition for _, condition in calculation.verdicts)


def _note_reads(bound: Bound, node: Node, reads: Reads) -> None:
    term, parts = bound.terms[node], tree.list_children(node)
    if isinstance(node, tree.Attribute):
        _note_rows(bound, node.owner, [node.name], reads)
    elif isinstance(node, tree.Call) and node.function in ("row", "rows"):
        keys = tuple(key.name for key, _ in node.keywords)
        _note_rows(bound, node.arguments[0], keys, reads)
        reads.keys[keys] = None
    elif isinstance(node, tree.Call) and node.function == "interpolate" and isinstance(parts[1], tree.Attribute):
        reads.keys[(parts[1].name,)] = None
    elif isinstance(node, tree.Index) and term.reach == TABLES:  # It needs one row, and not its whole table.
        _note_rows(bound, node, (), reads)
        parts = parts[1:]
    elif isinstance(node, tree.Name) and term.reach == TABLES:
        _note_rows(bound, node, (), reads)
    for part in parts:
        _note_reads(bound, part, reads)


def _note_rows(bound: Bound, node: Node, columns: Iterable[str], reads: Reads) -> None:
    record_type = bound.terms[node].type.record_type
    if record_type and record_type.is_table:
        reads.add(record_type, _list_possible_rows(bound, node), columns)


def _list_possible_rows(bound: Bound, node: Node) -> list[Record]:
    term = bound.terms[node]
    assert term.type.record_type is not None
    if term.reach != ROW:
        return _list_records(attempt(term.run, {}))
    if isinstance(node, tree.Attribute) and (owner := bound.terms[node.owner].type.record_type) and owner.is_table:
        return _list_records(tuple(row.values[node.name] for row in _list_possible_rows(bound, node.owner)))
    if isinstance(node, tree.Call):
        return _list_possible_rows(bound, node.arguments[0])
    return list(term.type.record_type.records.values())


def _list_records(value: Value) -> list[Record]:
    if isinstance(value, tuple):
        return [record for element in value for record in _list_records(element)]
    return [value] if isinstance(value, Record) else []
