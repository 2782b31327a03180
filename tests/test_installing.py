"""Installs the package outside the checkout, offline. Its dependencies come from the running environment."""

import os
import shutil
import subprocess
import sys
import tarfile
import tomllib
import zipfile
from functools import partial
from pathlib import Path

import pytest
import tutorial

CHECKOUT = Path(__file__).parents[1]
VERSION = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
# The least that a user's system may offer: ASCII, where a file is opened without naming its encoding.
_PLAIN_SYSTEM = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def succeed(*command, cwd=None):
    ran = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stdout + ran.stderr


def install(source, target):
    """Gives a function that runs the installed command."""
    offline = ("--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir")
    succeed(sys.executable, "-m", "pip", "install", *offline, "--no-compile", "--target", target, source)
    environment = os.environ | _PLAIN_SYSTEM | {"PYTHONPATH": str(target), "TRUESHEET_DEBUG": "1"}
    call = partial(subprocess.run, env=environment, capture_output=True, encoding="utf-8")
    found = call([sys.executable, "-c", "import truesheet; print(truesheet.__file__)"], cwd=target.parent)
    assert Path(found.stdout.strip()).is_relative_to(target)

    def run(folder, *arguments):
        ran = call([shutil.which("truesheet", path=target / "bin"), *arguments], cwd=folder)
        return ran.returncode, ran.stdout, ran.stderr

    return run


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    """The wheel is made from the sdist, so it has nothing that the sdist lacks."""
    folder = tmp_path_factory.mktemp("dist")
    succeed(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, CHECKOUT)
    return folder / f"truesheet-{VERSION}.tar.gz", folder / f"truesheet-{VERSION}-py3-none-any.whl"


def test_sdist_and_wheel_have_every_file_of_the_package_and_no_catalog(dist):
    with tarfile.open(dist[0]) as sdist, zipfile.ZipFile(dist[1]) as wheel:
        tops, packed = {name.split("/")[1] for name in sdist.getnames()}, set(wheel.namelist())
    assert tops - {".gitignore"} == {"src", "LICENSE", "README.md", "pyproject.toml", "PKG-INFO"}
    files = (path for path in (CHECKOUT / "src").rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    own = {path.relative_to(CHECKOUT / "src").as_posix() for path in files if not path.name.startswith(".")}
    assert own - packed == set()
    data = """py.typed render/theme/print.css render/theme/templates/cover.html render/theme/fonts/OFL.txt
        render/theme/fonts/SourceSans3-Regular.ttf render/theme/blocks/web/index.html starter/i18n/it.po"""
    licences = {f"truesheet-{VERSION}.dist-info/licenses/LICENSE"}
    assert {f"truesheet/{name}" for name in data.split()} | licences <= packed


def test_the_wheel_runs_the_tutorial_with_the_line_ends_of_windows(dist, tmp_path):
    run = install(dist[1], tmp_path / "site")
    (folder := tmp_path / "my catalog").mkdir()
    assert run(folder, "--version") == (0, f"truesheet {VERSION}\n", "")
    tutorial.follow(folder, run, newline="\r\n")
    assert run(folder, "explain", "source.duplicate-key")[1].startswith("# source.duplicate-key")


def test_a_git_url_gives_a_command_that_starts_checks_and_builds_a_project(tmp_path):
    clone = tmp_path / "clone"
    shutil.copytree(CHECKOUT / "src", clone / "src")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(CHECKOUT / name, clone)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
    for step in (("init",), ("add", "."), (*author, "commit", "-m", "Release")):
        succeed("git", *step, cwd=clone)
    run = install(f"git+{clone.as_uri()}", tmp_path / "site")
    assert run(tmp_path, "init", "mine")[0] == 0
    assert run(tmp_path / "mine", "check", "--strict")[:2] == (0, "No findings.\n")
    assert run(tmp_path / "mine", "build", "--lang", "de", "--only", "catalog")[0] == 0
    assert (tmp_path / "mine/build/tubes/de/catalog.pdf").read_bytes().startswith(b"%PDF")
