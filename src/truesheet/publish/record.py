"""The record of the files that truesheet wrote, each with the keys of the jobs that made it."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from truesheet.publish.cache import remove

_FORMAT = 1
# <catalog>/index.html or <catalog>/<language>/…, with nothing that could lead elsewhere.
_PATH = re.compile(r"[^/\\:.\0][^/\\:\0]*(?:/index\.html|(?:/[^/\\:.\0][^/\\:\0]*){2,})")


def read_records(folder: Path) -> dict[str, list[str]] | None:
    """Each shard has a record of its own, so that they survive being copied together. None if none can be read."""
    files: dict[str, list[str]] = {}
    paths = sorted(folder.glob("record*.json"))
    for path in paths:
        try:
            entries = json.loads(b"" if path.is_symlink() else path.read_bytes())["files"]
            for name, keys in entries.items():
                if _PATH.fullmatch(name):
                    files.setdefault(name, []).extend(map(str, keys))
        except (OSError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
            return None
    return files if paths else None


def write_record(folder: Path, name: str, files: Mapping[str, Sequence[str]]) -> None:
    """It takes the place of all others."""
    draft, path = folder / "staging" / "record", folder / f"{name}.json"
    entries = {file: sorted(files[file]) for file in sorted(files)}
    draft.write_text(json.dumps({"format": _FORMAT, "files": entries}, indent=0), encoding="utf-8")
    if path.is_dir():
        remove(path)
    draft.replace(path)
    for other in folder.glob("record*.json"):
        if other != path:
            remove(other)
