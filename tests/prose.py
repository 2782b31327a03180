"""Reads a chapter as the product does, and gives its HTML without building a site."""

import re

from lxml import html as lxml_html
from projects import write_project

from truesheet.api.project import read
from truesheet.checks.run import run_checks
from truesheet.compose.publication import Publication
from truesheet.compose.sitemap import make_sitemap
from truesheet.findings import finalize_findings
from truesheet.model.theme import Theme
from truesheet.render.jobs import PrintRun
from truesheet.render.paper.markup import PaperHtml


def set_chapter(root, markdown, files=None):
    """The markup of a chapter in the catalog's last language, and the findings. `markdown` begins in line 3."""
    project = write_project(root, {"chapters/a.md": f"# Title\n\n{markdown}\n".encode(), **(files or {})})
    sources = read(project, None, None)[0]
    checked = run_checks(sources)
    outline = checked.outlines["demo"]
    publication = Publication(outline, make_sitemap(outline), checked.languages["demo"][-1], {})
    part = publication.compose_part(next(iter(publication.openings))).part
    markup = PaperHtml(PrintRun(publication.imprint, False, None), Theme()).write_sequence(part.blocks)
    plain = re.sub(r' data-origin="\d+"| class="lead-in"|\n', "", str(markup))
    return plain, finalize_findings(checked.findings, sources.lines)


def read_text(markup):
    return lxml_html.fromstring(f"<div>{markup}</div>").text_content()
