"""Parts that many tests share: a browser, and the rule that CI skips nothing."""

import gc
import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

# No test may fail because the machine is busy.
settings.register_profile("untimed", deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("untimed")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("TRUESHEET_NO_SKIPS") and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
    return report


def pytest_sessionfinish():
    # pytest's last searches for garbage would take so long that xdist interrupts its worker.
    gc.freeze()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import Error, expect, sync_playwright

    expect.set_options(timeout=30_000)
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            started = playwright.chromium.launch(executable_path=program)
        except Error:
            if program:
                raise
            pytest.skip("Chromium is not installed")
        yield started
        started.close()


@pytest.fixture
def page(browser):
    """It fails the test on a script's error, a missing file, or a request that leaves this machine."""
    opened, faults = browser.new_page(), []
    opened.set_default_timeout(30_000)
    own = ("file:", "data:", "http://127.0.0.1:")
    opened.on("pageerror", lambda error: faults.append(error))
    opened.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    opened.on("requestfailed", lambda r: "NOT_FOUND" in r.failure and faults.append(r.url))
    yield opened
    opened.close()
    assert not faults
