"""Times two selections in Chromium, each round in a new page, and prints the sizes of the scripts."""

import argparse
import shutil
import tempfile
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Page, sync_playwright
from speed import write_drives

from truesheet.document.spans import to_plain
from truesheet.findings import Collector
from truesheet.language.translator import make_language
from truesheet.loading import read_sources
from truesheet.lowering.programs import lower_calculation
from truesheet.render.fonts import BUILT_IN
from truesheet.render.web.modules import join_modules
from truesheet.resolve.catalog import resolve
from truesheet.resolve.inline import TextScope
from truesheet.typeset.writer import Writer

LOAD = "(json) => { window.program = truesheet.engine.loadProgram(JSON.parse(json)); }"
SELECT = """([changes, selected]) => {
  const typed = { ...Object.fromEntries(program.inputs.map((input) => [input.name, input.start])), ...changes };
  const start = performance.now();
  const { candidates } = truesheet.engine.select(program, typed, selected);
  return [(performance.now() - start) / 1000, candidates.length, candidates.filter((each) => each.passed).length];
}"""


class Case(NamedTuple):
    """A program, the inputs that are selected, and what a reader types in turn."""

    program: str
    selected: list[str]
    changes: list[dict[str, str]]


class Run(NamedTuple):
    """One selection: the time that passed, and the processor time of the page's thread."""

    seconds: float
    processor: float
    candidates: int
    passed: int


def select_in_turn(page: Page, case: Case) -> list[Run]:
    page.evaluate(LOAD, case.program)
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")

    def read_processor_time() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return float(next(metric["value"] for metric in metrics if metric["name"] == "ThreadTime"))

    runs = []
    for changes in case.changes:
        before = read_processor_time()
        seconds, *counts = page.evaluate(SELECT, [changes, case.selected])
        runs.append(Run(seconds, read_processor_time() - before, *counts))
    return runs


def lower(root: Path, catalog: str, name: str) -> str:
    """It starts with the values of its first example, if it has one."""
    resolved = resolve(read_sources(root, [catalog]).catalogs[catalog], Collector())
    calculation = resolved.calculations.resolve_all()[name]
    start = next((each.computed for each in resolved.outcomes.values() if each.calculation is calculation), None)
    writer = Writer(TextScope(resolved), make_language("en", resolved.catalog, {}))
    return lower_calculation(calculation, writer, start).to_json(to_plain)


def make_cases(folder: Path) -> dict[str, Case]:
    """The invented drive of speed.py with every tenth motor, and the longest calculation of the reference catalogs."""
    motors = write_drives(folder) / "catalog_src/drives/tables/motors.yaml"
    lines = motors.read_text("utf-8").splitlines()
    motors.write_text("\n".join(lines[:3] + lines[3::10]), "utf-8")
    drive, axis = lower(folder, "drives", "drive"), lower(Path(__file__).parents[1], "monoguide", "mg-axis")
    return {
        "drive": Case(drive, ["gear", "motor"], [{"M": str(300 + n), "n": "60"} for n in range(6)]),
        "mg-axis": Case(axis, ["carriage", "preload"], [{"l": str(500 + n)} for n in range(6)]),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=9)
    rounds = parser.parse_args().rounds
    scripts = {name: join_modules(BUILT_IN / "scripts" / name) for name in ("interpreter", "engine", "working")}
    print(", ".join(f"{name}.js: {len(script.encode()) / 1000:.1f} kB" for name, script in scripts.items()))
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for name, case in make_cases(Path(folder)).items():
            first, later = [], []
            for _ in range(rounds):
                page = browser.new_page()
                page.add_script_tag(content="var truesheet = {};\n" + "".join(scripts.values()))
                cold, *warm = select_in_turn(page, case)
                first.append(cold)
                later += warm
                page.close()
            print(f"{name}: {len(case.program.encode()) / 1000:.0f} kB; {cold.passed} of {cold.candidates} pass")
            for title, runs in (("first selection", first), ("after an input changes", later)):
                seconds, processor = median(run.seconds for run in runs), median(run.processor for run in runs)
                print(f"  {title}: {seconds:.3f} s, and {processor:.3f} s of processor time")
        browser.close()


if __name__ == "__main__":
    main()
