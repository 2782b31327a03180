"""Finds the ids that stand twice."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from truesheet.audit.findings import FlagWriter
from truesheet.audit.flags import Flag, Reason
from truesheet.finding_codes.audit import AUDIT_REPEATED_ID
from truesheet.importing.spreadsheet.ids import ID_HEADER
from truesheet.model.table import Row

_OF_A_REPEAT = 0.9
_SENTENCE = 4


def flag_repeated_ids(writer: FlagWriter) -> Iterator[Flag]:
    """Where many repeat, the column is not meant to tell the rows apart."""
    rows = [row for group in writer.table.groups for row in group.rows if row.id]
    places: dict[str, list[int]] = defaultdict(list)
    for at, row in enumerate(rows):
        places[row.id].append(at)
    if 10 * (len(rows) - len(places)) > len(rows) + 2 or _is_list_of_remarks(writer, rows):
        return
    for own in (own for own in places.values() if len(own) > 1):
        # Of two, the one in the wrong place is the copy.
        kept = min(own, key=lambda at: -_measure_order(rows[max(at - 2, 0) : at + 3]))
        for row in (rows[at] for at in own if at != kept):
            message = f"the id '{row.id}' also stands in line {rows[kept].location.line}"
            flag = writer.make_flag(AUDIT_REPEATED_ID, message, row, "id", None, _OF_A_REPEAT)
            yield replace(flag, reasons=(Reason(message, (writer.refer(rows[kept], "id"),)),))


def _is_list_of_remarks(writer: FlagWriter, rows: Sequence[Row]) -> bool:
    """As in errata, where the first column tells what a remark is about. A header may still call it an id."""
    if not writer.sheet or ID_HEADER.search(writer.sheet.ids.heading.label):
        return False
    texts = [own.values for own in writer.sheet.columns if not own.is_number]
    has_sentences = any(2 * sum(len(each.text.split()) >= _SENTENCE for each in own) > len(rows) for own in texts)
    return has_sentences and 2 * len(texts) >= len(writer.table.columns) - 1


def _measure_order(rows: Sequence[Row]) -> float:
    numbers = [[float(text) for text in re.findall(r"[0-9]{1,15}(?:\.[0-9]+)?", row.id)] for row in rows]
    return sum(first <= second for first, second in combinations(numbers, 2)) / max(math.comb(len(rows), 2), 1)
