"""Random worked examples add up from their printed digits: on the page and in `calc`, also in an inch edition."""

import json
import random

import pytest
from projects import write_project
from recomputing import PrintedLine, find_fault, has_arithmetic, read_page, read_terminal

import truesheet

SEEDS = range(16)
UNITS = {
    "length": ["mm", "mm", "m", "cm"],
    "force": ["N", "kN"],
    "stress": ["N/mm^2", "bar", "MPa"],
    "ratio": ["1", "1", "%"],
    "temperature": ["°C", "°C", "°F"],
    "rise": ["K"],
    "speed": ["m/s", "m/min"],
    "power": ["kW", "W"],
}
# A name in braces is any earlier value of that kind. One with a + is an input, and so above zero.
FORMULAS = {
    "length": [
        "{length} - {length}",
        "{length} / 3",
        "({length+} + 0.1 mm) / 3 - {length+} / 3",
        "{length} * {ratio} + 2 mm",
        "sqrt({length}^2 + {length+}^2)",
        "(abs({length}) * {length+}^2)^(1/3)",
        "ceil({length} / {length+}) * {length+}",
        "max({length}, {length}, 0) - min({length}, size.d)",
        "{length} if {force} > {force} else 2 * size.d",
        "{length+} * sin(35°) + {length} * 1.2e-5 [1/K] * {rise}",
        'sizes["B"].d + sum(sizes.d)',
    ],
    "force": [
        "{force} * {ratio} - {force}",
        "sum(loads * [0.3, 0.5, 0.2])",
        "sum(scaled^3 * shares)^(1/3)",
        "mean(scaled) - max(loads)",
        "{stress} * {length}^2",
        "{force} + 12.5 kg * 9.81 [m/s^2]",
        "row(sizes, span={length+}).C * {ratio}",
        "inner.rest * 3",
    ],
    "stress": ["{force} / (pi / 4 * {length+}^2)", "{stress} + {force} / {length+}^2"],
    "ratio": [
        "{force} / {force+}",
        "floor({length} / {length+})",
        "round({force} / {force+}, 1)",
        "(size.C / {force+})^(10/3)",
        "interpolate({temperature+}, sizes.T, sizes.f)",
        "ln({length+} / 1 mm) - {ratio}",
        "count(scaled > {force}) / 7",
    ],
    "temperature": ["{temperature} + {rise} / 3", "max({temperature}, -20 °C)"],
    "rise": ["{temperature} - {temperature}", "({temperature} - 20 °C) * {ratio+}"],
    "speed": ["pi * {length} * 1450 rpm", "{length} / 7 s + {speed}"],
    "power": ["{force} * {speed} / {ratio+}", "2 * pi * {force} * {length} * 960 rpm"],
}
ROUNDINGS = [{}, {}, {"digits": 3}, {"digits": 5}, {"decimals": 0}, {"decimals": 1}, {"decimals": 3}]
SIZES = """
    title: Sizes
    columns: {d: {unit: mm}, C: {unit: kN}, T: {unit: °C}, f: {}, span: {unit: mm}}
    rows:
      A: {d: 12.5, C: 4.75, T: -40, f: 1.00, span: <= 40}
      B: {d: 20 ±0.1, C: 11.3, T: 85, f: 0.93, span: "> 40 <= 700"}
      C: {d: 31.75, C: 27, T: 1000, f: 0.41, span: "> 700"}
"""
INCHES = """
    extends: demo
    display:
      mm: {unit: in, decimals: 2}
      m: {unit: ft, decimals: 1}
      N: {unit: lbf, digits: 3, round: down}
      kN: {unit: lbf, digits: 3}
      bar: {unit: psi, decimals: 0}
      °C: {unit: °F, decimals: 0}
      kW: {unit: hp, digits: 3}
"""
THIRD = {
    "title": "A third",
    "inputs": {"F": {"label": "F", "unit": "kN"}},
    "steps": {"rest": {"label": "Rest", "formula": "F / 3", "unit": "N", "decimals": 0}},
    "verdicts": ["abs(rest) <= abs(F)"],
}


def invent_calculation(seed):
    """A calculation, and the inputs of its example."""
    choose = random.Random(seed)
    names = {key: [] for kind in UNITS for key in (kind, f"{kind}+")}

    class Picker(dict):
        def __missing__(self, kind):
            return choose.choice(names[kind])

    def invent_number():
        return str(round(choose.uniform(1, 10) * 10 ** choose.randint(-1, 2), choose.randint(1, 3)))

    def declare(name, kind, **more):
        return {"label": name, **({} if (unit := choose.choice(UNITS[kind])) == "1" else {"unit": unit}), **more}

    inputs = {
        "size": {"label": "Size", "ref": "sizes"},
        "loads": declare("loads", "force", many=True),
        "shares": {"label": "Shares", "unit": "%", "many": True},
    }
    given = {"size": choose.choice("ABC"), "loads": [invent_number() for _ in range(3)], "shares": [20, 45, 35]}
    for place, kind in enumerate([*UNITS, "length", "force", "temperature"]):
        name = f"x{place}"
        inputs[name], given[name] = declare(name, kind), invent_number()
        names[kind].append(name)
        names[f"{kind}+"].append(name)
    steps = {
        "scaled": declare("scaled", "force", formula="loads * {ratio} / 7".format_map(Picker()), digits=3),
        "inner": {"calculation": "third", "given": {"F": "{force} / 7 - scaled_peak".format_map(Picker())}},
    }
    steps = {"scaled": steps["scaled"], "scaled_peak": declare("peak", "force", formula="max(scaled)"), **steps}
    for place in range(14):
        kind = choose.choice([kind for kind, formulas in FORMULAS.items() for _ in formulas])
        formula = choose.choice(FORMULAS[kind]).format_map(Picker())
        rounding = choose.choice(ROUNDINGS) | choose.choice([{}, {}, {"round": "up"}, {"round": "down"}])
        steps[f"y{place}"] = declare(f"y{place}", kind, formula=formula, **rounding)
        names[kind] += [f"y{place}"] * 3
    conditions = ["{length} <= {length}", "{force} > {force} * 0.9999", "{temperature} < {temperature}"]
    conditions += ["{length} in size.d or {stress} >= {stress}", "scaled <= {force}", "1 > 2"]
    verdicts = [condition.format_map(Picker()) for condition in conditions]
    return {"title": "Random", "inputs": inputs, "steps": steps, "verdicts": verdicts}, given


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    invented = {f"c{seed}": invent_calculation(seed) for seed in SEEDS}
    calculations = {"third": THIRD} | {name: calculation for name, (calculation, _) in invented.items()}
    examples = {
        name: {"title": name, "calculation": name, "given": given, "fails": True}
        for name, (_, given) in invented.items()
    }
    files = {
        "rules/random.yaml": json.dumps({"calculations": calculations}, indent=1, ensure_ascii=False),
        "examples.yaml": json.dumps(examples, indent=1),
        "tables/sizes.yaml": SIZES,
        "chapters/a.md": "# A\n\n" + "".join(f"```{{example}} {name}\n```\n\n" for name in examples),
        "catalog_src/inches/catalog.yaml": INCHES,
    }
    return write_project(tmp_path_factory.mktemp("random"), files)


def assert_all_add_up(lines, fewest):
    assert [(fault, line.text) for line in lines if (fault := find_fault(line))] == []
    assert sum(map(has_arithmetic, lines)) >= fewest


@pytest.mark.parametrize("catalog", ["demo", "inches"])
def test_the_page_adds_up(project, tmp_path, catalog):
    report = truesheet.build(project, catalog=catalog, format="html", out=tmp_path, jobs=1)
    assert report.ok, [finding.message for finding in report.findings]
    lines = [line for page in tmp_path.rglob("a.html") for line in read_page(page.read_text(encoding="utf-8"))]
    assert_all_add_up(lines, 24 * len(SEEDS))


@pytest.mark.parametrize("catalog", ["demo", "inches"])
def test_calc_adds_up(project, catalog):
    texts = [truesheet.calculate(project, f"c{s}", invent_calculation(s)[1], catalog=catalog).text for s in SEEDS[:3]]
    assert_all_add_up([line for text in texts for line in read_terminal(text)], 24 * len(texts))


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("g = z - x\n  = 333 mm - 333 mm\n  = 0.0333 mm", "does not add up"),
        ("C = n · 400 N\n  = 3 · 400 N\n  = 900 N", "does not add up"),
        ("r = b / s\n  = 0.39 in / 0.00 in\n  = 200", "does not add up"),
        ("p = F / A\n  = 50 kN / 31.17 cm²\n  = 160 bar", "hides a conversion"),
        ("L = a + b\n  = 1.2 m + 30 mm\n  = 1230 mm", "hides a conversion"),
        ("f = row(t, k=x).f\n  = 2", "reads like code"),
        ("F = 10 kN · {0.3, 0.7}\n  = 17 kN", "reads like code"),
        ("p = F / A\n  = 50 kN / 31.17 cm²\n  = 1.60 kN/cm²\n  = 160 bar", None),
    ],
)
def test_the_reader_finds_faults(line, fault):
    [printed] = read_terminal(f"T\nCalculation\n  {line}\n")
    assert find_fault(printed) == fault


def test_the_reader_finds_a_false_verdict():
    assert find_fault(PrintedLine("", ["?", 'Q("1.5", "") < Q("1.5", "")'], "met")) == "does not add up"
