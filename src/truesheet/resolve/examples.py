"""Works out the examples, and makes their results readable as examples["name"].step."""

import re
from collections.abc import Mapping

from truesheet.expressions.display import show_failed_condition
from truesheet.expressions.types import BROKEN, RecordType, Type
from truesheet.expressions.values import Record
from truesheet.finding_codes.calculations import EXAMPLE_STATED, EXAMPLE_VERDICT
from truesheet.findings import Collector, Location
from truesheet.hints import shorten
from truesheet.model.calculation import Example, Given
from truesheet.model.catalog import Catalog
from truesheet.resolve.calculations import CalculationResolver, bind_arguments
from truesheet.resolve.formulas import Context
from truesheet.resolve.outcomes import Outcome, run_reporting


def work_examples(
    catalog: Catalog, calculations: CalculationResolver, context: Context, findings: Collector
) -> tuple[dict[str, Outcome], Context]:
    """An example can read those above it."""
    record_type, results = RecordType("examples", is_table=False), Record("examples", {})
    if "examples" not in context.scope.tables:
        type_ = BROKEN if "examples.yaml" in catalog.lost_files else Type("record", record_type=record_type)
        scope = context.scope.with_variable("examples", type_)
        context = Context(scope, {**context.values, "examples": results})
    outcomes = {}
    for name, example in catalog.examples.items():
        if example and needs_product(example, context):
            calculations.find(example.calculation, findings)
            for stated in example.stated.values():
                message = f"{name} reads 'product', so it has no one result to state"
                findings.add(EXAMPLE_STATED, message, stated.name.location, "Remove it, or name a row in 'given'.")
            continue
        outcome = work_example(example, {}, example.location, calculations, context, findings) if example else None
        record_type.fields[name] = Type("record", record_type=outcome.calculation.record_type) if outcome else BROKEN
        if outcome:
            outcomes[name], results.values[name] = outcome, outcome.record
    return outcomes, context


def needs_product(example: Example, context: Context) -> bool:
    """Such an example has values only on a datasheet."""
    texts = (item.text for given in example.given.values() for item in given.items)
    return "product" not in context.scope.tables and any(re.search(r"(?<![\w.\"'])product\b", text) for text in texts)


def work_example(
    example: Example,
    overrides: Mapping[str, Given],
    where: Location,
    calculations: CalculationResolver,
    context: Context,
    findings: Collector,
) -> Outcome | None:
    calculation = calculations.find(example.calculation, findings)
    if calculation is None:
        return None
    arguments = bind_arguments(calculation, {**example.given, **overrides}, where, context.scope, findings)
    return None if arguments is None else run_reporting(calculation, arguments, context.values, where, findings)


def check_verdicts(example: Example, outcome: Outcome, where: Location, findings: Collector) -> None:
    failed = [result for result in outcome.walk_verdicts() if not result.is_met]
    for result in failed:
        if result.is_empty:
            quoted = shorten(result.verdict.condition.source.text, 100)
            message = f"'{quoted}' finds no row for {example.name}, so it decides nothing"
            findings.warn(EXAMPLE_VERDICT, message, where, "Check its look-up, or also require count(…) > 0.")
    if example.fails and not failed:
        message = f"{example.name} says 'fails: true', but meets every verdict"
        findings.add(EXAMPLE_VERDICT, message, where, "Remove 'fails', or check the given values.")
    for verdict, condition, _, values in () if example.fails else (each for each in failed if not each.is_empty):
        findings.add(
            EXAMPLE_VERDICT,
            f"{example.name} does not meet {shorten(verdict.condition.source.text, 100)}",
            where,
            "Check the given values. If the example is meant to show a failure, add 'fails: true'.",
            notes=(show_failed_condition(condition.tree, condition.terms, values),),
            severity=verdict.severity,
        )
