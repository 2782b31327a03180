"""A formula that is too wide for its line is cut into pieces."""

from projects import write_project
from twins import Twin


def list_pieces(root, formula):
    steps = f"{{y: {{label: Y, formula: '{formula}'}}}}"
    rules = f"calculations: {{c: {{title: C, inputs: {{x: {{label: X}}}}, steps: {steps}}}}}"
    write_project(root, {"rules/own.yaml": rules})
    (line,) = Twin.open(root).calculate("c", {"x": "7"}, works=True)["lines"]
    return [text for _, text in line[1]]


def test_a_long_list_after_in(tmp_path):
    numbers = [str(1000 + n) for n in range(12)]
    pieces = list_pieces(tmp_path, f"x in [{', '.join(numbers)}]")
    assert " ".join(pieces[len(pieces) // 2 :]) == f"= (7 ∈ {{{', '.join(numbers)}}})"
    assert max(map(len, pieces)) < 12


def test_a_long_sum_over_a_list_that_is_written_out(tmp_path):
    pieces = list_pieces(tmp_path, "sum(x * [1001, 1002, 1003, 1004, 1005, 1006, 1007, 1008])")
    assert pieces[:3] == ["y = x · 1001", "+ x · 1002", "+ x · 1003"]
