import pytest
from projects import findings, marked, only_finding

VALVES = "title: Valves\ncolumns: {d: {}}\nrows: {B15: {d: 15}, B20: {d: 20}}"
INPUTS = "{valve: {label: V, ref: valves}, medium: {label: M, values: {w: water, o: oil}}}"
FIELDS = "{options: {label: O, values: [EX, HT], many: true, prefix: /}}"


def project(where='valve != "B15"', verdict='medium == "w"', code='"EX" not in options'):
    steps = "{d: {label: D, formula: valve.d}}"
    return {
        "tables/valves.yaml": VALVES,
        "tables/sets.yaml": f"title: Sets\ncombine: {{valve: valves}}\ndesignation: 'S{{valve}}'\nwhere: '{where}'",
        "rules/r.yaml": f"calculations: {{c: {{title: C, inputs: {INPUTS}, steps: {steps}, verdicts: ['{verdict}']}}}}",
        "codes.yaml": f"v: {{title: V, pattern: 'V{{options}}', fields: {FIELDS}, verdicts: ['{code}']}}",
    }


def test_values_and_ids_that_exist_pass(tmp_path):
    assert findings(tmp_path, project()) == []


@pytest.mark.parametrize(
    ("slip", "text", "meant"),
    [
        ({"where": 'valve != "B16"'}, "B16", "B15"),
        ({"verdict": '"water" == medium'}, "water", "w"),
        ({"verdict": 'valve in ["B15", "b20"]'}, "b20", "B20"),
        ({"code": '"Ex" not in options'}, "Ex", "EX"),
    ],
)
def test_a_text_that_can_never_be_equal_is_named(tmp_path, slip, text, meant):
    found = only_finding(tmp_path, project(**slip))
    assert (found.code, found.severity, marked(found)) == ("expression.choice", "warning", f'"{text}"')
    assert meant in found.help


def test_a_list_of_tables_without_its_brackets_is_explained(tmp_path):
    files = {**project(), "tables/more.yaml": VALVES.replace("B", "F")}
    files["tables/sets.yaml"] = files["tables/sets.yaml"].replace("valves", '"valves, more"')
    assert "[valves, more]" in only_finding(tmp_path, files).help
