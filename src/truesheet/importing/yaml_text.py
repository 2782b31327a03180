"""Writes the texts and cells of a spreadsheet as YAML."""

import re

from truesheet.importing.spreadsheet.sheet_table import Value
from truesheet.source.yaml_writer import flow, scalar

_MARKDOWN = re.compile(r"[\\*`\[\]]|(?<![^\W_])_|_(?![^\W_])|(?<=\{)\{|&(?=\w+;)|<(?=\w+[:@])")


def wording(text: str) -> str:
    """Titles, labels and notes take inline Markdown, which a spreadsheet's text is not."""
    return scalar(_MARKDOWN.sub(lambda sign: f"\\{sign[0]}", text))


def cell(value: Value, note: str | None = None) -> str:
    if value.is_words:
        return flow({"text": wording(value.text)})
    return flow({"value": scalar(value.text), "note": note}) if note else scalar(value.text)
