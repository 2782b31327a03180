"""Each cell of a random workbook is what LibreOffice shows, or is refused by name: as XLSX, as XLS and as ODS.

TRUESHEET_CELLS and TRUESHEET_SEED make a larger or another sweep.
"""

import os
import random
import re
import shutil
import unicodedata
from collections import Counter
from decimal import Decimal
from itertools import groupby, pairwise

import openpyxl
import pytest
from libreoffice import Seen, convert, read_shown
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from truesheet.importing.spreadsheet.files import read_grids

CELLS, SEED = int(os.environ.get("TRUESHEET_CELLS", 1000)), int(os.environ.get("TRUESHEET_SEED", 1))
# An XLS file holds about 4000 styles.
CELLS_IN_A_FILE = 2000
TYPES = ("xlsx", "xls", "ods")

PREFIXES = ['"M"', '"Ø "', "\\$", "[$€-407] ", '[$CHF-807]" "', '"≥ "', "+", '"No "', "_(", "* ", '"±"']
SUFFIXES = ['" mm"', '"kg"', "\\ \\k\\N", '" €"', " [$€-407]", '"°"', "_)", '" m²"', '" x"', '"%"', '"-1"', '" 1/min"']
MASKS = ["000-000", "00\\.000", '0"."0000', "000\\ 000", "#\\ ##0", '00"/"00', "(000) 000-0000", '0" x "00', "0.0\\ 00"]
FRACTIONS = ["# ?/?", "# ??/??", "?/?", "# ?/8", "# ??/16", "0 ?/?", "???/???", "# ?/10", "?/4"]
DATES = ["yyyy-mm-dd", "dd\\.mm\\.yyyy", "d/m/yy", "h:mm", "hh:mm:ss", "[h]:mm", "mm:ss", "h:mm AM/PM", "mm\\/yyyy"]
TEXT_FORMATS = ["@", "0.0", '@" mm"', '"Ø "@', '0;-0;0;"<"@">"', ";;;", "0;0;0;", "_-* 0_-;-0;0;_-@_-", "@*."]
WORDS = ["15", "2,5", "10", "A3", "Load", " mm", "m", "F", "2.5 x 10", " ", "20", "kN", "W", "[N]", "min", "\n", "4 "]
OFF_THE_LINE = ["1", "2", "3", "6", "-1", "1)", "a", "*", "1,2", "+0.1", "-0.2", "max", "0", "H7", "?!"]
SYMBOLS = {"m": "µ", "W": "Ω", "D": "Δ", "a": "α", "£": "≤", "Æ": "∅", "12": "12"}


def draw_digits(rng):
    whole = rng.choice(["0", "0", "0", "#", "#,##0", "#,##0", "000", "##0", "??0", "#,###", "00000"])
    decimals = rng.choice(["", "", ".0", ".00", ".000", ".#", ".0#", ".##", ".0??", ".00000"])
    return rng.choice(
        [whole + decimals] * 8
        + [whole + decimals + ending for ending in (",", ",,", "%", " %")]
        + [f"{rng.choice(['0', '##0', '00'])}{decimals}E{rng.choice(['+00', '+0', '-00'])}"]
        + [rng.choice(MASKS), rng.choice(FRACTIONS), "General"]
    )


def draw_section(rng):
    prefix, suffix = (rng.choice(own) if rng.random() < 0.3 else "" for own in (PREFIXES, SUFFIXES))
    if "$" in prefix and "$" in suffix:  # LibreOffice cannot read its own ODS then.
        suffix = ""
    return prefix + draw_digits(rng) + suffix


def draw_format(rng):
    first, second, third = (draw_section(rng) for _ in range(3))
    negative = rng.choice([f"-{first}", f"[Red]-{first}", f"\\({first}\\)", f"[Red]{first}", f"{first}\\-", second, ""])
    zero, text = rng.choice(['"-"', '"n/a"', "", third, '"-"??']), rng.choice(["@", '"<"@">"', '@" mm"', ""])
    one, other = (f"[{rng.choice(['<', '<=', '>', '>=', '=', '<>'])}{rng.choice([0, 1, 100, 1000, -5])}]" for _ in "12")
    noise = "".join(rng.choices(["0", "#", "?", ".", ",", "%", "E+", "/", " ", "-", ";", '"a"', "@", "5"], k=4))
    return rng.choice(
        [first] * 8
        + [f"[$-409]{first}"]
        + [f"{first};{negative}", f"[Blue]{first};{negative};{zero}", f"{first};{negative};{zero};{text}"] * 2
        + [f"{one}{first};{second}", f"{one}{first};{other}{second};{third}", noise, rng.choice([";;;", "@"])]
    )


def draw_number(rng):
    number = rng.choice(
        [
            rng.randint(0, 20),
            rng.randint(0, 10**7),
            rng.randint(0, 10**5) / 10 ** rng.randint(1, 7),
            rng.randint(0, 99) / 16,
        ]
        * 3
        + [0, 1, 100, 1000, 0.5, 1.005, 999.9995, 0.1 + 0.2, float(f"{rng.random():.12f}e{rng.randint(-4, 6)}")]
    )
    return -number if number and rng.random() < 0.25 else number


def draw_runs(rng):
    def draw_run(is_first):
        roll = rng.random()
        if roll < (0.05 if is_first else 0.5):
            position = rng.choice(["superscript"] * 4 + ["subscript"])
            return TextBlock(InlineFont(rFont="Arial", vertAlign=position), rng.choice(OFF_THE_LINE))
        if roll > 0.9:
            return TextBlock(InlineFont(rFont=rng.choice(["Symbol"] * 4 + ["Wingdings"])), rng.choice(list(SYMBOLS)))
        # openpyxl loses a run that is only a space.
        return TextBlock(
            InlineFont(rFont="Arial", strike=roll > 0.75), rng.choice(WORDS) + rng.choice(WORDS[:8]) * (roll > 0.6)
        )

    runs = [draw_run(not index) for index in range(rng.choice([2, 2, 2, 3, 4]))]
    return CellRichText([run for run in runs if run.text.strip()] or ["x"])


def write_workbook(path, rng, count):
    """Gives the sort of each row's cell, and what was written there."""
    book, written = openpyxl.Workbook(), []
    book.active.column_dimensions["B"].width = 80
    for row in range(1, count + 1):
        book.active.cell(row, 1, f"row {row}")
        cell, sort = book.active.cell(row, 2), rng.choice(["number"] * 13 + ["runs"] * 5 + ["text", "date"])
        if sort == "number":
            cell.value, cell.number_format = draw_number(rng), draw_format(rng)
        elif sort == "date":
            cell.value, cell.number_format = rng.randint(100, 49_000) + rng.randrange(128) / 128, rng.choice(DATES)
        elif sort == "text":
            cell.value, cell.number_format = rng.choice(["abc", "M 8", "x-1"]), rng.choice(TEXT_FORMATS)
            cell.font = Font(name="Arial", strike=rng.random() < 0.2)
        else:
            cell.value = draw_runs(rng)
        written.append((sort, cell.value, cell.number_format))
    book.save(path)
    return written


def spell_number(text, is_negative):
    """Without spaces and grouping, and with the sign and the currency in one place."""
    text = re.sub(r"(?<=[0-9]) +(?=[0-9]+/[0-9])", "_", text)
    text = re.sub(r"\s|(?<=[0-9]),(?=[0-9]{3})", "", text)
    text = re.sub(r"(E[-+]?)0+", r"\1", text)
    currencies = sorted(re.findall(r"[$€]|CHF", text)) if re.search("[0-9]", text) else []
    text = re.sub(r"[$€]|CHF", "", text)
    if is_negative:
        text = re.sub(r"^\((.*)\)$|^([^-].*)-$", lambda match: f"-{match[1] or match[2]}", text)
    text = re.sub(r"(?<![0-9])0?\.(?=[0-9])", "0.", re.sub(r"\.(?![0-9])", "", text))
    return text, currencies


def is_same_runs(cell, seen):
    """Text on the line stays. Text off it is a mark, or stays apart from its neighbours in one of these ways."""
    is_struck = all(each.is_struck for each in seen if each.text.strip())
    if not is_struck:  # The spaces of struck text still keep its neighbours apart.
        seen = [Seen(re.sub(r"\S", "", each.text)) if each.is_struck else each for each in seen]
        seen = [each for each in seen if each.text]
    seen = [
        each._replace(text=re.sub(r"[^0-9\s]", lambda char: SYMBOLS[char[0]], each.text))
        if each.font == "Symbol"
        else each
        for each in seen
    ]
    pieces = [(at, "".join(each.text for each in own)) for at, own in groupby(seen, lambda each: each.position)]
    marks = [*cell.marks]
    for at, (one, other) in enumerate(pairwise(pieces)):  # The upper deviation comes first.
        if (one[0], other[0]) == ("lowered", "raised") and f"{other[1]}/{one[1]}" in cell.text:
            pieces[at : at + 2] = other, one
    pattern = ""
    for position, text in pieces:
        plain = re.escape(re.sub(r"\s", "", text))
        if position == "normal":
            pattern += re.sub(r"(?:x)?10$", "(?:\\g<0>|1?(?=e))", plain)
        elif sum(bool(text.strip()) for _, text in pieces) == 1 and not marks:
            pattern += rf"\^?{plain}"
        else:
            own = re.findall(r"[0-9]+|[a-zA-Z]|\*+", text)
            is_mark = position == "raised" and own and set(own) <= set(marks)
            ways = [
                rf"\^{plain}" if text.strip("*") else plain,
                f"e{plain}",
                rf"(?:0/)?/?{plain}(?:/0)?" if re.match("[-+0]|[aH][0-9]", text) else "$^",
            ]
            if marks and (power := re.match("-?[0-9]", text)):  # A unit's power with a mark behind it.
                ways.append(rf"\^{power[0]}")
            ways = ways if position == "raised" else [f"_{plain}", ways[2]]
            pattern += f"(?:{'|'.join(ways + [''] * bool(is_mark))})"
    spelled = re.sub(
        "[⁰¹²³⁴-⁾ᵃ-ᵛˣ][⁰¹²³⁴-⁾ᵃ-ᵛˣ,.*]*", lambda match: "^" + unicodedata.normalize("NFKC", match[0]), cell.text
    )
    spelled = re.sub("[₀-₉]+", lambda match: "_" + unicodedata.normalize("NFKC", match[0]), spelled)
    spelled = re.sub(r"[\s;]", "", spelled).replace("−", "-")
    return (
        cell.is_struck == is_struck
        and "Wingdings" not in {each.font for each in seen}
        and re.fullmatch(pattern, spelled)
    )


def is_tie(cell, seen, value, code):
    """LibreOffice scales in binary, so 1.005 is 100 % there. It is 101 % by the rule that it follows otherwise."""
    ours, theirs = (int(re.sub("[^0-9]", "", text) or 0) for text in (cell.text, "".join(each.text for each in seen)))
    return (
        re.search("%|[0#?],(?![0#])", code)
        and f"{value:.15g}".split("e")[0].rstrip("0").endswith("5")
        and ours > theirs
        and set(str(ours - theirs)[1:]) <= {"0"}
    )


def is_same(cell, seen, sort, value):
    text = "".join(each.text for each in seen)
    if sort == "runs":
        return is_same_runs(cell, seen)
    if sort == "number":
        if abs(value) < 1e-3 and "E" not in cell.text:  # General chooses an exponent by the width of the column.
            text = re.sub("[0-9.]+E-[0-9]+", lambda match: f"{Decimal(match[0]):f}", text)
        return spell_number(cell.text, value < 0) == spell_number(text, value < 0)
    return cell.text == text.strip() and (not cell.text or cell.is_struck == seen[0].is_struck)


@pytest.fixture(scope="module")
def workbooks(tmp_path_factory):
    """By type, each file with what was written into it and what LibreOffice shows of that very file."""
    folder, profile, rng = tmp_path_factory.mktemp("shown"), tmp_path_factory.mktemp("profile"), random.Random(SEED)
    counts = [min(CELLS_IN_A_FILE, CELLS - start) for start in range(0, CELLS, CELLS_IN_A_FILE)]
    paths = [folder / f"{number}.xlsx" for number in range(len(counts))]
    written = [write_workbook(path, rng, count) for path, count in zip(paths, counts, strict=True)]
    copies = [
        shutil.copy(path, folder / f"{path.stem}-{suffix}.{suffix}")
        for suffix in TYPES
        for path in (paths if suffix == "xlsx" else convert(paths, suffix, profile))
    ]
    files = list(zip(copies, written * len(TYPES), convert(copies, "fods", profile), strict=True))
    return {suffix: [each for each in files if each[0].suffix == f".{suffix}"] for suffix in TYPES}


@pytest.mark.parametrize("suffix", TYPES)
def test_a_cell_is_what_libreoffice_shows_or_is_refused_by_name(workbooks, suffix):
    total, read, ties, different = Counter(), Counter(), 0, []
    for path, written, page in workbooks[suffix]:
        rows = read_grids(path)[0].rows[:-1]
        for line, (row, shown, (sort, value, code)) in enumerate(zip(rows, read_shown(page), written, strict=True), 1):
            cell = row[1]
            total[sort] += 1
            if cell.kind == "fault":
                assert cell.fault.endswith(f"The cell is B{line}.")
            elif is_same(cell, shown, sort, value):
                read[sort] += 1
            elif sort == "number" and is_tie(cell, shown, value, code):
                ties += 1
            else:
                different.append(f"{str(value)!r} in {code} shows {shown}, not {cell.text!r} {cell.marks}")
    print(
        f"{suffix}: {len(different)} different, {ties} ties;",
        *(f"{sort} {read[sort]}/{total[sort]}" for sort in sorted(total)),
    )
    assert not different, "\n".join(different[:40])
    assert ties <= 1 + total["number"] // 500
    # Random runs are often nonsense, such as a lowered 1) after a number.
    least = {"number": 0.85, "text": 0.9, "date": 1, "runs": 0.55}
    assert all(read[sort] >= least[sort] * total[sort] for sort in least), (read, total)
