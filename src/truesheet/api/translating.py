"""Updates the PO files, counts their progress, and exports and imports XLIFF."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from truesheet import limits
from truesheet.api.project import Names, Project, as_list, demand_known, read
from truesheet.checks.translations import parse_locale
from truesheet.errors import UsageError
from truesheet.findings import Collector, Report, finalize_findings
from truesheet.hints import format_count, format_list, suggest_name
from truesheet.i18n.merging import OUTCOMES, merge_units
from truesheet.i18n.po_files import (
    PoFiles,
    StoredPoFile,
    find_po_files,
    is_language,
    list_fallbacks,
    open_po_file,
    save_po_file,
)
from truesheet.i18n.progress import Progress, find_effective, measure_progress
from truesheet.i18n.texts import ProjectTexts, gather_texts
from truesheet.i18n.updating import update_entries
from truesheet.i18n.xliff_reader import TransUnit, read_xliff
from truesheet.i18n.xliff_writer import write_xliff
from truesheet.source.files import Files
from truesheet.source.po import Key, PoEntry
from truesheet.storing import store

_XLIFF = (".xlf", ".xliff", ".xml")


@dataclass(frozen=True)
class TranslationContext:
    """The texts, PO files and languages that the four i18n commands work on.

    With errors in `report` some texts may be hidden, so nothing is done.
    """

    root: Path
    texts: ProjectTexts
    po_files: PoFiles
    catalogs: Sequence[str]
    languages: Sequence[str]
    opened: Mapping[str, StoredPoFile]
    report: Report = field(default_factory=Report)

    def list_needed(self, language: str, served: Sequence[str] | None = None) -> list[Key]:
        """`served` are the catalogs that need it, by default those that are published in it."""
        names = (
            (self.po_files.readers.get(language) or self.po_files.list_served(language)) if served is None else served
        )
        return self.texts.list_needed(language, [name for name in names if name in self.catalogs])

    def list_entries(self, file: str) -> list[PoEntry]:
        """As they are after an update."""
        served = self.po_files.list_served(file)
        needed = self.list_needed(file, served or list(self.catalogs))
        return update_entries(self.opened[file].po.entries, self.texts.known, needed, whole=bool(served))

    def find_effective(self, language: str) -> dict[Key, PoEntry]:
        return find_effective([self.list_entries(file) for file in list_fallbacks(language) if file in self.opened])


def open_context(project: Project, catalog: Names = None, lang: Names = None, *, to_write: bool) -> TranslationContext:
    """The catalogs share the PO files. So to write those, all must be sound, whichever are chosen."""
    demand_known(as_list(catalog), project.catalogs, "catalog")
    sources, _ = read(project, None, None)
    files = Files(project.root)
    findings = Collector([f for f in sources.findings if not f.file.startswith(("i18n/", "themes/"))])
    texts = gather_texts(sources, findings)
    plain = find_po_files(files, sources.catalogs)
    wanted = [_spell_language(code, [*plain.published, *plain.paths]) for code in as_list(lang)]
    po_files = find_po_files(files, sources.catalogs, wanted)
    languages = list(dict.fromkeys(wanted or [*po_files.readers, *po_files.paths]))
    names = dict.fromkeys(name for code in languages for name in (code, *po_files.list_files(code)))
    opened = {name: open_po_file(files, po_files, name, findings) for name in names}
    chosen = as_list(catalog) or list(project.catalogs)
    errors = [f for f in findings.findings if f.severity == "error" and (to_write or f.catalog in (None, *chosen))]
    report = Report(finalize_findings(errors, {**sources.lines, **files.lines}))
    if report.ok and (
        idle := [code for code in wanted if code not in po_files.readers and not po_files.list_files(code)]
    ):
        advice = f"The project is translated into {format_list(list(po_files.readers))}." if po_files.readers else ""
        raise UsageError(f"no catalog here needs a translation into '{idle[0]}'. {advice}".strip())
    return TranslationContext(project.root, texts, po_files, chosen, languages, opened, report)


def _spell_language(code: str, known: Sequence[str]) -> str:
    """As the project spells it, or else as Babel does."""
    language, *rest = code.replace("-", "_").split("_")
    usual = "_".join([language.lower(), *(part.title() if len(part) == 4 else part.upper() for part in rest)])
    if not is_language(usual):
        raise UsageError(f"'{code}' is not a known language. {suggest_name(code, dict.fromkeys(known))}")
    return next((own for own in known if own.lower() == usual.lower()), usual)


def update(context: TranslationContext) -> list[str]:
    """Writes the PO files, and gives a line about each."""
    lines = []
    for stored in context.opened.values():
        entries = context.list_entries(stored.language)
        before, after = ({e.key: e for e in each if not e.is_obsolete} for each in (stored.po.entries, entries))
        added = Counter(
            "restored" if entry.is_translated else "changed and marked fuzzy" if entry.is_fuzzy else "new"
            for key, entry in after.items()
            if key not in before
        ) + Counter({"no longer used": len(before.keys() - after.keys())})
        changes = ", ".join(f"{count} {what}" for what, count in added.items()) or "notes brought up to date"
        if entries or stored.language in context.po_files.paths:
            lines.append(f"{stored.path}: {changes if save_po_file(context.root, stored, entries) else 'up to date'}")
    return lines


def count_progress(context: TranslationContext) -> dict[str, Progress]:
    opened = {code: [context.opened[name] for name in context.po_files.list_files(code)] for code in context.languages}
    needs = {code: context.list_needed(code) for code in context.languages}
    return {
        code: measure_progress(opened[code], context.texts.known, needed) for code, needed in needs.items() if needed
    }


def export(context: TranslationContext, out: Path | None, pending: bool, force: bool, chosen: bool) -> list[str]:
    """Writes a file for each language. Unless they were `chosen`, those that fall back to another are left out."""
    languages = [code for code in context.languages if chosen or context.po_files.list_served(code)]
    is_file = out is not None and not out.is_dir() and out.suffix.lower() in _XLIFF
    if is_file and len(languages) > 1:
        raise UsageError(f"an XLIFF file has one language. Choose one of {format_list(languages)} with --lang.")
    lines, documents = [], {}
    for code in languages:
        entries = context.find_effective(code)
        needed = context.list_needed(
            code, context.po_files.list_served(code) or context.po_files.readers.get(code) or context.catalogs
        )
        units = [(context.texts.known[key], entries[key]) for key in needed if key in entries]
        left = [unit for unit in units if not unit[1].is_translated]
        if not (units := left if pending else units):
            lines.append(f"{code}: nothing to translate, so no file is written")
            continue
        path = out if out and is_file else (out or Path()) / f"{code}.xlf"
        documents[path] = write_xliff(code, context.opened[code].path, units)
        lines.append(f"{path}: {format_count(len(units), 'text')}, {len(left)} to translate")
    if not force and (present := [str(path) for path in documents if path.exists()]):
        raise UsageError(f"there already is {format_list(present)}, so nothing was written. Add --force to overwrite.")
    for path, document in documents.items():
        store(path, document)
    return lines


def import_xliff(project: Project, file: Path, lang: str | None) -> tuple[list[str], Report]:
    """Gives a line about each PO file, and the findings. Without a line, nothing was taken over."""
    findings, content = Collector(), _read_content(file)
    units = read_xliff(content, file.as_posix(), findings)
    by_language = _group_by_language(project, units, lang, file)
    context = open_context(project, None, list(by_language), to_write=True)
    if units and not context.report.ok:
        return [], context.report
    lines = []
    for code, own in by_language.items():
        before = context.list_entries(code)
        effective, locale = context.find_effective(code), parse_locale(code)
        entries, outcomes = merge_units(before, effective, own, context.texts.known, locale, findings)
        if entries != before:
            save_po_file(context.root, context.opened[code], entries)
        lines.append(f"{context.opened[code].path}: {', '.join(f'{outcomes[k]} {k}' for k in OUTCOMES if outcomes[k])}")
    text = "" if b"\0" in content else content.decode("utf-8-sig", errors="replace").replace("\r\n", "\n")
    return lines, Report(finalize_findings(findings.findings, {file.as_posix(): text.split("\n")}))


def _read_content(file: Path) -> bytes:
    try:
        if not file.is_file():
            raise UsageError(f"there is no file {file}")
        if file.stat().st_size > limits.FILE_BYTES:
            raise UsageError(f"{file} is larger than {limits.FILE_BYTES // 10**6} MB. Export one catalog at a time.")
        return file.read_bytes()
    except OSError as error:
        raise UsageError(f"cannot read {file}: {error.strerror}") from None


def _group_by_language(
    project: Project, units: Sequence[TransUnit], lang: str | None, file: Path
) -> dict[str, list[TransUnit]]:
    """Tools tend to add a region. What comes back as de-DE is for de, unless the project has de_DE."""
    po_files = find_po_files(Files(project.root), read(project, None, None)[0].catalogs)
    known = [*po_files.published, *po_files.paths]
    chosen = _spell_language(lang, known) if lang else None
    codes = {}
    for stated in {unit.language for unit in units}:
        names = list_fallbacks(_spell_language(stated, known)) if stated else []
        if chosen and names and names[-1] != list_fallbacks(chosen)[-1]:
            raise UsageError(f"{file} is translated into '{stated}', not into '{lang}'")
        if not (chosen or names):
            raise UsageError(f"{file} does not say which language it is translated into. Name it with --lang.")
        codes[stated] = chosen or next((name for name in names if name in known), names[0])
    return {code: [unit for unit in units if codes[unit.language] == code] for code in sorted(set(codes.values()))}
