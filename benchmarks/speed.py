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

    def selecting(self) -> Iterator[str]:
        root = write_drives(self.folder / "drives")
        command = (*TRUESHEET, "calc", "drive", "M=300", "n=60", "--select", "gear", "motor", "--project", root)
        runs = self.run_in_turns(text=lambda: measure(*command), json=lambda: measure(*command, "--format", "json"))
        for style, run in runs.items():
            yield f"selection from 10 000 combinations, as {style}: {run.seconds:.1f} s and {run.megabytes:.0f} MB"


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
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, "utf-8")
    return root


def build_cold(root: Path, *options: str) -> Run:
    shutil.rmtree(root / "build", ignore_errors=True)
    return measure(*TRUESHEET, "build", "--project", root, *options)


def change_a_cell(root: Path) -> None:
    """The last decimal of a table belongs to a dimension that no rule reads."""
    path = max(root.glob("catalog_src/*/tables/*"))
    before, digit, after = re.fullmatch(r"(?s)(.*\.)(\d)(.*)", path.read_text()).groups()
    path.write_text(f"{before}{(int(digit) + 1) % 10}{after}")


def main() -> None:
    parts = ("checks", "builds", "memory", "datasheets", "selecting")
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
