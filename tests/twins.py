"""Runs a calculation in Python and in the browser, and gives both results in one form."""

import json
import re
from dataclasses import dataclass
from types import SimpleNamespace

from truesheet.api.calculating import bind_inputs
from truesheet.directives.example import ResolvedExample
from truesheet.expressions.values import Missing, as_text
from truesheet.findings import Collector
from truesheet.language.translator import make_language
from truesheet.loading import read_sources
from truesheet.lowering.programs import lower_calculation, lower_order_code
from truesheet.render.inline import InlineHtml
from truesheet.render.web.assets import make_asset
from truesheet.resolve.calculations import ResolvedCallStep
from truesheet.resolve.candidates import list_choices, run_candidates, run_common
from truesheet.resolve.catalog import ResolvedCatalog, resolve
from truesheet.resolve.editions import make_edition
from truesheet.resolve.inline import TextScope
from truesheet.resolve.order_codes import parse_code
from truesheet.resolve.outcomes import RunFault, convert_outcome, run
from truesheet.typeset.writer import Writer

SCRIPTS = ("interpreter", "engine", "working")
# The kind that the browser gives to a fault, by Python's message.
FAULT_KINDS = {
    "below": "must be at least",
    "above": "must be at most",
    "choice": "cannot be '",
    "twice": r"has \S* twice",
    "range": "is used as a number",
    "fit": "are not known",
    "no-row": "no row",
    "many-rows": r"\d+ rows of",
    "outside": "is outside",
    "curve": "same value twice|to interpolate between",
    "empty": "no values to work on",
    "lengths": "cannot be paired",
    "zero": "division by zero",
    "domain": "negative number has no root|ln needs|tan has no|round takes",
    "size": "needs more than|exponent is over",
    "pattern": "^(after '.*'|at the start) comes",
    "two-ways": "two ways",
    "missing": "is not given| is (blank|n/a|on request|words)|has no (upper|lower) end",
}
_IN_BROWSER = """([json, cases]) => {
  const { engine, working } = truesheet, program = engine.loadProgram(JSON.parse(json));
  const listFaults = (faults) => faults.map(({ kind, name }) => [kind, name]);
  const listHtml = (printed) => Object.fromEntries(Object.entries(printed).map(([name, { html }]) => [name, html]));
  const listLines = (lines) => lines.map((line) =>
    [line.label, line.equation.map((piece) => [piece.mathml, piece.text]), line.result, line.remark, line.verdict]);
  const ways = {
    calculate(typed, works) {
      const result = engine.calculate(program, typed);
      if (result.faults.length) return { faults: listFaults(result.faults).slice(0, 1) };
      const { steps, verdicts } = works ? working.work(result) : { steps: [], verdicts: [] };
      const values = { ...listHtml(result.inputs), ...listHtml(result.steps) };
      const met = result.verdicts.map((verdict) => verdict.isMet);
      return { values, met, passed: result.passed, lines: listLines([...steps, ...verdicts]) };
    },
    select(typed, names) {
      const { faults, candidates } = engine.select(program, typed, names);
      if (faults.length) return { faults: faults.slice(0, 1).map((fault) => fault.kind) };
      return candidates.map((each, place) => ({
        choices: each.choices, passed: each.passed, faults: listFaults(each.faults),
        met: each.verdicts.map((verdict) => verdict.isMet), steps: place < 3 ? listHtml(each.print().steps) : {},
      }));
    },
    parse(code) {
      const parsed = engine.parseCode(program, code), fields = parsed.pieces.filter((piece) => piece.name);
      const typed = Object.fromEntries(fields.map((piece) => [piece.name, piece.typed]));
      const labels = working.workVerdicts(parsed).map((line) => line.label);
      return {
        status: parsed.status, pieces: parsed.pieces.map((piece) => piece.text),
        reasons: [...parsed.faults.map((fault) => fault.kind), ...labels],
        again: fields.length ? engine.composeCode(program, typed).code : null,
      };
    },
  };
  return JSON.stringify(cases.map(([way, ...given]) => ways[way](...given)));
}"""


class _Html(InlineHtml):
    def write_link(self, link):
        return f"<a>{self.write_inline(link.children)}</a>"

    def write_picture(self, picture, style):
        return "<img>"


write_html = _Html({}).write_inline


def load_scripts(page):
    page.evaluate("window.truesheet = {}")
    for name in SCRIPTS:
        page.add_script_tag(content=make_asset(f"scripts/{name}.js", None).decode())
    return page


def find_kind(message):
    return next(kind for kind, pattern in FAULT_KINDS.items() if re.search(pattern, message))


def _describe_fault(fault):
    return ["missing" if isinstance(fault.error, Missing) else find_kind(fault.error.message), fault.name]


@dataclass
class Twin:
    """One catalog in one language."""

    resolved: ResolvedCatalog
    writer: Writer

    @classmethod
    def open(cls, root, catalog="demo", language="en"):
        sources, findings = read_sources(root, [catalog]), Collector()
        resolved = make_edition(resolve(sources.catalogs[catalog], findings), findings)
        errors = [each.message for each in (*sources.findings, *findings.findings) if each.severity == "error"]
        assert not errors, errors
        own = make_language(language, resolved.catalog, sources.translations)
        return cls(resolved, Writer(TextScope(resolved), own))

    @property
    def calculations(self):
        return self.resolved.calculations.resolve_all()

    def lower(self, name, **options):
        if name in self.calculations:
            return lower_calculation(self.calculations[name], self.writer, **options).to_json(write_html)
        return lower_order_code(self.resolved.order_codes[name], self.writer).to_json(write_html)

    def compare(self, page, name, cases):
        """Gives Python's results, which the browser's must equal. A case is the name of a method, and its arguments."""
        found = json.loads(page.evaluate(_IN_BROWSER, [self.lower(name), [self._localise(*case) for case in cases]]))
        expected = [getattr(self, way)(name, *given) for way, *given in cases]
        for case, in_browser, in_python in zip(cases, found, expected, strict=True):
            _assert_same(in_browser, in_python, f"{name} {case}")
        return expected

    def _localise(self, way, given, *rest):
        """Numbers as a reader of this language types them."""

        def change(text):
            return re.sub(r"(?<=\d)\.(?=\d)", self.writer.numbers.decimal, text) if isinstance(text, Typed) else text

        if way != "parse":
            given = {k: [*map(change, v)] if isinstance(v, list) else change(v) for k, v in given.items()}
        return [way, given, *rest]

    def _bind(self, name, typed):
        findings = Collector()
        arguments = bind_inputs(self.resolved, self.calculations[name], typed, findings)
        assert arguments is not None, [finding.message for finding in findings.findings]
        return arguments

    def _write(self, value, type_):
        return write_html(self.writer.write_value(value, type_))

    def _write_steps(self, outcome, prefix=""):
        written = {}
        for name, step in outcome.calculation.steps.items():
            if isinstance(step, ResolvedCallStep):
                written |= self._write_steps(outcome.calls[name], f"{prefix}{name}.") if name in outcome.calls else {}
            elif name in outcome.values:
                written[prefix + name] = self._write(outcome.values[name], step.type)
        return written

    def _list_lines(self, outcome):
        context = SimpleNamespace(writer=self.writer, origin=0, caption=None)
        (block,) = ResolvedExample(None, outcome, (), frozenset()).compose(context)
        return [
            [write_html(x.label), [*map(list, x.equation)], write_html(x.result), write_html(x.remark), x.verdict]
            for x in (*block.steps, *block.verdicts)
        ]

    def calculate(self, name, typed, works):
        calculation = self.calculations[name]
        try:
            outcome = convert_outcome(run(calculation, self._bind(name, typed), {}), self.resolved.catalog.display)
        except RunFault as fault:
            return {"faults": [_describe_fault(fault)]}
        inputs = {name: self._write(outcome.values[each.key], each.type) for name, each in calculation.inputs.items()}
        return {
            "values": inputs | self._write_steps(outcome),
            "met": [result.is_met for result in outcome.walk_verdicts()],
            "passed": outcome.passed,
            "lines": self._list_lines(outcome) if works else [],
        }

    def select(self, name, typed, names):
        calculation, display = self.calculations[name], self.resolved.catalog.display
        choices = {each: list_choices(calculation.inputs[each]) for each in names}
        arguments = self._bind(name, typed | {each: as_text(own[0]) for each, own in choices.items()})
        try:
            common = run_common(calculation, arguments, {}, names)
        except RunFault as fault:
            return {"faults": _describe_fault(fault)[:1]}
        return [
            {
                "choices": {name: as_text(value) for name, value in each.choices.items()},
                "passed": each.passed,
                "faults": [_describe_fault(fault) for fault in each.faults],
                "met": [result.is_met for result in each.outcome.walk_verdicts()],
                "steps": self._write_steps(convert_outcome(each.printable, display)) if place < 3 else {},
            }
            for place, each in enumerate(run_candidates(common, choices))
        ]

    def parse(self, name, code):
        parsed = parse_code(self.resolved.order_codes[name], code)
        is_verdict = [reason.label or reason.detail.endswith("does not hold") for reason in parsed.reasons]
        return {
            "status": parsed.status,
            "pieces": [piece.text for piece in parsed.pieces],
            "reasons": [
                write_html(self.writer.write_wording(reason.label)) if own else find_kind(reason.detail)
                for own, reason in zip(is_verdict, parsed.reasons, strict=True)
            ],
            "again": code if parsed.pieces else None,
        }


class Typed(str):
    """A number with a decimal point, and perhaps a unit. The browser gets it with the language's sign."""


def _assert_same(in_browser, in_python, where):
    """Names the smallest part that differs."""
    if in_browser == in_python:
        return
    if isinstance(in_python, dict) and isinstance(in_browser, dict) and in_python.keys() == in_browser.keys():
        for key, value in in_python.items():
            _assert_same(in_browser[key], value, f"{where} {key}")
    elif isinstance(in_python, list) and isinstance(in_browser, list) and in_python and where.endswith("lines"):
        for found, expected in zip(in_browser, in_python, strict=False):
            _assert_same([text for _, text in found[1]], [text for _, text in expected[1]], f"{where} {expected[0]}")
            _assert_same(found, expected, f"{where} {expected[0]}")
    raise AssertionError(f"{where}\nbrowser: {in_browser}\nPython:  {in_python}")
