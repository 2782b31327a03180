"""Finds the files in a project's folders, and those that were meant to be found but are misnamed."""

import unicodedata
from collections.abc import Collection, Sequence
from pathlib import PurePosixPath

from truesheet.finding_codes.sources import SOURCE_NAME, SOURCE_UNUSED_FILE
from truesheet.findings import Collector, Location
from truesheet.hints import find_nearest, suggest_name
from truesheet.source.files import Files


def list_named_files(files: Files, folder: str, suffixes: Sequence[str], findings: Collector) -> dict[str, str]:
    """The path of each file that has one of the suffixes, under its name without it."""
    paths: dict[str, str] = {}
    for entry in files.list_folder(folder, findings):
        # macOS spells the ö of a file's name as two characters, and a text has it as one.
        name, path = PurePosixPath(unicodedata.normalize("NFC", entry)), f"{folder}/{entry}"
        if not entry.isprintable():
            advice = "Rename it, with plain letters."
            findings.add(SOURCE_NAME, "this file's name cannot be printed", Location(ascii(path)[1:-1]), advice)
        elif name.suffix.lower() not in suffixes:
            if ".yml" in name.suffixes or set(name.suffixes) & set(suffixes):
                _warn_unread(path, f"{name.name.split('.')[0]}{suffixes[0]}", findings)
        elif name.stem in paths:
            message = f"this file has the same name as {paths[name.stem]}"
            findings.add(SOURCE_NAME, message, Location(path), "Rename or remove one of them.")
        else:
            paths[name.stem] = path
    return paths


def advise_on_missing(files: Files, wanted: str, catalog: str, known: Collection[str]) -> str:
    """`wanted` is the path that a listed file should have. It was often saved in another folder, or as another type."""
    path = PurePosixPath(wanted)
    if find_nearest(path.stem, known):
        return suggest_name(path.stem, known)
    kind = path.parent.name
    for top in (catalog, "catalog_src", "."):
        for folder in (top, f"{top}/{kind}", f"{top}/{kind.removesuffix('s')}"):
            for entry in files.list_folder(folder, Collector()):
                found = (PurePosixPath(folder) / entry).as_posix()
                is_alike = entry == path.name or (entry.startswith(f"{path.stem}.") and folder != top)
                if is_alike and found != wanted and not files.is_folder(found):
                    return f"If {found} is meant, save it as {wanted}, in plain text."
    return suggest_name(path.stem, known) if known else f"Save it as {wanted}, or remove it from this list."


def check_entries(files: Files, folder: str, known: Sequence[str], findings: Collector) -> None:
    present = files.list_folder(folder, findings)
    for entry in (entry for entry in present if entry not in known):
        meant = find_nearest(entry, [name for name in known if name not in present], cutoff=0.8)
        if meant or entry.endswith((".yaml", ".yml")):
            _warn_unread(f"{folder}/{entry}", meant or f"tables/{PurePosixPath(entry).stem}.yaml", findings)


def _warn_unread(path: str, better: str, findings: Collector) -> None:
    findings.warn(SOURCE_UNUSED_FILE, "this is not read", Location(path), f"If it should be, name it {better}.")
