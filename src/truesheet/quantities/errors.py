"""The faults that reading or computing a quantity can meet."""


class QuantityError(Exception):
    """A fault in reading or computing a quantity, with a message for the writer and perhaps what to do."""

    # True once it is known to arise without any row's values, so that no row is to blame.
    is_steady = False

    def __init__(self, message: str, help: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.help = help


class LostUnit(QuantityError):
    """The fault of using a unit whose definition has a finding of its own. A second would only be noise."""
