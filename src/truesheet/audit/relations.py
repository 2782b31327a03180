"""Laws between columns: lines and sums, and on a relative scale powers, products and ratios."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from truesheet.audit.forecast import FEWEST_ROWS, Forecast
from truesheet.audit.frame import Flags, Floats, Frame, Indices
from truesheet.audit.series import RowPartition

# Three inputs are tried on a sample of the rows, and among columns that stand near each other.
_SAMPLE_ROWS, _REACH = 24, {1: 200, 2: 32, 3: 12}
# By so much a law must lower the squared error of the simpler ones.
_CLEARLY_BETTER = 2
# In standard deviations. Two outliers hide each other, so the search goes on past one that is only suspect.
_SUSPECT, _OUTLYING = 2.3, 4.0


class Fit(NamedTuple):
    """The result of fitting a relation. `rows` are those with all values, and `kept` those that the fit rests on."""

    rows: Indices
    kept: Indices
    expected: Floats
    lever: Floats
    parameters: int


@dataclass(frozen=True)
class Relation:
    """The law that a column is a sum or a product of others.

    Each series has a constant of its own, and with `own_slopes` its own factor too.
    """

    field: int
    inputs: tuple[int, ...]
    is_relative: bool
    series: RowPartition
    own_slopes: bool
    choices: int

    def fit(self, frame: Frame) -> Fit:
        fields = np.array([*self.inputs, self.field])
        rows = np.flatnonzero(~np.isnan(frame.values[:, fields]).any(axis=1))
        data, labels = frame.values[rows][:, fields], self.series.labels[rows]
        # Rows that repeat each other count as one, or a typo would vouch for its copy.
        cases: dict[tuple[object, ...], int] = {}
        keys = zip(labels.tolist(), *data.T.tolist(), *([] if self.inputs else [rows]), strict=True)
        case = np.array([cases.setdefault(key, len(cases)) for key in keys])
        first = np.unique(case, return_index=True)[1]
        data = frame.level(data[first], fields) if self.is_relative else data[first]
        member = _compute_membership(labels[first])
        x = data[:, :-1] - member @ (member.T @ data[:, :-1] / member.sum(axis=0)[:, None])
        basis = _make_basis(np.hstack([member, member * x if self.own_slopes else x]))
        expected, lever, is_kept = _fit_robustly(basis, data[:, -1])
        expected = frame.value(expected, self.field) if self.is_relative else expected
        return Fit(rows, rows[is_kept[case]], expected[case], lever[case], basis.shape[1])

    def forecast(self, frame: Frame) -> Forecast:
        fit = self.fit(frame)
        expected, lever = np.full((2, len(frame.rows)), np.nan)
        expected[fit.rows], lever[fit.rows] = fit.expected, fit.lever
        miss = frame.distance(expected, frame.values[:, self.field], self.field)
        # Rows that repeat another, or lie on a plateau with it, prove a law only once.
        cases = len(set(zip(self.series.labels[fit.kept], frame.values[fit.kept, self.field], strict=True)))
        repeats = (len(fit.kept) - cases) * (1 if cases <= fit.parameters + 1 else 0.6) * bool(self.inputs)
        spent = fit.parameters + repeats - np.isnan(fit.expected).sum()
        return Forecast(
            expected, miss, lever, np.full(len(miss), 0 if self.inputs else 0.1), max(spent, 1), self.choices
        )


def find_relations(frame: Frame, all_series: Sequence[RowPartition]) -> Iterator[Relation]:
    """For each field, the few that fit best once their two worst rows are left out."""
    whole = all_series[0]
    ways = [(1, whole), (2, whole), *((1, series) for series in all_series[1:3]), (3, whole)]
    ways += [(2, series) for series in all_series[1:2]]
    for targets, fields, rows in _make_batches(frame):
        for field in targets:
            yield Relation(field, (), True, whole, False, 1)
        for is_relative in (False, True):
            to_beat = np.full(len(targets), np.inf)
            for size, series in ways:
                sets, losses = _screen(frame, targets, fields, rows, series, size, is_relative)
                choices = len(sets) * (2 if series is whole else 6)
                for column, field in enumerate(targets):
                    for at in np.argsort(losses[:, column], kind="stable")[: 3 if (size, series) == ways[0] else 1]:
                        if losses[at, column] < to_beat[column] and field != series.field:
                            relation = Relation(field, tuple(sets[at].tolist()), is_relative, series, False, choices)
                            yield relation
                            if size == 1 and series is not whole:
                                yield replace(relation, own_slopes=True)
                to_beat = np.minimum(to_beat, losses.min(axis=0, initial=np.inf) / _CLEARLY_BETTER)


def _make_batches(frame: Frame) -> Iterator[tuple[list[int], Indices, Indices]]:
    """Fields that have values in much the same rows, with all the fields that are complete there, and those rows."""
    is_given = ~np.isnan(frame.values)
    left = [int(field) for field in np.argsort(-is_given.sum(axis=0), kind="stable")]
    while left:
        own = is_given[:, left[0]]
        rows = own.copy()
        for field in np.argsort(-is_given[own].sum(axis=0), kind="stable"):
            if (rows & is_given[:, field]).sum() >= 0.7 * own.sum():
                rows &= is_given[:, field]
        fields = np.flatnonzero(is_given[rows].all(axis=0))
        targets = [field for field in left if field in fields]
        left = [field for field in left if field not in targets]
        if rows.sum() >= FEWEST_ROWS:
            yield targets, fields, np.flatnonzero(rows)


def _screen(
    frame: Frame, targets: list[int], fields: Indices, rows: Indices, series: RowPartition, size: int, is_relative: bool
) -> tuple[Indices, Floats]:
    """The sets of so many inputs, and the mean squared error of each for each target."""
    if size == 3:
        rows = rows[:: -(-len(rows) // _SAMPLE_ROWS)]
    sets = np.array(
        [
            (first, *rest)
            for at, first in enumerate(fields)
            for rest in combinations(fields[at + 1 : at + _REACH[size]], size - 1)
        ]
    )
    member = _compute_membership(series.labels[rows])
    if len(sets) == 0 or len(rows) - member.shape[1] < 2 * size + 2:
        return sets[:0], np.zeros((0, len(targets)))
    data = np.nan_to_num(frame.level(frame.values[rows], slice(None)) if is_relative else frame.values[rows])
    member /= np.sqrt(member.sum(axis=0))
    scale = np.abs(data).max(axis=0) + 1e-300
    data = (data - member @ (member.T @ data)) / scale
    losses = _compute_trimmed_losses(data[:, sets].transpose(1, 0, 2), data[:, targets], member)
    losses[(sets[:, :, None] == targets).any(axis=1)] = np.inf
    return sets, losses * scale[targets] ** 2 / (len(rows) - member.shape[1] - size - 1)


def _compute_trimmed_losses(inputs: Floats, targets: Floats, member: Floats) -> Floats:
    """For each set of inputs and each target, the squared error without the worst rows. One fit gives them all."""
    basis, triangle = np.linalg.qr(inputs)
    is_dependent = (np.abs(np.diagonal(triangle, axis1=1, axis2=2)) < 1e-7).any(axis=1)
    errors = targets - basis @ (basis.transpose(0, 2, 1) @ targets)
    free = np.maximum(1 - (basis**2).sum(axis=2) - (member**2).sum(axis=1), 1e-9)
    worst = (errors**2 / free[:, :, None]).argmax(axis=1)
    sets, columns = np.ogrid[: len(inputs), : targets.shape[1]]
    pull = basis @ basis[sets, worst].transpose(0, 2, 1) + (member @ member.T)[:, worst].transpose(1, 0, 2)
    errors += pull * (errors[sets, worst, columns] / free[sets, worst])[:, None, :]
    errors[sets, worst, columns] = 0
    errors **= 2
    losses = errors.sum(axis=1) - errors.max(axis=1) * (0.9 if len(targets) > 12 else 0)
    return np.where(is_dependent[:, None], np.inf, np.round(losses, 14))


def _compute_membership(labels: Indices) -> Floats:
    return np.asarray(labels[:, None] == np.unique(labels), dtype=float)


def _make_basis(design: Floats) -> Floats:
    vectors, sizes, _ = np.linalg.svd(design / (np.abs(design).max(axis=0).clip(1e-9)), full_matrices=False)
    return np.asarray(vectors[:, sizes > 1e-7 * sizes[0]])


def _fit_robustly(basis: Floats, y: Floats) -> tuple[Floats, Floats, Flags]:
    """Least squares without the rows that lie far off. Each row is then predicted as if it were left out too."""
    hat = basis @ basis.T
    fitted, is_kept = hat @ y, np.ones(len(y), bool)
    best = fitted, hat.diagonal().copy(), is_kept.copy()
    tiny = 1e-20 * float(y @ y)
    for _ in range(min(1 + len(y) // 8, 5)):
        errors, free = np.where(is_kept, y - fitted, 0), 1 - hat.diagonal()
        gains = np.where(free > 1e-6, errors**2 / free, 0)
        worst, left = gains.argmax(), is_kept.sum() - basis.shape[1] - 1
        rest = errors @ errors - gains[worst]
        if left < 2 or gains[worst] <= tiny or gains[worst] * left < _SUSPECT**2 * rest:
            break
        fitted = fitted - hat[worst] * errors[worst] / free[worst]
        hat = hat + np.outer(hat[worst], hat[worst]) / free[worst]
        is_kept[worst] = False
        if gains[worst] * left > _OUTLYING**2 * rest:
            best = fitted, hat.diagonal().copy(), is_kept.copy()
    fitted, leverage, is_kept = best
    variance = np.where(is_kept, 1 / np.where(leverage < 0.97, 1 - leverage, np.nan), 1 + leverage)
    variance[variance > 400] = np.nan
    expected = np.where(is_kept, y - (y - fitted) * variance, fitted + 0 * variance)
    return expected, np.sqrt(variance), is_kept
