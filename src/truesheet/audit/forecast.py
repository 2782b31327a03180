"""What a law says of each cell of one column, and how surprising the cell is beside the other rows."""

from dataclasses import dataclass

import numpy as np

from truesheet.audit.frame import Flags, Floats, Frame, Indices

FEWEST_ROWS = 5
# Below this distance lies the noise of floats.
NEGLIGIBLE = 1e-7
# A law is exact if so many rows meet it without rounding. A last digit then counts.
_EXACT_SHARE = 0.75


@dataclass(frozen=True)
class Forecast:
    """A law's prediction for a column: each row's value as the other rows give it, or NaN.

    `miss` is its distance from what is written. `lever` tells how much less certain a row is than most, and `doubt` is
    a distance that proves nothing there. `spent` counts the rows that fitting used up, and `choices` the laws from
    which this one was picked.
    """

    expected: Floats
    miss: Floats
    lever: Floats
    doubt: Floats
    spent: float
    choices: int
    neighbours: Indices | None = None


@dataclass(frozen=True)
class Evidence:
    """A forecast with the statistics of its misses.

    `noise` is the usual miss at each row, and `width` the same with allowance for exceptions and luck. `surprise` is
    minus the logarithm of the chance that a sound cell misses by as much.
    """

    forecast: Forecast
    noise: Floats
    width: Floats
    surprise: Floats
    support: float
    is_exact: bool

    @property
    def fits(self) -> Flags:
        return self.forecast.miss <= 3 * self.noise


def weigh(frame: Frame, field: int, forecast: Forecast) -> Evidence | None:
    rows = np.flatnonzero(~np.isnan(forecast.miss))
    support = len(rows) - forecast.spent
    if len(rows) < FEWEST_ROWS or support < 2:
        return None
    miss, lever = forecast.miss[rows], forecast.lever[rows]
    size = np.maximum(np.abs(forecast.expected), np.abs(frame.values[:, field]) / 10)
    grain = np.minimum(frame.grain_level(size, field)[rows], 0.5)
    is_exact = int(np.count_nonzero(miss < NEGLIGIBLE)) >= _EXACT_SHARE * len(rows)
    scatter = np.sort(np.maximum(miss / lever - grain / 2, 0))[int(0.7 * (len(rows) - 1))]
    rounding = np.minimum(grain, 0.05) / 10 if is_exact else grain / 2.5
    noise = np.hypot(lever * np.hypot(rounding, scatter), forecast.doubt[rows])
    ratio = np.maximum(miss / noise, 0.7)
    # Another row that misses as far makes this one ordinary; but a long column may well hold several typos.
    weights = np.ones(len(rows))
    weights[np.argsort(-ratio)[: 1 + len(rows) // 10]] = 0.3
    shares = np.minimum(ratio / ratio[:, None], 1)
    rivals = shares * shares * shares * weights
    # A typo may have been copied along with its row, so the same miss of the same value is no rival.
    values = frame.values[rows, field]
    rivals[(values == values[:, None]) & (np.abs(miss - miss[:, None]) <= 0.05 * miss)] = 0
    chance = (rivals.sum(axis=1) * support / len(rows) + np.minimum(1 / ratio, 1)) / (support + 1)
    tails = np.minimum(ratio, 15) * weights
    luck = np.exp((1 + 0.6 * np.log(forecast.choices)) / support)
    width = noise * luck * (tails.sum() - tails) / (weights.sum() - weights)
    full = np.full((3, len(forecast.miss)), np.nan)
    full[:, rows] = noise, width, -np.log(chance)
    return Evidence(forecast, full[0], full[1], full[2], support, is_exact)
