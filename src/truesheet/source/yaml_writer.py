"""Writes YAML as a person would type it: plain where that reads back the same, and quoted elsewhere."""

import json
import re
from collections.abc import Mapping

_PLAIN = re.compile(r"(?:[\w(+±°≤≥./]|-(?=\S))[^#:,\[\]{}?\"\\]*(?<! )")


def write_scalar(text: str) -> str:
    is_plain = _PLAIN.fullmatch(text) and text.isprintable() and text.count("(") == text.count(")")
    return text if is_plain and not text.startswith(("---", "...")) else json.dumps(text, ensure_ascii=False)


def write_flow(entries: Mapping[str, str]) -> str:
    """The values are YAML already."""
    return "{" + ", ".join(f"{key}: {value}" for key, value in entries.items()) + "}"
