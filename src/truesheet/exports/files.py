"""Which files an export consists of, and where they go."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from truesheet.compose.outline import Outline
from truesheet.errors import UsageError
from truesheet.exports.dataset import Dataset, PlainTexts
from truesheet.exports.formats import ExportFormat
from truesheet.findings import Collector
from truesheet.hints import format_list
from truesheet.storing import store

# None stands for standard output.
Files = dict[Path | None, bytes]

STANDARD_OUTPUT = Path("-")


@dataclass(frozen=True)
class ExportRequest:
    """The data and options of one export.

    `languages` are those that were named, or else those that the format holds. An error in `findings` stops the export.
    """

    format: ExportFormat
    dataset: Dataset
    source: PlainTexts
    languages: Sequence[PlainTexts]
    names_languages: bool
    out: Path | None
    is_plain: bool
    outline: Outline
    names_tables: bool
    findings: Collector

    @property
    def file(self) -> Path | None:
        """Where an export of one file goes. By default it is named after the catalog."""
        out, name = self.out, self.dataset.catalog.name + self.format.suffix
        if out == STANDARD_OUTPUT:
            return None
        return Path(name) if out is None else out / name if os.path.isdir(out) else out  # noqa: PTH112


def export_files(request: ExportRequest, remarks: list[str]) -> Files:
    """A format's module is imported only now, as its libraries may take a while."""
    files: Files = import_module(f"{__package__}.{request.format.name}").make_files(request, remarks)
    return files


def write_files(files: Mapping[Path, bytes], force: bool) -> None:
    """Nothing is written while one of them is in the way. A file with the same content is not."""
    for path in files:
        if os.path.exists(path) and not os.path.isfile(path):  # noqa: PTH110, PTH113 (these never raise)
            raise UsageError(f"{path} is not a file. Choose another place with --out.")
    in_the_way = [str(path) for path, content in files.items() if not force and _differs(path, content)]
    if in_the_way:
        verb, it = ("exists", "it") if len(in_the_way) == 1 else ("exist", "them")
        raise UsageError(f"{format_list(in_the_way, 3)} {verb}, so nothing was written. Add --force to overwrite {it}.")
    for path, content in files.items():
        store(path, content)


def _differs(path: Path, content: bytes) -> bool:
    try:
        return path.read_bytes() != content
    except OSError:
        return os.path.lexists(path)
