"""Refuses a theme's CSS or HTML that would run code or make a request."""

import hashlib
import re
from collections.abc import Container, Iterable, Iterator
from itertools import chain
from typing import Any
from urllib.parse import unquote

from truesheet.finding_codes.rendering import THEME_UNSAFE
from truesheet.render.jobs import Flaw, ThemeFault
from truesheet.source.svg_cleaning import DRAWING_ELEMENTS

_TAGS = frozenset(
    """a abbr address article aside b bdi blockquote body br button caption cite code col colgroup dd del details dfn
    div dl dt em fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 head header hr html i img input ins kbd label
    legend li main mark nav ol p pre q s samp section small span strong style sub summary sup table tbody td textarea
    tfoot th thead time tr u ul var wbr""".split()  # noqa: SIM905
)
_LOADING = frozenset(("src", "srcset", "background", "poster", "ping", "formaction", "attributionsrc"))
_EMBEDDED = re.compile(r"data:(?:image/(?:png|jpeg|svg\+xml)|font/)|#", re.IGNORECASE)
_LINKABLE = re.compile(r"https?://|mailto:|tel:|[^:\\#]*(?:#|\Z)", re.IGNORECASE)
_ADVICE = "A theme can show the images in its own folder. It cannot load anything else, or run a script."


def check_style_sheet(text: str, file: str, images: Container[str]) -> None:
    for line, what in _find_css_faults(text, images):
        raise ThemeFault(Flaw(THEME_UNSAFE.name, f"{what} is not allowed in a theme", _ADVICE, file=file, line=line))


def check_markup(html: str, file: str, images: Container[str], forms: Iterable[str] = ()) -> None:
    """The page is parsed as a browser would parse it. `forms` are truesheet's own, which a theme may only pass on."""
    import tinyhtml5

    # No template can write this, as it depends on what the template writes.
    mark = hashlib.sha256(html.encode()).hexdigest()
    for form in forms:
        html = html.replace(form, f"<div id={mark}></div>")
    elements = list(tinyhtml5.parse(f"<!doctype html><body>{html}", namespace_html_elements=False).iter())
    faults = (what for element in elements for what in _find_element_faults(element, images))
    is_misplaced = html.count(mark) != sum(element.tag == "div" and element.get("id") == mark for element in elements)
    for what in chain(faults, ["a form within an attribute, a comment or plain text"] * is_misplaced):
        raise ThemeFault(Flaw(THEME_UNSAFE.name, f"{what} is not allowed in a theme", _ADVICE, file=file))


def _find_element_faults(element: Any, images: Container[str]) -> Iterator[str]:

    if not isinstance(element.tag, str):  # A comment.
        return
    namespace, _, tag = element.tag.rpartition("}")
    is_known = (
        tag in DRAWING_ELEMENTS or tag == "style"
        if "svg" in namespace
        else tag.startswith("m")
        if namespace
        else tag in _TAGS
    )
    if not is_known:
        yield f"the element <{tag}>"
    if tag == "style":
        yield from (what for _, what in _find_css_faults("".join(element.itertext()), images))
    for key, value in element.attrib.items():
        name = key.rpartition("}")[2].rpartition(":")[2]
        if name.startswith("on") or name in _LOADING - {"src"} or (name == "rel" and "attachment" in value.lower()):
            yield f"the attribute {name}"
        elif name == "href" and tag == "a":
            yield from [] if _LINKABLE.match(value) else [f"the link to {value[:60]}"]
        elif name in ("src", "href"):
            yield from [] if _is_own(value, images) else [f"the address {value[:60]}"]
        elif name == "style" or ("svg" in namespace and not name.startswith("aria-")):
            yield from (what for _, what in _find_css_faults(value, images))


def _is_own(address: str, images: Container[str]) -> bool:
    return bool(_EMBEDDED.match(address)) or unquote(address.removeprefix("./")) in images


def _find_css_faults(text: str, images: Container[str]) -> Iterator[tuple[int, str]]:
    import tinycss2

    # A list of open blocks, as a style sheet can nest deeper than Python's stack.
    pending: list[Iterable[Any]] = [tinycss2.parse_component_value_list(text)]
    while pending:
        for token in pending.pop():
            name = getattr(token, "lower_name", "")
            if token.type == "at-keyword" and token.lower_value in ("import", "color-profile"):
                yield token.source_line, f"@{token.lower_value}"
            elif token.type == "url" and not _is_own(token.value, images):
                yield token.source_line, f"the address {token.value[:60]}"
            elif name == "url":
                address = next((part.value for part in token.arguments if part.type == "string"), "")
                yield from [] if _is_own(address, images) else [(token.source_line, f"the address {address[:60]}")]
            elif name in ("src", "image", "image-set", "-webkit-image-set"):
                yield token.source_line, f"{name}()"
            elif name or token.type.endswith("block"):
                pending.append(token.arguments if name else token.content)
