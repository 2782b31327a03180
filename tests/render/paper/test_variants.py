import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from printed import SPECIMEN, catalog_pdf, page_texts

import truesheet
from truesheet.render.jobs import PDF_VARIANTS


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
@pytest.mark.parametrize("variant", PDF_VARIANTS)
def test_verapdf_confirms_each_variant(tmp_path, variant):
    options = {"lang": "en", "format": "pdf", "product": "KP25", "jobs": 1}
    report = truesheet.build(truesheet.load(SPECIMEN), out=tmp_path, pdf_variant=variant, **options)
    flavour = variant.removeprefix("pdf/").removeprefix("a-").replace("-", "")
    ran = subprocess.run(["verapdf", "--flavour", flavour, *report.files], capture_output=True, text=True, check=False)
    root = ElementTree.fromstring(ran.stdout)
    assert [rule.findtext("description") for rule in root.iter("rule")] == []
    assert [result.get("isCompliant") for result in root.iter("validationReport")] == ["true", "true"]


def test_a_variant_that_is_not_confirmed_is_not_offered(tmp_path):
    with pytest.raises(truesheet.UsageError, match="pdf/a-2b"):
        truesheet.build(truesheet.load(SPECIMEN), out=tmp_path, pdf_variant="pdf/x-4")


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_a_draft_marks_its_blank_pages_too_and_is_still_accessible(tmp_path):
    settings = "format: 1\ntitle: Demo\nlanguages: [en]\nchapters: [a]\nchapters_start: left\n"
    files = {"catalog.yaml": settings, "chapters/a.md": "# Bolts\n\nText.\n"}
    path = catalog_pdf(tmp_path, files, draft=True, pdf_variant="pdf/ua-1")
    assert [text.count("DRAFT") for text in page_texts(path)] == [1, 1, 1, 1]
    ran = subprocess.run(["verapdf", "--flavour", "ua1", path], capture_output=True, text=True, check=False)
    assert 'isCompliant="true"' in ran.stdout
