"""Reads the lists of waivers and errata."""

from collections.abc import Iterator
from typing import Literal, cast

from truesheet.finding_codes.sources import SOURCE_MISSING_KEY, SOURCE_VALUE
from truesheet.findings import Collector
from truesheet.model.rules import Erratum, Waiver
from truesheet.source import nodes, schema
from truesheet.source.fields import Fields
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema

PINS = Schema(
    "a waived finding",
    {"found": schema.text("The value in the cell."), "expected": schema.text("The value that the rule gives.")},
)
WAIVER = Schema(
    "a waiver",
    {
        "rule": schema.text("The rule whose findings are accepted.", required=True),
        "table": schema.text("The table in which they are.", required=True),
        "rows": schema.anything("The ids of the rows, each with the values of its finding where that has any."),
        "groups": schema.anything("The same for findings about a whole group or a shared cell."),
        "reason": schema.text("Why they are accepted.", required=True),
    },
)
ERRATUM = Schema(
    "an erratum",
    {
        "table": schema.text("The table with the wrong cell."),
        "row": schema.text("The id of its row.", dependencies="table"),
        "group": schema.text("The id of its group, for a shared cell.", dependencies="table"),
        "column": schema.text("Its column.", dependencies="table"),
        "example": schema.text("The example with the wrong result."),
        "calculation": schema.text("The calculation with the wrong formula."),
        "step": schema.text("The step of that example or calculation.", excludes=["table", "text"]),
        "text": schema.text("The chapter with the wrong statement."),
        "printed": schema.text("What was printed.", required=True),
        "correct": schema.wording("What is right, for a statement.", dependencies="text"),
        "reason": schema.wording("Why it is wrong.", required=True),
    },
)
_PART = {"table": "column", "example": "step", "calculation": "step", "text": "correct"}


def read_waivers(node: Node, findings: Collector) -> tuple[Waiver, ...]:
    waivers = []
    for fields in _read_list(node, WAIVER, findings):
        rule, table = fields.snippet("rule"), fields.snippet("table")
        key = fields.one_of("a waiver", "rows", "groups")
        if not (rule and table and key):
            continue
        if not isinstance(fields.node(key), nodes.Mapping):
            waivers += [Waiver(rule, table, subject) for subject in fields.snippets(key)]
        for subject, values in fields.entries(key):
            pins = Fields(values, PINS, findings, subject.location)
            waivers.append(Waiver(rule, table, subject, pins.text("found"), pins.text("expected")))
    return tuple(waivers)


def read_errata(node: Node, findings: Collector) -> tuple[Erratum, ...]:
    errata = []
    for fields in _read_list(node, ERRATUM, findings):
        kind = fields.one_of("an erratum", *_PART)
        owner, printed, reason = fields.snippet(kind or ""), fields.snippet("printed"), fields.wording("reason")
        if not (kind and owner and printed and reason) or fields.lost:
            continue
        if _PART[kind] not in fields:
            findings.add(SOURCE_MISSING_KEY, f"this erratum needs the key '{_PART[kind]}'", fields.location)
        elif kind != "table" or fields.one_of("this erratum", "row", "group"):
            part = fields.snippet("column") or fields.snippet("step")
            where = (part, fields.snippet("row"), fields.snippet("group"))
            known = cast(Literal["table", "example", "calculation", "text"], kind)
            errata.append(Erratum(known, owner, printed, reason, *where, fields.wording("correct")))
    return tuple(errata)


def _read_list(node: Node, rules: Schema, findings: Collector) -> Iterator[Fields]:
    if isinstance(node, nodes.Sequence):
        yield from (Fields(item, rules, findings) for item in node.items)
    elif not nodes.is_empty(node):
        message = f"this file holds a list, but this is {nodes.describe_kind(node)}"
        findings.add(SOURCE_VALUE, message, node.location, "Begin each entry with '- '.")
