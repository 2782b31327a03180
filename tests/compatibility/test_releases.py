"""Every fact of every stored release still holds."""

import pytest
from compatibility.facts import Fact, find_breaks, format_facts, parse_facts
from compatibility.snapshot import KINDS, RELEASES, observe, read_release

STORED = sorted(folder.name for folder in RELEASES.iterdir() if folder.is_dir())
BUILD = "build | requires <1>\nbuild --format | choice html | choice pdf\n"


@pytest.mark.parametrize("kind", KINDS)
def test_the_facts_of_each_release_hold(kind):
    stored = {release: read_release(release, kind) for release in STORED}
    assert "0.1.0" in stored
    assert all(stored.values())
    current = observe(kind, sorted({fact.subject for release in STORED for fact in read_release(release, "units")}))
    breaks = [f"{release} {line}" for release, facts in stored.items() for line in find_breaks(facts, current)]
    if breaks:
        pytest.fail("\n".join([f"This breaks what releases/*/{kind}.txt promised:", *breaks]), pytrace=False)


@pytest.mark.parametrize(
    ("later", "breaks"),
    [
        (BUILD + "build --format | choice epub\nprint | requires --printer", []),
        ("build\nbuild --format | choice html | choice pdf", []),
        ("build | requires <1>\nbuild --format | choice html", ["lost: build --format | choice pdf"]),
        (BUILD + "build | requires --out", ["new: build | requires --out"]),
    ],
)
def test_a_release_may_offer_more_and_demand_less(later, breaks):
    assert find_breaks(parse_facts(BUILD), parse_facts(later)) == breaks


def test_a_subject_that_only_demands_is_still_promised():
    stored = parse_facts(format_facts([Fact("init"), Fact("init", "requires <1>")]))
    assert find_breaks(stored, set()) == ["lost: init"]
