import os
import subprocess
import sys

import pytest
from commands import run
from printed import contents, starter, table
from projects import write_project

FILES = {
    "catalog.yaml": "format: 1\ntitle: T\nlanguages: [en, en_GB]\n",
    "tables/t.yaml": table(12, more="datasheets: rows\n"),
}


def test_a_pattern_renders_those_sheets_and_no_others(tmp_path):
    write_project(tmp_path, FILES)
    ran = run(
        tmp_path, "build", "--product", "B1?", "--lang", "en_GB", "--only", "datasheets", "--format", "pdf", "--jobs", 1
    )
    assert sorted(contents(tmp_path / "build")) == [f"demo/en_GB/datasheets/b{n}.pdf" for n in (10, 11, 12)]
    assert (ran.status, "3 jobs rendered, 0 reused" in ran.err) == (0, True)


def test_a_pattern_that_matches_nothing_names_the_nearest_ids(tmp_path):
    write_project(tmp_path, FILES)
    ran = run(tmp_path, "build", "--product", "C12*")
    assert (ran.status, "nearest ids are B12" in ran.err, (tmp_path / "build").exists()) == (2, True, False)


def test_a_partial_build_keeps_the_links_of_a_whole_one(tmp_path):
    write_project(tmp_path, FILES)
    run(tmp_path, "build", "--format", "html")
    before = contents(tmp_path / "build")
    run(tmp_path, "build", "--format", "html", "--lang", "en", "--only", "datasheets", "--product", "B1")
    assert contents(tmp_path / "build") == before


@pytest.mark.parametrize(("options", "status"), [((), 0), (("--strict",), 1)])
def test_strict_stops_at_a_warning(tmp_path, options, status):
    write_project(tmp_path, {**FILES, "catalog.yaml": "format: 1\ntitle: T\nlanguages: [en, de]\n"})
    assert run(tmp_path, "build", "--format", "html", *options).status == status
    assert (tmp_path / "build").exists() == (status == 0)


def test_without_pango_check_and_html_work_and_pdf_gives_one_instruction(tmp_path):
    starter(tmp_path)
    (tmp_path / "site").mkdir()
    (tmp_path / "site/sitecustomize.py").write_text(
        "import cffi\nopen_library = cffi.FFI.dlopen\n"
        "cffi.FFI.dlopen = lambda self, name, *rest: open_library(self, str(name).replace('pango', 'absent'), *rest)\n"
    )

    def command(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
        call = [sys.executable, "-m", "truesheet", *arguments]
        return subprocess.run(call, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False)

    ran = command("build", "--jobs", "2")
    assert (ran.returncode, ran.stdout, ran.stderr.count("\n"), "install" in ran.stderr) == (2, "", 1, True)
    assert command("build", "--format", "html").returncode == 0
