"""truesheet code"""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from truesheet.cli import options
from truesheet.cli.options import Style
from truesheet.errors import UsageError


def code(
    context: typer.Context,
    text: Annotated[str, typer.Argument(metavar="CODE", help="The order code, in quotes if it has spaces.")],
    project: options.ProjectOption = None,
    catalog: options.Catalogs = None,
    lang: options.Languages = None,
    style: options.StyleOption = Style.text,
) -> None:
    """Explain an order code, and say whether it is valid, on request or invalid.

    \b
    truesheet code RT20-E235-0700
    truesheet code "RT 20 E235 L700" --lang de
    """
    from truesheet.api.calculating import choose_language, resolve_all
    from truesheet.api.project import read
    from truesheet.findings import Collector, Report, finalize_findings
    from truesheet.reports.order_code import explain, format_explanation
    from truesheet.resolve.editions import make_edition
    from truesheet.resolve.order_codes import find_best_reading

    sources, languages = read(options.open_project(context, project), catalog, lang)
    findings = Collector(list(sources.findings))
    catalogs = [make_edition(resolved, findings) for resolved in resolve_all(sources, findings)]
    owners = {id(order_code): resolved for resolved in catalogs for order_code in resolved.order_codes.values()}
    parsed = find_best_reading(
        [order_code for resolved in catalogs for order_code in resolved.order_codes.values()], text.strip()
    )
    errors = [finding for finding in findings.findings if finding.severity == "error"]
    # With faults in the sources, "invalid" may be their doing.
    if errors and (parsed is None or parsed.status == "invalid"):
        options.print_report(Report(finalize_findings(errors, sources.lines)), style)
        raise typer.Exit(1)
    if parsed is None:
        raise UsageError("no catalog here defines an order code. They go into a catalog's codes.yaml.")
    resolved = owners[id(parsed.order_code)]
    language = choose_language(resolved, sources, languages)
    explanation = explain(text.strip(), parsed, resolved, language)
    as_json = json.dumps(asdict(explanation), ensure_ascii=False, indent=2)
    typer.echo(as_json if style is Style.json else format_explanation(explanation, language))
    raise typer.Exit(1 if parsed.status == "invalid" else 0)
