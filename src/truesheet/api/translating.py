"""i18n update, status, export and import"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from truesheet import limits
from truesheet.api.project import Names, Project, as_list, demand_known, read
from truesheet.errors import UsageError
from truesheet.findings import Collector, Report, finished
from truesheet.hints import choose_from, counted, listed
from truesheet.i18n.merging import OUTCOMES, merged
from truesheet.i18n.po_files import Book, Shelf, chain, is_language, open_book, save_book, shelf_of
from truesheet.i18n.progress import Progress, in_effect, progress_of
from truesheet.i18n.texts import Texts, gather_texts
from truesheet.i18n.updating import updated
from truesheet.i18n.xliff_reader import TransUnit, read_xliff
from truesheet.i18n.xliff_writer import xliff_document
from truesheet.source.files import Files
from truesheet.source.po import Key, PoEntry
from truesheet.storing import store

_XLIFF = (".xlf", ".xliff", ".xml")


@dataclass(frozen=True)
class Desk:
    """All that the four commands work on. With errors in `report` some texts may be hidden, so nothing is done."""

    root: Path
    texts: Texts
    shelf: Shelf
    catalogs: Sequence[str]
    languages: Sequence[str]
    books: Mapping[str, Book]
    report: Report = field(default_factory=Report)

    def needed(self, language: str, served: Sequence[str] | None = None) -> list[Key]:
        """`served` are the catalogs that need it, by default those that are published in it."""
        names = (self.shelf.readers.get(language) or self.shelf.served_by(language)) if served is None else served
        return self.texts.needed(language, [name for name in names if name in self.catalogs])

    def entries(self, file: str) -> list[PoEntry]:
        """As they are after an update."""
        served = self.shelf.served_by(file)
        needed = self.needed(file, served or list(self.catalogs))
        return updated(self.books[file].po.entries, self.texts.known, needed, whole=bool(served))

    def in_effect(self, language: str) -> dict[Key, PoEntry]:
        return in_effect([self.entries(file) for file in chain(language) if file in self.books])


def open_desk(project: Project, catalog: Names = None, lang: Names = None, *, to_write: bool) -> Desk:
    """The catalogs share the PO files. So to write those, all must be sound, whichever are chosen."""
    demand_known(as_list(catalog), project.catalogs, "catalog")
    sources, _ = read(project, None, None)
    files = Files(project.root)
    findings = Collector([f for f in sources.findings if not f.file.startswith(("i18n/", "themes/"))])
    texts = gather_texts(sources, findings)
    plain = shelf_of(files, sources.catalogs)
    wanted = [_spelt(code, [*plain.published, *plain.paths]) for code in as_list(lang)]
    shelf = shelf_of(files, sources.catalogs, wanted)
    languages = list(dict.fromkeys(wanted or [*shelf.readers, *shelf.paths]))
    names = dict.fromkeys(name for code in languages for name in (code, *shelf.files_of(code)))
    books = {name: open_book(files, shelf, name, findings) for name in names}
    chosen = as_list(catalog) or list(project.catalogs)
    errors = [f for f in findings.findings if f.severity == "error" and (to_write or f.catalog in (None, *chosen))]
    report = Report(finished(errors, {**sources.lines, **files.lines}))
    if report.ok and (idle := [code for code in wanted if code not in shelf.readers and not shelf.files_of(code)]):
        advice = f"The project is translated into {listed(list(shelf.readers))}." if shelf.readers else ""
        raise UsageError(f"no catalog here needs a translation into '{idle[0]}'. {advice}".strip())
    return Desk(project.root, texts, shelf, chosen, languages, books, report)


def _spelt(code: str, known: Sequence[str]) -> str:
    """As the project spells it, or else as Babel does."""
    language, *rest = code.replace("-", "_").split("_")
    usual = "_".join([language.lower(), *(part.title() if len(part) == 4 else part.upper() for part in rest)])
    if not is_language(usual):
        raise UsageError(f"'{code}' is not a known language. {choose_from(code, dict.fromkeys(known))}")
    return next((own for own in known if own.lower() == usual.lower()), usual)


def update(desk: Desk) -> list[str]:
    """Writes the PO files, and gives a line about each."""
    lines = []
    for book in desk.books.values():
        entries = desk.entries(book.language)
        before, after = ({e.key: e for e in each if not e.is_obsolete} for each in (book.po.entries, entries))
        added = Counter(
            "restored" if entry.is_translated else "changed and marked fuzzy" if entry.is_fuzzy else "new"
            for key, entry in after.items()
            if key not in before
        ) + Counter({"no longer used": len(before.keys() - after.keys())})
        changes = ", ".join(f"{count} {what}" for what, count in added.items()) or "notes brought up to date"
        if entries or book.language in desk.shelf.paths:
            lines.append(f"{book.path}: {changes if save_book(desk.root, book, entries) else 'up to date'}")
    return lines


def status(desk: Desk) -> dict[str, Progress]:
    books = {code: [desk.books[name] for name in desk.shelf.files_of(code)] for code in desk.languages}
    needs = {code: desk.needed(code) for code in desk.languages}
    return {code: progress_of(books[code], desk.texts.known, needed) for code, needed in needs.items() if needed}


def export(desk: Desk, out: Path | None, pending: bool, force: bool, chosen: bool) -> list[str]:
    """Writes a file for each language. Unless they were `chosen`, those that fall back to another are left out."""
    languages = [code for code in desk.languages if chosen or desk.shelf.served_by(code)]
    is_file = out is not None and not out.is_dir() and out.suffix.lower() in _XLIFF
    if is_file and len(languages) > 1:
        raise UsageError(f"an XLIFF file has one language. Choose one of {listed(languages)} with --lang.")
    lines, documents = [], {}
    for code in languages:
        entries = desk.in_effect(code)
        needed = desk.needed(code, desk.shelf.served_by(code) or desk.shelf.readers.get(code) or desk.catalogs)
        units = [(desk.texts.known[key], entries[key]) for key in needed if key in entries]
        left = [unit for unit in units if not unit[1].is_translated]
        if not (units := left if pending else units):
            lines.append(f"{code}: nothing to translate, so no file is written")
            continue
        path = out if out and is_file else (out or Path()) / f"{code}.xlf"
        documents[path] = xliff_document(code, desk.books[code].path, units)
        lines.append(f"{path}: {counted(len(units), 'text')}, {len(left)} to translate")
    if not force and (present := [str(path) for path in documents if path.exists()]):
        raise UsageError(f"there already is {listed(present)}, so nothing was written. Add --force to overwrite.")
    for path, document in documents.items():
        store(path, document)
    return lines


def import_xliff(project: Project, file: Path, lang: str | None) -> tuple[list[str], Report]:
    """Gives a line about each PO file, and the findings. Without a line, nothing was taken over."""
    findings, content = Collector(), _content(file)
    units = read_xliff(content, file.as_posix(), findings)
    by_language = _by_language(project, units, lang, file)
    desk = open_desk(project, None, list(by_language), to_write=True)
    if units and not desk.report.ok:
        return [], desk.report
    lines = []
    for code, own in by_language.items():
        before = desk.entries(code)
        entries, outcomes = merged(before, desk.in_effect(code), own, desk.texts.known, findings)
        if entries != before:
            save_book(desk.root, desk.books[code], entries)
        lines.append(f"{desk.books[code].path}: {', '.join(f'{outcomes[k]} {k}' for k in OUTCOMES if outcomes[k])}")
    text = "" if b"\0" in content else content.decode("utf-8-sig", errors="replace").replace("\r\n", "\n")
    return lines, Report(finished(findings.findings, {file.as_posix(): text.split("\n")}))


def _content(file: Path) -> bytes:
    try:
        if not file.is_file():
            raise UsageError(f"there is no file {file}")
        if file.stat().st_size > limits.FILE_BYTES:
            raise UsageError(f"{file} is larger than {limits.FILE_BYTES // 10**6} MB. Export one catalog at a time.")
        return file.read_bytes()
    except OSError as error:
        raise UsageError(f"cannot read {file}: {error.strerror}") from None


def _by_language(
    project: Project, units: Sequence[TransUnit], lang: str | None, file: Path
) -> dict[str, list[TransUnit]]:
    """Tools tend to add a region. What comes back as de-DE is for de, unless the project has de_DE."""
    shelf = shelf_of(Files(project.root), read(project, None, None)[0].catalogs)
    known = [*shelf.published, *shelf.paths]
    chosen = _spelt(lang, known) if lang else None
    codes = {}
    for stated in {unit.language for unit in units}:
        names = chain(_spelt(stated, known)) if stated else []
        if chosen and names and names[-1] != chain(chosen)[-1]:
            raise UsageError(f"{file} is translated into '{stated}', not into '{lang}'")
        if not (chosen or names):
            raise UsageError(f"{file} does not say which language it is translated into. Name it with --lang.")
        codes[stated] = chosen or next((name for name in names if name in known), names[0])
    return {code: [unit for unit in units if codes[unit.language] == code] for code in sorted(set(codes.values()))}
