"""Cerberus schemas for one level of keys each, and the findings for what breaks them.

A rule's `meta` holds its description and the schema of the level below, from which the reference and the editors'
schemas can be generated.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from cerberus import Validator, errors

from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_MISSING_KEY, SOURCE_UNKNOWN_KEY, SOURCE_VALUE
from truesheet.findings import Collector, Location
from truesheet.hints import find_nearest, shorten, suggest_name
from truesheet.model.text import Snippet
from truesheet.source import nodes

Key = dict[str, Any]

YES = ("true", "True", "TRUE", "yes", "Yes")
_NO = ("false", "False", "FALSE", "no", "No")
_MOST_UNKNOWN = 50
_SHAPES: dict[str, object] = {"string": "", "list": [], "dict": {}}


@dataclass(frozen=True, eq=False)
class Schema:
    """A schema: the keys that one YAML mapping may have. `name` is what messages call the thing: 'a column'."""

    name: str
    keys: Mapping[str, Key]
    # How it usually looks, where its first key would not show that.
    example: str = ""


def _make_key(types: str, description: str, wanted: str, rules: Key, **meta: object) -> Key:
    return {"type": types.split(), "meta": {"description": description, "wanted": wanted, **meta}, **rules}


def text(description: str, **rules: object) -> Key:
    return _make_key("string", description, "a single value", rules)


def matching(description: str, regex: str, wanted: str, **rules: object) -> Key:
    return _make_key("string", description, wanted, {"regex": regex, **rules})


def count(description: str, lowest: int, highest: int, **rules: object) -> Key:
    allowed = [str(number) for number in range(lowest, highest + 1)]
    return _make_key("string", description, f"a whole number from {lowest} to {highest}", {"allowed": allowed, **rules})


def choice(description: str, *values: str, **rules: object) -> Key:
    return _make_key("string", description, " or ".join(values), {"allowed": list(values), **rules}, choices=values)


def flag(description: str, **rules: object) -> Key:
    return _make_key("string", description, "true or false", {"allowed": [*YES, *_NO], **rules}, is_flag=True)


def wording(description: str, **rules: object) -> Key:
    return _make_key("string dict", description, "text", rules)


def several(description: str, **rules: object) -> Key:
    return _make_key("string list", description, "a value or a list, as in [a, b]", rules)


def anything(description: str, **rules: object) -> Key:
    return _make_key("string list dict", description, "a value", rules)


def nested(description: str, schema: Schema, **rules: object) -> Key:
    return _make_key(
        "dict", description, f"'key: value' pairs, such as {next(iter(schema.keys))}: …", rules, one=schema
    )


def short_or_nested(description: str, schema: Schema, **rules: object) -> Key:
    """A single value stands for the first key of the schema."""
    return _make_key("string dict", description, "a value, or 'key: value' pairs", rules, one=schema)


def named(description: str, each: Schema | None = None, **rules: object) -> Key:
    return _make_key("dict", description, "'name: value' pairs", rules, each=each)


def listing(description: str, each: Schema | None = None, **rules: object) -> Key:
    return _make_key("list", description, "a list", rules, each=each)


def validate(mapping: nodes.Mapping, schema: Schema, where: Location, findings: Collector) -> tuple[set[str], set[str]]:
    """Gives the keys that cannot be used, and the known keys whose meaning is lost by that."""
    # Cerberus sorts its errors anew for each one, and hundreds of unknown keys say no more than a few.
    unsaid = set([name for name in mapping.values if name not in schema.keys][_MOST_UNKNOWN:])
    entries = (entry for entry in mapping.values.items() if entry[0] not in unsaid)
    outline = tuple((name, _make_outline(value, schema.keys.get(name, {}))) for name, value in entries)
    if not (faults := _find_faults(schema, outline)):
        return set(), set()
    unused = [name for name in schema.keys if name not in mapping.values]
    meant = {name: find_nearest(name, unused) for name, code, _ in faults if code == errors.UNKNOWN_FIELD.code}
    dropped, lost = unsaid, set[str]()
    for name, code, constraint in faults:
        if code == errors.REQUIRED_FIELD.code:
            if name not in meant.values():
                advice = f"Add '{name}:'. {schema.keys[name]['meta']['description']}"
                findings.add(SOURCE_MISSING_KEY, f"{schema.name} needs the key '{name}'", where, advice)
        elif name in meant:
            advice = f"Did you mean '{meant[name]}'?" if meant[name] else suggest_name(name, schema.keys)
            message = f"'{shorten(name)}' is not a key of {schema.name}"
            findings.add(SOURCE_UNKNOWN_KEY, message, mapping.keys[name].location, advice)
        elif name not in dropped:
            _report_value(mapping, name, schema.keys[name], code, constraint, dropped, findings)
        dropped.add(name)
        lost.add(meant.get(name) or name)
    return dropped, lost


def _report_value(
    mapping: nodes.Mapping, name: str, key: Key, code: int, constraint: Any, dropped: set[str], findings: Collector
) -> None:
    value, others = mapping.values[name], [constraint] if isinstance(constraint, str) else constraint
    if code == errors.EXCLUDES_FIELD.code:
        other = next(other for other in others if other in mapping.values)
        if other not in dropped:
            message = f"'{name}' and '{other}' do not go together"
            findings.add(SOURCE_CONFLICT, message, mapping.keys[name].location, "Remove one of them.")
    elif code == errors.DEPENDENCIES_FIELD.code:
        message = f"'{name}' has a meaning only together with '{others[0]}'"
        findings.add(SOURCE_CONFLICT, message, mapping.keys[name].location, f"Add '{others[0]}', or remove '{name}'.")
    else:
        is_text = isinstance(value, Snippet) and value.text
        found = f"'{shorten(value.text)}'" if isinstance(value, Snippet) and is_text else nodes.describe_kind(value)
        advice = key["meta"]["description"]
        if isinstance(value, Snippet) and (close := find_nearest(value.text, key["meta"].get("choices", ()))):
            advice = f"Did you mean '{close}'?"
        elif "string" in key["type"] and not isinstance(value, Snippet):
            advice = "If the brackets or braces are part of the text, put it in quotes."
        message = f"'{name}' must be {key['meta']['wanted']}, but is {found}"
        findings.add(SOURCE_VALUE, message, value.location, advice)


def _make_outline(value: nodes.Node, key: Key) -> tuple[str, str]:
    """All that Cerberus needs to know of a value. Thousands of columns share a few outlines."""
    if isinstance(value, nodes.Sequence):
        return "list", ""
    if isinstance(value, nodes.Mapping):
        return "dict", ""
    if not value.text:  # A key with nothing after it is an empty collection, where one may stand.
        return next((shape for shape in key.get("type", ()) if "string" not in key["type"]), "none"), ""
    return "string", value.text if "allowed" in key or "regex" in key else "text"


@lru_cache(maxsize=4096)
def _find_faults(schema: Schema, outline: tuple[tuple[str, tuple[str, str]], ...]) -> tuple[tuple[str, int, Any], ...]:
    validator = _make_validator(schema)
    validator.validate({name: text or _SHAPES.get(shape) for name, (shape, text) in outline}, normalize=False)
    order = {name: place for place, (name, _) in enumerate(outline)}
    faults = [(error.field, error.code, error.constraint) for error in validator._errors]
    return tuple(sorted(faults, key=lambda fault: (-order.get(fault[0], -1), fault[0])))


@cache
def _make_validator(schema: Schema) -> Any:
    return Validator(dict(schema.keys))
