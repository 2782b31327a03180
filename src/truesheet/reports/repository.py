"""CI services look for a finding's file from the top of the repository, where a project need not lie."""

import hashlib
import os
from dataclasses import replace
from pathlib import Path

from truesheet.findings import Finding, Report

# Where GitHub and GitLab put a checkout. They stand in for .git where a job unpacked an archive.
_WORKSPACES = ("GITHUB_WORKSPACE", "CI_PROJECT_DIR")


def make_paths_repository_relative(report: Report, folder: Path) -> Report:
    """`folder` is what the report's paths are relative to. Outside a repository they stay as they are."""
    folder = Path(os.path.realpath(folder))
    paths = {file: _find_path_in_repository(folder, file) for file in {finding.file for finding in report.findings}}
    return replace(report, findings=tuple(_move(finding, paths[finding.file]) for finding in report.findings))


def _find_path_in_repository(folder: Path, file: str) -> str:
    path = Path(os.path.realpath((folder / file).parent)) / Path(file).name
    workspaces = [Path(os.path.realpath(os.environ[name])) for name in _WORKSPACES if os.environ.get(name)]
    tops = [parent for parent in path.parents if os.path.lexists(parent / ".git")]
    top = next((top for top in (*tops, *workspaces) if path.is_relative_to(top)), None)
    return path.relative_to(top).as_posix() if top else file


def _move(finding: Finding, path: str) -> Finding:
    if path == finding.file:
        return finding
    # Two projects in one repository may have the same fault in files of the same name.
    fingerprint = hashlib.sha256(f"{path}\0{finding.fingerprint}".encode(errors="replace")).hexdigest()[:32]
    return replace(finding, location=finding.location._replace(file=path), fingerprint=fingerprint)
