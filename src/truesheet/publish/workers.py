"""Where jobs run on this machine: in the calling process, or in a pool that starts when it is first needed."""

import contextlib
import gc
import os
import signal
import threading
import time
import warnings
from collections.abc import Iterator, Mapping
from concurrent.futures import Executor, Future
from typing import Any, Protocol

from truesheet.publish.keys import native_software, software
from truesheet.render.jobs import Job, Look, Rendered, WebJob
from truesheet.render.running import get_ready, run

_FEW = 4


class Workers(Protocol):
    """`width` is how many jobs can run at once; `versions` are those of the software that runs them."""

    width: int
    versions: Mapping[str, str]

    def submit(self, job: Job, look: Look) -> Future[Rendered]: ...

    def demand_alive(self) -> None: ...


class Processes:
    def __init__(self, width: int) -> None:
        self.width = width
        self.versions: Mapping[str, str] = {**software(), **native_software()}
        self.pool: Any = None

    def submit(self, job: Job, look: Look) -> Future[Rendered]:
        # A web page is rendered in about the time that it would take to send it.
        if (self.width == 1 and self.pool is None) or isinstance(job, WebJob):
            future: Future[Rendered] = Future()
            future.set_result(run(job, look))
            return future
        return self.executor().submit(_run_in_worker, job, look)

    def demand_alive(self) -> None:
        """A pool that loses a process fails its jobs by itself."""

    def executor(self) -> Executor:
        if self.pool is None:
            # Unlike multiprocessing, loky does not run the calling script again in each worker.
            import loky

            self.pool = loky.ProcessPoolExecutor(self.width, initializer=_start_worker, initargs=(os.getpid(),))
        executor: Executor = self.pool
        return executor


@contextlib.contextmanager
def processes(width: int | None, is_needed: bool) -> Iterator[Processes]:
    """A few workers that will surely be needed start at once, and load WeasyPrint while the sources are checked."""
    workers = Processes(width or usable_cores())
    try:
        if is_needed and 1 < workers.width <= _FEW:
            workers.executor().submit(int)
        yield workers
    finally:
        if workers.pool:
            with warnings.catch_warnings(action="ignore"):
                workers.pool.shutdown(kill_workers=True)


def usable_cores() -> int:
    """loky knows the affinity mask and a container's quota."""
    import loky

    return int(loky.cpu_count())


def _start_worker(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent hears Ctrl-C too, and ends its workers.
    threading.Thread(target=_end_with, args=(parent,), daemon=True).start()
    gc.disable()
    get_ready()
    gc.freeze()


def _run_in_worker(job: Job, look: Look) -> Rendered:
    """A layout is all alive until its job ends, so looking for garbage before then only takes time."""
    gc.disable()
    try:
        return run(job, look)
    finally:
        gc.collect(0)
        gc.enable()


def _end_with(parent: int) -> None:
    """A parent that is killed cannot end its workers. On Windows, they keep its id, and end when their pipe breaks."""
    while os.getppid() == parent or os.name == "nt":
        time.sleep(0.3)
    os._exit(1)
