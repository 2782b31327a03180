"""Reads a theme's `press`."""

import io
import re
from collections.abc import Mapping

from truesheet.finding_codes.press import PRESS_MISMATCH, PRESS_PROFILE, PROFILE_ADVICE
from truesheet.finding_codes.sources import SOURCE_CONFLICT, SOURCE_VALUE
from truesheet.findings import Collector, Location
from truesheet.hints import find_nearest
from truesheet.model.press import BLACK, PAPER, Inks, Press
from truesheet.model.text import Snippet
from truesheet.model.theme import DEFAULT_COLORS, parse_color
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.files import Files
from truesheet.source.ink_colors import describe_difference, estimate_color
from truesheet.source.schema import Schema

BLEED = schema.matching("How far colour runs past the edge.", r"0|1?[0-9](?:\.[0-9]+)?\s?mm", "like 3 mm")
INKS = Schema(
    "the inks",
    {
        use: schema.several(f"Cyan, magenta, yellow and black of the colour '{use}', in percent: [100, 60, 0, 20].")
        for use in DEFAULT_COLORS
    },
)
PRESS = Schema(
    "the settings for the press",
    {
        "profile": schema.text("The CMYK ICC profile of the press and its paper, a file in the theme's folder."),
        "bleed": BLEED,
        "crop_marks": schema.flag("Whether the press file has marks for cutting."),
        "pages": schema.count("The count of pages is a multiple of this.", 1, 64),
        "min_ppi": schema.matching(
            "The least pixels per inch of a photo.", "[1-9][0-9]{0,3}", "a whole number, such as 225"
        ),
        "max_ink": schema.matching(
            "The most that the four inks may add up to, in percent.", "[1-3][0-9]{2}|400", "from 100 to 400"
        ),
        "inks": schema.nested("CMYK values for the theme's colours, each under its use.", INKS),
    },
)
_BLEED, _MIN_PPI = "3 mm", 225
# Of 255: a colour with no channel below this may well be 1 % of ink.
_NEARLY_WHITE = 248
_PERCENT = re.compile(r"(100(?:\.0+)?|[0-9]{1,2}(?:\.[0-9]+)?)\s?%?")
_FIXED = {parse_color("#fff"): ("the paper", PAPER), parse_color("#000"): ("the black of drawings and codes", BLACK)}
_DEVICES = {"mntr": "a screen", "scnr": "a camera or scanner", "link": "a conversion between two devices"}


def read_press(theme: Fields, colors: Mapping[str, str], files: Files, folder: str, present: list[str]) -> Press | None:
    """The theme's own `bleed` and `crop_marks` hold where `press` does not say."""
    if not (fields := theme.nested("press", PRESS)):
        return None
    name, given = fields.snippet("profile"), fields.nested("inks", INKS)
    inks = _read_inks(given, DEFAULT_COLORS | dict(colors)) if given else {}
    keys = {"press": theme.keys["press"], **fields.keys, **(given.keys if given else {})}
    return Press(
        profile=_read_profile(name, files, folder, present, fields.findings) if name else None,
        bleed=to_millimetres(fields.text("bleed") or theme.text("bleed") or _BLEED),
        crop_marks=(fields if "crop_marks" in fields else theme).flag("crop_marks"),
        pages=fields.integer("pages") or 1,
        min_ppi=fields.integer("min_ppi") or _MIN_PPI,
        max_ink=fields.integer("max_ink"),
        inks=inks,
        lines={key: name.location.line for key, name in keys.items()},
    )


def to_millimetres(bleed: str) -> float:
    return float(bleed.removesuffix("mm"))


def _read_inks(fields: Fields, colors: Mapping[str, str]) -> dict[str, Inks]:
    """On the page a colour is known by its value alone, so equal colours must have equal inks."""
    found, taken = {}, dict(_FIXED)
    for use in (use for use in INKS.keys if use in fields):
        matches, location = [_PERCENT.fullmatch(item.text) for item in fields.snippets(use)], fields.keys[use].location
        if len(matches) != 4 or not all(matches):
            message = f"the inks of '{use}' must be four numbers from 0 to 100"
            advice = "Write cyan, magenta, yellow and black in percent, as in [100, 60, 0, 20]."
            fields.findings.add(SOURCE_VALUE, message, location, advice)
            continue
        inks = tuple(float(match[1]) for match in matches if match)
        other, others = taken.setdefault(parse_color(colors[use]), (f"'{use}'", inks))
        if others == inks:
            found[use] = inks
        else:
            message = f"'{use}' has the same colour as {other}, {colors[use]}, but other inks"
            advice = "Give it the same inks, or change its value under 'colors' a little."
            fields.findings.add(SOURCE_CONFLICT, message, location, advice)
    if all(use in found for use in INKS.keys if use in fields):
        for use, inks in found.items():
            _check_likeness(use, inks, colors[use], fields.keys[use].location, fields.findings)
    return found


def _check_likeness(use: str, inks: Inks, color: str, location: Location, findings: Collector) -> None:
    printed, wanted = estimate_color(inks), parse_color(color)
    if 0 < max(inks) <= 1 and min(wanted) < _NEARLY_WHITE:
        message = f"the inks of '{use}' print almost white, but its colour is {color}"
        advice = f"Inks are in percent. If these are fractions, write [{', '.join(f'{100 * i:g}' for i in inks)}]."
    elif difference := describe_difference(printed, wanted):
        message = f"the inks of '{use}' print {difference}, about #{printed.hex()}, but its colour is {color}"
        advice = f"Check their order: cyan, magenta, yellow, black. If they are right, set '{use}' under 'colors'."
    else:
        return
    findings.warn(PRESS_MISMATCH, message, location, advice)


def _read_profile(name: Snippet, files: Files, folder: str, present: list[str], findings: Collector) -> bytes | None:
    if name.text not in present:
        near = find_nearest(name.text, present)
        message = f"the theme's folder has no such profile as '{name.text}'"
        findings.add(PRESS_PROFILE, message, name.location, f"Did you mean '{near}'?" if near else PROFILE_ADVICE)
        return None
    content = files.read_content(f"{folder}/{name.text}", findings)
    if content is not None and (fault := _find_profile_fault(content)):
        message = f"'{name.text}' is no CMYK output profile: {fault}"
        findings.add(PRESS_PROFILE, message, name.location, PROFILE_ADVICE)
        return None
    return content


def _find_profile_fault(content: bytes) -> str | None:
    from PIL import ImageCms

    if content[36:40] != b"acsp":
        return "it is a ZIP archive, which must be unpacked" if content[:2] == b"PK" else "it is no ICC file"
    if int.from_bytes(content[:4]) > len(content):
        return "it is cut short"
    try:
        profile, screen = ImageCms.ImageCmsProfile(io.BytesIO(content)), ImageCms.createProfile("sRGB")
        device, space = profile.profile.device_class.strip(), profile.profile.xcolor_space.strip()
        if device != "prtr":
            return f"it describes {_DEVICES.get(device, 'a colour space')}, not a press"
        if space != "CMYK":
            return f"its colours are {space}"
        ImageCms.buildTransform(screen, profile, "RGB", "CMYK", ImageCms.Intent.RELATIVE_COLORIMETRIC)
        ImageCms.buildTransform(profile, screen, "CMYK", "RGB", ImageCms.Intent.RELATIVE_COLORIMETRIC)
    except (OSError, ValueError, ImageCms.PyCMSError):
        return "it is damaged"
    return None
