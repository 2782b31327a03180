"""Photos and fonts that can be used although a part of them is odd."""

import io
import logging

import pytest
from drawn import save_image
from fonts import make_collection, make_font
from PIL import Image, ImageOps

from truesheet.findings import Collector, Location
from truesheet.model.text import Snippet
from truesheet.render.photos import decode_photo, scale_photo
from truesheet.source.files import Files
from truesheet.source.fonts import read_font


def make_turned(orientation):
    exif = Image.Exif()
    exif.update({0x0112: orientation, 0x010F: "Maker"})
    return save_image(Image.frombytes("L", (3, 2), bytes(range(0, 240, 40))), "PNG", exif=exif)


@pytest.mark.parametrize("orientation", range(10))
def test_a_photo_is_turned_as_pillow_turns_it(orientation):
    content = make_turned(orientation)
    assert decode_photo(content)[0].tobytes() == ImageOps.exif_transpose(Image.open(io.BytesIO(content))).tobytes()


def test_a_tag_of_the_wrong_type_does_not_keep_a_photo_from_being_turned():
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "Maker"})
    # The maker's name becomes the image's width.
    content = save_image(Image.new("L", (3, 2)), "JPEG", exif=exif.tobytes().replace(b"\x01\x0f", b"\x01\x00"))
    assert (scale_photo(content, 9)[2:], decode_photo(content)[0].size) == ((2, 3), (2, 3))


def test_a_strip_too_long_for_jpeg_stays_a_png():
    assert scale_photo(save_image(Image.new("L", (1, 70_000)), "PNG"), 9)[1:] == ("png", 1, 70_000)


def test_damaged_names_in_a_font_print_nothing(tmp_path, capsys, monkeypatch):
    content = bytearray(make_collection(make_font("a ")))
    entry = content.index(b"name")
    content[int.from_bytes(content[entry + 8 : entry + 12]) + 3] = 200  # The count of names.
    (tmp_path / "a.ttc").write_bytes(content)
    monkeypatch.setattr(logging.getLogger(), "handlers", [])
    assert read_font(Files(tmp_path), "a.ttc", Snippet("a.ttc", Location("theme.yaml")), None, True, Collector())
    assert capsys.readouterr().err == ""
