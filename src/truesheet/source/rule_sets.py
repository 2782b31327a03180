"""Brings together the rules files that a catalog names."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from truesheet.finding_codes.catalogs import CATALOG_RULES
from truesheet.finding_codes.rules import RULE_DUPLICATE, RULE_TABLE, RULE_UNIT
from truesheet.findings import Collector, Location
from truesheet.hints import suggest_name
from truesheet.model.calculation import Calculation
from truesheet.model.rules import Rule
from truesheet.model.text import Snippet
from truesheet.quantities.errors import LostUnit, QuantityError
from truesheet.quantities.notation import parse_amount
from truesheet.quantities.unit_system import UnitSystem, load_standard_units
from truesheet.quantities.units import ONE
from truesheet.source.files import Files
from truesheet.source.folders import advise_on_missing, list_named_files
from truesheet.source.rules import RulesFile, read_rules_file
from truesheet.source.yaml_reader import read_yaml

_DEFINITION = re.compile(r"\b(\w+): +[0-9]")


@dataclass(frozen=True)
class RuleSet:
    """The rules, calculations and units of all the rules files that a catalog names."""

    rules: Mapping[str, Rule]
    calculations: Mapping[str, Calculation | None]
    units: UnitSystem
    is_whole: bool


def to_rules_name(name: Snippet) -> str:
    return name.text.removesuffix(".yaml")


class RuleLibrary:
    """The files in rules/, each read once when it is first needed. Its findings belong to no one catalog."""

    def __init__(self, files: Files, all_tables: Collection[str], findings: Collector) -> None:
        self._files, self._all_tables, self._findings = files, all_tables, findings
        self.paths = list_named_files(files, "rules", (".yaml",), findings)
        self._read: dict[str, RulesFile | None] = {}
        self._defined: dict[tuple[str, str], Location] = {}

    def combine(self, names: Iterable[Snippet], findings: Collector) -> RuleSet:
        parts: dict[str, RulesFile | None] = {}
        for name in names:
            key = to_rules_name(name)
            if key not in self.paths:
                message = f"there is no file rules/{key}.yaml"
                catalog = name.location.file.rpartition("/")[0]
                advice = advise_on_missing(self._files, f"rules/{key}.yaml", catalog, self.paths)
                findings.add(CATALOG_RULES, message, name.location, advice)
            parts[key] = self._read_file(key) if key in self.paths else None
        sound = [part for part in parts.values() if part]
        damaged = [name for name, part in parts.items() if name in self.paths and not (part and part.is_whole)]
        return RuleSet(
            {rule.name: rule for part in reversed(sound) for rule in part.rules},
            {name.text: calculation for part in sound for name, calculation in part.calculations},
            self._read_units([definition for part in sound for definition in part.units], damaged),
            is_whole=all(part and part.is_whole for part in parts.values()),
        )

    def list_unread(self) -> list[str]:
        return [name for name in self.paths if name not in self._read]

    def read_all_rules(self) -> dict[str, Sequence[Rule]]:
        """By file. The faults of one that was not needed so far are not reported."""
        quiet = RuleLibrary(self._files, self._all_tables, Collector())
        found = {name: self._read[name] if name in self._read else quiet._read_file(name) for name in self.paths}
        return {name: read.rules for name, read in found.items() if read}

    def check_left_out(self, names: Iterable[Snippet], listed: Iterable[Snippet], findings: Collector) -> None:
        """An edition may list a file that the catalog which it extends leaves out."""
        places = {(to_rules_name(name), name.location.file) for name in listed}
        for name in names:
            if (key := to_rules_name(name)) not in self.paths:
                advice = suggest_name(key, self.paths)
                findings.add(CATALOG_RULES, f"there is no file rules/{key}.yaml", name.location, advice)
            elif (key, name.location.file) in places:
                message = f"'{key}' stands under both 'rules' and 'without_rules'"
                findings.add(CATALOG_RULES, message, name.location, "Remove one.")

    def _read_file(self, name: str) -> RulesFile | None:
        if name not in self._read:
            node = read_yaml(self._files, self.paths[name], self._findings)
            self._read[name] = read = None if node is None else read_rules_file(node, self._findings)
            for rule in read.rules if read else ():
                self._define("rule", Snippet(rule.name, rule.location))
                self._check_tables(rule)
            for calculation, _ in read.calculations if read else ():
                self._define("calculation", calculation)
        return self._read[name]

    def _define(self, kind: str, name: Snippet) -> None:
        first = self._defined.setdefault((kind, name.text), name.location)
        if first != name.location:
            advice = f"It also stands in {first.file}:{first.line}. Rename one, or let the catalogs share that file."
            self._findings.add(RULE_DUPLICATE, f"the {kind} '{name.text}' is defined twice", name.location, advice)

    def _check_tables(self, rule: Rule) -> None:
        for table in rule.tables:
            if table.text not in self._all_tables:
                advice = suggest_name(table.text, self._all_tables)
                self._findings.add(RULE_TABLE, f"no catalog has a table '{table.text}'", table.location, advice)

    def _read_units(self, definitions: list[tuple[Snippet, Snippet]], damaged: list[str]) -> UnitSystem:
        units = load_standard_units().with_claimed(symbol.text for symbol, _ in definitions)
        for name in damaged:  # Whatever looks like the definition of a unit there may have been one.
            units = units.with_lost(_DEFINITION.findall("\n".join(self._files.lines.get(self.paths[name], ()))))
        for symbol, size in definitions:
            place = size.location
            try:
                factor, unit = parse_amount(size.text, units)
                place = symbol.location
                units = units.with_unit(symbol.text, factor.value, unit or ONE)
            except QuantityError as error:
                if not isinstance(error, LostUnit):
                    self._findings.add(RULE_UNIT, error.message, place, error.help)
                units = units.with_lost([symbol.text])
        return units
