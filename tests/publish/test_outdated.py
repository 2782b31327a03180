from projects import write_project

import truesheet

TABLE = "title: T\ndatasheets: rows\ncolumns: {d: }\nrows: {A: {d: 1}, B: {d: 2}}"


def test_a_build_of_the_site_names_the_pdfs_that_are_out_of_date(tmp_path):
    project = write_project(tmp_path, {"tables/t.yaml": TABLE})
    assert truesheet.build(project, format="html").remarks == ()
    truesheet.build(project, jobs=1)
    write_project(tmp_path, {"tables/t.yaml": f"# A comment.\n{TABLE}"})
    assert truesheet.build(project, format="html").remarks == ()
    write_project(tmp_path, {"tables/t.yaml": TABLE.replace("d: 2", "d: 3")})
    for _ in range(2):
        (remark,) = truesheet.build(project, format="html").remarks
        assert ["catalog.pdf" in remark, "/b.pdf" in remark, "/a.pdf" in remark] == [True, True, False]
    truesheet.build(project, format="pdf", jobs=1)
    assert truesheet.build(project, format="html").remarks == ()
