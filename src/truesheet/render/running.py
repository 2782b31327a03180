"""Runs one job. Each kind imports its libraries only when it is needed."""

from truesheet.render.jobs import BindingJob, Job, Look, Rendered, ThemeFault, WebJob


def run(job: Job, look: Look) -> Rendered:
    try:
        if isinstance(job, WebJob):
            from truesheet.render.web.pages import render_web

            return render_web(job, look)
        if isinstance(job, BindingJob):
            from truesheet.render.paper.binding import bind

            return bind(job)
        from truesheet.render.paper.pages import render_paper

        return render_paper(job, look)
    except ThemeFault as fault:
        return Rendered(flaws=(fault.flaw,))
