"""Modules become one classic script, or are refused."""

import pytest

from truesheet.render.web.modules import join_modules


def join(folder, **modules):
    for name, text in modules.items():
        (folder / f"{name}.js").write_text(text)
    return join_modules(folder)


def test_a_module_follows_those_that_it_imports(tmp_path):
    main = 'import {\n  a,\n} from "./first.js";\nimport { c } from "../other/far.js";\nexport const b = a + c;\n'
    lines = join(tmp_path, main=main, first="const own = 1;\nexport const a = own;\n").split("\n")
    assert [line for line in lines if line][2:-1] == [
        "const { c } = truesheet.other;",
        "const own = 1;",
        "const a = own;",
        "const b = a + c;",
        f"truesheet.{tmp_path.name} = {{ a, b }};",
    ]


@pytest.mark.parametrize(
    ("main", "message"),
    [
        ('import "./first.js";\nfunction a() {}\n', "in two ways: a"),
        ('import { a as b } from "./first.js";\n', "cannot be joined"),
        ('import * as all from "./first.js";\n', "cannot be joined"),
        ("export default 1;\n", "cannot be joined"),
        ('import "./main.js";\n', "imports itself"),
    ],
)
def test_what_would_change_its_meaning_is_refused(tmp_path, main, message):
    with pytest.raises(ValueError, match=message):
        join(tmp_path, main=main, first="export function a() {}\n")
