"""Measures what photos and a large drawing weigh in a site and in a PDF.

To measure another version of truesheet, put its source folder on PYTHONPATH.
"""

import io
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy
from drawings import draw
from PIL import Image

SETTINGS = "format: 1\ntitle: Parts\nlanguages: [en]\n"


def make_photo(seed: int) -> bytes:
    """Twelve megapixels with detail at every scale, so that it does not get smooth when it is scaled down."""
    chance, photo = numpy.random.default_rng(seed), Image.new("RGB", (4000, 3000), "grey")
    for width, weight in ((8, 1), (64, 0.3), (500, 0.15), (4000, 0.06)):
        noise = Image.fromarray(chance.integers(0, 256, (width * 3 // 4, width, 3), dtype=numpy.uint8))
        photo = Image.blend(photo, noise.resize(photo.size, Image.Resampling.BILINEAR), weight)
    photo.save(saved := io.BytesIO(), "JPEG", quality=95)
    return saved.getvalue()


def measure(title: str, files: dict[str, str | bytes], medium: str) -> None:
    with tempfile.TemporaryDirectory() as root:
        for name, content in files.items():
            (path := Path(root, "catalog_src", "parts", name)).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        before, options = sum(os.times()[2:4]), ["--project", root, "--format", medium, "--jobs", "1"]
        subprocess.run([sys.executable, "-m", "truesheet", "build", *options], check=True, capture_output=True)
        seconds = sum(os.times()[2:4]) - before
        sizes = {path: path.stat().st_size for path in Path(root, "build", "parts").rglob("*.*")}
    largest = max(size for path, size in sizes.items() if path.suffix == f".{medium}")
    print(f"{title}: {sum(sizes.values()) / 1e6:.1f} MB, largest {medium} {largest / 1e3:.0f} kB, {seconds:.1f} s")


def main() -> None:
    photos: dict[str, str | bytes] = {f"figures/photo{n}.jpg": make_photo(n) for n in range(10)}
    print(f"the photos: {sum(map(len, photos.values())) / 1e6:.1f} MB")
    chapter = "# Photos\n" + "".join(f"\n```{{figure}} photo{n}\nwidth: 50\n```\n" for n in range(10))
    for medium in ("html", "pdf"):
        files = {"catalog.yaml": f"{SETTINGS}chapters: [a]\n", "chapters/a.md": chapter}
        measure("ten photos", photos | files, medium)
    rows = "".join(f"  A{n}: {{L: {100 + n}}}\n" for n in range(200))
    table = f"title: Parts\ndatasheets: rows\nfigure: part\ncolumns:\n  L: {{unit: mm}}\nrows:\n{rows}"
    drawing = draw(22_000)
    for title, svg in (("the same labels", drawing.replace("{{ L }}", "L")), ("each product's values", drawing)):
        files = {"catalog.yaml": SETTINGS, "tables/parts.yaml": table, "figures/part.svg": svg}
        measure(f"a drawing on 200 datasheets, with {title}", {**files}, "html")


if __name__ == "__main__":
    main()
