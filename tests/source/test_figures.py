"""Files that cannot be used as figures, and those that only lie beside them."""

import io

import pytest
from drawn import make_dxf, make_pdf, save_image
from PIL import Image, ImageCms
from projects import findings, only_finding

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9z"/></svg>'
NOISE = Image.effect_noise((200, 200), 60)
JPEG, PNG = save_image(NOISE, "JPEG"), save_image(NOISE, "PNG")
DXF = make_dxf(lambda model: model.add_circle((0, 0), 5))
PDF = make_pdf(b"10 10 50 50 re f")

# file: (content, a part of the message, a part of the advice)
UNUSABLE = {
    "a.dwg": (b"AC1032\0\0\0", "a DWG drawing", "as DXF"),
    "a.dxf": (b"AC1027\0\0\0", "a DWG drawing, though its name ends in '.dxf'", "as DXF"),
    "a.eps": (b"%!PS-Adobe-3.0 EPSF-3.0\n", "an EPS drawing", "SVG, DXF or PDF"),
    "a.tif": (save_image(NOISE, "TIFF"), "a TIFF image", "as JPEG"),
    "a.webp": (save_image(NOISE, "WEBP"), "a WebP image", "as JPEG"),
    "webp.jpg": (save_image(NOISE, "WEBP"), "a WebP image, though", "as JPEG"),
    "a.HEIC": (b"\0\0\0\x18ftypheic\0\0\0\0", "a HEIC image", "as JPEG"),
    "a.jfif": (JPEG, "a JPEG image, though", "ending .jpg"),
    "pdf.svg": (PDF, "a PDF, though", "ending .pdf"),
    "svg.png": (SVG.encode(), "an SVG drawing, though", "ending .svg"),
    "lfs.png": (b"version https://git-lfs.github.com/spec/v1\n", "Git LFS", "git lfs pull"),
    "words.pdf": (b"Ask the lab.", "not a drawing or photo", "SVG, DXF, PDF, PNG or JPEG"),
    **{f"empty.{suffix}": (b"", "empty", "again") for suffix in ("svg", "png", "jpg", "dxf", "pdf")},
    "cut.jpg": (JPEG[:-2000], "JPEG image is cut short", "again"),
    "cut.png": (PNG[:-2000], "PNG image is cut short", "again"),
    "cut.dxf": (DXF[:-200], "cut short", "again"),
    "cut.pdf": (PDF[:-200], "cut short", "again"),
    "damaged.dxf": (DXF.replace(b"\n 40\n", b"\nforty\n"), "damaged", "again"),
    "damaged.pdf": (b"%PDF-1.4\nnothing\n%%EOF", "damaged", "again"),
    "blank.dxf": (make_dxf(lambda _: None), "shows nothing", "layers"),
    "blank.pdf": (make_pdf(b"1 g 0 0 200 200 re f"), "blank", "again"),
    "locked.pdf": (make_pdf(b"10 10 50 50 re f", password="x"), "password", "without"),
    "pages.pdf": (make_pdf(b"10 10 50 50 re f", pages=3), "3 pages", "of its own"),
}


def show(name):
    return {"chapters/a.md": f"# A\n\n```{{figure}} {name}\n```\n"}


@pytest.mark.parametrize("file", UNUSABLE)
def test_an_unusable_file_says_why_and_what_to_do(tmp_path, file):
    content, why, way_out = UNUSABLE[file]
    finding = only_finding(tmp_path, {f"figures/{file}": content} | show(file.partition(".")[0]))
    assert (finding.code, finding.severity) == ("figure.unreadable", "error")
    assert finding.file.endswith(file)
    assert finding.catalog == "demo"
    assert why in finding.message
    assert way_out in finding.help


def test_files_that_nothing_shows_are_no_fault(tmp_path):
    beside = {"a.dxf": b"", "a.pdf": UNUSABLE["pages.pdf"][0], "a.dwg": b"AC1032", "b.pdf": b"x", "notes.txt": b"x"}
    assert not findings(
        tmp_path, {f"figures/{name}": each for name, each in (beside | {"a.svg": SVG}).items()} | show("a")
    )


def test_the_ending_chooses_between_two_drawings_of_one_name(tmp_path):
    files = {"figures/a.dxf": DXF, "figures/a.pdf": PDF, "figures/a.dwg": b"AC1032"}
    assert "a.dxf or a.pdf" in only_finding(tmp_path, files | show("a")).help
    assert not findings(tmp_path, show("a.pdf"))


def test_a_misspelt_name_of_a_cad_drawing_gets_the_right_one(tmp_path):
    assert "flange" in only_finding(tmp_path, {"figures/flange.dxf": DXF} | show("flang")).help


def test_a_png_that_is_called_jpg_is_shown(tmp_path):
    assert not findings(tmp_path, {"figures/a.jpg": PNG} | show("a"))


@pytest.mark.parametrize(
    ("mode", "profile", "why"),
    [
        ("CMYK", None, "CMYK"),
        ("RGB", b"no profile", "damaged"),
        ("CMYK", ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes(), "other colours"),
    ],
    ids=["none", "damaged", "foreign"],
)
def test_unknown_colours_are_a_warning(tmp_path, mode, profile, why):
    finding = only_finding(tmp_path, {"figures/a.jpg": save_image(NOISE.convert(mode), "JPEG", icc_profile=profile)})
    assert (finding.code, finding.severity) == ("figure.colors", "warning")
    assert why in finding.message


def test_an_animation_is_a_warning(tmp_path):
    NOISE.save(saved := io.BytesIO(), "PNG", save_all=True, append_images=[NOISE.rotate(90)])
    assert "first frame" in only_finding(tmp_path, {"figures/a.png": saved.getvalue()}).message


@pytest.mark.parametrize("suffix", ["dxf", "pdf"])
def test_a_file_of_more_than_20_mb_is_refused(tmp_path, suffix):
    assert only_finding(tmp_path, {f"figures/a.{suffix}": bytes(20_000_001)} | show("a")).code == "source.limit"
