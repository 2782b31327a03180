"""The manual page of each finding: that of its code, or a rule's own definition."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from pathlib import Path
from textwrap import dedent

from truesheet.checks.declared_codes import find_codes
from truesheet.findings import Collector, FindingCode
from truesheet.model.rules import Rule
from truesheet.source.files import Files
from truesheet.source.folders import list_named_files
from truesheet.source.rules import read_rules_file
from truesheet.source.yaml_reader import read_yaml


@dataclass(frozen=True)
class ManualPage:
    """The manual page of a finding's code or of a rule. `summary` is one sentence; `body` is Markdown."""

    code: str
    summary: str
    body: str

    @property
    def text(self) -> str:
        return f"{self.summary}\n\n{self.body}".strip()


@cache
def list_built_in_pages() -> Mapping[str, ManualPage]:
    return {name: _make_code_page(code) for name, code in find_codes().items()}


def _make_code_page(code: FindingCode) -> ManualPage:
    summary, _, body = dedent(code.page).strip().partition("\n\n")
    waiving = "\n\nTo accept a finding, list it with a reason in the catalog's waivers.yaml." * code.is_waivable
    return ManualPage(code.name, " ".join(summary.split()), body + waiving * ("waivers.yaml" not in body))


def list_rule_pages(root: Path) -> dict[str, ManualPage]:
    """For the rules that a project declares. Faults in its files are left to `check`."""
    project, ignored = Files(root), Collector()
    pages: dict[str, ManualPage] = {}
    for path in list_named_files(project, "rules", (".yaml",), ignored).values():
        if (node := read_yaml(project, path, ignored)) is not None:
            pages |= {
                rule.name: _make_rule_page(rule, project.lines[path]) for rule in read_rules_file(node, ignored).rules
            }
    return pages


def _make_rule_page(rule: Rule, lines: Sequence[str]) -> ManualPage:
    first, *following = lines[rule.location.line - 1 :]
    inside = takewhile(lambda line: not line.strip() or _measure_indent(line) > _measure_indent(first), following)
    comment = list(takewhile(lambda line: line.lstrip().startswith("#"), reversed(lines[: rule.location.line - 1])))
    definition = dedent("\n".join([*reversed(comment), first, *inside])).rstrip()
    body = (
        f"This project declares the rule in {rule.location.file}:{rule.location.line}.\n\n"
        f"```yaml\n{definition}\n```\n\n"
        "Correct the value, or the rule. To accept a finding, list it with a reason in the catalog's waivers.yaml."
    )
    return ManualPage(rule.name, rule.title, body)


def _measure_indent(line: str) -> int:
    return len(line) - len(line.lstrip())
