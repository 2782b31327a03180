"""Chooses from the plan what the options ask for."""

import hashlib
import re
from collections.abc import Sequence
from difflib import get_close_matches
from fnmatch import fnmatchcase
from typing import NamedTuple

from truesheet.errors import UsageError
from truesheet.hints import format_list
from truesheet.publish.tasks import Output


class Shard(NamedTuple):
    """One of several shares of a build's files. `number` counts from 1."""

    number: int
    total: int

    def has(self, path: str) -> bool:
        return int.from_bytes(hashlib.sha256(path.encode()).digest()[:8]) % self.total == self.number - 1


def read_shard(text: str) -> Shard:
    match = re.fullmatch(r"([0-9]{1,6})/([0-9]{1,6})", str(text).strip())
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise UsageError(f"'{text}' is not a shard. Write I/N with I from 1 to N, such as 2/4.")
    return Shard(int(match[1]), int(match[2]))


def select_outputs(
    outputs: Sequence[Output], media: Sequence[str], only: str | None, patterns: Sequence[str]
) -> list[Output]:
    for pattern in patterns:
        if not any(_matches(output, pattern) for output in outputs):
            raise UsageError(f"no product with a datasheet matches '{pattern}'. {_suggest_nearest(pattern, outputs)}")
    documents = [
        output
        for output in outputs
        if output.kind != "assets"
        and only in (None, output.kind)
        and (output.medium in media or not media)
        and (output.kind != "datasheets" or not patterns or any(_matches(output, pattern) for pattern in patterns))
    ]
    sites = {(output.catalog, output.language) for output in documents if output.medium == "html"}
    paths = {output.path for output in documents}
    return [o for o in outputs if o.path in paths or (o.kind == "assets" and (o.catalog, o.language) in sites)]


def _matches(output: Output, pattern: str) -> bool:
    return any(name == pattern or fnmatchcase(name.casefold(), pattern.casefold()) for name in output.names)


def _suggest_nearest(pattern: str, outputs: Sequence[Output]) -> str:
    ids = {output.names[0].casefold(): output.names[0] for output in outputs if output.names}
    if not ids:
        return "No table here has the key datasheets."
    near = get_close_matches(re.sub(r"[*?]", "", pattern).casefold(), ids, n=5, cutoff=0)
    return f"The nearest ids are {format_list([ids[name] for name in near])}."
