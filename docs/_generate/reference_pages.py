"""A Sphinx extension that writes the reference from the code, where a page has a line <!-- generated: NAME -->."""

import inspect
import re
from fractions import Fraction

import typer

import truesheet
from truesheet.cli import app as command_line
from truesheet.directives.registry import DIRECTIVES
from truesheet.exports.formats import EXPORTS
from truesheet.quantities import trade_units, unit_advice, unit_list, unit_spellings
from truesheet.reports.manual import list_built_in_pages
from truesheet.source import calculations, cells, fields, records, rules, settings, tables, themes

_PLACE = re.compile(r"^<!-- generated: (\w+) -->$", re.MULTILINE)


def setup(app):
    app.connect("source-read", _fill_in)
    # Sphinx cannot see that the code behind such a page has changed.
    app.connect("env-get-outdated", lambda _, env, *__: [n for n in env.found_docs if n.startswith("reference/")])
    return {"parallel_read_safe": True}


def _fill_in(_app, _name, source):
    writers = {"api": api, "commands": commands, "exports": exports, "findings": findings, "keys": keys, "units": units}
    source[0] = _PLACE.sub(lambda place: "\n\n".join(writers[place[1]]()), source[0])


def _table(heads, rows):
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _plain(text):
    """Help is plain text, in which Markdown would take * and _ for emphasis."""
    return re.sub(r"([*_<\[])", r"\\\1", text)


def _codes(names):
    return ", ".join(f"`{name}`" for name in names)


def findings():
    area = None
    for code, page in list_built_in_pages().items():
        if area != (area := code.partition(".")[0]):
            yield f"## {area}"
        yield f"({code})=\n### {code}\n\n{page.text}"


def exports():
    languages = {True: "All, or those named", False: "The source's, or files for each one named"}
    rows = [[f"`{e.name}`", f"`{e.suffix}`", e.summary, languages[e.is_multilingual]] for e in EXPORTS.values()]
    yield _table(["`--format`", "Ending", "Holds", "Languages"], rows)


def commands():
    top = typer.main.get_command(command_line)
    yield _parameters(top)
    for name, command in top.commands.items():
        for inner_name, inner in getattr(command, "commands", {"": command}).items():
            yield from _command(f"{name} {inner_name}".strip(), inner)


def _command(name, command):
    description, _, examples = inspect.cleandoc(command.help).partition("\b")
    yield f"## {name}"
    yield _plain(description.strip())
    yield f"```sh\n{examples.strip()}\n```"
    yield _parameters(command)


def _parameters(command):
    records = filter(None, (parameter.get_help_record(typer.Context(command)) for parameter in command.params))
    rows = [[f"`{re.sub(r' <(str|path|list.*)>$', '', typed)}`", _plain(meaning)] for typed, meaning in records]
    return _table(["Argument or option", "Meaning"], rows)


def units():
    def row(symbol, definition):
        prefixes = " ".join(each.PREFIXED.get(symbol, "") for each in (unit_list, trade_units)).split()
        return [f"`{symbol}`", definition, _codes(prefix + symbol for prefix in prefixes)]

    def size(factor, unit):
        number = f"≈ {float(factor):.12g}" if isinstance(factor, Fraction) else factor
        return number if unit == "1" else f"`{unit}`" if number == "1" else f"{number} `{unit}`"

    rows = [row(symbol, "base unit") for symbol in unit_list.BASE]
    rows += [row(symbol, size(*definition)) for symbol, definition in unit_list.DERIVED.items()]
    scales = unit_list.TEMPERATURE_SCALES.items()
    rows += [row(symbol, f"a degree is {degree} `K`; zero is at {zero} `°C`") for symbol, (degree, zero) in scales]
    yield "## Symbols"
    yield _table(["Unit", "Definition", "With prefixes"], rows)
    yield "## Trade units"
    rows = [row(symbol, f"{meaning}; a kind of its own") for symbol, meaning in trade_units.KINDS.items()]
    rows += [row(symbol, size(*definition)) for symbol, definition in trade_units.DERIVED.items()]
    yield _table(["Unit", "Definition", "With prefixes"], rows)
    yield f"Scales: {_codes(trade_units.SCALES)}."
    yield f"Currencies: {_codes(trade_units.CURRENCIES)}."
    yield "## Other spellings"
    spellings = [*unit_list.SPELLINGS.items(), *((typed, unit) for unit, typed in unit_spellings.SPELLINGS.items())]
    yield _table(["Typed", "Printed"], [[_codes(typed.split(", ")), f"`{unit}`"] for typed, unit in spellings])
    yield "## Refused as ambiguous"
    yield _table(["Typed", "Write"], [[f"`{typed}`", choices] for typed, choices in unit_advice.AMBIGUOUS.items()])


def keys():
    files = {
        "catalog.yaml": [settings.CATALOG, fields.WORDING],
        "Tables": [tables.TABLE, cells.CELL],
        "Rules files": [rules.RULES_FILE],
        "examples.yaml": [calculations.EXAMPLE],
        "codes.yaml": [calculations.CODE],
        "waivers.yaml": [records.WAIVER, records.PINS],
        "errata.yaml": [records.ERRATUM],
        "theme.yaml": [themes.THEME],
    }
    shown = set()
    for heading, schemas in files.items():
        yield f"## {heading}"
        for schema in schemas:
            yield from _schema(schema, shown)
    yield "## Directives"
    for name, directive in DIRECTIVES.items():
        yield from _schema(directive.options, shown, f"`{{{name}}}`")


def _schema(schema, shown, heading=None):
    """With those inside it, unless they stand further up."""
    if schema in shown and not heading:
        return
    shown.add(schema)
    inner = {name: key["meta"].get("one") or key["meta"].get("each") for name, key in schema.keys.items()}
    rows = []
    for name, key in schema.keys.items():
        meta = key["meta"]
        remarks = [_plain(meta["description"])]
        remarks += [f"One of {_codes(meta['choices'])}."] if "choices" in meta else []
        remarks += [f"See [{inner[name].name}](#{_label(inner[name])})."] if inner[name] else []
        rows.append([f"`{name}`" + " (required)" * bool(key.get("required")), " ".join(remarks)])
    yield f"### {heading}" if heading else f"({_label(schema)})=\n### {schema.name.capitalize()}"
    yield _table(["Key", "Meaning"], rows) if rows else "It takes no options."
    for each in filter(None, inner.values()):
        yield from _schema(each, shown)


def _label(schema):
    return "keys-of-" + re.sub(r"\W+", "-", schema.name)


def api():
    members = {name: getattr(truesheet, name) for name in truesheet.__all__}
    yield "## Functions"
    for name in (name for name, member in members.items() if inspect.isfunction(member)):
        yield f"```{{eval-rst}}\n.. autofunction:: truesheet.{name}\n```"
    yield "## Classes"
    for name in (name for name, member in members.items() if inspect.isclass(member)):
        more = "   :members:\n   :undoc-members:\n   :show-inheritance:\n   :exclude-members: location\n"
        yield f"```{{eval-rst}}\n.. autoclass:: truesheet.{name}()\n{more}```"
