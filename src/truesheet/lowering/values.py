"""Lowers values, units, rows and texts. An object whose key begins with $ is read by interpreter/programs.js."""

from collections.abc import Callable, Hashable
from copy import copy
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any, TypeAlias, assert_never

from truesheet.document.spans import Rich
from truesheet.expressions.types import RecordType, Type
from truesheet.expressions.values import Missing, Record, Value
from truesheet.lowering.reads import Reads
from truesheet.model.text import Spelled, Wording, Words
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.measures import Measure, Range, measure
from truesheet.quantities.rounding import Rounding
from truesheet.quantities.units import Atom, Factors, Unit
from truesheet.resolve.amounts import convert_for_edition
from truesheet.typeset.look_ups import write_look_ups, write_result
from truesheet.typeset.mathml import Math
from truesheet.typeset.substitution import LookUp
from truesheet.typeset.writer import Writer

Json: TypeAlias = Any


def keep_set(**fields: Json) -> dict[str, Json]:
    """Without what is None or false, which a script reads from an absent key too."""
    return {name: value for name, value in fields.items() if value is not None and value is not False}


def lower_fraction(value: Fraction | int) -> Json:
    return {"$fraction": str(value)}


def lower_math(math: Math) -> Json:
    return {"$typeset": [math.xml, math.text, round(math.width, 9), int(math.level)]}


def lower_rounding(rounding: Rounding) -> Json:
    return keep_set(decimals=rounding.decimals, digits=rounding.digits, direction=rounding.direction)


class Pool:
    """The parts that a program holds once and refers to by their place: texts, units, tables, rows and calculations."""

    def __init__(self, writer: Writer, reads: Reads) -> None:
        self.writer, self._reads = writer, reads
        self.shared: list[Json] = []
        self.texts: dict[Rich, int] = {}
        self._places: dict[Hashable, int] = {}
        self._unfilled: list[Record] = []

    @property
    def units(self) -> list[Unit]:
        return [part for part in self._places if isinstance(part, Unit)]

    def share(self, part: Hashable, lower: Callable[[], Json]) -> Json:
        if part not in self._places:
            place = self._places[part] = len(self.shared)
            self.shared.append(None)
            self.shared[place] = lower()
        return {"$": self._places[part]}

    def lower_text(self, text: Rich) -> Json:
        return {"$text": self.texts.setdefault(text, len(self.texts))}

    def lower_wording(self, wording: Wording | None) -> Json:
        return self.lower_text(self.writer.write_wording(wording))

    def write_if_translated(self, write: Callable[[Writer], Rich]) -> Rich:
        """Or else nothing. The directive decides which texts need a translation, and an order code needs few."""
        trial = copy(self.writer)
        trial.language = replace(trial.language, untranslated={})
        text = write(trial)
        return () if trial.language.untranslated else text

    def lower_unit(self, unit: Unit) -> Json:
        return self.share(
            unit,
            lambda: (
                keep_set(
                    symbol=unit.symbol,
                    scale=lower_fraction(unit.scale),
                    offset=lower_fraction(unit.offset),
                    factors=self.lower_factors(unit.factors),
                    isPure=unit.is_pure,
                    isScale=unit.is_scale,
                )
                | {"isTemperature": unit.is_temperature}
            ),
        )

    def lower_factors(self, factors: Factors) -> Json:
        return [[self._lower_atom(atom), lower_fraction(exponent)] for atom, exponent in factors]

    def lower_type(self, type_: Type) -> dict[str, Json]:
        if type_.kind == "broken":
            raise TypeError("what has a finding cannot be lowered")
        table = self.lower_table(own) if (own := type_.record_type) and own.is_table else None
        return {"kind": type_.kind, "unit": self.lower_unit(type_.unit), "many": type_.many} | keep_set(table=table)

    def lower_table(self, table: RecordType) -> Json:
        def lower() -> Json:
            title = self.write_if_translated(partial(write_look_ups, [LookUp(table, None)])) or (table.name,)
            rows = [[id_, self._share_row(row)] for id_, row in table.records.items() if row in self._reads.tables]
            members = [self.lower_table(member) for member in table.members]
            return {"title": self.lower_text(title), "rows": {"$map": rows}, "members": members}

        return self.share(table, lower)

    def lower_value(self, value: Value) -> Json:
        match value:
            case bool():
                return value
            case Fraction():
                return lower_fraction(value)
            case Measure():
                return self._lower_measure(value)
            case Range():
                ends = [self._lower_measure(end) if end else None for end in (value.low, value.high)]
                return {"$range": [*ends, self.lower_unit(value.unit), value.low_open, value.high_open]}
            case Record():
                return self._share_row(value)
            case tuple():
                return [self.lower_value(element) for element in value]
            case Words() | Spelled():
                converted = convert_for_edition(value, self.writer.resolved.catalog.display)
                shown = self.write_if_translated(lambda writer: writer.write_string(converted)) or (str(converted),)
                return {"$words": [str(value), self.lower_text(shown)]}
            case str():
                return value
            case QuantityError():
                return {"$missing": type(value) is Missing}
        assert_never(value)

    def fill_rows(self) -> None:
        """Rows wait until here, as a chain of refs can be longer than Python's stack."""
        while self._unfilled:
            row = self._unfilled.pop()
            self.shared[self._places[row]] = {"row": self._lower_row(row)}

    def _share_row(self, row: Record) -> Json:
        return self.share(row, lambda: self._unfilled.append(row))

    def _lower_row(self, row: Record) -> Json:
        table, writer = self._reads.tables[row], self.writer
        cells = [[name, self.lower_value(row.values[name])] for name in self._reads.columns[row]]
        shown = self.lower_text(writer.link_row(table.name, row.id))
        lowered = {"id": row.id, "shown": shown, "table": self.lower_table(table), "values": {"$map": cells}}
        if not writer.resolved.tables[table.name].id_hidden:
            return lowered
        type_ = Type("record", record_type=table)
        names = {
            ",".join(keys): self.write_if_translated(partial(write_result, row, type_, [LookUp(table, row, keys)]))
            or (row.id,)
            for keys in self._reads.keys
        }
        found = [[keys, self.lower_text(name)] for keys, name in names.items() if not keys or name != names[""]]
        return lowered | {"found": found}

    def _lower_atom(self, atom: Atom) -> Json:
        return self.share(
            atom,
            lambda: {
                "symbol": atom.symbol,
                "scale": lower_fraction(atom.scale),
                "offset": lower_fraction(atom.offset),
                "dimension": [[base, lower_fraction(exponent)] for base, exponent in atom.dimension],
            },
        )

    def _lower_measure(self, value: Measure) -> Json:
        own = value.deviation
        rest = keep_set(
            base=None if measure(value.number, value.unit).base == value.base else lower_fraction(value.base),
            deviation=own and {"upper": {"$written": str(own.upper)}, "lower": {"$written": str(own.lower)}},
            deviationOnly=value.deviation_only,
            fit=value.fit,
            direction=None if value.direction == "half" else value.direction,
        )
        return {"$measure": [str(value.number), self.lower_unit(value.unit), *([rest] if rest else [])]}
