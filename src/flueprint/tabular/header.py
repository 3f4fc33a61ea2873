"""Finding a table's header, and which heading is which column."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

from flueprint.core.errors import nearest
from flueprint.core.spellings import fold
from flueprint.tabular.columns import Column, Series
from flueprint.tabular.grid import PADDING, Record
from flueprint.tabular.headings import (
    BRACKETED,
    SCALE,
    amount_unit_in,
    caution,
    says_unit,
    splits,
    unit_after_name,
)
from flueprint.tabular.mapping import Mapping

_YEAR = re.compile(r"(?:y|x|yr|fy|cy|year)?[ _]?((?:18|19|20|21)\d\d)(?:\.0)?\s*\**", re.I)
_YEAR_WITHIN = re.compile(r"(?<![\dA-Za-z])(?:18|19|20|21)\d\d(?![\dA-Za-z])")
_ANY_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_LONGEST_HEADING = 300
_HEADER_TIERS = 10  # how far below a possible header a fuller one is looked for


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
    sources: dict[str, tuple[int, ...]] = field(default_factory=dict)  # positions, by our name
    years: dict[int, int] = field(default_factory=dict)  # by position, where years are columns
    spread: str | None = None  # our name for what the year columns hold
    units: dict[str, str] = field(default_factory=dict)  # that headings give, by unit column
    missing: list[tuple[str, str | None]] = field(default_factory=list)  # and a mapping's heading
    conflicts: list[str] = field(default_factory=list)

    @property
    def score(self) -> tuple[bool, int]:
        return not self.missing, len(self.sources) + bool(self.years)

    @property
    def unused(self) -> list[str]:
        used = {at for positions in self.sources.values() for at in positions} | set(self.years)
        return [text for at, text in enumerate(self.headings) if text and at not in used]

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


class HeaderFinder:
    def __init__(self, columns: Sequence[Column], mapping: Mapping, series: Series | None) -> None:
        self.columns = {column.name: column for column in columns}
        self.mapping = mapping
        self.series = series
        self._spellings: dict[str, list[tuple[str, int]]] = defaultdict(list)
        for column in columns:
            if column.name not in mapping.columns and column.name not in mapping.constants:
                for rank, spelling in enumerate((column.name, *column.spellings)):
                    self._spellings[fold(spelling)].append((column.name, rank))

    def best(self, records: list[Record]) -> Header:
        """The first of the rows that look most like the header."""
        given = self.mapping.header_line
        rows = [(line, fields) for line, fields in records if given is None or line in (given, 0)]
        best = None
        for line, fields in (row for row in rows if any(row[1])):
            if best and not best.missing and line > best.line + _HEADER_TIERS:
                break
            header = self._read(line, fields)
            best = header if best is None or header.score > best.score else best
        return best or self._read(given or 1, [])

    def oddities(self, header: Header) -> Iterator[tuple[str, str]]:
        """The kind and message of each remark on a header's unread columns."""
        for heading, name in self._near_misses(header):
            advice = f'If it is "{name}", rename it or give it under `columns` in a mapping.'
            if header.years and self.series and name == self.series.year:
                advice = "If it holds a year's amounts, head it with the year alone."
            yield "unread-column", f'The column "{heading}" is not read. {advice}'
        for name in sorted(self.mapping.columns.keys() & header.sources.keys()):
            heading = header.headings[header.sources[name][0]]
            is_amount = self.series and name == self.series.amount
            if self.columns[name].kind == "number" and not is_amount and SCALE.search(heading):
                yield "unit", caution(heading, f'The heading "{heading}"') or ""
        for name, value in self.mapping.constants.items():
            if any(fold(heading) == fold(name) for heading in header.unused):
                why = f'the mapping makes it "{value}". `defaults` would fill only its blanks.'
                yield "unread-column", f'The column "{name}" is not read, as {why}'

    def _near_misses(self, header: Header) -> Iterator[tuple[str, str]]:
        """Headings that are not read but nearly name a column that the file lacks, and its name."""
        taken = {*header.sources, *self.mapping.constants, *self.mapping.columns, *header.units}
        if header.years and self.series:
            taken |= {self.series.year, self.series.amount}
            yield from ((h, self.series.year) for h in header.unused if _ANY_YEAR.search(h))
        absent = {
            fold(spelling): name
            for name, column in self.columns.items()
            if name not in taken
            for spelling in (name, *column.spellings)
        }
        filters = {fold(heading) for heading in (*self.mapping.keep, *self.mapping.drop)}
        for heading in header.unused:
            stem = fold(re.split(r"[(\[]", heading)[0])[:_LONGEST_HEADING]
            close = get_close_matches(stem, absent, n=1, cutoff=0.82)
            if close and stem not in filters:
                yield heading, absent[close[0]]

    def _read(self, line: int, fields: list[str]) -> Header:
        header = Header(line, [text.strip(PADDING) for text in fields])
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
        if self.series and self.series.year not in {*header.sources, *self.mapping.constants}:
            self._take_years(header, self.series, free)
        header.missing += self._lacking(header)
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
            is_amount = self.series and column.name == self.series.amount
            unit = amount_unit_in(heading) if is_amount else unit_after_name(heading)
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

    def _take_years(self, header: Header, series: Series, free: dict[int, str]) -> None:
        if series.amount in header.sources:
            return
        amount = self.columns[series.amount]
        words = {"", *map(fold, (amount.name, *amount.spellings))}
        header.spread = amount.name
        units = set()
        for at, heading in free.items():
            bracketed = BRACKETED.fullmatch(heading)
            stem, rest = bracketed.groups() if bracketed else (heading, "")
            within = _YEAR_WITHIN.search(stem)
            if alone := _YEAR.fullmatch(stem):
                header.years[at] = int(alone[1])
            elif within and fold(stem.replace(within[0], "")) in words:
                header.years[at] = int(within[0])
            else:
                continue
            units.add(rest if says_unit(rest) else "")
        if len(set(header.years.values())) < len(header.years):
            header.conflicts.append("a year heads two columns. Keep one of them.")
        if len(units) > 1:
            header.conflicts.append("the years' headings give different units. Use one for all.")
        elif amount.unit_column and any(units):
            header.units[amount.unit_column] = units.pop()

    def _lacking(self, header: Header) -> Iterator[tuple[str, None]]:
        mapping = self.mapping
        given = {*header.sources, *header.units, *mapping.constants, *mapping.defaults}
        given |= {name for name, headings in mapping.columns.items() if headings}
        if header.years and self.series:
            given |= {self.series.year, self.series.amount}
        for name, column in self.columns.items():
            if column.required and not {name, column.unless} & given:
                yield name, None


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
