"""However a build ends, each file is its old self or its new self, and the next build finishes the work."""

import os
import random
import resource
import shutil
import signal
import subprocess
import sys
import time

import psutil
import pytest
from printed import contents, table
from projects import write_project

import truesheet

COMMAND = [sys.executable, "-m", "truesheet", "build"]
# Ends the process, with no clean-up, before the n-th change that it makes in the output folder.
KILLED = """
import os, sys, truesheet
left = int(sys.argv[1])
def hook(event, arguments):
    global left
    is_change = event in ("os.rename", "os.remove", "os.mkdir") or (event == "open" and "w" in str(arguments[1]))
    if is_change and "/build" in str(arguments[0]) and (left := left - 1) < 0:
        os._exit(9)
sys.addaudithook(hook)
truesheet.build(truesheet.load("."), format="html")
print(int(sys.argv[1]) - left)
"""


@pytest.fixture
def states(tmp_path):
    """A built project whose sources have changed since, with its old output and the one to come."""
    old = truesheet.build(
        write_project(tmp_path, {"tables/t.yaml": table(2, more="datasheets: rows\n")}), format="html"
    )
    project = write_project(tmp_path, {"tables/t.yaml": table(4, 3, more="datasheets: rows\n")})
    return contents(old.out), contents(truesheet.build(project, format="html", out=tmp_path / "new").out)


def is_old_or_new(root, old, new):
    present = contents(root / "build")
    return present.keys() >= old.keys() and all(
        data in (old.get(path), new.get(path)) for path, data in present.items()
    )


def finished(root):
    return contents(truesheet.build(truesheet.load(root), format="html").out)


def test_killed_at_random_moments(tmp_path, states):
    shutil.copytree(tmp_path / "build", tmp_path / "old")

    def attempt(changes):
        shutil.rmtree(tmp_path / "build")
        shutil.copytree(tmp_path / "old", tmp_path / "build")
        return subprocess.run(
            [sys.executable, "-c", KILLED, str(changes)], cwd=tmp_path, capture_output=True, check=False
        )

    total, mixed = int(attempt(10**6).stdout), 0
    for changes in (*random.Random(1).sample(range(total), 4), total - 12):
        assert attempt(changes).returncode == 9
        assert is_old_or_new(tmp_path, *states)
        mixed += contents(tmp_path / "build") not in states
        assert finished(tmp_path) == states[1]
    assert mixed


def test_a_full_disk(tmp_path, states):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "1"}
    ran = subprocess.run(
        [*COMMAND, "--format", "html"],
        cwd=tmp_path,
        preexec_fn=limit,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )
    assert (ran.returncode, "File too large" in ran.stderr, "Traceback" in ran.stderr) == (2, True, False)
    assert contents(tmp_path / "build") == states[0]
    assert finished(tmp_path) == states[1]


def test_two_builds_at_once(tmp_path, states):
    both = [
        subprocess.Popen([*COMMAND, "--format", "html"], cwd=tmp_path, stderr=subprocess.PIPE, text=True) for _ in "ab"
    ]
    ends = [(build.communicate()[1], build.returncode) for build in both]
    assert all(status == 0 or "another build" in err for err, status in ends)
    assert contents(tmp_path / "build") == states[1]


@pytest.mark.parametrize("ending", ["ctrl-c", "kill", "worker"])
def test_no_worker_is_left(tmp_path, ending):
    write_project(tmp_path, {"tables/t.yaml": table(400, more="datasheets: rows\n")})
    command = [*COMMAND, "--jobs", "2", "--only", "datasheets", "--format", "pdf"]
    # Tests that a shell starts with & would pass on that Ctrl-C is ignored.
    own_group = {"start_new_session": True, "preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True, **own_group) as build:
        while not list(tmp_path.glob("build/.truesheet/cache/*")):
            assert build.poll() is None
            time.sleep(0.05)
        children = psutil.Process(build.pid).children(recursive=True)
        workers = [child for child in children if "LokyProcess" in " ".join(child.cmdline())]
        assert len(workers) == 2
        if ending == "ctrl-c":
            os.killpg(build.pid, signal.SIGINT)
        else:
            (build if ending == "kill" else workers[0]).kill()
        err = build.communicate(timeout=60)[1]  # It returns when no process holds the pipe any more.
    assert (build.returncode, "Traceback" in err) == ({"ctrl-c": 130, "kill": -9, "worker": 2}[ending], False)
    assert contents(tmp_path / "build") == {}
