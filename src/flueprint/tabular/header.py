"""A table's header: which heading is which column."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

from flueprint.core.errors import nearest
from flueprint.core.spellings import fold
from flueprint.tabular.columns import Column, Wide
from flueprint.tabular.grid import PADDING
from flueprint.tabular.headings import BRACKETED, says_unit, splits, unit_after_name
from flueprint.tabular.mapping import Mapping, with_known_names

_ANY_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_INDEX = re.compile(r"Unnamed: |__index_level_")  # as pandas heads its index
_LONGEST_HEADING = 300


class _Candidate(NamedTuple):
    """A heading that could be a column's; the least is the best."""

    rank: int  # of the spelling
    has_rest: bool
    at: int
    rest: str  # what follows the name, such as a unit


@dataclass
class Header:
    line: int
    headings: list[str]
    columns: dict[str, Column]
    mapping: Mapping
    wide: Wide | None
    sources: dict[str, tuple[int, ...]] = field(default_factory=dict)  # positions, by our name
    stacked: dict[int, dict[str, str]] = field(
        default_factory=dict
    )  # what `wide` read, by position
    units: dict[str, str] = field(default_factory=dict)  # that headings give, by unit column
    missing: list[tuple[str, str | None]] = field(default_factory=list)  # and a mapping's heading
    conflicts: list[str] = field(default_factory=list)

    @property
    def score(self) -> tuple[bool, int]:
        return not self.missing, len(self.sources) + bool(self.stacked)

    @property
    def read(self) -> dict[int, Column]:
        """The columns that are read, by position."""
        return {self.sources[n][0]: c for n, c in self.columns.items() if n in self.sources}

    @property
    def stacked_names(self) -> list[str]:
        """The columns that the headings of a wide table fill."""
        return sorted({name for said in self.stacked.values() for name in said})

    @property
    def given(self) -> set[str]:
        """The columns that the file or its mapping gives in some way."""
        stacked = [self.wide.value, *self.stacked_names] if self.wide and self.stacked else []
        return {*self.sources, *self.units, *self.mapping.constants, *stacked}

    @property
    def unused(self) -> list[str]:
        used = {at for positions in self.sources.values() for at in positions} | set(self.stacked)
        return [text for at, text in enumerate(self.headings) if text and at not in used]

    @property
    def unread(self) -> dict[int, str]:
        """The headings that neither a column nor a mapping's filter uses, by position."""
        filters = {fold(heading) for heading in (*self.mapping.keep, *self.mapping.drop)}
        unused = {h for h in self.unused if fold(h) not in filters and not _INDEX.match(h)}
        return {at: heading for at, heading in enumerate(self.headings) if heading in unused}

    def faults(self) -> Iterator[str]:
        yield from self.conflicts
        for name, mapped in self.missing:
            if mapped:
                hint = nearest(mapped, filter(None, self.headings))
                yield f'no column "{mapped}", which the mapping names for "{name}". {hint}'
            else:
                unused = {heading.casefold(): heading for heading in self.unused}
                close = get_close_matches(name, unused, n=1, cutoff=0.7)
                hint = f' Is it "{unused[close[0]]}"?' if close else ""
                advice = "Add it, or give it under `columns` or `constants` in a mapping."
                yield f'no column "{name}".{hint} {advice}'

    def positions(self, heading: str) -> list[int]:
        """Where a heading that a mapping names is: as it is written, or else loosely."""
        for form in (str.strip, str.casefold, fold):
            found = [at for at, text in enumerate(self.headings) if form(text) == form(heading)]
            if found and form(heading):
                return found
        return []

    def unread_column_hints(self) -> Iterator[str]:
        """Advice on the unread columns that were probably meant to be read."""
        mapping, taken = self.mapping, self.given | set(self.mapping.columns)
        absent = {
            fold(spelling): name
            for name, column in self.columns.items()
            if name not in taken
            for spelling in (name, *column.spellings)
        }
        constants = {fold(name): name for name in mapping.constants}
        for heading in self.unread.values():
            unread = f'The column "{heading}" is not read.'
            stem = fold(re.split(r"[(\[]", heading)[0])[:_LONGEST_HEADING]
            close = get_close_matches(stem, absent, n=1, cutoff=0.82)
            if "year" in self.stacked_names and _ANY_YEAR.search(heading):
                yield f"{unread} If it holds a year's amounts, head it with the year alone."
            if close:
                advice = "rename it or give it under `columns` in a mapping"
                yield f'{unread} If it is "{absent[close[0]]}", {advice}.'
            if name := constants.get(fold(heading)):
                why = f'as the mapping makes it "{mapping.constants[name]}". `defaults` would'
                yield f'The column "{name}" is not read, {why} fill only its blanks.'


class HeadingMatcher:
    """Reads a row as if it were the header."""

    def __init__(self, columns: Sequence[Column], mapping: Mapping, wide: Wide | None) -> None:
        self.columns, self.wide = {column.name: column for column in columns}, wide
        self.mapping = with_known_names(mapping, list(self.columns))
        self._spellings: dict[str, list[tuple[str, int]]] = defaultdict(list)
        for column in columns:
            if column.name not in (*self.mapping.columns, *self.mapping.constants):
                for rank, spelling in enumerate((column.name, *column.spellings)):
                    self._spellings[fold(spelling)].append((column.name, rank))

    def match(self, line: int, fields: list[str]) -> Header:
        header = Header(
            line, [text.strip(PADDING) for text in fields], self.columns, self.mapping, self.wide
        )
        for name, headings in self.mapping.columns.items():
            self._take_mapped(header, self.columns[name], headings)
        taken = {at for positions in header.sources.values() for at in positions}
        short = {at: h for at, h in enumerate(header.headings) if 0 < len(h) <= _LONGEST_HEADING}
        free = {at: heading for at, heading in short.items() if at not in taken}
        found: dict[str, list[_Candidate]] = defaultdict(list)
        for at, heading in short.items():
            for stem, rest in _stems(heading).items():
                for name, rank in self._spellings.get(stem, ()):
                    column = self.columns[name]
                    is_free = at in free or column.shares_heading
                    if is_free and self._allows(column, heading, rest):
                        found[name].append(_Candidate(rank, bool(rest), at, rest))
        for name, candidates in found.items():
            self._take_spelled(header, self.columns[name], candidates)
        if self.wide and self.wide.value not in header.sources:
            self._take_stacked(header, self.wide)
        given = {*header.given, *self.mapping.defaults}
        given |= {name for name, mapped in self.mapping.columns.items() if mapped}
        lacking = (c for c in self.columns.values() if not {c.name, c.unless} & given)
        header.missing += [(column.name, None) for column in lacking if column.required]
        return header

    def _take_mapped(self, header: Header, column: Column, headings: tuple[str, ...]) -> None:
        found = [header.positions(heading) for heading in headings]
        for heading, positions in zip(headings, found, strict=True):
            if not positions:
                header.missing.append((column.name, heading))
            elif len(positions) > 1:
                header.conflicts.append(f'two columns are headed "{heading}". Rename one.')
        if found and all(found):
            header.sources[column.name] = tuple(positions[0] for positions in found)
            heading = header.headings[found[0][0]][:_LONGEST_HEADING]
            unit = (column.find_unit or unit_after_name)(heading)
            if column.is_unit and not unit:
                unit = next((rest for _, rest in splits(heading) if column.is_unit(rest)), "")
            if column.unit_column and unit:
                header.units[column.unit_column] = unit

    def _take_spelled(self, header: Header, column: Column, found: list[_Candidate]) -> None:
        """Our own name wins, then the earlier spelling; two for a number are too risky to rank."""
        best, *others = sorted(found)
        is_ranked = column.kind != "number" or (best.rank == 0 and not best.has_rest)
        rivals = [o for o in others if o.at != best.at and (o[:2] == best[:2] or not is_ranked)]
        if rivals:
            both = " and ".join(f'"{header.headings[one.at]}"' for one in (best, rivals[0]))
            header.conflicts.append(
                f'both {both} could be the column "{column.name}". Rename one, or choose under '
                "`columns` in the mapping."
            )
        header.sources[column.name] = (best.at,)
        if column.unit_column and best.rest:
            header.units[column.unit_column] = best.rest

    def _allows(self, column: Column, heading: str, rest: str) -> bool:
        """Whether a heading is still this column's with `rest` after its name."""
        if not rest:
            return not (column.unit_column and "%" in heading)
        bracketed = BRACKETED.fullmatch(heading)
        is_bracketed = bool(bracketed and bracketed[2].strip() == rest)
        if column.unit_column:
            return is_bracketed or (column.is_unit or says_unit)(rest)
        return is_bracketed and (column.kind != "number" or (column.percent and "%" in rest))

    def _take_stacked(self, header: Header, wide: Wide) -> None:
        own, unread = header.given - {self.columns[wide.value].unit_column}, set(header.unused)
        for at, heading in enumerate(header.headings):
            is_free = heading in unread and len(heading) <= _LONGEST_HEADING
            if is_free and (said := wide.read_heading(heading)) and own.isdisjoint(said):
                if said in header.stacked.values():
                    header.conflicts.append(f'"{heading}" heads two columns. Keep one of them.')
                header.stacked[at] = said


def _stems(heading: str) -> dict[str, str]:
    """Each way to split a heading into a folded name and what follows it, such as a unit."""
    stems: dict[str, str] = {}
    for name, rest in splits(heading):
        stems.setdefault(fold(name), rest)
    if bracketed := BRACKETED.fullmatch(heading):
        stems[fold(bracketed[1])] = bracketed[2].strip()
        if not fold(bracketed[2]):
            return stems
    return stems | {fold(heading): ""}
