"""One process, several, shards, a cluster and the preview give the same files."""

import shutil

import pytest
from clusters import dask, free_address, worker
from drawn import make_dxf, save_image
from PIL import Image
from printed import contents, starter

import truesheet
from truesheet.serve.preview import Preview

MORE = """
```{calculator} tension
given: {tube: RT 40x4, F: 60}
```

````{columns}
```{image} photo
alt: A stack of tubes
```

---

```{figure} flange
title: Flange
```
````
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """The starter, with a calculator, columns, a photo that the web pages share, and a DXF drawing."""
    project = starter(tmp_path_factory.mktemp("starter"))
    tubes = project.root / "catalog_src/tubes"
    (tubes / "figures/flange.dxf").write_bytes(make_dxf(lambda space: space.add_circle((0, 0), 20)))
    (tubes / "figures/photo.jpg").write_bytes(save_image(Image.effect_noise((900, 600), 40).convert("RGB"), "JPEG"))
    with (tubes / "chapters/tubes.md").open("a", encoding="utf-8") as chapter:
        chapter.write(MORE)
    return project


@pytest.fixture(scope="module")
def expected(project):
    return contents(truesheet.build(project, jobs=1, lang="en").out)


@pytest.fixture
def scheduler(tmp_path):
    from distributed import Client

    address = free_address()
    with dask(tmp_path, "scheduler", "--port", address.rpartition(":")[2]), Client(address, timeout=90) as client:
        yield address, client


def test_several_processes(project, expected, tmp_path):
    assert contents(truesheet.build(project, jobs=2, lang="en", out=tmp_path).out) == expected


def test_a_worker_that_grows_is_not_taken_for_a_leak(project, tmp_path, monkeypatch, recwarn):
    monkeypatch.setenv("LOKY_MAX_MEMORY_LEAK_SIZE", "1")  # A long chapter passes its usual limit.
    assert truesheet.build(project, jobs=2, format="pdf", out=tmp_path).ok
    assert [str(each.message) for each in recwarn if "worker" in str(each.message)] == []


def test_the_preview(project, expected):
    assert any(path.startswith("tubes/assets/") for path in expected)
    preview = Preview(project, [], ["en"], lambda *_: None)
    pages_first = sorted(expected, key=lambda path: not path.endswith(".html"))
    assert [path for path in pages_first if preview.show(path).content != expected[path]] == []


def test_shards_copied_together_are_the_whole_build(project, expected, tmp_path):
    shares = [truesheet.build(project, jobs=1, lang="en", shard=f"{n}/3", out=tmp_path / str(n)) for n in (1, 2, 3)]
    assert all(share.files for share in shares)
    assert sum(len(share.files) for share in shares) == len(expected)
    for share in shares:
        shutil.copytree(share.out, tmp_path / "whole", dirs_exist_ok=True)
    assert contents(tmp_path / "whole") == expected
    truesheet.build(project, jobs=1, lang="en", shard="1/3", out=tmp_path / "whole")
    assert contents(tmp_path / "whole") == expected
    assert truesheet.build(project, jobs=1, lang="en", out=tmp_path / "whole").rendered == 0


@pytest.mark.parametrize("shard", ["0/3", "4/3", "1", "a/b", "1/0"])
def test_a_shard_that_cannot_be(project, shard):
    with pytest.raises(truesheet.UsageError, match="I/N"):
        truesheet.build(project, shard=shard)


def test_a_cluster_that_loses_a_worker(project, expected, scheduler, tmp_path):
    address, client = scheduler
    with worker(tmp_path, address) as doomed, worker(tmp_path, address):
        client.wait_for_workers(2, timeout=90)
        report = truesheet.build(
            project,
            lang="en",
            scheduler=address,
            out=tmp_path / "out",
            progress=lambda done, _: done == 2 and doomed.kill(),
        )
        assert doomed.poll() is not None
    assert contents(report.out) == expected


def test_a_worker_with_other_versions_is_refused_first(project, scheduler, tmp_path):
    address, _ = scheduler
    older = "import importlib.metadata as m; v = m.version; m.version = lambda n: '1.0' if n == 'weasyprint' else v(n)"
    with worker(tmp_path, address, older), pytest.raises(truesheet.UsageError, match=r"weasyprint 1\.0, not"):
        truesheet.build(project, scheduler=address, out=tmp_path / "out")
    assert contents(tmp_path / "out") == {}


@pytest.mark.parametrize("address", [free_address, lambda: "", lambda: "nonsense://"])
def test_a_scheduler_that_cannot_be_reached(project, tmp_path, address, monkeypatch):
    monkeypatch.setattr("truesheet.publish.cluster._CONNECTING", 1)
    with pytest.raises(truesheet.UsageError, match="scheduler"):
        truesheet.build(project, scheduler=address(), out=tmp_path)
