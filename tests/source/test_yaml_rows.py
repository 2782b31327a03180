"""The quick way to read rows gives what the parser gives when it reads every line."""

import random

import pytest

from truesheet.findings import Collector
from truesheet.model.text import Snippet
from truesheet.source import nodes, yaml_reader

KEYS = ["A1", "A 2", "7", "x.y/z", "ä-1", "B ", '"q"', "&a k", "- m", "<<", "k #1", "n: o", "? p", "1,5", "A1"]
VALUES = ["{}", "{L: 1}", "{L: -2.5, m: 3 kg}", "{L: 1, L: 2}", "{L: 1,5}", "{L: 1} ", "{L: 1},", "{L: 1} # c", "*a"]
OTHERS = ["rows:", "text: |", "text: >", "list:", "flow: {", "}", "[", "]", "words", "", "# c", '"open', 'shut"', "---"]


def describe(node):
    if node is None or isinstance(node, Snippet):
        return node
    if isinstance(node, nodes.Sequence):
        return node.location, [describe(item) for item in node.items]
    return node.location, [(key, describe(value)) for key, value in node.entries()]


def read(text, offset):
    findings = Collector()
    return describe(yaml_reader.parse_yaml(text, "t.yaml", findings, offset)), findings.findings


def write_text(chance):
    lines, indent = [], 0
    for number in range(chance.randint(2, 8)):
        if chance.random() < 0.15:
            indent = chance.choice([0, 2, 2, 4])
        if chance.random() < 0.2:
            lines.append(" " * indent + (other := chance.choice(OTHERS)))
            indent += 2 * other.endswith((":", "|", ">", "{"))
        else:
            key = chance.choice(KEYS) if chance.random() < 0.3 else f"R{number}"
            lines.append(f"{' ' * indent}{key}: {chance.choice(VALUES[: 3 if chance.random() < 0.8 else None])}")
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("offset", [(0, 0), (4, 2)])
def test_rows_are_read_as_by_the_parser_alone(monkeypatch, offset):
    chance = random.Random(1)
    texts = [write_text(chance) for _ in range(2000)]
    taken = sum(bool(yaml_reader._run_quick_pass(text.split("\n"), "t.yaml", Collector(), offset)) for text in texts)
    assert taken > len(texts) / 10
    quickly = [read(text, offset) for text in texts]
    monkeypatch.setattr(yaml_reader, "_run_quick_pass", lambda *_: None)
    for text, result in zip(texts, quickly, strict=True):
        assert result == read(text, offset), text
