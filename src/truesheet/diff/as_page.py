"""A comparison as one HTML file for customers. It has no script, and loads nothing."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from importlib.resources import files
from itertools import groupby

from truesheet.diff.comparison import CatalogChanges, Comparison
from truesheet.diff.formatting import Voice
from truesheet.diff.summary import Account, Item, Line, Section, account_of
from truesheet.document import spans
from truesheet.document.spans import Rich, Span, plain
from truesheet.language.numbers import THIN
from truesheet.model.theme import DEFAULT_COLORS, Theme

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
# By a theme's name for the style: the built-in file, and how CSS describes it.
_FACES = {
    "regular": ("SourceSans3-Regular.woff2", "font-weight:400"),
    "italic": ("SourceSans3-It.woff2", "font-weight:400;font-style:italic"),
    "bold": ("SourceSans3-Semibold.woff2", "font-weight:600"),
}
# From so many rows, a list of new ones leaves their values to the catalog.
_MOST_WITH_VALUES = 12
# In characters: of a value in a table, and of a label with its value in a list of four columns.
_LONGEST_VALUE, _LONGEST_NARROW = 30, 16


def comparison_page(comparison: Comparison, code: str | None, remarks: list[str]) -> str:
    """In the language of the first catalog, unless one is named. It has that catalog's theme."""
    first = next(filter(None, comparison.catalogs), comparison.catalogs[0])
    code = code or first.edition.catalog.source_language
    shown = list(filter(None, comparison.catalogs)) or comparison.catalogs
    told = [(changes, account_of(changes, code, True, remarks)) for changes in shown]
    voice = told[0][1].voice
    title = f"{voice.word('What has changed')}: {', '.join(plain(account.title) for _, account in told)}"
    head = [
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{escape(title)}</title>",
        f"<style>\n{_styles(first.edition.catalog.theme)}</style>",
    ]
    draft = [] if comparison.is_whole else [f'<p class="draft">{escape(voice.word("DRAFT"))}</p>']
    body = [*draft, *(line for part in told for line in _catalog(*part))]
    start = ["<!DOCTYPE html>", f'<html lang="{escape(voice.language.tag)}">']
    return "\n".join([*start, "<head>", *head, "</head>", "<body><main>", *body, "</main></body>", "</html>", ""])


def _styles(theme: Theme) -> str:
    colors = ";".join(f"--{use}:{color}" for use, color in {**DEFAULT_COLORS, **theme.colors}.items())
    rules = [f":root{{{colors}}}", f"@page{{size:{theme.paper}}}"]
    rules.append((files("truesheet.diff") / "page.css").read_text(encoding="utf-8"))
    for style, (name, description) in _FACES.items():
        built_in = files("truesheet.render") / "theme" / "fonts" / name
        font = theme.fonts.get(style) if "regular" in theme.fonts else built_in.read_bytes()
        if font:
            source = _data("application/octet-stream", font)
            rules.append(f'@font-face{{font-family:"Catalog";{description};src:url({source})}}')
    return "\n".join([*rules, ""])


def _data(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def _catalog(changes: CatalogChanges, account: Account) -> Iterator[str]:
    catalog, voice = changes.edition.catalog, account.voice
    yield "<article>\n<header>"
    if logo := catalog.theme.logo:
        yield f'<img src="{_data(logo.media_type, logo.content)}" alt="{escape(catalog.publisher or "")}">'
    yield f'<p class="kicker">{escape(voice.word("What has changed"))}</p>'
    yield f"<h1>{_html(account.title)}{_badge(account.status)}</h1>"
    editions = dict.fromkeys(side.catalog.edition for side in (changes.old, changes.new) if side)
    edition = f"{voice.word('Edition')} {' → '.join(filter(None, editions))}" if catalog.edition else ""
    if about := " · ".join(filter(None, (catalog.publisher, edition))):
        yield f'<p class="about">{escape(about)}</p>'
    yield "</header>"
    if account.counts:
        counts = (f"<div><dt>{escape(label)}</dt><dd>{count}</dd></div>" for label, count in account.counts)
        yield f'<dl class="counts">{"".join(counts)}</dl>'
    if not (account.tables or account.examples or account.status):
        yield f'<p class="nothing">{escape(voice.word("No changes"))}</p>'
    for section in account.tables:
        yield from _section(section, "h2", voice)
    if account.examples:
        yield f'<h2 class="part">{escape(voice.word("Worked examples"))}</h2>'
    for section in account.examples:
        yield from _section(section, "h3", voice)
    if notice := voice.text(catalog.notice):
        yield f"<footer>{_html(notice)}</footer>"
    yield "</article>"


def _badge(status: str) -> str:
    return f' <span class="badge">{escape(status)}</span>' if status else ""


def _section(section: Section, heading: str, voice: Voice) -> Iterator[str]:
    yield f"<section>\n<{heading}>{_html(section.title)}{_badge(section.status)}</{heading}>"
    entries = [(label, "", _html(text)) for label, text in section.remarks]
    if section.added:
        entries.append((voice.word("Added"), "added", _added(section.added)))
    if section.removed:
        entries.append((voice.word("Removed"), "removed", _names(section.removed)))
    if entries:
        pairs = (f'<dt class="{kind}">{escape(label)}</dt><dd>{text}</dd>' for label, kind, text in entries)
        yield f'<dl class="range">{"".join(pairs)}</dl>'
    if short := [line for line in section.lines if not _is_prose(line)]:
        yield from _table(replace(section, lines=short), voice)
    yield from (_prose(line, voice) for line in section.lines if _is_prose(line))
    yield "</section>"


def _is_prose(line: Line) -> bool:
    return max(len(plain(line.old)), len(plain(line.new))) > _LONGEST_VALUE


def _prose(line: Line, voice: Voice) -> str:
    """Sentences are compared one above the other, as a column for numbers is too narrow for them."""
    texts = "".join(
        f'<dt>{escape(voice.word(label))}</dt><dd class="{kind}">{_html(text) or "–"}</dd>'
        for label, kind, text in (("Before", "old", line.old), ("Now", "now", line.new))
    )
    subject = f"{_names(line.subjects)}{_html(line.what)}"
    return f'<div class="prose"><p>{subject}</p><dl>{texts}</dl></div>'


def _added(items: Sequence[Item]) -> str:
    if len(items) > _MOST_WITH_VALUES:
        return _names([item.name for item in items])
    blocks = []
    for name, facts in items:
        listing = ""
        for under, own in groupby(facts, key=lambda fact: fact.under):
            pairs = [(label, value) for _, label, value in own]
            is_narrow = all(len(plain(label + value)) <= _LONGEST_NARROW for label, value in pairs)
            values = "".join(
                f"<li><span>{_html(label)}</span> <span>{_html(value)}</span></li>" for label, value in pairs
            )
            listing += f"<p>{_html(under)}</p>" if under else ""
            listing += f'<ul class="{"narrow" if is_narrow else "wide"}">{values}</ul>'
        blocks.append(f'<div class="item"><b>{_html(name)}</b>{listing}</div>')
    return "".join(blocks)


def _names(names: Sequence[Rich]) -> str:
    """Ids hold spaces and commas, so only a gap tells where one ends."""
    marked = " ".join(f"<b>{_html(name)}</b>" for name in names)
    width = max((len(plain(name)) for name in names), default=0)
    return f'<span class="names" style="--width:{width + 1}ch">{marked}</span>'


def _table(section: Section, voice: Voice) -> Iterator[str]:
    has_subjects = any(line.subjects for line in section.lines)
    heads = [f'<th scope="col" class="subject">{_html(section.subject)}</th>'] if has_subjects else []
    heads.append(f'<th scope="col">{escape(voice.word("Property"))}</th>')
    for kind, label in (("value", "Before"), ("value", "Now"), ("percent", "Change")):
        heads.append(f'<th scope="col" class="{kind}">{escape(voice.word(label))}</th>')
    yield f"<table>\n<thead><tr>{''.join(heads)}</tr></thead>"
    for subjects, own in groupby(section.lines, key=lambda line: line.subjects):
        lines = list(own)
        lead = f'<th scope="rowgroup" rowspan="{len(lines)}">{_names(subjects)}</th>' if subjects else ""
        lead = lead or (f'<td rowspan="{len(lines)}" class="none"></td>' if has_subjects else "")
        rows = (f"<tr>{lead if at == 0 else ''}{_cells(line, voice)}</tr>" for at, line in enumerate(lines))
        yield f"<tbody>{''.join(rows)}</tbody>"
    yield "</table>"


def _cells(line: Line, voice: Voice) -> str:
    computed = f" <small>{escape(voice.word('computed'))}</small>" if line.is_computed else ""
    return (
        f'<td class="what">{_html(line.what)}{computed}</td>'
        f'<td class="value old">{_html(line.old) or "–"}</td>'
        f'<td class="value new">{_html(line.new) or "–"}</td>'
        f'<td class="percent">{_span(line.percent)}</td>'
    )


def _html(rich: Rich) -> str:
    return "".join(map(_span, rich))


def _span(span: Span) -> str:
    match span:
        case spans.Styled(style="whole"):
            return f'<span class="whole">{_html(span.children)}</span>'
        case spans.Styled():
            return f"<{span.style}>{_html(span.children)}</{span.style}>"
        case spans.Stack():
            return f'<span class="stack"><span>{escape(span.upper)}</span> <span>{escape(span.lower)}</span></span>'
    return escape(plain((span,))).replace(THIN, f'<span class="thin">{THIN}</span>')
