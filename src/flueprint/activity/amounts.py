"""Each line's amount in Mg burned: from a mass, wet sludge, a heat input or a burn rate."""

from dataclasses import replace
from functools import partial
from typing import get_args

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from flueprint.activity.headings import changes_amount
from flueprint.activity.schedule import continuous_threshold, default_hours
from flueprint.core.lineage import Value
from flueprint.core.units import conversion
from flueprint.documents.corpus import Corpus
from flueprint.tabular.amount_units import (
    AmountUnit,
    Ton,
    amount_unit,
    heating_value_unit,
    is_unit,
    qualifies_unit,
    scale_of,
)
from flueprint.tabular.batch import Batch, Coded
from flueprint.tabular.grid import Mask, matches
from flueprint.tabular.numbers import is_notation_key
from flueprint.tabular.problems import shortened
from flueprint.tabular.reader import Table

Floats = NDArray[np.float64]

# Limits of plausibility, wide enough to catch only a wrong unit or a slip of the hand.
MOST_MG = 1e10
HEATING_VALUES_MJ_PER_KG = (1, 50)
MOST_HOURS = 366 * 24
_MEASURES = ("mass", "wet", "heat", "rate", "wet-rate", "heat-rate")

_DRY_WASTE = '"{}" is a dry mass, but only sludge is counted dry. Give the mass as fired.'
_WET_HEAT = '"{}" is a heat input. Leave out "wet", and give the dry sludge\'s heating value.'
_TOO_MUCH = f'"{{}}" comes to over {MOST_MG:,.0f} tonnes. Check its unit.'
_NO_SOLIDS = "has no value, and wet sludge needs its solids content. Add it, or give the dry mass."
_NO_HEATING_VALUE = "has no value, and a heat input needs one. Add it with `heating_value_unit`."
_TAKEN_AS_DRY = (
    'Taken as dry sludge, without using `solids_percent`, as the unit does not say "wet"'
)


def numbers(values: Floats) -> pa.Array:
    return pa.array(values, pa.float64(), from_pandas=True)


class Amounts:
    """Works out the amounts of one table. `hours_used` has the default hours that they rest on."""

    def __init__(self, table: Table, corpus: Corpus) -> None:
        self.hours_used: dict[str, Value] = {}
        self._table, self._corpus = table, corpus
        self._ton = table.mapping.ton

    def columns(self, batch: Batch, is_sludge: Mask, is_known: Mask) -> dict[str, pa.Array]:
        """The activity table's columns on amounts. `is_known` marks lines with a sound category."""
        amount = batch.floats("amount")
        has_amount = ~np.isnan(amount)
        batch.reject(amount < 0, "amount", '"{}" is negative. Leave it blank if it is not known.')
        units = self._units(batch, has_amount)
        is_heat = units.where(lambda unit: unit.is_heat) & has_amount
        is_rate = units.where(lambda unit: bool(unit.period)) & has_amount
        is_wet = units.where(lambda unit: unit.state == "wet") & has_amount & is_sludge
        is_dry = units.where(lambda unit: unit.state == "dry")
        batch.reject(is_dry & is_known & ~is_sludge, "unit", _DRY_WASTE)
        batch.reject(is_wet & is_heat, "unit", _WET_HEAT)

        burned = amount * units.floats(_to_base)
        solids = self._solids(batch, is_wet, is_sludge & has_amount & ~is_dry)
        heating = self._heating_values(batch, is_heat)
        with np.errstate(all="ignore"):  # on lines that are already rejected
            burned[is_wet] *= solids[is_wet] / 100
            burned[is_heat] /= heating["MJ_per_kg"].to_numpy(zero_copy_only=False)[is_heat]
            hours, hours_ids = self._hours(batch, is_rate, burned, units)
            burned[is_rate] *= hours[is_rate]
        batch.reject((burned > MOST_MG) & ~batch.invalid, "amount", _TOO_MUCH)
        measures = Coded(_MEASURES, np.select([is_heat, is_wet], [2, 1]) + 3 * is_rate)
        return {
            "amount": batch["amount"],
            "unit": units.words(lambda unit: unit.unit),
            "measure": measures.words(),
            "amount_Mg": numbers(burned),
            "heating_value_unit": heating["unit"],
            "heating_value_MJ_per_kg": heating["MJ_per_kg"],
            "operating_hours": numbers(hours),
            "hours_id": hours_ids,
        }

    def _units(self, batch: Batch, has_amount: Mask) -> Coded[AmountUnit]:
        if "scale" in batch.cells:
            batch.convert("scale", _scale)
        units: Coded[AmountUnit] = batch.convert("unit", self._unit, "scale", "heading_unit")
        lacking = has_amount & ~units.where(bool) & ~batch.failed("scale")
        batch.reject(lacking, "unit", 'is blank. Give the amount\'s unit, such as "tonne".')
        if (is_mega := units.where(lambda unit: "megatonne" in unit.unit)).any():
            lines = batch.lines[is_mega & matches(batch["unit"], r"\bMt\b")]
            self._table.remarks.add("unit", '"Mt" is read as a million tonnes', lines)
        return units

    def _unit(
        self, text: str | None, scale_text: str | None, heading: str | None
    ) -> AmountUnit | None:
        """A line's unit. Its heading may give a scale, "wet", a period, or the same unit."""
        if text is None or is_notation_key(text) or not _is_scale(scale_text or "1"):
            return None
        scale = _scale(scale_text)
        heading = heading or self._table.header.units.get("unit", text)
        if heading == text:
            return amount_unit(text, self._ton, scale)
        if _is_scale(heading):
            return amount_unit(text, self._ton, scale if scale > 1 else scale_of(heading))
        unit = amount_unit(text, self._ton, scale)
        if qualifies_unit(heading):
            said = amount_unit(f"kg {heading}")
            period = f"/{said.period}" if said.period and not unit.period else ""
            unit = amount_unit(f"{said.state} {text}{period}", self._ton, scale)
            agrees = said.period in ("", unit.period)
        else:
            agrees = self._agrees(unit, heading, scale)
            if is_unit(heading) and not unit.state:
                unit = replace(unit, state=amount_unit(heading, self._ton or "metric").state)
        if not agrees:
            raise ValueError(f'"{text}" is not the "{heading}" of the amount\'s heading. Mend one.')
        return unit

    def _agrees(self, unit: AmountUnit, heading: str, scale: int) -> bool:
        if not is_unit(heading) and changes_amount(heading):
            return False
        if not is_unit(heading):  # such as "(estimated)"
            remark = f'The "{heading}" of the amount\'s heading is no unit, and is not used.'
            self._table.remarks.say("unit", shortened(remark))
            return True
        tons = [self._ton] if self._ton else get_args(Ton)  # the line says which "tons" are meant
        return any(_same(unit, amount_unit(heading, ton, scale)) for ton in tons)

    def _solids(self, batch: Batch, is_wet: Mask, may_be_wet: Mask) -> Floats:
        solids = batch.floats("solids_percent")
        name = "solids_percent"
        batch.reject((solids < 0) | (solids > 100), name, '"{}" is not between 0 and 100.')
        batch.reject(is_wet & (solids <= 1), name, '"{}" looks like a fraction. Write 25 for 25%.')
        batch.reject(is_wet & np.isnan(solids), name, _NO_SOLIDS)
        unused = may_be_wet & ~is_wet & (solids < 100) & batch.valid
        self._table.remarks.add("solids-unused", _TAKEN_AS_DRY, batch.lines[unused])
        return solids

    def _heating_values(self, batch: Batch, is_heat: Mask) -> dict[str, pa.Array]:
        name, unit_name = "heating_value", "heating_value_unit"
        value = batch.floats(name)
        batch.reject(is_heat & np.isnan(value), name, _NO_HEATING_VALUE)
        if name not in batch.cells:
            return {"unit": pa.nulls(len(batch), pa.string()), "MJ_per_kg": batch[name]}
        units: Coded[str] = batch.convert(unit_name, partial(_heating_unit, ton=self._ton))
        lacking = ~np.isnan(value) & ~units.where(bool)
        batch.reject(lacking, unit_name, 'is blank. Write "MJ/kg" or "Btu/lb".')
        converted = value * units.floats(lambda unit: conversion(unit, "MJ/kg"))
        low, high = HEATING_VALUES_MJ_PER_KG
        message = f'"{{}}" is not between {low} and {high} MJ/kg once converted. Check its unit.'
        batch.reject((converted < low) | (converted > high), name, message)
        return {"unit": units.array(pa.string()), "MJ_per_kg": numbers(converted)}

    def _hours(
        self, batch: Batch, is_rate: Mask, Mg_per_hour: Floats, units: Coded[AmountUnit]
    ) -> tuple[Floats, pa.Array]:
        """The hours given, with the guidebook's for a rate that has none."""
        hours = batch.floats("operating_hours").copy()
        message = f'"{{}}" is not between 0 and the {MOST_HOURS:,} hours of a leap year.'
        batch.reject((hours < 0) | (hours > MOST_HOURS), "operating_hours", message)
        lacking = is_rate & np.isnan(hours) & batch.valid
        if not lacking.any():
            return hours, pa.nulls(len(batch), pa.string())
        ids = np.full(len(batch), None, object)
        is_large = Mg_per_hour >= float(continuous_threshold(self._corpus).to("Mg/hour"))
        is_daily = units.where(lambda unit: unit.period == "day")
        for rows, continuous, daily in (
            (lacking & is_large, True, False),
            (lacking & ~is_large & ~is_daily, False, False),
            (lacking & ~is_large & is_daily, False, True),
        ):
            if rows.any():
                value = default_hours(self._corpus, continuous=continuous, daily_rate=daily)
                hours[rows], ids[rows] = float(value), value.id
                self.hours_used[value.id] = value
                remark = f"No operating hours, so the guidebook's {float(value):,.0f} are used"
                self._table.remarks.add("default-hours", remark, batch.lines[rows])
        return hours, pa.array(ids, pa.string())


def _to_base(unit: AmountUnit) -> float:
    base = "GJ" if unit.is_heat else "Mg"
    return conversion(unit.unit, f"{base}/hour" if unit.period else base)


def _same(unit: AmountUnit, other: AmountUnit) -> bool:
    is_alike = (unit.is_heat, unit.period) == (other.is_heat, other.period)
    states = {unit.state, other.state} - {""}
    return is_alike and len(states) < 2 and _to_base(unit) == _to_base(other)


def _scale(text: str | None) -> int:
    return 1 if text is None else scale_of(text)


def _is_scale(text: str) -> bool:
    try:
        return bool(scale_of(text))
    except ValueError:
        return False


def _heating_unit(text: str | None, ton: Ton | None) -> str | None:
    return None if text is None or is_notation_key(text) else heating_value_unit(text, ton)
