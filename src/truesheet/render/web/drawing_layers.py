"""Cuts a drawing into layers: shapes, which are alike in every language and for every product, and labels."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from lxml import etree

from truesheet.model.figure import LABEL, SVG_NAMESPACE

# In bytes. Fewer shapes than this stay in the page.
_SMALLEST_FILE = 4000
_DEFINITIONS = frozenset(
    ("defs", "symbol", "marker", "pattern", "clipPath", "mask", "linearGradient", "radialGradient")
)
_REFERENCE = re.compile(r'(?:url\(|href=")#([^)"]+)')
_PLACE = re.compile(rb'<text data-label="([0-9]+)"[^>]*/>|<image data-layer="([0-9]+)"')
_NAMESPACE = f' xmlns="{SVG_NAMESPACE}"'
_DARK_OR_NONE = re.compile("none|currentColor|#(?:[0-3].){3}")


class _Part(NamedTuple):
    """An element that is drawn, as markup, with the start tags of the groups around it.

    It `covers` if it could hide a label that was drawn before it.
    """

    markup: str
    groups: tuple[str, ...]
    covers: bool


def share_shapes(svg: bytes, add_file: Callable[[bytes], str]) -> bytes:
    """The same picture, with its shapes in other files. `add_file` gives the address of one."""
    labels, numbers = LABEL.findall(svg), count()

    def write_place(label: re.Match[bytes]) -> bytes:
        needs = "".join(f"url(#{name})" for name in _REFERENCE.findall(label[0].decode())).encode()
        own_id = re.match(rb'<text[^>]*?( id="[^"]*")', label[0])
        return b'<text data-label="%d" data-needs="%s"%s/>' % (next(numbers), needs, own_id[1] if own_id else b"")

    frame, layers = _cut_into_layers(LABEL.sub(write_place, svg))
    addresses = [add_file(layer).encode() for layer in layers]
    return _PLACE.sub(
        lambda place: labels[int(place[1])] if place[1] else b'<image href="%s"' % addresses[int(place[2])], frame
    )


@lru_cache(maxsize=8)
def _cut_into_layers(svg: bytes) -> tuple[bytes, tuple[bytes, ...]]:
    """What stays in the page, and the files. The labels are taken out, so the result serves each datasheet."""
    if b"mix-blend-mode" in svg:  # Colours do not mix across files.
        return svg, ()
    root = etree.fromstring(svg.replace(_NAMESPACE.encode(), b"", 1), etree.XMLParser(huge_tree=True))
    by_id = {str(element.get("id")): element for element in root.iterfind(".//*[@id]")}
    start = _write_start(root).replace("<svg", f"<svg{_NAMESPACE}", 1)
    x, y, width, height = str(root.get("viewBox")).split()
    # The page's element applies these to all that it holds.
    own = _write_start(root, ("opacity", "transform", "clip-path", "mask", "style", "x", "y"))
    kept: list[_Part] = []
    files: list[bytes] = []
    for shapes, labels in _list_layers(_list_parts(root, (), root.get("fill", "#000000")), by_id):
        layer = _write_parts(shapes, by_id, own)
        if len(layer) < _SMALLEST_FILE:
            kept += shapes
        else:
            place = f'<image data-layer="{len(files)}" x="{x}" y="{y}" width="{width}" height="{height}"/>'
            kept.append(_Part(place, (), False))
            files.append(layer.replace("<svg", f"<svg{_NAMESPACE}", 1).encode())
        kept += labels
    return _write_parts(kept, by_id, start).encode(), tuple(files)


def _list_parts(group: etree._Element, groups: tuple[str, ...], fill: str) -> Iterator[_Part]:
    for element in group:
        own = element.get("fill", fill)
        if element.tag == "g":
            yield from _list_parts(element, (*groups, _write_start(element)), own)
        elif element.tag not in _DEFINITIONS:
            covers = element.tag in ("image", "use", "svg") or not _DARK_OR_NONE.fullmatch(own)
            yield _Part(_write_element(element), groups, covers)


def _list_layers(
    parts: Iterable[_Part], by_id: Mapping[str, etree._Element]
) -> Iterator[tuple[list[_Part], list[_Part]]]:
    """Shapes, and the labels on them. A line or a dark arrowhead that was drawn over a label goes under it."""
    shapes: list[_Part] = []
    labels: list[_Part] = []
    known: dict[str, str] = {}
    for part in parts:
        own = part.markup + "".join(part.groups)
        if "<text" in own or any("<text" in each for each in _collect_definitions(own, by_id, known)):
            labels.append(part)
            continue
        if labels and part.covers:
            yield shapes, labels
            shapes, labels = [], []
        shapes.append(part)
    yield shapes, labels


def _collect_definitions(markup: str, by_id: Mapping[str, etree._Element], known: dict[str, str]) -> list[str]:
    """What the markup refers to, also indirectly. `known` keeps each definition once it is written."""
    found: dict[str, str] = {}
    pending = _REFERENCE.findall(markup)
    while pending:
        name = pending.pop()
        if name in by_id and name not in found:
            if name not in known:
                known[name] = _write_element(by_id[name])
            found[name] = known[name]
            pending += _REFERENCE.findall(known[name])
    return list(found.values())


def _write_parts(parts: Sequence[_Part], by_id: Mapping[str, etree._Element], start: str) -> str:
    pieces: list[str] = []
    opened: tuple[str, ...] = ()
    for markup, groups, _ in parts:
        if groups != opened:
            pairs = enumerate(zip((*opened, None), (*groups, None), strict=False))
            same = next(depth for depth, (one, other) in pairs if one != other)
            pieces += ["</g>" * (len(opened) - same), *groups[same:]]
            opened = groups
        pieces.append(markup)
    body = "".join(pieces) + "</g>" * len(opened)
    return f"{start}<defs>{''.join(_collect_definitions(start + body, by_id, {}))}</defs>{body}</svg>"


def _write_element(element: etree._Element) -> str:
    return str(etree.tostring(element, encoding="unicode", with_tail=False))


def _write_start(element: etree._Element, without: Sequence[str] = ()) -> str:
    """Without its id, as a group may be opened in several layers."""
    attributes = {key: value for key, value in element.items() if key not in ("id", *without)}
    return _write_element(etree.Element(element.tag, attributes)).removesuffix("/>") + ">"
