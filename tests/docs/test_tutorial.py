"""The tutorial as it is written, and the ways in which a new user strays from it."""

import shutil

import pytest
import tutorial
from commands import run

import truesheet

CATALOG, TABLE = "catalog_src/copper/catalog.yaml", "catalog_src/copper/tables/busbars.yaml"
CHAPTER, RULES = "catalog_src/copper/chapters/range.md", "rules/copper.yaml"


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    root = tmp_path_factory.mktemp("tutorial")
    tutorial.follow(root, run)
    return root


@pytest.fixture
def root(followed, tmp_path):
    shutil.copytree(followed, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("build"))
    return tmp_path


def edit(root, path, old, new):
    text = (root / path).read_text("utf-8")
    assert old in text
    (root / path).write_text(text.replace(old, new), "utf-8")


def in_english(root):
    return truesheet.check(truesheet.load(root), lang="en").findings


def test_each_step_prints_what_is_shown_and_leaves_nothing_to_remark(root):
    assert run(root, "check", "--strict") == (0, "No findings.\n", "")


def test_the_calculator_finds_the_bars_that_the_last_step_names(followed, browser):
    with browser.new_page() as page:
        page.goto((followed / "build/copper/en/range.html").as_uri())
        page.fill('[data-calculator] [name="I"]', "1000")
        page.wait_for_selector('output[name="m"]:has-text("21.4")')
        passed = page.locator('[data-candidate][data-passed="true"]').all()
        assert [bar.get_attribute("data-candidate") for bar in passed] == ["CU10 80", "CU10 100"]
        assert passed[0].locator("a").get_attribute("href").startswith("datasheets/")


def test_an_import_without_a_project_tells_how_to_start_an_empty_one(tmp_path):
    ran = run(tmp_path, "import", tutorial.DOCS / "busbars.xlsx", "--catalog", "copper", "--all")
    assert ran.status == 2
    assert "mkdir catalog_src" in ran.err


@pytest.mark.parametrize("command", [["check"], ["build", "--format", "html", "--lang", "en"]])
@pytest.mark.parametrize(("line", "file"), [("rules: [copper]", RULES), ("chapters: [range]", CHAPTER)])
def test_a_file_that_is_not_listed_is_named(root, command, line, file):
    edit(root, CATALOG, line, "")
    # Without its rules file, a calculator would be an error of its own.
    (root / CHAPTER).write_text((root / CHAPTER).read_text("utf-8").partition("```{calculator}")[0], "utf-8")
    ran = run(root, *command)
    assert ran.status == 0
    said = ran.out if file == RULES else ran.err  # Rules that are not applied are a warning, and a chapter a note.
    assert file in said and line in said


@pytest.mark.parametrize(
    ("path", "saved_as"),
    [
        (RULES, "rules/copper.yaml.txt"),
        (RULES, "catalog_src/copper/rules/copper.yaml"),
        (CHAPTER, "catalog_src/copper/chapters/range.rtf"),
        (CHAPTER, "catalog_src/copper/chapter/range.md"),
        (CHAPTER, "catalog_src/copper/range.md"),
        (CHAPTER, "chapters/range.md"),
    ],
)
def test_a_file_in_the_wrong_place_is_pointed_out(root, path, saved_as):
    (root / saved_as).parent.mkdir(exist_ok=True)
    (root / path).rename(root / saved_as)
    assert f"If {saved_as} is meant, save it as {path}" in in_english(root)[0].help


@pytest.mark.parametrize(
    ("path", "old", "new", "advice"),
    [
        (RULES, "width * thickness", "width x thickness", "write * in place of the x"),
        (TABLE, "datasheets", "      datasheets", "remove the indent"),
        (CHAPTER, "```", "´´´", "three backticks"),
        (CHAPTER, "```", "'''", "three backticks"),
        (CHAPTER, "{{ max(busbars.rated_current) }}", "{max(busbars.mass)}", "write {{max(busbars.mass)}}"),
        (CHAPTER, "}}.", "}} A.", "Delete it after the }}"),
        (CHAPTER, "rated_current) }}", "width) }} mm in width", "Delete it after the }}"),
    ],
)
def test_a_slip_gets_its_own_advice(root, path, old, new, advice):
    edit(root, path, old, new)
    assert [finding for finding in in_english(root) if advice in finding.help]


@pytest.mark.parametrize("text", ["{{ max(busbars.width) | unit: in }} in all", "a set {a, b}", "`{max(a)}` in code"])
def test_prose_that_only_looks_like_a_slip_passes(root, text):
    edit(root, CHAPTER, "{{ max(busbars.rated_current) }}", text)
    assert in_english(root) == ()


def test_a_language_in_capitals_is_the_same_language(root):
    edit(root, CATALOG, "[en, de, it]", "[EN, DE, IT]")
    assert run(root, "check", "--strict").status == 0
