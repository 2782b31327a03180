"""Publishes what was asked for, unless findings stop it."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from truesheet.checks.run import Checked
from truesheet.findings import finished
from truesheet.model.catalog import Sources
from truesheet.publish.folder import OutputFolder, owning
from truesheet.publish.plan import Options, plan
from truesheet.publish.request import BuildReport, Request
from truesheet.publish.scheduler import Driver
from truesheet.publish.selection import choose
from truesheet.publish.source_mapping import finding_of
from truesheet.publish.stamp import fingerprint, keep_receipt
from truesheet.publish.workers import Workers


def publish(
    sources: Sources,
    checked: Checked,
    request: Request,
    out: Path,
    workers: Workers,
    progress: Callable[[int, int], None],
    receipt_key: str | None,
) -> BuildReport:
    findings, shard = list(checked.findings), request.shard
    report = BuildReport(
        finished(findings, sources.lines), checked.waived, checked.skipped, request.strict, remarks=sources.remarks
    )
    if not (report.ok or request.draft):
        return report
    built: set[str] = set()
    outputs = plan(sources, checked, Options(built, request.draft, request.variant))
    possible = [output.path for output in outputs]
    outputs = choose(outputs, request.media, request.only, request.products)
    built.update(output.path for output in outputs)
    queue = deque(output for output in outputs if not shard or shard.has(output.path))
    total = len(queue)
    if all(output.kind != "catalog" for output in queue if output.medium == "pdf"):
        workers.width = max(1, min(workers.width, sum(output.medium == "pdf" for output in queue)))
    del outputs
    with owning(out) as folder:
        built.update(() if shard else _still_there(folder, possible, bool(request.languages)))
        folder.demand_room([output.path for output in queue])
        driver = Driver(workers, folder.cache)
        for done, (output, made, keys) in enumerate(driver.drive(queue), 1):
            findings += [finding_of(flaw, origin, output, sources.lines) for flaw, origin in made.flaws]
            if made.content:
                folder.stage(output.path, made.content, keys)
            progress(done, total)
        report = replace(
            report, findings=finished(findings, sources.lines), rendered=driver.rendered, reused=driver.reused
        )
        if not (report.ok or request.draft):
            return report
        # What an error hides from a draft has not been withdrawn.
        folder.commit(
            f"record-{shard.number}-of-{shard.total}" if shard else "record", request.is_full and not report.errors
        )
        report = replace(report, out=out, files=tuple(out / path for path in sorted(folder.hashes)))
        if receipt_key and receipt_key == fingerprint(sources.root, request):  # Nothing was saved meanwhile.
            keep_receipt(folder, receipt_key, report)
        return report


def _still_there(folder: OutputFolder, possible: Sequence[str], with_other_languages: bool) -> Iterator[str]:
    """A partial build keeps its links to what an earlier one made, unless that is no longer planned."""
    planned_folders = tuple({"{}/{}/".format(*path.split("/")) for path in possible})
    others = (path for path in folder.recorded if with_other_languages and not path.startswith(planned_folders))
    return filter(folder.has, (*possible, *others))
