"""Each unit's factor, offset, dimension and symbol, as a table that converts it to base units shows them."""

import json
from decimal import Context, Decimal

from commands import run
from compatibility.facts import Fact

# Every unit is tried against each of these. A unit of a new dimension needs one more.
_DIMENSIONS = (
    *("1", "m", "kg", "s", "K", "°", "A", "mol", "cd", "°C"),
    *("m^2", "m^3", "1/s", "m/s", "m^2/s", "m^3/s", "A·s", "cd/m^2"),
    *("kg·m/s^2", "kg/(m·s^2)", "kg·m^2/s^2", "kg·m^2/s^3", "kg/(s^2·A)"),
    *("kg·m^2/(s^3·A)", "kg·m^2/(s^3·A^2)", "kg·m^2/(s^2·A^2)", "s^3·A^2/(kg·m^2)", "s^4·A^2/(kg·m^2)"),
)
# Characters that look like those of a symbol, and the ways to combine units.
_OTHER_SPELLINGS = ("\u03bcm", "\u2126", "º", "ºC", "℃", "℉", "N·m", "N*m", "N⋅m", "N m", "mm^2", "mm²")
_OTHER_SPELLINGS += ("1/min", "min^-1", "min⁻¹", "N/mm^2")
_FAULTY = "?"
_DIGITS = Context(prec=30)


def list_unit_names():
    from truesheet.quantities import unit_list

    prefixed = (prefix + name for name, prefixes in unit_list.PREFIXED.items() for prefix in prefixes.split())
    plain = (*unit_list.BASE, *unit_list.DERIVED, *unit_list.TEMPERATURE_SCALES, *unit_list.SPELLINGS)
    return sorted({*plain, *prefixed, *_OTHER_SPELLINGS})


def observe_units(folder, names):
    """A name that is no unit, or has none of the dimensions above, gives no facts."""
    tables = {f"unit_{index}": name for index, name in enumerate(names)}
    catalog = folder / "catalog_src/units"
    (catalog / "tables").mkdir(parents=True)
    (catalog / "catalog.yaml").write_text("format: 1\ntitle: Units\nlanguages: [en]\n", "utf-8")
    for table, name in tables.items():
        (catalog / f"tables/{table}.yaml").write_text(_format_table(table, name), "utf-8")
    # A conversion to another dimension is an error, hence the draft.
    exported = json.loads(run(folder, "export", "--format", "json", "--draft").out)["tables"]
    for table, name in tables.items():
        if table in exported:
            yield from _read_conversions(name, exported[table])


def _format_table(table, name):
    lines = [f"title: '{{{{ {table}[\"one\"].x }}}}'", "columns:", f'  x: {{unit: "{name}"}}']
    lines += [f'  in_{index}: {{formula: x, unit: "{base}", digits: 30}}' for index, base in enumerate(_DIMENSIONS)]
    return "\n".join([*lines, "rows: {zero: {x: 0}, one: {x: 1}}", ""])


def _read_conversions(name, table):
    cells = {
        base: [table["rows"][row].get(f"in_{index}", _FAULTY) for row in ("zero", "one")]
        for index, base in enumerate(_DIMENSIONS)
    }
    # One statement for all, so that it is lost too when two dimensions become one.
    if sizes := [_format_size(base, *pair) for base, pair in cells.items() if _FAULTY not in pair]:
        yield Fact(name, "is " + " and ".join(sizes))
        yield Fact(name, "prints " + "".join(table["title"].removeprefix("1").split()))


def _format_size(base, at_zero, at_one):
    offset = Decimal(at_zero)
    factor = _DIGITS.subtract(Decimal(at_one), offset).normalize(_DIGITS)
    return f"{factor:f}" + f" {base}" * (base != "1") + f" from {offset:f} {base}" * bool(offset)
