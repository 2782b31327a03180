"""The public functions and classes, as a program calls and reads them."""

import dataclasses
import inspect

from compatibility.facts import Fact

import truesheet


def observe_api():
    public = {name: getattr(truesheet, name) for name in truesheet.__all__}
    for name, member in public.items():
        if inspect.isclass(member):
            yield from _describe_class(name, member, public.values())
        elif callable(member):
            yield Fact(name, "function")
            yield from _describe_call(name, member, {})
        else:
            yield Fact(name, type(member).__name__)


def _describe_class(name, class_, public):
    yield Fact(name, "class")
    for base in class_.__mro__[1:-1]:
        if base in public or not base.__module__.startswith("truesheet"):
            yield Fact(name, f"inherits {base.__name__}")
    fields = dataclasses.fields(class_) if dataclasses.is_dataclass(class_) else ()
    if fields:
        made = {field.name: field.default_factory() for field in fields if callable(field.default_factory)}
        yield from _describe_call(name, class_, made)
    # What Python's own classes hand down differs between its versions.
    own = {key for base in class_.__mro__ if base.__module__.startswith("truesheet") for key in vars(base)}
    for key in {*own, *(field.name for field in fields)}:
        if key.startswith("_"):
            continue
        if inspect.isroutine(member := getattr(class_, key, None)) and callable(member):
            yield Fact(f"{name}.{key}", "method")
            yield from _describe_call(f"{name}.{key}", member, {})
        else:  # A field may become a property, or the reverse.
            yield Fact(f"{name}.{key}", "attribute")


def _describe_call(name, function, made_defaults):
    for position, parameter in enumerate(inspect.signature(function).parameters.values(), 1):
        subject = f"{name}({parameter.name})"
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            yield Fact(name, f"takes {parameter.kind.description} arguments")
            continue
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield Fact(subject, f"position {position}")
        if parameter.kind is not parameter.POSITIONAL_ONLY:
            yield Fact(subject, "keyword")
        if parameter.default is parameter.empty:
            yield Fact(name, f"requires {parameter.name}")
        else:
            yield Fact(subject, f"default {made_defaults.get(parameter.name, parameter.default)!r}")
