"""Gives a flaw that rendering found its place in the sources."""

import re
from collections.abc import Iterator, Mapping, Sequence

from truesheet.finding_codes.rendering import PREFLIGHT_OVERFLOW
from truesheet.findings import Finding, Location
from truesheet.publish.tasks import Output
from truesheet.render.jobs import Flaw

# How far below its first line a block's own text is looked for.
_BLOCK_LINES = 12
# The mark of a footnote is counted, and so stands in no file.
_MARK = re.compile(r"\(?[0-9]+\)")


def map_to_source(flaw: Flaw, origin: Location, output: Output, lines: Mapping[str, Sequence[str]]) -> Finding:
    location = origin
    if flaw.file:
        location = Location(f"{output.theme.folder}/{flaw.file}", flaw.line)
    elif flaw.needle and not _MARK.fullmatch(flaw.needle):
        is_overflow = flaw.code == PREFLIGHT_OVERFLOW.name
        # A number or a letter or two could stand anywhere, so they count only as a whole, and only close by.
        is_common = is_overflow and not re.search(r"[^\W\d]{3}|\S{8}", flaw.needle)
        pattern = re.compile((r"(?<![\w.]){}(?!\w)" if is_common else "{}").format(re.escape(flaw.needle)))
        places = (
            Location(file, number + 1, match.start() + 1, len(flaw.needle))
            for file, numbers in _list_stretches(origin, output, lines, is_common)
            if not (is_overflow and file.endswith(".svg"))  # A drawing overflows as a whole, never by its text.
            for number in numbers
            if (match := pattern.search(lines[file][number]))
        )
        location = next(places, origin)
    return Finding(flaw.code, flaw.message, location, flaw.help, severity=flaw.severity, catalog=output.catalog)


def _list_stretches(
    origin: Location, output: Output, lines: Mapping[str, Sequence[str]], is_close: bool
) -> Iterator[tuple[str, range]]:
    """The likeliest first: the block itself, the table or figure that it names, and then whatever else is printed."""
    own = lines.get(origin.file, ())
    yield origin.file, range(origin.line - 1, min(origin.line + _BLOCK_LINES, len(own)))
    name = own[origin.line - 1][origin.column - 1 :][: origin.length] if origin.line <= len(own) else ""
    folder = f"catalog_src/{output.catalog}/"
    close = (f"{folder}tables/{name}.", f"{folder}figures/{name}.")
    others = (origin.file, folder, "rules/", f"i18n/{output.language}.", f"i18n/{output.language[:2]}")
    for beginning in close if is_close else (*close, *others, output.theme.folder):
        yield from ((file, range(len(lines[file]))) for file in lines if beginning and file.startswith(beginning))
