"""The source documents as one searchable whole."""

from collections.abc import Iterable
from functools import cached_property

import pyarrow.compute as pc

from flueprint.core.errors import InputError
from flueprint.core.grouping import grouped
from flueprint.core.lineage import Value, cell_value
from flueprint.core.schema import from_arrow
from flueprint.core.tables.documents import Cell, Document, PrintedTable
from flueprint.documents.rules import Rules
from flueprint.results.layout import Layout

_NO_RULES = Rules()


class Corpus:
    def __init__(
        self, documents: Iterable[Document], tables: Iterable[PrintedTable], cells: Iterable[Cell]
    ) -> None:
        self.documents = {document.document: document for document in documents}
        self.tables = {(table.document, table.table): table for table in tables}
        self.cells = {cell.cell_id: cell for cell in cells}

    @classmethod
    def load(cls, build: Layout) -> "Corpus":
        return cls(
            build.read(Layout.documents), build.read(Layout.tables), build.read(Layout.cells)
        )

    @classmethod
    def load_prose(cls, build: Layout) -> "Corpus":
        """The documents with only the numbers of their running text, which is quick."""
        cells = build.arrow(Layout.cells)
        prose = from_arrow(Cell, cells.filter(pc.equal(cells["table"], "prose")))
        return cls(build.read(Layout.documents), [], prose)

    def write(self, build: Layout) -> None:
        build.write(Layout.documents, self.documents.values())
        build.write(Layout.tables, self.tables.values())
        build.write(Layout.cells, self.cells.values())

    @cached_property
    def _by_table(self) -> dict[tuple[str, str], list[Cell]]:
        return grouped(self.cells.values(), lambda cell: (cell.document, cell.table))

    @cached_property
    def _english_twins(self) -> dict[str, str]:
        twins = {}
        for cell in self.cells.values():
            table = self.tables[cell.document, cell.table].twin
            in_twin_table = f"cell:{cell.document}/{table}/r{cell.line}/{cell.key}"
            for other in (f"{cell.cell_id}-english", in_twin_table):
                if other in self.cells:
                    twins[cell.cell_id] = other
        return twins

    @cached_property
    def _english_ids(self) -> set[str]:
        return set(self._english_twins.values())

    @cached_property
    def _rules(self) -> dict[str, Rules]:
        return {name: Rules.model_validate(each.rules) for name, each in self.documents.items()}

    def rules(self, document: str) -> Rules:
        """A document's rules; there are none for any other source."""
        return self._rules.get(document, _NO_RULES)

    def is_for_modern_plants(
        self, document: str, category: str, tier: str, table: str | None
    ) -> bool:
        """Whether a document's rules say that these factors of it describe today's plants."""
        entries = self.rules(document).describes
        first = next((each for each in entries if each.covers(category, tier, table)), None)
        return first is not None and first.period == "modern"

    def of_kind(self, kind: str) -> list[PrintedTable]:
        return [table for table in self.tables.values() if table.kind == kind]

    def select(self, document: str, table: str, **meaning: str) -> list[Cell]:
        """A table's cells, in printed order, that have this meaning."""
        cells = self._by_table.get((document, table), [])
        return [cell for cell in cells if meaning.items() <= cell.meaning.items()]

    def rows(self, table: PrintedTable) -> list[list[Cell]]:
        """A table's cells, row by row."""
        return list(grouped(self.select(table.document, table.table), lambda c: c.line).values())

    def english_twin(self, cell: Cell) -> Cell | None:
        """The same value in English units, printed beside it or in the twin table."""
        return self.cells.get(self._english_twins.get(cell.cell_id, ""))

    def is_english_twin(self, cell: Cell) -> bool:
        return cell.cell_id in self._english_ids

    def cell(self, cell_id: str) -> Cell:
        if cell_id not in self.cells:
            raise InputError(f"The raw tables lack {cell_id}, which the build needs.")
        return self.cells[cell_id]

    def prose(self, document: str, key: str) -> Value:
        """A number from a document's running text, ready for arithmetic."""
        return cell_value(self.cell(f"cell:{document}/prose/{key}"))
