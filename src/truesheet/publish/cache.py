"""Keeps the results of jobs under their keys. An entry that does not match its checksum is not there."""

import hashlib
import json
import shutil
from collections.abc import Container
from pathlib import Path

from truesheet.render.jobs import Anchor, Citation, Flaw, Rendered


class Cache:
    """A folder that holds the results of jobs under their keys."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def get(self, key: str) -> Rendered | None:
        path = self.folder / key
        try:
            checksum, _, entry = (b"" if path.is_symlink() else path.read_bytes()).partition(b"\n")
            if checksum != _compute_checksum(key, entry):
                return None
            header, _, content = entry.partition(b"\n")
            flaws, anchors, wide, paths, citations = json.loads(header)
            anchors = {name: Anchor(*anchor) for name, anchor in anchors.items()}
            files = {path: file.content for path in paths if (file := self.get(make_file_key(path)))}
            if len(files) < len(paths):
                return None
            cited = tuple(Citation(*citation) for citation in citations)
            return Rendered(content, tuple(Flaw(*flaw) for flaw in flaws), anchors, tuple(wide), files, cited)
        except (OSError, ValueError, TypeError, AttributeError):
            return None

    def put(self, key: str, result: Rendered) -> None:
        for path, content in result.files.items():  # Apart, since many results have the same.
            if not self.get(make_file_key(path)):
                self.put(make_file_key(path), Rendered(content))
        header = [result.flaws, result.anchors, result.wide, list(result.files), result.citations]
        entry = json.dumps(header).encode() + b"\n" + result.content
        remove(self.folder / key)
        (self.folder / key).write_bytes(_compute_checksum(key, entry) + b"\n" + entry)

    def keep_only(self, keys: Container[str]) -> None:
        for path in self.folder.iterdir():
            if path.name not in keys:
                remove(path)


def make_file_key(path: str) -> str:
    """The key of a shared file, whose path tells its content."""
    return hashlib.sha256(path.encode()).hexdigest()


def remove(path: Path) -> None:
    """Only for what lies in the folder .truesheet."""
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def _compute_checksum(key: str, entry: bytes) -> bytes:
    return hashlib.sha256(key.encode() + entry).hexdigest().encode()
