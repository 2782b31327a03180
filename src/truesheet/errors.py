"""The one exception that callers see. Faults in sources are findings instead."""


class UsageError(Exception):
    """The call itself cannot be carried out, for example because it names a catalog that does not exist."""
