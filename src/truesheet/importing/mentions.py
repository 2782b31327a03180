"""Finds the places in a project that still name what an import removes."""

import re
from collections.abc import Iterator, Mapping

from truesheet.findings import Collector
from truesheet.hints import format_list
from truesheet.importing.sharing import find_renamed_groups
from truesheet.importing.updates import Update
from truesheet.loading import list_catalog_names
from truesheet.source.files import Files
from truesheet.source.folders import list_named_files

_FOLDERS = {"": ".yaml", "/tables": ".yaml", "/chapters": ".md", "/figures": ".svg"}
# A comment and the record of an import refer to nothing.
_SILENT = re.compile(r"^imported:.*(?:\n(?:[ #].*)?$)*|^ *#(?: .*)?$", re.MULTILINE)
_READING = re.compile(
    r"\b(?:formula|template|designation|where|sort|merge|merge_across|down|across|cells?|sum):|\bcolumns: *\[|^ *- "
)


def list_mentions(
    files: Files, catalog: str, updates: Mapping[str, Update], written: Mapping[str, str]
) -> Iterator[str]:
    """`written` has the new text of each file that changes, by its path."""
    texts: dict[str, str] = {}
    for table, update in updates.items():
        old, new = update.old, update.new
        removed = [("row", id_) for id_ in old.rows if id_ not in new.rows]
        removed += [("column", name) for name in old.columns if name not in new.columns]
        renamed, groups = find_renamed_groups(old, new), new.groups
        removed += [("group", name) for name in old.groups if name and name not in groups]
        if not removed:
            continue
        texts = texts or {
            path: _silence(path, text) for path, text in {**_read_texts(files, catalog), **written}.items()
        }
        own = f"catalog_src/{catalog}/tables/{table}.yaml"
        naming = {path for path, text in texts.items() if path == own or _compile_name(table).search(text)}
        for kind, name in removed:
            # A column's name, or a bare number, means something else where its table is not named.
            is_telling = kind != "column" and len(name) > 2 and any(char.isalpha() for char in name)
            paths = [path for path in texts if name in texts[path] and (is_telling or path in naming)]
            if places := [place for path in paths for place in _find_lines(path, texts[path], kind, name, path == own)]:
                fate = "renamed" if kind == "group" and name in renamed else "removed"
                yield f"{table}: the {fate} {kind} {name} is still named in {format_list(places)}"


def _read_texts(files: Files, catalog: str) -> dict[str, str]:
    """Of the catalog, of editions and of the rules."""
    ignored, folders = Collector(), {"rules": ".yaml"}
    for name in list_catalog_names(files.root):
        if name == catalog or "extends" in (files.read_text(f"catalog_src/{name}/catalog.yaml", ignored) or ""):
            folders |= {f"catalog_src/{name}{folder}": suffix for folder, suffix in _FOLDERS.items()}
    paths = (
        path
        for folder, suffix in folders.items()
        for path in list_named_files(files, folder, [suffix], ignored).values()
    )
    return {path: files.read_text(path, ignored) or "" for path in paths}


def _silence(path: str, text: str) -> str:
    return _SILENT.sub(lambda match: "\n" * match[0].count("\n"), text) if path.endswith(".yaml") else text


def _compile_name(name: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?<![0-9][.,]){re.escape(name)}(?!\w|[.,][0-9])")


def _find_lines(path: str, text: str, kind: str, name: str, is_own: bool) -> Iterator[str]:
    pattern, is_table = _compile_name(name), "/tables/" in path
    for number, line in enumerate(text.split("\n"), 1):
        if not pattern.search(line):
            continue
        # A group's name often begins the ids of rows, and only a formula or a slug can refer to it.
        if (
            kind == "group"
            and is_table
            and not (_READING.search(line) or line.lstrip().startswith(("slugs", f"{name}:")))
        ):
            continue
        if kind == "column" and is_table:  # Other tables have columns and cells of the same name.
            reading = _READING.search(line)
            if not (reading and pattern.search(line, reading.end()) and (is_own or f".{name}" in line)):
                continue
        yield f"{path}:{number}"
