"""Runs one job. Each kind imports its libraries only when it is needed."""

import contextlib
from typing import assert_never

from truesheet.render.fonts import metrics_of
from truesheet.render.jobs import BindingJob, Job, LayoutJob, Look, Rendered, ThemeFault, WebJob


def get_ready(look: Look) -> None:
    """Loads what PDF needs. What is missing will be reported by the first job that needs it."""
    with contextlib.suppress(Exception):
        from truesheet.render.paper.pages import demand_pango

        demand_pango()
        from truesheet.render.paper import engine

        engine.engine_for(look).lay_out("<p>0</p>", "", {}, {})
        for is_bold in (False, True):
            metrics_of(look).width("0", is_bold)


def run(job: Job, look: Look) -> Rendered:
    try:
        if isinstance(job, WebJob):
            from truesheet.render.web.pages import render_web

            return render_web(job, look)
        if isinstance(job, BindingJob):
            from truesheet.render.paper.merging import bind

            return bind(job)
        if isinstance(job, LayoutJob):
            from truesheet.render.paper.pages import render_paper

            return render_paper(job, look)
        assert_never(job)
    except ThemeFault as fault:
        return Rendered(flaws=(fault.flaw,))
