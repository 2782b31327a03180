"""Keep a technical catalog as one validated source, prove its numbers, and publish it.

The names in `__all__` are the public API. Every module below this package is internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from truesheet.api.building import build
    from truesheet.api.calculating import CalculationReport, StepResult, calculate
    from truesheet.api.checking import check
    from truesheet.api.project import Project, load
    from truesheet.api.selecting import Candidate, SelectionReport, select
    from truesheet.errors import UsageError
    from truesheet.findings import CellCoverage, Finding, Report, SkippedRow
    from truesheet.publish.request import BuildReport

__all__ = [
    "BuildReport",
    "CalculationReport",
    "Candidate",
    "CellCoverage",
    "Finding",
    "Project",
    "Report",
    "SelectionReport",
    "SkippedRow",
    "StepResult",
    "UsageError",
    "build",
    "calculate",
    "check",
    "load",
    "select",
]

# Imported on first use, so that --help and the workers of a build do not pay for parts that they never need.
_HOMES = {
    "api.building": ("build",),
    "publish.request": ("BuildReport",),
    "api.calculating": ("CalculationReport", "StepResult", "calculate"),
    "api.checking": ("check",),
    "api.project": ("Project", "load"),
    "api.selecting": ("Candidate", "SelectionReport", "select"),
    "errors": ("UsageError",),
    "findings": ("CellCoverage", "Finding", "Report", "SkippedRow"),
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"truesheet.{module}"), name)
    raise AttributeError(f"module 'truesheet' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
