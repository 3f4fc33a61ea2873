"""The simpler and the detailed method of emep-090201, for single values with their lineage.

An inventory does the same multiplication for many lines at once. The guidebook's point-source
threshold and operating hours are in `activity.schedule`, since activity files need them.
"""

from collections.abc import Iterable
from typing import NamedTuple

from flueprint.activity.schedule import operating_hours
from flueprint.core.lineage import Value, total
from flueprint.core.units import FACTOR_UNIT
from flueprint.documents.corpus import Corpus


class PlantData(NamedTuple):
    name: str
    throughput: Value  # the mass burned in the year
    factor: Value  # from the plant's own measurements


def simpler_method(burned: Value, factor: Value) -> Value:
    """Section 4, equation 1: a national statistic times one overall factor, in kg."""
    return _emission(burned, factor).labelled("Emission by the simpler method")


def detailed_method(plants: Iterable[PlantData]) -> Value:
    """Section 5: equation 1 for each plant, summed, in kg. It is not estimated if one is not."""
    emissions = [
        _emission(plant.throughput, plant.factor).labelled(f"Emission of {plant.name}")
        for plant in plants
    ]
    return total(emissions).labelled("Emission by the detailed method")


def throughput_from_rate(corpus: Corpus, rate: Value, hours: Value | None = None) -> Value:
    """Section 6.2: a burn rate times the operating time, by default that of section 13, in Mg."""
    time = operating_hours(rate, corpus) if hours is None else hours.to("hour")
    return (rate.to("Mg/hour") * time).to("Mg").labelled("Throughput from the burn rate")


def _emission(burned: Value, factor: Value) -> Value:
    return (burned.to("Mg") * factor.to(FACTOR_UNIT)).to("kg")
