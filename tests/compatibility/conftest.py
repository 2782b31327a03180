import shutil

import pytest
from compatibility.frozen import copy_project


@pytest.fixture(scope="session")
def original(tmp_path_factory):
    return copy_project(tmp_path_factory.mktemp("compatibility") / "format1")


@pytest.fixture
def root(original, tmp_path):
    return shutil.copytree(original, tmp_path / "project")


@pytest.fixture
def mistyped(root):
    """The working load of G8-08 is 21.0 kN in place of 20.1 kN."""
    table = root / "catalog_src/chains/tables/chains.yaml"
    table.write_bytes(table.read_bytes().replace(b"F: 20.1", b"F: 21.0"))
    return root


@pytest.fixture
def scheduler():
    """The address of a Dask cluster inside this process."""
    from distributed import LocalCluster

    local = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **local) as cluster:
        yield cluster.scheduler_address
