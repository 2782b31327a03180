"""Notices that a source was saved. It polls, which also works on network drives and in containers."""

import contextlib
import os
import threading
import time
from pathlib import Path

from truesheet.folders import SOURCE_FOLDERS

_PAUSE = 0.1


class Watcher:
    """A poller of a project's sources, which notices when one is saved."""

    def __init__(self, root: Path) -> None:
        self._root, self._lock = root, threading.Lock()
        self._seen: dict[str, tuple[int, ...]] = {}
        # From the clock, so that a page that was left open sees a restarted server as a change.
        self._version = time.time_ns()

    def find_version(self) -> str:
        """Another one whenever a file has changed, come or gone."""
        with self._lock:
            present = self._read_stamps()
            self._version += present != self._seen
            self._seen = present
            return str(self._version)

    def wait(self, version: str, seconds: float) -> str:
        end = time.monotonic() + seconds
        while (present := self.find_version()) == version and time.monotonic() < end:
            time.sleep(_PAUSE)
        return present

    def _read_stamps(self) -> dict[str, tuple[int, ...]]:
        stamps: dict[str, tuple[int, ...]] = {}
        for folder, _, names in (entry for name in SOURCE_FOLDERS for entry in os.walk(self._root / name)):
            # Editors keep their swap files and backups beside the source.
            for path in (Path(folder, name) for name in names if not name.startswith(".") and not name.endswith("~")):
                with contextlib.suppress(OSError):
                    status = path.stat()
                    stamps[str(path)] = (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
        return stamps
