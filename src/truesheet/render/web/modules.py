"""Joins JavaScript modules into one classic script, as a page that was opened from a folder loads no module.

The script of the folder NAME offers what its modules export as `truesheet.NAME`. Only imports by name and exported
declarations are understood, and the modules share one scope; anything else raises.
"""

import re
from collections import Counter
from pathlib import Path

ENTRY = "main.js"

_IMPORT = re.compile(
    r'^import (?:\{((?:\s*\w+\s*,)*\s*\w*\s*)\} from )?"\.(?:\./(\w+))?/([\w-]+\.js)";\n', re.MULTILINE
)
_TYPES = re.compile(r"^/\*\* @import [^*]*\*/\n", re.MULTILINE)
_DECLARATION = re.compile(r"^(export )?(?:const|let|class|function\*?) (\w+)", re.MULTILINE)


def join_modules(folder: Path) -> str:
    texts: dict[str, str] = {}
    borrowed: dict[str, set[str]] = {}

    def add(name: str, waiting: tuple[str, ...]) -> None:
        if name in waiting:
            raise ValueError(f"{folder.name}/{name} imports itself, through {waiting[-1]}")
        if name in texts:
            return
        text = (folder / name).read_text("utf-8")
        for names, other, file in _IMPORT.findall(text):
            if other:
                borrowed.setdefault(other, set()).update(re.findall(r"\w+", names))
            else:
                add(file, (*waiting, name))
        texts[name] = _TYPES.sub("", _IMPORT.sub("", text))

    add(ENTRY, ())
    body = re.sub(r"\n{3,}", "\n\n", "\n".join(texts.values()))
    declared = _DECLARATION.findall(body)
    counts = Counter([*(name for _, name in declared), *(name for names in borrowed.values() for name in names)])
    if twice := [name for name, count in counts.items() if count > 1]:
        raise ValueError(f"the modules of {folder.name} use these names in two ways: {', '.join(twice)}")
    body = _DECLARATION.sub(lambda match: match[0].removeprefix("export "), body)
    if left := re.search(r"^(?:import|export)\b.*", body, re.MULTILINE):
        raise ValueError(f"{folder.name} cannot be joined at: {left[0]}")
    head = "".join(
        f"const {{ {', '.join(sorted(names))} }} = truesheet.{other};\n" for other, names in borrowed.items()
    )
    exported = ", ".join(name for is_exported, name in declared if is_exported)
    return f'(() => {{\n"use strict";\n{head}\n{body}\ntruesheet.{folder.name} = {{ {exported} }};\n}})();\n'
