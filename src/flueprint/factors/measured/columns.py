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
from flueprint.core import spellings
from flueprint.core.config import UserFile
from flueprint.core.spellings import fold
from flueprint.core.units import UnitError
from flueprint.factors.measured.units import (
    Conditions,
    Unit,
    feed_unit,
    flow_unit,
    is_percent,
    pressure_unit,
    result_unit,
    split_conditions,
    temperature_unit,
)
from flueprint.factors.user_files import declared_columns
from flueprint.tabular.amount_units import AmbiguousUnit, Ton
from flueprint.tabular.reader import Column, Table, Wide, open_table

UnitParser = Callable[[str, Ton | None, str | None], Unit]
UNIT_PARSERS: dict[str, UnitParser] = {
    "concentration": result_unit,
    "detection_limit": result_unit,
    "flow": flow_unit,
    "feed_rate": feed_unit,
    "temperature": temperature_unit,
    "pressure": pressure_unit,
}
GAS_SHARES = ("o2", "co2", "moisture")
DIOXINS = re.compile(r"(?:dioxins?(?:(?:and)?furans?)?|pcdds?(?:pcd)?fs?)")  # as TEQ or as mass
CONDITIONS = (*GAS_SHARES, "flow", "feed_rate", "temperature", "pressure")
DOCUMENTATION = ("process_documented", "sampling_documented", "raw_data")

_BRACKETED = re.compile(r"(.*?)[(\[](.*)[)\]]")
_RUN = re.compile(r"(?i)(?:run|test|sample|r)[\s_]*(?:no\.?|#)?[\s_]*(\d{1,3}|(?<=[\s_])[A-F])")
_RESULT_WORDS = re.compile(
    r"(?i)\b(?:measured|conc(?:entration)?|emissions?|mass(?= rate| flow| emission)|rate|flow"
    r"|result|(?:annual|monthly|daily) (?:mean|average))\b\.?"
)
_SUMMARY = re.compile(r"(?i)av(?:g|e)|mean|limit|\bELV\b|\bmax|\bmin|dev")
_NO_POLLUTANT = re.compile(
    r"(?i)^opacity|^(?:(?:sum|total|Σ)\W*(?:of\W*)?(?:\d+\W*)?(?:heavy\W*)?|heavy\W*)metals"
    r"|^(?:sum\W*(?:of\W*)?|Σ\W*)?(?:Cd\W+(?:and\W+)?Tl|Sb\W+(?:As|V)|Sb to V)\b"
)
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
    wide = Wide("concentration", _result_column)
    with open_table(source, lenient, wide) as first:
        headings = [heading for heading in first.header.headings if heading]
    columns = [_with_headings(column, headings) for column in _columns()]
    with open_table(source, columns, wide) as table:
        yield table


def is_heading_of(name: str, text: str) -> bool:
    """Whether `text`, with or without a unit, names the column `name`."""
    return _rank(name, text) is not None


def is_no_pollutant(text: str) -> bool:
    """Reports give opacity and sums of metals, for which an inventory has no place."""
    return bool(_NO_POLLUTANT.search(text))


def is_spare(heading: str, table: Table) -> bool:
    """Whether an unread column only repeats or sums up those that are read."""
    if "run" in table.header.stacked_names and _SUMMARY.search(heading):
        return True
    names = [name for name in (*UNIT_PARSERS, *GAS_SHARES) if table.has(name)]
    return any(is_heading_of(name, heading) for name in names)


def _result_column(heading: str) -> dict[str, str] | None:
    """What a column of results is for, in a file that has one for each pollutant or each run."""
    try:
        stem, unit, said = read_heading("concentration", heading)
    except ValueError:
        return None
    stem = " ".join(_RESULT_WORDS.sub(" ", stem).split()).strip(" ,:-")
    if run := _RUN.fullmatch(stem):
        return {"run": run[1], "heading": heading}
    name = stem or "TEQ" * bool(said.is_teq)
    # Without a unit, a single letter is likelier a symbol, as for pressure, than an element.
    is_doubtful = not unit and (len(name) < 2 or _BRACKETED.fullmatch(split_conditions(heading)[0]))
    is_known = is_no_pollutant(name) or DIOXINS.fullmatch(fold(name)) or _is_pollutant(name)
    return {"pollutant": name, "heading": heading} if is_known and not is_doubtful else None


def _is_pollutant(text: str) -> bool:
    try:
        return not text.isdecimal() and bool(spellings.pollutant(text))
    except ValueError:
        return False


@lru_cache(maxsize=256)
def read_heading(name: str, heading: str) -> Heading:
    """A heading of one of the columns with a unit, in its parts."""
    text, conditions = split_conditions(heading)
    if bracketed := _BRACKETED.fullmatch(text):
        # A name may have brackets of its own, as benzo(a)pyrene has.
        splits = [(text[: at.start()], text[at.end() : -1]) for at in re.finditer(r"[(\[]", text)]
    else:
        gaps = re.finditer(r"^|[\s,:]+(?:in )?", text)
        splits = [(text[: gap.start()], text[gap.end() :]) for gap in gaps]
    for stem, unit in splits:
        if _is_unit(name, unit) and not _SCALE.search(stem):
            return Heading(stem, unit, conditions)
    return Heading(bracketed[1] if bracketed else text, "", conditions)


def _with_headings(column: Column, headings: list[str]) -> Column:
    """Of several headings for one quantity, as a report has, those that need least converting."""
    if column.name not in (*UNIT_PARSERS, *GAS_SHARES):
        return column
    found = {}
    for heading in headings:
        if (rank := _rank(column.name, heading)) is not None:
            _, unit, said = read_heading(column.name, heading)
            found[heading] = _effort(column.name, unit), said.state == "wet", bool(said.level), rank
    if column.name in ("temperature", "pressure"):  # the stack's, rather than the barometer's
        return replace(column, spellings=tuple(sorted(found, key=found.__getitem__)[:1]))
    best = [heading for heading, cost in found.items() if cost[:3] == min(found.values())[:3]]
    return replace(column, spellings=(*column.spellings, *best))


@lru_cache(maxsize=4096)
def _rank(name: str, heading: str) -> int | None:
    """Which of a column's spellings a heading has, if any."""
    try:
        stem, unit, said = read_heading(name, heading)
    except ValueError:
        return None
    has_other_unit = not unit and _BRACKETED.fullmatch(split_conditions(heading)[0])
    if name in GAS_SHARES and said.is_corrected:
        return None
    if has_other_unit and name in (*GAS_SHARES, "temperature", "pressure"):
        return None
    (column,) = (column for column in _columns() if column.name == name)
    stems = [fold(spelling) for spelling in (name, *column.spellings)]
    return stems.index(fold(stem)) if fold(stem) in stems else None


def _is_unit(name: str, text: str) -> bool:
    if name in GAS_SHARES:
        return is_percent(text)
    try:
        UNIT_PARSERS[name](text, None, None)
    except UnitError as error:
        return isinstance(error, AmbiguousUnit)
    return True


def _effort(name: str, text: str) -> tuple[bool, bool, bool]:
    try:
        unit = UNIT_PARSERS[name](text, "metric", None) if name in UNIT_PARSERS else Unit()
    except UnitError:
        unit = Unit()
    is_actual = unit.gas in ("actual", "plain")
    return bool(unit.doubt), is_actual, name == "concentration" and unit.kind != "in-gas"
