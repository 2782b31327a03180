"""Fits the decision trees in audit/classifier.json, with the versions that the extra 'fitting' pins.

    pip install -e '.[fitting]' && python benchmarks/fitting.py FOLDER

It fetches the packages of corpus.py into the folder, and plants typos in extracts of their tables and in invented ones:
alone, repeated with their row, filled down, swapped, and carried into the columns that are computed from them.
"""

import json
import random
import sys
import tempfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from corpus import write_corpus
from invented import invented
from planting import KINDS, Typo, plant, with_number

from truesheet.audit.column_statistics import ColumnStatistics, Features
from truesheet.audit.features import find_suspects
from truesheet.audit.frame import list_number_columns, read_value
from truesheet.audit.run import run_plain_checks
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.importing.spreadsheet.tables import build_table
from truesheet.model.table import Table
from truesheet.quantities.measures import Measure

_TABLES, _TREES = 5500, 480
_PROBES = 12
# More of the features that end so never speaks for a cell, and more of the others never against it.
_AGAINST = ("odds", "ratio", "slip", "agrees", "agreed", "break", "crosses", "surprise", "one side")
_FOR = ("row unrest share", "row second unease", "column unease", "table unease", "input is blamed", "input surprise")
# In the order of KINDS.
_SHARES = [3.5, 5, 2, 2, 2.5, 1.5, 2.5, 0.4, 0.7]


class Case(NamedTuple):
    """One suspect cell. `origin` names it by table, row and column."""

    features: Features
    is_typo: bool
    origin: tuple[str, str, str]


def load_table(path: Path) -> Table:
    return build_table(read_table(path, Choices(decimal="point")), f"{path.parent.name}/{path.stem}")


def invent_table(chance: random.Random) -> Table:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        path.write_text(invented(chance), encoding="utf-8")
        return replace(load_table(path), name=f"invented/{chance.random()}")


def extract(table: Table, chance: random.Random) -> Table:
    """A run of rows and some of the columns, so that one table gives many."""
    rows = [row for group in table.groups for row in group.rows]
    count = chance.choice([5, 6, 8, 10, 12, 15, 20, 25, 35, 60])
    start = chance.randint(0, max(len(rows) - count, 0))
    kept = {id(row) for row in rows[start : start + count]}
    names = chance.sample(list(table.columns), min(chance.choice([1, 2, 2, 3, 3, 4, 5, 6, 8, 10]), len(table.columns)))
    groups = (
        replace(group, rows=tuple(_narrow(row, names) for row in group.rows if id(row) in kept))
        for group in table.groups
    )
    columns = {name: column for name, column in table.columns.items() if name in names}
    return replace(table, columns=columns, groups=tuple(group for group in groups if group.rows))


def _narrow(row, names):
    return row._replace(cells={name: row.cells[name] for name in names})


def with_typos(table: Table, chance: random.Random) -> tuple[Table, list[Typo]]:
    typos: list[Typo] = []
    for _ in range(round(len(table.rows) * len(table.columns) / 60 * chance.uniform(0.5, 1.5) + chance.random())):
        kind = chance.choices(list(KINDS), _SHARES)[0]
        avoid = typos if chance.random() < 0.6 else [replace(typo, column="") for typo in typos]
        if not (result := plant(table, kind, chance, avoid)):
            continue
        further = list(_spread(table, result[1], chance))
        table = result[0]
        for typo in further:
            table = with_number(table, table.rows[typo.row], typo.column, typo.wrong)
        typos += [result[1], *further]
    return table, typos


def _spread(table: Table, typo: Typo, chance: random.Random) -> Iterator[Typo]:
    """The other cells that the same slip spoils. The table is still sound."""
    written = {id_: row.cells[typo.column].content for id_, row in table.rows.items()}
    written = {id_: str(own.number) for id_, own in written.items() if isinstance(own, Measure)}
    ids, luck = list(written), chance.random()
    at = ids.index(typo.row) if typo.row in written else 0
    if typo.kind == "copied from a neighbour" and 0 < at < len(ids) - 1 and written[ids[at - 1]] == typo.wrong:
        if luck < 0.25:
            yield replace(typo, row=ids[at - 1], right=typo.wrong, wrong=typo.right)
        elif luck < 0.5 and written[ids[at + 1]] != typo.wrong:
            yield replace(typo, row=ids[at + 1], right=written[ids[at + 1]])
    elif luck < 0.3 and len(twins := [id_ for id_ in ids if written[id_] == typo.right and id_ != typo.row]) <= 2:
        yield from (replace(typo, row=id_) for id_ in twins)
    if chance.random() < 0.35 and float(typo.right) * float(typo.wrong) > 0:
        yield from _carry_into_derived(table, typo)


def _carry_into_derived(table: Table, typo: Typo) -> Iterator[Typo]:
    """The first column to the right that is a plain power of the wrong one."""
    names = list_number_columns(table)
    logs = np.log([[read_value(row, name) for name in names] for row in table.rows.values()])
    own = names.index(typo.column)
    for at, power in ((at, power) for at in range(own + 1, len(names)) for power in (1, 2, -1, 3)):
        if np.ptp(logs[:, at] - power * logs[:, own]) < 0.01 < np.ptp(logs[:, own]):
            number = table.rows[typo.row].cells[names[at]].content.number
            wrong = (
                f"{float(number.value) * (float(typo.wrong) / float(typo.right)) ** power:.{max(number.places, 0)}f}"
            )
            yield from [replace(typo, column=names[at], right=str(number), wrong=wrong)] * (wrong != str(number))
            return


def list_cases(table: Table, typos: list[Typo]) -> Iterator[Case]:
    """The suspects that the plain checks leave to the trees."""
    _, laws = run_plain_checks(table, [row for group in table.groups for row in group.rows], set(), str)
    if laws is None:
        return
    statistics, wrong = ColumnStatistics(laws), {(typo.row, typo.column) for typo in typos}
    for field in laws.by_field:
        for suspect in find_suspects(laws, statistics, field):
            origin = table.name, laws.frame.rows[suspect.row].id, laws.frame.fields[field].name
            yield Case(suspect.features, origin[1:] in wrong, origin)


def gather(paths: list[Path], seeds: range) -> list[Case]:
    tables = [table for table in map(load_table, paths) if list_number_columns(table)]
    weights = [min(len(table.rows) * len(table.columns), 900) ** 0.5 for table in tables]
    cases = []
    for seed in seeds:
        chance = random.Random(seed)
        is_real = tables and seed % 3
        table = extract(chance.choices(tables, weights)[0], chance) if is_real else invent_table(chance)
        with np.errstate(all="ignore"):
            cases += list_cases(*with_typos(table, chance))
    return cases


def probe_features() -> dict[str, float]:
    """The mean of each feature in a few invented tables. It is stored with the trees, and a test compares it."""
    cases = gather([], range(_PROBES))
    names = sorted({name for case in cases for name in case.features})
    return {name: round(float(np.nanmean([case.features.get(name, np.nan) for case in cases])), 4) for name in names}


def fit(cases: list[Case]) -> dict:
    names = sorted({name for case in cases for name in case.features})
    values = np.array([[case.features.get(name, np.nan) for name in names] for case in cases], dtype=float)
    is_typo = np.array([case.is_typo for case in cases])
    kept = ~_find_real_typos(cases, names, values, is_typo)
    model = _make_model(names, _TREES).fit(values[kept], is_typo[kept])
    trees = [[_describe_node(node) for node in tree.nodes] for (tree,) in model._predictors]
    base = round(float(model._baseline_prediction.item()), 4)
    return {"names": names, "probe": probe_features(), "base": base, "trees": trees}


def _make_model(names: list[str], trees: int):
    from sklearn.ensemble import HistGradientBoostingClassifier

    directions = [int(name.endswith(_AGAINST) and name not in _FOR) - int(name in _FOR) for name in names]
    return HistGradientBoostingClassifier(
        max_iter=trees,
        learning_rate=0.06,
        max_leaf_nodes=14,
        min_samples_leaf=30,
        l2_regularization=3,
        max_features=0.2,
        monotonic_cst=directions,
        max_bins=63,
        early_stopping=False,
        random_state=0,
    )


def _find_real_typos(cases: list[Case], names: list[str], values, is_typo):
    """The packages' tables have typos of their own, which would teach that a glaring one is sound.

    These are the cells that trees fitted to the other tables blame in most extracts.
    """
    halves = np.array([zlib.crc32(case.origin[0].encode()) % 2 for case in cases])
    confidence = np.zeros(len(cases))
    for half in (0, 1):
        model = _make_model(names, 100).fit(values[halves != half], is_typo[halves != half])
        confidence[halves == half] = model.predict_proba(values[halves == half])[:, 1]
    by_cell = defaultdict(list)
    for case, own in zip(cases, confidence, strict=True):
        by_cell[case.origin] += [] if case.is_typo else [own]
    blamed = {cell for cell, own in by_cell.items() if len(own) > 2 and np.median(own) > 0.75}
    return np.array([case.origin in blamed for case in cases]) & ~is_typo


def _describe_node(node) -> float | list:
    if node["is_leaf"]:
        return round(float(node["value"]), 3)
    limit = float(f"{min(node['num_threshold'], 1e9):.5g}")
    return [int(node["feature_idx"]), limit, *(int(node[key]) for key in ("missing_go_to_left", "left", "right"))]


def store(classifier: dict) -> None:
    text = json.dumps(classifier, separators=(",", ":")).replace("[[", "\n[[")
    (Path(__file__).parents[1] / "src/truesheet/audit/classifier.json").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    store(fit(gather(write_corpus(Path(sys.argv[1])), range(_TABLES))))
