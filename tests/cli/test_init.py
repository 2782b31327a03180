import pytest
from commands import run

TABLE = "catalog_src/tubes/tables/tubes.yaml"


def test_a_new_project_checks_clean(tmp_path):
    ran = run(tmp_path, "init", "my catalog")
    assert (ran.status, "cd 'my catalog'" in ran.err) == (0, True)
    written = {path for path in tmp_path.rglob("*") if path.is_file()}
    assert {tmp_path / line for line in ran.out.splitlines()} == written
    assert run(tmp_path / "my catalog", "check", "--strict")[:2] == (0, "No findings.\n")


def test_it_overwrites_only_with_force(tmp_path):
    (tmp_path / TABLE).parent.mkdir(parents=True)
    for path in (TABLE, "notes.txt"):
        (tmp_path / path).write_text("mine")
    ran = run(tmp_path, "init", ".")
    assert (ran.status, TABLE in ran.err, "--force" in ran.err) == (2, True, True)
    assert [path.read_text() for path in tmp_path.rglob("*.*")] == ["mine", "mine"]
    assert run(tmp_path, "init", ".", "--force").status == 0
    assert "title:" in (tmp_path / TABLE).read_text("utf-8")
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_force_replaces_a_link_and_not_what_it_points_to(tmp_path):
    (tmp_path / "other").write_text("mine")
    (tmp_path / "new" / TABLE).parent.mkdir(parents=True)
    (tmp_path / "new" / TABLE).symlink_to(tmp_path / "other")
    assert run(tmp_path, "init", "new", "--force").status == 0
    assert (tmp_path / "other").read_text() == "mine"


@pytest.mark.parametrize("folder", ["file", "file/below"])
def test_a_file_in_place_of_the_folder(tmp_path, folder):
    (tmp_path / "file").write_text("mine")
    ran = run(tmp_path, "init", folder, "--force")
    assert (ran.status, "cannot write" in ran.err, (tmp_path / "file").read_text()) == (2, True, "mine")
