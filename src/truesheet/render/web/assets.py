"""The files that the pages of a site share."""

import json
from functools import cache
from urllib.parse import quote

from truesheet.document.spans import Place
from truesheet.model.theme import Theme
from truesheet.render.fonts import BUILT_IN, list_faces
from truesheet.render.jobs import SearchJob
from truesheet.render.styles import make_own_style_sheet, make_style_sheet
from truesheet.render.web.modules import ENTRY, join_modules

SEARCH_INDEX = "parts.js"
_SCRIPTS = BUILT_IN / "scripts"
# What every page loads, as site.js. Each may use those before it.
_SITE_SCRIPTS = (
    "common",
    "navigation",
    "matching",
    "search",
    "cells",
    "limits",
    "filters",
    "tables",
    "scrolling",
    "enlarging",
)


def list_asset_names(theme: Theme) -> list[str]:
    """Paths within assets/."""
    images = [path for path in theme.files if not path.endswith((".css", ".html"))]
    return [
        "site.css",
        "site.js",
        *(f"scripts/{name}.js" for name in list_block_scripts()),
        "fonts/OFL.txt",
        *(f"fonts/{face.file}" for face in list_faces(theme, for_web=True)),
        *images,
    ]


@cache
def list_block_scripts() -> tuple[str, ...]:
    """The names of the scripts that a page loads only if one of its blocks asks for them."""
    folders = (path.parent for path in _SCRIPTS.glob(f"*/{ENTRY}"))
    return tuple(sorted(path.stem for path in (*_SCRIPTS.glob("*.js"), *folders)))


def make_asset(name: str, theme: Theme) -> bytes:
    if name == "site.css":
        return (make_style_sheet(theme, "web.css") + make_own_style_sheet(theme, "web.css")).encode()
    if name.startswith("scripts/") and (folder := BUILT_IN / name.removesuffix(".js")).is_dir():
        return join_modules(folder).encode()
    if name == "site.js":
        return b"\n".join([b'"use strict";\n', *((_SCRIPTS / f"site/{n}.js").read_bytes() for n in _SITE_SCRIPTS)])
    fonts = {f"fonts/{face.file}": face for face in list_faces(theme, for_web=True)}
    if name in fonts:
        return fonts[name].content
    return theme.files[name] if name in theme.files else (BUILT_IN / name).read_bytes()


def _write_address(place: Place) -> str:
    return quote(f"{place.page}.html") + (f"#{place.anchor}" if place.anchor else "")


def write_search_index(job: SearchJob) -> bytes:
    """A script, since a page that was opened from a folder may not fetch JSON."""
    entries = [[name, title, _write_address(place), kind, aliases] for name, title, place, kind, aliases in job.entries]
    numbers = {entry.place: number for number, entry in reversed(list(enumerate(job.entries)))}
    codes = [
        [
            code.pattern,
            code.title,
            _write_address(code.place),
            [
                [fields, {"|".join(values): numbers[place] for values, place in places if place in numbers}]
                for fields, places in code.sheets
            ],
        ]
        for code in job.codes
    ]
    data = json.dumps({"entries": entries, "codes": codes}, separators=(",", ":")).replace("<", "\\u003c")
    return f"window.truesheetParts = {data};\n".encode()
