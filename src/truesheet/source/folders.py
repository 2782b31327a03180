"""Finds the files in a project's folders, and those that were meant to be found but are misnamed."""

from collections.abc import Sequence
from pathlib import PurePosixPath

from truesheet.findings import Collector, Location
from truesheet.hints import nearest
from truesheet.source.files import Files


def named_files(files: Files, folder: str, suffixes: Sequence[str], findings: Collector) -> dict[str, str]:
    """The path of each file that has one of the suffixes, under its name without it."""
    paths: dict[str, str] = {}
    for entry in files.listing(folder, findings):
        name, path = PurePosixPath(entry), f"{folder}/{entry}"
        if not entry.isprintable():
            advice = "Rename it, with plain letters."
            findings.add("source.name", "this file's name cannot be printed", Location(ascii(path)[1:-1]), advice)
        elif name.suffix.lower() not in suffixes:
            if ".yml" in name.suffixes or set(name.suffixes) & set(suffixes):
                _warn_unread(path, f"{name.name.split('.')[0]}{suffixes[0]}", findings)
        elif name.stem in paths:
            message = f"this file has the same name as {paths[name.stem]}"
            findings.add("source.name", message, Location(path), "Rename or remove one of them.")
        else:
            paths[name.stem] = path
    return paths


def check_entries(files: Files, folder: str, known: Sequence[str], findings: Collector) -> None:
    present = files.listing(folder, findings)
    for entry in (entry for entry in present if entry not in known):
        meant = nearest(entry, [name for name in known if name not in present], cutoff=0.8)
        if meant or entry.endswith((".yaml", ".yml")):
            _warn_unread(f"{folder}/{entry}", meant or f"tables/{PurePosixPath(entry).stem}.yaml", findings)


def _warn_unread(path: str, better: str, findings: Collector) -> None:
    findings.warn("source.unused-file", "this is not read", Location(path), f"If it should be, name it {better}.")
