"""Makes the merged pages a PDF/X-4 file: equal pages with their boxes and marks, the output intent, and metadata."""

import hashlib
import io
import uuid
from typing import Any
from xml.sax.saxutils import escape

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf

from truesheet.model.press import Press
from truesheet.model.theme import Theme
from truesheet.render.jobs import Rendered
from truesheet.render.paper.geometry import measure_paper
from truesheet.render.press.inks import load_separator
from truesheet.render.press.preflight import HAIRLINE, check_given_inks
from truesheet.render.tables.measuring import POINTS_PER_MM

_VERSION = "PDF/X-4"
# The standard demands dates, and those of the clock would change the bytes with each build.
_INFO_DATE, _XMP_DATE = "D:19700101000000Z", "1970-01-01T00:00:00Z"
# In millimetres: the least distance of a crop mark from the trim, its length, and the paper beyond it.
_MARK_OFFSET, _MARK_LENGTH, _MARK_MARGIN = 3, 5, 1
_XMP = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:xmpMM="http://ns.adobe.com/xap/1.0/mm/"
 xmlns:pdfxid="http://www.npes.org/pdfx/ns/id/">
{}
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="w"?>"""


def make_press_file(merged: Rendered, theme: Theme) -> Rendered:
    separator, paper = load_separator(theme), measure_paper(theme)
    with pikepdf.open(io.BytesIO(merged.content)) as pdf:
        for page in pdf.pages:
            _place_page(pdf, page, paper.width * POINTS_PER_MM, paper.height * POINTS_PER_MM, separator.press)
        for key in pdf.Root.keys() - {"/Type", "/Pages", "/Lang"}:
            del pdf.Root[key]
        pdf.Root.PageLayout = Name.TwoPageRight
        condition = (separator.profile.profile.profile_description or "").strip() or "Custom"
        intent = Dictionary(
            Type=Name.OutputIntent, S=Name.GTS_PDFX, OutputConditionIdentifier=condition, Info=condition
        )
        intent.DestOutputProfile = pdf.make_stream(separator.press.profile or b"", N=4)
        pdf.Root.OutputIntents = Array([intent])
        _write_metadata(
            pdf, uuid.UUID(bytes=hashlib.sha256(merged.content + theme.key.encode()).digest()[:16], version=4)
        )
        pdf.save(saved := io.BytesIO(), deterministic_id=True, force_version="1.6", fix_metadata_version=False)
    return Rendered(saved.getvalue(), (*merged.flaws, *check_given_inks(theme)))


def _place_page(pdf: Pdf, page: pikepdf.Page, width: float, height: float, press: Press) -> None:
    """All pages are bound upright, so one that lies on its side is turned, with its head to the left."""
    bleed, offset = press.bleed * POINTS_PER_MM, max(press.bleed, _MARK_OFFSET) * POINTS_PER_MM
    margin = offset + (_MARK_LENGTH + _MARK_MARGIN) * POINTS_PER_MM if press.crop_marks else bleed
    left, bottom, right, top = map(float, page.obj.TrimBox.as_list())
    is_wide = right - left > top - bottom
    matrix = (0, 1, -1, 0, margin + top, margin - left) if is_wide else (1, 0, 0, 1, margin - left, margin - bottom)
    # As a form, since a pattern would not move with the content of a page.
    page.contents_coalesce()
    form = pdf.make_stream(page.obj.Contents.read_bytes(), Type=Name.XObject, Subtype=Name.Form)
    form.BBox, form.Resources = page.obj.BleedBox, page.obj.Resources
    page.obj.Resources = Dictionary(XObject=Dictionary(Page=form))
    content = f"q {_write(*matrix)} cm /Page Do Q\n"
    if press.crop_marks:
        page.obj.Resources.ColorSpace = Dictionary(All=_make_registration_color())
        content += _draw_crop_marks(margin, width, height, offset)
    page.obj.Contents = pdf.make_stream(content.encode())
    for box, past in (("/MediaBox", margin), ("/BleedBox", bleed), ("/TrimBox", 0)):
        corners = margin - past, margin - past, margin + width + past, margin + height + past
        page.obj[box] = Array([round(value, 3) for value in corners])
    page.obj.Group = Dictionary(Type=Name.Group, S=Name.Transparency, CS=Name.DeviceCMYK)


def _make_registration_color() -> Any:
    """It prints on every plate."""
    inks = Dictionary(FunctionType=2, Domain=[0, 1], C0=[0, 0, 0, 0], C1=[1, 1, 1, 1], N=1)
    return Array([Name.Separation, Name.All, Name.DeviceCMYK, inks])


def _draw_crop_marks(margin: float, width: float, height: float, offset: float) -> str:
    lines, end = [], offset + _MARK_LENGTH * POINTS_PER_MM
    for x, across in ((margin, -1), (margin + width, 1)):
        for y, up in ((margin, -1), (margin + height, 1)):
            lines.append(f"{_write(x + across * offset, y)} m {_write(x + across * end, y)} l")
            lines.append(f"{_write(x, y + up * offset)} m {_write(x, y + up * end)} l")
    return f"q /All CS 1 SCN {HAIRLINE} w {' '.join(lines)} S Q\n"


def _write(*numbers: float) -> str:
    return " ".join(f"{number:.3f}" for number in numbers)


def _write_metadata(pdf: Pdf, identifier: uuid.UUID) -> None:
    """Twice and alike: the standard asks for XMP, and older programs read only the information dictionary."""
    title, author = (" ".join(str(pdf.docinfo.get(key, "")).split()) for key in ("/Title", "/Author"))
    info = Dictionary(Title=title, Creator="truesheet", Producer="truesheet", GTS_PDFXVersion=_VERSION)
    info.CreationDate = info.ModDate = _INFO_DATE
    info.Trapped = Name("/False")
    properties = {
        "dc:format": "application/pdf",
        "dc:title": f'<rdf:Alt><rdf:li xml:lang="x-default">{escape(title)}</rdf:li></rdf:Alt>',
        "pdf:Producer": "truesheet",
        "pdf:Trapped": "False",
        "pdfxid:GTS_PDFXVersion": _VERSION,
        "xmp:CreatorTool": "truesheet",
        **dict.fromkeys(("xmp:CreateDate", "xmp:ModifyDate", "xmp:MetadataDate"), _XMP_DATE),
        **dict.fromkeys(("xmpMM:DocumentID", "xmpMM:InstanceID"), f"uuid:{identifier}"),
        "xmpMM:VersionID": "1",
        "xmpMM:RenditionClass": "default",
    }
    if author:
        info.Author, properties["dc:creator"] = author, f"<rdf:Seq><rdf:li>{escape(author)}</rdf:li></rdf:Seq>"
    pdf.trailer.Info = pdf.make_indirect(info)
    xmp = _XMP.format("\n".join(f"<{name}>{value}</{name}>" for name, value in properties.items()))
    pdf.Root.Metadata = pdf.make_stream(xmp.encode(), Type=Name.Metadata, Subtype=Name.XML)
