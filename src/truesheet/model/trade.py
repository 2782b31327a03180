"""What the sources say for trade exports: the settings of a catalog, and ETIM's classes and features."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from truesheet.findings import Location
from truesheet.model.text import Snippet
from truesheet.quantities.units import Unit

# 'gtin' is written as a column's type, and the others as its role.
Role: TypeAlias = Literal["price", "article", "customs", "image", "gtin"]


@dataclass(frozen=True)
class Trade:
    """The key `trade` of a catalog. `tax` is a rate such as 0.19, and `site` ends in a stroke."""

    location: Location
    date: str | None = None
    buyer: str | None = None
    tax: str | None = None
    territories: tuple[Snippet, ...] = ()
    site: str | None = None
    # The keys that have a finding of their own.
    lost: frozenset[str] = frozenset()


@dataclass(frozen=True)
class EtimClass:
    """The ETIM class of a table's products, and the release that defines it."""

    code: str
    version: str
    location: Location


@dataclass(frozen=True)
class EtimFeature:
    """The ETIM feature of a column. `values` has ETIM's value for the text of a cell."""

    code: str
    location: Location
    unit: Unit | None = None
    is_range: bool = False
    values: Mapping[str, str] = field(default_factory=dict)
