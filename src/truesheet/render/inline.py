"""Writes spans as HTML."""

import base64
from abc import ABC, abstractmethod
from collections.abc import Mapping
from html import escape
from typing import assert_never

from markupsafe import Markup

from truesheet.document import spans
from truesheet.document.spans import Link, Picture, Rich
from truesheet.language.words import Word
from truesheet.model.text import fill_phrase


class InlineHtml(ABC):
    """A writer of running text. Each medium adds its own links and pictures."""

    def __init__(self, words: Mapping[str, str]) -> None:
        self.words = words

    @abstractmethod
    def write_link(self, link: Link) -> str: ...

    @abstractmethod
    def write_picture(self, picture: Picture, style: str, width: float | None = None) -> Markup:
        """`width` is that of the whole picture as it is drawn, in millimetres, where `style` gives none in mm."""

    def write_word(self, word: Word, **values: object) -> str:
        return fill_phrase(self.words[word.english], values)

    def write_text(self, rich: Rich) -> Markup:
        return Markup(self.write_inline(rich))

    def write_inline(self, rich: Rich) -> str:
        return "".join([escape(span, False) if isinstance(span, str) else self._write_span(span) for span in rich])

    def _write_span(self, span: spans.Styled | Link | spans.Stack | Picture | spans.Break) -> str:
        match span:
            case spans.Styled(style="whole"):
                return f'<span class="whole">{self.write_inline(span.children)}</span>'
            case spans.Styled():
                return f"<{span.style}>{self.write_inline(span.children)}</{span.style}>"
            case Link():
                return self.write_link(span)
            case spans.Stack():
                return f'<span class="stack">{escape(span.upper)} <br>{escape(span.lower)}</span>'
            case Picture():
                return str(self.write_picture(span, f"width:{span.width:.1f}mm"))
            case spans.Break():
                return "<br>"
        assert_never(span)


def embed_picture(picture: Picture, style: str) -> Markup:
    address = make_data_url(picture.media_type, picture.content)
    return Markup('<img src="{}" alt="{}" style="{}">').format(address, picture.description, style)


def make_data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
