"""Invents calculations that use every operator, function and kind of cell, and inputs for any calculation."""

import json
import random
import re

from twins import Typed

from truesheet.expressions.values import as_number, as_text
from truesheet.quantities.measures import Measure
from truesheet.resolve.candidates import list_choices

# A name in braces is a random expression of that kind. Those that end in s are lists.
LEAVES = {
    "length": ["x", "y", "size.d", "size.w", "2.5 mm", "0.3 m", "-4 cm", 'sizes["B"].d', "size.span.max", "size.d.min"],
    "force": ["F", "size.C", "120 N", "1.5e3 N", "part.C", "size.next.C", "size.third", "size.fit.max * 1 N/mm"],
    "ratio": ["k", "n", "2", "3", "0.5", "pi", "15 %", "-1.25", "size.f", "count(sizes.w)"],
    "angle": ["phi", "30°", "90°", "1 rad", "-405°"],
    "temperature": ["T", "-20 °C", "size.T", "68 °F"],
    "stress": ["2 bar", "1.5 N/mm^2"],
    "power": ["0.75 kW"],
    "hardness": ["58 HRC", "size.H"],
    "truth": ["has(size.w)", 'mode == "heavy-duty"', "has(size.others)", 'size != "A"', "part.kind == size.kind"],
    "text": ["mode", "size.kind", "size.id", '"B"', "size.name", "part.id"],
    "row": ["size", 'sizes["C"]', "size.next"],
    "band": ["size.span", "size.d", "size.w", "size.fit", 'sizes["C"].d'],
    "forces": ["loads", "sizes.C", "[1 N, 0, F]", "size.others.C", "sizes.others.C"],
    "lengths": ["sizes.d", "sizes.w", "[x, y, 1 m]", "steps.d"],
    "truths": ["has(sizes.w)"],
}
BRANCHES = {
    "length": [
        "({length} + {length})",
        "({length} - {length} - {length})",
        "{length} * {ratio}",
        "{length} / {ratio} * {ratio}",
        "sqrt(({length})^2 + ({length})^2)",
        "(abs({length}) * x^2)^(1/3)",
        "max({length}, {length}, 0)",
        "min({lengths})",
        "sum({lengths}, {length})",
        "mean({lengths})",
        "({length} if {truth} else {length})",
        "({length} if {truth} else 0)",
        "(-{length})",
        "({row}).d",
        "({band}).min",
        "({force} / {stress} / {length})",
        "{length} * 1.2e-5 [1/K] * ({temperature} - {temperature})",
        "interpolate({force}, sizes.C, sizes.w)",
    ],
    "force": [
        "({force} + {force})",
        "({force} * {ratio} - {force})",
        "sum({forces})",
        "max({forces}, {force})",
        "(sum(({forces})^3) / 3)^(1/3)",
        "{stress} * ({length})^2",
        "({force} + 12.5 kg * 9.81 [m/s^2])",
        "({row}).C",
        "inner.rest",
        'inner["rest"] * {ratio}',
    ],
    "ratio": [
        "({force} / ({force}))",
        "floor({length} / ({length}))",
        "ceil({ratio} * 3)",
        "round({ratio})",
        "round({ratio} / 7, n)",
        "(size.C / ({force}))^(10/3)",
        "({ratio})^(k * {ratio})",
        "({ratio})^(n if {truth} else 1/3)",
        "({ratio})^-2",
        "sqrt({ratio})^2",
        "ln({ratio})",
        "sin({angle})",
        "cos({angle})^2",
        "tan({angle})",
        "count({truths})",
        "interpolate({temperature}, sizes.T, sizes.f)",
        "interpolate({ratio}, [0, 1, 5], [3, k, 2])",
        "row(steps, span={length}).f",
        "({hardness} / 1 HRC)",
    ],
    "angle": ["atan({ratio})", "({angle} + {angle})", "{angle} * {ratio}"],
    "temperature": ["({temperature} + {ratio} * 1 K)", "max({temperature}, {temperature})"],
    "stress": ["({force} / (pi / 4 * ({length})^2))", "({stress} + {stress})"],
    "power": ["2 * pi * {force} * {length} * 960 rpm", "{force} * {length} / 7 s"],
    "hardness": ["(size.H + 2 HRC)", "mean(sizes.H)"],
    "truth": [
        "({length} <= {length})",
        "({force} < {force} <= {force})",
        "({temperature} > {temperature})",
        "({ratio} == {ratio})",
        "({stress} >= {stress})",
        "({length} in {band})",
        "({length} not in {lengths})",
        "({row} in size.others)",
        '({text} in ["B", "steel", "light"])',
        "({truth} and {truth})",
        "({truth} or not {truth})",
        "has({length})",
    ],
    "text": ["({text} if {truth} else {text})", "({row}).kind"],
    "row": ["row(sizes, span={length})", "row(sizes, kind={text})", "sizes[{text}]", "row(sizes, others={row})"],
    "band": ["({row}).span", "({row}).d"],
    "forces": [
        "({forces} * {ratio})",
        "({forces} - {forces})",
        "abs({forces})",
        "({forces} if {truths} else {force})",
        "({force} if {truth} else {forces})",
        "rows(sizes, kind={text}).C",
        "interpolate({lengths}, sizes.d, sizes.C)",
    ],
    "lengths": ["({lengths} + {length})", "row(sizes, span={lengths}).d", "rows(size.others, kind={text}).d"],
    "truths": ["({forces} > {force})", "({truths} or {truth})", "({lengths} in {band})", "(not {truths})"],
}
UNITS = {
    "length": ["mm", "m", "in"],
    "force": ["N", "kN"],
    "ratio": ["%"],
    "angle": ["°", "rad"],
    "temperature": ["°C", "°F"],
    "stress": ["N/mm^2", "bar"],
    "power": ["kW"],
    "hardness": ["HRC"],
}
UNITS |= {"band": UNITS["length"], "lengths": UNITS["length"], "forces": UNITS["force"]}
ROUNDINGS = [{}, {}, {}, {"digits": 3}, {"digits": 25}, {"decimals": 0}, {"decimals": 2}]
INPUTS = {
    "size": {"label": "Size", "ref": "sizes"},
    "part": {"label": "Part", "ref": ["sizes", "extras"], "default": "X"},
    "mode": {"label": "Mode", "values": {"light": "Light", "heavy-duty": "Heavy & hot"}, "default": "light"},
    "x": {"label": "x", "unit": "mm", "min": -50},
    "y": {"label": "y", "unit": "m", "default": "2 * x / 3", "max": "20000 * size.d"},
    "F": {"label": "Force", "unit": "kN"},
    "loads": {"label": "Loads", "unit": "N", "many": True, "default": ["100", "F / 3", "2 kN"]},
    "k": {"label": "k", "unit": "%", "default": "100 / 3"},
    "n": {"label": "n", "default": 2},
    "phi": {"label": "Angle", "unit": "°", "default": 45},
    "T": {"label": "Temperature", "unit": "°C", "default": 20},
}
THIRD = {
    "title": "A third",
    "inputs": {"F": {"label": "F", "unit": "kN", "max": 950}, "row": {"label": "Row", "ref": "sizes", "default": "A"}},
    "steps": {"F": {"label": "Half", "formula": "F / 2", "unit": "kN"}},
    "verdicts": [{"require": "rest <= row.C", "label": "It holds", "severity": "warning"}],
}
THIRD["steps"]["rest"] = {"label": "Rest", "formula": "F / 1.5", "unit": "N", "decimals": 0}
FILES = {
    "catalog.yaml": "format: 1\ntitle: Demo\nlanguages: [en]\nrules: [random]\n",
    "tables/sizes.yaml": """
        title: Sizes
        columns:
          d: {unit: mm}
          w: {unit: cm}
          fit: {unit: mm}
          C: {unit: kN}
          T: {unit: °C}
          f: {}
          H: {unit: HRC}
          span: {unit: mm}
          kind: {type: text}
          next: {ref: sizes}
          others: {ref: sizes, many: true}
          third: {unit: N, formula: C / 3, digits: 3, round: down}
          name: {template: "M{d}"}
        rows:
          A: {d: 12.5, w: 1.20, fit: 19 j6 +0.009/-0.004, C: 4.75, T: -40, f: 1.00, H: 58, span: <= 40,
              kind: steel, next: B, others: [B, C]}
          B: {d: 20 ±0.1, w: on request, fit: 20 +0.2/0, C: 11.3, T: 85, f: 0.93, H: 60.5, span: "> 40 <= 700",
              kind: steel, next: C, others: [A]}
          C: {d: 31.75 +0.3/-0.1, w: 7.5, fit: 30 h7, C: 27, T: 1000, f: 0.41, H: 62, span: 700.5..1500,
              kind: light, next: A, others: n/a}
    """,
    "tables/extras.yaml": """
        title: Extras
        columns: {C: {unit: N}, kind: {type: text}}
        rows: {X: {C: 12340, kind: steel}, Y: {C: n/a, kind: "<b>"}}
    """,
    "tables/steps.yaml": "title: Steps\nid: {hidden: true}\n"
    "columns: {d: {unit: mm, symbol: d}, span: {unit: mm}, f: {}}\nrows:\n"
    + "".join(f"  s{n}: {{d: {3 * n}, span: '> {30 * n - 60} <= {30 * n - 30}', f: 1.{n}}}\n" for n in range(13)),
    "catalog_src/inches/catalog.yaml": """
        extends: demo
        languages: [de]
        source_language: de
        numbers: locale
        display:
          mm: {unit: in, decimals: 2}
          m: {unit: ft, digits: 3}
          N: {unit: lbf, digits: 3, round: down}
          kN: {unit: lbf, digits: 3}
          bar: {unit: psi, decimals: 0}
          °C: {unit: °F, decimals: 0}
          kW: {unit: hp, digits: 3}
    """,
}


def invent_expression(choose, kind, depth):
    if not depth or choose.random() < 0.15:
        return choose.choice(LEAVES[kind])
    return re.sub(
        r"\{(\w+)\}", lambda part: invent_expression(choose, part[1], depth - 1), choose.choice(BRANCHES[kind])
    )


def invent_calculation(seed):
    choose, steps = random.Random(seed), {}
    given = choose.choice([{"F": "F"}, {"F": "2 * F / 7", "row": "size"}, {"F": 3, "row": "size.next"}])
    steps["inner"] = {"calculation": "third", "given": given}
    for place in range(3):
        kind = choose.choice([kind for kind, branches in BRANCHES.items() for _ in branches])
        step = {"label": f"Step {place}", "formula": invent_expression(choose, kind, choose.randint(1, 3))}
        if kind in UNITS:
            step |= choose.choice(ROUNDINGS) | choose.choice([{}, {}, {"round": "up"}, {"round": "down"}])
            step |= {} if kind == "ratio" and place else {"unit": choose.choice(UNITS[kind])}
        steps[f"y_{place}"] = step
    verdict = invent_expression(choose, choose.choice(["truth", "truth", "truths"]), 2)
    return {"title": "Random", "inputs": INPUTS, "steps": steps, "verdicts": [verdict]}


def invent_files(seeds):
    calculations = {"third": THIRD} | {f"c{seed}": invent_calculation(seed) for seed in seeds}
    return FILES | {"rules/random.yaml": json.dumps({"calculations": calculations}, indent=1, ensure_ascii=False)}


def invent_inputs(choose, twin, name, near=None):
    """With `near`, the values of an example, most stay close to those."""
    typed, display = {}, twin.resolved.catalog.display

    def invent_number(input_, old):
        unit = input_.type.unit
        if isinstance(old, Measure):
            number = float(unit.from_base(as_number(old))) * choose.choice([1, 1, choose.uniform(0.6, 1.4)])
        else:
            number = choose.choice([choose.uniform(1, 10) * 10 ** choose.randint(-1, 2), choose.randint(0, 40)])
        text = f"{number:.{choose.choice([0, 1, 2, 4] if abs(number) > 1 else [4])}f}"
        if not unit.factors:
            return Typed(f"{number:.0f}" if number == int(number) else text)
        others = {"mm": "cm", "kN": "lbf", "N": "daN", "°C": "°F", "kg": "lb", "m/s": "km/h"}
        if unit.symbol in others and choose.random() < 0.1:
            return Typed(f"{text} {others[unit.symbol]}")
        return Typed(f"{text} {unit.name}" if unit.symbol in display.replaced_units else text)

    for key, input_ in twin.calculations[name].inputs.items():
        old = (near or {}).get(input_.key)
        if input_.default and choose.random() < (0.2 if near else 0.5):
            continue
        if (choices := list_choices(input_)) is not None and not input_.type.many:
            typed[key] = as_text(old if old and choose.random() < 0.7 else choose.choice(choices))
        elif input_.type.kind != "number":
            typed[key] = [as_text(each) for each in old] if input_.type.many else as_text(old)
        elif input_.type.many:
            typed[key] = [invent_number(input_, each) for each in old or [None] * choose.choice([3, 3, 3, 2, 13])]
        else:
            typed[key] = invent_number(input_, old)
    return typed
