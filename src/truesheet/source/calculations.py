"""Reads calculations, their examples, and order codes."""

from dataclasses import replace

from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_MISSING_KEY
from truesheet.findings import Collector, Severity
from truesheet.model.calculation import Calculation, CallStep, Example, Given, Input, OrderCode, Step, Verdict
from truesheet.model.text import Snippet, Wording
from truesheet.source import nodes, schema
from truesheet.source.fields import ROUNDING, Fields, check_name, demand_single, read_formula, read_wording
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema

SEVERITY = schema.choice("Whether a failure is an error or a warning.", "error", "warning")
TOLERANCE = schema.several("How far a value may be off: 1.2 %, 2 g, 1 digit, or a list of these.")
GIVEN = schema.named("The value of each input, under its name.")

INPUT = Schema(
    "an input",
    {
        "label": schema.wording("What it is, in words.", required=True),
        "symbol": schema.text("The symbol, such as F_max. By default its name."),
        "unit": schema.text("The unit of a bare number.", excludes=["ref", "values"]),
        "default": schema.several("Its value when none is given."),
        "min": schema.text("The smallest value that is allowed.", excludes=["ref", "values"]),
        "max": schema.text("The largest value that is allowed.", excludes=["ref", "values"]),
        "many": schema.flag("Whether it is a list."),
        "ref": schema.several("The table of which it is a row, or several.", excludes="values"),
        "type": schema.choice("A number, or text.", "number", "text", excludes="ref"),
        "values": schema.anything("The texts that it allows: a list, or each with its meaning."),
    },
)
FIELD = Schema(
    "a field of an order code",
    {
        **INPUT.keys,
        "default": schema.several("Its value where it is optional, and a code leaves it out."),
        "many": schema.flag("Whether a code has any number of its values, or none."),
        "optional": schema.flag("Whether a code may leave it out, with its prefix."),
        "prefix": schema.text("What is written before each of its values, such as /."),
    },
)
STEP = Schema(
    "a step",
    {
        "label": schema.wording("What it gives, in words."),
        "symbol": schema.text("The symbol, such as L_h. By default its name.", excludes="calculation"),
        "formula": schema.text("How it is computed."),
        "unit": schema.text("The unit in which its result is shown.", excludes="calculation"),
        **{name: {**key, "dependencies": "formula"} for name, key in ROUNDING.items()},
        "shorthand": schema.text("The numerical-value equation, such as M * n / 9550.", excludes="calculation"),
        "calculation": schema.text("Another calculation to run, in place of a formula."),
        "given": {**GIVEN, "dependencies": "calculation"},
    },
)
VERDICT = Schema(
    "a verdict",
    {
        "require": schema.text("The condition.", required=True),
        "label": schema.wording("What it ensures, in words."),
        "severity": SEVERITY,
    },
)
VERDICTS = schema.listing("Conditions that the values must meet.", VERDICT)
CALCULATION = Schema(
    "a calculation",
    {
        "title": schema.wording("Its heading.", required=True),
        "inputs": schema.named("What it starts from, each under its name.", INPUT),
        "steps": schema.named("What it computes, in order, each under its name.", STEP, required=True),
        "verdicts": VERDICTS,
    },
)
EXAMPLE = Schema(
    "an example",
    {
        "title": schema.wording("Its heading.", required=True),
        "calculation": schema.text("The calculation that it runs.", required=True),
        "given": GIVEN,
        "stated": schema.named("Results that are quoted elsewhere, each in its step's unit."),
        "tolerance": TOLERANCE,
        "fails": schema.flag("Whether it shows a verdict that fails."),
    },
)
CODE = Schema(
    "an order code",
    {
        "title": schema.wording("Its heading.", required=True),
        "pattern": schema.text("How it is spelt, as in RT{size}-{grade}-{L:04}.", required=True),
        "fields": schema.named("Its parts, each under its name.", FIELD, required=True),
        "verdicts": VERDICTS,
        "examples": schema.several("Codes that must be valid. The first is drawn."),
    },
)


def read_severity(fields: Fields) -> Severity:
    severities: dict[str | None, Severity] = {"error": "error", "warning": "warning", None: "error"}
    return severities[fields.text("severity")]


def read_calculation(name: Snippet, node: Node, findings: Collector) -> Calculation | None:
    before = len(findings.findings)
    fields = Fields(node, CALCULATION, findings, name.location)
    inputs = {
        key.text: _read_input(key, Fields(spec, INPUT, findings, key.location))
        for key, spec in fields.entries("inputs")
    }
    steps = {key.text: step for key, spec in fields.entries("steps") if (step := _read_step(key, spec, findings))}
    calculation = Calculation(
        name.text, name.location, _read_title(fields, name), inputs, steps, _read_verdicts(fields)
    )
    return calculation if len(findings.findings) == before else None


def read_example(name: Snippet, node: Node, findings: Collector) -> Example | None:
    before = len(findings.findings)
    fields = Fields(node, EXAMPLE, findings, name.location)
    title, given, stated = _read_title(fields, name), read_given(fields), read_given(fields, "stated")
    tolerance, calculation = fields.snippets("tolerance"), fields.snippet("calculation")
    if calculation is None or len(findings.findings) > before:
        return None
    return Example(name.text, name.location, title, calculation, given, stated, tolerance, fields.flag("fails"))


def read_code(name: Snippet, node: Node, findings: Collector) -> OrderCode | None:
    before = len(findings.findings)
    fields = Fields(node, CODE, findings, name.location)
    inputs = {
        key.text: _read_field(key, Fields(spec, FIELD, findings, key.location))
        for key, spec in fields.entries("fields")
    }
    calculation = Calculation(name.text, name.location, _read_title(fields, name), inputs, {}, _read_verdicts(fields))
    pattern, examples = fields.pattern("pattern"), fields.snippets("examples")
    return OrderCode(calculation, pattern, examples) if pattern and len(findings.findings) == before else None


def read_given(fields: Fields, key: str = "given") -> dict[str, Given]:
    return {name.text: _read_given(name, value, fields.findings) for name, value in fields.entries(key)}


def _read_given(name: Snippet, node: Node, findings: Collector) -> Given:
    items = node.items if isinstance(node, nodes.Sequence) else [node]
    values = tuple(value for item in items if (value := demand_single(item, f"the value of {name.text}", findings)))
    return Given(name, values, isinstance(node, nodes.Sequence))


def _read_title(fields: Fields, name: Snippet, key: str = "title") -> Wording:
    return fields.wording(key) or Wording(name.text, name.location, literal=True)


def _read_field(name: Snippet, fields: Fields) -> Input:
    optional, prefix = fields.flag("optional") or fields.flag("many"), fields.text("prefix") or ""
    field = replace(_read_input(name, fields), optional=optional, prefix=prefix)
    if optional and not prefix and "" in (field.values or ()):
        message = f"{name.text} may be left out, so none of its values can be empty"
        fields.findings.add(SOURCE_CONFLICT, message, fields.keys["values"].location, "Remove the empty value.")
    return field


def _read_input(name: Snippet, fields: Fields) -> Input:
    findings = fields.findings
    check_name(name, "an input", findings)
    default = fields.node("default")
    for key in (key for key in ("unit", "min", "max") if key in fields and fields.text("type") == "text"):
        advice = f"Remove '{key}', or remove 'type: text'."
        findings.add(SOURCE_CONFLICT, f"a text input has no '{key}'", fields.keys[key].location, advice)
    return Input(
        name.text,
        name.location,
        _read_title(fields, name, "label"),
        fields.text("symbol") or name.text,
        unit=fields.snippet("unit"),
        default=_read_given(name, default, findings) if default else None,
        min=fields.snippet("min"),
        max=fields.snippet("max"),
        many=fields.flag("many"),
        ref=fields.table_names("ref"),
        is_text=fields.text("type") == "text" or "values" in fields,
        values=_read_values(fields) if "values" in fields else None,
    )


def _read_values(fields: Fields) -> dict[str, Wording]:
    """A value without a meaning of its own gets an empty one."""
    if not isinstance(fields.node("values"), nodes.Mapping):
        return {value.text: Wording("", value.location) for value in fields.snippets("values")}
    meanings = ((value, read_wording(meaning, fields.findings)) for value, meaning in fields.entries("values"))
    return {value.text: meaning for value, meaning in meanings if meaning}


def _read_step(name: Snippet, node: Node, findings: Collector) -> Step | CallStep | None:
    check_name(name, "a step", findings)
    fields = Fields(node, STEP, findings, name.location)
    fields.one_of("a step", "formula", "calculation")
    label = fields.wording("label")
    if calculation := fields.snippet("calculation"):
        return CallStep(name.text, name.location, label, calculation, read_given(fields))
    formula, shorthand = fields.formula("formula"), fields.formula("shorthand")
    if formula and not label and "label" not in fields.lost:
        findings.add(SOURCE_MISSING_KEY, "a step needs the key 'label'", name.location, "Say what it gives.")
    if not (formula and label):
        return None
    symbol = fields.text("symbol") or name.text
    return Step(name.text, name.location, label, symbol, formula, fields.snippet("unit"), fields.rounding(), shorthand)


def _read_verdicts(fields: Fields) -> tuple[Verdict, ...]:
    verdicts = []
    for item in fields.items("verdicts"):
        if isinstance(item, Snippet):
            verdicts.append(Verdict(read_formula(item, fields.findings)))
        elif condition := (parts := Fields(item, VERDICT, fields.findings)).formula("require"):
            verdicts.append(Verdict(condition, parts.wording("label"), read_severity(parts)))
    return tuple(verdicts)
