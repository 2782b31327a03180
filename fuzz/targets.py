"""One function for each parser, with seeds. Whatever the text, none may raise. The project is the tests' specimen."""

import contextlib
from dataclasses import replace
from pathlib import Path
from unittest import mock

from truesheet.checks.run import run_checks
from truesheet.directives.registry import read_directive
from truesheet.expressions.display import show_outcome, show_working
from truesheet.expressions.values import attempt
from truesheet.findings import Collector, Location, Report, finalize_findings
from truesheet.loading import read_sources
from truesheet.model.text import Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.notation import parse_measure
from truesheet.reports.text import report_text
from truesheet.resolve.catalog import resolve
from truesheet.resolve.formulas import Context, bind_formula
from truesheet.resolve.order_codes import find_best_reading
from truesheet.resolve.placeholders import fill_placeholder
from truesheet.source.calculations import read_code
from truesheet.source.chapters import read_chapter
from truesheet.source.fields import read_formula
from truesheet.source.files import Files
from truesheet.source.inline import parse_inline
from truesheet.source.nodes import Mapping
from truesheet.source.rules import read_rules_file
from truesheet.source.svg import read_svg
from truesheet.source.tables import read_table
from truesheet.source.translations import read_translations
from truesheet.source.yaml_reader import parse_yaml, read_yaml

ROOT = Path(__file__).parent.parent / "tests/specimen"
SOURCES = read_sources(ROOT)
CATALOG = SOURCES.catalogs["pumps"]
RESOLVED = resolve(CATALOG, Collector())
# Without what a target does not change, which would only cost time.
BARE = replace(CATALOG, chapters=(), languages=("en",), errata=(), rules={}, codes={}, examples={}, calculations={})
TABLES = {name: replace(table, datasheets=None) for name, table in CATALOG.tables.items() if name != "shims"}

WORDS = [
    *"{}[]():,\"'#&*!|>%@`-\\\t\n .0^/=é°±≥≤·²µ−",
    *["n/a", "{{", "}}", "1e30", "1e-30", "-1", "1..2", "[]", "{}", "[1, 2]", "{a: 1}", "id", "group", "20 °C", "°F"],
    *["{text: x}", '"x"', " if ", " else ", " and ", " not ", " in ", ".min", ".max", "```", "<<: ", "&a ", "*a"],
    *["rows(", "row(", "has(", "sum(", "count(", "sqrt(", "tan(", "ln(", "round(", "interpolate(", "^100", "0,5"],
    *["pumps", "pumps.Q", "product", "examples", "formula: ", "many: true", "ref: ", "| unit: ", " mm", " %", "\u00a0"],
]


class _OneFile(Files):
    """Gives the same text for any path, through the decoding that every file gets."""

    def __init__(self, text):
        super().__init__(ROOT)
        self._content = text.encode()

    def read_content(self, path, findings):
        return self._content


def _check(findings, files, **changes):
    catalog = replace(BARE, **{"tables": TABLES, **changes})
    lines = {**SOURCES.lines, **files.lines}
    checked = run_checks(replace(SOURCES, catalogs={"pumps": catalog}, findings=tuple(findings.findings), lines=lines))
    found = finalize_findings(checked.findings, lines)
    assert all(finding.message and finding.line > 0 and finding.column > 0 for finding in found)
    report_text(Report(found)).encode()


def cell(text):
    for symbol in ("mm", "°C", "%", "1"):
        unit = CATALOG.units.parse(symbol)
        with contextlib.suppress(QuantityError):
            value = parse_measure(text, unit, CATALOG.units)
            if len(str(value)) < 25:  # A conversion may add more digits than can be typed.
                assert str(parse_measure(str(value), unit, CATALOG.units)) == str(value)


def expression(text):
    layout, source = RESOLVED.scope.tables["pumps"], Snippet(text, Location("a", 1, 1, len(text)))
    scope, records = RESOLVED.context.scope.with_fields(layout), list(layout.records.values())
    bound = bind_formula(read_formula(source, Collector()), scope, Collector())
    for record in (records[0], records[-1]):
        values = {**RESOLVED.context.values, **record.values}
        fill_placeholder(source, Context(scope, values), Collector())
        if bound:
            attempt(bound.run, values)
            show_working(bound.tree, bound.terms, values)
            show_outcome(bound.tree, bound.terms, values)


def yaml(text):
    """The quick way for plain rows must give what the parser alone gives."""
    quick, slow = Collector(), Collector()
    node = read_yaml(_OneFile(text), "a.yaml", quick)
    with mock.patch("truesheet.source.yaml_reader.take_rows", lambda *_: ("", {})):
        assert (node, quick.findings) == (read_yaml(_OneFile(text), "a.yaml", slow), slow.findings)


def table(text):
    findings, files = Collector(), _OneFile(text)
    node = read_yaml(files, "a.yaml", findings)
    read = node and read_table("t", node, CATALOG.units, findings, may_combine=True)
    _check(findings, files, tables={**TABLES, "t": read and replace(read, sheet=None)})


def rules(text):
    findings, files = Collector(), _OneFile(text)
    if node := read_yaml(files, "a.yaml", findings):
        read = read_rules_file(node, findings)
        calculations = {name.text: calculation for name, calculation in read.calculations}
        own = {rule.name: rule for rule in read.rules}
        _check(findings, files, rules=own, calculations=calculations, examples=CATALOG.examples)


def markdown(text):
    """The reading alone, which is many times quicker than `chapter`."""
    if (decoded := _OneFile(text).read_text("a.md", read_directive, Collector())) is not None:
        read_chapter("a", decoded, "a.md", read_directive, Collector())
        parse_inline(decoded[:200])


def chapter(text):
    findings, files = Collector(), _OneFile(text)
    if (decoded := files.read_text("a.md", read_directive, findings)) is not None:
        parts = {key: getattr(CATALOG, key) for key in ("calculations", "examples", "codes")}
        _check(findings, files, chapters=(read_chapter("a", decoded, "a.md", read_directive, findings),), **parts)


def order_code(text):
    """The first line is a code, and any others define how it is spelt."""
    code, _, definition = text.partition("\n")
    findings, schemes = Collector(), list(RESOLVED.order_codes.values())
    if isinstance(node := parse_yaml(definition, "a.yaml", findings), Mapping):
        codes = {name.text: read_code(name, value, findings) for name, value in node.entries()}
        schemes += resolve(replace(BARE, tables=TABLES, codes=codes), findings).order_codes.values()
    reading = find_best_reading(schemes, code)
    assert reading.status == "valid" or reading.reasons


def svg(text):
    figure = read_svg("a", "a.svg", text.encode(), Collector())
    assert figure is None or b"<script" not in figure.content


def po(text):
    read_translations(_OneFile(text), "de.po", Collector())


def _texts(pattern):
    return [path.read_text("utf-8")[:2500] for path in sorted(ROOT.glob(pattern))]


_CODES = _texts("catalog_src/*/codes.yaml")[0]
_CODE = CATALOG.codes[next(iter(CATALOG.codes))].examples[0].text
_YAML = [
    "a: &a {x: 0,25, y: >= 8}\nb: {<<: *a, u: %}\nc: |\n  t\n",
    "rows: &r\n  A 1: {L: 25, m: -0.1 kg}\n  'B': {d: 17 ±0.1, e: n/a}\n  <<: {x: 1}\nmore: *r\n",
    "- a: {b: 1}\n  c: {\n    d: {e: 2}\n  }\n- f: {g: h i}\n",
    'a: |\n  b: {c: 1}\nd: "\n  e: {f: 2}\n  "\ng: {h: 3}\n',
]
_EXPRESSIONS = [
    "floor(D / 3 mm) * 2^-1 + sqrt(abs(H) / 1 [m]) if has(m) else pi",
    'max(rows(pumps, group=group).Q) >= pumps["KP25 080"].Q and not D in [1 mm, 2 in]',
    "interpolate(D, pumps.D, pumps.H) | unit: ft, digits: 3, round: up",
    "0 < sin(30°) + tan(atan(eta)) * ln(count(pumps.eta > 50 %)) <= round(D.max / D.min, 2)",
    "row(pumps, D=[80 mm, 90 mm]).m * 9.81 m/s^2 != mean(pumps.m) * 1 N/kg",
    "20 °C - 68 °F + 3 K < 5 K",
]
TARGETS = {
    "cell": (cell, ["0.080", "1,5", "1.2 cm", "17 ±0.1", "30 +0.1/-0.4 µm", "±15", "-2.0..6.0", "> 15 <= 60", "68 °F"]),
    "expression": (expression, _EXPRESSIONS),
    "yaml": (yaml, [*_YAML, *_texts("catalog_src/*/*.yaml")]),
    "table": (table, _texts("catalog_src/*/tables/*.yaml")),
    "rules": (rules, [path.read_text("utf-8") for path in ROOT.glob("rules/*.yaml")]),
    "markdown": (markdown, [part for text in _texts("catalog_src/*/chapters/*.md") for part in text.split("\n\n")]),
    "chapter": (chapter, _texts("catalog_src/*/chapters/*.md")),
    "order-code": (order_code, [_CODE, f"{_CODE}\n{_CODES}"]),
    "svg": (svg, _texts("catalog_src/*/figures/*.svg")),
    "po": (po, [text[:700].rpartition("\n\n")[0] for text in _texts("i18n/*.po")]),
}
