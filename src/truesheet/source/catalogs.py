"""Reads a catalog's folder."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, Literal, TypeVar, cast

from truesheet.finding_codes.catalogs import CATALOG_CHAPTER
from truesheet.finding_codes.sources import SOURCE_VALUE
from truesheet.findings import Collector, Location
from truesheet.model.catalog import Catalog
from truesheet.model.chapter import Chapter, DirectiveReader, Fence
from truesheet.model.table import Table
from truesheet.model.text import Snippet, Wording
from truesheet.model.theme import Theme
from truesheet.quantities.unit_system import UnitSystem
from truesheet.source import nodes
from truesheet.source.calculations import read_code, read_example
from truesheet.source.chapters import read_chapter
from truesheet.source.fields import Fields
from truesheet.source.figures import SUFFIXES, list_figure_files, read_figure
from truesheet.source.files import Files
from truesheet.source.folders import advise_on_missing, check_entries, list_named_files
from truesheet.source.nodes import Node
from truesheet.source.records import read_errata, read_waivers
from truesheet.source.rule_sets import RuleLibrary, to_rules_name
from truesheet.source.settings import read_display, read_omit, read_settings
from truesheet.source.tables import read_table
from truesheet.source.themes import read_theme
from truesheet.source.trade import read_trade
from truesheet.source.yaml_reader import read_yaml

T = TypeVar("T")

_LISTS = ("examples.yaml", "errata.yaml", "waivers.yaml", "codes.yaml")
_ENTRIES = ("catalog.yaml", "tables", "chapters", "figures", *_LISTS)
_NUMBERS: dict[str | None, Literal["iso", "locale"]] = {"iso": "iso", "locale": "locale", None: "iso"}


def read_catalog(
    files: Files,
    name: str,
    catalogs: Collection[str],
    library: RuleLibrary,
    all_tables: frozenset[str],
    read_directive: DirectiveReader,
    findings: Collector,
) -> Catalog | None:
    top = Location(f"catalog_src/{name}/catalog.yaml")
    check_entries(files, f"catalog_src/{name}", _ENTRIES, findings)
    settings = read_settings(files, name, catalogs, findings)
    if settings is None:
        return None

    def list_paths(part: str, suffixes: Sequence[str]) -> dict[str, str]:
        """Its own files win over those that it inherits."""
        found = (list_named_files(files, f"{folder}/{part}", suffixes, findings) for folder in settings.folders)
        return dict(sorted({name: path for each in found for name, path in each.items()}.items()))

    fields, figure_paths = settings.fields, list_paths("figures", SUFFIXES)
    listed, left_out = fields.snippets("rules"), fields.snippets("without_rules")
    rule_set = library.combine(listed, findings)
    library.check_left_out(left_out, listed, findings)
    rules_key = fields.keys.get("rules")
    tables = {
        table: _read_table(files, table, path, rule_set.units, findings.about(table=table))
        for table, path in list_paths("tables", (".yaml",)).items()
    }
    chapters, sheets, back = _read_chapters(files, list_paths("chapters", (".md",)), fields, tables, read_directive)
    lists = {file: _read_optional(files, settings.folders, file, findings) for file in _LISTS}
    examples, codes = (_read_entries(lists[file], findings) for file in ("examples.yaml", "codes.yaml"))
    lost = {"examples.yaml": examples, "codes.yaml": codes}
    return Catalog(
        name,
        top,
        fields.wording("title") or Wording(name, top, literal=True),
        settings.languages,
        settings.source_language,
        rule_set.units,
        subtitle=fields.wording("subtitle"),
        notice=fields.wording("notice"),
        cover=fields.snippet("cover"),
        edition=fields.text("edition"),
        publisher=fields.text("publisher"),
        numbers=_NUMBERS[fields.text("numbers")],
        theme=read_theme(files, theme, findings) if (theme := fields.snippet("theme")) else Theme(),
        tables=tables,
        chapters=chapters,
        sheets=sheets,
        figures={
            figure: read_figure(files, path, findings, language=settings.source_language)
            for figure, path in figure_paths.items()
        },
        figure_files=list_figure_files(files, [f"{folder}/figures" for folder in settings.folders], figure_paths),
        rules=rule_set.rules,
        rules_files=tuple(map(to_rules_name, listed)),
        rules_location=rules_key.location if rules_key and rules_key.location.file == top.file else None,
        without_rules=tuple(map(to_rules_name, left_out)),
        calculations=rule_set.calculations,
        examples=_read_each_named(examples, read_example, findings),
        codes=_read_each_named(codes, read_code, findings),
        errata=read_errata(errata, findings) if (errata := lists["errata.yaml"]) else (),
        waivers=read_waivers(waivers, findings) if (waivers := lists["waivers.yaml"]) else (),
        has_all_rules=rule_set.is_whole and fields.lost.isdisjoint(("rules", "without_rules")),
        foreign_tables=all_tables.difference(tables),
        lost_files=frozenset(file for file, entries in lost.items() if entries is None),
        omit=read_omit(fields),
        display=read_display(fields, rule_set.units),
        back=back,
        trade=read_trade(fields),
        cover_fit=cast(Any, fields.text("cover_fit")),
        chapters_start=cast(Any, fields.text("chapters_start") or ("page" if "chapters" in fields else "anywhere")),
    )


def _read_optional(files: Files, folders: Sequence[str], file: str, findings: Collector) -> Node | None:
    """A file that is not there reads as an empty one. None stands for one that could not be read."""
    path = next((path for folder in reversed(folders) if files.exists(path := f"{folder}/{file}")), None)
    return read_yaml(files, path, findings) if path else Snippet("", Location(file))


def _read_table(files: Files, name: str, path: str, units: UnitSystem, findings: Collector) -> Table | None:
    node = read_yaml(files, path, findings)
    return None if node is None else read_table(name, node, units, findings, may_combine=True)


def _read_chapters(
    files: Files,
    paths: Mapping[str, str],
    fields: Fields,
    tables: Mapping[str, Table | None],
    read_directive: DirectiveReader,
) -> tuple[tuple[Chapter, ...], dict[str, Chapter], Chapter | None]:
    """With the files of the datasheets, and the back cover."""
    findings = fields.findings

    def read(name: Snippet) -> Chapter:
        key = name.text.removesuffix(".md")
        if key not in paths:
            message = f"there is no file chapters/{key}.md"
            catalog = "/".join(name.location.file.split("/")[:2])
            advice = advise_on_missing(files, f"{catalog}/chapters/{key}.md", catalog, paths)
            findings.add(CATALOG_CHAPTER, message, name.location, advice)
        text = files.read_text(paths[key], findings) if key in paths else None
        if text is None:
            return Chapter(key, name.location, None, (), is_whole=False)
        return read_chapter(key, text, paths[key], read_directive, findings)

    sheets = {table.sheet.text: read(table.sheet) for table in tables.values() if table and table.sheet}
    back = read(back_name) if (back_name := fields.snippet("back")) else None
    if "chapters" not in fields:
        is_whole = None not in tables.values() and "chapters" not in fields.lost
        made = (_make_table_chapter(table, is_whole, read_directive) for table in tables.values() if table)
        return tuple(made), sheets, back
    chapters: dict[str, Chapter] = {}
    for name in fields.snippets("chapters"):
        if name.text.removesuffix(".md") in chapters:
            findings.add(CATALOG_CHAPTER, f"the chapter '{name.text}' is listed twice", name.location, "Remove it.")
        elif back and name.text.removesuffix(".md") == back.name:
            message = f"'{name.text}' is the back cover, and cannot be a chapter too"
            findings.add(CATALOG_CHAPTER, message, name.location, "Remove it from this list.")
        else:
            chapters[name.text.removesuffix(".md")] = read(name)
    return tuple(chapters.values()), sheets, back


def _make_table_chapter(table: Table, is_whole: bool, read_directive: DirectiveReader) -> Chapter:
    """As if it held only ```{table} name."""
    kind, name = (Snippet(text, table.location) for text in ("table", table.name))
    block = read_directive(Fence(kind, name, "", (0, 0), lambda *_: ()), Collector())
    assert block is not None
    return Chapter(table.name, table.location, table.title, (block,), is_whole)


def _read_entries(node: Node | None, findings: Collector) -> list[tuple[Snippet, Node]] | None:
    if isinstance(node, nodes.Mapping):
        return node.entries()
    if node is not None and nodes.is_empty(node):
        return []
    if node is not None:
        message = f"this file holds entries under their names, but this is {nodes.describe_kind(node)}"
        findings.add(SOURCE_VALUE, message, node.location, "Begin each entry with 'name:', and indent its keys.")
    return None


def _read_each_named(
    entries: list[tuple[Snippet, Node]] | None,
    read: Callable[[Snippet, Node, Collector], T | None],
    findings: Collector,
) -> dict[str, T | None]:
    return {name.text: read(name, value, findings) for name, value in entries or ()}
