"""Writes the texts and cells of a spreadsheet as YAML."""

import re

from truesheet.importing.spreadsheet.sheet_table import Value
from truesheet.source.yaml_writer import write_flow, write_scalar

_MARKDOWN = re.compile(r"[\\*`\[\]]|(?<![^\W_])_|_(?![^\W_])|(?<=\{)\{|&(?=\w+;)|<(?=\w+[:@])")


def wording(text: str) -> str:
    """Titles, labels and notes take inline Markdown, which a spreadsheet's text is not."""
    return write_scalar(_MARKDOWN.sub(lambda sign: f"\\{sign[0]}", text))


def cell(value: Value, note: str | None = None) -> str:
    if value.is_words:
        return write_flow({"text": wording(value.text)})
    return write_flow({"value": write_scalar(value.text), "note": note}) if note else write_scalar(value.text)
