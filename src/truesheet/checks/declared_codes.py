"""Gathers the finding codes from where they are declared."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from truesheet import checks, directives, finding_codes
from truesheet.findings import FindingCode


@cache
def find_codes() -> Mapping[str, FindingCode]:
    """By name, in order."""
    codes: dict[str, FindingCode] = {}
    for package in (finding_codes, directives, checks):
        for module in iter_modules(package.__path__, f"{package.__name__}."):
            for code in vars(import_module(module.name)).values():
                if isinstance(code, FindingCode) and codes.setdefault(code.name, code) is not code:
                    raise TypeError(f"the finding code {code.name} is declared twice")
    return dict(sorted(codes.items()))
