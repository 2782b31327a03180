"""Gives a flaw that rendering found its place in the sources."""

from collections.abc import Iterator, Mapping, Sequence

from truesheet.findings import Finding, Location
from truesheet.publish.tasks import Output
from truesheet.render.jobs import Flaw

# How far below its first line a block's own text is looked for.
_BLOCK_LINES = 12


def map_to_source(flaw: Flaw, origin: Location, output: Output, lines: Mapping[str, Sequence[str]]) -> Finding:
    location = origin
    if flaw.file:
        location = Location(f"{output.theme.folder}/{flaw.file}", flaw.line)
    elif flaw.needle:
        places = (
            Location(file, number + 1, column + 1, len(flaw.needle))
            for file, numbers in _list_stretches(origin, output, lines)
            for number in numbers
            if (column := lines[file][number].find(flaw.needle)) >= 0
        )
        location = next(places, origin)
    return Finding(flaw.code, flaw.message, location, flaw.help, severity=flaw.severity, catalog=output.catalog)


def _list_stretches(
    origin: Location, output: Output, lines: Mapping[str, Sequence[str]]
) -> Iterator[tuple[str, range]]:
    """The likeliest first: the block itself, the table or figure that it names, and then whatever else is printed."""
    own = lines.get(origin.file, ())
    yield origin.file, range(origin.line - 1, min(origin.line + _BLOCK_LINES, len(own)))
    name = own[origin.line - 1][origin.column - 1 :][: origin.length] if origin.line <= len(own) else ""
    folder = f"catalog_src/{output.catalog}/"
    beginnings = (f"{folder}tables/{name}.", f"{folder}figures/{name}.", origin.file, folder, "rules/")
    for beginning in (*beginnings, f"i18n/{output.language}.", f"i18n/{output.language[:2]}", output.theme.folder):
        yield from ((file, range(len(lines[file]))) for file in lines if beginning and file.startswith(beginning))
