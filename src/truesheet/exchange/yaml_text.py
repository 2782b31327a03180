"""Writes YAML as a person would type it: plain where that reads back the same, and quoted elsewhere."""

import json
import re
from collections.abc import Mapping

from truesheet.spreadsheet.sheet import Value

_PLAIN = re.compile(r"(?:[\w(+±°≤≥./]|-(?=\S))[^#:,\[\]{}?\"\\]*(?<! )")
_MARKDOWN = re.compile(r"[\\*`\[\]]|(?<![^\W_])_|_(?![^\W_])|(?<=\{)\{|&(?=\w+;)|<(?=\w+[:@])")


def scalar(text: str) -> str:
    is_plain = _PLAIN.fullmatch(text) and text.isprintable() and text.count("(") == text.count(")")
    return text if is_plain and not text.startswith(("---", "...")) else json.dumps(text, ensure_ascii=False)


def wording(text: str) -> str:
    """Titles, labels and notes take inline Markdown, which a spreadsheet's text is not."""
    return scalar(_MARKDOWN.sub(lambda sign: f"\\{sign[0]}", text))


def flow(entries: Mapping[str, str]) -> str:
    """The values are YAML already."""
    return "{" + ", ".join(f"{key}: {value}" for key, value in entries.items()) + "}"


def cell(value: Value, note: str | None = None) -> str:
    if value.is_words:
        return flow({"text": wording(value.text)})
    return flow({"value": scalar(value.text), "note": note}) if note else scalar(value.text)
