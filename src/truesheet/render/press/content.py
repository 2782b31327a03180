"""Writes a content stream again, with inks in place of its colours.

A colour is not converted where it is set, but where something is painted with it: text and thin lines get other inks
than areas do, and only they overprint.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import pikepdf
from pikepdf import Dictionary, Name

from truesheet.model.press import BLACK, PAPER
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

if TYPE_CHECKING:
    from truesheet.render.press.resources import Converter

# In points: a shape that is narrower is a line or a letter, and one that is shorter is a dot.
_FINE, _DOT = 8.5, 2
_PATH = frozenset({"m", "l", "c", "v", "y", "h", "re", "W", "W*"})
# Whether each fills, and whether it strokes. The same for the modes of text.
_PAINTING = {"n": (False, False)} | dict.fromkeys(("S", "s"), (False, True))
_PAINTING |= dict.fromkeys(("f", "F", "f*"), (True, False)) | dict.fromkeys(("B", "B*", "b", "b*"), (True, True))
_TEXT_MODES = ((True, False), (False, True), (True, True), (False, False))
_TEXT = frozenset({"Tj", "TJ", "'", '"'})
_COLOR_SPACES = {"g": "/DeviceGray", "rg": "/DeviceRGB", "k": "/DeviceCMYK"}
_COLORS = frozenset(name for lower in (*_COLOR_SPACES, "cs", "sc", "scn") for name in (lower, lower.upper()))
_COLORLESS = frozenset(
    {"J", "j", "M", "d", "i", "BT", "ET", "Tc", "Tw", "Tz", "TL", "Ts", "Td", "TD", "T*", "d0", "BMC", "EMC"}
)


class Paint(NamedTuple):
    """A colour as the stream sets it: the name of its space, and its values or the name of its pattern."""

    space: str = "/DeviceGray"
    values: tuple[Any, ...] = (0,)


@dataclass
class State:
    """The graphics state. Its pairs are for filling and for stroking."""

    matrix: Matrix = IDENTITY
    clip: Box | None = None
    width: float = 1
    text_mode: int = 0
    paints: tuple[Paint, Paint] = (Paint(), Paint())
    alphas: tuple[float, float] = (1, 1)
    # What the new stream has set so far.
    written: tuple[bytes, bytes] = (b"", b"")
    overprints: tuple[bool, bool] | None = None


class ContentWriter:
    """A writer of one content stream. `resources` gets those that it uses, and no others."""

    def __init__(self, converter: "Converter", sources: Any, state: State, report: Callable[[Measure], None]) -> None:
        self.resources: dict[str, dict[str, Any]] = {"/XObject": {}}
        self._converter, self._sources, self._report = converter, sources, report
        self._state = replace(state, written=(b"", b""), overprints=None)
        self._base, self._text_matrix = state.matrix, IDENTITY
        # A glyph that is a mere shape takes the inks of its text.
        self._is_shape = False
        self._saved: list[State] = []
        self._path: list[Any] = []
        self._lines: list[bytes] = []

    def write(self, stream: Any) -> bytes:
        for instruction in pikepdf.parse_content_stream(stream):
            try:
                self._convert(instruction, str(instruction.operator))
            except NotUnderstood as error:
                self._report(Measure("unknown", 0, self._locate_text(), str(error)))
        return b"\n".join(self._lines)

    def _convert(self, instruction: Any, operator: str) -> None:
        if operator in _PATH:
            self._path.append(instruction)
        elif operator in _PAINTING:
            self._paint_path(instruction, operator)
        elif operator in _COLORS:
            self._set_paint(operator, tuple(instruction.operands))
        else:
            if operator in _TEXT:
                self._set_inks(_TEXT_MODES[self._state.text_mode % 4], True, True, self._locate_text())
            elif operator in ("Do", "sh", "INLINE IMAGE"):
                if not self._paint_object(instruction, operator):
                    return
            elif operator not in _COLORLESS:
                self._change_state(operator, instruction.operands)
            self._copy([instruction])

    def _change_state(self, operator: str, operands: Any) -> None:
        state = self._state
        if operator == "q":
            self._saved.append(replace(state))
        elif operator == "Q":
            self._state = self._saved.pop() if self._saved else state
        elif operator == "cm":
            state.matrix = multiply(_to_floats(operands), state.matrix)
        elif operator == "Tm":
            self._text_matrix = tuple(_to_floats(operands))
        elif operator == "d1":
            self._is_shape = True
        elif operator == "w":
            state.width = float(operands[0])
        elif operator == "Tr":
            state.text_mode = int(operands[0])
        elif operator == "Tf":
            self._use("/Font", operands[0], lambda font: self._converter.convert_font(font, self._report))
        elif operator == "gs":
            own = self._use("/ExtGState", operands[0], lambda each: self._converter.convert_state(each, self._report))
            state.alphas = float(own.get("/ca", state.alphas[0])), float(own.get("/CA", state.alphas[1]))
            state.width = float(own.get("/LW", state.width))
        elif operator != "BDC" or not isinstance(operands[1], Dictionary):
            raise NotUnderstood(f"the PDF operator {operator}")

    def _set_paint(self, operator: str, operands: tuple[Any, ...]) -> None:
        paints, side, name = list(self._state.paints), operator.isupper(), operator.lower()
        if name == "cs":
            space = self._sources.get("/ColorSpace", {}).get(str(operands[0]), operands[0])
            paints[side] = Paint(str(space[0] if isinstance(space, pikepdf.Array) else space), ())
        else:
            paints[side] = Paint(_COLOR_SPACES.get(name, paints[side].space), operands)
        self._state.paints = paints[0], paints[1]

    def _paint_path(self, instruction: Any, operator: str) -> None:
        path, self._path, state = self._path, [], self._state
        steps = [(str(step.operator), _to_floats(step.operands)) for step in path]
        shapes = [list_corners(v[0], v[1], v[0] + v[2], v[1] + v[3]) if name == "re" else v for name, v in steps]
        box = enclose([value for shape in shapes for value in shape], state.matrix)
        fills, strokes = sides = _PAINTING[operator]
        thinnest = thickest = box.sides[0]
        if operator == "f*" and [name for name, _ in steps] == ["re", "re"]:  # A border, as WeasyPrint paints it.
            edges = zip(enclose(shapes[0], state.matrix), enclose(shapes[1], state.matrix), strict=True)
            widths = [width for one, other in edges if (width := abs(one - other)) > 0.001] or [0]
            thinnest, thickest = min(widths), max(widths)
        seen = intersect(box, state.clip)
        if strokes and state.alphas[1]:
            self._report(Measure("line", state.width * measure_scale(state.matrix), box))
        elif fills and state.alphas[0] and thinnest > 0.001 and box.sides[1] > _DOT:
            self._report(Measure("line", thinnest, box))
        try:
            self._set_inks(sides, thickest < _FINE, state.width * measure_scale(state.matrix) < _FINE, box)
            self._copy([*path, instruction])
            if fills and state.alphas[0] and thickest >= _FINE and state.written[0] != b"0 0 0 0 k":
                self._report(Measure("area", 0, seen))
        except NotUnderstood as error:
            self._report(Measure("unknown", 0, seen, str(error)))
            self._copy(path)
            self._lines.append(b"n")
        if any(name in ("W", "W*") for name, _ in steps):
            state.clip = seen

    def _paint_object(self, instruction: Any, operator: str) -> bool:
        """Whether it can be painted."""
        state, converter = self._state, self._converter
        box = enclose(list_corners(0, 0, 1, 1), state.matrix)
        try:
            if operator == "INLINE IMAGE":
                if not instruction.iimage.image_mask:
                    raise NotUnderstood("a coloured image in a font")
                self._set_inks((True, False), True, True, box)
                return True
            name = instruction.operands[0]
            if operator == "sh":
                box = state.clip or box
                self._use("/Shading", name, lambda each: converter.convert_shading(each, box, self._report))
            else:
                self._use("/XObject", name, lambda each: converter.convert_object(each, str(name), state, self._report))
        except NotUnderstood as error:
            self._report(Measure("unknown", 0, box, str(error)))
            return False
        self._set_overprints((False, False))
        return True

    def _set_inks(self, sides: tuple[bool, bool], is_fine_fill: bool, is_fine_stroke: bool, box: Box) -> None:
        if self._is_shape:
            return
        state = self._state
        written, overprints = list(state.written), list(state.overprints or (False, False))
        for side, is_fine in enumerate((is_fine_fill, is_fine_stroke)):
            if not sides[side]:
                continue
            paint = state.paints[side]
            if paint.space == "/Pattern" and len(paint.values) == 1:
                convert = partial(self._converter.convert_pattern, base=self._base, box=box, report=self._report)
                self._use("/Pattern", paint.values[0], convert)
                written[side] = (b"/Pattern CS %s SCN" if side else b"/Pattern cs %s scn") % paint.values[0].unparse()
                overprints[side] = False
                continue
            inks = self._converter.convert_color(paint, is_fine)
            operator = ("K" if side else "k") if len(inks) == len(PAPER) else "G" if side else "g"
            written[side] = " ".join([*(f"{round(ink / 100, 4):g}" for ink in inks), operator]).encode()
            overprints[side] = is_fine and inks == BLACK and state.alphas[side] == 1
            if sum(inks) * state.alphas[side] > 100:
                self._report(Measure("ink", sum(inks) * state.alphas[side], box))
        self._lines += [new for new, old in zip(written, state.written, strict=True) if new != old]
        state.written = written[0], written[1]
        if any(sides):
            self._set_overprints((overprints[0], overprints[1]))

    def _set_overprints(self, overprints: tuple[bool, bool]) -> None:
        if overprints != self._state.overprints and not self._is_shape:
            self._state.overprints = fill, stroke = overprints
            name = f"/Overprint{fill:d}{stroke:d}"
            states = self.resources.setdefault("/ExtGState", {})
            if name not in states:
                states[name] = Dictionary(Type=Name.ExtGState, op=fill, OP=stroke, OPM=1)
            self._lines.append(f"{name} gs".encode())

    def _use(self, kind: str, name: Any, convert: Callable[[Any], Any]) -> Any:
        if (source := self._sources.get(kind, {}).get(str(name))) is None:
            raise NotUnderstood("something that the page does not hold")
        converted = self.resources.setdefault(kind, {})[str(name)] = convert(source)
        return converted

    def _locate_text(self) -> Box:
        return enclose(self._text_matrix[4:], self._state.matrix)

    def _copy(self, instructions: list[Any]) -> None:
        self._lines.append(pikepdf.unparse_content_stream(instructions))


def _to_floats(operands: Iterable[Any]) -> list[float]:
    return [float(operand) for operand in operands]
