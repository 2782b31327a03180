"""Reads a project: the chosen catalogs, with the rules and translations that they use. Internal."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from truesheet.directives.registry import read_directive
from truesheet.finding_codes.catalogs import CATALOG_MISSING
from truesheet.findings import Collector, Location
from truesheet.model.catalog import Catalog, Sources
from truesheet.model.text import Snippet, Wording
from truesheet.source.catalogs import read_catalog
from truesheet.source.files import Files
from truesheet.source.folders import list_named_files
from truesheet.source.rule_sets import RuleLibrary, to_rules_name
from truesheet.source.settings import Settings, read_settings
from truesheet.source.translations import read_translations


def list_catalog_names(root: Path) -> list[str]:
    files = Files(root)
    entries = files.list_folder("catalog_src", Collector())
    return [name for name in entries if files.is_folder(f"catalog_src/{name}") and name.isprintable()]


def read_sources(root: Path, chosen: Sequence[str] = ()) -> Sources:
    files, findings = Files(root), Collector()
    names = list_catalog_names(root)
    if not files.list_folder("catalog_src", findings) or not names:
        advice = "Add a folder with a catalog.yaml in it. 'truesheet init' writes a small project to learn from."
        findings.add(CATALOG_MISSING, "this project has no catalog", Location("catalog_src"), advice)
    all_tables = frozenset(
        table
        for name in names
        for table in list_named_files(files, f"catalog_src/{name}/tables", (".yaml",), Collector())
    )
    library = RuleLibrary(files, sorted(all_tables), findings)
    catalogs = {
        name: catalog
        for name in names
        if (name in chosen or not chosen)
        and (
            catalog := read_catalog(
                files, name, names, library, all_tables, read_directive, findings.about(catalog=name)
            )
        )
    }
    others = [own for name in names if name not in catalogs and (own := read_settings(files, name, names, Collector()))]
    # A fault may hide what a catalog lists.
    knows_all = not any(finding.severity == "error" for finding in findings.findings)
    unlisted = None if chosen else _read_unlisted(library, all_tables, findings)
    remarks = tuple(_list_idle_chapters(files, catalogs, others)) if knows_all else ()
    bases = {_strip_region(language) for catalog in catalogs.values() for language in catalog.languages}
    translations = {
        language.replace("-", "_"): read_translations(files, path, findings)
        for language, path in list_named_files(files, "i18n", (".po",), findings).items()
        if _strip_region(language) in bases
    }
    return Sources(
        files.root,
        catalogs,
        translations,
        tuple(findings.findings),
        files.lines,
        unlisted,
        remarks,
        library.read_all_rules(),
        _list_unread_tables(files, others),
    )


def _list_idle_chapters(files: Files, catalogs: Iterable[str], others: Sequence[Settings]) -> Iterator[str]:
    """`others` are the catalogs that were not read. One of them may print a chapter that it inherits."""
    elsewhere = {
        f"{folder}/chapters/{name.text.removesuffix('.md')}.md"
        for other in others
        for folder in other.folders
        for name in (*other.fields.snippets("chapters"), *other.fields.snippets("back"))
    }
    for catalog in catalogs:
        for name, path in list_named_files(files, f"catalog_src/{catalog}/chapters", (".md",), Collector()).items():
            if path not in files.lines and path not in elsewhere:
                yield f"{path} is not printed. List it in catalog.yaml, as in 'chapters: [{name}]'."


def _list_unread_tables(files: Files, others: Sequence[Settings]) -> dict[str, frozenset[str]]:
    found: dict[str, frozenset[str]] = {}
    for other in others:
        paths: dict[str, str] = {}
        for folder in other.folders:
            paths |= list_named_files(files, f"{folder}/tables", (".yaml",), Collector())
        for name in map(to_rules_name, other.fields.snippets("rules")):
            found[name] = found.get(name, frozenset()).union(paths.values())
    return found


def _read_unlisted(library: RuleLibrary, all_tables: frozenset[str], findings: Collector) -> Catalog | None:
    top, names = Location("rules"), library.list_unread()
    rule_set = library.combine([Snippet(name, top) for name in names], findings)
    catalog = Catalog("", top, Wording("", top), ("en",), "en", rule_set.units, foreign_tables=all_tables)
    return replace(catalog, calculations=rule_set.calculations) if names else None


def _strip_region(language: str) -> str:
    return language.replace("-", "_").split("_")[0].lower()
