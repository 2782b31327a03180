"""Whatever becomes public must be used in this folder."""

import dataclasses
import importlib
import inspect
import pkgutil
import re
from pathlib import Path

import typer

import truesheet
from truesheet import source
from truesheet.cli import app
from truesheet.expressions.functions import FUNCTIONS
from truesheet.render.fonts import BUILT_IN
from truesheet.source import schema
from truesheet.source.directives import DIRECTIVES

HERE = Path(__file__).parent


def test_the_project_uses_every_key(original, monkeypatch):
    modules = (
        importlib.import_module(f"{source.__name__}.{each.name}") for each in pkgutil.iter_modules(source.__path__)
    )
    schemas = {value for module in modules for value in vars(module).values() if isinstance(value, schema.Schema)}
    unused, validate = {(each.name, key) for each in schemas for key in each.keys}, schema.validate
    assert len(unused) > 100

    def noting(mapping, rules, *more):
        unused.difference_update((rules.name, key) for key in mapping.values)
        return validate(mapping, rules, *more)

    monkeypatch.setattr(schema, "validate", noting)
    truesheet.check(truesheet.load(original))
    assert unused == set()


def test_the_project_uses_every_directive_function_and_template():
    text = "".join(path.read_text("utf-8") for path in (HERE / "format1").rglob("*") if path.suffix in (".md", ".yaml"))
    assert [name for name in DIRECTIVES if f"```{{{name}}}" not in text] == []
    assert [name for name in FUNCTIONS if not re.search(rf"\b{name}\(", text)] == []
    own = HERE / "format1/themes/forge/templates"
    assert [path.name for path in (BUILT_IN / "templates").iterdir() if not (own / path.name).exists()] == []


def test_every_public_name_is_used():
    text, patterns = (HERE / "test_api.py").read_text("utf-8"), []
    for name in truesheet.__all__:
        member = getattr(truesheet, name)
        patterns.append(rf"truesheet\.{name}\b")
        if inspect.isfunction(member):
            patterns += [rf'\b{keyword}(=|":)' for keyword in inspect.signature(member).parameters]
        elif dataclasses.is_dataclass(member):
            attributes = {*(field.name for field in dataclasses.fields(member)), *dir(member)} - {"location"}
            patterns += [rf"\.{attribute}\b" for attribute in attributes if not attribute.startswith("_")]
    assert [pattern for pattern in patterns if not re.search(pattern, text)] == []


def test_every_command_and_option_is_used():
    tests = (HERE / "test_commands.py").read_text("utf-8").split("\ndef test_")
    unused = []
    for name, command in typer.main.get_command(app).commands.items():
        text = "".join(test for test in tests if test.startswith(name))
        for inner_name, inner in getattr(command, "commands", {"": command}).items():
            own = "".join(re.findall(rf"{name} {inner_name}.*", text)) if inner_name else text
            options = [option for parameter in inner.params for option in parameter.opts if option.startswith("--")]
            unused += [f"{name} {inner_name} {option}" for option in options if option not in own]
    assert unused == []
