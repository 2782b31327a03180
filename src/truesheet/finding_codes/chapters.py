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

CHAPTER_FOOTNOTE = FindingCode(
    "chapter.footnote",
    """
    A footnote has no mark, a mark has no footnote, or a footnote is defined twice.

    This is a warning. A mark such as `[^dry]` needs a line `[^dry]: Its text.` in the same chapter. A table file has
    its footnotes under `notes`.
    """,
)

CHAPTER_LAYOUT = FindingCode(
    "chapter.layout",
    """
    Columns, cards, pictures or a page break cannot be arranged as they are written.

    `{columns}` and `{pagebreak}` stand directly in a chapter, never inside other columns, a note, a list or a
    quotation. `{columns}` needs something for two to four columns, and the back cover has only one page.
    """,
)

CHAPTER_LINK = FindingCode(
    "chapter.link",
    """
    A link leads nowhere, or can mean several sections.

    A target inside the catalog is `#table-`, `#figure-`, `#example-`, `#formula-`, `#form-`, `#chapter-` or `#section-`
    with a name, and some chapter must print it. A link to the outside begins with `https://`, `http://`, `mailto:` or
    `tel:`. Where headings read alike, it is a warning: `#section-mounting--1` is the first, and `--2` the second.

    ```diff
    - [](#tubes)
    + [](#table-tubes)
    ```
    """,
)

CHAPTER_MARKDOWN = FindingCode(
    "chapter.markdown",
    """
    A text has Markdown that may not be printed as it was meant.

    This is a warning, for two kinds of fault. Markup that is mistyped or from another dialect, such as `<b>`, LaTeX or
    a directive between colons, is printed as plain text. And some characters can be a sign or markup: `- 20 mm` may be
    a negative length or an item of a list. A backslash before the character makes it a sign, and two spaces after it
    begin a list, a quotation or a heading.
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
CHAPTER_CHART = FindingCode(
    "chapter.chart",
    """
    A chart cannot be drawn from what it names.

    It needs columns or steps that are numbers, and at least one point. Those under `y` share an axis, so they must be
    of one kind; another kind goes under `y2`. A logarithmic axis shows only values above zero. A chart of a calculation
    needs `from` and `to`. A `mark` without a `y` must lie on a curve.
    """,
)
