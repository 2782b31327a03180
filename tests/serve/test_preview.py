import http.client
import re
import signal
import subprocess
import sys
from functools import partial

import psutil
import pytest
from playwright.sync_api import expect
from projects import write_project

TABLE = """
    title: Bars
    datasheets: rows
    columns: {{L: {{unit: mm}}, m: {{unit: g}}}}
    rows:
      A: {{L: 10, m: 20}}
      B: {{L: 30, m: {}}}
"""
RULES = "rules:\n  mass: {title: Mass, tables: [bars], expect: m = L * 2 g/mm}\n"


@pytest.fixture
def port(tmp_path):
    write_project(tmp_path, {"tables/bars.yaml": TABLE.format(60), "rules/r.yaml": RULES})
    command = [sys.executable, "-m", "truesheet", "serve", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    # Tests that a shell starts with & inherit a deaf ear for Ctrl-C, and would wait for the server for ever.
    hear = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, cwd=tmp_path, preexec_fn=hear, **pipes) as server:
        try:
            number = int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])
            assert [each.laddr.ip for each in psutil.Process(server.pid).net_connections()] == ["127.0.0.1"]
            yield number
        finally:
            server.send_signal(signal.SIGINT)
        assert "Traceback" not in server.communicate(timeout=60)[1]
    assert (server.returncode, (tmp_path / "build").exists()) == (0, False)


def get(port, path, **headers):
    connection = http.client.HTTPConnection("127.0.0.1", port)
    connection.request("GET", path, headers=headers)
    response = connection.getresponse()
    return response.status, response.read()


def test_a_finding_appears_marks_its_cell_and_goes(tmp_path, port, page):
    page.goto(f"http://127.0.0.1:{port}/")
    page.locator("nav").get_by_role("link", name="Bars").click()
    panel = page.locator("#truesheet-findings")
    expect(panel).to_have_count(0)
    write_project(tmp_path, {"tables/bars.yaml": TABLE.format(66)})
    expect(panel).to_contain_text("but the rule gives 60 g")
    expect(page.locator("[data-finding]")).to_have_text("66")
    write_project(tmp_path, {"catalog.yaml": "title: [<b>"})
    expect(panel).to_contain_text("title: [<b>")
    mended = "format: 1\ntitle: Demo\nlanguages: [en]\nrules: [r]\n"
    write_project(tmp_path, {"catalog.yaml": mended, "tables/bars.yaml": TABLE.format(60)})
    expect(page.locator("tbody td").last).to_have_text("60")
    expect(panel).to_have_count(0)
    expect(page.locator("[data-finding]")).to_have_count(0)


def test_it_serves_the_output_and_nothing_else(tmp_path, port):
    assert get(port, "/demo/en/datasheets/b.pdf")[1].startswith(b"%PDF")
    source = "catalog_src/demo/tables/bars.yaml"
    for path in (
        source,
        f"../{source}",
        f"demo/en/../../../{source}",
        f"demo/en/assets/%2e%2e/%2e%2e/%2e%2e/{source}",
        f"{tmp_path}/{source}",
        "%00",
    ):
        status, content = get(port, f"/{path}")
        assert (status, b"columns" in content) == (404, False)
    assert get(port, "/demo/en/index.html", Host="other.example")[0] == 403
