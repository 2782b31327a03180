"""A catalog without trade data gives a wholesaler the products, ids and values that 0.1.0 gave."""

from pathlib import Path
from xml.etree.ElementTree import canonicalize

from commands import run


def test_the_frozen_project_has_the_same_bmecat(original):
    released = canonicalize(from_file=Path(__file__).with_name("bmecat-0.1.0.xml"))
    ran = run(original, "export", "--catalog", "chains", "--format", "bmecat", "--out", "-")
    assert canonicalize(ran.out).splitlines() == released.splitlines()
