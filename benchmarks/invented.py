"""Invents sound tables with the patterns of real ones: series, plateaus, steps, rounding and derived columns."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass

_PREFERRED = [1, 1.2, 1.6, 2, 2.5, 3.2, 4, 5, 6.3, 8]
_STOCK = [1, 1.2, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.4, 2.5, 2.8, 3, 3.2, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9, 10]
_WORDS = ["A", "KL", "Type ", "DN", "ZX-", "P", "HS ", ""]


@dataclass(frozen=True)
class _Plan:
    """The rows of an invented table.

    Each has a series, a size, and a second dimension that the series or the size selects.
    """

    series: list[int]
    sizes: list[float]
    seconds: list[float]
    ids: list[str]
    chance: random.Random


Values = list[float]


def invented(chance: random.Random) -> str:
    """The text of a CSV file."""
    plan = _make_plan(chance)
    columns = [[_format_number(value) for value in own] for own in (plan.sizes, plan.seconds) if chance.random() < 0.65]
    known = [plan.sizes, plan.seconds][: 1 + (len(set(plan.seconds)) > 1)]
    makers, shares = zip(*_MAKERS.items(), strict=True)
    for _ in range(chance.choice([1, 1, 2, 2, 3, 3, 4, 5, 6, 8])):
        columns.append(chance.choices(makers, shares)[0](plan, known))
        if min(values := [float(text) for text in columns[-1]]) > 0:
            known.append(values)
    if chance.random() < 0.15:
        _add_variants(columns, chance)
    if chance.random() < 0.15:
        gap = chance.randrange(1, 2 + len(plan.ids) // 3)
        columns[-1][-gap:] = [""] * gap
    if chance.random() < 0.3:
        chance.shuffle(columns)
    if max(plan.series) and chance.random() < 0.4:
        columns.insert(0, [f"series {'abcdefgh'[each]}" for each in plan.series])
    rows = [",".join(row) for row in zip(plan.ids, *columns, strict=True)]
    header = ",".join(["id", *(f"c{at}" for at in range(len(columns)))])
    if chance.random() < 0.1:
        chance.shuffle(rows)
    return "\n".join([header, *rows[:: chance.choice([1] * 9 + [-1])]])


def _add_variants(columns: list[list[str]], chance: random.Random) -> None:
    """A few rows are of another design, and differ from their neighbours in several columns."""
    rows = chance.sample(range(len(columns[0])), chance.randint(2, 3))
    for column in columns[len(columns) // 2 :] if len(columns) > 3 else ():
        factor = chance.choice([0.5, 0.7, 0.8, 1.25, 1.5, 2])
        for row in rows:
            column[row] = f"{float(column[row]) * factor:.{len(column[row].partition('.')[2])}f}"


def _make_plan(chance: random.Random) -> _Plan:
    word, shape = chance.choice(_WORDS), chance.choice(["one", "one", "blocks", "blocks", "turns", "walls"])
    rows: list[tuple[int, float, float, str]] = []
    if shape == "one":
        rows = [(0, size, 1, f"{word}{_format_number(size)}") for size in _make_sizes(chance, chance.randint(5, 28))]
    elif shape == "blocks":
        common, is_common = _make_sizes(chance, 11), chance.random() < 0.4
        for series, second in enumerate(_make_sizes(chance, chance.randint(2, 5))):
            own = (common if is_common else _make_sizes(chance, 11))[: chance.randint(4, 11)]
            rows += [(series, size, second, f"{word}{_format_number(second)} {_format_number(size)}") for size in own]
    elif shape == "turns":
        kinds = list(enumerate("SML"[: chance.randint(2, 3)]))
        for size in _make_sizes(chance, chance.randint(4, 11)):
            rows += [
                (at, size, 1, f"{word}{_format_number(size)}{kind}") for at, kind in kinds if chance.random() < 0.92
            ]
    elif shape == "walls":
        for series, size in enumerate(_make_sizes(chance, chance.randint(5, 8))):
            side = f"x{_format_number(size)}" * (len(word) % 2)
            walls = sorted({_to_stock_size(size / 14 * 1.25**at) for at in range(chance.randint(1, 4))})
            rows += [
                (series, size, wall, f"{word}{_format_number(size)}{side}x{_format_number(wall)}") for wall in walls
            ]
    else:
        raise TypeError(f"the shape {shape} is not known")
    series, sizes, seconds, ids = map(list, zip(*rows, strict=True))
    if chance.random() < 0.12:
        ids = [f"{word}{'ABCDEFGH'[at // 26]}{chr(65 + at % 26)}" for at in range(len(ids))]
    return _Plan(series, sizes, seconds, ids, chance)


def _make_sizes(chance: random.Random, count: int) -> Values:
    style, unit = chance.random(), chance.choice([1, 1, 5, 10, 25, 50])
    if style < 0.25:
        start = chance.randrange(14)
        return [_PREFERRED[at % 10] * 10 ** (at // 10) for at in range(start, start + count)]
    sizes, step = [chance.randint(1, 8) * unit], chance.choice([1, 1, 2, 3]) * unit
    while len(sizes) < count:
        if style < 0.7 and chance.random() < 0.2 and step < sizes[-1] / 4:
            step *= 2
        sizes.append(sizes[-1] + step * (2 if style < 0.8 and chance.random() < 0.1 else 1))
    return list(map(float, sizes))


def _format_number(value: float) -> str:
    return f"{value:.9f}".rstrip("0").rstrip(".")


def _to_stock_size(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return power * min(_STOCK, key=lambda each: abs(each * power - value))


def _round(values: Values, chance: random.Random) -> list[str]:
    """To decimals or to significant digits, with or without trailing zeros."""
    smallest = min((abs(value) for value in values if value), default=1)
    digits, is_significant = chance.choice([2, 2, 3, 3, 3, 4]), chance.random() < 0.5
    sizes = [abs(value) or 1 if is_significant else smallest for value in values]
    places = [min(digits - 1 - math.floor(math.log10(size)), 8) for size in sizes]
    texts = [f"{round(value, own):.{max(own, 0)}f}" for value, own in zip(values, places, strict=True)]
    return [_format_number(float(text)) for text in texts] if chance.random() < 0.55 else texts


def _scale(values: Values, chance: random.Random) -> Values:
    factor = 10 ** chance.uniform(-0.5, 3.3) / sorted(values)[len(values) // 2]
    return [value * factor for value in values]


def _make_series_factors(plan: _Plan, spread: float) -> Values:
    growth = plan.chance.uniform(0, spread)
    factors = [math.exp(at * growth + plan.chance.gauss(0, spread / 4)) for at in range(max(plan.series) + 1)]
    return [factors[series] for series in plan.series]


def _grow(plan: _Plan, scatter: float) -> Values:
    """A power of the size, with scatter that belongs to the size or to the row, and perhaps a change of design."""
    chance = plan.chance
    power, offset = chance.choice([-1, -0.5, 0.3, 0.5, 0.8, 1, 1, 1, 1.5, 2, 2, 3]), chance.choice([0, 0, 0.5, 2])
    own = {size: math.exp(chance.gauss(0, scatter)) for size in plan.sizes}
    edge, jump = chance.choice(plan.sizes), chance.choice([1, 1, 1, 1, 1.15, 1.4, 0.85]) if scatter else 1
    of_row = chance.choice([0, scatter / 2])
    values = [
        (size + offset * min(plan.sizes)) ** power * own[size] * factor * (jump if size > edge else 1)
        for size, factor in zip(plan.sizes, _make_series_factors(plan, chance.choice([0, 0.4, 0.4])), strict=True)
    ]
    return _scale([value * math.exp(chance.gauss(0, of_row)) for value in values], chance)


def _make_measured(plan: _Plan, _: list[Values]) -> list[str]:
    return _round(_grow(plan, plan.chance.choice([0, 0.003, 0.01, 0.03, 0.06, 0.12])), plan.chance)


def _make_stocked(plan: _Plan, _: list[Values]) -> list[str]:
    return [_format_number(_to_stock_size(value)) for value in _grow(plan, plan.chance.choice([0.01, 0.04, 0.08]))]


def _make_stepped(plan: _Plan, _: list[Values]) -> list[str]:
    level, often, levels = 10 ** plan.chance.uniform(-0.5, 2), plan.chance.uniform(0.1, 0.6), {}
    for size in sorted(set(plan.sizes)):
        level *= plan.chance.uniform(1.15, 1.6) if plan.chance.random() < often else 1
        levels[size] = _to_stock_size(level)
    return [_format_number(levels[size]) for size in plan.sizes]


def _make_shared(plan: _Plan, _: list[Values]) -> list[str]:
    return [_format_number(_to_stock_size(value)) for value in _scale(_make_series_factors(plan, 0.5), plan.chance)]


def _make_line(plan: _Plan, _: list[Values]) -> list[str]:
    slope, offset = 10 ** plan.chance.uniform(-2, 1), plan.chance.choice([0, 0.3, 1]) * min(plan.sizes)
    pairs = zip(plan.sizes, _make_series_factors(plan, 0.6), strict=True)
    if plan.chance.random() < 0.4:
        return [_format_number(size * round(slope + 0.6) + round(offset * factor)) for size, factor in pairs]
    return _round([(size + offset) * slope * factor for size, factor in pairs], plan.chance)


def _make_counted(plan: _Plan, _: list[Values]) -> list[str]:
    """So many times the share of one part, of which as many as fit are built in."""
    unit, share = plan.chance.choice([1, 5, 5, 10, 10, 0.1]), plan.chance.uniform(4, 30)
    pitch = min(plan.sizes) / plan.chance.uniform(2, 9)
    counts = [size / pitch * plan.chance.uniform(0.95, 1.05) // 1 for size in plan.sizes]
    return [
        _format_number(n * round(share * factor) * unit)
        for n, factor in zip(counts, _make_series_factors(plan, 0.7), strict=True)
    ]


def _make_product(plan: _Plan, known: list[Values]) -> list[str]:
    values = [1.0] * len(plan.ids)
    for column in plan.chance.sample(known, min(plan.chance.choice([1, 2, 2, 3]), len(known))):
        power = plan.chance.choice([1, 1, 1, 1, -1, 2, 0.5])
        values = [value * each**power for value, each in zip(values, column, strict=True)]
    scatter = plan.chance.choice([0, 0, 0.002, 0.01, 0.03])
    values = [value * math.exp(plan.chance.gauss(0, scatter)) for value in _scale(values, plan.chance)]
    return _round(values, plan.chance)


def _make_sum(plan: _Plan, known: list[Values]) -> list[str]:
    first, second = plan.chance.choice(known), plan.chance.choice(known)
    factor = plan.chance.choice([1, 1, 2, -1, -2, 0.5])
    factor = factor if all(a + factor * b > 0 for a, b in zip(first, second, strict=True)) else -factor
    return [_format_number(a + factor * b) for a, b in zip(first, second, strict=True)]


def _make_alike(plan: _Plan, known: list[Values]) -> list[str]:
    """Another column again, but for several rows; or for the smallest sizes, where something else sets a limit."""
    chance, values = plan.chance, plan.chance.choice(known)
    if chance.random() < 0.5:
        least = sorted(values)[chance.randint(1, 2)] * chance.choice([1, 0.9])
        return [_format_number(value if value >= least else _to_stock_size(least)) for value in values]
    odd = chance.sample(range(len(values)), max(2, round(len(values) * chance.uniform(0.15, 0.35))))
    return [
        _format_number(_to_stock_size(each * chance.uniform(0.6, 1.5)) if at in odd else each)
        for at, each in enumerate(values)
    ]


def _make_curve(plan: _Plan, _: list[Values]) -> list[str]:
    """As in a table of a material's properties: smooth, but no power, and perhaps passing through zero."""
    low, span = min(plan.sizes), max(plan.sizes) - min(plan.sizes) or 1
    bend, shift = plan.chance.uniform(-3, 3), plan.chance.choice([0, 0, 2, -0.7])
    curves = [lambda x: math.exp(bend * x), lambda x: 1.5 + math.sin(bend * x + 1)]
    curve, scale = plan.chance.choice(curves), 10 ** plan.chance.uniform(0, 2.5)
    values = [(curve((size - low) / span) + shift) * scale for size in plan.sizes]
    places = plan.chance.randint(1, 3)
    return [
        f"{value * factor:.{places}f}" for value, factor in zip(values, _make_series_factors(plan, 0.2), strict=True)
    ]


def _make_lawless(plan: _Plan, _: list[Values]) -> list[str]:
    spread, chance = plan.chance.choice([0.05, 0.2, 0.6, 1.2]), plan.chance
    values = _scale([math.exp(chance.gauss(0, spread)) for _ in plan.ids], chance)
    if chance.random() < 0.4:
        choices = [_format_number(_to_stock_size(value)) for value in values[: chance.randint(2, 4)]]
        return chance.choices(choices, [0.5**at for at in range(len(choices))], k=len(values))
    return _round(values, chance)


_MAKERS: dict[Callable[[_Plan, list[Values]], list[str]], float] = {
    _make_measured: 4,
    _make_stocked: 2,
    _make_stepped: 2,
    _make_shared: 1.5,
    _make_line: 2,
    _make_counted: 1,
    _make_product: 3,
    _make_sum: 1.2,
    _make_alike: 0.7,
    _make_curve: 0.7,
    _make_lawless: 1,
}
