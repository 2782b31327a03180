"""Writes a picture for a web page. A photo, and the shapes of a large drawing, are files that all pages share."""

import hashlib
import re

from markupsafe import Markup

from truesheet.document.spans import Picture
from truesheet.model.figure import SVG
from truesheet.model.theme import Theme

# In bytes. A smaller drawing costs less in the page than a request does.
_LARGE_DRAWING = 20_000
# Few widths, so that places of about the same size share a file. A screen has up to two pixels for each of CSS.
_PHOTO_WIDTHS = (160, 320, 640, 1000, 1600, 2400)
_PIXELS_PER_MM = 2 * 96 / 25.4
# In millimetres, where a place does not say how wide it is.
_TEXT_WIDTH = 200
_STYLED_WIDTH = re.compile(r"(?:^|;)\s*width:\s*([0-9.]+)mm")


def make_picture_file(picture: Picture) -> bytes:
    """Of the same kind as its source, as large as a page would show it."""
    if picture.media_type == SVG:
        return picture.content
    from truesheet.render.photos import scale_photo

    return scale_photo(picture.content, _PHOTO_WIDTHS[-1], keeps_png=True).content


class WebPictures:
    """The pictures of one page. `files` are those that it needs, by their path in the catalog's folder."""

    def __init__(self, root: str, theme: Theme) -> None:
        self.files: dict[str, bytes] = {}
        self._root, self._theme = f"{root}../", theme

    def list_addresses(self) -> list[str]:
        return [self._root + path for path in self.files]

    def write(self, picture: Picture, style: str, width: float | None) -> Markup:
        if picture.media_type != SVG:
            styled = _STYLED_WIDTH.search(style)
            return self._write_photo(picture, style, width or (float(styled[1]) if styled else _TEXT_WIDTH))
        # Inline, so that its text has the page's font. It was made safe when it was read.
        svg = Markup(self._share_shapes(picture.content).decode())
        return Markup('<span class="drawing" role="img" aria-label="{}" style="{}">{}</span>').format(
            picture.description, style, svg
        )

    def _write_photo(self, picture: Picture, style: str, width: float) -> Markup:
        from truesheet.render.photos import scale_photo

        pixels = next((step for step in _PHOTO_WIDTHS if step >= width * _PIXELS_PER_MM), _PHOTO_WIDTHS[-1])
        photo = scale_photo(picture.content, pixels)
        return Markup('<img src="{}" alt="{}" width="{}" height="{}" loading="lazy" style="{}">').format(
            self._add_file(photo.content, photo.suffix), picture.description, photo.width, photo.height, style
        )

    def _share_shapes(self, svg: bytes) -> bytes:
        if len(svg) < _LARGE_DRAWING or self._is_styled_by_theme(svg):
            return svg
        from truesheet.render.web.drawing_layers import share_shapes

        return share_shapes(svg, lambda layer: self._add_file(layer, "svg"))

    def _is_styled_by_theme(self, svg: bytes) -> bool:
        """A page's style sheet does not reach into another file."""
        selected = set(re.findall(rb"\.([\w-]+)", self._theme.files.get("web.css", b"")))
        return bool(selected) and any(selected & set(names.split()) for names in re.findall(rb' class="(.*?)"', svg))

    def _add_file(self, content: bytes, suffix: str) -> str:
        path = f"assets/{hashlib.sha256(content).hexdigest()[:20]}.{suffix}"
        self.files[path] = content
        return self._root + path
