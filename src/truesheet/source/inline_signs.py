"""Decides where a character that Markdown would take as markup is an operator or a sign, inside a line."""

import re
import unicodedata

from markdown_it.rules_inline import StateInline

from truesheet.model.inline import Doubt

# Scripts that put no spaces between words have their emphasis between letters.
_LETTER = r"(?:(?=[\0-\u2e7f])[^\W\d_])"
_OPERAND_END = re.compile(rf"(?:{_LETTER}|[0-9)\]}}`%‰°′″]|[0-9][\"'.]|{_LETTER}'|\]:|</su[bp]>)\Z")
_OPERAND_START = re.compile(rf"[-+−±]?(?:{_LETTER}|[.,#]?[0-9]|[(\[{{`√⌀])")
_NUMBER_START = re.compile(r"[-+−±]?[.,]?[0-9]")
_RUN = re.compile(r"\*+|_+")
_WORD_BEFORE, _WORD_AFTER = re.compile(r"\S*\Z"), re.compile(r"\S*")
# Part of a word or of an order code, as in KP**40**-160, unless it is a power of a power.
_STRONG_PART = re.compile(r"[^*]*?(?:\*\*[\w.,-]+\*\*[^*]*?)+")
_POWERS = re.compile(rf"(?:(?<!\w){_LETTER}|(?<!\w)[0-9]+|\))\*\*[\w.,-]+\*\*[-+−±#(\w]")
_PATH = re.compile(r"\\[^\W_]|\b[A-Z]:\\")
_CHARACTER_CODE = re.compile(r"&#(?:([0-9]{1,7})|[xX]([0-9a-fA-F]{1,6}));")
_EMPHASIS = re.compile(r"(?<![\w*%)°}])(\*{1,3})(?=[^\s*)])((?:[^*\n]|\n(?!\n)){1,500})(?<=[^\s(])\1")
_NOTE_MARK = re.compile(r"(?<=[\w%)°}\"″.])\*++(?![\w(])|\(\*+\)")
_MARKED_VALUE = re.compile(r"[^\s*][^*]*(?:[0-9] ?[^\s*]{0,8}|\}\})(\*+)(?!\w)")
# How far around a character its neighbours are looked for.
_REACH, _NOTE_REACH = 80, 400
_EITHER = "For the sign, write \\*. For emphasis, put _ around whole words, as in _this_."


def parse_sign(state: StateInline, silent: bool) -> bool:
    """A rule for markdown-it, which goes before those that would drop the character."""
    if state.src[state.pos] not in "*_\\`<&":
        return False
    run = _RUN.match(state.src, state.pos, state.posMax)
    sign = run[0] if run else state.src[state.pos]
    end = state.pos + len(sign)
    before, after = state.src[max(state.pos - _REACH, 0) : state.pos], state.src[end : end + _REACH]
    verdict = _judge_run(before, sign, after) if run else _judge_character(before, sign, after)
    if not verdict and sign[0] == "*":
        verdict = _judge_note(state.src, state.pos, sign)
    if not verdict:
        return False
    if not silent:
        state.push("text" if sign == "_" else "text_special", "", 0).content = sign
        state.env["doubts"] += [verdict] if isinstance(verdict, Doubt) else []
    state.pos = end
    return True


def list_note_marks(text: str) -> list[str]:
    """The asterisks that follow a word and end no emphasis, as in 400 bar*."""
    for _ in range(2):  # Emphasis may stand inside strong text.
        text = _EMPHASIS.sub(r"\2", text)
    return _NOTE_MARK.findall(text)


def _judge_note(text: str, start: int, run: str) -> bool | Doubt:
    """Whether asterisks that could open emphasis begin a note, and would pair with the next mark of one."""
    before, after = text[max(start - _NOTE_REACH, 0) : start], text[start + len(run) : start + _NOTE_REACH]
    if before.endswith("(") and re.match(r"[^*()]+\)", after):
        return True
    marked = _MARKED_VALUE.match(after) if before[-1:].isspace() or before.endswith("(") else None
    if marked and marked[1] == run and run in list_note_marks(before):
        piece = run + after.split()[0]
        return Doubt(piece, f"'{piece}' may begin a note or emphasis, and is printed as typed", _EITHER)
    return False


def _cut_word(before: str, after: str) -> tuple[str, str]:
    """What stands on each side up to the next space."""
    return _WORD_BEFORE.findall(before)[0], _WORD_AFTER.findall(after)[0]


def _judge_run(before: str, run: str, after: str) -> bool | Doubt:
    """Whether asterisks or underscores are printed. With a doubt, they are."""
    left, right = _cut_word(before, after)
    if _OPERAND_END.search(left) and _OPERAND_START.match(right):
        return _judge_between_operands(left, run, right)
    if run[0] == "_":  # The blanks of a form: __-__-__
        return bool(re.match(r"[-/.:]+_", right) or (re.search(r"_[-/.:]+\Z", left) and not right.strip("-/.:_")))
    if re.match(r"[)\]]", right) and not left.strip("(["):
        return True  # The mark of a note: (*) or *)
    inside = re.match(r"([^\s*][^*]*)(?<=\S)\*(?!\*)(\w?)", after)
    if run == "*" and inside and re.search(r"[0-9] +\Z", before):
        is_prose = re.search(rf"{_LETTER}{{3}}", inside[1]) or (inside[1].isalpha() and not inside[2])
        piece = f"*{inside[1]}*"
        return not is_prose and Doubt(
            piece, f"'{piece}' may be a product or emphasis, and is printed as typed", _EITHER
        )
    return False


def _judge_between_operands(left: str, run: str, right: str) -> bool | Doubt:
    if run[0] == "_":
        return True
    is_in_word = re.search(rf"{_LETTER}{{2}}\Z", left) and re.match(rf"{_LETTER}{{2}}", right)
    if len(run) > 1:
        word = left + run + right
        return not (is_in_word or (_STRONG_PART.fullmatch(word) and not _POWERS.search(word)))
    earlier, later = re.findall(r"\*+", left), re.findall(r"\*+", right)
    is_product = left[-1].isdigit() and _NUMBER_START.match(right)
    if earlier == [run] and not later and not is_product and re.match(r"[(\"“„«]?\*", left):  # *F*max
        return False
    if is_in_word and not earlier and later == [run] and (inner := re.match(rf"{_LETTER}{{4,}}\*", right)):
        return Doubt(f"*{inner[0]}", f"'*{inner[0]}' may be a product or emphasis, and is printed as typed", _EITHER)
    return True


def _judge_character(before: str, sign: str, after: str) -> bool | Doubt:
    if sign == "\\":
        left, right = _cut_word(before, after)
        if before[-1:].isdigit() and re.match(r"[,;:!/][0-9]", after):
            advice = "Delete the backslash, or for a narrow space write &#8239;. For a backslash, write two."
            return Doubt(f"\\{after[:2]}", "this backslash between digits is printed as typed", advice)
        return _is_in_path(left, right)
    if sign == "&" and (code := _CHARACTER_CODE.match(sign + after)):
        point = int(code[1]) if code[1] else int(code[2], 16)
        if point > 0x10FFFF or unicodedata.category(chr(point)) in ("Cc", "Cs", "Cn"):
            return Doubt(code[0], f"{code[0]} is no character, and is printed as typed", "Type the character itself.")
    # A backtick for feet or minutes, and a bound that looks like a mail address: <5mm@20C>
    return (sign == "`" and _is_prime(before)) or (sign == "<" and bool(re.match(r"[=0-9](?![^>]*\.[a-z]{2})", after)))


def _is_in_path(left: str, right: str) -> bool:
    """In a path no backslash is an escape, unless it is typed with all of them doubled."""
    word = f"{left}\\{right}"
    return bool(_PATH.search(word.replace("\\\\", "\0")))


def _is_prime(before: str) -> bool:
    return bool(re.search(r"(?<![\w`])[0-9][0-9.,°]*`?\Z", before))
