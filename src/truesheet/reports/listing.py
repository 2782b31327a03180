"""The list of calculations, with what each needs."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from truesheet.document.spans import to_plain
from truesheet.hints import format_list
from truesheet.language.translator import Language
from truesheet.reports.working import make_terminal_writer
from truesheet.resolve.calculations import ResolvedCalculation, ResolvedInput
from truesheet.resolve.catalog import ResolvedCatalog


@dataclass(frozen=True)
class DescribedInput:
    """An input as the list of calculations shows it."""

    label: str
    unit: str | None
    many: bool
    choices: list[str] | None
    default: str | None


@dataclass(frozen=True)
class DescribedCalculation:
    """An entry of the list of calculations, with its inputs and the catalogs that have it."""

    title: str
    inputs: dict[str, DescribedInput]
    catalogs: list[str] = field(default_factory=list)


def describe_calculation(
    calculation: ResolvedCalculation, resolved: ResolvedCatalog, language: Language
) -> DescribedCalculation:
    writer = make_terminal_writer(resolved, language)
    inputs = {
        name: _describe_input(p, to_plain(writer.write_wording(p.source.label)))
        for name, p in calculation.inputs.items()
    }
    return DescribedCalculation(to_plain(writer.write_wording(calculation.source.title)), inputs)


def _describe_input(input_: ResolvedInput, label: str) -> DescribedInput:
    type_, source = input_.type, input_.source
    choices = list(type_.record_type.records if type_.record_type else source.values or ())
    default = ", ".join(item.text for item in source.default.items) if source.default else None
    return DescribedInput(label, type_.unit.name, type_.many, choices or None, default)


def format_listing(entries: Mapping[str, DescribedCalculation]) -> str:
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
            details = [
                "a list" * input_.many,
                input_.unit,
                input_.choices and f"one of {format_list(input_.choices, 6)}",
            ]
            said = "; ".join(
                str(detail) for detail in [*details, input_.default and f"default {input_.default}"] if detail
            )
            lines.append(f"  {key:<{width}}  {input_.label}" + (f" [{said}]" if said else ""))
        blocks.append("\n".join(lines))
    return "\n\n".join(blocks)
