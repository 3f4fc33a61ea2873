"""Metric or US units. A stored column's name ends in its metric unit, which says how to convert."""

import re
from dataclasses import dataclass
from typing import Literal

from flueprint.core.units import FACTOR_UNIT, conversion

System = Literal["metric", "us"]

_US = {FACTOR_UNIT: "lb/short_ton", "MJ/kg": "Btu/lb", "kg": "lb", "Mg": "short_ton"}
_ENDING = re.compile(r"(?:^|(?<=_))(?<!per_)(kg_per_Mg|MJ_per_kg|kg|Mg)$")


@dataclass(frozen=True)
class Unit:
    name: str  # as Pint reads it
    scale: float  # what the stored number is multiplied by

    @property
    def label(self) -> str:
        return self.name.replace("_", " ")

    def of(self, stored: float | None) -> float | None:
        return None if stored is None else stored * self.scale


def unit_in(system: System, stored: str) -> Unit:
    name = _US.get(stored, stored) if system == "us" else stored
    return Unit(name, conversion(stored, name))


def column_in(system: System, name: str) -> tuple[str, Unit | None]:
    """A column's name in these units, and its unit if the name tells it."""
    ending = _ENDING.search(name)
    if not ending:
        return name, None
    unit = unit_in(system, ending[0].replace("_per_", "/"))
    return name[: ending.start()] + unit.name.replace("/", "_per_"), unit


def east_or_west(longitude: float) -> float:
    """A longitude from -180 to 180, for one that may run to 360."""
    return round(longitude - 360, 10) if longitude > 180 else longitude
