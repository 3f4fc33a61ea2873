"""What every check gives: printed figures set against each other."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, TypeVar

from flueprint.core.tables.documents import Cell, Finding, PrintedTable
from flueprint.documents.corpus import Corpus

Kind = Literal[
    "twin", "repeat", "efficiency", "outlet-above-inlet", "repeated-inlet", "range", "range-end",
    "size-order", "size-total", "size-cut", "duplicate", "implausible", "count", "arithmetic",
    "rating", "rejected-reference", "unknown-reference", "quotation",
]  # fmt: skip

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True, slots=True)
class Comparison:
    kind: Kind
    cells: tuple[Cell, ...]  # the first names the finding
    fault: str | None = None  # what disagrees, if anything does
    pins: int = 0  # how many of the leading cells it verifies digit for digit; 0 for a bound
    topic: str = ""  # tells apart findings of one kind on one cell

    @property
    def finding_id(self) -> str:
        subject = self.cells[0].cell_id.removeprefix("cell:")
        return f"finding:{self.kind}/{subject}" + (f"/{self.topic}" if self.topic else "")

    def checked(self) -> Iterator[Cell]:
        """The cells that this verifies. Cells that were repaired from each other do not count."""
        for cell in self.cells[: self.pins]:
            if all(are_independent(cell, other) for other in self.cells):
                yield cell


def finding_rows(
    finding_id: str,
    kind: str,
    cells: Iterable[Cell],
    message: str,
    status: Literal["open", "corrected"] = "open",
) -> list[Finding]:
    """A finding as the rows of its table: one for each distinct cell."""
    return [
        Finding(finding_id=finding_id, cell_id=cell_id, kind=kind, message=message, status=status)
        for cell_id in dict.fromkeys(cell.cell_id for cell in cells)
    ]


def are_independent(one: Cell, other: Cell) -> bool:
    return (
        one.cell_id not in other.repaired_from + other.erratum_evidence
        and other.cell_id not in one.repaired_from + one.erratum_evidence
    )


def shown(cell: Cell) -> str:
    """A cell's digits and unit."""
    if cell.unit in ("%", ""):
        return cell.reading.removesuffix("%") + cell.unit
    return f"{cell.reading} {'x ' if cell.unit[0].isdecimal() else ''}{cell.unit}"


def where(cell: Cell) -> str:
    """A cell's place within its document, in few words."""
    if cell.table == "prose":
        return cell.row[0].upper() + cell.row[1:]
    return f"Table {cell.table}, line {cell.line} ({cell.meaning.get('facility', cell.row)})"


def figures(corpus: Corpus, table: PrintedTable) -> list[Cell]:
    """A table's cells that have a value, without their English twins."""
    cells = corpus.select(table.document, table.table)
    return [cell for cell in cells if cell.value is not None and not corpus.is_english_twin(cell)]


def both_twins(corpus: Corpus, cell: Cell) -> tuple[Cell, ...]:
    """A cell and its English twin, as far as they have values."""
    twins = (cell, corpus.english_twin(cell))
    return tuple(twin for twin in twins if twin and twin.value is not None)


def meaning_without(cell: Cell, *fields: str) -> frozenset[tuple[str, str]]:
    """A key that cells share when their meanings differ only in these fields."""
    return frozenset(item for item in cell.meaning.items() if item[0] not in fields)
