"""Merges the parts of a catalog into one PDF, with its running heads, destinations, bookmarks, forms and tags."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf

from truesheet.finding_codes.rendering import PREFLIGHT_LINK
from truesheet.render.jobs import Anchor, Bookmark, Flaw, MergeJob, Rendered

_XYZ = Name.XYZ


def merge_parts(job: MergeJob) -> Rendered:
    with ExitStack() as stack:

        def open_pdf(content: bytes) -> Pdf:
            return stack.enter_context(pikepdf.open(io.BytesIO(content)))

        # The cover brings the metadata and the colour profile.
        merged = open_pdf(job.parts[0].content)
        anchors, covers = dict(job.parts[0].anchors), len(merged.pages)
        flaws = []
        for part in job.parts[1:]:
            first = len(merged.pages)
            for name, (page_number, x, y) in part.anchors.items():
                anchors.setdefault(name, Anchor(first + page_number, x, y))
            with pikepdf.open(io.BytesIO(part.content)) as source:  # What is copied does not need it any more.
                _append(merged, source)
        _share_images(merged)
        overlays = [page for content in job.running_heads for page in open_pdf(content).pages]
        # Anchors count only the pages of the parts.
        pages = [page.obj for page in merged.pages]
        for place in job.blanks:
            merged.pages.insert(place, _make_blank_page(merged, pages[0]))
        inner = list(merged.pages)[covers : len(merged.pages) - job.back_pages]
        for number, (page, overlay) in enumerate(zip(inner, overlays, strict=True)):
            _stamp(merged, page, overlay, number)
        linked = set(_list_link_targets(pages))
        # Only what is linked gets a name, and the chapters, which others may want to link to.
        named = sorted((linked | {bookmark.anchor for bookmark in job.bookmarks}) & anchors.keys())
        merged.Root.Names = Dictionary(
            Dests=Dictionary(Names=Array([x for n in named for x in (n, _make_destination(pages, anchors[n]))]))
        )
        for name in sorted(linked - anchors.keys()):
            flaws.append(Flaw(PREFLIGHT_LINK.name, f"a link leads to #{name}, which is on no page", needle=f"#{name}"))
        _write_outline(merged, pages, job.bookmarks, anchors)
        merged.Root.PageMode, merged.Root.PageLayout = Name.UseOutlines, Name.SinglePage
        stream = io.BytesIO()
        merged.save(
            stream,
            deterministic_id=True,
            object_stream_mode=pikepdf.ObjectStreamMode.generate,
            fix_metadata_version=False,
        )
    return Rendered(stream.getvalue(), tuple(flaws))


def join_pieces(pieces: Sequence[bytes]) -> bytes:
    """Those of one part."""
    with pikepdf.open(io.BytesIO(pieces[0])) as joined:
        for piece in pieces[1:]:
            with pikepdf.open(io.BytesIO(piece)) as source:
                _append(joined, source)
        joined.save(saved := io.BytesIO(), deterministic_id=True, fix_metadata_version=False)
    return saved.getvalue()


def _append(merged: Pdf, part: Pdf) -> None:
    tree = part.Root.get("/StructTreeRoot")
    offset = len(merged.Root.StructTreeRoot.ParentTree.Nums) // 2 if tree else 0
    for page in part.pages if tree else ():
        page.obj.StructParents = int(page.obj.StructParents) + offset
        for annotation in page.obj.get("/Annots", Array()).as_list():
            if "/StructParent" in annotation:
                annotation.StructParent = int(annotation.StructParent) + offset
    form = part.Root.get("/AcroForm")
    if form:
        del part.Root["/AcroForm"]
    for page in part.pages:
        merged.pages.append(page)
    if form:
        _add_form(merged, merged.copy_foreign(part.make_indirect(form)))
    if tree:
        _add_tags(merged, merged.copy_foreign(tree), offset)


def _make_blank_page(merged: Pdf, cover: Any) -> pikepdf.Page:
    page = Dictionary(Type=Name.Page, Resources=Dictionary(XObject=Dictionary()), Contents=merged.make_stream(b""))
    for box in ("/MediaBox", "/TrimBox", "/BleedBox"):
        page[box] = Array(cover[box].as_list())
    return pikepdf.Page(merged.make_indirect(page))


def _share_images(merged: Pdf) -> None:
    """An image or drawing is named by its content, so the copies that other parts brought can go."""
    first: dict[str, Any] = {}
    for page in merged.pages:
        images = page.obj.Resources.XObject
        for name in sorted(name for name in images.keys() if name.startswith("/i")):  # noqa: SIM118
            images[name] = first.setdefault(name, images[name])


def _add_form(merged: Pdf, form: Any) -> None:
    if "/AcroForm" not in merged.Root:
        merged.Root.AcroForm = Dictionary(Fields=Array(), DR=Dictionary(Font=Dictionary()), NeedAppearances=True)
    own = merged.Root.AcroForm
    own.Fields.extend(form.Fields)
    for name, font in form.DR.Font.items():
        if name not in own.DR.Font:
            own.DR.Font[name] = font


def _add_tags(merged: Pdf, tree: Any, offset: int) -> None:
    root = merged.Root.StructTreeRoot
    document = root.K[0]
    for element in tree.K[0].K:
        element.P = document
        document.K.append(element)
    numbers = list(tree.ParentTree.Nums)
    for key, value in zip(numbers[::2], numbers[1::2], strict=True):
        root.ParentTree.Nums.extend(Array([int(key) + offset, value]).as_list())


def _stamp(merged: Pdf, page: pikepdf.Page, overlay: pikepdf.Page, number: int) -> None:
    stamp = overlay.as_form_xobject(handle_transformations=False)
    stamp.BBox = overlay.obj.MediaBox
    # The pages of a part share their resources, so each stamp needs a name of its own.
    page.obj.Resources.XObject[f"/Furniture{number}"] = merged.copy_foreign(stamp)
    page.contents_add(f"/Artifact <</Type /Pagination>> BDC q /Furniture{number} Do Q EMC\n".encode(), prepend=True)


def _list_link_targets(pages: Sequence[Any]) -> Iterator[str]:
    for page in pages:
        for annotation in page.get("/Annots", Array()).as_list():
            if (target := annotation.get("/Dest")) is not None:
                yield str(target)


def _make_destination(pages: Sequence[Any], anchor: Anchor) -> Any:
    return Array([pages[anchor.page], _XYZ, round(anchor.x), round(anchor.y), 0])


def _write_outline(
    merged: Pdf, pages: Sequence[Any], bookmarks: Sequence[Bookmark], anchors: Mapping[str, Anchor]
) -> None:
    with merged.open_outline() as outline:
        outline.root.clear()
        for level, title, anchor in (bookmark for bookmark in bookmarks if bookmark.anchor in anchors):
            item = pikepdf.OutlineItem(title, _make_destination(pages, anchors[anchor]))
            (outline.root[-1].children if level > 1 and outline.root else outline.root).append(item)
