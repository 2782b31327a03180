"""Targets for the readers of spreadsheets. A file is refused with a message, or else it imports and can be audited."""

import contextlib
import io
import struct
import tempfile
import zipfile
from pathlib import Path

from truesheet.api.auditing import audit_file
from truesheet.errors import UsageError
from truesheet.importing.run import ImportOptions, run_import
from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.importing.spreadsheet.workbooks.number_formats import format_number
from truesheet.loading import read_sources

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_ODF = [(name, name) for name in ("office", "table", "text", "style")] + [("number", "datastyle")]
_PARTS = {
    "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
    '<Override PartName="/xl/workbook.xml" '
    'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>',
    "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATION}">'
    '<sheets><sheet name="a" sheetId="1" r:id="s"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    f'<Relationship Id="s" Type="{_RELATION}/worksheet" Target="sheet.xml"/></Relationships>',
}


def workbook_bytes(sheet, number_format="0.00", prolog=""):
    """`sheet` is the XML inside <worksheet>. The style 1 has the number format."""
    code = number_format.replace("&", "&amp;").replace('"', "&quot;").replace("<", "&lt;")
    styles = (
        f'<styleSheet xmlns="{_MAIN}"><numFmts><numFmt numFmtId="164" formatCode="{code}"/></numFmts>'
        '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>'
    )
    own = {"xl/styles.xml": styles, "xl/sheet.xml": f'{prolog}<worksheet xmlns="{_MAIN}">{sheet}</worksheet>'}
    return _pack(_PARTS | own)


def ods_bytes(rows, styles="", prolog=""):
    """`rows` is the XML inside the one <table:table>, and `styles` that of the automatic styles."""
    spaces = " ".join(f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for prefix, name in _ODF)
    content = (
        f"{prolog}<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
        f'<office:body><office:spreadsheet><table:table table:name="a">{rows}</table:table></office:spreadsheet>'
        "</office:body></office:document-content>"
    )
    return _pack({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def _pack(parts):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return packed.getvalue()


def pack_record(kind, layout="", *values):
    return struct.pack(f"<HH{layout}", kind, struct.calcsize(f"<{layout}"), *values)


def pack_label(row, column, text):
    return pack_record(0x204, f"4HB{len(text)}s", row, column, 0, len(text), 0, text.encode())


def xls_bytes(records, head=b""):
    """`records` are those of the one sheet, and `head` further ones of the workbook."""
    begin_book, begin_sheet = (pack_record(0x809, "4H8x", 0x600, kind, 0, 1997) for kind in (0x05, 0x10))
    head = begin_book + head + pack_record(0x31, "5H4x2B5s", 200, 0, 0x7FFF, 400, 0, 5, 0, b"Arial")
    head += pack_record(0xE0, "3H14x", 0, 0, 0xFFF5)
    end = pack_record(0x0A)
    head += pack_record(0x85, "I2x2Bs", len(head) + 13 + len(end), 1, 0, b"a") + end
    return pack_compound_file("Workbook", head + begin_sheet + records + end)


def pack_compound_file(name, stream):
    """Of one stream, in sectors of 4096 bytes: the table of sectors, the directory, and the stream."""
    size, last, free = 4096, -2, -1
    stream = stream.ljust(size, b"\0")
    count = -(-len(stream) // size)
    tables = count // 1000 + 1
    chain = [*[-3] * tables, last, *range(tables + 2, tables + 1 + count), last]
    header = struct.pack("<8s16x5H10x", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", 0x3E, 4, 0xFFFE, 12, 6)
    header += struct.pack(
        "<8i109i", tables, tables, 0, size, last, 0, last, 0, *range(tables), *[free] * (109 - tables)
    )
    directory = b"".join(
        struct.pack("<64sH2B3i36x2i4x", own.encode("utf-16-le"), 2 * len(own) + 2, kind, 1, free, free, *rest)
        for own, kind, *rest in [("Root Entry", 5, 1, last, 0), (name, 2, free, tables + 1, len(stream))]
    )
    table = struct.pack(f"<{len(chain)}i", *chain).ljust(tables * size, b"\xff")
    return header + table + directory.ljust(size, b"\0") + stream.ljust(count * size, b"\0")


def _use(content, then):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table")
        path.write_bytes(content)
        try:
            sheet = read_table(path, Choices())
        except UsageError:
            return
        then(path, sheet)


def _import(path, sheet):
    try:
        run_import(path.parent, path, ImportOptions("c", "t"))
    except UsageError:
        return
    sources = read_sources(path.parent)
    assert not [finding for finding in sources.findings if finding.severity == "error"], sources.findings
    assert set(sources.catalogs["c"].tables["t"].rows) == {value.text for value in sheet.ids.values}
    again = run_import(path.parent, path, ImportOptions("c", "t"))
    assert not again.is_pending, again.lines


def delimited(text):
    _use(text.encode(), _import)


def workbook(text):
    number_format, _, sheet = text.partition("\n")
    _use(workbook_bytes(sheet, number_format), _import)


def ods(text):
    styles, _, rows = text.partition("\n")
    _use(ods_bytes(rows, styles), _import)


def xls(text):
    _use(xls_bytes(text.encode("latin-1", errors="ignore")), _import)


def number_format(text):
    for number in (0.0, -1234.5, 0.004, 45000.75):
        with contextlib.suppress(CellError):
            format_number(number, text)


def audit(text):
    _use(text.encode(), lambda path, _: audit_file(path, Choices(), suggest=True))


_ROWS = "".join(
    f'<row r="{n}"><c r="A{n}" t="inlineStr"><is><t>K{n}</t></is></c>'
    f'<c s="1"><v>{n}.25</v></c><c><f>1</f><v>7</v></c></row>'
    for n in (1, 2, 3)
)
_RUNS = (
    '<row><c t="inlineStr"><is><t>K4</t></is></c><c t="inlineStr"><is><r><rPr><strike/></rPr><t>7</t></r>'
    '<r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>6</t></r></is></c></row>'
)
_ODS_STYLES = (
    '<number:number-style style:name="n"><number:number number:decimal-places="2" number:min-integer-digits="1"/>'
    '</number:number-style><style:style style:name="c" style:family="table-cell" style:data-style-name="n"/>'
    '<style:style style:name="t" style:family="text"><style:text-properties style:text-position="super"/></style:style>'
)
_ODS_ROWS = "".join(
    f'<table:table-row><table:table-cell><text:p>K<text:s text:c="2"/>{n}<text:span text:style-name="t">1)</text:span>'
    '</text:p></table:table-cell><table:table-cell table:style-name="c" table:number-columns-repeated="2" '
    f'office:value-type="float" office:value="{n}.5"><text:p>{n},50</text:p></table:table-cell></table:table-row>'
    for n in (1, 2, 3)
)
_XLS_ROWS = b"".join(pack_label(n, 0, f"K{n}") + pack_record(0x203, "3Hd", n, 1, 0, n + 0.5) for n in range(4))
_FORMATS = ['#,##0.0," kN";[Red](0.00);"-"??;@', "[<1]# ??/16;[>=100]##0.0E+00;000-000", "[$-407]dd.mm.yy h:mm:ss.0"]
_TEXTS = [
    'id,F¹⁾ [N],n [min⁻¹],G\nA1²,15¹,2·10³,1/2"\n="007",20⁺⁰˒¹,10⁶,"3/4"""\n¹ Dry ² Wet\n',
    "sep=;\nPipes\n\n;Size;;\nType;d;D;Mass\n;mm;mm;[kg/m]\nA 1;1,5;3 ±0,1;1.250,5\nA 2;2,5;4-6;–\n* Steel\n",
    'Series,No,L [in],"Load, N",Price\nX,0017,1/2,12*,€ 5\n,06-81,1 3/8,n/a,€ 6.5\n'
    'Y,#4,.5,1e3,\n,"a""b",2,<5,7\n* Dry\n',
    "id\ta_mm\tb (kg)\nLight\nr1\t1\t2 g\nr2\t2\t3 kg\nHeavy\nr3\t3\tauf Anfrage\nr4\t4\t5\n",
]
_TABLES = [
    "id,L [mm],m [kg],n,T [°C]\n" + "".join(f"B{n}x2,{n * 10},{n * 0.13:.2f},{n // 3},{n - 4}\n" for n in range(1, 9)),
    "id,g,a,b\n" + "".join(f"{g} {n},{g},{n * 130},{n * n}.5\n" for g in "PQ" for n in (1, 2, 3, 5, 8)),
]
TARGETS = {
    "delimited": (delimited, _TEXTS),
    "workbook": (
        workbook,
        [
            f'#,##0.0" mm";-0\n<sheetData>{_ROWS}</sheetData><mergeCells><mergeCell ref="C2:C3"/></mergeCells>',
            f"0.0E+00%\n<sheetData>{_ROWS}{_RUNS}</sheetData>",
        ],
    ),
    "ods": (ods, [f"{_ODS_STYLES}\n{_ODS_ROWS}"]),
    "xls": (xls, [_XLS_ROWS.decode("latin-1")]),
    "number_format": (number_format, _FORMATS),
    "audit": (audit, _TABLES),
}
