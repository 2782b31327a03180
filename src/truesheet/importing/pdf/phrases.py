"""Joins glyphs into words, and words into phrases: what stands together on one line of one cell."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from truesheet.importing.pdf.geometry import Box, Ruling
from truesheet.importing.pdf.glyphs import Glyph
from truesheet.importing.spreadsheet.rows import mask_numbers
from truesheet.importing.spreadsheet.text_runs import Piece
from truesheet.importing.spreadsheet.typed_numbers import is_absent, is_quantity

# Gaps, in parts of the font's size: the least that is a space, and the most within a phrase and within a number.
_SPACE, _PHRASE_GAP, _GROUP_GAP = 0.15, 0.62, 0.45
_BARE_NUMBER = re.compile(r"[-+−–]?[0-9.,]*[0-9]")
_GROUPS = re.compile(r"[-+−–]?[0-9]{1,3} [0-9]{3}(?:[.,][0-9]+)?|[0-9]+[.,](?:[0-9]{3})+ [0-9]{1,3}")
_CONNECTOR = re.compile(r"[±×x…~÷/]|\.\.\.?|to|bis")
_LEADER = re.compile(r"[.·…_]{4,}")
_OVERPRINTED = "other text is printed over it"


@dataclass(eq=False)
class Word:
    """Glyphs without a gap, with what is raised or lowered beside them."""

    pieces: list[Piece]
    left: float
    right: float
    baseline: float
    size: float
    is_bold: bool
    doubt: str = ""
    follows_space: bool = False
    tracking: float = 0
    scripts: list["Word"] = field(default_factory=list)

    @property
    def text(self) -> str:
        """What stands on the line."""
        return "".join(piece.text for piece in self.pieces if piece.position == "normal")


@dataclass(frozen=True, eq=False)
class Phrase:
    """Words that belong together. One that runs at an angle to the table has the box that it is `turned` into."""

    words: Sequence[Word]
    left: float
    right: float
    baseline: float
    size: float
    turned: Box | None = None

    @cached_property
    def pieces(self) -> list[Piece]:
        pieces = list(self.words[0].pieces)
        for before, word in pairwise(self.words):
            pieces += [Piece(" ")] * (word.left - before.right > 0.05 * self.size) + word.pieces
        return pieces

    @cached_property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces if piece.position == "normal").strip()

    @cached_property
    def is_number(self) -> bool:
        return is_quantity(self.text.rstrip("*†‡ "))

    @cached_property
    def is_value(self) -> bool:
        """A number, a dash, or a short code such as M6."""
        digits, letters = sum(map(str.isdigit, self.text)), sum(map(str.isalpha, self.text))
        return self.is_number or is_absent(self.text) or (0 < digits >= letters and len(self.text) < 25)

    @property
    def is_bold(self) -> bool:
        return self.words[0].is_bold

    @property
    def doubt(self) -> str:
        return next((word.doubt for word in self.words if word.doubt), "")

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    @property
    def level(self) -> float:
        """The height of its middle."""
        return self.baseline - 0.35 * self.size

    @property
    def box(self) -> Box:
        return self.turned or Box(self.left, self.level - 0.6 * self.size, self.right, self.level + 0.6 * self.size)


Line = list[Phrase]


def make_phrase(words: Sequence[Word]) -> Phrase:
    largest = max(words, key=lambda word: word.size)
    return Phrase(words, words[0].left, max(word.right for word in words), largest.baseline, largest.size)


def is_like_any(phrase: Phrase, others: Iterable[Phrase]) -> bool:
    """Whether one above or below it differs only in its numbers, as the ids of a series do."""
    shape = mask_numbers(phrase.text)
    return shape != phrase.text and any(
        other is not phrase and other.left < phrase.right and phrase.left < other.right
        for other in others
        if mask_numbers(other.text) == shape and abs(other.size - phrase.size) < 0.3
    )


def find_phrases(glyphs: Iterable[Glyph], ruling: Ruling) -> list[Phrase]:
    """Of glyphs that run at one angle."""
    levels: list[list[Glyph]] = []
    for glyph in sorted(glyphs, key=lambda glyph: glyph.baseline):
        if not levels or glyph.baseline - levels[-1][-1].baseline > 0.06 * glyph.size:
            levels.append([])
        levels[-1].append(glyph)
    words = _attach_scripts([word for level in levels for word in _find_words(level, ruling)], ruling)
    phrases = []
    for line in group_lines([make_phrase([word]) for word in words]):
        run = [line[0].words[0]]
        for word in (phrase.words[0] for phrase in line[1:]):
            if not _is_joined(run[-1], word, ruling):
                phrases.append(make_phrase(run))
                run = []
            run.append(word)
        phrases.append(make_phrase(run))
    return phrases


def group_lines(phrases: Iterable[Phrase]) -> list[Line]:
    """From the top, each from the left."""
    lines: list[Line] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.baseline):
        if not lines or phrase.baseline - lines[-1][0].baseline > 0.25 * min(phrase.size, lines[-1][0].size):
            lines.append([])
        lines[-1].append(phrase)
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]


def _is_ruled_off(left: Word, right: Word | Glyph, ruling: Ruling) -> bool:
    margin = 0.1 * left.size
    return bool(ruling.list_down(left.right - margin - 0.5, right.left + margin, left.baseline - 0.35 * left.size))


def _find_words(level: Sequence[Glyph], ruling: Ruling) -> Iterator[Word]:
    words: list[Word] = []
    last: Glyph | None = None
    for glyph in sorted(level, key=lambda glyph: glyph.left):
        doubt = glyph.doubt
        if last and abs(glyph.size - last.size) < 0.13 * last.size:
            word, gap, width = words[-1], glyph.left - last.right, min(last.right - last.left, glyph.right - glyph.left)
            if glyph.text == last.text and glyph.left - last.left < 0.35 * width:  # Printed twice, to look bold.
                word.is_bold, word.right = True, glyph.right
                continue
            if glyph.left - last.left < 0.5 * width and glyph.text.isalnum() and last.text.isalnum():
                doubt = _OVERPRINTED
            is_near = gap - glyph.tracking < (0.05 if glyph.follows_space else _SPACE) * glyph.size
            if is_near and not (gap > 0.04 * glyph.size and _is_ruled_off(word, glyph, ruling)):
                word.pieces[0] = Piece(word.pieces[0].text + glyph.text)
                word.right, word.doubt, last = max(word.right, glyph.right), word.doubt or doubt, glyph
                continue
        words.append(Word([Piece(glyph.text)], *glyph[1:5], glyph.is_bold, doubt, glyph.follows_space, glyph.tracking))
        last = glyph
    return _drop_leaders(words)


def _drop_leaders(words: Sequence[Word]) -> Iterator[Word]:
    """The dots that lead the eye from a name to its value."""
    dots = [word.text in (".", "·") for word in words]
    for at, word in enumerate(words):
        if dots[at] and sum(dots[max(at - 3, 0) : at + 4]) > 3:
            continue
        text, width = word.text, word.right - word.left
        if not (leader := _LEADER.search(text)):
            yield word
            continue
        before, after = text[: leader.start()], text[leader.end() :]
        for part, left in ((before, word.left), (after, word.right - min(0.5 * word.size * len(after), width))):
            if part:
                right = min(left + 0.5 * word.size * len(part), word.right)
                yield Word([Piece(part)], left, right, word.baseline, word.size, word.is_bold, word.doubt)


def _attach_scripts(words: Sequence[Word], ruling: Ruling) -> list[Word]:
    """Gives the words that stand on a line. The small ones above and below it have become their pieces."""
    near: dict[int, list[Word]] = defaultdict(list)
    for word in words:
        for level in range(int(word.baseline - 0.8 * word.size) // 4, int(word.baseline + 0.5 * word.size) // 4 + 1):
            near[level].append(word)
    attached: set[Word] = set()
    waiting = sorted(words, key=lambda word: word.left)
    # Those on the line itself can only be told from small print once a raised one stands above them.
    for is_second in (False, True):
        for word in (word for word in waiting if word not in attached and not word.scripts):
            hosts = [
                host
                for host in near[int(word.baseline) // 4]
                if host not in attached and (0.4 * host.size < word.size < 0.88 * host.size or _is_index(word, host))
                if _is_script(word, host, is_second) and not _is_ruled_off(*_order(host, word), ruling)
            ]
            if hosts:
                host = min(hosts, key=lambda host: (host.left > word.left, abs(word.left - host.right)))
                host.scripts.append(word)
                attached.add(word)
    return [_absorb_scripts(word) for word in words if word not in attached]


def _order(first: Word, second: Word) -> tuple[Word, Word]:
    return (first, second) if first.left < second.left else (second, first)


def _is_index(word: Word, host: Word) -> bool:
    """Older programs lower an index, or raise a mark, and leave it its size."""
    rise, gap = (host.baseline - word.baseline) / host.size, (word.left - host.right) / host.size
    is_off_line = (-0.45 < rise < -0.12 and host.text[-1:].isalpha()) or 0.25 < rise < 0.55
    return is_off_line and abs(gap) < 0.1 and len(word.text) < 8 and word.size <= host.size + 0.1


def _is_script(word: Word, host: Word, is_second: bool) -> bool:
    rise = (host.baseline - word.baseline) / host.size
    if not -0.5 < rise < 0.75:
        return False
    if any(other.left < word.right and word.left < other.right for other in host.scripts):
        return True
    if -0.06 < rise < 0.15:
        return False
    end = max([host.right, *(other.right for other in host.scripts)])
    if host.right - 0.3 * host.size < word.left < end + 0.45 * host.size:
        return True
    return is_second and rise > 0 and -0.2 * host.size < host.left - word.right < 0.6 * host.size


def _absorb_scripts(host: Word) -> Word:
    if not host.scripts:
        return host
    before = [word for word in host.scripts if word.left < host.left]
    stacks: list[list[Word]] = []
    for word in sorted((word for word in host.scripts if word not in before), key=lambda word: word.left):
        if not stacks or word.left > max(other.right for other in stacks[-1]) + 0.45 * host.size:
            stacks.append([])
        stacks[-1].append(word)
    pieces = [Piece(word.text, "raised") for word in before] + [Piece(" ")] * any(
        host.left - word.right > _SPACE * host.size for word in before
    )
    pieces += host.pieces
    for stack in stacks:
        upper = [word for word in stack if host.baseline - word.baseline >= 0.15 * host.size]
        lower = [word for word in stack if word not in upper]
        above, below = (_spell(words) for words in (upper, lower))
        if above.isdecimal() and below.isdecimal() and "0" not in (above, below) and host.text[-1:].isdigit():
            pieces += [Piece(above, "raised"), Piece("/"), Piece(below, "lowered")]
        else:
            # After a space, a mark may begin the next footnote of its line.
            is_apart = not lower and stack[0].follows_space and stack[0].left - host.right > _SPACE * host.size
            pieces += [Piece(" ")] * (is_apart and host.text != "10")
            both = [Piece(above, "raised"), Piece(below, "lowered")]
            pieces += (piece for piece in (both[::-1] if host.text[-1:].isalpha() else both) if piece.text)
    everything = (host, *host.scripts)
    left, right = min(word.left for word in everything), max(word.right for word in everything)
    doubt = next((word.doubt for word in everything if word.doubt), "")
    return Word(pieces, left, right, host.baseline, host.size, host.is_bold, doubt, host.follows_space, host.tracking)


def _spell(words: Sequence[Word]) -> str:
    return re.sub(r"(?<=[-+−±]) ", "", " ".join(word.text for word in words))


def _is_joined(before: Word, word: Word, ruling: Ruling) -> bool:
    gap = (word.left - before.right - 2 * word.tracking * word.follows_space) / max(word.size, before.size)
    if gap > 1.1 or (gap > 0.04 and _is_ruled_off(before, word, ruling)):
        return False
    first, second = before.text, word.text
    if gap > 0.1 and _BARE_NUMBER.fullmatch(first) and _BARE_NUMBER.fullmatch(second):
        is_tolerance = second[0] in "+-−–" and gap < _GROUP_GAP
        is_near = gap < (_PHRASE_GAP if word.follows_space else _GROUP_GAP)  # A typewriter's space is that wide.
        return is_tolerance or (is_near and bool(_GROUPS.fullmatch(f"{first} {second}")))
    return gap < _PHRASE_GAP or (gap < 0.9 and bool(_CONNECTOR.fullmatch(first) or _CONNECTOR.fullmatch(second)))
