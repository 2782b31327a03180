"""Times the selection among 1000 candidates in Chromium, each round in a new page, and prints the scripts' sizes."""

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
SELECT = """(torque) => {
  const start = performance.now();
  const { candidates } = truesheet.engine.select(program, { M: torque, n: "60" }, ["gear", "motor"]);
  return [(performance.now() - start) / 1000, candidates.length, candidates.filter((each) => each.passed).length];
}"""


class Run(NamedTuple):
    """One selection: the time that passed, and the processor time of the page's thread."""

    seconds: float
    processor: float
    candidates: int
    passed: int


def select_in_turn(page: Page, torques: range) -> list[Run]:
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable")

    def read_processor_time() -> float:
        metrics = session.send("Performance.getMetrics")["metrics"]
        return float(next(metric["value"] for metric in metrics if metric["name"] == "ThreadTime"))

    runs = []
    for torque in torques:
        before = read_processor_time()
        seconds, *counts = page.evaluate(SELECT, str(torque))
        runs.append(Run(seconds, read_processor_time() - before, *counts))
    return runs


def lower_drives(root: Path) -> str:
    """The calculation of speed.py, with every tenth motor."""
    motors = write_drives(root) / "catalog_src/drives/tables/motors.yaml"
    lines = motors.read_text("utf-8").splitlines()
    motors.write_text("\n".join(lines[:3] + lines[3::10]), "utf-8")
    catalog = read_sources(root).catalogs["drives"]
    resolved = resolve(catalog, Collector())
    writer = Writer(TextScope(resolved), make_language("en", catalog, {}))
    return lower_calculation(resolved.calculations.resolve_all()["drive"], writer).to_json(to_plain)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=9)
    rounds = parser.parse_args().rounds
    scripts = {name: join_modules(BUILT_IN / "scripts" / name) for name in ("interpreter", "engine", "working")}
    print(", ".join(f"{name}.js: {len(script.encode()) / 1000:.1f} kB" for name, script in scripts.items()))
    with tempfile.TemporaryDirectory() as folder:
        program = lower_drives(Path(folder))
    first, later = [], []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for _ in range(rounds):
            page = browser.new_page()
            page.add_script_tag(content="var truesheet = {};\n" + "".join(scripts.values()))
            page.evaluate(LOAD, program)
            cold, *warm = select_in_turn(page, range(300, 306))
            first.append(cold)
            later += warm
            page.close()
        print(f"Chromium {browser.version}: {cold.passed} of {cold.candidates} candidates pass")
        browser.close()
    for title, runs in (("first selection", first), ("after an input changes", later)):
        seconds, processor = median(run.seconds for run in runs), median(run.processor for run in runs)
        print(f"{title}: {seconds:.3f} s, and {processor:.3f} s of processor time")


if __name__ == "__main__":
    main()
