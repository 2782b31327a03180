"""Binds a calculation to a catalog's tables, so that it can be run."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from truesheet import limits
from truesheet.expressions import tree
from truesheet.expressions.binding import Bound
from truesheet.expressions.display import show_value
from truesheet.expressions.types import BROKEN, TEXT, RecordType, Scope, Type
from truesheet.expressions.values import Value, Values, as_number
from truesheet.finding_codes.calculations import CALCULATION_CYCLE, CALCULATION_INPUT, CALCULATION_UNKNOWN
from truesheet.finding_codes.expressions import EXPRESSION_NAME, EXPRESSION_TYPE, EXPRESSION_UNIT
from truesheet.finding_codes.sources import SOURCE_LIMIT
from truesheet.finding_codes.tables import TABLE_REF
from truesheet.findings import Collector, Location
from truesheet.hints import format_list, shorten, suggest_name
from truesheet.model.calculation import Calculation, CallStep, Given, Input, Step, Verdict
from truesheet.model.catalog import Catalog
from truesheet.model.text import Formula, Snippet
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.exact import settle
from truesheet.quantities.units import Unit
from truesheet.resolve.arguments import Argument, bind_argument
from truesheet.resolve.formulas import bind_condition, bind_formula, fits_unit, read_unit
from truesheet.resolve.tables import find_ref_type

# With the steps of all that it calls. Each call can double them.
_MOST_STEPS = 5000
_UNKNOWN_NAMES = (EXPRESSION_NAME.name, TABLE_REF.name, CALCULATION_UNKNOWN.name)


@dataclass(frozen=True)
class ResolvedInput:
    """An input of a calculation, with its type and limits resolved.

    `key` is where a run keeps its value. That is its name, unless a step has the same one.
    """

    source: Input
    key: str
    type: Type
    default: Argument | None = None
    lowest: Argument | None = None
    highest: Argument | None = None


@dataclass(frozen=True)
class ResolvedStep:
    """A step of a calculation, with its formula bound. `scope` holds the names that its formula could use."""

    source: Step
    type: Type
    formula: Bound
    scope: Scope
    shorthand: Bound | None


@dataclass(frozen=True)
class ResolvedCallStep:
    """A step that runs another calculation, with its arguments bound."""

    source: CallStep
    calculation: "ResolvedCalculation"
    arguments: Mapping[str, Argument]

    @property
    def type(self) -> Type:
        return Type("record", record_type=self.calculation.record_type)


@dataclass(frozen=True, eq=False)
class ResolvedCalculation:
    """A calculation that is bound to a catalog's tables, and so can be run."""

    source: Calculation
    inputs: Mapping[str, ResolvedInput]
    steps: Mapping[str, ResolvedStep | ResolvedCallStep]
    verdicts: tuple[tuple[Verdict, Bound], ...]
    record_type: RecordType
    size: int
    depth: int

    def walk_formulas(self) -> Iterator[Bound]:
        """Those of its steps, arguments and verdicts, and of all that it calls."""
        for step in self.steps.values():
            if isinstance(step, ResolvedStep):
                yield step.formula
            else:
                yield from (argument.bound for argument in step.arguments.values() if argument.bound)
                yield from step.calculation.walk_formulas()
        yield from (condition for _, condition in self.verdicts)

    @property
    def reads_tables(self) -> bool:
        if any(step.calculation.reads_tables for step in self.steps.values() if isinstance(step, ResolvedCallStep)):
            return True
        ends = (end for p in self.inputs.values() for end in (p.default, p.lowest, p.highest) if end)
        bounds = [*self.walk_formulas(), *(end.bound for end in ends if end.bound)]
        types = [*self.record_type.fields.values(), *(term.type for bound in bounds for term in bound.terms.values())]
        return any(type_.record_type and type_.record_type.is_table for type_ in types)


class CalculationResolver:
    """The resolver of a catalog's calculations. It binds each when it is first asked for."""

    def __init__(self, catalog: Catalog, scope: Scope, findings: Collector) -> None:
        self._catalog, self._scope = catalog, scope
        # A rules file is shared, so its findings belong to no one catalog.
        self._findings = findings.about(catalog=None)
        self._bound: dict[str, ResolvedCalculation | None] = {}
        self._open: list[str] = []
        self.lacking: dict[str, str] = {}

    def resolve_all(self) -> dict[str, ResolvedCalculation]:
        return {name: calculation for name in self._catalog.calculations if (calculation := self._get(name))}

    def find(self, name: Snippet, findings: Collector) -> ResolvedCalculation | None:
        known = self._catalog.calculations
        if name.text not in known:
            if self._catalog.has_all_rules:
                advice = suggest_name(name.text, known) if known else "List its file under 'rules' in catalog.yaml."
                findings.add(CALCULATION_UNKNOWN, f"there is no calculation '{name.text}'", name.location, advice)
            return None
        calculation = self._get(name.text)
        if table := self.lacking.get(name.text):
            message = f"{name.text} needs the table '{table}', which this catalog does not have"
            advice = "Add such a table, or use another calculation."
            findings.add(CALCULATION_UNKNOWN, message, name.location, advice, found=table)
        return calculation

    def _get(self, name: str) -> ResolvedCalculation | None:
        if name not in self._bound:
            calculation, trial = self._catalog.calculations[name], self._findings.apart()
            self._open.append(name)
            self._bound[name] = self.bind(calculation, trial) if calculation else None
            self._open.pop()
            # A calculation that needs a table which only another catalog has is not at fault, just not for this one.
            unknown = (f.found for f in trial.findings if f.code in _UNKNOWN_NAMES and f.found)
            if table := next((table for table in unknown if table in self._catalog.foreign_tables), None):
                self.lacking[name] = table
            else:
                self._findings.findings += trial.findings
        return self._bound[name]

    def bind(self, calculation: Calculation, findings: Collector) -> ResolvedCalculation | None:
        scope, before = replace(self._scope, later=frozenset(calculation.steps)), len(findings.findings)
        inputs: dict[str, ResolvedInput] = {}
        steps: dict[str, ResolvedStep | ResolvedCallStep] = {}
        for name, input_ in calculation.inputs.items():
            key = f"input {name}" if name in calculation.steps else name
            inputs[name] = self._bind_input(input_, key, scope, findings)
            scope = scope.with_variable(name, inputs[name].type, key, input_.optional)
        for name, step in calculation.steps.items():
            bound = (
                self._bind_step(step, scope, findings)
                if isinstance(step, Step)
                else self._bind_call(step, scope, findings)
            )
            steps |= {name: bound} if bound else {}
            scope = scope.with_variable(name, bound.type if bound else BROKEN)
        verdicts = []
        for verdict in calculation.verdicts:
            if condition := bind_condition(verdict.condition, scope, findings):
                verdicts.append((verdict, condition))
        fields = {name: scope.variables[name].type for name in (*calculation.inputs, *calculation.steps)}
        calls = [step.calculation for step in steps.values() if isinstance(step, ResolvedCallStep)]
        size, depth = len(steps) + sum(call.size for call in calls), 1 + max((call.depth for call in calls), default=0)
        if size > _MOST_STEPS or depth > limits.NESTING:
            findings.add(SOURCE_LIMIT, "this calculation runs too many others", calculation.location)
        is_sound = BROKEN not in fields.values() and len(verdicts) == len(calculation.verdicts)
        if len(findings.findings) > before or not is_sound:
            return None
        record_type = RecordType(calculation.name, fields, is_table=False)
        return ResolvedCalculation(calculation, inputs, steps, tuple(verdicts), record_type, size, depth)

    def _bind_input(self, input_: Input, key: str, scope: Scope, findings: Collector) -> ResolvedInput:
        type_ = self._find_input_type(input_, findings)
        if type_.kind == "broken":
            return ResolvedInput(input_, key, BROKEN)
        name = Snippet(input_.name, input_.location)
        lowest, highest = (
            bind_argument(Given(name, (end,)), type_, scope, findings) if end and type_.kind == "number" else None
            for end in (input_.min, input_.max)
        )
        type_ = type_.as_many(input_.many)
        default = bind_argument(input_.default, type_, scope, findings) if input_.default else None
        resolved = ResolvedInput(input_, key, type_, default, lowest, highest)
        _check_own_values(resolved, findings)
        return resolved

    def _find_input_type(self, input_: Input, findings: Collector) -> Type:
        if input_.ref:
            record_type = find_ref_type(input_.ref, self._scope.tables, findings)
            return Type("record", record_type=record_type) if record_type else BROKEN
        unit = read_unit(input_.unit, self._scope.units, findings)
        return TEXT if input_.is_text else Type("number", unit) if unit else BROKEN

    def _bind_step(self, step: Step, scope: Scope, findings: Collector) -> ResolvedStep | None:
        formula, unit = bind_formula(step.formula, scope, findings), read_unit(step.unit, scope.units, findings)
        if not (formula and unit):
            return None
        type_ = formula.type
        if type_.kind == "number" or step.unit or step.shorthand:
            if not fits_unit(formula, unit, step.name, step.formula.source, findings):
                return None
            type_ = replace(type_, unit=unit)
        shorthand = bind_shorthand(step.shorthand, unit, scope, findings) if step.shorthand else None
        return ResolvedStep(step, type_, formula, scope, shorthand)

    def _bind_call(self, step: CallStep, scope: Scope, findings: Collector) -> ResolvedCallStep | None:
        name = step.calculation
        if name.text in self._open or len(self._open) > limits.NESTING:
            chain = " → ".join([*self._open[-limits.NESTING :], name.text])
            advice = "A calculation cannot run itself. Remove one of these steps."
            findings.add(CALCULATION_CYCLE, f"this calculation never ends: {chain}", name.location, advice)
            return None
        calculation = self.find(name, findings)
        arguments = bind_arguments(calculation, step.given, step.location, scope, findings) if calculation else None
        return ResolvedCallStep(step, calculation, arguments) if calculation and arguments is not None else None


def check_input(input_: ResolvedInput, value: Value, values: Values) -> None:
    name, allowed = input_.source.name, input_.source.values
    if allowed is not None and isinstance(value, str) and value not in allowed:
        raise QuantityError(f"{name} cannot be '{shorten(value)}'", suggest_name(value, allowed))
    for end, sign, words in ((input_.lowest, -1, "at least"), (input_.highest, 1, "at most")):
        if end and sign * (settle(as_number(value)) - settle(as_number(limit := end.run(values)))) > 0:
            shown = [show_value(part, input_.type) for part in (value, limit)]
            message = f"{name} is {shown[0]}, but must be {words} {shown[1]}"
            raise QuantityError(message, "The calculation does not hold for this value. Check it and its unit.")


def _check_own_values(input_: ResolvedInput, findings: Collector) -> None:
    """A default or a limit that the input itself refuses would show only when someone runs the calculation."""
    own = [argument for argument in (input_.default, input_.lowest, input_.highest) if argument]
    if not all(argument.is_literal for argument in own):
        return
    for argument in own:
        value = argument.run({})
        try:
            for element in value if isinstance(value, tuple) else (value,):
                check_input(input_, element, {})
        except QuantityError as error:
            advice = "Make the default and the limits of this input agree."
            findings.add(CALCULATION_INPUT, error.message, argument.given.items[0].location, advice)
            return


def bind_shorthand(formula: Formula, unit: Unit, scope: Scope, findings: Collector) -> Bound | None:
    if formula.tree and (literal := find_unit_literal(formula.tree)):
        advice = "In a shorthand each symbol is a plain number in its own unit. Leave this unit out."
        findings.add(EXPRESSION_UNIT, "a shorthand has no units", formula.source.at(literal.span), advice)
        return None
    bound = bind_formula(formula, replace(scope, numerical=True, angle=unit), findings)
    if bound and bound.type.kind != "number":
        findings.add(EXPRESSION_TYPE, f"a shorthand gives a number, not {bound.type}", formula.source.location)
        return None
    return bound


def find_unit_literal(node: tree.Node) -> tree.Number | None:
    return next((part for part in tree.walk(node) if isinstance(part, tree.Number) and part.unit), None)


def bind_arguments(
    calculation: ResolvedCalculation, given: Mapping[str, Given], where: Location, scope: Scope, findings: Collector
) -> dict[str, Argument] | None:
    known, title = calculation.inputs, calculation.source.name
    unknown = [value.name for name, value in given.items() if name not in known]
    for name in unknown:
        advice = suggest_name(name.text, [other for other in known if other not in given] or known)
        findings.add(CALCULATION_INPUT, f"{title} has no input '{name.text}'", name.location, advice, field=name.text)
    absent = [input_ for name, input_ in known.items() if name not in given and input_.default is None]
    if absent and not unknown:
        names = [input_.source.name for input_ in absent]
        advice = "\n".join(f"{p.source.name}: {p.source.label.text}, {p.type}" for p in absent[:8])
        findings.add(
            CALCULATION_INPUT, f"{title} needs a value for {format_list(names)}", where, advice, field=names[0]
        )
    arguments = {
        name: argument
        for name, value in given.items()
        if name in known and (argument := bind_argument(value, known[name].type, scope, findings))
    }
    return arguments if len(arguments) == len(given) and not absent else None
