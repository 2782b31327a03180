"""Times truesheet against a plain script, Typst and an older checkout. They take turns, and each figure is a median."""

import argparse
import contextlib
import os
import platform
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

HERE = Path(__file__).resolve().parent
TRUESHEET = (sys.executable, "-m", "truesheet")
DRIVE = """\
calculations:
  drive:
    title: Drive
    inputs:
      gear: {label: Gear unit, ref: gears}
      motor: {label: Motor, ref: motors}
      M: {label: Torque, unit: N*m}
      n: {label: Speed, unit: rpm}
    steps:
      n_2: {label: Output speed, formula: motor.n / gear.i, unit: rpm}
      M_2: {label: Output torque, formula: 0.96 * motor.M * gear.i, unit: N*m}
      slip: {label: Deviation of the speed, formula: abs(n_2 / n - 1), unit: "%"}
      P: {label: Power, formula: 2 * pi * M_2 * n_2, unit: kW}
      reserve: {label: Reserve, formula: M_2 - M, unit: N*m}
      f_B: {label: Service factor, formula: gear.M_max / M_2}
      F: {label: Force on a pinion, formula: M_2 / 40 mm, unit: kN}
      L: {label: Life in millions of turns, formula: (60 kN / F)^(10/3)}
      L_h: {label: Life, formula: 1000000 * L / n_2, unit: h}
      loss: {label: Heat, formula: 0.04 * P, unit: W}
    verdicts: [slip <= 10 %, reserve >= 0, f_B >= 1, L_h >= 20000 h]
"""


class Run(NamedTuple):
    """The time and memory of one command. `processor` and the peak `megabytes` are of all its processes together."""

    seconds: float
    megabytes: float
    processor: float


def make_environment(checkout: Path) -> dict[str, str]:
    return {**os.environ, "PYTHONPATH": str(checkout / "src")}


def read_processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(*command: object, checkout: Path = HERE.parent, with_memory: bool = False) -> Run:
    """Watching the memory takes time from a command that keeps all cores busy, so it is done only where asked."""
    start, used, peak = time.perf_counter(), read_processor_time(), 0
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen([str(word) for word in command], env=make_environment(checkout), **quiet)
    family, polls = [parent := psutil.Process(process.pid)], 0
    while with_memory and process.poll() is None:
        with contextlib.suppress(psutil.Error):
            polls += 1
            family = family if polls % 25 else [parent, *parent.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.02)
    if process.wait():
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return Run(time.perf_counter() - start, peak / 1e6, read_processor_time() - used)


class Bench:
    """A set of benchmarks, with the folder, the plain script and the older checkout that they share."""

    def __init__(self, folder: Path, baseline: Path, rounds: int, older: Path | None) -> None:
        self.folder, self.plain, self.rounds, self.older = folder, (sys.executable, baseline), rounds, older
        self.checkouts = {"own": HERE.parent} | ({"older": older} if older else {})
        for checkout in self.checkouts.values():  # Or the first run would pay for it.
            measure(sys.executable, "-m", "compileall", "-q", checkout / "src")

    def make_project(self, tables: int, chapters: int, name: str = "own") -> Path:
        root = self.folder / f"{name}-{tables}-in-{chapters}"
        measure(*self.plain, "generate", root, tables, "--chapters", chapters)
        return root

    def run_in_turns(self, **cases: Callable[[], Run]) -> dict[str, Run]:
        runs = defaultdict(list)
        for _ in range(self.rounds):
            for name, case in cases.items():
                runs[name].append(case())
        return {name: Run(*map(median, zip(*own, strict=True))) for name, own in runs.items()}

    def checks(self) -> Iterator[str]:
        small, large = self.make_project(300, 30), self.make_project(3000, 300)
        plain, own, watched, tenfold = self.run_in_turns(
            plain=lambda: measure(*self.plain, "check", small),
            own=lambda: measure(*TRUESHEET, "check", "--project", small),
            watched=lambda: measure(*TRUESHEET, "check", "--project", small, with_memory=True),
            tenfold=lambda: measure(*TRUESHEET, "check", "--project", large, with_memory=True),
        ).values()
        yield f"check of 300 tables: {own.seconds:.2f} s, {plain.seconds / own.seconds:.1f} times as fast as the script"
        growth = f"{tenfold.seconds / own.seconds:.1f} times the time, "
        growth += f"{tenfold.megabytes / watched.megabytes:.1f} times the memory"
        yield f"check of 3000 tables: {tenfold.seconds:.1f} s and {tenfold.megabytes:.0f} MB, {growth}"

    def for_each_checkout(self, case: Callable[[str, Path], Run]) -> dict[str, Callable[[], Run]]:
        return {name: partial(case, name, checkout) for name, checkout in self.checkouts.items()}

    def compare_with_script(self, case: str, runs: dict[str, Run]) -> Iterator[str]:
        unit = runs["plain"]
        yield f"P, the script's build of 20 tables: {unit.seconds:.1f} s ({unit.processor:.1f} s of processor time)"
        for name in self.checkouts:
            run = runs[name]
            share = f"{run.seconds / unit.seconds:.2f} P ({run.processor / unit.processor:.2f} in processor time)"
            yield f"{case}, {name} checkout: {run.seconds:.2f} s, {share}"

    def cold(self) -> Iterator[str]:
        root = self.make_project(20, 4)
        runs = self.run_in_turns(
            plain=lambda: measure(*self.plain, "build", root, self.folder / "plain"),
            **self.for_each_checkout(lambda _, checkout: build_cold(root, checkout=checkout, with_memory=False)),
            typst=lambda: measure(sys.executable, HERE / "with_typst.py", root, self.folder / "typst"),
        )
        yield from self.compare_with_script("cold build of 20 tables", runs)
        own, typst = runs["own"], runs["typst"]
        ratio = (
            f"{own.seconds / typst.seconds:.0f} times as fast ({own.processor / typst.processor:.0f} in processor time)"
        )
        yield f"Typst, the same tables as PDF only: {typst.seconds:.2f} s, {ratio}"

    def rebuild(self) -> Iterator[str]:
        small, roots = self.make_project(20, 4), {name: self.make_project(200, 20, name) for name in self.checkouts}

        def build(name: str, checkout: Path) -> Run:
            return measure(*TRUESHEET, "build", "--project", roots[name], "--only", "catalog", checkout=checkout)

        for first in self.for_each_checkout(build).values():
            first()
        runs = self.run_in_turns(
            plain=lambda: measure(*self.plain, "build", small, self.folder / "plain"),
            **self.for_each_checkout(lambda name, checkout: change_a_cell(roots[name]) or build(name, checkout)),
            unchanged=lambda: build("own", HERE.parent),
        )
        yield from self.compare_with_script("200 tables after one cell changed", runs)
        seconds = runs["unchanged"].seconds
        yield f"200 tables, nothing changed: {seconds:.2f} s, {seconds / runs['plain'].seconds:.2f} P"

    def rosa(self) -> Iterator[str]:
        """The sources are the older checkout's, which both can read."""

        def build(_: str, checkout: Path) -> Run:
            shutil.rmtree(out := self.folder / "rosa", ignore_errors=True)
            choice = ("--project", self.older or HERE.parent, "--catalog", "rosa", "--lang", "de", "--out", out)
            return measure(*TRUESHEET, "build", *choice, checkout=checkout)

        runs = self.run_in_turns(**self.for_each_checkout(build))
        for name, run in runs.items():
            yield f"Rosa in German, {name} checkout: {run.processor:.1f} s of processor time in {run.seconds:.1f} s"
        if self.older:
            yield f"processor time against the older checkout: {runs['own'].processor / runs['older'].processor:.2f}"

    def pages(self) -> Iterator[str]:
        """A count, so one run is enough."""
        for name, checkout in self.checkouts.items():
            command = (sys.executable, HERE / "layouts.py", self.older or HERE.parent, "rosa", "de", self.folder / name)
            counts = subprocess.check_output(command, env=make_environment(checkout), text=True).strip()
            yield f"Rosa's catalog in German, {name} checkout: {counts}"

    def rows(self) -> Iterator[str]:
        """In one process, since idle workers would make the ratio look better."""
        roots = [write_long_table(self.folder / f"{rows}-rows", rows) for rows in (1000, 10_000)]
        for name, checkout in self.checkouts.items():
            few, many = (build_cold(root, "--format", "pdf", "--jobs", "1", checkout=checkout) for root in roots)
            yield (
                f"one table, {name} checkout: {few.megabytes:.0f} MB for 1000 rows, {many.megabytes:.0f} MB and "
                f"{many.processor:.0f} s for 10 000, {many.megabytes / few.megabytes:.2f} times the memory"
            )

    def memory(self) -> Iterator[str]:
        few, many = (build_cold(self.make_project(tables, tables // 10), "--only", "catalog") for tables in (50, 500))
        yield f"catalog of 50 tables: {few.megabytes:.0f} MB; of 500: {many.megabytes:.0f} MB in {many.seconds:.0f} s"
        yield f"peak memory, 500 against 50: {many.megabytes / few.megabytes:.2f} times"

    def datasheets(self) -> Iterator[str]:
        root = self.make_project(667, 67)
        few, many = (build_cold(root, "--only", "datasheets", *more) for more in (("--product", "?1??[-/]1"), ()))
        each = (many.seconds - few.seconds) / 1901
        yield f"100 of 2001 datasheets: {few.megabytes:.0f} MB; all: {many.megabytes:.0f} MB in {many.seconds:.0f} s"
        size = sum(path.stat().st_size for path in (root / "build").glob("*/*/datasheets/*")) / 2001
        yield f"each further datasheet, as PDF and HTML: {each * 1000:.0f} ms and {size / 1000:.0f} kB"

    def coverage(self) -> Iterator[str]:
        """The sources are the older checkout's, which both can read."""
        command = (*TRUESHEET, "check", "--coverage", "--project", self.older or HERE.parent)
        runs = self.run_in_turns(**self.for_each_checkout(lambda _, checkout: measure(*command, checkout=checkout)))
        for name, run in runs.items():
            yield f"check --coverage of the reference catalogs, {name} checkout: {run.seconds:.1f} s"
        if self.older:
            yield f"against the older checkout: {runs['own'].seconds / runs['older'].seconds:.2f}"

    def rules(self) -> Iterator[str]:
        for name, condition in {"sum": "sum(rows(t, k=k).m) >= m", "count": "count(t.x == x) == 1"}.items():
            roots = [write_ruled_table(self.folder / f"{name}-{rows}", rows, condition) for rows in (5000, 50_000)]
            cases = {root.name: partial(measure, *TRUESHEET, "check", "--project", root) for root in roots}
            few, many = (run.seconds for run in self.run_in_turns(**cases).values())
            yield f"{condition}: {few:.2f} s for 5000 rows, {many:.2f} s for 50 000, {many / few:.1f} times the time"

    def selecting(self) -> Iterator[str]:
        root = write_drives(self.folder / "drives")
        command = (*TRUESHEET, "calc", "drive", "M=300", "n=60", "--select", "gear", "motor", "--project", root)
        run = partial(measure, *command, with_memory=True)
        runs = self.run_in_turns(text=run, json=partial(run, "--format", "json"))
        for style, own in runs.items():
            yield f"selection from 10 000 combinations, as {style}: {own.seconds:.1f} s and {own.megabytes:.0f} MB"


def write_drives(root: Path) -> Path:
    """100 gear units and 100 motors, with a calculation of ten steps that all depend on both."""
    gears = "".join(f"  G{n}: {{i: {5 + n / 2}, M_max: {200 + 9 * n}}}\n" for n in range(100))
    motors = "".join(f"  M{n}: {{M: {2 + n / 4}, n: {1380 + n}}}\n" for n in range(100))
    files = {
        "catalog_src/drives/catalog.yaml": "format: 1\ntitle: Drives\nlanguages: [en]\nrules: [drives]\n",
        "catalog_src/drives/tables/gears.yaml": "title: Gear units\n"
        f"columns: {{i: {{label: Ratio}}, M_max: {{unit: N*m}}}}\nrows:\n{gears}",
        "catalog_src/drives/tables/motors.yaml": "title: Motors\n"
        f"columns: {{M: {{unit: N*m}}, n: {{unit: rpm}}}}\nrows:\n{motors}",
        "rules/drives.yaml": DRIVE,
    }
    return write_files(root, files)


def write_long_table(root: Path, rows: int) -> Path:
    """Each row has an id and 14 numbers."""
    names = [f"d{column}" for column in range(14)]
    columns = ", ".join(f"{name}: {{unit: mm}}" for name in names)
    cells = (
        ", ".join(f"{name}: {(row * 7 + at * 131) % 9973 / 10}" for at, name in enumerate(names)) for row in range(rows)
    )
    body = "".join(f"  P{row}: {{{own}}}\n" for row, own in enumerate(cells))
    files = {
        "catalog_src/parts/catalog.yaml": "format: 1\ntitle: Parts\nlanguages: [en]\nchapters: [parts]\n",
        "catalog_src/parts/tables/parts.yaml": f"title: Parts\ncolumns: {{{columns}}}\nrows:\n{body}",
        "catalog_src/parts/chapters/parts.md": "# Parts\n\n```{table} parts\n```\n",
    }
    return write_files(root, files)


def write_ruled_table(root: Path, rows: int, condition: str) -> Path:
    """Each x is there once, and there are ten different k however many rows there are."""
    body = "".join(f"  R{row}: {{k: {row % 10}, x: {row}, m: {1 + row % 97}}}\n" for row in range(rows))
    files = {
        "catalog_src/parts/catalog.yaml": "format: 1\ntitle: Parts\nlanguages: [en]\nrules: [parts]\n",
        "catalog_src/parts/tables/t.yaml": f"title: Parts\ncolumns: {{k: {{}}, x: {{}}, m: {{}}}}\nrows:\n{body}",
        "rules/parts.yaml": f"rules: {{whole: {{title: Whole table, tables: [t], require: '{condition}'}}}}\n",
    }
    return write_files(root, files)


def write_files(root: Path, files: dict[str, str]) -> Path:
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, "utf-8")
    return root


def build_cold(root: Path, *options: str, checkout: Path = HERE.parent, with_memory: bool = True) -> Run:
    shutil.rmtree(root / "build", ignore_errors=True)
    return measure(*TRUESHEET, "build", "--project", root, *options, checkout=checkout, with_memory=with_memory)


def change_a_cell(root: Path) -> None:
    """The last decimal of a table belongs to a dimension that no rule reads."""
    path = max(root.glob("catalog_src/*/tables/*"))
    before, digit, after = re.fullmatch(r"(?s)(.*\.)(\d)(.*)", path.read_text()).groups()
    path.write_text(f"{before}{(int(digit) + 1) % 10}{after}")


def main() -> None:
    parts = ("checks", "cold", "rebuild", "rosa", "pages", "rows", "memory", "datasheets", "selecting")
    parts += ("coverage", "rules")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=parts)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--baseline", type=Path, default=Path(__file__).with_name("baseline.py"))
    parser.add_argument("--older", type=lambda path: Path(path).resolve(), help="another checkout, to take turns with")
    arguments = parser.parse_args()
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.baseline, arguments.rounds, arguments.older)
        for part in arguments.only or parts:
            for line in getattr(bench, part)():
                print(line, flush=True)


if __name__ == "__main__":
    main()
