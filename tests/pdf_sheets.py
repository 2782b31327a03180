"""Makes PDFs whose every stroke is known, and reads their tables."""

import pikepdf
import typst

from truesheet.importing.spreadsheet.reading import read_tables
from truesheet.importing.spreadsheet.sheet_table import Choices

HEADER = ["Type", "d [mm]", "D [mm]", "Mass [kg]"]
ROWS = [
    [f"KX-{d}", str(d), str(2 * d + 6), f"{0.0004 * d * d:.3f}"]
    for d in (10, 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 60)
]


def put(x, y, text, size=9, font="Plain"):
    """`y` counts from the top of a page that is 800 high."""
    escaped = text.replace("(", r"\(").replace(")", r"\)")
    return f"BT /{font} {size} Tf {x} {800 - y} Td ({escaped}) Tj ET\n"


def put_rows(rows, left=50, top=100, width=70, pitch=14, font="Plain"):
    cells = (
        (left + width * at, top + pitch * line, text) for line, row in enumerate(rows) for at, text in enumerate(row)
    )
    return "".join(put(*cell, font=font) for cell in cells if cell[2])


def put_table(rows=ROWS, header=HEADER, left=50, top=100, **options):
    """The first row's baseline is at `top`."""
    return put_rows([header], left, top - 16, font="Bold", **options) + put_rows(rows, left, top, **options)


def write_pdf(path, *pages, rotate=0, **saving):
    """The font Secret has glyphs whose names tell nothing."""
    pdf = pikepdf.new()

    def make_font(name, encoding=pikepdf.Name.WinAnsiEncoding):
        return pikepdf.Dictionary(Type=pikepdf.Name.Font, Subtype=pikepdf.Name.Type1, BaseFont=name, Encoding=encoding)

    names = [pikepdf.Name(f"/x{code}q") for code in range(33, 127)]
    secret = pikepdf.Dictionary(
        Type=pikepdf.Name.Font,
        Subtype=pikepdf.Name.Type3,
        FontBBox=[0, 0, 500, 700],
        FontMatrix=[0.001, 0, 0, 0.001, 0, 0],
        FirstChar=33,
        LastChar=126,
        Widths=[556] * len(names),
        Encoding=pikepdf.Dictionary(Differences=[33, *names]),
        CharProcs={str(name): pdf.make_stream(b"556 0 0 0 500 700 d1 50 0 100 700 re f") for name in names},
    )
    fonts = {"/Plain": make_font(pikepdf.Name.Helvetica), "/Bold": make_font(pikepdf.Name("/Helvetica-Bold"))}
    fonts |= {"/Secret": secret}
    grey = {"Subtype": pikepdf.Name.Image, "ColorSpace": pikepdf.Name.DeviceGray, "BitsPerComponent": 8}
    scan = pdf.make_stream(bytes([230] * 4), Width=2, Height=2, **grey)
    for content in pages:
        page = pdf.add_blank_page(page_size=(800, 800))
        page.Resources = pikepdf.Dictionary(Font=fonts, XObject={"/Scan": scan})
        page.Contents, page.Rotate = pdf.make_stream(content.encode("cp1252")), rotate
    pdf.save(path, **saving)
    return path


def typeset(path, source):
    path.write_bytes(typst.compile(source.encode(), ignore_system_fonts=True))
    return path


def read_all(path, **choices):
    return read_tables(path, Choices(**choices)).tables


def list_rows(sheet):
    """The ids first."""
    return [[value.text for value in row] for row in zip(*(c.values for c in (sheet.ids, *sheet.columns)), strict=True)]


def read_rows(path):
    (sheet,) = read_all(path)
    return list_rows(sheet)
