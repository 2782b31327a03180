"""Links to sections whose headings read alike."""

from printed import built
from projects import only_finding


def with_link(target):
    return {"chapters/a.md": "# A\n\n## Mounting\n", "chapters/b.md": f"# B\n\nSee []({target}).\n\n## Mounting\n"}


def test_a_link_that_can_mean_two_sections_is_a_warning_that_names_both(tmp_path):
    finding = only_finding(tmp_path, with_link("#section-mounting"))
    assert (finding.code, finding.severity, finding.line) == ("chapter.link", "warning", 3)
    assert "#section-mounting--1 (in a), #section-mounting--2 (in b)" in finding.help


def test_a_number_chooses_one(tmp_path):
    for number, section in {1: "1.1", 2: "2.1"}.items():
        site = built(tmp_path, with_link(f"#section-mounting--{number}"), format="html")
        assert f"Section\u00a0{section}<" in (site / "b.html").read_text("utf-8")
