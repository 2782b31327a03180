"""Measures what stands above the values of cards, so that those of neighbours begin at one height."""

from collections.abc import Sequence

from truesheet.document.spans import Rich
from truesheet.render.fonts import Metrics
from truesheet.render.tables.measuring import POINTS_PER_MM, TextMeasurer

# In millimetres, on both sides together.
_PADDING = 6


def measure_leads(
    headings: Sequence[Rich], texts: Sequence[Rich], width: float, metrics: Metrics, language: str
) -> float:
    """In millimetres, the most that a heading and its text take, with the sizes of layout.print.css."""

    def measure(rich: Rich, size: float, line: float, margin: float, is_bold: bool) -> float:
        count = TextMeasurer(metrics, size, language).count_lines(rich, (width - _PADDING) * POINTS_PER_MM, is_bold)
        return count * size * line / POINTS_PER_MM + margin if rich else 0

    pairs = zip(headings, texts, strict=True)
    return max(measure(title, 11.5, 1.15, 1.5, True) + measure(text, 8.8, 1.28, 2, False) for title, text in pairs)
