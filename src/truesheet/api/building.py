"""build"""

import os
from collections import deque
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from pathlib import Path

from truesheet.api.project import Names, Project, as_list, demand_known, read
from truesheet.checks.run import run_checks
from truesheet.errors import UsageError
from truesheet.findings import Report, finished
from truesheet.publish.choosing import choose, read_shard
from truesheet.publish.cluster import cluster
from truesheet.publish.driving import Driver
from truesheet.publish.folder import owning
from truesheet.publish.placing import finding_of
from truesheet.publish.plan import Options, plan
from truesheet.publish.workers import Workers, processes
from truesheet.render.jobs import PDF_VARIANTS

_SOURCE_FOLDERS = ("catalog_src", "rules", "i18n", "themes", ".git")


@dataclass(frozen=True)
class BuildReport(Report):
    """`out` is None when findings stopped the build. `rendered` and `reused` count jobs, not files."""

    out: Path | None = None
    files: tuple[Path, ...] = ()
    rendered: int = 0
    reused: int = 0


def build(
    project: Project,
    *,
    catalog: Names = None,
    lang: Names = None,
    product: Names = None,
    format: Names = None,
    only: str | None = None,
    out: str | os.PathLike[str] | None = None,
    draft: bool = False,
    strict: bool = False,
    jobs: int | None = None,
    shard: str | None = None,
    scheduler: str | None = None,
    pdf_variant: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> BuildReport:
    """Checks, then publishes. The options are the command's; `progress` gets the files done and their total."""
    catalogs, languages, products, media = map(as_list, (catalog, lang, product, format))
    demand_known(media, ("html", "pdf"), "format")
    demand_known([] if only is None else [only], ("catalog", "datasheets"), "kind of document")
    variant, own_shard = _variant(pdf_variant), None if shard is None else read_shard(shard)
    if jobs is not None and (not isinstance(jobs, int) or jobs < 1):
        raise UsageError(f"jobs must be a whole number from 1, not {jobs!r}")
    sources, languages = read(project, catalogs, languages)
    root, checked = _output_root(project, out), run_checks(sources, languages)
    findings = list(checked.findings)
    report = BuildReport(
        finished(findings, sources.lines), checked.waived, checked.skipped, strict, None, sources.remarks
    )
    if not (report.ok or draft):
        return report

    built: set[str] = set()
    outputs = plan(sources, checked, Options(built, draft, variant))
    possible = [output.path for output in outputs]
    outputs = choose(outputs, media, only, products)
    built.update(output.path for output in outputs)
    queue = deque(output for output in outputs if not own_shard or own_shard.has(output.path))
    paths = [output.path for output in queue]
    del outputs
    with owning(root) as folder:
        # A partial build keeps its links to what an earlier one made: in other languages, or still planned in these.
        folders = tuple({path[: path.index("/", path.index("/") + 1) + 1] for path in possible})
        others = (path for path in folder.recorded if not path.startswith(folders)) if languages else ()
        built.update(path for path in (*possible, *others) if not own_shard and folder.has(path))
        folder.demand_room(paths)
        with _workers(jobs, scheduler) as workers:
            driver = Driver(workers, folder.cache)
            for done, (output, made, keys) in enumerate(driver.drive(queue), 1):
                findings += [finding_of(flaw, origin, output, sources.lines) for flaw, origin in made.flaws]
                if made.content:
                    folder.stage(output.path, made.content, keys)
                if progress:
                    progress(done, len(paths))
        report = replace(
            report, findings=finished(findings, sources.lines), rendered=driver.rendered, reused=driver.reused
        )
        if not (report.ok or draft):
            return report
        # What an error hides from a draft has not been withdrawn.
        is_full = not (catalogs or languages or products or media or only or own_shard or report.errors)
        folder.commit(f"record-{own_shard.number}-of-{own_shard.total}" if own_shard else "record", is_full)
        return replace(report, out=root, files=tuple(root / path for path in sorted(folder.made)))


def _variant(name: str | None) -> str | None:
    if name is None:
        return None
    spelled = "pdf/" + str(name).lower().removeprefix("pdf").lstrip("/-")
    if spelled not in PDF_VARIANTS:
        raise UsageError(
            f"'{name}' is not a PDF variant that truesheet offers. Choose from: {', '.join(PDF_VARIANTS)}."
        )
    return spelled


def _output_root(project: Project, out: str | os.PathLike[str] | None) -> Path:
    root = Path(os.path.realpath(project.root / "build" if out is None else out))
    if out is None and not root.is_relative_to(project.root):
        raise UsageError("build/ is a link that leaves the project. To write there, name the place with --out.")
    if any(root.is_relative_to(project.root / name) for name in _SOURCE_FOLDERS):
        raise UsageError(f"{root} lies among the sources. Name another folder with --out.")
    return root


def _workers(jobs: int | None, scheduler: str | None) -> AbstractContextManager[Workers]:
    return processes(jobs) if scheduler is None else cluster(scheduler)
