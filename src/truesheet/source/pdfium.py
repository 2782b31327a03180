"""Opens a PDF with PDFium, which only one thread may use at a time."""

import contextlib
import ctypes
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pypdfium2
from fontTools.misc.transform import Transform

_ONE_AT_A_TIME = threading.Lock()


@contextlib.contextmanager
def open_pdf(content: bytes | Path) -> Iterator[Any]:
    with _ONE_AT_A_TIME, pypdfium2.PdfDocument(content) as document:
        yield document


def read_values(function: Any, *arguments: object, count: int = 1, kind: Any = ctypes.c_float) -> list[Any]:
    values = [kind() for _ in range(count)]
    function(*arguments, *values)
    return [value.value for value in values]


def get_address(handle: Any) -> int | None:
    return ctypes.cast(handle, ctypes.c_void_p).value


def find_page_matrix(page: Any) -> Transform:
    """To the page as it is shown, from its upper left corner."""
    left, bottom, right, top = page.get_bbox()
    shown = {0: (1, 0, 0, -1, -left, top), 90: (0, 1, 1, 0, -bottom, -left)}
    shown |= {180: (-1, 0, 0, 1, right, -bottom), 270: (0, -1, -1, 0, top, right)}
    return Transform(*shown[page.get_rotation()])
