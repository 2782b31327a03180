"""Plants seeded typos in sound tables, and reports recall and false alarms of the audit beside mean ± 3σ.

    python benchmarks/typos.py                  the reference catalogs
    python benchmarks/typos.py a.csv b.xlsx     your own tables

Each run has one typo, in a cell chosen at random, whether or not the table can show it. A false alarm is any finding
in the table as it stands, so an error that it already holds counts as one.
"""

import argparse
import random
import statistics
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from planting import KINDS, list_open_cells, plant

from truesheet.audit.run import audit_table
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.importing.spreadsheet.tables import build_table
from truesheet.loading import read_sources
from truesheet.model.table import Table

Cells = set[tuple[str, str]]

_FEWEST_ROWS = 8


def find_by_audit(table: Table) -> Cells:
    return {(flag.cell.row, flag.cell.column) for flag in audit_table(table).flags}


def find_beyond_three_sigma(table: Table) -> Cells:
    columns: dict[str, list[tuple[str, float]]] = {}
    for row, name in list_open_cells(table):
        columns.setdefault(name, []).append((row.id, float(row.cells[name].content.number.value)))
    found = set()
    for name, cells in columns.items():
        values = [value for _, value in cells]
        mean, spread = statistics.fmean(values), statistics.pstdev(values)
        found |= {(id_, name) for id_, value in cells if abs(value - mean) > 3 * spread + 1e-9}
    return found


METHODS: dict[str, Callable[[Table], Cells]] = {"audit": find_by_audit, "mean ± 3σ": find_beyond_three_sigma}


def tables_of(files: list[Path]) -> Iterator[Table]:
    tables = [build_table(read_table(path, Choices()), path.stem) for path in files]
    if not files:
        catalogs = read_sources(Path(__file__).parents[1]).catalogs.values()
        tables = [table for catalog in catalogs for table in catalog.tables.values() if table]
    return (table for table in tables if len({row.id for row, _ in list_open_cells(table)}) >= _FEWEST_ROWS)


def measure(tables: list[Table], rounds: int, seed: int) -> Counter:
    """Counts by (method, what), where `what` is a kind of typo, 'false' or 'stray'. The method '' has the totals."""
    counts: Counter = Counter()
    for table in tables:
        chance = random.Random(f"{seed} {table.name}")
        before = {name: method(table) for name, method in METHODS.items()}
        counts["", "false"] += len(list_open_cells(table))
        counts.update({(name, "false"): len(cells) for name, cells in before.items()})
        for kind in [*KINDS] * rounds:
            if result := plant(table, kind, chance):
                changed, typo = result
                counts["", kind] += 1
                for name, method in METHODS.items():
                    new = method(changed) - before[name]
                    counts[name, kind] += (typo.row, typo.column) in new
                    counts[name, "stray"] += len(new - {(typo.row, typo.column)})
    return counts


def report(counts: Counter) -> str:
    def write_line(label: str, total: object, cell: Callable[[str], str]) -> str:
        return f"| {label} | {total} | {' | '.join(map(cell, METHODS))} |"

    def write_recall(label: str, kinds: list[str]) -> str:
        total = sum(counts["", kind] for kind in kinds)
        return write_line(
            label, total, lambda name: f"{100 * sum(counts[name, k] for k in kinds) / max(total, 1):.0f} %"
        )

    typos, cells = sum(counts["", kind] for kind in KINDS), counts["", "false"]
    lines = [write_line("", "Count", str), write_line("---", "---:", lambda _: "---:")]
    lines += [*(write_recall(f"Found: {kind}", [kind]) for kind in KINDS), write_recall("Found: all kinds", [*KINDS])]
    lines.append(
        write_line("Other cells blamed, per 100 typos", typos, lambda n: f"{100 * counts[n, 'stray'] / typos:.0f}")
    )
    lines.append(write_line("False alarms per 1000 cells", cells, lambda n: f"{1000 * counts[n, 'false'] / cells:.1f}"))
    return "\n".join(lines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--rounds", type=int, default=3, help="typos of each kind in each table")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    chosen = list(tables_of(options.files))
    print(f"{len(chosen)} tables\n\n{report(measure(chosen, options.rounds, options.seed))}")
