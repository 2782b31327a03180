"""Copies of the frozen project."""

import shutil
from pathlib import Path

import truesheet

_FONTS = {"regular": "Regular", "italic": "It", "bold": "Semibold", "bold-italic": "SemiboldIt"}


def copy_project(root):
    """Its theme borrows the built-in fonts, so that the repository holds them once."""
    shutil.copytree(Path(__file__).with_name("format1"), root)
    for style, name in _FONTS.items():
        font = next(Path(truesheet.__file__).parent.rglob(f"SourceSans3-{name}.ttf"))
        shutil.copy(font, root / f"themes/forge/{style}.ttf")
    return root
