"""Writes a file so that it is its old self or its new self, whenever the run ends."""

import contextlib
import os
import shutil
from pathlib import Path

from truesheet.errors import UsageError


def store(path: Path, content: bytes) -> bool:
    """Gives whether the file changed. A link is followed, and permissions are kept."""
    target = Path(os.path.realpath(path))
    # The name is fixed, so that the next run takes over what a killed one left.
    draft = target.with_name(f".{target.name[:200]}.truesheet-new")
    try:
        exists = target.exists()
        if exists and target.read_bytes() == content:
            return False
        if exists and not os.access(target, os.W_OK):
            raise UsageError(f"cannot write {path}: the file is read-only")
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.unlink(missing_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if exists:
            shutil.copymode(target, draft)
        put_in_place(draft, target)
    except OSError as error:
        raise UsageError(f"cannot write {path}: {error.strerror or error}") from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
    return True


def put_in_place(draft: Path, target: Path) -> None:
    try:
        draft.replace(target)
    except PermissionError as error:  # On Windows, a PDF viewer or Excel locks the file that it shows.
        advice = "If another program has it open, close it there, and run this again."
        raise UsageError(f"cannot replace {target}: {error.strerror}. {advice}") from error
