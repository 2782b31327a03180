"""Copies a project out of git as it was at a revision. The working tree and the index are not touched."""

import os
import posixpath
import subprocess
from pathlib import Path
from typing import NamedTuple

from truesheet import limits
from truesheet.errors import UsageError
from truesheet.folders import SOURCE_FOLDERS

_LINK = b"120000"


class _Blob(NamedTuple):
    """A file in a git revision."""

    path: str
    id: bytes
    size: int
    is_link: bool


def copy_revision(project: Path, revision: str, target: Path) -> None:
    """`project` may lie anywhere in its repository."""
    unknown = f"'{revision}' is neither a folder with catalog_src/ nor a git revision"
    inside = _run_git(project, unknown, "rev-parse", "--git-dir")
    if inside.returncode:
        raise UsageError(f"{unknown}: {_read_error(inside)}")
    tree = _run_git(project, unknown, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{tree}}")
    if tree.returncode:
        raise UsageError(f"{unknown}. 'git tag' lists the tags; a shallow clone lacks the older revisions.")
    blobs = _parse_blobs(_read_output(project, "ls-tree", "-r", "-l", "-z", tree.stdout.decode().strip()))
    links = [blob for blob in blobs if blob.is_link]
    targets = {link.path: os.fsdecode(to) for link, to in zip(links, _read_contents(project, links), strict=True)}
    needed = _list_needed(targets)
    if not any(_is_within(blob.path, "catalog_src") for blob in blobs):
        raise UsageError(f"at '{revision}', {project} has no catalog_src/.")
    files = [blob for blob in blobs if not blob.is_link and any(_is_within(blob.path, path) for path in needed)]
    small = [blob for blob in files if blob.size <= limits.FILE_BYTES]
    contents = dict(zip(small, _read_contents(project, small), strict=True))
    try:
        for blob in files:
            (target / blob.path).parent.mkdir(parents=True, exist_ok=True)
            # Of a file that is too large, the reader looks only at the size.
            (target / blob.path).write_bytes(contents[blob] if blob in contents else bytes(limits.FILE_BYTES + 1))
        wanted = [path for path in targets if any(_is_within(path, at) or _is_within(at, path) for at in needed)]
        # Links come last, so that nothing is written through one.
        for path in wanted:
            (target / path).parent.mkdir(parents=True, exist_ok=True)
        for path in wanted:
            (target / path).symlink_to(targets[path])
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot copy '{revision}' out of git: {error}") from None


def _parse_blobs(listing: bytes) -> list[_Blob]:
    blobs = []
    for entry in filter(None, listing.split(b"\0")):
        facts, _, name = entry.partition(b"\t")
        mode, kind, id_, size = facts.split()
        path = os.fsdecode(name)
        is_plain = not {"", ".."} & set(path.replace("\\", "/").split("/")) and not Path(path).anchor
        if kind == b"blob" and is_plain:
            blobs.append(_Blob(path, id_, int(size) if size.isdigit() else 0, mode == _LINK))
    return blobs


def _list_needed(links: dict[str, str]) -> list[str]:
    """The project's folders, and what their links lead to."""
    needed, left = list(SOURCE_FOLDERS), dict(links)
    for folder in needed:
        for path in [path for path in left if _is_within(path, folder)]:
            needed.append(posixpath.normpath(posixpath.join(posixpath.dirname(path), left.pop(path))))
    return needed


def _is_within(path: str, folder: str) -> bool:
    return path == folder or path.startswith(f"{folder}/")


def _read_contents(project: Path, blobs: list[_Blob]) -> list[bytes]:
    """Not by `git archive`, which leaves out and rewrites files as .gitattributes says."""
    stream = _read_output(project, "cat-file", "--batch", typed=b"".join(blob.id + b"\n" for blob in blobs))
    contents, position = [], 0
    for blob in blobs:
        start = stream.index(b"\n", position) + 1
        if stream[position:start].endswith(b" missing\n"):
            raise UsageError(f"this clone lacks {blob.path} of that revision. Fetch it first.")
        contents.append(stream[start : start + blob.size])
        position = start + blob.size + 1
    return contents


def _read_output(project: Path, *arguments: str, typed: bytes = b"") -> bytes:
    done = _run_git(project, "the revision cannot be read", *arguments, typed=typed)
    if done.returncode:
        raise UsageError(f"git cannot read the revision: {_read_error(done)}")
    return done.stdout


def _run_git(project: Path, failure: str, *arguments: str, typed: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(["git", *arguments], cwd=project, input=typed, capture_output=True, check=False)
    except OSError as error:
        raise UsageError(f"{failure}: git cannot be run ({error.strerror})") from None


def _read_error(done: subprocess.CompletedProcess[bytes]) -> str:
    return done.stderr.decode(errors="replace").strip().removeprefix("fatal: ")
