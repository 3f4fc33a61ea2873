"""The activity lines that rest on a thing, and all lines summed by how that affects them."""

from collections import defaultdict
from collections.abc import Iterator
from functools import reduce
from pathlib import PurePosixPath
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from flueprint.audit.impact.values import Without
from flueprint.audit.verify.reading import batches
from flueprint.audit.verify.sums import sum_by
from flueprint.core.tables.inventory import Activity
from flueprint.results.store import Store

_LINES_AT_ONCE = 65_536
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


def class_of(choice_id: str) -> str:
    return choice_id.rpartition("/")[0]


def is_file(stored: str | None, typed: str) -> bool:
    """A file may be named by the end of its path."""
    wanted = PurePosixPath(typed).parts
    return bool(stored and wanted) and PurePosixPath(stored or "").parts[-len(wanted) :] == wanted


def lines_at(store: Store, file: str, line: int) -> Iterator[str]:
    """The identifiers of the activity on a line of a file."""
    for dataset in store.layout.datasets:
        for batch in _lines(store, dataset):
            for row in batch.filter(pc.equal(batch["line"], line)).to_pylist():
                if is_file(row["file"], file):
                    yield f"activity:{dataset}/{row['key']}"


def _lines(store: Store, dataset: str) -> Iterator[pa.RecordBatch]:
    return batches(store.layout.partition("activity", dataset), Activity, _LINES_AT_ONCE, _NEEDED)


class RestingActivity:
    def __init__(self, store: Store, without: Without) -> None:
        self.lines = 0  # that rest on it
        self.lost = 0  # those of them that have no amount without it
        self._store = store
        self._resting, self._lost = (
            pa.array(sorted(keys), pa.string()) for keys in (without.resting, without.lost)
        )
        # A plant's other cells, such as its year of start-up, decide which factors it gets.
        cells = [store.cells[key] for key in without.resting if key in store.cells]
        rows = {f"raw/{c.document}/{c.table}.csv:{c.line}" for c in cells if c.table != "prose"}
        self._printed_rows = pa.array(sorted(rows), pa.string())

    def groups(self, dataset: str) -> dict[str, list[Group]]:
        """By class."""
        names, classes = self._classes(dataset)
        parts = [self._summed(dataset, lines, classes) for lines in _lines(self._store, dataset)]
        found = defaultdict(list)
        for row in sum_by(pa.concat_tables(parts), _GROUP, _SUMS).to_pylist():
            found[names[row["class"]]].append(Group(*(row[name] for name in Group._fields)))
        return found

    def _classes(self, dataset: str) -> tuple[list[str], np.ndarray]:
        """The classes' names, and the class of each line, which its emissions record."""
        size = pq.read_metadata(self._store.layout.partition("activity", dataset)).num_rows
        numbers: dict[str, int] = {}
        classes = np.zeros(size, np.int32)
        for table in self._store.emission_batches(dataset, ["row", "choice_id"], encoded=True):
            for batch in table.to_batches():
                choices = batch["choice_id"]
                names = map(class_of, choices.dictionary.to_pylist())
                own = np.array([numbers.setdefault(name, len(numbers)) for name in names])
                classes[batch["row"].to_numpy()] = own[choices.indices.to_numpy()]
        return list(numbers), classes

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
