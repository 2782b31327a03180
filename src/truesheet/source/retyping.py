"""Works out how a line should be typed when YAML refuses or splits one of its values."""

import re

_LEAD = re.compile(r"""(\s*(?:-\s+)*)((?:"[^"]*"|'[^']*'|[^\s{\["'#][^{\[]*?):\s+)?(.*)""")
_KEY = re.compile(r"""(\s*(?:"[^"]*"|'[^']*'|[^:{}\[\]()"']+):\s+)(.*)""", re.DOTALL)
_QUOTED = re.compile(r""""(?:[^"\\]|\\["\\nu])*"|'(?:[^']|'')*'""")
_COMMENT = re.compile(r"\s+#(?![0-9]|[0-9a-fA-F]{6}\b).*$")
_NUMBERS = re.compile(r"[-+−±<>=≤≥./\s0-9,]*[0-9],[0-9][-+−±<>=≤≥./\s0-9,]*[^\s,]*")
_RISKY = re.compile(r"""^(?:[-?:](?:\s|$)|[,\[\]{}#!|>'"%@`]|[&*](?!\w)|\*\w+[^\w-])|:(?:\s|$)|\s#""")
_LONGEST = 5000
_CELLS = r"[^\W\d]\w*: [^{}]*"
# A row with a slip around its cells, and how it is meant.
_ROW_SLIPS = [
    (re.compile(rf"( *[^\s{{}}#-][^{{}}]*: +\{{{_CELLS}\}}) *[,;] *"), r"\1"),
    (re.compile(rf"( *\w[^{{}}:#]*: +)({_CELLS}\}}) *"), r"\1{\2"),
    (re.compile(rf"( *\w[^{{}}:#]*?)(?::| +)(\{{{_CELLS}\}}) *"), r"\1: \2"),
]
_ROW = re.compile(rf"( *)(?!- |#)([^\s{{}}][^{{}}]*?)(: +\{{{_CELLS}\}}) *")


def retype(line: str) -> str:
    """The line with quotes around what needs them, and with points for decimal commas between braces."""
    lead = _LEAD.fullmatch(line) if len(line) <= _LONGEST else None
    if lead is None:
        return line
    value = lead[3].rstrip()
    comment = _COMMENT.search(value)
    if comment and not _is_open(value[: comment.start()]):
        value = value[: comment.start()]
    return f"{lead[1]}{lead[2] or ''}{_retype_value(value, in_flow=False, depth=0)}{lead[3][len(value) :]}"


def retype_row(line: str) -> str:
    """A row with its colon and both braces, with nothing after them, and with quotes around an id that needs them."""
    if len(line) > _LONGEST:
        return line
    for slip, meant in _ROW_SLIPS:
        line = match.expand(meant) if (match := slip.fullmatch(line)) else line
    if not (row := _ROW.fullmatch(line)) or row[2].startswith("&"):
        return line
    return row[1] + _retype_value(row[2], in_flow=False, depth=8) + row[3]


def _retype_value(text: str, in_flow: bool, depth: int) -> str:
    if not text or _QUOTED.fullmatch(text):
        return text
    if anchor := re.match(r"&\w+\s+", text):
        return anchor[0] + _retype_value(text[anchor.end() :], in_flow, depth + 1) if depth < 8 else text
    if text[0] in "{[" and _is_open(text):
        return text  # It goes on in the next line, or lacks its end. Quotes would hide either.
    if text[0] + text[-1] in ("{}", "[]") and depth < 8 and (pieces := _split_pieces(text[1:-1])) is not None:
        inner = _retype_entries(pieces, depth) if text[0] == "{" else _retype_items(pieces, depth)
        if inner is not None:
            return text[0] + inner + text[-1]
    if in_flow and _NUMBERS.fullmatch(text):
        text = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text)
    if text[0] in "\"'" and text.count(text[0]) == 1:
        return text + text[0]
    if text[0] == '"' == text[-1] and text.count('"') == 2:  # It holds a backslash.
        return "'" + text[1:-1].replace("'", "''") + "'"
    if _RISKY.search(text) or (in_flow and re.search(r"[,\[\]{}]", text)):
        return "'" + text.replace("'", "''") + "'" if '"' in text or "\\" in text else f'"{text}"'
    return text


def _retype_entries(pieces: list[str], depth: int) -> str | None:
    pairs: list[list[str]] = []
    for piece in (part for whole in pieces for part in _with_commas(whole)):
        if match := _KEY.fullmatch(re.sub(r"^(\s*\w+)(?::(?=[^\s/])|=(?=[-+]?[0-9]))", r"\1: ", piece)):
            pairs.append([match[1], match[2]])
        elif pairs and piece.strip():
            pairs[-1][1] += f",{piece}"
        elif piece.strip():
            return None
    return ",".join(key + _pad(value, depth) for key, value in pairs)


def _with_commas(piece: str) -> list[str]:
    """In 'L: 1 M: 2' or 'L: 1; M: 2', a comma is missing after the number."""
    parts = []
    while match := re.match(r"(\s*\w+:\s+[-+]?[0-9.]+);?(?=\s+\w+:\s)", piece):
        parts.append(match[1])
        piece = piece[match.end() :]
    return [*parts, piece]


def _retype_items(pieces: list[str], depth: int) -> str:
    items: list[str] = []
    # [1,5, 2] has a decimal comma. In [1,2,3] the spaces are missing.
    has_spaces = any(piece[:1] == " " for piece in pieces[1:]) or len(pieces) == 2
    for piece in pieces:
        if has_spaces and items and items[-1][-1:].isdigit() and piece[:1].isdigit():
            items[-1] += f",{piece}"
        else:
            items.append(piece if not items or piece[:1] == " " else f" {piece}")
    return ",".join(_pad(item, depth) for item in items)


def _pad(text: str, depth: int) -> str:
    core = text.strip()
    return text.replace(core, _retype_value(core, in_flow=True, depth=depth + 1), 1)


def _split_pieces(text: str) -> list[str] | None:
    """Cut at the commas outside brackets and quotes. None if the brackets do not pair up."""
    pieces, depth, start = [], 0, 0
    for match in _find_marks(text):
        depth += (match[0] in ("(", "[", "{")) - (match[0] in (")", "]", "}"))
        if depth < 0:
            return None
        if match[0] == "," and depth == 0:
            pieces.append(text[start : match.start()])
            start = match.end()
    return [*pieces, text[start:]] if depth == 0 else None


def _is_open(text: str) -> bool:
    marks = [match[0] for match in _find_marks(text)]
    return marks.count("{") + marks.count("[") > marks.count("}") + marks.count("]") or '"' in marks


def _find_marks(text: str) -> list[re.Match[str]]:
    return list(re.finditer(r"""(?<![\w)])(?:"[^"]*"|'[^']*'|")|[,()\[\]{}]""", text))
