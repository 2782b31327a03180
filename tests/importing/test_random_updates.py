"""For random tables and random edits, an update with --prune gives the file that a fresh import gives."""

import random

import pytest
from imported import export_tables, read_texts, save_book, start_project

from truesheet.errors import UsageError
from truesheet.importing.run import ImportOptions, run_import
from truesheet.importing.spreadsheet.sheet_table import Choices

LABELS = ["Bore", "Length", "Width", "Height", "Depth", "Stroke", "Pitch", "Radius", "Offset", "Wall"]
WORDS = ["steel", "brass", "cast iron", "zinc: plated", "nylon [dry]", "oak"]
MARKS = ["1)", "2)", "3)", "4)"]


class Book:
    """One table, as its keeper would edit it."""

    def __init__(self, dice):
        self.dice, self.count, self.title, self.date = dice, 0, "Hoses of rubber", "As of May"
        self.columns, self.rows, self.marks, self.general = {}, {}, {}, []
        self.groups = {}
        self.has_groups = dice.random() < 0.7
        self.notes = {mark: self.invent_note() for mark in MARKS}
        for edit in [self.add_column] * 3 + [self.add_row] * dice.randint(8, 10) + [self.add_mark] * dice.randint(0, 4):
            edit()

    def invent_note(self):
        self.count += 1
        return f"Only with {self.dice.choice(WORDS)} of the kind {self.count}x"

    def invent_cell(self, label):
        if self.columns[label] is None:
            return self.dice.choice(WORDS)
        return str(self.dice.choice([10, 10, 10, 12.5, self.dice.randint(20, 900)]))

    def insert(self, mapping, key, value):
        entries = list(mapping.items())
        entries.insert(self.dice.randint(0, len(entries)), (key, value))
        return dict(entries)

    def pick(self, mapping):
        return self.dice.choice(list(mapping))

    def add_column(self):
        label = self.dice.choice([label for label in LABELS if label not in self.columns])
        is_text = len(self.columns) > 2 and None not in self.columns.values() and self.dice.random() < 0.5
        label = "Material" if is_text else label
        self.columns = self.insert(self.columns, label, None if is_text else "mm")
        for cells in self.rows.values():
            cells[label] = self.invent_cell(label)

    def remove_column(self):
        if len(self.columns) > 3:
            del self.columns[self.pick(self.columns)]

    def rename_column(self):
        old, new = self.pick(self.columns), self.dice.choice([label for label in LABELS if label not in self.columns])
        if self.columns[old]:
            self.columns = {new if label == old else label: unit for label, unit in self.columns.items()}
            for cells in self.rows.values():
                cells[new] = cells[old]

    def move_column(self):
        label = self.pick(self.columns)
        unit = self.columns.pop(label)
        self.columns = self.insert(self.columns, label, unit)

    def change_unit(self):
        label = self.pick(self.columns)
        self.columns[label] = self.columns[label] and self.dice.choice(
            ["mm", "cm", "m", "kg", "€", "CHF", "€/100 pcs", "-"]
        )

    def add_row(self):
        self.count += 1
        id_ = f"{self.dice.choice('KLMNPQRSTUVW')}{self.dice.choice('abcdefgh')}{self.count}z"
        self.rows = self.insert(self.rows, id_, {label: self.invent_cell(label) for label in self.columns})
        self.groups[id_] = self.dice.choice(["Light duty", "Heavy duty"])

    def remove_row(self):
        if len(self.rows) > 6:
            del self.rows[self.pick(self.rows)]

    def move_row(self):
        id_ = self.pick(self.rows)
        cells = self.rows.pop(id_)
        self.rows = self.insert(self.rows, id_, cells)

    def change_cell(self):
        label = self.pick(self.columns)
        others = ["", "–", "on request"] if self.columns[label] else [""]
        self.rows[self.pick(self.rows)][label] = self.dice.choice([self.invent_cell(label)] * 3 + others)

    def fill_group(self):
        group, label = self.groups[self.pick(self.rows)], self.pick(self.columns)
        cell = self.invent_cell(label)
        for id_ in (id_ for id_ in self.rows if self.groups[id_] == group):
            self.rows[id_][label] = cell

    def regroup_row(self):
        self.groups[self.pick(self.rows)] = self.dice.choice(["Light duty", "Heavy duty", "Special duty"])

    def rename_group(self):
        old, new = self.groups[self.pick(self.rows)], self.dice.choice(["Marine duty", "Mining duty", "Heavy duty"])
        self.groups = {id_: new if group == old else group for id_, group in self.groups.items()}

    def toggle_groups(self):
        self.has_groups = not self.has_groups

    def add_mark(self):
        place = self.dice.choice([None, *self.rows]), self.dice.choice([None, *self.columns])
        self.marks[place] = self.dice.choice(MARKS)

    def remove_mark(self):
        if self.marks:
            del self.marks[self.pick(self.marks)]

    def change_note(self):
        self.notes[self.pick(self.notes)] = self.invent_note()

    def swap_marks(self):
        first, second = self.dice.sample(MARKS, 2)
        self.notes[first], self.notes[second] = self.notes[second], self.notes[first]
        self.marks = {place: {first: second, second: first}.get(mark, mark) for place, mark in self.marks.items()}

    def change_general_notes(self):
        self.general = [note for note in [self.invent_note(), *self.general] if self.dice.random() < 0.7]

    def change_title(self):
        self.title, self.date = self.dice.choice([("Hoses *new*", "As of June"), ("Tubes", None), (None, None)])

    def list_rows(self):
        used = set()

        def mark(cell, id_, label):
            if (id_, label) not in self.marks or cell in ("", "–", "on request"):
                return cell
            used.add(sign := self.marks[id_, label])
            return f"{cell} {sign}"

        headers = [mark(f"{label} [{unit}]" if unit else label, None, label) for label, unit in self.columns.items()]
        lines = [*([line] for line in (self.title, self.date) if line), [mark("Type", None, None), *headers]]
        groups = {id_: self.groups[id_] if self.has_groups else None for id_ in self.rows}
        for group in dict.fromkeys(groups.values()):
            lines += [[group]] if group else []
            for id_ in (id_ for id_ in self.rows if groups[id_] == group):
                lines.append(
                    [mark(id_, id_, None), *(mark(self.rows[id_][label], id_, label) for label in self.columns)]
                )
        return [*lines, [], *([f"{sign} {self.notes[sign]}"] for sign in sorted(used)), *([n] for n in self.general)]


EDITS = [
    edit
    for name, edit in vars(Book).items()
    if callable(edit) and name.split("_")[0] not in ("", "invent", "insert", "pick", "list")
]


def import_book(root, file, **options):
    return run_import(root, file, ImportOptions("c", None, Choices(), language="en", **options))


@pytest.mark.parametrize("seed", range(20))
def test_an_update_with_prune_equals_a_fresh_import(tmp_path, seed):
    dice = random.Random(seed)
    book, root = Book(dice), start_project(tmp_path / "kept")
    import_book(root, save_book(tmp_path / "hoses-2027.xlsx", Hoses=book.list_rows()))
    for year in (2028, 2029):
        for edit in dice.choices(EDITS, k=dice.randint(1, 5)):
            edit(book)
        file, fresh = (
            save_book(tmp_path / f"hoses-{year}.xlsx", Hoses=book.list_rows()),
            start_project(tmp_path / str(year)),
        )
        import_book(fresh, file)
        before = read_texts(root)
        import_book(root, file, prune=True)
        assert read_texts(root) == before
        import_book(root, file, force=True, prune=True)
        assert read_texts(root) == read_texts(fresh)
        again = import_book(root, file, force=True, prune=True)
        assert again.lines == ("catalog_src/c/tables/hoses.yaml: nothing to change",)


@pytest.mark.parametrize("seed", range(100, 120))
def test_force_and_then_prune_equals_prune_at_once(tmp_path, seed):
    dice = random.Random(seed)
    book, roots = Book(dice), [start_project(tmp_path / name) for name in ("steps", "once")]
    for root in roots:
        import_book(root, save_book(tmp_path / "hoses.xlsx", Hoses=book.list_rows()))
    for _ in range(2):
        for edit in [Book.change_unit, *dice.choices(EDITS, k=dice.randint(0, 2))]:
            edit(book)
        file = save_book(tmp_path / "hoses.xlsx", Hoses=book.list_rows())
        try:
            import_book(roots[0], file, force=True)
        except UsageError as error:
            assert "--force --prune gives the column the file's unit" in str(error)
        for root in roots:
            import_book(root, file, force=True, prune=True)
        assert export_tables(roots[0]) == export_tables(roots[1])
    import_book(fresh := start_project(tmp_path / "fresh"), file)
    [kept], [new] = export_tables(roots[0]).values(), export_tables(fresh).values()
    # A column keeps its name when its header gets a unit that is not known.
    for own, other in zip(kept["columns"].values(), new["columns"].values(), strict=True):
        assert (own["label"], own["unit"]) == (other["label"], other["unit"])
    assert [list(row.values()) for row in kept["rows"].values()] == [list(row.values()) for row in new["rows"].values()]


@pytest.mark.parametrize("seed", range(2035, 2045))
def test_without_prune_nothing_is_lost_and_a_second_run_changes_nothing(tmp_path, seed):
    dice = random.Random(seed)
    book, root = Book(dice), start_project(tmp_path)
    import_book(root, save_book(tmp_path / "hoses.xlsx", Hoses=book.list_rows()))
    [before] = export_tables(root).values()
    for edit in dice.choices([edit for edit in EDITS if edit is not Book.change_unit], k=5):
        edit(book)
    file = save_book(tmp_path / "hoses.xlsx", Hoses=book.list_rows())
    import_book(root, file, force=True)
    [after] = export_tables(root).values()
    assert after["rows"].keys() == before["rows"].keys() | book.rows.keys()
    assert after["columns"].keys() >= before["columns"].keys()
    assert import_book(root, file, force=True).lines == ("catalog_src/c/tables/hoses.yaml: nothing to change",)
    import_book(root, file, force=True, prune=True)
    import_book(fresh := start_project(tmp_path / "fresh"), file)
    assert export_tables(root) == export_tables(fresh)
