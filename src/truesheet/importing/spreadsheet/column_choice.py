"""Finds the column that an option names, by its header or its letter."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from truesheet.errors import UsageError
from truesheet.hints import format_list, suggest_name
from truesheet.importing.spreadsheet.headings import Heading
from truesheet.importing.spreadsheet.names import name_columns


@dataclass(frozen=True)
class Header:
    """The headings of a table's columns, each with its letter on the sheet."""

    headings: Sequence[Heading]
    letters: Sequence[str]

    def has_column(self, wanted: str) -> bool:
        return bool(self._match_header(wanted)) or self._match_letter(wanted) is not None

    def find_column(self, wanted: str, option: str, remarks: list[str]) -> int:
        """A:A is always a letter, as in a formula."""
        named, lettered = self._match_header(wanted), self._match_letter(wanted)
        if len(named) > 1:
            choice = format_list([self.spell_letter(at) for at in named])
            raise UsageError(f"several columns are called '{wanted}'. Give {option} the column's letter: {choice}.")
        if not named and lettered is None:
            known = filter(None, (heading.written for heading in self.headings))
            raise UsageError(f"{option}: there is no column '{wanted}'. {suggest_name(wanted, known)}")
        if named and lettered not in (None, named[0]):
            both = f"{wanted} is both a column's letter and the header of column {self.letters[named[0]]}"
            by_letter = f"{option} {wanted}:{wanted} for column {wanted}"
            if self.headings[named[0]].written == wanted:
                by_header = f"{option} {self.spell_letter(named[0])} for the one headed {wanted}"
                raise UsageError(f"{option}: {both}. Give {by_letter}, or {by_header}.")
            remarks.append(f"{both}; the header is taken, so give {by_letter}")
        return named[0] if named else self.letters.index(wanted.partition(":")[0])

    def spell_letter(self, at: int) -> str:
        letter = self.letters[at]
        return f"{letter}:{letter}" if self._match_header(letter) else letter

    def spell_column(self, at: int) -> str:
        """What an option must say to name this column alone."""
        written = self.headings[at].written
        is_plain = self._match_header(written) == [at] and self._match_letter(written) in (None, at)
        return written if is_plain else self.spell_letter(at)

    def describe_column(self, at: int) -> str:
        return f"'{self.headings[at].written}'" if self.headings[at].written else f"column {self.letters[at]}"

    def _match_letter(self, wanted: str) -> int | None:
        letter = re.sub(r"^([A-Z]+):\1$", r"\1", wanted)
        return self.letters.index(letter) if letter in self.letters else None

    def _match_header(self, wanted: str) -> list[int]:
        labels = [heading.label for heading in self.headings]
        ways = [([heading.written for heading in self.headings], wanted), (labels, wanted)]
        if self._match_letter(wanted) is None:  # The letter D is not the header d.
            ways += [([label.casefold() for label in labels], wanted.casefold())]
            ways += [(name_columns(self.headings, [f"column_{letter}" for letter in self.letters]), wanted)]
        matches = ([at for at, text in enumerate(texts) if text == name != ""] for texts, name in ways)
        return next(filter(None, matches), [])
