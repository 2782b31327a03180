"""What a build is asked for, and what it gives back."""

from dataclasses import dataclass
from pathlib import Path

from truesheet.findings import Report
from truesheet.publish.selection import Shard


@dataclass(frozen=True)
class BuildRequest:
    """The options of a build that bear on the output. An empty choice takes all."""

    catalogs: tuple[str, ...]
    languages: tuple[str, ...]
    products: tuple[str, ...]
    media: tuple[str, ...]
    only: str | None
    shard: Shard | None
    draft: bool
    strict: bool
    variant: str | None
    press: bool = False

    @property
    def is_full(self) -> bool:
        return not (self.catalogs or self.languages or self.products or self.media or self.only or self.shard)


@dataclass(frozen=True)
class BuildReport(Report):
    """The report of a build, with the files that it gave.

    `out` is None when findings stopped the build. `rendered` and `reused` count jobs, not files.
    """

    out: Path | None = None
    files: tuple[Path, ...] = ()
    rendered: int = 0
    reused: int = 0
