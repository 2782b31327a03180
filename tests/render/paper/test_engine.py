"""Fonts that fontTools saves do not bring the time of day into a PDF."""

import io
import itertools
import time

import pikepdf
import pytest
from fontTools.misc import timeTools
from fontTools.ttLib import TTFont

from truesheet.model.theme import Theme
from truesheet.render.paper import engine


@pytest.fixture(autouse=True)
def moving_clock(monkeypatch):
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    ticks = itertools.count(int(time.time()), 60)
    monkeypatch.setattr(timeTools, "timestampSinceEpoch", lambda _: next(ticks) - timeTools.epoch_diff)


def write_pdf():
    document = engine.load_engine(Theme()).lay_out("<p>Bolt <b>M8</b></p>", "", {}, {})
    with engine.capture_log() as log:
        return engine.write(document, {}, lambda *_: None), log


def test_without_the_subsetter_of_harfbuzz(monkeypatch):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    content, log = write_pdf()
    assert any("Using fontTools" in line for line in log)
    assert write_pdf()[0] == content
    with pikepdf.open(io.BytesIO(content)) as pdf:
        files = [
            each.FontFile2 for each in pdf.objects if isinstance(each, pikepdf.Dictionary) and "/FontFile2" in each
        ]
        assert len(files) == 2
        for file in files:
            assert file.Length1 == len(file.read_bytes())
            font = TTFont(io.BytesIO(file.read_bytes()), checkChecksums=2)
            assert font["head"].modified == -timeTools.epoch_diff
