"""The README and the changelog keep up with the manual and the product."""

import re
import tomllib
from pathlib import Path

from truesheet.reports.manual import list_built_in_pages

ROOT = Path(__file__).parents[2]
README, CHANGELOG = ((ROOT / name).read_text("utf-8") for name in ("README.md", "CHANGELOG.md"))


def test_the_readme_links_each_page_of_the_manual_and_no_missing_file():
    links = set(re.findall(r'(?:\]\(|src=")([^)"#]+)', README))
    pages = {f"docs/{page.name}" for page in (ROOT / "docs").glob("*.md")} - {"docs/index.md", "docs/changelog.md"}
    assert pages - links == set()
    assert [link for link in links if not (ROOT / link).exists()] == []


def test_the_changelog_begins_with_this_version_and_names_only_codes_that_exist():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    assert re.search(r"^## (.*)", CHANGELOG, re.MULTILINE)[1] == version
    codes = set(re.findall(r"`([a-z]+\.[a-z-]+)`", CHANGELOG))
    assert codes
    assert codes <= set(list_built_in_pages())
