"""The key of a job: a hash of its content, its theme, and the software that renders it."""

import ctypes
import hashlib
import io
import pickle
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import fields
from functools import cache
from importlib import metadata
from pathlib import Path

from truesheet.document.blocks import Table
from truesheet.model.theme import Theme
from truesheet.render.jobs import Job

_LIBRARIES = (
    "fonttools", "jinja2", "lxml", "markupsafe", "pikepdf", "pillow", "pydyf", "pypdfium2", "pyphen",
    "tinycss2", "tinyhtml5", "typst", "weasyprint", "ziafont", "ziamath",
)  # fmt: skip
_NATIVE = {
    "pango": ("pango_version_string", "libpango-1.0.so.0", "libpango-1.0.0.dylib", "libpango-1.0-0.dll"),
    "harfbuzz": ("hb_version_string", "libharfbuzz.so.0", "libharfbuzz.0.dylib", "libharfbuzz-0.dll"),
    "harfbuzz-subset": ("hb_version_string", "libharfbuzz-subset.so.0", "libharfbuzz-subset.0.dylib"),
}
_MOST_RECENT = 8


def compute_digest(value: object) -> str:
    """Pickle serves only as a quick way to bytes; nothing is ever unpickled from disk."""
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, 5)
    pickler.fast = True  # Otherwise the bytes depend on which equal objects happen to be the same one.
    pickler.dispatch_table = {Table: _with_plain_cells}
    pickler.dump(value)
    return hashlib.sha256(stream.getbuffer()).hexdigest()


def _with_plain_cells(table: Table) -> tuple[type, tuple[object, ...]]:
    """Plain tuples are pickled several times as fast as named ones."""
    groups = [[list(map(tuple, row)) for row in group] for group in table.groups]
    return dict, (vars(table) | {"groups": groups},)


@cache
def list_software() -> Mapping[str, str]:
    """What must be alike wherever a job runs. The package is known by its files, so that an edited copy counts too."""
    own = f"{find_version('truesheet')} ({compute_package_digest('render', 'document', 'directives', 'typeset')[:12]})"
    return {"truesheet": own} | {name: find_version(name) for name in _LIBRARIES}


@cache
def compute_package_digest(*folders: str) -> str:
    paths = (path for folder in folders for path in sorted((Path(__file__).parents[1] / folder).rglob("*.*")))
    files = (path for path in paths if path.suffix != ".pyc" and path.is_file())
    return compute_digest([hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest() for path in files])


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
        # Jobs that follow each other share their site or print run, which is hashed once.
        self._recent: OrderedDict[int, tuple[object, str]] = OrderedDict()

    def compute(self, job: Job, theme: Theme) -> str:
        values = ((field.name, getattr(job, field.name)) for field in fields(job))
        parts = [
            self._hash_shared(value) if name in ("site", "run") else compute_digest(value) for name, value in values
        ]
        return compute_digest((self._versions, theme.key, type(job).__name__, parts))

    def _hash_shared(self, value: object) -> str:
        if id(value) not in self._recent:
            self._recent[id(value)] = (value, compute_digest(value))
            if len(self._recent) > _MOST_RECENT:
                self._recent.popitem(last=False)
        return self._recent[id(value)][1]
