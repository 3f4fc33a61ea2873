"""The columns of a stack-test file, and headings that carry a unit, such as `flow_dscm_h`."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

from flueprint.activity import columns as activity_columns
from flueprint.core.config import UserFile
from flueprint.core.spellings import fold
from flueprint.core.units import UnitError
from flueprint.factors.measured.units import (
    Conditions,
    Unit,
    feed_unit,
    flow_unit,
    is_percent,
    result_unit,
    split_conditions,
)
from flueprint.factors.user_files import declared_columns
from flueprint.tabular.amount_units import AmbiguousUnit, Ton
from flueprint.tabular.reader import Column, Table, open_table

UnitParser = Callable[[str, Ton | None, str | None], Unit]
UNIT_PARSERS: dict[str, UnitParser] = {
    "concentration": result_unit,
    "detection_limit": result_unit,
    "flow": flow_unit,
    "feed_rate": feed_unit,
}
GAS_SHARES = ("o2", "co2", "moisture")
DOCUMENTATION = ("process_documented", "sampling_documented", "raw_data")

_BRACKETED = re.compile(r"(.*?)[(\[](.*)[)\]]")
_SCALE = re.compile(r"000|thousand|million|10\W*[36]\b|\be[36]\b", re.I)


@cache
def _columns() -> list[Column]:
    of_activity = {column.name: column for column in activity_columns.COLUMNS}
    own = {c.name: c for c in declared_columns(Path(__file__).with_name("columns.yaml"))["runs"]}
    headings = {n: [*of_activity.get(n, c).spellings, *c.spellings] for n, c in own.items()}
    for name in UNIT_PARSERS:
        stems = product((name, *headings[name]), ("unit", "units", "uom"))
        headings[unit_column(name)] += map(" ".join, stems)
    shared = [c for name, c in of_activity.items() if name.startswith(("solids", "heating_value"))]
    return [replace(column, spellings=tuple(headings[n])) for n, column in own.items()] + shared


def unit_column(name: str) -> str:
    return "unit" if name == "concentration" else f"{name}_unit"


class Heading(NamedTuple):
    stem: str
    unit: str  # empty if it gives none that is known
    conditions: Conditions


@contextmanager
def open_runs(source: UserFile) -> Iterator[Table]:
    """The file as a table. A first look finds the headings that have a unit in them."""
    lenient = [replace(c, required=c.required and not c.is_numeric) for c in _columns()]
    with open_table(source, lenient) as first:
        headings = [heading for heading in first.header.headings if heading]
    columns = [replace(c, spellings=(*c.spellings, *_headings_of(c, headings))) for c in _columns()]
    with open_table(source, columns) as table:
        yield table


@lru_cache(maxsize=256)
def read_heading(name: str, heading: str) -> Heading:
    """A heading of one of the columns with a unit, in its parts."""
    text, conditions = split_conditions(heading)
    if bracketed := _BRACKETED.fullmatch(text):
        splits = [(bracketed[1], bracketed[2])]
    else:
        gaps = re.finditer(r"^|[\s,:]+(?:in )?", text)
        splits = [(text[: gap.start()], text[gap.end() :]) for gap in gaps]
    for stem, unit in splits:
        if _is_unit(name, unit) and not _SCALE.search(stem):
            return Heading(stem, unit, conditions)
    return Heading(bracketed[1] if bracketed else text, "", conditions)


def _headings_of(column: Column, headings: list[str]) -> list[str]:
    """Of several, as a report has, those that need the least converting."""
    if column.name not in (*UNIT_PARSERS, *GAS_SHARES):
        return []
    stems = {fold(spelling) for spelling in (column.name, *column.spellings)}
    found = {}
    for heading in headings:
        try:
            stem, unit, said = read_heading(column.name, heading)
        except ValueError:
            continue
        is_other_share = column.name in GAS_SHARES and (
            said.is_corrected or (not unit and _BRACKETED.fullmatch(split_conditions(heading)[0]))
        )
        if fold(stem) in stems and not is_other_share:
            found[heading] = (_effort(column.name, unit), said.state == "wet", bool(said.level))
    return [heading for heading, effort in found.items() if effort == min(found.values())]


def _is_unit(name: str, text: str) -> bool:
    if name in GAS_SHARES:
        return is_percent(text)
    try:
        UNIT_PARSERS[name](text, None, None)
    except UnitError as error:
        return isinstance(error, AmbiguousUnit)
    return True


def _effort(name: str, text: str) -> tuple[bool, bool]:
    try:
        unit = UNIT_PARSERS[name](text, "metric", None) if name in UNIT_PARSERS else Unit()
    except UnitError:
        unit = Unit()
    return bool(unit.doubt), name == "concentration" and unit.kind != "in-gas"
