"""`audit --format html`, and what the JSON says of unread tables."""

import base64
import io
import json

import lxml.html
import pikepdf
import pytest
import typst
from axe_playwright_python.sync_playwright import Axe
from commands import run
from PIL import Image, ImageChops
from projects import write_project
from sheets import csv_file, workbook_file

from truesheet import limits

HEADER = ["Type", "D [mm]", "t [mm]", "d [mm]"]
MASSES = {"Alba": 4.2, "Bora": 1.9, "Cusco": 3.35, "Dora": 2.6, "Elba": 5.1, "Faro": 2.2}
AMBIGUOUS = [["Type", "Life [h]"], ["L1", "50.000"], ["L2", "30.000"]]


def list_tubes(count=12, wrong=(7,), stem="T"):
    """The bore of a wrong row is ten times what it should be."""
    sizes = [(20 + 5 * at, 2 + at % 3) for at in range(count)]
    return [[f"{stem}{D}", D, t, (D - 2 * t) * (10 if at in wrong else 1)] for at, (D, t) in enumerate(sizes)]


def list_masses(**changed):
    return [["Type", "Mass [kg]"], *map(list, (MASSES | changed).items())]


def write_csv(folder, rows):
    return csv_file(folder, "\n".join(",".join(map(str, row)) for row in rows))


def write_pdf(folder, *tables, rotate=0):
    """Each table is on a page of its own, which is shown upright."""
    pages = []
    for title, rows in tables:
        cells = ", ".join([*(f'strong("{own}")' for own in HEADER), *(f'"{own}"' for row in rows for own in row)])
        pages.append(f"#page(rotate(-{rotate}deg, reflow: true)[= {title}\n#table(columns: 4, stroke: none, {cells})])")
    with pikepdf.open(io.BytesIO(typst.compile("\n".join(pages).encode(), ignore_system_fonts=True))) as pdf:
        for page in pdf.pages:
            page.Rotate = rotate
        pdf.save(folder / "parts.pdf")
    return folder / "parts.pdf"


def audit(folder, *arguments, status=0):
    ran = run(folder, "audit", *arguments, "--format", "html")
    assert ran.status == status, ran.err
    return lxml.html.fromstring(ran.out)


def read(element, path):
    return [" ".join(found.text_content().split()) for found in element.xpath(path)]


def list_summary(page):
    return [read(row, "td") for row in page.xpath("//*[@id='summary']//tbody/tr")]


def open_picture(image):
    return Image.open(io.BytesIO(base64.b64decode(image.get("src").partition(",")[2]))).convert("RGB")


def find_frame(picture):
    red, green, _ = picture.split()
    return ImageChops.difference(red, green).getbbox()


def test_a_suspect_has_both_values_and_its_reasons(tmp_path):
    page = audit(tmp_path, write_csv(tmp_path, [HEADER, *list_tubes()]))
    assert [row[:4] for row in list_summary(page)] == [["1", "T55, d line 9", "490 mm", "49 mm"]]
    assert read(page, "//td[contains(@class, 'suspect')]") == ["1 490"]
    assert page.xpath("//td[contains(@class, 'evidence')]")
    assert any("factor of ten" in reason for reason in read(page, "//*[@id='suspect-1']//li"))


def test_a_sound_table_and_one_that_is_too_short_are_told_apart(tmp_path):
    page = audit(
        tmp_path, workbook_file(tmp_path, [HEADER, *list_tubes(wrong=())], Few=[HEADER, *list_tubes(3, stem="F")])
    )
    assert not list_summary(page)
    assert read(page, "//*[@id='tables']//td[3]") == ["Nothing found", "Too few numbers to compare"]


def test_a_long_table_is_cut_and_accounts_for_every_row(tmp_path):
    page = audit(tmp_path, write_csv(tmp_path, [HEADER, *list_tubes(80, wrong=(20, 60))]))
    for excerpt, suspect in zip(page.find_class("excerpt"), ["T120", "T320"], strict=True):
        ids, gaps = read(excerpt, ".//tbody//th"), read(excerpt, ".//tr[@class='gap']")
        assert suspect in ids
        assert len(ids) < 14
        assert len(ids) + sum(int(gap.split()[1]) for gap in gaps) == 80


def test_either_of_two_tables_may_be_wrong(tmp_path):
    page = audit(tmp_path, workbook_file(tmp_path, list_masses(), Prices=list_masses(Dora=2.9)))
    assert [row[:4] for row in list_summary(page)] == [
        ["1a", "either Dora, Mass Sheet, line 5", "2.6 kg", "2.9 kg"],
        ["1b", "or Dora, Mass Prices, line 5", "2.9 kg", "2.6 kg"],
    ]
    assert read(page, "//*[@class='counts']//dd")[0] == "1"
    assert page.xpath("//*[@id='suspect-1a']//a/@href") == ["#suspect-1b"]


def test_a_project_with_a_shared_value_a_waiver_and_an_error(tmp_path):
    def write_table(title, **changed):
        groups = "".join(
            f"  {name}: {{shared: {{m: {mass}}}, rows: {{{name}1: {{n: 1}}}}}}\n"
            for name, mass in (MASSES | changed).items()
        )
        return f"title: {title}\ncolumns: {{m: {{unit: kg, label: 'Mass *dry*'}}, n: {{}}}}\ngroups:\n{groups}"

    files = {"tables/a.yaml": write_table("Data"), "tables/b.yaml": write_table("Prices", Dora=2.9)}
    waiver = "- {rule: audit.conflict, table: b, rows: {Dora1: {found: 2.9}}, reason: Packed.}"
    write_project(tmp_path, {**files, "tables/c.yaml": "title: [", "waivers.yaml": waiver})
    page = audit(tmp_path, status=1)
    assert [row[:3] for row in list_summary(page)] == [["1", "Dora1, Mass dry m Data, line 7", "2.6 kg"]]
    assert read(page, "//td[contains(@class, 'suspect')]") == ["1 2.6"]
    assert "Accepted by waivers1" in read(page, "//*[@class='counts']/div")
    assert "tables/c.yaml" in read(page, "//*[@id='unread']//li")[0]


def test_what_was_not_read_is_named_on_the_page_and_in_json(tmp_path):
    file = workbook_file(tmp_path, AMBIGUOUS, Steel=[HEADER, *list_tubes()], Cover=[["Read me"]])
    cover, refused = json.loads(run(tmp_path, "audit", file, "--format", "json").out)["unread"]
    assert (cover["table"], refused["table"]) == (None, "sheet")
    assert "'Cover' holds no table" in cover["message"]
    assert "--decimal comma" in refused["message"]
    page = audit(tmp_path, file, status=2)
    assert len(read(page, "//*[@id='unread']//li")) == 2
    assert len(list_summary(page)) == 1


def test_text_stays_text(tmp_path):
    rows = [["<i>Type", "D [mm]", "t [mm]", "<script>d [mm]"], *list_tubes(stem="<img src=x>&amp;{{")]
    page = audit(tmp_path, write_csv(tmp_path, rows).rename(tmp_path / "a&amp;b.csv"))
    assert not page.xpath("//script | //img | //i")
    assert list_summary(page)[0][1] == "<img src=x>&amp;{{55, <script>d line 9"
    assert read(page, "//h1") == ["a&amp;b.csv"]


@pytest.mark.parametrize("rotate", [0, 90])
def test_the_picture_frames_the_cell_on_its_page(tmp_path, rotate):
    file = write_pdf(tmp_path, ("Brass", list_tubes(wrong=(), stem="B")), ("Steel", list_tubes()), rotate=rotate)
    page = audit(tmp_path, file)
    assert read(page, "//figcaption") == ["Page 2"]
    whole, part = map(open_picture, page.xpath("//figure//img"))
    left, top, right, bottom = find_frame(part)
    assert (int(4 * left / part.width), int(6 * (top + bottom) / part.height)) in [(2, 7), (3, 7)]  # Of 12 rows.
    assert right > 0.9 * part.width
    assert part.crop((left + 3, top + 3, right - 3, bottom - 3)).convert("L").getextrema()[0] < 60
    assert find_frame(whole)


def test_pictures_stop_at_their_limit_and_the_page_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "AUDIT_PICTURE_BYTES", 1)
    page = audit(tmp_path, write_pdf(tmp_path, ("Brass", list_tubes(stem="B")), ("Steel", list_tubes())))
    assert (len(list_summary(page)), len(page.xpath("//figure"))) == (2, 1)
    assert "1 picture of the least likely misprints is left out" in page.text_content()


def test_a_doubtful_reading_is_no_misprint(tmp_path):
    rows = list_tubes(wrong=())
    rows[7][3] = "491/2"
    page = audit(tmp_path, write_pdf(tmp_path, ("Steel", rows)))
    assert not list_summary(page)
    cell, reading = read(page, "//*[@id='doubts']//td")
    assert (cell, reading[:7]) == ("T55, d page 1", "'491/2'")


def test_out_writes_the_page_and_overwrites_only_with_force(tmp_path):
    file = write_csv(tmp_path, [HEADER, *list_tubes()])
    (tmp_path / "a.html").write_text("mine")
    for refused in (["a.html"], ["a.pdf"], ["b.html", "--format", "text"], ["b.html", "--suggest"]):
        assert run(tmp_path, "audit", file, "--out", *refused).status == 2
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.html", "parts.csv"]
    assert run(tmp_path, "audit", file, "--out", "a.html", "--force", "--strict").status == 1
    assert (tmp_path / "a.html").read_text("utf-8") == run(tmp_path, "audit", file, "--format", "html").out


def test_it_fits_a_phone_and_paper_and_axe_finds_nothing_serious(tmp_path, page):
    more = [f"Length number {at} [mm]" for at in range(20)]
    wide = [[*HEADER, *more], *([*row, *(1000 + at for at in range(20))] for row in list_tubes())]
    workbook = workbook_file(tmp_path, AMBIGUOUS, Wide=wide, Data=list_masses(), Prices=list_masses(Dora=2.9))
    for file in (workbook, write_pdf(tmp_path, ("Steel", list_tubes()))):
        run(tmp_path, "audit", file, "--out", file.with_suffix(".html"), "--force")
        page.goto(file.with_suffix(".html").as_uri())
        for media, width in (("print", 658), ("screen", 375)):
            page.emulate_media(media=media)
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate("document.documentElement.scrollWidth") == width
            assert page.locator("td.suspect").evaluate_all("all => all.every(c => c.offsetLeft < innerWidth - 60)")
        assert [own["id"] for own in Axe().run(page).response["violations"]] == []
        assert page.evaluate("[...document.links].every(link => document.querySelector(link.hash))")
