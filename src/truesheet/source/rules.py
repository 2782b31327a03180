"""Reads a rules file: rules, calculations and units."""

import re
from dataclasses import dataclass
from typing import cast, get_args

from truesheet.expressions.lexer import NAME
from truesheet.finding_codes.rules import RULE_FORM
from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_MISSING_KEY, SOURCE_NAME, SOURCE_VALUE
from truesheet.findings import Collector, Location
from truesheet.model.calculation import Calculation
from truesheet.model.rules import Expect, Require, Rule, Series, Shape
from truesheet.model.text import Snippet
from truesheet.source import schema
from truesheet.source.calculations import CALCULATION, SEVERITY, TOLERANCE, read_calculation, read_severity
from truesheet.source.fields import Fields, check_name, demand_single, read_formula
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema

SERIES = Schema(
    "a series",
    {
        "column": schema.text("The column that is checked.", required=True),
        "over": schema.text("The column along which it runs."),
        "shape": schema.choice("How it runs.", *get_args(Shape), required=True),
    },
)
RULE = Schema(
    "a rule",
    {
        "title": schema.text("What the rule says, in words.", required=True),
        "tables": schema.several("The tables that it applies to.", required=True),
        "let": schema.named("Intermediate values, each under its name."),
        "where": schema.text("A condition that selects the rows."),
        "severity": SEVERITY,
        "expect": schema.text("A column and its right value: load = n * C."),
        "require": schema.text("A condition that each row must meet."),
        "series": schema.nested("How a column runs through each group.", SERIES),
        "tolerance": {**TOLERANCE, "excludes": "require"},
    },
)
RULES_FILE = Schema(
    "a rules file",
    {
        "rules": schema.named("Rules, each under its name.", RULE),
        "calculations": schema.named("Calculations, each under its name.", CALCULATION),
        "units": schema.named("Further units, as in kp: 9.80665 N."),
    },
)


@dataclass(frozen=True)
class RulesFile:
    """A rules file: its rules, calculations and units."""

    rules: tuple[Rule, ...]
    calculations: tuple[tuple[Snippet, Calculation | None], ...]
    units: tuple[tuple[Snippet, Snippet], ...]
    is_whole: bool


def read_rules_file(node: Node, findings: Collector) -> RulesFile:
    fields = Fields(node, RULES_FILE, findings, Location(node.location.file))
    units = (
        (symbol, demand_single(size, f"the unit {symbol.text}", findings)) for symbol, size in fields.entries("units")
    )
    return RulesFile(
        tuple(_read_rule(name, rule, findings) for name, rule in fields.entries("rules")),
        tuple((name, read_calculation(name, spec, findings)) for name, spec in fields.entries("calculations")),
        tuple((symbol, size) for symbol, size in units if size),
        is_whole=not fields.lost,
    )


def _read_rule(name: Snippet, node: Node, findings: Collector) -> Rule:
    if "." in name.text or not name.text:
        advice = "Use a hyphen. Names with a dot belong to the built-in checks."
        findings.add(SOURCE_NAME, f"a rule cannot be called '{name.text}'", name.location, advice)
    fields = Fields(node, RULE, findings, name.location)
    is_sound = fields.lost <= {"title"} and "." not in name.text
    before = len(findings.findings)
    lets = {
        key.text: read_formula(source, findings)
        for key, value in fields.entries("let")
        if check_name(key, "a value", findings) and (source := demand_single(value, f"'{key.text}'", findings))
    }
    test, where, tolerance = _read_test(fields), fields.formula("where"), fields.snippets("tolerance")
    tables = fields.snippets("tables")
    if "tables" in fields and not fields.items("tables"):
        findings.add(SOURCE_VALUE, "the rule names no table", fields.keys["tables"].location, "Name at least one.")
    is_sound &= len(findings.findings) == before
    title = fields.text("title") or name.text
    return Rule(
        name.text,
        name.location,
        title,
        tables,
        lets,
        where,
        read_severity(fields),
        test if is_sound else None,
        tolerance,
    )


def _read_test(fields: Fields) -> Expect | Require | Series | None:
    kind = fields.one_of("a rule", "expect", "require", "series")
    if kind == "series" and (series := fields.nested("series", SERIES)):
        return _read_series(series)
    if not kind or not (source := fields.snippet(kind)):
        return None
    if kind == "require":
        return Require(read_formula(source, fields.findings))
    if kind != "expect":
        raise TypeError(f"the kind of rule {kind} is not known")
    if match := re.match(rf"\s*({NAME})\s*==?", source.text):
        formula = read_formula(source.part(match.end(), len(source.text)), fields.findings)
        return Expect(source.part(*match.span(1)), formula)
    advice = "Write it like mass = area * density. For any other condition, use 'require'."
    fields.findings.add(RULE_FORM, "'expect' needs a column, '=' and a formula", source.location, advice)
    return None


def _read_series(fields: Fields) -> Series | None:
    column, shape, over = fields.snippet("column"), fields.text("shape"), fields.formula("over")
    if not (column and shape) or fields.lost:
        return None
    if shape == "contiguous" and over:
        message = "a contiguous series has no 'over'"
        fields.findings.add(SOURCE_CONFLICT, message, fields.keys["over"].location, "Remove it.")
    elif shape == "linear" and not over:
        advice = "Name the column along which it grows, as in over: L."
        fields.findings.add(SOURCE_MISSING_KEY, "a linear series needs the key 'over'", fields.location, advice)
    return Series(column, over, cast(Shape, shape))
