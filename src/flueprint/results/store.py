"""A build or release folder, opened for looking things up. It needs nothing outside that folder."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from numpy.typing import NDArray

from flueprint.core.categories import Category, packaged_categories, read_categories
from flueprint.core.errors import InputError, Problem
from flueprint.core.grouping import grouped, where
from flueprint.core.schema import as_declared, columns, from_arrow, read_arrow
from flueprint.core.tables.documents import Cell, Finding
from flueprint.core.tables.inventory import Activity, Choice, Contribution, Emission, Total
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.reported import Report
from flueprint.results.layout import FORMAT_VERSION, Layout, Table

Row = TypeVar("Row")

UNFINISHED = "its last run failed or did not finish, so its numbers may be wrong or stale."
_DISTINCT_TEXT = ("emission_id", "key")


class Lookup(Mapping[str, Row]):
    """The rows of some tables, by their first column. Of two with one identifier, the later counts.

    A row becomes an object only when it is asked for. Tables that the folder lacks are skipped.
    """

    def __init__(self, build: Layout, *tables: Table[Row]) -> None:
        row_type = self._row_type = tables[0].row_type
        self._tables = [read_arrow(path, row_type) for t in tables for path in build.stored(t)]
        self._places = {
            key: (number, row)
            for number, table in enumerate(self._tables)
            for row, key in enumerate(table[columns(row_type)[0].name].to_pylist())
        }
        self._rows: dict[str, Row] = {}

    def __getitem__(self, key: str) -> Row:
        if key not in self._rows:
            number, row = self._places[key]
            (self._rows[key],) = from_arrow(self._row_type, self._tables[number].slice(row, 1))
        return self._rows[key]

    def get(self, key: str, default: Any = None) -> Row | None:  # type: ignore[override]
        """As for any mapping, but a miss raises and catches nothing, which a report has many of."""
        return self._rows.get(key) or (self[key] if key in self._places else default)

    def __contains__(self, key: object) -> bool:
        return key in self._places

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)

    def column(self, name: str) -> dict[str, Any]:
        """One column's stored values by identifier, without making the rows."""
        values = [table[name].to_pylist() for table in self._tables]
        return {key: values[number][row] for key, (number, row) in self._places.items()}

    def all(self) -> list[Row]:
        """Every row, much faster than one by one."""
        if len(self._rows) < len(self._places):
            rows = [from_arrow(self._row_type, table) for table in self._tables]
            self._rows = {key: rows[number][row] for key, (number, row) in self._places.items()}
        return [self._rows[key] for key in self._places]


class Store:
    """Rows by identifier, and single lines out of the tables that are too large to load."""

    def __init__(self, folder: Path) -> None:
        self.layout = Layout(folder)
        if not self.layout.cells.exists():
            message = "there is no build here. Run `snakemake --cores 4`, or name a build folder."
            raise InputError(Problem(str(folder), message))
        if self.manifest.get("format_version", FORMAT_VERSION) > FORMAT_VERSION:
            message = "a newer flueprint wrote it. Upgrade to open it."
            raise InputError(Problem(str(self.layout.manifest), message))

    @cached_property
    def manifest(self) -> dict[str, Any]:
        """Empty for a folder that has none, such as the output of `flueprint wte`."""
        path = self.layout.manifest
        try:
            manifest = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
        except ValueError as error:
            raise InputError(Problem(str(path), f"not valid JSON: {error}.")) from None
        return dict(manifest)

    @property
    def is_unfinished(self) -> bool:
        """Whether the workflow wrote here and stopped short, as at the quality gate."""
        has_jobs = (self.layout.root / "logs" / "read_documents.log").exists()
        return has_jobs and not self.layout.manifest.exists()

    @cached_property
    def categories(self) -> dict[str, Category]:
        """The waste categories that the build was made with; the packaged ones for version 1."""
        path = self.layout.categories
        return read_categories(path) if path.exists() else packaged_categories().categories

    @cached_property
    def cells(self) -> Lookup[Cell]:
        return Lookup(self.layout, Layout.cells)

    @cached_property
    def references(self) -> Lookup[Reference]:
        return Lookup(self.layout, Layout.references)

    @cached_property
    def tests(self) -> Lookup[TestResult]:
        return Lookup(self.layout, Layout.tests, Layout.fleet_tests)

    @cached_property
    def factors(self) -> Lookup[Factor]:
        library = Layout.wte_factors, Layout.factors, Layout.factor_gaps
        return Lookup(self.layout, *library, Layout.combined_factors)

    @cached_property
    def nodes(self) -> Lookup[Node]:
        """The lineage of the library, the process model and the data sets."""
        library = Layout.lineage if self.layout.lineage.exists() else Layout.wte_lineage
        return Lookup(self.layout, library, Layout.activity_lineage, Layout.combined_lineage)

    @cached_property
    def choices(self) -> Lookup[Choice]:
        return Lookup(self.layout, Layout.choices)

    @cached_property
    def reports(self) -> Lookup[Report]:
        return Lookup(self.layout, Layout.comparison)

    @cached_property
    def totals(self) -> Lookup[Total]:
        return Lookup(self.layout, Layout.totals)

    @cached_property
    def findings(self) -> list[Finding]:
        tables = [t for t in (Layout.findings, Layout.wte_findings) if self.layout.stored(t)]
        return self.layout.read(tables[0]) if tables else []

    @cached_property
    def findings_by_cell(self) -> dict[str, list[Finding]]:
        return grouped(self.findings, lambda finding: finding.cell_id)

    def value(self, key: str) -> Cell | Node | None:
        """The cell or lineage value that an operand names."""
        return self.cells.get(key) or self.nodes.get(key)

    def negligible_factors(self, contributions: pa.Table) -> dict[str, set[str]]:
        """By total, the factors that call lines negligible. Only the lines' choices name them."""
        found: dict[str, set[str]] = defaultdict(set)
        rows = where(contributions, status="negligible").select(["total_id", "choice_id"])
        for total_id, choice_id in zip(*rows.to_pydict().values(), strict=True):
            found[total_id].update(filter(None, [self.choices[choice_id].factor_id]))
        return dict(found)

    def contributions(self, total: Total) -> list[Contribution]:
        table = self.layout.arrow(Layout.contributions, total.dataset)
        return from_arrow(Contribution, where(table, total_id=total.total_id))

    def activity(self, dataset: str, key: str) -> Activity | None:
        if dataset not in self.layout.datasets:
            return None
        for batch in self.layout.batches(Layout.activity, dataset, ["row", "key"]):
            if rows := where(batch, key=key)["row"].to_pylist():
                return self.activity_at(dataset, rows)[0]
        return None

    def activity_at(self, dataset: str, rows: Sequence[int]) -> list[Activity]:
        return from_arrow(Activity, self._rows(Layout.activity, dataset, rows))

    def emissions_at(
        self, dataset: str, rows: Sequence[int], pollutant: str = ""
    ) -> list[Emission]:
        """The emissions of these activity lines."""
        table = self._rows(Layout.emissions, dataset, rows)
        return from_arrow(Emission, where(table, pollutant=pollutant) if pollutant else table)

    def emission_batches(self, dataset: str, names: Sequence[str] = ()) -> Iterator[pa.Table]:
        """Some columns of a data set's emissions, or all, in bounded memory."""
        return self.layout.batches(Layout.emissions, dataset, names)

    def _rows(self, table: Table[Row], dataset: str, rows: Sequence[int]) -> pa.Table:
        """Reads only the row groups whose statistics allow one of these values of `row`."""
        path = self.layout.path(table, dataset)
        schema = pq.read_schema(path)
        repeating = [name for name in schema.names if name not in _DISTINCT_TEXT]
        file = pq.ParquetFile(path, read_dictionary=repeating)  # only kept rows are decoded
        column = schema.get_field_index("row")
        found = [schema.empty_table()]
        for group in range(file.num_row_groups):
            held = file.metadata.row_group(group).column(column).statistics
            if held is None or any(held.min <= row <= held.max for row in rows):
                batch = file.read_row_group(group)
                batch = batch.filter(pc.is_in(batch["row"], pa.array(rows, pa.int64())))
                found.append(batch.cast(schema))
        return as_declared(path, table.row_type, pa.concat_tables(found))


def class_of(choice_id: str) -> str:
    """The class of lines that a choice is for: its identifier without the pollutant."""
    return choice_id.rpartition("/")[0]


def line_classes(build: Layout, dataset: str) -> tuple[NDArray[np.int64], dict[str, int]]:
    """The class number of each activity line, from its first emission; and each class's number."""
    numbers = np.zeros(build.row_count(Layout.activity, dataset), np.int64)
    classes: dict[str, int] = {}
    for batch in build.batches(Layout.emissions, dataset, ["row", "choice_id"], ["choice_id"]):
        rows = batch["row"].to_numpy()
        first = np.flatnonzero(np.diff(rows, prepend=-1))
        choices = batch["choice_id"].combine_chunks().take(first)
        used, place = np.unique(choices.indices.to_numpy(), return_inverse=True)
        names = map(class_of, choices.dictionary.take(used).to_pylist())
        numbers[rows[first]] = np.array([classes.setdefault(n, len(classes)) for n in names])[place]
    return numbers, classes
