"""Where jobs run on this machine: in the calling process, or in a pool that starts when it is first needed."""

import contextlib
import os
from collections.abc import Iterator, Mapping
from concurrent.futures import Future
from typing import Any, Protocol

from truesheet.model.theme import Theme
from truesheet.publish.keys import list_native_software, list_software
from truesheet.publish.worker_process import collect_garbage, load_merging, run_and_collect, start_worker
from truesheet.render.jobs import Job, Rendered, WebJob
from truesheet.render.running import run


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
        if self.queues[executor]:
            future = executor.submit(run_and_collect, job, theme)
        else:  # The build may be waiting for this very result.
            future = executor.submit(run, job, theme)
            executor.submit(collect_garbage)
        self.queues[executor].append(future)
        return self.queues[executor][-1]

    def demand_alive(self) -> None:
        """An executor that loses its process fails its jobs by itself."""

    def start_one(self) -> None:
        # Unlike multiprocessing, loky does not run the calling script again in each worker.
        import loky

        # It would take the layout of a long chapter for a leak, and say so to the user.
        settings = {"LOKY_MAX_MEMORY_LEAK_SIZE": "1e15"}
        executor = loky.ProcessPoolExecutor(1, initializer=start_worker, initargs=(os.getpid(),), env=settings)
        # Without a job, it would not start. The first one is the one that merges, if it is free.
        executor.submit(int if self.queues else load_merging)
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
