"""Blames cells one at a time. Each is put right before the next is looked for, so that it accuses no other."""

from collections.abc import Iterator

from truesheet.audit.laws import Laws
from truesheet.audit.signs import Suspect, suspects_in

LEAST_SCORE = 0.0


def blamed(laws: Laws) -> Iterator[Suspect]:
    """Changes the frame's values as it goes, each after its suspect has been handed on."""
    suspects = {field: list(suspects_in(laws, field)) for field in laws.by_field}
    settled: set[tuple[int, int]] = set()
    for _ in range(3 + laws.frame.values.size // 25):
        left = [
            suspect
            for each in suspects.values()
            for suspect in each
            if not any((suspect.row, field) in settled for field in (suspect.field, *suspect.lead.law.inputs))
        ]
        worst = max(left, key=lambda suspect: suspect.score, default=None)
        if worst is None or worst.score < LEAST_SCORE:
            return
        yield worst
        settled.add((worst.row, worst.field))
        for field in laws.correct(worst.row, worst.field, worst.slip.right):
            suspects[field] = list(suspects_in(laws, field))
