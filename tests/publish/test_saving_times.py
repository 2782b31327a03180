import os

import pytest
from printed import contents, table
from projects import full_path, write_project

import truesheet
from truesheet.publish.workers import Processes

FILES = {f"chapters/{name}.md": f"# {name}\n\n```{{table}} {name}\n```\n" for name in "abc"}
FILES |= {f"tables/{name}.yaml": table(2, title=name.upper()) for name in "abc"}


@pytest.fixture
def build(tmp_path, monkeypatch):
    """Gives the chapters in the order in which they were rendered, and the files."""
    project, submit, jobs = write_project(tmp_path, FILES), Processes.submit, []
    monkeypatch.setattr(Processes, "submit", lambda self, job, theme: jobs.append(job) or submit(self, job, theme))

    def build_after_saving(last):
        jobs.clear()
        for path in FILES:
            os.utime(tmp_path / full_path(path), (0, 2000 if path == last else 1000))
        out = truesheet.build(project, format="pdf", jobs=1, out=tmp_path / f"out-{last.replace('/', '-')}").out
        parts = (getattr(job, "part", None) for job in jobs)
        return "".join(part.page for part in parts if hasattr(part, "page")), contents(out)

    return build_after_saving


def test_what_was_saved_last_is_rendered_first_and_gives_the_same_files(build):
    orders, files = zip(*map(build, ("none", "tables/c.yaml", "chapters/b.md")), strict=True)
    assert orders == ("abc", "cab", "bac")
    assert files[0] == files[1] == files[2]
