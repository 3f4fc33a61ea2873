"""A user's table of what the waste is made of, read and checked."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from flueprint.core import spellings
from flueprint.core.config import Composition
from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.spellings import SpellingError, fold
from flueprint.factors.greenhouse.method import method
from flueprint.factors.measured.names import facility_key
from flueprint.tabular.problems import listed
from flueprint.tabular.reader import Column, Row, Table, open_table

# What a line may say of its component, in place of the IPCC's figures.
PROPERTIES = ("dry_matter_percent", "carbon_percent", "fossil_carbon_percent")
_FOR_ALL = ("all", "any")
_SUMS = ("total", "sum", "grandtotal")
_OTHER_BASIS = re.compile(r"(?i)(?<![a-z])(dry|vol|volume|energy)(?![a-z])")
_YEARS = range(1900, 2101)


class Scope(NamedTuple):
    """The activity lines that a composition is for. None stands for all."""

    facility: str | None
    year: int | None
    category: str | None


@dataclass(frozen=True)
class Share:
    """One component of a composition, as the file gives it."""

    written: str
    component: str | None  # None for one that the IPCC does not have
    amount: float
    line: int
    properties: dict[str, float] = field(default_factory=dict)


@dataclass
class WrittenComposition:
    scope: Scope
    file: str
    sheet: str | None
    shares: list[Share] = field(default_factory=list)
    doubt: str | None = None
    unit: str = "%"  # empty where the shares are fractions of 1


def read_compositions(entry: Composition) -> list[WrittenComposition]:
    """The compositions of one file. Raises InputError with all of its problems."""
    found: dict[Scope, WrittenComposition] = {}
    with open_table(entry.source, _columns()) as table:
        if table.has("component") and not table.has("percent"):
            message = 'no column has the shares of the wet mass. Head it "percent".'
            if table.header.unused:
                message += f" These columns are not read: {listed(table.header.unused)}."
            raise InputError(Problem(table.file, message, table.header.line, sheet=table.sheet))
        for row in table.rows():
            scope = _scope(row, table, entry)
            key = scope._replace(facility=scope.facility and facility_key(scope.facility))
            for share in _shares(row, table):
                own = found.setdefault(key, WrittenComposition(scope, table.file, table.sheet))
                _add(own, share, row, table)
        table.check()
        for each in found.values():
            each.doubt = _unread_scope(each, table)
        if not found:
            raise InputError(Problem(table.file, "has no shares of components.", sheet=table.sheet))
        problems = [_settle_unit(each, table.header.unused) for each in found.values()]
    if any(problems):
        raise InputError(*filter(None, problems))
    return list(found.values())


def _columns() -> list[Column]:
    """A table has a line for each component, or else a column for each."""

    def percent(name: str, headings: tuple[str, ...]) -> Column:
        return Column(name, headings, kind="number", percent=True, either_mark=True)

    required = method().screening.required_component
    share_headings: tuple[str, ...] = (
        "share",
        "share percent",
        "percentage",
        "fraction",
        "wt%",
        "mass%",
    )
    share_headings += ("% by weight", "percent by weight", "percent of wet mass")
    return [
        Column("facility", ("plant", "site", "facility name", "plant name")),
        Column("year", kind="integer", words=True),
        Column("category", ("waste type",)),
        Column("component", ("material", "waste component"), required=True, unless=required),
        percent("percent", share_headings),
        *(percent(name, (name.removesuffix("_percent"),)) for name in PROPERTIES),
        *(
            percent(name, (*others, *(f"{each} percent" for each in (name, *others))))
            for name, others in method().components.items()
        ),
    ]


def _scope(row: Row, table: Table, entry: Composition) -> Scope:
    facility, category = (
        None if fold(row[name] or "") in ("", *_FOR_ALL) else row[name]
        for name in ("facility", "category")
    )
    year, words = row["year"], row.notes.get("year")
    if (words and fold(words) not in _FOR_ALL) or (year is not None and year not in _YEARS):
        message = (
            f'"{words or year}" is no year. Write one such as 2022, or leave it blank for all.'
        )
        table.complain(row, "year", message)
    try:
        category = category and spellings.category(category)
    except SpellingError as error:
        table.complain(row, "category", str(error))
    return Scope(facility or entry.facility, year or entry.year, category or entry.category)


def _shares(row: Row, table: Table) -> Iterator[Share]:
    properties = {name: row[name] for name in PROPERTIES if row[name] is not None}
    for name in (*properties, "percent", *method().components):
        if row[name] is not None and not 0 <= row[name] <= 100:
            table.complain(row, name, f"{row[name]:g} is not a percentage from 0 to 100.")
        if name not in PROPERTIES and _OTHER_BASIS.search(row.headings.get(name, "")):
            table.complain(row, name, "must be a share of the wet mass, as the waste is weighed.")
    if not table.has("component"):
        for name in properties:
            table.complain(row, name, "needs a table with a line for each component.")
        for name in method().components:
            if row[name] is not None:
                yield Share(name, name, row[name], row.line)
        return
    written = row["component"] or ""
    component = _known_components().get(fold(written))
    if fold(written) in _SUMS:
        return
    if row["percent"] is None:
        table.complain(row, "percent", f'"{written}" needs its share of the wet mass, in per cent.')
    elif component is None and len(properties) < len(PROPERTIES):
        message = (
            f'"{written}" is none of the IPCC\'s components. '
            f"{nearest(written, method().components)} A component of your own needs the columns "
            f"{', '.join(PROPERTIES)}."
        )
        table.complain(row, "component", message)
    else:
        yield Share(written, component, row["percent"], row.line, properties)


def _known_components() -> dict[str, str]:
    components = method().components.items()
    return {fold(each): name for name, others in components for each in (name, *others)}


def _add(composition: WrittenComposition, share: Share, row: Row, table: Table) -> None:
    same = [each for each in composition.shares if fold(each.written) == fold(share.written)]
    if not same:
        composition.shares.append(share)
        return
    message = f'"{share.written}" is also on line {same[0].line}, for the same plant and year.'
    if table.header.unused:
        message += f" These columns are not read: {listed(table.header.unused)}."
    table.complain(row, "component" if table.has("component") else None, message)


def _unread_scope(composition: WrittenComposition, table: Table) -> str | None:
    """A plant's name under an unknown heading would give its composition to every plant."""
    if composition.scope.facility or table.has("facility") or not table.header.unused:
        return None
    return (
        f"{table.file} is applied to every plant, but its columns {listed(table.header.unused)} "
        'are not read. If one names the plant, head it "facility"; if not, remove them.'
    )


def _settle_unit(composition: WrittenComposition, unread: list[str]) -> Problem | None:
    """Shares must make a whole: 100 if they are percentages, or 1 if they are fractions."""
    whole = math.fsum(share.amount for share in composition.shares)
    tolerance = method().sum_tolerance_points + 1e-9
    if abs(whole * 100 - 100) <= tolerance:
        composition.unit = ""
    elif abs(whole - 100) > tolerance:
        facility, year, category = composition.scope
        named = ", ".join(str(part) for part in (facility, year, category) if part)
        message = (
            f"the shares{f' for {named}' if named else ''} add up to {whole:g}%, not 100%. "
            'Mend them; what is left over goes under "other", which has almost no carbon.'
        )
        if unread:
            message += f" These columns are not read: {listed(unread)}."
        line = composition.shares[0].line
        return Problem(composition.file, message, line, sheet=composition.sheet)
    return None
