"""Recomputed emissions added up as they stream past."""

import numpy as np
import pyarrow as pa

from flueprint.audit.verify.columns import Floats, Indices

_GROUP = ["choice", "year", "has_amount", "has_heating_value", "adjusted"]
_SUMS = ["lines", "activity_Mg", "emission_kg"]
_FEWEST_TO_MERGE = 262_144


class Sums:
    """One row per contribution. Memory grows with the choices and years, not with the lines."""

    def __init__(self) -> None:
        self._parts: list[pa.Table] = []

    def add(
        self,
        choice: Indices,
        year: Indices,
        Mg: Floats,
        MJ_per_kg: Floats,
        kg: Floats,
        adjustment: Floats,
    ) -> None:
        known = [~np.isnan(column) for column in (Mg, MJ_per_kg, adjustment)]
        amounts = [pa.array(column, from_pandas=True) for column in (Mg, kg)]
        columns = [choice, year, *known, np.ones(len(choice), np.int64), *amounts]
        self._parts.append(sum_by(pa.table(columns, names=_GROUP + _SUMS), _GROUP, _SUMS))
        if sum(map(len, self._parts[1:])) > max(len(self._parts[0]), _FEWEST_TO_MERGE):
            self._parts = [self.table()]

    def table(self) -> pa.Table:
        return sum_by(pa.concat_tables(self._parts), _GROUP, _SUMS)


def sum_by(table: pa.Table, keys: list[str], names: list[str]) -> pa.Table:
    """The sums keep their columns' names. A sum of nothing but empty values is empty."""
    sums = table.group_by(keys, use_threads=False).aggregate([(name, "sum") for name in names])
    return sums.rename_columns({f"{name}_sum": name for name in names}).select(keys + names)
