"""Makes one file of the output at a time, from the sources as they are now. Nothing is written to disk."""

import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from truesheet.api.project import Project, read
from truesheet.checks.run import run_checks
from truesheet.findings import Report, finalize_findings
from truesheet.publish.plan import Options, plan
from truesheet.publish.source_mapping import map_to_source
from truesheet.publish.tasks import Output, run_task
from truesheet.render.running import run
from truesheet.serve.watching import Watcher


class Shown(NamedTuple):
    """A file as the preview shows it, with the findings. `content` is None for a file that the sources do not give."""

    content: bytes | None
    report: Report
    version: str


@dataclass(frozen=True)
class _State:
    """The findings and planned files of one catalog, at one version of the sources."""

    version: str
    report: Report
    outputs: Mapping[str, Output]
    lines: Mapping[str, Sequence[str]]
    # Those of the pages that were shown, which a browser asks for next.
    shared_files: dict[str, bytes] = field(default_factory=dict)


class Preview:
    """The live preview of a project. Only the catalog that is looked at is checked. `announce` hears of each check."""

    def __init__(
        self,
        project: Project,
        catalogs: Sequence[str],
        languages: Sequence[str],
        announce: Callable[[str, Report], None],
    ) -> None:
        self._project, self._catalogs, self._languages, self._announce = project, catalogs, languages, announce
        self.watcher, self._lock = Watcher(project.root), threading.Lock()
        self._states: dict[str, _State] = {}

    @property
    def catalogs(self) -> list[str]:
        return [name for name in self._project.catalogs if name in self._catalogs or not self._catalogs]

    def find_start_page(self, catalog: str) -> str | None:
        return next((path for path in self.load_state(catalog).outputs if path.endswith("/index.html")), None)

    def show(self, path: str) -> Shown:
        state = self.load_state(path.partition("/")[0])
        if path not in state.outputs:
            return Shown(state.shared_files.get(path), state.report, state.version)
        output = state.outputs[path]
        content, flaws, files = run_task(output.task(), lambda job: run(job, output.theme))
        state.shared_files.update({f"{output.catalog}/{name}": file for name, file in files.items()})
        more = finalize_findings(
            (map_to_source(flaw, origin, output, state.lines) for flaw, origin in flaws), state.lines
        )
        return Shown(content or None, replace(state.report, findings=state.report.findings + more), state.version)

    def load_state(self, catalog: str) -> _State:
        with self._lock:
            version = self.watcher.find_version()
            if catalog not in self.catalogs:
                return _State(version, Report(), {}, {})
            if catalog not in self._states or self._states[catalog].version != version:
                self._states[catalog] = self._check(catalog, version)
                self._announce(catalog, self._states[catalog].report)
            return self._states[catalog]

    def _check(self, catalog: str, version: str) -> _State:
        sources, _ = read(self._project, catalog, None)
        checked = run_checks(sources, self._languages)
        report = Report(finalize_findings(checked.findings, sources.lines), checked.waived, checked.skipped)
        remarks = {finding.location[:3]: finding.message for finding in reversed(report.findings)}
        built: set[str] = set()
        outputs = plan(sources, checked, Options(built, draft=not report.ok, remarks=remarks))
        built.update(output.path for output in outputs)
        return _State(version, report, {output.path: output for output in outputs}, sources.lines)
