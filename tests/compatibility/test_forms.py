"""The markup of calculators and configurators that themes rely on, and the addresses that readers have sent."""

from pathlib import Path

import pytest

import truesheet


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    project = truesheet.load(Path(__file__).with_name("format1-additions"))
    report = truesheet.build(project, out=tmp_path_factory.mktemp("site"), catalog="tow-ropes", format="html", jobs=1)
    return (report.out / "tow-ropes/en/choice.html").as_uri()


@pytest.mark.parametrize(
    ("query", "factor", "passing"),
    [
        ("", "6.0", ["R8"]),
        ("lift.F=2.5", "7.2", ["R6", "R8"]),
        ("lift.F=2500+N&lift.rope=R8", "14", ["R6", "R8"]),
    ],
)
def test_a_calculator(page, address, query, factor, passing):
    page.goto(f"{address}?{query}")
    form = page.locator('#example-lift form[data-calculator="lift"]')
    assert form.locator('output[name="S"]').text_content() == factor
    passed = form.locator('[data-candidate][data-passed="true"]').all()
    assert [row.get_attribute("data-candidate") for row in passed] == passing
    form.locator('[name="F"]').fill("4")
    page.wait_for_function("new URLSearchParams(location.search).get('lift.F')?.replace(/\\s/, ' ') === '4 kN'")


@pytest.mark.parametrize(("code", "status"), [("R8-20", "valid"), ("R8-200", "invalid")])
def test_a_configurator(page, address, code, status):
    page.goto(f"{address}?figure-rope.code={code}")
    form = page.locator(f'.configurator[data-status="{status}"] form[data-configurator="rope"]')
    assert [form.locator(f'[name="{name}"]').input_value() for name in ("order-code", "rope")] == [code, "R8"]
