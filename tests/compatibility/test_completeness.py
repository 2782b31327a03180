"""Whatever becomes public must be used in this folder."""

import importlib
import pkgutil
import re
from pathlib import Path

import truesheet
from truesheet import directives, source
from truesheet.directives.registry import DIRECTIVES
from truesheet.expressions.functions import FUNCTIONS
from truesheet.render.fonts import BUILT_IN
from truesheet.source import schema

HERE = Path(__file__).parent


def test_the_project_uses_every_key(original, monkeypatch):
    modules = (
        importlib.import_module(f"{package.__name__}.{each.name}")
        for package in (source, directives)
        for each in pkgutil.iter_modules(package.__path__)
    )
    schemas = {value for module in modules for value in vars(module).values() if isinstance(value, schema.Schema)}
    schemas |= {directive.options for directive in DIRECTIVES.values()}
    unused, validate = {(each.name, key) for each in schemas for key in each.keys}, schema.validate
    assert len(unused) > 100

    def noting(mapping, rules, *more):
        unused.difference_update((rules.name, key) for key in mapping.values)
        return validate(mapping, rules, *more)

    monkeypatch.setattr(schema, "validate", noting)
    for root in (original, HERE / "format1-additions"):
        truesheet.check(truesheet.load(root))
    assert unused == set()


def test_the_project_uses_every_directive_function_and_template():
    text = "".join(path.read_text("utf-8") for path in HERE.glob("format1*/**/*") if path.suffix in (".md", ".yaml"))
    assert [name for name in DIRECTIVES if f"```{{{name}}}" not in text] == []
    assert [name for name in FUNCTIONS if not re.search(rf"\b{name}\(", text)] == []
    own = {path.name for path in HERE.glob("format1*/themes/*/templates/*")}
    assert [path.name for path in (BUILT_IN / "templates").iterdir() if path.name not in own] == []
