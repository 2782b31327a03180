"""Finds what each directive of a chapter or sheet shows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from truesheet.findings import Collector
from truesheet.hints import choose_from
from truesheet.model import chapter
from truesheet.model.calculation import Example
from truesheet.model.chapter import Block
from truesheet.model.figure import Figure
from truesheet.model.table import Table
from truesheet.model.text import Snippet, Wording
from truesheet.resolve.calculations import Computation, Invocation, Method
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.curves import Plot, plot
from truesheet.resolve.examples import needs_product, work
from truesheet.resolve.formulas import Context, read_unit
from truesheet.resolve.order_codes import Reading, Scheme, read_code
from truesheet.resolve.outcomes import Outcome, displayed_outcome
from truesheet.resolve.selections import Selection, named_table, select

T = TypeVar("T")


@dataclass(frozen=True)
class Formulas:
    method: Method
    steps: tuple[Computation | Invocation, ...]
    is_whole: bool

    @property
    def title(self) -> Wording:
        return self.method.calculation.title


@dataclass(frozen=True)
class Worked:
    example: Example
    outcome: Outcome

    @property
    def title(self) -> Wording:
        return self.example.title


@dataclass(frozen=True)
class Drawing:
    """`table` lends its symbols."""

    figure: Figure
    table: Table | None

    @property
    def title(self) -> None:
        return None


@dataclass(frozen=True)
class Diagram:
    scheme: Scheme
    example: Reading | None

    @property
    def title(self) -> Wording:
        return self.scheme.code.calculation.title


Exhibit: TypeAlias = Selection | Formulas | Worked | Drawing | Plot | Diagram


def exhibits_of(
    blocks: Sequence[Block], resolved: Resolved, context: Context, findings: Collector
) -> dict[Block, Exhibit]:
    found = ((block, _exhibit(block, resolved, context, findings)) for block in chapter.walk(blocks))
    return {block: exhibit for block, exhibit in found if exhibit}


def named_drawing(name: Snippet, resolved: Resolved, findings: Collector, table: Table | None = None) -> Drawing | None:
    figure = _named(name, "figure", resolved.catalog.figures, findings)
    owners = (owner for owner in resolved.tables.values() if any(own.text == name.text for own in owner.figures))
    return Drawing(figure, table or next(owners, None)) if figure else None


def _named(name: Snippet, what: str, known: Mapping[str, T | None], findings: Collector) -> T | None:
    if name.text not in known:
        message = f"there is no {what} '{name.text}'"
        findings.add("chapter.unknown", message, name.location, choose_from(name.text, known))
    return known.get(name.text)


def _exhibit(block: Block, resolved: Resolved, context: Context, findings: Collector) -> Exhibit | None:
    match block:
        case chapter.TableBlock():
            table = named_table(block.name, resolved, findings)
            return select(table, block.view, resolved, context, findings) if table else None
        case chapter.FormulaBlock():
            return _formulas(block, resolved, findings)
        case chapter.ExampleBlock():
            return _worked(block, resolved, context, findings)
        case chapter.FigureBlock():
            table = named_table(block.table, resolved, findings) if block.table else None
            return named_drawing(block.name, resolved, findings, table)
        case chapter.ChartBlock():
            return plot(block, resolved, context, findings)
        case chapter.OrderCodeBlock():
            return _diagram(block, resolved, findings)
        case chapter.FormBlock():
            for field in block.fields:
                read_unit(field.unit, resolved.scope.units, findings)
    return None


def _formulas(block: chapter.FormulaBlock, resolved: Resolved, findings: Collector) -> Formulas | None:
    method = resolved.methods.named(block.name, findings)
    if method is None:
        return None
    chosen = [step for name in block.steps if (step := _named(name, "step", method.steps, findings))]
    return Formulas(method, tuple(chosen or method.steps.values()), is_whole=not chosen)


def _worked(block: chapter.ExampleBlock, resolved: Resolved, context: Context, findings: Collector) -> Worked | None:
    if "examples.yaml" in resolved.catalog.lost_files:
        return None
    example = _named(block.name, "example", resolved.catalog.examples, findings)
    if example is None:
        return None
    outcome = resolved.outcomes.get(example.name)
    if block.given or needs_product(example, context):
        outcome = work(example, block.given, block.name.location, resolved.methods, context, findings)
        outcome = outcome and displayed_outcome(outcome, resolved.catalog.display)
    return Worked(example, outcome) if outcome else None


def _diagram(block: chapter.OrderCodeBlock, resolved: Resolved, findings: Collector) -> Diagram | None:
    if "codes.yaml" not in resolved.catalog.lost_files:
        _named(block.name, "order code", resolved.catalog.codes, findings)
    if not (scheme := resolved.schemes.get(block.name.text)):
        return None
    example = block.example or next(iter(scheme.code.examples), None)
    reading = read_code(scheme, example.text) if example else None
    if block.example and reading and reading.status == "invalid":
        message = f"{block.example.text} is not a valid code: {reading.reasons[0]}"
        findings.add("code.example", message, block.example.location, "Correct it, or remove this option.")
    return Diagram(scheme, reading if reading and reading.pieces else None)
