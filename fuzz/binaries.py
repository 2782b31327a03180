"""Targets for drawings, photos, colour profiles, fonts and the tables of PDFs. A character stands for a byte.

A file is refused with a message, or else the next stage can use it.
"""

import contextlib
import io
import tempfile
import zlib
from pathlib import Path

import ezdxf
from PIL import Image, ImageCms, PngImagePlugin

from truesheet.api.auditing import audit_file
from truesheet.errors import UsageError
from truesheet.findings import Collector, Location
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.model.text import Snippet
from truesheet.model.theme import Theme
from truesheet.render.photos import decode_photo, scale_photo
from truesheet.render.press.inks import Separator
from truesheet.source.fields import Fields
from truesheet.source.figures import read_figure
from truesheet.source.files import Files
from truesheet.source.fonts import read_font
from truesheet.source.press import PRESS, read_press
from truesheet.source.schema import Schema, nested
from truesheet.source.yaml_reader import parse_yaml

THEME = Path(__file__).parent.parent / "tests/compatibility/format1-additions/themes/ropes"


class _OneFile(Files):
    """Gives the same bytes for any path."""

    def __init__(self, content):
        super().__init__(THEME)
        self._content = content

    def read_content(self, path, findings, most=None):
        return self._content


def _to_bytes(text):
    return text.encode("latin-1", errors="ignore")


def _pack_pdf(text):
    """An empty line ends an object. Lengths and offsets are added, so that a change reaches more than the parser."""
    content, offsets = b"%PDF-1.7\n", []
    for number, body in enumerate(_to_bytes(text).split(b"\n\n"), 1):
        entries, is_stream, data = body.partition(b">>\nstream\n")
        if is_stream:
            body = b"%s/Length %d>>\nstream\n%s\nendstream" % (entries, len(data), data)
        offsets.append(len(content))
        content += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    table = b"xref\n0 %d\n0000000000 65535 f \n" % (len(offsets) + 1)
    table += b"".join(b"%010d 00000 n \n" % offset for offset in offsets)
    return content + table + b"trailer\n<</Root 1 0 R/Size %d>>\nstartxref\n%d\n%%%%EOF\n" % (number + 1, len(content))


def _mend_checksums(png):
    mended, start = bytearray(png), 8
    while (end := start + 8 + int.from_bytes(png[start : start + 4])) + 4 <= len(png):
        mended[end : end + 4] = zlib.crc32(png[start + 4 : end]).to_bytes(4)
        start = end + 4
    return bytes(mended)


def _read_figure(content, path):
    findings = Collector()
    figure = read_figure(_OneFile(content), path, findings)
    assert figure or any(finding.severity == "error" for finding in findings.findings)
    assert not figure or (0 < figure.width < float("inf") and 0 < figure.height < float("inf"))
    return figure


def dxf(text):
    _read_figure(text.encode(), "a.dxf")


def pdf_drawing(text):
    _read_figure(_pack_pdf(text), "a.pdf")


def photo(text):
    content = _to_bytes(text)
    if figure := _read_figure(_mend_checksums(content) if content[1:4] == b"PNG" else content, "a.png"):
        scale_photo(figure.content, 4)
        decode_photo(figure.content)


def profile(text):
    findings = Collector()
    node = parse_yaml("press: {profile: a.icc}", "theme.yaml", findings)
    fields = Fields(node, Schema("a theme", {"press": nested("", PRESS)}), findings)
    press = read_press(fields, {}, _OneFile(_to_bytes(text)), "", ["a.icc"])
    assert findings.findings or Separator(Theme(press=press))


def font(text):
    findings, family = Collector(), Snippet("Squares SC", Location("theme.yaml"))
    assert read_font(_OneFile(_to_bytes(text)), "a.ttc", family, family, False, findings) or findings.findings


def pdf_table(text):
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(UsageError):
        path = Path(folder, "a.pdf")
        path.write_bytes(_pack_pdf(text))
        audit_file(path, Choices())


def _write_dxf(*entities):
    """Without the tables and objects, which would take most of the changes."""
    tags = "0|SECTION|2|HEADER|9|$ACADVER|1|AC1015|0|ENDSEC|"
    tags += f"0|SECTION|2|BLOCKS|0|BLOCK|2|B|10|0|20|0|{_LINE}|0|ENDBLK|0|ENDSEC|0|SECTION|2|ENTITIES|"
    return (tags + "|".join(entities) + "|0|ENDSEC|0|EOF").replace("|", "\n")


def _draw_dimension():
    document = ezdxf.new("R12")
    document.modelspace().add_linear_dim((0, 9), (0, 0), (40, 0), text="{{ L }}").render()
    document.write(written := io.StringIO())
    return written.getvalue()


def _save_photo(mode, kind, **options):
    Image.linear_gradient("L").resize((12, 8)).convert(mode).save(saved := io.BytesIO(), kind, **options)
    return saved.getvalue().decode("latin-1")


def _list_photos():
    exif, chunks = Image.Exif(), PngImagePlugin.PngInfo()
    exif.update({0x0112: 6, 0x011A: 300.0, 0x0128: 2, 0x010F: "Maker"})
    chunks.add(b"gAMA", (100_000).to_bytes(4))
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return [
        _save_photo("RGB", "JPEG", exif=exif, icc_profile=srgb),
        _save_photo("L", "JPEG", exif=exif, progressive=True),
        _save_photo("CMYK", "JPEG", dpi=(300, 300)),
        _save_photo("P", "PNG", transparency=0, dpi=(300, 300)),
        _save_photo("RGBA", "PNG", exif=exif, pnginfo=chunks),
        _save_photo("I;16", "PNG", transparency=3),
    ]


def _write_page(content, resources="", *objects):
    page = "<</Type/Page /Parent 2 0 R /MediaBox [0 0 300 200] /Rotate 0 /UserUnit 1 /Contents 4 0 R"
    fonts = "/Font <</F <</Type/Font /Subtype/Type1 /BaseFont/Helvetica /Encoding/WinAnsiEncoding>> >>"
    head = ["<</Type/Catalog /Pages 2 0 R>>", "<</Type/Pages /Count 1 /Kids [3 0 R]>>"]
    return "\n\n".join([*head, f"{page} /Resources <<{fonts} {resources}>> >>", f"<<>>\nstream\n{content}", *objects])


def _write_rows(*rows):
    cells = ((20 + 60 * x, 170 - 14 * y, text) for y, row in enumerate(rows) for x, text in enumerate(row.split("|")))
    return "".join(f"BT /F 9 Tf {x} {y} Td ({text}) Tj ET\n" for x, y, text in cells if text)


_LINE = "0|LINE|8|0|62|1|10|0|20|0|11|40|21|10"
_DRAWINGS = [
    _write_dxf(
        "0|INSERT|2|B|10|5|20|5|41|2|42|2|50|30|70|2|44|9",
        "0|ARC|10|0|20|0|40|5|50|0|51|90",
        "0|TEXT|10|0|20|2|40|2.5|41|1|50|15|72|1|11|9|21|2|1|%%c{{ D }}",
        r"0|MTEXT|100|AcDbEntity|100|AcDbMText|10|0|20|9|40|2.5|41|30|71|1|1|{\H0.7x;\S+0.1^-0.2;}\Pa",
    ),
    _write_dxf(
        "0|LWPOLYLINE|100|AcDbEntity|100|AcDbPolyline|90|3|70|1|43|0.5|10|0|20|0|42|0.4|10|9|20|0|10|9|20|9",
        "0|HATCH|100|AcDbEntity|100|AcDbHatch|2|U|70|0|91|1|92|2|72|0|73|1|93|3|10|0|20|0|10|9|20|0|10|9|20|9|97|0"
        "|75|1|76|0|52|0|41|1|78|1|53|45|43|0|44|0|45|-1|46|1|79|0",
        "0|ELLIPSE|100|AcDbEntity|100|AcDbEllipse|10|0|20|0|11|9|21|0|40|0.5|41|0|42|3",
    ),
    _draw_dimension(),
]
_PAGES = [
    _write_page(
        "q 1 0 0 1 9 9 cm 0 0 200 150 re W n 0.5 w [3 1] 0 d 1 0 0 RG 10 10 m 90 10 l 99 20 99 40 90 50 c S Q\n"
        "0 0 0 1 k 20 60 50 30 re f* BT /F 12 Tf 1 0 0 1 30 120 Tm 100 Tz 0 Tr [(L) -200 (40)] TJ ET"
    ),
    _write_page(
        "/G gs /X Do q 40 0 0 40 90 90 cm /I Do Q q 9 99 40 40 re W n /S sh Q",
        "/XObject <</X 5 0 R /I 6 0 R>> /ExtGState <</G <</ca 0.5 /BM/Normal>> >> /Shading <</S 7 0 R>>",
        "<</Subtype/Form /BBox [0 0 50 50] /Matrix [1 0 0 1 5 5]>>\nstream\n0 0 40 40 re B",
        "<</Subtype/Image /Width 2 /Height 2 /BitsPerComponent 8 /ColorSpace/DeviceGray>>\nstream\n0az9",
        "<</ShadingType 2 /ColorSpace/DeviceGray /Coords[0 0 50 0] /Function<</FunctionType 2 /Domain [0 1] /N 1>> >>",
    ),
]
_ROWS = [f"KX {n}|{n}|{2 * n + 6},5|{n * n}" for n in (10, 12, 15, 20, 25)]
_RULES = "".join(f"15 {y} m 260 {y} l S\n" for y in range(180, 80, -14))
_TABLES = [
    _write_page(_write_rows("Pipes", "Type|Size||Mass", "|d [mm]|D [mm]|kg", *_ROWS, "* Dry")),
    _write_page(_write_rows("Type|d|D|m", *_ROWS, "KX 30||-|900*") + _RULES + "75 180 m 75 82 l S"),
    _write_page(_write_rows("Size|A1|A2|A3", "Load [N]|10|20|30", "Mass [g]|1.5|2.5|3.5", "L [mm]|7|8|9")),
]
TARGETS = {
    "dxf": (dxf, _DRAWINGS),
    "pdf_drawing": (pdf_drawing, _PAGES),
    "photo": (photo, _list_photos()),
    "profile": (profile, [(THEME / "ideal.icc").read_bytes().decode("latin-1")]),
    "font": (font, [(THEME / "squares.ttc").read_bytes().decode("latin-1")]),
    "pdf_table": (pdf_table, _TABLES),
}
