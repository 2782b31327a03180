"""truesheet calc"""

import json
from collections import Counter
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperCommand

from truesheet.cli import options
from truesheet.cli.options import Style
from truesheet.errors import UsageError
from truesheet.hints import format_count

if TYPE_CHECKING:
    from truesheet.api.project import Project
    from truesheet.api.selecting import SelectionReport


class CalcCommand(TyperCommand):
    """The command calc, whose --select also takes several names in a row."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        spelled: list[str] = []
        option, has_name, is_selecting = "", False, False
        for word in args:
            if option:  # Each option of calc takes a value, and this is it.
                option, is_selecting = "", option == "--select"
            elif word.startswith("-"):
                option, is_selecting = "" if "=" in word else word, word.startswith("--select=")
            elif is_selecting and has_name and "=" not in word:
                spelled.append("--select")
            else:
                has_name, is_selecting = True, False
            spelled.append(word)
        return super().parse_args(ctx, spelled)


def calc(
    context: typer.Context,
    name: Annotated[str | None, typer.Argument(metavar="NAME", help="The calculation.")] = None,
    inputs: Annotated[list[str] | None, typer.Argument(metavar="[INPUT=VALUE]...", help="Its inputs.")] = None,
    selected: Annotated[
        list[str] | None,
        typer.Option("--select", metavar="INPUT", help="Try each row or allowed value of this input. Repeatable."),
    ] = None,
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
    style: options.StyleOption = Style.text,
) -> None:
    """Run a calculation and show its working. Without NAME, list the calculations.

    A bare number is in the input's own unit. A row is given by its id, and a list with commas.

    \b
    truesheet calc tension "tube=RT 20x2" F=12kN
    truesheet calc mean-force "F=3000, 1500, 500" "q=20, 50, 30" --lang de
    truesheet calc tension F=12kN --select tube
    """
    from truesheet.api.calculating import calculate
    from truesheet.api.selecting import SelectionReport, select

    found = options.open_project(context, project)
    if name is None:
        if selected:
            raise UsageError("--select needs the name of a calculation. 'truesheet calc' lists them.")
        raise typer.Exit(_list(found, catalog, lang, style))
    given = _read_pairs(inputs or [])
    names = [part for each in selected or [] for part in each.replace(",", " ").split()]
    report = (
        select(found, name, names, given, catalog=catalog, lang=lang)
        if selected
        else calculate(found, name, given, catalog=catalog, lang=lang)
    )
    if report.findings:
        options.print_report(report, style)
    elif style is Style.json and isinstance(report, SelectionReport):
        _print_candidates(report)
    elif style is Style.json and not isinstance(report, SelectionReport):
        steps = {step: asdict(result) for step, result in report.steps.items()}
        typer.echo(json.dumps({"steps": steps, "passed": report.passed}, ensure_ascii=False, indent=2))
    else:
        typer.echo(report.text)
    if report.other_errors:
        errors = format_count(report.other_errors, "error")
        typer.echo(f"note: the sources have {errors}, which may affect this. Run 'truesheet check'.", err=True)
    raise typer.Exit(0 if report.ok else 1)


def _print_candidates(report: "SelectionReport") -> None:
    """One on each line, as there can be thousands."""
    entries = (
        {
            "inputs": each.inputs,
            "passed": each.passed,
            "failed": each.failed,
            **({"warnings": each.warnings} if each.warnings else {}),
            "steps": {name: {"value": step.value, "unit": step.unit} for name, step in each.steps.items()},
        }
        for each in report.candidates
    )
    lines = ",".join(f"\n  {json.dumps(entry, ensure_ascii=False)}" for entry in entries)
    typer.echo(f'{{"passed": {json.dumps(report.passed)}, "candidates": [{lines}\n]}}')
    warnings = Counter(warning for each in report.candidates if each.passed for warning in each.warnings)
    for warning, count in warnings.items():
        typer.echo(f"note: not met by {format_count(count, 'passing candidate')}: {warning}", err=True)


def _read_pairs(arguments: list[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for argument in arguments:
        name, sign, value = (part.strip() for part in argument.partition("="))
        last = next(reversed(pairs), None)
        if last and not sign and pairs[last][:1].isalpha():  # An id with spaces, typed without quotes.
            pairs[last] += f" {name}"
            continue
        if not (name and sign):
            hint = f' If it belongs to {last}, write "{last}={pairs[last]} {argument}" in quotes.' if last else ""
            raise UsageError(f"'{argument}' is not of the form INPUT=VALUE.{hint}")
        if name in pairs:
            raise UsageError(f"{name} is given twice")
        pairs[name] = value
    return pairs


def _list(project: "Project", catalog: list[str] | None, lang: list[str] | None, style: Style) -> int:
    from truesheet.api.calculating import choose_language, resolve_all
    from truesheet.api.project import read
    from truesheet.findings import Collector, Report, finalize_findings
    from truesheet.reports.listing import DescribedCalculation, describe_calculation, format_listing
    from truesheet.reports.text import report_text

    sources, languages = read(project, catalog, lang)
    findings = Collector(list(sources.findings))
    entries: dict[str, DescribedCalculation] = {}
    for resolved in resolve_all(sources, findings):
        language = choose_language(resolved, sources, languages)
        for name, calculation in resolved.calculations.resolve_all().items():
            entry = entries[name] if name in entries else describe_calculation(calculation, resolved, language)
            entry.catalogs.extend(filter(None, [resolved.catalog.name]))
            entries[name] = entry
    if style is Style.json:
        listed = {name: asdict(entry) for name, entry in entries.items()}
        typer.echo(json.dumps({"calculations": listed}, ensure_ascii=False, indent=2))
    else:
        typer.echo(format_listing(entries))
    faults = [f for f in findings.findings if f.severity == "error" and f.file.startswith("rules/")]
    if faults:
        typer.echo("\n" + report_text(Report(finalize_findings(faults, sources.lines))), err=True)
    return 1 if faults else 0
