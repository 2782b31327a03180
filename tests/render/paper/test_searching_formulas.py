"""A formula is drawn as outlines, and a reader of the PDF still finds its symbols and numbers."""

import shutil
import subprocess

import pypdfium2
import pytest
from printed import catalog_pdf

FILES = {
    "rules/r.yaml": """
        calculations:
          c:
            title: Lever
            inputs: {F_max: {label: Force, unit: N}, l: {label: Arm, unit: mm}}
            steps: {M: {label: Moment, formula: F_max * l, unit: N*mm}, y: {label: Twice, formula: 2 * l, unit: mm}}
    """,
    "examples.yaml": "one: {title: One, calculation: c, given: {F_max: 12500, l: 3.5}}",
    "chapters/a.md": "# A\n\nKeep {math}`P_0 <= 7.5 kN`.\n\n```{formula} c\n```\n\n```{example} one\n```\n\nThe end.\n",
}
EXPECTED = ["P0 ≤ 7.5 kN", "M = Fmax · l", "y = 2 · l", "12 500 N · 3.5 mm", "43 750 N·mm"]


@pytest.fixture(scope="module")
def pdf(tmp_path_factory):
    return catalog_pdf(tmp_path_factory.mktemp("formulas"), FILES)


def test_pdfium_reads_a_formula_between_its_label_and_its_result(pdf):
    document = pypdfium2.PdfDocument(pdf)
    text = " ".join(document[2].get_textpage().get_text_range().split())
    document.close()
    assert [each for each in EXPECTED if each not in text] == []
    assert "Twice y = 2 · l = 2 · 3.5 mm = 7 mm" in text


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
def test_poppler_finds_symbols_and_numbers(pdf):
    text = " ".join(subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True, check=True).stdout.split())
    assert [each for each in EXPECTED if each not in text] == []
