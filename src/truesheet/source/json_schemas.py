"""JSON Schemas for editors, made from the Cerberus schemas that `check` validates with.

truesheet reads each scalar as text, but an editor types it first: it takes 020 for a number, and `true` for a boolean.
So wherever text may stand, any scalar may.
"""

import re
from typing import Any

from truesheet.source import calculations, cells, columns, records, rows, rules, settings, tables, themes
from truesheet.source.fields import WORDING
from truesheet.source.schema import Key, Schema

Json = dict[str, Any]

# Tells the files that `truesheet schema` may replace.
MARK = "Written by 'truesheet schema'."
FILES = {
    "catalog": "catalog_src/*/catalog.yaml",
    "table": "catalog_src/*/tables/*.yaml",
    "examples": "catalog_src/*/examples.yaml",
    "errata": "catalog_src/*/errata.yaml",
    "waivers": "catalog_src/*/waivers.yaml",
    "codes": "catalog_src/*/codes.yaml",
    "rules": "rules/*.yaml",
    "theme": "themes/*/theme.yaml",
}

_SCALAR = ["string", "number", "boolean", "null"]
_TYPES = {"string": _SCALAR, "list": ["array", "null"], "dict": ["object", "null"]}
# For parsers that leave YAML's merge key in place.
_MERGE = {"<<": {"doNotSuggest": True}}


def make_json_schemas() -> dict[str, Json]:
    """Under the names in FILES."""
    catalog = _describe_object(settings.CATALOG)
    catalog |= {"if": {"required": ["extends"]}, "else": {"required": catalog.pop("required")}}
    table = _describe_object(tables.TABLE)
    table |= {"required": ["title"], "if": {"required": ["combine"]}, "else": {"required": ["columns"]}}
    table.setdefault("dependencies", {}).setdefault("combine", {})["required"] = ["designation"]
    bodies = {
        "catalog": catalog,
        "table": table,
        "examples": _describe_named(_describe_object(calculations.EXAMPLE)),
        "errata": _describe_list(_describe_object(records.ERRATUM)),
        "waivers": _describe_list(_describe_object(records.WAIVER)),
        "codes": _describe_named(_describe_object(calculations.CODE)),
        "rules": _describe_object(rules.RULES_FILE),
        "theme": _describe_object(themes.THEME),
    }
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "$comment": MARK}
    return {name: {**head, "title": f"truesheet: {FILES[name]}", **body} for name, body in bodies.items()}


def _describe_object(schema: Schema) -> Json:
    properties = {name: _describe_key(key) | _describe_inside(schema, name) for name, key in schema.keys.items()}
    required = [name for name, key in schema.keys.items() if key.get("required")]
    ties = {name: tie for name, key in schema.keys.items() if (tie := _describe_tie(key))}
    return {
        "type": ["object"] if required else _TYPES["dict"],
        "properties": properties | _MERGE,
        "additionalProperties": False,
        **({"required": required} if required else {}),
        **({"dependencies": ties} if ties else {}),
    }


def _describe_tie(key: Key) -> Json:
    """The keys that must, and must not, stand beside this one."""
    needs, bars = ([v] if isinstance(v := key.get(rule, []), str) else list(v) for rule in ("dependencies", "excludes"))
    return ({"required": needs} if needs else {}) | ({"properties": dict.fromkeys(bars, False)} if bars else {})


def _describe_key(key: Key) -> Json:
    meta, shapes = key["meta"], key["type"]
    body: Json = {"type": list(dict.fromkeys(kind for shape in shapes for kind in _TYPES[shape]))}
    if meta.get("is_flag"):
        body = {"anyOf": [{"type": "boolean"}, _describe_matching("|".join(key["allowed"]))]}
    elif "choices" in meta:
        body = {"enum": list(meta["choices"])}
    elif allowed := key.get("allowed"):
        bounds = {"minimum": int(allowed[0]), "maximum": int(allowed[-1])}
        body = _describe_matching("|".join(allowed)) | {"type": ["integer", "string"], **bounds}
    elif regex := key.get("regex"):
        body = _describe_matching(regex) | (
            {"type": ["string", "integer"], "maximum": 0} if re.fullmatch(regex, "0") else {}
        )
        body |= {"type": ["string", "number"]} if re.fullmatch(regex, "10.0") else {}
    elif meta.get("one"):
        body = _describe_object(meta["one"])
        body = _allow_scalar(body) if "string" in shapes else body
    elif meta.get("each"):
        body = (
            _describe_named(_describe_object(meta["each"]))
            if shapes == ["dict"]
            else _describe_list(_describe_object(meta["each"]))
        )
    elif shapes == ["string", "dict"]:
        body = _allow_scalar(_describe_object(WORDING))
    elif shapes == ["string", "list"]:
        body["items"] = {"type": _SCALAR}
    return {"description": meta["description"], **body}


def _describe_inside(schema: Schema, name: str) -> Json:
    """What plain code checks, where Cerberus would be too slow or the value has several forms."""
    match name:
        case "rows" if schema in (tables.TABLE, rows.GROUP):
            return _describe_named(_describe_cells())
        case "combine" if schema is tables.TABLE:
            return _describe_named({"type": [*_SCALAR, "array"], "items": {"type": _SCALAR}})
        case "shared" if schema is rows.GROUP:
            return _describe_cells()
        case "rows" | "groups" if schema is records.WAIVER:
            return {"additionalProperties": _describe_object(records.PINS)}
        case "notes" | "values" if schema in (tables.TABLE, calculations.INPUT, calculations.FIELD):
            return {"additionalProperties": _allow_scalar(_describe_object(WORDING))}
        case "cells" if schema is tables.FOOTER_ROW:
            return {"additionalProperties": _allow_scalar(_describe_object(WORDING))}
        case "under" if schema is columns.COLUMN:
            return _allow_scalar(_describe_object(WORDING), "array") | {
                "items": _allow_scalar(_describe_object(WORDING))
            }
        case "verdicts":
            return {"items": _allow_scalar(_describe_object(calculations.VERDICT))}
        case _:
            return {}


def _describe_cells() -> Json:
    return _describe_named(_allow_scalar(_describe_object(cells.CELL), "array"))


def _describe_matching(regex: str) -> Json:
    return {"type": "string", "pattern": f"^(?:{regex})$"}


def _allow_scalar(body: Json, *more: str) -> Json:
    return {**body, "type": [*_SCALAR, "object", *more]}


def _describe_named(each: Json) -> Json:
    return {"type": _TYPES["dict"], "properties": _MERGE, "additionalProperties": each}


def _describe_list(each: Json) -> Json:
    return {"type": _TYPES["list"], "items": each}
