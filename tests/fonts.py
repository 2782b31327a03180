"""Small fonts for tests. Each character is a square of one em."""

import io

from fontTools.cffLib import FDArrayIndex, FDSelect, FontDict
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.ttLib import TTCollection, TTFont


def make_font(characters, family="Squares"):
    """An OTF whose glyphs have CIDs, as those for Chinese do."""
    names = [".notdef", *(f"cid{place:05}" for place in range(1, len(characters) + 1))]
    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, characters), names[1:], strict=True)))
    builder.setupCFF(family.replace(" ", ""), {}, dict(zip(names, map(_draw, f" {characters}"), strict=True)), {})
    top = builder.font["CFF "].cff.topDictIndex[0]
    top.ROS, top.CIDCount, top.FDArray, top.FDSelect = ("Adobe", "Identity", 0), len(names), FDArrayIndex(), FDSelect()
    top.FDArray.append(FontDict())
    top.FDArray[0].Private, top.FDSelect.gidArray = top.Private, [0] * len(names)
    del top.Private
    builder.setupHorizontalMetrics(dict.fromkeys(names, (1000, 100)))
    builder.setupHorizontalHeader(ascent=880, descent=-120)
    builder.setupNameTable({"familyName": family, "styleName": "Regular", "psName": family.replace(" ", "")})
    builder.setupOS2(sTypoAscender=880, sTypoDescender=-120, usWinAscent=880, usWinDescent=120, fsType=0)
    builder.setupPost()
    return save(builder.font)


def _draw(character):
    pen = T2CharStringPen(1000, None)
    if character != " ":
        pen.moveTo((100, 0))
        for corner in ((900, 0), (900, 800), (100, 800)):
            pen.lineTo(corner)
        pen.closePath()
    return pen.getCharString()


def make_collection(*fonts):
    collection = TTCollection()
    collection.fonts = [TTFont(io.BytesIO(font)) for font in fonts]
    return save(collection)


def save(font):
    font.save(saved := io.BytesIO())
    return saved.getvalue()
