"""Tells what raised and lowered text means: a footnote mark, a power, part of a unit, an index or a tolerance."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, assert_never

from truesheet.hints import shorten
from truesheet.importing.spreadsheet.cell_remarks import CellError, Remark, Topic
from truesheet.importing.spreadsheet.grid import tidy
from truesheet.importing.spreadsheet.text_runs import Piece, format_superscript
from truesheet.importing.spreadsheet.typed_numbers import is_unit

_MARK = r"(?:[1-9][0-9]?(?![0-9])|[A-Za-z](?![A-Za-z])|\*++|[†‡]++)"
_MARKS = re.compile(rf"(?:[(\[]?{_MARK}(?:[)\]][,; ]*+|[,; ]++|$|(?=[*†‡])))++")
_TYPED_FOOTNOTE = re.compile(r"\(?([0-9]{1,2}|[a-z])\) ?\S")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_DEVIATION = re.compile(rf"[-+] ?{_NUMBER}|0")
_BOTH_DEVIATIONS = re.compile(rf"± ?{_NUMBER}|(?:{_DEVIATION.pattern}) ?/ ?(?:{_DEVIATION.pattern})")
_FIT = re.compile(r"(?:[A-Za-z]|JS|js)[0-9]{1,2}")
_TEN = re.compile(r"(?:(?<![\w.,])|(?<=[0-9 ]x))10$")
_WHOLE_POWER = re.compile(rf"([<>≤≥]? ?[-−]?)(?:({_NUMBER}) ?[x×·⋅∙•*] ?)?10")
_EXPONENT = re.compile(r"[-+]?[1-9]?[0-9]")
# Units that are raised to a power so often that a footnote of the same number does not outweigh it.
_POWERED_UNIT = re.compile(r"(?:(?<![^\W\d])(?:k?g|k?N|da?N|lbf?|oz|W)?(?:[kcdmµμn]?m|in|inch|ft|yd)|/ ?s(?:ec)?)$")
# The power of a unit, and perhaps marks behind it.
_UNIT_POWER = re.compile(r"(-[1-4]|[2346])(?:[, ]+|(?=[1-9]\)$|[*†‡]|$))(.*)")
# A cable's cores and their cross-section of IEC 60228, whose square stands for mm².
_CABLE = re.compile(
    r"(?<![\w.,])(?:[0-9]{1,2} ?[x×XG] ?){1,2}(?:[0-9.,]+ ?[+/] ?)?"
    r"(?:0[.,](?:14|25|34|50?|75)|1[.,][05]|2[.,]5|[146]|1[06]|[239]5|[57]0|120|150|185|240|300)$"
)
_LEVEL_SIGNS = {
    "TM": "™",
    "(R)": "®",
    **{text: text for text in ("®", "©", "™", "°", "'", '"', "st", "nd", "rd", "th")},
}
_TO_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# How much of the text before a piece bears on its meaning.
_REACH = 40

_WHOLLY = Topic("all the text of {count} is raised or lowered, and is read as if it were not: {names}")
_TOLERANCE = Topic("raised or lowered numbers are read as a tolerance in {count}: {names}")
_MARK_OR_POWER = Topic("a raised number is read as a footnote mark, not as a power, in {count}: {names}")
_CROSS_SECTION = Topic(
    "a raised 2 is read as part of a cable's size in {count}: {names}; write a footnote mark with a bracket, as in ²⁾"
)


class Reading(NamedTuple):
    """The meaning of a cell's text, in the terms of `GridCell`."""

    text: str
    marks: tuple[str, ...] = ()
    footnotes: tuple[tuple[str, str], ...] = ()
    remarks: tuple[Remark, ...] = ()


class Surroundings(NamedTuple):
    """What the rest of a sheet tells of a cell: the marks that it explains, and if the column has powers of ten."""

    explained: frozenset[str] = frozenset()
    has_powers: bool = False


def find_surroundings(cells: Sequence[tuple[int, Sequence[Piece]]], texts: Iterable[str]) -> Mapping[int, Surroundings]:
    """By column. `cells` are those with raised text, each with its column, and `texts` are all the others."""
    explained = {match[1] for text in texts if (match := _TYPED_FOOTNOTE.match(text))}
    exponents = defaultdict(set)
    for column, pieces in cells:
        for index in _find_footnote_starts(pieces):
            explained.update(_split_marks(pieces[index].text))
        if len(pieces) == 1 and pieces[0].position == "raised":
            explained.update(_split_marks(pieces[0].text))
        elif len(pieces) > 1 and _WHOLE_POWER.fullmatch(pieces[0].text) and _EXPONENT.fullmatch(pieces[1].text):
            exponents[column].add(pieces[1].text)
    return {
        column: Surroundings(frozenset(explained), bool(exponents[column] - explained - {"1"})) for column, _ in cells
    }


def read_pieces(pieces: Sequence[Piece], surroundings: Surroundings) -> Reading:
    filled = [piece for piece in pieces if piece.text.strip()]
    if len(filled) == 1 and filled[0].position != "normal":
        text = tidy(filled[0].text)
        marks = _split_marks(text) if filled[0].position == "raised" else ()
        if marks and not text.isalnum() and not re.fullmatch(_NUMBER, text):
            return Reading("", marks)
        if marks and len(text) == 1:  # Perhaps a mark, with its footnote in the next cell.
            return Reading(format_superscript(text) or text)
        return Reading(text, remarks=(Remark(_WHOLLY, shorten(text, 20)),))
    if not (starts := _find_footnote_starts(pieces)):
        return _Reader(pieces, surroundings).read()
    footnotes, texts = [], []
    for start, end in zip(starts, [*starts[1:], len(pieces)], strict=True):
        mark = pieces[start].text
        words = _Reader(pieces[start + 1 : end], Surroundings(), is_prose=True).read().text
        footnotes += [(each, words) for each in _split_marks(mark)]
        texts.append(f"{format_superscript(mark) or mark} {words}")
    return Reading(" ".join(texts), footnotes=tuple(footnotes))


def _split_marks(text: str) -> tuple[str, ...]:
    return tuple(re.findall(_MARK, text)) if _MARKS.fullmatch(text) else ()


def _find_footnote_starts(pieces: Sequence[Piece]) -> list[int]:
    """The marks that words follow, in a cell that begins with one. ¹⁴C and ¹/₂ are none."""
    starts = [
        index
        for index, piece in enumerate(pieces[:-1])
        if piece.position == "raised"
        and (index == 0 or pieces[index - 1].text[-1].isspace())
        and _split_marks(piece.text)
        and re.match(r"\s*\S" if piece.text.endswith(")") else r"\s+\S|[^\W\d]{3}", pieces[index + 1].text)
    ]
    return starts if starts and not any(piece.text.strip() for piece in pieces[: starts[0]]) else []


@dataclass
class _Reader:
    """The state while the pieces of one text are read from left to right. In prose, marks stay where they are."""

    pieces: Sequence[Piece]
    surroundings: Surroundings
    is_prose: bool = False
    index: int = 0
    text: str = ""
    marks: list[str] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)

    def read(self) -> Reading:
        while self.index < len(self.pieces):
            text, position = self.pieces[self.index]
            self.index += 1
            match position:
                case "normal":
                    added = text
                case "raised":
                    added = self._read_raised(text)
                case "lowered":
                    added = self._read_lowered(text)
                case _:
                    assert_never(position)
            self.text += added
        return Reading(tidy(self.text), tuple(dict.fromkeys(self.marks)), (), tuple(self.remarks))

    def _peek(self, ahead: int = 0) -> Piece:
        return self.pieces[self.index + ahead] if self.index + ahead < len(self.pieces) else Piece("")

    def _read_raised(self, raised: str) -> str:
        before, after = self.text[-_REACH:], self._peek().text
        if raised in _LEVEL_SIGNS:
            return _LEVEL_SIGNS[raised]
        if raised in ("o", "O", "0") and re.match(r"[CF]\b", after):
            return "°"
        if raised == "o" and before[-1:].isdigit() and raised not in self.surroundings.explained:
            return "°"
        if raised.isdigit() and re.match(r"[/⁄](?:$|[0-9₀-₉])", after) and not re.search(r"[^\W\d]$", before):
            return self._read_fraction(raised)
        if re.search(r"[0-9] ?$", before) and (tolerance := self._read_tolerance(raised)):
            return tolerance
        if _TEN.search(before) and _EXPONENT.fullmatch(raised) and self._is_power(raised):
            return self._read_power(raised)
        if _TEN.search(before) and (both := re.fullmatch(rf"({_EXPONENT.pattern}) +(.+\))", raised)):
            return self._read_power(both[1]) + self._read_marks(both[2])
        if raised not in self.surroundings.explained and _POWERED_UNIT.search(before.rstrip()):
            self.text, before = self.text.rstrip(), before.rstrip()
        if _POWERED_UNIT.search(before) and (power := _UNIT_POWER.fullmatch(raised)):
            return self._keep(power[1]) + (self._read_marks(power[2]) if power[2] else "")
        is_explained = set(_split_marks(raised) or [raised]) <= self.surroundings.explained
        if raised == "2" and _CABLE.search(before):
            if is_explained and not self.is_prose:
                self.remarks.append(Remark(_CROSS_SECTION, shorten(f"{before}²", 20)))
            return "²"
        is_bare = not re.search(r"[)\]*†‡]", raised)
        is_after_word = re.search(r"[^\W\d]$", before) or (before.endswith(")") and raised[0] in "-23")
        if is_bare and (after[:1].isalpha() or (is_after_word and not is_explained)):
            return self._keep(raised)
        if not before.strip():
            raise self._reject(raised)
        if raised.isdigit() and not self.is_prose:
            if before[-1].isdigit() and not is_explained and (len(raised) > 1 or re.search(r"(?<![\w.,])2$", before)):
                raise self._reject(raised)
            if raised != "1" and re.search(r"(?<!\w)(?:10|[^\W\d])$|[0-9] ?[x×] ?[0-9.,]+$", before):
                self.remarks.append(Remark(_MARK_OR_POWER, shorten(before + self._keep(raised), 20)))
        return self._read_marks(raised)

    def _read_marks(self, raised: str) -> str:
        marks, after = _split_marks(raised), self._peek().text
        if self.is_prose:
            return self._keep(raised)
        # Without the mark, the digits on its two sides would be one number.
        if not marks or (self.text[-1:].isdigit() and re.match(r"[.,]?[0-9]", after)):
            raise self._reject(raised)
        self.marks += marks
        if after in (",", ", ") and self._peek(1).position == "raised":
            self.index += 1
        return " " if after[:1].isalnum() else ""

    def _read_fraction(self, above: str) -> str:
        rest = self._peek().text[1:]
        self.index += 1
        if not rest and self._peek().position == "lowered":
            rest = self._peek().text
            self.index += 1
        below = rest.translate({subscript: digit for digit, subscript in _TO_SUBSCRIPT.items()})
        if not below[:1].isdigit():
            raise self._reject(above)
        return f"{' ' if self.text[-1:].isdigit() else ''}{above}/{below}"

    def _read_tolerance(self, raised: str) -> str | None:
        if (_FIT.fullmatch(raised) and not self._peek().text[:1].isalnum()) or _BOTH_DEVIATIONS.fullmatch(raised):
            return f" {raised}"
        if not _DEVIATION.fullmatch(raised):
            return None
        gap = int(self._peek().text.strip() in ("", "/") and self._peek().position == "normal")
        if (lower := self._peek(gap)).position == "lowered" and _DEVIATION.fullmatch(lower.text):
            self.index += gap + 1
            return self._format_deviations(raised, lower.text)
        if raised == "0" or (_TEN.search(self.text[-_REACH:]) and _EXPONENT.fullmatch(raised)):
            return None
        return self._format_deviations(raised)

    def _format_deviations(self, *deviations: str) -> str:
        """Where a drawing gives one deviation, the other is zero."""
        if len(deviations) == 1:
            deviations = (*deviations, "0") if deviations[0].startswith("+") else ("0", *deviations)
        text = " " + "/".join(deviations).replace(" ", "")
        self.remarks.append(Remark(_TOLERANCE, shorten(self.text + text, 30)))
        return text

    def _is_power(self, raised: str) -> bool:
        """10² may be a hundred, or ten with the second footnote, and 10⁺² ten with a tolerance."""
        if raised.startswith("-") or re.search(r"[x×·⋅∙•*] ?10$", self.text[-_REACH:]):
            return True
        is_explained, has_powers = raised in self.surroundings.explained, self.surroundings.has_powers
        if raised.startswith("+") or (is_explained and has_powers):
            raise self._reject(raised)
        return has_powers or not (is_explained or raised == "1")

    def _read_power(self, exponent: str) -> str:
        """A number if the cell holds no more than that and a unit. Among words it stays as it is seen."""
        whole = _WHOLE_POWER.fullmatch(self.text.strip())
        rest = "".join(piece.text for piece in self.pieces[self.index :] if piece.position == "normal").strip()
        if self.is_prose or not whole or (rest and not is_unit(rest)):
            return self._keep(exponent)
        self.text = f"{whole[1]}{whole[2] or 1}"
        return f"e{int(exponent)}{' ' if rest else ''}"

    def _read_lowered(self, lowered: str) -> str:
        before = self.text[-_REACH:]
        if re.search(r"[0-9] ?$", before):
            if _FIT.fullmatch(lowered):
                return f" {lowered}"
            if lowered != "0" and _DEVIATION.fullmatch(lowered):
                if self._peek().position == "raised" and _DEVIATION.fullmatch(upper := self._peek().text):
                    self.index += 1
                    return self._format_deviations(upper, lowered)
                return self._format_deviations(lowered)
        if re.search(r"(?:[^\W\d][0-9]*|[)'′∅⌀])$", before):
            if lowered.isdigit():
                return lowered.translate(_TO_SUBSCRIPT)
            return f"_{lowered}{' ' if self._peek().text[:1].isalnum() else ''}"
        raise CellError(
            f"the lowered '{shorten(lowered, 20)}' in this cell is neither an index nor a tolerance. "
            "Set it on the line, or delete it."
        )

    def _keep(self, raised: str) -> str:
        if (superscript := format_superscript(raised)) is None:
            raise self._reject(raised)
        return superscript

    def _reject(self, raised: str) -> CellError:
        return CellError(
            f"it is not clear what the raised '{shorten(raised, 20)}' in this cell means. "
            "Write a footnote mark with a bracket, as in 10²⁾, a power as 1e2, and anything else on the line."
        )
