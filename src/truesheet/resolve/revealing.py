"""Which hidden columns a calculator or configurator may put into the site."""

from collections.abc import Sequence

from truesheet.finding_codes.calculations import CALCULATOR_HIDDEN
from truesheet.findings import Collector, Location
from truesheet.hints import format_list, suggest_name
from truesheet.model.text import Snippet
from truesheet.source import schema

REVEAL = schema.several("The hidden columns that may go into the site, where anyone can read them, as table.column.")


def list_withheld(reads: Sequence[tuple[str, str]], reveal: Sequence[Snippet], findings: Collector) -> list[str]:
    """Of the hidden columns that are read, those that `reveal` does not name."""
    names = [f"{table}.{column}" for table, column in reads]
    for entry in reveal:
        if entry.text not in names:
            whole = [name for name in names if name.partition(".")[2] == entry.text]
            advice = f"Write {format_list(whole)}." if whole else suggest_name(entry.text, names) if names else None
            message = f"'{entry.text}' is not a hidden column that is read here"
            findings.warn(CALCULATOR_HIDDEN, message, entry.location, advice or "Remove it.")
    revealed = {entry.text for entry in reveal}
    return [name for name in names if name not in revealed]


def advise_revealing(withheld: Sequence[str]) -> str:
    return f"If anyone may read those cells, name them in the directive: reveal: [{', '.join(withheld)}]"


def report_withheld(name: str, withheld: Sequence[str], where: Location, findings: Collector) -> None:
    columns = "columns" if withheld[1:] else "column"
    message = f"{name} reads the hidden {columns} {format_list(withheld)}, which the site would have to hold"
    findings.add(CALCULATOR_HIDDEN, message, where, advise_revealing(withheld))
