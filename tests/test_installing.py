"""Installs the package outside the checkout, offline. Its dependencies come from the running environment."""

import os
import shutil
import subprocess
import sys
import tarfile
import tomllib
import venv
import zipfile
from functools import partial
from importlib import metadata
from pathlib import Path

import pytest
import tutorial
from packaging.requirements import Requirement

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
    assert tops - {".gitignore"} == {"src", "LICENSE", "README.md", "CHANGELOG.md", "pyproject.toml", "PKG-INFO"}
    files = (path for path in (CHECKOUT / "src").rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    own = {path.relative_to(CHECKOUT / "src").as_posix() for path in files if not path.name.startswith(".")}
    assert own - packed == set()
    data = """py.typed render/theme/print.css render/theme/templates/cover.html render/theme/fonts/OFL.txt
        render/theme/fonts/SourceSans3-Regular.ttf render/theme/blocks/web/index.html starter/i18n/it.po
        examples/motors/i18n/it.po examples/motors/catalog_src/motors/figures/flange.dxf"""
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


def link_dependencies(requirements, site):
    """Puts into `site` what pip would install for them, and nothing else of the running environment."""
    pending, seen = [(Requirement(line), "") for line in requirements], set()
    while pending:
        wanted, extra = pending.pop()
        if wanted.marker and not wanted.marker.evaluate({"extra": extra}):
            continue
        found = metadata.distribution(wanted.name)
        for own in {"", *wanted.extras}:
            if (found.name, own) not in seen:
                seen.add((found.name, own))
                pending += [(Requirement(line), own) for line in found.requires or ()]
        for top in {file.parts[0] for file in found.files} - {"..", "__pycache__"}:
            if not (site / top).exists():
                (site / top).symlink_to(found.locate_file(top))


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege there")
def test_the_wheel_builds_in_two_processes_with_only_its_own_dependencies_and_no_pgrep(dist, tmp_path):
    venv.create(tmp_path / "env", symlinks=True)
    site = next((tmp_path / "env/lib").glob("*/site-packages"))
    install(dist[1], site)
    link_dependencies(next(metadata.distributions(name="truesheet", path=[str(site)])).requires, site)
    environment = {**os.environ, "PATH": str(tmp_path / "env/bin"), "PYTHONPATH": ""}
    assert shutil.which("pgrep", path=environment["PATH"]) is None
    # The limit is only there to end a build that hangs.
    call = partial(subprocess.run, env=environment, cwd=tmp_path, capture_output=True, text=True, timeout=600)
    for undeclared in ("pytest", "distributed", "jsonschema"):
        assert "ModuleNotFoundError" in call(["python", "-c", f"import {undeclared}"]).stderr
    assert call(["python", "-m", "truesheet", "init", "mine"]).returncode == 0
    ran = call(
        ["python", "-m", "truesheet", "build", "--project", "mine", "--jobs", "2", "--lang", "en", "--only", "catalog"]
    )
    assert (ran.returncode, "Warning" in ran.stderr) == (0, False), ran.stderr
    assert (tmp_path / "mine/build/tubes/en/catalog.pdf").read_bytes().startswith(b"%PDF")
    refused = call(["python", "-m", "truesheet", "build", "--project", "mine", "--scheduler", "tcp://127.0.0.1:8786"])
    extra = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]["optional-dependencies"]["dask"]
    assert f"pip install '{extra[0]}'" in refused.stderr
