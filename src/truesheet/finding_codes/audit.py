"""The finding codes of the audit."""

from truesheet.findings import FindingCode

AUDIT_CONFLICT = FindingCode(
    "audit.conflict",
    """
    Two tables give different values for the same part.

    The rows have the same id and the columns the same name, and the tables agree in most of what they share. Units are
    converted, and one value may be the other rounded. Both cells are named, unless a third table or the other rows show
    which is wrong. Correct that one. In a project, write the value once and let the other table look it up.
    """,
    is_waivable=True,
)

AUDIT_ID = FindingCode(
    "audit.id",
    """
    A number in an id, or in a column of codes, contradicts a cell of its row.

    In a table where `L 60x6` has the width 60 and `L 80x8` the width 80, the row `L 70x7` with the width 75 has a wrong
    id or a wrong width. The audit blames the one that the other columns speak against, or else both. Check both, and
    correct one. A `designation` in the table's file keeps them together from then on.
    """,
    is_waivable=True,
)

AUDIT_NOT_A_NUMBER = FindingCode(
    "audit.not-a-number",
    """
    A column of numbers has a text that is nearly a number.

    `1O5` has the letter O for a zero, and `0.0.767` has two decimal signs. Such a cell is imported as words, and no
    rule checks it. Type the number again.
    """,
    is_waivable=True,
)

AUDIT_REPEATED_ID = FindingCode(
    "audit.repeated-id",
    """
    Two rows of a spreadsheet have the same id, while the other ids differ.

    A row was probably copied and its id left as it was. Correct the id, or delete the row. If the first column is not
    meant to tell the rows apart, name the one that does with `--id`.
    """,
    is_waivable=True,
)

AUDIT_TYPO = FindingCode(
    "audit.typo",
    """
    A number breaks a law that the other rows of its table obey.

    `truesheet audit` looks for lines, powers, sums, products, whole multiples, repeated values and smooth series, and
    for wrong magnitudes, shifted cells and copied rows. The finding names the evidence, the value that fits it, and the
    slip that would explain what is written. Where either of two cells may be wrong, both are reported.

    ```
    warning[audit.typo]: weight of B 105 is 1.3 kg, but the other rows point to 1.03 kg
      = between B 80 (0.8 kg) and B 130 (1.26 kg), the series gives 1.03 kg
      = likely slip: transposed digits
    ```

    This is a suspicion, not a proof. Compare the cell with the drawing or the measurement. If it is right, accept it in
    the catalog's `waivers.yaml`:

    ```yaml
    - {rule: audit.typo, table: beams, rows: {B 105: {found: 1.3}}, reason: Has a steel insert.}
    ```
    """,
    is_waivable=True,
)
