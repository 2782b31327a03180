"""Judges what was measured on a page as a print shop would, and finds the block that each fault belongs to."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import PurePosixPath
from typing import TYPE_CHECKING, assert_never

from truesheet.finding_codes.press import PRESS_BLEED, PRESS_COLOR, PRESS_HAIRLINE, PRESS_INK, PRESS_RESOLUTION
from truesheet.model.theme import Theme
from truesheet.render.jobs import Flaw
from truesheet.render.press.inks import load_separator
from truesheet.render.press.measures import Box, Measure
from truesheet.render.tables.measuring import POINTS_PER_MM

if TYPE_CHECKING:
    from truesheet.render.paper.boxes import Mark

HAIRLINE = 0.25
# What rounding adds: to a sum of inks in percent, and to a position in points.
_INK_PLAY, _PLAY = 2, 0.3
_POINTS_PER_PIXEL = 0.75
_POINTS = {"pt": 1, "px": _POINTS_PER_PIXEL, "mm": POINTS_PER_MM}
_NUMBER = r"[0-9]*\.?[0-9]+"
_LENGTH = re.compile(rf"({_NUMBER})({'|'.join(_POINTS)})")
_INK_ADVICE = "Use less ink, or if the print shop allows more, say so with 'max_ink' under 'press'."


class Preflight:
    """A judge of the pages of one job. `files` has, by its address, the file of each picture that has one."""

    def __init__(self, theme: Theme, files: Mapping[str, str]) -> None:
        self._theme, self._files, self._separator = theme, files, load_separator(theme)
        self._worst: dict[tuple[object, ...], tuple[float, Flaw]] = {}

    def list_flaws(self) -> list[Flaw]:
        """Of each kind, the worst in each block or picture."""
        return [flaw for _, flaw in self._worst.values()]

    def judge(self, measure: Measure, trim: Box, marks: Sequence["Mark"]) -> None:
        if not self._is_fault(measure, trim):
            return
        mark, is_picture = _find_mark(measure.box, trim, marks)
        file = self._files.get(mark.address or "") if mark and is_picture else None
        flaw = self._describe(measure, PurePosixPath(file).name if file else None)
        if file and file.startswith(f"{self._theme.folder}/"):
            flaw = flaw._replace(file=file.removeprefix(f"{self._theme.folder}/"))
        elif not is_picture and (line := _find_style_line(self._theme, measure)):
            flaw = flaw._replace(file="print.css", line=line)
        else:
            flaw = flaw._replace(origin=mark.origin if mark else 0, needle=PurePosixPath(file).stem if file else None)
        key = flaw.code, flaw.origin, flaw.line, file, measure.name
        if key not in self._worst or measure.badness > self._worst[key][0]:
            self._worst[key] = measure.badness, flaw

    def _is_fault(self, measure: Measure, trim: Box) -> bool:
        press = self._separator.press
        match measure.kind:
            case "line":
                return round(measure.value, 2) < HAIRLINE
            case "ink":  # The theme's own inks are judged at their lines.
                is_given = any(math.isclose(sum(inks), measure.value) for inks in press.inks.values())
                return measure.value > self._separator.ink_limit + _INK_PLAY and not is_given
            case "ppi":
                return round(measure.value) < press.min_ppi
            case "area":
                pasts = (sign * (own - edge) for sign, own, edge in zip((-1, -1, 1, 1), measure.box, trim, strict=True))
                is_seen = measure.box.sides[0] > _PLAY
                return (
                    is_seen and press.bleed > 0 and any(-_PLAY < p < press.bleed * POINTS_PER_MM - _PLAY for p in pasts)
                )
            case "unknown":
                return True
            case _:
                assert_never(measure.kind)

    def _describe(self, measure: Measure, name: str | None) -> Flaw:
        press, value, within = self._separator.press, measure.value, f" in {name}" if name else ""
        match measure.kind:
            case "line":
                message = f"a line{within} is printed {value:.2f} pt wide, and a plate holds none under {HAIRLINE} pt"
                advice = (
                    "Thicken the drawing's lines, or show it larger."
                    if name
                    else "Make it thicker, in the drawing or the theme's CSS."
                )
                return Flaw(PRESS_HAIRLINE.name, message, advice, severity="warning")
            case "ink":
                message = f"the inks{within} add up to {value:.0f} %, and the limit is {self._separator.ink_limit} %"
                return Flaw(PRESS_INK.name, message, _INK_ADVICE, severity="warning")
            case "ppi":
                photo = name if name and name.lower().endswith((".jpg", ".jpeg", ".png")) else f"a photo{within}"
                message = f"{photo} is printed with {value:.0f} ppi, and 'min_ppi' is {press.min_ppi}"
                factor = math.ceil(10 * press.min_ppi / value) / 10
                advice = f"Take a file with {factor:g} times as many pixels across, or show it smaller."
                return Flaw(PRESS_RESOLUTION.name, message, advice, severity="warning")
            case "area":
                message = f"{name or 'a coloured area'} reaches the edge of the page, but does not fill the bleed"
                return Flaw(
                    PRESS_BLEED.name,
                    message,
                    f"In the theme's CSS, let it run {press.bleed:g} mm past the edge.",
                    severity="warning",
                )
            case "unknown":
                advice = "Use a plain colour, such as #14508c, or a gradient of such colours."
                return Flaw(PRESS_COLOR.name, f"{measure.name}{within} cannot be turned into inks", advice)
            case _:
                assert_never(measure.kind)


def check_given_inks(theme: Theme) -> Iterator[Flaw]:
    separator = load_separator(theme)
    for use, inks in separator.press.inks.items():
        if sum(inks) > separator.ink_limit:
            message = f"the inks of '{use}' add up to {sum(inks):g} %, and the limit is {separator.ink_limit} %"
            line = separator.press.lines[use]
            yield Flaw(PRESS_INK.name, message, _INK_ADVICE, file="theme.yaml", line=line, severity="warning")


def _find_style_line(theme: Theme, measure: Measure) -> int | None:
    """The first line of the theme's print.css that could be the cause. The built-in styles have no such faults."""
    for number, line in enumerate(theme.files.get("print.css", b"").decode().lower().split("\n"), 1):
        widths = (float(digits) * _POINTS[unit] for digits, unit in _LENGTH.findall(line))
        sums = (_add_up(inks) for inks in re.findall(r"device-cmyk\(([^)/]*)", line))
        causes = {
            "line": any(math.isclose(width, measure.value, abs_tol=0.005) for width in widths),
            "ink": any(math.isclose(total, measure.value, abs_tol=1) for total in sums),
            "unknown": re.search(r"(?:lab|lch|color)\(", line),
        }
        if causes.get(measure.kind):
            return number
    return None


def _add_up(inks: str) -> float:
    return sum(float(digits) * (1 if unit else 100) for digits, unit in re.findall(rf"({_NUMBER})(%?)", inks))


def _find_mark(box: Box, trim: Box, marks: Sequence["Mark"]) -> tuple["Mark | None", bool]:
    """The picture in which the middle of the box lies, or else the nearest mark; and whether it is the former."""
    left, right = ((x - trim.left) / _POINTS_PER_PIXEL for x in (box.left, box.right))
    top, bottom = ((trim.top - y) / _POINTS_PER_PIXEL for y in (box.top, box.bottom))
    x, y = (left + right) / 2, (top + bottom) / 2
    for mark in marks:
        if mark.address and mark.area.left <= x <= mark.area.right and mark.area.top <= y <= mark.area.bottom:
            return mark, True

    def measure_gap(mark: "Mark") -> float:
        area = mark.area
        return math.hypot(max(area.left - right, left - area.right, 0), max(area.top - bottom, top - area.bottom, 0))

    return min(marks, key=measure_gap, default=None), False
