"""When no source, option, program or output file has changed since the last build, its report is given again."""

import hashlib
import json
import os
from dataclasses import asdict
from pathlib import Path

from truesheet import limits
from truesheet.findings import Finding, Location
from truesheet.folders import SOURCE_FOLDERS
from truesheet.publish.folder import OutputFolder
from truesheet.publish.keys import (
    compute_digest,
    compute_package_digest,
    find_version,
    list_native_software,
    list_software,
)
from truesheet.publish.request import BuildReport, BuildRequest
from truesheet.render.jobs import Rendered

_READERS = ("babel", "cerberus", "ezdxf", "markdown-it-py", "mpmath", "ruamel.yaml")


def compute_fingerprint(root: Path, request: BuildRequest) -> str | None:
    """None if the sources hold what only their reader can judge: a link, a device, a huge or unreadable file."""
    files: list[tuple[str, str]] = []
    pending = [root / name for name in SOURCE_FOLDERS if os.path.lexists(root / name)]
    try:
        while pending:
            path = pending.pop()
            if path.is_symlink() or not (
                path.is_dir() or (path.is_file() and path.stat().st_size <= limits.FILE_BYTES)
            ):
                return None
            pending += sorted(path.iterdir()) if path.is_dir() else []
            files.append((path.relative_to(root).as_posix(), "" if path.is_dir() else _hash(path)))
    except OSError:
        return None
    programs = (
        compute_package_digest("."),
        dict(list_software()),
        dict(list_native_software()),
        list(map(find_version, _READERS)),
    )
    return compute_digest((files, request, programs))


def write_stamp(folder: OutputFolder, key: str, report: BuildReport) -> None:
    """It lies in the cache, where the next build that changes anything removes it."""
    stamp = {
        "findings": [asdict(finding) for finding in report.findings],
        "counts": [report.waived, report.skipped, report.rendered + report.reused],
        "remarks": report.remarks,
        "files": dict(sorted(folder.hashes.items())),
        "folder": _hash_folder(folder),
    }
    folder.cache.put(key, Rendered(json.dumps(stamp).encode()))


def read_stamp(folder: OutputFolder, key: str, request: BuildRequest) -> BuildReport | None:
    entry = folder.cache.get(key)
    try:
        stamp = json.loads(entry.content if entry else b"")
        files = stamp["files"]
        if stamp["folder"] != _hash_folder(folder) or not all(
            folder.has(path) and _hash(folder.root / path) == known for path, known in files.items()
        ):
            return None
        findings = tuple(
            Finding(**{**each, "location": Location(*each["location"]), "notes": tuple(each["notes"])})
            for each in stamp["findings"]
        )
        (waived, skipped, jobs), remarks = stamp["counts"], tuple(stamp["remarks"])
    except (OSError, ValueError, TypeError, KeyError, AttributeError):
        return None
    paths = tuple(folder.root / path for path in files)
    return BuildReport(
        findings, waived, skipped, request.strict, remarks=remarks, out=folder.root, files=paths, reused=jobs
    )


def _hash_folder(folder: OutputFolder) -> str:
    """Pages link only to files that exist, so those of other builds count too."""
    return compute_digest([(path, folder.has(path)) for path in sorted(folder.recorded)])


def _hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
