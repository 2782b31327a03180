"""A quick, seeded run of the targets in fuzz/."""

import random
import runpy
from pathlib import Path

import pytest

FUZZ = runpy.run_path(str(Path(__file__).parent.parent / "fuzz/targets.py"))
for more in ("spreadsheets", "binaries"):
    FUZZ["TARGETS"] |= runpy.run_path(str(Path(__file__).parent.parent / f"fuzz/{more}.py"))["TARGETS"]
ROUNDS = {
    "delimited": 200,
    "audit": 20,
    "number_format": 1000,
    "dxf": 40,
    "pdf_drawing": 8,
    "pdf_table": 10,
    "profile": 10,
}
ROUNDS |= {"cell": 2000, "expression": 1000, "yaml": 800, "table": 60, "rules": 50, "chapter": 50}


def mutated(text, dice):
    for _ in range(dice.randint(1, 3)):
        start = dice.randrange(len(text) + 1)
        other = dice.randrange(len(text) + 1)
        new = dice.choice([dice.choice(FUZZ["WORDS"]), text[other : other + dice.randrange(12)], ""])
        text = text[:start] + new + text[start + dice.choice([0, 0, 1, 2, 8]) :]
    return text


@pytest.mark.parametrize("name", FUZZ["TARGETS"])
def test_no_text_raises(name):
    read, seeds = FUZZ["TARGETS"][name]
    dice = random.Random(name)
    for _ in range(ROUNDS.get(name, 100)):
        read(mutated(dice.choice(seeds), dice))
