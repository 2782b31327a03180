"""Faults in an expression itself, which are found before any row is read."""

from typing import Literal

Fault = Literal["syntax", "name", "type", "dimension", "unit", "limit"]


class ExpressionError(Exception):
    """`span` is the offending stretch of the text; `name` is set when a name is unknown."""

    def __init__(
        self, fault: Fault, message: str, span: tuple[int, int], help: str | None = None, name: str | None = None
    ) -> None:
        super().__init__(message)
        self.code = f"expression.{fault}"
        self.message = message
        self.span = span
        self.help = help
        self.name = name


class AlreadyReported(Exception):
    """The expression reads something whose own fault has a finding, so a second one would only be noise."""
