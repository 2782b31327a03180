"""Reads the styles of an ODS workbook, which inherit from each other by name."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from truesheet import limits
from truesheet.importing.spreadsheet.text_runs import Font, Position
from truesheet.importing.spreadsheet.workbooks import ods_formats
from truesheet.importing.spreadsheet.workbooks.archive import Element, get_name, read_attributes
from truesheet.importing.spreadsheet.workbooks.ods_formats import NumberStyle, read_number_style, spell_format
from truesheet.importing.spreadsheet.workbooks.stored import WHITE, Style

ELEMENTS = ("style", "default-style", "font-face", *ods_formats.ELEMENTS)

# LibreOffice writes both of these for a cell, and only the second for a run.
_STRIKES = ("text-line-through-style", "text-line-through-type")
_KEPT = frozenset(
    {"parent-style-name", "data-style-name", "display", "background-color", "color", "use-window-font-color"}
    | {"font-name", "font-family", "text-position", *_STRIKES}
)


@dataclass
class Styles:
    """The styles that have been read so far, each by its family and name."""

    _properties: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)
    _conditional: dict[str, list[str]] = field(default_factory=dict)
    _names: dict[str, str] = field(default_factory=dict)
    _families: dict[str, str] = field(default_factory=dict)
    _numbers: dict[str, NumberStyle] = field(default_factory=dict)
    _cells: dict[str, Style] = field(default_factory=dict)

    def add(self, element: Element) -> None:
        kind, own = get_name(element), read_attributes(element)
        name = own.get("name", "")
        if kind == "font-face":
            self._families[name] = own.get("font-family", name)
        elif kind in ods_formats.ELEMENTS:
            self._numbers[name] = read_number_style(element)
        else:
            self._names[own.get("display-name", name)] = name
            for child in element:
                if get_name(child) == "map":
                    self._conditional.setdefault(name, []).append(read_attributes(child)["apply-style-name"])
                else:
                    own |= read_attributes(child)
            self._properties[own.get("family", ""), name] = {key: own[key] for key in _KEPT & own.keys()}

    def resolve_cell_style(self, name: str) -> Style:
        if name not in self._cells:
            own = self._inherit("table-cell", name)
            code = spell_format(own["data-style-name"], self._numbers) if "data-style-name" in own else "General"
            background = own.get("background-color", "transparent")
            background = WHITE if background == "transparent" else background[1:].upper()
            self._cells[name] = Style(code, self._change_font(Font(), own), background)
        return self._cells[name]

    def resolve_run_font(self, name: str, outer: Font) -> Font:
        return self._change_font(outer, self._inherit("text", name))

    def resolve_change(self, name: str) -> tuple[str | None, bool]:
        """The number format that a conditional format sets with this style, and whether it strikes."""
        style = self.resolve_cell_style(self._names.get(name, name))
        return "" if style.number_format == "General" else style.number_format, style.font.is_struck

    def get_conditional_styles(self, name: str) -> list[str]:
        return self._conditional.get(name, [])

    def is_sheet_hidden(self, name: str) -> bool:
        return self._inherit("table", name).get("display") == "false"

    def _inherit(self, family: str, name: str) -> dict[str, str]:
        chain = [self._properties.get((family, name), {})]
        while "parent-style-name" in chain[-1] and len(chain) < limits.NESTING:
            chain.append(self._properties.get((family, chain[-1]["parent-style-name"]), {}))
        chain.append(self._properties.get((family, ""), {}))
        properties: dict[str, str] = {}
        for own in reversed(chain):
            if "font-family" in own:
                properties.pop("font-name", None)
            if own.keys() & _STRIKES:
                properties = {key: value for key, value in properties.items() if key not in _STRIKES}
            properties |= {"use-window-font-color": "false"} | own if "color" in own else own
        return properties

    def _change_font(self, font: Font, own: Mapping[str, str]) -> Font:
        name = self._families.get(own["font-name"], own["font-name"]) if "font-name" in own else own.get("font-family")
        colour = "#" if own.get("use-window-font-color") == "true" else own.get("color")
        strikes = [own[key] for key in _STRIKES if key in own]
        return Font(
            font.name if name is None else name.split(",")[0].strip("'\" "),
            _parse_position(own["text-position"]) if "text-position" in own else font.position,
            "none" not in strikes if strikes else font.is_struck,
            font.colour if colour is None else colour[1:].upper(),
        )


def _parse_position(text: str) -> Position:
    word = text.split()[0]
    height = {"super": 1.0, "sub": -1.0}.get(word) or float(word.removesuffix("%"))
    return "raised" if height > 0 else "lowered" if height < 0 else "normal"
