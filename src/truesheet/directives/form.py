"""{form}: blanks and boxes that a reader fills in."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, Self, cast

from truesheet.directives.base import TITLE, ComposeContext, Directive, ResolvedDirective, comment
from truesheet.document import blocks
from truesheet.document.blocks import Block
from truesheet.document.spans import Rich
from truesheet.findings import Collector
from truesheet.model.chapter import Fence
from truesheet.model.text import Snippet, Wording
from truesheet.quantities.units import Unit
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.formulas import Context, read_unit
from truesheet.resolve.targets import TargetKind
from truesheet.source import schema
from truesheet.source.comments import drop_comments
from truesheet.source.fields import Fields
from truesheet.source.nodes import Node
from truesheet.source.schema import Schema
from truesheet.typeset.writer import Writer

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

FieldKind = Literal["text", "check", "choice", "grid"]


@dataclass(frozen=True, eq=False)
class FormField:
    """A field of a form: a blank, a box to tick, a choice, or with `columns` a grid of blanks."""

    label: Wording = field(metadata=comment("question in the form {name}"))
    kind: FieldKind = "text"
    unit: Snippet | None = None
    lines: int = 1
    options: tuple[Wording, ...] = field(default=(), metadata=comment("choice in the form {name}"))
    columns: tuple[Wording, ...] = field(default=(), metadata=comment("heading in the form {name}"))
    rows: tuple[Wording, ...] = field(default=(), metadata=comment("heading in the form {name}"))


@dataclass(frozen=True, eq=False)
class FormDirective(Directive):
    """A {form} directive, as it was read."""

    kind = "form"
    options = Schema("{form}", {"title": TITLE, "fields": schema.listing("What is asked.", FORM_FIELD, required=True)})
    target = TargetKind("form", None)

    fields: tuple[FormField, ...]

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        fields = (_read_field(item, options.findings) for item in options.items("fields"))
        return cls(fence.name, options.wording("title"), tuple(filter(None, fields)))

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedForm":
        units = (read_unit(each.unit, resolved.scope.units, findings) for each in self.fields)
        shown = (unit and resolved.catalog.display.convert_unit(unit) for unit in units)
        return ResolvedForm(tuple(zip(self.fields, shown, strict=True)))


def _read_field(node: Node, findings: Collector) -> FormField | None:
    if isinstance(node, Snippet):
        return FormField(Wording(drop_comments(node.text), node.location))
    fields = Fields(node, FORM_FIELD, findings)
    if (label := fields.wording("label")) is None:
        return None
    options, columns, rows = (fields.wordings(key) for key in ("options", "columns", "rows"))
    kind = "choice" if options else "grid" if columns else fields.text("type") or "text"
    lines = fields.integer("lines") or 1
    return FormField(label, cast(FieldKind, kind), fields.snippet("unit"), lines, options, columns, rows)


@dataclass(frozen=True)
class Question:
    """A field of a form, in one language."""

    name: str
    kind: FieldKind
    label: Rich
    unit: str
    lines: int
    options: tuple[Rich, ...]
    columns: tuple[Rich, ...]
    rows: tuple[Rich, ...]


@dataclass(frozen=True)
class Form(blocks.Captioned):
    """The block of a form."""

    template = "form"

    questions: tuple[Question, ...]


@dataclass(frozen=True)
class ResolvedForm(ResolvedDirective):
    """A {form}, with the unit of each field."""

    fields: tuple[tuple[FormField, Unit | None], ...]

    def list_quoted_texts(self) -> Iterable[Wording | None]:
        return ()

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        # In a PDF, a point in a field's name makes it part of another.
        name = str(context.caption.anchor).replace(".", "-")
        questions = (_compose_question(f"{name}-{n}", *each, context.writer) for n, each in enumerate(self.fields, 1))
        yield Form(context.origin, context.caption, tuple(questions))


def _compose_question(name: str, asked: FormField, unit: Unit | None, writer: Writer) -> Question:
    options, columns, rows = (
        tuple(map(writer.write_wording, part)) for part in (asked.options, asked.columns, asked.rows)
    )
    if columns and not rows:
        rows = tuple((str(number),) for number in range(1, asked.lines + 1))
    symbol = unit.symbol if unit else ""
    return Question(name, asked.kind, writer.write_wording(asked.label), symbol, asked.lines, options, columns, rows)
