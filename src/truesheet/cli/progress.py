"""The progress bar of a long command, on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def show_progress_bar(label: str) -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    console = Console(stderr=True)
    columns = (progress.TextColumn(label), progress.BarColumn(), progress.MofNCompleteColumn())
    bar = progress.Progress(*columns, console=console, transient=True)
    task = bar.add_task("", total=None)

    def update(done: int, total: int) -> None:
        """The bar shows only while there is work left, as a question may follow."""
        bar.update(task, completed=done, total=total)
        if done < total:
            bar.start()
        else:
            bar.live.stop()

    try:
        yield update
    finally:
        bar.live.stop()
