import re

import pikepdf
import pytest
from printed import built, catalog_pdf, page_lines, page_pixels, page_texts, table

FILES = {
    "catalog.yaml": "format: 1\ntitle: Fix\npublisher: Acme\nlanguages: [en]\nchapters: [first, second]\n",
    "chapters/first.md": "# Start\n\nSee [](#table-nuts).\n\n```{table} bolts\n```\n",
    "chapters/second.md": "# Next\n\nBack to [](#table-bolts).\n\n## Small parts\n\n```{table} nuts\n```\n",
    "tables/nuts.yaml": table(3, title="Nuts"),
}


def page_of(texts, words):
    return next(number for number, text in enumerate(texts, 1) if number > 2 and words in text)


def test_contents_index_references_and_links_give_the_true_pages_when_a_chapter_grows(tmp_path):
    seen = set()
    for rows in (3, 130):
        path = catalog_pdf(tmp_path, {**FILES, "tables/bolts.yaml": table(rows)})
        texts, lines = page_texts(path), page_lines(path)
        nuts, index = page_of(texts, "Table 2 Nuts"), page_of(texts, "Index of part numbers")
        seen.add(nuts)
        assert f"See Table 2, page {nuts}." in texts[2]
        assert "Back to Table 1, page 3." in texts[nuts - 1]
        for title, number in (("Start", 3), ("Next", nuts), ("Small parts", nuts), ("Index of part numbers", index)):
            assert re.search(rf"{title}[ .]+{number}\b", texts[1])
        listed = dict(re.findall(r"([BN]\d+)\s+(\d+)", " ".join(texts[index - 1 :])))
        assert listed == {id_: str(page_of(texts, f"{id_} ")) for id_ in listed}
        assert len(listed) == rows + 3
        assert all(str(number) in " ".join(page[-2:]).split() for number, page in enumerate(lines[1:], 2))
        with pikepdf.open(path) as pdf:
            targets = {
                name: pikepdf.Page(to[0]).index + 1 for name, to in pikepdf.NameTree(pdf.Root.Names.Dests).items()
            }
            links = {str(link.Dest) for page in pdf.pages for link in page.get("/Annots", [])}
            with pdf.open_outline() as outline:
                marks = [(item.title, pikepdf.Page(item.destination[0]).index + 1) for item in outline.root]
                assert [item.title for item in outline.root[2].children] == ["2.1 Small parts"]
            assert (pdf.docinfo.Title, pdf.docinfo.Author, pdf.Root.Lang) == ("Fix", "Acme", "en")
        assert targets["table-nuts"] == nuts
        assert "table-nuts" in links
        assert links <= targets.keys()
        assert marks == [("Contents", 2), ("1 Start", 3), ("2 Next", nuts), ("Index of part numbers", index)]
    assert len(seen) == 2
    assert "1 Start" in lines[3][0].replace("\u2002", " ")


def test_a_draft_is_marked_on_every_page_and_a_final_build_on_none(tmp_path):
    files = {"tables/bolts.yaml": table(1, more="datasheets: rows\n")}
    for draft in (True, False):
        folder = built(tmp_path, files, draft=draft)
        pages = [text for path in folder.rglob("*.pdf") for text in page_texts(path)]
        pages += [path.read_text(encoding="utf-8") for path in folder.rglob("*.html")]
        assert len(pages) == 9
        assert all(("DRAFT" in text) == draft for text in pages)


@pytest.mark.parametrize(("variant", "count"), [(None, 4), ("pdf/a-2b", 0)])
def test_the_fields_of_forms_in_several_chapters_can_be_filled_unless_archived(tmp_path, variant, count):
    form = "# {0}\n\n```{{form}} {0}\ntitle: Order\nfields: [{{label: Name}}, {{label: Urgent, type: check}}]\n```\n"
    path = catalog_pdf(tmp_path, {f"chapters/{name}.md": form.format(name) for name in "ab"}, pdf_variant=variant)
    with pikepdf.open(path) as pdf:
        fields = list(pdf.Root.get("/AcroForm", {}).get("/Fields", []))
        widgets = {a.objgen for page in pdf.pages for a in page.get("/Annots", []) if a.Subtype == "/Widget"}
        assert len({str(field.T) for field in fields}) == count
        assert {field.objgen for field in fields} == widgets
    assert "Urgent" in page_texts(path)[2]


def test_ligatures_beside_a_form_can_be_searched(tmp_path):
    chapter = "# A\n\nThe shaft is fitted.\n\n```{form} order\ntitle: Order\nfields: [{label: Name}]\n```\n"
    assert "The shaft is fitted." in " ".join(page_texts(catalog_pdf(tmp_path, {"chapters/a.md": chapter})))


def test_a_formula_is_drawn_and_its_result_is_text(tmp_path):
    files = {
        "rules/r.yaml": """
            calculations:
              half:
                title: Half
                inputs: {x: {label: Length, unit: mm}}
                steps: {y: {label: Result, formula: "x / 2 + 10^5 * 1 mm", unit: mm, decimals: 1}}
        """,
        "examples.yaml": "one: {title: One, calculation: half, given: {x: 3 mm}}",
        "chapters/a.md": "# A\n\n```{example} one\n```\n",
    }
    line = "Result y = (x / 2) + 10^5 · 1 mm = (3 mm / 2) + 10^5 · 1 mm = 100 001.5 mm"
    assert line in page_texts(catalog_pdf(tmp_path, files))[2]


def test_deep_brackets_do_not_take_forever():
    from truesheet.render.paper.formulas import draw
    from truesheet.typeset import mathml

    nested = mathml.fraction(mathml.digits("1"), mathml.digits("2"))
    for _ in range(24):
        nested = mathml.fenced(mathml.row(nested, mathml.infix("+"), mathml.digits("1")))
    assert draw(nested.xml, "#000").width > 24


def test_a_row_is_linked_at_the_same_place_whether_or_not_a_theme_can_select_it(tmp_path):
    def print_with(name, theme):
        files = {
            "catalog.yaml": "format: 1\ntitle: Bolts\nlanguages: [en]\ntheme: own\nchapters: [a]\n",
            "chapters/a.md": "# A\n\n```{table} t\n```\n",
            "tables/t.yaml": table(90),
            "themes/own/theme.yaml": "paper: A4\n",
        }
        path = catalog_pdf(tmp_path / name, files | theme)
        with pikepdf.open(path) as pdf:
            names = list(pdf.Root.Names.Dests.Names)
            pairs = zip(names[::2], names[1::2], strict=True)
            places = {str(name): (pikepdf.Page(to[0]).index, *to.as_list()[2:4]) for name, to in pairs}
        return places, page_pixels(path)

    plain, styled = print_with("plain", {}), print_with("css", {"themes/own/print.css": r"#row-t\:B1 { color: red }"})
    assert {f"row-t:B{row}" for row in range(1, 91)} <= plain[0].keys()
    assert plain[0] == styled[0]
    assert sum(one != other for one, other in zip(plain[1], styled[1], strict=True)) == 1
