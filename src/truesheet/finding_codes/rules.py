"""The finding codes of rules files."""

from truesheet.findings import FindingCode

RULE_DUPLICATE = FindingCode(
    "rule.duplicate",
    """
    Two rules, or two calculations, have the same name.

    Findings, waivers and examples go by the name, so it must be unique in all of `rules/`. Rename one. If both say the
    same, keep one file and list it in each catalog that needs it.
    """,
)

RULE_FORM = FindingCode(
    "rule.form",
    """
    An `expect` rule does not begin with a column and `=`.

    The column on the left is the one that is blamed, and the formula on the right gives its right value. For any other
    condition, use `require`.

    ```diff
    - expect: mass / area = grade.rho
    + expect: mass = area * grade.rho
    ```
    """,
)

RULE_TABLE = FindingCode(
    "rule.table",
    """
    A rule names a table that no catalog has.

    A misspelt name would switch the rule off without a word, so it is an error. A table is called like its file,
    without `.yaml`.

    ```diff
    - tables: [grade]
    + tables: [grades]
    ```
    """,
)

RULE_UNIT = FindingCode(
    "rule.unit",
    """
    A unit that a rules file defines cannot be used.

    Its symbol must be new and made of letters, or be a currency sign. Its size is a positive number, with known units.

    ```yaml
    units:
      kp: 9.80665 N
    ```
    """,
)
