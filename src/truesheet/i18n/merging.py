"""Takes returned translations into a PO file's entries, and refuses each that does not fit its source."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from babel import Locale

from truesheet.finding_codes.translations import TRANSLATION_DUPLICATE, XLIFF_CONFLICT, XLIFF_SOURCE
from truesheet.findings import Collector
from truesheet.hints import shorten
from truesheet.i18n.progress import find_faults
from truesheet.i18n.texts import SourceText, unwrap
from truesheet.i18n.updating import describe_entry
from truesheet.i18n.xliff_reader import TransUnit
from truesheet.i18n.xliff_writer import compute_digest, make_unit_id
from truesheet.model.catalog import Translation
from truesheet.model.text import to_one_line
from truesheet.source.po import Key, PoEntry

OUTCOMES = ("translated", "fuzzy", "suggested", "unchanged", "empty", "refused")


def merge_units(
    entries: Sequence[PoEntry],
    effective: Mapping[Key, PoEntry],
    units: Sequence[TransUnit],
    known: Mapping[Key, SourceText],
    locale: Locale,
    findings: Collector,
) -> tuple[list[PoEntry], Counter[str]]:
    """Gives the entries, and how many units had each of the OUTCOMES. `effective` has the fallbacks as well."""
    own = {entry.key: entry for entry in entries if not entry.is_obsolete}
    by_id, by_source = {make_unit_id(key): key for key in known}, defaultdict(list)
    for key in known:
        by_source[key[1]].append(key)
    outcomes = Counter[str]()
    returned: dict[Key, TransUnit] = {}
    for unit in units:
        # Some tools copy the source into each target that is still to be done.
        is_empty = not unit.target or (unit.is_unsure and unit.target.split() == unit.source.split())
        found = _find_key(unit, by_id, by_source, Collector() if is_empty else findings)
        if found is None:
            outcomes["empty" if is_empty else "refused"] += 1
            continue
        blank = describe_entry(PoEntry(found[0], known[found].source), known[found])
        entry, present = own.get(found, blank), effective.get(found, blank)
        if unit.state == "unstated" and present.is_fuzzy and unit.target == unwrap(present.target):
            unit = replace(unit, state="draft")  # Nobody has confirmed it.
        outcome = (
            "empty"
            if is_empty
            else _classify_unit(unit, returned.setdefault(found, unit), present, known[found], locale, findings)
        )
        outcomes[outcome] += 1
        if outcome in ("translated", "fuzzy"):
            entry = entry.with_target(unit.target, unit.is_unsure, entry.previous if unit.is_unsure else None)
        said = {" ".join(line.lstrip("# ").split()) for line in (*entry.comments, *present.comments, *entry.notes)}
        remarks = dict.fromkeys([*unit.notes, *_keep_replaced(unit, present, outcome, findings)])
        notes = [f"# {note}" for note in remarks if " ".join(note.lstrip("# ").split()) not in said]
        if notes or outcome in ("translated", "fuzzy"):
            own[found] = replace(entry, comments=(*entry.comments, *notes))
    return [*own.values(), *(entry for entry in entries if entry.is_obsolete)], outcomes


def _find_key(
    unit: TransUnit, by_id: Mapping[str, Key], by_source: Mapping[str, Sequence[Key]], findings: Collector
) -> Key | None:
    """By its id. Where a tool has renumbered the units, by its source text."""
    alike = by_source.get(unit.source, ())
    if (key := by_id.get(unit.id)) and key[1].split() == unit.source.split():
        return key
    if key:
        message = f"the source of this unit was changed from '{shorten(key[1])}'"
        advice = "Only the target may be edited. Put the source back, and import the file again."
    elif unit.context is not None and (unit.context, unit.source) in alike:
        return unit.context, unit.source
    elif unit.context is None and len(alike) == 1:
        return alike[0]
    elif unit.context is None and alike:
        message = f"'{shorten(unit.source)}' has several meanings, and this unit has lost the id that tells which"
        advice = "Type the translation into the PO file."
    else:
        message = f"the project no longer has the text '{shorten(unit.source)}'"
        advice = "It was edited or removed after the export. Export again, to have its new wording translated."
    findings.add(XLIFF_SOURCE, message, unit.location, advice)
    return None


def _classify_unit(
    unit: TransUnit, first: TransUnit, present: PoEntry, text: SourceText, locale: Locale, findings: Collector
) -> str:
    target = unwrap(present.target)
    is_as_sent = compute_digest(unit.target) == unit.sent
    if unit.target == target and (present.is_translated or unit.is_unsure):
        return "unchanged"
    if is_as_sent and target not in (
        "",
        unit.target,
    ):  # The PO file was edited meanwhile, and the translator changed nothing.
        return "unchanged"
    translation = Translation(unit.target, unit.location, comments=(*present.comments, *unit.notes))
    # What is only partly translated lacks numbers, and is not printed.
    faults = [] if unit.state == "partial" else find_faults(text, translation, locale)
    findings.findings += faults
    if any(fault.severity == "error" for fault in faults):
        return "refused"
    if first.target != unit.target:
        message = f"'{shorten(unit.source)}' is translated twice"
        advice = f"It also stands in line {first.location.line}. Remove one of the two."
        findings.add(TRANSLATION_DUPLICATE, message, unit.location, advice)
        return "refused"
    if present.is_translated and unit.is_unsure:
        return "suggested"
    return "fuzzy" if unit.is_unsure else "translated"


def _keep_replaced(unit: TransUnit, present: PoEntry, outcome: str, findings: Collector) -> list[str]:
    """Where two people translated a text, the wording that gives way is kept as a comment."""
    target, quoted = unwrap(present.target), shorten(unit.source)
    if outcome == "suggested":
        message, comment = f"the new translation of '{quoted}' is marked as unsure", f"Suggested: {unit.target}"
    elif outcome == "translated" and present.is_translated and unit.sent != compute_digest(target):
        message, comment = f"this replaces a translation of '{quoted}' that was not sent with it", f"Replaced: {target}"
    else:
        return []
    advice = "Compare the two in the PO file, where this one stands as a comment."
    findings.warn(XLIFF_CONFLICT, message, unit.location, advice, notes=(shorten(comment, 200),))
    return [to_one_line(comment)]
