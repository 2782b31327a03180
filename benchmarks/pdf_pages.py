"""Invents catalog pages in many styles, for pdf_tables.py: python benchmarks/pdf_pages.py FOLDER [--count N] [--seed N]

Typst sets them. With --with chromium, that program does.
"""

import argparse
import csv
import random
import shutil
from dataclasses import dataclass, replace
from pathlib import Path

import typst

PROSE = (
    "The housings of this series are cast in one piece and machined on 4 sides. They take loads of up to 120 kN, and "
    "suit shafts from 12 to 90 mm. Ask for other finishes, which take 3 weeks longer to deliver. "
)
WORDS = ("Steel housing with two seals and a grease nipple", "Cast iron", "Light alloy, anodised in black", "Bronze")
QUANTITIES = [
    ("Bore", "d", "mm"),
    ("Outside diameter", "D", "mm"),
    ("Width", "B", "mm"),
    ("Rated load", "C", "kN"),
    ("Limiting speed", "n", "1/min"),
    ("Torque", "M", "Nm"),
    ("Mass", "m", "kg"),
    ("Rated current", "I", "A"),
    ("Height", "H", "mm"),
]


@dataclass(frozen=True)
class Cell:
    """`upper` and `lower` are raised and lowered after the text, and `truth` is what it all means."""

    text: str
    truth: str | None = None
    upper: str = ""
    lower: str = ""
    down: int = 1
    across: int = 1


@dataclass(frozen=True)
class Style:
    """All that is chosen for one page."""

    rules: str
    align: str
    size: float
    padding: tuple[float, float]
    font: int
    header: str
    beside: str
    is_bold: bool
    is_turned: bool
    has_bands: bool


def choose_style(rng):
    rules = rng.choice(["grid", "grid", "rows", "rows", "three", "none", "zebra", "dotted"])
    return Style(
        rules,
        rng.choice(["left", "center", "right"]),
        rng.choice([6, 7, 8, 9]),
        (rng.choice([2, 3, 6] if rules == "grid" else [3.5, 5, 9]), rng.choice([1.5, 2.5, 4])),
        rng.randrange(3),
        rng.choice(["plain", "units", "grouped", "grouped", "turned"]),
        rng.choice(["", "", "prose", "table", "below"]),
        rng.random() < 0.7,
        rng.random() < 0.12,
        rng.random() < 0.25,
    )


def invent_column(rng, count, comma, is_ruled):
    kind = rng.choice(["plain"] * 5 + ["large", "merged", "sparse", "tolerance", "stacked", "range", "marked", "inch"])
    value, decimals, cells = rng.uniform(1, 40) * (900 if kind == "large" else 1), rng.randrange(3), []
    while len(cells) < count:
        value *= rng.uniform(1.01, 1.12)
        text = f"{value:,.0f}".replace(",", " ") if kind == "large" else f"{value:.{decimals}f}".replace(".", comma)
        cell = Cell(text)
        if kind == "merged":
            cell = Cell(text, down=min(rng.randint(1 if is_ruled else 2, 4), count - len(cells)))
        elif kind == "sparse" and cells and rng.random() < 0.3:
            cell = Cell(rng.choice(["–", "–", ""]))
        elif kind == "tolerance":
            cell = Cell(f"{text} ± 0{comma}{rng.randint(1, 5)}")
        elif kind == "stacked":
            cell = Cell(text, f"{text} +0{comma}2/-0{comma}1", f"+0{comma}2", f"−0{comma}1")
        elif kind == "range":
            cell = Cell(f"{value:.0f} – {2 * value:.0f}")
        elif kind == "marked" and rng.random() < 0.3:
            cell = Cell(text, upper=rng.choice(["1)", "1"]))
        elif kind == "inch":
            cell = Cell(f"{value:.0f}{rng.choice(['½', '¼', ' 3/8', ''])}")
        cells += [cell] + [replace(cell, down=0)] * (cell.down - 1)
    return cells


def invent_table(rng, style, count, width, stem="KX"):
    """The rows of the header and of the body, and the truth. A covered cell is 0 down or across."""
    comma, is_ruled = rng.choice(",."), style.rules in ("grid", "rows", "dotted")
    columns = [invent_column(rng, count, comma, is_ruled) for _ in range(width)]
    names = rng.sample(QUANTITIES, width)
    if width < 6 and style.beside in ("", "below") and rng.random() < 0.5:
        columns.insert(0, [Cell(rng.choice(WORDS)) for _ in range(count)])
        names.insert(0, ("Description", "", ""))
    ids = [Cell(f"{stem}{rng.choice(' -') if not at else '-'}{10 + 5 * at}") for at in range(count)]
    truth = [[cell.truth or cell.text for cell in row] for row in zip(ids, *columns, strict=True)]
    place = rng.choice([0, 0, 0, len(columns)])
    columns.insert(place, ids)
    names.insert(place, ("Part number", "", ""))
    rows = [list(row) for row in zip(*columns, strict=True)]
    for at in reversed(range(count) if style.has_bands else ()):
        if (at == 0 or rng.random() < 0.15) and all(cell.down for cell in rows[at]):
            rows.insert(at, [Cell(f"Heavy series {'ABCDEFGH'[at % 8]}", across=len(columns))])
    if style.header in ("plain", "turned"):
        return [[Cell(f"{name} [{unit}]" if unit else name) for name, _, unit in names]], rows, truth
    header = [[Cell(own[at]) for own in names] for at in ((0, 2) if style.header == "units" else (1, 2))]
    if style.header == "grouped":
        start = sum(not own[1] for own in names[:2])
        top = [Cell(name) for name, _, _ in names]
        header.insert(0, [*top[:start], Cell("Dimensions", across=2), *top[start + 2 :]])
    return header, rows, truth


def write_typst_table(header, rows, style):
    def write(cell, is_header=False):
        text = f'#"{cell.text}"'
        if cell.lower:
            text += f'#box(baseline: 25%, text(0.65em, stack(spacing: 1pt, "{cell.upper}", "{cell.lower}")))'
        elif cell.upper:
            text += f'#super("{cell.upper}")'
        text = f"#box(width: 9em, align(left)[{text}])" if cell.text in WORDS else text
        text = f"#strong[{text}]" if (is_header and style.is_bold) or (cell.across > 2) else text
        text = f"#rotate(-90deg, reflow: true)[{text}]" if is_header and style.header == "turned" else text
        align = "left + horizon" if cell.across > 2 else "center" if cell.across == 2 else "auto"
        return f"table.cell(rowspan: {cell.down}, colspan: {cell.across}, align: {align})[{text}]"

    stroke = {
        "grid": "0.4pt",
        "rows": "(x: none, y: 0.4pt)",
        "dotted": '(x: none, y: (thickness: 0.6pt, dash: "dotted"))',
    }
    rule = "table.hline()," * (style.rules == "three")
    fill = "(x, y) => if calc.odd(y) { luma(230) }" if style.rules == "zebra" else "none"
    head = ", ".join(write(cell, True) for row in header for cell in row)
    body = ", ".join(write(cell) for row in rows for cell in row if cell.down)
    return (
        f"table(columns: {len(header[-1])}, stroke: {stroke.get(style.rules, 'none')}, fill: {fill}, "
        f"align: (x, y) => {style.align} + if y < {len(header)} {{ bottom }} else {{ horizon }}, "
        f"inset: (x: {style.padding[0]}pt, y: {style.padding[1] + 1}pt), "
        f"table.header({rule} {head}, {rule}), {body}, {rule})"
    )


def write_typst(tables, style):
    first, *others = (write_typst_table(header, rows, style) for header, rows, _ in tables)
    content = first
    if style.beside == "prose":
        content = f'grid(columns: (auto, 1fr), gutter: 18pt, {first}, "{PROSE * 3}")'
    elif style.beside == "table":
        content = f"grid(columns: 2, gutter: 24pt, {first}, {others[0]})"
    elif style.beside == "below":
        content = f"{first}\n\n*Spare parts*\n#{others[0]}"
    content = f"rotate(-90deg, reflow: true)[#{content}]" if style.is_turned and len(tables[0][1]) < 22 else content
    font = ("Libertinus Serif", "New Computer Modern", "DejaVu Sans Mono")[style.font]
    return (
        f'#set page(width: 26cm, height: 28cm, margin: 1.5cm, numbering: "1")\n'
        f'#set text({style.size}pt, font: "{font}")\n'
        f"= Housings\n{PROSE}\n\n#{content}\n\n#super[1)] With a steel cage.\n\n{PROSE}"
    )


def write_html_table(header, rows, style):
    line = {"grid": "border:1px solid", "rows": "border-bottom:1px solid", "dotted": "border-bottom:1px dotted"}

    def write(cell, at):
        is_header, text = at < len(header), cell.text.replace(" ", " " if cell.text[:1].isalpha() else "&nbsp;")
        text += f"<sup>{cell.upper}</sup>" * bool(cell.upper) + f"<sub>{cell.lower}</sub>" * bool(cell.lower)
        text = f"<b>{text}</b>" if (is_header and style.is_bold) or cell.across > 2 else text
        is_last = style.rules == "three" and at in (len(header) - 1, len(header) + len(rows) - 1)
        look = line.get("rows" if is_last else style.rules, "border:none")
        look += f";padding:{style.padding[1] / 2}pt {style.padding[0]}pt" + ";width:9em" * (cell.text in WORDS)
        align = "left" if cell.across > 2 or cell.text in WORDS else "center" if cell.across == 2 else style.align
        shade = ' bgcolor="#e6e6e6"' * (style.rules == "zebra" and at % 2)
        spans = f'rowspan="{cell.down}" colspan="{cell.across}"'
        return f'<td {spans} align="{align}"{shade} style="{look}"><span style="font-size:{style.size}pt">{text}</span>'

    lines = [f"<tr>{''.join(write(c, at) for c in row if c.down)}" for at, row in enumerate((*header, *rows))]
    head, body = "".join(lines[: len(header)]), "".join(lines[len(header) :])
    return f'<table cellspacing="0" style="border-collapse:collapse"><thead>{head}</thead><tbody>{body}</tbody></table>'


def write_html(tables, style):
    first, *others = (write_html_table(header, rows, style) for header, rows, _ in tables)
    second = "".join(others) if style.beside != "prose" else f"<p>{PROSE * 3}</p>"
    if style.beside in ("prose", "table"):
        content = f'<div style="display:flex;gap:24pt;align-items:start">{first}<p></p>{second}</div>'
    else:
        content = first + f"<h4>Spare parts</h4>{second}" * bool(second)
    font = ("Liberation Sans", "Liberation Serif", "DejaVu Sans")[style.font]
    return (
        f'<!doctype html><meta charset="utf-8"><style>@page {{size: 29cm 27cm; margin: 1.5cm}} '
        f"td {{font-size: {style.size}pt}}"
        f'</style><body style="font-family:{font};font-size:{style.size}pt"><h2>Housings</h2><p>{PROSE}</p>{content}'
        f"<p><sup>1)</sup> With a steel cage.</p><p>{PROSE}</p>"
    )


def invent_page(seed):
    rng = random.Random(seed)
    style = choose_style(rng)
    count = rng.choice([4, 8, 14, 20, 70 if not style.beside else 12])
    tables = [invent_table(rng, style, count, rng.randint(2, 4 if style.beside in ("prose", "table") else 8))]
    if style.beside in ("table", "below"):
        tables.append(invent_table(rng, style, rng.randint(4, 12), rng.randint(2, 3), "SP"))
    return tables, style


def make_pages(folder, seeds, program="typst"):
    paths = [folder / f"{program}_{seed:03}.pdf" for seed in seeds]
    for seed, path in zip(seeds, paths, strict=True):
        tables, style = invent_page(seed)
        with path.with_suffix(".csv").open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows(tables[0][2])
        if program == "typst":
            path.write_bytes(typst.compile(write_typst(tables, style).encode(), ignore_system_fonts=True))
        else:
            path.with_suffix(".html").write_text(write_html(tables, style), encoding="utf-8")
    if program == "chromium":
        from playwright.sync_api import sync_playwright

        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            for path in paths:
                page.goto(path.with_suffix(".html").resolve().as_uri())
                page.pdf(path=path, prefer_css_page_size=True, print_background=True)
    return paths


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--count", type=int, default=60)
    parser.add_argument("--seed", type=int, default=0, help="that of the first page")
    parser.add_argument("--with", dest="program", choices=["typst", "chromium"], default="typst")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    make_pages(arguments.folder, range(arguments.seed, arguments.seed + arguments.count), arguments.program)


if __name__ == "__main__":
    main()
