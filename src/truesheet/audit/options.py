"""Tells unusual values that are meant: a zero for 'none', the sign of another kind, an option, a size of its own."""

import numpy as np

from truesheet.audit.frame import Flags, Floats, Frame
from truesheet.audit.laws import WeighedLaw
from truesheet.audit.matches import Lookup, Repetition
from truesheet.audit.neighbours import Trend
from truesheet.audit.relations import Relation

_OFTEN = 3
_TIGHT = 0.03


def is_option(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """`lead` is the tightest law of the cell. Only a formula can show that a recurring value is wrong."""
    law, field = lead.law, lead.law.field
    column, others = frame.values[:, field], [at for at in frame.columns if at != field]
    count = int(np.count_nonzero(column == column[row]))
    has_formula = isinstance(law, Relation | Repetition) and bool(law.inputs) and lead.evidence.width[row] < _TIGHT
    if _is_lone_step(column, row):
        return True
    if column[row] == 0:
        return bool((frame.values[row, others] == 0).any()) or count > (
            2 if has_formula and lead.evidence.is_exact else 1
        )
    if _has_rare_sign(frame, row, field):
        return any(_has_rare_sign(frame, row, at) for at in others) or _is_kind(frame, column * column[row] > 0)
    given = column[~np.isnan(column)]
    variety, evidence = len(set(given.tolist())), lead.evidence
    has_other_exceptions = evidence.fits.sum() / np.count_nonzero(~np.isnan(evidence.noise)) < 1 - 1.5 / len(given)
    if variety <= _OFTEN <= count and has_other_exceptions:
        return True
    is_discrete = _OFTEN * variety <= len(column)
    return is_discrete and not law.inputs and (count >= _OFTEN or _is_kind(frame, column == column[row]))


def is_explained(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """Whether a cell that does break its tightest law has a plain reason to."""
    reasons = (_follows_rounding, _ends_curve, _is_chosen_point, _outruns_law, _overrides_group, _starts_series)
    field = lead.law.field
    is_plain = is_filler(frame, row, field) or _is_only_amount(frame.values[:, field], row)
    return is_plain or any(reason(frame, row, lead) for reason in reasons)


def _starts_series(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """A rising column starts again where a text changes, and only a series that runs across the change objects."""
    neighbours = lead.evidence.forecast.neighbours
    if not isinstance(lead.law, Trend) or lead.law.inputs or neighbours is None or row < _OFTEN:
        return False
    around = frame.values[row - 1 : row + _OFTEN, lead.law.field]
    if len(around) <= _OFTEN or row - 1 not in neighbours[:, row] or around[0] <= around[1:].max():
        return False
    runs = ((set(own[row - _OFTEN : row]), set(own[row : row + _OFTEN])) for own in frame.texts.values())
    is_new = any(len(before) == len(after) == 1 and before != after for before, after in runs)
    return is_new and bool((np.diff(around[1:]) >= 0).all())


def _outruns_law(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """A curve levels off where a straight line would cross zero, to a sign that no cell of the column has."""
    column, expected = frame.values[:, lead.law.field], lead.evidence.forecast.expected[row]
    is_smallest = abs(column[row]) == np.nanmin(np.abs(column))
    return bool(is_smallest and column[row] * expected < 0 and not (column * expected > 0).any())


def _overrides_group(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """Its group gives the value once for all rows, so someone took the trouble to write another for this one."""
    if not isinstance(lead.law, Lookup):
        return False
    mates = [at for at, other in enumerate(frame.rows) if other.group == frame.rows[row].group and at != row]
    is_shared = ~frame.is_own[mates, lead.law.field]
    return bool((frame.values[mates, lead.law.field][is_shared] == lead.evidence.forecast.expected[row]).any())


def is_filler(frame: Frame, row: int, field: int) -> bool:
    """The least or greatest value of a whole map, which fills the part of it where there is no reading."""
    values, value = frame.values[:, frame.columns], frame.values[row, field]
    is_same = values == value
    is_limit = value in (np.nanmin(values), np.nanmax(values))
    return is_limit and bool((is_same[row] & (is_same.sum(axis=0) >= _OFTEN)).sum() >= _OFTEN)


def _is_only_amount(column: Floats, row: int) -> bool:
    """All other rows have none, and no slip of the hand makes an amount of a zero."""
    return not np.nan_to_num(np.delete(column, row)).any()


def _follows_rounding(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """The cell was computed from more digits than the table gives of the measured value that it follows."""
    if not isinstance(lead.law, Relation | Trend) or len(lead.law.inputs) != 1:
        return False
    source = lead.law.inputs[0]
    share = frame.grain[row, source] / abs(frame.values[row, source])
    return "." in frame.digits[source][row] and bool(lead.evidence.forecast.miss[row] < share < 0.01)


def _ends_curve(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """A zero in the first or last row, which the column would reach within two more steps."""
    column = np.abs(frame.values[:, lead.law.field])
    if column[row] != 0 or row not in (0, len(column) - 1) or lead.evidence.width[row] < _TIGHT:
        return False
    near, far = (column if row == 0 else column[::-1])[1:3]
    return bool(near <= 2 * (far - near))


def _is_chosen_point(frame: Frame, row: int, lead: WeighedLaw) -> bool:
    """The points at which a curve is given name its rows, and need not be evenly spaced."""
    own, field = frame.rows[row], lead.law.field
    if own.cells[frame.fields[field].name].location != own.location or lead.law.inputs:
        return False
    return bool(abs(np.sign(np.diff(frame.values[max(row - 1, 0) : row + 2, field])).sum()) == 2)


def _is_lone_step(column: Floats, row: int) -> bool:
    """The first or last size has a value of its own, all others share one, and no gross slip leads from that to it."""
    value, others = column[row], np.delete(column, row)
    shared = set(others[~np.isnan(others)].tolist())
    if row not in (0, len(column) - 1) or len(shared) != 1 or value * (usual := shared.pop()) <= 0:
        return False
    own, theirs = (sorted(f"{number:.10g}".replace(".", "").strip("-0")) for number in (value, usual))
    # Columns mostly grow with the size, so a step the other way stays suspect.
    return own != theirs and bool(abs(value) < abs(usual)) == (row == 0)


def _has_rare_sign(frame: Frame, row: int, field: int) -> bool:
    products = frame.values[:, field] * frame.values[row, field]
    return bool(2 * (products > 0).sum() < (products < 0).sum())


def _is_kind(frame: Frame, is_member: Flags) -> bool:
    """Whether a column of a few recurring texts sets just these rows apart."""
    first = int(is_member.argmax())
    return any(
        _OFTEN * len(set(texts)) <= len(texts) and np.array_equal(np.array(texts) == texts[first], is_member)
        for texts in frame.texts.values()
    )
