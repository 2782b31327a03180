"""The tolerance classes of ISO 286, such as j6 and H7. truesheet knows which exist, but not their deviations."""

import re
from fractions import Fraction

from truesheet.quantities.errors import QuantityError

# The letters of shafts, with the sizes in mm for which the standard has them: (over, up to). Holes have capitals.
_SIZES = {
    **dict.fromkeys(("d", "e", "f", "g", "h", "js", "k", "m", "n", "p", "r", "s", "u"), (0, 3150)),
    **dict.fromkeys(("c", "j", "x", "z", "za", "zb", "zc"), (0, 500)),
    **dict.fromkeys(("cd", "ef", "fg"), (0, 50)),
    **{"a": (1, 500), "b": (1, 500), "t": (24, 3150), "v": (14, 500), "y": (18, 500)},
}
_GRADES = ("01", "0", *map(str, range(1, 19)))
# Of e and E only the tabulated grades count, because 1.5 E3 is rather a power of ten.
_FEWER_GRADES = {
    "j": ("5", "6", "7", "8"),
    "J": ("6", "7", "8"),
    **dict.fromkeys("eE", ("5", "6", "7", "8", "9", "10")),
}
_CLASS = re.compile(r"([a-z]+|[A-Z]+|Js)([0-9]+)")


def check_fit(fit: str, size: Fraction) -> None:
    """Raises unless ISO 286 has this class for this size in mm."""
    match = _CLASS.fullmatch(fit)
    if not (match and match[1].lower() in _SIZES and match[2] in _FEWER_GRADES.get(match[1], _GRADES)):
        advice = "Write a class like j6 or H7. A column of words or codes needs 'type: text'."
        raise QuantityError(f"'{fit}' is no tolerance class of ISO 286", advice)
    over, up_to = _SIZES[match[1].lower()]
    if not over < size <= up_to:
        advice = "Correct the size or the class. A column of words or codes needs 'type: text'."
        raise QuantityError(f"ISO 286 has {fit} only for sizes over {over} up to {up_to} mm", advice)
