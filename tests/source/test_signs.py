"""Markdown never eats an operator or a sign: it is printed, or else reported."""

import random

import pytest
from lxml import html
from projects import marked
from prose import read_text, set_chapter

AS_WRITTEN = [
    "Packed in boxes of 600*400*200 mm.",
    "a*b*c and kg*m*s",
    "2 * 3 * 4",
    "x_1 and y_2, (a)_(1) + (b)_(2)",
    "(a+b)*(c+d)*(e+f)",
    "M8*1.25 and M10*1.5",
    "2*-3*4, 1.5*.5*2 and 5%*3*2",
    '2"*4"*8" or 90°*2*3',
    "2**3**4, 10**3 to 10**6, x**2+y**2 and a**b + c**d",
    "mm**2/s**2 and 10**-3 to 10**-6",
    "Optional (*) or not (*)",
    "Lengths 10 m* (*on request) and 20 m*.",
    "Sizes 8** (**on request) and 9**.",
    "20*) and 30*), 5* and 6*",
    "Mitarbeiter*innen und Kund*innen",
    "Date: __-__-____",
    r"\\server\share\_new and C:\data\*.csv, 3\4",
    "5` to 6` long",
    "<5mm@20C> and a<b and c>d, R&D; <size>",
    "> 300 mm",
    ">300 mm need a support",
    ">= 5 are needed",
    "> 300 mm: two supports",
    "- 20 °C is the lowest temperature.",
    "+ 5 % for each metre",
    "+ 5 %\n- 3 %",
    "* 2",
    "# 8",
    "# 8 screws hold it.",
    "1500. That is the speed.",
    "[1]: 500",
    "[mm]: millimetres",
    "-",
    "It works down to\n- 20 °C and no further.",
    "Put in a second support for all the strokes that are longer,\n> 300 mm as a rule.",
    "The load is F = a\n+ b\n+ c",
    "The length is L = l\n- 2 s",
    "Multiply it by\n* 2 for safety.",
    "The holes are drilled for the screws of the size that is called\n# 8 in the trade",
    "The speed is\n1500. Then stop.",
    "a\n=\nb",
]


@pytest.mark.parametrize("markdown", AS_WRITTEN)
def test_a_certain_sign_is_printed_as_written(tmp_path, markdown):
    markup, found = set_chapter(tmp_path, markdown)
    assert (read_text(markup), found) == (markdown.replace("\n", " "), ())


@pytest.mark.parametrize("item", ["> 300 mm", "- 20 °C", "+ 5 %", "* 2", "# 8", "1500. ", "> D"])
@pytest.mark.parametrize("mark", ["- ", "1. "])
def test_an_item_keeps_the_sign_that_it_begins_with(tmp_path, mark, item):
    markup, found = set_chapter(tmp_path, f"{mark}{item}\n{mark}Down to\n   {item}")
    assert (read_text(markup), found) == (f"{item.strip()}Down to {item.strip()}", ())


ORDINARY = {
    "*one* **two** _three_ ***four***": "<p><em>one</em> <strong>two</strong> <em>three</em> "
    "<em><strong>four</strong></em></p>",
    "*Box 600*400*200*": "<p><em>Box 600*400*200</em></p>",
    "**20*30** and *5 mm*": "<p><strong>20*30</strong> and <em>5 mm</em></p>",
    "*F*max, 2 *d*, (*see*)": "<p><em>F</em>max, 2 <em>d</em>, (<em>see</em>)</p>",
    "KP**40**-160, Sicherheits**hinweis**": "<p>KP<strong>40</strong>-160, Sicherheits<strong>hinweis</strong></p>",
    "这是*重要*的": "<p>这是<em>重要</em>的</p>",
    r"2\*3, \<b>, a\\b, &le; &#8722;5 &amp;": r"<p>2*3, &lt;b&gt;, a\b, ≤ −5 &amp;</p>",
    "`5` and `*a*`": "<p><code>5</code> and <code>*a*</code></p>",
    "5 m<sup>2</sup>, *F*<SUB>*a*</SUB><br/>x": "<p>5 m<sup>2</sup>, <em>F</em><sub><em>a</em></sub><br>x</p>",
    "- 20 mm stroke\n- 4 screws": "<ul><li><p>20 mm stroke</p></li><li><p>4 screws</p></li></ul>",
    "Has:\n* 2 rails\n\n* 4 nuts": "<p>Has:</p><ul><li><p>2 rails</p></li><li><p>4 nuts</p></li></ul>",
    "It is *very* **light**.\n\n* A": "<p>It is <em>very</em> <strong>light</strong>.</p><ul><li><p>A</p></li></ul>",
    "10 m* is *not*": "<p>10 m* is <em>not</em></p>",
    "- -20 °C": "<ul><li><p>-20 °C</p></li></ul>",
    "-  20 °C": "<ul><li><p>20 °C</p></li></ul>",
    "- Fast\n  - Very": "<ul><li><p>Fast</p><ul><li><p>Very</p></li></ul></li></ul>",
    "\\- 20 mm less": "<p>- 20 mm less</p>",
    "> Strokes of\n> 300 mm": "<blockquote><p>Strokes of 300 mm</p></blockquote>",
    ">  300 mm are enough": "<blockquote><p>300 mm are enough</p></blockquote>",
    "[a][1]\n\n[1]: https://example.org": '<p><a href="https://example.org">a</a></p>',
}


@pytest.mark.parametrize("markdown", ORDINARY)
def test_ordinary_markdown_works(tmp_path, markdown):
    assert set_chapter(tmp_path, markdown) == (ORDINARY[markdown], ())


@pytest.mark.parametrize("markdown", ["## 3 phases", "Sizes\n-----", "Sizes\n=====", "## Sizes ##"])
def test_headings_work(tmp_path, markdown):
    markup, found = set_chapter(tmp_path, markdown)
    assert markup.startswith("<h2") and not found


# With what the finding underlines.
DOUBTFUL = {
    "2 *3* 4": "*3*",
    "un*believ*able": "*believ*",
    r"10\,000 N": r"\,0",
    "&#0; and so on": "&#0;",
    "> 300 mm need a support": "> 300 mm need a support",
    "> 300 buyers agree": "> 300 buyers agree",
    "- 20 mm less": "- 20 mm less",
    "- Light\n- 20 °C to 80 °C": "- 20 °C to 80 °C",
    "- Offset of\n- 0.2 mm": "- 0.2 mm",
    "+ 5 %\n+  10 %": "+ 5 %",
    "# 8 screws": "# 8 screws",
    "It bears 20 kN*.\n\n* With a seal": "* With a seal",
    "Rated 400 bar* at 20 °C*.\n\n* Static use only.": "* Static use only.",
    "It *never* bears 20 kN* or 9 kN**.\n\n* Static": "* Static",
    "Lengths 10 m*, *on request, and 20 m*.": "*on",
    "It bears 20 kN.\n---": "--",
    "25\n===\n5": "==",
    "## Part #": " #",
    "1. a\n2. b\n2. c": "2.",
    "[1]: https://example.org": "[1]",
    '[a](https://example.org "500 N")': "500 N",
    '[a]\n\n[a]: https://example.org "500 N"': "500 N",
    "~~~ 5 mm\nx\n~~~": "5 mm",
    "```\n5 mm": "```",
    "    {{ 2 + 3 }}": "{{",
    "A <b>bold</b> word": "<b>",
    "5 m<sup>2": "<sup>",
    "A <!-- comment": "<!--",
    "<!-- one\n\n500 N\n\n<!-- two -->": "<!--",
    "5&nbps;mm": "&nbps;",
    "~~500~~ 600 N": "~~500~~",
    "H~2~O": "~2~",
    "So $F_a = 2$": "$F_a = 2$",
    "**Note:**text": "**Note:**",
    "{sub}`2`": "{sub}",
    "![A](my photo)": "![A]",
    "Note^[dry]": "^[dry]",
    "It is {max(t.L)}.": "{max(t.L)}",
    "| a | b |\n|---|\n| 1 | 2 |": "| a | b |",
    "> [!NOTE]\n> Dry": "[!NOTE]",
    "##Sizes": "##Sizes",
}


@pytest.mark.parametrize("markdown", DOUBTFUL)
def test_what_is_doubtful_or_raw_is_a_warning_at_its_place(tmp_path, markdown):
    (finding,) = set_chapter(tmp_path, markdown)[1]
    assert (finding.code, finding.severity, marked(finding)) == ("chapter.markdown", "warning", DOUBTFUL[markdown])
    assert finding.help


@pytest.mark.parametrize("marks", [("10.", "20.", "30."), ("1)", "2)"), ("01.", "02."), ("1.", "2.", "5.")])
def test_a_list_keeps_its_written_numbers(tmp_path, marks):
    markup, _ = set_chapter(tmp_path, "\n".join(f"{mark} Step" for mark in marks))
    assert all(f"list-style-type:'{mark} '" in markup for mark in marks)


def test_a_list_of_ones_is_counted(tmp_path):
    markup, found = set_chapter(tmp_path, "1. One\n1. Two")
    assert 'start="1"' in markup and "list-style-type" not in markup and not found


def test_titles_labels_notes_cells_and_translations_keep_their_signs(tmp_path):
    table = """
        title: Plate 20*30*4 mm
        columns: {s: {label: a*b*c, type: text}, n: {unit: mm}}
        notes: {all: "- 20 °C, 1*2*3"}
        rows: {A: {s: 5*6*7, n: {text: 2*3*4}}}
    """
    files = {
        "catalog.yaml": "title: T\nlanguages: [en, de]\nchapters: [a]",
        "tables/t.yaml": table,
        "i18n/de.po": 'msgid "Plate 20*30*4 mm"\nmsgstr "<i>Platte</i> 20*30*4 mm"',
    }
    markup, found = set_chapter(tmp_path, "```{table} t\n```", files)
    assert all(text in read_text(markup) for text in ("</i> 20*30*4 mm", "a*b*c", "- 20 °C, 1*2*3", "5*6*7", "2*3*4"))
    assert [(each.file, each.line) for each in found if each.code == "chapter.markdown"] == [("i18n/de.po", 2)]


def make_paragraph(chance):
    """Quantities, symbols and words with signs between them, wrapped at any space."""

    def make_operand():
        number = chance.choice(["2", "20", "300", "1500", "0.5", "1,25", "8"])
        unit = chance.choice(["", "", " mm", " °C", " %", "°", '"', ".", ")"])
        others = ["a", "F_1", "x_max", "(a+b)", "[1]:", "M8", "stroke", "of", "R&D", "C:\\x"]
        return (
            chance.choice(["", "", "-", "+", "±", "#"]) + number + unit
            if chance.random() < 0.7
            else chance.choice(others)
        )

    text = chance.choice(["", "", "- ", "+ ", "> ", "* ", "# "]) + chance.choice(["20", "0.5", "1500."])
    for _ in range(chance.randint(1, 9)):
        sign = chance.choice([*"***-+><=/#×_^~|", "**", ">=", ""])
        text += chance.choice([sign or " ", f" {sign} "]) + make_operand()
    first, *words = text.split()
    for word in words:
        # After a full stop, or for the second time, a bullet at the start of a line begins an ordinary list.
        is_list = word in "-+*>#" and (first[-1] in ".:|" or f"\n{word} " in f"\n{first} ".replace("\n", " \n"))
        first += (" " if is_list else chance.choice("\n   ")) + word
    return first


@pytest.mark.parametrize("seed", range(5))
def test_every_digit_and_sign_of_a_random_paragraph_is_printed_or_reported(tmp_path, seed):
    chance = random.Random(seed)
    paragraphs = [make_paragraph(chance) for _ in range(200)]
    markup, found = set_chapter(tmp_path, "\n\nEND.\n\n".join(paragraphs))
    reported, line, unreported = {finding.line for finding in found}, 3, 0
    for paragraph, printed in zip(paragraphs, read_marks(markup).split("END."), strict=True):
        lines = range(line, line + paragraph.count("\n") + 1)
        line = lines.stop + 3
        if reported.isdisjoint(lines):
            assert "".join(printed.split()) == "".join(paragraph.split()), paragraph
            unreported += 1
    assert unreported > len(paragraphs) / 2, "a warning for everything would prove nothing"


def read_marks(markup):
    """The text, with the numbers that a browser puts before the items of a list."""
    root = html.fromstring(f"<div>{markup}</div>")
    for items in root.iter("ol"):
        for number, item in enumerate(items, int(items.get("start"))):
            item.text = item.get("style", f"'{number}.'").split("'")[1]
    return root.text_content()


def test_a_placeholder_in_the_description_of_a_picture_is_a_warning(tmp_path):
    files = {"figures/f.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>'}
    (finding,) = set_chapter(tmp_path, "See ![Up to {{ 2 + 3 }}](f).", files)[1]
    assert (finding.code, marked(finding)) == ("chapter.markdown", "{{ 2 + 3 }}")
