"""Brings the entries of a PO file in line with the sources. No translation and no comment is ever dropped."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from truesheet.i18n.fuzzy_matching import find_fuzzy_matches
from truesheet.i18n.texts import SourceText
from truesheet.source.po import Key, PoEntry

# The notes that begin like this are written anew each time. Any other is someone's own.
OWN_NOTE = "Used as: "
_MOST_USES = 4


def update_entries(
    entries: Sequence[PoEntry], known: Mapping[Key, SourceText], needed: Sequence[Key], whole: bool
) -> list[PoEntry]:
    """In a file that need not be `whole`, a needed text gets an entry only if it replaces one that had an entry."""
    live = {entry.key: entry for entry in entries if not entry.is_obsolete}
    shelved = {entry.key: entry for entry in entries if entry.is_obsolete and entry.key not in live}
    revived = {key: replace(entry, is_obsolete=False) for key, entry in shelved.items() if key in known}
    kept = {key: describe_entry(entry, known[key]) for key, entry in (live | revived).items() if key in known}
    new = {key: describe_entry(PoEntry(key[0], known[key].source), known[key]) for key in needed if key not in kept}
    retired = [entry for key, entry in live.items() if key not in known]
    resting = [
        entry for entry in entries if entry.is_obsolete and not (entry.key in revived and entry is shelved[entry.key])
    ]
    # A text that stood in several places may have been edited in one of them.
    narrowed = [entry for key, entry in live.items() if key in kept and _has_lost_a_use(entry, kept[key])]
    sources = [*retired, *narrowed, *(resting if whole else ())]
    for key, old in find_fuzzy_matches(new, sources, list(live), needed).items():
        previous = old.previous if old.is_fuzzy and old.previous else (old.context, old.source)
        new[key] = replace(new[key], comments=old.comments).with_target(old.target, True, previous)
    current = kept | {key: entry for key, entry in new.items() if whole or entry.target}
    ordered = [current[key] for key in _order([key for key in live if key in kept], [*needed, *revived], current)]
    obsolete = [*resting, *(replace(entry, is_obsolete=True) for entry in retired)]
    return [*ordered, *_filter_obsolete(obsolete, ordered)]


def describe_entry(entry: PoEntry, text: SourceText) -> PoEntry:
    own = [OWN_NOTE + use for use in text.uses[:_MOST_USES]]
    notes = (*own, *(note for note in entry.notes if not note.startswith(OWN_NOTE)))
    return replace(
        entry, notes=notes, places=text.files[:_MOST_USES], previous=entry.previous if entry.is_fuzzy else None
    )


def _has_lost_a_use(before: PoEntry, after: PoEntry) -> bool:
    return not {*before.notes, *before.places} <= {*after.notes, *after.places}


def _order(settled: Sequence[Key], reading: Sequence[Key], present: Mapping[Key, PoEntry]) -> list[Key]:
    """Entries keep their places, and a new one follows the text that the reader meets before it."""
    placed = set(settled)
    followers: dict[Key | None, list[Key]] = defaultdict(list)
    anchor = None
    for key in (key for key in dict.fromkeys(reading) if key in present):
        if key in placed:
            anchor = key
        else:
            followers[anchor].append(key)
    return [*followers[None], *(each for key in settled for each in (key, *followers[key]))]


def _filter_obsolete(obsolete: Sequence[PoEntry], current: Sequence[PoEntry]) -> Iterator[PoEntry]:
    """All but the empty ones, and the suggestions that were only copied from an entry which is still there."""
    originals = {(entry.target, entry.comments) for entry in (*obsolete, *current) if entry.is_translated}
    for entry in obsolete:
        has_words = entry.target.strip() or entry.comments or any(not n.startswith(OWN_NOTE) for n in entry.notes)
        if has_words and not (entry.is_fuzzy and entry.previous and (entry.target, entry.comments) in originals):
            yield replace(entry, places=())
