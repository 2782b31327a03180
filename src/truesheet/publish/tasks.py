"""A task makes one file. It yields the jobs that it needs, gets their results, and returns the file."""

from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

from truesheet.findings import Location
from truesheet.model.theme import Theme
from truesheet.render.jobs import Flaw, Job, Rendered


class TaskResult(NamedTuple):
    """The file that a task made, with its flaws. Each flaw comes with the source position of its block."""

    content: bytes
    flaws: Sequence[tuple[Flaw, Location]]
    # What it shares with other files, by the path in the catalog's folder.
    files: Mapping[str, bytes] = {}


Task: TypeAlias = Generator[Iterable[Job], list[Rendered], TaskResult]


class Output(NamedTuple):
    """A file of the plan, with the task that makes it.

    `path` is within the output folder. `names` are those by which --product finds a datasheet.
    """

    path: str
    catalog: str
    language: str
    medium: Literal["html", "pdf"]
    kind: Literal["catalog", "datasheets", "assets"]
    theme: Theme
    task: Callable[[], Task]
    names: tuple[str, ...] = ()


def locate_flaws(result: Rendered, origins: Sequence[Location]) -> list[tuple[Flaw, Location]]:
    return [(flaw, origins[flaw.origin if flaw.origin < len(origins) else 0]) for flaw in result.flaws]


def run_task(task: Task, run: Callable[[Job], Rendered]) -> TaskResult:
    """Runs its jobs one after another."""
    try:
        jobs = next(task)
        while True:
            jobs = task.send([run(job) for job in jobs])
    except StopIteration as end:
        made: TaskResult = end.value
        return made


def make_single_task(job: Job, origins: Sequence[Location]) -> Task:
    (result,) = yield [job]
    return TaskResult(result.content, locate_flaws(result, origins), result.files)
