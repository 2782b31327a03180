"""A small translated catalog, for the tests of the translators' commands."""

from pathlib import Path

from babel.messages.pofile import read_po
from commands import run
from projects import full_path, write_project

PARAGRAPH = (
    "We bake {{ count(loaves) }} loaves for 45 minutes. See [](#table-loaves) and [our shop](https://example.org)."
)
GERMAN = (
    "Siehe [](#table-loaves) und [unseren Laden](https://example.org). Wir backen {{ count(loaves) }} Brote 45 Minuten."
)

FILES = {
    "catalog.yaml": "title: Bread & rolls\nlanguages: [en, de]\nchapters: [range]\n",
    "chapters/range.md": f"# Our range\n\n{PARAGRAPH}\n\n```{{table}} loaves\n```\n",
    "tables/loaves.yaml": """
        title: Loaves
        columns:
          m: {label: Mass, unit: g}
          t: {label: {text: Proof, context: dough}, unit: min}
          cost: {label: Cost price, hidden: true}
        rows:
          Rye: {m: 750, t: 90, cost: 1}
          Spelt: {m: 500, t: 60, cost: 2}
        """,
    "i18n/de.po": f"""
        # Translated in house.
        msgid ""
        msgstr ""
        "Language: de\\n"
        "Content-Type: text/plain; charset=UTF-8\\n"

        msgid "Bread & rolls"
        msgstr "Brot & Brötchen"

        msgid "Our range"
        msgstr "Unser "
        "Sortiment"

        # The owner wants "Laden", not "Geschäft".
        msgid "{PARAGRAPH}"
        msgstr "{GERMAN}"

        msgid "Loaves"
        msgstr "Brote"

        #. Before baking.
        #, no-wrap
        msgid "Mass"
        msgstr "Masse"

        msgctxt "dough"
        msgid "Proof"
        msgstr "Gare"

        msgid "Cost price"
        msgstr "Selbstkosten"
        """,
}


def bakery(root: Path, **changed: str | bytes | None) -> Path:
    write_project(root, {**FILES, **changed})
    return root


def edit(root: Path, path: str, old: str, new: str) -> None:
    file = root / path if (root / path).exists() else root / full_path(path)
    content = file.read_text("utf-8")
    assert old in content
    file.write_text(content.replace(old, new), "utf-8")


def po(root: Path, language: str = "de") -> str:
    return (root / f"i18n/{language}.po").read_text("utf-8")


def entries(root: Path, language: str = "de") -> dict[str, tuple[str, bool]]:
    """As Babel reads them: by source text, the translation and whether it is fuzzy."""
    with (root / f"i18n/{language}.po").open("rb") as file:
        return {message.id: (message.string, message.fuzzy) for message in read_po(file) if message.id}


def i18n(root: Path, *arguments: object) -> str:
    ran = run(root, "i18n", *arguments)
    assert ran.status == 0, ran
    return ran.out
