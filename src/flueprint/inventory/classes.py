"""Activity lines sorted into the few classes that selection can tell apart."""

from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.core.text import slug
from flueprint.factors.measured.names import facility_key
from flueprint.inventory.plants import BOUNDED_FIELDS, Plant
from flueprint.inventory.selection import Selector

Indices = NDArray[np.signedinteger[Any]]
DECIDING = list(Plant.__dataclass_fields__)
_SHORT_NAMES = {"combustor_capacity_tpd": "unit", "start_year": "start"}


def floats(column: pa.Array) -> NDArray[np.float64]:
    """A column in which NaN stands for missing."""
    values: NDArray[np.float64] = column.to_numpy(zero_copy_only=False)
    return values


def codes(column: pa.Array) -> tuple[Indices, list[Any]]:
    """A number for each line's value, and the values by number."""
    encoded = pc.dictionary_encode(column, null_encoding="encode")
    return encoded.indices.to_numpy().astype(np.int64), encoded.dictionary.to_pylist()


class Classifier:
    """Numbers the classes in the order in which it meets them."""

    def __init__(self, selector: Selector) -> None:
        self.names: list[str] = []
        self.plants: list[Plant] = []
        self._numbers: dict[tuple[object, ...], int] = {}
        self._selector = selector
        self._tested = {facility_key(f.facility) for f in selector.factors if f.facility}
        self._limits: dict[str, list[float]] = {}
        scoped = set()
        for field in BOUNDED_FIELDS:
            found = [
                (d, *each) for d, rules in selector.rules.items() for each in rules.limits(field)
            ]
            self._limits[field] = sorted({limit for _, _, limit in found})
            scoped |= {(document, table) for document, table, _ in found}
        self._scoped = {
            (f.document, f.technology) for f in selector.factors if (f.document, f.table) in scoped
        }
        self._is_bounded: dict[str, bool] = {}

    def classify(self, batch: pa.RecordBatch) -> Indices:
        """Each line's class number."""
        combined: Indices = np.zeros(batch.num_rows, np.int64)
        columns = [
            batch[name] for name in ("category", "technology", "control", "cofired", "scenario")
        ]
        for numbers, size in [
            *((numbers, len(values)) for numbers, values in map(codes, columns)),
            *(self._bands(batch[field], field) for field in BOUNDED_FIELDS),
            self._tested_plants(batch["facility"]),
        ]:
            combined = combined * size + numbers
        distinct, _ = codes(pa.array(combined))
        _, first_lines = np.unique(distinct, return_index=True)
        typical = batch.take(first_lines).to_pylist()
        return np.array([self._number(line) for line in typical], np.int32)[distinct]

    def _bands(self, column: pa.Array, field: str) -> tuple[Indices, int]:
        """Where each value lies among the documents' limits: unknown, between two, or on one."""
        limits = self._limits[field]
        values = floats(column.cast(pa.float64()))
        band = np.searchsorted(limits, values, "left") + np.searchsorted(limits, values, "right")
        return np.where(np.isnan(values), 0, band + 1), 2 * len(limits) + 2

    def _tested_plants(self, column: pa.Array) -> tuple[Indices, int]:
        if not self._tested:
            return np.zeros(len(column), np.int64), 1
        numbers, names = codes(column)
        places = {name: place for place, name in enumerate(sorted(self._tested), 1)}
        by_name = np.array([places.get(facility_key(name), 0) for name in names], np.int64)
        return by_name[numbers], len(places) + 1

    def _number(self, line: dict[str, Any]) -> int:
        facility = facility_key(line["facility"])
        line["facility"] = facility if facility in self._tested else None
        line["cofired"] = bool(line["cofired"])
        if not self._depends_on_size_or_age(line["technology"]):
            line |= dict.fromkeys(BOUNDED_FIELDS)
        plant = Plant(**{name: line[name] for name in Plant.__dataclass_fields__})
        parts = [
            plant.category,
            plant.technology,
            plant.control,
            *(self._band_name(field, line[field]) for field in BOUNDED_FIELDS),
            "cofired" if plant.cofired else None,
            plant.facility and f"plant-{plant.facility}",
            plant.scenario and f"scenario-{plant.scenario}",
        ]
        if tuple(parts) not in self._numbers:
            self._numbers[tuple(parts)] = len(self.plants)
            name = "/".join(slug(part) for part in parts if part)
            # Two names may differ only in what a slug drops.
            self.names.append(f"{name}.{len(self.names)}" if name in self.names else name)
            self.plants.append(plant)
        return self._numbers[tuple(parts)]

    def _depends_on_size_or_age(self, technology: str) -> bool:
        if technology not in self._is_bounded:
            rules = self._selector.rules
            self._is_bounded[technology] = any(
                scoped in rules[document].may_become(technology)
                for document, scoped in self._scoped
            )
        return self._is_bounded[technology]

    def _band_name(self, field: str, value: float | None) -> str | None:
        limits, name = self._limits[field], _SHORT_NAMES[field]
        if value is None or not limits:
            return None
        if value in limits:
            return f"{name}-{value:g}"
        below = [f"over-{limit:g}" for limit in limits if limit < value][-1:]
        above = [f"under-{limit:g}" for limit in limits if limit > value][:1]
        return "-".join([name, *below, *above])
