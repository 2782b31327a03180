"""Reads a catalog's folder."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from babel import Locale, UnknownLocaleError

from truesheet.findings import Collector, Location
from truesheet.hints import choose_from
from truesheet.model.catalog import Catalog
from truesheet.model.chapter import Chapter, TableBlock
from truesheet.model.table import Table
from truesheet.model.text import Snippet, Wording
from truesheet.model.theme import Theme
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source import nodes, schema
from truesheet.source.calculations import read_code, read_example
from truesheet.source.chapters import read_chapter
from truesheet.source.fields import Fields
from truesheet.source.figures import SUFFIXES, read_figure
from truesheet.source.files import Files
from truesheet.source.folders import check_entries, named_files
from truesheet.source.nodes import Node
from truesheet.source.records import read_errata, read_waivers
from truesheet.source.rule_sets import RuleLibrary
from truesheet.source.schema import Schema
from truesheet.source.tables import read_table
from truesheet.source.themes import read_theme
from truesheet.source.yaml_reader import read_yaml

T = TypeVar("T")

FORMAT = "1"
CATALOG = Schema(
    "a catalog",
    {
        "format": schema.text(f"The version of the source format, which is {FORMAT}."),
        "title": schema.wording("The catalog's title.", required=True),
        "subtitle": schema.wording("A line below the title on the cover."),
        "notice": schema.wording("Small print for the cover."),
        "cover": schema.text("A figure for the cover."),
        "edition": schema.text("The edition, printed as written."),
        "publisher": schema.text("Who publishes it, printed as written."),
        "languages": schema.several("The languages to publish, such as [en, de, it]."),
        "source_language": schema.text("The language of the source. By default the first."),
        "rules": schema.several("The names of files in rules/."),
        "chapters": schema.several("The chapters, in order. Without it, each table is a chapter."),
        "theme": schema.text("A folder in themes/."),
        "numbers": schema.choice("Numbers as ISO 80000 sets them, or with each locale's marks.", "iso", "locale"),
    },
)
_ENTRIES = (
    "catalog.yaml",
    "tables",
    "chapters",
    "figures",
    "examples.yaml",
    "errata.yaml",
    "waivers.yaml",
    "codes.yaml",
)


def read_catalog(
    files: Files, name: str, library: RuleLibrary, all_tables: frozenset[str], findings: Collector
) -> Catalog | None:
    folder = f"catalog_src/{name}"
    top = Location(f"{folder}/catalog.yaml")
    check_entries(files, folder, _ENTRIES, findings)
    fields = _settings(files, top, findings)
    if fields is None:
        return None
    rule_set = library.combined(fields.snippets("rules"), findings)
    tables = {
        table: _table(files, table, path, rule_set.units, findings.about(table=table))
        for table, path in named_files(files, f"{folder}/tables", (".yaml",), findings).items()
    }
    chapters, sheets = _chapters(files, folder, fields, tables)
    languages = _languages(fields.snippets("languages"), findings)
    source_language = _languages(fields.snippets("source_language"), findings) or languages or ("en",)
    figures = named_files(files, f"{folder}/figures", SUFFIXES, findings)

    def optional(file: str) -> Node:
        path = f"{folder}/{file}"
        return (read_yaml(files, path, findings) if files.exists(path) else None) or Snippet("", Location(path))

    return Catalog(
        name,
        top,
        fields.wording("title") or Wording(name, top, literal=True),
        languages or source_language,
        source_language[0],
        rule_set.units,
        subtitle=fields.wording("subtitle"),
        notice=fields.wording("notice"),
        cover=fields.snippet("cover"),
        edition=fields.text("edition"),
        publisher=fields.text("publisher"),
        numbers="locale" if fields.text("numbers") == "locale" else "iso",
        theme=read_theme(files, theme, findings) if (theme := fields.snippet("theme")) else Theme(),
        tables=tables,
        chapters=chapters,
        sheets=sheets,
        figures={figure: read_figure(files, path, findings) for figure, path in figures.items()},
        rules=rule_set.rules,
        calculations=rule_set.calculations,
        examples=_each_named(optional("examples.yaml"), read_example, findings),
        codes=_each_named(optional("codes.yaml"), read_code, findings),
        errata=read_errata(optional("errata.yaml"), findings),
        waivers=read_waivers(optional("waivers.yaml"), findings),
        has_all_rules=rule_set.is_whole and "rules" not in fields.lost,
        foreign_tables=all_tables.difference(tables),
    )


def _settings(files: Files, top: Location, findings: Collector) -> Fields | None:
    """When the file cannot be read, the rest of the catalog is still checked, with every setting lost."""
    node = None
    if files.exists(top.file):
        node = read_yaml(files, top.file, findings)
    else:
        advice = "Create it, with at least a line 'title: …'."
        findings.add("catalog.missing", "this catalog has no catalog.yaml", top, advice)
    if node is None:
        fields = Fields(Snippet("", top), CATALOG, Collector())
        fields.findings, fields.lost = findings, set(CATALOG.keys)
        return fields
    version = node.values.get("format") if isinstance(node, nodes.Mapping) else None
    if isinstance(version, Snippet) and version.text != FORMAT:
        message = f"this catalog has format '{version.text}', but this truesheet reads format {FORMAT}"
        findings.add("catalog.format", message, version.location, f"Write 'format: {FORMAT}', or update truesheet.")
        return None
    return Fields(node, CATALOG, findings, top)


def _table(files: Files, name: str, path: str, units: UnitSystem, findings: Collector) -> Table | None:
    node = read_yaml(files, path, findings)
    return None if node is None else read_table(name, node, units, findings)


def _languages(codes: tuple[Snippet, ...], findings: Collector) -> tuple[str, ...]:
    languages: dict[str, str] = {}
    for code in codes:
        try:
            locale = str(Locale.parse(code.text.replace("-", "_")))
            if not code.text.replace("-", "").replace("_", "").isalnum():
                raise ValueError
        except (UnknownLocaleError, ValueError):
            advice = "Use a code such as en, de, it or de_CH."
            findings.add("catalog.language", f"'{code.text}' is not a known language", code.location, advice)
            continue
        if locale in languages:
            findings.add("catalog.language", f"the language '{code.text}' is listed twice", code.location, "Remove it.")
        languages.setdefault(locale, code.text)
    return tuple(languages.values())


def _chapters(
    files: Files, folder: str, fields: Fields, tables: Mapping[str, Table | None]
) -> tuple[tuple[Chapter, ...], dict[str, Chapter]]:
    findings = fields.findings
    paths = named_files(files, f"{folder}/chapters", (".md",), findings)

    def read(name: Snippet) -> Chapter:
        key = name.text.removesuffix(".md")
        if key not in paths:
            message = f"there is no file chapters/{key}.md"
            findings.add("catalog.chapter", message, name.location, choose_from(key, paths))
        text = files.text(paths[key], findings) if key in paths else None
        return Chapter(key, name.location, None, ()) if text is None else read_chapter(key, text, paths[key], findings)

    sheets = {table.sheet.text: read(table.sheet) for table in tables.values() if table and table.sheet}
    if "chapters" not in fields:
        blocks = {name: TableBlock(Snippet(name, table.location)) for name, table in tables.items() if table}
        titles = {name: table.title for name, table in tables.items() if table}
        return tuple(
            Chapter(name, blocks[name].name.location, titles[name], (blocks[name],)) for name in blocks
        ), sheets
    chapters: dict[str, Chapter] = {}
    for name in fields.snippets("chapters"):
        if name.text.removesuffix(".md") in chapters:
            findings.add("catalog.chapter", f"the chapter '{name.text}' is listed twice", name.location, "Remove it.")
        else:
            chapters[name.text.removesuffix(".md")] = read(name)
    return tuple(chapters.values()), sheets


def _each_named(
    node: Node, read: Callable[[Snippet, Node, Collector], T | None], findings: Collector
) -> dict[str, T | None]:
    if isinstance(node, nodes.Mapping):
        return {name.text: read(name, value, findings) for name, value in node.entries()}
    if not nodes.is_empty(node):
        message = f"this file holds entries under their names, but this is {nodes.kind_of(node)}"
        findings.add("source.value", message, node.location, "Begin each entry with 'name:', and indent its keys.")
    return {}
