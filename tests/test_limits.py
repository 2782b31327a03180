"""Each limit of the format is refused by a process that has little memory and time."""

import base64
import json
import struct
import subprocess
import sys
import zlib

import pytest
from projects import full_path, write_project

resource = pytest.importorskip("resource")

MEMORY, SECONDS = 700 * 2**20, 30


def table(cell="1", formula="x", columns=""):
    return f"title: T\ncolumns:\n  x: {{}}\n  y:\n    formula: {formula}\n{columns}rows:\n  a: {{x: {cell}}}\n"


def png(side):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = struct.pack(">IIBBBBB", side, side, 8, 6, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(b"\0")) + chunk(b"IEND", b"")


def svg(body, prolog=""):
    return f'{prolog}<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{body}</svg>'


def tenfold(pattern, first):
    return first + "".join(pattern(n) for n in range(1, 12))


LAUGHS = tenfold(lambda n: f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">', '<!ENTITY e0 "ha">')
COPIES = tenfold(lambda n: f'<g id="g{n}">' + f'<use href="#g{n - 1}"/>' * 10 + "</g>", '<path id="g0"/>')
ALIASES = tenfold(lambda n: f"a{n}: &a{n} [{f'*a{n - 1}, ' * 10}]\n", "a0: &a0 [x]\n")
MERGES = tenfold(lambda n: f"a{n}: &a{n} {{<<: [{f'*a{n - 1}, ' * 10}]}}\n", "a0: &a0 {x: 1}\n")
CALLS = "calculations:\n  c0: {title: C, steps: {y: {label: Y, formula: 1}}}\n" + "".join(
    f"  c{n}: {{title: C, steps: {{a: {{calculation: c{n - 1}}}, b: {{calculation: c{n - 1}}}}}}}\n"
    for n in range(1, 30)
)
EMBEDDED = f'<image href="data:image/png;base64,{base64.b64encode(png(7072)).decode()}"/>'

# file: (content, code, a part of the message)
CASES = {
    "tables/large.yaml": (b"#" * 20_000_001, "source.limit", "20 MB"),
    "tables/deep.yaml": ("[" * 1_000_000, "source.limit", "32 deep"),
    "tables/aliases.yaml": (ALIASES, "source.limit", "expands"),
    "tables/merges.yaml": (MERGES, "source.limit", "expands"),
    "tables/rows.yaml": (table() + "".join(f"  r{n}: {{}}\n" for n in range(100_000)), "source.limit", "100000 rows"),
    "tables/columns.yaml": (table(columns="".join(f"  c{n}:\n" for n in range(199))), "source.limit", "201 columns"),
    "tables/long.yaml": (table(formula="x" + " + x" * 500), "expression.limit", "2000 characters"),
    "tables/brackets.yaml": (table(formula="(" * 900 + "x" + ")" * 900), "expression.limit", "32 deep"),
    "tables/digits.yaml": (table("1" * 31), "table.cell", "30 digits"),
    "tables/endless.yaml": (table("1" * 1_000_000), "table.cell", "30 digits"),
    "tables/huge.yaml": (table("1e31"), "table.cell", "1e±30"),
    "tables/tiny.yaml": (table("1e-999999999"), "table.cell", "1e±30"),
    "tables/exponent.yaml": (table(formula="9^9^9"), "expression.limit", "over 100"),
    "tables/variable.yaml": (table("101", formula="2^x"), "table.formula", "over 100"),
    "tables/bits.yaml": (table("9", formula="((x^100)^100)^100"), "table.formula", "10000 bits"),
    "tables/product.yaml": (table("1e30", formula=" * ".join(["x"] * 400)), "table.formula", "10000 bits"),
    "figures/pixels.png": (png(7072), "source.limit", "50 megapixels"),
    "figures/bomb.png": (png(1_000_000), "source.limit", "50 megapixels"),
    "figures/embedded.svg": (svg(EMBEDDED), "source.limit", "50 megapixels"),
    "figures/entities.svg": (svg("<text>&e11;</text>", f"<!DOCTYPE svg [{LAUGHS}]>"), "figure.unreadable", "entities"),
    "figures/copies.svg": (svg(COPIES), "source.limit", "references"),
    "figures/circle.svg": (svg('<g id="a"><use href="#a"/></g>'), "source.limit", "references"),
    "figures/groups.svg": (svg("<g>" * 100_000 + "</g>" * 100_000), "figure.unreadable", "32 deep"),
    "chapters/quotes.md": (">" * 100_000 + " a", "source.limit", "32 deep"),
    "rules/calls.yaml": (CALLS, "source.limit", "too many others"),
}


def cap():
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    if sys.platform == "linux":  # Other systems do not enforce it.
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    project = write_project(tmp_path_factory.mktemp("limits"), {path: case[0] for path, case in CASES.items()})
    command = [sys.executable, "-m", "truesheet", "check", "--format", "json"]
    ran = subprocess.run(command, cwd=project.root, capture_output=True, preexec_fn=cap)
    assert (ran.returncode, ran.stderr) == (1, b"")
    return json.loads(ran.stdout)["findings"]


@pytest.mark.parametrize("path", CASES)
def test_it_is_refused_with_one_finding(found, path):
    (finding,) = (finding for finding in found if finding["file"] == full_path(path))
    assert finding["code"] == CASES[path][1]
    assert CASES[path][2] in finding["message"]
