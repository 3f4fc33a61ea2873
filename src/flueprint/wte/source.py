"""The cells of the process model's document."""

import math
from collections import defaultdict
from collections.abc import Collection

from flueprint.core.errors import InputError
from flueprint.core.lineage import Value, cell_value
from flueprint.core.tables.documents import Cell
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import raw_problem

DOCUMENT = "wte-model"
_INPUTS = ("1", "6", "B-3", "C-1")
_BY_COMPONENT = ("2", "3", "B-5", "B-6")
_MAXIMUM_OF_DIVISOR = {"lifetime": math.inf, "heat-rate": math.inf, "capacity-factor": 1}


class Source:
    def __init__(self, corpus: Corpus) -> None:
        self.corpus = corpus
        if impossible := [c for table in _INPUTS for c in self.cells(table) if _is_impossible(c)]:
            message = '"{}" is outside what is possible.'
            raise InputError(*(raw_problem(c, message.format(c.reading)) for c in impossible))

    def require_components(self, known: Collection[str]) -> None:
        """Table B-3 must have each component that results are printed for."""
        for cell in (cell for table in _BY_COMPONENT for cell in self.cells(table)):
            if cell.meaning["component"] not in known:
                message = f'"{cell.reading}" is for a component that Table B-3 lacks.'
                raise InputError(raw_problem(cell, message))

    def prose(self, key: str) -> Value:
        return self.corpus.prose(DOCUMENT, key)

    def prose_cell(self, key: str) -> Cell:
        return self.corpus.cell(self.prose(key).id)

    def cells(self, table: str, **meaning: str) -> list[Cell]:
        return self.corpus.select(DOCUMENT, table, **meaning)

    def cell(self, table: str, **meaning: str) -> Cell:
        """The one cell of a table that has this meaning."""
        found = self.cells(table, **meaning)
        if len(found) != 1:
            wanted = ", ".join(f"{field} {text}" for field, text in meaning.items())
            raise InputError(
                f"raw/{DOCUMENT}/{table}.csv has {len(found)} cells with {wanted}; "
                "the process model needs one."
            )
        return found[0]

    def value(self, table: str, **meaning: str) -> Value:
        return cell_value(self.cell(table, **meaning))

    def by(self, field: str, table: str, **meaning: str) -> dict[str, Cell]:
        """The cells of a table that have this meaning, keyed by their value of `field`."""
        cells = self.cells(table, **meaning)
        return {cell.meaning[field]: cell for cell in cells if field in cell.meaning}

    def rows(self, table: str, field: str) -> dict[str, dict[str, Cell]]:
        """A table's cells by a field of their row, then by their column's key."""
        rows: dict[str, dict[str, Cell]] = defaultdict(dict)
        for cell in self.cells(table):
            if field in cell.meaning:
                rows[cell.meaning[field]][cell.key] = cell
        return dict(rows)

    def pounds(self, mass: Value, per: str) -> Value:
        """Convert to pounds per `per`, with the document's own rounded conversion factor."""
        return mass.to(f"kg/{per}") * self.prose("lb-per-kg")


def _is_impossible(cell: Cell) -> bool:
    if cell.value is None:
        return False
    if maximum := _MAXIMUM_OF_DIVISOR.get(cell.meaning.get("parameter", "")):
        return not 0 < cell.value <= maximum
    return cell.value < 0 or (cell.unit == "%" and cell.value > 100)
