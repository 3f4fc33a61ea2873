"""The part of an inventory that is exported."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import numpy.typing as npt
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.tables.library import Factor, Reference
from flueprint.core.text import count
from flueprint.inventory.summary import references_behind
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.units import System
from flueprint.results.layout import Layout, Table
from flueprint.results.lineage import Lineage
from flueprint.results.store import Store

_ROWS_AT_ONCE = 10_000


def rows_of(table: pa.Table) -> Iterator[dict[str, Any]]:
    for batch in table.to_batches(_ROWS_AT_ONCE):
        yield from batch.to_pylist()


class Scope:
    """Some data sets, or all if none is named, in one year or in all."""

    def __init__(
        self,
        store: Store,
        datasets: Sequence[str] = (),
        year: int | None = None,
        units: System = "metric",
    ) -> None:
        self.store, self.year, self.units = store, year, units
        self._named = set(datasets)
        every = store.totals.all()
        if not every:
            message = "it holds no inventory. Run `flueprint run` or `flueprint estimate FILE -o`."
            raise InputError(Problem(str(store.layout.root), message))
        known = {total.dataset for total in every}
        for name in sorted(self._named - known):
            raise InputError(f'--dataset: "{name}" is not in this build. {nearest(name, known)}')
        named = [total for total in every if total.dataset in (self._named or known)]
        self.totals = [total for total in named if year in (None, total.year)]
        if not self.totals:
            years = ", ".join(map(str, sorted({total.year for total in named})))
            raise InputError(f"--year: there is no activity in {year}. There is in {years}.")
        self.datasets = sorted({total.dataset for total in self.totals})
        self.years = sorted({total.year for total in self.totals})
        self.is_whole = len(self.totals) == len(every)

    def lines(self, dataset: str, names: Sequence[str]) -> pa.Table:
        """Some columns of a data set's activity lines."""
        return self._read(Layout.activity, dataset, names)

    def emissions(
        self, dataset: str, names: Sequence[str]
    ) -> Iterator[tuple[pa.Table, npt.NDArray[np.intp]]]:
        """Batches of emissions, with the place of each one's line in `lines`."""
        rows = self.lines(dataset, ["row"])["row"].to_numpy()
        for batch in self.store.emission_batches(dataset, sorted({*names, "row", "year"})):
            batch = self._in_year(batch)
            yield batch, np.searchsorted(rows, batch["row"].to_numpy())

    def overlaps(self) -> list[str]:
        """Where data sets may count the same plants, unless the user has named them together."""
        sharing = defaultdict(set)
        for total in self.totals:
            sharing[total.year, total.category].add(total.dataset)
        first: dict[tuple[str, ...], str] = {}
        for (year, category), names in sorted(sharing.items()):
            if len(names) > 1 and not self._named:
                first.setdefault(tuple(sorted(names)), f"{category} in {year}")
        return [
            f"The data sets {' and '.join(names)} each hold {what}, so plants may count twice. "
            "Choose one with --dataset, or name each if they are different plants: "
            + " ".join(f"--dataset {name}" for name in names)
            for names, what in first.items()
        ]

    def notes(self) -> Notes:
        """What every export of these emissions must say."""
        notes = Notes()
        if not self.is_whole:
            when = f" in {self.year}" if self.year else ""
            notes.not_carried.append(f"All of the inventory but {', '.join(self.datasets)}{when}.")
        for dataset, lines in {t.dataset: t.lines_set_aside for t in self.totals}.items():
            if lines:
                notes.not_carried.append(f"{count(lines, 'invalid line')} of {dataset}, set aside.")
        for notice in self.store.layout.read(Layout.notices):
            if notice.dataset in self.datasets and notice.kind != "set-aside":
                kind = notes.warnings if notice.level == "warning" else notes.remarks
                kind.append(f"{notice.dataset}: {notice.message}")
        return notes

    @cached_property
    def countries(self) -> set[str]:
        """The codes of the countries that the lines name."""
        columns = (self.lines(dataset, ["country"])["country"] for dataset in self.datasets)
        return {code for column in columns for code in column.unique().to_pylist() if code}

    @cached_property
    def factors(self) -> list[Factor]:
        """The factors in use."""
        used = (self._read(Layout.contributions, name, ["factor_id"]) for name in self.datasets)
        keys = {key for table in used for key in table["factor_id"].to_pylist() if key}
        return [self.store.factors[key] for key in sorted(keys)]

    @cached_property
    def references(self) -> list[Reference]:
        """The works that these emissions rest on."""
        store, lineage, cited = self.store, Lineage(self.store), set[str]()
        for dataset in self.datasets:
            contributions = self._in_year(store.layout.arrow(Layout.contributions, dataset))
            for _, *behind, _ in references_behind(store, lineage, dataset, contributions):
                cited.update(*behind)
        return [each for each in store.references.all() if each.reference_id in cited]

    def _read(self, table: Table[Any], dataset: str, names: Sequence[str]) -> pa.Table:
        rows = self.store.layout.arrow(table, dataset, sorted({*names, "year"}))
        return self._in_year(rows).select(list(names))

    def _in_year(self, table: pa.Table) -> pa.Table:
        return table if self.year is None else table.filter(pc.equal(table["year"], self.year))
