import pytest
from commands import run
from projects import write_project


@pytest.fixture
def root(tmp_path):
    return write_project(tmp_path, {"tables/t.yaml": "title: T\ncolumns: {d: }\nrows: {A: {d: 1}}"}).root


@pytest.mark.parametrize(
    "command",
    [
        "diff . --out x.pdf",
        "diff . --format html --out x.PDF",
        "diff . --out x.xlsx",
        "diff . --format text --out x.json",
        "diff . --out x.pages",
        "export --out x.pdf",
        "export --format xlsx --out x.xls",
        "export --format csv --out x.ods",
    ],
)
def test_an_ending_that_is_not_written_is_refused(root, command):
    ran = run(root, *command.split())
    assert (ran.status, list(root.glob("x.*"))) == (2, [])
    assert "--out" in ran.err or "--format" in ran.err


@pytest.mark.parametrize(
    ("command", "start"),
    [
        ("diff . --out x.html", "<"),
        ("diff . --format json --out x.txt", "{"),
        ("export --out x2027.1", "{"),
        ("export --format bmecat --out x.feed", "<"),
    ],
)
def test_another_name_is_taken(root, command, start):
    assert run(root, *command.split()).status == 0
    assert (root / command.split()[-1]).read_text("utf-8").startswith(start)
