"""Runs a calculation with given inputs, and reports its steps and verdicts."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from truesheet.api.project import Names, Project, as_list, read
from truesheet.errors import UsageError
from truesheet.expressions.types import Type
from truesheet.expressions.values import Record, Value, as_number
from truesheet.findings import Collector, Finding, Location, Report, finalize_findings
from truesheet.hints import format_list, suggest_name
from truesheet.language.translator import Language, make_language
from truesheet.model.calculation import Given
from truesheet.model.catalog import Sources
from truesheet.model.text import Snippet
from truesheet.quantities.measures import Range
from truesheet.quantities.rounding import count_exact_places, to_readable
from truesheet.resolve.arguments import Argument
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedStep, bind_arguments
from truesheet.resolve.catalog import ResolvedCatalog, resolve
from truesheet.resolve.outcomes import Outcome, convert_outcome, run_reporting

_COMMAND_LINE = Location("")


@dataclass(frozen=True)
class StepResult:
    """The value of one step of a calculation. A number is unrounded, and in `unit`. A row is given by its id."""

    value: float | str | bool | list[float | str | bool]
    unit: str | None


@dataclass(frozen=True)
class CalculationReport(Report):
    """The report of a calculation, with the result of each step.

    With findings, the sources kept the calculation from running, and there are no steps.
    """

    steps: Mapping[str, StepResult] = field(default_factory=dict)
    passed: bool = False
    # The working, as `truesheet calc` prints it.
    text: str = ""
    # How many errors the sources have that did not keep it from running.
    other_errors: int = 0

    @property
    def ok(self) -> bool:
        """It ran, and no verdict of severity error failed."""
        return self.passed


def calculate(
    project: Project,
    name: str,
    inputs: Mapping[str, object] | None = None,
    *,
    catalog: Names = None,
    lang: Names = None,
) -> CalculationReport:
    """Run a calculation. An input is a number in its own unit, text such as "1.3 kN" or a row's id, or a list."""
    from truesheet.reports.working import format_working

    if not isinstance(inputs, Mapping | None):
        raise UsageError(f"the inputs are a mapping of name to value, not {type(inputs).__name__}")
    sources, languages = read(project, catalog, lang)
    findings = Collector(list(sources.findings))
    found = find_calculation(name, resolve_all(sources, findings), findings)
    outcome = _run(*found, inputs or {}) if found else None
    errors = list_errors(findings, sources)
    if not (found and outcome):
        return CalculationReport(errors)
    shown = convert_outcome(outcome, found[0].catalog.display)
    text = format_working(shown, found[0], choose_language(found[0], sources, languages))
    return CalculationReport(
        steps=dict(list_results(outcome)), passed=outcome.passed, text=text, other_errors=len(errors)
    )


def list_errors(findings: Collector, sources: Sources) -> tuple[Finding, ...]:
    return finalize_findings((finding for finding in findings.findings if finding.severity == "error"), sources.lines)


def resolve_all(sources: Sources, findings: Collector) -> list[ResolvedCatalog]:
    catalogs = [*sources.catalogs.values(), *([sources.unlisted] if sources.unlisted else [])]
    return [resolve(catalog, findings.about(catalog=catalog.name or None)) for catalog in catalogs]


def choose_language(resolved: ResolvedCatalog, sources: Sources, languages: Names) -> Language:
    codes = as_list(languages) or [resolved.catalog.source_language]
    return make_language(codes[0], resolved.catalog, sources.translations)


def find_calculation(
    name: str, catalogs: list[ResolvedCatalog], findings: Collector
) -> tuple[ResolvedCatalog, ResolvedCalculation] | None:
    holders = [resolved for resolved in catalogs if name in resolved.catalog.calculations]
    if not holders and all(resolved.catalog.has_all_rules for resolved in catalogs) and catalogs:
        known = dict.fromkeys(known for resolved in catalogs for known in resolved.catalog.calculations)
        raise UsageError(f"there is no calculation '{name}'. {suggest_name(name, known)}")
    able = [resolved for resolved in holders if name not in resolved.calculations.lacking]
    if holders and not able:
        table = holders[0].calculations.lacking[name]
        raise UsageError(f"{name} needs the table '{table}'. Choose a catalog that has it and lists the rules file.")
    bound = [(resolved, resolved.calculations.resolve_all().get(name)) for resolved in able]
    if len(bound) > 1 and any(calculation and calculation.reads_tables for _, calculation in bound):
        names = format_list([resolved.catalog.name for resolved in able])
        raise UsageError(f"{name} reads tables, and several catalogs use it: {names}. Choose one with --catalog.")
    return next(((resolved, calculation) for resolved, calculation in bound if calculation), None)


def _run(resolved: ResolvedCatalog, calculation: ResolvedCalculation, inputs: Mapping[str, object]) -> Outcome | None:
    faults = Collector()
    arguments = bind_inputs(resolved, calculation, inputs, faults)
    outcome = None
    if arguments is not None:
        outcome = run_reporting(calculation, arguments, resolved.context.values, _COMMAND_LINE, faults)
    raise_usage_faults(faults)
    return outcome


def bind_inputs(
    resolved: ResolvedCatalog, calculation: ResolvedCalculation, inputs: Mapping[str, object], faults: Collector
) -> dict[str, Argument] | None:
    given = {name: _read_given(str(name), value, calculation) for name, value in inputs.items()}
    return bind_arguments(calculation, given, _COMMAND_LINE, resolved.context.scope, faults)


def raise_usage_faults(faults: Collector) -> None:
    messages = []
    for fault in faults.findings:
        subject = f"{fault.field}: " if fault.field and fault.field not in re.findall(r"\w+", fault.message) else ""
        messages.append(
            "\n".join([subject + fault.message, *(f"  {line}" for line in (fault.help or "").splitlines())])
        )
    if messages:
        raise UsageError("\n".join(messages))


def _read_given(name: str, value: object, calculation: ResolvedCalculation) -> Given:
    input_ = calculation.inputs.get(name)
    if isinstance(value, str) and input_ and input_.type.many:
        value = _split(name, value)
    items = value if isinstance(value, list | tuple) else [value]
    snippets = tuple(Snippet(_type_value(item), _COMMAND_LINE) for item in items)
    if not all(snippet.text for snippet in snippets):
        raise UsageError(f"the value of {name} is empty")
    return Given(Snippet(name, _COMMAND_LINE), snippets, isinstance(value, list | tuple))


def _type_value(value: object) -> str:
    if isinstance(value, Fraction):
        return (
            f"{value.numerator} / {value.denominator}"
            if count_exact_places(value) is None
            else str(to_readable(value, 30))
        )
    return "" if value is None else str(value).strip()


def _split(name: str, text: str) -> list[str]:
    """A list as it is typed on a command line: 3000, 1500 or [3000; 1500]."""
    inner = text[1:-1] if text[:1] + text[-1:] == "[]" else text
    if "(" in inner:
        return [text]
    if inner.count(",") == 1 and ";" not in inner and re.search("[0-9],[0-9]", inner):
        ways = f"'{inner.replace(',', ', ')}' for two values, or {inner.replace(',', '.')} for one"
        raise UsageError(f"{name} is a list, so '{inner}' is ambiguous. Write {ways}.")
    return inner.split(";" if ";" in inner else ", " if ", " in inner else ",")


def list_results(outcome: Outcome, prefix: str = "") -> Iterator[tuple[str, StepResult]]:
    for name, step in outcome.calculation.steps.items():
        if name not in outcome.values:  # A fault has ended this candidate's run.
            continue
        if not isinstance(step, ResolvedStep):
            yield from list_results(outcome.calls[name], f"{prefix}{name}.")
            continue
        value = outcome.values[name]
        plain = (
            [_simplify(item, step.type) for item in value] if isinstance(value, tuple) else _simplify(value, step.type)
        )
        yield prefix + name, StepResult(plain, step.type.unit.name)


def _simplify(value: Value, type_: Type) -> float | str | bool:
    if isinstance(value, bool | Record):
        return value.id if isinstance(value, Record) else value
    if isinstance(value, str | Range):
        return str(value)
    try:
        return float(type_.unit.from_base(as_number(value)))
    except OverflowError:
        raise UsageError("a result is too large to be given as a number. Check the inputs.") from None
