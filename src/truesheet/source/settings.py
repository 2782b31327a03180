"""Reads catalog.yaml, together with those of the catalogs that it extends."""

from collections.abc import Collection
from dataclasses import dataclass

from babel import Locale, UnknownLocaleError

from truesheet.finding_codes.catalogs import (
    CATALOG_DISPLAY,
    CATALOG_EXTENDS,
    CATALOG_FORMAT,
    CATALOG_LANGUAGE,
    CATALOG_MISSING,
)
from truesheet.findings import Collector, Location
from truesheet.hints import suggest_name
from truesheet.model.text import Formula, Snippet
from truesheet.quantities.display import Conversion, Display
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import UnitSystem, describe, explain_mismatch
from truesheet.source import nodes, schema
from truesheet.source.fields import ROUNDING, Fields, demand_single, read_formula
from truesheet.source.files import Files
from truesheet.source.schema import Schema
from truesheet.source.trade import TRADE
from truesheet.source.yaml_reader import read_yaml

FORMAT = "1"
CONVERSION = Schema(
    "a conversion",
    {
        "unit": schema.text("The unit that is printed.", required=True),
        **ROUNDING,
        "keep": schema.several("Phrases that are right in this edition, though they name the old unit."),
    },
)
CATALOG = Schema(
    "a catalog",
    {
        "format": schema.text(f"The version of the source format, which is {FORMAT}."),
        "title": schema.wording("The catalog's title.", required=True),
        "subtitle": schema.wording("A line below the title on the cover."),
        "notice": schema.wording("Small print for the cover."),
        "cover": schema.text("A figure for the cover."),
        "cover_fit": schema.choice("Whether it is cropped to the edge, as a JPEG is by default.", "edge", "whole"),
        "back": schema.text("A file in chapters/ that is printed as the back cover."),
        "edition": schema.text("The edition, printed as written."),
        "publisher": schema.text("Who publishes it, printed as written."),
        "languages": schema.several("The languages to publish, such as [en, de, it]."),
        "source_language": schema.text("The language of the source. By default the first."),
        "rules": schema.several("The names of files in rules/."),
        "without_rules": schema.several("Files in rules/ that name its tables, and are left out on purpose."),
        "chapters": schema.several("The chapters, in order. Without it, each table is a chapter."),
        "chapters_start": schema.choice(
            "On a new page, on one side, or anywhere that a short one fits.", "page", "left", "right", "anywhere"
        ),
        "theme": schema.text("A folder in themes/."),
        "numbers": schema.choice("Numbers as ISO 80000 sets them, or with each locale's marks.", "iso", "locale"),
        "extends": schema.text("Another catalog, whose keys and files this one inherits."),
        "omit": schema.named("For a table, the condition for the rows that are not published."),
        "display": schema.named("For a unit of the source, the unit and digits that are printed.", CONVERSION),
        "trade": schema.nested("What the exports for wholesalers need.", TRADE),
    },
)


@dataclass(frozen=True)
class Settings:
    """The settings of a catalog.yaml, with those that it inherits.

    `folders` are those of the catalogs that it extends, the furthest first, and then its own.
    """

    fields: Fields
    folders: tuple[str, ...]
    languages: tuple[str, ...]
    source_language: str


def read_settings(files: Files, name: str, catalogs: Collection[str], findings: Collector) -> Settings | None:
    """None if nothing certain can be said about the catalog. An unreadable file of its own only loses the settings."""
    lineage = _list_lineage(files, name, catalogs, findings)
    if lineage is None:
        return None
    top = Location(f"catalog_src/{name}/catalog.yaml")
    merged, source_language = nodes.Mapping(top), tuple[str, ...]()
    for node in filter(None, lineage.values()):
        merged.keys |= node.keys
        merged.values |= node.values
        own = Fields(node, CATALOG, Collector())
        stated, listed = (read_languages(own.snippets(key), Collector()) for key in ("source_language", "languages"))
        source_language = stated or source_language or listed or ("en",)
    if lineage[name] is None:
        fields = Fields(merged, CATALOG, Collector())
        fields.findings, fields.lost = findings, set(CATALOG.keys)
    else:
        fields = Fields(merged, CATALOG, findings, top)
    read_languages(fields.snippets("source_language"), findings)
    source = source_language[0] if source_language else "en"
    languages = read_languages(fields.snippets("languages"), findings) or (source,)
    return Settings(fields, tuple(f"catalog_src/{each}" for each in lineage), languages, source)


def _list_lineage(
    files: Files, name: str, catalogs: Collection[str], findings: Collector
) -> dict[str, nodes.Mapping | None] | None:
    lineage: dict[str, nodes.Mapping | None] = {}
    while True:
        lineage[name] = node = _read(files, Location(f"catalog_src/{name}/catalog.yaml"), findings)
        if node is None:
            return lineage if len(lineage) == 1 else None
        version, parent = node.values.get("format"), node.values.get("extends")
        if isinstance(version, Snippet) and version.text != FORMAT:
            message = f"this catalog has format '{version.text}', but this truesheet reads format {FORMAT}"
            findings.add(CATALOG_FORMAT, message, version.location, f"Write 'format: {FORMAT}', or update truesheet.")
            return None
        if parent is None:
            return dict(reversed(lineage.items()))
        if not (parent := demand_single(parent, "'extends'", findings)):
            return None
        if (name := parent.text) in lineage:
            circle = list(lineage)[list(lineage).index(name) :]
            # Each catalog of the circle comes upon it. All report it at the same place, so it is shown once.
            first = lineage[min(circle)]
            assert first is not None
            message = f"these catalogs extend each other without end: {', '.join(sorted(circle))}"
            findings.add(CATALOG_EXTENDS, message, first.values["extends"].location, "Remove one 'extends'.")
            return None
        if name not in catalogs:
            advice = suggest_name(name, [other for other in catalogs if other not in lineage])
            findings.add(CATALOG_EXTENDS, f"there is no catalog '{name}'", parent.location, advice)
            return None


def _read(files: Files, top: Location, findings: Collector) -> nodes.Mapping | None:
    if not files.exists(top.file):
        advice = "Create it, with at least a line 'title: …'."
        findings.add(CATALOG_MISSING, "this catalog has no catalog.yaml", top, advice)
        return None
    node = read_yaml(files, top.file, findings)
    if node is None or isinstance(node, nodes.Mapping):
        return node
    Fields(node, CATALOG, findings, top)
    return None


def read_languages(codes: tuple[Snippet, ...], findings: Collector) -> tuple[str, ...]:
    languages: dict[str, str] = {}
    for code in codes:
        try:
            locale = str(Locale.parse(code.text.replace("-", "_")))
            if not code.text.replace("-", "").replace("_", "").isalnum():
                raise ValueError
        except (UnknownLocaleError, ValueError):
            advice = (
                f"Write a list in brackets: [{code.text}]." if "," in code.text else "Use a code such as de or de_CH."
            )
            findings.add(CATALOG_LANGUAGE, f"'{code.text}' is not a known language", code.location, advice)
            continue
        if locale in languages:
            findings.add(CATALOG_LANGUAGE, f"the language '{code.text}' is listed twice", code.location, "Remove it.")
        # DE would have a PO file and an output folder of its own here, and share those of de on Windows and macOS.
        base = code.text.replace("-", "_").partition("_")[0]
        languages.setdefault(locale, base.lower() + code.text[len(base) :])
    return tuple(languages.values())


def read_omit(fields: Fields) -> tuple[tuple[Snippet, Formula], ...]:
    conditions = (
        (table, demand_single(node, "a condition", fields.findings)) for table, node in fields.entries("omit")
    )
    return tuple((table, read_formula(source, fields.findings)) for table, source in conditions if source)


def read_display(fields: Fields, units: UnitSystem) -> Display:
    conversions = {}
    for key, node in fields.entries("display"):
        options = Fields(node, CONVERSION, fields.findings, key.location)
        place = key.location
        try:
            source = units.parse(key.text)
            if not (name := options.snippet("unit")):
                continue
            place = name.location
            if (target := units.parse(name.text)).dimension != source.dimension:
                message = f"{describe(source)} cannot be printed as {describe(target)}"
                advice = explain_mismatch(source, target) or "Choose a unit of the same kind."
                if source.is_difference_of(target) and target.is_temperature:
                    advice = f"For a difference of temperatures, write Δ{target.symbol}."
                raise QuantityError(message, advice)
            kept = tuple(phrase.text for phrase in options.snippets("keep"))
            conversions[source.symbol] = Conversion(target, options.rounding(), kept)
        except QuantityError as error:
            fields.findings.add(CATALOG_DISPLAY, error.message, place, error.help)
    for symbol, conversion in list(conversions.items()):
        if conversion.unit.is_temperature:  # Differences follow their scale.
            conversions.setdefault(f"Δ{symbol}", conversion._replace(unit=units.parse(f"Δ{conversion.unit.symbol}")))
    return Display(conversions)
