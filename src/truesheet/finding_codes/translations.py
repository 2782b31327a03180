"""The finding codes of PO and XLIFF files."""

from truesheet.findings import FindingCode

TRANSLATION_DUPLICATE = FindingCode(
    "translation.duplicate",
    """
    A text is translated twice in one file.

    Remove one of the two entries. If the word has two meanings, give one of them a context in the source, and run
    `truesheet i18n update`:

    ```yaml
    label: {text: Grade, context: steel}
    ```
    """,
)

TRANSLATION_SYNTAX = FindingCode(
    "translation.syntax",
    r"""
    A line or an entry of a PO file cannot be read.

    Each text stands between plain double quotes, and a quote inside it is written `\"`. An entry has one `msgid`, then
    one `msgstr`. Look also for the marks of an unfinished merge.

    It is a warning where the file can be read, but a translation may be lost or wrong. `truesheet i18n` does not work
    on a file whose lines are out of order, since writing it could lose one of them.

    ```diff
    - msgstr „Wanddicke“
    + msgstr "Wanddicke"
    ```
    """,
)

XLIFF_CONFLICT = FindingCode(
    "xliff.conflict",
    """
    A returned translation meets a confirmed one in the PO file that it was not meant to replace.

    This is a warning. If the PO file was edited after the export, the returned translation is taken, and the other
    stays above it as `# Replaced: …`. If the returned one is marked as needing review, the confirmed one stays, with `#
    Suggested: …` above it. Keep the better wording, and delete the comment.
    """,
)

XLIFF_DRAFT = FindingCode(
    "xliff.draft",
    """
    A returned unit may not be finished, so it counts as fuzzy and is not printed.

    This is a warning. One of its segments is not translated, or it has a state or an element that truesheet does not
    know. The states of a finished unit are `translated`, `final` and `signed-off`; those of a draft are `new`,
    `x-draft` and XLIFF's `needs-…`. Have the unit finished and import it again, or confirm its entry in the PO file.
    """,
)

XLIFF_SOURCE = FindingCode(
    "xliff.source",
    """
    A returned unit translates a text that the project does not have.

    Either the text was edited or removed after the export, or the unit's `<source>` was changed. This unit is refused
    and the others are taken. `truesheet i18n export --pending` gives the texts that are still to be done.
    """,
)

XLIFF_UNREADABLE = FindingCode(
    "xliff.unreadable",
    """
    A file cannot be read as XLIFF 1.2, so nothing is taken from it.

    It is not well-formed XML, is XLIFF 2, or declares entities. Those are refused because they can read other files or
    grow without bound. Ask the translator to save it as XLIFF 1.2.
    """,
)
