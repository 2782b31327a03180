"""Runs one job. Each kind imports its libraries only when it is needed."""

import contextlib
from typing import assert_never

from truesheet.model.theme import Theme
from truesheet.render.fonts import load_metrics
from truesheet.render.jobs import CitationsJob, Job, LayoutJob, MergeJob, Rendered, ThemeFault, WebJob
from truesheet.stack import call_with_room


def get_ready(theme: Theme) -> None:
    """Loads what PDF needs. What is missing will be reported by the first job that needs it."""
    with contextlib.suppress(Exception):
        from truesheet.render.paper.pages import demand_pango

        demand_pango()
        from truesheet.render.paper import engine, layout, preflight  # noqa: F401

        document = engine.load_engine(theme).lay_out("<table><tr><th>0</th><td>0</td></tr></table>", "", {}, {})
        engine.write(document, {}, lambda *_: None)
        for is_bold in (False, True):
            load_metrics(theme).width("0", is_bold)


def run(job: Job, theme: Theme) -> Rendered:
    return call_with_room(lambda: _run(job, theme))


def _run(job: Job, theme: Theme) -> Rendered:
    try:
        if isinstance(job, WebJob):
            from truesheet.render.web.pages import render_web

            return render_web(job, theme)
        if isinstance(job, CitationsJob):
            from truesheet.render.paper.citations import fill_in_citations

            return fill_in_citations(job)
        if isinstance(job, MergeJob):
            from truesheet.render.paper.merging import merge_parts

            if not job.is_press:
                return merge_parts(job)
            from truesheet.render.press.pdfx import make_press_file

            return make_press_file(merge_parts(job), theme)
        if isinstance(job, LayoutJob):
            from truesheet.render.paper.pages import render_paper

            return render_paper(job, theme)
        assert_never(job)
    except ThemeFault as fault:
        return Rendered(flaws=(fault.flaw,))
