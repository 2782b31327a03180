"""What a program holds, and what it keeps to itself."""

import json

import pytest
from projects import write_project
from twins import Twin

from truesheet.expressions import tree
from truesheet.expressions.functions import FUNCTIONS
from truesheet.lowering import terms
from truesheet.lowering.programs import lower_calculation
from truesheet.lowering.reads import list_hidden_reads, list_program_texts

FILES = {
    "catalog.yaml": "format: 1\ntitle: Demo\nlanguages: [en, de]\nrules: [own]\nomit: {sizes: 'id == \"Gone\"'}\n",
    "tables/sizes.yaml": """
        title: Sizes
        columns:
          C: {unit: N}
          mass: {unit: kg}
          cost: {unit: EUR, hidden: true}
          limit: {unit: N, hidden: true}
          steel: {ref: steels}
        rows:
          A: {C: 1111, mass: 77.71, cost: 88.81, limit: 5551, steel: S1}
          B: {C: 2222, mass: 77.72, cost: 88.82, limit: 5552, steel: S1}
          Gone: {C: 9999, mass: 77.73, cost: 88.83, limit: 5553, steel: S2}
    """,
    "tables/steels.yaml": """
        title: Steels
        columns: {f: {}, secret: {hidden: true}}
        rows: {S1: {f: 0.441, secret: 66.61}, S2: {f: 0.442, secret: 66.62}, S3: {f: 0.443, secret: 66.63}}
    """,
    "rules/own.yaml": """
        calculations:
          plain:
            title: Plain
            inputs: {size: {label: "Size </script>", ref: sizes}}
            steps: {F: {label: Load, formula: size.C * size.steel.f, unit: N}}
          outer:
            title: Outer
            inputs:
              F: {label: Loads, unit: N, many: true, default: [1, 'sizes["A"].limit', sizes.C]}
            steps:
              inner: {calculation: plain, given: {size: B}}
              x: {label: Ratio, formula: 'steels["S3"].secret'}
    """,
    "codes.yaml": """
        code:
          title: Code
          pattern: "X{size}"
          fields: {size: {label: Size, ref: sizes}}
          verdicts: [size.C > 2000 N]
    """,
}


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    return write_project(tmp_path_factory.mktemp("programs"), FILES).root


def test_only_the_cells_that_are_read_are_shipped(root):
    shipped = Twin.open(root).lower("plain")
    assert all(f'"{number}"' in shipped for number in ("1111", "2222", "0.441"))
    assert not [text for text in ("77.7", "88.8", '"555', "66.6", "0.442", "0.443", "S2", "S3") if text in shipped]


def test_an_omitted_row_is_not_shipped(root):
    for name in ("plain", "outer", "code"):
        shipped = Twin.open(root).lower(name)
        assert "Gone" not in shipped and '"9999"' not in shipped and '"2222"' in shipped


def test_a_row_that_is_named_brings_only_its_own_cell(root):
    shipped = Twin.open(root).lower("outer")
    assert [text for text in ("5551", "5552", "66.61", "66.63") if f'"{text}"' in shipped] == ["5551", "66.63"]


def test_hidden_columns_are_found_in_defaults_and_steps(root):
    twin = Twin.open(root)
    assert list_hidden_reads(twin.calculations["plain"], twin.resolved) == []
    assert list_hidden_reads(twin.calculations["outer"], twin.resolved) == [("sizes", "limit"), ("steels", "secret")]


def test_a_label_cannot_end_the_script_element(root):
    shipped = Twin.open(root).lower("plain")
    assert "<" not in shipped
    assert ["Size &lt;/script&gt;", "Size </script>"] in json.loads(shipped)["texts"]


def test_a_program_has_the_same_bytes_each_time(root):
    assert Twin.open(root).lower("outer") == Twin.open(root).lower("outer")


def test_each_text_that_it_translates_is_listed(root):
    twin = Twin.open(root, language="de")
    twin.lower("outer")
    listed = {text.text for text in list_program_texts(twin.calculations["outer"], twin.resolved) if text}
    assert {text.text for text in twin.writer.language.untranslated} <= listed
    assert {"Sizes", "Steels", "Plain", "Load"} <= listed


def test_an_order_code_asks_for_no_translation_of_a_title(root):
    twin = Twin.open(root, language="de")
    assert "Sizes" not in twin.lower("code")
    assert [text.text for text in twin.writer.language.untranslated] == ["Size"]


def test_all_of_the_language_is_lowered():
    assert set(FUNCTIONS) == terms.FUNCTIONS
    assert set(tree.OPERATOR_LEVELS) == terms.SIGNS


def test_an_operator_that_the_browser_lacks_raises(root, monkeypatch):
    twin = Twin.open(root)
    monkeypatch.setattr(terms, "SIGNS", terms.SIGNS - {"*"})
    with pytest.raises(TypeError, match="does not know"):
        lower_calculation(twin.calculations["plain"], twin.writer)
