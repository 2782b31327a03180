"""The keys and types in the JSON of each command, from runs that make every key appear with a value."""

import json
import shlex
import shutil
from collections import defaultdict
from pathlib import Path

from commands import run
from compatibility.facts import Fact
from compatibility.frozen import copy_project
from pdf_sheets import put_table, write_pdf

# Under the name of their output. They run beside the projects that `_write_projects` makes.
_REPORTS = ("check --project mistyped --catalog chains", "audit ropes.csv", "audit --project audited --catalog chains")
_RUNS = {
    "check": [f"{_REPORTS[0]} --format json"],
    "check-coverage": [f"{_REPORTS[0]} --lang en --coverage --format json"],
    "check-skipped": [f"{_REPORTS[0]} --lang en --skipped --format json"],
    "check-sarif": [f"{_REPORTS[0]} --format sarif"],
    "check-gitlab": [f"{_REPORTS[0]} --format gitlab"],
    "audit": [f"{command} --format json" for command in _REPORTS[1:]],
    "audit-unread": ["audit ropes.pdf --decimal point --format json"],
    "audit-sarif": [f"{_REPORTS[2]} --format sarif"],
    "audit-gitlab": [f"{_REPORTS[2]} --format gitlab"],
    "calc": ["calc language loads=100,400,200 --project old --catalog chains --format json"],
    "calc-select": ["calc lift m=2000 --select chain --project old --catalog chains --format json"],
    "calc-select-warnings": ["calc lift F=3 --select rope --project added --catalog tow-ropes --format json"],
    "calc-listing": ["calc --project old --format json"],
    "code": [f"code {code} --project old --catalog chains --format json" for code in ("S06-005H", "S06-020R", "S06")],
    "export": ["export --project old --catalog chains --format json"],
    "export-additions": [f"export --project added --catalog {name}" for name in ("straps", "rigging", "hoists")],
    "diff": ["diff old new --format json"],
    "i18n-status": ["i18n status --project old --format json"],
}

# The objects whose keys are the user's own names, such as row ids. In a path, those are written as *.
_TABLE_PARTS = ("columns", "groups", "rows", "rows.*", "notes")
_NAMED = {
    *("calc.steps", "calc-listing.calculations", "calc-listing.calculations.*.inputs", "code.fields"),
    *("calc-select.candidates[].inputs", "calc-select.candidates[].steps"),
    *("calc-select-warnings.candidates[].inputs", "calc-select-warnings.candidates[].steps"),
    *("export.translations", "export.tables", "i18n-status.languages", "diff.catalogs", "diff.catalogs.*.tables"),
    *(f"export.tables.*.{part}" for part in (*_TABLE_PARTS, "cell_notes", "cell_notes.*", "translations")),
    *(f"export.tables.*.translations.*.{part}" for part in _TABLE_PARTS),
    *(f"diff.catalogs.*.tables.*.{part}" for part in ("added", "added.*", "removed", "removed.*")),
}
_NAMED |= {path.replace("export", "export-additions", 1) for path in _NAMED if path.startswith("export.")}
# The keys whose values a program branches on.
_CHOSEN = ("status", "kind", "guard", "severity", "level", "type", "datasheets", "role")
_TYPES = {dict: "object", list: "array", str: "string", int: "number", float: "number", bool: "boolean"}

_CHAINS = "catalog_src/chains/tables/chains.yaml"
_EXAMPLES = "catalog_src/chains/examples.yaml"
_MISTYPED = (_CHAINS, "F: 20.1", "F: 21.0")
# Each edit is a file, a text in it and its replacement. These give what the frozen project lacks.
_ADDITIONS = (
    (_EXAMPLES, "press:", "own: {title: Own, calculation: lift, given: {chain: product, m: 1200}}\npress:"),
    ("catalog_src/chains/chapters/sheet.md", "```{figure}", "```{example} own\n```\n\n```{figure}"),
    ("catalog_src/chains/tables/hooks.yaml", "title: Hooks", "title: Hooks\nid: {label: Hook}"),
    (
        "rules/chains.yaml",
        "      whole:",
        "      hook: {label: Hook, formula: 'chains[\"G8-06\"].hook'}\n"
        "      heavy: {label: Heavy, formula: max(loads) > 1 kg}\n      whole:",
    ),
)
_CHANGES = (
    ("catalog_src/chains/catalog.yaml", '"2027"', '"2028"'),
    (_CHAINS, "F: 11.3", "F: 11.9"),
    (_CHAINS, "      G8-10: {d: 10, t: 30, F: 31.4, mass: 2.20, hook: 12E3}\n", ""),
    (_CHAINS, "      G10-06:", "      G8-10: {grade: 8, d: 10, t: 30, F: 31.4, mass: 2.20}\n      G10-06:"),
    (_CHAINS, "    shared: {<<: *first, grade: 10}", '    shared: {hook: "020"}'),
    (_CHAINS, "G10-06: {", "G10-06: {grade: 10, "),
    (_CHAINS, "G10-08: {", "G10-08: {grade: 10, "),
    (_CHAINS, "mass: {value: 1.41, note: stock}", "mass: {value: 1.41, note: new}"),
    (_CHAINS, "Measured when new.", "Measured unused."),
    (_CHAINS, "Two legs, unit: kN", "Two legs, unit: N"),
    (_CHAINS, "  per_m: {label: Links per metre, formula: 1 m / t, digits: 3}", "  d_2: {unit: mm, formula: 2 * d}"),
    ("catalog_src/chains/tables/cells.yaml", "  zeros:", "  nought:"),
    (_EXAMPLES, "m: 1000", "m: 9000"),
    (_EXAMPLES, "m: 1200", "m: 1300"),
    (_EXAMPLES, "press:", "mill:"),
)
_WARNING = ("rules/lifting.yaml", "    verdicts:\n", "    verdicts:\n      - {require: S < 9, severity: warning}\n")
# Mass is a quarter of the length, but in one row.
_ROPES = [(f"R{n}", n, f"{n / 4 * (10 if n == 70 else 1):.3f}") for n in range(10, 130, 10)]


def observe_json_keys(folder):
    _write_projects(folder)
    for name, commands in _RUNS.items():
        values = defaultdict(list)
        for command in commands:
            ran = run(folder, *shlex.split(command))
            assert ran.out, f"'truesheet {command}' printed nothing but: {ran.err}"
            _gather(name, json.loads(ran.out), values)
        for path in values:
            yield from _describe(path, values)


def _gather(path, value, values):
    values[path].append(value)
    if isinstance(value, list):
        for item in value:
            _gather(f"{path}[]", item, values)
    elif isinstance(value, dict):
        for key, item in value.items():
            _gather(f"{path}.{'*' if path in _NAMED else key}", item, values)


def _describe(path, values):
    # Whether a value is null depends on the data, so null is no type of its own.
    found = [value for value in values[path] if value is not None]
    yield Fact(path, " or ".join(sorted({_TYPES[type(value)] for value in found})))
    parent, _, key = path.rpartition(".")
    if key in _CHOSEN:
        yield from (Fact(path, f"can be {json.dumps(value)}") for value in found)
    holders = [] if path.endswith(("[]", "*")) else values.get(parent, [])
    # SARIF leaves out each property of a result that does not apply.
    if parent.endswith("results[].properties") or any(isinstance(each, dict) and key not in each for each in holders):
        yield Fact(path, "may be absent")


def _write_projects(folder):
    _edit(copy_project(folder / "mistyped"), [_MISTYPED])
    _edit(old := copy_project(folder / "old"), _ADDITIONS)
    _edit(new := copy_project(folder / "new"), [*_ADDITIONS, *_CHANGES])
    # A table is renamed, one removed and one added, and likewise a catalog.
    for root, table, column, catalog in ((old, "reels", "a", "ropes"), (new, "drums", "b", "belts")):
        _write_table(root / f"catalog_src/chains/tables/{table}.yaml", _ROPES[:2])
        _write_table(root / f"catalog_src/chains/tables/only_{column}.yaml", [(column, 1, 1)])
        _write_table(root / f"catalog_src/{catalog}/tables/{catalog}.yaml", _ROPES[:2])
        (root / f"catalog_src/{catalog}/catalog.yaml").write_text("format: 1\ntitle: Other\nlanguages: [en]\n", "utf-8")
    _write_table(copy_project(folder / "audited") / "catalog_src/chains/tables/ropes.yaml", _ROPES)
    lines = ["Part,Length [m],Mass [kg]", *(",".join(map(str, row)) for row in _ROPES)]
    (folder / "ropes.csv").write_text("\n".join(lines) + "\n", "utf-8")
    # Its second page is a scan, which is not read.
    printed = put_table([list(map(str, row)) for row in _ROPES], lines[0].split(","))
    write_pdf(folder / "ropes.pdf", printed, "800 0 0 800 0 0 cm /Scan Do")
    _edit(shutil.copytree(Path(__file__).parent.with_name("format1-additions"), folder / "added"), [_WARNING])


def _edit(root, edits):
    for file, old, new in edits:
        text = (root / file).read_text("utf-8")
        assert text.count(old) == 1, f"{file} does not hold {old!r} once"
        (root / file).write_text(text.replace(old, new), "utf-8")


def _write_table(file, rows):
    lines = ["title: Ropes", "columns: {L: {unit: m}, mass: {unit: kg}}", "groups:", "  plain:", "    rows:"]
    lines += [f"      {id_}: {{L: {length}, mass: {mass}}}" for id_, length, mass in rows]
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text("\n".join(lines) + "\n", "utf-8")
