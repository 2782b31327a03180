"""init"""

from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

from truesheet.errors import UsageError
from truesheet.hints import listed


def start_project(folder: Path, force: bool = False) -> list[str]:
    """Writes the starter project, and gives the paths of its files."""
    contents = dict(_contents(files("truesheet") / "starter", ""))
    contents["build/.gitignore"] = b"*\n!.gitignore\n"
    try:
        present = [path for path in contents if (folder / path).is_symlink() or (folder / path).exists()]
        if present and not force:
            raise UsageError(f"{folder} already has {listed(present, 3)}. Use another folder, or --force to overwrite.")
        for path, content in contents.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).unlink(missing_ok=True)  # Never write through a link.
            (folder / path).write_bytes(content)
    except OSError as error:
        raise UsageError(f"cannot write {error.filename or folder}: {error.strerror}") from None
    return sorted(contents)


def _contents(folder: Traversable, prefix: str) -> Iterator[tuple[str, bytes]]:
    for entry in folder.iterdir():
        if entry.is_dir():
            yield from _contents(entry, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name, entry.read_bytes()
