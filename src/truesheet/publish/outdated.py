"""Tells, without rendering, whether a file of an earlier build is what the sources give now."""

from collections.abc import Iterable, Iterator

from truesheet.hints import format_count, format_list
from truesheet.publish.folder import OutputFolder
from truesheet.publish.keys import Keys
from truesheet.publish.tasks import Output


def remark_on_outdated(pdfs: Iterable[Output], folder: OutputFolder, keys: Keys) -> Iterator[str]:
    if paths := [pdf.path for pdf in pdfs if folder.has(pdf.path) and not _is_current(pdf, folder, keys)]:
        yield (
            f"the pages link to {format_count(len(paths), 'PDF')} that an earlier build made from other sources or "
            f"options, now out of date: {format_list(paths, 3)}. Build without --format to renew them."
        )


def _is_current(output: Output, folder: OutputFolder, keys: Keys) -> bool:
    """Whether its task asks for the very jobs that made it. Their results come from the cache."""
    recorded, task = set(folder.recorded[output.path]), output.task()
    jobs = next(task)
    while True:
        needed = [keys.compute(job, output.theme) for job in jobs]
        if not recorded.issuperset(needed):
            return False
        results = [result for key in needed if (result := folder.cache.get(key))]
        if len(results) < len(needed):
            return False
        try:
            jobs = task.send(results)
        except StopIteration:
            return True
