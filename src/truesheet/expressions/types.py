"""What is known about a value before any row is read, and the names that an expression may use."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, assert_never

from truesheet.expressions.values import Record, Run, Values
from truesheet.quantities.display import Display
from truesheet.quantities.exact import Ratio
from truesheet.quantities.unit_system import UnitSystem, describe
from truesheet.quantities.units import ONE, Unit


@dataclass(frozen=True, eq=False)
class RecordType:
    """The type of a table's rows, or of a calculation's results. `fields` and `records` fill while resolving."""

    name: str
    fields: dict[str, "Type"] = field(default_factory=dict, repr=False)
    records: dict[str, Record] = field(default_factory=dict, repr=False)
    is_table: bool = True
    # False when rows were lost to a fault, so that a row which is not found proves nothing.
    is_whole: bool = True
    # For a row of any of several tables: those tables. For one table: the unions of which it is a member.
    members: tuple["RecordType", ...] = field(default=(), repr=False)
    unions: dict[tuple["RecordType", ...], "RecordType"] = field(default_factory=dict, repr=False)

    @property
    def tables(self) -> tuple["RecordType", ...]:
        return self.members or (self,)

    def find_table(self, id_: str) -> "RecordType":
        """The one that has this row."""
        return next((table for table in self.members if id_ in table.records), self.tables[0])

    def includes(self, other: "RecordType") -> bool:
        return all(table in self.tables for table in other.tables)


@dataclass(frozen=True, slots=True)
class Type:
    """The type of a value.

    `unit` gives a number's dimension and is the unit in which it is shown. A broken thing was reported before.
    """

    kind: Literal["number", "text", "truth", "record", "broken"]
    unit: Unit = ONE
    record_type: RecordType | None = None
    many: bool = False

    @property
    def is_text(self) -> bool:
        """A row equals its id as text."""
        return self.kind == "text" or (self.record_type is not None and self.record_type.is_table)

    def as_many(self, many: bool = True) -> "Type":
        return self if many == self.many else replace(self, many=many)

    def __str__(self) -> str:
        if self.kind == "number":
            return describe(self.unit)
        if self.record_type:
            return (
                f"a row of {self.record_type.name}"
                if self.record_type.is_table
                else f"the results of {self.record_type.name}"
            )
        match self.kind:
            case "truth":
                return "a condition"
            case "text" | "record" | "broken":
                return "text"
        assert_never(self.kind)


NUMBER = Type("number")
TEXT = Type("text")
TRUTH = Type("truth")
BROKEN = Type("broken")


@dataclass(frozen=True, slots=True)
class Variable:
    """A variable: the type of a name, and the key of its value. Keys differ from names where one name hides another."""

    type: Type
    key: str
    # For a list that is given or left out as a whole, as a field of an order code is.
    is_optional: bool = False


@dataclass(frozen=True, eq=False)
class Scope:
    """The units, tables and variables that an expression may use."""

    units: UnitSystem
    # None stands for a table that could not be read.
    tables: Mapping[str, RecordType | None] = field(default_factory=dict)
    variables: Mapping[str, Variable] = field(default_factory=dict)
    # The steps or `let` names that are defined further down, for the advice when one is used too early.
    later: frozenset[str] = frozenset()
    # For a numerical-value equation: each name is a plain number in its declared unit.
    numerical: bool = False
    # There, the unit of an angle that no name gives a unit to. By default the degree.
    angle: Unit | None = None
    # The units in which the catalog prints values. It has no part in computing them.
    display: Display = field(default_factory=Display)
    # What was bound in this scope, so that a sheet which is printed for every product is checked once.
    bound: dict[object, Any] = field(default_factory=dict, init=False, repr=False)

    def with_fields(self, record_type: RecordType) -> "Scope":
        fields = {name: Variable(type_, name) for name, type_ in record_type.fields.items()}
        return replace(self, variables={**self.variables, **fields})

    def for_rows(self, record_type: RecordType) -> "Scope":
        """The same as `with_fields` for a record type that is complete, but one scope for all who ask."""
        if record_type not in self.bound:
            self.bound[record_type] = self.with_fields(record_type)
        scope: Scope = self.bound[record_type]
        return scope

    def with_variable(self, name: str, type_: Type, key: str | None = None, is_optional: bool = False) -> "Scope":
        return replace(self, variables={**self.variables, name: Variable(type_, key or name, is_optional)})


@dataclass(frozen=True, slots=True)
class Term:
    """A checked part of an expression, ready to run."""

    type: Type
    run: Run
    # 0: literals only. 1: reads tables. 2: reads the row or the inputs.
    reach: int = 0
    # For one number, a quicker way to the same value, for the arithmetic around it.
    ratio: Callable[[Values], Ratio] | None = None
