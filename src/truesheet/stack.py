"""Gives deeply recursive work room on the interpreter's stack.

CPython keeps its frames in chunks of 16 kB. It asks the system for one whenever a call crosses the end of the last, and
gives it back on return. WeasyPrint's layout does so some thousand times for a page, which is a sixth of its time.
"""

from collections.abc import Callable
from typing import TypeVar

_T = TypeVar("_T")


def call_with_room(work: Callable[[], _T]) -> _T:
    return work()


# A frame of just over 512 kB gets a chunk of 1 MB, and the calls below it use the rest. Untouched, it takes no memory.
call_with_room.__code__ = call_with_room.__code__.replace(co_stacksize=1 << 16)
