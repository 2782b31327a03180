"""Runs every check on what was read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from truesheet.checks.as_printed import check_as_printed
from truesheet.checks.examples import check_examples
from truesheet.checks.order_codes import check_codes
from truesheet.checks.prose import check_prose
from truesheet.checks.rules import check_rules
from truesheet.checks.shorthands import check_shorthands
from truesheet.checks.translations import check_translations
from truesheet.checks.waivers import waive
from truesheet.compose.outline import Outline, make_outline
from truesheet.findings import Collector, Finding
from truesheet.language.translator import Language, make_language
from truesheet.model.catalog import Catalog, Sources
from truesheet.model.text import Wording
from truesheet.resolve.catalog import ResolvedCatalog, resolve
from truesheet.resolve.editions import make_edition


@dataclass(frozen=True)
class Checked:
    """The result of checking a project. Outlines and chosen languages are by catalog."""

    outlines: Mapping[str, Outline]
    languages: Mapping[str, Sequence[Language]]
    findings: tuple[Finding, ...]
    waived: int
    skipped: int
    # By catalog, the texts whose translations were checked.
    texts: Mapping[str, Sequence[Wording]]


def run_checks(sources: Sources, chosen_languages: Sequence[str] = (), as_printed: bool = False) -> Checked:
    everything = Collector(list(sources.findings))
    outlines, languages, texts = {}, {}, {}
    waived = skipped = 0
    for name, catalog in sources.catalogs.items():
        findings = everything.about(catalog=name)
        resolved = resolve(catalog, findings)
        counts = _check_numbers(resolved, findings)
        waived, skipped = waived + counts[0], skipped + counts[1]
        check_shorthands(resolved, findings)
        outlines[name] = make_outline(make_edition(resolved, findings), findings)
        wordings = texts[name] = check_prose(outlines[name], sources.lines, findings)
        codes = [code for code in catalog.languages if code in chosen_languages or not chosen_languages]
        languages[name] = [make_language(code, catalog, sources.translations) for code in codes]
        for language in languages[name]:
            check_translations(wordings, language, catalog, findings)
        if as_printed:
            check_as_printed(resolved, collect_number_findings, findings)
    return Checked(outlines, languages, _sort_by_owner(everything.findings), waived, skipped, texts)


def check_unlisted_texts(checked: Checked) -> list[Finding]:
    """After a build: the texts that were printed untranslated, although nothing had listed them for the check."""
    findings = Collector()
    for name, languages in checked.languages.items():
        listed = {wording.key for wording in checked.texts[name]}
        for language in languages:
            if unlisted := [wording for wording in language.untranslated if wording.key not in listed]:
                catalog = checked.outlines[name].resolved.catalog
                check_translations(unlisted, language, catalog, findings.about(catalog=name))
    return findings.findings


def _check_numbers(resolved: ResolvedCatalog, findings: Collector) -> tuple[int, int]:
    """Gives how many findings were waived, and how many rows were skipped."""
    raised = Collector(catalog=resolved.catalog.name)
    tally = check_rules(resolved, raised)
    left = waive(raised.findings, resolved, tally, findings)
    findings.findings += left
    check_examples(resolved, findings)
    check_codes(resolved, findings)
    return len(raised.findings) - len(left), tally.skipped


def collect_number_findings(catalog: Catalog) -> list[Finding]:
    findings = Collector(catalog=catalog.name)
    _check_numbers(resolve(catalog, findings), findings)
    return [finding for finding in findings.findings if not finding.code.startswith("waiver.")]


def _sort_by_owner(findings: list[Finding]) -> tuple[Finding, ...]:
    """Of like findings the first is kept. So one about an inherited file goes last, and names its edition."""
    own, inherited = [], []
    for finding in findings:
        folder, _, rest = finding.file.partition("/")
        if finding.catalog and folder == "catalog_src" and rest.partition("/")[0] != finding.catalog:
            inherited.append(replace(finding, notes=(*finding.notes, f"in the edition {finding.catalog}")))
        else:
            own.append(finding)
    return (*own, *inherited)
