"""Movitec's calculation from the task to the product."""

from math import pi
from pathlib import Path

import pytest
from ruamel.yaml import YAML

import truesheet
from truesheet.errors import UsageError

ROOT = Path(__file__).parents[2]
PRODUCT = ["size", "guide", "screw"]
EXAMPLE = YAML(typ="base").load(ROOT / "catalog_src/movitec/examples.yaml")["axis"]["given"]
SPEEDY = {"screw": "Speedy 16x90", "L_req_screw": 0}


@pytest.fixture(scope="module")
def project():
    return truesheet.load(ROOT)


def calculate(project, **changes):
    return truesheet.calculate(project, "movitec-axis", EXAMPLE | changes, catalog="movitec")


def test_selecting_gives_the_printed_choice_first(project):
    task = {name: value for name, value in EXAMPLE.items() if name not in PRODUCT}
    report = truesheet.select(project, "movitec-axis", PRODUCT, task, catalog="movitec")
    first = next(candidate for candidate in report.candidates if candidate.passed)
    assert dict(first.inputs) == {name: EXAMPLE[name] for name in PRODUCT}


def test_the_example_agrees_with_a_calculation_from_the_printed_ratings(project):
    # TVR150 at S = 5, 980 mm long, with a carriage of 2.8 kg; KGT-R 16x50 with d2 = 11 mm and C = 4500 N.
    weight, ramps = 25 * 9.81, 0.5**2 / (4 * 0.55)
    normal = weight + 2.8 * 9.81
    shares = [
        normal / 9200 + weight * 0.03 / 428 + (weight * 0.04 + push * 0.12) / 552 + push * 0.03 / 414
        for push in (25 * 4 + 50, 50)
    ]
    mean_share = (ramps * shares[0] ** (10 / 3) + (1 - ramps) * shares[1] ** (10 / 3)) ** 0.3
    steady = 50 + 0.01 * normal
    peak = steady + 27.8 * 4
    metres_an_hour = 2 * 0.55 * 10 * 60
    inertia = 7850 * pi * 0.008**2 * 0.98 * 0.008**2 / 2
    expected = {
        "s_T": 600,
        "S0": 0.81 / (normal / 16000 + weight * 0.03 / 744 + (weight * 0.04 + 150 * 0.12) / 960 + 150 * 0.03 / 720),
        "L_guide": (0.81 / 1.5 / mean_share) ** (10 / 3) * 50_000 / metres_an_hour,
        "n_k": 190e6 * 11 / 980**2 * 0.5,
        "F_K": 200 / 4 * 11**4 / 980**2 * 1000,
        "L_screw": 4500**3 / (ramps * peak**3 + (1 - ramps) * steady**3) * 1e6 * 0.05 / metres_an_hour,
        "M_a": peak * 0.05 / (2 * pi * 0.9) + inertia * 4 * 2 * pi / 0.05,
    }
    report = calculate(project)
    assert report.passed
    assert {name: report.steps[name].value for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"s": 1201}, "The size is made with this stroke"),
        ({"n_H": 25}, "Speed and acceleration allow the double strokes"),
        # No force or moment exceeds its own limit here.
        ({"m": 300, "x": 80, "y": 50, "z": 0, "L_req": 0}, "The dynamic loads are permissible"),
        ({"guide": "B", "m": 40, "L_req": 0}, "The static safety is sufficient"),
        ({"guide": "P"}, "The guides reach the required life"),
        ({"size": "100", "screw": "KGT-R 12x5", "s": 50, "v": 15.1}, "The screw drive allows the speed"),
        ({"s": 1200, "v": 25.9, "S_n": 0.8}, "The length of the table allows the speed"),
        ({"screw": "KGT-R 16x20"}, "The screw stays below its critical speed"),
        ({"F_p": 700}, "The screw does not buckle"),
        ({"screw": "Rondo 16x5", "v": 5}, "The nut allows the sliding speed"),
        ({**SPEEDY, "F_p": 1200}, "The nut bears the axial load"),
        ({"screw": "Speedy 16x90"}, "The screw is rated for the required life"),
        ({"F_p": 2000}, "The coupling bears the drive torque"),
        ({"e": 30}, "The screw is accurate enough"),
        ({**SPEEDY, "T": 61}, "The screw allows the temperature"),
        ({"screw": "GRT-G 12x8", "T": 81}, "The guides allow the temperature"),
    ],
)
def test_each_limit_has_a_verdict(project, changes, verdict):
    report = calculate(project, **changes)
    assert not report.passed
    assert next(line for line in report.text.splitlines() if verdict in line).endswith("not met")


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"guide": "H"}, "loads"),
        ({"screw": "KGT-R 25x5"}, "drives"),
        ({"screw": "Tr 16x4"}, "on request"),
        ({"size": "300", "screw": "KGT-R 25x5"}, "s_max"),
        ({"f_W": 1.1, "shocks": "0"}, "at least 1.2"),
        ({"S_min": 2, "shocks": "3"}, "at least 2.5"),
        ({"S_n": 0.9}, "at most 0.8"),
    ],
)
def test_what_the_catalog_does_not_offer_is_refused(project, changes, reason):
    with pytest.raises(UsageError, match=reason):
        calculate(project, **changes)


@pytest.mark.parametrize(
    "changes",
    [
        {**SPEEDY, "v": 1, "n_H": 0.5},
        {"beta": 90, "x": 0, "y": 0, "z": 0, "L_req_screw": 5000},
        {"m": 0, "F_p": 0},
        {"S_n": 0.4, "S_K": 5},
        {"screw": "GRT-G 12x8", "v": 5, "n_H": 2},
    ],
)
def test_a_task_on_the_safe_side_passes(project, changes):
    assert calculate(project, **changes).passed


@pytest.mark.parametrize(("gamma", "rating"), [(0, 1600), (180, 1120), (90, 1000)])
def test_the_weight_meets_the_rating_of_its_direction(project, gamma, rating):
    report = calculate(project, guide="B", gamma=gamma, x=0, y=0, z=0)
    assert report.steps["u_m"].value == pytest.approx(27.8 * 9.81 / rating)
