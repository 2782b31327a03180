"""The calculators and configurators of the reference catalogs."""

from pathlib import Path

import pytest

from truesheet.compose.outline import make_outline
from truesheet.directives.calculator import ResolvedCalculator
from truesheet.directives.order_code import ResolvedOrderCodeDirective
from truesheet.findings import Collector
from truesheet.loading import read_sources
from truesheet.resolve.catalog import resolve

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    ("name", "example", "codes"),
    [("rosa", "select-table", 0), ("thk-nr", "select-carriage", 1), ("movitec", "axis", 3), ("monoguide", "axis", 1)],
)
def test_the_first_candidate_that_passes_is_the_one_that_the_text_chooses(name, example, codes):
    findings = Collector()
    shown = make_outline(resolve(read_sources(ROOT, [name]).catalogs[name], findings), findings).directives.values()
    assert [each.listed_name for each in shown if isinstance(each, ResolvedCalculator) and each.selected] == [example]
    assert [each.has_configurator for each in shown if isinstance(each, ResolvedOrderCodeDirective)] == [True] * codes
    assert not findings.findings
