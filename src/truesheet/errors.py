"""The one exception that callers see. Faults in sources are findings instead."""

from truesheet.findings import Location


class UsageError(Exception):
    """The error for a call that cannot be carried out, for example because it names a catalog that does not exist."""


def make_refusal(location: Location, message: str) -> UsageError:
    return UsageError(f"{location.file}:{location.line}:{location.column}: {message}")
