"""Weighs the features of a cell against each other, with decision trees that benchmarks/fitting.py has fitted."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import numpy as np

from truesheet.audit.column_statistics import Features
from truesheet.audit.frame import Flags, Floats, Indices

_OF_A_BREAK = 0.86
_ODD_ROW = 3.5


@dataclass(frozen=True)
class Classifier:
    """A model of decision trees that rates a cell by its features, with all nodes in one list.

    A leaf leads to itself, and its `limit` is its vote. Any other node leads `left` if its feature is at most its
    limit, and with `missing_left` if the cell lacks that feature.
    """

    names: Sequence[str]
    base: float
    roots: Indices
    feature: Indices
    limit: Floats
    missing_left: Flags
    left: Indices
    right: Indices

    def compute_log_odds(self, all_features: Sequence[Features]) -> Floats:
        values = np.array(
            [[features.get(name, np.nan) for name in self.names] for features in all_features], dtype=float
        )
        cells, nodes = np.arange(len(values))[:, None], np.tile(self.roots, (len(values), 1))
        while (self.left[nodes] != nodes).any():
            own = values[cells, self.feature[nodes]]
            goes_left = np.where(np.isnan(own), self.missing_left[nodes], own <= self.limit[nodes])
            nodes = np.where(goes_left, self.left[nodes], self.right[nodes])
        return np.asarray(self.base + self.limit[nodes].sum(axis=1))


def compute_confidences(all_features: Sequence[Features], prior: float) -> list[float]:
    """For each cell, a number between 0 and 1."""
    if not all_features:
        return []
    weighed = (1 / (1 + np.exp(-prior - load_classifier().compute_log_odds(all_features)))).tolist()
    return [max(own, _OF_A_BREAK * _breaks_multiples(each)) for own, each in zip(weighed, all_features, strict=True)]


def _breaks_multiples(features: Features) -> bool:
    """Such breaks are too rare for the trees to learn, but their chance can be reckoned.

    The other series of the column must have steps too, or else the step must be an odd one that many rows prove.
    """
    if "break" not in features or features["break least agrees"] < -0.3:
        return False
    if features["row unease"] > _ODD_ROW:  # A row that is off in other columns too is of another design.
        return False
    if features["break company"] > 0.6:
        return features["break"] > 9
    return features["break"] > 18 and not features["break is round"] and features["break rivals"] <= 2


@cache
def load_classifier() -> Classifier:
    """In the file, a tree is a list of nodes: a vote, or [feature, limit, missing_left, left, right]."""
    stored = json.loads(files(__package__).joinpath("classifier.json").read_text(encoding="utf-8"))
    roots, nodes = list[int](), list[Sequence[float]]()
    for tree in stored["trees"]:
        roots.append(root := len(nodes))
        for at, node in enumerate(tree):
            *test, left, right = node if isinstance(node, list) else (0, node, 0, at, at)
            nodes.append((*test, root + left, root + right))
    feature, limit, missing_left, *children = np.array(nodes).T
    left, right = (each.astype(np.intp) for each in children)
    return Classifier(
        stored["names"], stored["base"], np.array(roots), feature.astype(np.intp), limit, missing_left > 0, left, right
    )
