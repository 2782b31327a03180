"""Where a line may break: at a space, after a hyphen, and between the characters of Chinese and Japanese."""

import re

_WIDE = "\u2e80-\u303f\u3040-\u9fff\uf900-\ufaff\uff00-\uff60\U00020000-\U0003ffff"
# No line begins with the first, and none ends with the second.
_CLOSING = "、。，．：；！？）］｝〉》」』】〕・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ”’…,.:;!?)\\]%"
_OPENING = "（［｛〈《「『【〔“‘(\\["
_BREAK = re.compile(
    rf"(?<= )|(?= )|(?<=-)(?=[^\W\d])|"
    rf"(?:(?<=[{_WIDE}])|(?=[{_WIDE}]))(?<![{_OPENING}\u00a0\u202f])(?![{_CLOSING}\u00a0\u202f])"
)


def split_words(text: str) -> list[str]:
    """The stretches between which a line may break. Each space is one."""
    return [word for word in _BREAK.split(text) if word]


def may_break_after(word: str) -> bool:
    """Whatever follows, such as text in another style."""
    return word[-1] in " -" or len(split_words(word[-1] + "a")) > 1
