"""What runs inside a worker on this machine, which owns its process."""

import contextlib
import gc
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from importlib import import_module

from truesheet.model.theme import Theme
from truesheet.render.jobs import Job, Rendered
from truesheet.render.running import get_ready, run
from truesheet.stack import call_with_room

# What has lived through so many searches for garbage is looked at again, as Python itself would.
_SEARCHES = 10


def start_worker(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent hears Ctrl-C too, and ends its workers.
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    gc.disable()
    with _without_programs():
        call_with_room(lambda: get_ready(Theme()))
    gc.freeze()


@contextlib.contextmanager
def _without_programs() -> Iterator[None]:
    """On Linux, ctypes would run the compiler and the linker for each name of Pango's that only Windows has."""
    path = os.environ.get("PATH")
    if path is None or sys.platform != "linux":
        yield
        return
    os.environ["PATH"] = ""
    try:
        yield
    finally:
        os.environ["PATH"] = path


def run_and_collect(job: Job, theme: Theme) -> Rendered:
    try:
        return run(job, theme)
    finally:
        collect_garbage()


def collect_garbage() -> None:
    """A layout is all alive until its job ends, so a worker looks for garbage only then."""
    counts = gc.get_count()  # Of the older generations: how often the one below has been searched since.
    gc.collect(2 if counts[2] >= _SEARCHES else 1 if counts[1] >= _SEARCHES else 0)


def load_merging() -> None:
    import_module("truesheet.render.paper.merging")


def _end_with(parent: int) -> None:
    """A parent that is killed cannot end its workers. On Windows, they keep its id, and end when their pipe breaks."""
    while os.getppid() == parent or os.name == "nt":
        time.sleep(0.3)
    os._exit(1)
