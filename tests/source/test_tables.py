import pytest
from projects import findings, marked, only_finding, text, write_project

from truesheet.loading import read_sources
from truesheet.model.table import Absent

TABLE = text("""
    title: Shackles
    id: {label: Type, hidden: no}
    notes: {hot: Only when hot.}
    columns:
      d: {label: Pin, unit: mm, deviation: ±0.1, under: [Sizes, Pin]}
      WLL: {label: {text: Load, context: lifting}, symbol: F_max, unit: kg, note: hot}
      code: {type: text}
      finish: {type: text, translate: true, optional: true}
    groups:
      small:
        label: Small ones
        shared: {finish: Zinc, WLL: 500}
        rows:
          0017: {d: 8.0, code: 020}
          MAR 3: {d: 10 ±0.3, code: 12E3, WLL: {value: 0.75 t, note: hot}}
      large:
        rows:
          06-8108: {d: n/a, code: no, WLL: on request}
          no: {d: {text: As drawn}, code: "1,250", WLL: 2000..3000}
""")


def changed(old, new):
    assert TABLE.count(old) == 1
    return {"tables/shackles.yaml": TABLE.replace(old, new)}


def test_every_cell_is_read_as_written(tmp_path):
    assert findings(tmp_path, {"tables/shackles.yaml": TABLE}) == []
    table = read_sources(tmp_path).catalogs["demo"].tables["shackles"]
    cells = {name: [row.cells[name].content for row in table.rows.values()] for name in table.columns}
    assert list(table.rows) == ["0017", "MAR 3", "06-8108", "no"]
    assert cells["code"] == ["020", "12E3", "no", "1,250"]
    assert cells["finish"] == ["Zinc", "Zinc", Absent.BLANK, Absent.BLANK]
    assert [str(cell) for cell in cells["d"][:2]] == ["8.0 ±0.1", "10 ±0.3"]
    assert (cells["d"][2], cells["d"][3].text, cells["WLL"][2]) == (
        Absent.NOT_APPLICABLE,
        "As drawn",
        Absent.ON_REQUEST,
    )
    assert (str(cells["WLL"][1]), table.rows["MAR 3"].cells["WLL"].note) == ("750", "hot")
    assert table.columns["WLL"].label.key == ("lifting", "Load")
    assert [heading.text for heading in table.columns["d"].under] == ["Sizes", "Pin"]


def test_a_row_that_overrides_a_shared_cell_splits_it(tmp_path):
    write_project(tmp_path, {"tables/shackles.yaml": TABLE})
    group = read_sources(tmp_path).catalogs["demo"].tables["shackles"].groups[0]
    assert [row.cells["WLL"] is group.shared["WLL"] for row in group.rows] == [True, False]


@pytest.mark.parametrize(
    ("old", "new", "code", "line", "place", "said"),
    [
        ("title:", "titel:", "source.unknown-key", 1, "titel", "Did you mean 'title'?"),
        ("title: Shackles", "# none", "source.missing-key", 1, "#", "title"),
        ("columns:", "colums:", "source.unknown-key", 4, "colums", "'columns'"),
        ("groups:", "group:", "source.unknown-key", 9, "group", "'groups'"),
        ("notes:", "note:", "source.unknown-key", 3, "note", "'notes'"),
        ("shared:", "share:", "source.unknown-key", 12, "share", "'shared'"),
        ("hidden: no", "hidden: 0", "source.value", 2, "0", "true or false"),
        ("unit: mm", "units: mm", "source.unknown-key", 5, "units", "'unit'"),
        ("unit: kg", "unit: kilo", "table.unit", 6, "kilo", "not a known unit"),
        ("deviation: ±0.1", "deviation: 0.1", "table.unit", 5, "0.1", "±0.1"),
        ("code: {type: text}", "code: {type: txt}", "source.value", 7, "txt", "'text'"),
        ("code: {type: text}", "code: {type: text, unit: mm}", "source.conflict", 7, "unit", "Remove"),
        ("code: {type: text}", "code: text", "source.value", 7, "text", "pairs"),
        ("unit: mm", "unit: mm, decimals: 1", "source.conflict", 5, "decimals", "formula"),
        ("unit: mm", "unit: mm, many: true", "source.conflict", 5, "many", "ref"),
        ("kg, note: hot", "kg, note: hott", "table.note", 6, "hott", "'hot'"),
        ("t, note: hot", "t, note: cold", "table.note", 15, "cold", "hot"),
        ("d: 8.0", "d: 8.0 kg", "table.cell", 14, "8.0 kg", "a mass"),
        ("d: 8.0", "d: NaN", "table.cell", 14, "NaN", "not a number"),
        ("d: 8.0", "d: true", "table.cell", 14, "true", "not a number"),
        ("d: 8.0", 'd: "1,250"', "table.cell", 14, "1,250", "ambiguous"),
        ("d: 8.0", "d: 1,250", "source.syntax", 14, "1,250", "ambiguous"),
        ("d: 8.0", "d: [8, 9]", "table.cell", 14, "[", "one value"),
        ("d: 8.0", "d: ", "table.cell", 14, "d", "empty"),
        ("d: 8.0", "D: 8.0", "source.unknown-key", 14, "D", "'d'"),
        ("d: 8.0", "x: 8.0", "source.unknown-key", 14, "x", "'d'"),
        ("d: 8.0, ", "", "table.missing-cell", 14, "0017", "no value for d"),
        ("WLL: 500", "WLL: 5oo", "table.cell", 12, "5oo", "not a number"),
        ("WLL: 500", "WWL: 500", "source.unknown-key", 12, "WWL", "'WLL'"),
        ("value: 0.75 t", "valeu: 0.75 t", "source.unknown-key", 15, "valeu", "'value'"),
        ("06-8108", "MAR 3", "source.duplicate-key", 18, "MAR 3", "line 15"),
        ("{d: 8.0, code: 020}", "[8.0, 020]", "source.value", 14, "[", "pairs"),
        ("  code: {type: text}\n", "", "source.unknown-key", 13, "code", "no column 'code'"),
        ("  code: {type: text}\n", "  code: {type: text}\n  L: {}\n", "table.missing-cell", 8, "L", "no row has"),
        ("  code: {type: text}\n", "  code: {type: text}\n  id: {}\n", "source.name", 8, "id", "another name"),
        ("  code: {", "  kode: {", "source.unknown-key", 14, "code", "'kode'"),
    ],
)
def test_one_fault_gives_one_finding(tmp_path, old, new, code, line, place, said):
    finding = only_finding(tmp_path, changed(old, new))
    assert (finding.code, finding.line, marked(finding), finding.table) == (code, line, place, "shackles")
    assert said in f"{finding.message} {finding.help}"


def test_a_cell_that_is_refused_names_its_row_and_column(tmp_path):
    finding = only_finding(tmp_path, changed("d: 8.0", "d: 8.O"))
    assert (finding.catalog, finding.row, finding.field, finding.found) == ("demo", "0017", "d", "8.O")


def test_a_column_of_words_without_its_type_is_one_finding(tmp_path):
    table = "title: T\ncolumns:\n  thread: {}\nrows:\n" + "".join(f"  A{n}: {{thread: M{n}}}\n" for n in range(5))
    finding = only_finding(tmp_path, {"tables/t.yaml": table})
    assert (finding.code, finding.line, marked(finding)) == ("table.cell", 3, "thread")
    assert "type: text" in finding.help


def test_any_text_can_name_a_column(tmp_path):
    table = "title: T\ncolumns: {d/D: {}, load-max: {}, in: {}}\nrows: {A: {d/D: 1, load-max: 2, in: 3}}"
    assert findings(tmp_path, {"tables/t-1.yaml": table}) == []


def test_rows_and_groups_exclude_each_other(tmp_path):
    assert only_finding(tmp_path, changed("groups:", "rows: {}\ngroups:")).code == "source.conflict"


@pytest.mark.parametrize(("columns", "codes"), [(200, []), (201, ["source.limit"])])
def test_the_limit_of_columns(tmp_path, columns, codes):
    table = "title: T\ncolumns:\n" + "".join(f"  c{n}: {{optional: true}}\n" for n in range(columns)) + "rows: {A: {}}"
    assert [finding.code for finding in findings(tmp_path, {"tables/t.yaml": table})] == codes


def test_rows_count_expanded_toward_their_limit(tmp_path):
    rows = ", ".join(f"r{n}: {{}}" for n in range(1001))
    groups = f"  g: &g {{rows: {{{rows}}}}}\n" + "".join(f"  g{n}: *g\n" for n in range(99))
    finding = only_finding(tmp_path, {"tables/t.yaml": f"title: T\ncolumns: {{}}\ngroups:\n{groups}"})
    assert (finding.code, finding.message) == ("source.limit", "the table has 100100 rows, but 100000 is the most")


@pytest.mark.parametrize("value", ["True", "NaN", "1.0", "1e1"])
def test_only_digits_are_a_whole_number(tmp_path, value):
    table = f"title: T\ncolumns: {{x: {{formula: 1, decimals: {value}}}}}\nrows: {{a: }}"
    assert marked(only_finding(tmp_path, {"tables/t.yaml": table})) == value


def test_a_lost_line_before_the_rows_is_one_finding(tmp_path):
    table = "title: T\ncolumns:\n  x: {}\n  a: {x: 1}\n  b: {x: 2}"
    assert only_finding(tmp_path, {"tables/t.yaml": table}).message == "a table needs 'rows' or 'groups'"
