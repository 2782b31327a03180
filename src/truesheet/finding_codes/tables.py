"""The finding codes of tables."""

from truesheet.findings import FindingCode

TABLE_CELL = FindingCode(
    "table.cell",
    """
    A cell does not fit its column.

    A number cell holds a number (`0.080`), one with a tolerance (`17 ±0.1`), a range (`2..6`), a bound (`≥ 0.9`),
    `n/a`, `on request` or `{text: …}`. `1,250` is refused, as it may mean 1.25 or 1250. A cell with a unit of its own
    must convert exactly to the column's. A column of words needs `type: text`, and a column with a `formula` takes no
    cells.

    ```diff
    - mass: 0.B9}
    + mass: 0.89}
    ```
    """,
)

TABLE_COMBINE = FindingCode(
    "table.combine",
    """
    A table with `combine` cannot tell whether a combination is one of its rows, or cannot give it an id of its own.

    Either `where` or `designation` reads a cell that has no value, or two combinations spell the same id. Fill in the
    cell, or say what holds without it, as in `where: has(gear.M_max) and motor.M * gear.i <= gear.M_max`. For ids that
    differ, put each name of `combine` into the designation.
    """,
)

TABLE_CYCLE = FindingCode(
    "table.cycle",
    """
    A column is computed from itself, directly or through other columns. Or the rows of a table with `combine` depend on
    themselves.

    Write the cells of one of them. To have them checked all the same, turn its formula into an `expect` rule.

    ```diff
    - formula: d - 2 * t
    + formula: D - 2 * t
    ```
    """,
)

TABLE_EMPTY = FindingCode(
    "table.empty",
    """
    A table or a group has no rows, or no combination meets the `where` of a table with `combine`.

    Add a row, or remove the table or group. If you see rows there, they are not indented below `rows:`.
    """,
)

TABLE_FORMULA = FindingCode(
    "table.formula",
    """
    A computed cell cannot be computed for one row.

    Its formula divides by zero, or a look-up finds no row or several. Check that row's other cells, or treat the case
    with `a if condition else b`. Under `check --as-printed`, this is also what a misprinted computed cell raises.

    ```diff
    - formula: t^2 / (D - 20 mm)
    + formula: D - 2 * t
    ```
    """,
)

TABLE_MISSING_CELL = FindingCode(
    "table.missing-cell",
    """
    A row has no value for a column.

    A gap may be an oversight, so it must be declared. Write the value, `n/a` or `on request`, put it under the group's
    `shared`, or give the column `optional: true` to print blanks.

    ```diff
    - RT 30x2: {D: 30 ±0.2}
    + RT 30x2: {D: 30 ±0.2, mass: 1.38}
    ```
    """,
)

TABLE_NOTE = FindingCode(
    "table.note",
    """
    A column or cell points to a footnote that the table does not have.

    `note` takes a key from the table's `notes`, not the footnote's text.

    ```diff
    - note: Computed}
    + note: nominal}
    ```
    """,
)

TABLE_REF = FindingCode(
    "table.ref",
    """
    A `ref` names a table that does not exist, or a cell names a row that its table does not have. Or a `ref` names
    several tables, and an id stands in two of them.

    Ids are compared as written, with their case and spaces. Several ids need `many: true` and brackets.

    ```diff
    - grade: S253}
    + grade: S235}
    ```
    """,
)

TABLE_SLUG = FindingCode(
    "table.slug",
    """
    A datasheet cannot get a file name from its id, or two would get the same.

    The name is the id in lower case, with `-` for each run of other characters than letters and digits. So `M4+` and
    `M4-` collide, and `CON` is no file name on Windows. Choose a name in the table:

    ```yaml
    slugs: {"M4+": m4-plus}
    ```
    """,
)

TABLE_UNIT = FindingCode(
    "table.unit",
    """
    A column's `unit` or `deviation` cannot be read.

    Units come from a closed list and are case-sensitive, so that a typo does not become a unit. Combine them with `·`,
    `/` and `^`. A rules file can add more under `units`.

    ```diff
    - unit: kg/DM^3
    + unit: kg/dm^3
    ```
    """,
)

TABLE_VIEW = FindingCode(
    "table.view",
    """
    The options with which a table is printed do not fit the table.

    They name a column that it lacks, put two rows into one cell of a `matrix`, ask for `subheadings` where there are
    no groups, or for the `sum` of cells that are not plain numbers. A `where` that selects no row is a warning. The
    options stand in the `{table}` directive, or under `view` in the table's file.

    In `{table} a, b`, a column of the same name must hold the same kind of value in each table. Two labels for it are a
    warning, until `columns` lists it.
    """,
)
