"""check"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from truesheet.api.project import Names, Project, read
from truesheet.checks.coverage import coverage_of
from truesheet.checks.run import number_findings, run_checks
from truesheet.findings import Report, finished


def check(
    project: Project,
    *,
    catalog: Names = None,
    lang: Names = None,
    strict: bool = False,
    as_printed: bool = False,
    coverage: bool = False,
) -> Report:
    """All findings. `catalog` and `lang` take one name or several; without them, everything is checked.

    With `coverage`, the report also tells in which number cells a typo would raise a finding.
    """
    # Only putting errata back leaves garbage behind.
    with nullcontext() if as_printed else collector_paused():
        sources, languages = read(project, catalog, lang)
        checked = run_checks(sources, languages, as_printed)
    cells = (cell for own in sources.catalogs.values() for cell in coverage_of(own, number_findings))
    findings = finished(checked.findings, sources.lines)
    guards = tuple(cells) if coverage else None
    return Report(findings, checked.waived, checked.skipped, strict, guards, sources.remarks)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Nearly all that a check builds lives to its end, so searching it for garbage only costs a fifth of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # Files all of it as old, or the search would only be made up for now.
            gc.freeze()
            gc.unfreeze()
        if was_enabled:
            gc.enable()
