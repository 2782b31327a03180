"""A calculation as data for the browser."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field

from truesheet.document.spans import Rich, to_plain


@dataclass(frozen=True)
class Program:
    """A lowered calculation or order code.

    `content` is a JSON object that names `texts` by their place. Only the page knows where their links lead.
    """

    content: str = field(repr=False)
    texts: tuple[Rich, ...] = field(repr=False)

    def to_json(self, write_html: Callable[[Rich], str]) -> str:
        """Fit to stand inside a <script> element."""
        texts = [[write_html(text), to_plain(text)] for text in self.texts]
        listed = json.dumps(texts, ensure_ascii=False, separators=(",", ":"))
        return f'{{"texts":{listed},{self.content.removeprefix("{")}'.replace("<", "\\u003c")
