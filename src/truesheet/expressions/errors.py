"""Faults in an expression itself, which are found before any row is read."""

from truesheet.findings import FindingCode


class ExpressionError(Exception):
    """A fault in an expression. `span` is the offending stretch of the text; `name` is set when a name is unknown."""

    def __init__(
        self, code: FindingCode, message: str, span: tuple[int, int], help: str | None = None, name: str | None = None
    ) -> None:
        super().__init__(message)
        self.code = code
        self.message = message
        self.span = span
        self.help = help
        self.name = name


class AlreadyReported(Exception):
    """A signal that the expression reads something whose own fault has a finding. A second would only be noise."""
