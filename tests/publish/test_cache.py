import os
import shutil
import subprocess
import sys
from dataclasses import replace

from hypothesis import HealthCheck, Phase, example, given, settings
from hypothesis import strategies as st
from printed import contents, table
from projects import write_project

import truesheet

FIGURE = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"><rect width="{}" height="9"/></svg>'
EDITS = ("cell", "label", "translation", "figure", "theme", "growth")


def sources(counts):
    """The project after each kind of edit was made so many times."""
    cell, label, translation, figure, theme, growth = (counts.count(edit) for edit in EDITS)
    bolts = table(1, more="datasheets: rows\nfigure: f\n").replace("1000.5", f"{cell}.5")
    return {
        "catalog.yaml": "format: 1\ntitle: T\nlanguages: [de]\nsource_language: en\nchapters: [a, b]\ntheme: own\n",
        "chapters/a.md": "# A\n\n[](#table-nuts)\n\n" + "Text\n\n" * 45 * growth + "```{table} bolts\n```\n",
        "chapters/b.md": "# B\n\n```{table} nuts\n```\n\n```{figure} f\n```\n",
        "tables/bolts.yaml": bolts,
        "tables/nuts.yaml": table(1, title="Nuts").replace("c0: {", f"c0: {{label: Width{'s' * label}, "),
        "figures/f.svg": FIGURE.format(10 + figure),
        "themes/own/theme.yaml": f'colors: {{accent: "#0{theme}3"}}\n',
        "i18n/de.po": f'msgid "Nuts"\nmsgstr "Mutter{"n" * translation}"\n',
    }


@settings(max_examples=1, derandomize=True, deadline=None, database=None, phases=[Phase.explicit, Phase.generate],
          suppress_health_check=list(HealthCheck))  # fmt: skip
@given(st.randoms(use_true_random=True).map(lambda random: random.choices(EDITS, k=3)))
@example(list(EDITS))
def test_each_incremental_build_equals_a_cold_one(tmp_path_factory, edits):
    root = tmp_path_factory.mktemp("edits")
    before = contents(truesheet.build(write_project(root, sources([])), jobs=1).out)
    for done in range(1, len(edits) + 1):
        project = write_project(root, sources(edits[:done]))
        warm, cold = (truesheet.build(project, jobs=1, out=out) for out in (None, root / f"cold{done}"))
        assert before != contents(warm.out) == contents(cold.out), edits[:done]
        assert warm.rendered < cold.rendered or edits[done - 1] == "theme"
        before = contents(warm.out)


def test_only_what_changed_is_rendered_and_the_cache_does_not_grow(tmp_path):
    first = truesheet.build(write_project(tmp_path, sources([])), jobs=1, format="pdf")
    moved = {path: f"# A remark.\n{text}" for path, text in sources([]).items() if path.endswith(".yaml")}
    again = truesheet.build(write_project(tmp_path, moved), jobs=1, format="pdf")
    assert (again.rendered, again.reused) == (0, first.rendered)
    edited = truesheet.build(write_project(tmp_path, sources(["label"])), jobs=1, format="pdf")
    assert edited.rendered == 2  # The chapter, and the binding.
    assert len(list((tmp_path / "build/.truesheet/cache").iterdir())) == first.rendered + 1  # The receipt.


def test_a_damaged_cache_record_or_output_is_rebuilt(tmp_path):
    project = write_project(tmp_path, sources([]))
    out = truesheet.build(project, jobs=1).out
    before, entries = contents(out), sorted((out / ".truesheet/cache").iterdir())
    (out / "demo/de/catalog.pdf").write_bytes(b"damaged")
    (out / "demo/de/a.html").unlink()
    for number, (entry, other) in enumerate(zip(entries, entries[::-1], strict=True)):
        content = entry.read_bytes()
        entry.write_bytes([b"", content[:-9], content[:-1] + b"!", other.read_bytes()[:70]][number % 4])
    report = truesheet.build(project, jobs=1)
    assert (report.reused, contents(out)) == (0, before)
    (out / ".truesheet/record.json").write_text("{")
    assert contents(truesheet.build(project, jobs=1).out) == before
    shutil.rmtree(out / ".truesheet")
    assert contents(truesheet.build(project, jobs=1).out) == before


def test_html_and_an_unchanged_rebuild_never_import_weasyprint(tmp_path):
    truesheet.build(write_project(tmp_path, sources([])), jobs=1)
    script = (
        "import sys, truesheet; project = truesheet.load(sys.argv[1]); truesheet.build(project, jobs=1);"
        "truesheet.build(project, format='html', out=sys.argv[2]); assert 'weasyprint' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path, tmp_path / "html"], check=True)


def test_a_build_with_nothing_to_do_gives_the_same_report_and_still_sees_any_change(tmp_path):
    project = write_project(tmp_path, sources([]))
    first, again = (truesheet.build(project, format="html") for _ in range(2))
    assert first.warnings > 0
    assert again == replace(first, rendered=0, reused=first.rendered)
    assert truesheet.build(project, format="html", strict=True).out is None
    source = tmp_path / "catalog_src/demo/tables/nuts.yaml"
    status = source.stat()
    source.write_text(source.read_text().replace("1000.5", "1000.7"))
    os.utime(source, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert "1000,7" in (truesheet.build(project, format="html").out / "demo/de/b.html").read_text(encoding="utf-8")
    (tmp_path / "build/demo/de/b.html").write_text("changed")
    assert "1000,7" in (truesheet.build(project, format="html").out / "demo/de/b.html").read_text(encoding="utf-8")
