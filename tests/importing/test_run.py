import os
import random
import signal
import subprocess
import sys

import pytest
from commands import run
from projects import text, write_project
from sheets import csv_file

import truesheet

TABLE = "catalog_src/demo/tables/hoses.yaml"
IMPORT = ["import", "parts.csv", "--catalog", "demo", "--table", "hoses"]
EDITED = """
    # Checked against drawing 41.
    title: Hoses
    columns:
      d: {label: Bore, unit: mm}   # nominal
      m: {label: Mass, unit: kg}
      A: {formula: pi / 4 * d^2, unit: mm^2}
    groups:
      light:
        shared: {m: 0.5}
        rows:
          L 10: {d: 10}   # the best seller
          L 12: {d: 12}
      heavy:
        rows:
          H 20: {d: 20, m: 1.10}
    """


def imported(root, content, *options):
    csv_file(root, content)
    return run(root, *IMPORT, *options)


@pytest.fixture
def root(tmp_path):
    write_project(tmp_path, {TABLE: EDITED})
    return tmp_path


def test_a_new_table_has_units_groups_and_shared_values(tmp_path):
    (tmp_path / "catalog_src").mkdir()
    content = """
        Garden hoses
        Type;Bore [mm];Length [m];Colour
        GH12 10;12,5;10;green
        GH12 20;12,5;20*;green
        GH12 30;12,5;30;no
        GH19 10;19;10;#1: red
        GH19 25;19;–;
        GH19 50;19;50;blue
        * Also on a reel
        """
    ran = imported(tmp_path, content)
    assert ran.status == 0
    assert ran.out.splitlines()[1:4] == [
        f"{TABLE}: 6 rows, 3 columns, 2 groups, 1 note",
        "  id: from the column 'Type'",
        "  bore: number in mm (the header gives the unit)",
    ]
    assert ran.out.splitlines()[-1].startswith("  Colour: text (")
    assert (tmp_path / TABLE).read_text("utf-8") == text("""
        title: Garden hoses
        id: {label: Type}
        notes:
          note_1: Also on a reel
        columns:
          bore: {label: Bore, unit: mm}
          length: {label: Length, unit: m}
          Colour: {label: Colour, type: text, optional: true}
        imported:
          file: parts
          title: 96b9fb91d8
          notes:
            note_1: {mark: "*", checksum: 5446bb1b88}
          groups: [GH12, GH19]
          columns:
            id: Type
            bore: "Bore [mm]"
            length: "Length [m]"
            Colour: Colour
        groups:
          GH12:
            shared: {bore: 12.5}
            rows:
              GH12 10: {length: 10, Colour: green}
              GH12 20: {length: {value: 20, note: note_1}, Colour: green}
              GH12 30: {length: 30, Colour: no}
          GH19:
            shared: {bore: 19}
            rows:
              GH19 10: {length: 10, Colour: "#1: red"}
              GH19 25: {length: n/a}
              GH19 50: {length: 50, Colour: blue}
        """)
    assert not truesheet.check(truesheet.load(tmp_path)).findings
    assert run(tmp_path, *IMPORT).out == f"{TABLE}: nothing to change\n"


def test_another_column_can_hold_the_ids(tmp_path):
    (tmp_path / "catalog_src").mkdir()
    refused = imported(tmp_path, "d,No,m\n10,0017,1\n10,0018,2\n")
    assert refused.status == 2
    assert "parts.csv:3:1: the id '10' also stands in line 2" in refused.err
    assert "--id, such as 'No'" in refused.err
    assert run(tmp_path, *IMPORT, "--id", "No").status == 0
    assert "  0017: {d: 10, m: 1}\n" in (tmp_path / TABLE).read_text("utf-8")


UPDATE = "id,Bore [mm],Mass [g]\nL 10,10.5,500\nL 11,11,500\nL 12,12,600\nH 20,20,1100\n"


def test_without_force_it_only_shows_the_changes(root):
    ran = imported(root, UPDATE)
    assert ran.status == 2
    assert ran.out.startswith(f"{TABLE}: would change\n  new row L 11\n  L 10, d: 10 → 10.5\n")
    assert "L 12, m: 0.5 → 0.600\n" in ran.out
    assert (root / TABLE).read_text("utf-8") == text(EDITED)


def test_force_keeps_labels_comments_and_order(root):
    ran = imported(root, "id,d,m\nL 12,12,0.6\nL 10,10.5,0.5\nL 11,11,0.5\n", "--force")
    assert (ran.status, ran.err) == (0, "note: the file lacks H 20; --force --prune removes it\n")
    expected = text(EDITED).replace("{d: 10}", "{d: 10.5}").replace("{d: 12}", "{d: 12, m: 0.6}")
    assert (root / TABLE).read_text("utf-8") == expected.replace("seller\n", "seller\n      L 11: {d: 11}\n")


def test_a_unit_that_does_not_fit_changes_nothing(root):
    ran = imported(root, "id,d [kg]\nL 10,1\nL 12,2\n", "--force")
    assert (ran.status, "parts.csv:2:6: this cell does not fit the table's column d" in ran.err) == (2, True)
    assert (root / TABLE).read_text("utf-8") == text(EDITED)


def test_an_edit_that_an_anchor_would_spread_is_refused(tmp_path):
    table = "title: T\ncolumns: {d: {}}\nrows:\n  a: &same {d: 1}\n  b: *same\n"
    write_project(tmp_path, {TABLE: table})
    ran = imported(tmp_path, "id,d\na,2\nb,1\n", "--force")
    assert (ran.status, "cannot be edited safely" in ran.err) == (2, True)
    assert (tmp_path / TABLE).read_text("utf-8") == table


def test_a_catalog_cannot_lie_outside_the_project(root):
    csv_file(root, UPDATE)
    assert run(root, "import", "parts.csv", "--catalog", "../up", "--table", "t").status == 2
    assert not (root / "up").exists()


@pytest.mark.parametrize("options", [(), ("--table", "t", "--all")])
def test_one_table_or_all_must_be_named(root, options):
    ran = run(root, "import", csv_file(root, UPDATE), "--catalog", "demo", *options)
    assert (ran.status, "either --table NAME for one table, or --all" in ran.err) == (2, True)


WORDLESS = "id;d [mm];h [mm]\nA1;1;5\nA2;2;7\n"


@pytest.mark.parametrize(
    ("content", "options", "language"),
    [
        ("Typ;Länge [mm];Gewicht [kg]\nA1;1;5\nA2;2;7\n", (), "de"),
        ("Typ;Länge [mm];Gewicht [kg]\nA1;1;5\nA2;2;7\n", ("--lang", "de-CH"), "de_CH"),
        (WORDLESS, (), "en"),
    ],
)
def test_a_new_catalog_gets_the_language_of_its_file(tmp_path, content, options, language):
    (tmp_path / "catalog_src").mkdir()
    assert ("English is taken" in imported(tmp_path, content, *options).err) == (language == "en")
    assert f"languages: [{language}]" in (tmp_path / "catalog_src/demo/catalog.yaml").read_text("utf-8")


def test_on_a_terminal_the_language_is_asked_for(tmp_path):
    pty = pytest.importorskip("pty")
    (tmp_path / "catalog_src").mkdir()
    csv_file(tmp_path, WORDLESS)
    keyboard, terminal = pty.openpty()
    os.write(keyboard, b"Italian\nit\n")
    command = [sys.executable, "-m", "truesheet", *IMPORT]
    ran = subprocess.run(command, cwd=tmp_path, stdin=terminal, stderr=terminal, stdout=subprocess.PIPE, timeout=120)
    os.close(keyboard)
    os.close(terminal)
    assert ran.returncode == 0
    assert "languages: [it]" in (tmp_path / "catalog_src/demo/catalog.yaml").read_text("utf-8")


@pytest.mark.parametrize(("content", "options"), [(WORDLESS + "A2;3;9\n", ()), (WORDLESS, ("--lang", "German"))])
def test_a_refused_import_leaves_no_folder(tmp_path, content, options):
    (tmp_path / "catalog_src").mkdir()
    assert imported(tmp_path, content, *options).status == 2
    assert not list((tmp_path / "catalog_src").iterdir())


def test_a_read_only_table_stays(root, monkeypatch):
    (root / TABLE).chmod(0o444)
    if os.access(root / TABLE, os.W_OK):  # The superuser may write anywhere.
        monkeypatch.setattr(os, "access", lambda path, _: bool(os.stat(path).st_mode & 0o200))  # noqa: PTH116
    ran = imported(root, UPDATE, "--force")
    assert (ran.status, "hoses.yaml: the file is read-only" in ran.err) == (2, True)
    assert (root / TABLE).read_text("utf-8") == text(EDITED)


def files_in(root):
    return {path.name for path in (root / TABLE).parent.iterdir()}


def test_a_full_disk_loses_nothing(root):
    resource = pytest.importorskip("resource")
    csv_file(root, UPDATE)
    ran = subprocess.run(
        [sys.executable, "-B", "-m", "truesheet", *IMPORT, "--force"],
        cwd=root,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)),
    )
    assert (ran.returncode, "hoses.yaml: File too large" in ran.stderr) == (2, True), ran.stderr
    assert ((root / TABLE).read_text("utf-8"), files_in(root)) == (text(EDITED), {"hoses.yaml"})


def killed_at(root, moment):
    """Imports in a child that is killed at that call of a built-in function, counted from where writing begins."""
    if child := os.fork():
        return os.WIFSIGNALED(os.waitpid(child, 0)[1])
    calls = []

    def count(frame, event, _):
        if event == "c_call" and (calls or frame.f_code.co_filename.endswith("storing.py")):
            calls.append(event)
            if len(calls) == moment:
                os.kill(os.getpid(), signal.SIGKILL)

    try:
        sys.setprofile(count)
        run(root, *IMPORT, "--force")
    finally:
        os._exit(0)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_killed_at_random_moments(root):
    old = text(EDITED)
    imported(root, UPDATE, "--force")
    new, dice, moment, states = (root / TABLE).read_text("utf-8"), random.Random(1), 0, set()
    while (True, True) not in states or len(states) < 2:
        (root / TABLE).write_text(old, "utf-8")
        assert killed_at(root, moment := moment + dice.randint(1, 7))
        left = (root / TABLE).read_text("utf-8")
        assert left in (old, new)
        states.add((left == new, len(files_in(root)) == 1))
        assert not truesheet.check(truesheet.load(root)).findings
        assert run(root, *IMPORT, "--force").status == 0
        assert ((root / TABLE).read_text("utf-8"), files_in(root)) == (new, {"hoses.yaml"})
    assert (False, False) in states, "no kill fell between the draft and its renaming"
