"""What YAML would change, split or refuse, and files as editors save them."""

import pytest
from projects import findings, marked, only_finding, text, write_project

from truesheet.findings import Collector
from truesheet.model.text import Snippet
from truesheet.source import nodes
from truesheet.source.yaml_reader import parse_yaml

TABLE = text("""
    title: Maße
    columns:
      d: {unit: µm}
    rows:
      A: {d: 1.50}
      B: {d: x}
""")


def plain(node):
    if isinstance(node, Snippet):
        return node.text
    if isinstance(node, nodes.Sequence):
        return [plain(item) for item in node.items]
    return {key: plain(value) for key, value in node.values.items()}


def read(source):
    collected = Collector()
    node = parse_yaml(source, "a.yaml", collected)
    return node and plain(node), collected.findings


@pytest.mark.parametrize(
    "value", ["020", "0510210600", "12E3", "8.80", "no", "null", "~", "1:30", "was?", "2027-01-05", "https://a.org/b"]
)
def test_scalars_stay_as_written(value):
    assert read(f"a: {value}\nb: {{c: {value}}}\n{value}: x") == ({"a": value, "b": {"c": value}, value: "x"}, [])


@pytest.mark.parametrize(
    ("line", "retyped"),
    [
        ("unit: %", 'unit: "%"'),
        ("q: {label: Share, unit: %}", 'q: {label: Share, unit: "%"}'),
        ("v: >= 8", 'v: ">= 8"'),
        ("v: > 15 <= 60", 'v: "> 15 <= 60"'),
        ("v: >8", 'v: ">8"'),
        ("A: {v: >= 8, w: 1}", 'A: {v: ">= 8", w: 1}'),
        ("c: {formula: max(a, b)}", 'c: {formula: "max(a, b)"}'),
        ("c: {formula: max(a, b), digits: 3}", 'c: {formula: "max(a, b)", digits: 3}'),
        ('given: {C: cages["GR9"].C}', """given: {C: 'cages["GR9"].C'}"""),
        ("A: {m: 0,25}", "A: {m: 0.25}"),
        ("A: {m: 0,25, L: 1,5}", "A: {m: 0.25, L: 1.5}"),
        ("A: {m: 17 ±0,1}", "A: {m: 17 ±0.1}"),
        ("v: [1,5, 2]", "v: [1.5, 2]"),
        ("c: {label: Width, largest, unit: mm}", 'c: {label: "Width, largest", unit: mm}'),
        ("A: {L:25}", "A: {L: 25}"),
        ("a: Nr #3", 'a: "Nr #3"'),
        ("title: Note: read this", 'title: "Note: read this"'),
        ("template: {n} × {g}", 'template: "{n} × {g}"'),
        ("designation: {size}", 'designation: "{size}"'),
        ("title: {{ max(t.L) }}", 'title: "{{ max(t.L) }}"'),
        ("- {require: x in [1, 2], label: Y}", '- {require: "x in [1, 2]", label: Y}'),
        ("label: *Only* this", 'label: "*Only* this"'),
        ("label: **Only** this", 'label: "**Only** this"'),
        ('require: "a" == b', """require: '"a" == b'"""),
    ],
)
def test_a_refused_or_split_line_is_shown_as_it_should_be_typed(line, retyped):
    value, (finding,) = read(f"# first\n{line}\n")
    assert (finding.code, finding.line, finding.help) == ("source.syntax", 2, f"Type the line like this: {retyped}")
    assert read(retyped) == (value, [])


def test_one_run_finds_every_slip():
    _, found = read("a: %\nb: {m: 0,25}\nc: >= 8\nd: 1\nd: 2\n")
    assert sorted(finding.line for finding in found) == [1, 2, 3, 5]


@pytest.mark.parametrize(
    ("source", "code", "place"),
    [
        ("a: 1\nb: {c: 1, c: 2}", "source.duplicate-key", (2, 11)),
        ("a: !!python/object/apply:os.getcwd []", "source.tag", (1, 4)),
        ("a: !!str 1", "source.tag", (1, 4)),
        ("a:\n\tb: 1\n\tc: 2", "source.syntax", (2, 1)),
        ("a:\n\u00a0\u00a0b: 1", "source.syntax", (2, 1)),
        ("a: {b: 1\nc: {d: 2}", "source.syntax", (1, 4)),
        ("a:\n    b: 1\n  c: 2", "source.syntax", (3, 3)),
        ("a: 1\nb\nc: 2", "source.syntax", (2, 1)),
        ("a: 1\n---\nb: 2", "source.syntax", (3, 1)),
        ("a: *b", "source.syntax", (1, 4)),
        ("a: 1\nb: {? ", "source.syntax", (2, 1)),
        ("a:\n  b: 1\n\tc:\n  d: 1\n  d: 2", "source.syntax", (3, 1)),
        ("a: &a [*a]", "source.syntax", (1, 8)),
        ("rows:\n  #10: {d: 4.8}\n  M5: {d: 5}", "source.comment", (2, 3)),
    ],
)
def test_faults_of_yaml(source, code, place):
    _, (finding,) = read(source)
    assert (finding.code, (finding.line, finding.column)) == (code, place)
    assert finding.help


def test_anchors_and_merge_keys():
    value, found = read("a: &a {x: 1, y: &y 2}\nb: &b {x: 5, z: 6}\nc: {<<: [*a, *b], y: 3}\nd: *y")
    assert (value["c"], value["d"], found) == ({"x": "1", "y": "3", "z": "6"}, "2", [])


@pytest.mark.parametrize(
    "source",
    [
        "[" * 100_000,
        "[" * 33 + "]" * 33,
        "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 40)),
        "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)),
        "a0: &a0 {x: 1}\n" + "".join(f"a{n}: &a{n} {{<<: [{f'*a{n - 1}, ' * 9}]}}\n" for n in range(1, 12)),
    ],
    ids=["very deep", "just too deep", "deep by aliases", "alias bomb", "merge bomb"],
)
def test_depth_and_bombs_are_refused(source):
    value, (finding,) = read(source)
    assert (value, finding.code) == (None, "source.limit")


def test_the_deepest_nesting_that_is_allowed():
    assert read("[" * 32 + "]" * 32)[1] == []


@pytest.mark.parametrize(
    "content",
    [
        TABLE.encode("utf-8-sig"),
        TABLE.encode("utf-16"),
        TABLE.replace("\n", "\r\n").encode(),
        TABLE.replace("\n", "\r").encode(),
        TABLE.replace("\n", " \t\n").encode(),
        TABLE.rstrip().encode(),
    ],
    ids=["BOM", "UTF-16", "CRLF", "CR", "trailing blanks", "no last line break"],
)
def test_files_as_editors_save_them_keep_their_places(tmp_path, content):
    finding = only_finding(tmp_path, {"tables/t.yaml": content})
    assert (finding.code, finding.line, finding.column, marked(finding)) == ("table.cell", 6, 10, "x")


def test_windows_1252_is_refused_with_the_cause_and_still_checked(tmp_path):
    encoding, cell = findings(tmp_path, {"tables/t.yaml": TABLE.encode("cp1252")})
    assert (encoding.code, encoding.line, encoding.column, cell.code) == ("source.encoding", 1, 10, "table.cell")
    assert "Windows-1252" in encoding.message


@pytest.mark.parametrize(
    ("content", "code"),
    [(b"#" * 20_000_001, "source.limit"), (b"PK\x03\x04\0\0\xff\xfe", "source.encoding"), (b"", "source.value")],
    ids=["too large", "binary", "empty"],
)
def test_a_file_that_is_no_table_has_one_finding(tmp_path, content, code):
    assert only_finding(tmp_path, {"tables/t.yaml": content}).code == code


def test_a_link_out_of_the_project_is_not_followed(tmp_path):
    (tmp_path / "other.yaml").write_text(TABLE)
    root = write_project(tmp_path / "a project", {"tables/a.yaml": TABLE.replace("x", "2")}).root
    (root / "catalog_src/demo/tables/t.yaml").symlink_to(tmp_path / "other.yaml")
    finding = only_finding(root, {})
    assert (finding.code, finding.source_line) == ("source.outside", None)
