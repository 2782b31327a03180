"""The finding codes of chapters."""

from truesheet.findings import FindingCode

CHAPTER_DIRECTIVE = FindingCode(
    "chapter.directive",
    """
    A directive is unknown, lacks its name, or is not closed.

    A directive begins with three backticks, its kind in braces and the name of what it prints. Its options follow, and
    a line of three backticks ends it.

    ````diff
    - ```{tabel} grades
    + ```{table} grades
    ````
    """,
)

CHAPTER_LINK = FindingCode(
    "chapter.link",
    """
    A link leads nowhere.

    A target inside the catalog is `#table-`, `#figure-`, `#example-` or `#chapter-` with a name, and some chapter must
    print it. A link to the outside begins with `https://`, `http://`, `mailto:` or `tel:`.

    ```diff
    - [](#tubes)
    + [](#table-tubes)
    ```
    """,
)

CHAPTER_MARKDOWN = FindingCode(
    "chapter.markdown",
    """
    A chapter has markup that is mistyped or from another dialect, and would be printed as plain text.

    This is a warning. Chapters are CommonMark, which has no tables drawn with `|` and no directives between colons. Put
    a table's data into `tables/`, where rules can check it, and print it with `{table}`. A directive begins with three
    backticks, and a value stands between double braces.
    """,
)

CHAPTER_UNKNOWN = FindingCode(
    "chapter.unknown",
    """
    A directive or picture names a table, figure, example or order code that the catalog does not have.

    Tables and figures are called like their files, and the others by their key in `examples.yaml` or `codes.yaml`.

    ```diff
    - {example} tierod
    + {example} tie-rod
    ```
    """,
)

CHAPTER_VALUE = FindingCode(
    "chapter.value",
    """
    A `{{ }}` in a text is not closed, has no value, or has an option that is not known.

    It has no value when it reads a cell that is `n/a`, or divides by zero. Options follow a bar, as in `{{ max(tubes.D)
    | unit: cm, decimals: 1 }}`. It prints its unit, so the same unit typed after it is a warning. So is a
    shared cell on a group's datasheet, if one of its rows has another value.

    ```diff
    - {{ count(tubes) | places: 0 }}
    + {{ count(tubes) }}
    ```
    """,
)
