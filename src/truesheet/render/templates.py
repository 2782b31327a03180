"""Fills templates. A theme's own run in Jinja's immutable sandbox, and what they write is checked."""

import traceback
from collections.abc import Container, Iterable
from functools import cache, lru_cache
from typing import Any, Literal

import jinja2
from markupsafe import Markup

from truesheet.document.blocks import Block
from truesheet.document.spans import to_plain
from truesheet.finding_codes.rendering import THEME_TEMPLATE
from truesheet.language.words import Word
from truesheet.model.theme import Theme
from truesheet.render.fonts import BUILT_IN
from truesheet.render.jobs import Flaw, ThemeFault
from truesheet.render.sandbox import Sandbox
from truesheet.render.theme_policy import check_markup

Medium = Literal["paper", "web"]
_OPTIONS: dict[str, Any] = {
    "autoescape": True,
    "undefined": jinja2.StrictUndefined,
    "trim_blocks": True,
    "lstrip_blocks": True,
    "auto_reload": False,
}


def fill_template(name: str, /, **values: object) -> Markup:
    """A built-in template. A theme styles what it writes, but cannot replace it."""
    return Markup(_load_blocks().get_template(f"{name}.html").render(values))


def fill_block(block: Block, medium: Medium, **values: object) -> Markup:
    """Raises for a block that has no template in this medium."""
    return Markup(_find_template(block.template, medium).render(values, block=block))


@cache
def _find_template(name: str, medium: Medium) -> jinja2.Template:
    return _load_blocks().select_template([f"{medium}/{name}.html", f"{name}.html"])


def fill_frame(
    theme: Theme, name: str, addresses: Container[str], forms: Iterable[str] = (), /, **values: object
) -> Markup:
    """One that a theme may replace, so its values are plain and documented. `addresses` are the images it may name."""
    try:
        html = _load_frames(theme).fill(f"{name}.html", values)
    except Exception as error:  # A template can raise whatever its operators and filters raise.
        raise _make_fault(theme, error) from error
    if f"templates/{name}.html" in theme.files:
        check_markup(html, f"templates/{name}.html", addresses, forms)
    return Markup(html)


def _refuse_spans(value: object) -> object:
    if isinstance(value, tuple):
        raise TypeError("a template prints spans without html.write_text()")
    return value


@cache
def _load_blocks() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(BUILT_IN / "blocks"), finalize=_refuse_spans, **_OPTIONS
    )
    environment.globals["Word"], environment.filters["plain"] = Word, to_plain
    return environment


@lru_cache(maxsize=8)
def _load_frames(theme: Theme) -> Sandbox:
    def load_from_theme(name: str) -> tuple[str, str, None] | None:
        content = theme.files.get(f"templates/{name}")
        return None if content is None else (content.decode(), f"templates/{name}", None)

    built_in = jinja2.FileSystemLoader(BUILT_IN / "templates")
    loaders = [jinja2.FunctionLoader(load_from_theme), built_in, jinja2.PrefixLoader({"built-in": built_in})]
    return Sandbox(loader=jinja2.ChoiceLoader(loaders), **_OPTIONS)


def _make_fault(theme: Theme, error: Exception) -> Exception:
    places = [(entry.filename, entry.lineno or 1) for entry in traceback.extract_tb(error.__traceback__)]
    own = [place for place in places if place[0] in theme.files]
    if not own:
        own = [(path, 1) for path in theme.files if path.startswith("templates/")][:1]
    if not own:
        return error
    cause = getattr(error, "message", None) or str(error) or type(error).__name__
    cause = "it calls itself without end" if isinstance(error, RecursionError) else cause
    message = f"this template cannot be filled: {cause}"
    advice = "The manual's page on themes lists the templates and their values."
    return ThemeFault(Flaw(THEME_TEMPLATE.name, message, advice, file=own[-1][0], line=own[-1][1]))
