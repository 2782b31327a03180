"""Runs tasks side by side: their jobs come from the cache or go to the workers, only a few at a time."""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, CancelledError, Future, wait
from dataclasses import dataclass, field

from truesheet.errors import UsageError
from truesheet.publish.cache import Cache
from truesheet.publish.keys import Keys
from truesheet.publish.tasks import Output, Task, TaskResult
from truesheet.publish.workers import Workers
from truesheet.render.jobs import Job, Rendered

_POLL_INTERVAL = 2  # Seconds between looks at the workers.


@dataclass(eq=False)
class _Running:
    """A task in progress.

    `jobs` are those of the task's present step that have not been started, or None when all have.
    """

    output: Output
    task: Task
    jobs: Iterator[Job] | None = None
    results: list[Rendered] = field(default_factory=list)
    waiting: int = 0
    keys: list[str] = field(default_factory=list)


class Scheduler:
    """A runner of tasks side by side, which takes their jobs from the cache or sends them to the workers."""

    def __init__(self, workers: Workers, cache: Cache) -> None:
        self._workers, self._cache, self._keys = workers, cache, Keys(workers.versions)
        self._pending: dict[Future[Rendered], tuple[_Running, int, str]] = {}
        self.rendered = self.reused = 0

    def run(self, outputs: deque[Output]) -> Iterator[tuple[Output, TaskResult, list[str]]]:
        """Gives each file when it is made, with its jobs' keys. It empties `outputs`, so what is done can be freed."""
        active: list[_Running] = []
        while outputs or active:
            self._collect([future for future in self._pending if future.done()])
            has_room = len(self._pending) < 2 * self._workers.width
            # The oldest task that can go on does, so that a catalog's rounds do not wait for its datasheets.
            running = next((r for r in active if (has_room if r.jobs else not r.waiting)), None)
            if running and running.jobs:
                self._start_next(running, running.jobs)
            elif running:
                try:
                    running.jobs, running.results = iter(running.task.send(running.results)), []
                except StopIteration as end:
                    active.remove(running)
                    yield running.output, end.value, running.keys
            elif outputs and has_room:
                output = outputs.popleft()
                task = output.task()
                active.append(_Running(output, task, iter(next(task))))
            elif not wait(self._pending, _POLL_INTERVAL, FIRST_COMPLETED).done:
                self._workers.demand_alive()

    def _start_next(self, running: _Running, jobs: Iterator[Job]) -> None:
        job = next(jobs, None)
        if job is None:
            running.jobs = None
            return
        key = self._keys.compute(job, running.output.theme)
        running.keys.append(key)
        if result := self._cache.get(key):
            self.reused += 1
        else:
            running.waiting += 1
            self._pending[self._submit(job, running.output)] = (running, len(running.results), key)
        running.results.append(result or Rendered())

    def _submit(self, job: Job, output: Output) -> Future[Rendered]:
        try:
            return self._workers.submit(job, output.theme)
        except BrokenExecutor as error:
            raise _make_lost_error() from error

    def _collect(self, done: list[Future[Rendered]]) -> None:
        for future in done:
            running, place, key = self._pending.pop(future)
            try:
                running.results[place] = future.result()
            except (BrokenExecutor, CancelledError) as error:
                self._workers.demand_alive()
                raise _make_lost_error() from error
            self._cache.put(key, running.results[place])
            running.waiting -= 1
            self.rendered += 1


def _make_lost_error() -> UsageError:
    return UsageError("a worker was ended from outside, perhaps for lack of memory. Build again, or with fewer --jobs.")
