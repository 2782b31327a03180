"""Owns the output folder. Files appear by rename when all are made, and only recorded ones are replaced or deleted."""

import contextlib
import hashlib
import os
import shutil
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path

import filelock

from truesheet.errors import UsageError
from truesheet.hints import format_list
from truesheet.publish.cache import Cache, remove
from truesheet.publish.record import read_records, write_record
from truesheet.storing import put_in_place

OWN_FOLDER = ".truesheet"


class OutputFolder:
    """The output folder of a build, with its record of written files, its cache and the staged files."""

    def __init__(self, root: Path) -> None:
        self.root, self._own = root, root / OWN_FOLDER
        records = read_records(self._own)
        self._has_record, self.recorded = records is not None, records or {}
        self.cache = Cache(self._own / "cache")
        self.is_refused = False
        self._staged: dict[str, Path] = {}
        self._keys: dict[str, Sequence[str]] = {}
        # Of the files that this build made.
        self.hashes: dict[str, str] = {}

    def has(self, path: str) -> bool:
        return path in self.recorded and (self.root / path).is_file()

    def demand_room(self, paths: Collection[str]) -> None:
        """Without a record, it takes a file's content to tell whether it is foreign, so `commit` asks again."""
        self._follow_respellings(paths)
        self._refuse(path for path in paths if self._is_in_the_way(path, self._has_record))

    def _follow_respellings(self, paths: Collection[str]) -> None:
        """On Windows and macOS, a chapter renamed from Range to range keeps its file: neither foreign nor obsolete."""
        former = {path.casefold(): path for path in self.recorded.keys() - paths}
        for path in paths:
            if (old := former.pop(path.casefold(), None)) is not None:
                with contextlib.suppress(OSError):
                    if (self.root / old).samefile(self.root / path):
                        (self.root / old).rename(self.root / path)
                        self.recorded[path] = self.recorded.pop(old)

    def stage(self, path: str, content: bytes, keys: Sequence[str]) -> None:
        self._keys[path], target = keys, self.root / path
        self.hashes[path] = hashlib.sha256(content).hexdigest()
        if not (target.is_file() and target.stat().st_size == len(content) and target.read_bytes() == content):
            self._staged[path] = self._own / "staging" / str(len(self._staged))
            self._staged[path].write_bytes(content)

    def commit(self, record_name: str, is_full: bool) -> None:
        self._refuse(path for path in self._staged if self._is_in_the_way(path, True))
        for folder in {(self.root / path).parent for path in self._staged}:
            folder.mkdir(parents=True, exist_ok=True)
            if not os.access(folder, os.W_OK):
                raise UsageError(f"cannot write to {folder}: it is read-only")
        # Recorded before they appear, so that a build that is killed leaves nothing that the next one calls foreign.
        files = {**self.recorded, **self._keys}
        write_record(self._own, record_name, files)
        for path, staged in self._staged.items():
            put_in_place(staged, self.root / path)
        if is_full and (obsolete := files.keys() - self._keys.keys()):
            for path in obsolete:
                self._delete(path)
            files = self._keys
            write_record(self._own, record_name, files)
        self.recorded = {path: list(keys) for path, keys in files.items()}
        self.cache.keep_only({key for keys in files.values() for key in keys})

    def _has_sound_folders(self, path: str) -> bool:
        folders = [self.root / parent for parent in Path(path).parents[:-1]]
        return not any(folder.is_symlink() or folder.is_file() for folder in folders)

    def _is_in_the_way(self, path: str, checks_files: bool) -> bool:
        target = self.root / path
        if not self._has_sound_folders(path) or target.is_symlink() or target.is_dir():
            return True
        return checks_files and path not in self.recorded and target.exists()

    def _refuse(self, paths: Iterable[str]) -> None:
        if found := list(paths):
            self.is_refused = True
            raise UsageError(
                f"in {self.root}, something that truesheet did not write is in the way of {format_list(found, 3)}. "
                "Move it away, or build elsewhere with --out."
            )

    def _delete(self, path: str) -> None:
        if self._is_in_the_way(path, False):
            return
        (self.root / path).unlink(missing_ok=True)
        with contextlib.suppress(OSError):  # A folder that holds other files stays.
            for parent in Path(path).parents[:-1]:
                (self.root / parent).rmdir()


@contextlib.contextmanager
def lock_output(root: Path) -> Iterator[OutputFolder]:
    own, folder = root / OWN_FOLDER, None
    is_new = not os.path.lexists(own)
    try:
        if own.is_symlink():
            raise UsageError(f"{own} is a link, and truesheet needs a folder of its own there. Remove the link.")
        own.mkdir(parents=True, exist_ok=True)
        if (own / "lock").is_symlink() or (own / "lock").is_dir():
            remove(own / "lock")
        with filelock.FileLock(own / "lock", timeout=0):
            remove(own / "staging")
            if (own / "cache").is_symlink() or (own / "cache").is_file():
                remove(own / "cache")
            for name in ("staging", "cache"):
                (own / name).mkdir(exist_ok=True)
            try:
                yield (folder := OutputFolder(root))
            finally:
                with contextlib.suppress(OSError):
                    remove(own / "staging")
    except filelock.Timeout as error:
        raise UsageError(f"another build is writing to {root}, which it has locked. Wait for it to end.") from error
    except OSError as error:
        if error.errno is None:
            raise
        raise UsageError(f"cannot write to {root}: {error.strerror}") from error
    finally:
        if is_new and folder and folder.is_refused:  # It is somebody else's folder, and is left as it was.
            shutil.rmtree(own, ignore_errors=True)
