"""Slips as they really occur, and the unusual values that are meant."""

import random

import pytest
from sheets import csv_file

from truesheet.api.auditing import audit_file
from truesheet.importing.spreadsheet.sheet_table import Choices

SIZES = [10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125]


@pytest.fixture
def audit(tmp_path):
    def run(header, rows):
        text = "\n".join([header, *(",".join(map(str, row)) for row in rows)])
        (audited,) = audit_file(csv_file(tmp_path, text), Choices()).tables
        return {(flag.cell.row, flag.cell.column): flag for flag in audited.flags}

    return run


def expected(flags):
    return {cell: flag.finding.expected for cell, flag in flags.items()}


def beams():
    return [
        [f"B{size}", size * 2, round(size * 1.1 + 4), round(size**0.7 / 2, 1), round(size**0.6, 1)] for size in SIZES
    ]


@pytest.mark.parametrize(
    ("written", "right"),
    [("0.0.767", "0.767"), (".0.767", "0.767"), ("0..767", "0.767"), ("O.767", "0.767")],
)
def test_a_malformed_number(audit, written, right):
    rows = [[f"N{n}", f"{0.5 + n * 0.089:.3f}"] for n in range(8)]
    rows[3][1] = written
    (flag,) = audit("id,x", rows).values()
    assert (flag.finding.code, flag.finding.found, flag.finding.expected) == ("audit.not-a-number", written, right)


@pytest.mark.parametrize("written", ["0,767", "1,767", "1,7"])
def test_a_comma_among_decimal_points(audit, written):
    rows = [[f"N{n}", f"{0.5 + n * 0.389:.3f}"] for n in range(8)]
    rows[3][1] = f'"{written}"'
    (flag,) = audit("id,x", rows).values()
    assert (flag.finding.code, flag.finding.expected) == ("audit.not-a-number", written.replace(",", "."))


def test_a_comma_that_groups_thousands(audit):
    assert not audit("id,x", [[f"N{n}", f'"{n * 150.5:,.{n < 7:d}f}"'] for n in range(1, 8)])


def test_so_many_malformed_numbers_that_the_column_is_text(audit):
    rows = [[f"N{n}", f"{'.' * (n % 5 < 2)}{1.25 + n / 4:.2f}"] for n in range(10)]
    assert expected(audit("id,x", rows)) == {(f"N{n}", "x"): f"{1.25 + n / 4:.2f}" for n in (0, 1, 5, 6)}


@pytest.mark.parametrize("text", ["M8", "see 3", "1:20", "approx. 4"])
def test_words_among_numbers_are_not_malformed(audit, text):
    assert not audit("id,x", [[f"N{n}", text if n == 4 else n + 10] for n in range(12)])


def test_fractions_are_audited(audit):
    fractions = ["1/8", "3/16", "1/4", "5/16", "3/8", "7/16", "1/2", "9/16", "5/8", "3/4"]
    values = [0.125, 0.1875, 0.25, 0.3125, 0.375, 0.4375, 0.5, 0.5625, 0.625, 0.75]
    rows = [[f"K{'ABCDEFGHIJ'[n]}", fractions[n], round(25.4 * values[n], 2)] for n in range(10)]
    assert not audit("id,inch,mm", rows)
    rows[4][1] = "7/8"
    assert expected(audit("id,inch,mm", rows)) == {("KE", "inch"): "0.375"}


def test_far_outside_a_column_without_any_law(audit):
    dice = random.Random(1)
    rows = [[f"{a}{b}", f"{dice.lognormvariate(-5.5, 0.9):.4f}"] for a in "ABCDEF" for b in "aeiou"]
    assert not audit("id,L", rows)
    rows[7][1] = "15.2"
    assert list(audit("id,L", rows)) == [("Bi", "L")]


def test_a_column_computed_from_the_typo_does_not_vouch_for_it(audit):
    rows = [[*row, row[4] / 2] for row in beams()]
    rows[5][4:] = [80, 40]
    assert expected(audit("id,h,b,t,r,r2", rows)) == {("B32", "r"): "8.0", ("B32", "r2"): "4"}


def test_a_series_in_centimetres(audit):
    rows = beams()
    for row in rows[4:8]:
        row[2] /= 10
    right = {(row[0], "b"): str(row[2]) for row in beams()[4:8]}
    assert expected(audit("id,h,b,t,r", rows)) == right


def test_a_row_shifted_by_a_decimal_comma(audit):
    rows = [[*row, ""] for row in beams()]
    rows[6][3:] = [6, 6, 9.1]
    rows[9][3:] = [10, 7, 13.9]
    found = expected(audit("id,h,b,t,r,more", rows))
    assert found == {("B40", "r"): "9.1", ("B40", "more"): None, ("B80", "r"): "13.9", ("B80", "more"): None}


def test_two_cells_that_have_changed_places(audit):
    rows = beams()
    rows[6][1:3] = rows[6][2:0:-1]
    assert set(audit("id,h,b,t,r", rows)) == {("B40", "h"), ("B40", "b")}


def test_a_run_filled_down(audit):
    rows = beams()
    for row in rows[5:8]:
        row[3] = rows[4][3]
    assert set(audit("id,h,b,t,r", rows)) == {("B32", "t"), ("B40", "t"), ("B50", "t")}


def test_copied_rows(audit):
    text = """R4,1,8,4.4 R5,1,11,5.4 R6,1.5,13,6.5 R8,1.5,17,8.5 R10,2,21,10.6 R12,2.5,25,12.8 R14,2.5,29,14.8
    R16,3,31,17 R18,3,38,21 R20,3,38,21 R24,4,45,25 R27,3,38,21 R30,4,45,25"""
    flags = audit("Ring,s [mm],D [mm],d [mm]", [[row] for row in text.split()])
    assert {row for row, _ in flags} == {"R18", "R27", "R30"}
    assert [cell.row for cell in flags["R18", "d"].reasons[0].cells] == ["R20"]


@pytest.mark.parametrize(("spell", "wrong"), [("T_{}_{}Hz", 88.3), ("L{}R{}M", 88.3), ("Q{}", 85.5)])
def test_a_cell_that_contradicts_its_id(audit, spell, wrong):
    values = [61.2, 67.9, 74.4, 77.1, 88.4, 91.3, 103.2, 107.1, 123.4]
    rows = [[spell.format(*str(value).split(".")), wrong if value == 88.4 else value] for value in values]
    assert (rows[4][0], "f") in audit("id,f", rows)


def test_a_wrong_first_row(audit):
    moduli = [14000, 9100, 7900, 6900, 6100, 10000, 12700, 15200, 18500, 16700, 13300]
    rows = [[f"G{'ABCDEFGHIJK'[n]}", each, round(each / 15, -1), round(each**0.5 / 4)] for n, each in enumerate(moduli)]
    rows[0][2] = 650
    assert list(audit("id,E,G,f", rows)) == [("GA", "G")]


def test_in_five_rows_one_of_two_cells_is_wrong(audit):
    flags = audit("id,x", [["A", 12], ["B", 19], ["C", 41], ["D", 33], ["E", 58]])
    assert set(flags) == {("C", "x"), ("D", "x")}
    assert flags["C", "x"].rivals == (flags["D", "x"].cell,)
    assert "either this cell is wrong, or x of C" in flags["D", "x"].finding.notes


def test_an_order_of_two_columns_that_all_other_rows_keep(audit):
    dice = random.Random(2)
    bores = [round(dice.uniform(10, 90)) for _ in range(16)]
    rows = [[f"K{chr(65 + n)}", bore, round(bore * dice.uniform(1.15, 1.4))] for n, bore in enumerate(bores)]
    rows[6][2] = rows[6][1] - 3
    assert {row for row, _ in audit("id,d [mm],D [mm]", rows)} == {"KG"}


def test_a_typo_in_the_measured_column_that_gives_the_ids(audit):
    rows = [[f"{t}.0", round(100 + 0.39 * t, 2), round(50 - 0.1 * t, 1)] for t in range(-40, 80, 10)]
    rows[7][0] = "80.0"
    assert [flag.finding.expected for flag in audit("T [°C],R,U", rows).values()] == ["30.0"]


def test_zeros_at_the_ends_of_curves(audit):
    rows = [
        [f"p{volts}-{n}", volts, f"{3.5 * n:.1f}", f"{volts / 2 * (1 - (n / 6) ** 2):.1f}", n * (6 - n) * 3]
        for volts in (60, 75, 90)
        for n in range(7)
    ]
    assert not audit("id,U,head,flow,efficiency", rows)


def test_a_curve_with_one_zero_and_a_point_of_its_own(audit):
    speeds = [0, 180, 360, 540, 720, 900, 1080, 1200, 1260, 1320, 1380, 1445, 1500]
    torques = [22.8, 21.5, 20.9, 21.4, 22.9, 25.1, 26.7, 25.9, 24.2, 21.2, 16.8, 9.9, 0]
    assert not audit("n [1/min],M [Nm]", zip(speeds, torques, strict=True))


def test_zeros_that_mean_none(audit):
    assert not audit("id,d,shoulder", [[f"S{size}", size, 0 if size in (16, 63) else size // 4] for size in SIZES])


def test_an_article_number_is_a_name(audit):
    codes = [510140, 510141, 510142, 510143, 510149, 510145, 510146, 510147, 510148, 510150, 510151, 510152]
    assert not audit("Code,D,m", [[code, 5 + n, 60 + 7 * n] for n, code in enumerate(codes)])


def test_slashes_in_an_id_make_no_fraction(audit):
    assert not audit("id,a,t", [[f"L{a}/{a}/{t}", a, t] for a in (16, 20, 32, 64, 90) for t in (3, 4, 16)])


def test_a_sign_that_follows_a_text_column(audit):
    rows = [[f"Q{chr(65 + n)}X", "N-ch", 60, 10 + 5 * n] for n in range(14)]
    rows[7][1:] = ["P-ch", -60, -45]
    assert not audit("Part,Polarity,U [V],I [A]", rows)
    rows[7][1:] = ["N-ch", 60, -45]
    assert expected(audit("Part,Polarity,U [V],I [A]", rows)) == {("QHX", "I"): "45"}


def test_a_rare_value_that_recurs_is_an_option(audit):
    rows = [
        [f"M{a}{b}", 400 if a + b in ("Ae", "Cu", "Fi") else 200, len(a + b) + n % 7]
        for n, (a, b) in enumerate((a, b) for a in "ABCDEFGH" for b in "aeiou")
    ]
    assert not audit("id,steps,I", rows)


def test_an_unbelievable_fit_is_not_cited(audit):
    rows = [
        [f"V{chr(65 + n)}", volts := 100 + n, f"{(volts / 100) ** 20:.3f}"]
        for n in (3, 9, 0, 7, 12, 1, 5, 11, 2, 8, 4, 10)
    ]
    rows[3][2] = "8.370"
    flags = audit("id,U,x", rows)
    assert ("VH", "x") in flags
    assert not any("^" in note for flag in flags.values() for note in flag.finding.notes)
