"""check"""

from truesheet.api.project import Names, Project, read
from truesheet.checks.run import run_checks
from truesheet.findings import Report, finished


def check(
    project: Project, *, catalog: Names = None, lang: Names = None, strict: bool = False, as_printed: bool = False
) -> Report:
    """All findings. `catalog` and `lang` take one name or several; without them, everything is checked."""
    sources, languages = read(project, catalog, lang)
    checked = run_checks(sources, languages, as_printed)
    return Report(finished(checked.findings, sources.lines), checked.waived, checked.skipped, strict)
