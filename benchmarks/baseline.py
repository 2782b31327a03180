"""The script that a capable user would write instead of using truesheet, and the project that both are timed on.

    baseline.py generate DIR TABLES [--chapters N]
    baseline.py check DIR
    baseline.py build DIR OUT

Each table fills a page with three sizes of shaft in eleven lengths. Each size has a datasheet.
"""

import argparse
import sys
from pathlib import Path

SIZES, LENGTHS = 3, 11
PER_ROW = {"L": "mm", "holes": "", "mass": "g", "load": "N"}
PER_SIZE = {"pitch": "mm", "end": "mm", "F_hole": "N", **dict.fromkeys(("d", "d1", "b", "h", "k", "r", "t"), "mm")}
LAWS = {
    "length": "expect: L = (holes - 1) * pitch + 2 * end",
    "load": "expect: load = holes * F_hole",
    "mass": "series: {column: mass, over: L, shape: linear}",
}
TEMPLATE = """<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>Shafts</title>
<style>
  @page { size: A4; margin: 2cm 1.5cm; @top-right { content: string(family) } @bottom-center { content: counter(page) } }
  body { font: 8pt sans-serif }
  h1 { string-set: family content(); break-before: page }
  table { border-collapse: collapse; width: 100% }
  td, th { border: 0.5pt solid gray; padding: 2pt; text-align: right }
  tbody { break-inside: avoid }
  li a::after { content: leader(dotted) target-counter(attr(href), page) }
</style></head><body>
{% if with_contents %}<ol>{% for title in tables %}<li><a href="#n{{ loop.index }}">{{ title }}</a></li>{% endfor %}</ol>{% endif %}
{% for title, sizes in tables.items() %}
<h1 id="n{{ loop.index }}">{{ title }}</h1>
<table><thead><tr><th>Shaft</th>{% for name in per_row + per_size %}<th>{{ name }}</th>{% endfor %}</tr></thead>
{% for size in sizes %}<tbody>
{% for shaft, cells in size.rows.items() %}<tr><td>{{ shaft }}</td>
{% for name in per_row %}<td>{{ localised(cells[name]) }}</td>{% endfor %}
{% for name in per_size if loop_is_first(size, shaft) %}<td rowspan="{{ size.rows|length }}">{{ localised(size.shared[name]) }}</td>{% endfor %}
</tr>{% endfor %}
</tbody>{% endfor %}
</table>
{% endfor %}
</body></html>
"""  # noqa: E501


def write_table(family: int) -> str:
    columns = "".join(f"  {name}: {{{unit and f'unit: {unit}'}}}\n" for name, unit in (PER_ROW | PER_SIZE).items())
    text = f"title: Shafts W{family}\ndatasheets: groups\ncolumns:\n{columns}groups:\n"
    for size in range(1, SIZES + 1):
        shared = {name: f"{4 * size + place + family % 9 / 10:.1f}" for place, name in enumerate(PER_SIZE)}
        shared |= {"pitch": 25 * size, "end": 15 * size, "F_hole": 80 * size + family}
        text += f"  W{family}/{size}:\n    shared: {{{', '.join(f'{k}: {v}' for k, v in shared.items())}}}\n    rows:\n"
        for holes in range(2, LENGTHS + 2):
            length, load = (holes - 1) * 25 * size + 30 * size, holes * (80 * size + family)
            cells = f"L: {length}, holes: {holes}, mass: {2 * length + family}, load: {load}"
            text += f"      W{family}/{size} {length}: {{{cells}}}\n"
    return text


def generate(root: Path, tables: int, chapters: int) -> None:
    catalog = root / "catalog_src" / "shafts"
    for folder in (catalog / "tables", catalog / "chapters", root / "rules"):
        folder.mkdir(parents=True, exist_ok=True)
    names = [f"w{family}" for family in range(tables)]
    for family, name in enumerate(names):
        (catalog / "tables" / f"{name}.yaml").write_text(write_table(family))
    for number in range(chapters):
        own = names[number * tables // chapters : (number + 1) * tables // chapters]
        directives = "\n".join(f"```{{table}} {name}\n```\n" for name in own)
        (catalog / "chapters" / f"part{number}.md").write_text(f"# Range {number}\n\n{directives}")
    order = ", ".join(f"part{number}" for number in range(chapters))
    (catalog / "catalog.yaml").write_text(
        f"format: 1\ntitle: Shafts\nlanguages: [en]\nrules: [shafts]\nchapters: [{order}]\n"
    )
    rules = (
        f"  {name}:\n    title: The {name}\n    tables: [{', '.join(names)}]\n    {law}\n" for name, law in LAWS.items()
    )
    (root / "rules" / "shafts.yaml").write_text("rules:\n" + "".join(rules))


def check(root: Path) -> dict:
    import cerberus
    import ruamel.yaml

    validator = cerberus.Validator(dict.fromkeys(PER_ROW | PER_SIZE, {"required": True, "type": "number", "min": 0}))  # noqa: RUF024
    tables = {}
    for path in sorted((root / "catalog_src" / "shafts" / "tables").iterdir()):
        table = ruamel.yaml.YAML().load(path)
        tables[table["title"]] = table["groups"]
        for size in table["groups"].values():
            first, *_, last = size["rows"].values()
            for shaft, cells in size["rows"].items():
                row = dict(size["shared"]) | dict(cells)
                share = (row["L"] - first["L"]) / (last["L"] - first["L"])
                errors = (
                    row["L"] - (row["holes"] - 1) * row["pitch"] - 2 * row["end"],
                    row["load"] - row["holes"] * row["F_hole"],
                    row["mass"] - first["mass"] - share * (last["mass"] - first["mass"]),
                )
                if not validator.validate(row) or max(map(abs, errors)) > 0.5:
                    sys.exit(f"{path}: {shaft} is wrong")
    return tables


def build(root: Path, out: Path) -> None:
    import babel.numbers
    import jinja2
    import weasyprint

    template = jinja2.Template(TEMPLATE, autoescape=True)
    helpers = {
        "per_row": list(PER_ROW),
        "per_size": list(PER_SIZE),
        "localised": lambda number: babel.numbers.format_decimal(number, locale="en"),
        "loop_is_first": lambda size, shaft: shaft == next(iter(size["rows"])),
    }

    def publish(name: str, tables: dict) -> None:
        page = template.render(helpers, tables=tables, with_contents=name == "catalog")
        (out / f"{name}.html").write_text(page)
        weasyprint.HTML(string=page).write_pdf(out / f"{name}.pdf")

    tables = check(root)
    out.mkdir(parents=True, exist_ok=True)
    publish("catalog", {title: list(sizes.values()) for title, sizes in tables.items()})
    for name, size in (entry for sizes in tables.values() for entry in sizes.items()):
        publish(name.replace("/", "-"), {name: [size]})


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("words", nargs="+")
    parser.add_argument("--chapters", type=int, default=1)
    arguments = parser.parse_args()
    match arguments.words:
        case ["generate", folder, count]:
            generate(Path(folder), int(count), arguments.chapters)
        case ["check", folder]:
            check(Path(folder))
        case ["build", folder, out]:
            build(Path(folder), Path(out))
        case _:
            parser.error("this is not one of the three commands")
