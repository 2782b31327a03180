"""Runs jobs on a Dask cluster. Its workers need the same software, and no shared disk."""

import contextlib
import time
from collections.abc import Iterator, Mapping
from concurrent.futures import Future
from typing import Any

from truesheet.errors import UsageError
from truesheet.model.theme import Theme
from truesheet.publish.keys import list_native_software, list_software
from truesheet.render.jobs import Job, Rendered
from truesheet.render.running import run

# In seconds.
_CONNECTING, _WAITING_FOR_WORKERS = 10, 60


class Cluster:
    """The workers of a Dask cluster."""

    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._executor = client.get_executor(pure=False)
        self._themes: dict[str, Any] = {}
        self._last_seen = time.monotonic()
        while not (threads := client.nthreads()):
            self.demand_alive()
            time.sleep(0.2)
        self.width = sum(threads.values())
        self.versions = self._agree_on_versions()

    def _agree_on_versions(self) -> Mapping[str, str]:
        try:
            found = self._client.run(_list_versions)
        except Exception as error:  # Whatever a worker raises when it cannot import this module.
            raise UsageError(f"a worker of {self._address} cannot run truesheet: {error}") from error
        # This machine renders nothing, so its own Pango does not count.
        wanted = {**next(iter(found.values())), **list_software()}
        for worker, versions in found.items():
            _demand_same(versions, wanted, f"the worker {worker}")
        return wanted

    def submit(self, job: Job, theme: Theme) -> Future[Rendered]:
        # The scheduler keeps a task, unlike scattered data, and can give it again when a worker is lost.
        if theme.key not in self._themes:
            self._themes[theme.key] = self._client.submit(_unpack, _Opaque(theme), key=f"theme-{theme.key}")
        future: Future[Rendered] = self._executor.submit(_run, _Opaque((job, self.versions)), self._themes[theme.key])
        return future

    def demand_alive(self) -> None:
        try:
            has_workers = self._client.status == "running" and bool(self._client.nthreads())
        except (OSError, RuntimeError):
            has_workers = False
        if self._client.status != "running":
            raise UsageError(f"the scheduler at {self._address} was lost")
        if has_workers:
            self._last_seen = time.monotonic()
        elif time.monotonic() - self._last_seen > _WAITING_FOR_WORKERS:
            raise UsageError(f"the scheduler has no workers. Start some with: dask worker {self._address}")


class _Opaque:
    """A wrapper that Dask leaves alone. It would search tuples and dataclasses for tasks, cell by cell."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _unpack(wrapped: _Opaque) -> Any:
    return wrapped.content


def _list_versions() -> dict[str, str]:
    return {**list_software(), **list_native_software()}


def _run(wrapped: _Opaque, theme: Theme) -> Rendered:
    job, wanted = wrapped.content
    _demand_same(_list_versions(), wanted, "a worker that joined later")
    return run(job, theme)


def _demand_same(versions: Mapping[str, str], wanted: Mapping[str, str], who: str) -> None:
    others = [
        f"{name} {versions.get(name)}, not {version}"
        for name, version in wanted.items()
        if versions.get(name) != version
    ]
    if others:
        raise UsageError(f"{who} has {'; '.join(others)}. Install the same versions on every machine.")


@contextlib.contextmanager
def open_cluster(address: str) -> Iterator[Cluster]:
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise UsageError("--scheduler needs Dask. Install it with: pip install 'distributed>=2025.1'") from error
    if not address.strip():  # Dask would start a cluster of its own.
        raise UsageError("--scheduler needs an address, such as tcp://HOST:8786")
    try:
        client = Client(address, timeout=_CONNECTING, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot reach a Dask scheduler at {address}: {error}") from error
    try:
        yield Cluster(client, address)
    except KilledWorker as error:
        raise UsageError("one job ended several workers in a row. They may have too little memory.") from error
    finally:
        client.close(timeout=2)  # type: ignore[no-untyped-call]
