"""Finds markup that is mistyped or from another dialect, in what is left as plain text."""

import re
from collections.abc import Iterator

from truesheet.hints import shorten
from truesheet.model.inline import Doubt

_TAGS = (
    "a|abbr|b|big|blockquote|br|center|code|del|details|div|em|font|h[1-6]|hr|i|iframe|img|ins|kbd|li|mark|nobr|ol|p"
    "|pre|s|script|small|span|strike|strong|style|svg|table|td|th|tr|tt|u|ul|var|wbr"
)
_AS_TEXT = "If it is meant as text, put a backslash before it."
# A pattern, and how to write what was probably meant. \0 stands for a part that was understood.
_MARKUP = [
    (re.compile(pattern), advice)
    for pattern, advice in (
        (r"(?i)</?su[bp]>", "It needs both its tags in the same paragraph, as in m<sup>2</sup>."),
        (
            rf"(?i)<(?:{_TAGS}|su[bp])(?:\s+[\w-]+=[^<>]{{1,200}})?\s*/?>|</[a-z][a-z0-9]*>",
            f"Of HTML, only <sub>, <sup>, <br> and comments work. For emphasis, write *this* or **this**. {_AS_TEXT}",
        ),
        (r"<!--", "End the comment with -->."),
        (
            r"&[a-z][a-z0-9]{1,30};|&(?:nbsp|amp|lt|gt|deg|times|minus|plusmn)\b",
            f"This is no entity that HTML knows. Type the character itself. {_AS_TEXT}",
        ),
        (r"~~[^~\s][^~]{0,200}~~", "Text cannot be struck out. Delete it, or make it a comment: <!-- … -->."),
        (r"(?<=\w)~\w{1,4}~|(?<=\w)\^[-−]?\w{1,3}\^(?!\w)", "Write it like H<sub>2</sub>O or m<sup>2</sup>."),
        (r"\^\[[^\[\]]{1,200}\]", "Write a mark such as [^a] here, and the line '[^a]: Its text.' below."),
        (
            r"(?<![\w*])\*\*[^\W\d_][^*]{0,200}\*\*",
            "Put the asterisks right around the words, with a space outside: **Note:** text.",
        ),
        (
            r"\$[^$\s][^$]{0,100}?[\\^_][^$]{0,100}(?<!\s)\$|\$\$[^$]{1,200}\$\$"
            r"|\\(?:frac|sqrt|cdot|times|text|mathrm|pm|leq?|geq?|alpha|beta|mu|pi|varphi|Delta)\b(?![\\.]\w)",
            "LaTeX is not read. Write a formula like {math}`F = m * a`.",
        ),
        (r"\{[a-z][a-z-]+\}(?=\0`)", "The only role is {math}. Write <sub> or <sup> to lower or raise text."),
        (
            r"!\[[^\[\]]{0,200}\]|\[[^\[\]]{0,200}\] ?\((?:#|https?:)[^()]{0,200}\)?"
            r"|\[[^\[\]]{4,200}\]\[[a-z][\w-]{3,}\]",
            "Write a link like [text](https://example.org) and a picture like ![](name), with no space in the address.",
        ),
        (r"\{#[\w-]+\}|\{(?:width|height)=[^{}]{1,40}\}", "Attributes are not read. Delete them."),
        # A call or a look-up, which no sentence has between braces.
        (
            r"(?<!\{)\{ *+[a-z]\w++(?:\([\w.]|\[\")[^{}\n]{1,200}+\}(?!\})",
            r"For its value, write {\g<0>}.",
        ),
    )
]
_IN_PLAIN_CELL = re.compile(
    r"!\[[^\[\]]*\]\([^()]+\)|\[[^\[\]]+\]\((?:#|https?:|mailto:|tel:)[^()]+\)|</?(?:su[bp]|br ?/?|b|i)>|<!--"
    r"|\{\{[^{}]+\}\}|\{math\}`|(?<![\w*])\*\*\w[^*]*(?<=\w)\*\*(?![\w*])|&(?:[a-z]{2,8}|#[0-9]{2,5});"
)


def find_raw_markup(plain: str) -> Iterator[Doubt]:
    """The first of each kind."""
    for pattern, advice in _MARKUP:
        if match := pattern.search(plain):
            shown = shorten(re.sub("\0`?", "…", match[0]))
            yield Doubt(
                match[0].partition("\0")[0], f"{shown} is printed as text", match.expand(advice).replace("\0", "…")
            )


def find_markup_in_cell(text: str) -> Doubt | None:
    """A cell of a text column is printed as written."""
    if not (match := _IN_PLAIN_CELL.search(text)):
        return None
    quoted = "'{}'".format(text.replace("'", "''"))
    advice = f"A text column is printed as written. For Markdown, write the cell as {{text: {quoted}}}."
    return Doubt(match[0], f"{shorten(match[0])} is printed as text", advice)
