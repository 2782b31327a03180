"""Small projects for tests, written from a mapping of path to text."""

from collections.abc import Mapping
from pathlib import Path
from textwrap import dedent

import truesheet

CATALOG = "demo"
Files = Mapping[str, str | bytes | None]

_FROM_THE_ROOT = ("catalog_src/", "rules/", "i18n/", "themes/")


def write_project(root: Path, files: Files) -> truesheet.Project:
    """Writes the files, and loads the project. Call it again with the same root to change some of them.

    A path such as tables/bolts.yaml lies in the catalog `demo`; one that begins with catalog_src/, rules/, i18n/ or
    themes/ is taken from the root. Text loses its common indent and its first line break, so that line 1 is the
    first line with text. Bytes are written as they are, and None deletes a file. Where `demo` has no catalog.yaml,
    it gets one in English that lists the rules files and chapters.
    """
    contents = {full_path(path): content for path, content in files.items()}
    settings = full_path("catalog.yaml")
    in_demo = any(path.startswith(f"catalog_src/{CATALOG}/") for path in contents)
    in_other = any(path.startswith("catalog_src/") for path in contents) or (root / "catalog_src").exists()
    if (in_demo or not in_other) and not (root / settings).exists():
        contents.setdefault(settings, _default_settings(contents))
    for path, content in contents.items():
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        if content is None:
            (root / path).unlink(missing_ok=True)
        else:
            (root / path).write_bytes(content if isinstance(content, bytes) else text(content).encode())
    return truesheet.load(root)


def full_path(path: str) -> str:
    return path if path.startswith(_FROM_THE_ROOT) else f"catalog_src/{CATALOG}/{path}"


def text(indented: str) -> str:
    return dedent(indented).removeprefix("\n")


def _default_settings(contents: Files) -> str:
    lines = ["format: 1", "title: Demo", "languages: [en]"]
    for key, folder in (("rules", "rules/"), ("chapters", full_path("chapters/"))):
        if names := [Path(path).stem for path in contents if path.startswith(folder)]:
            lines.append(f"{key}: [{', '.join(names)}]")
    return "\n".join(lines) + "\n"


def findings(root: Path, files: Files, **options: object) -> list[truesheet.Finding]:
    """What `check` finds in such a project."""
    return list(truesheet.check(write_project(root, files), **options).findings)


def only_finding(root: Path, files: Files, **options: object) -> truesheet.Finding:
    """The finding of a project with one fault, which must have no other."""
    found = findings(root, files, **options)
    assert len(found) == 1, [f"{each.code} at {each.file}:{each.line}: {each.message}" for each in found]
    return found[0]


def marked(finding: truesheet.Finding) -> str:
    """The text that a finding underlines, which shows that its line, column and length are right."""
    start = finding.column - 1
    return (finding.source_line or "")[start : start + finding.location.length]
