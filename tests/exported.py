"""A small catalog of another trade with awkward ids and texts, and readers for what is exported from it."""

import csv
import io
import re
from decimal import Decimal
from xml.etree import ElementTree

import openpyxl

CABLES = {
    "catalog.yaml": """
        format: 1
        title: Cables
        edition: "2027"
        publisher: Wire & Sons
        languages: [en, de]
        rules: [cables]
    """,
    "tables/cables.yaml": """
        title: Cables
        datasheets: rows
        notes: {cut: Cut to length., all: At 20 °C.}
        columns:
          area: {label: Section, symbol: A, unit: mm^2}
          d: {label: Diameter, unit: mm, deviation: ±0.1}
          mass: {label: Mass, symbol: m, unit: kg/m}
          drum: {label: Drum, unit: kg, formula: mass * 100 m, decimals: 1}
          T: {label: Temperature, unit: °C}
          sheath: {label: Sheath, type: text, translate: true}
          print: {type: text, optional: true}
          glands: {ref: glands, many: true}
          cost: {hidden: true}
        groups:
          light:
            label: Light
            shared: {T: -20..+70, sheath: Rubber}  # Both kinds.
            rows:
              0017: {area: 0.75, d: 5.0, mass: 0.080, print: "=1+1", glands: [M12], cost: 11}
              MAR 3: {area: "1,5", d: 6.25 +0.2/-0.1, mass: 120 g/m, print: "8.8", glands: [M12, M16], cost: 12}
          heavy:
            rows:
              06-8108: {area: 10, d: {value: 14, note: cut}, mass: 1.250, T: -5, sheath: Lead, glands: [M16], cost: 13}
              12E3: {area: 16, d: on request, mass: 1.7e-4, T: ≥ 0, sheath: Lead, print: "@ <b>", glands: [], cost: 14}
    """,
    "tables/glands.yaml": """
        title: Glands
        notes: {soft: Of nylon.}
        columns:
          torque: {label: Torque, unit: Nm}
          hint: {type: text}
        rows:
          M12: {torque: 1.5, hint: {text: "From {{ min(cables.area) }}"}}
          M16: {torque: {text: by hand, note: soft}, hint: {text: Any size, note: soft}}
    """,
    "rules/cables.yaml": """
        rules:
          light: {title: Can be carried, tables: [cables], require: mass < 50 kg/m}
        calculations:
          sag:
            title: Weight of a span
            inputs:
              cable: {label: Cable, ref: cables}
              L: {label: Span, unit: m}
            steps:
              m: {label: Mass, formula: cable.mass * L, unit: kg, decimals: 1}
            verdicts: [{require: m <= 5 kg, label: The hooks hold, severity: warning}]
    """,
    "examples.yaml": """span: {title: Across a yard, calculation: sag, given: {cable: '"0017"', L: 50}}""",
    "i18n/de.po": 'msgid ""\nmsgstr "Content-Type: text/plain; charset=utf-8\\n"\n'
    + "".join(
        f'\nmsgid "{english}"\nmsgstr "{german}"\n'
        for english, german in {
            "Cables": "Kabel",
            "Glands": "Verschraubungen",
            "Section": "Querschnitt",
            "Diameter": "Durchmesser",
            "Mass": "Masse",
            "Drum": "Trommel",
            "Temperature": "Temperatur",
            "Sheath": "Mantel",
            "Torque": "Drehmoment",
            "Light": "Leicht",
            "Rubber": "Gummi",
            "Lead": "Blei",
            "Cut to length.": "Abgelängt.",
            "At 20 °C.": "Bei 20 °C.",
            "Of nylon.": "Aus Nylon.",
            "by hand": "von Hand",
            "Any size": "Jede Größe",
            "From {{ min(cables.area) }}": "Ab {{ min(cables.area) }}",
        }.items()
    ),
}
INCHES = {
    "catalog_src/us/catalog.yaml": """
        extends: demo
        omit: {cables: area > 5 mm^2}
        display: {mm: {unit: in, decimals: 3}}
    """
}
BMECAT = {"": "http://www.bmecat.org/bmecat/2005.1"}


def sources_of(root):
    folders = ("catalog_src", "rules", "i18n")
    return {path: path.read_bytes() for name in folders for path in (root / name).rglob("*") if path.is_file()}


def replace_in(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert text.count(old) == 1, old
    file.write_text(text.replace(old, new), encoding="utf-8")


def csv_rows(file, separator=","):
    return list(csv.reader(io.StringIO(file.read_text(encoding="utf-8-sig")), delimiter=separator))


def by_id(rows):
    """Under the name with which each header begins."""
    names = [re.match(r"\w+", header)[0] for header in rows[0]]
    return {row[0]: dict(zip(names[1:], row[1:], strict=True)) for row in rows[1:]}


def sheet_rows(sheet):
    """Each cell as a spreadsheet program shows it."""
    return [[_shown(cell) for cell in row] for row in sheet.iter_rows()]


def _shown(cell):
    if cell.data_type != "n" or cell.value is None:
        return cell.value or ""
    places = len(cell.number_format.partition(".")[2].partition("E")[0])
    return f"{Decimal(str(cell.value)):.{places}{'e' if 'E+' in cell.number_format else 'f'}}".replace("e+", "e")


def products(file):
    root = ElementTree.parse(file).getroot()
    return {product.findtext("SUPPLIER_PID", None, BMECAT): product for product in root.iterfind(".//PRODUCT", BMECAT)}


def features(product):
    return {feature.findtext("FID", None, BMECAT): feature for feature in product.iterfind(".//FEATURE", BMECAT)}


def texts(element, tag):
    return [found.text for found in element.iterfind(tag, BMECAT)]


def edit(file, sheet, cells):
    book = openpyxl.load_workbook(file)
    for place, value in cells.items():
        book[sheet][place] = value
    book.save(file)
