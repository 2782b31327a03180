"""Which files an export consists of, and where they go."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from truesheet.errors import UsageError
from truesheet.exports.bmecat import bmecat_bytes
from truesheet.exports.csv import csv_bytes
from truesheet.exports.dataset import Dataset, Texts
from truesheet.exports.json import json_bytes
from truesheet.hints import counted, listed
from truesheet.storing import store

Format = Literal["json", "csv", "xlsx", "bmecat"]
# None stands for standard output.
Files = dict[Path | None, bytes]

STANDARD_OUTPUT = Path("-")


@dataclass(frozen=True)
class Request:
    """`languages` are those that were named, or else all of the catalog."""

    format: Format
    dataset: Dataset
    source: Texts
    languages: Sequence[Texts]
    names_languages: bool
    out: Path | None
    is_plain: bool


def export_files(request: Request, remarks: list[str]) -> Files:
    dataset, out, name = request.dataset, request.out, request.dataset.catalog.name
    if request.format == "json":
        content = json_bytes(dataset, request.source, request.languages)
        return {_file(out, f"{name}.json") if out else None: content}
    if request.format == "bmecat":
        others = [table.name for table in dataset.tables if not table.datasheets]
        if 0 < len(others) < len(dataset.tables):
            advice = "--only datasheets or --table chooses"
            remarks.append(f"the rows of {listed(others, 3)} have no datasheets, but are products too; {advice}")
        return {_file(out, f"{name}.xml"): bmecat_bytes(dataset, request.languages, remarks)}
    languages = request.languages if request.names_languages else [request.source]
    return _csv_files(request, languages) if request.format == "csv" else _workbooks(request, languages)


def write_files(files: Mapping[Path, bytes], force: bool) -> None:
    """Nothing is written while one of them is in the way. A file with the same content is not."""
    for path in files:
        if os.path.exists(path) and not os.path.isfile(path):  # noqa: PTH110, PTH113 (these never raise)
            raise UsageError(f"{path} is not a file. Choose another place with --out.")
    in_the_way = [str(path) for path, content in files.items() if not force and _differs(path, content)]
    if in_the_way:
        verb, it = ("exists", "it") if len(in_the_way) == 1 else ("exist", "them")
        raise UsageError(f"{listed(in_the_way, 3)} {verb}, so nothing was written. Add --force to overwrite {it}.")
    for path, content in files.items():
        store(path, content)


def _differs(path: Path, content: bytes) -> bool:
    try:
        return path.read_bytes() != content
    except OSError:
        return os.path.lexists(path)


def _file(out: Path | None, name: str) -> Path | None:
    if out == STANDARD_OUTPUT:
        return None
    return Path(name) if out is None else out / name if os.path.isdir(out) else out  # noqa: PTH112


def _workbooks(request: Request, languages: Sequence[Texts]) -> Files:
    from truesheet.exports.xlsx import workbook_bytes

    path = _file(request.out, f"{request.dataset.catalog.name}.xlsx")
    if len(languages) == 1:
        return {path: workbook_bytes(request.dataset, languages[0])}
    if path is None:
        raise UsageError("each language has a workbook of its own. Name one language, or a file with --out.")
    return {path.with_stem(f"{path.stem}-{t.language.code}"): workbook_bytes(request.dataset, t) for t in languages}


def _csv_files(request: Request, languages: Sequence[Texts]) -> Files:
    is_localised = request.names_languages
    contents = {
        Path(texts.language.code if len(languages) > 1 else "", f"{table.name}.csv"): csv_bytes(
            table, texts, is_localised, pins=is_localised and not request.is_plain
        )
        for texts in languages
        for table in request.dataset.tables
    }
    out = request.out or Path(f"{request.dataset.catalog.name}-csv")
    is_file = out == STANDARD_OUTPUT or (out.suffix.lower() == ".csv" and not os.path.isdir(out))  # noqa: PTH112
    if not is_file:
        return {out / path: content for path, content in contents.items()}
    if len(contents) > 1:
        raise UsageError(
            f"this export has {counted(len(contents), 'file')}, one for each table and language. "
            "Name a folder with --out, or choose one table with --table."
        )
    return {None if out == STANDARD_OUTPUT else out: content for content in contents.values()}
