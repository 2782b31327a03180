"""Slips that loose laws would pass, and values that only look like slips."""

import random

import pytest
from commands import run
from projects import write_project
from sheets import csv_file

from truesheet.api.auditing import audit_file
from truesheet.importing.spreadsheet.sheet_table import Choices


@pytest.fixture
def audit(tmp_path):
    def find(header, rows):
        text = "\n".join([header, *(";".join(map(str, row)) for row in rows)])
        (audited,) = audit_file(csv_file(tmp_path, text), Choices()).tables
        return {(flag.cell.row, flag.cell.column): flag.finding for flag in audited.flags}

    return find


def named(values):
    return [[f"{chr(65 + n // 5)}{'aeiou'[n % 5]}", *own] for n, own in enumerate(values)]


def test_a_bend_in_the_smooth_stretch_of_a_rough_column(audit):
    values = [910, 130, 720, 260, 840, 170, 590, *(round(300 * 1.11**n) for n in range(11)), 220, 780, 140, 660, 390]
    assert not audit("id;x", named(zip(values)))
    values[12] -= 31
    (finding,) = audit("id;x", named(zip(values))).values()
    assert (finding.row, "smooth curve" in finding.notes[0]) == ("Ci", True)
    assert int(finding.expected) == pytest.approx(506, abs=1)
    # With a second column that bends there too, the rows are unevenly spaced.
    assert not audit("id;x;y", named((value, round(value**1.3)) for value in values))


def test_transposed_digits_in_a_proportion_that_holds_for_some_sizes(audit):
    sizes = [2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36]
    depths = [1.9, 2.3, 2.7, 3.15, 3.78, 5.04, 6.3, 7.56, 10.08, 12.6, 14.2, 19.7, 21.9]
    assert not audit("id;d;t", named(zip(sizes, depths, strict=True)))
    depths[7] = 7.65
    (finding,) = audit("id;d;t", named(zip(sizes, depths, strict=True))).values()
    assert (finding.expected, finding.notes[0]) == ("7.56", "in 6 rows around it, t is exactly 0.63 times d")


def test_the_only_repeat_in_a_column_of_many_digits(audit):
    dice = random.Random(4)
    rows = [[f"{(x := dice.uniform(-3, 3)):.2f}", f"{x + dice.uniform(0.2, 0.7):.2f}"] for _ in range(14)]
    rows[-2:] = [["-1.12", "-0.683"], ["-2.07", "-1.61"]]
    assert not audit("id;a;b", named(rows))
    rows[-1][1] = rows[-2][1]
    found = audit("id;a;b", named(rows))
    assert "stands twice" in found["Co", "b"].notes[0]
    assert "either this cell is wrong, or b of Co" in found["Co", "a"].notes


@pytest.mark.parametrize(("value", "is_found"), [(14501520, True), (99999999, False), (10000000, False)])
def test_two_numbers_run_together_in_a_column_that_spreads_far_downwards(audit, value, is_found):
    dice = random.Random(3)
    values = [round(4000 * dice.random() ** 4, 3) for _ in range(30)]
    values[13] = value
    notes = [note for finding in audit("id;x", named(zip(values))).values() for note in finding.notes]
    assert any("run together" in note for note in notes) == is_found


def test_a_curve_that_levels_off_has_no_wrong_sign(audit):
    assert not audit(
        "id;v;f",
        [[v, v, f] for v, f in zip((5, 10, 20, 30, 40, 50), (0.95, 0.75, 0.45, 0.37, 0.12, 0.08), strict=True)],
    )


def test_the_only_amount_among_zeros(audit):
    assert not audit("id;d;play", named((6 + 2 * n, 20 * (n == 0)) for n in range(9)))


def test_a_cheap_item_in_a_mixed_list(audit):
    assert not audit("id;price", named(zip([189, 274, 468, 236, 341, 312, 48.5])))
    assert audit("id;price", named(zip([189, 274, 468, 236, 341, 312, 28.5])))


def test_the_value_that_fills_a_map_beyond_its_readings(audit):
    rows = [[f"{max(0.0085 + 0.007 * (7 - n - 2 * k), -0.001):.4f}" for k in (3, 2, 1, 0)] for n in range(-6, 10)]
    assert not audit("id;a;b;c;d", named(rows))


def test_a_column_that_starts_again_with_the_next_source(audit):
    lines = [151, 153, 192, 239, 258, 276, 410, 655, 890, 1310, 1720, 1935, 8, 115, 130, 162, 240, 395]
    assert not audit("source;line", [["first" if n < 12 else "second", line] for n, line in enumerate(lines)])


def test_a_row_that_overrides_its_group(tmp_path):
    text = "title: T\ncolumns: {L: {}, g: {}}\ngroups:\n"
    for group, pitch in (("A", 40), ("B", 80), ("C", 100)):
        text += f"  {group}:\n    shared: {{g: {pitch}}}\n    rows:\n"
        text += "".join(
            f"      {group}{n}00: {{L: {n}00{', g: 50' * (n == 1 and group == 'B')}}}\n" for n in range(1, 8)
        )
    write_project(tmp_path, {"tables/t.yaml": text})
    assert run(tmp_path, "audit").out == "No findings.\n"


@pytest.mark.parametrize(("header", "count"), [("Place", 0), ("Article", 1)])
def test_the_first_column_of_errata_is_no_id(audit, header, count):
    rows = [[f"Table {max(n, 2)}", f"the mass {n} was given in pounds"] for n in range(1, 13)]
    assert len(audit(f"{header};Reason", rows)) == count


def test_reasons_have_the_decimal_comma_and_ids_keep_their_point(audit):
    rows = [[f"M{n}.5", f"0,{n * 7:03}"] for n in range(1, 10)]
    rows[4][1] = "3,5"
    notes = " ".join(audit("id;m", rows)["M5.5", "m"].notes)
    assert ("0,0" in notes, "0.0" in notes, ".5 (" in notes, ",5 (" in notes) == (True, False, True, False)


def test_the_first_row_of_a_steep_series_has_not_slid(audit):
    sizes = [8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, 44]
    rows = [(d, round(0.418 * d**2, 1), round(0.46 * d**2, 1), round(0.63 * d**2), round(0.698 * d**2)) for d in sizes]
    assert not audit("id;d;m1;m2;F1;F2", named(rows))
