"""Starts a new project in a folder."""

from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

from truesheet.api import schemas
from truesheet.errors import UsageError
from truesheet.hints import format_list, suggest_name
from truesheet.storing import store


def start_project(folder: Path, force: bool = False, example: str | None = None) -> list[str]:
    """Writes the starter project, or the example of that name, and gives the paths of its files."""
    contents = dict(_list_contents(files("truesheet") / "starter" if example is None else _find_example(example), ""))
    contents["build/.gitignore"] = b"*\n!.gitignore\n"
    contents |= {f"{schemas.FOLDER}/{name}": content for name, content in schemas.make_schema_files().items()}
    contents |= schemas.make_editor_files(folder)
    try:
        present = [path for path in contents if (folder / path).is_symlink() or (folder / path).exists()]
        if present and not force:
            raise UsageError(
                f"{folder} already has {format_list(present, 3)}. Use another folder, or --force to overwrite."
            )
        for path, content in contents.items():
            if (folder / path).is_symlink():  # What it points to is no file of this project.
                (folder / path).unlink()
            store(folder / path, content)
    except OSError as error:
        raise UsageError(f"cannot write {error.filename or folder}: {error.strerror}") from None
    return sorted(contents)


def _find_example(name: str) -> Traversable:
    examples = {entry.name: entry for entry in (files("truesheet") / "examples").iterdir() if entry.is_dir()}
    if name not in examples:
        raise UsageError(f"there is no example '{name}'. {suggest_name(name, sorted(examples))}")
    return examples[name]


def _list_contents(folder: Traversable, prefix: str) -> Iterator[tuple[str, bytes]]:
    for entry in folder.iterdir():
        if entry.is_dir():
            yield from _list_contents(entry, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name, entry.read_bytes()
