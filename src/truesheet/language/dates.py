"""Finds the dates in running text."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple

from babel import Locale
from babel.dates import get_month_names


class Date(NamedTuple):
    """A day, or with day 0 a month."""

    year: int
    month: int
    day: int


_YEAR = r"(?P<year>(?:19|20|21)[0-9]{2})"
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th|er|[.°º])?"
_OF = r"(?: (?:of|de|del|di))?"
_NAME = r"(?P<name>[^\W\d_]{3,})\.?"
_FORMS = (
    rf"{_YEAR}(?P<mark>[-/]|\. ?)(?P<month>[0-9]{{1,2}})(?P=mark)(?P<day>[0-9]{{1,2}})",
    rf"{_YEAR} ?[年년] ?(?P<month>[0-9]{{1,2}}) ?[月월](?: ?(?P<day>[0-9]{{1,2}}) ?[日일])?",
    rf"(?P<day>[0-9]{{1,2}})(?P<mark>[-/]|\. ?)(?P<month>[0-9]{{1,2}})(?P=mark){_YEAR}",
    r"(?P<day>[0-9]{2})(?P<mark>[./])(?P<month>[0-9]{2})(?P=mark)(?P<year>[0-9]{2})",
    rf"{_DAY}{_OF}[ -]{_NAME}{_OF},?[ -]{_YEAR}",
    rf"{_NAME} {_DAY},? {_YEAR}",
    rf"{_NAME}{_OF} {_YEAR}",
    rf"(?P<month>0[1-9]|1[0-2])[/.]{_YEAR}",
    rf"{_YEAR}-(?P<month>0[1-9]|1[0-2])",
)
_HINT = re.compile(r"(?<![0-9])(?:(?:19|20|21)[0-9]{2}|[0-9]{2}[./][0-9]{2}[./][0-9]{2})(?![0-9])")


def find_dates(text: str, locale: Locale) -> Iterator[tuple[int, int, frozenset[Date]]]:
    """The start and end of each, with the days that it may mean."""
    taken: set[int] = set()
    for form in _FORMS if _HINT.search(text) else ():
        for match in re.finditer(rf"(?<![0-9A-Za-z])(?<![0-9][-./]){form}(?![-./,]?[0-9])", text):
            if taken.isdisjoint(range(*match.span())) and (dates := _read_dates(match, locale)):
                taken.update(range(*match.span()))
                yield match.start(), match.end(), dates


def _read_dates(match: re.Match[str], locale: Locale) -> frozenset[Date]:
    parts = match.groupdict()
    year, day = int(parts["year"]), int(parts.get("day") or 0)
    month = _list_months(locale.language).get(parts["name"].casefold(), 0) if "name" in parts else int(parts["month"])
    orders = [(month, day)]
    if locale.language == "en" and parts.get("mark") in ("/", "-") and match.start("year") > match.start():
        # 03/01 is in March in the United States, and in January elsewhere. Plain "en" does not say which.
        orders = {None: [(month, day), (day, month)], "US": [(day, month)]}.get(locale.territory, orders)
    return frozenset(Date(year + 2000 * (year < 100), m, d) for m, d in orders if 1 <= m <= 12 and d <= 31)


@cache
def _list_months(language: str) -> Mapping[str, int]:
    names = (
        *(get_month_names("wide", context, language) for context in ("format", "stand-alone")),
        get_month_names("abbreviated", "format", language),
    )
    return {name.casefold().rstrip("."): number for each in names for number, name in each.items()}
