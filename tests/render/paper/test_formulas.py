"""A formula is drawn as ziamath draws it without our row and our outlines."""

import re
from xml.etree import ElementTree

import pytest
import ziamath
from printed import SPECIMEN

import truesheet
from truesheet.render.paper import formulas
from truesheet.typeset.mathml import cases, fenced, fraction, infix, power, root, row, symbol, total, words

X, PLUS = symbol("x"), infix("+")
HALF = fraction(X, symbol("F_max"))
TALL = fenced(row(HALF, PLUS, X))
NESTED = {
    "the same bracket at three sizes": row(TALL, PLUS, power(X, TALL), PLUS, fraction(TALL, power(X, TALL))),
    "brackets of two heights": row(TALL, fenced(fraction(HALF, HALF))),
    "brackets in brackets": fenced(row(X, PLUS, fenced(fraction(TALL, X)), fenced(X)), "[", "]"),
    "bars and roots": row(fenced(HALF, "|", "|"), root(TALL), root(fenced(HALF, "⌈", "⌉"), 3)),
    "a sum": fenced(total(power(TALL, X))),
    "cases": cases([(TALL, words(" if so")), (cases([(X, words(" a")), (HALF, words(" b"))]), words(" else"))]),
}


def list_numbers(svg):
    """Of the box and of all shapes, with each path moved to its place."""
    numbers = list(map(float, svg.get("viewBox").split()))
    for shape in (each for each in svg.iter() if each.tag not in ("svg", "g")):
        if shape.tag == "rect":
            numbers += [float(shape.get(name)) for name in ("x", "y", "width", "height")]
            continue
        shift = list(map(float, re.findall(r"-?[\d.]+", shape.get("transform", "0 0"))))[-2:]
        numbers += [float(each) + shift[at % 2] for at, each in enumerate(re.findall(r"-?[\d.]+", shape.get("d")))]
    return numbers


def assert_same_drawing(mathml):
    source = f'<math display="block">{formulas._TOKEN.sub(formulas._make_drawable_token, mathml)}</math>'
    ours = formulas._load_typesetter()(source, size=10).svgxml()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(ziamath.config, "svg2", False)
        plain = ziamath.Math(ElementTree.fromstring(source), size=10)
        assert type(plain.node).__module__.startswith("ziamath.")
        assert list_numbers(ours) == pytest.approx(list_numbers(plain.svgxml()), abs=0.002)


@pytest.mark.parametrize("name", NESTED)
def test_nested_brackets(name):
    assert_same_drawing(NESTED[name].xml)


def test_the_formulas_of_the_specimen(tmp_path):
    out = truesheet.build(truesheet.load(SPECIMEN), jobs=1, lang="en", format="html", out=tmp_path).out
    pages = "".join(path.read_text(encoding="utf-8") for path in sorted(out.rglob("*.html")))
    found = set(re.findall(r"<math\b[^>]*>(.*?)</math>", pages, re.DOTALL))
    assert any('stretchy="true"' in mathml for mathml in found)
    for mathml in sorted(found):
        assert_same_drawing(mathml)
