"""The words by which English, German and Italian speak of a difference of temperatures."""

import re

_NOUN = (
    r"\b(?:rise|increase|difference|differential|hysteresis|delta|temperature (?:drop|change|spread)|self-heating"
    r"|superheat(?:ing)?|(?:sub|under)-?cooling|(?:in)?accuracy|precision|tolerance|deviation|uncertainty|resolution"
    r"|repeatability|drift|offset|overshoot|dead ?band|fluctuation|uniformity)s?\b"
    r"|[Δ∆]\w*"
    r"|erwärmung|erhöhung|anstieg|differenz|übertemperatur|hysterese"
    r"|(?:überhitzung|unterkühlung|genauigkeit|toleranz|abweichung|unsicherheit|auflösung|spreizung|schwankung)(?:en)?\b"
    r"|aumento|incremento|sovratemperatura|isteresi"
    r"|\b(?:surriscaldamento|sottoraffreddamento|precisione|accuratezza|tolleranza|scostamento|risoluzione|incertezza)\b"
)
_ABOUT = (
    r"(?:(?:about|approx\.|max\.|min\.|up to|at (?:most|least)|(?:more|less) than|only"
    r"|etwa|ca\.|bis zu|höchstens|mindestens|maximal|(?:mehr|weniger) als|nur|circa|almeno|oltre|al massimo|[<>≤≥]) ?)?"
)
_LINK = r"(?: (?:of|is|in temperature|von|ist|beträgt|di|è|temperatura)){0,3} ?[:=(]? ?"
_ITALIAN_CHANGE = (
    r"\b(?:aument|diminu|cresc|scend|sal[ei]|cal[ao]|vari[ao]|super[ai]|ridu|abbass|alz|differ|(?:ri)?scald|raffredd)"
    r"\w*(?: la temperatura)? di "
)
_NAMES = re.compile(_NOUN, re.IGNORECASE)
_BEFORE = re.compile(rf"(?:(?:{_NOUN}){_LINK}|\b(?:by|um) |{_ITALIAN_CHANGE}){_ABOUT}\+?$", re.IGNORECASE)
_AFTER = re.compile(
    r" (?:warmer|hotter|colder|cooler|higher|lower|wärmer|kälter|höher|niedriger|più (?:cald|fredd|alt|bass)\w+|in più"
    r"|(?:above|below|over) (?:the )?(?:ambient|room|dew|set)\w*"
    r"|(?:über|unter) (?:de[mr] )?(?:umgebung|raum|tau|soll)\w*"
    r"|(?:sopra|sotto) (?:la temperatura|l['’]ambiente)"
    r"|(?:temperature )?(?:rise|difference)|of (?:superheat|subcooling))\b",
    re.IGNORECASE,
)


def is_difference_label(label: str) -> bool:
    return bool(_NAMES.search(label))


def is_difference_between(before: str, after: str) -> bool:
    """Whether the words on both sides of a value make it a difference."""
    return bool(_BEFORE.search(before) or _AFTER.match(after))
