"""Tells which checks can read a column at all, so that trying a typo in it runs no others."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import assert_never

from truesheet.expressions import tree
from truesheet.findings import Collector
from truesheet.model.calculation import Calculation, CallStep, Given
from truesheet.model.catalog import Catalog
from truesheet.model.rules import Expect, Require, Rule, Series
from truesheet.model.table import Cell, Column, Table
from truesheet.model.text import Formula, Pattern
from truesheet.resolve.catalog import resolve

_Key = tuple[str, str]


@dataclass(frozen=True)
class _Reads:
    """The names that a check or a computed column reads.

    `own` are names that stand alone, and so mean the row at hand. `far` are those read from another row.
    """

    own: frozenset[str]
    far: frozenset[str]


@dataclass(frozen=True)
class DependentChecks:
    """The checks that read a column: in its own row, in its group, or from anywhere.

    Each is given as a catalog that keeps only those checks."""

    by_row: Catalog | None
    by_group: Catalog | None
    # These are tried cell by cell, so they are apart: a typo that one catches need not be shown to the others.
    from_afar: tuple[Catalog, ...]


class DependencyIndex:
    """An index of the checks that read each column.

    It may name a check that does not read the column, but never misses one that does.
    """

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._tables = tables = {name: table for name, table in catalog.tables.items() if table}
        self._resolved = resolve(catalog, Collector()).tables
        self._rules = {name: _collect_rule_reads(rule) for name, rule in catalog.rules.items()}
        self._designations = {name: _collect_reads(_list_slots(table.designation)) for name, table in tables.items()}
        self._computed = {
            (name, column.name): _collect_reads(column.formulas)
            for name, table in tables.items()
            for column in table.columns.values()
            if column.is_computed
        }
        # What chooses the rows of a combined table decides each of its cells.
        self._computed |= {
            (name, column): _collect_reads(table.combination.formulas)
            for name, table in tables.items()
            if table.combination
            for column in table.combination.names
        }
        self._examples = {
            name: _collect_example_reads(name, catalog) for name, each in catalog.examples.items() if each
        }
        self._codes = {
            name: _collect_text_reads([code.pattern.source.text, *_list_texts(code.calculation, catalog, set())])
            for name, code in catalog.codes.items()
            if code
        }

    def find_checks(self, table: str, column: str) -> DependentChecks:
        near, far = self._find_dependents(table, column)
        names, everything = {name for _, name in near}, near | far
        by_row, by_group, afar = list[Rule](), list[Rule](), list[Rule]()
        for name, reads in self._rules.items():
            rule = self._catalog.rules[name]
            own = [each.text for each in rule.tables if each.text in self._tables]
            if self._reads_afar(reads, own, everything) or any(t in own and c in reads.own for t, c in far):
                afar.append(replace(rule, tables=tuple(each for each in rule.tables if each.text in own)))
            elif table in own and reads.own & names:
                alone = replace(rule, tables=tuple(each for each in rule.tables if each.text == table))
                (by_group if isinstance(rule.test, Series) else by_row).append(alone)
        spelt = {
            name
            for name, reads in self._designations.items()
            if self._reads_afar(reads, [name], everything) or any(t == name and c in reads.own for t, c in far)
        }
        is_spelt = table not in spelt and bool(self._designations[table].own & names)
        examples, codes = (
            [name for name, reads in each.items() if self._reads_afar(reads, [], everything)]
            for each in (self._examples, self._codes)
        )
        apart = [self._keep_only(everything, [rule], set()) for rule in afar]
        apart += [self._keep_only(everything, [], spelt)] if spelt else []
        apart += [self._keep_only(everything, [], set(), examples, codes)] if examples or codes else []
        return DependentChecks(
            self._keep_only(everything, by_row, {table} if is_spelt else set()) if by_row or is_spelt else None,
            self._keep_only(everything, by_group, set()) if by_group else None,
            tuple(apart),
        )

    def _find_dependents(self, table: str, column: str) -> tuple[set[_Key], set[_Key]]:
        """The column with those computed from it in the same row; and those computed from it in any row."""
        near, far = {(table, column)}, set[_Key]()
        while True:
            size = len(near) + len(far)
            for key, reads in self._computed.items():
                if self._reads_afar(reads, [key[0]], near | far) or any((key[0], name) in far for name in reads.own):
                    far.add(key)
                elif any((key[0], name) in near for name in reads.own):
                    near.add(key)
            if len(near) + len(far) == size:
                return near, far

    def _reads_afar(self, reads: _Reads, own: Iterable[str], keys: set[_Key]) -> bool:
        tables = {table for table, column in keys if column in reads.far}
        return bool(tables and tables & self._find_reached(reads, own))

    def _find_reached(self, reads: _Reads, own: Iterable[str]) -> set[str]:
        """The tables that it names, and those to which the refs that it names lead."""
        words = reads.own | reads.far
        reached = {name for name in reads.own if name in self._tables}
        while True:
            columns = (column for name in (*own, *reached) for column in self._tables[name].columns.values())
            found = {name for column in columns if column.name in words for name in self._find_targets(column)}
            if found <= reached:
                return reached
            reached |= found

    def _find_targets(self, column: Column) -> set[str]:
        """A computed column may give a row of any table."""
        if column.ref:
            return set(column.ref_names) & self._tables.keys()
        return set(self._tables) if column.kind == "computed" else set()

    def _keep_only(
        self,
        changing: set[_Key],
        rules: list[Rule],
        spelt: set[str],
        examples: Sequence[str] = (),
        codes: Sequence[str] = (),
    ) -> Catalog:
        whole = self._catalog
        needed = {other for name in examples for other in _list_needed_examples(name, whole)}
        examples = [name for name in self._examples if name in needed]
        all_reads = [*(self._rules[rule.name] for rule in rules), *(self._designations[name] for name in spelt)]
        all_reads += [*(self._examples[name] for name in examples), *(self._codes[name] for name in codes)]
        names = {each.text for rule in rules for each in rule.tables}.union(spelt, *(reads.own for reads in all_reads))
        words = names.union(*(reads.far for reads in all_reads))
        tables = {
            name: replace(table, designation=table.designation if name in spelt else None, datasheets=None)
            for name, table in self._collect_needed_tables(names, words, changing).items()
        }
        applied = {rule.name for rule in rules}
        return replace(
            whole,
            tables=tables,
            rules={rule.name: rule for rule in rules},
            waivers=tuple(
                each
                for each in whole.waivers
                if each.table.text in tables and (each.rule.text in applied or each.rule.text not in whole.rules)
            ),
            calculations={name: each for name, each in whole.calculations.items() if name in names},
            examples={name: whole.examples[name] for name in examples},
            codes={name: whole.codes[name] for name in codes},
        )

    def _collect_needed_tables(self, names: set[str], words: set[str], changing: set[_Key]) -> Mapping[str, Table]:
        """With only the columns that are read. Those that the typo cannot change come with their cells computed."""
        while True:
            size = len(names) + len(words)
            kept = {name: self._list_needed_columns(name, words, changing) for name in self._tables if name in names}
            for name, columns in kept.items():
                for column in columns.values():
                    names = names.union(column.ref_names)
                    is_run = column.is_computed or self._tables[name].combination
                    if is_run and (reads := self._computed.get((name, column.name))):
                        names, words = names | reads.own, words | reads.own | reads.far
            if len(names) + len(words) == size:
                return {name: self._with_columns(self._tables[name], columns) for name, columns in kept.items()}

    def _list_needed_columns(self, name: str, words: set[str], changing: set[_Key]) -> dict[str, Column]:
        table = self._tables[name]
        if table.combination:
            return dict(table.columns)
        columns = {key: each for key, each in table.columns.items() if key in words or (name, key) in changing}
        for key, column in columns.items():
            known = self._resolved[name].columns[key]
            if column.is_computed and known.kind in ("number", "ref") and (name, key) not in changing:
                columns[key] = replace(known, formula=None)
        return columns

    def _with_columns(self, table: Table, columns: Mapping[str, Column]) -> Table:
        if table.combination:
            return table

        def keep(cells: Mapping[str, Cell]) -> dict[str, Cell]:
            return {name: cells[name] for name, column in columns.items() if name in cells and not column.is_computed}

        groups = (
            replace(group, shared=keep(group.shared), rows=tuple(r._replace(cells=keep(r.cells)) for r in group.rows))
            for group in self._resolved[table.name].groups
        )
        return replace(table, columns=columns, groups=tuple(groups))


def _collect_reads(formulas: Iterable[Formula | None], own: Iterable[str] = ()) -> _Reads:
    nodes = [node for formula in formulas if formula and formula.tree for node in tree.walk(formula.tree)]
    far = [node.name for node in nodes if isinstance(node, tree.Attribute)]
    far += [key.name for node in nodes if isinstance(node, tree.Call) for key, _ in node.keywords]
    return _Reads(frozenset([*own, *(node.name for node in nodes if isinstance(node, tree.Name))]), frozenset(far))


def _list_slots(pattern: Pattern | None) -> list[Formula]:
    return list(pattern.formulas) if pattern else []


def _collect_rule_reads(rule: Rule) -> _Reads:
    shared = [rule.where, *rule.lets.values()]
    match test := rule.test:
        case Expect():
            return _collect_reads([test.formula, *shared], [test.column.text])
        case Require():
            return _collect_reads([test.formula, *shared], [])
        case Series():
            return _collect_reads([test.over, *shared], [test.column.text])
        case None:
            return _collect_reads(shared, [])
    assert_never(test)


def _list_needed_examples(name: str, catalog: Catalog) -> list[str]:
    """Itself, and those whose results it may read. They stand above it."""
    needed, texts = [], list[str]()
    for other, example in reversed([*catalog.examples.items()]):
        if example and (other == name or any(other in text for text in texts)):
            needed.append(other)
            texts += (text for text in _list_given(example.given) if re.search(r"\bexamples\b", text))
    return needed


def _collect_example_reads(name: str, catalog: Catalog) -> _Reads:
    """One that reads the results of others reads what they do."""
    examples = filter(None, (catalog.examples[other] for other in _list_needed_examples(name, catalog)))
    return _collect_text_reads(
        text for each in examples for text in _list_call_texts(each.calculation.text, each.given, catalog, set())
    )


def _collect_text_reads(texts: Iterable[str]) -> _Reads:
    """What an input is given is parsed only when it runs, so here the words must do."""
    texts = list(texts)
    joined = " ".join(texts)
    far = re.findall(r"(?<=\.)\s*(\w+)", joined) + re.findall(r"(\w+)\s*=(?!=)", joined)
    return _Reads(frozenset([*texts, *re.findall(r"\w+", joined)]), frozenset(far))


def _list_given(given: Mapping[str, Given]) -> Iterator[str]:
    return (item.text for each in given.values() for item in each.items)


def _list_call_texts(name: str, given: Mapping[str, Given], catalog: Catalog, seen: set[str]) -> Iterator[str]:
    yield from (name, *_list_given(given))
    if name not in seen and (calculation := catalog.calculations.get(name)):
        seen.add(name)
        yield from _list_texts(calculation, catalog, seen)


def _list_texts(calculation: Calculation, catalog: Catalog, seen: set[str]) -> Iterator[str]:
    for own in calculation.inputs.values():
        snippets = (*own.ref, own.min, own.max, *(own.default.items if own.default else ()))
        yield from (each.text for each in snippets if each)
    for step in calculation.steps.values():
        if isinstance(step, CallStep):
            yield from _list_call_texts(step.calculation.text, step.given, catalog, seen)
        else:
            yield step.formula.source.text
    yield from (verdict.condition.source.text for verdict in calculation.verdicts)
