import pytest
from projects import findings, only_finding

SIZES = "title: S\ncolumns: {k: }\nrows: {" + ", ".join(f"S{n}: {{k: {n}}}" for n in range(9)) + "}"


def write_forms(formula, shorthand):
    rules = f"""
        calculations:
          k:
            title: K
            inputs:
              n: {{label: N, unit: rpm}}
              L: {{label: L, unit: mm, max: 5000}}
              T: {{label: T, unit: °C}}
              duty: {{label: D, values: [a, b, c, d, e]}}
              size: {{label: S, ref: sizes}}
            steps:
              v: {{label: V, unit: m/s, formula: pi * L * n}}
              s: {{label: S, unit: mm, formula: '{formula}', shorthand: '{shorthand}'}}
    """
    return {"rules/r.yaml": rules, "tables/sizes.yaml": SIZES}


@pytest.mark.parametrize(
    ("formula", "shorthand", "right", "wrong"),
    [
        ("L * 1.2 if n > 3000 rpm else L", "L * 1.2 if n > 3000 else L", "1.2", "1.5"),
        ("L * 1.2 if n > 3000 rpm else L", "L * 1.2 if n > 3000 else L", "3000", "3100"),
        ("L * 1.2 if n > 3000 rpm else L", "L * 1.2 if n > 3000 else L", ">", ">="),
        ("L * 1.2 if n > 3000 rpm else L", "L * 1.2 if n > 3000 else L", "* 1.2 if n > 3000 else L", ""),
        ("L * 1.2 if n > 3000 rpm and L > 2 m else L", "L * 1.2 if n > 3000 and L > 2000 else L", "1.2", "1.5"),
        ("L * 1.2 if 70 m/s < v < 75 m/s else L", "L * 1.2 if 70 < v < 75 else L", "1.2", "1.5"),
        ("L * 1.2 if T < -20 °C else L", "L * 1.2 if T < -20 else L", "1.2", "1.5"),
        ('L * 1.2 if duty == "b" else L', 'L * 1.2 if duty == "b" else L', "1.2", "1.5"),
        ("L * 1.2 if size.k == 3 else L", "L * 1.2 if size.k == 3 else L", "1.2", "1.5"),
        ("max(L, 0.5 mm)", "max(L, 0.5)", "0.5", "0.05"),
    ],
)
def test_each_branch_of_a_shorthand_is_tried(tmp_path, formula, shorthand, right, wrong):
    assert findings(tmp_path, write_forms(formula, shorthand)) == []
    finding = only_finding(tmp_path, write_forms(formula, shorthand.replace(right, wrong)))
    assert (finding.code, finding.severity) == ("calculation.shorthand", "error")
    assert (finding.expected == "1.2") == (right == "1.2")


def test_a_limit_may_be_rounded_like_any_constant(tmp_path):
    assert findings(tmp_path, write_forms("2 * L if L > 10.1 in else L", "2 * L if L > 256.5 else L")) == []


def test_a_branch_that_no_input_reaches_is_a_warning(tmp_path):
    finding = only_finding(tmp_path, write_forms("2 * L if L > 6 m else L", "3 * L if L > 6000 else L"))
    assert (finding.severity, "'3 * L'" in finding.message) == ("warning", True)
