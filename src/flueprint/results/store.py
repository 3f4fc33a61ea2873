"""A build or release folder, opened for looking things up. It needs nothing outside that folder."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from flueprint.core.categories import Category, packaged_categories, read_categories
from flueprint.core.errors import InputError, Problem
from flueprint.core.schema import columns, from_arrow, read_arrow, read_table
from flueprint.core.tables.documents import Cell, Finding
from flueprint.core.tables.inventory import Activity, Choice, Contribution, Emission, Total
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.results.layout import FORMAT_VERSION, Layout

Row = TypeVar("Row")

UNFINISHED = "its last run failed or did not finish, so its numbers may be wrong or stale."
_DISTINCT_TEXT = ("emission_id", "key")


class Lookup(Mapping[str, Row]):
    """Tables' rows by their first column. A row becomes an object only when it is asked for."""

    def __init__(self, row_type: type[Row], paths: Sequence[Path]) -> None:
        self._row_type = row_type
        self._tables = [read_arrow(path, row_type) for path in paths if path.exists()]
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

    def __contains__(self, key: object) -> bool:
        return key in self._places

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def __len__(self) -> int:
        return len(self._places)

    def all(self) -> list[Row]:
        """Every row, much faster than one by one."""
        if len(self._rows) < len(self._places):
            rows = [from_arrow(self._row_type, table) for table in self._tables]
            self._rows = {key: rows[number][row] for key, (number, row) in self._places.items()}
        return [self._rows[key] for key in self._places]


class Store:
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
        """Empty for a folder that has none, such as the output of `flueprint estimate`."""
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
        return Lookup(Cell, [self.layout.cells])

    @cached_property
    def references(self) -> Lookup[Reference]:
        return Lookup(Reference, [self.layout.references])

    @cached_property
    def tests(self) -> Lookup[TestResult]:
        return Lookup(TestResult, [self.layout.tests])

    @cached_property
    def factors(self) -> Lookup[Factor]:
        layout = self.layout
        return Lookup(Factor, [layout.wte_factors, layout.factors, layout.factor_gaps])

    @cached_property
    def nodes(self) -> Lookup[Node]:
        """The lineage of the library, the process model and the activity."""
        layout = self.layout
        library = layout.lineage if layout.lineage.exists() else layout.wte_lineage
        return Lookup(Node, [library, *layout.partitions("lineage")])

    @cached_property
    def choices(self) -> Lookup[Choice]:
        return Lookup(Choice, self.layout.partitions("choices"))

    @cached_property
    def totals(self) -> Lookup[Total]:
        return Lookup(Total, [self.layout.totals])

    @cached_property
    def findings(self) -> list[Finding]:
        paths = [path for path in (self.layout.findings, self.layout.wte_findings) if path.exists()]
        return read_table(paths[0], Finding) if paths else []

    @cached_property
    def findings_by_cell(self) -> dict[str, list[Finding]]:
        found = defaultdict(list)
        for finding in self.findings:
            found[finding.cell_id].append(finding)
        return dict(found)

    def negligible_factors(self, contributions: pa.Table) -> dict[str, set[str]]:
        """By total, the factors that call lines negligible. Only the lines' choices name them."""
        found: dict[str, set[str]] = defaultdict(set)
        rows = _where(contributions, "status", "negligible").select(["total_id", "choice_id"])
        for total_id, choice_id in zip(*rows.to_pydict().values(), strict=True):
            found[total_id].update(filter(None, [self.choices[choice_id].factor_id]))
        return dict(found)

    def contributions(self, total: Total) -> list[Contribution]:
        table = read_arrow(self.layout.partition("contributions", total.dataset), Contribution)
        return from_arrow(Contribution, _where(table, "total_id", total.total_id))

    def activity(self, dataset: str, key: str) -> Activity | None:
        if dataset not in self.layout.datasets:
            return None
        file = pq.ParquetFile(self.layout.partition("activity", dataset))
        for group in range(file.num_row_groups):
            at = pc.index(file.read_row_group(group, ["key"])["key"], key).as_py()
            if at >= 0:
                return from_arrow(Activity, file.read_row_group(group).slice(at, 1))[0]
        return None

    def activity_at(self, dataset: str, rows: Sequence[int]) -> list[Activity]:
        return from_arrow(Activity, self._rows("activity", dataset, rows))

    def emissions_at(
        self, dataset: str, rows: Sequence[int], pollutant: str = ""
    ) -> list[Emission]:
        """The emissions of these activity lines."""
        table = self._rows("emissions", dataset, rows)
        return from_arrow(Emission, _where(table, "pollutant", pollutant) if pollutant else table)

    def emission_batches(
        self, dataset: str, names: Sequence[str], encoded: bool = False
    ) -> Iterator[pa.Table]:
        """Some columns of a data set's emissions, in bounded memory.

        With `encoded`, text comes as dictionaries, which is quicker.
        """
        path = self.layout.partition("emissions", dataset)
        file = pq.ParquetFile(path, read_dictionary=list(names) if encoded else None)
        for group in range(file.num_row_groups):
            yield file.read_row_group(group, list(names))

    def _rows(self, part: str, dataset: str, rows: Sequence[int]) -> pa.Table:
        """Reads only the row groups whose statistics allow one of these values of `row`."""
        path = self.layout.partition(part, dataset)
        schema = pq.read_schema(path)
        repeating = [name for name in schema.names if name not in _DISTINCT_TEXT]
        file = pq.ParquetFile(path, read_dictionary=repeating)  # only kept rows are decoded
        column = schema.get_field_index("row")
        found = [schema.empty_table()]
        for group in range(file.num_row_groups):
            held = file.metadata.row_group(group).column(column).statistics
            if held is None or any(held.min <= row <= held.max for row in rows):
                table = file.read_row_group(group)
                table = table.filter(pc.is_in(table["row"], pa.array(rows, pa.int64())))
                found.append(table.cast(schema))
        return pa.concat_tables(found)


def _where(table: pa.Table, column: str, value: str) -> pa.Table:
    return table.filter(pc.equal(table[column], value))
