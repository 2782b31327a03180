"""What is known of a formula or an error without computing anything."""

import re

from truesheet.importing.spreadsheet.cell_remarks import CellError

_TEXT = r'"((?:[^"]|"")*+)"'
_CONSTANT = re.compile(rf"={_TEXT}")
_LINK = re.compile(
    rf"(?i)=(?:HYPERLINK|COLLEG\.IPERTESTUALE|LIEN_HYPERTEXTE)\( ?{_TEXT}(?: ?[,;] ?(?:{_TEXT}|([0-9]+)))? ?\)"
)
# What a text file holds of a formula that its writer did not compute, or that failed.
_FORMULA = re.compile(r"""=(?:"|[-+(]*(?:[^\W\d][\w.]*\(|\$?[A-Z]{1,3}\$?[0-9]+(?:$|[-+*/&^])|[0-9.,]+[-+*/^]))""")
_ERROR = re.compile(
    r"#(?:DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|WERT|BEZUG|ZAHL|VALORE|RIF|VALEUR)!|#N[AO]ME?\?|Err:5[0-9]{2}"
)


def read_field(text: str) -> str:
    """What a spreadsheet program shows for a cell of a text file."""
    if _ERROR.fullmatch(text) or text == "#NV":
        return read_error(text)
    if re.fullmatch("#{3,}", text):
        raise CellError(f"this cell holds {text}, as its column was too narrow. Widen it, and save the file again.")
    if _FORMULA.match(text):
        try:
            return read_formula(text)
        except CellError as error:
            raise CellError(f"{error} If it is text, put an apostrophe before it.") from None
    # How exports keep a spreadsheet program from taking text for a formula.
    return text[1:] if re.match(r"'['\s]*[-=+@]", text) else text


def read_formula(formula: str) -> str:
    """The text that a formula shows if that is written in it, as in ="0017" or a link with its label."""
    if match := _CONSTANT.fullmatch(formula) or _LINK.fullmatch(formula):
        return next(text for text in reversed(match.groups()) if text is not None).replace('""', '"')
    raise reject_uncomputed()


def reject_uncomputed() -> CellError:
    return CellError(
        "this cell is a formula without a saved result. "
        "Open the file in a spreadsheet program, have it calculate everything, and save it again."
    )


def read_error(code: str) -> str:
    """#N/A is how a formula says that a value does not apply."""
    if code in ("#N/A", "#NV"):
        return "#N/A"
    raise CellError(f"this cell holds the error {code}. Correct it, or leave it empty.")
