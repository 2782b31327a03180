"""The number formats that XLSX and XLS name by a number alone."""

from openpyxl.styles.numbers import BUILTIN_FORMATS

# These show the currency of the computer that opens the file.
_REGIONAL_CURRENCIES = (5, 6, 7, 8, 42, 44)
# Where openpyxl's list is not what is shown: two dates in the computer's own form, and a missing colon.
_CORRECTED = {14: "[$-F800]yyyy-mm-dd", 22: "[$-F800]yyyy-mm-dd hh:mm", 47: "mm:ss.0"}


def get_builtin_format(number: int) -> str | None:
    """None where it is not known what is shown."""
    return None if number in _REGIONAL_CURRENCIES else _CORRECTED.get(number) or BUILTIN_FORMATS.get(number)
