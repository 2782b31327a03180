"""The finding codes of catalog.yaml and errata.yaml."""

from truesheet.findings import FindingCode

CATALOG_CHAPTER = FindingCode(
    "catalog.chapter",
    """
    A chapter is named that has no file, or is listed twice.

    Each name under `chapters`, and a table's `sheet`, stands for `chapters/<name>.md` in the catalog's folder.

    ```diff
    - chapters: [tube]
    + chapters: [tubes]
    ```
    """,
)

CATALOG_DISPLAY = FindingCode(
    "catalog.display",
    """
    An entry under `display` converts a unit into an unknown one, or into one of another kind.

    It is a warning where a class such as the j6 of `19 j6` is left out, because it holds only for millimetres. Write
    the deviations after it. It is one too where a template has a bare number beside a converted value.

    The key is a unit of the source, and `unit` is what the edition prints. A mass is never a force, so `N` becomes
    `lbf`, not `lb`.

    ```yaml
    display:
      mm: {unit: in, decimals: 3}
      N: {unit: lbf, digits: 3}
    ```
    """,
)

CATALOG_EXTENDS = FindingCode(
    "catalog.extends",
    """
    `extends` names a catalog that does not exist, or catalogs extend each other in a circle.

    Write the name of another folder in `catalog_src/`. At the end of the chain there must be a catalog that extends
    none.
    """,
)

CATALOG_FORMAT = FindingCode(
    "catalog.format",
    """
    The catalog is written in a format that this version of truesheet does not read.

    The catalog is not checked any further, since its keys may mean something else. Correct the number, or update
    truesheet.

    ```diff
    - format: 2
    + format: 1
    ```
    """,
)

CATALOG_LANGUAGE = FindingCode(
    "catalog.language",
    """
    A language code is unknown, or is listed twice.

    Use the code of the language, with a region if it needs one: `de`, `pt_BR`, `de_CH`.

    ```diff
    - languages: [en, german, it]
    + languages: [en, de, it]
    ```
    """,
)

CATALOG_MISSING = FindingCode(
    "catalog.missing",
    """
    The project has no catalog, or a catalog's folder has no `catalog.yaml`.

    Each folder in `catalog_src/` is taken for a catalog. Give it a `catalog.yaml` with at least a `title`, or move the
    folder elsewhere. `truesheet init DIR` writes a small project to copy from.
    """,
)

CATALOG_OMIT = FindingCode(
    "catalog.omit",
    """
    An entry under `omit` names an unknown table, or leaves out no row.

    A condition that no row meets is a warning: it may be mistyped, and the rows would then be published.

    ```yaml
    omit:
      tubes: D > 60 mm
    ```
    """,
)

CATALOG_RULES = FindingCode(
    "catalog.rules",
    """
    A name under `rules` or `without_rules` in `catalog.yaml` has no file, or stands under both.

    The key lists files, not rules: each name stands for `rules/<name>.yaml` at the top of the project.

    ```diff
    - rules: [tube-mass]
    + rules: [tubes]
    ```
    """,
)

CATALOG_THEME = FindingCode(
    "catalog.theme",
    """
    `theme` names a folder that is not in `themes/`.

    Make the folder, or remove the key to print with the built-in theme.
    """,
)

ERRATA_UNKNOWN = FindingCode(
    "errata.unknown",
    """
    An erratum points to a table, row, column, example, step or chapter that does not exist.

    The corrected value is read from there, so the entry must follow when something is renamed. Use `group` for a shared
    cell, and `row` for any other.
    """,
)
