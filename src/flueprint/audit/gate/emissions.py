"""The emission table as the suites see it: streamed, with columns that relate a row to the rest."""

import math
from collections import defaultdict
from collections.abc import Iterator, Set
from functools import lru_cache, partial
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.core.errors import Problem
from flueprint.core.schema import arrow_schema
from flueprint.core.tables.inventory import Emission
from flueprint.core.text import slug
from flueprint.factors.sizes import TOTAL_PM, cut_of
from flueprint.results.layout import Layout

_NUMBERS = ("row", "year", "emission_kg")
_ENCODED = ("dataset", "category", "pollutant", "status", "factor_id", "evidence")
_PLACE = ("key", "file", "sheet", "line")
_ESTIMATES = pa.array(["estimated", "not-detected"])


class Emissions:
    """One pass over a build's emissions, which also gathers what the other tables need of them."""

    def __init__(self, build: Layout, measured: Set[str]) -> None:
        """`measured` holds the identifiers of plants' own factors."""
        self.used: set[str] = set()
        self.sums: dict[str, NDArray[np.float64]] = defaultdict(lambda: np.zeros(3))
        self._build, self._measured = build, pa.array(sorted(measured), pa.string())
        self._sizes: dict[str, dict[str, NDArray[np.float64]]] = {}
        self._lines = lru_cache(maxsize=1)(partial(build.arrow, Layout.activity, names=_PLACE))

    def batches(self, wanted: Set[str]) -> Iterator[pa.Table]:
        """The rows, with the `wanted` columns. `sums` gets each total's rows, numbers and kg."""
        names = sorted({*_ENCODED, *_NUMBERS} | (wanted & {*arrow_schema(Emission).names}))
        for dataset in self._build.datasets:
            # Two lines with one key give their emissions the same identifiers.
            keys = self._lines(dataset)["key"].combine_chunks().dictionary_encode().indices
            seen: dict[str, NDArray[np.bool_]] = {}
            for batch in filter(
                len, self._build.batches(Layout.emissions, dataset, names, _ENCODED)
            ):
                self._add_up(dataset, batch)
                yield self._extended(dataset, batch, keys.to_numpy(), seen)

    def sizes(self) -> Iterator[pa.Table]:
        """Once `batches` has run: a row for each line and pair of particle sizes that it has."""
        for dataset, sizes in self._sizes.items():
            by_size = sorted(sizes, key=lambda name: cut_of(name) or math.inf)
            for fine, coarse in combinations(by_size, 2):
                rows = np.flatnonzero((sizes[fine][0] > 0) & (sizes[coarse][0] >= 0))
                part, whole = sizes[fine][:, rows], sizes[coarse][:, rows]
                texts = {"dataset": dataset, "pollutant": fine, "coarser": coarse}
                yield pa.table(
                    {
                        name: pa.DictionaryArray.from_arrays(np.zeros(len(rows), np.int8), [text])
                        for name, text in texts.items()
                    }
                    | {"row": rows, "emission_kg": part[0], "coarser_kg": whole[0]}
                    | {"share_of_coarser": pc.divide(part[0], whole[0])}
                    | {"is_measured": part[1] + whole[1] > 0}
                )

    def name(self, emission: dict[str, Any]) -> str:
        """An emission's identifier, after the place of its activity line."""
        dataset, row, pollutant = emission["dataset"], emission["row"], emission["pollutant"]
        if row is None or not 0 <= row < len(self._lines(dataset)):
            return f"The {pollutant} of row {row} in {dataset}"
        (line,) = self._lines(dataset).slice(row, 1).to_pylist()
        name = f"emission:{dataset}/{line['key']}/{slug(pollutant)}"
        return str(Problem(line["file"], name, line["line"], sheet=line["sheet"]))

    def _add_up(self, dataset: str, batch: pa.Table) -> None:
        self.used.update(pc.unique(batch["factor_id"]).to_pylist())
        groups = batch.group_by(["year", "category", "pollutant"], use_threads=False)
        sums = groups.aggregate(
            [([], "count_all"), *(("emission_kg", f) for f in ("count", "sum"))]
        )
        for each in sums.to_pylist():
            name = f"total:{dataset}/{each['year']}/{each['category']}/{slug(each['pollutant'])}"
            kg = each["emission_kg_sum"] or 0
            self.sums[name] += each["count_all"], each["emission_kg_count"], kg

    def _extended(
        self, dataset: str, batch: pa.Table, keys: NDArray[Any], seen: dict[str, NDArray[np.bool_]]
    ) -> pa.Table:
        rows, kg = batch["row"].fill_null(-1).to_numpy(), batch["emission_kg"]
        has_line, is_duplicate = (rows >= 0) & (rows < len(keys)), np.zeros(len(rows), bool)
        pollutants = batch["pollutant"].combine_chunks()
        codes = np.where(has_line, pollutants.indices, -1).astype(np.int16)
        is_reported = pc.is_in(batch["evidence"], pa.array(["reported"]))  # may have no factor
        is_measured = pc.or_(pc.is_in(batch["factor_id"], self._measured), is_reported)
        for code, pollutant in enumerate(pollutants.dictionary.to_pylist()):
            places = np.flatnonzero(codes == code)
            own = keys[rows[places]]
            earlier = seen.setdefault(pollutant, np.zeros(len(keys), bool))
            is_duplicate[places] = earlier[own] | pd.Index(own).duplicated()
            earlier[own] = True
            if pollutant == TOTAL_PM or cut_of(pollutant):
                sizes = self._sizes.setdefault(dataset, {})
                if pollutant not in sizes:
                    sizes[pollutant] = np.full((2, len(keys)), np.nan)
                sizes[pollutant][:, rows[places]] = kg.take(places), is_measured.take(places)
        added = {
            "emission_kg": pc.if_else(pc.is_nan(kg), math.inf, kg),  # pandas takes NaN for a gap
            "has_line": has_line,
            "is_duplicate": is_duplicate,
            "fits_status": pc.equal(kg.is_valid(), pc.is_in(batch["status"], _ESTIMATES)),
        }
        return pa.table(dict(zip(batch.column_names, batch.columns, strict=True)) | added)
