"""Activity lines, summed by class and by how the removed values affect them."""

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce
from pathlib import PurePosixPath
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.audit.impact.counterfactual import Counterfactual
from flueprint.core.grouping import sum_by, where
from flueprint.results.layout import Layout
from flueprint.results.store import Store, line_classes

_NEEDED = (
    "row", "key", "file", "line", "year", "amount_Mg", "heating_value_MJ_per_kg", "amount_id",
    "hours_id",
)  # fmt: skip
_GROUP = ["class", "year", "rests", "is_lost", "has_heating_value"]
_SUMS = ["lines", "Mg", "GJ"]


class Group(NamedTuple):
    """Lines with an amount that every choice of factor treats alike."""

    year: int
    rests: bool
    is_lost: bool
    lines: int
    Mg: float
    GJ: float | None  # if they have heating values


def is_file(stored: str | None, typed: str) -> bool:
    """A file may be named by the end of its path."""
    wanted = PurePosixPath(typed).parts
    return bool(stored and wanted) and PurePosixPath(stored or "").parts[-len(wanted) :] == wanted


def lines_at(store: Store, file: str, line: int) -> Iterator[str]:
    """The identifiers of the activity on a line of a file."""
    for dataset in store.layout.datasets:
        for batch in _lines(store, dataset):
            for row in where(batch, line=line).to_pylist():
                if is_file(row["file"], file):
                    yield f"activity:{dataset}/{row['key']}"


def _lines(store: Store, dataset: str) -> Iterator[pa.RecordBatch]:
    for lines in store.layout.batches(Layout.activity, dataset, _NEEDED):
        yield from lines.to_batches()


class RestingActivity:
    def __init__(self, store: Store, what_if: Counterfactual) -> None:
        self.lines = 0  # that rest on the removed values
        self.lost = 0  # those of them that lose their amount
        self._store = store
        self._resting, self._lost = (
            pa.array(sorted(keys), pa.string()) for keys in (what_if.resting, what_if.lost)
        )
        # A plant's other cells, such as its year of start-up, decide which factors it gets.
        cells = [store.cells[key] for key in what_if.resting if key in store.cells]
        rows = {f"raw/{c.document}/{c.table}.csv:{c.line}" for c in cells if c.table != "prose"}
        self._printed_rows = pa.array(sorted(rows), pa.string())

    def groups(self, dataset: str) -> dict[str, list[Group]]:
        """A data set's groups of lines, by the name of their class."""
        classes, numbers = line_classes(self._store.layout, dataset)
        names = list(numbers)
        parts = [self._summed(dataset, lines, classes) for lines in _lines(self._store, dataset)]
        found = defaultdict(list)
        for row in sum_by(pa.concat_tables(parts), _GROUP, _SUMS).to_pylist():
            found[names[row["class"]]].append(Group(*(row[name] for name in Group._fields)))
        return found

    def _summed(self, dataset: str, lines: pa.RecordBatch, classes: np.ndarray) -> pa.Table:
        own_id = pc.binary_join_element_wise(f"activity:{dataset}", lines["key"], "/")
        place = pc.binary_join_element_wise(lines["file"], lines["line"].cast(pa.string()), ":")
        links = [own_id, lines["amount_id"], lines["hours_id"]]
        rests, is_lost = (
            reduce(pc.or_, [pc.is_in(link, keys) for link in links])
            for keys in (self._resting, self._lost)
        )
        rests = pc.or_(rests, pc.is_in(place, self._printed_rows))
        self.lines += rests.true_count
        self.lost += is_lost.true_count
        Mg, heating_value = lines["amount_Mg"], lines["heating_value_MJ_per_kg"]
        keys = [classes[lines["row"].to_numpy()], lines["year"], rests, is_lost]
        sums = [np.ones(len(lines), np.int64), Mg, pc.multiply(Mg, heating_value)]
        table = pa.table([*keys, heating_value.is_valid(), *sums], names=_GROUP + _SUMS)
        return sum_by(table.filter(Mg.is_valid()), _GROUP, _SUMS)
