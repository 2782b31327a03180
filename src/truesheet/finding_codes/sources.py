"""The finding codes of reading any source file."""

from truesheet.findings import FindingCode

SOURCE_ANCHOR = FindingCode(
    "source.anchor",
    """
    A text begins with `&`, so YAML takes its first word as a name for the rest, and nothing uses that name.

    This is a warning. The word would be missing from the id or text. If it belongs there, put the whole in quotes.
    Otherwise delete it.

    ```yaml
    rows:
      "&B 1": {d: 4.83}
    ```
    """,
)

SOURCE_COMMENT = FindingCode(
    "source.comment",
    """
    A line looks like a row, but begins with `#`, so YAML skips it.

    This is a warning. If the id does begin with `#`, put it in quotes. If the line is meant as a comment, put a space
    after the `#`.

    ```yaml
    rows:
      "#10": {d: 4.83}
    ```
    """,
)

SOURCE_CONFLICT = FindingCode(
    "source.conflict",
    """
    Two keys do not go together, or a key lacks the one that gives it a meaning.

    For example, a result is rounded to `decimals` or to `digits`, a table has `rows` or `groups`, and `many` needs
    `ref`. Remove one key, or add the one that the message names.

    ```diff
    - formula: D - 2 * t, decimals: 1, digits: 3}
    + formula: D - 2 * t, decimals: 1}
    ```
    """,
)

SOURCE_DUPLICATE_KEY = FindingCode(
    "source.duplicate-key",
    """
    A key or a row's id is given twice.

    Other programs keep the last one and drop the first without a word. Remove or rename one of the two. An id must be
    unique in its whole table, across groups. Two ids that differ only in spaces or unseen characters are a warning.

    ```diff
    - S235: {R_e: 275,
    + S275: {R_e: 275,
    ```
    """,
)

SOURCE_ENCODING = FindingCode(
    "source.encoding",
    """
    A file is not in UTF-8, or holds an invisible control character.

    truesheet does not guess an encoding, since a wrong guess changes µ, ° and ± silently. Save the file as UTF-8.
    Control characters tend to come with text that is copied from a PDF: delete the one at the marked place.
    """,
)

SOURCE_LIMIT = FindingCode(
    "source.limit",
    """
    A file, table, template, image or calculation is larger, or nested more deeply, than truesheet reads.

    The message names the limit. Split the table or file, scale the image down, or ungroup the drawing. YAML aliases
    count as often as they are used.
    """,
)

SOURCE_MISSING_KEY = FindingCode(
    "source.missing-key",
    """
    A key that is needed is not there.

    The message names it. If you see it in the file, look at its indentation: it may belong to the entry above.

    ```diff
    - F: {unit: kN, min: 0.1}
    + F: {label: Tensile force, unit: kN, min: 0.1}
    ```
    """,
)

SOURCE_NAME = FindingCode(
    "source.name",
    """
    A name cannot be used, or two files share one.

    An input, a step or a `let` value is read by formulas, so its name begins with a letter and goes on with letters,
    digits or `_`. A column cannot be called `id` or `group`. A rule's name has no dot.

    ```diff
    - wall.limit:
    + wall-limit:
    ```
    """,
)

SOURCE_OUTSIDE = FindingCode(
    "source.outside",
    """
    A file or folder is a link to a place outside the project.

    truesheet reads nothing outside the project, so that checking someone else's change cannot publish a file of yours.
    Copy the file into the project.
    """,
)

SOURCE_SYNTAX = FindingCode(
    "source.syntax",
    """
    YAML cannot read a line, or would read something other than what was meant.

    Where it can, the finding shows the line as it should be typed. The usual causes:

    - A comma inside `{ }` or `[ ]` ends the value. Write `0.25`, and put `"max(a, b)"` in quotes.
    - A value that begins with `%`, `>`, `*`, `&` or `{`, or holds `: ` or ` #`, needs quotes.
    - A colon needs a space after it, and indentation is made of spaces, not tabs.

    ```diff
    - mass: 0,89}
    + mass: 0.89}
    ```
    """,
)

SOURCE_TAG = FindingCode(
    "source.tag",
    """
    A value begins with `!`, which YAML takes for a tag.

    No tag is needed: each value is read as it is written, so `020` stays `020`. Remove the tag, or put the value in
    quotes if the `!` belongs to it.

    ```diff
    - edition: !!str 2027
    + edition: "2027"
    ```
    """,
)

SOURCE_UNKNOWN_KEY = FindingCode(
    "source.unknown-key",
    """
    A key is not known here, or a row has a cell for a column that the table lacks.

    The finding names the nearest known key. If the key is spelt right, look at its indentation.

    ```diff
    - t: {lable: Wall, unit: mm}
    + t: {label: Wall, unit: mm}
    ```
    """,
)

SOURCE_UNREADABLE = FindingCode(
    "source.unreadable",
    """
    A file or folder cannot be opened.

    The message gives the system's reason. Check its permissions, and whether it is a link to something that has gone.
    """,
)

SOURCE_UNUSED_FILE = FindingCode(
    "source.unused-file",
    """
    A file seems meant for truesheet, but has a name under which it is not read.

    This is a warning. Typical are `.yml` for `.yaml`, a second ending such as `tubes.yaml.txt`, and a table outside
    `tables/`. Rename the file as the finding says, or move it out of the folder.
    """,
)

SOURCE_VALUE = FindingCode(
    "source.value",
    """
    A key has a value of the wrong form, or one that it does not allow.

    The message says what is wanted. A text that begins with `[` or `{` is taken for a list or for keys unless it is in
    quotes.

    ```diff
    - datasheets: yes
    + datasheets: rows
    ```
    """,
)
