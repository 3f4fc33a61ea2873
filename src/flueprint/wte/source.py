"""The cells of the process model's document."""

from collections import defaultdict

from flueprint.core.errors import InputError
from flueprint.core.lineage import Value, cell_value
from flueprint.core.tables.documents import Cell
from flueprint.documents.corpus import Corpus

DOCUMENT = "wte-model"


class Source:
    def __init__(self, corpus: Corpus) -> None:
        self.corpus = corpus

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
        """The cells that have this meaning, by one more field of it."""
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
        """A metric mass per something, in pounds by the document's own rounded factor."""
        return mass.to(f"kg/{per}") * self.prose("lb-per-kg")
