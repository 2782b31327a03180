"""Opens the ZIP file of an XLSX or ODS workbook, and streams its XML in bounded memory."""

import io
import zipfile
from collections.abc import Collection, Iterator
from itertools import chain, pairwise
from typing import Any, TypeAlias

from lxml import etree

from truesheet.errors import UsageError

Element: TypeAlias = Any

_UNPACKED_BYTES = 200_000_000
# The cells of a real sheet differ at least in their addresses, so it packs to no less than this share.
# ODS has no addresses, and long names.
_SMALL_PART, _LEAST_PACKED, _LEAST_PACKED_ODS = 5_000_000, 1 / 100, 1 / 400
_CHUNK, _LARGEST_ELEMENT = 2**16, 4_000_000
# Styles, sheets or ranges of one part: all that is kept in memory, other than cells and their texts.
_MOST_ENTRIES = 300_000


def open_archive(content: bytes, file: str) -> zipfile.ZipFile:
    """zipfile never gives more of a part than the size that is declared here."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > _UNPACKED_BYTES:
        raise UsageError(f"{file} is larger than {_UNPACKED_BYTES // 10**6} MB when unpacked. Split it.")
    for part in parts:
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("it is packed in an unusual way")
        if part.filename.endswith((".xml", ".rels")):
            _refuse_filler(part, file)
    return archive


def _refuse_filler(part: zipfile.ZipInfo, file: str) -> None:
    least = _LEAST_PACKED_ODS if part.filename == "content.xml" else _LEAST_PACKED
    if part.file_size > _SMALL_PART and part.compress_size < least * part.file_size:
        size = part.file_size // 10**6
        raise UsageError(f"{file} unpacks to {size} MB of repeated filler, which no spreadsheet program writes.")


def read_chunks(archive: zipfile.ZipFile, part: str, file: str) -> Iterator[bytes]:
    _refuse_filler(archive.getinfo(part), file)
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            yield chunk


def has_text(archive: zipfile.ZipFile, part: str, file: str, text: str) -> bool:
    chunks = chain([b""], read_chunks(archive, part, file))
    return any(text.encode() in before[-len(text) :] + chunk for before, chunk in pairwise(chunks))


def stream_elements(
    archive: zipfile.ZipFile, part: str, file: str, names: Collection[str], bulk: Collection[str] = ()
) -> Iterator[tuple[str, Element]]:
    """Each whole element that has one of the names, in any namespace. It is valid until the next one is asked for.

    Those in `bulk` may come in any number, since the caller counts them. All else is dropped as it is parsed.
    """
    wanted = {*names, *bulk}
    tags = [f"{{*}}{name}" for name in (*wanted, _read_root_name(archive, part, file))]
    parser = etree.XMLPullParser(
        ("start", "end"), tag=tags, resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    root, open_element, pending, entries = None, None, 0, 0
    for chunk in read_chunks(archive, part, file):
        parser.feed(chunk)
        pending += len(chunk)
        for event, element in parser.read_events():
            root = element if root is None else root
            if event == "end" and (name := get_name(element)) in wanted:
                entries += name not in bulk
                yield name, element
        node = root
        while node is not None and get_name(node) not in wanted:
            del node[:-1]
            node = node[-1] if len(node) else None
        if node is None or node is not open_element:
            pending = 0
        open_element = node
        if pending > _LARGEST_ELEMENT or entries > _MOST_ENTRIES:
            raise UsageError(f"{file} has a row, a text or a list of styles that is too large. Save it as CSV.")
    parser.close()


def _read_root_name(archive: zipfile.ZipFile, part: str, file: str) -> str:
    parser = etree.XMLPullParser(("start",), resolve_entities=False, no_network=True)
    head = next(read_chunks(archive, part, file), b"")
    if b"<!DOCTYPE" not in head.replace(b"\0", b""):
        parser.feed(head)
        root = next((element for _, element in parser.read_events()), None)
        if root is None:
            raise ValueError(f"{part} is empty")
        if not root.getroottree().docinfo.doctype:
            return get_name(root)
    raise UsageError(f"{file} declares XML entities, which no spreadsheet program writes.")


def get_name(element: Element) -> str:
    """Without its namespace, which is all that tells strict XLSX from the usual kind."""
    name: str = element.tag.rpartition("}")[2]
    return name


def read_attributes(element: Element) -> dict[str, str]:
    """By their names without a namespace."""
    return {name.rpartition("}")[2]: value for name, value in element.items()}
