"""The manual page of each finding: a section of the findings.md beside its check, or a rule's own definition."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from pathlib import Path
from textwrap import dedent

from truesheet.findings import Collector
from truesheet.model.rules import Rule
from truesheet.source.files import Files
from truesheet.source.folders import named_files
from truesheet.source.rules import read_rules_file
from truesheet.source.yaml_reader import read_yaml


@dataclass(frozen=True)
class Page:
    """`summary` is one sentence; `body` is Markdown."""

    code: str
    summary: str
    body: str

    @property
    def text(self) -> str:
        return f"{self.summary}\n\n{self.body}".strip()


@cache
def built_in_pages() -> Mapping[str, Page]:
    pages = [
        page
        for manual in Path(__file__).parents[1].rglob("findings.md")
        for page in pages_in(manual.read_text("utf-8"))
    ]
    return {page.code: page for page in sorted(pages, key=lambda page: page.code)}


def pages_in(manual: str) -> Iterator[Page]:
    """A page begins with '## code'. Its first paragraph is its summary."""
    for section in re.split(r"^## ", manual, flags=re.MULTILINE)[1:]:
        code, _, text = section.partition("\n")
        summary, _, body = text.strip().partition("\n\n")
        yield Page(code.strip(), " ".join(summary.split()), body)


def rule_pages(root: Path) -> dict[str, Page]:
    """For the rules that a project declares. Faults in its files are left to `check`."""
    project, ignored = Files(root), Collector()
    pages: dict[str, Page] = {}
    for path in named_files(project, "rules", (".yaml",), ignored).values():
        if (node := read_yaml(project, path, ignored)) is not None:
            pages |= {rule.name: _rule_page(rule, project.lines[path]) for rule in read_rules_file(node, ignored).rules}
    return pages


def _rule_page(rule: Rule, lines: Sequence[str]) -> Page:
    first, *following = lines[rule.location.line - 1 :]
    inside = takewhile(lambda line: not line.strip() or _indent(line) > _indent(first), following)
    comment = list(takewhile(lambda line: line.lstrip().startswith("#"), reversed(lines[: rule.location.line - 1])))
    definition = dedent("\n".join([*reversed(comment), first, *inside])).rstrip()
    body = (
        f"This project declares the rule in {rule.location.file}:{rule.location.line}.\n\n"
        f"```yaml\n{definition}\n```\n\n"
        "Correct the value, or the rule. To accept a finding, list it with a reason in the catalog's waivers.yaml."
    )
    return Page(rule.name, rule.title, body)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
