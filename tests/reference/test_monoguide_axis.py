"""The sizing of a Monoguide axis: its mechanics, its limits and its printed example."""

import math
import random
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from ruamel.yaml import YAML

import truesheet
from truesheet.api.calculating import bind_inputs, list_results
from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.resolve.catalog import resolve
from truesheet.resolve.outcomes import run

ROOT = Path(__file__).parents[2]
SOURCE = ROOT / "catalog_src/monoguide"
SIMPLE = {"carriage": "MG 35 LC", "preload": "P2", "l": 400, "b": 300, "m": 200, "z_m": 100, "H": 500, "n": 5, "v": 1}
# The signs of x and y, and the steps with the side force and the normal force.
CORNERS = [(1, 1, "F_y12", "F_z1"), (1, -1, "F_y12", "F_z2"), (-1, 1, "F_y34", "F_z3"), (-1, -1, "F_y34", "F_z4")]
LIFT_OFF = "No rollers lift off and touch down in turn"


@cache
def resolve_catalog():
    """Once for all tests, as `truesheet.calculate` would check the whole catalog for each."""
    return resolve(read_sources(ROOT, ["monoguide"]).catalogs["monoguide"], Collector())


def calculate(is_steady=True, **inputs):
    resolved = resolve_catalog()
    calculation = resolved.calculations.resolve_all()["mg-axis"]
    steady = {"a": [0] * len(inputs.get("s", [0]))} if is_steady else {}
    arguments = bind_inputs(resolved, calculation, SIMPLE | steady | inputs, Collector())
    outcome = run(calculation, arguments, resolved.context.values)
    failures = [each.verdict.label.text for each in outcome.walk_verdicts() if not each.is_met]
    return SimpleNamespace(steps=dict(list_results(outcome)), passed=outcome.passed, failures=failures)


def draw_task(seed):
    chance = random.Random(seed)

    def draw(size, count=None):
        return [draw(size) for _ in range(count)] if count else round(chance.uniform(-size, size), 1)

    return {
        "n_c": 2 + seed % 3,
        "n_r": 2 + seed % 2,
        "l": 700 + draw(200),
        "b": 500 + draw(200),
        "alpha": draw(90),
        "beta": draw(180),
        "m": [chance.randint(10, 500) for _ in range(3)],
        "s": [chance.randint(1, 500) for _ in range(4)],
        "a": draw(20, 4),
        **{name: draw(400, 3) for name in ("x_m", "y_m", "z_m")},
        **{name: draw(300) for name in ("y_A", "z_A", "x_F", "y_F", "z_F")},
        **{name: draw(5000, 4) for name in ("F_x", "F_y", "F_z")},
        **{name: draw(800, 4) for name in ("M_x", "M_y", "M_z")},
    }


def find_gravity(alpha, beta):
    """In the table's coordinates. The table is first raised at its front, and then rolled about its rails."""
    (sa, ca), (sb, cb) = ((math.sin(math.radians(angle)), math.cos(math.radians(angle))) for angle in (alpha, beta))
    raising, rolling = (
        np.array([[ca, 0, -sa], [0, 1, 0], [sa, 0, ca]]),
        np.array([[1, 0, 0], [0, cb, -sb], [0, sb, cb]]),
    )
    return (raising @ rolling).T @ [0, 0, -9.81]


@pytest.mark.parametrize("seed", range(24))
def test_the_carriages_balance_the_outer_forces_and_moments(seed):
    task = draw_task(seed)
    steps = {name: step.value for name, step in calculate(**task).steps.items()}
    gravity = find_gravity(task["alpha"], task["beta"])
    for phase, a in enumerate(task["a"]):
        # Each force on the table, after its point in mm.
        forces = [
            (centre, m * (gravity - [a, 0, 0]))
            for m, *centre in zip(task["m"], task["x_m"], task["y_m"], task["z_m"], strict=True)
        ]
        forces.append(([task[f"{axis}_F"] for axis in "xyz"], [task[f"F_{axis}"][phase] for axis in "xyz"]))
        forces.append(([0, task["y_A"], task["z_A"]], [steps["F_A"][phase], 0, 0]))
        for u in np.linspace(-1, 1, task["n_c"]):
            for w in np.linspace(-1, 1, task["n_r"]):
                # Under a rigid table, the loads run straight from corner to corner.
                load = sum(
                    (1 + u * x) * (1 + w * y) / 4 * np.array([0, steps[side][phase], steps[normal][phase]])
                    for x, y, side, normal in CORNERS
                )
                forces.append(([u * task["l"] / 2, w * task["b"] / 2, 0], -load))
        moment = sum(np.cross(point, force) for point, force in forces) / 1000
        assert np.sum([force for _, force in forces], axis=0) == pytest.approx([0, 0, 0], abs=1e-6)
        assert moment + [task[f"M_{axis}"][phase] for axis in "xyz"] == pytest.approx([0, 0, 0], abs=1e-6)
        # The table does not twist.
        assert sum(x * y * steps[normal][phase] for x, y, _, normal in CORNERS) == pytest.approx(0, abs=1e-6)


def test_an_axis_worked_out_step_by_step():
    report = calculate(
        m=1000, x_m=100, z_m=200, s=[250, 750], a=[5, 0], F_y=[0, 2000], F_z=[0, -8000], y_F=75, z_F=300, R=95
    )
    # The weight of 9810 N gives each carriage 2452.5 N. It stands 100 mm ahead: 981 N·m / (2 · 0.4 m) = 1226.25 N.
    # Phase 1: the inertia of 5000 N, 200 mm up, lifts the front by 1000 N·m / (2 · 0.4 m) = 1250 N.
    # Phase 2: 8000 N / 4 on each. About x, 8000 N · 75 mm + 2000 N · 300 mm = 1200 N·m, over 2 · 0.3 m is 2000 N.
    front, rear = 2452.5 + 1226.25, 2452.5 - 1226.25
    # Carriage 1 then has 2428.75 N and 7678.75 N + 500 N, both below 2.9 times the preload of 0.08 · 53 300 N.
    load = (0.25 * (4264 + 0.66 * 2428.75) ** (10 / 3) + 0.75 * (4264 + 0.66 * 8178.75) ** (10 / 3)) ** 0.3
    life = 0.62 * (53300 / load) ** (10 / 3) * 100
    expected = {
        "F_A": [5000, 0],
        "F_y12": [0, 500],
        "F_y34": [0, 500],
        "F_z1": [-(front - 1250), -(front + 4000)],
        "F_z2": [-(front - 1250), -front],
        "F_z3": [-(rear + 1250), -(rear + 4000)],
        "F_z4": [-(rear + 1250), -rear],
        "P": load,
        "L": life,
        "L_h": life / 0.3,  # 2 · 0.5 m · 5 per minute are 0.3 km/h.
        "S0": 99000 / 8178.75,
        "L_rail": 500 + 400 + 119.3,
        "L_std": 2 * 19 + 25 * 40,
        # C / P is 5.9.
        "with_grease.L_r": 300,
        "with_grease.V": 1.2,
        "t_G": 1000,
        "with_oil.L_r": 180,
        "with_oil.V": 1,
        "t_O": 600,
        "VG": 68,
    }
    for name, value in expected.items():
        assert report.steps[name].value == pytest.approx(value), name
    assert report.passed


@pytest.mark.parametrize(
    ("inputs", "failure"),
    [
        ({"L_req": 2000000}, "The life is sufficient"),
        # The weight is 1962 N, and four carriages have a static rating of 396 000 N.
        ({"F_z": -97039}, "The static safety is sufficient"),
        ({"F_z": -130039, "duty": "light"}, "The static safety is sufficient"),
        ({"F_z": -64039, "duty": "heavy", "preload": "P3"}, "The static safety is sufficient"),
        ({"s": [1000, 0], "F_z": [0, -97039]}, "The static safety is sufficient"),
        ({"F_z": -104639}, "The intervals for grease cover the load"),
        ({"F_z": -104638}, "The intervals for oil cover the load"),
        # Four carriages lift off at 49 462.4 N. A load that turns round passes the preload in between.
        ({"s": [500, 500], "F_z": [0, -47501]}, LIFT_OFF),
        ({"s": [500, 500], "F_z": [60000, -60000]}, LIFT_OFF),
        ({"s": [500, 500], "F_y": [60000, -60000], "fixing": "shoulders"}, LIFT_OFF),
        *(({"s": [500, 500], "F_z": [0, -17000], "x_F": 200 * x, "y_F": 150 * y}, LIFT_OFF) for x, y, *_ in CORNERS),
        ({"duty": "heavy"}, "The preload class suits the shocks"),
        ({"v": 3.1}, "The speed is permissible"),
        ({"H": 2000, "n": 100, "v": 3}, "The top speed allows so many strokes"),
        ({"a": -51}, "The acceleration is permissible"),
        ({"H": 10, "n": 1500}, "The acceleration is permissible"),
        # At 3 m/s the stroke takes 667 ms of its 682 ms, which needs 198 m/s².
        ({"H": 2000, "n": 44, "v": 3}, "The acceleration is permissible"),
        ({"H": 2000, "n": 45, "v": 3}, "The top speed allows so many strokes"),
        ({"T": 81}, "The temperature is permissible"),
        ({"T": -11}, "The temperature is permissible"),
        ({"F_y": 24801}, "Carriages and rails are held sideways"),
        ({"F_y": 42401, "fixing": "12.9"}, "Carriages and rails are held sideways"),
        ({"carriage": "MG 45 SC", "F_y": 52001}, "Carriages and rails are held sideways"),
        ({"n_c": 2.5}, "The counts are whole numbers"),
        ({"n_c": 5}, "The carriages have room"),
        ({"b": 99}, "The carriages have room"),
        ({"accuracy_class": "Q3", "l": 300}, "The accuracy class is fine enough"),
    ],
)
def test_each_limit_fails_an_axis(inputs, failure):
    report = calculate(**inputs)
    assert failure in report.failures
    assert not report.passed


@pytest.mark.parametrize(
    "inputs",
    [
        {"v": 3, "a": 50, "T": 80, "R": 50},
        {"F_y": 25000, "fixing": "shoulders"},
        {"F_y": 24800},
        {"F_y": 42400, "fixing": "12.9"},
        {"s": [500, 500], "F_z": [0, -47500]},
        {"s": [1000, 0], "F_z": [0, -97038]},
        {"carriage": "MG 25 SL", "duty": "heavy", "preload": "P3"},
    ],
)
def test_an_axis_within_the_limits_passes(inputs):
    assert calculate(**inputs).passed


def test_an_axis_without_phases_bears_the_inertia_of_its_cycle():
    task = {"carriage": "MG 25 LC", "l": 200, "b": 500, "m": 1500, "z_m": 900, "n": 60, "v": 2}
    report = calculate(is_steady=False, **task)
    # 500 mm in half a second need 8 m/s².
    assert report.steps["S0"] == calculate(**task, s=[500, 500], a=[8, -8]).steps["S0"]
    assert "The static safety is sufficient" in report.failures


def test_an_unloaded_axis_has_the_life_that_its_preload_leaves():
    report = calculate(alpha=90, z_m=0)
    assert report.steps["L"].value == pytest.approx(100 / 0.08 ** (10 / 3))
    assert report.passed


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        ({"F_z": [-60000, -60000]}, "The loads stay within the range of the preload"),
        ({"s": [250, 250]}, "The phases add up to a double stroke"),
        ({"a": [2, 0]}, "The phases include speeding up and braking"),
        ({"a": [0.01, -0.01]}, "The phases include speeding up and braking"),
        ({"beta": 180}, "No carriage pulls at the screws of its rail"),
    ],
)
def test_a_doubtful_task_passes_with_its_warning(inputs, warning):
    report = calculate(**{"s": [500, 500], "a": [2, -2], "L_req": 0} | inputs)
    assert report.failures == [warning]
    assert report.passed


@pytest.mark.parametrize(
    ("alpha", "beta", "pulse"),
    [(0, 0, 0.1), (90, 0, 0.1), (-90, 90, 0.1), (0, 90, 0.15), (0, 180, 0.15), (30, 5, 0.15)],
)
def test_a_tilted_axis_gets_the_pulse_of_oil_for_a_wall(alpha, beta, pulse):
    assert calculate(alpha=alpha, beta=beta).steps["with_oil.V_min"].value == pulse


@pytest.mark.parametrize(("stroke", "factor"), [(238.5, 2), (238.6, 1)])
def test_a_short_stroke_doubles_the_lubricant(stroke, factor):
    steps = calculate(H=stroke).steps
    assert [steps["with_grease.V"].value, steps["with_oil.V"].value] == pytest.approx([1.2 * factor] * 2)


def test_selecting_gives_the_printed_choice():
    task = YAML(typ="safe").load(SOURCE / "examples.yaml")["axis"]["given"]
    printed = {name: task.pop(name) for name in ("carriage", "preload")}
    candidates = truesheet.select(truesheet.load(ROOT), "mg-axis", list(printed), task, catalog="monoguide").candidates
    assert next(each.inputs for each in candidates if each.passed) == printed
    failures = {tuple(each.inputs.values()): each.failed for each in candidates}
    assert not failures["MG 45 SC", "P2"]
    assert list(failures["MG 35 LL", "P2"]) == [LIFT_OFF]
    assert list(failures["MG 35 LL", "P3"]) == ["The life is sufficient"]
