"""Follows docs/tutorial.md step by step, and reads the files that it promises."""

import re
import shlex
import shutil
from pathlib import Path

from printed import page_texts

DOCS = Path(__file__).parents[1] / "docs"
PAGE = (DOCS / "tutorial.md").read_text("utf-8")
_STEP = re.compile(
    r"^(?P<fence>`{3,})(?:\{code-block\} \w+\n:caption: (?P<path>[^,\n]+)(?:, (?P<edit>\w+))?|console)\n"
    r"(?P<body>.*?)^(?P=fence)$|^\| `msgid` [^\n]*\n[^\n]*\n(?P<translations>.*?)\n\n",
    re.MULTILINE | re.DOTALL,
)


def follow(root, run, newline="\n"):
    """`run` takes a folder and the arguments, and gives the status and both outputs. `newline` is the editor's."""
    shutil.copy(DOCS / "busbars.xlsx", root)
    typed = []
    for step in _STEP.finditer(PAGE):
        if step["translations"]:
            _translate(root, step["translations"], newline)
        elif step["path"]:
            _save(root / step["path"], step["edit"], step["body"], newline)
        else:
            typed += [
                _type(root, run, *each) for each in re.findall(r"^\$ (.*)\n((?:[^$].*\n|\n)*)", step["body"], re.M)
            ]
    assert typed == re.findall(r"^\$ (.*)", PAGE, re.MULTILINE)
    _read_the_result(root / "build/copper")


def _type(root, run, command, shown):
    program, *arguments = shlex.split(command)
    if program == "mkdir":
        (root / arguments[0]).mkdir()
        return command
    assert program == "truesheet"
    status, out, err = run(root, *arguments)
    # The page cannot show which lines are standard error: notes come first, a summary comes last.
    pattern = re.escape(shown).replace(re.escape("…\n"), r"(?:.*\n)+")
    assert re.fullmatch(pattern, out + err) or re.fullmatch(pattern, err + out), f"{command}\n{out}{err}"
    assert status == ("error[" in shown)
    return command


def _save(path, edit, body, newline):
    text = body
    if edit == "continued":
        text = path.read_text("utf-8") + body
    elif edit == "changed":
        text = path.read_text("utf-8")
        for line in body.splitlines():
            text, count = re.subn(rf"^{re.escape(line.partition(':')[0])}:.*", line, text, flags=re.M)
            assert count == 1
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, "utf-8", newline=newline)


def _translate(root, table, newline):
    rows = [[cell.strip(" `") for cell in line.strip("|").split("|")] for line in table.splitlines()]
    for column, language in enumerate(("de", "it"), 1):
        text = (root / f"i18n/{language}.po").read_text("utf-8")
        for row in rows:
            empty = f'msgid "{row[0]}"\nmsgstr ""'
            assert empty in text
            text = text.replace(empty, f'msgid "{row[0]}"\nmsgstr "{row[column]}"')
        (root / f"i18n/{language}.po").write_text(text, "utf-8", newline=newline)


def _read_the_result(folder):
    for language, words in {
        "en": ("Copper busbars", "carry up to 1490 A.", "482 1.79", "Choosing a bar", "5.4 kg"),
        "de": ("Stromschienen aus Kupfer", "führen bis zu 1490 A.", "482 1,79", "führt den Strom", "5,4 kg"),
        "it": ("Sbarre di rame", "portano fino a 1490 A.", "482 1,79", "porta la corrente", "5,4 kg"),
    }.items():
        text = " ".join(page_texts(folder / language / "catalog.pdf"))
        assert [word for word in words if word not in text] == [], text
        assert (folder / language / "index.html").is_file()
        assert 'data-calculator="sizing"' in (folder / language / "range.html").read_text("utf-8")
        assert len(list((folder / language / "datasheets").glob("*.pdf"))) == 3
