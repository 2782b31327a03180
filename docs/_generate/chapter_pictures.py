"""Makes the pictures of chapters.md from that page's own examples: python docs/_generate/chapter_pictures.py

A picture has the name of the chapter that it shows. The calculator's is taken in Chromium, and the others from the PDF.
"""

import io
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

import pypdfium2
from PIL import Image, ImageChops, ImageOps

DOCS = Path(__file__).parents[1]
PAGE = DOCS / "chapters.md"
PICTURES = DOCS / "images/chapters"
_FILE = re.compile(r"^(`{3,})\{code-block\} \w+\n:caption: (\S+)\n(.*?)^\1$", re.M | re.S)
_FIGURES = ("cover.jpg", "photo-motor.jpg", "photo-helical.jpg", "photo-worm.jpg", "ce.svg", "ie3.svg", "ip55.svg")
# In pixels for each point: text can be read in a cutting, while a whole page shows only its layout.
_CUTTING_SCALE, _PAGE_SCALE = 1.5, 0.5
# The running head, the foot and the thumb tabs lie within this share of the page from its edges.
_MARGIN = 0.065


def write_examples(root: Path) -> None:
    for _, path, content in _FILE.findall(PAGE.read_text("utf-8")):
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        (root / path).write_text(content, "utf-8")
    for name in _FIGURES:
        figure = files("truesheet") / "examples/motors/catalog_src/motors/figures" / name
        (root / "catalog_src/motors/figures" / name).write_bytes(figure.read_bytes())


def build_examples(root: Path) -> Path:
    """Gives the folder with the PDF and the site."""
    write_examples(root)
    subprocess.run([sys.executable, "-m", "truesheet", "build", "--strict", "--jobs", "1"], cwd=root, check=True)
    return root / "build/motors/en"


def find_chapters(root: Path, pdf: pypdfium2.PdfDocument) -> dict[str, int]:
    """The index of each chapter's first page, by the name of its file."""
    starts = {
        mark.get_title().lstrip("0123456789").strip(): mark.get_dest().get_index()
        for mark in pdf.get_toc()
        if mark.level == 0
    }
    chapters = (path for path in sorted(root.glob("catalog_src/motors/chapters/*.md")) if path.stem != "back")
    return {path.stem: starts[path.read_text("utf-8").splitlines()[0].removeprefix("# ")] for path in chapters}


def draw_printed(root: Path, pdf: pypdfium2.PdfDocument) -> Iterator[tuple[str, Image.Image]]:
    yield "cover", _draw_pages(pdf, 0)
    yield "back", _draw_pages(pdf, len(pdf) - 1)
    for name, index in find_chapters(root, pdf).items():
        if name == "spread":
            yield name, _draw_pages(pdf, index, index + 1)
        elif name != "calculator":
            page = pdf[index].render(scale=_CUTTING_SCALE).to_pil().convert("RGB")
            yield name, _trim(ImageOps.crop(page, (round(page.width * _MARGIN), round(page.height * _MARGIN))))


def draw_calculator(site: Path) -> Image.Image:
    from playwright.sync_api import sync_playwright

    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=program) as browser:
        page = browser.new_page(viewport={"width": 760, "height": 1600})
        page.goto((site / "calculator.html").as_uri())
        page.wait_for_selector("[data-candidate]")
        return _trim(Image.open(io.BytesIO(page.locator("form[data-calculator]").screenshot())).convert("RGB"))


def _draw_pages(pdf: pypdfium2.PdfDocument, *indexes: int) -> Image.Image:
    pages = [ImageOps.expand(pdf[index].render(scale=_PAGE_SCALE).to_pil(), 1, "#bbb") for index in indexes]
    joined = Image.new("RGB", (pages[0].width * len(pages), pages[0].height))
    for place, page in enumerate(pages):
        joined.paste(page, (place * page.width, 0))
    return joined


def _trim(image: Image.Image) -> Image.Image:
    content = ImageChops.invert(image).getbbox()
    return ImageOps.expand(ImageOps.expand(image.crop(content), 16, "white"), 1, "#bbb")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        built = build_examples(root)
        with pypdfium2.PdfDocument(built / "catalog.pdf") as pdf:
            pictures = dict(draw_printed(root, pdf), calculator=draw_calculator(built))
    PICTURES.mkdir(exist_ok=True)
    for name, picture in pictures.items():
        picture.quantize(256).save(PICTURES / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
