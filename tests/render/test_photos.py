"""Photos, as they are scaled and put into a PDF."""

import io
import struct

import numpy
import pdfplumber
import pytest
from drawn import save_image
from PIL import Image, ImageCms
from printed import catalog_pdf

from truesheet.model.theme import Theme
from truesheet.render.paper import engine
from truesheet.render.paper.drawings.photos import PlacedPhoto
from truesheet.render.photos import scale_photo

SRGB = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()


def scale(image, kind, width=100, **options):
    return Image.open(io.BytesIO(scale_photo(save_image(image, kind, **options), width).content))


def make_cmyk_profile():
    """Any mixture of inks is the same mid grey."""
    grid = bytes([128] * 3 * 2**4)
    ramp, identity = bytes(range(256)), struct.pack(">9i", *(65536 * (n % 4 == 0) for n in range(9)))
    table = b"mft1" + bytes(4) + bytes([4, 3, 2, 0]) + identity + ramp * 4 + grid + ramp * 3
    header = struct.pack(">I4x4s4s4s4s12x4s", 144 + len(table), b"\2\x10\0\0", b"prtr", b"CMYK", b"Lab ", b"acsp")
    return header.ljust(128, b"\0") + struct.pack(">I4sII", 1, b"A2B0", 144, len(table)) + table


@pytest.mark.parametrize(
    ("orientation", "corner"), list(enumerate([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0), (1, 0), (1, 1), (0, 1)], 1))
)
def test_it_stands_upright_and_tells_nothing_of_the_camera(orientation, corner):
    image, exif = Image.new("L", (800, 400), 255), Image.Exif()
    image.paste(0, (0, 0, 200, 200))
    exif[0x0112], exif[0x010F] = orientation, "Camera"
    scaled = scale(image, "JPEG", exif=exif)
    assert scaled.size == ((100, 200) if orientation > 4 else (100, 50))
    assert scaled.getpixel((5 + corner[0] * 90, 5 + corner[1] * (scaled.height - 10))) < 20
    assert not scaled.getexif()


def test_a_colour_profile_is_applied():
    swapped = SRGB.replace(b"rXYZ", b"....").replace(b"bXYZ", b"rXYZ").replace(b"....", b"bXYZ")
    scaled = scale(Image.new("RGBA", (9, 9), (200, 0, 0, 128)), "PNG", icc_profile=swapped)
    assert scaled.getpixel((4, 4)) == pytest.approx((0, 0, 200, 128), abs=2)
    assert "icc_profile" not in scaled.info


@pytest.mark.parametrize(
    ("profile", "color"), [(None, (0, 174, 239)), (make_cmyk_profile(), (119, 119, 119))], ids=[0, 1]
)
def test_cmyk_follows_its_profile_or_else_process_inks(profile, color):
    scaled = scale(Image.new("CMYK", (300, 200), (255, 0, 0, 0)), "JPEG", icc_profile=profile)
    assert scaled.size == (100, 67)
    assert scaled.getpixel((9, 9)) == pytest.approx(color, abs=5)


def test_sixteen_bits_keep_their_grey_and_their_transparency():
    scaled = scale(Image.fromarray(numpy.array([[0x4000, 7]], dtype=numpy.uint16)), "PNG", transparency=7)
    assert [scaled.getpixel((x, 0)) for x in (0, 1)] == [(64, 255), (0, 0)]


def test_the_edge_of_a_cut_out_takes_no_colour_from_what_is_transparent():
    image = Image.new("RGBA", (333, 30), (0, 255, 0, 0))
    image.paste((255, 0, 0, 255), (0, 0, 165, 30))
    pixels = numpy.asarray(scale(image, "PNG"))
    assert pixels[..., 3].min() == 0
    assert pixels[pixels[..., 3] > 0][:, 1].max() == 0


def test_a_small_plain_jpeg_is_left_as_it_is():
    content = save_image(Image.effect_noise((110, 50), 60), "JPEG")
    assert scale_photo(content, 100).content == content


def test_its_original_and_resolution_are_known_in_print():
    photo = PlacedPhoto(original := save_image(Image.new("RGB", (900, 300)), "JPEG"))
    html = '<img src="a" style="width:1in"><img src="a" style="width:2in;height:2in;object-fit:cover">'
    engine.write(engine.load_engine(Theme()).lay_out(html, "", {}, {}, {"a": photo}), {}, lambda *_: None)
    assert (photo.original, photo.ppi) == (original, pytest.approx([900, 150]))


def test_a_pdf_has_300_pixels_to_the_inch_in_each_place(tmp_path):
    chapter = "# A\n\n```{figure} a\nwidth: 25\n```\n\n```{figure} b\nwidth: 50\n```\n"
    photo = save_image(Image.linear_gradient("L").resize((3000, 1000)), "JPEG")
    with pdfplumber.open(
        catalog_pdf(tmp_path, {"figures/a.jpg": photo, "figures/b.jpg": photo, "chapters/a.md": chapter})
    ) as pdf:
        resolutions = [image["srcsize"][0] * 72 / image["width"] for page in pdf.pages for image in page.images]
    assert resolutions == pytest.approx([300, 300], abs=1)
