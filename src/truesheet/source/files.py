"""Opens a project's files: none outside it, none too large, and text only in an encoding that is certain."""

import codecs
import os
import re
import stat
import unicodedata
from pathlib import Path

from truesheet import limits
from truesheet.finding_codes.sources import SOURCE_ENCODING, SOURCE_LIMIT, SOURCE_OUTSIDE, SOURCE_UNREADABLE
from truesheet.findings import Collector, Location

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


class Files:
    """The files of a project. Paths are relative to the project, with forward slashes."""

    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self.lines: dict[str, list[str]] = {}
        self._inside: set[str] = set()

    def exists(self, path: str) -> bool:
        return os.path.lexists(self.root / path)

    def is_folder(self, path: str) -> bool:
        return os.path.isdir(self.root / path)  # noqa: PTH112 (Path.is_dir raises where this one says no)

    def list_folder(self, folder: str, findings: Collector) -> list[str]:
        """The names in a folder, without the hidden and backup files that editors leave."""
        if not self.is_folder(folder) or not self._is_inside(folder, findings):
            return []
        try:
            names = [entry.name for entry in (self.root / folder).iterdir()]
        except OSError as error:
            findings.add(SOURCE_UNREADABLE, f"this folder cannot be read: {error.strerror}", Location(folder))
            return []
        return sorted(name for name in names if name[0] not in ".~#" and not name.endswith(("~", ".bak", ".swp")))

    def read_content(
        self, path: str, findings: Collector, limit: int = limits.FILE_BYTES, most: int | None = None
    ) -> bytes | None:
        """With `most`, only so many bytes of its beginning."""
        if not self._is_inside(path, findings):
            return None
        file = self.root / path
        try:
            status = file.stat()
            if not stat.S_ISREG(status.st_mode):  # Opening a pipe would wait for ever.
                raise OSError(0, "it is a folder or a device")
            with file.open("rb") as opened:
                content = opened.read(most) if most or status.st_size <= limit else None
        except OSError as error:
            cause = "it is a link to nothing" if isinstance(error, FileNotFoundError) else error.strerror
            findings.add(SOURCE_UNREADABLE, f"this file cannot be read: {cause}", Location(path))
            return None
        if content is None:
            message = f"this file is larger than {limit // 10**6} MB"
            findings.add(SOURCE_LIMIT, message, Location(path), "Split it, or make it smaller.")
            return None
        return content

    def read_text(self, path: str, findings: Collector, declared: str | None = None) -> str | None:
        """`declared` is the encoding that the file names for itself, in a format that lets it."""
        content = self.read_content(path, findings)
        if content is None:
            return None
        if b"\0" in content and not content.startswith(tuple(mark for mark, _ in _MARKS)):
            message = "this is not a text file, or it is UTF-16 without a mark"
            findings.add(SOURCE_ENCODING, message, Location(path), "Save it as UTF-8 text.")
            return None
        text = _decode(content, declared, path, findings).replace("\r\n", "\n").replace("\r", "\n")
        text = unicodedata.normalize("NFC", text)
        if match := _CONTROL.search(text):
            self.lines[path] = split_safe_lines(text)
            message = f"an invisible character (U+{ord(match[0]):04X}) stands here"
            findings.add(SOURCE_ENCODING, message, _locate(path, text[: match.start()]), "Delete it.")
            return _CONTROL.sub(" ", text)
        self.lines[path] = text.split("\n")
        return text

    def _is_inside(self, path: str, findings: Collector) -> bool:
        # Following every folder's links again for each file would take longer than reading it.
        is_plain = path.rpartition("/")[0] in self._inside and not os.path.islink(self.root / path)  # noqa: PTH114
        if (is_plain and ".." not in path) or Path(os.path.realpath(self.root / path)).is_relative_to(self.root):
            self._inside.add(path)
            return True
        message = "this is a link to a place outside the project"
        findings.add(SOURCE_OUTSIDE, message, Location(path), "Copy the file into the project instead.")
        return False


def split_safe_lines(text: str) -> list[str]:
    """Without the characters that would steer a terminal."""
    return _CONTROL.sub("\ufffd", text).replace("\r\n", "\n").replace("\r", "\n").split("\n")


def _decode(content: bytes, declared: str | None, path: str, findings: Collector) -> str:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    content = content.removeprefix(codecs.BOM_UTF8)
    try:
        return content.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if declared and not marked:
            try:
                return content.decode(declared)
            except (LookupError, UnicodeError):
                pass
        before = content[: error.start].decode(marked or "utf-8", errors="replace")
        guess = content[error.start : error.start + 1].decode("cp1252", errors="replace")
        cause = "it is cut short" if marked else f"it seems to be Windows-1252 (ANSI), with '{guess}' here"
        findings.add(
            SOURCE_ENCODING,
            f"this file is not in UTF-8: {cause}",
            _locate(path, before.replace("\r\n", "\n").replace("\r", "\n")),
            "In your editor, save it with the encoding UTF-8.",
        )
        # The guess is good enough to look for other faults. The error keeps it from being published.
        return content.decode(marked or "cp1252", errors="replace")


def _locate(path: str, before: str) -> Location:
    return Location(path, before.count("\n") + 1, len(before) - before.rfind("\n"))
