"""Sets the tables of the benchmark's project with Typst: a catalog with its contents, and a datasheet for each group.

    with_typst.py DIR OUT

It checks nothing, fits nothing and writes no web pages. It shows what a fast typesetter needs for the PDFs.
"""

import json
import sys
from pathlib import Path

import typst

FONTS = Path(__file__).parents[1] / "src/truesheet/render/theme/fonts"
DOCUMENT = b"""
#let job = json(bytes(sys.inputs.job))
#set page(paper: "a4", margin: (x: 15mm, y: 20mm), numbering: "1")
#set text(font: "Source Sans 3", size: 8.5pt)
#if job.group == none { outline() }
#for file in job.files {
  let data = yaml(file)
  let groups = if job.group == none { data.groups.values() } else { (data.groups.at(job.group),) }
  let cells = for group in groups {
    for (place, (id, row)) in group.rows.pairs().enumerate() {
      (strong(id), ..row.values().map(str))
      if place == 0 { group.shared.values().map(value => table.cell(rowspan: group.rows.len(), str(value))) }
    }
  }
  let units = data.columns.values().map(column => column.at("unit", default: ""))
  block(breakable: false, {
    heading(data.title)
    table(
      columns: (auto, ..(1fr,) * data.columns.len()), align: center + horizon, stroke: 0.3pt, inset: 3pt,
      table.header([], ..data.columns.keys().map(emph), [], ..units),
      ..cells,
    )
  })
}
"""


def build(root: Path, out: Path) -> None:
    fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[FONTS])
    compiler = typst.Compiler(root=root, font_paths=fonts)

    def publish(name: str, files: list[Path], group: str | None) -> None:
        job = json.dumps({"files": [f"/{file.relative_to(root).as_posix()}" for file in files], "group": group})
        (out / f"{name}.pdf").write_bytes(compiler.compile(input=DOCUMENT, sys_inputs={"job": job}, pdf_tags=False))

    files = sorted(root.glob("catalog_src/*/tables/*.yaml"))
    out.mkdir(parents=True, exist_ok=True)
    publish("catalog", files, None)
    for file in files:
        lines = file.read_text().partition("groups:\n  ")[2]
        for group in (line.strip(" :") for line in lines.splitlines() if not line.startswith("    ")):
            publish(group.replace("/", "-"), [file], group)


if __name__ == "__main__":
    build(*map(Path, sys.argv[1:]))
