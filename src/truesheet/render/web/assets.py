"""The files that the pages of a site share."""

import json
from urllib.parse import quote

from truesheet.render.fonts import BUILT_IN, faces
from truesheet.render.jobs import Look, SearchJob
from truesheet.render.styles import own_style_sheet, style_sheet

SEARCH_INDEX = "parts.js"


def asset_names(look: Look) -> list[str]:
    """Paths within assets/."""
    images = [path for path in look.theme.files if not path.endswith((".css", ".html"))]
    return [
        "site.css",
        "site.js",
        "fonts/OFL.txt",
        *(f"fonts/{face.file}" for face in faces(look, for_web=True)),
        *images,
    ]


def asset(name: str, look: Look) -> bytes:
    if name == "site.css":
        return (style_sheet(look, "web.css") + own_style_sheet(look, "web.css")).encode()
    fonts = {f"fonts/{face.file}": face for face in faces(look, for_web=True)}
    if name in fonts:
        return fonts[name].content
    return look.theme.files[name] if name in look.theme.files else (BUILT_IN / name).read_bytes()


def search_index(job: SearchJob) -> bytes:
    """A script, since a page that was opened from a folder may not fetch JSON."""
    entries = [
        [id_, title, quote(f"{place.page}.html") + (f"#{place.anchor}" if place.anchor else "")]
        for id_, title, place in job.entries
    ]
    data = json.dumps(entries, separators=(",", ":")).replace("<", "\\u003c")
    return f"window.truesheetParts = {data};\n".encode()
