"""The list of calculations, with what each needs."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from truesheet.document.spans import plain
from truesheet.hints import listed
from truesheet.language.translator import Language
from truesheet.reports.working import terminal_writer
from truesheet.resolve.calculations import Method, Parameter
from truesheet.resolve.catalog import Resolved


@dataclass(frozen=True)
class DescribedInput:
    label: str
    unit: str | None
    many: bool
    choices: list[str] | None
    default: str | None


@dataclass(frozen=True)
class Described:
    title: str
    inputs: dict[str, DescribedInput]
    catalogs: list[str] = field(default_factory=list)


def describe_method(method: Method, resolved: Resolved, language: Language) -> Described:
    writer = terminal_writer(resolved, language)
    inputs = {name: _input(p, plain(writer.text(p.input.label))) for name, p in method.parameters.items()}
    return Described(plain(writer.text(method.calculation.title)), inputs)


def _input(parameter: Parameter, label: str) -> DescribedInput:
    type_, input_ = parameter.type, parameter.input
    choices = list(type_.layout.records if type_.layout else input_.values or ())
    default = ", ".join(item.text for item in input_.default.items) if input_.default else None
    return DescribedInput(label, type_.unit.name, type_.many, choices or None, default)


def listing_text(entries: Mapping[str, Described]) -> str:
    if not entries:
        return "This project has no calculations. They go under 'calculations:' in a rules file."
    has_several = len({catalog for entry in entries.values() for catalog in entry.catalogs}) > 1
    blocks = []
    for name, entry in entries.items():
        lines = [
            f"{name}: {entry.title}" + (f" ({', '.join(entry.catalogs)})" if has_several and entry.catalogs else "")
        ]
        width = max(map(len, entry.inputs), default=0)
        for key, input_ in entry.inputs.items():
            details = ["a list" * input_.many, input_.unit, input_.choices and f"one of {listed(input_.choices, 6)}"]
            said = "; ".join(
                str(detail) for detail in [*details, input_.default and f"default {input_.default}"] if detail
            )
            lines.append(f"  {key:<{width}}  {input_.label}" + (f" [{said}]" if said else ""))
        blocks.append("\n".join(lines))
    return "\n\n".join(blocks)
