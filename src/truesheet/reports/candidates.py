"""The candidates of a selection as plain text, in one language."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from truesheet.document.spans import to_plain
from truesheet.expressions.values import Value, as_text
from truesheet.hints import shorten
from truesheet.language.words import Word
from truesheet.model.calculation import Verdict
from truesheet.quantities.measures import Measure
from truesheet.reports.working import format_given, format_sides, format_text, format_value
from truesheet.resolve.calculations import ResolvedStep
from truesheet.resolve.candidates import CandidateOutcome
from truesheet.resolve.outcomes import Outcome, VerdictResult, convert_outcome
from truesheet.resolve.steps import StepPath, list_deciding_steps
from truesheet.typeset.worked_lines import work_verdict
from truesheet.typeset.writer import NOT_APPLICABLE, Writer

# Up to this many candidates are all shown. Of more, the first that pass are, and a few for each reason.
_MOST_IN_FULL, _MOST_PASSING, _MOST_FOR_A_REASON = 100, 50, 5
_WIDEST_CELL = 40


@dataclass(frozen=True)
class _Unmet:
    """A verdict that a candidate does not meet, in the call that `path` names."""

    candidate: CandidateOutcome
    path: StepPath
    place: int


def format_verdict_name(verdict: Verdict, writer: Writer) -> str:
    return format_text(writer.write_wording(verdict.label)) or " ".join(verdict.condition.source.text.split())


def format_candidates(common: Outcome, candidates: Sequence[CandidateOutcome], writer: Writer) -> str:
    passing = [candidate for candidate in candidates if candidate.passed]
    is_full = len(candidates) <= _MOST_IN_FULL
    shown = candidates if is_full else passing[:_MOST_PASSING]
    most = len(candidates) if is_full else _MOST_FOR_A_REASON
    steady = convert_outcome(common, writer.resolved.catalog.display)
    deciding = dict(list_deciding_steps(common.calculation))
    varying = {path: step for path, step in deciding.items() if _find_value(steady, path) is None}
    results = [
        f"{'.'.join(path)} = {format_value(value, step.type, writer)}  {_format_label(step, writer)}"
        for path, step in deciding.items()
        if (value := _find_value(steady, path)) is not None
    ]
    failing = [candidate for candidate in candidates if not candidate.passed]
    count = writer.write_word(Word.CANDIDATES_PASSING, passed=len(passing), count=len(candidates))
    table = list(_format_table(shown, 0 if is_full else len(passing) - len(shown), varying, writer))
    sections = {
        writer.write_word(Word.GIVEN): format_given(steady, writer),
        writer.write_word(Word.CALCULATION): results,
        count: table,
        writer.write_word(Word.WARNING): list(_format_unmet(passing, "warning", most, writer)),
        writer.write_word(Word.WHY_THEY_FAIL): [
            *_format_unmet(failing, "error", most, writer),
            *_format_faults(failing, most, writer),
        ],
    }
    blocks = ["\n  ".join([title, *lines]) for title, lines in sections.items() if lines or title == count]
    blocks += [] if is_full else [writer.write_word(Word.LIST_IS_SHORTENED, option="--format json")]
    text = "\n\n".join([to_plain(writer.write_wording(common.calculation.source.title)), *blocks])
    return "\n".join(line.rstrip() for line in text.splitlines())


def _find_value(outcome: Outcome, path: StepPath) -> Value | None:
    if not path[1:]:
        return outcome.values.get(path[0])
    return _find_value(outcome.calls[path[0]], path[1:]) if path[0] in outcome.calls else None


def _format_label(step: ResolvedStep, writer: Writer) -> str:
    return format_text(writer.write_wording(step.source.label))


def _format_table(
    candidates: Sequence[CandidateOutcome], left_out: int, steps: Mapping[StepPath, ResolvedStep], writer: Writer
) -> Iterator[str]:
    if not candidates:
        return
    names, display = list(candidates[0].choices), writer.resolved.catalog.display
    rows = [[*names, *(".".join(path) for path in steps), writer.write_word(Word.CHECK)]]
    for candidate in candidates:
        outcome = convert_outcome(candidate.printable, display)
        cells = (_format_cell(_find_value(outcome, path), step, writer) for path, step in steps.items())
        rows.append([*map(as_text, candidate.choices.values()), *cells, _format_result(candidate, writer)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    sides = [*"<" * len(names), *(">" if step.type.kind == "number" else "<" for step in steps.values()), "<"]
    for row in rows:
        yield "  ".join(f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True))
    yield from _format_rest(left_out, writer)
    yield from [""] if steps else []
    yield from (f"{'.'.join(path)}: {_format_label(step, writer)}" for path, step in steps.items())


def _format_cell(value: Value | None, step: ResolvedStep, writer: Writer) -> str:
    if value is None:
        return NOT_APPLICABLE
    text = format_value(value, step.type, writer)
    if len(text) <= _WIDEST_CELL or not isinstance(value, tuple):
        return text
    numbers = sorted((element for element in value if isinstance(element, Measure)), key=lambda number: number.base)
    if not numbers:
        return shorten(text, _WIDEST_CELL)
    return f"[{format_value(numbers[0], step.type, writer)} … {format_value(numbers[-1], step.type, writer)}]"


def _format_result(candidate: CandidateOutcome, writer: Writer) -> str:
    if not candidate.passed:
        return writer.write_word(Word.NOT_MET)
    is_clean = all(result.is_met for result in candidate.outcome.walk_verdicts())
    return writer.write_word(Word.MET) + ("" if is_clean else f" ({writer.write_word(Word.WARNING)})")


def _walk_results(outcome: Outcome, path: StepPath = ()) -> Iterator[tuple[StepPath, int, VerdictResult]]:
    for name, call in outcome.calls.items():
        yield from _walk_results(call, (*path, name))
    yield from ((path, place, result) for place, result in enumerate(outcome.verdicts))


def _format_unmet(candidates: Sequence[CandidateOutcome], severity: str, most: int, writer: Writer) -> Iterator[str]:
    groups: dict[tuple[StepPath, int], list[_Unmet]] = {}
    for candidate in candidates:
        for path, place, result in _walk_results(candidate.outcome):
            if not result.is_met and result.verdict.severity == severity:
                groups.setdefault((path, id(result.verdict)), []).append(_Unmet(candidate, path, place))
    for group in sorted(groups.values(), key=len, reverse=True):
        lines = [_format_verdict(unmet, writer) for unmet in group[:most]]
        yield f"{lines[0][0]} ({len(group)})"
        yield from _format_reasons([unmet.candidate for unmet in group], [reason for _, reason in lines], writer)


def _format_verdict(unmet: _Unmet, writer: Writer) -> tuple[str, str]:
    """The verdict in symbols, and with this candidate's values."""
    outcome = convert_outcome(unmet.candidate.printable, writer.resolved.catalog.display)
    for name in unmet.path:
        outcome = outcome.calls[name]
    result = outcome.verdicts[unmet.place]
    line = work_verdict(outcome, result, writer, is_plain=True)
    sides = format_sides(line)
    heading = ": ".join(filter(None, [".".join(unmet.path), format_text(line.label), sides[0]]))
    return heading, sides[-1] if sides[1:] and not result.is_empty else format_text(line.result)


def _format_faults(candidates: Sequence[CandidateOutcome], most: int, writer: Writer) -> Iterator[str]:
    groups: dict[str | None, list[tuple[CandidateOutcome, str]]] = {}
    for candidate in candidates:
        for fault in candidate.faults:
            groups.setdefault(fault.name, []).append((candidate, fault.error.message))
    for name, group in groups.items():
        source = group[0][0].outcome.calculation.source
        part = source.steps.get(name) or source.inputs[name] if name else None
        label = format_text(writer.write_wording(part.label)) if part else writer.write_word(Word.CHECK)
        yield f"{label or name} ({len(group)})"
        yield from _format_reasons([each for each, _ in group], [message for _, message in group[:most]], writer)


def _format_reasons(candidates: Sequence[CandidateOutcome], reasons: Sequence[str], writer: Writer) -> Iterator[str]:
    """There are reasons for the first candidates only."""
    names = [" / ".join(map(as_text, candidate.choices.values())) + ":" for candidate in candidates[: len(reasons)]]
    width = max(map(len, names))
    yield from (f"  {name:<{width}} {reason}" for name, reason in zip(names, reasons, strict=True))
    yield from (f"  {line}" for line in _format_rest(len(candidates) - len(reasons), writer))


def _format_rest(count: int, writer: Writer) -> list[str]:
    return [writer.write_word(Word.AND_MORE, count=count)] if count else []
