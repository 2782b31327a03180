from printed import catalog_pdf, page_texts
from projects import marked, only_finding

CONTENTS = "# Rails\n\n```{contents}\n```\n"


def test_a_chapter_lists_its_own_sections_with_their_pages(tmp_path):
    files = {
        "chapters/a.md": "# Start\n\n## Other\n\nText.\n",
        "chapters/b.md": f"{CONTENTS}\n## Sizes\n\n### Small\n\nText.\n\n```{{pagebreak}}\n```\n\n## Loads\n\nText.\n",
    }
    assert "Rails 2.1 Sizes, page 4 2.2 Loads, page 5" in page_texts(catalog_pdf(tmp_path, files))[3]


def test_without_sections_it_is_an_error(tmp_path):
    finding = only_finding(tmp_path, {"chapters/b.md": CONTENTS})
    assert (finding.code, finding.line) == ("chapter.directive", 3)
    assert "contents" in marked(finding)
