"""A line's heating value. The factors that it scales assume the higher one."""

import re
from typing import NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from flueprint.core.units import conversion
from flueprint.tabular.amount_units import Ton, heating_value_unit
from flueprint.tabular.batch import Batch, Coded
from flueprint.tabular.grid import Mask
from flueprint.tabular.numbers import is_notation_key
from flueprint.tabular.problems import Remarks

HEATING_VALUES_MJ_PER_KG = (1, 50)  # wide enough to catch only a wrong unit

_LOWER_NAMES = r"lhv|ncv|lcv|pci|hu|heizwert|低位"
_LOWER = re.compile(rf"(?<![a-z])(?:{_LOWER_NAMES}|lower|net|netto|unterer)(?![a-z])", re.I)
_LOWER_HEADING = re.compile(
    rf"(?:^|(?<![a-z])(?=.*/))(?:{_LOWER_NAMES}|(?:lower|net)[\W_]*(?:heat[a-z]*|cal[a-z]*|cv))(?![a-z])",
    re.I,
)
_KIND = re.compile(rf"{_LOWER.pattern}|\b(?:hhv|gcv|higher|gross|as (?:fired|received))\b", re.I)
_NOT_USED = (
    "A lower (net) heating value is not used, since the factors assume the higher (gross) one, and "
    "would come out too low. Give the higher heating value"
)
_USED = (
    "A lower (net) heating value turns this heat into a mass, which is right only if the heat is "
    "net too. The factors that it scales assume the higher one, so those emissions are too low"
)


class HeatingValues(NamedTuple):
    given: NDArray[np.float64]
    units: pa.Array
    MJ_per_kg: NDArray[np.float64]


def heating_values(batch: Batch, is_heat: Mask, remarks: Remarks) -> HeatingValues:
    """Each row's heating value, or NaN. `is_heat` marks the amounts that cannot do without one."""
    name, unit_name = "heating_value", "heating_value_unit"
    given = batch.floats(name)
    if name not in batch.cells:
        for heading in filter(_LOWER_HEADING.search, batch.header.unread.values()):
            remarks.say("lower-heating-value", f'The column "{heading}": {_NOT_USED}.', "warning")
        return HeatingValues(given, pa.nulls(len(batch), pa.string()), given)
    remark = "A heating value of 0 is taken as not known"
    remarks.add("zero-heating-value", remark, batch.lines[(given == 0) & batch.valid])
    given = np.where(given == 0, np.nan, given)
    ton = batch.header.mapping.ton
    units: Coded[str] = batch.convert(unit_name, lambda text: _unit(text, ton))
    lacking = ~np.isnan(given) & ~units.where(bool)
    batch.reject(lacking, unit_name, 'is blank. Write "MJ/kg" or "Btu/lb".')
    sizes = units.floats(lambda unit: conversion(unit, "MJ/kg"))
    low, high = HEATING_VALUES_MJ_PER_KG
    message = f'"{{}}" is not between {low} and {high} MJ/kg once converted. Check its unit.'
    batch.reject((given * sizes < low) | (given * sizes > high), name, message)
    said = batch.convert(unit_name, _says_lower, heading_of=name)
    is_lower = said.where(bool) & ~np.isnan(given) & batch.valid
    for rows, remark in ((is_lower & ~is_heat, _NOT_USED), (is_lower & is_heat, _USED)):
        remarks.add("lower-heating-value", remark, batch.lines[rows], level="warning")
    given = np.where(is_lower & ~is_heat, np.nan, given)
    return HeatingValues(given, units.array(pa.string()), given * sizes)


def _says_lower(unit: str | None, heading: str) -> bool:
    return bool(_LOWER.search(f"{unit} {heading}"))


def _unit(text: str | None, ton: Ton | None) -> str | None:
    unit = _KIND.sub("", text or "").strip(" ,;()[]")
    return heating_value_unit(unit, ton) if unit and not is_notation_key(unit) else None
