"""Activity lines: each amount in Mg from the amount as given, or from its lineage."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.audit.verify.columns import Floats, compare, floats
from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.printed import value_in
from flueprint.audit.verify.reading import batches, holds_to_declaration
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.inventory import Activity
from flueprint.core.tables.lineage import Node
from flueprint.core.units import UnitError, conversion

_BASE_UNITS = {
    "mass": "Mg", "wet": "Mg", "heat": "GJ",
    "rate": "Mg/hour", "wet-rate": "Mg/hour", "heat-rate": "GJ/hour",
}  # fmt: skip
_NEEDED = (
    "row", "key", "file", "sheet", "line", "facility", "year", "category", "technology", "control",
    "amount", "unit", "measure", "amount_Mg", "amount_id", "solids_percent", "heating_value",
    "heating_value_unit", "heating_value_MJ_per_kg", "operating_hours", "hours_id", "cofired",
    "fossil_carbon_percent", "scenario", "country",
)  # fmt: skip


class Lines:
    """Checks a data set's lines as they are read."""

    def __init__(self, path: Path, values: Mapping[str, Cell | Node], report: FileFaults) -> None:
        self.count = 0
        self.used: set[str] = set()  # the values of the lineage that lines name
        self.is_whole = False  # every line was read, and each was in its place
        self._path, self._values, self._report = path, values, report

    def read(self, size: int) -> Iterator[pa.RecordBatch]:
        with self._report.reading():
            for lines in batches(self._path, Activity, size, _NEEDED):
                ids = pc.binary_join_element_wise(f"activity:{self._path.stem}", lines["key"], "/")
                if not holds_to_declaration(lines, Activity, ids, self._report):
                    return
                if not self._is_in_sequence(lines["row"].to_numpy(), ids):
                    return
                self._check(lines, ids)
                self.count += len(lines)
                yield lines
            self.is_whole = True

    def _is_in_sequence(self, rows: np.ndarray, ids: pa.Array) -> bool:
        misplaced = np.flatnonzero(rows != self.count + np.arange(len(rows)))
        for at in misplaced[:1]:
            self._report.add(
                ids[at].as_py(),
                f"row is {rows[at]}, but its position is {self.count + at}: "
                "a line is missing, repeated or added here.",
            )
        return not len(misplaced)

    def _check(self, lines: pa.RecordBatch, ids: pa.Array) -> None:
        def place(row: int) -> str:
            return str(ids[row].as_py())

        report = self._report
        heating = floats(lines["heating_value"]) * _scales(lines["heating_value_unit"], "MJ/kg")
        compare(lines, {"heating_value_MJ_per_kg": heating}, place, "its heating value", report)
        compare(lines, {"amount_Mg": _burned(lines, heating)}, place, "its given amount", report)
        for link, name, unit in (
            ("amount_id", "amount_Mg", "Mg"),
            ("hours_id", "operating_hours", "hour"),
        ):
            if lines[link].null_count == len(lines):
                continue
            keys = lines[link].dictionary_encode()
            values = [self._value(key, link, unit) for key in keys.dictionary.to_pylist()]
            expected = floats(pa.array(values, pa.float64()).take(keys.indices))
            is_linked = lines[link].is_valid().to_numpy(zero_copy_only=False)
            compare(lines, {name: expected}, place, f"its {link}", report, is_linked)

    def _value(self, key: str, link: str, unit: str) -> float | None:
        self.used.add(key)
        if not self._report.links("a line", link, [key], self._values):
            return None
        return value_in(unit, self._values[key])


def _burned(lines: pa.RecordBatch, MJ_per_kg: Floats) -> Floats:
    amount, hours = floats(lines["amount"]), floats(lines["operating_hours"])
    dry, fuel = amount * floats(lines["solids_percent"]) / 100, amount / MJ_per_kg
    by_measure = {
        "mass": amount,
        "wet": dry,
        "heat": fuel,
        "rate": amount * hours,
        "wet-rate": dry * hours,
        "heat-rate": fuel * hours,
    }
    burned = np.full(len(lines), np.nan)
    for measure, unit in _BASE_UNITS.items():
        is_so = pc.equal(lines["measure"], measure)
        if is_so.true_count:
            rows = is_so.to_numpy(zero_copy_only=False)
            burned[rows] = by_measure[measure][rows] * _scales(lines["unit"].filter(is_so), unit)
    return burned


def _scales(units: pa.Array, target: str) -> Floats:
    coded = units.dictionary_encode()
    scales = [_scale(unit, target) for unit in coded.dictionary.to_pylist()]
    return floats(pa.array(scales, pa.float64()).take(coded.indices))


def _scale(unit: str, target: str) -> float:
    """A unit that does not convert gives infinity, which no stored number equals."""
    try:
        return conversion(unit, target)
    except UnitError:
        return np.inf
