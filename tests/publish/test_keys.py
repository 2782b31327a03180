"""A job's key changes with all that it prints, and with nothing else."""

from itertools import product

from truesheet.document.blocks import Caption, Cell, Table
from truesheet.document.parts import Imprint, Part
from truesheet.document.spans import Link, Place, Styled
from truesheet.model.theme import Theme
from truesheet.publish.keys import Keys
from truesheet.render.jobs import PartJob, PrintRun

RUN = PrintRun(Imprint(("Bolts",), "", "", (), "en", {}, "."), False, None)
CELLS = [
    Cell(),
    Cell(("1",)),
    Cell(("1",), merge=1),
    Cell((Styled("em", ("1",)),)),
    Cell((Styled("sub", ("1",)),)),
    Cell((Link(Place("a"), ("1",)),)),
    Cell((Link(Place("a", "b"), ("1",)),)),
    Cell((Link(Place("a"), ("1",), "page"),)),
]


def make_job(cells):
    table = Table(0, Caption(None, "", ()), (), (tuple((cell,) for cell in cells),), 0)
    return PartJob(RUN, Part("chapter", "a", "a", "1", ("A",), (table,)), {})


def test_different_columns_have_different_keys_and_like_ones_the_same():
    """Each part is dropped at once, so the next is likely to get its address."""
    keys, columns = Keys({}), list(product(CELLS, repeat=3))
    first, again = ([keys.compute(make_job(cells), Theme()) for cells in columns] for _ in range(2))
    assert len(set(first)) == len(columns)
    assert first == again
