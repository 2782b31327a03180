"""The finding codes of calculations, examples and order codes."""

from truesheet.findings import FindingCode

CALCULATION_CYCLE = FindingCode(
    "calculation.cycle",
    """
    A calculation runs itself, directly or through others.

    The message shows the circle. Move what they share into a calculation of its own, which runs neither.
    """,
)

CALCULATION_INPUT = FindingCode(
    "calculation.input",
    """
    An input of a calculation is missing, unknown, of the wrong kind, or outside its `min` and `max`.

    A bare number is in the input's own unit, and a row is given by its id. `truesheet calc` lists the inputs of each
    calculation.

    ```diff
    - F: 60 kg
    + F: 60 kN
    ```
    """,
)

CALCULATION_STEP = FindingCode(
    "calculation.step",
    """
    A step cannot be computed with these inputs.

    It divides by zero, finds no row or several, reads a cell that is `n/a`, or would interpolate outside its table.
    Check the given values. To refuse such values with a clearer message, give the input a `min` or `max`.
    """,
)

CALCULATION_UNKNOWN = FindingCode(
    "calculation.unknown",
    """
    A calculation is named that the catalog does not have.

    A catalog has those of the files that it lists under `rules`, as far as it has the tables that they read.

    ```diff
    - calculation: tensile
    + calculation: tension
    ```
    """,
)

CALCULATOR_HIDDEN = FindingCode(
    "calculator.hidden",
    """
    A calculator or configurator reads a hidden column that its `reveal` does not name.

    The browser computes, so every cell that is read goes into the page, where anyone can find it. If the column only
    serves formulas, name it under `reveal`. If it is confidential, print an `{example}` instead. An entry of `reveal`
    that is not needed is a warning.

    ```yaml
    reveal: [sizes.k, sizes.series]
    ```
    """,
)

CALCULATOR_SELECT = FindingCode(
    "calculator.select",
    """
    A calculator cannot select as its `select` says.

    Only an input with `ref` or `values` that is no list can be selected, and there may be at most 10 000 combinations.
    Where `given` has no value for such an input, one candidate must pass, because paper shows the first that does.
    `truesheet calc NAME --select INPUT` tells why each fails.
    """,
)

CODE_EXAMPLE = FindingCode(
    "code.example",
    """
    An order code that is given as an example is not valid by its own definition.

    Correct the example or the definition. `truesheet code "…"` shows how a code is read. An example that is only
    available on request is a warning.
    """,
)

CODE_PATTERN = FindingCode(
    "code.pattern",
    """
    The `pattern` of an order code and its `fields` do not match.

    Each field stands in the pattern exactly once, in braces, and holds one value.

    ```yaml
    pattern: "RT{size}-{length:04}"
    fields:
      size: {label: Size, ref: tubes}
      length: {label: Length, unit: mm}
    ```
    """,
)

EXAMPLE_STATED = FindingCode(
    "example.stated",
    """
    A result under `stated` is not what the example's calculation gives.

    The result is rounded to the coarser of the stated value's last digit and the step's before it is compared. If a
    table or formula was changed on purpose, update the value here and wherever it is quoted. If the quoted value was
    worked out with rounded steps, give the example a `tolerance`.

    ```diff
    - stated: {sigma: 113
    + stated: {sigma: 133
    ```
    """,
)

EXAMPLE_VERDICT = FindingCode(
    "example.verdict",
    """
    A worked example fails one of its calculation's verdicts.

    Readers copy examples, so choose a product or load that passes. If the example is there to show a failure, give it
    `fails: true`; it is then an error if every verdict is met. A verdict over a look-up that finds no row is a warning.

    ```diff
    - F: 600 kN
    + F: 60 kN
    ```
    """,
)
