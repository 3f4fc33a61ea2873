"""The files of a build, and the one way to read and write its tables.

To add a table, declare its row in `core/tables/` and give it an entry in `Layout`. The reference
of the outputs and the Data Package export follow from the entries.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, Self, TypeVar, overload

import pyarrow as pa
import pyarrow.parquet as pq

from flueprint.core.schema import arrow_schema, as_declared, from_arrow, read_arrow, write_table
from flueprint.core.tables.changes import Change
from flueprint.core.tables.documents import Cell, Document, Finding, PrintedTable, Recomputed
from flueprint.core.tables.inventory import (
    Activity,
    Choice,
    Contribution,
    Emission,
    Notice,
    Total,
    UsedReference,
)
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.reported import Report
from flueprint.core.tables.stack_tests import Comparison
from flueprint.core.tables.uncertainty import Budget, Interval, KeySource, Retest, Spread, Trend
from flueprint.core.tables.wte import Result

FORMAT_VERSION = 2  # version 1 would misread an emission that rests on a report and no amount
Row = TypeVar("Row")


class File:
    """An entry of `Layout`. On the class it is the entry itself; on a build it is the path."""

    def __init__(self, path: str) -> None:
        self.path = Path(path)

    @overload
    def __get__(self, layout: None, owner: type) -> Self: ...
    @overload
    def __get__(self, layout: "Layout", owner: type) -> Path: ...
    def __get__(self, layout: "Layout | None", owner: type) -> Self | Path:
        return self if layout is None else layout.root / self.path


class Table(File, Generic[Row]):
    """The entry of a declared table.

    Args:
        path: Relative to the build. With the name `<dataset>`, each data set has its own file.
        row_type: The declaration of its rows.
        remark: What distinguishes it from other tables with the same declaration.
        optional: Whether it reads as empty when its file is absent. A table that older releases
            lack must be optional; for any other, a missing file is an error.
    """

    def __init__(
        self, path: str, row_type: type[Row], remark: str = "", *, optional: bool = False
    ) -> None:
        super().__init__(path)
        self.row_type, self.remark, self.optional = row_type, remark, optional
        self.is_per_dataset = self.path.stem == "<dataset>"

    @property
    def description(self) -> str:
        summary = (self.row_type.__doc__ or "").partition("\n")[0]
        return f"{summary} {self.remark}".strip()

    def paths(self, datasets: Sequence[str]) -> list[Path]:
        """Its files, relative to a build of these data sets."""
        return [self.path.with_stem(d) for d in datasets] if self.is_per_dataset else [self.path]


_MODEL = "Those of the process model."


@dataclass(frozen=True)
class Layout:
    """One build or release: `build.totals` is a path, and `build.read(Layout.totals)` its rows."""

    root: Path

    totals = Table("inventory/totals.csv", Total)
    emissions = Table("inventory/emissions/<dataset>.parquet", Emission)
    activity = Table("inventory/activity/<dataset>.parquet", Activity)
    choices = Table("inventory/choices/<dataset>.parquet", Choice)
    contributions = Table("inventory/contributions/<dataset>.parquet", Contribution)
    activity_lineage = Table(
        "inventory/lineage/<dataset>.parquet", Node, "Those behind the activity's amounts."
    )
    combined_factors = Table(
        "inventory/factors/<dataset>.parquet",
        Factor,
        "Those worked out for a data set's own lines, such as a CO2e with a tested N2O in it.",
        optional=True,
    )
    combined_lineage = Table(
        "inventory/factor_lineage/<dataset>.parquet",
        Node,
        "Those behind a data set's own factors.",
        optional=True,
    )
    intake_notices = Table(
        "inventory/intake_notices/<dataset>.parquet", Notice, "Those from reading its file."
    )
    comparison = Table("inventory/comparison.csv", Report, optional=True)
    reports = Table(
        "inventory/reports/<dataset>.parquet", Report, "As one data set finds them.", optional=True
    )
    report_notices = Table(
        "inventory/report_notices/<dataset>.parquet", Notice, "Those on its reports.", optional=True
    )
    fleet_tests = Table(
        "inventory/tests/<dataset>.parquet",
        TestResult,
        "The user's reports behind a data set's own fleet factors.",
        optional=True,
    )
    uncertainty = Table("inventory/uncertainty.csv", Interval, optional=True)
    budget = Table("inventory/uncertainty_budget.csv", Budget, optional=True)
    trends = Table("inventory/uncertainty_trends.csv", Trend, optional=True)
    spreads = Table("inventory/factor_spreads.csv", Spread, optional=True)
    key_sources = Table("inventory/key_sources.csv", KeySource, optional=True)
    retests = Table("inventory/retest_priorities.csv", Retest, optional=True)

    used_references = Table("audit/references.csv", UsedReference)
    notices = Table("audit/notices.csv", Notice)
    diff = Table("audit/diff.csv", Change, "Since the release before.", optional=True)
    diff_text = File("audit/diff.txt")  # like `diff`, in releases only
    gate = File("audit/gate.json")
    data_docs = File("audit/data_docs.html")  # absent from a build of version 1
    report = File("audit/report.html")
    manifest = File("audit/manifest.json")

    documents = Table("library/documents.parquet", Document)
    tables = Table("library/tables.parquet", PrintedTable)
    cells = Table("library/cells.parquet", Cell)
    references = Table("library/references.parquet", Reference)
    tests = Table("library/tests.parquet", TestResult)
    factors = Table("library/factors.parquet", Factor)
    factor_gaps = Table(
        "library/factor_gaps.parquet", Factor, "Those printed without a usable number."
    )
    recomputed = Table("library/recomputed.parquet", Recomputed)
    findings = Table("library/findings.parquet", Finding)
    lineage = Table("library/lineage.parquet", Node)
    comparisons = Table("library/stack_test_comparisons.csv", Comparison, optional=True)
    categories = File("library/categories.yaml")  # absent from a build of version 1

    wte_results = Table("wte/results.parquet", Result, optional=True)
    wte_factors = Table("wte/factors.parquet", Factor, _MODEL)
    wte_recomputed = Table("wte/recomputed.parquet", Recomputed, _MODEL)
    wte_findings = Table("wte/findings.parquet", Finding, _MODEL)
    wte_lineage = Table("wte/lineage.parquet", Node, _MODEL)

    def path(self, table: Table[Row], dataset: str = "") -> Path:
        """A table's file. Name a data set for the tables that have one file for each."""
        assert table.is_per_dataset == bool(dataset), table.path
        return self.root / (table.path.with_stem(dataset) if dataset else table.path)

    def stored(self, table: Table[Row]) -> list[Path]:
        """Those of a table's files that exist."""
        name = f"*{table.path.suffix}" if table.is_per_dataset else table.path.name
        return sorted((self.root / table.path.parent).glob(name))

    def read(self, table: Table[Row], dataset: str = "") -> list[Row]:
        """A table's rows. A column that an older release lacks takes its default."""
        return from_arrow(table.row_type, self.arrow(table, dataset))

    def arrow(self, table: Table[Row], dataset: str = "", names: Sequence[str] = ()) -> pa.Table:
        """Like `read`, as an Arrow table of the named columns, or of all."""
        path = self.path(table, dataset)
        if table.optional and not path.exists():
            empty = arrow_schema(table.row_type).empty_table()
            return empty.select(list(names) or empty.column_names)
        return read_arrow(path, table.row_type, names)

    def batches(
        self,
        table: Table[Row],
        dataset: str = "",
        names: Sequence[str] = (),
        encoded: Sequence[str] = (),
    ) -> Iterator[pa.Table]:
        """Like `arrow`, one row group at a time, so that memory stays bounded.

        The text columns named in `encoded` come as dictionary arrays, which is quicker.
        """
        path = self.path(table, dataset)
        if path.suffix != ".parquet" or not path.exists():
            yield self.arrow(table, dataset, names)
            return
        stored = pq.read_schema(path).names
        with pq.ParquetFile(path, read_dictionary=[n for n in encoded if n in stored]) as file:
            for group in range(file.num_row_groups):
                rows = file.read_row_group(group, list(names) or None)
                yield as_declared(path, table.row_type, rows, names)

    def row_count(self, table: Table[Row], dataset: str = "") -> int:
        """The length of a Parquet table, without reading it."""
        return int(pq.read_metadata(self.path(table, dataset)).num_rows)

    def write(self, table: Table[Row], rows: Iterable[Row] | pa.Table, dataset: str = "") -> None:
        """Validate a whole table against its declaration, and write it."""
        write_table(self.path(table, dataset), table.row_type, rows)

    def partition(self, part: str, dataset: str) -> Path:
        """One data set's file of a table, by the name of the table's folder."""
        return self.root / PARTITIONED[part].path.with_stem(dataset)

    def partitions(self, part: str) -> list[Path]:
        return self.stored(PARTITIONED[part])

    def set_aside(self, dataset: str) -> Path:
        """The invalid lines that were skipped; a header alone if there were none."""
        return self.root / "inventory" / "set_aside" / f"{dataset}.csv"

    @property
    def datasets(self) -> list[str]:
        return [path.stem for path in self.stored(Layout.emissions)]

    @property
    def has_version_1_intervals(self) -> bool:
        """Those hold the factors alone, and have no physical bounds."""
        return self.uncertainty.exists() and not self.budget.exists()

    def prune(self, datasets: list[str]) -> None:
        """Remove the files of data sets that are no longer part of the inventory."""
        stored = [path for part in PARTITIONED for path in self.partitions(part)]
        for path in [*stored, *self.set_aside("*").parent.glob("*.csv")]:
            if path.stem not in datasets:
                path.unlink()


CATALOG = tuple(entry for entry in vars(Layout).values() if isinstance(entry, Table))
PARTITIONED = {table.path.parent.name: table for table in CATALOG if table.is_per_dataset}
