"""Builds the catalogs and datasheets of a project."""

import os
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path

from truesheet.api.project import Names, Project, as_list, demand_known, demand_project, read
from truesheet.errors import UsageError
from truesheet.folders import SOURCE_FOLDERS
from truesheet.publish.folder import OWN_FOLDER, lock_output
from truesheet.publish.request import BuildReport, BuildRequest
from truesheet.publish.selection import read_shard
from truesheet.publish.stamp import compute_fingerprint, read_stamp
from truesheet.publish.workers import Workers, open_processes
from truesheet.render.jobs import PDF_VARIANTS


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
    press: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> BuildReport:
    """Checks, then publishes. The options are the command's; `progress` gets the files done and their total."""
    demand_project(project)
    catalogs, languages, products, media = (
        tuple(map(str, as_list(names))) for names in (catalog, lang, product, format)
    )
    demand_known(media, ("html", "pdf"), "format")
    demand_known([] if only is None else [only], ("catalog", "datasheets"), "kind of document")
    if jobs is not None and (not isinstance(jobs, int) or jobs < 1):
        raise UsageError(f"jobs must be a whole number from 1, not {jobs!r}")
    if press and (only == "datasheets" or (media and "pdf" not in media)):
        raise UsageError(
            "--press writes the catalog as PDF, so it does not go with --format html or --only datasheets."
        )
    share, root = None if shard is None else read_shard(shard), _find_output_root(project, out)
    request = BuildRequest(
        catalogs,
        languages,
        products,
        media,
        only and str(only),
        share,
        draft,
        strict,
        _read_variant(pdf_variant),
        press,
    )
    # On a cluster, other software than this machine's renders.
    key = compute_fingerprint(project.root, request) if scheduler is None else None
    if key and (root / OWN_FOLDER / "cache" / key).exists():
        with lock_output(root) as folder:
            if report := read_stamp(folder, key, request):
                return report
    with _open_workers(jobs, scheduler, request, root) as workers:
        # Only now, so that a build with nothing to do is quick, and the workers start meanwhile.
        from truesheet.checks.run import run_checks
        from truesheet.publish.publishing import publish

        sources, chosen = read(project, catalogs, languages)
        checked = run_checks(sources, chosen)
        return publish(sources, checked, request, root, workers, progress or (lambda done, total: None), key)


def _read_variant(name: str | None) -> str | None:
    if name is None:
        return None
    spelled = "pdf/" + str(name).lower().removeprefix("pdf").lstrip("/-")
    if spelled.startswith("pdf/x"):
        raise UsageError(f"PDF/X-4 is written by --press. As a variant, choose from: {', '.join(PDF_VARIANTS)}.")
    if spelled not in PDF_VARIANTS:
        raise UsageError(
            f"'{name}' is not a PDF variant that truesheet offers. Choose from: {', '.join(PDF_VARIANTS)}."
        )
    return spelled


def _find_output_root(project: Project, out: str | os.PathLike[str] | None) -> Path:
    root = Path(os.path.realpath(project.root / "build" if out is None else out))
    if out is None and not root.is_relative_to(project.root):
        raise UsageError("build/ is a link that leaves the project. To write there, name the place with --out.")
    if any(root.is_relative_to(project.root / name) for name in (*SOURCE_FOLDERS, ".git")):
        raise UsageError(f"{root} lies among the sources. Name another folder with --out.")
    return root


def _open_workers(
    jobs: int | None, scheduler: str | None, request: BuildRequest, out: Path
) -> AbstractContextManager[Workers]:
    if scheduler is None:
        is_rebuild = os.path.lexists(out / OWN_FOLDER)
        return open_processes(
            jobs, early=0 if request.media == ("html",) or request.products else 1 if is_rebuild else 4
        )
    from truesheet.publish.cluster import open_cluster

    return open_cluster(scheduler)
