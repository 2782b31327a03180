import pytest

from truesheet.typeset.symbols import is_spelt_by


@pytest.mark.parametrize(
    ("name", "label", "is_repeated"),
    [
        ("hub", "Hub", True),
        ("max_laenge", "Max. Länge", True),
        ("No_of_teeth", "No. of teeth", True),
        ("v_max", "V-belt speed", False),
        ("d", "D", False),
        ("Rth", "Thermal resistance", False),
    ],
)
def test_a_name_that_repeats_its_label_is_no_symbol(name, label, is_repeated):
    assert is_spelt_by(name, label) == is_repeated
