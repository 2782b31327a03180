"""Renders change lists as one page, which has no script and loads nothing."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from markupsafe import Markup

from truesheet.document.change_list import ChangeLine, ChangeList, NewCell
from truesheet.document.spans import Link, Picture, Rich, to_plain
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.fonts import BUILT_IN, LANGUAGE_FAMILY, list_faces
from truesheet.render.inline import InlineHtml, embed_picture, make_data_url
from truesheet.render.styles import declare_font, make_palette

# In characters: of a value in a table, and of a label with its value in a list of four columns.
_LONGEST_VALUE, _LONGEST_NARROW = 30, 16


def render_change_lists(lists: Sequence[ChangeList], theme: Theme, is_draft: bool) -> str:
    styles = Markup(_make_styles(theme))
    return templates.fill_template(
        "web/change_list", lists=lists, html=_ChangesHtml(lists[0].words), styles=styles, is_draft=is_draft
    )


def _make_styles(theme: Theme) -> str:
    colors = ";".join(f"--{use}:{color}" for use, color in make_palette(theme).items())
    rules = [f":root{{{colors}}}", f"@page{{size:{theme.paper}}}", (BUILT_IN / "changes.css").read_text("utf-8")]
    # Fonts are most of the file, so it carries only the first family, without the style that it hardly needs.
    every = list_faces(theme, for_web=True)
    for face in (face for face in every if face.family == every[0].family and face.style != "bold_italic"):
        rules.append(declare_font(face, "Catalog", make_data_url("application/octet-stream", face.content)))
    for face in (face for face in every if face.family == LANGUAGE_FAMILY):
        rules.append(declare_font(face, face.family, make_data_url("application/octet-stream", face.content)))
    return "\n".join(rules)


class _ChangesHtml(InlineHtml):
    """The writer of a change list's text, with what its template asks about the lines."""

    def write_link(self, link: Link) -> str:
        return self.write_inline(link.children)

    def write_picture(self, picture: Picture, style: str, width: float | None = None) -> Markup:
        return embed_picture(picture, style)

    @staticmethod
    def split_lines(lines: Sequence[ChangeLine]) -> tuple[list[list[ChangeLine]], list[ChangeLine]]:
        """Those of a table, in runs with the same subjects; and sentences, for which its columns are too narrow."""
        prose = [line for line in lines if max(len(to_plain(line.old)), len(to_plain(line.new))) > _LONGEST_VALUE]
        long = set(prose)
        runs = groupby((line for line in lines if line not in long), key=lambda line: line.subjects)
        return [list(run) for _, run in runs], prose

    @staticmethod
    def group_facts(facts: Sequence[NewCell]) -> Iterator[tuple[Rich, list[NewCell], bool]]:
        """Under their headings, and whether they are narrow."""
        for under, run in groupby(facts, key=lambda fact: fact.under):
            own = list(run)
            yield under, own, all(len(to_plain(fact.label + fact.value)) <= _LONGEST_NARROW for fact in own)
