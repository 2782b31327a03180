"""Python is the oracle: the same text must mean the same in both languages."""

import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from truesheet.expressions.binding import bind
from truesheet.expressions.display import show
from truesheet.expressions.errors import ExpressionError
from truesheet.expressions.parser import parse
from truesheet.expressions.types import Scope
from truesheet.expressions.values import as_number
from truesheet.quantities.errors import QuantityError
from truesheet.quantities.unit_system import load_standard_units

quick = settings(max_examples=200, derandomize=True, deadline=None, database=None)


def _grown(inner):
    comparisons = st.sampled_from(["<", "<=", "==", "!=", ">", ">="])
    links = st.sampled_from(["and", "or", "and not", "or not"])
    return st.one_of(
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("({})".format, inner),
        st.builds("-{}".format, inner),
        st.builds("({})^{}".format, inner, st.integers(-2, 3)).map(lambda power: f"+{power} * 1"),
        st.builds("max({}, {})".format, inner, inner),
        st.builds("({} if {} {} 3 {} 2 {} 4 < 5 else 7)".format, inner, inner, comparisons, links, comparisons),
    )


expressions = st.recursive(st.integers(0, 12).map(str), _grown, max_leaves=10)


def value_of(source):
    return as_number(bind(parse(source), source, Scope(load_standard_units())).run({}))


@quick
@given(expressions)
def test_values_agree_with_python(source):
    in_python = re.sub(r"[0-9]+", r"Fraction(\g<0>)", source).replace("^", "**")
    try:
        expected = eval(in_python, {"Fraction": Fraction})
    except ZeroDivisionError:
        with pytest.raises(QuantityError, match="division by zero"):
            value_of(source)
    else:
        assert value_of(source) == expected


@quick
@given(expressions)
def test_the_working_in_a_finding_loses_no_bracket(source):
    shown = show(parse(source)).replace(" = ", " == ")
    try:
        expected = value_of(source)
    except QuantityError:
        return
    assert value_of(shown) == expected


@quick
@given(st.integers(1, 10**6), st.integers(2, 7))
def test_a_root_of_a_power_is_exact(base, degree):
    assert value_of(f"floor(({base}^{degree})^(1/{degree}))") == base


@quick
@given(st.lists(st.sampled_from([*"()[],.+-*/^<=\"'%° 10", "mm", "if", "else", "in", "not", "pi", "max", "e"])))
def test_any_text_is_read_or_refused_with_a_place(pieces):
    source = "".join(pieces)
    try:
        bound = bind(parse(source), source, Scope(load_standard_units()))
    except ExpressionError as error:
        assert 0 <= error.span[0] <= error.span[1] <= len(source)
    else:
        assert bound.type.kind in ("number", "text", "truth")
