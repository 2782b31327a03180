"""A typeset formula is read back as a reader would, and must give the value that was computed."""

import math
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from projects import write_project

from truesheet.api.project import read
from truesheet.checks.run import run_checks
from truesheet.expressions.binding import bind
from truesheet.expressions.parser import parse
from truesheet.expressions.types import NUMBER, Scope
from truesheet.expressions.values import as_number
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import load_standard_units
from truesheet.resolve.inline import TextScope
from truesheet.typeset.equations import set_pieces
from truesheet.typeset.formulas import FormulaSetter
from truesheet.typeset.writer import Writer

VALUES = {"x": Fraction(-3), "y": Fraction(5, 2), "z": Fraction(1234567, 1000000).limit_denominator(4)}
SCOPE = Scope(load_standard_units()).with_variable("x", NUMBER).with_variable("y", NUMBER).with_variable("z", NUMBER)


@pytest.fixture(scope="module")
def writer(tmp_path_factory):
    files = {"catalog.yaml": "format: 1\ntitle: T\nlanguages: [de]\n", "chapters/a.md": "# A\n"}
    checked = run_checks(read(write_project(tmp_path_factory.mktemp("de"), files), None, None)[0])
    return Writer(TextScope(checked.outlines["demo"].resolved), checked.languages["demo"][0])


def typeset(writer, source, values=None):
    bound = bind(parse(source), source, SCOPE)
    return bound, set_pieces(FormulaSetter(writer, bound, lambda _, name: name, values=values), bound.tree)


def as_python(element):
    """Only what groups for the eye gets brackets: a fraction, a root, an exponent. A row does not."""
    parts = [as_python(child) for child in element]
    match element.tag:
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup":
            assert element[0].tag != "mfrac"
            return f"{parts[0]}**({parts[1]})"
        case "msqrt":
            return f"(({parts[0]})**0.5)"
        case "mroot":
            return f"(({parts[0]})**(1/{parts[1]}))"
        case "mn":
            return str(float(element.text.replace(",", ".").replace("\u202f", "").replace("−", "-")))
    return (element.text or "").translate(str.maketrans("·−;", "*-,")) + "".join(parts)


def grown(inner):
    return st.one_of(
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("({}) {} ({})".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("(-({}))".format, inner),
        st.builds(
            "({})^{}".format, inner, st.sampled_from(["2", "3", "(-1)", "(6/3)", "(4/2/2)", "(1/(1/2))", "(3-1)"])
        ),
        st.builds("sqrt(({})^2)".format, inner),
        st.builds("(({})^2)^(1/3)".format, inner),
        st.builds("max({}, {})".format, inner, inner),
    )


leaves = st.sampled_from(["x", "y", "z", "2", "7", "0.25", "12345.678", "1.5e3"])


@settings(max_examples=400, derandomize=True, deadline=None, database=None)
@given(st.recursive(leaves, grown, max_leaves=20), st.booleans())
def test_no_bracket_is_lost(writer, source, with_values):
    bound, pieces = typeset(writer, source, VALUES if with_values else None)
    try:
        expected = float(as_number(bound.run(VALUES)))
        python = "".join(as_python(ElementTree.fromstring(piece.xml)) for piece in pieces)
        found = eval(python, {name: float(value) for name, value in VALUES.items()})
    except (QuantityError, ArithmeticError):
        assume(False)
    assert math.isclose(found, expected, rel_tol=1e-5, abs_tol=1e-5), python


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("1/2*(5+5)", "(1 / 2) · (5 + 5)"),
        ("x^2", "(−3)^2"),
        ("(5 mm)^2", "(5 mm)^2"),
        ("max(y, 0.5)", "max(2,5; 0,5)"),
        ("y - x", "2,5 − (−3)"),
    ],
)
def test_brackets_and_decimal_commas(writer, source, text):
    assert "".join(piece.text for piece in typeset(writer, source, VALUES)[1]) == text
