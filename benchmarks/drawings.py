"""Measures the processor time that a drawing of many paths adds to a datasheet, against a project without it.

To measure another version of truesheet, put its source folder on PYTHONPATH.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

STYLE = "fill:none;stroke:#000000;stroke-width:0.18"


def draw(paths: int) -> str:
    """Short lines and curves with a style each, as a CAD program exports them, and dimensions that are filled in."""
    chance = random.Random(1)

    def pick(most: float, count: int = 1) -> str:
        return " ".join(f"{chance.uniform(0, most):.2f}" for _ in range(count))

    shapes = (
        f'<path style="{STYLE}" d="M{pick(165)} {pick(75)}{f"l{pick(4, 2)}" if n % 4 else f"c{pick(4, 6)}"}"/>\n'
        for n in range(paths)
    )
    labels = "".join(f'<text x="{10 + 15 * n}" y="86" font-size="3">{{{{ L }}}}</text>\n' for n in range(10))
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 170 90" width="170mm">{"".join(shapes)}{labels}</svg>'


def measure_build(drawing: str | None, sheets: int) -> float:
    rows = "".join(f"  A{n}: {{L: {100 + n}}}\n" for n in range(sheets))
    table = f"title: Parts\ndatasheets: rows\ncolumns:\n  L: {{unit: mm}}\nrows:\n{rows}"
    files = {"catalog.yaml": "format: 1\ntitle: Parts\nlanguages: [en]\n", "tables/parts.yaml": table}
    if drawing:
        files |= {"figures/part.svg": drawing, "tables/parts.yaml": f"figure: part\n{table}"}
    with tempfile.TemporaryDirectory() as root:
        for name, text in files.items():
            (path := Path(root, "catalog_src", "parts", name)).parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        options = ["--project", root, "--format", "pdf", "--only", "datasheets", "--jobs", "1"]
        before = sum(os.times()[2:4])
        subprocess.run([sys.executable, "-m", "truesheet", "build", *options], check=True, capture_output=True)
        return sum(os.times()[2:4]) - before


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--paths", type=int, default=50_000)
    parser.add_argument("--further", type=int, default=4, help="datasheets after the first, each with other values")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    drawing = draw(arguments.paths)
    first, every = (
        median(measure_build(drawing, sheets) - measure_build(None, sheets) for _ in range(arguments.rounds))
        for sheets in (1, 1 + arguments.further)
    )
    print(f"first datasheet, with reading the drawing: {first:.2f} s")
    print(f"each further one: {(every - first) / arguments.further:.3f} s")


if __name__ == "__main__":
    main()
