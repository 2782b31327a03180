"""The keys of each kind of file, with the forms and choices that they allow, from `truesheet schema`."""

import json
import re

from commands import run
from compatibility.facts import Fact

# truesheet reads every scalar as text, so the type that an editor gives it does not count.
_SCALARS = {"string", "number", "integer", "boolean"}
_CHOICES = re.compile(r"\^\(\?:([\w|]+)\)\$")


def observe_file_keys(folder):
    ran = run(folder, "schema", "--out", "schemas")
    assert ran.status == 0, ran.out + ran.err
    for file in (folder / "schemas").glob("*.json"):
        yield from _describe(file.stem, json.loads(file.read_text("utf-8")))


def _describe(path, schema):
    yield Fact(path)
    types = schema.get("type", [])
    types = {types} if isinstance(types, str) else set(types)
    if types & _SCALARS:
        yield Fact(path, "scalar")
    if "array" in types:
        yield Fact(path, "list")
    # The mapping is a subject of its own, so that a key which newly takes one may require keys in it.
    if "object" in types:
        yield Fact(f"{path}{{}}")
    listed = _CHOICES.fullmatch(schema.get("pattern", ""))
    yield from (
        Fact(path, f"choice {choice}") for choice in (listed[1].split("|") if listed else schema.get("enum", ()))
    )
    if "enum" in schema or "pattern" in schema:
        yield from (Fact(path, "scalar"), Fact(path, "requires certain values"))
    yield from (Fact(f"{path}{{}}", f"requires {key}") for key in schema.get("required", ()))
    for key, tie in schema.get("dependencies", {}).items():
        yield from (Fact(f"{path}.{key}", f"requires {other} beside it") for other in tie.get("required", ()))
    inside = {f"{path}.{key}": value for key, value in schema.get("properties", {}).items() if key != "<<"}
    inside |= {f"{path}.*": schema.get("additionalProperties"), f"{path}[]": schema.get("items")}
    branches = (*schema.get("anyOf", ()), *schema.get("oneOf", ()), schema.get("then"), schema.get("else"))
    for inner_path, inner in (*inside.items(), *((path, branch) for branch in branches)):
        if isinstance(inner, dict):
            yield from _describe(inner_path, inner)
