"""Opens a PDF with PDFium, which only one thread may use at a time."""

import contextlib
import threading
from collections.abc import Iterator
from typing import Any

import pypdfium2

_ONE_AT_A_TIME = threading.Lock()


@contextlib.contextmanager
def open_pdf(content: bytes) -> Iterator[Any]:
    with _ONE_AT_A_TIME, pypdfium2.PdfDocument(content) as document:
        yield document
