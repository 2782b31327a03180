"""Runs every check on what was read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from truesheet.checks.angular_speed import check_angular_speeds
from truesheet.checks.as_printed import check_as_printed
from truesheet.checks.choices import check_choices
from truesheet.checks.converted_values import ConvertedValues, check_converted_values
from truesheet.checks.examples import check_examples
from truesheet.checks.order_codes import check_codes
from truesheet.checks.prose import check_prose, check_translated_markup
from truesheet.checks.rounded_steps import check_rounded_steps
from truesheet.checks.rule_scope import Tally
from truesheet.checks.rules import check_rules
from truesheet.checks.shorthands import check_shorthands
from truesheet.checks.trade import check_trade
from truesheet.checks.translations import check_translations
from truesheet.checks.undecided import check_undecided
from truesheet.checks.unit_mentions import check_unit_mentions
from truesheet.checks.unlisted_rules import check_unlisted_rules
from truesheet.checks.unprinted_tables import list_unprinted_tables
from truesheet.checks.waivers import waive
from truesheet.compose.outline import Outline, make_outline
from truesheet.findings import Collector, Finding, SkippedRow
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
    skipped_rows: tuple[SkippedRow, ...]
    remarks: tuple[str, ...]
    # By catalog, the texts whose translations were checked.
    texts: Mapping[str, Sequence[Wording]]

    @property
    def skipped(self) -> int:
        return len(self.skipped_rows)


def run_checks(sources: Sources, chosen_languages: Sequence[str] = (), as_printed: bool = False) -> Checked:
    everything = Collector(list(sources.findings))
    outlines, languages, texts = {}, {}, {}
    waived, tallies, unprinted = 0, dict[str, Tally](), list[str]()
    for name, catalog in sources.catalogs.items():
        findings = everything.about(catalog=name)
        resolved = resolve(catalog, findings)
        count, tallies[name] = _check_numbers(resolved, findings)
        waived += count
        check_unlisted_rules(resolved, sources, findings)
        check_angular_speeds(resolved, findings)
        check_choices(resolved, findings)
        check_shorthands(resolved, findings)
        check_rounded_steps(resolved, findings)
        check_trade(resolved, findings)
        outlines[name] = make_outline(make_edition(resolved, findings), findings)
        converted: ConvertedValues = {}
        wordings = texts[name] = check_prose(outlines[name], sources.lines, findings, converted)
        check_converted_values(converted, outlines[name].resolved, sources.translations, findings)
        check_unit_mentions(outlines[name], wordings, sources.translations, findings)
        unprinted += list_unprinted_tables(outlines[name], wordings)
        codes = [code for code in catalog.languages if code in chosen_languages or not chosen_languages]
        languages[name] = [make_language(code, catalog, sources.translations) for code in codes]
        for language in languages[name]:
            check_translations(wordings, language, catalog, findings)
            check_translated_markup(wordings, language, findings)
        shown = outlines[name].directives.values()
        unprinted += dict.fromkeys(remark for each in shown for remark in each.list_remarks(languages[name]))
        if as_printed:
            check_as_printed(resolved, collect_number_findings, findings)
    remarks = [*sources.remarks, *check_undecided(sources, tallies, everything)]
    if all(finding.severity != "error" for finding in everything.findings):  # A fault may hide what is printed.
        remarks += unprinted
    skipped = tuple(row for tally in tallies.values() for row in tally.skipped)
    return Checked(outlines, languages, _sort_by_owner(everything.findings), waived, skipped, tuple(remarks), texts)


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


def _check_numbers(resolved: ResolvedCatalog, findings: Collector) -> tuple[int, Tally]:
    """Gives how many findings were waived, and what the rules passed over."""
    raised = Collector(catalog=resolved.catalog.name)
    tally = check_rules(resolved, raised)
    left = waive(raised.findings, resolved, tally, findings)
    findings.findings += left
    check_examples(resolved, findings)
    check_codes(resolved, findings)
    return len(raised.findings) - len(left), tally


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
