"""Fits the decision trees in audit/classifier.json. Needs scikit-learn, and the folder that corpus.py writes.

    python benchmarks/fitting.py corpus

Typos are planted in extracts of those tables and in invented ones. The reference catalogs take no part.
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
from invented import invented
from planting import ID_KIND, KINDS, Typo, plant, with_number

from truesheet.audit.column_statistics import ColumnStatistics, Features
from truesheet.audit.features import find_suspects
from truesheet.audit.frame import Frame, find_number, make_frame
from truesheet.audit.laws import find_laws
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.importing.spreadsheet.tables import build_table
from truesheet.model.table import Table

_TABLES, _TREES = 9000, 300
# In the order of KINDS.
_SHARES = [4, 5, 3, 3, 3, 2, 1]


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
    count = chance.choice([5, 6, 8, 10, 12, 15, 20, 25, 30, 45])
    start = chance.randint(0, max(len(rows) - count, 0))
    kept = {id(row) for row in rows[start : start + count]}
    names = chance.sample(list(table.columns), min(chance.choice([3, 4, 6, 8, 10, 14]), len(table.columns)))
    groups = (
        replace(group, rows=tuple(_narrow(row, names) for row in group.rows if id(row) in kept))
        for group in table.groups
    )
    columns = {name: column for name, column in table.columns.items() if name in names}
    return replace(table, columns=columns, groups=tuple(group for group in groups if group.rows))


def _narrow(row, names):
    return row._replace(cells={name: row.cells[name] for name in names})


def with_typos(table: Table, chance: random.Random) -> tuple[Table, list[Typo]]:
    """Most stand alone in their column. Some were copied down with the right value that they replace."""
    typos: list[Typo] = []
    for _ in range(round(len(table.rows) * len(table.columns) / 50 * chance.uniform(0.5, 1.5) + chance.random() / 2)):
        kind = chance.choices(list(KINDS), _SHARES)[0]
        avoid = typos if chance.random() < 0.6 else [replace(typo, column="") for typo in typos]
        if not (result := plant(table, kind, chance, avoid)):
            continue
        table, typo = result
        typos.append(typo)
        if kind != ID_KIND and kind != "copied from a neighbour" and chance.random() < 0.3:
            twins = [row for row in table.rows.values() if str(row.cells[typo.column].content) == typo.right]
            for row in twins if len(twins) <= 2 else ():
                table = with_number(table, row, typo.column, typo.wrong)
                typos.append(replace(typo, row=row.id))
    return table, typos


def list_cases(table: Table, typos: list[Typo]) -> Iterator[Case]:
    frame = make_frame(table, [row for group in table.groups for row in group.rows], set())
    if not frame.fields or len(frame.rows) < 5:
        return
    laws = find_laws(frame)
    statistics = ColumnStatistics(laws)
    for field in laws.by_field:
        for suspect in find_suspects(laws, statistics, field):
            origin = table.name, frame.rows[suspect.row].id, frame.fields[field].name
            is_typo = any((typo.row, typo.column) == origin[1:] and _is_in(frame, field, typo) for typo in typos)
            yield Case(suspect.features, is_typo, origin)


def _is_in(frame: Frame, field: int, typo: Typo) -> bool:
    if typo.kind != ID_KIND:
        return True
    right, wrong = (find_number(id_, frame.fields[field]) for id_ in (typo.right, typo.wrong))
    return (right and right[0]) != (wrong and wrong[0])


def gather(corpus: Path, seeds: range) -> list[Case]:
    tables = [load_table(path) for path in sorted(corpus.glob("*/*.csv"))]
    tables = [table for table in tables if any(column.kind == "number" for column in table.columns.values())]
    weights = [min(len(table.rows) * len(table.columns), 2000) ** 0.5 for table in tables]
    cases = []
    for seed in seeds:
        chance = random.Random(seed)
        table = extract(chance.choices(tables, weights)[0], chance) if seed % 5 < 3 else invent_table(chance)
        with np.errstate(all="ignore"):
            cases += list_cases(*with_typos(table, chance))
    return cases


def fit(cases: list[Case]) -> dict:
    names = sorted({name for case in cases for name in case.features})
    values = np.array([[case.features.get(name, np.nan) for name in names] for case in cases], dtype=float)
    is_typo = np.array([case.is_typo for case in cases])
    kept = ~_find_real_typos(cases, names, values, is_typo)
    model = _make_model(names, _TREES).fit(values[kept], is_typo[kept])
    trees = [[_describe_node(node) for node in tree.nodes] for (tree,) in model._predictors]
    return {"names": names, "base": round(float(model._baseline_prediction.item()), 4), "trees": trees}


def _make_model(names: list[str], trees: int):
    from sklearn.ensemble import HistGradientBoostingClassifier

    # More of these never speaks for a cell.
    rising = [int(name.endswith(("odds", "ratio", "slip", "agrees", "agreed", "break", "crosses"))) for name in names]
    return HistGradientBoostingClassifier(
        max_iter=trees,
        learning_rate=0.08,
        max_leaf_nodes=24,
        min_samples_leaf=30,
        l2_regularization=3,
        max_features=0.2,
        monotonic_cst=rising,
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
    store(fit(gather(Path(sys.argv[1]), range(_TABLES))))
