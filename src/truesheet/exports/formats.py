"""The table of exports, from which the command and the manual take theirs. It imports nothing heavy, for --help."""

from typing import NamedTuple


class ExportFormat(NamedTuple):
    """A format of `export`. The module of its name in this package writes it, with `make_files(request, remarks)`."""

    name: str
    suffix: str
    summary: str
    # Whether it holds every language, or else only the source's, unless some are named.
    is_multilingual: bool


_TABLE = (
    ExportFormat("json", ".json", "Every cell as a string, with units, notes and groups", is_multilingual=True),
    ExportFormat("csv", ".csv", "A file for each table, plain or for the Excel of a language", is_multilingual=False),
    ExportFormat("xlsx", ".xlsx", "A workbook that can be edited and imported again", is_multilingual=False),
    ExportFormat("bmecat", ".xml", "BMEcat 2005.1, with a product for each row", is_multilingual=True),
    ExportFormat("etim", ".xml", "ETIM BMEcat 5.0, with classes, features and prices", is_multilingual=True),
)
EXPORTS = {export.name: export for export in _TABLE}
