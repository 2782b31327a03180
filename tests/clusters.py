"""Starts the processes of a Dask cluster on this machine."""

import contextlib
import socket
import subprocess
import sys


def free_address():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


@contextlib.contextmanager
def dask(folder, *arguments, prelude=""):
    script = f"{prelude}\nfrom dask.__main__ import main; main()"
    options = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    command = [sys.executable, "-c", script, *arguments, *options]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def worker(folder, address, prelude=""):
    return dask(folder, "worker", address, "--no-nanny", "--nthreads", "1", prelude=prelude)
