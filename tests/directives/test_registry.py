"""What is forgotten in a directive raises, and does not print something else."""

from dataclasses import dataclass, field

import pytest
from projects import write_project

import truesheet
from truesheet.directives.base import Directive, comment
from truesheet.directives.note import NoteDirective
from truesheet.directives.registry import DIRECTIVES
from truesheet.directives.table import ResolvedTable
from truesheet.document.blocks import Block, PartIndex
from truesheet.findings import Location
from truesheet.model.text import Snippet, Wording
from truesheet.render.templates import fill_block

HERE = Location("a.md")


@dataclass(frozen=True, eq=False)
class Sign(Directive):
    kind = "road-sign"

    lines: tuple[Wording, ...] = field(metadata=comment("line of the {kind} {name} in {chapter}"))
    forgotten: Wording | None = None

    @classmethod
    def read(cls, fence, options):
        return None

    def resolve(self, resolved, context, findings):
        return None


def test_each_directive_is_found_by_the_name_of_its_module():
    assert {"table", "order-code", "errata"} <= DIRECTIVES.keys()
    assert DIRECTIVES["order-code"].__module__.endswith(".order_code")


def test_each_text_in_the_fields_is_listed_with_its_comment():
    sign = Sign(Snippet("stop", HERE), Wording("Stop", HERE), (Wording("Halt", HERE), Wording("Wait", HERE)))
    assert [(wording.text, said) for wording, said in sign.list_texts("roads")] == [
        ("Stop", "caption of the road sign stop"),
        ("Halt", "line of the road sign stop in roads"),
        ("Wait", "line of the road sign stop in roads"),
    ]


def test_a_text_without_a_comment_raises():
    with pytest.raises(TypeError, match="without a translator's comment"):
        list(Sign(Snippet("stop", HERE), None, (), Wording("Halt", HERE)).list_texts("roads"))


def test_a_directive_that_lacks_a_stage_cannot_be_made():
    class Half(Directive):
        @classmethod
        def read(cls, fence, options):
            return cls(fence.name, None)

    with pytest.raises(TypeError, match="resolve"):
        Half(Snippet("half", HERE), None)


@pytest.mark.parametrize("medium", ["paper", "web"])
def test_a_block_without_a_template_raises(medium):
    class Bare(Block):
        template = "bare"

    with pytest.raises(LookupError, match=r"bare\.html"):
        fill_block(Bare(0), medium)


def test_a_template_of_one_medium_does_not_serve_the_other():
    assert "part-numbers" in fill_block(PartIndex(0, ()), "web")
    with pytest.raises(LookupError, match=r"paper/index\.html"):
        fill_block(PartIndex(0, ()), "paper")


@pytest.mark.parametrize("body", ["Mind the gap.", "text: Mind the gap."])
def test_an_option_that_the_schema_lacks_raises(tmp_path, monkeypatch, body):
    monkeypatch.setattr(NoteDirective, "read", lambda fence, options: options.wording("titel"))
    with pytest.raises(KeyError, match="titel"):
        truesheet.check(write_project(tmp_path, {"chapters/a.md": f"```{{note}}\n{body}\n```\n"}))


def test_a_quoted_text_that_is_not_listed_is_reported_by_the_build(tmp_path, monkeypatch):
    monkeypatch.setattr(ResolvedTable, "list_quoted_texts", lambda _: ())
    table = "title: T\ncolumns: {L: {label: Length}}\nrows: {a: {L: 1}}\n"
    project = write_project(tmp_path, {"catalog.yaml": "title: A\nlanguages: [en, de]\n", "tables/t.yaml": table})
    assert not truesheet.check(project).findings
    [finding] = truesheet.build(project, format="html").findings
    assert (finding.code, finding.line) == ("translation.missing", 2)
