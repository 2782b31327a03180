"""Tells the currency of a unit."""

from truesheet.quantities.trade_units import CURRENCIES
from truesheet.quantities.units import Unit

# The code of ISO 4217, by symbol. $ and ¥ have none.
_CODES = {code: code for code in CURRENCIES if code.isalpha()} | {"€": "EUR", "£": "GBP"}


def split_price_unit(unit: Unit) -> tuple[str, Unit] | None:
    """The code of its currency, and what is paid for: EUR and m of €/m. None if it is no price in a known currency."""
    above = [(atom, power) for atom, power in unit.factors if power > 0]
    if len(above) != 1 or above[0][1] != 1 or not (code := _CODES.get(above[0][0].symbol)):
        return None
    return code, Unit(tuple((atom, -power) for atom, power in unit.factors if power < 0))


def find_currency(unit: Unit) -> str | None:
    """Of an amount of money, alone or for each of something. None for a unit that the project defines."""
    if not unit.factors:
        return None
    (atom, power), *rest = unit.factors
    is_money = atom.origin == "trade" and power == 1 and all(other < 0 for _, other in rest)
    return _CODES.get(atom.symbol, atom.symbol) if is_money and atom.symbol in (*CURRENCIES, *_CODES) else None
