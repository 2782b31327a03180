"""Reads the fenced directives of a chapter. DIRECTIVES is the list of them."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal, cast

from truesheet.findings import Collector
from truesheet.hints import choose_from
from truesheet.model import chapter
from truesheet.model.chapter import Block
from truesheet.model.text import Snippet, Wording
from truesheet.source import schema
from truesheet.source.calculations import GIVEN, read_given
from truesheet.source.fields import Fields
from truesheet.source.inline import figure_name
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema
from truesheet.source.tables import VIEW, read_view
from truesheet.source.yaml_reader import parse_yaml

_TITLE = schema.wording("The caption.")
_WIDTH = schema.matching("Its share of the text's width.", r"(?:100|[1-9][0-9]) ?%", "from 10 % to 100 %")

FORMULA = Schema("{formula}", {"title": _TITLE, "steps": schema.several("The steps to print. By default all.")})
EXAMPLE = Schema("{example}", {"title": _TITLE, "given": GIVEN})
FIGURE = Schema(
    "{figure}",
    {
        "title": _TITLE,
        "alt": schema.wording("What it shows, for readers who cannot see it. By default the caption."),
        "width": _WIDTH,
        "table": schema.text("The table whose symbols the drawing prints."),
    },
)
CHART = Schema(
    "{chart}",
    {
        "title": _TITLE,
        "table": schema.text("The table that is drawn. By default the one with the chart's name."),
        "calculation": schema.text("The calculation that is drawn.", excludes="table"),
        "x": schema.text("The column or input along the chart.", required=True),
        "y": schema.several("The columns or steps that are drawn over it.", required=True),
        "where": schema.text("A condition that selects the table's rows.", excludes="calculation"),
        "from": schema.text("The input's first value."),
        "to": schema.text("The input's last value."),
        "given": GIVEN,
        "each": schema.named("One more input with a list of values, for a curve each."),
        "log": schema.choice("The axes that are logarithmic.", "x", "y", "both"),
        "width": _WIDTH,
    },
)
NOTE = Schema(
    "{note}",
    {
        "title": schema.wording("Its heading."),
        "kind": schema.choice("A plain note, or a warning.", "note", "warning"),
        "text": schema.text("What it says, in Markdown.", required=True),
    },
)
ORDER_CODE = Schema("{order-code}", {"title": _TITLE, "example": schema.text("The code that is drawn.")})
FORM_FIELD = Schema(
    "a form's field",
    {
        "label": schema.wording("What is asked.", required=True),
        "type": schema.choice("A blank to write in, or a box to tick.", "text", "check"),
        "unit": schema.text("The unit after the blank."),
        "lines": schema.count("The height of the blank, or the number of rows of a grid.", 1, 40),
        "options": schema.listing("Choices, of which one is ticked.", excludes=["type", "columns"]),
        "columns": schema.listing("The headings of a grid of blanks.", excludes="type"),
        "rows": schema.listing("The headings of that grid's rows.", dependencies="columns", excludes="lines"),
    },
)
FORM = Schema("{form}", {"title": _TITLE, "fields": schema.listing("What is asked.", FORM_FIELD, required=True)})
ERRATA = Schema("{errata}", {})


@dataclass(frozen=True)
class Directive:
    """`offset` counts the lines and columns before the body; `read_blocks` reads Markdown from such a line on."""

    kind: Snippet
    argument: Snippet
    body: str
    offset: tuple[int, int]
    read_blocks: Callable[[str, int], tuple[Block, ...]]


def read_directive(directive: Directive, findings: Collector) -> Block | None:
    kind, argument = directive.kind, directive.argument
    if kind.text not in DIRECTIVES:
        message = f"there is no directive {{{kind.text}}}"
        findings.add("chapter.directive", message, kind.location, choose_from(kind.text, DIRECTIVES))
        return None
    options, read, names = DIRECTIVES[kind.text]
    if names and not argument.text:
        advice = f"Write its name after the braces: ```{{{kind.text}}} name"
        findings.add("chapter.directive", f"{{{kind.text}}} must name {names}", kind.location, advice)
        return None
    if kind.text == "note" and not re.match(rf"\s*(?:{'|'.join(NOTE.keys)}):\s", directive.body):
        return chapter.NoteBlock(directive.read_blocks(directive.body, directive.offset[0]), _heading(argument))
    node = parse_yaml(directive.body, kind.location.file, findings, directive.offset)
    if node is None:
        return None
    if not options.keys and directive.body.strip():
        findings.add("chapter.directive", f"{{{kind.text}}} takes no options", node.location, "Remove them.")
        return None
    return read(directive, Fields(node, options, findings, kind.location))


def _heading(argument: Snippet) -> Wording | None:
    return Wording(argument.text, argument.location) if argument.text else None


def _width(fields: Fields) -> int | None:
    return int(width.rstrip(" %")) if (width := fields.text("width")) else None


def _table(directive: Directive, fields: Fields) -> Block:
    return chapter.TableBlock(directive.argument, read_view(fields))


def _formula(directive: Directive, fields: Fields) -> Block:
    return chapter.FormulaBlock(directive.argument, fields.wording("title"), fields.snippets("steps"))


def _example(directive: Directive, fields: Fields) -> Block:
    return chapter.ExampleBlock(directive.argument, fields.wording("title"), read_given(fields))


def _figure(directive: Directive, fields: Fields) -> Block:
    name = directive.argument._replace(text=figure_name(directive.argument.text))
    title, description = fields.wording("title"), fields.wording("alt")
    return chapter.FigureBlock(name, title, description, _width(fields), fields.snippet("table"))


def _chart(directive: Directive, fields: Fields) -> Block | None:
    x, y, each = fields.snippet("x"), fields.snippets("y"), list(read_given(fields, "each").values())
    if len(each) > 1:
        fields.findings.add("source.value", "'each' takes one input", each[1].name.location, "Move this to 'given'.")
    if not (x and y) or fields.lost:
        return None
    return chapter.ChartBlock(
        directive.argument,
        x,
        y,
        table=fields.snippet("table"),
        calculation=fields.snippet("calculation"),
        title=fields.wording("title"),
        where=fields.formula("where"),
        given=read_given(fields),
        start=fields.snippet("from"),
        end=fields.snippet("to"),
        each=each[0] if each else None,
        logarithmic=tuple((fields.text("log") or "").replace("both", "xy")),
        width=_width(fields),
    )


def _note(directive: Directive, fields: Fields) -> Block | None:
    if (text := fields.snippet("text")) is None:
        return None
    line = text.location.line
    starts_in_line = text.text.split("\n")[0] in directive.body.split("\n")[line - directive.offset[0] - 1]
    blocks = directive.read_blocks(text.text, line - starts_in_line)
    kind = cast(Literal["note", "warning"], fields.text("kind") or "note")
    return chapter.NoteBlock(blocks, fields.wording("title") or _heading(directive.argument), kind)


def _order_code(directive: Directive, fields: Fields) -> Block:
    return chapter.OrderCodeBlock(directive.argument, fields.wording("title"), fields.snippet("example"))


def _form(directive: Directive, fields: Fields) -> Block:
    asked = tuple(field for item in fields.items("fields") if (field := _form_field(item, fields.findings)))
    name = directive.argument if directive.argument.text else directive.kind._replace(text="form")
    return chapter.FormBlock(name, asked, fields.wording("title"))


def _form_field(node: Node, findings: Collector) -> chapter.FormField | None:
    if isinstance(node, Snippet):
        return chapter.FormField(Wording(node.text, node.location))
    fields = Fields(node, FORM_FIELD, findings)
    if (label := fields.wording("label")) is None:
        return None
    options, columns, rows = (fields.wordings(key) for key in ("options", "columns", "rows"))
    field = chapter.FormField(
        label, "text", fields.snippet("unit"), fields.integer("lines") or 1, options, columns, rows
    )
    if options or columns:
        return replace(field, kind="choice" if options else "grid")
    return replace(field, kind="check") if fields.text("type") == "check" else field


def _errata(directive: Directive, _: Fields) -> Block:
    return chapter.ErrataBlock(directive.kind.location)


# name: (options, reader, what the word after the braces must name)
DIRECTIVES: dict[str, tuple[Schema, Callable[[Directive, Fields], Block | None], str | None]] = {
    "table": (VIEW, _table, "a table"),
    "formula": (FORMULA, _formula, "a calculation"),
    "example": (EXAMPLE, _example, "an example"),
    "figure": (FIGURE, _figure, "a figure"),
    "chart": (CHART, _chart, "the chart, or the table or calculation that it draws"),
    "note": (NOTE, _note, None),
    "order-code": (ORDER_CODE, _order_code, "an order code"),
    "form": (FORM, _form, None),
    "errata": (ERRATA, _errata, None),
}
