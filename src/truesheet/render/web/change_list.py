"""Renders change lists as one page, which has no script and loads nothing."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from markupsafe import Markup

from truesheet.document.change_list import ChangeLine, ChangeList, NewCell
from truesheet.document.spans import Link, Picture, Rich, to_plain
from truesheet.model.theme import Theme
from truesheet.render import templates
from truesheet.render.inline import InlineHtml, embed_picture
from truesheet.render.web.single_page import make_page_styles

# In characters: of a value in a table, and of a label with its value in a list of four columns.
_LONGEST_VALUE, _LONGEST_NARROW = 30, 16


def render_change_lists(lists: Sequence[ChangeList], theme: Theme, is_draft: bool) -> str:
    styles = Markup(make_page_styles(theme, "changes.css", ("regular", "italic", "bold")))
    return templates.fill_template(
        "web/change_list", lists=lists, html=_ChangesHtml(lists[0].words), styles=styles, is_draft=is_draft
    )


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
