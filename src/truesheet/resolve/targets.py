"""What links can point to."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from truesheet.language.words import Word
from truesheet.model.chapter import Block, Chapter
from truesheet.model.text import Wording


class TargetKind(NamedTuple):
    """A kind of target: what its anchors begin with, and what stands before its number. Without that it has none."""

    prefix: str
    label: Word | None


@dataclass(frozen=True)
class Target:
    """A chapter, section or directive that can be linked. On a datasheet, it has no `chapter` and no `number`."""

    anchor: str
    kind: TargetKind
    number: str
    chapter: str | None
    title: Wording | None = None


@dataclass
class Targets:
    """The targets of a catalog's chapters, or of one datasheet."""

    by_anchor: dict[str, Target] = field(default_factory=dict)
    by_block: dict[Block | Chapter, Target] = field(default_factory=dict)
    # False when blocks were lost to a fault.
    is_whole: bool = True
    # The prefixes of the directives that name something unknown.
    misnamed: set[str] = field(default_factory=set)
    _repeats: Counter[str] = field(default_factory=Counter)

    def add(
        self,
        owner: Block | Chapter,
        kind: TargetKind,
        name: str,
        number: str,
        within: str | None,
        title: Wording | None,
    ) -> None:
        """Where something is printed twice, links go to the first."""
        anchor = first = f"{kind.prefix}-{name}"
        while anchor in self.by_anchor:
            self._repeats[first] += 1
            anchor = f"{first}--{self._repeats[first] + 1}"
        self.by_block[owner] = self.by_anchor[anchor] = Target(anchor, kind, number, within, title)

    def find(self, anchor: str) -> Target | None:
        """NAME--1 is the first of those called NAME, as NAME--2 is the second."""
        return self.by_anchor.get(anchor) or self.by_anchor.get(anchor.removesuffix("--1"))

    def list_namesakes(self, anchor: str) -> list[Target]:
        """All that have this name, if there are several."""
        later = [self.by_anchor[f"{anchor}--{number + 2}"] for number in range(self._repeats[anchor])]
        return [self.by_anchor[anchor], *later] if later else []

    def may_have_lost(self, anchor: str) -> bool:
        """Whether a fault with a finding of its own may have taken it away."""
        return not self.is_whole or anchor.partition("-")[0] in self.misnamed
