"""What is to be imported into one table."""

from collections.abc import Collection
from dataclasses import dataclass

from truesheet.importing.spreadsheet.sheet_table import SheetTable


@dataclass(frozen=True)
class Exported:
    """The rows and columns that an export of the table held. Only those can have been deleted from it."""

    rows: Collection[str]
    columns: Collection[str]


@dataclass(frozen=True)
class Request:
    """A request to import into one table. `text` has the letters of the columns that --text names in this run.

    A file that is `exported` from the table brings only cells, rows and columns, and the record stays as it is.
    """

    sheet: SheetTable
    prune: bool = False
    text: Collection[str] = ()
    exported: Exported | None = None

    @property
    def follows(self) -> bool:
        """Whether the table also takes the file's groups, order and units."""
        return self.prune and not self.exported
