"""The finding codes of expressions."""

from truesheet.findings import FindingCode

EXPRESSION_DIMENSION = FindingCode(
    "expression.dimension",
    """
    A formula adds, compares or gives quantities of different kinds.

    Units are checked before any row is read, so this is reported once and blames no row. Units of one kind are
    converted for you. A constant needs its unit (`50 N`), a mass is never a force, and `floor`, `round` and `ln` take
    pure numbers.
    Values on a scale such as dB(A) or HRC are not added or multiplied, and currencies are not converted.

    ```diff
    - require: t <= 5
    + require: t <= D / 5
    ```
    """,
)

EXPRESSION_LIMIT = FindingCode(
    "expression.limit",
    """
    A formula is too long or too deeply nested, or a number or exponent in it is too large.

    Give its parts names, with `let` in a rule or with steps in a calculation.
    """,
)

EXPRESSION_NAME = FindingCode(
    "expression.name",
    """
    A formula uses a name that is not known there.

    Names are case-sensitive. They are looked up among the `let` values or earlier steps, then the columns or inputs,
    then the tables. A column of another table is reached through a `ref` column.

    ```diff
    - expect: mass = area * rho
    + expect: mass = area * grade.rho
    ```
    """,
)

EXPRESSION_SYNTAX = FindingCode(
    "expression.syntax",
    """
    A formula cannot be read.

    Write each `*`, use `^` for a power and a point as the decimal sign, and close each bracket.

    ```diff
    - area: pi * t * (D - t
    + area: pi * t * (D - t)
    ```
    """,
)

EXPRESSION_TYPE = FindingCode(
    "expression.type",
    """
    A formula gives, or is given, the wrong sort of value.

    The sorts are numbers, texts, conditions, rows and lists of these. `require` and `where` need a condition. A whole
    column such as `tubes.D` is a list, which `min`, `max` or `sum` turns into one value.

    ```diff
    - require: D / 5
    + require: t <= D / 5
    ```
    """,
)

EXPRESSION_UNIT = FindingCode(
    "expression.unit",
    """
    A unit in a formula, an input or a step is unknown, or could be read in two ways.

    Where `h` is also a name, `2 h` may be two hours or twice h: write `2 [h]` or `2 * h`. A `shorthand` has no units at
    all.

    ```diff
    - unit: KN
    + unit: kN
    ```
    """,
)

EXPRESSION_VALUE = FindingCode(
    "expression.value",
    """
    A formula fails in the same way for every row, so the formula is blamed.

    Typical is a look-up of a row that does not exist, or a division by a constant zero. The message gives the cause.
    """,
)
