"""Makes CMYK copies of what a page uses: forms, images, patterns, gradients, masks and fonts.

Nothing is changed in place or kept unseen, so the new page holds only what was understood.
"""

import io
import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf
from PIL import Image, ImageCms

from truesheet.model.press import BLACK, Inks
from truesheet.render.press.content import ContentWriter, Paint, State
from truesheet.render.press.images import INK_KEY, Pixels, encode, separate_image
from truesheet.render.press.inks import Separator, to_grey
from truesheet.render.press.measures import (
    IDENTITY,
    Box,
    Matrix,
    Measure,
    NotUnderstood,
    enclose,
    intersect,
    list_corners,
    measure_scale,
    multiply,
)

Report: TypeAlias = Callable[[Measure], None]
_CHANNELS = {"/DeviceGray": 1, "/DeviceRGB": 3, "/DeviceCMYK": 4}
_MODES = {1: "L", 3: "RGB", 4: "CMYK"}
_PLAIN_STATE = frozenset({"/Type", "/ca", "/CA", "/BM", "/AIS", "/LW", "/LC", "/LJ", "/ML", "/D", "/SMask"})
_ENCODING = ("/Length", "/Filter", "/DecodeParms")
_NOWHERE = Box(0, 0, 0, 0)


class _Copy(NamedTuple):
    """A converted object, with the worst that was measured in it at the `scale` of its first use."""

    converted: Any
    measures: list[Measure]
    scale: float


class Converter:
    """A converter of the objects of one PDF. Those of a mask are not printed but looked through, and become grey."""

    def __init__(self, pdf: Pdf, separator: Separator, is_for_masks: bool = False) -> None:
        self._pdf, self._separator, self._is_for_masks = pdf, separator, is_for_masks
        self._space = Name.DeviceGray if is_for_masks else Name.DeviceCMYK
        self._copies: dict[tuple[int, int], _Copy] = {}

    @cached_property
    def _masks(self) -> "Converter":
        return self if self._is_for_masks else Converter(self._pdf, self._separator, is_for_masks=True)

    def convert_page(self, page: pikepdf.Page, report: Report) -> None:
        content, resources = self._convert_content(page, page.obj.Resources, State(), report)
        page.obj.Contents, page.obj.Resources = self._pdf.make_stream(content), resources

    def convert_color(self, paint: Paint, is_fine: bool) -> Inks:
        """For a mask, it is one percentage: how much shows through."""
        if paint.space not in _CHANNELS or len(paint.values) not in (0, _CHANNELS[paint.space]):
            raise NotUnderstood(f"a colour in the space {paint.space[1:]}")
        values = [min(max(float(value), 0), 1) for value in paint.values or (0,)]
        if len(values) == len(BLACK):
            if self._is_for_masks:
                raise NotUnderstood("a mask in CMYK")
            return tuple(round(100 * value, 2) for value in values)
        color = tuple(round(255 * value) for value in (values * 3)[:3])
        return (to_grey(color) / 2.55,) if self._is_for_masks else self._separator.separate(color, is_fine)

    def convert_object(self, source: Any, name: str, state: State, report: Report) -> Any:
        if source.get("/Subtype") == Name.Image:
            a, b, c, d, *_ = state.matrix
            box = intersect(enclose(list_corners(0, 0, 1, 1), state.matrix), state.clip)
            image = self._convert_once(source, 1, box, report, lambda own: self._convert_image(source, own))
            coarsest = max(math.hypot(a, b) / int(source.Width), math.hypot(c, d) / int(source.Height))
            if coarsest:
                report(Measure("ppi", 72 / coarsest, box))
            report(Measure("area", 0, box))
            return image
        if source.get("/Subtype") != Name.Form:
            raise NotUnderstood("an object that is neither a drawing nor an image")
        inner = replace(state, matrix=multiply(_read_matrix(source), state.matrix))
        if not name.startswith("/i"):  # A group of a page's own, whose parts have their places.
            return self._convert_form(source, inner, report)
        box = intersect(enclose(list_corners(*map(float, source.BBox)), inner.matrix), state.clip)
        scale, alone = measure_scale(inner.matrix), State(inner.matrix)
        return self._convert_once(source, scale, box, report, lambda own: self._convert_form(source, alone, own))

    def convert_pattern(self, source: Any, base: Matrix, box: Box, report: Report) -> Any:
        matrix = multiply(_read_matrix(source), base)

        def convert(own: Report) -> Any:
            if source.PatternType == 2 and "/ExtGState" not in source:
                return self._copy(source, Shading=self.convert_shading(source.Shading, box, own))
            if source.get("/PaintType") != 1:
                raise NotUnderstood("a pattern without colours of its own")
            return self._convert_form(source, State(matrix), own)

        return self._convert_once(source, measure_scale(matrix), box, report, convert)

    def convert_shading(self, source: Any, box: Box, report: Report) -> Any:
        """Its stops are converted, and the inks run evenly between them, as in a layout program."""
        space = source.ColorSpace

        def convert_stop(values: Iterable[Any]) -> Any:
            name = str(space[0] if isinstance(space, Array) else space)
            inks = self.convert_color(Paint(name, tuple(values)), False)
            report(Measure("ink", sum(inks), box))
            return Array([round(ink / 100, 4) for ink in inks])

        def convert_function(function: Any) -> Any:
            kind = function.get("/FunctionType") if not isinstance(function, Array) else None
            entries = {key: value for key, value in function.items() if key != "/Range"} if kind else {}
            if kind == 2:
                stops = {key: convert_stop(function.get(key, [end])) for end, key in enumerate(("/C0", "/C1"))}
                return Dictionary(entries | stops)
            if kind == 3:
                return Dictionary(entries | {"/Functions": Array(map(convert_function, function.Functions))})
            raise NotUnderstood("a repeating or computed gradient")

        if source.ShadingType not in (1, 2, 3):
            raise NotUnderstood("a gradient mesh")
        ground = {"Background": convert_stop(source.Background)} if "/Background" in source else {}
        return self._copy(source, ColorSpace=self._space, Function=convert_function(source.Function), **ground)

    def convert_state(self, source: Any, report: Report) -> Any:
        if others := sorted(source.keys() - _PLAIN_STATE):
            raise NotUnderstood(f"the graphics setting {others[0][1:]}")
        mask = source.get("/SMask")
        if not isinstance(mask, Dictionary):
            return source
        if "/BC" in mask:
            raise NotUnderstood("a mask with a ground of its own")

        def report_unknown(measure: Measure) -> None:
            if measure.kind == "unknown":
                report(measure)

        return self._copy(source, SMask=self._copy(mask, G=self._masks._convert_form(mask.G, State(), report_unknown)))

    def convert_font(self, source: Any, report: Report) -> Any:
        return self._convert_once(source, 1, _NOWHERE, report, lambda own: self._convert_font(source, own))

    def _convert_font(self, source: Any, report: Report) -> Any:
        if source.Subtype != Name.Type3:
            descriptor = source.get("/DescendantFonts", [source])[0].get("/FontDescriptor", {})
            if not any(f"/FontFile{number}" in descriptor for number in ("", 2, 3)):
                report(Measure("unknown", 0, _NOWHERE, "a font that is not embedded"))
            return source

        def report_colors(measure: Measure) -> None:  # A glyph has no size of its own.
            if measure.kind in ("unknown", "ink"):
                report(measure)

        glyphs, resources = {}, dict[str, dict[str, Any]]()
        for name, glyph in sorted(source.CharProcs.items()):
            writer = ContentWriter(self, source.get("/Resources", {}), State(), report_colors)
            glyphs[name] = self._pdf.make_stream(writer.write(glyph))
            for kind, used in writer.resources.items():
                resources.setdefault(kind, {}).update(used)
        return self._copy(source, CharProcs=Dictionary(glyphs), Resources=Dictionary(resources))

    def _convert_once(
        self, source: Any, scale: float, box: Box, report: Report, convert: Callable[[Report], Any]
    ) -> Any:
        """What was measured in it is reported for each use, as lying in `box`."""
        copy = self._copies.get(source.objgen) if source.is_indirect else None
        if copy is None:
            worst: dict[tuple[str, str], Measure] = {}

            def keep_worst(measure: Measure) -> None:
                key = measure.kind, measure.name
                if measure.kind != "area" and (key not in worst or measure.badness > worst[key].badness):
                    worst[key] = measure

            copy = self._copies[source.objgen] = _Copy(convert(keep_worst), list(worst.values()), scale)
        for measure in copy.measures if scale and copy.scale else ():
            report(measure.with_zoom(scale / copy.scale, box))
        return copy.converted

    def _convert_content(self, stream: Any, sources: Any, state: State, report: Report) -> tuple[bytes, Any]:
        writer = ContentWriter(self, sources, state, report)
        return writer.write(stream), Dictionary(writer.resources)

    def _convert_form(self, source: Any, state: State, report: Report) -> Any:
        """Also a tile of a pattern."""
        content, resources = self._convert_content(source, source.get("/Resources", {}), state, report)
        entries = {key: value for key, value in source.items() if key not in _ENCODING} | {"/Resources": resources}
        if "/Group" in source:
            entries["/Group"] = Dictionary({key: value for key, value in source.Group.items() if key != "/CS"})
            if "/CS" in source.Group or self._is_for_masks:
                entries["/Group"].CS = self._space
        return self._pdf.make_stream(content, Dictionary(entries))

    def _convert_image(self, source: Any, report: Report) -> Any:
        if (ink := source.get(f"/{INK_KEY}")) is not None and not self._is_for_masks:
            report(Measure("ink", int(ink), _NOWHERE))
            del source[f"/{INK_KEY}"]
            return source
        image, profile = _decode_image(source)
        is_lossless = source.get("/Filter") != Name.DCTDecode
        if self._is_for_masks:
            pixels = encode(image.convert("L"), is_lossless)
        else:
            pixels, _, ink = separate_image(image, profile, is_lossless, self._separator)
            report(Measure("ink", ink, _NOWHERE))
        converted = self._add_image(pixels)
        if "/SMask" in source:
            converted.SMask = self._add_image(encode(_decode_image(source.SMask)[0].convert("L"), True))
        return converted

    def _add_image(self, pixels: Pixels) -> Any:
        entries = "".join(f"/{key} {value}" for key, value in pixels.entries.items())
        return self._pdf.make_stream(pixels.data, pikepdf.Object.parse(f"<<{entries}>>".encode()))

    def _copy(self, source: Any, **changes: Any) -> Any:
        entries = dict(source.items()) | {f"/{key}": value for key, value in changes.items()}
        return self._pdf.make_indirect(Dictionary(entries))


def _read_matrix(source: Any) -> Matrix:
    return tuple(map(float, source.get("/Matrix", IDENTITY)))


def _decode_image(source: Any) -> tuple[Image.Image, ImageCms.ImageCmsProfile | None]:
    """One that a drawing or a data address holds."""
    space, profile = source.get("/ColorSpace"), None
    is_profiled = isinstance(space, Array) and space[0] == Name.ICCBased
    channels = int(space[1].N) if is_profiled else _CHANNELS.get(str(space)) if isinstance(space, Name) else None
    bits, is_jpeg = source.get("/BitsPerComponent"), source.get("/Filter") == Name.DCTDecode
    # Pillow undoes the inversion of a CMYK JPEG by itself.
    has_curve = "/Decode" in source and not (is_jpeg and channels == 4)
    if channels not in _MODES or bits not in (8, 16) or has_curve or "/Mask" in source:
        raise NotUnderstood("an image whose colours are neither grey, RGB nor CMYK")
    try:
        if is_profiled:
            profile = ImageCms.ImageCmsProfile(io.BytesIO(space[1].read_bytes()))
            ImageCms.buildTransform(profile, ImageCms.createProfile("sRGB"), _MODES[channels], "RGB")
        if is_jpeg:
            return Image.open(io.BytesIO(source.read_raw_bytes()), formats=["JPEG"]).convert(_MODES[channels]), profile
        size = int(source.Width), int(source.Height)
        return Image.frombytes(_MODES[channels], size, source.read_bytes()[:: bits // 8]), profile
    except (OSError, ValueError, pikepdf.PdfError, ImageCms.PyCMSError) as error:
        raise NotUnderstood("an image or colour profile that is damaged") from error
