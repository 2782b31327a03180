"""The format that the ending of --out stands for."""

import os
import re
from collections.abc import Mapping
from pathlib import Path

from truesheet.errors import UsageError
from truesheet.hints import format_list

# A program opens these by their ending, and would fail on anything else. An ending that is not here promises nothing.
_KNOWN = re.compile(
    r"\.(?:pdf|e?ps|docx?|od[tsp]|rtf|epub|idml|pptx?|xls[xmb]?|[ct]sv|jsonl?|xml|x?html?|ya?ml|toml|sql|db|sqlite"
    r"|parquet|zip|gz|tar|png|jpe?g|svg|tex)"
)


def choose_format(out: Path | None, chosen: str | None, by_ending: Mapping[str, str], default: str) -> str:
    """A file never gets content that belies its name, and nothing is guessed for an unknown ending."""
    ending = out.suffix.lower() if out and not os.path.isdir(out) else ""  # noqa: PTH112 (Path.is_dir can raise)
    is_known = bool(_KNOWN.fullmatch(ending))
    if implied := by_ending.get(ending):
        if chosen not in (None, implied) and is_known:
            raise UsageError(f"{out} is not a name for {chosen}. Change its ending, or --format.")
        return chosen or implied
    # The end of v2027.1 is no ending.
    if is_known or (chosen is None and ending[1:2].isalpha()):
        other = "" if is_known else ", or name the format with --format"
        choice = format_list(list(by_ending), 12)
        raise UsageError(f"this command does not write {ending} files. End --out in one of {choice}{other}.")
    return chosen or default
