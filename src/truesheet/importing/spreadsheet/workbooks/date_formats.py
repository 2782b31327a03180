"""What a workbook shows for a date, a time or a duration."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from fractions import Fraction

from truesheet.importing.spreadsheet.cell_remarks import CellError
from truesheet.importing.spreadsheet.workbooks.format_codes import Section, Token, reject_format
from truesheet.importing.spreadsheet.workbooks.stored import EPOCH_1900
from truesheet.quantities.rounding import round_to

_SECONDS = {"h": 3600, "m": 60, "s": 1}
_DAY = 86_400
# Programs count the days before March 1900 differently, and none goes beyond the year 9999.
_FIRST_SURE_DAY, _LAST_DAY = 61, 2_957_000


def format_date(number: Decimal, section: Section, epoch: datetime, code: str) -> tuple[str, bool]:
    """Also whether the computer's language or region decides what is shown. The text is then that of ISO 8601."""
    tokens = section.tokens
    fields = _name_fields(tokens)
    has_day = any(field[0] in "yMd" for field in fields.values())
    if not (_FIRST_SURE_DAY if has_day and epoch == EPOCH_1900 else 0) <= number < _LAST_DAY:
        raise CellError(f"this cell shows {float(number):g} as a date or a time. Give it another number format.")
    zeros = [index for index, token in enumerate(tokens) if token.kind == "digit"]
    if any(token.kind in ("percent", "exponent", "general") or token.text in ("#", "?") for token in tokens):
        raise reject_format(code)
    if zeros and (len(zeros) > 3 or tokens[zeros[0] - 1].kind != "point" or fields.get(zeros[0] - 2, "")[:1] != "s"):
        raise reject_format(code)
    seconds, rest = divmod(round_to(Fraction(number) * _DAY, len(zeros)), 1)
    moment = epoch + timedelta(seconds=seconds)
    if section.is_regional or any(field.startswith(("MMM", "ddd")) for field in fields.values()):
        return _format_iso(moment, set(fields.values())), True
    decimals = iter(str(int(rest * 10 ** len(zeros))).zfill(len(zeros)))
    is_twelve_hours = any("/" in field for field in fields.values())
    parts = [
        _format_field(fields[index], moment, seconds, is_twelve_hours)
        if index in fields
        else next(decimals)
        if index in zeros
        else token.text
        for index, token in enumerate(tokens)
    ]
    return "".join(parts), False


def _name_fields(tokens: Sequence[Token]) -> dict[int, str]:
    """By the index of their token. M is the month: m is the minute only after hours or before seconds."""
    indexes = [index for index, token in enumerate(tokens) if token.kind == "date"]
    codes = ["", *(tokens[index].text.lower() for index in indexes), ""]
    fields = {}
    for index, before, own, after in zip(indexes, codes, codes[1:], codes[2:], strict=False):
        is_month = own[0] == "m" and (len(own) > 2 or not ("h" in before or "s" in after))
        fields[index] = own.upper() if is_month else own
    return fields


def _format_field(field: str, moment: datetime, seconds: int, is_twelve_hours: bool) -> str:
    if "/" in field:
        return field.upper().split("/")[moment.hour >= 12]
    if field[0] == "[":
        return str(seconds // _SECONDS[field[1]]).zfill(len(field) - 2)
    if field[0] == "y":
        return str(moment.year) if len(field) > 2 else f"{moment.year % 100:02}"
    hour = (moment.hour % 12 or 12) if is_twelve_hours else moment.hour
    value = {"M": moment.month, "d": moment.day, "h": hour, "m": moment.minute, "s": moment.second}[field[0]]
    return str(value).zfill(min(len(field), 2))


def _format_iso(moment: datetime, fields: set[str]) -> str:
    letters = {field.strip("[")[0] for field in fields}
    day = "%Y-%m-%d" if "d" in letters else "%Y-%m" if letters & {"y", "M"} else ""
    time = "%H:%M:%S" if "s" in letters else "%H:%M" if letters & {"h", "m"} else ""
    return moment.strftime(f"{day} {time}").strip()
