from pathlib import Path

import pytest

from truesheet.importing.yaml_tree import (
    Block,
    LayoutError,
    apply_changes,
    find_tree,
    format_tree,
    move_entry,
    parse_tree,
)

ODD = """\
---
# Above
title: >
  Folded
  text
empty:
list:
- a   # one
- [b, c]

"quoted: key" :   { a : 1,  b: {c: Ä𝔸} , }  # after
block: &anchor
    # inside
    a:
      value: 1

    b: {
      x: 1,  # first
      y: 2
    }
alias: *anchor
# The end
"""


def change(text, old, new):
    tree = parse_tree(text)
    apply_changes(tree, old, new)
    return format_tree(tree)


def test_every_character_is_kept():
    files = list((Path(__file__).parents[1] / "compatibility/format1").rglob("*.yaml"))
    for text in [ODD, *(file.read_text("utf-8") for file in files)]:
        assert format_tree(parse_tree(text)) == text


@pytest.mark.parametrize(
    ("text", "old", "new", "expected"),
    [
        ("a: 1  # c\n", {"a": "1"}, {"a": "2"}, "a: 2  # c\n"),
        ("a:\nb: 1\n", {"a": '""'}, {"a": "2"}, "a: 2\nb: 1\n"),
        ("a: >\n  x\nb: 1\n", {"a": "x"}, {"a": "y"}, "a: y\nb: 1\n"),
        ("a: {text: x, context: y}\n", {"a": "x"}, {"a": "z"}, "a: {text: z, context: y}\n"),
        ("a:  # c\n  value: 1\n  note: n\n", {"a": {"value": "1", "note": "n"}}, {"a": "1"}, "a: 1  # c\n"),
        ("r:\n  a: 1\n", {"r": {"a": "1"}}, {"r": {}}, "r: {}\n"),
        ("r: {a: 1, b: 2, c: 3}\n", {"r": {"a": "1", "c": "3"}}, {"r": {}}, "r: {b: 2}\n"),
        ("r: {b: 2}\n", {"r": {"b": "2"}}, {"r": {"a": "1", "b": "2", "c": "3"}}, "r: {a: 1, b: 2, c: 3}\n"),
        ("r: {a: 1,  # c\n  b: 2}\n", {"r": {"b": "2"}}, {"r": {}}, "r: {a: 1,  # c\n  }\n"),
        ("# Small\na: 1  # gone\nb: 2\n", {"a": "1"}, {}, "# Small\nb: 2\n"),
        ("a: 1\n# B\nb: 2  # b\n", {"a": "1", "b": "2"}, {"b": "2", "a": "1"}, "# B\nb: 2  # b\na: 1\n"),
        ("r:\n    a: 1\n", {"r": {}}, {"r": {"b": Block(c="2")}}, "r:\n    a: 1\n    b:\n      c: 2\n"),
    ],
)
def test_a_change_touches_nothing_else(text, old, new, expected):
    assert change(text, old, new) == expected


def test_a_moved_entry_takes_its_comments_and_the_new_indent():
    tree = parse_tree("a:\n  x: 1\n  # Why\n  y:\n    z: {k: 1,\n      l: 2}  # z\nb:\n    w: 2\n")
    move_entry("y", find_tree(tree, "a"), find_tree(tree, "b"))
    assert format_tree(tree) == "a:\n  x: 1\nb:\n    w: 2\n    # Why\n    y:\n      z: {k: 1,\n        l: 2}  # z\n"


@pytest.mark.parametrize("text", ["x: &s {d: 1}\na: *s\n", "x: &s {d: 1}\n<<: {a: *s}\n"])
def test_what_comes_from_an_anchor_is_not_changed(text):
    with pytest.raises(LayoutError):
        change(text, {"a": {"d": "1"}}, {"a": {"d": "2"}})
