"""Reads the columns of a table."""

from collections.abc import Collection
from dataclasses import replace

from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_NAME
from truesheet.finding_codes.tables import TABLE_NOTE, TABLE_UNIT
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.table import Column, ColumnKind
from truesheet.model.text import Snippet
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.measures import Deviation
from truesheet.quantities.notation import parse_deviation
from truesheet.quantities.unit_system import UnitSystem
from truesheet.quantities.units import ONE, Unit
from truesheet.source import schema
from truesheet.source.fields import ROUNDING, Fields
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema

# The keys of a table's notes. None when they were lost to a fault.
Notes = Collection[str] | None

# By the value of `type`.
_KINDS: dict[str, ColumnKind] = {"number": "number", "text": "text", "picture": "text"}

COLUMN = Schema(
    "a column",
    {
        "label": schema.wording("The heading, which is translated."),
        "symbol": schema.text("The symbol, such as F_max. By default the column's name."),
        "unit": schema.text("The unit of its numbers.", excludes=["ref", "template"]),
        "type": schema.choice(
            "Numbers, text that is printed as written, or names of figures.", *_KINDS, excludes="ref"
        ),
        "translate": schema.flag("Whether the text is translated."),
        "ref": schema.several("The table whose row ids the cells hold, or several.", excludes="template"),
        "many": schema.flag("Whether a cell holds a list of ids.", dependencies="ref"),
        "formula": schema.text("Computes the cells, so none is written.", excludes="template"),
        **{name: {**key, "dependencies": "formula"} for name, key in ROUNDING.items()},
        "template": schema.text("Computes text from other cells, as in {n} × {g}."),
        "under": schema.anything("The heading above it, or several, top first."),
        "note": schema.text("The key of a footnote."),
        "deviation": schema.text("A tolerance for the whole column.", excludes=["ref", "template"]),
        "hidden": schema.flag("Whether it is left out of print."),
        "optional": schema.flag("Whether a row may leave it out."),
        "bullets": schema.flag("Whether a cell is printed as a list: of its ids, or of its texts between semicolons."),
    },
    example="{label: Length, unit: mm}",
)
# A fault in one of these leaves the meaning of the cells certain.
_PRESENTATION_KEYS = {"label", "symbol", "under", "note", "hidden", "translate"}


def read_column(name: Snippet, node: Node, units: UnitSystem, notes: Notes, findings: Collector) -> Column:
    findings = findings.about(field=name.text)
    fields = Fields(node, COLUMN, findings, name.location)
    unit, deviation = _read_unit_and_deviation(fields, units)
    column = Column(
        name.text,
        name.location,
        kind=_read_kind(fields),
        unit=unit or ONE,
        deviation=deviation,
        label=fields.wording("label"),
        symbol=fields.text("symbol"),
        translate=fields.flag("translate"),
        ref=fields.table_names("ref"),
        many=fields.flag("many"),
        formula=fields.formula("formula"),
        rounding=fields.rounding(),
        template=fields.pattern("template"),
        under=fields.wordings("under"),
        note=find_known_note(fields.snippet("note"), notes, findings),
        hidden=fields.flag("hidden"),
        optional=fields.flag("optional"),
        bullets=fields.flag("bullets"),
        is_picture=fields.text("type") == "picture",
    )
    is_sound = _has_fitting_keys(column, fields) & has_usable_name(name, findings) and fields.lost <= _PRESENTATION_KEYS
    has_tables = bool(column.ref) or column.kind != "ref"
    return column if is_sound and unit and has_tables else replace(column, kind="broken")


def find_known_note(key: Snippet | None, notes: Notes, findings: Collector) -> str | None:
    if key is None or notes is None:
        return None
    if key.text not in notes:
        advice = suggest_name(key.text, notes) if notes else f"Add it to the table, as in notes: {{{key.text}: …}}."
        findings.add(TABLE_NOTE, f"the table has no note '{key.text}'", key.location, advice)
        return None
    return key.text


def _read_kind(fields: Fields) -> ColumnKind:
    if "ref" in fields:
        return "ref"
    if "formula" in fields and "unit" not in fields and "type" not in fields:
        return "computed"
    return "text" if "template" in fields else _KINDS[fields.text("type") or "number"]


def _read_unit_and_deviation(fields: Fields, units: UnitSystem) -> tuple[Unit | None, Deviation | None]:
    source = fields.snippet("unit")
    try:
        unit = units.parse(source.text) if source else ONE
        source = fields.snippet("deviation")
        return unit, parse_deviation(source.text, unit, units) if source else None
    except QuantityError as error:
        if not isinstance(error, LostUnit):
            fields.findings.add(TABLE_UNIT, error.message, source.location if source else fields.location, error.help)
        return None, None


def _has_fitting_keys(column: Column, fields: Fields) -> bool:
    is_text = fields.text("type") == "text"
    barred = ("unit", "deviation", *ROUNDING, *(("translate", "bullets") if column.is_picture else ()))
    if (is_text or column.is_picture) and (key := next((key for key in barred if key in fields), None)):
        kind = fields.text("type")
        message, advice = f"a {kind} column has no '{key}'", f"Remove '{key}', or remove 'type: {kind}'."
    elif column.bullets and column.kind == "number" and "type" not in fields.lost:
        key, message, advice = "bullets", "a column of numbers has no bullets", "Add 'type: text'."
    elif column.translate and not is_text and "type" not in fields.lost:
        key, message, advice = "translate", "only a text column is translated", "Add 'type: text'."
    else:
        return True
    fields.findings.add(SOURCE_CONFLICT, message, fields.keys[key].location, advice)
    return False


def has_usable_name(name: Snippet, findings: Collector) -> bool:
    if name.text in ("id", "group"):
        message = f"a column cannot be called '{name.text}', which stands for the row's own {name.text}"
        findings.add(SOURCE_NAME, message, name.location, "Choose another name. The label can stay.")
        return False
    if not name.text.strip():
        findings.add(SOURCE_NAME, "this column has no name", name.location, "Write its name before the colon.")
    return bool(name.text.strip())
