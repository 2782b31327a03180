import json
import os

import filelock
import pytest
from commands import run
from printed import contents, table
from projects import write_project

import truesheet

SHEETS = "datasheets: rows\n"


def build(root, rows=2, **options):
    return truesheet.build(write_project(root, {"tables/t.yaml": table(rows, more=SHEETS)}), format="html", **options)


def test_errors_stop_a_build_and_leave_the_last_output_whole(tmp_path):
    before = contents(build(tmp_path).out)
    write_project(tmp_path, {"tables/t.yaml": table(3, more=SHEETS).replace("1000.5", "1,250")})
    ran = run(tmp_path, "build", "--format", "html")
    assert (ran.status, "t.yaml:" in ran.out, "--draft" in ran.err) == (1, True, True)
    assert contents(tmp_path / "build") == before


def test_a_file_in_the_way_stops_the_build_before_any_write(tmp_path):
    out = build(tmp_path).out
    (out / "demo/en/datasheets/b3.html").write_text("mine")
    before = contents(out)
    with pytest.raises(truesheet.UsageError, match=r"b3\.html"):
        build(tmp_path, 3)
    assert contents(out) == before


def test_a_file_in_the_way_of_the_first_build_stops_it(tmp_path):
    (tmp_path / "build/demo/en").mkdir(parents=True)
    (tmp_path / "build/demo/en/index.html").write_text("mine")
    with pytest.raises(truesheet.UsageError, match=r"index\.html"):
        build(tmp_path)
    assert contents(tmp_path / "build") == {"demo/en/index.html": b"mine"}
    assert not (tmp_path / "build/.truesheet").exists()


def test_only_a_full_build_removes_and_only_what_it_wrote(tmp_path):
    out = build(tmp_path, 3).out
    (out / "demo/en/datasheets/notes.txt").write_text("mine")
    build(tmp_path, 1)
    assert (out / "demo/en/datasheets/b3.html").exists()
    truesheet.build(truesheet.load(tmp_path), jobs=1)
    assert sorted(path.name for path in (out / "demo/en/datasheets").iterdir()) == ["b1.html", "b1.pdf", "notes.txt"]


def test_a_draft_with_errors_removes_nothing(tmp_path):
    before = contents(build(tmp_path).out)
    assert not truesheet.build(write_project(tmp_path, {"tables/t.yaml": "title: ["}), draft=True, jobs=1).ok
    assert contents(tmp_path / "build").keys() >= before.keys()


def test_a_file_that_did_not_change_is_not_touched(tmp_path):
    stamps = {path: path.stat().st_mtime_ns for path in build(tmp_path).files}
    assert {path: path.stat().st_mtime_ns for path in build(tmp_path).files} == stamps


@pytest.mark.parametrize("link", ["build", "build/demo", "build/.truesheet", "build/demo/en/index.html"])
def test_no_link_leads_a_build_elsewhere(tmp_path, link):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "project" / link).parent.mkdir(parents=True)
    (tmp_path / "project" / link).symlink_to(tmp_path / "elsewhere")
    with pytest.raises(truesheet.UsageError):
        build(tmp_path / "project")
    assert not list((tmp_path / "elsewhere").iterdir())


def test_a_forged_record_deletes_nothing_outside(tmp_path):
    out = build(tmp_path).out
    (out / "demo/link").symlink_to(tmp_path / "catalog_src/demo")
    forged = ["../catalog_src/demo/catalog.yaml", "demo/../../catalog_src/demo/catalog.yaml", "demo/link/catalog.yaml"]
    record = json.loads((out / ".truesheet/record.json").read_text())
    record["files"] |= {path: [] for path in (*forged, str(tmp_path / "catalog_src/demo/catalog.yaml"))}
    (out / ".truesheet/record.json").write_text(json.dumps(record))
    assert truesheet.build(truesheet.load(tmp_path), jobs=1).ok
    assert (tmp_path / "catalog_src/demo/catalog.yaml").exists()


def test_a_second_build_is_told_of_the_first(tmp_path):
    with filelock.FileLock(build(tmp_path).out / ".truesheet/lock"):
        ran = run(tmp_path, "build")
    assert (ran.status, "another build" in ran.err) == (2, True)


@pytest.mark.parametrize("out", ["catalog_src/demo/out", "catalog_src/demo/catalog.yaml", "file/out"])
def test_an_unusable_folder_is_refused(tmp_path, out):
    (tmp_path / "file").write_text("")
    with pytest.raises(truesheet.UsageError):
        build(tmp_path, out=tmp_path / out)


def test_a_read_only_output_is_left_whole(tmp_path):
    build(tmp_path)
    project = write_project(tmp_path, {"tables/t.yaml": table(3, more=SHEETS)})
    before, is_root = contents(tmp_path / "build"), os.geteuid() == 0
    truesheet.build(project, format="html", out=tmp_path / "expected")
    (tmp_path / "build/demo/en/datasheets").chmod(0o555)
    if (child := os.fork()) == 0:
        try:
            if is_root:  # Root may write anywhere, until it gives that up.
                _drop_capabilities()
            truesheet.build(project, format="html", jobs=1)
        except truesheet.UsageError as error:
            os._exit(7 if "read-only" in str(error) else 1)
        finally:
            os._exit(0)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 7
    assert contents(tmp_path / "build") == before
    (tmp_path / "build/demo/en/datasheets").chmod(0o755)
    assert contents(truesheet.build(project, format="html").out) == contents(tmp_path / "expected")


def _drop_capabilities():
    import ctypes

    header, none = (ctypes.c_uint32 * 2)(0x20080522, 0), (ctypes.c_uint32 * 6)()
    assert ctypes.CDLL(None).capset(header, none) == 0
