"""Takes pictures of a drawing, as Chromium shows it and as it is printed, and compares them."""

import base64
import io

import numpy
import pypdfium2
from PIL import Image

from truesheet.model.theme import Theme
from truesheet.render.fonts import list_faces, list_families
from truesheet.render.paper import engine
from truesheet.render.paper.drawings.placing import PlacedDrawing, embed_drawings
from truesheet.render.styles import declare_font

ZOOM = 3


def open_browser_page(browser, theme=Theme()):  # noqa: B008
    """Its text is in the theme's font, whichever a drawing names."""
    page = browser.new_page(device_scale_factor=ZOOM, viewport={"width": 700, "height": 400}, locale="en-GB")
    fonts = "".join(
        declare_font(face, face.family, f"data:font/woff2;base64,{base64.b64encode(face.content).decode()}")
        for face in list_faces(theme, for_web=True)
    )
    text = f"font-family:{list_families(theme)}!important;font-variant-ligatures:none!important"
    page.set_content(f"<style>{fonts}body{{margin:0}}svg *{{{text}}}</style><div></div>")
    page.evaluate("Promise.all([...document.fonts].map(font => font.load()))")
    return page


def show_in_browser(page, svg, figure):
    width, height = _measure_pixels(figure)
    page.evaluate(
        """([svg, width, height]) => {
            const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
            Object.assign(root.style, {display: "block", width: width + "px", height: height + "px"});
            document.querySelector("div").replaceChildren(root);
        }""",
        [svg, width, height],
    )
    shot = page.screenshot(clip={"x": 0, "y": 0, "width": width, "height": height})
    return Image.open(io.BytesIO(shot)).convert("RGB")


def print_drawing(figure, content, theme=Theme()):  # noqa: B008
    """A PDF of the drawing alone, and its flaws."""
    width, height = _measure_pixels(figure)
    drawing = PlacedDrawing(content, theme)
    html = f'<body style="page:alone"><img src="a" style="display:block;width:{width}px;height:{height}px"></body>'
    rules = f"@page alone{{size:{width}px {height}px;margin:0}}"
    document = engine.load_engine(theme).lay_out(html, rules, {}, {}, {"a": drawing})
    return engine.write(document, {}, lambda _, pdf: embed_drawings([drawing], pdf)), drawing.flaws


def show_page(pdf, number=-1, scale=ZOOM * 96 / 72):
    with pypdfium2.PdfDocument(pdf) as document:
        return document[number % len(document)].render(scale=scale).to_pil().convert("RGB")


def count_differences(one, other):
    """The pixels of either picture whose colour the other has nowhere within 0.2 mm, give or take a quarter."""
    pictures = [numpy.asarray(each.crop((0, 0, *one.size)), dtype=numpy.int16) for each in (one, other)]
    count = 0
    for own, near in (pictures, pictures[::-1]):
        darkest, lightest, inner = _spread(near, numpy.minimum), _spread(near, numpy.maximum), own[2:-2, 2:-2]
        count += int(((inner < darkest - 64) | (inner > lightest + 64)).any(axis=2).sum())
    return count


def _spread(pixels, choose):
    rows = choose.reduce([pixels[n : len(pixels) - 4 + n] for n in range(5)])
    return choose.reduce([rows[:, n : rows.shape[1] - 4 + n] for n in range(5)])


def _measure_pixels(figure):
    width = round(figure.width * 96 / 25.4)
    return width, round(width * figure.height / figure.width)
