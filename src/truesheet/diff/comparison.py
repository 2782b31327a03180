"""What changed between two states of a project."""

from collections.abc import Sequence
from dataclasses import dataclass

from truesheet.diff.examples import ExampleChanges, compare_examples
from truesheet.diff.states import Edition, State
from truesheet.diff.tables import TableChanges, compare_tables
from truesheet.diff.texts import TextChange, compare_chapters, compare_labels


@dataclass(frozen=True)
class CatalogChanges:
    """The changes of one catalog. One that was added has no `old`, and one that was removed no `new`."""

    name: str
    old: Edition | None
    new: Edition | None
    tables: Sequence[TableChanges]
    examples: Sequence[ExampleChanges]
    texts: Sequence[TextChange]
    rewritten: int

    @property
    def edition(self) -> Edition:
        edition = self.new or self.old
        assert edition is not None
        return edition

    def __bool__(self) -> bool:
        return bool(self.tables or self.examples or self.texts or not (self.old and self.new))


@dataclass(frozen=True)
class Comparison:
    """The changes between two states of a project. `catalogs` has the unchanged ones too."""

    old: State
    new: State
    catalogs: Sequence[CatalogChanges]

    @property
    def is_whole(self) -> bool:
        return self.old.report.ok and self.new.report.ok


def compare(old: State, new: State) -> Comparison:
    catalogs = []
    for name in sorted(old.editions.keys() | new.editions.keys()):
        if all(state.editions.get(name, True) for state in (old, new)):
            before, after = old.editions.get(name), new.editions.get(name)
            tables = list(compare_tables(before, after))
            examples = list(compare_examples(before, after)) if before and after else []
            texts = (
                [*compare_labels(before, after, tables), *compare_chapters(before, after)] if before and after else []
            )
            rewritten = sum(table.rewritten for table in tables)
            catalogs.append(CatalogChanges(name, before, after, list(filter(None, tables)), examples, texts, rewritten))
    return Comparison(old, new, catalogs)


def find_status(old: object | None, new: object | None) -> str:
    return "added" if old is None else "removed" if new is None else "changed"
