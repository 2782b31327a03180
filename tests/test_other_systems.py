"""What Windows and macOS do differently, imitated on any system."""

import errno
import os
import unicodedata
from pathlib import Path

import pytest
from printed import table
from projects import findings, write_project

import truesheet
from truesheet.publish.folder import lock_output
from truesheet.storing import store


@pytest.fixture
def lock(monkeypatch):
    """Windows refuses to replace a file that another program has open."""
    locked, replace = set(), Path.replace

    def refusing(draft, target):
        if target in locked:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", refusing)
    return locked


def test_a_published_file_that_is_open_is_named_and_the_next_build_finishes(tmp_path, lock):
    page = truesheet.build(write_project(tmp_path, {"tables/a.yaml": table(1)}), format="html").out / "demo/en/a.html"
    project = write_project(tmp_path, {"tables/a.yaml": table(2)})
    lock.add(page)
    with pytest.raises(truesheet.UsageError, match=r"a\.html: Access is denied\. If another program has it open"):
        truesheet.build(project, format="html")
    lock.clear()
    assert truesheet.build(project, format="html").ok
    assert "2000.5" in page.read_text("utf-8")


def test_an_exported_file_that_is_open_stays_as_it_is(tmp_path, lock):
    store(path := tmp_path / "a.csv", b"old")
    lock.add(path)
    with pytest.raises(truesheet.UsageError, match="close it there"):
        store(path, b"new")
    assert [(each, each.read_bytes()) for each in tmp_path.iterdir()] == [(path, b"old")]


def test_a_file_whose_name_changes_only_in_case_is_neither_foreign_nor_deleted(tmp_path):
    def publish(path):
        with lock_output(tmp_path) as folder:
            folder.demand_room([path])
            folder.stage(path, b"page", [])
            folder.commit("record", is_full=True)

    old, new = "demo/en/Range.html", "demo/en/range.html"
    publish(old)
    if not (tmp_path / new).exists():  # One file under both names, as where case is ignored.
        os.link(tmp_path / old, tmp_path / new)
    publish(new)
    assert (tmp_path / old).samefile(tmp_path / new)


def test_a_name_with_the_accents_of_macos_is_found(tmp_path):
    files = {
        "catalog.yaml": "title: Demo\nchapters: [größen]",
        unicodedata.normalize("NFD", "chapters/größen.md"): "# Sizes",
    }
    assert findings(tmp_path, files) == []
