"""The key of a job: a hash of its content, its theme, and the software that renders it."""

import ctypes
import hashlib
import io
import os
import pickle
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import fields
from functools import cache
from importlib import metadata
from itertools import chain, repeat
from operator import attrgetter
from pathlib import Path
from typing import Any

from truesheet.document.blocks import Cells, Table
from truesheet.document.parts import Part
from truesheet.document.spans import Link, Place, Styled
from truesheet.model.theme import Theme
from truesheet.render.jobs import Job, PrintRun, Site

_LIBRARIES = (
    "fonttools", "jinja2", "lxml", "markupsafe", "pikepdf", "pillow", "pydyf", "pypdfium2", "pyphen",
    "tinycss2", "tinyhtml5", "typst", "weasyprint", "ziafont", "ziamath",
)  # fmt: skip
_NATIVE = {
    "pango": ("pango_version_string", "libpango-1.0.so.0", "libpango-1.0.0.dylib", "libpango-1.0-0.dll"),
    "harfbuzz": ("hb_version_string", "libharfbuzz.so.0", "libharfbuzz.0.dylib", "libharfbuzz-0.dll"),
    "harfbuzz-subset": ("hb_version_string", "libharfbuzz-subset.so.0", "libharfbuzz-subset.0.dylib"),
}
_SHARED = (Part, PrintRun, Site)


def compute_digest(value: object) -> str:
    """Pickle serves only as a quick way to bytes; nothing is ever unpickled from disk."""
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, 5)
    pickler.fast = True  # Otherwise the bytes depend on which equal objects happen to be the same one.
    pickler.dispatch_table = _REDUCERS
    pickler.dump(value)
    return hashlib.sha256(stream.getbuffer()).hexdigest()


def _with_plain_cells(table: Table) -> tuple[type, tuple[object, ...]]:
    return Table, (vars(table) | {"groups": [list(_list_plain_rows(group)) for group in table.groups]},)


def _list_plain_rows(rows: Sequence[Cells]) -> Iterator[list[tuple[object, ...] | None]]:
    """Plain tuples are pickled several times as fast as named ones. None is a cell like the one above."""
    for above, row in zip(((), *rows), rows, strict=False):
        yield [
            None if cell == other else tuple(cell) for cell, other in zip(row, chain(above, repeat(None)), strict=False)
        ]


def _make_reducer(kind: type[Link | Place | Styled]) -> Callable[[Any], tuple[type, tuple[object, ...]]]:
    """A dataclass with slots would list its fields anew for each object."""
    read = attrgetter(*(field.name for field in fields(kind)))
    return lambda value: (kind, read(value))


_REDUCERS: dict[type, Any] = {Table: _with_plain_cells, **{kind: _make_reducer(kind) for kind in (Link, Place, Styled)}}


@cache
def list_software() -> Mapping[str, str]:
    """What must be alike wherever a job runs. The package is known by its files, so that an edited copy counts too."""
    own = f"{find_version('truesheet')} ({compute_package_digest('render', 'document', 'directives', 'typeset')[:12]})"
    return {"truesheet": own} | {name: find_version(name) for name in _LIBRARIES}


@cache
def compute_package_digest(*folders: str) -> str:
    return compute_digest([_hash_folder(str(Path(__file__).parents[1] / folder)) for folder in folders])


@cache
def _hash_folder(folder: str) -> bytes:
    digest = hashlib.sha256()
    for entry in sorted(os.scandir(folder), key=attrgetter("name")):
        if entry.is_dir() and entry.name != "__pycache__":
            digest.update(_hash_folder(entry.path))
        elif entry.is_file() and not entry.name.endswith(".pyc"):
            digest.update(hashlib.sha256(Path(entry.path).read_bytes().replace(b"\r\n", b"\n")).digest())
    return digest.digest()


@cache
def list_native_software() -> Mapping[str, str]:
    return {name: _find_native_version(*files) for name, files in _NATIVE.items()}


@cache
def find_version(name: str) -> str:
    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return "none"


def _find_native_version(function: str, *files: str) -> str:
    for file in files:
        try:
            version = getattr(ctypes.CDLL(file), function)
        except (OSError, AttributeError):
            continue
        version.restype = ctypes.c_char_p
        return str(version().decode())
    return "none"


class Keys:
    """A maker of the cache keys of jobs, for one set of software versions."""

    def __init__(self, versions: Mapping[str, str]) -> None:
        self._versions = compute_digest(dict(versions))
        # By the id of what several jobs share, for as long as that lives.
        self._digests: dict[int, str] = {}

    def compute(self, job: Job, theme: Theme) -> str:
        values = (getattr(job, field.name) for field in fields(job))
        parts = [self._hash_shared(each) if isinstance(each, _SHARED) else compute_digest(each) for each in values]
        return compute_digest((self._versions, theme.key, type(job).__name__, parts))

    def _hash_shared(self, value: object) -> str:
        if id(value) not in self._digests:
            self._digests[id(value)] = compute_digest(value)
            weakref.finalize(value, self._digests.pop, id(value)).atexit = False
        return self._digests[id(value)]
