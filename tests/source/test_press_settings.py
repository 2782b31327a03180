from pathlib import Path

import pytest
from commands import run
from PIL import ImageCms
from projects import findings, marked, only_finding, write_project

import truesheet
from truesheet.loading import read_sources
from truesheet.source.press import PRESS

PROFILE = (Path(__file__).parents[1] / "compatibility/format1-additions/themes/ropes/ideal.icc").read_bytes()
SCREEN = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
CATALOG = "format: 1\ntitle: Demo\nlanguages: [en]\n"


def themed(settings, profile=PROFILE):
    return {"catalog.yaml": CATALOG + "theme: t\n", "themes/t/theme.yaml": settings, "themes/t/p.icc": profile}


@pytest.mark.parametrize(
    ("profile", "reason"),
    [
        (None, "no such profile"),
        (SCREEN, "describes a screen"),
        (PROFILE.replace(b"prtrCMYK", b"prtrRGB "), "its colours are RGB"),
        (PROFILE[:500], "cut short"),
        (PROFILE.replace(b"B2A0", b"none"), "damaged"),
        (b"PK\3\4" + bytes(99), "ZIP archive"),
        (b"", "no ICC file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_profile_of_no_use_is_an_error_that_says_where_to_get_one(tmp_path, profile, reason):
    finding = only_finding(tmp_path, themed("press: {profile: p.icc}\n", profile))
    assert (finding.code, marked(finding)) == ("press.profile", "p.icc")
    assert reason in finding.message and "www.eci.org" in finding.help


@pytest.mark.parametrize(
    ("files", "place"),
    [
        ({"catalog.yaml": CATALOG}, "catalog.yaml:1"),
        (themed("paper: A4\n"), "theme.yaml:1"),
        (themed("paper: A4\npress: {pages: 4}\n"), "theme.yaml:2"),
    ],
)
def test_only_the_press_file_needs_a_profile(tmp_path, files, place):
    assert truesheet.check(write_project(tmp_path, files)).findings == ()
    ran = run(tmp_path, "build", "--press", "--jobs", "1")
    assert ran.status == 1 and all(part in ran.out for part in ("press.profile", place, "www.eci.org"))
    assert not list(tmp_path.glob("build/**/*.pdf"))


@pytest.mark.parametrize(
    ("settings", "code"),
    [
        ("press: {inks: {accent: [100, 60, 0]}}", "source.value"),
        ("press: {inks: {accent: [100, 60, 0, 101]}}", "source.value"),
        ("press: {inks: {accent: blue}}", "source.value"),
        ("press: {pages: 0}", "source.value"),
        ("press: {max_ink: 500}", "source.value"),
        ("press: {inks: {acent: [0, 0, 0, 0]}}", "source.unknown-key"),
        ("colors: {accent: '#000'}\npress: {inks: {accent: [60, 40, 40, 100]}}", "source.conflict"),
        ("colors: {text: '#14508c'}\npress: {inks: {accent: [9, 0, 0, 0], text: [0, 0, 0, 9]}}", "source.conflict"),
    ],
)
def test_settings_that_cannot_be_printed_are_errors(tmp_path, settings, code):
    assert only_finding(tmp_path, themed(settings)).code == code


@pytest.mark.parametrize("options", [{"format": "html"}, {"only": "datasheets"}])
def test_press_is_refused_where_no_printed_catalog_is_built(tmp_path, options):
    with pytest.raises(truesheet.UsageError, match="--press"):
        truesheet.build(write_project(tmp_path, {"catalog.yaml": CATALOG}), press=True, **options)


def test_the_manual_shows_settings_that_are_read_and_names_every_key(tmp_path):
    page = (Path(__file__).parents[2] / "docs/press.md").read_text("utf-8")
    settings = page.partition("theme.yaml\n")[2].partition("```")[0]
    assert "press:" in settings
    assert findings(tmp_path, themed(settings) | {"themes/t/PSOcoated_v3.icc": PROFILE}) == []
    assert [key for key in PRESS.keys if f"| `{key}` |" not in page] == []


@pytest.mark.parametrize(
    ("color", "inks", "said"),
    [
        ("#c8501e", "0.1, 0.8, 1, 0.05", "[10, 80, 100, 5]"),
        ("#eef2f6", "0.06, 0.02, 0, 0", "[6, 2, 0, 0]"),
        ("#c8501e", "100, 80, 10, 5", "another hue"),
        ("#c8501e", "0, 0, 0, 65", "another hue"),
        ("#14508c", "10, 6, 0, 2", "much lighter"),
        ("#eef2f6", "6, 2, 0, 50", "much darker"),
    ],
)
def test_inks_far_from_their_colour_are_a_warning(tmp_path, color, inks, said):
    settings = f"colors: {{accent: '{color}'}}\npress: {{inks: {{accent: [{inks}]}}}}"
    finding = only_finding(tmp_path, themed(settings))
    assert (finding.code, finding.severity, finding.line) == ("press.mismatch", "warning", 2)
    assert said in finding.message + finding.help


@pytest.mark.parametrize(
    ("color", "inks"),
    [
        ("#c8501e", "10, 80, 100, 5"),
        ("#0000ff", "100, 80, 0, 0"),
        ("#00ff00", "60, 0, 100, 0"),
        ("#ff0000", "0, 100, 100, 0"),
        ("#ffcc00", "0, 20, 100, 0"),
        ("#002147", "100, 80, 0, 60"),
        ("#111111", "60, 40, 40, 100"),
        ("#565e66", "0, 0, 0, 70"),
        ("#fcfcfc", "0, 0, 0, 1"),
    ],
)
def test_the_usual_inks_of_a_colour_pass_also_where_no_press_reaches_it(tmp_path, color, inks):
    assert findings(tmp_path, themed(f"colors: {{accent: '{color}'}}\npress: {{inks: {{accent: [{inks}]}}}}")) == []


@pytest.mark.parametrize("space", ["\xa0", "\u202f"])
def test_a_no_break_space_may_stand_before_a_unit(tmp_path, space):
    write_project(tmp_path, themed(f"press: {{bleed: 2{space}mm, inks: {{accent: [90{space}%, 60, 0, 20]}}}}\n"))
    (catalog,) = read_sources(tmp_path).catalogs.values()
    assert (catalog.theme.press.bleed, catalog.theme.press.inks) == (2, {"accent": (90, 60, 0, 20)})
