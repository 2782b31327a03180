"""Targets for the readers of spreadsheets. A file is refused with a message, or else it imports and can be audited."""

import io
import tempfile
import zipfile
from pathlib import Path

from truesheet.api.auditing import audit_file
from truesheet.errors import UsageError
from truesheet.importing.run import import_sheet
from truesheet.importing.spreadsheet.reading import read_table
from truesheet.importing.spreadsheet.sheet_table import Choices
from truesheet.loading import read_sources

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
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
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for name, text in (_PARTS | own).items():
            archive.writestr(name, text)
    return packed.getvalue()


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
        import_sheet(path.parent, sheet, "c", "t", force=False)
    except UsageError:
        return
    sources = read_sources(path.parent)
    assert not [finding for finding in sources.findings if finding.severity == "error"], sources.findings
    assert set(sources.catalogs["c"].tables["t"].rows) == {value.text for value in sheet.ids.values}
    again = import_sheet(path.parent, sheet, "c", "t", force=False)
    assert not again.is_pending, again.lines


def delimited(text):
    _use(text.encode(), _import)


def workbook(text):
    number_format, _, sheet = text.partition("\n")
    _use(workbook_bytes(sheet, number_format), _import)


def audit(text):
    _use(text.encode(), lambda path, _: audit_file(path, Choices(), suggest=True))


_ROWS = "".join(
    f'<row r="{n}"><c r="A{n}" t="inlineStr"><is><t>K{n}</t></is></c>'
    f'<c s="1"><v>{n}.25</v></c><c><f>1</f><v>7</v></c></row>'
    for n in (1, 2, 3)
)
_TEXTS = [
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
            f"0.0E+00%\n<sheetData>{_ROWS}</sheetData>",
        ],
    ),
    "audit": (audit, _TABLES),
}
