import pytest

from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.workbooks.number_formats import format_number

EUROS = r'_-* #,##0.00\ "€"_-;\-* #,##0.00\ "€"_-;_-* "-"??\ "€"_-;_-@_-'
DOLLARS = r'_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)'


@pytest.mark.parametrize(
    ("number", "code", "text", "remark"),
    [
        (12500, '0.0," kN"', "12.5 kN", "thousands or millions"),
        (2_500_000, '[>=1000000]0.0,," MW";[>=1000]0.0," kW";0" W"', "2.5 MW", "thousands or millions"),
        (750, '[>=1000000]0.0,," MW";[>=1000]0.0," kW";0" W"', "750 W", None),
        (24, '0"V"', "24 V", None),
        (12, '0"x"', "12x", None),
        (8, '"M"0', "M8", None),
        (5, '"≥ "0', "≥ 5", None),
        (5, "+0.0;-0.0", "+5.0", None),
        (1234, "000-000", "001-234", None),
        (14301, '0"."0000', "1.4301", None),
        (-1234.5, EUROS, "-1234.50 €", None),
        (0, EUROS, "-", "something else"),
        (-1234.5, DOLLARS, "-1234.50 $", "brackets"),
        (9.5, "[$CHF-807] #,##0.00", "9.50 CHF", None),
        (12, "#,##0.-", "12.-", None),
        (-2.5, "0.0;0.0", "2.5", "something else"),
        (-0.01, "0.0", "0.0", "rounds"),
        (1.005, "0%", "101 %", "rounds"),
        (1.375, "# ?/?", "1 3/8", None),
        (0.3, "# ??/16", "5/16", "rounds"),
        (12500, "##0.0E+0", "12.5E+3", None),
        (9.996, "0.00E+00", "1.00E+01", "rounds"),
        (7, ";;;", "", "not shown"),
        (0, "#", "", "not shown"),
        (1, '[=1]"yes";[=0]"no";0', "yes", "something else"),
        (1 / 3, "General", "0.333333333333333", "fewer may be shown"),
        (4012345678901, "General", "4012345678901", None),
        (1.5e-17, "General", "1.5E-17", None),
        (45354, r"dd\.mm\.yyyy", "03.03.2024", None),
        (45354, "mmm-yy", "2024-03", "depends on the computer"),
        (1.5, "[h]:mm", "36:00", None),
    ],
)
def test_what_is_shown(number, code, text, remark):
    shown = format_number(float(number), code)
    assert shown.text == text
    assert [remark in each.topic.sentence for each in shown.remarks] == [True] * bool(remark)


@pytest.mark.parametrize(
    ("number", "code", "reason"),
    [
        (-2.5, "0.0;[Red]0.0", "only its colour"),
        (12500, '0.0,"K"', "looks like a unit"),
        (5, "[DBNum1]0", "not understood"),
        (5, "[$-2000401]0", "not understood"),
        (12.4, "0.-", "not understood"),
        (5, "*00", "not understood"),
        (5, None, "not understood"),
        (-7, "[>100]0;0.0", "not understood"),
        (-1, "dd.mm.yyyy", "as a date"),
        (float("nan"), "0", "beyond"),
    ],
)
def test_what_is_refused(number, code, reason):
    with pytest.raises(CellError, match=reason):
        format_number(float(number), code)
