"""Python is the oracle: the browser prints the same digits, verdicts, faults and working."""

import random
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from projects import write_project
from random_calculations import invent_files, invent_inputs
from twins import Twin, load_scripts

from truesheet.expressions.functions import FUNCTIONS
from truesheet.expressions.tree import OPERATOR_LEVELS, Call, Chain, walk
from truesheet.resolve.candidates import list_choices

ROOT = Path(__file__).parents[2]
SEEDS = range(70)
REFERENCE = {"monoguide": "de", "movitec": "it", "rosa": "en", "thk-nr": "de"}


@pytest.fixture(scope="module")
def engine(browser):
    page = browser.new_page()
    yield load_scripts(page)
    page.close()


@pytest.fixture(scope="module")
def invented(tmp_path_factory):
    root = tmp_path_factory.mktemp("random")
    write_project(root, invent_files(SEEDS))
    return [Twin.open(root), Twin.open(root, "inches", "de")]


@pytest.fixture(scope="module", params=REFERENCE)
def reference(request):
    twin = Twin.open(ROOT, request.param, REFERENCE[request.param])
    # A calculation that no chapter prints has no translation, and keeps the words of its source.
    twin.writer.language = replace(twin.writer.language, is_source=True)
    return twin


def test_the_random_expressions_use_all_of_the_language(invented):
    bounds = [bound for calculation in invented[0].calculations.values() for bound in calculation.walk_formulas()]
    nodes = [node for bound in bounds for node in walk(bound.tree)]
    assert {node.function for node in nodes if isinstance(node, Call)} == set(FUNCTIONS)
    assert {sign for node in nodes if isinstance(node, Chain) for sign in node.operators} == set(OPERATOR_LEVELS)


def test_random_expressions(engine, invented):
    ends = Counter()
    for seed in SEEDS:
        choose, twin, name = random.Random(seed), invented[seed % 2], f"c{seed}"
        cases = [("calculate", invent_inputs(choose, twin, name), place < 2) for place in range(5)]
        *results, _ = twin.compare(engine, name, [*cases, ("select", cases[0][1], ["size", "mode"])])
        ends.update(result["faults"][0][0] if "faults" in result else result["passed"] for result in results)
    assert ends[True] > 30 and ends[False] > 30
    assert {"missing", "no-row", "many-rows", "outside", "lengths", "domain", "above"} <= set(ends)


def test_every_reference_calculation(engine, reference):
    examples = {outcome.calculation.source.name: outcome for outcome in reference.resolved.outcomes.values()}
    waiting = list(examples.values())
    for outcome in waiting:
        waiting += outcome.calls.values()
        examples.setdefault(outcome.calculation.source.name, outcome)
    for name, calculation in reference.calculations.items():
        choose, near = random.Random(name), examples[name].computed if name in examples else None
        cases = [("calculate", invent_inputs(choose, reference, name, near), not place) for place in range(4)]
        if selectable := [key for key, own in calculation.inputs.items() if 0 < len(list_choices(own) or ()) < 40]:
            cases.append(("select", cases[0][1], selectable[:1]))
        results = reference.compare(engine, name, cases)
        assert not near or any("values" in result for result in results), name


def test_reference_order_codes_and_their_misprints(engine, reference):
    for name, order_code in reference.resolved.order_codes.items():
        choose, examples = random.Random(name), [example.text for example in order_code.source.examples]
        codes = list(examples)
        for _ in range(40):
            code, place = choose.choice(examples), choose.randrange(len(examples[0]))
            codes.append(code[:place] + choose.choice(["", *"0125", *choose.choice(examples)]) + code[place + 1 :])
        results = reference.compare(engine, name, [("parse", code) for code in codes])
        assert {"valid", "invalid"} <= {result["status"] for result in results}


@pytest.mark.parametrize("language", ["en", "de", "de_CH"])
def test_money(engine, tmp_path, language):
    rules = """
        calculations:
          cost:
            title: Cost
            inputs: {L: {label: Length, unit: m}}
            steps:
              each: {label: Amount, formula: 1190.5 CHF/m, unit: CHF/m}
              sum: {label: Amount, formula: L * 1190.5 €/m, unit: €, decimals: 1}
              credit: {label: Amount, formula: -L * 2 €/m, unit: €}
    """
    write_project(tmp_path, {"rules/cost.yaml": rules})
    twin = Twin.open(tmp_path, language=language)
    (result,) = twin.compare(engine, "cost", [("calculate", {"L": "3"}, True)])
    assert {"en": "€3,571.50", "de": "3.571,50\u00a0€", "de_CH": "571.50"}[language] in result["values"]["sum"]
