"""Reads the columns of a table."""

from collections.abc import Collection
from dataclasses import replace

from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_NAME
from truesheet.finding_codes.tables import TABLE_NOTE, TABLE_UNIT
from truesheet.findings import Collector
from truesheet.hints import suggest_name
from truesheet.model.table import Column, ColumnKind
from truesheet.model.text import Snippet
from truesheet.model.trade import Role
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.measures import Deviation
from truesheet.quantities.notation import parse_deviation
from truesheet.quantities.unit_system import UnitSystem
from truesheet.quantities.units import ONE, Unit
from truesheet.source import schema
from truesheet.source.fields import ROUNDING, Fields
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema
from truesheet.source.trade import ETIM_FEATURE, read_etim_feature

# The keys of a table's notes. None when they were lost to a fault.
Notes = Collection[str] | None

# By the value of `type`.
_KINDS: dict[str, ColumnKind] = {"number": "number", "text": "text", "picture": "text", "gtin": "text"}
_ROLES: dict[str | None, Role] = {"price": "price", "article": "article", "customs": "customs", "image": "image"}
# The types that a column with this role can have. The first is its default.
_TYPES_BY_ROLE: dict[str, tuple[str, ...]] = {
    "price": ("number",),
    "article": ("text",),
    "customs": ("text",),
    "image": ("picture", "text"),
}

COLUMN = Schema(
    "a column",
    {
        "label": schema.wording("The heading, which is translated."),
        "symbol": schema.text("The symbol, such as F_max. By default the column's name."),
        "unit": schema.text("The unit of its numbers.", excludes=["ref", "template"]),
        "type": schema.choice(
            "Numbers, text that is printed as written, names of figures, or GTINs.", *_KINDS, excludes="ref"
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
        "role": schema.choice("What its cells are to trade exports.", *_TYPES_BY_ROLE, excludes="ref"),
        "etim": schema.short_or_nested("Its ETIM feature, such as EF000227.", ETIM_FEATURE),
    },
    example="{label: Length, unit: mm}",
)
# A fault in one of these leaves the meaning of the cells certain.
_PRESENTATION_KEYS = {"label", "symbol", "under", "note", "hidden", "translate", "etim"}
# Most columns have no others, and are read quickly.
_USUAL_KEYS = frozenset({"label", "symbol", "unit"})


def read_column(name: Snippet, node: Node, units: UnitSystem, notes: Notes, findings: Collector) -> Column:
    findings = findings.about(field=name.text)
    fields = Fields(node, COLUMN, findings, name.location)
    unit, deviation = _read_unit_and_deviation(fields, units)
    if unit and not fields.lost and fields.has_only(_USUAL_KEYS):
        label, symbol = fields.wording("label"), fields.text("symbol")
        kind: ColumnKind = "number" if has_usable_name(name, findings) else "broken"
        return Column(name.text, name.location, kind, label=label, symbol=symbol, unit=unit)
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
        is_picture=_read_type(fields) == "picture",
        role="gtin" if fields.text("type") == "gtin" else _ROLES.get(fields.text("role")),
        etim=read_etim_feature(fields, units),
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


def _read_type(fields: Fields) -> str | None:
    """A code is text, even where it has only digits."""
    role = fields.text("role")
    return fields.text("type") or (_TYPES_BY_ROLE[role][0] if role else None)


def _read_kind(fields: Fields) -> ColumnKind:
    if "ref" in fields:
        return "ref"
    if "formula" in fields and "unit" not in fields and not _read_type(fields):
        return "computed"
    return "text" if "template" in fields else _KINDS[_read_type(fields) or "number"]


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
    kind, role = _read_type(fields), fields.text("role")
    is_text, is_code = kind == "text", column.is_picture or column.role is not None
    barred = ("unit", "deviation", *ROUNDING, *(("translate", "bullets") if is_code else ()))
    if role and kind not in _TYPES_BY_ROLE[role]:
        key, message, advice = "role", f"a {kind} column cannot have the role {role}", "Remove 'type', or 'role'."
    elif kind not in (None, "number") and (found := next((key for key in barred if key in fields), None)):
        key, cause = found, f"role: {role}" if role else f"type: {kind}"
        what = f"column with the role {role}" if role else f"{kind} column"
        message, advice = f"a {what} has no '{key}'", f"Remove '{key}', or remove '{cause}'."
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
