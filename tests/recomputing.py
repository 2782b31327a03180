"""A reader with a pocket calculator. It sees only what is printed, and shares no code with truesheet.

Each printed form of a line becomes Python. It is computed twice: with its units, and with its bare numbers. The bare
numbers must give the value that follows them too, or else a conversion was left to the reader.
"""

import html
import math
import re
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

_INCH, _POUND = Fraction("0.0254"), Fraction("0.45359237")
_POUND_FORCE = _POUND * Fraction("9.80665")
_SIZES = {
    **dict.fromkeys(["1", "m", "s", "N", "Pa", "W", "J", "K", "°C", "°", "Hz", "HRC", "dB"], Fraction(1)),
    **{"g": Fraction(1, 1000), "l": Fraction(1, 1000), "%": Fraction(1, 100), "bar": 10**5, "rad": 180 / math.pi},
    **{"min": 60, "h": 3600, "d": 86400, "rpm": Fraction(1, 60), "°F": Fraction(5, 9), "Δ°F": Fraction(5, 9)},
    **{"in": _INCH, "ft": 12 * _INCH, "lb": _POUND, "lbf": _POUND_FORCE, "psi": _POUND_FORCE / _INCH**2},
    **{"hp": 6600 * _INCH * _POUND_FORCE, "gpm": 231 * _INCH**3 / 60, "cSt": Fraction(1, 10**6)},
}
_PREFIXES = {"µ": -6, "m": -3, "c": -2, "d": -1, "k": 3, "M": 6}
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SIGNS = {"·": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "∈": " in ", "∉": " not in ", "{": "[", "}": "]"}
_SIGNS |= {"⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")", "π": "pi", "√": "sqrt"}
_NUMBER = r"-?[0-9]+(?: [0-9]{3})*(?:\.[0-9]+)?"
_UNIT = r"(?:1/)?(?!(?:and|or|not)\b)[A-Za-zµΔ°%](?:[A-Za-zµ°⁻¹²³⁴]|[·/](?=\S)|\^\([-0-9/]+\)|\([^ ()]+\))*"
_AMOUNT = re.compile(rf"({_NUMBER})(?: · 10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))? ?({_UNIT})?")
_CODE = re.compile(r'\b(?:rows?|interpolate|has)\(|\w\["|\w\.[A-Za-z]|\belse\b|[=!<>]=|(?<![∈∉] )\{|\[[^\]]*,')
# Zeros before the decimal sign may only fill up, but no result has fewer digits than these.
_FEWEST_DIGITS = 3
# Roots and logarithms are taken in floating point.
_FLOAT_ERROR = Fraction(1, 10**13)


class PrintedLine(NamedTuple):
    """A printed line: its text, its forms as Python, and its result as text."""

    text: str
    forms: list[str]
    result: str


def read_page(page):
    """The lines of the worked examples on a page of the site, in English."""
    for block in re.findall(r'<div class="working example.*?(?=<div class="working |</main>)', page, re.S):
        for kind, equation in re.findall(r'<div class="line ?(\w*)">.*?<div class="equation">(.*?)</div>', block, re.S):
            pieces = [ElementTree.fromstring(piece) for piece in re.findall("<math.*?</math>", equation, re.S)]
            result = re.search(r'<span class="result">(.*?)(?:<span class="remark">|$)', equation, re.S)
            if pieces and result:
                shown = _normalise(html.unescape(re.sub("<[^>]*>", "", result[1]))).lstrip("= ")
                forms = re.split(":" if kind else "(?<![<>!])=", "".join(map(_read_mathml, pieces)))
                yield PrintedLine(" ".join([*(piece.get("alttext") for piece in pieces), "=>", shown]), forms, shown)


def read_terminal(text):
    """The lines that `calc` prints, in English."""
    steps, _, verdicts = re.sub(r"\n +Table .*", "", text).partition("\nCalculation\n")[2].partition("\nCheck\n")
    for line in re.findall(r"^ +\S+ [=←] .*(?:\n += .*)*", steps, re.M):
        *forms, result = re.split(r"\s+= ", line)
        yield PrintedLine(" ".join(line.split()), [_read_plain(form) for form in forms], result)
    for line in verdicts.splitlines():
        *forms, result = line.removesuffix(" (Warning)").split(": ")
        yield PrintedLine(line, [_read_plain(form) for form in forms], result)


def has_arithmetic(line):
    return any(_compute(form) is not None and not _is_single(form) for form in line.forms)


def find_fault(line):
    """What the reader would object to, if anything."""
    if _CODE.search(line.text):
        return "reads like code"
    try:
        forms = [form for form in line.forms[1:] if _compute(form) is not None]
        return (
            _check_verdict(forms, line.result) if line.result in ("met", "not met") else _check_step(forms, line.result)
        )
    except ArithmeticError:
        return "does not add up"


def _check_verdict(forms, result):
    if any(_compute(form) != (result == "met") for form in forms):
        return "does not add up"
    return "hides a conversion" if forms and _compute(forms[-1], is_bare=True) != (result == "met") else None


def _check_step(forms, result):
    if not (amount := _AMOUNT.fullmatch(result)):
        return None
    forms = [*forms, _write_amount(amount)]
    for place, form in enumerate(forms):
        if not all(_is_near(_compute(form), later) for later in forms[place + 1 :] if _is_single(later)):
            return "does not add up"
    for form, following in pairwise(forms):
        is_last = not _is_single(form) and _is_single(following)
        if is_last and not _is_near(_compute(form, is_bare=True), following, is_bare=True):
            return "hides a conversion"
    return None


def _is_single(form):
    return re.fullmatch(r'\s*Q\("[^"]*", "[^"]*"\)\s*', form) is not None


def _is_near(value, form, is_bare=False):
    digits, unit = re.findall('"([^"]*)"', form)
    lead, _, exponent = digits.lstrip("-").partition("e")
    whole, _, decimals = lead.partition(".")
    filling = 0 if decimals else min(len(whole) - len(whole.rstrip("0")), max(len(whole) - _FEWEST_DIGITS, 0))
    last_digit = Fraction(10) ** (int(exponent or 0) - len(decimals) + filling)
    step = _make_quantity(str(last_digit), unit, is_bare) - _make_quantity("0", unit, is_bare)
    return abs(value - _make_quantity(digits, unit, is_bare)) <= step + abs(value) * _FLOAT_ERROR


def _make_quantity(digits, unit, is_bare):
    if is_bare and unit not in ("%", "rad"):
        return Fraction(digits)
    return (Fraction(digits) - (32 if unit == "°F" else 0)) * _find_size(unit or "1")


def _find_size(unit):
    def write_size(match):
        name = match[0]
        size = _SIZES[name] if name in _SIZES else Fraction(10) ** _PREFIXES[name[0]] * _SIZES[name[1:]]
        return f'F("{size}")'

    python = re.sub("[A-Za-zµΔ°%]+", write_size, unit).replace("·", "*").replace("^", "**")
    return eval(re.sub("[⁻¹²³⁴⁵⁶]+", lambda match: f"**({match[0].translate(_SUPERSCRIPTS)})", python), {"F": Fraction})


class _Interval(NamedTuple):
    """A closed range."""

    low: Fraction
    high: Fraction

    def __contains__(self, value):
        return self.low <= value <= self.high


def _compute(form, is_bare=False):
    """None for a form in symbols."""
    names = {
        "Q": lambda digits, unit: _make_quantity(digits, unit, is_bare),
        "Interval": _Interval,
        "mean": lambda *values: sum(values) / len(values),
        "round": lambda x, places=0: (
            math.floor(abs(x) * 10**places + Fraction(1, 2)) / 10**places * (-1 if x < 0 else 1)
        ),
        "arctan": lambda x: math.degrees(math.atan(x)),
        **{name: lambda x, name=name: getattr(math, name)(math.radians(x)) for name in ("sin", "cos", "tan")},
        **{"floor": math.floor, "ceil": math.ceil, "sqrt": math.sqrt, "ln": math.log, "pi": math.pi},
        **{"min": min, "max": max, "abs": abs, "__builtins__": {}},
    }
    words = set(re.findall(r"[^\W\d]\w*", re.sub('"[^"]*"', "", form)))
    if not words <= {*names, "and", "or", "not", "in"} or "Q" not in words or "?" in form or "otherwise" in form:
        return None
    return eval(re.sub(r"(?<![<>!])=", "==", form).strip(), names)


def _normalise(text):
    return " ".join(text.replace("−", "-").split())


def _write_amount(match):
    exponent = f"e{match[2].translate(_SUPERSCRIPTS)}" if match[2] else ""
    return f'Q("{match[1].replace(" ", "")}{exponent}", "{match[3] or ""}")'


def _write_interval(text, unit):
    low, high = (f'Q("{end.replace(" ", "")}", "{unit}")' for end in re.split("–|…", _normalise(text)))
    return f"Interval({low}, {high})"


def _read_plain(form):
    parts = re.split(rf"\[([^\]]*[–…][^\]]*)\] ?({_UNIT})?", form)
    python = ""
    for text, interval, unit in zip(parts[::3], [*parts[1::3], None], [*parts[2::3], None], strict=True):
        text = re.sub(r"(?<![\w)|])\|(?=[^ )])", "abs(", text).replace("|", ")")
        text = re.sub(rf"(?<=[\d)])-(?=\d)|(?<![\w.])({_AMOUNT.pattern})", _read_plain_amount, text)
        python += re.sub(r'"[^"]*"|.', lambda m: {**_SIGNS, "^": "**"}.get(m[0], m[0]), text)
        python += _write_interval(interval, unit or "") if interval else ""
    return python


def _read_plain_amount(match):
    return _write_amount(_AMOUNT.fullmatch(match[1])) if match[1] else match[0]


def _read_mathml(element):
    """Only what groups for the eye gets brackets: a fraction, a root, an exponent. A row does not."""
    tags, text = [child.tag for child in element], element.text or ""
    if tags[1:] == ["mspace", "mtext"] or (tags[1:] == ["mtext"] and element[1].text == "°"):
        number, unit = _read_mathml(element[0]), element[-1].text
        if interval := re.fullmatch(r'\[Q\("(.*[–…].*)", ""\)\]', number):
            return _write_interval(interval[1], unit)
        found = re.fullmatch(r'(-?)(?:Q\("([^"]*)", ""\)\*?)?(?:Q\("10", ""\)\*\*\(Q\("([^"]*)", ""\)\))?', number)
        if found:
            return f'Q("{found[1]}{found[2] or 1}e{found[3] or 0}", "{unit}")'
    parts = [_read_mathml(child) for child in element]
    match element.tag:
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup":
            return f"{parts[0]}**({parts[1]})"
        case "msqrt":
            return f"sqrt({parts[0]})"
        case "mroot":
            return f"(({parts[0]})**(1/{parts[1]}))"
        case "mn":
            return f'Q("{_normalise(text).replace(" ", "")}", "")'
        case "mi" | "msub" | "munder" | "mtable":
            return "?"
        case "mspace":
            return " "
        case "mo" if text == "|":
            return "abs(" if element.get("form") == "prefix" else ")"
    return _SIGNS.get(text, text) + "".join(parts)
