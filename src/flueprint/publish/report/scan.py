"""One pass over a data set's emissions, in bounded memory: the largest lines, and the regions."""

from collections.abc import Mapping, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.core.grouping import sum_by
from flueprint.core.tables.inventory import Total
from flueprint.results.layout import Layout
from flueprint.results.store import Store

InventoryKey = tuple[str, int, str]  # data set, year and category
Integers = NDArray[np.int64]
Floats = NDArray[np.float64]

_MOST_SUMS = 5_000_000  # totals × regions; past it, only the regions that burn most are told apart
_REGIONS_SHOWN = 12


def inventory_of(total: Total) -> InventoryKey:
    return total.dataset, total.year, total.category


def share_out(totals: Sequence[Total], max_lines: int) -> dict[InventoryKey, int]:
    """How many lines the page holds of each inventory: all if few, else an equal share."""
    sizes: dict[InventoryKey, int] = {}
    for total in totals:
        sizes[inventory_of(total)] = max(total.lines, sizes.get(inventory_of(total), 0))
    quotas, left = {}, max_lines
    for done, key in enumerate(sorted(sizes, key=lambda key: (sizes[key], key[1], key))):
        quotas[key] = min(sizes[key], left // (len(sizes) - done))
        left -= quotas[key]
    return quotas


class Scan:
    def __init__(
        self, store: Store, totals: Sequence[Total], quotas: Mapping[InventoryKey, int]
    ) -> None:
        """The totals are those of one data set."""
        dataset = totals[0].dataset
        names = ["year", "category", "region", "amount_Mg"]
        lines = store.layout.arrow(Layout.activity, dataset, names)
        keys = list(dict.fromkeys(map(inventory_of, totals)))
        pollutants = sorted({total.pollutant for total in totals})
        labels = pc.binary_join_element_wise(
            lines["year"].cast(pa.string()), lines["category"], "/"
        )
        self._totals = totals
        self._quotas = np.array([quotas[key] for key in keys] + [0])
        self._inventory = _places(labels, [f"{year}/{category}" for _, year, category in keys])
        self._regions = _main_regions(lines, max(_REGIONS_SHOWN, _MOST_SUMS // len(totals)))
        region = _places(lines["region"], self._regions)
        numbers = {key: number for number, key in enumerate(keys)}
        total_of = np.zeros((len(keys), len(pollutants)), np.int64)
        for number, total in enumerate(totals):
            total_of[numbers[inventory_of(total)], pollutants.index(total.pollutant)] = number
        self._by_region = np.zeros((len(totals), len(self._regions) + 1))
        self._largest = _Largest(np.array([quotas[inventory_of(total)] for total in totals]))
        for batch in store.emission_batches(dataset, ["row", "pollutant", "emission_kg"]):
            batch = batch.filter(batch["emission_kg"].is_valid())
            row, kg = batch["row"].to_numpy(), batch["emission_kg"].to_numpy()
            place = total_of[self._inventory[row], _places(batch["pollutant"], pollutants)]
            np.add.at(self._by_region, (place, region[row]), kg)
            self._largest.offer(place, row, kg)

    def rows(self) -> list[int]:
        """The lines to hold: each total's largest first, then each total's second, and so on."""
        ranked = self._largest.rows[np.argsort(self._largest.ranks, kind="stable")]
        held: list[int] = []
        for number, quota in enumerate(self._quotas):
            own = np.flatnonzero(self._inventory == number)
            if len(own) > quota:
                own = ranked[self._inventory[ranked] == number]
            held += list(dict.fromkeys(own.tolist()))[:quota]
        return sorted(held)

    def regions(self) -> dict[str, list[tuple[str | None, float]]]:
        """Each total's largest regions, with their emissions."""
        found = {}
        for total, sums in zip(self._totals, self._by_region[:, :-1], strict=True):
            order = np.argsort(-sums, kind="stable")[:_REGIONS_SHOWN]
            found[total.total_id] = [(self._regions[i], float(sums[i])) for i in order if sums[i]]
        return found


class _Largest:
    """The largest emissions of each total so far. Of two equal ones, the earlier line stays."""

    def __init__(self, quotas: Integers) -> None:
        self._quotas = quotas
        self._floor = np.where(quotas > 0, -1.0, np.inf)
        self._totals: Integers = np.empty(0, np.int64)
        self._kg: Floats = np.empty(0)
        self.rows: Integers = np.empty(0, np.int64)
        self.ranks: Integers = np.empty(0, np.int64)

    def offer(self, totals: Integers, rows: Integers, kg: Floats) -> None:
        fresh = kg > self._floor[totals]
        totals = np.concatenate([self._totals, totals[fresh]])
        rows = np.concatenate([self.rows, rows[fresh]])
        kg = np.concatenate([self._kg, kg[fresh]])
        order = np.lexsort((rows, -kg, totals))
        ranks = np.arange(len(order)) - np.searchsorted(totals[order], totals[order])
        stays = ranks < self._quotas[totals[order]]
        kept = order[stays]
        self._totals, self.rows, self._kg = totals[kept], rows[kept], kg[kept]
        self.ranks = ranks[stays]
        last = self.ranks == self._quotas[self._totals] - 1
        self._floor[self._totals[last]] = self._kg[last]


def _places(values: pa.ChunkedArray, among: Sequence[str | None]) -> Integers:
    """Each value's place in a list, or the length of the list if it is not there."""
    found = pc.index_in(values, pa.array(among, pa.string())).fill_null(len(among))
    return np.asarray(found.to_numpy(), np.int64)


def _main_regions(lines: pa.Table, most: int) -> list[str | None]:
    burned = sum_by(lines, ["region"], ["amount_Mg"])
    burned = burned.sort_by([("amount_Mg", "descending"), ("region", "ascending")])
    return list(burned["region"].slice(0, most).to_pylist())
