"""One pass over a data set's emissions, which keeps only their sums and their faults."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Set
from dataclasses import dataclass, field
from itertools import combinations, product

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from numpy.typing import NDArray

from flueprint.core.errors import Problem
from flueprint.core.text import number, slug
from flueprint.factors.sizes import TOTAL_PM, cut_of
from flueprint.inventory.classes import Indices, floats
from flueprint.inventory.emissions import ROWS_AT_ONCE
from flueprint.results.layout import Layout

NAMED = 50  # offending rows of one kind in one data set; the rest are counted
ROUNDING = 1e-9  # the share by which floating-point arithmetic may miss
_TEXT = ["category", "pollutant", "status", "factor_id"]
Mask = NDArray[np.bool_]


@dataclass
class Faults:
    count: int = 0
    messages: list[str] = field(default_factory=list)

    def add(self, places: Indices, describe: Callable[[int], str]) -> None:
        self.count += len(places)
        self.messages += map(describe, places[: NAMED - len(self.messages)].tolist())


@dataclass
class Sum:
    """The emissions of one total."""

    rows: int = 0
    numbers: int = 0
    kg: float = 0.0


class _Texts:
    """A column as a number for each row, and the texts by number. A missing one is empty."""

    def __init__(self, column: pa.DictionaryArray) -> None:
        self.values = [*map(str, column.dictionary.to_pylist()), ""]
        self.numbers: Indices = column.indices.fill_null(len(self.values) - 1).to_numpy()

    def present(self) -> list[str]:
        return [self.values[each] for each in np.flatnonzero(np.bincount(self.numbers))]

    def is_in(self, wanted: Set[str]) -> Mask:
        return np.array([value in wanted for value in self.values]).take(self.numbers)

    def places(self) -> Iterator[tuple[str, Indices]]:
        """Each text with the rows that hold it."""
        small = self.numbers.astype(np.min_scalar_type(len(self.values)))  # sorts in linear time
        places = np.split(np.argsort(small, kind="stable"), np.cumsum(np.bincount(small)))
        return ((value, own) for value, own in zip(self.values, places, strict=False) if len(own))


class Scan:
    def __init__(self, build: Layout, dataset: str, measured: Set[str]) -> None:
        """`measured` holds the identifiers of plants' own factors."""
        self.faults: dict[str, Faults] = defaultdict(Faults)
        self.sums: dict[str, Sum] = defaultdict(Sum)
        self.used: set[str] = set()
        self._dataset, self._measured = dataset, measured
        activity = pq.ParquetFile(build.partition("activity", dataset), read_dictionary=["file"])
        self._lines = activity.read(["key", "file", "sheet", "line"])
        self._seen: dict[str, Mask] = defaultdict(lambda: np.zeros(len(self._lines), bool))
        self._sizes: dict[str, tuple[NDArray[np.float64], Mask]] = {}
        for batch in _batches(build, dataset):
            self._read(self._with_lines(batch))
        self._check_keys()
        self._check_sizes()

    def _with_lines(self, batch: pa.RecordBatch) -> pa.RecordBatch:
        rows = batch["row"].fill_null(-1).to_numpy()
        lost = (rows < 0) | (rows >= len(self._lines))
        self.faults["lines"].add(
            np.flatnonzero(lost),
            lambda i: (
                f"{self._dataset} has an emission of row {rows[i]}, which its activity lacks."
            ),
        )
        return batch.filter(pa.array(~lost)) if lost.any() else batch

    def _read(self, batch: pa.RecordBatch) -> None:
        rows, kg = batch["row"].to_numpy(), floats(batch["emission_kg"])
        has_number = batch["emission_kg"].is_valid().to_numpy(zero_copy_only=False)

        def report(kind: str, wrong: Mask, fault: str) -> None:
            def describe(i: int) -> str:
                amount = f"{number(kg[i])} kg" if has_number[i] else "no number"
                found = fault.format(amount=amount, status=batch["status"][i].as_py())
                return self._name(rows[i], batch["pollutant"][i].as_py(), found)

            self.faults[kind].add(np.flatnonzero(wrong), describe)

        report("amounts", has_number & ~((kg >= 0) & (kg < math.inf)), "is {amount}")
        is_estimate = _Texts(batch["status"]).is_in({"estimated", "not-detected"})
        report("gaps", has_number != is_estimate, "has the status {status}, but {amount}")
        factors, pollutants = _Texts(batch["factor_id"]), _Texts(batch["pollutant"])
        self.used.update(factors.present())
        repeated, is_measured = np.zeros(len(rows), bool), factors.is_in(self._measured)
        for pollutant, places in pollutants.places():
            own = rows[places]
            repeated[places] = self._seen[pollutant][own] | _repeats(own)
            self._seen[pollutant][own] = True
            if pollutant == TOTAL_PM or cut_of(pollutant):
                self._keep_size(pollutant, own, kg[places], is_measured[places])
        report("duplicates", repeated, "stands more than once")
        self._add_up(batch, pollutants, has_number)

    def _add_up(self, batch: pa.RecordBatch, pollutants: _Texts, has_number: Mask) -> None:
        years, categories = _Texts(batch["year"].dictionary_encode()), _Texts(batch["category"])
        group = years.numbers * len(categories.values) + categories.numbers
        group = group * len(pollutants.values) + pollutants.numbers
        kg = batch["emission_kg"].fill_null(0).to_numpy()
        found = (np.bincount(group, weights).tolist() for weights in (None, has_number, kg))
        keys = product(years.values, categories.values, map(slug, pollutants.values))
        for key, rows, numbers, added in zip(keys, *found, strict=False):
            if rows:
                total = self.sums["total:" + "/".join([self._dataset, *key])]
                total.rows += rows
                total.numbers += int(numbers)
                total.kg += added

    def _keep_size(
        self, pollutant: str, rows: Indices, kg: NDArray[np.float64], is_measured: Mask
    ) -> None:
        if pollutant not in self._sizes:
            lines = len(self._lines)
            self._sizes[pollutant] = np.full(lines, np.nan), np.zeros(lines, bool)
        self._sizes[pollutant][0][rows], self._sizes[pollutant][1][rows] = kg, is_measured

    def _check_sizes(self) -> None:
        by_size = sorted(self._sizes, key=lambda name: cut_of(name) or math.inf)
        for fine, coarse in combinations(by_size, 2):
            self._check_pair(fine, coarse)

    def _check_pair(self, fine: str, coarse: str) -> None:
        (part, part_measured), (whole, whole_measured) = self._sizes[fine], self._sizes[coarse]
        wrong, measured = part > whole * (1 + ROUNDING), part_measured | whole_measured

        def describe(row: int) -> str:
            fault = f"is {number(part[row])} kg, but its {coarse} only {number(whole[row])} kg"
            return self._name(row, fine, fault)

        self.faults["sizes"].add(np.flatnonzero(wrong & ~measured), describe)
        self.faults["measured-sizes"].add(np.flatnonzero(wrong & measured), describe)

    def _check_keys(self) -> None:
        """Two lines with one key would give their emissions the same identifiers."""
        keys = pc.dictionary_encode(self._lines["key"].combine_chunks()).indices.to_numpy()
        self.faults["duplicates"].add(
            np.flatnonzero(_repeats(keys)),
            lambda row: self._name(row, None, "is also the identifier of an earlier line"),
        )

    def _name(self, row: int, pollutant: str | None, fault: str) -> str:
        (line,) = self._lines.slice(row, 1).to_pylist()
        name = f"{self._dataset}/{line['key']}"
        name = f"emission:{name}/{slug(pollutant)}" if pollutant else f"activity:{name}"
        return str(Problem(line["file"], f"{name} {fault}.", line["line"], sheet=line["sheet"]))


def _batches(build: Layout, dataset: str) -> Iterator[pa.RecordBatch]:
    file = pq.ParquetFile(build.partition("emissions", dataset), read_dictionary=_TEXT)
    names = ["row", "year", "emission_kg", *_TEXT]
    for group in range(file.num_row_groups):
        yield from file.iter_batches(ROWS_AT_ONCE, [group], names, use_threads=False)


def _repeats(values: Indices) -> Mask:
    """Where a value has stood before."""
    repeated = np.zeros(len(values), bool)
    if (np.diff(values) <= 0).any():
        repeated[:] = True
        repeated[np.unique(values, return_index=True)[1]] = False
    return repeated
