"""Takes the entities of a DXF drawing apart into outlines and lines of text, and lists what is left out."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ezdxf import reorder
from ezdxf.addons import acadctb
from ezdxf.addons.drawing.properties import RenderContext
from ezdxf.math import Vec2
from ezdxf.path import Path, from_hatch_boundary_path, from_vertices, make_path
from ezdxf.render import hatching
from ezdxf.render.trace import TraceBuilder
from ezdxf.xclip import XClip

from truesheet import limits
from truesheet.hints import shorten
from truesheet.source.dxf.texts import TextLine, read_mtext, read_text

_CURVES = frozenset(("LINE", "CIRCLE", "ARC", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"))
_DIMENSIONS = ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION")
_COMPOSED = frozenset((*_DIMENSIONS, "LEADER", "MLEADER", "MULTILEADER", "MLINE", "ACAD_TABLE"))
# A window onto the model, which is drawn itself; and a template for the attributes of a block.
_UNPRINTED = frozenset(("VIEWPORT", "ATTDEF"))
_PAPER = "#ffffff"
_EXPLODE = "Explode or delete it in the CAD program, or plot the drawing as PDF."
# In spacings of a pattern. Its lines are moved by this, since one that meets a corner exactly is cut wrongly.
_NUDGE = Vec2(0.0004, 0.0007)


class Omission(NamedTuple):
    """Something that is not shown as a CAD program shows it, with the handle of its entity."""

    message: str
    advice: str
    handle: str


class TooLarge(Exception):
    """The error of a drawing that is beyond a limit."""


class Pen(NamedTuple):
    """How an outline is drawn. `weight` is in millimetres on paper, and `dashes` are in the drawing's units."""

    color: str
    weight: float = 0
    dashes: tuple[float, ...] = ()
    fills: bool = False


class Outline(NamedTuple):
    """Paths that are drawn together."""

    paths: list[Path]
    pen: Pen


def collect_entities(layout: Any, omissions: list[Omission]) -> list[tuple[str, Outline | TextLine]]:
    """What a plot would show, in the order in which it is drawn. Each comes with the handle of its entity."""
    walker, order = _Walker(layout, omissions), list(layout.get_redraw_order())
    _count_parts(layout, {}, 0)
    drawn: list[tuple[str, Outline | TextLine]] = []
    for entity in reorder.ascending(layout, order) if order else layout:
        walker.handle = str(entity.dxf.handle)
        drawn += ((walker.handle, each) for each in walker.walk([entity], 0))
    return drawn


def _count_parts(entities: Any, known: dict[str, int], depth: int) -> int:
    """Beforehand, as it would take long to make so many copies of a block."""
    if depth > limits.NESTING:
        raise TooLarge(f"this drawing's blocks are nested more than {limits.NESTING} deep")
    total = len(entities)
    for insert in entities.query("INSERT"):
        if (name := insert.dxf.name) not in known:
            known[name] = 0 if (block := insert.block()) is None else _count_parts(block, known, depth + 1)
        total += insert.mcount * max(known[name], 1)
    _demand_within_limit(total)
    return total


def _demand_within_limit(parts: int) -> None:
    if parts > limits.DRAWING_PARTS:
        raise TooLarge(f"this drawing has more than {limits.DRAWING_PARTS} parts, with its blocks and hatching")


class _Walker:
    """A walk through the entities of a layout, and into its blocks."""

    def __init__(self, layout: Any, omissions: list[Omission]) -> None:
        self.handle, self._omissions, self._count = "", omissions, 0
        # With its own plot styles, or ezdxf would look for the file that the drawing names.
        self._context = RenderContext(layout.doc, ctb=acadctb.new_ctb(), export_mode=True)
        self._context.current_layout_properties.set_colors(_PAPER)
        self._frozen = {layer.dxf.name.lower() for layer in layout.doc.layers if layer.is_frozen()}
        self._patterned = {
            each.dxf.name.upper() for each in layout.doc.linetypes if each.pattern_tags.is_complex_type()
        }

    def _omit(self, message: str, advice: str = _EXPLODE) -> None:
        self._omissions.append(Omission(message, advice, self.handle))

    def _count_one(self) -> bool:
        """False tells ezdxf to go on."""
        self._count += 1
        _demand_within_limit(self._count)
        return False

    def walk(self, entities: Iterable[Any], depth: int) -> Iterator[Outline | TextLine]:
        if depth > limits.NESTING:
            raise TooLarge(f"this drawing's blocks are nested more than {limits.NESTING} deep")
        for entity in entities:
            self._count_one()
            kind = entity.dxftype()
            if not entity.is_supported_dxf_attrib("layer"):
                if kind == "ACAD_TABLE":
                    yield from self.walk(entity.virtual_entities(), depth + 1)
                else:
                    self._omit(f"the entity {shorten(kind)} is not understood, and is left out")
                continue
            properties = self._context.resolve_all(entity)
            if kind == "ATTDEF" and entity.is_const and not entity.is_invisible:
                kind = "TEXT"
            if not properties.is_visible or kind in _UNPRINTED or properties.layer.lower() == "defpoints":
                continue
            if kind == "INSERT" or kind in _COMPOSED:
                self._context.push_state(properties)
                yield from self.walk(self._list_parts(entity, properties.layer), depth + 1)
                self._context.pop_state()
            elif kind in ("TEXT", "ATTRIB", "MTEXT"):
                yield from self._read_lettering(entity, properties.color)
            else:
                yield from self._read_shape(entity, properties)

    def _list_parts(self, entity: Any, layer: str) -> Iterator[Any]:
        if entity.dxftype() != "INSERT":
            parts = list(entity.virtual_entities())
            if not parts:
                advice = "Open the drawing in the CAD program and save it again, or plot it as PDF."
                self._omit(f"a {entity.dxftype()} is stored without its lines and text, and is left out", advice)
            yield from parts
            return
        if layer.lower() in self._frozen:  # A layer that is only off hides no part that has a layer of its own.
            return
        if (block := entity.block()) is not None and block.block.is_xref:
            self._omit(f"the external reference '{shorten(entity.dxf.name)}' is left out", "Bind it into the drawing.")
        if (clip := XClip(entity)).has_clipping_path and clip.is_clipping_enabled:
            self._omit(f"the block '{shorten(entity.dxf.name)}' is clipped, but is shown whole")
        constants = [each for each in block.attdefs() if each.is_const] if block else []
        for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
            self._count_one()
            yield from insert.virtual_entities(
                skipped_entity_callback=lambda part, _: self._omit(f"a {part.dxftype()} in a block is left out")
            )
            yield from (each.copy().transform(insert.matrix44()) for each in constants)
            yield from insert.attribs

    def _read_lettering(self, entity: Any, color: str) -> Iterator[TextLine]:
        if getattr(entity, "has_embedded_mtext_entity", False):
            entity = entity.virtual_mtext_entity()
        if entity.dxftype() == "MTEXT" and entity.has_columns and entity.columns.count > 1:
            self._omit("a text in several columns is shown in one")
        for line in (read_mtext if entity.dxftype() == "MTEXT" else read_text)(entity, color):
            if any("\ufffd" in run.text for run in line.runs):
                self._omit("a text has characters that are not in the file's encoding", "Save it as DXF 2007 or later.")
            yield line

    def _read_shape(self, entity: Any, properties: Any) -> Iterator[Outline]:
        kind, filler = entity.dxftype(), Pen(properties.color, fills=True)
        dashes = tuple(length * properties.linetype_scale for length in properties.linetype_pattern)
        pen = Pen(properties.color, properties.lineweight, dashes if len(dashes) > 1 else ())
        if properties.linetype_name in self._patterned:
            self._omit(f"the line type {shorten(properties.linetype_name)} is shown without its letters and shapes")
        if kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh):
            self._omit("a 3D mesh is left out", "Make a flat view of it in the CAD program.")
        elif kind in ("LWPOLYLINE", "POLYLINE") and entity.has_width:
            bands = TraceBuilder.from_polyline(entity, segments=32).polygons_wcs(entity.ocs(), 0)
            yield from (Outline([from_vertices(band, close=True)], filler) for band in bands)
        elif kind in _CURVES:
            yield Outline([make_path(entity)], pen)
        elif kind in ("SOLID", "TRACE"):
            yield Outline([make_path(entity)], filler)
        elif kind == "WIPEOUT":
            yield Outline([from_vertices(entity.boundary_path_wcs(), close=True)], Pen(_PAPER, fills=True))
        elif kind == "POINT":
            (dot := Path(entity.dxf.location)).line_to(entity.dxf.location)
            yield Outline([dot], pen._replace(dashes=()))
            if self._context.pdmode not in (0, 1):
                self._omit("a point is shown as a dot, not in the drawing's point style")
        elif kind == "HATCH":
            yield self._read_hatch(entity, pen)
        else:
            self._omit(f"the entity {shorten(kind)} is not understood, and is left out")

    def _read_hatch(self, hatch: Any, pen: Pen) -> Outline:
        if hatch.has_gradient_data and hatch.gradient.kind:
            self._omit("a gradient is shown in one colour")
        if hatch.has_pattern_fill and hatch.pattern and hatch.pattern.lines:
            try:
                return Outline(list(self._list_hatch_lines(hatch)), pen._replace(dashes=()))
            except hatching.HatchingError:
                self._omit("a hatch pattern is too dense to be drawn, and is filled", "Give it a larger scale.")
        elif hatch.has_pattern_fill:
            self._omit(f"the hatch pattern {shorten(hatch.dxf.pattern_name)} is not in the file, and is filled")
        boundaries = hatch.paths.rendering_paths(hatch.dxf.hatch_style)
        loops = [from_hatch_boundary_path(each, hatch.ocs(), hatch.dxf.elevation.z) for each in boundaries]
        return Outline(loops, Pen(pen.color, fills=True))

    def _list_hatch_lines(self, hatch: Any) -> Iterator[Path]:
        """ezdxf's own drawing code moves a pattern at random, and stops by the clock."""
        loops, ocs = hatching.hatch_boundary_paths(hatch, filter_text_boxes=False), hatch.ocs()
        for baseline in hatching.pattern_baselines(hatch):
            origin = baseline.origin + _NUDGE * baseline.offset.magnitude
            moved = hatching.HatchBaseLine(origin, baseline.direction, baseline.offset, baseline.line_pattern)
            for line in hatching.hatch_paths(moved, loops, self._count_one):
                for ends in moved.pattern_renderer(line.distance).render(line.start, line.end):
                    self._count_one()
                    (path := Path(ocs.to_wcs(ends[0].vec3))).line_to(ocs.to_wcs(ends[1].vec3))
                    yield path
