"""LibreOffice as a judge of what a workbook shows, and as a writer of XLS and ODS."""

import shutil
import subprocess
from typing import NamedTuple

import pytest
from lxml import etree

_POSITIONS = {"super": "raised", "33%": "raised", "sub": "lowered", "-33%": "lowered", "-8%": "lowered", "0%": "normal"}


class Seen(NamedTuple):
    """A stretch of a cell's text, as LibreOffice shows it."""

    text: str
    position: str = "normal"
    is_struck: bool = False
    font: str = ""


def convert(paths, suffix, profile):
    """The converted files lie beside the first one."""
    if not (program := shutil.which("soffice")):
        pytest.skip("LibreOffice is not installed")
    folder = paths[0].parent
    command = [program, f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", suffix]
    environment = {"PATH": "/usr/bin:/bin", "HOME": str(profile), "LANG": "en_US.UTF-8"}
    subprocess.run([*command, "--outdir", folder, *paths], check=True, capture_output=True, env=environment)
    return [folder / f"{path.stem}.{suffix}" for path in paths]


def read_shown(path):
    """The cells of the second column, each a list of `Seen`, from a workbook that was converted to flat ODS.

    That is the one export which has both the formatted text and the fonts of its runs.
    """
    root = etree.parse(path)
    styles = {
        _get(style, "name"): {etree.QName(key).localname: value for own in style for key, value in own.items()}
        for style in root.iter("{*}style")
    }
    default = _get(list(root.iter("{*}table-column"))[1], "default-cell-style-name")
    cells = []
    for row in root.iter("{*}table-row"):
        if len(row[0]):
            outer = _apply(styles[_get(row[1], "style-name") or default], Seen(""))
            lines = ([outer._replace(text="\n"), *_read_stretches(line, outer, styles)] for line in row[1])
            cells.append([each for line in lines for each in line][1:])
    return cells


def _get(element, name):
    return next((value for key, value in element.items() if etree.QName(key).localname == name), None)


def _apply(style, outer):
    position = style.get("text-position")
    return Seen(
        "",
        outer.position if position is None else _POSITIONS[position.split()[0]],
        style.get("text-line-through-type", "single" if outer.is_struck else "none") != "none",
        style.get("font-name", outer.font).rstrip("0123456789"),
    )


def _read_stretches(element, outer, styles):
    own = _apply(styles.get(_get(element, "style-name"), {}), outer)
    if text := " " if element.tag.endswith("}s") else element.text:
        yield own._replace(text=text)
    for child in element:
        yield from _read_stretches(child, own, styles)
        if child.tail:
            yield own._replace(text=child.tail)
