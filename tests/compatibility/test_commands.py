"""Each command and option, typed as a script would type it."""

import json
import re
import shlex
import subprocess
import sys
from http.client import HTTPConnection
from xml.etree import ElementTree

import openpyxl
import pytest
from commands import run

FINDING_KEYS = {"code", "severity", "message", "file", "line", "column", "catalog", "table", "row", "field"}
FINDING_KEYS |= {"found", "expected", "unit", "fingerprint"}
# Mass is 0,25 kg a metre, but for Ä 70.
SHEET = "Kind;Part;Length [m];Mass [kg]\n" + "".join(
    f"rope;Ä {n};{n};{f'{n / 4 * (10 if n == 70 else 1):.3f}'.replace('.', ',')}\n" for n in range(10, 130, 10)
)


@pytest.fixture
def ts(root):
    """Runs a command beside the project, which is the folder `project`, and gives its standard output."""

    def typed(command, status=0):
        ran = run(root.parent, *shlex.split(command))
        assert ran.status == status, ran.out + ran.err
        return ran.out

    (root.parent / "ropes.csv").write_bytes(SHEET.encode("cp1250"))
    book = openpyxl.Workbook()
    for line in SHEET.splitlines():
        book.active.append(line.split(";")[1:])
    book.active.title = "Ropes"
    book.save(root.parent / "ropes.xlsx")
    return typed


def test_common_options(ts):
    assert re.fullmatch(r"truesheet \d+\.\d+\.\d+\S*\n", ts("--version"))
    assert "check" in ts("--help")
    ts("--project project check")
    ts("check", 2)


def test_init(ts):
    ts("init new")
    ts("init new", 2)
    ts("init new --force")
    ts("check --project new --strict")


def test_check(ts, mistyped):
    report = json.loads(ts("check --project project --catalog chains --lang en --format json", 1))
    assert report["findings"][0].keys() >= FINDING_KEYS
    assert report["summary"].items() >= {"errors": 1, "waived": 3}.items()
    assert "warnings" in report["summary"]
    command = "check --project project --catalog chains --lang en"
    assert "error[working-load]" in ts(f"{command} --format text", 1)
    assert json.loads(ts(f"{command} --format sarif", 1))["runs"][0]["results"][0]["ruleId"] == "working-load"
    assert ElementTree.fromstring(ts(f"{command} --format junit", 1)).find(".//failure") is not None
    assert ts(f"{command} --format github", 1).startswith("::error ")
    assert json.loads(ts(f"{command} --format gitlab", 1))[0]["check_name"] == "working-load"


def test_check_further(ts):
    ts("check --project project --lang de --strict", 1)
    ts("check --project project --catalog chains --lang en --as-printed", 1)
    assert "coverage" in json.loads(ts("check --project project --catalog chains --lang en --coverage --format json"))


def test_build(ts, tmp_path, scheduler):
    ts("build --project project --lang de --strict", 1)
    ts("build --project project --lang de --strict --draft --format html --only catalog --shard 1/1 --jobs 1", 1)
    assert (tmp_path / "project/build/chains/de/index.html").is_file()
    chosen = "--catalog chains --lang en --only datasheets --product 'G1*8' --format pdf --pdf-variant pdf/a-3b"
    ts(f"build --project project {chosen} --out out --scheduler {scheduler}")
    assert [path.name for path in (tmp_path / "out").rglob("*.pdf")] == ["g10-08.pdf"]


def test_calc(ts):
    assert "lift" in ts("calc --project project")
    result = json.loads(ts("calc lift chain=G8-08 m=1t beta=60 --project project --catalog chains --format json"))
    assert result["steps"]["F"].items() >= {"value": 9.81, "unit": "kN"}.items()
    assert result["passed"] is True
    assert "24,53" in ts("calc lift chain=G8-06 m=5000 --project project --catalog chains --lang de --format text", 1)


def test_code(ts):
    result = json.loads(ts("code S06-020R --project project --catalog chains --lang de --format json"))
    assert result.keys() >= {"code", "catalog", "scheme", "title", "status", "fields", "reasons"}
    assert (result["status"], result["fields"]["L"]["text"]) == ("on request", "020")
    ts("code S06-060R --project project --catalog chains --format text", 1)


def test_audit(ts):
    found = ts("audit ropes.csv --id Part --group Kind --decimal comma --encoding cp1250 --format json --strict", 1)
    [finding] = json.loads(found)["findings"]
    assert finding.keys() >= FINDING_KEYS
    assert (finding["row"], finding["field"], finding["severity"]) == ("Ä 70", "Mass [kg]", "warning")
    assert "tables: [ropes]" in ts("audit ropes.xlsx --sheet Ropes --decimal comma --table ropes --suggest")
    ts("audit --project project --catalog chains --table heat")


def test_audit_of_one_part_of_a_sheet(ts):
    found = ts("audit ropes.xlsx --part 1 --text B --decimal comma --format json")
    assert "findings" in json.loads(found)


def test_import(ts):
    target = "--project project --catalog ropes --table ropes"
    ts(f"import ropes.csv {target} --id Part --group Kind --decimal comma --encoding cp1250")
    ts(f"import ropes.xlsx {target} --sheet Ropes --decimal point", 2)
    before = ts("export --project project --catalog ropes")
    ts(f"import ropes.xlsx {target} --sheet Ropes --decimal point --force")
    after = ts("export --project project --catalog ropes")
    assert [json.loads(each)["tables"]["ropes"]["rows"]["Ä 10"]["mass"] for each in (before, after)] == [
        "2.500",
        "2500",
    ]


def test_import_of_a_whole_file(ts, tmp_path):
    target = "--project project --catalog ropes --all"
    ts(f"import ropes.xlsx {target} --id Part --id C --text B --decimal comma --part 1 --lang de")
    book = openpyxl.load_workbook(tmp_path / "ropes.xlsx")
    book.active.delete_rows(2)
    book.save(tmp_path / "next.xlsx")
    ts(f"import next.xlsx {target} --prune", 2)
    ts(f"import next.xlsx {target} --force --prune")
    exported = json.loads(ts("export --project project --catalog ropes"))
    ropes = exported["tables"]["ropes"]
    assert (exported["language"], next(iter(ropes["rows"]))) == ("de", "Ä 20 × 5,000")
    assert [column["type"] for column in ropes["columns"].values()] == ["text", "text", "number"]


def test_export(ts, mistyped, tmp_path):
    command = "export --project project --catalog chains"
    assert ts(f"{command} --format json", 1) == ""
    ts(f"{command} --draft --format xlsx --out a.xlsx", 1)
    ts(f"{command} --draft --format xlsx --out a.xlsx --table heat", 2)
    ts(f"{command} --draft --format xlsx --out a.xlsx --table heat --force", 1)
    assert 0.75 in [cell.value for row in openpyxl.load_workbook(tmp_path / "a.xlsx").worksheets[0] for cell in row]
    assert "\n020;" in ts(f"{command} --draft --format csv --table hooks --lang de --plain --out -", 1)
    products = ts(f"{command} --draft --format bmecat --only datasheets --out -", 1)
    assert "G8-06" in [pid.text for pid in ElementTree.fromstring(products).findall(".//{*}SUPPLIER_PID")]


def test_diff(ts, original, mistyped, tmp_path):
    command = f"diff '{original}' --project project --catalog chains"
    assert "21.0" in ts(f"{command} --format text")
    result = json.loads(ts(f"diff '{original}' project --catalog chains --format json"))
    assert result.keys() >= {"old", "new", "changed", "complete", "summary", "catalogs"}
    assert result["summary"].items() >= {"added": 0, "removed": 0, "cells": 1, "computed": 1}.items()
    (tmp_path / "a.html").write_text("older")
    ts(f"{command} --format html --lang de --out a.html --draft --force")
    assert "21,0" in (tmp_path / "a.html").read_text("utf-8")


def test_i18n(ts, root, tmp_path):
    ts("i18n status --project project --catalog chains --lang de --strict --format text", 1)
    ts("i18n update --project project --catalog chains --lang de")
    assert 'msgid "Sizing"' in (root / "i18n/de.po").read_text("utf-8")
    (file := tmp_path / "de.xlf").write_text("older")
    ts("i18n export --project project --catalog chains --lang de --pending --out de.xlf --force")
    unit = r"(<source>Sizing</source>)\s*(?:<target[^>]*/>|<target[^>]*></target>)?"
    file.write_text(re.sub(unit, r"\1<target>Auslegung</target>", file.read_text("utf-8")), "utf-8")
    ts("i18n import de.xlf --project project --lang de")
    counts = json.loads(ts("i18n status --project project --format json"))["languages"]["de"]
    assert counts.keys() >= {"total", "translated", "fuzzy", "missing", "faulty", "words"}
    assert (counts["translated"], counts["fuzzy"]) == (6, 1)


def test_explain(ts):
    assert "source.duplicate-key" in ts("explain")
    assert "Three wires to a pitch" in ts("explain pitch --project project")


def test_schema(ts, tmp_path):
    assert "columns" in json.loads(ts("schema table"))["properties"]
    ts("schema --project project --out schemas --force")
    assert list((tmp_path / "schemas").glob("*.json"))


def test_serve(root):
    typed = "serve --project project --catalog chains --lang de --port 0"
    command = [sys.executable, "-m", "truesheet", *typed.split()]
    with subprocess.Popen(command, cwd=root.parent, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            port = int(re.search(rb"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1])
            (connection := HTTPConnection("127.0.0.1", port, timeout=60)).request("GET", "/chains/de/index.html")
            assert b"Hebeketten" in connection.getresponse().read()
        finally:
            server.kill()
