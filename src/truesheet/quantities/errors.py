"""The fault that reading or computing a quantity can meet."""


class QuantityError(Exception):
    """Carries a message for the writer and, where there is one, what to do."""

    def __init__(self, message: str, help: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.help = help
