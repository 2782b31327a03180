"""What a reader types, and what a form hears back."""

import pytest
from projects import write_project
from twins import SCRIPTS, Twin, load_scripts

from truesheet.render.web.assets import make_asset

FILES = {
    "tables/sizes.yaml": """
        title: Sizes
        columns: {d: {unit: mm}, f: {}}
        rows: {A: {d: 10, f: 1}, B: {d: 20, f: 0.5}}
    """,
    "tables/options.yaml": "title: Options\ncolumns: {m: {unit: kg}}\nrows: {K: {m: 1}, K1: {m: 2}, Z: {m: n/a}}\n",
    "rules/own.yaml": """
        calculations:
          echo:
            title: Echo
            inputs:
              L: {label: Length, unit: mm, default: 1}
              p: {label: Stress, unit: MPa, default: 1}
              n: {label: Speed, unit: 1/min, default: 1}
              M: {label: Torque, unit: N*m, default: 1}
              T: {label: Temperature, unit: °C, default: 1}
              q: {label: Flow, unit: l/min, default: 1}
              k: {label: Factor, default: 1}
              name: {label: Name, type: text, default: none}
            steps:
              same: {label: Same, formula: name}
          fit:
            title: Fit
            inputs:
              size: {label: Size, ref: sizes}
              L: {label: Length, unit: mm, min: 1, max: 50 * size.d}
              F: {label: Loads, unit: N, many: true, min: 0}
              x: {label: Place, unit: mm, default: L / 3}
            steps:
              f: {label: Factor, formula: "interpolate(x, sizes.d, sizes.f)"}
              P: {label: Load, formula: max(F) / f, unit: N, digits: 7}
            verdicts: [P <= 100 N]
    """,
    "examples.yaml": "one: {title: One, calculation: fit, given: {size: A, L: 40, F: [10, 100 / 3]}}\n",
    "codes.yaml": """
        unit:
          title: Code
          pattern: "U{size}{s:03}{t}{cable}{options}"
          fields:
            size: {label: Size, ref: sizes}
            s: {label: Stroke, unit: mm, min: 5}
            t: {label: Turns, optional: true, default: 1, prefix: x}
            cable: {label: Cable, values: ["1", "2"], optional: true}
            options: {label: Options, ref: options, many: true, prefix: "+"}
          verdicts:
            - {require: s <= 20 * size.d, label: Standard stroke, severity: warning}
            - {require: options.m < 2 kg or has(cable), label: Light options}
    """,
    "catalog_src/de/catalog.yaml": "extends: demo\nlanguages: [de]\nsource_language: de\n",
    "catalog_src/inches/catalog.yaml": "extends: demo\ndisplay: {mm: {unit: in, decimals: 2}, °C: {unit: °F}}\n",
}


@pytest.fixture(scope="module")
def twins(tmp_path_factory):
    root = write_project(tmp_path_factory.mktemp("forms"), FILES).root
    return {"en": Twin.open(root), "de": Twin.open(root, "de", "de"), "inches": Twin.open(root, "inches")}


@pytest.fixture(scope="module")
def engine(browser):
    page = browser.new_page()
    yield load_scripts(page)
    page.close()


def ask(engine, program, script, typed):
    """`script` is an expression over `program` and `typed`."""
    return engine.evaluate(
        f"""([json, typed]) => {{
          const {{ loadProgram, calculate, composeCode }} = truesheet.engine, program = loadProgram(JSON.parse(json));
          return {script};
        }}""",
        [program, typed],
    )


def calculate(engine, program, typed):
    script = "(({ faults, notes, inputs, steps, verdicts }) => ({ faults, notes, inputs, steps, verdicts }))"
    return ask(engine, program, f"{script}(calculate(program, typed))", typed)


def plain(text):
    return text.replace("\u202f", " ")


def list_faults(faults):
    return [(f["kind"], f["name"], f["place"], {k: plain(v) for k, v in f["operands"].items()}) for f in faults]


READINGS = {
    "en": {
        "L": {
            **{"1.5": "1.5 mm", "1,5": "1.5 mm", " .5 ": "0.5 mm", "5.": "5 mm", "−3": "−3 mm", "0,500": "0.500 mm"},
            **{"1 500": "1500 mm", "1'500": "1500 mm", "1,500.5": "1500.5 mm", "1.500,5": "1500.5 mm"},
            **{"1,500,000": "1 500 000 mm", "1234,567": "1234.567 mm", "2e3": "2 · 10³ mm", "1.2m": "1200 mm"},
            **{
                "2 in": "50.8 mm",
                "2 Zoll": "50.8 mm",
                "30 μm": "0.03 mm",
                "1,500": "ambiguous",
                "12,345 m": "ambiguous",
            },
            **dict.fromkeys(["abc", "1.2.3", "1,23,4", "1 5", "1-2", "1e99", "9" * 31, "-", "1 1/2", "1/2"], "number"),
            **dict.fromkeys(["5 kg", "5 MM", "5 mm²", "5 <b>", "5 constructor"], "unit"),
        },
        "p": {"3 N/mm²": "3 MPa", "3 N/mm^2": "3 MPa", "3 N/mm2": "3 MPa", "30 bar": "3 MPa", "3 N/mm mm": "unit"},
        "n": {
            "30 1/min": "30 min⁻¹",
            "30 rpm": "30 min⁻¹",
            "30 min⁻¹": "30 min⁻¹",
            "2/s": "120 min⁻¹",
            "3 rad/s": "unit",
        },
        "M": {"2 kNm": "2000 N·m", "2 N m": "2 N·m", "200 N*cm": "2 N·m", "2 Nm²": "unit"},
        "T": {"68 °F": "20 °C", "-40°F": "−40 °C", "300 K": "unit", "20 °C/1": "unit"},
        "q": {"6 m³/h": "100 l/min"},
        "k": {"95 %": "0.95", "3 mm": "unit"},
    },
    "de": {
        "L": {"1,5": "1,5 mm", "1.5": "1,5 mm", "1,500": "1,500 mm", "1.500": "ambiguous", "1.500.000": "1 500 000 mm"}
    },
    "inches": {"L": {"2": "2.00 in", "50.8 mm": "2.00 in"}, "T": {"68": "68 °F", "100 °C": "212 °F"}},
}


@pytest.mark.parametrize("edition", READINGS)
def test_what_a_reader_types(engine, twins, edition):
    script = """Object.fromEntries(Object.entries(typed).map(([name, own]) => [name, Object.keys(own).map((text) => {
      const { faults, inputs } = calculate(program, { [name]: text });
      return [text, faults[0]?.kind ?? inputs[name].text];
    })]))"""
    found = ask(engine, twins[edition].lower("echo"), script, READINGS[edition])
    assert {name: {text: plain(read) for text, read in own} for name, own in found.items()} == READINGS[edition]


def test_a_unit_that_is_nearly_right_gets_a_hint(engine, twins):
    expected = {
        ("T", "86F"): ["86 °F"],
        ("T", "40 C"): ["40 °C"],
        ("T", "303,15 K"): ["30 °C"],
        ("L", '2"'): ["2 in"],
        ("L", "2''"): ["2 in"],
        ("L", "6'"): ["6 ft"],
        ("L", "1.5 MM"): ["1.5 mm"],
        ("p", "3mpa"): ["3 mPa", "3 MPa"],
        ("L", "5 kg"): [],
        ("p", '2"'): [],
    }
    script = "typed.map(([name, text]) => calculate(program, { [name]: text }).faults[0].meant)"
    found = ask(engine, twins["en"].lower("echo"), script, [*map(list, expected)])
    assert [[each.replace("\u00a0", " ") for each in own] for own in found] == list(expected.values())


def test_a_converted_input_has_the_digits_that_were_typed(engine, twins):
    expected = {
        ("M", "1234.5 lbf*ft"): "1673.8 N·m",
        ("M", "2 lbf*ft"): "2.712 N·m",
        ("L", "1.125 in"): "28.575 mm",
        ("L", "1.23456789 m"): "1234.56789 mm",
        ("T", "100.125 °F"): "37.8472 °C",
    }
    cases = [("calculate", {name: text}, True) for name, text in expected]
    for result, ((name, _), text) in zip(twins["en"].compare(engine, "echo", cases), expected.items(), strict=True):
        assert f">{text}<" in plain(result["values"][name])


def test_a_sloppy_code_gets_its_right_spellings(engine, twins):
    expected = {
        "ua50": ["UA050"],
        " u-b 0050 X2 k1, k": ["UB050x2+K1+K"],
        "ua50,5": ["UA050.5"],
        "UA050": [],
        "UC050": [],
        "ua" + "5" * 150 + "?x": [],
    }
    script = "typed.map((text) => truesheet.engine.respellCode(program, text).slice(0, 1))"
    assert ask(engine, twins["en"].lower("unit"), script, list(expected)) == list(expected.values())


def test_three_decimals_are_never_read_silently(engine, twins):
    program = twins["de"].lower("echo")
    both = {"text": "1.500", "decimal": "1,5", "whole": "1500"}
    assert list_faults(calculate(engine, program, {"L": "1.500"})["faults"]) == [("ambiguous", "L", None, both)]
    read = {"text": "1,500", "value": "1,5"}
    assert list_faults(calculate(engine, program, {"L": "1,500"})["notes"]) == [("decimal", "L", None, read)]


def test_text_stays_text(engine, twins):
    program, typed = twins["en"].lower("echo"), {"name": "<img src=x> & Co"}
    assert calculate(engine, program, typed)["steps"]["same"]["html"] == "&lt;img src=x&gt; &amp; Co"
    assert "<img" not in ask(
        engine, program, "JSON.stringify(truesheet.working.work(calculate(program, typed)))", typed
    )


def test_each_wrong_input_is_named_and_nothing_is_computed(engine, twins):
    result = calculate(engine, twins["en"].lower("fit"), {"size": "Q", "L": "0.5", "F": ["1", "-2"]})
    assert list_faults(result["faults"]) == [
        ("choice", "size", None, {"text": "Q"}),
        ("below", "L", None, {"value": "0.5 mm", "limit": "1 mm"}),
        ("below", "F", 1, {"value": "−2 N", "limit": "0 N"}),
    ]
    assert not (result["steps"] or result["verdicts"])
    result = calculate(engine, twins["en"].lower("fit"), {"size": "A", "F": ["1", ""]})
    assert list_faults(result["faults"]) == [("required", "L", None, {}), ("required", "F", 1, {})]


def test_a_fault_has_the_units_of_its_edition_and_limits_round_inward(engine, twins):
    program = twins["inches"].lower("fit")
    result = calculate(engine, program, {"size": "A", "L": "20", "F": "1"})
    assert list_faults(result["faults"]) == [("above", "L", None, {"value": "20.00 in", "limit": "19.68 in"})]
    result = calculate(engine, program, {"size": "A", "L": "3", "F": "1"})
    assert list_faults(result["faults"]) == [
        ("outside", "f", None, {"value": "1.00 in", "low": "0.40 in", "high": "0.78 in"})
    ]


def test_a_form_begins_with_the_results_of_its_example(engine, twins):
    twin = twins["inches"]
    program = twin.lower("fit", start=twin.resolved.outcomes["one"].computed)
    start = dict(ask(engine, program, "program.inputs.map(({ name, start }) => [name, start])", {}))
    assert start == {"size": ["A"], "L": ["1.57480"], "F": ["10", "33.3333"], "x": ["0.524934"]}
    result = calculate(engine, program, start)
    assert plain(result["steps"]["P"]["text"]) == "40.00000 N"
    assert result["verdicts"][0]["label"] == "P ≤ 100 N"


def test_optional_and_repeated_parts_of_a_code(engine, twins):
    codes = [
        "UA050",
        "UA050x2",
        "UA0501",
        "UA050x21",
        "UB0502+K1+K",
        "UA050+K+K",
        "UA050+K1",
        "UA050+Z",
        "UA300",
        "UA004",
    ]
    codes += ["UA1000", "UA1002", "UA050.5", "UA50", "UA050+", "UC050", "", "ua050", "UA050+K" * 40]
    results = twins["de"].compare(engine, "unit", [("parse", code) for code in codes])
    assert {result["status"] for result in results} == {"valid", "on request", "invalid"}
    assert {"two-ways", "twice", "below", "pattern", "missing", "Light options"} <= {
        x for each in results for x in each["reasons"]
    }


def test_a_code_is_spelled_in_the_units_of_the_source(engine, twins):
    script = "typed.map((each) => composeCode(program, each)).map((x) => [x.code, x.status, x.faults[0]?.kind ?? null])"
    typed = [
        {"size": "A", "s": "50", "options": ["K"]},
        {"size": "A", "s": "0,3 m"},
        {"size": "A", "s": "5 in"},
        {"size": "A", "s": "3.94 in"},
        {"size": "A", "s": "-5"},
        {"size": "A"},
    ]
    assert ask(engine, twins["inches"].lower("unit"), script, typed) == [
        ["UA050+K", "valid", None],
        ["UA300", "on request", None],
        ["UA127", "valid", None],
        ["", "invalid", "inexact"],
        ["", "invalid", "number"],
        ["", "invalid", "required"],
    ]


def test_the_interpreter_is_small():
    assert len(make_asset("scripts/interpreter.js", None)) < 50_000


@pytest.mark.parametrize("name", SCRIPTS)
def test_no_script_makes_code_or_a_request(name):
    script = make_asset(f"scripts/{name}.js", None).decode()
    assert not [word for word in ("eval(", "Function(", "fetch(", "XMLHttpRequest", "document.") if word in script]
