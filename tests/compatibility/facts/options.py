"""Each command, with its arguments and options."""

import json

import typer
from compatibility.facts import Fact

from truesheet.cli import app

_ANY_TEXT = ("str", "text", "path")


def observe_commands():
    return _describe_command("truesheet", typer.main.get_command(app), None)


def _describe_command(name, command, parent):
    yield Fact(name)
    context = typer.Context(command, parent, **command.context_settings)
    parameters = command.get_params(context)
    # Nobody types the name of an argument, so it goes by its position.
    arguments = [parameter for parameter in parameters if parameter.param_type_name == "argument"]
    for parameter in parameters:
        is_argument = parameter in arguments
        spellings = (
            [f"<{arguments.index(parameter) + 1}>"] if is_argument else parameter.opts + parameter.secondary_opts
        )
        if parameter.required:
            yield Fact(name, f"requires {spellings[0]}")
        yield from (Fact(f"{name} {each}", said) for each in spellings for said in _describe_parameter(parameter))
    for inner_name, inner in getattr(command, "commands", {}).items():
        yield from _describe_command(f"{name} {inner_name}", inner, context)


def _describe_parameter(parameter):
    if getattr(parameter, "is_flag", False):
        yield from ("flag", f"default {json.dumps(bool(parameter.default))}")
        return
    yield f"takes {max(parameter.nargs, 1)} value"
    if parameter.multiple or parameter.nargs == -1:
        yield "repeatable"
    if not parameter.required:
        yield f"default {json.dumps(parameter.default, default=str)}"
    if parameter.type.name not in _ANY_TEXT:
        yield f"requires {parameter.type.name}"
    for bound in ("min", "max"):
        if getattr(parameter.type, bound, None) is not None:
            yield f"requires {bound} {getattr(parameter.type, bound)}"
    yield from (f"choice {choice}" for choice in getattr(parameter.type, "choices", ()))
