"""Publishes what was asked for, unless findings stop it."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from truesheet.checks.press import check_profile
from truesheet.checks.run import Checked, check_unlisted_texts
from truesheet.findings import Collector, finalize_findings
from truesheet.model.catalog import Sources
from truesheet.publish.cache import make_file_key
from truesheet.publish.folder import OutputFolder, lock_output
from truesheet.publish.keys import Keys
from truesheet.publish.outdated import remark_on_outdated
from truesheet.publish.plan import Options, plan
from truesheet.publish.request import BuildReport, BuildRequest
from truesheet.publish.scheduler import Scheduler
from truesheet.publish.selection import select_outputs
from truesheet.publish.source_mapping import map_to_source
from truesheet.publish.stamp import compute_fingerprint, write_stamp
from truesheet.publish.workers import Workers


def publish(
    sources: Sources,
    checked: Checked,
    request: BuildRequest,
    out: Path,
    workers: Workers,
    progress: Callable[[int, int], None],
    stamp_key: str | None,
) -> BuildReport:
    findings, shard = list(checked.findings), request.shard
    for name, outline in checked.outlines.items() if request.press else ():
        check_profile(outline.resolved.catalog, Collector(findings, catalog=name))
    report = BuildReport(
        finalize_findings(findings, sources.lines),
        checked.waived,
        checked.skipped,
        request.strict,
        remarks=checked.remarks,
    )
    if not (report.ok or request.draft):
        return report
    built: set[str] = set()
    outputs = plan(sources, checked, Options(built, request.draft, request.variant, press=request.press))
    possible = [output.path for output in outputs]
    is_web_only = set(request.media) == {"html"} and not shard
    left_out = select_outputs(outputs, ("pdf",), request.only, request.products) if is_web_only else []
    outputs = select_outputs(outputs, request.media, request.only, request.products)
    built.update(output.path for output in outputs)
    queue = deque(output for output in outputs if not shard or shard.has(output.path))
    if all(output.kind != "catalog" for output in queue if output.medium == "pdf"):
        workers.width = max(1, min(workers.width, sum(output.medium == "pdf" for output in queue)))
    del outputs
    with lock_output(out) as folder:
        built.update(() if shard else _list_still_there(folder, possible, bool(request.languages)))
        queue = deque(output for output in queue if not _is_users_start_page(output.path, folder))
        total = len(queue)
        folder.demand_room([output.path for output in queue])
        scheduler = Scheduler(workers, folder.cache)
        for done, (output, made, keys) in enumerate(scheduler.run(queue), 1):
            findings += [map_to_source(flaw, origin, output, sources.lines) for flaw, origin in made.flaws]
            if made.content:
                folder.stage(output.path, made.content, keys)
            for path, content in made.files.items():
                if f"{output.catalog}/{path}" not in folder.hashes:
                    folder.stage(f"{output.catalog}/{path}", content, [make_file_key(path)])
            progress(done, total)
        findings += check_unlisted_texts(checked)
        report = replace(
            report,
            findings=finalize_findings(findings, sources.lines),
            rendered=scheduler.rendered,
            reused=scheduler.reused,
        )
        if not (report.ok or request.draft):
            return report
        outdated = remark_on_outdated(left_out, folder, Keys(workers.versions))
        report = replace(report, remarks=(*report.remarks, *outdated))
        # What an error hides from a draft has not been withdrawn.
        folder.commit(
            f"record-{shard.number}-of-{shard.total}" if shard else "record", request.is_full and not report.errors
        )
        report = replace(report, out=out, files=tuple(out / path for path in sorted(folder.hashes)))
        if stamp_key and stamp_key == compute_fingerprint(sources.root, request):  # Nothing was saved meanwhile.
            write_stamp(folder, stamp_key, report)
        return report


def _is_users_start_page(path: str, folder: OutputFolder) -> bool:
    """An index.html that the user has put into a catalog's folder takes the place of the page of languages."""
    file = folder.root / path
    if path.count("/") != 1 or path in folder.recorded or not file.is_file():
        return False
    return b'<meta name="generator" content="truesheet">' not in file.read_bytes()


def _list_still_there(folder: OutputFolder, possible: Sequence[str], with_other_languages: bool) -> Iterator[str]:
    """A partial build keeps its links to what an earlier one made, unless that is no longer planned."""
    planned_folders = tuple({"{}/{}/".format(*path.split("/")) for path in possible})
    others = (path for path in folder.recorded if with_other_languages and not path.startswith(planned_folders))
    return filter(folder.has, (*possible, *others))
