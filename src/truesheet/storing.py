"""Writes files so that each is its old self or its new self, whenever the run ends."""

import contextlib
import os
import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path

from truesheet.errors import UsageError


def store(path: Path, content: bytes) -> bool:
    """Gives whether the file changed. A link is followed, and permissions are kept."""
    return bool(store_all({path: content}))


def store_all(contents: Mapping[Path, bytes]) -> list[Path]:
    """Gives the files that changed. If one cannot be written, all are left as they were, and no new folder stays."""
    drafts: dict[Path, Path] = {}
    former: dict[Path, bytes | None] = {}
    folders: list[Path] = []
    placed: list[Path] = []
    try:
        for path, content in contents.items():
            with _explain_failure(path):
                target = _follow_links(path)
                former[path] = target.read_bytes() if target.exists() else None
                if former[path] == content:
                    continue
                if former[path] is not None and not os.access(target, os.W_OK):
                    raise UsageError(f"cannot write {path}: the file is read-only")
                folders += reversed([folder for folder in target.parents if not folder.exists()])
                # The name is fixed, so that the next run takes over what a killed one left.
                drafts[path] = target.with_name(f".{target.name[:200]}.truesheet-new")
                _write_draft(drafts[path], target, content)
        for path, draft in drafts.items():
            with _explain_failure(path):
                put_in_place(draft, _follow_links(path))
            placed.append(path)
    except BaseException as error:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
        changed = [str(path) for path in placed if not _try_to_restore(path, former[path])]
        for folder in reversed(folders):
            with contextlib.suppress(OSError):
                folder.rmdir()
        if changed:
            raise UsageError(f"{error} These were written, and cannot be put back: {', '.join(changed)}") from error
        raise
    return placed


def put_in_place(draft: Path, target: Path) -> None:
    try:
        draft.replace(target)
    except PermissionError as error:  # On Windows, a PDF viewer or Excel locks the file that it shows.
        advice = "If another program has it open, close it there, and run this again."
        raise UsageError(f"cannot replace {target}: {error.strerror}. {advice}") from error


def _follow_links(path: Path) -> Path:
    return Path(os.path.realpath(path))


@contextlib.contextmanager
def _explain_failure(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UsageError(f"cannot write {path}: {error.strerror or error}") from error


def _write_draft(draft: Path, target: Path, content: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft.unlink(missing_ok=True)
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        shutil.copymode(target, draft)


def _try_to_restore(path: Path, content: bytes | None) -> bool:
    try:
        if content is None:
            _follow_links(path).unlink()
        else:
            store(path, content)
    except (OSError, UsageError):
        return False
    return True
