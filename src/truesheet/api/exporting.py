"""Exports the tables of a catalog for other systems."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from truesheet.api.project import Names, Project, as_list, demand_known, read
from truesheet.checks.run import run_checks
from truesheet.errors import UsageError
from truesheet.exports.dataset import Dataset, PlainTexts
from truesheet.exports.files import ExportRequest, export_files, write_files
from truesheet.exports.formats import EXPORTS
from truesheet.findings import Collector, Report, finalize_findings
from truesheet.hints import format_list
from truesheet.language.translator import make_language
from truesheet.model.table import Table


@dataclass(frozen=True)
class Exported:
    """The result of an export: its report and its files.

    `files` is empty where errors stopped the export. The path None stands for standard output.
    """

    report: Report
    files: Mapping[Path | None, bytes] = field(default_factory=dict)
    remarks: Sequence[str] = ()


def export(
    project: Project,
    format: str,
    *,
    catalog: Names = None,
    lang: Names = None,
    table: Names = None,
    only_datasheets: bool = False,
    out: Path | None = None,
    plain: bool = False,
    draft: bool = False,
    force: bool = False,
) -> Exported:
    """Checks the catalog, and writes its tables as its edition publishes them."""
    demand_known([format], list(EXPORTS), "format")
    names = as_list(catalog) or project.catalogs
    if len(names) > 1:
        raise UsageError(f"an export holds one catalog. Choose it with --catalog: {format_list(names, 16)}.")
    sources, codes = read(project, names, lang)
    written = next(iter(sources.catalogs.values()), None)
    # A fault in a translation is no obstacle to an export that holds none.
    is_untranslated = not (codes or EXPORTS[format].is_multilingual)
    checked = run_checks(sources, [written.source_language] if written and is_untranslated else codes)
    report = Report(finalize_findings(checked.findings, sources.lines), checked.waived, checked.skipped)
    if written is None or not (report.ok or draft):
        return Exported(report)
    outline = checked.outlines[written.name]
    demand_known(as_list(table), list(written.tables), "table")
    dataset = Dataset(written, _choose_tables(outline.resolved.tables, as_list(table), only_datasheets))
    source = PlainTexts(outline, make_language(written.source_language, written, sources.translations))
    languages = [source] if is_untranslated else [PlainTexts(outline, each) for each in checked.languages[written.name]]
    remarks = [f"{name} is left out, as it cannot be read" for name, found in written.tables.items() if found is None]
    own = Collector(catalog=written.name)
    request = ExportRequest(
        EXPORTS[format], dataset, source, languages, bool(codes), out, plain, outline, bool(as_list(table)), own
    )
    files = export_files(request, remarks)
    report = replace(report, findings=finalize_findings([*checked.findings, *own.findings], sources.lines))
    if not (report.ok or draft):
        return Exported(report)
    write_files({path: content for path, content in files.items() if path}, force)
    return Exported(report, files, remarks)


def _choose_tables(tables: Mapping[str, Table], names: Sequence[str], only_datasheets: bool) -> list[Table]:
    chosen = [
        table
        for table in tables.values()
        if table.name in names or (only_datasheets and table.datasheets) or not (names or only_datasheets)
    ]
    if not chosen:
        raise UsageError(f"this catalog has no table {'with datasheets' if only_datasheets else 'to export'}.")
    return chosen
