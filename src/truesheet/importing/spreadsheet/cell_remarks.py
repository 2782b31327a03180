"""What a reader tells of single cells: that one is not understood, or what it was taken for."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from truesheet.hints import format_count, format_list


class CellError(Exception):
    """Why a cell is not understood, and the way out. It becomes a refusal only if a table uses the cell."""


class Topic(NamedTuple):
    """A sentence about several cells or rows, with `{count}` and `{names}`. It names at most `most` of them."""

    sentence: str
    most: int = 20
    noun: str = "cell"


class Remark(NamedTuple):
    """A topic that applies to one cell, and what to add to its name."""

    topic: Topic
    detail: str = ""


def format_remarks(remarks: Iterable[tuple[str, Remark]]) -> tuple[str, ...]:
    """One sentence for each topic, from pairs of a cell's name and a remark on it."""
    names = defaultdict(list)
    for name, (topic, detail) in remarks:
        names[topic].append(f"{name} ({detail})" if detail else name)
    return tuple(
        topic.sentence.format(count=format_count(len(own), topic.noun), names=format_list(own, topic.most))
        for topic, own in names.items()
    )
