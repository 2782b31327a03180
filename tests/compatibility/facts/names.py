"""The codes of findings, which scripts filter by, and the toolkit's own words, which PO files and themes name."""

from babel.messages.pofile import read_po
from commands import run
from compatibility.facts import Fact
from compatibility.frozen import copy_project


def observe_codes(folder):
    # Outside a project, only the built-in codes are listed.
    return [Fact(line.split()[0]) for line in run(folder, "explain").out.splitlines() if line[:1].strip()]


def observe_words(folder):
    root = copy_project(folder / "project")
    ran = run(root, "i18n", "update", "--lang", "fr")
    assert ran.status == 0, ran.out + ran.err
    with (root / "i18n/fr.po").open("rb") as file:
        return [Fact(message.id) for message in read_po(file) if message.context == "truesheet"]
