"""The columns of a stack-test file, and headings that carry a unit, such as `flow_dscm_h`."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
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
from flueprint.tabular.amount_units import AmbiguousUnit, Ton
from flueprint.tabular.columns import Kind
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


def _column(name: str, spellings: str, kind: Kind = "text", **options: bool) -> Column:
    """A column with the headings that it has in an activity file, and some more."""
    shared = [s for c in activity_columns.COLUMNS if c.name == name for s in c.spellings]
    others = dict.fromkeys([*shared, *filter(None, spellings.split(", "))])
    return Column(name, tuple(others), kind=kind, **options)  # type: ignore[arg-type]


def _units_of(names: str) -> str:
    return ", ".join(f"{n} {word}" for n in names.split(", ") for word in ("unit", "units", "uom"))


_RESULT = (
    "conc, measured concentration, stack concentration, pollutant concentration, result, value, "
    "measured value, emission concentration, emission, emission rate"
)
_FLOW = (
    "flow rate, gas flow, gas flow rate, stack flow, stack flow rate, stack gas flow, "
    "stack gas flow rate, flue gas flow, flue gas flow rate, volumetric flow, "
    "volumetric flow rate, volume flow, exhaust flow, air flow, standard flow, Qsd, Qstd"
)
_FEED = (
    "feed, waste feed, waste feed rate, sludge feed, sludge feed rate, throughput, "
    "waste throughput, charge rate, charging rate, burn rate, firing rate, process rate"
)
_LIMIT = "limit of detection, method detection limit, LOD, MDL, DL, reporting limit"

COLUMNS = (
    _column("facility", "", required=True),
    _column(
        "date",
        "test date, run date, sample date, sampling date, date of test, date tested, start date",
        "date",
        required=True,
        may_be_blank=True,
    ),
    _column(
        "pollutant",
        "pollutant name, parameter, analyte, substance, compound, species, pollutant code",
        required=True,
    ),
    _column(
        "concentration",
        _RESULT,
        "number",
        required=True,
        may_be_blank=True,
        censored=True,
        words=True,
    ),
    _column("unit", _units_of(f"concentration, {_RESULT}") + ", units, uom, unit of measure"),
    _column("basis", "concentration basis, gas basis, reference conditions"),
    _column(
        "reference_o2",
        "reference o2 percent, reference o2 pct, ref o2, o2 ref, o2 ref pct, o2 ref percent, "
        "o2 reference, reference oxygen, o2 basis, o2 correction, corrected to o2, corrected o2",
        "number",
        percent=True,
    ),
    _column(
        "reference_co2",
        "reference co2 percent, reference co2 pct, ref co2, co2 ref, co2 reference, co2 basis",
        "number",
        percent=True,
    ),
    _column(
        "o2",
        "oxygen, stack o2, measured o2, o2 measured, o2 content, oxygen content, percent o2, "
        "pct o2, flue gas o2, o2 concentration",
        "number",
        percent=True,
    ),
    _column(
        "co2",
        "carbon dioxide, stack co2, measured co2, co2 measured, co2 content, percent co2, pct co2",
        "number",
        percent=True,
    ),
    _column(
        "moisture",
        "gas moisture, stack moisture, flue gas moisture, moisture content, h2o, water vapour",
        "number",
        percent=True,
    ),
    _column("flow", _FLOW, "number"),
    _column("flow_unit", _units_of(f"flow, {_FLOW}")),
    _column("feed_rate", _FEED, "number"),
    _column("feed_rate_unit", _units_of(f"feed rate, {_FEED}")),
    *(c for c in activity_columns.COLUMNS if c.name.startswith(("solids", "heating_value"))),
    _column("detected", "detect, is detected, detect flag"),
    _column(
        "non_detect",
        "nd, not detected, is non detect, non detect flag, nd flag, below detection, "
        "below detection limit, below limit, below lod, bdl, undetected",
    ),
    _column("detection_flag", "flag, detection, qualifier, lab qualifier, detection status"),
    _column("detection_limit", _LIMIT, "number", censored=True),
    _column("detection_limit_unit", _units_of(_LIMIT)),
    _column("run", "run number, run no, run id, test run, replicate, sample, sample id"),
    _column("test", "test id, test number, test no, test name, campaign"),
    _column("report", "test report, report id, citation, reference"),
    _column("combustor", "unit id, unit number, unit no, stack, stack id, boiler, train"),
    _column("location", "sampling location, sample location, sampling point, inlet outlet"),
    _column("category", ""),
    _column("technology", ""),
    _column("control", "control equipment, control technology, air pollution control"),
    _column("scc", ""),
    _column("method", "test method, sampling method, reference method, epa method"),
    _column("sound_method", "method sound, method accepted, accepted method", "yes/no"),
    _column("new_method", "untested method", "yes/no"),
    _column("documented", "documentation, fully documented, well documented", "yes/no"),
    _column(
        "process_documented", "operation documented, process data, process described", "yes/no"
    ),
    _column("sampling_documented", "method documented, procedures documented", "yes/no"),
    _column("raw_data", "raw data sheets, raw data included, data sheets, calculations", "yes/no"),
    _column("spread_explained", "variation explained", "yes/no"),
    _column("primary", "is primary, primary data, primary source, primary reference", "yes/no"),
    _column("duplicate", "is duplicate", "yes/no"),
    _column("normal_operation", "typical operation, representative", "yes/no"),
    _column("back_half", "back half included, includes back half, condensables included", "yes/no"),
)


class Heading(NamedTuple):
    stem: str
    unit: str  # empty if it gives none that is known
    conditions: Conditions


@contextmanager
def open_runs(source: UserFile) -> Iterator[Table]:
    """The file as a table. A first look finds the headings that have a unit in them."""
    lenient = [replace(c, required=c.required and not c.is_numeric) for c in COLUMNS]
    with open_table(source, lenient) as first:
        headings = [heading for heading in first.header.headings if heading]
    columns = [replace(c, spellings=(*c.spellings, *_headings_of(c, headings))) for c in COLUMNS]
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
