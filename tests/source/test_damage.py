"""However a source file is damaged, checking gives findings and never an exception."""

import random
import re
from pathlib import Path

import truesheet
from truesheet.api.starting import start_project

INSERTS = [
    *"{}[]():,\"'#&*!|>%@`-\\\t\n\0 .0^/=é°",
    *["n/a", "{{", "}}", "1e30", "0", "-1", "1..2", "[]", "{}", "[1, 2]", "{a: 1}", "id", "tubes", "grade", "20 °C"],
    *["{text: x}", '"x"', "1 < 2", "tubes.D", "product", "examples", "```", "<<: ", "on request", "±1", "true", ""],
]
EXTRAS = {
    "catalog_src/tubes/errata.yaml": """\
- {table: tubes, row: RT 25x2, column: mass, printed: 1.31, reason: Mass}
- {table: tubes, group: light, column: t, printed: 3, reason: Wall}
- {example: tie-rod, step: sigma, printed: 13, reason: Wall}
- {calculation: tension, step: sigma, printed: 100 * F / A, reason: Wall}
""",
    "catalog_src/tubes/waivers.yaml": """\
- {rule: tube-mass, table: tubes, rows: {RT 20x2: {found: 1, expected: 2}}, reason: x}
""",
    "catalog_src/tubes/codes.yaml": """\
rt:
  title: Tube
  pattern: "RT{D:03}{grade}{end}"
  fields:
    D: {label: Wall, unit: mm, min: 20}
    grade: {label: Grade, ref: grades}
    end: {label: Tube, values: {A: Wall}}
  verdicts: [D in tubes.D]
  examples: [RT020S235A]
""",
    "catalog_src/inch/catalog.yaml": "extends: tubes\nomit: {tubes: D > 60 mm}\ndisplay: {mm: {unit: in, digits: 3}}",
}


def damaged(content: str, dice: random.Random) -> str:
    lines = [line for line in content.split("\n") if not line.lstrip().startswith("# ")]
    place, other = dice.randrange(len(lines)), dice.choice(lines)
    words = list(re.finditer(r"[\w.]+|(?<=: )[^,{}]+", lines[place]))
    kind = dice.randrange(8)
    if kind == 0 or not words:
        lines[place : place + 1] = dice.choice([[], [other], [lines[place]] * 2, [f" {lines[place]}"]])
        return "\n".join(lines)
    start, end = dice.choice(words).span()
    if kind == 1:
        return "\n".join([*lines[:place], lines[place][:end]])
    if kind == 2 and ": " in lines[place]:
        start, end = lines[place].index(": ") + 2, len(lines[place])
    new = dice.choice(re.findall(r"[\w.]+", content)) if kind in (3, 4) else dice.choice(INSERTS)
    lines[place] = lines[place][:start] + new + lines[place][start if kind == 5 else end :]
    return "\n".join(lines)


def check_damaged(root: Path, seed: int, rounds: int) -> int:
    """Gives how many of the damaged projects had more findings than the whole one."""
    start_project(root)
    for path, content in EXTRAS.items():
        (root / path).parent.mkdir(exist_ok=True)
        (root / path).write_text(content, "utf-8")
    project, dice, noticed = truesheet.load(root), random.Random(seed), 0
    files = sorted(path for path in root.rglob("*") if path.suffix in (".yaml", ".md", ".po", ".svg"))
    whole = truesheet.check(project).findings
    for _ in range(rounds):
        file = dice.choice(files)
        content = file.read_text("utf-8")
        file.write_text(damaged(content, dice), "utf-8")
        report = truesheet.check(project, as_printed=file.name == "errata.yaml")
        assert all(finding.message and finding.line > 0 < finding.column for finding in report.findings)
        assert len({finding.fingerprint for finding in report.findings}) == len(report.findings)
        noticed += report.findings != whole
        file.write_text(content, "utf-8")
    return noticed


def test_damaged_sources_give_findings(tmp_path):
    assert check_damaged(tmp_path, seed=1, rounds=60) > 36
