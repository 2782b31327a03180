"""Writes the JSON Schemas of the sources, and the editor settings that use them."""

import json
import os
from pathlib import Path

from truesheet.errors import UsageError
from truesheet.hints import format_list
from truesheet.source.json_schemas import FILES, MARK, make_json_schemas
from truesheet.storing import store

FOLDER = "schemas"
SETTINGS = ".vscode/settings.json"

_PATTERNS = {f"./{FOLDER}/{name}.json": pattern for name, pattern in FILES.items()}


def make_schema_files() -> dict[str, bytes]:
    return {f"{name}.json": _dump_json(schema) for name, schema in make_json_schemas().items()}


def make_editor_files(root: Path) -> dict[str, bytes]:
    """What makes VS Code use the schemas. A project's own settings are never replaced, so those are left out."""
    contents = {
        SETTINGS: _dump_json({"yaml.schemas": _PATTERNS}),
        ".vscode/extensions.json": _dump_json({"recommendations": ["redhat.vscode-yaml"]}),
    }
    is_linked = (root / ".vscode").is_symlink()
    return {path: content for path, content in contents.items() if not (is_linked or os.path.lexists(root / path))}


def write_schemas(folder: Path, force: bool) -> list[Path]:
    contents = {folder / name: content for name, content in make_schema_files().items()}
    if not force and (foreign := [str(path) for path in contents if not _is_ours(path)]):
        raise UsageError(f"truesheet did not write {format_list(foreign, 3)}. Choose another --out, or add --force.")
    for path, content in contents.items():
        store(path, content)
    return list(contents)


def wire_up(root: Path, force: bool) -> list[Path]:
    """Writes the schemas into a project, with the editor's settings."""
    if (root / FOLDER).is_symlink():
        raise UsageError(f"{root / FOLDER} is a link. To write there, name the folder with --out.")
    written = write_schemas(root / FOLDER, force)
    return written + [root / path for path, content in make_editor_files(root).items() if store(root / path, content)]


def find_missing_settings(root: Path) -> str | None:
    """The lines that someone must add to their own settings, if those do not name the schemas."""
    if _holds(root / SETTINGS, f"{FOLDER}/table.json"):
        return None
    setting = f'"yaml.schemas": {json.dumps(_PATTERNS, indent=2)}'
    return f"note: {SETTINGS} is left as it is. For the editor to complete keys, add to it:\n{setting}"


def _is_ours(path: Path) -> bool:
    return not os.path.lexists(path) or (not path.is_symlink() and _holds(path, MARK))


def _holds(path: Path, text: str) -> bool:
    try:
        return path.is_file() and text.encode() in path.read_bytes()
    except OSError:
        return False


def _dump_json(value: object) -> bytes:
    return (json.dumps(value, ensure_ascii=False, indent=2) + "\n").encode()
