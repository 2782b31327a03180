"""Where jobs run on this machine: in the calling process, or in a pool that starts when it is first needed."""

import contextlib
import gc
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator, Mapping
from concurrent.futures import Future
from importlib import import_module
from typing import Any, Protocol

from truesheet.model.theme import Theme
from truesheet.publish.keys import list_native_software, list_software
from truesheet.render.jobs import Job, Rendered, WebJob
from truesheet.render.running import get_ready, run
from truesheet.stack import call_with_room

# What has lived through so many searches for garbage is looked at again, as Python itself would.
_SEARCHES = 10


class Workers(Protocol):
    """The interface of whatever runs jobs: local processes, or a cluster.

    `width` is how many jobs can run at once; `versions` are those of the software that runs them.
    """

    width: int
    versions: Mapping[str, str]

    def submit(self, job: Job, theme: Theme) -> Future[Rendered]: ...

    def demand_alive(self) -> None: ...


class Processes:
    """The workers on this machine.

    Each process is an executor of its own, and starts only when the others are busy: a small rebuild needs one.
    """

    def __init__(self, width: int) -> None:
        self.width = width
        self.versions: Mapping[str, str] = {**list_software(), **list_native_software()}
        self.queues: dict[Any, list[Future[Rendered]]] = {}

    def submit(self, job: Job, theme: Theme) -> Future[Rendered]:
        # A web page is rendered in about the time that it would take to send it.
        if (self.width == 1 and not self.queues) or isinstance(job, WebJob):
            future: Future[Rendered] = Future()
            future.set_result(run(job, theme))
            return future
        self.queues = {executor: [f for f in queue if not f.done()] for executor, queue in self.queues.items()}
        if len(self.queues) < self.width and all(self.queues.values()):
            self.start_one()
        executor = min(self.queues, key=lambda executor: len(self.queues[executor]))
        self.queues[executor].append(executor.submit(run, job, theme))
        executor.submit(_collect_garbage)  # Apart, so that the result does not wait for it.
        return self.queues[executor][-1]

    def demand_alive(self) -> None:
        """An executor that loses its process fails its jobs by itself."""

    def start_one(self) -> None:
        # Unlike multiprocessing, loky does not run the calling script again in each worker.
        import loky

        # It would take the layout of a long chapter for a leak, and say so to the user.
        settings = {"LOKY_MAX_MEMORY_LEAK_SIZE": "1e15"}
        executor = loky.ProcessPoolExecutor(1, initializer=_start_worker, initargs=(os.getpid(),), env=settings)
        # Without a job, it would not start. The first one is the one that merges, if it is free.
        executor.submit(int if self.queues else _load_merging)
        self.queues[executor] = []


@contextlib.contextmanager
def open_processes(width: int | None, early: int) -> Iterator[Processes]:
    """So many as `early` start at once, and load WeasyPrint while the sources are checked."""
    workers = Processes(width or count_usable_cores())
    try:
        for _ in range(min(early, workers.width) if workers.width > 1 else 0):
            workers.start_one()
        yield workers
    finally:
        for executor in workers.queues:
            executor.shutdown(kill_workers=True)


def count_usable_cores() -> int:
    """loky knows the affinity mask and a container's quota."""
    import loky

    return int(loky.cpu_count())


def _start_worker(parent: int) -> None:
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


def _collect_garbage() -> None:
    """A layout is all alive until its job ends, so a worker looks for garbage only then."""
    counts = gc.get_count()  # Of the older generations: how often the one below has been searched since.
    gc.collect(2 if counts[2] >= _SEARCHES else 1 if counts[1] >= _SEARCHES else 0)


def _load_merging() -> None:
    import_module("truesheet.render.paper.merging")


def _end_with(parent: int) -> None:
    """A parent that is killed cannot end its workers. On Windows, they keep its id, and end when their pipe breaks."""
    while os.getppid() == parent or os.name == "nt":
        time.sleep(0.3)
    os._exit(1)
