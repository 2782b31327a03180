"""Counts the pages that WeasyPrint lays out for a printed catalog. It works with any version of truesheet.

layouts.py PROJECT CATALOG LANGUAGE OUT
"""

import sys
from collections import Counter
from unittest import mock

import pikepdf
import weasyprint

import truesheet


def count_pages(project: str, catalog: str, language: str, out: str) -> str:
    counts, render = Counter(), weasyprint.HTML.render

    def render_and_count(source, *arguments, **options):
        document = render(source, *arguments, **options)
        counts[source.etree_element.find("body").get("class") == "furniture"] += len(document.pages)
        return document

    with mock.patch.object(weasyprint.HTML, "render", render_and_count):
        choice = {"catalog": catalog, "lang": language, "only": "catalog", "format": "pdf"}
        (file,) = truesheet.build(truesheet.load(project), **choice, jobs=1, out=out).files
    with pikepdf.open(file) as pdf:
        pages = len(pdf.pages)
    return (
        f"{counts.total()} pages laid out for {pages}, {counts.total() / pages:.2f} for each; "
        f"{counts[False] / pages:.2f} without the {counts[True]} that carry only running heads"
    )


if __name__ == "__main__":
    print(count_pages(*sys.argv[1:]))
