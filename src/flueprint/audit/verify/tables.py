"""The small tables of a folder, by identifier."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from flueprint.audit.verify.files import Folder
from flueprint.core.schema import columns
from flueprint.core.tables.documents import Cell, Document, Finding, PrintedTable, Recomputed
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.wte import Result
from flueprint.results.layout import Layout, Table

Row = TypeVar("Row")


@dataclass(frozen=True)
class Tables:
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


def load_tables(folder: Folder) -> Tables | None:
    """None if any table is too damaged to compare with the others."""
    whole, unread = folder.has_library, []

    def read(table: Table[Row], expected: bool = True) -> list[Row]:
        rows = folder.rows(table) if expected else []
        if rows is None:
            unread.append(table)
        return rows or []

    numbers, gaps = read(Layout.factors), read(Layout.factor_gaps, whole)
    _check_split(numbers, gaps, folder)
    printed = read(Layout.tables)
    tables = Tables(
        documents=by_id(read(Layout.documents)),
        printed={(table.document, table.table): table for table in printed},
        cells=by_id(read(Layout.cells)),
        references=by_id(read(Layout.references, whole)),
        tests=by_id(read(Layout.tests, whole)),
        factors=by_id(numbers + gaps),
        nodes=by_id(read(Layout.lineage)),
        recomputed=by_id(read(Layout.recomputed)),
        findings=read(Layout.findings),
        results=by_id(read(Layout.wte_results, folder.has_model)),
    )
    for table in printed:
        if tables.printed[table.document, table.table] is not table:
            place = f"{table.document} Table {table.table}"
            folder.report(Layout.tables).add(place, "it is repeated.")
    return None if unread else tables


def _check_split(numbers: list[Factor], gaps: list[Factor], folder: Folder) -> None:
    """The factors with a number are in one file, and those without in another."""
    with_number = by_id(numbers)
    for factor in numbers:
        if factor.kg_per_Mg is None:
            folder.report(Layout.factors).add(factor.factor_id, "kg_per_Mg is empty.")
    for factor in gaps:
        if factor.kg_per_Mg is not None or factor.factor_id in with_number:
            message = "it has a number, so it does not belong among the gaps."
            folder.report(Layout.factor_gaps).add(factor.factor_id, message)
