"""Facts about the running product, a module for each kind, and how they are stored and compared."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

_SEPARATOR = " | "
# These statements bind the user, so a later release may drop one but not add one. All others bind the product.
_RESTRICTIONS = ("requires ", "may be absent")


class Fact(NamedTuple):
    """A statement about a subject, such as an option. With no statement, it says that the subject exists."""

    subject: str
    statement: str = ""

    @property
    def is_restriction(self):
        return self.statement.startswith(_RESTRICTIONS)

    def __str__(self):
        return _SEPARATOR.join(filter(None, self))


def format_facts(facts: Iterable[Fact]) -> str:
    """A line for each subject."""
    statements = defaultdict(list)
    for subject, statement in sorted(set(facts)):
        statements[subject].append(statement)
    return "".join(_SEPARATOR.join([subject, *filter(None, said)]) + "\n" for subject, said in statements.items())


def parse_facts(text: str) -> set[Fact]:
    lines = (line.split(_SEPARATOR) for line in text.splitlines())
    return {Fact(subject, statement) for subject, *said in lines for statement in said or [""]}


def find_breaks(stored: set[Fact], current: set[Fact]) -> list[str]:
    """What a release promised and is gone, and what is newly demanded of something that it had."""
    known = {fact.subject for fact in stored}
    held = current | {Fact(fact.subject) for fact in current}
    promised = {Fact(fact.subject) if fact.is_restriction else fact for fact in stored}
    lost = [f"lost: {fact}" for fact in sorted(promised - held)]
    return lost + [f"new: {fact}" for fact in sorted(current - stored) if fact.is_restriction and fact.subject in known]
