"""Finds cells that contradict their row's id, or a code, where that spells the value in the other rows.

An id is a name. It is blamed only in this way, never for breaking a series or a formula.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from truesheet.audit.frame import NUMBER_IN_TEXT, Flags, Floats, Frame, Place, read_number
from truesheet.audit.laws import Laws
from truesheet.audit.repair import Candidates, measure_preference
from truesheet.audit.slips import SLIP_WORDS
from truesheet.audit.suspicions import Describer, Ground, Suspicion, make_rivals

# As in 71_9, and in 4R7 or 3V3 on a component.
_LETTER_FOR_POINT = re.compile(r"([0-9]{1,9})[_RVp]([0-9]{1,9})|[0-9]{1,15}")
_PATTERNS = (NUMBER_IN_TEXT, _LETTER_FOR_POINT)
_POSITIONS = (0, 1, 2, 3, -1, -2)
_FEWEST_VALUES, _LEAST_SHARE = 4, 0.78
_DECIDED = 1.2


@dataclass(frozen=True)
class _Spelling:
    """The law that a number in the texts of one column is a field times `factor`, perhaps rounded.

    `tokens` has that number's place in each text, and `spelled` the value of the field that it stands for.
    """

    text: str
    field: int
    factor: float
    tokens: Sequence[re.Match[str] | None]
    spelled: Floats
    agrees: Flags
    differs: Flags
    is_rounded: bool


def find_contradicted_names(words: Describer, laws: Laws) -> Iterator[Suspicion]:
    frame = words.frame
    best: dict[tuple[str, int], _Spelling] = {}
    for spelling in sorted(
        _list_spellings(frame), key=lambda own: (not own.is_rounded, own.agrees.sum(), -own.differs.sum())
    ):
        best[spelling.text, spelling.field] = spelling
    for spelling in best.values():
        rows = np.flatnonzero(spelling.differs & frame.is_own[:, spelling.field]).tolist()
        rows = [row for row in rows if not _is_spelled_elsewhere(frame, spelling, row)]
        slips = [_find_slip(frame, spelling, row) for row in rows]
        # Nominal sizes depart from the measured ones in several rows, and by no slip of the hand.
        for row, slip in zip(rows, slips, strict=True):
            if (len(rows) == 1 and (slip or spelling.factor == 1)) or (
                slip and 2 * slips.count(None) < len(rows) <= 2 + len(frame.rows) // 12
            ):
                yield from _blame(words, laws, spelling, row, slip, list(best.values()))


def _list_spellings(frame: Frame) -> Iterator[_Spelling]:
    for name, texts in frame.texts.items():
        seen = set()
        for pattern in _PATTERNS if name != "group" else ():
            found = [list(pattern.finditer(text)) for text in texts]
            for position in _POSITIONS:
                tokens = [own[position] if -len(own) <= position < len(own) else None for own in found]
                spans = tuple(token and token.span() for token in tokens)
                if spans not in seen and len({token[0] for token in tokens if token}) >= _FEWEST_VALUES:
                    seen.add(spans)
                    yield from _match_columns(frame, name, tokens)


def _read_token(token: re.Match[str] | None) -> tuple[float, float]:
    """Its value, and the worth of its last digit."""
    if token is None:
        return np.nan, np.nan
    digits = read_number(token)[1] if token.re is NUMBER_IN_TEXT else re.sub("[^0-9]", ".", token[0])
    return float(digits), 10.0 ** -len(digits.partition(".")[2])


def _match_columns(frame: Frame, name: str, tokens: Sequence[re.Match[str] | None]) -> Iterator[_Spelling]:
    numbers, last_digits = np.array([_read_token(token) for token in tokens]).T
    shapes = [re.sub("[0-9]+(?:[.,][0-9]+)?", "0", re.sub(r"[^\W\d]+", "a", text)) for text in frame.texts[name]]
    for field in frame.columns:
        column = np.abs(frame.values[:, field])
        powers = np.round(np.log10(numbers / column))
        powers = np.sort(powers[np.isfinite(powers)])
        if len(powers) <= _FEWEST_VALUES:
            continue
        factor = 10.0 ** powers[len(powers) // 2]
        errors = (column * factor - numbers) / last_digits
        is_exact = np.abs(errors) < 1e-6
        # A name rounds its value or cuts it off; and the column may be rounded too, as 0.063 for 1/16.
        is_near = ((errors > -0.501) & (errors < 1) & (numbers >= 5 * last_digits)) | is_exact
        is_near |= (np.abs(column - numbers / factor) <= 0.501 * frame.grain[:, field]) & (last_digits < 0.01)
        if is_near.sum() <= _FEWEST_VALUES - 1:
            continue
        is_rounded = (is_near & ~is_exact).sum() > max(2, is_near.sum() / 8)
        agrees = is_near if is_rounded else is_exact | (is_near & (last_digits < 0.01))
        # Only names of a form that spells the value are held to it.
        agreeing, totals = Counter(shape for shape, own in zip(shapes, agrees, strict=True) if own), Counter(shapes)
        is_held = np.array([agreeing[shape] >= max(totals[shape] / 2, 1) for shape in shapes]) & ~np.isnan(errors)
        # A nominal size may be a little off, unless the names give each digit that the column has.
        is_nominal = (np.abs(errors) < (1.5 if is_rounded else 1)) & (np.abs(errors - np.round(errors)) > 1e-6)
        differs = is_held & ~agrees & ~is_nominal & ~(is_rounded & (np.abs(errors) < 1.5))
        if len(set(numbers[agrees].tolist())) >= _FEWEST_VALUES and agrees.sum() >= _LEAST_SHARE * max(
            is_held.sum(), 0.6 * len(powers)
        ):
            yield _Spelling(name, field, factor, tokens, numbers / factor, agrees, differs, bool(is_rounded))


def _is_spelled_elsewhere(frame: Frame, spelling: _Spelling, row: int) -> bool:
    """The name has the value in another position than most, and has more or fewer numbers than they."""
    found = [[read_number(each)[0] for each in NUMBER_IN_TEXT.finditer(text)] for text in frame.texts[spelling.text]]
    usual = Counter(map(len, found)).most_common(1)[0][0]
    value = abs(frame.values[row, spelling.field]) * spelling.factor
    return len(found[row]) != usual and bool(np.isclose(found[row], value).any())


def _find_slip(frame: Frame, spelling: _Spelling, row: int) -> str | None:
    candidates = Candidates(frame, row, spelling.field, spelling.spelled[row])
    fits = np.isclose(np.abs(candidates.slips.rights), spelling.spelled[row], rtol=1e-9, atol=0)
    if candidates.copy in ("above", "below", "zero") and spelling.factor == 1:
        return candidates.copy
    return candidates.slips.kinds[(fits * candidates.slips.chances).argmax()] if fits.any() else None


def _blame(
    words: Describer, laws: Laws, spelling: _Spelling, row: int, slip: str | None, all_spellings: Sequence[_Spelling]
) -> Iterator[Suspicion]:
    frame, field, token = words.frame, spelling.field, spelling.tokens[row]
    assert token is not None
    texts, value = frame.texts[spelling.text], float(frame.values[row, field])
    right, mended = (
        float(np.copysign(spelling.spelled[row], value)),
        _respell(token, abs(value) * spelling.factor, spelling),
    )
    tally = f"{spelling.agrees.sum()} of {(spelling.agrees | spelling.differs).sum()} rows"
    text = f"in {tally}, {words.name_text(spelling.text)} spells {words.name(field)}{', rounded' * spelling.is_rounded}"
    places = frame.place(row, field), Place(row, spelling.text)
    cell = Suspicion(places[0], right, 0.98, [Ground(text, places[1:])], slip and SLIP_WORDS[slip])
    name = Suspicion(places[1], mended, 0.9, [Ground(text, places[:1])])
    # Positive where the cell is at fault.
    lean = measure_preference(
        laws, row, field, right, [at for at, own in enumerate(frame.fields) if own.name == spelling.text]
    )
    if spelling.text == "id":
        taken = {each.replace(",", ".") for each in texts}
        lean += 4 * (mended.replace(",", ".") in taken) - 6 * (texts.count(texts[row]) > 1)
        lean += _measure_order(spelling, row, abs(value))
    for other in all_spellings:  # Another column that the same number spells takes one side.
        own = other.tokens[row]
        if other is not spelling and other.text == spelling.text and own and own.span() == token.span():
            lean += 3 if other.agrees[row] else -3
    if abs(lean) < _DECIDED:
        yield from make_rivals([cell], [name], 0.8)
    else:
        yield cell if lean > 0 else name


def _measure_order(spelling: _Spelling, row: int, value: float) -> float:
    """Sizes come in order. Positive if only the name keeps it, and negative if only the cell does."""
    before, after = spelling.spelled[max(row - 1, 0) : row], spelling.spelled[row + 1 : row + 2]
    if np.mean(np.diff(spelling.spelled) >= 0) < 0.8:
        return 0
    keeps = [(before <= own).all() and (own <= after).all() for own in (spelling.spelled[row], value)]
    return 2.0 * (int(keeps[0]) - int(keeps[1]))


def _respell(token: re.Match[str], value: float, spelling: _Spelling) -> str:
    sign = re.search("[,._RVp]", token[0])
    places = len(token[0]) - sign.end() if sign else 0
    number = f"{value:.{places}f}" if spelling.is_rounded or round(value, places) == value else f"{value:.10g}"
    number = number.replace(".", sign[0]) if sign else number
    number = number.zfill(len(token[0])) if re.match("0[0-9]", token[0]) else number
    return token.string[: token.start()] + number + token.string[token.end() :]
