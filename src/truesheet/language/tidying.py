"""Brings running text into the one spelling in which its quantities are read."""

import re

# In the text that is read, each {{ }} and each formula is one character from here on.
FIRST_PLACEHOLDER, FIRST_FORMULA = 0xF0000, 0x100000
_LOOK_ALIKES = str.maketrans("\u2009\u202f\u2007\n\u2010\u2011－⩽≦⩾≧＜＞％٫", "\xa0\xa0\xa0 ---≤≤≥≥<>%.", "\xad\u2060")
_SPELT_SIGNS = {"<=": "≤", ">=": "≥", "+/-": "±", "+/−": "±", "+-": "±", "plus/minus": "±", "plus or minus": "±"}


def tidy_text(text: str) -> str:
    """With one spelling for each sign, digit and space."""
    if not text.isascii():
        text = re.sub(r"(?![0-9])\d", lambda digit: str(int(digit[0])), text.translate(_LOOK_ALIKES))
    for spelt, sign in _SPELT_SIGNS.items():
        text = text.replace(spelt, sign)
    return text
