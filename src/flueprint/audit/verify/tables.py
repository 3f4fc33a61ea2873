"""The small tables of a folder, by identifier."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from flueprint.audit.verify.faults import Faults
from flueprint.audit.verify.files import Folder
from flueprint.audit.verify.reading import read_rows
from flueprint.core.schema import columns
from flueprint.core.tables.documents import Cell, Document, Finding, PrintedTable, Recomputed
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.wte import Result

Row = TypeVar("Row")


@dataclass(frozen=True)
class Tables:
    """A folder of the process model alone has the model's tables in place of the library's."""

    documents: dict[str, Document]
    printed: dict[tuple[str, str], PrintedTable]
    cells: dict[str, Cell]
    references: dict[str, Reference]
    tests: dict[str, TestResult]
    factors: dict[str, Factor]
    nodes: dict[str, Node]
    recomputed: dict[str, Recomputed]
    findings: list[Finding]
    results: dict[str, Result]
    paths: Mapping[str, Path]  # of the fields that have two possible files

    @cached_property
    def values(self) -> dict[str, Cell | Node]:
        """All that an operand may be."""
        return {**self.nodes, **self.cells}


def by_id(rows: list[Row]) -> dict[str, Row]:
    """By their first column. Of two rows with one identifier, the first counts."""
    found: dict[str, Row] = {}
    if rows:
        key = columns(type(rows[0]))[0].name
        for row in rows:
            found.setdefault(getattr(row, key), row)
    return found


def load_tables(folder: Folder, faults: Faults) -> Tables | None:
    """None if any table is too damaged to compare with the others."""
    layout, whole = folder.layout, folder.has_library
    paths = {
        "factors": layout.factors if whole else layout.wte_factors,
        "nodes": layout.lineage if whole else layout.wte_lineage,
        "recomputed": layout.recomputed if whole else layout.wte_recomputed,
        "findings": layout.findings if whole else layout.wte_findings,
    }
    unread = []

    def read(path: Path, row_type: type[Row], expected: bool = True) -> list[Row]:
        rows = read_rows(path, row_type, faults) if expected else []
        if rows is None:
            unread.append(path)
        return rows or []

    numbers, gaps = read(paths["factors"], Factor), read(layout.factor_gaps, Factor, whole)
    _check_split(numbers, gaps, paths["factors"], folder, faults)
    printed = read(layout.tables, PrintedTable)
    tables = Tables(
        documents=by_id(read(layout.documents, Document)),
        printed={(table.document, table.table): table for table in printed},
        cells=by_id(read(layout.cells, Cell)),
        references=by_id(read(layout.references, Reference, whole)),
        tests=by_id(read(layout.tests, TestResult, whole)),
        factors=by_id(numbers + gaps),
        nodes=by_id(read(paths["nodes"], Node)),
        recomputed=by_id(read(paths["recomputed"], Recomputed)),
        findings=read(paths["findings"], Finding),
        results=by_id(read(layout.wte_results, Result, folder.has_model)),
        paths=paths,
    )
    for table in printed:
        if tables.printed[table.document, table.table] is not table:
            faults.of(layout.tables).add(f"{table.document} Table {table.table}", "it is repeated.")
    return None if unread else tables


def _check_split(
    numbers: list[Factor], gaps: list[Factor], path: Path, folder: Folder, faults: Faults
) -> None:
    """The factors with a number are in one file, and those without in another."""
    with_number = by_id(numbers)
    for factor in numbers:
        if factor.kg_per_Mg is None:
            faults.of(path).add(factor.factor_id, "kg_per_Mg is empty.")
    for factor in gaps:
        if factor.kg_per_Mg is not None or factor.factor_id in with_number:
            message = "it has a number, so it does not belong among the gaps."
            faults.of(folder.layout.factor_gaps).add(factor.factor_id, message)
