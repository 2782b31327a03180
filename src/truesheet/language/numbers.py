"""How a language writes numbers. Babel supplies the marks; the digits are never touched."""

import re
from dataclasses import dataclass, replace

from babel import Locale
from babel.numbers import get_currency_precision, get_decimal_symbol, get_group_symbol, get_minus_sign_symbol

from truesheet.quantities.measures import Deviation, Measure, Range
from truesheet.quantities.money import find_currency
from truesheet.quantities.units import SUPERSCRIPTS, Unit
from truesheet.quantities.written import Written

THIN = "\u202f"
MINUS = "−"

_DIMENSION = re.compile(r"[RØ⌀±]? ?[0-9]+\.[0-9]+°?(?: ?[±×x] ?[0-9]+(?:\.[0-9]+)?°?)?")
_AMBIGUOUS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")


@dataclass(frozen=True)
class NumberStyle:
    """The marks and the grouping with which a language writes numbers."""

    decimal: str = "."
    group: str = THIN
    minus: str = MINUS
    # The fewest digits before the decimal sign from which they are grouped.
    grouped_from: int = 5
    # The size of the last group, and of those before it.
    grouping: tuple[int, int] = (3, 3)
    # That of amounts of money, which no language sets as ISO 80000 does.
    money: "NumberStyle | None" = None
    is_money: bool = False
    # In the style of money: whether the currency stands before the amount, and what stands between them.
    currency_leads: bool = False
    currency_gap: str = "\u00a0"

    def for_unit(self, unit: Unit) -> "NumberStyle":
        return self.money if self.money and find_currency(unit) else self

    def pad(self, amount: Measure, is_price: bool = False) -> Written:
        """48.5 EUR has the cents 50. A whole amount gets them only in a column of prices."""
        number, currency = amount.number, find_currency(amount.unit) if self.is_money else None
        if currency is None or number.exponent is not None or not (number.decimals or is_price):
            return number
        return replace(number, decimals=number.decimals.ljust(count_currency_places(currency), "0"))

    @property
    def separator(self) -> str:
        """Between the items of a list."""
        return ";" if "," in (self.decimal, self.group) else ","

    def is_grouped(self, number: Written) -> bool:
        return len(number.whole) >= self.grouped_from and number.whole[0] != "0"

    def split(self, number: Written, grouped: bool = False) -> tuple[str, str]:
        """What stands before the decimal sign, and the rest. `grouped` follows longer numbers in the same column."""
        whole = number.whole
        if (grouped and whole[0] != "0") or self.is_grouped(number):
            size, groups = self.grouping[0], list[str]()
            while whole:
                groups.insert(0, whole[-size:])
                whole, size = whole[:-size], self.grouping[1]
            whole = self.group.join(groups)
        rest = f"{self.decimal}{number.decimals}" if number.decimals else ""
        if number.exponent is not None:
            rest += f"{THIN}·{THIN}10{str(number.exponent).translate(SUPERSCRIPTS)}"
        return (self.minus if number.sign == "-" else number.sign) + whole, rest

    def format_number(self, number: Written, grouped: bool = False) -> str:
        return "".join(self.split(number, grouped))

    def format_deviation(self, deviation: Deviation) -> str:
        if deviation.is_symmetric:
            return "±" + self.format_number(deviation.upper).lstrip("+")
        return f"{self.format_number(deviation.upper)}/{self.format_number(deviation.lower)}"

    def format_bare(self, value: Measure | Range, grouped: bool = False) -> str:
        """Without its unit."""
        if (style := self.for_unit(value.unit)) is not self:
            return style.format_bare(value, grouped)
        if isinstance(value, Range):
            return self._format_range(value, grouped)
        size = self.format_number(self.pad(value), grouped) + format_fit(value)
        if value.deviation is None:
            return size
        deviation = self.format_deviation(value.deviation)
        return deviation if value.deviation_only else f"{size}{THIN}{deviation}"

    def format_quantity(self, value: Measure | Range) -> str:
        bare = self.format_bare(value)
        if not (self.money and find_currency(value.unit)):
            return with_unit(bare, value.unit)
        symbol, stroke, divisor = value.unit.symbol.partition("/")
        if not self.money.currency_leads:
            return f"{bare}{self.money.currency_gap}{value.unit.symbol}"
        # A sign or a bound stands before the currency.
        digits = re.sub("^[^0-9]*", "", bare)
        gap = "\u00a0" if symbol.isalpha() else self.money.currency_gap
        return f"{bare.removesuffix(digits)}{symbol}{gap}{digits}{stroke}{divisor}"

    def _format_range(self, span: Range, grouped: bool) -> str:
        low, high = (self.format_number(self.pad(end), grouped) if end else "" for end in (span.low, span.high))
        if span.is_closed and span.low and span.high:
            # Beside a sign, a dash would read as a minus.
            return f"{low}{THIN}…{THIN}{high}" if span.low.number.sign or span.high.number.sign else f"{low}–{high}"
        bounds = [f"{'>' if span.low_open else '≥'}{THIN}{low}"] if low else []
        bounds += [f"{'<' if span.high_open else '≤'}{THIN}{high}"] if high else []
        return "\u00a0".join(bounds)


def count_currency_places(currency: str) -> int:
    return 0 if currency == "¥" else get_currency_precision(currency)


def format_fit(value: Measure) -> str:
    """What follows the digits of 19 j6; nothing for a number without a class."""
    return THIN + value.fit if value.fit else ""


def with_unit(number: str, unit: Unit) -> str:
    if unit.symbol.startswith("1/"):
        return f"{number}{THIN}{format_reciprocal(unit.symbol)}"
    return unit.after(number, THIN)


def format_reciprocal(symbol: str) -> str:
    """A unit such as 1/min, as it follows a number: 30 min⁻¹, because 30 1/min reads as 301/min."""
    divisor = symbol.removeprefix("1/")
    factors = (divisor[1:-1] if divisor.startswith("(") else divisor).split("·")
    bases = [factor.rstrip("⁰¹²³⁴⁵⁶⁷⁸⁹") for factor in factors]
    return "·".join(f"{base}⁻{factor[len(base) :] or '¹'}" for base, factor in zip(bases, factors, strict=True))


def has_ambiguous_number(text: str) -> bool:
    """1,500 and 1.500 are each a thousand times as much in one language as in another."""
    return bool(_AMBIGUOUS.search(text))


def is_bare_dimension(text: str, source_language: str) -> bool:
    """Whether a drawing's text is only a dimension, whose point is certainly a decimal sign."""
    if not _DIMENSION.fullmatch(text):
        return False
    return not has_ambiguous_number(text) or get_decimal_symbol(source_language.replace("-", "_")) == "."


def make_number_style(locale: Locale, convention: str) -> NumberStyle:
    local, pattern = _make_local_style(locale), locale.currency_formats["standard"]
    leads = "¤" in pattern.prefix[0]
    gap = "\u00a0" if any(map(str.isspace, pattern.prefix[0] if leads else pattern.suffix[0])) else ""
    # Babel has these only where money has other marks than numbers, as in Austria.
    marks = locale.number_symbols["latn"]
    decimal, group = marks.get("currencyDecimal", local.decimal), marks.get("currencyGroup", local.group)
    money = NumberStyle(
        decimal, group, MINUS, local.grouped_from, local.grouping, is_money=True, currency_leads=leads, currency_gap=gap
    )
    if convention == "iso":
        # CLDR gives Switzerland the point that it uses for money. Measures take a comma there too.
        return NumberStyle("," if locale.language == "de" else local.decimal, money=money)
    return replace(local, money=money)


def _make_local_style(locale: Locale) -> NumberStyle:
    decimal = get_decimal_symbol(locale)
    last, others = locale.decimal_formats[None].grouping
    sizes = (last, others) if last < 10 else (3, 3)
    return NumberStyle(decimal, get_group_symbol(locale), get_minus_sign_symbol(locale), last + 1, sizes)
