import pytest

from truesheet.document.spans import Styled, flatten, to_plain
from truesheet.language.numbers import with_unit
from truesheet.quantities.unit_system import load_standard_units
from truesheet.typeset import mathml
from truesheet.typeset.symbols import is_spelt_by, write_symbol


def show(symbol):
    """Italics in *, subscripts in [], superscripts in {}."""
    forms = {"var": "*{}*", "sub": "[{}]", "sup": "{{{}}}"}
    spans = write_symbol(symbol)
    return "".join(each if isinstance(each, str) else forms[each.style].format(*each.children) for each in spans)


SYMBOLS = {
    "I_A/I_N": "*I*[A]/*I*[N]",
    "M/M_N": "*M*/*M*[N]",
    "M_K / M": "*M*[K] / *M*",
    "F_max^2": "*F*[max]{2}",
    "F_max²": "*F*[max]²",
    "n^-1": "*n*{−1}",
    "cos φ": "cos\u202f*φ*",
    "cos phi_N": "cos\u202f*φ*[N]",
    "tan(delta)": "tan(*δ*)",
    "F_a*l_1": "*F*[a]·*l*[1]",
    "L_1-L_2": "*L*[1]−*L*[2]",
    "n_1, n_2": "*n*[1], *n*[2]",
    "Delta_p/p_0": "Δ*p*/*p*[0]",
    "|F_a|": "|*F*[a]|",
    "F_{max}": "*F*[max]",
    "1/i": "1/*i*",
    "R_p0.2/R_m": "*R*[p0.2]/*R*[m]",
    "t_1/2": "*t*[1/2]",
    "C_0z+": "*C*[0z+]",
    "U_L-N": "*U*[L-N]",
    "F_a_max": "*F*[a,max]",
    "L1": "*L*[1]",
    "cost": "cost",
    "log_file": "log[file]",
    "Order no.": "Order no.",
}


@pytest.mark.parametrize("symbol", SYMBOLS)
def test_each_name_in_a_symbol_has_its_own_subscript(symbol):
    assert show(symbol) == SYMBOLS[symbol]


def test_a_ratio_or_power_gets_brackets_where_a_formula_needs_them():
    ratio, square = mathml.symbol("I_A/I_N"), mathml.symbol("F_max^2")
    assert ratio.xml.count("<msub>") == 2 and "<msup><msub>" in square.xml
    assert [mathml.within(each, mathml.Level.ATOM).text for each in (ratio, square)] == ["(I_A/I_N)", "(F_max^2)"]


@pytest.mark.parametrize(
    ("unit", "printed"), [("1/min", "min⁻¹"), ("1/mm^2", "mm⁻²"), ("1/(m*K)", "m⁻¹·K⁻¹"), ("m/s", "m/s")]
)
def test_a_number_does_not_run_into_its_unit(unit, printed):
    assert with_unit("30", load_standard_units().parse(unit)) == f"30\u202f{printed}"


def test_a_power_survives_as_plain_text():
    assert [to_plain(("10", Styled("sup", (power,)))) for power in ("−3", "0.5")] == ["10⁻³", "10^0.5"]
    assert flatten(("10", Styled("sup", ("3",)))) == "10^3"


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
