import html
import re
from pathlib import Path

import pytest
from printed import built, page_texts
from projects import marked, only_finding, text

MANUAL = (Path(__file__).parents[2] / "docs/charts.md").read_text("utf-8")
EXAMPLE = {
    path: body for _, path, body in re.findall(r"^(`+)\{code-block.*?:caption: (\S+)\n(.*?)^\1$", MANUAL, re.M | re.S)
}
LONG = "Permissible circumferential speed at the outer rim of the pulley"
FILES = {
    "tables/t.yaml": f"""
        title: Bars
        id: {{label: Size}}
        columns:
          L: {{label: Length, unit: mm}}
          F: {{label: {LONG}, unit: N}}
          m: {{label: Mass, unit: kg}}
        rows:
          10A: {{L: 254, F: 100000, m: 1.0}}
          20A: {{L: 508, F: n/a, m: 2.5}}
          30A: {{L: 1016, F: 9000000, m: 7.5}}
    """,
    "tables/many.yaml": "title: Many\ncolumns:\n  m: {unit: kg}\nrows:\n"
    + "".join(f"  WMW {n}-LONG: {{m: {n}}}\n" for n in range(1, 41)),
    "tables/loads.yaml": "title: Loads\ncolumns:\n  e: {}\nrows:\n  25: {e: 1}\n  50: {e: 2}\n  100: {e: 3}\n",
    "rules/r.yaml": """
        calculations:
          c:
            title: Spring
            inputs: {s: {label: Travel, unit: mm}, R: {label: Rate, unit: N/mm, default: 2}}
            steps:
              F: {label: Force, formula: R * s, unit: N, decimals: 1}
              W: {label: Work, formula: R * s^2 / 2, unit: J, decimals: 2}
              d: {label: Depth, formula: 2 * s, unit: mm}
    """,
}


def with_charts(*charts):
    fences = (f"```{{chart}} c{n}\n{options.replace('; ', chr(10))}\n```\n" for n, options in enumerate(charts))
    return {**FILES, "chapters/a.md": "# A\n\n" + "\n".join(fences)}


def read_wide_chart(folder):
    svg = re.search(r"chart-wide.*?(<svg.*?</svg>)", (folder / "a.html").read_text("utf-8"), re.S)[1]
    texts = (html.unescape(re.sub("<.*?>", "", each)) for each in re.findall("<text.*?</text>", svg))
    return svg, [" ".join(each.split()) for each in texts]


def test_the_example_of_the_manual_is_printed_with_two_axes_and_its_mark(tmp_path):
    folder = built(tmp_path, EXAMPLE, format="pdf", only="catalog")
    printed = page_texts(folder / "catalog.pdf")[-1].replace(" ", "")
    for expected in ("Torque M in N·m", "Current I in A", "Speed n in 1/min", "Rated point", "M = 9.9 N·m, I = 3.2 A"):
        assert expected.replace(" ", "") in printed


def test_a_mark_and_a_title_are_right_in_an_inch_edition_and_in_german(tmp_path):
    files = with_charts("table: t; x: L; y: m; x_title: Span; marks: [{x: 508, label: Usual}]")
    files["catalog.yaml"] = (
        "format: 1\ntitle: D\nlanguages: [de]\nchapters: [a]\ndisplay: {mm: {unit: in, decimals: 1}}\n"
    )
    _, texts = read_wide_chart(built(tmp_path, files, format="html").with_name("de"))
    assert {"Span in in", "Usual: L = 20,0 in; m = 2,5 kg", "40"} <= set(texts)


def test_titles_and_marks_are_translated(tmp_path):
    files = with_charts("table: loads; x: id; y: e; y_title: Gain; marks: [{x: 50, label: Usual}]")
    files = {path: files[path] for path in ("tables/loads.yaml", "chapters/a.md")}
    words = {"D": "D", "A": "A", "Loads": "Lasten", "Gain": "Gewinn", "Usual": "Üblich"}
    files["i18n/de.po"] = "".join(f'msgid "{a}"\nmsgstr "{b}"\n\n' for a, b in words.items())
    files["catalog.yaml"] = "format: 1\ntitle: D\nlanguages: [en, de]\nchapters: [a]\n"
    _, texts = read_wide_chart(built(tmp_path, files, format="html", lang="de").with_name("de"))
    assert {"Gewinn", "Üblich: 50; e = 2"} <= set(texts)


def test_a_mark_between_rows_lies_on_the_line_and_prints_no_value_for_it(tmp_path):
    svg, texts = read_wide_chart(
        built(tmp_path, with_charts("table: loads; x: id; y: e; marks: [{x: 75}]"), format="html")
    )
    line = re.search(r'd="M([^"]*)"[^>]*stroke-width="0.45"', svg)[1]
    (x0, _), (x1, y1), (x2, y2) = (map(float, point.split()) for point in line.split("L"))
    assert x2 - x1 == pytest.approx(2 * (x1 - x0), abs=0.03)
    ring = re.search(r'cx="(.*?)" cy="(.*?)"', svg).groups()
    assert list(map(float, ring)) == pytest.approx([(x1 + x2) / 2, (y1 + y2) / 2], abs=0.02)
    assert texts[-1] == "75"


def test_a_mark_on_a_calculation_is_computed(tmp_path):
    files = with_charts("calculation: c; x: s; y: F; y2: W; from: 0; to: 100; marks: [{x: 3.3 cm}]")
    assert read_wide_chart(built(tmp_path, files, format="html"))[1][-1] == "s = 33 mm, F = 66.0 N, W = 1.09 J"


def test_a_step_that_is_the_same_for_each_value_is_drawn_once(tmp_path):
    files = with_charts("calculation: c; x: s; y: F; y2: d; from: 0; to: 9; each: {R: [1, 2]}; marks: [{x: 4}]")
    legend = read_wide_chart(built(tmp_path, files, format="html"))[1][-4:]
    assert legend == ["F, R = 1 N/mm ←", "d →", "F, R = 2 N/mm ←", "s = 4 mm, d = 8 mm"]


def test_a_datasheet_marks_its_own_product(tmp_path):
    fence = "```{{chart}} t\nx: {}\ny: m\nmarks: [{{x: product.{}}}]\n```\n"
    files = {
        "catalog.yaml": "format: 1\ntitle: D\nlanguages: [en]\n",
        "tables/t.yaml": text(FILES["tables/t.yaml"]) + "datasheets: rows\nsheet: s\n",
        "chapters/s.md": fence.format("L", "L") + fence.format("id", "id").replace(" t\n", " u\ntable: t\n"),
    }
    sheet = (built(tmp_path, files, format="html") / "datasheets/20a.html").read_text("utf-8")
    shown = " ".join(re.sub("<.*?>", "", sheet).split())
    assert "L = 508 mm, m = 2.5 kg" in shown
    assert "20A, m = 2.5 kg" in shown


@pytest.mark.parametrize(
    ("options", "place", "words"),
    [
        ("table: t; x: L; y: m; y2: [F, L]", "F", "share one axis"),
        ("table: t; x: L; y: m; marks: [{x: 2 m}]", "2 m", "no curve reaches"),
        ("table: t; x: L; y: m; marks: [{x: 2 kg}]", "2 kg", "L must be"),
        ("table: t; x: L; y: m; marks: [{y: 2}]", None, "needs the key 'x'"),
        ("table: t; x: L; y: m; log: y; marks: [{x: 300, y: 0}]", "c0", "zero or less"),
        ("table: t; x: id; y: m; marks: [{x: 40A}]", "40A", "no row '40A'"),
        ("table: t; x: id; y: m; log: x", "id", "not logarithmic"),
        ("table: t; x: L; y: m; y2_title: Mass", "y2_title", "together with 'y2'"),
        ("calculation: c; x: s; y: F; y2: w; from: 0; to: 9", "w", "no step 'w'"),
        ("calculation: c; x: s; y: F; from: 0; to: 9; marks: [{x: 10}]", "10", "no curve reaches"),
    ],
)
def test_a_fault_is_one_finding_at_its_place(tmp_path, options, place, words):
    finding = only_finding(tmp_path, with_charts(options))
    assert words in finding.message
    assert place in (None, marked(finding))


FIND_FAULTS = """() => [...document.querySelectorAll('.chart svg')].filter(svg => svg.checkVisibility()).map(svg => {
  const frame = svg.getBoundingClientRect(), texts = [...svg.querySelectorAll('text')], faults = [];
  const scale = frame.width / svg.viewBox.baseVal.width, slack = 0.65 * scale;
  const boxes = texts.map(text => text.getBoundingClientRect());
  if (2.9 * scale < 11) faults.push('small type');
  if (frame.right > innerWidth) faults.push('too wide');
  boxes.forEach((a, i) => {
    if (a.left < frame.left - 1 || a.right > frame.right + 1
      || a.top + slack < frame.top || a.bottom - slack > frame.bottom)
      faults.push('cut: ' + texts[i].textContent);
    boxes.slice(0, i).forEach((b, j) => {
      const isUpright = texts[i].hasAttribute('transform');
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > (isUpright ? 2 * slack : 0) && down > 2 * slack)
        faults.push(texts[i].textContent + ' on ' + texts[j].textContent);
    });
  });
  return faults;
})"""


def test_no_label_is_cut_or_collides_on_a_screen_or_a_phone(tmp_path, page):
    charts = [
        f"table: t; x: F; y: F; y2: m; y2_title: {LONG}; marks: [{{x: 100000, label: {LONG}}}]",
        f"table: t; x: F; y: [F]; log: both; smooth: true; x_title: {LONG.replace(' ', '')}; width: 20 %",
        "table: t; x: id; y: m; marks: [{x: 10A}, {x: 30A}]",
        "table: many; x: id; y: m",
        "calculation: c; x: s; y: F; y2: W; from: 0; to: 2500000; each: {R: [1, 2, 3, 4, 5]}",
    ]
    page.goto((built(tmp_path, with_charts(*charts), format="html") / "a.html").as_uri())
    for width in (375, 620, 1280):
        page.set_viewport_size({"width": width, "height": 800})
        page.evaluate("document.fonts.ready")
        assert page.evaluate(FIND_FAULTS) == [[]] * len(charts)


def test_a_height_is_that_of_the_grid(tmp_path):
    def measure(height):
        folder = built(tmp_path, with_charts(f"table: t; x: L; y: m; height: {height} mm"), format="html")
        return float(re.search(r'viewBox="0 0 \S+ (\S+)"', read_wide_chart(folder)[0])[1])

    assert measure(90) - measure(30) == pytest.approx(60)
    assert marked(only_finding(tmp_path, with_charts("table: t; x: L; y: m; height: 5 mm"))) == "5 mm"
