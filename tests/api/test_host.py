"""A library call leaves the process of the program that makes it as it was, also while it runs."""

import gc
import json
import logging
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from clusters import dask, free_address, worker
from commands import run
from printed import starter

from truesheet.render.paper import engine


def test_no_setting_of_the_process_changes(tmp_path):
    project, address = starter(tmp_path / "project"), free_address()
    command = [sys.executable, Path(__file__).with_name("host.py"), project.root, tmp_path, address]
    with dask(tmp_path, "scheduler", "--port", address.rpartition(":")[2]), worker(tmp_path, address):
        ran = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert ran.returncode == 0, ran.stderr
    assert json.loads(ran.stdout) == {}


@pytest.mark.parametrize(("level", "heard"), [(logging.WARNING, ["warning", "error"]), (logging.ERROR, ["error"])])
def test_what_another_thread_logs_stays_its_own(caplog, level, heard):
    logger = logging.getLogger("weasyprint")
    with caplog.at_level(level, "weasyprint"), ThreadPoolExecutor(1) as other:
        caplog.handler.setLevel(logging.NOTSET)
        with engine.capture_log() as lines:
            logger.warning("ours")
            other.submit(logger.warning, "warning")
            other.submit(logger.error, "error").result()
        assert logger.level == level
    assert (lines, caplog.messages) == (["ours"], heard)


def test_the_command_ends_its_pause_of_the_collector(tmp_path):
    run(tmp_path, "--version")
    before = gc.isenabled(), gc.get_threshold()
    assert run(starter(tmp_path).root, "check").status == 0
    assert (gc.isenabled(), gc.get_threshold()) == before
