"""{cards}: an overview of a table, with a card for each row or group."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from truesheet.directives.base import ComposeContext, Directive, ResolvedDirective
from truesheet.document.blocks import Block
from truesheet.document.spans import Picture, Place, Rich, drop_links, to_plain
from truesheet.finding_codes.chapters import CHAPTER_LAYOUT
from truesheet.findings import Collector
from truesheet.model.chapter import Fence
from truesheet.model.table import Absent, Column, Group, Row, Table
from truesheet.model.text import Formula, Snippet, Wording
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.drawings import Drawing, find_drawing
from truesheet.resolve.formulas import Context
from truesheet.resolve.inline import find_target
from truesheet.resolve.selections import Selection, find_columns, find_table, list_visible_columns, select_groups
from truesheet.resolve.wordings import list_notes, list_words
from truesheet.source import schema
from truesheet.source.fields import Fields
from truesheet.source.inline import to_figure_name
from truesheet.source.schema import Schema
from truesheet.typeset.grid_cells import write_note_mark
from truesheet.typeset.summaries import summarize_cells, write_column_name
from truesheet.typeset.writer import Writer

# The options that name a column for one part of a card.
_PARTS = ("heading", "text", "image", "link")
_USUAL_VALUES, _MOST_CARDS = 3, 200


@dataclass(frozen=True, eq=False)
class CardsDirective(Directive):
    """A {cards}. `parts` has the columns that its options name, by option."""

    kind = "cards"
    options = Schema(
        "{cards}",
        {
            "title": schema.wording("A line above the cards."),
            "columns": schema.several("The columns whose values a card lists. By default the first three."),
            "heading": schema.text("The column with a card's heading. By default the id."),
            "text": schema.text("The column with a few words below the heading."),
            "image": schema.text("The column that names a card's figure. By default one of type picture."),
            "link": schema.text("The column that names the chapter to which a card leads. By default its row."),
            "where": schema.text("A condition that selects the rows."),
            "per": schema.choice("A card for each row or each group. By default for groups, if any.", "row", "group"),
            "across": schema.count("How many cards stand in a row.", 1, 4),
        },
    )
    argument = "a table"

    columns: tuple[Snippet, ...] | None
    parts: dict[str, Snippet]
    where: Formula | None
    per: Snippet | None
    across: int | None

    @classmethod
    def read(cls, fence: Fence, options: Fields) -> Self:
        return cls(
            fence.name,
            options.wording("title"),
            options.snippets("columns") if "columns" in options else None,
            {part: name for part in _PARTS if (name := options.snippet(part))},
            options.formula("where"),
            options.snippet("per"),
            options.integer("across"),
        )

    def resolve(self, resolved: ResolvedCatalog, context: Context, findings: Collector) -> "ResolvedCards | None":
        table = find_table(self.name, resolved, findings)
        if table is None:
            return None
        findings = findings.about(table=table.name)
        parts = {part: found for part, name in self.parts.items() for found in find_columns([name], table, findings)}
        if picture := next((column for column in table.columns.values() if column.is_picture), None):
            parts.setdefault("image", picture)
        others = [column for column in list_visible_columns(table) if column not in parts.values()]
        values = others[:_USUAL_VALUES] if self.columns is None else find_columns(self.columns, table, findings)
        groups = select_groups(table, self.where, resolved, context, findings)
        has_groups = any(group.id for group in table.groups)
        if self.per and self.per.text == "group" and not has_groups:
            findings.add(CHAPTER_LAYOUT, f"{table.name} has no groups", self.per.location, "Remove 'per'.")
        per_group = has_groups and not (self.per and self.per.text == "row")
        subjects = groups if per_group else [replace(g, rows=(row,)) for g in groups for row in g.rows]
        if len(subjects) > _MOST_CARDS:
            message = f"these are {len(subjects)} cards, and an overview has at most {_MOST_CARDS}"
            findings.add(CHAPTER_LAYOUT, message, self.name.location, "Choose rows with 'where', or use {table}.")
            return None
        for part, column in (each for each in parts.items() if each[0] in self.parts):
            if mixed := next(
                (g for g in subjects if len({row.cells[column.name].content for row in g.rows}) > 1), None
            ):
                message = f"the rows of {mixed.id} differ in {column.name}, but its card has only one {part}"
                advice = "Make it a shared cell of the group, or write 'per: row'."
                findings.add(CHAPTER_LAYOUT, message, self.parts[part].location, advice)
        cards = tuple(_resolve_card(group, table, parts, resolved, findings) for group in subjects)
        printed = (*(parts[part] for part in ("heading", "text") if part in parts), *values)
        selection = Selection(table, table.title, printed, groups, shows_ids=not per_group)
        return ResolvedCards(self, selection, tuple(values), parts, cards, per_group) if cards else None


class _ResolvedCard(NamedTuple):
    """The subject of a card: a group, with only one row if the card is for that. `link` begins with #."""

    group: Group
    drawing: Drawing | None
    link: Snippet | None


def _resolve_card(
    group: Group, table: Table, parts: dict[str, Column], resolved: ResolvedCatalog, findings: Collector
) -> _ResolvedCard:
    name, link = (_read_name(group.rows[0], parts.get(part), findings) for part in ("image", "link"))
    if "image" not in parts:
        photos = (each for each in table.figures if (own := resolved.catalog.figures.get(each.text)) and own.is_photo)
        name = next(photos, next(iter(table.figures), None))
    drawing = find_drawing(name._replace(text=to_figure_name(name.text)), resolved, findings) if name else None
    if link and not link.text.startswith("#"):
        link = link._replace(text=f"#chapter-{link.text}")
    return _ResolvedCard(group, drawing, link)


def _read_name(row: Row, column: Column | None, findings: Collector) -> Snippet | None:
    if column is None or isinstance((cell := row.cells[column.name]).content, Absent):
        return None
    if isinstance(cell.content, str):
        return Snippet(str(cell.content), cell.location)
    message = f"a card needs a name in {column.name}, but this is none"
    findings.add(CHAPTER_LAYOUT, message, cell.location, "Give the column 'type: text'.", row=row.id)
    return None


class Card(NamedTuple):
    """A card. `values` are names with their amounts. Print leads to `place`, and the site prefers the `sheet`."""

    picture: Picture | None
    is_photo: bool
    heading: Rich
    text: Rich
    values: tuple[tuple[Rich, Rich], ...]
    place: Place | None
    sheet: Place | None


@dataclass(frozen=True)
class Cards(Block):
    """A grid of cards, with `across` in each row."""

    template = "cards"

    title: Rich
    cards: tuple[Card, ...]
    across: int
    notes: tuple[tuple[str, Rich], ...]


@dataclass(frozen=True)
class ResolvedCards(ResolvedDirective):
    """A {cards} with its rows, pictures and links. `selection` has every column that is printed."""

    directive: CardsDirective
    selection: Selection
    values: tuple[Column, ...]
    parts: dict[str, Column]
    cards: tuple[_ResolvedCard, ...]
    per_group: bool

    @property
    def tables(self) -> Iterable[Table]:
        return (self.selection.table,)

    @property
    def drawings(self) -> Iterable[Drawing]:
        return [card.drawing for card in self.cards if card.drawing]

    @property
    def links(self) -> Iterable[Snippet]:
        return dict.fromkeys(card.link for card in self.cards if card.link)

    def list_quoted_texts(self) -> Iterator[Wording | None]:
        selection = self.selection
        yield from (column.label for column in self.values)
        yield from (card.group.label for card in self.cards if self.per_group and "heading" not in self.parts)
        for column in selection.columns:
            yield from (words for row in selection.rows for words in list_words(row.cells[column.name].content))
        yield from (selection.table.notes[key] for key in list_notes(selection))

    def compose(self, context: ComposeContext) -> Iterator[Block]:
        writer, table, keys = context.writer, self.selection.table, list_notes(self.selection)
        marks = {key: f"{n})" for n, key in enumerate((key for key in keys if key in table.marked_notes), 1)}
        yield Cards(
            context.origin,
            writer.write_wording(self.directive.title),
            tuple(self._compose_card(card, marks, writer) for card in self.cards),
            self.directive.across or _choose_across(len(self.cards), context.share),
            tuple((marks.get(key, ""), writer.write_wording(table.notes[key])) for key in keys),
        )

    def _compose_card(self, card: _ResolvedCard, marks: dict[str, str], writer: Writer) -> Card:
        table, group, first = self.selection.table, card.group, card.group.rows[0]

        def write_part(part: str) -> Rich:
            column = self.parts.get(part)
            if column is None or not (text := summarize_cells(group.rows, column, marks, writer)):
                return ()
            return text + write_note_mark(column.note, marks)

        if self.per_group:
            heading = write_part("heading") or writer.write_wording(group.label) or (group.id or "",)
        else:
            heading = write_part("heading") or writer.write_string(first.id)
            heading += write_note_mark(table.id_note, marks) + write_note_mark(table.row_notes.get(first.id), marks)
        amounts = ((column, summarize_cells(group.rows, column, marks, writer)) for column in self.values)
        return Card(
            writer.make_picture(card.drawing, to_plain(heading)) if card.drawing else None,
            bool(card.drawing and card.drawing.figure.is_photo),
            drop_links(heading),
            write_part("text"),
            tuple((write_column_name(column, marks, writer), amount) for column, amount in amounts if amount),
            *self._find_places(card, group.rows, writer),
        )

    def _find_places(
        self, card: _ResolvedCard, rows: Sequence[Row], writer: Writer
    ) -> tuple[Place | None, Place | None]:
        sitemap, table, sheet = writer.sitemap, self.selection.table, None
        if sitemap is None:
            return None, None
        if card.link:
            target = find_target(card.link, writer.scope, Collector())
            place = sitemap.find_place(target) if target else None
        else:
            place = next(filter(None, (sitemap.rows.get((table.name, row.id)) for row in rows)), None)
            if len(rows) == 1 or table.datasheets == "groups":
                sheet = sitemap.sheets.get((table.name, rows[0].id))
        if place:
            writer.cite(place, ())
        return place, sheet


def _choose_across(count: int, share: float) -> int:
    """So that no card is left alone in the last row, where that can be helped."""
    if share < 100:
        return 2 if share > 55 else 1
    return 2 if count in (1, 2, 4) else 4 if count % 3 and (count > 9 or count in (7, 8)) else 3
