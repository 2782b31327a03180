"""The faults that reading or computing a quantity can meet."""


class QuantityError(Exception):
    """Carries a message for the writer and, where there is one, what to do."""

    # True once it is known to arise without any row's values, so that no row is to blame.
    is_steady = False

    def __init__(self, message: str, help: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.help = help


class LostUnit(QuantityError):
    """A unit whose definition has a finding of its own, so that a second one would only be noise."""
