"""The finding codes of the audit."""

from truesheet.findings import FindingCode

AUDIT_ID = FindingCode(
    "audit.id",
    """
    A number in an id, or in a column of codes, does not fit the rest of its row or its series.

    In a table where `L 60x6` has the width 60 and `L 80x8` the width 80, the row `L 70x7` with the width 75 has a wrong
    id or a wrong width. The audit blames the one that the other columns speak against. Check both, and correct one. A
    `designation` in the table's file keeps them together from then on.
    """,
    is_waivable=True,
)

AUDIT_NOT_A_NUMBER = FindingCode(
    "audit.not-a-number",
    """
    A column of numbers has a text that is nearly a number.

    `1O5` has the letter O for a zero, and `12..5` has two decimal signs. Such a cell is imported as words, and no rule
    checks it. Type the number again.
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

    `truesheet audit` looks for lines, powers, sums, products, whole multiples, repeated values and smooth series. The
    finding names the law, the value that fits it, and the slip that would explain what is written.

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
