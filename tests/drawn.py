"""Makes small DXF, PDF and image files."""

import io

import ezdxf
import pikepdf


def make_dxf(draw, version="R2013", is_binary=False):
    """`draw` gets the model space."""
    document = ezdxf.new(version)
    draw(document.modelspace())
    if is_binary:
        document.write(saved := io.BytesIO(), fmt="bin")
        return saved.getvalue()
    document.write(text := io.StringIO())
    return document.encode(text.getvalue())


def make_pdf(content, edit=None, pages=1, password=None):
    """A page of 400 by 300 points, with Helvetica as /F. `edit` gets the document and the page."""
    pdf = pikepdf.new()
    for _ in range(pages):
        page = pdf.add_blank_page(page_size=(400, 300)).obj
        page.Contents = pdf.make_stream(content)
        page.Resources = parse("<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>")
        if edit:
            edit(pdf, page)
    pdf.save(saved := io.BytesIO(), encryption=password and pikepdf.Encryption(user=password, owner=password))
    return saved.getvalue()


def parse(syntax):
    return pikepdf.Object.parse(syntax.encode())


def save_image(image, kind, **options):
    image.save(saved := io.BytesIO(), kind, **options)
    return saved.getvalue()
