from xml.etree import ElementTree

import pytest

from truesheet.document.spans import Styled
from truesheet.findings import Collector
from truesheet.source.svg import read_svg
from truesheet.typeset.drawings import set_texts


def set_label(label, *texts):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20">{label}</svg>'
    return ElementTree.fromstring(set_texts(read_svg("f", "f.svg", svg.encode(), Collector()).content, texts))[0]


def test_the_spaces_between_the_parts_of_a_label_stay():
    label = set_label("<text><tspan>Bore </tspan>{{ d }}<tspan> deep</tspan></text>", ("Ø",), ("8",), ("10",))
    assert "".join(label.itertext()) == "Ø 8 10"


@pytest.mark.parametrize(("text", "places"), [("1.5", "1 7 9"), ("1,5", "1 7 9"), ("0.059", "1")])
def test_the_places_of_single_letters_go_when_the_letters_change(text, places):
    assert set_label('<text x="1 7 9"><tspan>1.5</tspan></text>', (text,)).get("x") == places


def test_the_text_after_a_subscript_is_on_the_line_again():
    label = set_label("<text><tspan>{{ C }}</tspan> = 5</text>", ("C", Styled("sub", ("0",))), ("= 5",))
    shifts = [
        float(span.get("dy").removesuffix("em")) * float(span.get("font-size", "1").removesuffix("em"))
        for span in label.iter()
        if span.get("dy")
    ]
    assert shifts == pytest.approx([0.2, -0.2], abs=0.01)
