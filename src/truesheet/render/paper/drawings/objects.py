"""PDF objects that belong to no file yet."""

from typing import NamedTuple


class PdfObject(NamedTuple):
    """An indirect object, apart from any file. Its `body` is PDF syntax, with the objects that it refers to between.

    For a stream, the body is the content of its dictionary, without the length.
    """

    body: "tuple[bytes | PdfObject, ...]"
    stream: bytes | None = None
