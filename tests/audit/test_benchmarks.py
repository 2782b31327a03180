import json
import runpy
from importlib.resources import files
from pathlib import Path

import pytest
from sheets import csv_file
from springs import SPRINGS, springs

BENCHMARKS = Path(__file__).parents[2] / "benchmarks"


def test_the_trees_were_fitted_to_these_features(monkeypatch):
    """If a feature has changed on purpose, fit the trees again with benchmarks/fitting.py."""
    monkeypatch.syspath_prepend(BENCHMARKS)
    stored = json.loads(files("truesheet.audit").joinpath("classifier.json").read_text("utf-8"))
    probe = runpy.run_path(str(BENCHMARKS / "fitting.py"))["probe_features"]()
    assert sorted(probe) == stored["names"]
    assert probe == pytest.approx(stored["probe"], rel=0.01, abs=0.002)


def test_real_typos_are_scored_by_table(tmp_path):
    benchmark = runpy.run_path(str(BENCHMARKS / "real_typos.py"))
    cells = [{"row": row, "column": "Mass [g]", "visible_from_table": True} for row in ("CS 2x20", "CS 5x40")]
    wrong = csv_file(tmp_path, springs(("CS 2x20", "Mass [g]", "21.4"), ("CS 4x40", "De [mm]", "49")), "a.csv")
    scores = [benchmark["score"](wrong, {"cells": cells}), benchmark["score"](csv_file(tmp_path, SPRINGS), {})]
    assert benchmark["report"]("all", scores).splitlines()[1:] == [
        "  typos found, as the mean of 1 tables: 50.0 %",
        "  false alarms in clean tables: 0 in 80 cells of 1 tables, 0.0 per 1000",
        "  other findings in tables with typos: 1 in 80 cells of 1 tables, 12.5 per 1000",
    ]
