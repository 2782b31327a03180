"""Times truesheet against a plain script. The two take turns, and each figure is the median of its rounds."""

import argparse
import contextlib
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

TRUESHEET = (sys.executable, "-m", "truesheet")


class Run(NamedTuple):
    """The time and memory of one command. `megabytes` is the peak of all its processes together."""

    seconds: float
    megabytes: float


def measure(*command: object) -> Run:
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([str(word) for word in command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    family, polls = [process], 0
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            polls += 1
            family = family if polls % 25 else [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.02)
    if process.returncode:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return Run(time.perf_counter() - start, peak / 1e6)


class Bench:
    """A set of benchmarks, with the folder and the plain script that they share."""

    def __init__(self, folder: Path, baseline: Path, rounds: int) -> None:
        self.folder, self.plain, self.rounds = folder, (sys.executable, baseline), rounds

    def make_project(self, tables: int, chapters: int) -> Path:
        root = self.folder / f"{tables}-in-{chapters}"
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
        plain, own, tenfold = self.run_in_turns(
            plain=lambda: measure(*self.plain, "check", small),
            own=lambda: measure(*TRUESHEET, "check", "--project", small),
            tenfold=lambda: measure(*TRUESHEET, "check", "--project", large),
        ).values()
        yield f"check of 300 tables: {own.seconds:.2f} s, {plain.seconds / own.seconds:.1f} times as fast as the script"
        growth = f"{tenfold.seconds / own.seconds:.1f} times the time, "
        growth += f"{tenfold.megabytes / own.megabytes:.1f} times the memory"
        yield f"check of 3000 tables: {tenfold.seconds:.1f} s and {tenfold.megabytes:.0f} MB, {growth}"

    def builds(self) -> Iterator[str]:
        small, large = self.make_project(20, 4), self.make_project(200, 20)
        rebuild = (*TRUESHEET, "build", "--project", large, "--only", "catalog")
        measure(*rebuild)
        runs = self.run_in_turns(
            plain=lambda: measure(*self.plain, "build", small, self.folder / "plain"),
            cold=lambda: build_cold(small),
            edited=lambda: change_a_cell(large) or measure(*rebuild),
            unchanged=lambda: measure(*rebuild),
        )
        unit = runs.pop("plain").seconds
        yield f"P, the script's build of 20 tables: {unit:.1f} s"
        cases = ("cold build of 20 tables", "200 tables after one cell changed", "200 tables, nothing changed")
        for case, run in zip(cases, runs.values(), strict=True):
            yield f"{case}: {run.seconds:.2f} s, {run.seconds / unit:.2f} P"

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


def build_cold(root: Path, *options: str) -> Run:
    shutil.rmtree(root / "build", ignore_errors=True)
    return measure(*TRUESHEET, "build", "--project", root, *options)


def change_a_cell(root: Path) -> None:
    """The last decimal of a table belongs to a dimension that no rule reads."""
    path = max(root.glob("catalog_src/*/tables/*"))
    before, digit, after = re.fullmatch(r"(?s)(.*\.)(\d)(.*)", path.read_text()).groups()
    path.write_text(f"{before}{(int(digit) + 1) % 10}{after}")


def main() -> None:
    parts = ("checks", "builds", "memory", "datasheets")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=parts)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--baseline", type=Path, default=Path(__file__).with_name("baseline.py"))
    arguments = parser.parse_args()
    print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.baseline, arguments.rounds)
        for part in arguments.only or parts:
            for line in getattr(bench, part)():
                print(line, flush=True)


if __name__ == "__main__":
    main()
