"""How a total divides among plants.

Lines of one class share their factors, so a line's emission is its class's in proportion to its
amount. That takes an array as long as the activity, where the emissions are many times longer.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.tables.inventory import Contribution
from flueprint.core.text import slug
from flueprint.inventory.classes import Indices, floats
from flueprint.inventory.uncertainty.draws import Floats
from flueprint.results.layout import Layout
from flueprint.results.store import class_of, line_classes

_IDENTITY = ("facility", "facility_id", "region")  # names repeat; codes and places tell them apart


@dataclass(frozen=True)
class Division:
    """One total, by plant."""

    kg: Floats
    squares: dict[str, float]  # by class: the sum of its plants' squared emissions


class Plants:
    """The plants of one data set, year and category."""

    def __init__(self, dataset: str, lines: pa.Table, classes: dict[str, int]) -> None:
        self._dataset, self._lines, self._classes = dataset, lines, classes
        self._class = lines["class"].to_numpy()
        self._Mg = np.nan_to_num(floats(lines["amount_Mg"]))
        self._lacks_amount = np.isnan(floats(lines["amount_Mg"]))
        self._GJ = self._Mg * floats(lines["heating_value_MJ_per_kg"])
        _, self._first_line, plant, self._line_counts = np.unique(
            lines["plant"].to_numpy(), return_index=True, return_inverse=True, return_counts=True
        )
        # A unit is a plant's lines of one class. They depart from their factor together.
        units, self._unit = np.unique(plant * len(classes) + self._class, return_inverse=True)
        self._unit_plant, self._unit_class = np.divmod(units, len(classes))

    def divide(self, contributions: Sequence[Contribution]) -> Division:
        plain, adjusted, stated = np.zeros((3, len(self._classes)))
        for each in contributions:
            kg = stated if each.activity_Mg is None else adjusted if each.adjusted else plain
            kg[self._classes[class_of(each.choice_id)]] += each.emission_kg or 0
        if adjusted.any():
            by_heat = (adjusted > 0)[self._class] & ~np.isnan(self._GJ)
            line_kg = self._shared(plain, np.where(by_heat, 0, self._Mg))
            line_kg += self._shared(adjusted, np.where(by_heat, self._GJ, 0))
        else:
            line_kg = self._shared(plain, self._Mg)
        if stated.any():
            line_kg += self._shared(stated, self._lacks_amount.astype(float))
        unit_kg = _sums(self._unit, line_kg)
        squares = _sums(self._unit_class, unit_kg**2, len(self._classes))
        return Division(
            _sums(self._unit_plant, unit_kg),
            dict(zip(self._classes, squares.tolist(), strict=True)),
        )

    def name(self, plant: int) -> str:
        return str(self._lines["facility"][self._first_line[plant]].as_py())

    def emission_id(self, plant: int, pollutant: str) -> str | None:
        if self._line_counts[plant] > 1:
            return None
        key = self._lines["key"][self._first_line[plant]].as_py()
        return f"emission:{self._dataset}/{key}/{slug(pollutant)}"

    def _shared(self, kg: Floats, weights: Floats) -> Floats:
        sums = _sums(self._class, weights, len(kg))
        rates = np.divide(kg, sums, out=np.zeros(len(kg)), where=sums > 0)
        shared: Floats = rates[self._class] * weights
        return shared


def read_plants(build: Layout, dataset: str) -> Iterator[tuple[tuple[int, str], Plants]]:
    """The plants of each year and category in turn."""
    names = ["key", "year", "category", "amount_Mg", "heating_value_MJ_per_kg", *_IDENTITY]
    lines = build.arrow(Layout.activity, dataset, names).combine_chunks()
    numbers, classes = line_classes(build, dataset)
    lines = lines.append_column("class", pa.array(numbers))
    lines = lines.append_column("plant", pa.array(_distinct(lines, _IDENTITY)))
    groups = _distinct(lines, ("year", "category"))
    for rows in np.split(np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups))[:-1]):
        own = lines.take(rows)
        yield (own["year"][0].as_py(), own["category"][0].as_py()), Plants(dataset, own, classes)


def _distinct(table: pa.Table, names: Sequence[str]) -> Indices:
    """A number for each row's values in these columns, in the order of their first appearance."""
    numbers = np.zeros(table.num_rows, np.int64)
    for name in names:
        column = pc.dictionary_encode(table[name].combine_chunks(), null_encoding="encode")
        combined = numbers * len(column.dictionary) + column.indices.to_numpy()
        numbers = pc.dictionary_encode(combined).indices.to_numpy().astype(np.int64)
    return numbers


def _sums(groups: Indices, values: Floats, length: int = 0) -> Floats:
    return np.asarray(np.bincount(groups, values, length), np.float64)
